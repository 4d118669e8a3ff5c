"""Chooses the few candidate sites that serve the most points or area."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..area.area import Area
from ..area.tiles import TileTask
from ..arrays import Array
from ..feedback import Feedback
from ..rasters.window import Window


class PointsServed:
    """Keeps count of the points that each candidate would add to those already served."""

    unit = "points"

    def __init__(self, serves: Sequence[set[int]], whole: int) -> None:
        """`serves` has, for each candidate, the numbers of the points that it serves."""
        self.count, self.whole, self._serves = len(serves), whole, serves
        self._served: set[int] = set()

    def adds(self, index: int) -> float:
        return len(self._serves[index] - self._served)

    def take(self, index: int) -> None:
        self._served |= self._serves[index]


class AreaServed:
    """Does the same for the area in km². Each candidate keeps a bit for each cell around it."""

    unit = "km²"

    def __init__(self, area: Area) -> None:
        """Computes an area whose transmitters are the candidates, with 1 in the cells served."""
        self.count, self.whole = len(area.transmitters), 0.0
        self._masks: list[list[tuple[TileTask, Array]]] = [[] for _ in area.transmitters]
        self._cell_km2: dict[Window, Array] = {}  # for each row of each tile
        self._served: dict[Window, Array] = {}
        for tile, results in area.tiles():
            self._cell_km2[tile] = area.layout.grid.row_cells_m2(tile) / 1e6
            reached = np.zeros((tile.height, tile.width), bool)
            for task, [served] in results:
                reached[task.place] |= ~np.isnan(served)
                self._masks[task.number].append((task, np.packbits(served == 1, axis=1)))
            self.whole += reached.sum(axis=1) @ self._cell_km2[tile]
            self._served[tile] = np.zeros_like(reached)

    def _new(self, index: int) -> Iterator[tuple[TileTask, Array]]:
        for task, bits in self._masks[index]:
            serves = np.unpackbits(bits, axis=1, count=task.part.width).view(bool)
            yield task, serves & ~self._served[task.tile][task.place]

    def adds(self, index: int) -> float:
        return sum(
            new.sum(axis=1) @ self._cell_km2[task.tile][task.place[0]]
            for task, new in self._new(index)
        )

    def take(self, index: int) -> None:
        for task, new in self._new(index):
            self._served[task.tile][task.place] |= new


class Pick(NamedTuple):
    """A chosen candidate, with what it serves alone and what it adds to those before it."""

    candidate: int
    alone: float
    adds: float


def choose_greedily(
    served: PointsServed | AreaServed, count: int, feedback: Feedback
) -> list[Pick]:
    """Picks the candidate that adds the most, up to `count` times or until none adds anything."""
    alone = np.array([served.adds(index) for index in range(served.count)], float)
    bound, picks = alone.copy(), list[Pick]()
    while len(picks) < count:
        # What a site adds never grows, so only the leader's figure need be brought up to date.
        while (adds := served.adds(best := int(bound.argmax()))) < bound[best]:
            feedback.check_cancelled()
            bound[best] = adds
        if adds <= 0:
            break
        served.take(best)
        picks.append(Pick(best, alone[best], adds))
    return picks
