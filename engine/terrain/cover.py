"""What stands on the ground, and where the sea is: land cover, clutter heights and polygons."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Array
from ..feedback import Feedback, first_few
from ..geodesy import Crs
from ..i18n import tr
from ..rasters.files import RasterFile, Source, open_files
from ..rasters.mosaic import Mosaic, Tile, into_tile_sets
from ..rasters.polygons import polygon_tile
from ..rasters.window import Window
from .dem import height_tiles, warn_of_hidden
from .footprints import Footprints
from .land_classes import LandClass

LAND, WATER, OFFSHORE = 0, 1, 2  # OFFSHORE is nodata in a map that leaves the open sea blank


class Cover:
    """The clutter and water of the user's rasters and polygons. A mosaic without input is None."""

    def __init__(
        self,
        heights: Sequence[Source],
        heights_unit: str | None,
        land_cover: Sequence[Source],
        classes: Mapping[int, LandClass],
        sea: tuple[Sequence[Any], Crs, float] | None,
        feedback: Feedback,
        footprints: Footprints | None = None,
    ) -> None:
        """`sea` is polygons, their CRS, and the size of the cells that they are drawn on."""
        self._classes, self._feedback, self._footprints = classes, feedback, footprints
        self.unknown: set[float] = set()
        files = open_files(land_cover, tr("The land cover"), feedback)
        height_files = open_files(heights, tr("The clutter raster"), feedback)
        measured = height_tiles(height_files, heights_unit, "CLUTTER_UNIT", feedback)
        warn_of_hidden(height_files, measured, "CLUTTER_HEIGHTS", feedback)
        typical = [Tile(f.grid, f.extent, partial(self._looked_up, f, "height_m")) for f in files]
        water = [Tile(f.grid, f.extent, partial(self._looked_up, f, "water")) for f in files]
        blank = [Tile(f.grid, f.extent, _offshore) for f in files]
        if sea:  # it alone then says what is sea, so that lakes can be left out
            water = [polygon_tile(*sea, feedback.check_cancelled)]
        self.has_polygons = bool(sea)
        self.measured_heights = _mosaic(measured)
        self.class_heights = _mosaic(typical)
        self.clutter = _mosaic(measured + typical)
        self.water = _mosaic(water)
        is_blank_at_sea = not sea and 0 in classes and classes[0].water
        self.water_and_offshore = _mosaic(water + blank) if is_blank_at_sea else self.water

    def _looked_up(self, file: RasterFile, what: str, window: Window) -> Array:
        """Reads a window of classes, and gives the `LandClass` field `what` of each cell."""
        found = file.read(window)
        if np.isnan(found).all():
            return found
        # Classes come in runs, so each run is looked up once.
        cells = found.ravel()
        starts = np.flatnonzero(np.append(True, cells[1:].view("i4") != cells[:-1].view("i4")))
        runs = cells[starts]
        codes = np.array(sorted(self._classes), np.float32)
        index = np.minimum(np.searchsorted(codes, runs), len(codes) - 1)
        values = np.array(
            [getattr(self._classes[code], what) for code in sorted(self._classes)], "f4"
        )
        known, missing = codes[index] == runs, np.isnan(runs)
        self.unknown.update(np.unique(runs[~known & ~missing])[:100].tolist())
        looked_up = np.where(missing, runs, values[index] * known)
        looked_up = np.repeat(looked_up, np.diff(starts, append=len(cells))).reshape(found.shape)
        if self._footprints and what == "height_m":  # Among them, the streets are open.
            built = [code for code, each in self._classes.items() if each.kind == "buildings"]
            row, col = np.nonzero(np.isin(found, built))
            centres = file.grid.to_lonlat(col + (window.col + 0.5), row + (window.row + 0.5))
            looked_up[row, col] *= ~self._footprints.is_mapped(*centres)
        return looked_up

    def report(self) -> None:
        """Warns of the unknown classes that have been read so far."""
        if self.unknown:
            codes = first_few([f"{code:g}" for code in sorted(self.unknown)], 20)
            self._feedback.warn(
                tr(
                    "The land cover has unknown classes: {codes}. They count as open land. Check "
                    "LAND_COVER_TABLE, or add them to LAND_COVER_CLASSES.",
                    codes=codes,
                )
            )


def _mosaic(tiles: Sequence[Tile]) -> Mosaic | None:
    return Mosaic(into_tile_sets(tiles), nearest=True) if tiles else None


def _offshore(window: Window) -> Array:
    return np.full((window.height, window.width), OFFSHORE, np.float32)
