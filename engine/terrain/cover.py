"""What stands on the ground, and where the sea is: land cover, clutter heights and polygons."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..feedback import Feedback, first_few
from ..geodesy import Crs
from ..i18n import tr
from ..rasters.files import RasterFile, Source, open_files
from ..rasters.mosaic import Mosaic, Tile, into_tile_sets
from ..rasters.polygons import polygon_tile
from ..rasters.window import Window
from .canopy import Canopy
from .dem import height_tiles, warn_of_hidden
from .footprints import Footprints
from .land_classes import LandClass
from .samplers import ExactSampler

LAND, WATER, OFFSHORE = 0, 1, 2  # OFFSHORE is nodata in a map that leaves the open sea blank
_OFF_EDGE_DEG = 3e-7


class ClassMap(NamedTuple):
    """A raster of land cover, and what its numbers mean."""

    file: RasterFile
    classes: Mapping[int, LandClass]

    @property
    def is_blank_at_sea(self) -> bool:
        return 0 in self.classes and self.classes[0].water

    def tile(self, read: Callable[[Window], Array]) -> Tile:
        return Tile(self.file.grid, self.file.extent, read, self.file.credits)


class Cover:
    """The clutter and water of the user's rasters and polygons. A mosaic without input is None."""

    def __init__(
        self,
        heights: Sequence[Source],
        heights_unit: str | None,
        land_cover: Sequence[ClassMap],
        sea: tuple[Sequence[Any], Crs, float] | None,
        canopy: Canopy,
        feedback: Feedback,
        footprints: Footprints | None = None,
    ) -> None:
        """`sea` is polygons, their CRS, and the size of the cells that they are drawn on."""
        self._canopy, self._feedback, self._footprints = canopy, feedback, footprints
        self.unknown: set[float] = set()
        height_files = open_files(heights, tr("The clutter raster"), feedback)
        measured = height_tiles(height_files, heights_unit, "CLUTTER_UNIT", feedback)
        warn_of_hidden(height_files, measured, "CLUTTER_HEIGHTS", feedback)
        typical = [each.tile(partial(self._heights_m, each)) for each in land_cover]
        water = [each.tile(partial(self._looked_up, each, "water")) for each in land_cover]
        blank = [each.tile(_offshore) for each in land_cover if each.is_blank_at_sea and not sea]
        if sea:  # it alone then says what is sea, so that lakes can be left out
            water = [polygon_tile(*sea, feedback.check_cancelled)]
        self.has_polygons = bool(sea)
        self.measured_heights = _mosaic(measured)
        self.class_heights = _mosaic(typical)
        self.clutter = _mosaic(measured + typical)
        self.water = _mosaic(water)
        self.water_and_offshore = _mosaic(water + blank) if blank else self.water
        self.forest = _mosaic(
            [each.tile(partial(self._looked_up, each, "is_forest")) for each in land_cover]
        )
        # A map with other classes than the first means something else by the same numbers.
        alike = [each for each in land_cover if each.classes == land_cover[0].classes]
        self.classes = _mosaic([each.tile(each.file.read) for each in alike])
        self._class_sampler = ExactSampler(self.classes, feedback) if self.classes else None

    def class_at(self, lon: Array, lat: Array) -> Array:
        """Reads the land-cover class at points, and NaN where there is none."""
        if not self._class_sampler:
            return np.full(len(lon), np.nan)
        # A DEM's centres often lie on the edges of these cells, where rounding must not decide.
        return self._class_sampler.at(lon + _OFF_EDGE_DEG, lat - _OFF_EDGE_DEG)

    def _heights_m(self, source: ClassMap, window: Window) -> Array:
        """Reads the clutter heights, without the forest that the DEM already holds."""
        if self._canopy.is_everywhere:
            classes = {n: LandClass(0) if c.is_forest else c for n, c in source.classes.items()}
            return self._looked_up(source._replace(classes=classes), "height_m", window)
        height_m = self._looked_up(source, "height_m", window)
        for block in window.blocks(1024, 1024) if self._canopy.is_anywhere else ():
            self._feedback.check_cancelled()
            row, col = np.nonzero(self._looked_up(source, "is_forest", block) == 1)
            if len(row):
                centres = col + (block.col + 0.5), row + (block.row + 0.5)
                held = self._canopy.at(*source.file.grid.to_lonlat(*centres))
                height_m[block.within(window)][row[held], col[held]] = 0
        return height_m

    def _looked_up(self, source: ClassMap, what: str, window: Window) -> Array:
        """Reads a window of classes, and gives the `LandClass` field `what` of each cell."""
        found, classes = source.file.read(window), source.classes
        if np.isnan(found).all():
            return found
        # Classes come in runs, so each run is looked up once.
        cells = found.ravel()
        starts = np.flatnonzero(np.append(True, cells[1:].view("i4") != cells[:-1].view("i4")))
        runs = cells[starts]
        codes = np.array(sorted(classes), np.float32)
        index = np.minimum(np.searchsorted(codes, runs), len(codes) - 1)
        values = np.array([getattr(classes[code], what) for code in sorted(classes)], "f4")
        known, missing = codes[index] == runs, np.isnan(runs)
        self.unknown.update(np.unique(runs[~known & ~missing])[:100].tolist())
        looked_up = np.where(missing, runs, values[index] * known)
        looked_up = np.repeat(looked_up, np.diff(starts, append=len(cells))).reshape(found.shape)
        if self._footprints and what == "height_m":  # Among them, the streets are open.
            built = [code for code, each in classes.items() if each.kind == "buildings"]
            row, col = np.nonzero(np.isin(found, built))
            centres = source.file.grid.to_lonlat(col + (window.col + 0.5), row + (window.row + 0.5))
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
