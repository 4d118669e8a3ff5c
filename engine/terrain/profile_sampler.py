"""Takes the profiles of many paths, a batch at a time."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from types import ModuleType

import numpy as np

from ..arrays import Array, runs, take
from ..feedback import Feedback
from .clutter import ClutterEdges, ClutterSampler
from .paths import Paths
from .profiles import Profiles, bridge_voids
from .samplers import ExactSampler, Sampler
from .surface import SurfaceSampler


@dataclass(frozen=True)
class ProfileSampler:
    """Reads the ground, the clutter and the sea along paths, at points about `step_m` apart."""

    ground: Sampler
    step_m: float
    kernels: ModuleType
    feedback: Feedback
    clutter: ClutterSampler | None = None
    sea: Sampler | None = None
    is_whole: bool = False  # whether the ground is known to have no gaps

    def profiles(self, paths: Paths) -> Iterator[Profiles]:
        """Yields batches in the order of the paths. Sorting those by length makes fewer batches."""
        for part, fraction in _batches(paths.intervals(self.step_m), self.kernels.BATCH_POINTS):
            yield self.at(take(paths, part), fraction)

    def at(self, paths: Paths, fraction: Array, is_even: bool = True) -> Profiles:
        """Reads one batch of profiles at the given fractions of the paths, and fills the voids."""
        self.feedback.check_cancelled()
        ground_m = self.ground(paths, fraction)
        sea = self.sea(paths, fraction) == 1 if self.sea else None
        ground_m[:, 0], ground_m[:, -1] = paths.tx_ground_m, paths.rx_ground_m
        void_m = (0 if self.is_whole else bridge_voids(ground_m)) * fraction[1] * paths.distance_m
        clutter_m = self.clutter(paths, fraction, ground_m) if self.clutter else None
        uncovered = np.zeros(len(paths), bool)
        if clutter_m is not None:
            uncovered = np.isnan(clutter_m.sum(axis=1))
            np.fmax(clutter_m, 0, out=clutter_m)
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
            partial(self.clutter_edges, paths),
        )

    def clutter_edges(self, paths: Paths, bare_within_m: float) -> ClutterEdges | None:
        """Finds where land cover begins near the ends of each path."""
        return self.clutter.edges(self.ground, paths, bare_within_m) if self.clutter else None


@dataclass(frozen=True)
class LinkProfileSampler(ProfileSampler):
    """Reads the rasters for all batches at once, because few links are equally long."""

    def profiles(self, paths: Paths) -> Iterator[Profiles]:
        """Yields batches in the order of the paths."""
        self.feedback.check_cancelled()
        cuts = list(_batches(paths.intervals(self.step_m), self.kernels.BATCH_POINTS))
        batches = [(take(paths, part), fraction) for part, fraction in cuts]
        tracks = [batch.close_points(fraction) for batch, fraction in batches]

        def read_ahead(sampler: Sampler) -> Sampler:
            """Makes a sampler that gives the next batch each time that it is called."""
            if not isinstance(sampler, ExactSampler):
                return sampler
            waiting = iter(sampler.along(tracks))
            return lambda paths, fraction: next(waiting)

        clutter = self.clutter and replace(
            self.clutter,
            measured=self.clutter.measured and read_ahead(self.clutter.measured),
            classes=self.clutter.classes and read_ahead(self.clutter.classes),
            surface=self.clutter.surface
            and SurfaceSampler(*(s and read_ahead(s) for s in vars(self.clutter.surface).values())),
        )
        ahead = replace(
            self,
            ground=read_ahead(self.ground),
            clutter=clutter,
            sea=self.sea and read_ahead(self.sea),
        )
        all_edges = lru_cache(maxsize=None)(partial(self.clutter_edges, paths))

        def edges_of(part: slice, bare_within_m: float) -> ClutterEdges | None:
            edges = all_edges(bare_within_m)
            return take(edges, part) if edges else None

        for (part, _), (batch, fraction) in zip(cuts, batches):
            yield replace(ahead.at(batch, fraction), find_edges=partial(edges_of, part))


def _batches(intervals: Array, max_points: int) -> Iterator[tuple[slice, Array]]:
    """Yields each run of paths with the same number of steps, and the fractions of its points."""
    for run in runs(intervals):
        count = int(intervals[run.start])
        fraction = np.arange(count + 1) / count
        size = max(max_points // len(fraction), 1)
        for first in range(run.start, run.stop, size):
            yield slice(first, min(first + size, run.stop)), fraction
