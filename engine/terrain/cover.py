"""What stands on the ground, and where the sea is: land cover, clutter heights and polygons."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Array
from ..feedback import Feedback, some
from ..geodesy import Crs
from ..i18n import tr
from ..rasters.files import RasterFile, Source, open_files
from ..rasters.mosaic import Mosaic, Tile, into_sheets
from ..rasters.polygons import polygon_tile
from ..rasters.window import Window
from .dem import height_tiles
from .land_classes import LandClass


class Cover:
    """Two mosaics, each None if no input feeds it: clutter in metres, and 1 for sea."""

    def __init__(
        self,
        heights: Sequence[Source],
        heights_unit: str | None,
        land_cover: Sequence[Source],
        classes: Mapping[int, LandClass],
        sea: tuple[Sequence[Any], Crs, float] | None,
        feedback: Feedback,
    ) -> None:
        """`sea` is polygons, their CRS, and the size of the cells that they are drawn on."""
        self._classes, self._feedback = classes, feedback
        self.unknown: set[float] = set()
        files = open_files(land_cover, tr("The land cover"), feedback.check_cancelled)
        clutter = height_tiles(
            open_files(heights, tr("The clutter raster"), feedback.check_cancelled),
            heights_unit,
            "CLUTTER_UNIT",
            feedback,
        )
        clutter += [Tile(f.grid, f.extent, partial(self._looked_up, f, "height_m")) for f in files]
        water = [Tile(f.grid, f.extent, partial(self._looked_up, f, "water")) for f in files]
        if sea:  # it alone then says what is sea, so that lakes can be left out
            water = [polygon_tile(*sea, feedback.check_cancelled)]
        self.clutter = Mosaic(into_sheets(clutter), nearest=True) if clutter else None
        self.sea = Mosaic(into_sheets(water), nearest=True) if water else None

    def _looked_up(self, file: RasterFile, what: str, window: Window) -> Array:
        found = file.read(window)
        codes = np.array(sorted(self._classes), np.float32)
        index = np.minimum(np.searchsorted(codes, found), len(codes) - 1)
        values = np.array(
            [getattr(self._classes[code], what) for code in sorted(self._classes)], "f4"
        )
        known, missing = codes[index] == found, np.isnan(found)
        self.unknown.update(np.unique(found[~known & ~missing])[:100].tolist())
        return np.where(missing, found, values[index] * known)

    def report(self) -> None:
        if self.unknown:
            codes = some([f"{code:g}" for code in sorted(self.unknown)], 20)
            self._feedback.warn(
                tr(
                    "The land cover has unknown classes: {codes}. They count as open land. Check "
                    "LAND_COVER_TABLE, or add them to LAND_COVER_CLASSES.",
                    codes=codes,
                )
            )
