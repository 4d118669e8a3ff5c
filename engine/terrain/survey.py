"""Takes the profiles of many paths, a batch at a time."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from types import ModuleType

import numpy as np

from ..arrays import Array, take
from ..feedback import Feedback
from .paths import Paths
from .profiles import Profiles, bridge_voids
from .samplers import Sampler


@dataclass(frozen=True)
class Survey:
    ground: Sampler
    step_m: float
    kernels: ModuleType
    feedback: Feedback
    clutter: Sampler | None = None
    sea: Sampler | None = None
    is_whole: bool = False  # whether the ground is known to have no gaps

    def profiles(self, paths: Paths) -> Iterator[Profiles]:
        """In the order of the paths. Batches are long if those are sorted by length."""
        for part, fraction in _batches(paths.intervals(self.step_m), self.kernels.BATCH_POINTS):
            yield self.at(take(paths, part), fraction)

    def at(self, paths: Paths, fraction: Array, is_even: bool = True) -> Profiles:
        self.feedback.check_cancelled()
        ground_m = self.ground(paths, fraction)
        ground_m[:, 0], ground_m[:, -1] = paths.tx_ground_m, paths.rx_ground_m
        void_m = (0 if self.is_whole else bridge_voids(ground_m)) * fraction[1] * paths.distance_m
        clutter_m, uncovered = None, np.zeros(len(paths), bool)
        if self.clutter:
            clutter_m = self.clutter(paths, fraction)
            uncovered = np.isnan(clutter_m.sum(axis=1))
            np.fmax(clutter_m, 0, out=clutter_m)
        sea = self.sea(paths, fraction) == 1 if self.sea else None
        return Profiles(
            paths,
            fraction,
            ground_m,
            void_m,
            self.kernels,
            clutter_m,
            sea,
            None,
            uncovered,
            is_even,
        )


def _batches(intervals: Array, most_points: int) -> Iterator[tuple[slice, Array]]:
    edges = [0, *(np.flatnonzero(np.diff(intervals)) + 1), len(intervals)]
    for start, stop in zip(edges, edges[1:]):
        count = int(intervals[start])
        fraction = np.arange(count + 1) / count
        size = max(most_points // len(fraction), 1)
        for first in range(start, stop, size):
            yield slice(first, min(first + size, stop)), fraction
