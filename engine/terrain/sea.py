"""Decides where the sea is, and puts its surface in place of its bed.

Polygons of the sea hold as they are given. The water of a land-cover map, and voids that are
taken as sea, must lie at sea level and be wide: rivers and ponds are not sea (ITU-R P.452-18
Table 2).
"""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache, partial

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..geodesy import EARTH_RADIUS_M, wrapped
from ..rasters.grid import Grid
from ..rasters.mosaic import Mosaic, Tile, TileSet
from ..rasters.window import Window
from .cover import WATER, Cover
from .samplers import ExactSampler

FAR_BELOW_M = -10.0  # Polders and tidal flats lie above this.
_HIGHEST_SEA_M = 3.0  # This allows for the tide, and for the errors of a DEM.
_FINEST_CELL_M = 30.0  # Zones are measured in kilometres.
_READ_CELLS, _KEPT_CELLS = 384, 1024  # The sides of the blocks that are worked out, and read.
_DOWNLOADED_CELLS = 256  # Larger blocks would download ground that no path crosses.
_DENSE_SHARE = 0.25  # With more water than this, it is quicker to read the ground of a whole block.

# Water is wide where it fills a quarter of the 4 km square around it. That holds on any shore and
# in most bays, but not on a river under 1 km wide, nor on a lake under 4 km².
_WIDE_SHARE = 0.25
_LATTICE_DEG = 1 / 400  # 278 m
_HALF_SQUARE = 7  # in steps of the lattice
_BLOCK = 32  # steps of the lattice on a side

_SHORE_BLOCK_DEG = 0.25  # A shore is sought in the nine such blocks around a point.
_SHORE_POINTS = 120  # on a side
# The Caspian lies at −28 m, and is too wide for its shores to show that.
_CASPIAN_LON, _CASPIAN_LAT, _CASPIAN_M = (46.5, 55.0), (36.4, 47.3), -28.0


