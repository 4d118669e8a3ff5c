"""ESA WorldCover 2021 as one raster of the whole Earth."""

from __future__ import annotations

import json
from dataclasses import dataclass, replace
from functools import partial
from itertools import product

import numpy as np

from ..arrays import Array
from ..i18n import later, tr
from ..rasters.credits import WORLDCOVER
from ..rasters.dataset import Header
from ..rasters.window import Window
from .copernicus import Copernicus, Degree
from .remote_tile import RemoteTile, Session, TileShape
from .web import BadReply, DownloadError

CELLS_PER_DEG = 12_000
_TILE_DEG = 3
_SOUTH, _NORTH = -60, 84
_NOT_THERE = (403, 404)  # S3 gives either for a file that it lacks.
# The value, colour and name of each class, as in the files' own legend.
CLASSES = (
    (10, (0, 100, 0), later("Trees")),
    (20, (255, 187, 34), later("Shrubs")),
    (30, (255, 255, 76), later("Grass")),
    (40, (240, 150, 255), later("Crops")),
    (50, (250, 0, 0), later("Built-up")),
    (60, (180, 180, 180), later("Bare ground")),
    (70, (240, 240, 240), later("Snow and ice")),
    (80, (0, 100, 200), later("Water")),
    (90, (0, 150, 160), later("Wetland")),
    (95, (0, 207, 117), later("Mangroves")),
    (100, (250, 230, 160), later("Moss and lichen")),
)


@dataclass(frozen=True)
class WorldCover:
    """The classes on cells `factor` times as wide as its own, with NaN where it has none."""

    url: str
    copernicus: Copernicus
    session: Session
    factor: int

    @property
    def header(self) -> Header:
        cells = CELLS_PER_DEG // self.factor
        transform = -180.0, 1 / cells, 0.0, 90.0, 0.0, -1 / cells
        size = 360 * cells, 180 * cells
        header = Header(
            "GTiff", *size, transform, "", ("palette",), ("",), 1.0, 0.0, "", "uint8", 0
        )
        return replace(header, credits="\n".join(WORLDCOVER))

    def read(self, window: Window, band: int = 1) -> Array:
        """Reads a window a degree at a time, as the list of Copernicus tiles goes by degrees."""
        cells = CELLS_PER_DEG // self.factor
        values = np.full((window.height, window.width), np.nan, np.float32)
        for down, across in product(
            range(window.row // cells, (window.row + window.height - 1) // cells + 1),
            range(window.col // cells, (window.col + window.width - 1) // cells + 1),
        ):
            part = window.overlap(Window(across * cells, down * cells, cells, cells))
            if part and (tile := self.tile(Degree(across - 180, 89 - down))):
                side = _TILE_DEG * cells
                own = part._replace(col=part.col % side, row=part.row % side)
                values[part.within(window)] = tile.read(own)
        values[values == 0] = np.nan
        return values

    def tile(self, degree: Degree) -> RemoteTile | None:
        """Returns the tile that holds a degree, or None if a list says that there is none."""
        if not _SOUTH <= degree.lat < _NORTH:
            return None
        return self.session.tiles.get((self.url, self.factor, degree), partial(self._find, degree))

    def _find(self, degree: Degree) -> RemoteTile | None:
        session, corner = self.session, Degree(*(deg - deg % _TILE_DEG for deg in degree))
        url = f"{self.url}/v200/2021/map/ESA_WorldCover_10m_2021_v200_{corner.name}_Map.tif"
        side = _TILE_DEG * CELLS_PER_DEG
        shape = TileShape(side, side, corner.lon, corner.lat + _TILE_DEG, _TILE_DEG)

        def opened(pauses_s: tuple[float, ...] | None) -> RemoteTile:
            make = partial(RemoteTile, url, shape, session, self.factor, pauses_s)
            return session.tiles.get((url, self.factor), make)

        verdict = f"{url} is not listed, for {degree.name}"
        if session.cache.get(verdict):
            return None
        try:
            return opened(())
        except DownloadError as error:
            if error.status not in _NOT_THERE:
                return opened(None)
        # The answer may be a proxy's, so it proves nothing by itself.
        listed = session.lists.get(self.url, self._listed)
        if corner.name in listed if listed else self.copernicus.product_at(degree):
            return opened(None)
        session.cache.put(verdict, b"yes")
        return None

    def _listed(self) -> frozenset[str]:
        """Returns the names of the tiles, or none if the bucket has no list."""
        url = f"{self.url}/v100/2020/esa_worldcover_2020_grid.geojson"
        try:
            return self.session.cache.file(url, _tile_names, self.session.check)
        except DownloadError as error:
            if error.status not in _NOT_THERE:
                raise
        return frozenset()


def _tile_names(text: bytes) -> frozenset[str]:
    try:
        return frozenset(each["properties"]["ll_tile"] for each in json.loads(text)["features"])
    except (ValueError, KeyError, TypeError):
        raise BadReply(tr("it is not a list of tiles")) from None
