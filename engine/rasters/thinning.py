"""Every so many cells of a mosaic, kept in memory, so that a rough map can follow a mouse."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Callable

import numpy as np

from ..arrays import Array
from .mosaic import Mosaic, Tile, TileSet
from .window import Window, around

_READ_SIDE, _MIN_SIDE, _MAX_SIDE = 1024, 8, 128  # of a block, as it is read and as it is kept
_KEPT_BLOCKS = 4000  # at most 260 MB


@dataclass(frozen=True, eq=False)
class _Source:
    """A tile set, of which the middle cell of each square of `times` cells is taken."""

    tile_set: TileSet
    times: int

    def __hash__(self) -> int:
        return hash((id(self.tile_set), self.times))

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, _Source)
            and other.tile_set is self.tile_set
            and other.times == self.times
        )


class Thinner:
    def __init__(self, check: Callable[[], None]) -> None:
        self._check = check
        self._block = lru_cache(maxsize=_KEPT_BLOCKS)(self._read_block)

    def thinned(self, mosaic: Mosaic, cell_m: float) -> Mosaic:
        """Returns the mosaic with cells of up to about that size."""
        return replace(mosaic, tile_sets=[self._thinned(each, cell_m) for each in mosaic.tile_sets])

    def _thinned(self, tile_set: TileSet, cell_m: float) -> TileSet:
        times = int(cell_m / min(tile_set.grid.nominal_cell_m) / 2) * 2 + 1
        grid = tile_set.grid.coarser(times)
        col, row = tile_set.extent.lattice(2)
        extent = around(col / times, row / times) or tile_set.extent
        read = partial(self._read, _Source(tile_set, times), extent)
        return TileSet(grid, extent, [(extent, Tile(grid, extent, read))])

    def _read(self, source: _Source, extent: Window, window: Window) -> Array:
        window = window.moved(extent.col, extent.row)
        side = int(np.clip(_READ_SIDE // source.times, _MIN_SIDE, _MAX_SIDE))
        left, top = window.col % side, window.row % side
        across, down = (-(-n // side) * side for n in (left + window.width, top + window.height))
        whole = Window(window.col - left, window.row - top, across, down)
        values = np.empty((down, across), np.float32)
        for block in whole.blocks(side, side):
            values[block.within(whole)] = self._block(source, block)
        return values[window.within(whole)]

    def _read_block(self, source: _Source, block: Window) -> Array:
        tile_set, times = source.tile_set, source.times
        if tile_set.compute:
            col, row = block.centres()
            return tile_set.compute(col.ravel() * times, row.ravel() * times).reshape(col.shape)
        cells = tile_set.read(Window(*(times * n for n in block)), self._check)
        return cells[times // 2 :: times, times // 2 :: times].copy()