class Sea:
    """The sea of a scene. `zones` is 1 at sea and 0 on land, and `surface` is the flooded DEM."""

    def __init__(
        self, dem: Mosaic, cover: Cover, voids_are_sea: bool, step_m: float, feedback: Feedback
    ) -> None:
        water = cover.water_and_offshore
        kept = _DOWNLOADED_CELLS if dem.tile_sets[-1].find else _KEPT_CELLS
        self._ground = ExactSampler(dem, feedback, kept)
        # Between a cell of the bed and one of the land lie heights that pass for a low shore.
        self._cells = ExactSampler(replace(dem, nearest=True), feedback, _KEPT_CELLS)
        self._water = ExactSampler(water, feedback, kept) if water else None
        self._has_polygons, self._voids_are_sea = cover.has_polygons, voids_are_sea
        self._wide_block = lru_cache(maxsize=20_000)(self._find_wide)
        self._lies_in_depression = lru_cache(maxsize=None)(self._find_depression)

        self.surface = (
            replace(dem, tile_sets=list(map(self._flooded, dem.tile_sets))) if water else dem
        )
        self.zones, self._grid = water, _zone_grid(dem.tile_sets[0], step_m)
        if voids_are_sea or (water and not cover.has_polygons):
            self.zones = Mosaic([self._tile_set(1, 0)], nearest=True)

    def is_unmapped(self, lon: Array, lat: Array) -> Array:
        """Flags the points that no input shows to be land or sea."""
        if self._has_polygons:
            return np.zeros(lon.shape, bool)
        unmapped = np.ones(lon.shape, bool)
        if self._water:
            unmapped = np.isnan(self._water.at(lon, lat))
        if self._voids_are_sea:
            unmapped &= ~np.isnan(self._ground.at(lon, lat))
        return unmapped

    def bare_at_sea(self, clutter: Mosaic) -> Mosaic:
        """Gives the sea a clutter height of 0 where the rasters have none."""
        if not self.zones:
            return clutter
        return replace(clutter, tile_sets=[*clutter.tile_sets, self._tile_set(0, np.nan)])

    def all_over_land(self, clutter: Mosaic | None, height_m: float) -> Mosaic:
        """Gives the land a clutter height, and the sea 0, where the rasters have none."""
        known = clutter.tile_sets if clutter else ()
        return Mosaic([*known, self._tile_set(0, height_m)], nearest=True)

    def _tile_set(self, at_sea: float, on_land: float) -> TileSet:
        grid, extent = self._grid

        def compute(col: Array, row: Array) -> Array:
            sea = self.is_sea(*grid.to_lonlat(col, row))
            return np.where(sea, np.float32(at_sea), np.float32(on_land))

        def read(window: Window) -> Array:
            window = window.moved(extent.col, extent.row)
            values = np.empty((window.height, window.width), np.float32)
            for block in window.blocks(_READ_CELLS, _READ_CELLS):
                sea = self.is_sea(*_centres_deg(grid, block))
                values[block.within(window)] = np.where(
                    sea, np.float32(at_sea), np.float32(on_land)
                )
            return values

        return TileSet(grid, extent, [(extent, Tile(grid, extent, read))], compute)

    def is_sea(self, lon: Array, lat: Array) -> Array:
        """Flags the points that are at sea. They may be a row and a column, as for `at`."""
        sea = self._is_low_water(lon, lat) == 1
        if sea.any():
            if lon.shape != lat.shape:
                sea &= self._is_wide(lon, lat)
            else:
                sea[sea] = self._is_wide(lon[sea], lat[sea])
        if self._water and self._has_polygons:
            sea |= self._water.at(lon, lat) == WATER
        return sea

    def _is_low_water(self, lon: Array, lat: Array) -> Array:
        """Gives 1 for water at sea level, 0 for anything else, and NaN where nothing is known."""
        has_classes = self._water and not self._has_polygons
        shape = np.broadcast(lon, lat).shape
        kind = self._water.at(lon, lat) if self._water and has_classes else np.full(shape, np.nan)
        is_water = kind >= WATER
        asked = (is_water | self._voids_are_sea) & (np.abs(lat) <= 90)
        if not asked.any():
            return 0 * kind
        if lon.shape != lat.shape and asked.mean() > _DENSE_SHARE:
            ground_m = self._ground.at(lon, np.clip(lat, -90, 90))
        else:
            ground_m = np.full(shape, np.nan)
            ground_m[asked] = self._ground.at(*_where(asked, lon, lat))
        # Nodata may also be the corner of a clipped map, so there the DEM must say sea too.
        found = (ground_m == 0) | ((kind == WATER) & (ground_m <= _HIGHEST_SEA_M))
        if (deep := is_water & (ground_m < FAR_BELOW_M)).any():
            found[deep] = ~self._is_lake(*_where(deep, lon, lat))
        return np.where(asked, (found & is_water) | np.isnan(ground_m), 0 * kind)

    def _is_wide(self, lon: Array, lat: Array) -> Array:
        col, row = (np.floor(deg / _LATTICE_DEG).astype(np.int64) for deg in (wrapped(lon, 0), lat))
        blocks, each = _distinct(col // _BLOCK, row // _BLOCK)
        wide = np.array([self._wide_block(*block) for block in blocks])
        return wide[each, row % _BLOCK, col % _BLOCK]

    def _find_wide(self, block_col: int, block_row: int) -> Array:
        block = Window(block_col * _BLOCK, block_row * _BLOCK, _BLOCK, _BLOCK)
        narrowing = math.cos(math.radians((block.row + _BLOCK / 2) * _LATTICE_DEG))
        half_cols = round(_HALF_SQUARE / max(narrowing, 0.05))
        col, row = Window(
            block.col - half_cols,
            block.row - _HALF_SQUARE,
            _BLOCK + 2 * half_cols,
            _BLOCK + 2 * _HALF_SQUARE,
        ).centres()
        low = self._is_low_water(col[:1] * _LATTICE_DEG, row[:, :1] * _LATTICE_DEG)
        water, known = (
            _square_sums(mask, 2 * _HALF_SQUARE + 1, 2 * half_cols + 1)
            for mask in (low == 1, ~np.isnan(low))
        )
        return water >= _WIDE_SHARE * known

    def _is_lake(self, lon: Array, lat: Array) -> Array:
        """Tells whether water far below 0 m is a lake in a depression, such as the Dead Sea."""
        if not len(lon):
            return np.zeros(0, bool)
        col, row = (np.floor(deg / _SHORE_BLOCK_DEG).astype(np.int64) for deg in (lon, lat))
        blocks, each = _distinct(col, row)
        is_lake = np.array([self._lies_in_depression(*block) for block in blocks])[each]
        return is_lake | _in_caspian(lon, lat)

    def _find_depression(self, block_col: int, block_row: int) -> bool:
        """Tells whether a block's deep water has its shores far below 0 m, as no sea has."""
        if not self._water:
            return False
        area = Window(block_col, block_row, 1, 1).grown(1).lattice(_SHORE_POINTS)
        lon, lat = (_SHORE_BLOCK_DEG * axis.reshape(_SHORE_POINTS, -1) for axis in area)
        lat = np.clip(lat, -90, 90)
        kind, ground_m = self._water.at(lon, lat), self._cells.at(lon, lat)
        deep = (kind >= WATER) & (ground_m < FAR_BELOW_M)
        land = ~(kind >= WATER) if self._has_polygons else kind < WATER
        shores_m = ground_m[land & ~np.isnan(ground_m) & (_square_sums(np.pad(deep, 1), 3, 3) > 0)]
        # One shore may lie on the bed and the other on land, so no two heights are averaged.
        shore_m = np.sort(shores_m)[len(shores_m) // 2] if len(shores_m) else 0.0
        if shore_m >= FAR_BELOW_M:
            return False
        # A rough polygon may end far offshore, so its lake must also be level, and hemmed in.
        level_m = np.median(ground_m[deep])
        is_level = np.mean(np.abs(ground_m[deep] - level_m) < 1) > 0.5
        return not self._has_polygons or bool(is_level and shore_m > level_m + 1)

    def _flooded(self, tile_set: TileSet) -> TileSet:
        return tile_set.mapped(lambda tile: replace(tile, read=partial(self._read_surface_m, tile)))

    def _read_surface_m(self, tile: Tile, window: Window) -> Array:
        height_m = tile.read(window)
        row, col = np.nonzero(height_m < 0)
        if len(row) and self._water:
            lon, lat = tile.grid.to_lonlat(col + (window.col + 0.5), row + (window.row + 0.5))
            height_m[row, col] = self._surface_m(self._water, lon, lat, height_m[row, col])
        return height_m

    def _surface_m(self, water: ExactSampler, lon: Array, lat: Array, ground_m: Array) -> Array:
        """Gives the height of the water over ground below 0 m, or else that of the ground."""
        kind = water.at(lon, lat)
        floods = kind == WATER
        deep = (kind >= WATER) & (ground_m < FAR_BELOW_M)
        shallow = floods & ~deep
        if shallow.any() and not self._has_polygons:  # The canals of a polder keep their level.
            floods[shallow] = self._is_wide(lon[shallow], lat[shallow])
        floods[deep] = ~self._is_lake(lon[deep], lat[deep])
        in_caspian = deep & _in_caspian(lon, lat)
        return np.select([in_caspian, floods], [np.maximum(ground_m, _CASPIAN_M), 0], ground_m)


def _where(mask: Array, lon: Array, lat: Array) -> tuple[Array, Array]:
    return np.broadcast_to(lon, mask.shape)[mask], np.broadcast_to(lat, mask.shape)[mask]


def _centres_deg(grid: Grid, window: Window) -> tuple[Array, ...]:
    """Gives the longitudes and latitudes of cells, as a row and a column where the grid allows."""
    if not grid.is_graticule:
        return grid.to_lonlat(*window.centres())
    top, left = window._replace(height=1), window._replace(width=1)
    return grid.to_lonlat(*top.centres())[0], grid.to_lonlat(*left.centres())[1]


def _zone_grid(dem: TileSet, step_m: float) -> tuple[Grid, Window]:
    """Lays out cells of about a step in the CRS of the DEM, as far as any path may reach."""
    own_m = min(dem.grid.nominal_cell_m)
    times = max(step_m, _FINEST_CELL_M) / own_m
    times = 1.0 if abs(times - 1) < 0.1 else times
    middle = Window(round(dem.middle_col / times), round(dem.extent.row / times), 1, 1)
    around_earth = math.ceil(math.pi * EARTH_RADIUS_M / (own_m * times))
    return dem.grid.coarser(times), middle.grown(around_earth)


def _in_caspian(lon: Array, lat: Array) -> Array:
    (west, east), (south, north) = _CASPIAN_LON, _CASPIAN_LAT
    return (lon > west) & (lon < east) & (lat > south) & (lat < north)


def _distinct(col: Array, row: Array) -> tuple[list[tuple[int, int]], Array]:
    """Gives the distinct pairs of a column and a row, and the index of each point's pair."""
    left, top, width = int(col.min()), int(row.min()), int(np.ptp(col)) + 1
    key = (row - top) * width + (col - left)
    occurs = np.bincount(key.ravel()) > 0
    pairs = [(left + n % width, top + n // width) for n in map(int, np.flatnonzero(occurs))]
    return pairs, (np.cumsum(occurs) - 1)[key]


def _square_sums(mask: Array, rows: int, cols: int) -> Array:
    """Counts the cells that are set in each rectangle of that size that fits into the mask."""
    sums = np.pad(mask, ((1, 0), (1, 0))).cumsum(axis=0).cumsum(axis=1)
    return sums[rows:, cols:] - sums[:-rows, cols:] - sums[rows:, :-cols] + sums[:-rows, :-cols]
