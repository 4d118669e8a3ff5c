"""Many raster files as one surface. Where they overlap, the first with data wins."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np

from ..arrays import Array
from ..geodesy import Plane
from ..kernels.plain import BEYOND
from .grid import Grid
from .window import Window, around, union

_CELLS_PER_READ = 4_000_000  # a cancel is noticed between reads


@dataclass(frozen=True)
class Tile:
    """One raster of a mosaic. `read` gives a window of it as float32, with NaN for nodata."""

    grid: Grid
    extent: Window
    read: Callable[[Window], Array]
    credits: tuple[str, ...] = ()  # that its source asks for


@dataclass
class TileSet:
    """Tiles whose cells lie on one grid, so that interpolation runs across their edges."""

    grid: Grid
    extent: Window
    placed: list[tuple[Window, Tile]] = field(default_factory=list)
    # A computed tile set gives the values at any cells' centres, which spares working out a window.
    compute: Callable[[Array, Array], Array] | None = None
    # A tile set that spans the Earth places its tiles only when a window of it is wanted.
    find: Callable[[Window], Iterable[tuple[Window, Tile]]] | None = None

    def mapped(self, change: Callable[[Tile], Tile]) -> TileSet:
        """Returns the tile set with each of its tiles changed."""

        def changed(tiles: Iterable[tuple[Window, Tile]]) -> list[tuple[Window, Tile]]:
            return [(place, change(tile)) for place, tile in tiles]

        if find := self.find:
            return replace(self, find=lambda window: changed(find(window)))
        return replace(self, placed=changed(self.placed))

    @property
    def middle_col(self) -> float:
        """Returns the column in the middle of the extent."""
        return self.extent.col + self.extent.width / 2

    def col_near(self, plane: Plane) -> float:
        """Returns the column around which longitudes must wrap to keep a plane in one piece."""
        col = float(self.grid.from_lonlat(plane.lon, plane.lat, self.middle_col)[0])
        return col if np.isfinite(col) else self.middle_col

    def place_of(self, tile: Tile) -> Window | None:
        """Returns where a tile lies on this grid, or None if its cells do not line up."""
        if not self.grid.crs.same_as(tile.grid.crs):
            return None
        own = np.array(tile.extent.lattice(2))
        centre = own.mean(axis=1)
        x, y = tile.grid.to_map(*centre)
        shift = np.round(np.array(self.grid.from_map(x, y, self.middle_col)) - centre)
        x, y = tile.grid.to_map(*own)
        corners = np.array(self.grid.from_map(x, y, own[0] + shift[0]))
        aligned = np.abs(corners - own - shift[:, None]).max() < 0.01
        return tile.extent.moved(int(shift[0]), int(shift[1])) if aligned else None

    def add(self, place: Window, tile: Tile) -> None:
        """Adds a tile at a window of this grid, below the earlier tiles."""
        self.placed.append((place, tile))
        self.extent = union([self.extent, place]) or place

    def _parts(self, window: Window) -> Iterator[tuple[Window, Window, Tile]]:
        """Yields each tile's part of a window, on this grid and on the tile's own."""
        turn = None if self.find else self.grid.cols_around_earth
        for place, tile in self.find(window) if self.find else self.placed:
            for cols in (0, -turn, turn) if turn else (0,):
                part = window.overlap(place.moved(cols, 0))
                if part:
                    yield part, part.moved(-place.col - cols, -place.row), tile

    def covered(self, window: Window | None) -> Window | None:
        """Returns the part of a window that tiles reach, or None."""
        return union(part for part, _, _ in self._parts(window)) if window else None

    def under_disc(self, plane: Plane, radius_m: float) -> Window | None:
        """Returns the window that holds the tiles' cells within a radius of a point."""
        lon, lat = plane.disc(radius_m)
        return self.covered(around(*self.grid.from_lonlat(lon, lat, self.col_near(plane))))

    def read(self, window: Window, check: Callable[[], None]) -> Array:
        """Reads a window as float32. Nodata is NaN, whose sign tells whether a tile is there."""
        values = np.empty((window.height, window.width), np.float32)
        for strip in window.blocks(window.width, max(_CELLS_PER_READ // window.width, 1)):
            check()
            parts = list(self._parts(strip))
            if not parts or parts[0][0] != strip:
                values[strip.within(window)] = BEYOND
            for n, (part, in_tile, tile) in enumerate(parts):
                check()
                target = values[part.within(window)]
                missing = np.isnan(target) if n else True
                if np.any(missing):
                    found = tile.read(in_tile)
                    np.copyto(target, found, where=missing)
                    target[np.isnan(found) & missing if n else np.isnan(found)] = -BEYOND
        return values


@dataclass(frozen=True)
class Mosaic:
    """Tile sets in order of precedence. With `nearest`, values are classes and never blended."""

    tile_sets: Sequence[TileSet]
    nearest: bool = False
    fill: float | None = None  # stands in for all that is missing

    @property
    def credits(self) -> tuple[str, ...]:
        """The sentences that the sources of its files ask for."""
        tiles = (tile for tile_set in self.tile_sets for _, tile in tile_set.placed)
        return tuple(dict.fromkeys(sentence for tile in tiles for sentence in tile.credits))

    def reaches(self, lon: float, lat: float) -> bool:
        """Tells whether a point lies on a tile, with data or without."""
        return any(
            tile_set.covered(
                around(*np.atleast_1d(*tile_set.grid.from_lonlat(lon, lat, tile_set.middle_col)))
            )
            for tile_set in self.tile_sets
        )

    def has_data(self, lon: Array, lat: Array, check: Callable[[], None]) -> Array:
        """Tells whether each point's cell has data. It reads the whole box around the points."""
        found = np.zeros(lon.shape, bool)
        for tile_set in self.tile_sets:
            if found.all():
                break
            near_col = tile_set.col_near(Plane(lon[0], lat[0]))
            col, row = np.floor(tile_set.grid.from_lonlat(lon, lat, near_col)) + 0.5
            if tile_set.compute:
                found |= ~np.isnan(tile_set.compute(col, row))
                continue
            window = tile_set.covered(around(col[~found], row[~found]))
            if not window:
                continue
            for strip in window.blocks(window.width, max(_CELLS_PER_READ // window.width, 1)):
                x, y = col - strip.col, row - strip.row
                inside = (x > 0) & (x < strip.width) & (y > 0) & (y < strip.height)
                if inside.any():
                    values = tile_set.read(strip, check)
                    found[inside] |= ~np.isnan(values[y[inside].astype(int), x[inside].astype(int)])
        return found

    def read(self, number: int, window: Window, check: Callable[[], None]) -> Array:
        """Reads a window of the tile set with that number. The last one is filled."""
        values = self.tile_sets[number].read(window, check)
        if self.fill is not None and number == len(self.tile_sets) - 1:
            values[np.isnan(values)] = self.fill
        return values


def into_tile_sets(tiles: Sequence[Tile]) -> list[TileSet]:
    """Groups tiles by their grids, and keeps their order of precedence."""
    tile_sets: list[TileSet] = []
    for tile in tiles:
        if not _joins(tile_sets, tile):
            tile_sets.append(TileSet(tile.grid, tile.extent, [(tile.extent, tile)]))
    return tile_sets


def _joins(tile_sets: Sequence[TileSet], tile: Tile) -> bool:
    """Adds a tile to a tile set of its grid, unless an earlier tile would then lose."""
    for tile_set in reversed(tile_sets):
        place = tile_set.place_of(tile)
        if place:
            tile_set.add(place, tile)
            return True
        shared = tile_set.covered(
            tile_set.grid.window_over(tile.grid, tile.extent, tile_set.middle_col)
        )
        if shared and min(shared.width, shared.height) > 2:  # neighbours may share their rim
            return False
    return False
