"""One band of a finished raster, as the studies that analyse results read it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import later, tr
from ..options.kinds import Number
from ..rasters.files import Source, open_files, scaled
from ..rasters.mosaic import Tile, TileSet, into_tile_sets
from .thresholds import usual_spelling

MAX_CELLS = 200_000_000
PATH_LOSS = "Path loss"
# Our own titles start with "Path loss" or "Least". Users and other programs spell theirs freely.
_LOW_IS_GOOD = re.compile(r"^Least|(?i:(\b|_|path)loss(\b|_)|attenuation)")
BAND = Number(
    "Band",
    "The band to read from the result raster.",
    1,
    advanced=True,
    min=1,
    max=1000,
    whole=True,
)


@dataclass(frozen=True)
class ResultBand:
    """The cells of a band, with its title in English and its unit. The unit may be unknown."""

    cells: TileSet
    title: str
    unit: str
    credits: tuple[str, ...]  # of the data that it was made from

    @property
    def sign(self) -> int:
        """It is 1 where a high value is good, and −1 where a low one is."""
        return -1 if _LOW_IS_GOOD.search(self.title) else 1


def read_band(sources: Sequence[Source], key: str, band: int, feedback: Feedback) -> ResultBand:
    """Opens the raster that the option `key` names."""
    files = open_files(sources, tr("The result"), feedback, "result")
    header = files[0].header
    if band > len(header.colours):
        raise InputError(
            tr(
                "BAND is {band}, but {source} has only {count} {count:band|bands}. Choose a lower "
                "number.",
                band=band,
                source=files[0].source,
                count=len(header.colours),
            )
        )
    tile_sets = into_tile_sets(
        [Tile(f.grid, f.extent, partial(scaled, f, band=band)) for f in files]
    )
    if len(files) > 1 or tile_sets[0].extent.cells > MAX_CELLS:
        raise InputError(
            tr(
                "{key} must be one raster of at most {max_cells:,} cells. Merge or cut it first.",
                key=key,
                max_cells=MAX_CELLS,
            )
        )
    title = header.titles[band - 1] or later("Value")
    return ResultBand(tile_sets[0], title, usual_spelling(header.unit), files[0].credits)
