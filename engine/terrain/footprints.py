"""Buildings as prisms with flat roofs, drawn on a grid only where it is read.

The adapters burn one value at a time, so a town is filled in here, all its rings at once.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array, runs
from ..geodesy import Plane
from ..rasters.grid import Grid
from ..rasters.mosaic import Mosaic, Tile, into_tile_sets
from ..rasters.window import Window, around

_ON_WALL_M = 0.02  # Address points often lie on the outline itself, to seven decimals.
_BLOCK_M = 50.0  # A town is mapped in the blocks that hold an outline, and in those around them.
_POINTS_PER_CELL = 3  # along an outline
_BAND_ROWS = 8  # Points are sorted into bands, to find those within the bounds of a polygon.
_WALLS_AT_ONCE = 200_000


@dataclass(frozen=True)
class Outlines:
    """The closed rings of polygons, one after another. Each polygon starts with its outer ring."""

    lon: Array
    lat: Array
    ring_points: Array
    polygon_rings: Array
    height_m: Array  # of each polygon


class _Walls(NamedTuple):
    """The edges of some polygons, in columns and rows. `owner` counts among those polygons."""

    owner: Array
    col: Array
    row: Array
    cols: Array  # from the start of an edge to its end
    rows: Array


def _ranges(first: Array, stop: Array) -> tuple[Array, Array]:
    """Gives the whole numbers of many ranges, and the index of the range that each is from."""
    count = np.maximum(stop - first, 0).astype(np.intp)
    which = np.repeat(np.arange(len(count)), count)
    return np.arange(len(which)) + (first.astype(np.intp) - count.cumsum() + count)[which], which


class Footprints:
    """The roofs of buildings. Each lies at its height above the mean ground along its walls."""

    def __init__(
        self,
        outlines: Outlines,
        grid: Grid,
        near_col: float,
        ground_at: Callable[[Array, Array], Array],
    ) -> None:
        self._grid, self._near_col, self._ground_at = grid, near_col, ground_at
        self._height_m = outlines.height_m
        self._col, self._row = col, row = grid.from_lonlat(outlines.lon, outlines.lat, near_col)
        ring_stop = outlines.ring_points.cumsum()
        self._ring_first = ring_stop - outlines.ring_points
        self._outer = outlines.polygon_rings.cumsum() - outlines.polygon_rings
        self._first = self._ring_first[self._outer]
        self._stop = np.append(self._first[1:], len(col))
        self._starts_wall = np.ones(len(col), bool)
        self._starts_wall[ring_stop - 1] = False
        self._low, self._high = (
            extreme.reduceat([col, row], self._first, axis=1)
            for extreme in (np.minimum, np.maximum)
        )
        placed = np.flatnonzero(np.isfinite([self._low, self._high]).all(axis=(0, 1)))
        self._from_left = placed[np.argsort(self._low[0, placed])]
        self._lefts = self._low[0, self._from_left]
        self._widest = (self._high[0, placed] - self._low[0, placed]).max(initial=0)
        self._roof_m = np.full(len(self._first), np.nan, np.float32)
        self._extent = extent = (around(col, row) or Window(0, 0, 1, 1)).grown(1)
        self._cell_m = min(grid.cell_m(extent.col + extent.width / 2, extent.row))
        self.roofs = Mosaic(into_tile_sets([Tile(grid, extent, self._drawn)]), nearest=True)

    def _near(self, left: float, top: float, right: float, bottom: float) -> Array:
        """Finds the polygons whose bounds meet a box."""
        first, stop = np.searchsorted(self._lefts, [left - self._widest, right])
        some = self._from_left[first:stop]
        meets = self._high[0, some] >= left
        return some[meets & (self._high[1, some] >= top) & (self._low[1, some] <= bottom)]

    def _walls(self, polygons: Array) -> _Walls:
        point, owner = _ranges(self._first[polygons], self._stop[polygons])
        point, owner = (each[self._starts_wall[point]] for each in (point, owner))
        col, row = self._col[point], self._row[point]
        return _Walls(owner, col, row, self._col[point + 1] - col, self._row[point + 1] - row)

    def _roofs_m(self, polygons: Array) -> Array:
        """Gives the altitudes of roofs, which are NaN where the DEM has no ground."""
        new = np.unique(polygons[np.isnan(self._roof_m[polygons])])
        if len(new):
            owner, col, row, cols, rows = self._walls(new)
            ground_m = self._ground_at(*self._grid.to_lonlat(col + cols / 2, row + rows / 2))
            weight = np.hypot(cols, rows) * ~np.isnan(ground_m)
            total = np.bincount(owner, weight)
            mean_m = np.bincount(owner, weight * np.nan_to_num(ground_m))
            self._roof_m[new] = mean_m / np.where(total > 0, total, np.nan) + self._height_m[new]
        return self._roof_m[polygons]

    def roof_at(self, lon: Array, lat: Array) -> Array:
        """Gives the altitude of the highest roof over each point, by the polygons, or NaN."""
        slack, roof_m = _ON_WALL_M / self._cell_m, np.full(len(lon), np.nan)
        x, y = self._grid.from_lonlat(lon, lat, self._near_col)
        points, polygons = self._within_bounds(x, y, slack)
        for some in runs((self._stop - self._first)[polygons].cumsum() // _WALLS_AT_ONCE):
            point, polygon = points[some], polygons[some]
            walls = self._walls(polygon)
            holds = _holding(walls, x[point][walls.owner], y[point][walls.owner], slack)
            np.fmax.at(roof_m, point[holds], self._roofs_m(polygon[holds]))
        return roof_m

    def _within_bounds(self, x: Array, y: Array, slack: float) -> tuple[Array, Array]:
        """Pairs the numbers of points with those of the polygons that may hold them."""
        placed = np.flatnonzero(np.isfinite(x + y))
        if not len(placed):
            return placed, placed
        x, y = x[placed], y[placed]
        left, right = x.min(), x.max()
        near = self._near(left - slack, y.min() - slack, right + slack, y.max() + slack)
        low, high, width = self._low[:, near] - slack, self._high[:, near] + slack, right - left + 1
        key = y // _BAND_ROWS * width + x
        order = np.argsort(key)
        band, which = _ranges(low[1] // _BAND_ROWS, high[1] // _BAND_ROWS + 1)
        start, end = (band * width + np.clip(side[0, which], left, right) for side in (low, high))
        key = key[order]
        point, pair = _ranges(np.searchsorted(key, start), np.searchsorted(key, end, "right"))
        return placed[order[point]], near[which[pair]]

    def within(self, plane: Plane, radius_m: float) -> Array:
        """Lists the corners and roofs of the buildings around a point, a row for each corner."""
        disc = around(*self._grid.from_lonlat(*plane.disc(radius_m), self._near_col))
        near = self._near_window(disc.grown(2)) if disc else np.zeros(0, int)
        owner, col, row, _, _ = self._walls(near)
        return np.column_stack([col, row, self._roofs_m(near)[owner]])

    def _near_window(self, window: Window) -> Array:
        left, top, width, height = window
        return self._near(left, top, left + width, top + height)

    def is_mapped(self, lon: Array, lat: Array) -> Array:
        """Flags the points that lie among the buildings."""
        return np.isin(
            self._block(*self._grid.from_lonlat(lon, lat, self._near_col)), self._mapped_blocks
        )

    def _block(self, col: Array, row: Array) -> Array:
        side = _BLOCK_M / self._cell_m
        return np.floor(row / side) * 2**24 + np.floor(col / side)

    @cached_property
    def _mapped_blocks(self) -> Array:
        beside = np.add.outer([-(2**24), 0, 2**24], [-1, 0, 1]).ravel()
        return np.unique(np.add.outer(np.unique(self._block(self._col, self._row)), beside))

    @cached_property
    def _is_thin(self) -> Array:
        """Flags the polygons that could slip between the centres of cells."""
        with np.errstate(invalid="ignore"):
            cols, rows = (np.diff(v, append=0) * self._starts_wall for v in (self._col, self._row))
            area = -np.abs(np.add.reduceat((self._col + cols / 2) * rows, self._ring_first))
            area[self._outer] *= -1
            length = np.add.reduceat(np.hypot(cols, rows), self._first)
            return 2 * np.add.reduceat(area, self._outer) < length

    def _drawn(self, window: Window) -> Array:
        """Gives the altitude of the highest roof in each cell, or NaN."""
        wide = window.moved(self._extent.col, self._extent.row).grown(1)  # A tile counts from 0.
        roof_m = np.full((wide.height, wide.width), -np.inf, np.float32)
        near = self._near_window(wide)
        near = near[~np.isnan(self._roofs_m(near))]
        if len(near):
            near = near[np.argsort(self._roof_m[near])]  # The last to be written stays.
            walls, own_m = self._walls(near), self._roof_m[near]
            owner, col, row = _cells_inside(walls, wide)
            roof_m[row, col] = own_m[owner]

            # A thin building, wing or spire takes every cell that its walls touch.
            owner, col, row = _cells_touched(walls, wide)
            beside_m = [roof_m[row + j, col + i] for j in (-1, 0, 1) for i in (-1, 0, 1)]
            is_missed = self._is_thin[near][owner] | (np.max(beside_m, axis=0) < own_m[owner])
            owner, col, row = owner[is_missed], col[is_missed], row[is_missed]
            roof_m[row, col] = np.maximum(roof_m[row, col], own_m[owner])
        roof_m[np.isinf(roof_m)] = np.nan
        return roof_m[1:-1, 1:-1]


def _holding(walls: _Walls, x: Array, y: Array, slack: float) -> Array:
    """Flags the polygons that hold their point, or have a wall within `slack` of it."""
    owner, col, row, cols, rows = walls
    east, south = x - col, y - row
    crosses = ((south < 0) != (south < rows)) & ((cols * south > rows * east) == (rows > 0))
    along = np.clip((east * cols + south * rows) / np.maximum(cols**2 + rows**2, 1e-12), 0, 1)
    touches = np.hypot(east - along * cols, south - along * rows) <= slack
    return (np.bincount(owner, crosses) % 2 == 1) | (np.bincount(owner, touches) > 0)


def _cells_inside(walls: _Walls, window: Window) -> tuple[Array, Array, Array]:
    """Gives the owner, column and row of each cell whose centre is in an odd number of rings."""
    owner, col, row, cols, rows = walls
    # Rounded, so that two edges agree on the corner that they share.
    ends = np.ceil(np.round([row, row + rows], 7) - 0.5)
    line, wall = _ranges(*np.clip(np.sort(ends, axis=0), window.row, window.row + window.height))
    at = col[wall] + cols[wall] * np.clip((line + 0.5 - row[wall]) / rows[wall], 0, 1)
    order = np.lexsort((at, line, owner[wall]))
    at = np.clip(np.ceil(at[order] - 0.5) - window.col, 0, window.width)
    column, span = _ranges(at[::2], at[1::2])
    return owner[wall[order[::2]]][span], column, line[order[::2]][span] - window.row


def _cells_touched(walls: _Walls, window: Window) -> tuple[Array, Array, Array]:
    """Gives the same for the cells along the walls, apart from those on the window's rim."""
    steps = np.ceil(_POINTS_PER_CELL * np.hypot(walls.cols, walls.rows)) + 1
    step, wall = _ranges(0 * steps, steps)
    owner, col, row, cols, rows = (each[wall] for each in walls)
    # The column of each point goes with the row of the next too, which leaves no diagonal gap.
    column = np.floor(col + cols * step / steps[wall]).astype(np.intp) - window.col
    line = (
        np.floor(row + rows * np.array([step, step + 1]) / steps[wall]).astype(np.intp) - window.row
    )
    owner, column, line = owner.repeat(2), column.repeat(2), line.T.ravel()
    kept = (column > 0) & (column < window.width - 1) & (line > 0) & (line < window.height - 1)
    return owner[kept], column[kept], line[kept]
