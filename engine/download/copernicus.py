"""The Copernicus DEM as a mosaic of the whole Earth: GLO-30, else GLO-90, else the open sea."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..geodesy import Crs
from ..i18n import tr
from ..rasters.credits import GLO30, GLO90
from ..rasters.grid import Grid
from ..rasters.mosaic import Tile, TileSet
from ..rasters.window import Window
from .remote_tile import RemoteTile, Session, TileShape
from .web import BadReply

# From each latitude on, a cell is so many times as wide as it is high.
_BANDS = ((85, 10.0), (80, 5.0), (70, 3.0), (60, 2.0), (50, 1.5), (0, 1.0))
_NAME = re.compile(rb"Copernicus_DSM_COG_([13]0)_([NS]\d\d)_00_([EW]\d\d\d)_00_DEM")
_LOWEST_M = -1000.0  # The tiles have no voids, but a mirror's may.


class Degree(NamedTuple):
    """A square of one degree, by its south-west corner."""

    lon: int
    lat: int

    @classmethod
    def at(cls, lon: float, lat: float) -> Degree:
        """A point on a whole latitude lies in the tile to its south."""
        return cls((math.floor(lon) + 180) % 360 - 180, max(math.ceil(lat) - 1, -90))

    @property
    def name(self) -> str:
        """Spells it as the tiles' names do, such as S01W071."""
        lon, lat = self
        return f"{'NS'[lat < 0]}{abs(lat):02}{'EW'[lon < 0]}{abs(lon):03}"


class Product(NamedTuple):
    """One resolution of the DEM."""

    code: str  # tenths of an arc second
    rows: int  # to a degree
    credits: tuple[str, ...]


FINE, COARSE = Product("10", 3600, GLO30), Product("30", 1200, GLO90)


class Spacing(NamedTuple):
    """The columns and rows to a degree. Tiles with the same lie on one grid."""

    cols: int
    rows: int


def _spacing(dem: Product, lat: int) -> Spacing:
    times = next(times for start, times in _BANDS if min(abs(lat), abs(lat + 1)) >= start)
    return Spacing(round(dem.rows / times), dem.rows)


class Copernicus:
    """The tiles under the roots of two buckets."""

    def __init__(self, fine_url: str, coarse_url: str, session: Session) -> None:
        self._urls, self._session = {FINE: fine_url, COARSE: coarse_url}, session
        self.used: set[Product] = set()

    def _listed(self, dem: Product) -> frozenset[str]:
        url, session = f"{self._urls[dem]}/tileList.txt", self._session
        get = partial(session.cache.file, url, partial(_tile_names, dem), session.check)
        return session.lists.get(url, get)

    def product_at(self, degree: Degree) -> Product | None:
        """Returns the finest product that has a tile. None means that both lists say sea."""
        return next((dem for dem in (FINE, COARSE) if degree.name in self._listed(dem)), None)

    def spacing_at(self, degree: Degree) -> Spacing:
        """The open sea has the cells of GLO-30."""
        return _spacing(self.product_at(degree) or FINE, degree.lat)

    def tile(self, degree: Degree) -> RemoteTile | None:
        """Returns the tile of a degree, or None at sea."""
        if not (dem := self.product_at(degree)):
            return None
        self.used.add(dem)
        name = f"Copernicus_DSM_COG_{dem.code}_{degree.name[:3]}_00_{degree.name[3:]}_00_DEM"
        url = f"{self._urls[dem]}/{name}/{name}.tif"
        shape = TileShape(*_spacing(dem, degree.lat), degree.lon, degree.lat + 1, 1)
        return self._session.tiles.get(url, partial(RemoteTile, url, shape, self._session))

    def tile_sets(self, crs: Crs, home: Degree, first: Spacing) -> list[TileSet]:
        """Returns a tile set for each spacing. Their grids start at the corner of `home`.

        Where the two resolutions overlap GLO-30 wins, unless `first` is of GLO-90.
        """
        spacings = (_spacing(dem, lat) for dem in (FINE, COARSE) for lat, _ in _BANDS[::-1])
        return [self._tile_set(crs, home, each) for each in dict.fromkeys([first, *spacings])]

    def _tile_set(self, crs: Crs, home: Degree, spacing: Spacing) -> TileSet:
        # Cell centres lie on whole degrees, and a tile lacks its south row and its east column.
        cols, rows = spacing
        north = home.lat + 1
        transform = home.lon - 0.5 / cols, 1 / cols, 0.0, north + 0.5 / rows, 0.0, -1 / rows
        grid = Grid(crs, transform)
        dem = FINE if rows == FINE.rows else COARSE
        # GLO-90 ends 1" short of a tile of GLO-30 to its east or south, so its rim is repeated.
        rim = int(dem is COARSE)

        def find(window: Window) -> Iterator[tuple[Window, Tile]]:
            for down, across in product(
                _degrees(window.row, window.height, rows, rim),
                _degrees(window.col, window.width, cols, rim),
            ):
                degree = Degree((home.lon + across + 180) % 360 - 180, home.lat - down)
                in_band = -90 <= degree.lat < 90 and _spacing(dem, degree.lat) == spacing
                if in_band and self.spacing_at(degree) == spacing:
                    place = Window(across * cols, down * rows, cols + rim, rows + rim)
                    own = grid.starting_at(place.col, place.row), Window(0, 0, *place[2:])
                    yield place, Tile(*own, partial(self._heights_m, degree, spacing))

        extent = Window(-180 * cols, (north - 90) * rows, 360 * cols, 180 * rows)
        return TileSet(grid, extent, find=find)

    def _heights_m(self, degree: Degree, spacing: Spacing, window: Window) -> Array:
        if not (tile := self.tile(degree)):
            return np.zeros((window.height, window.width), np.float32)
        col, row = min(window.col, spacing.cols - 1), min(window.row, spacing.rows - 1)
        width, height = (
            min(window.width, spacing.cols - col),
            min(window.height, spacing.rows - row),
        )
        height_m = tile.read(Window(col, row, width, height))
        with np.errstate(invalid="ignore"):
            height_m[height_m < _LOWEST_M] = np.nan
        rim = (0, window.height - height), (0, window.width - width)
        return np.pad(height_m, rim, "edge") if np.any(rim) else height_m


def _degrees(start: int, count: int, cells: int, rim: int) -> range:
    """Counts the degrees under one axis of a window backwards, so that a rim comes last."""
    return range((start + count - 1) // cells, (start - rim) // cells - 1, -1)


def _tile_names(dem: Product, text: bytes) -> frozenset[str]:
    """Reads tileList.txt. All that it leaves out is sea, so each line must be sound."""
    lines = [_NAME.fullmatch(line) for line in text.removeprefix(b"\xef\xbb\xbf").split()]
    names = [
        (line[2] + line[3]).decode() for line in lines if line and line[1].decode() == dem.code
    ]
    if not names or len(names) < len(lines):
        raise BadReply(tr("it is not a list of tiles"))
    return frozenset(names)
