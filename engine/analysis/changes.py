"""Lays two maps on one grid, and sums up what has changed from one to the other."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..rasters.cell_areas import area_km2
from ..rasters.grid import Grid
from ..rasters.mosaic import Mosaic, TileSet
from ..rasters.window import Window, union
from ..terrain.samplers import ExactSampler
from .result_band import MAX_CELLS

UNSERVED, GAINED, LOST, KEPT = range(4)
_BLOCK = 512  # cells on a side, in whole blocks of the GeoTIFF


@dataclass(frozen=True)
class MapPair:
    """Two maps, on the grid of the one with the smaller cells and over the extent of both."""

    grid: Grid
    extent: Window
    before: TileSet
    after: TileSet

    @classmethod
    def of(cls, before: TileSet, after: TileSet) -> MapPair:
        """Refuses maps that are apart, or too large together."""
        is_finer = _cell_m2(after) < 0.99 * _cell_m2(before)
        fine, other = (after, before) if is_finer else (before, after)
        place = fine.place_of(other.placed[0][1]) or fine.grid.window_over(
            other.grid, other.extent, fine.middle_col
        )
        if not (place and place.overlap(fine.extent)):
            raise no_overlap()
        extent = union([fine.extent, place]) or place
        if extent.cells > MAX_CELLS:
            raise InputError(
                tr(
                    "On the finer of their grids, BEFORE and AFTER take {cells:,} cells; the limit "
                    "is {max_cells:,}. Cut the larger one, or make the finer one coarser.",
                    cells=extent.cells,
                    max_cells=MAX_CELLS,
                )
            )
        return cls(fine.grid, extent, before, after)

    def blocks(self, feedback: Feedback) -> Iterator[tuple[Window, Array, Array]]:
        """Yields each block with its values before and after, which are NaN where missing."""
        before, after = (self._reader(cells, feedback) for cells in (self.before, self.after))
        done = 0
        for block in self.extent.blocks(_BLOCK, _BLOCK):
            yield block, before(block), after(block)
            done += block.cells
            feedback.progress(0.95 * done / self.extent.cells)

    def _reader(self, cells: TileSet, feedback: Feedback) -> Callable[[Window], Array]:
        """A coarser map is not interpolated, so that it keeps the area that it serves."""
        tile = cells.placed[0][1]
        if place := TileSet(self.grid, self.extent).place_of(tile):
            aligned = TileSet(self.grid, place, [(place, tile)])
            return lambda block: aligned.read(block, feedback.check_cancelled)
        sampler = ExactSampler(Mosaic([cells], nearest=True), feedback)
        return lambda block: sampler.at(*self.grid.to_lonlat(*block.centres())).astype(np.float32)


def no_overlap() -> InputError:
    """Returns the refusal of maps that have nothing to compare."""
    return InputError(
        tr("BEFORE and AFTER have no place where both have a value. Check the CRS of each.")
    )


def _cell_m2(cells: TileSet) -> float:
    return math.prod(cells.grid.cell_m(cells.middle_col, cells.extent.height / 2))


def change_classes(before: Array, after: Array, threshold: float, sign: int) -> Array:
    """Returns the class of each cell, or NaN where neither map has a value.

    `sign` is −1 where less is better. A cell without a value is not served.
    """
    limit = np.float32(sign * threshold)  # as the cells are stored
    was, now = sign * before >= limit, sign * after >= limit
    classes = np.select([was & now, was, now], [KEPT, LOST, GAINED], UNSERVED)
    return np.where(np.isnan(before) & np.isnan(after), np.nan, classes)


class Totals:
    """Sums true areas and the differences, block by block."""

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self.km2 = dict.fromkeys((GAINED, LOST, KEPT), 0.0)
        self.compared_km2 = 0.0  # where both maps have a value
        self.one_sided_km2 = 0.0  # gained or lost where only one has
        self.min_db, self.max_db, self._sum_db_km2 = math.inf, -math.inf, 0.0

    @property
    def mean_db(self) -> float:
        """The mean of the differences, weighted by area."""
        return self._sum_db_km2 / self.compared_km2

    def add(self, block: Window, difference_db: Array, classes: Array | None) -> None:
        """Counts the cells of a block."""
        has_both = np.isfinite(difference_db)
        if has_both.any():
            known_db = difference_db[has_both]
            self.compared_km2 += area_km2(has_both, self._grid, block)
            self._sum_db_km2 += area_km2(np.where(has_both, difference_db, 0), self._grid, block)
            self.min_db = min(self.min_db, float(known_db.min()))
            self.max_db = max(self.max_db, float(known_db.max()))
        if classes is not None:
            for each in self.km2:
                self.km2[each] += area_km2(classes == each, self._grid, block)
            self.one_sided_km2 += area_km2((classes > UNSERVED) & ~has_both, self._grid, block)
