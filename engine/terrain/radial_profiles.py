"""Batches of profiles that are drawn from shared radials."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Array, Flags, take
from ..kernels.plain.radials import NO_GROUND_M, Candidates
from .paths import Paths
from .profiles import Profiles, even_line_fit_m
from .radials import OVERSHOOT, RadialLayout, Radials
from .zones import Coasts, Zones

_OUTLINE = (1 - np.cos(np.linspace(0, np.pi, 97))) / 2  # closest at the ends
_BATCH_PATHS = 150_000


def radial_profiles(layout: RadialLayout, paths: Paths) -> Iterator[RadialProfiles]:
    """Yields batches in the order of the paths, which must be sorted by their radials."""
    radials, size = (
        Radials(layout, paths),
        math.ceil(len(paths) / math.ceil(len(paths) / _BATCH_PATHS)),
    )
    for first in range(0, len(paths), size):
        layout.sampler.feedback.check_cancelled()
        some = slice(first, first + size)
        yield RadialProfiles(take(paths, some), radials, radials.row[some])


def _singles(*values: Array) -> list[Array]:
    return [np.ascontiguousarray(each, np.float32) for each in values]


@dataclass(frozen=True)
class RadialProfiles:
    """Profiles that follow a radial up to their own last points. See `ProfileBatch`.

    The arrays of those own points have a column for each path.
    """

    paths: Paths
    radials: Radials
    row: Array
    bare_within_m: float = 0.0
    uneven_fraction = None

    @cached_property
    def intervals(self) -> Array:
        return self.paths.intervals(self.radials.sampler.step_m)

    @cached_property
    def _own(self) -> int:
        """The number of a path's own inner points."""
        return self.radials.layout.own_points(self.bare_within_m)

    @cached_property
    def _shared(self) -> Array:
        """The number of points that each path takes from its radial."""
        return self.intervals - self._own

    @cached_property
    def _length(self) -> Array:
        """The length of each path, in steps of the radials."""
        return self.paths.distance_m / self.radials.sampler.step_m

    @cached_property
    def _stretch(self) -> Array:
        """An interval of each path, in steps of the radials."""
        return self._length / self.intervals

    @cached_property
    def _own_at(self) -> Array:
        """The fractions of the own inner points, of where any land cover ends, and of the end."""
        clutter = self.radials.sampler.clutter
        edge_m = clutter.edge_m(self.bare_within_m) if clutter else 0
        at = np.empty((self._own + bool(edge_m) + 1, len(self.paths)))
        at[self._own :] = 1
        np.multiply.outer(np.arange(-self._own, 0.0), 1 / self.intervals, out=at[: self._own])
        at[: self._own] += 1
        if edge_m:
            at[-2] -= (edge_m + 1e-6) / self.paths.distance_m  # Rounding must not bare it.
        return at

    @cached_property
    def _own_ground(self) -> tuple[Array, Array | int]:
        """The ground under those points but the last, and how many inner ones lie in voids."""
        at, radials = self._own_at[:-1], self.radials
        ground_m = radials.sampler.ground(self.paths, at.T).T
        if radials.sampler.is_whole or not (missing := np.isnan(ground_m)).any():
            return ground_m, 0
        path = np.nonzero(missing)[1]
        ground_m[missing] = radials.ground_at_m(self.row[path], at[missing] * self._length[path])
        return ground_m, missing[: self._own].sum(axis=0)

    @cached_property
    def _own_clutter_m(self) -> Array | None:
        if not (clutter := self.radials.sampler.clutter):
            return None
        ground_m = np.vstack([self._own_ground[0], self.paths.rx_ground_m])
        return clutter(self.paths, self._own_at.T, ground_m.T).T

    @property
    def void_m(self) -> Array:
        voids = self._own_ground[1]
        if self.radials.voids is not None:
            voids = voids + self.radials.voids[self.row, self._shared - 1]
        return voids * self.paths.distance_m / self.intervals

    @property
    def uncovered(self) -> Flags:
        if self._own_clutter_m is None:
            return False
        is_shared = self.radials.first_uncovered.take(self.row) < self._shared
        return is_shared | np.isnan(self._own_clutter_m.sum(axis=0))

    @cached_property
    def rx_clutter_m(self) -> Array | None:
        return None if self._own_clutter_m is None else np.fmax(self._own_clutter_m[-1], 0)

    @cached_property
    def _ends_at_sea(self) -> Array:
        sea = self.radials.sampler.sea
        return sea(self.paths, self._own_at[-1:].T)[:, 0] == 1 if sea else np.array(False)

    @cached_property
    def zones(self) -> Zones:
        if not (sections := self.radials.sections):
            return Zones.inland(len(self.paths))
        zones = sections.zones(sections.holding(self.row, self.intervals - 1), self._length)
        # The receiver's own zone holds for the last half step.
        ashore = np.maximum(zones.rx_to_sea, 0.5 / self.intervals)
        return replace(zones, rx_to_sea=np.where(self._ends_at_sea, 0, ashore))

    def coasts(self) -> Coasts:
        if not (sections := self.radials.sections):
            return Coasts.none()
        section = sections.holding(self.row, self.intervals - 1)
        was_sea = sections.zones(section, self._length).rx_to_sea == 0
        path = np.flatnonzero(was_sea != self._ends_at_sea)
        own = path, 1 - 0.5 / self.intervals[path], self._ends_at_sea[path]
        return Coasts(*map(np.append, sections.coasts(section, self._length), own))

    @cached_property
    def outline(self) -> Profiles:
        return replace(self.radials.sampler, sea=None).at(self.paths, _OUTLINE, is_even=False)

    def with_paths(self, paths: Paths) -> RadialProfiles:
        return replace(self, paths=paths)

    def bare_near_ends(self, reach_m: float) -> RadialProfiles:
        return replace(self, bare_within_m=reach_m)

    def _candidates(self, clutter_from_m: float | None, own_m: Array) -> Candidates:
        place, top_m = self.radials.tops(clutter_from_m)
        shared = place.ravel(), top_m.ravel(), self.radials.columns(self._own)
        own = _singles(1 / self._length, self._own_at[: len(own_m)], own_m)
        return Candidates(*shared, self.row * place.shape[1], self._shared, *own)

    @cached_property
    def _bare(self) -> Candidates:
        return self._candidates(None, self._own_ground[0][: self._own])

    @cached_property
    def _surface(self) -> Candidates:
        clutter, at = self.radials.sampler.clutter, self._own_at[:-1]
        if not clutter or self._own_clutter_m is None:
            return self._bare
        clutter_m = np.fmax(self._own_clutter_m[:-1], 0)
        if self.bare_within_m:
            clutter_m *= (1 - at) * self.paths.distance_m >= self.bare_within_m
        if len(at) > self._own:  # The last point is there only for the clutter of a class.
            if clutter.measured or clutter.surface:
                last = at[-1:].T, self._own_ground[0][-1:].T
                clutter_m[-1] *= np.isnan(clutter.measured_m(self.paths, *last)[:, 0])
            clutter_m[-1] += (clutter_m[-1] == 0) * NO_GROUND_M
        return self._candidates(self.bare_within_m, self._own_ground[0] + clutter_m)

    @cached_property
    def _line_m(self) -> list[Array]:
        """The altitude of the transmitter, and the climb from there to the receiver."""
        tx_m, rx_m = self.paths.altitudes_m
        return _singles(tx_m, rx_m - tx_m)

    def peaks(self, bulge_m: Array, bare: bool) -> tuple[Array, Array]:
        points, kernels = self._bare if bare else self._surface, self.radials.sampler.kernels
        found = kernels.radial_peaks(points, *self._line_m, *_singles(bulge_m))
        found[0] = np.copysign(np.sqrt(np.abs(found[0])), found[0])
        return found[:3], found[3:]

    def clear_rise_m(self, bulge_m: Array, width_m: Array) -> Array:
        tx_m, climb_m, bulge_m, width_m = *self._line_m, *_singles(bulge_m, width_m)
        rise_m = np.empty(len(self.paths))
        for some, t, height_m in self._surface.batches():
            arch = t * (1 - t)
            height_m += bulge_m[some] * arch + width_m[some] * np.sqrt(arch) - tx_m[some]
            rise_m[some] = (height_m / t).max(axis=0)
        return rise_m - climb_m

    def tops_between(self, tilt_m: Array, first_at: Array, last_at: Array) -> Array:
        line = *self._line_m, *_singles(tilt_m, first_at, last_at)
        return self.radials.sampler.kernels.radial_tops(self._bare, *line)

    def _shared_moments(self, stop: Array) -> Array:
        """Gives the `moments` of the shared points before an index."""
        total, moment = self.radials.integrals(self.row, (stop - 0.5) * self._stretch)
        return np.array([total / self._stretch, moment / self._stretch**2])

    @cached_property
    def _tail_m(self) -> Array:
        """The ground under the own inner points and the receiver."""
        return np.vstack([self._own_ground[0][: self._own], self.paths.rx_ground_m])

    def _own_moments(self, tail_m: Array) -> Array:
        total = tail_m.sum(axis=0)
        moment = np.einsum("i,ip->p", np.arange(len(tail_m), dtype=float), tail_m)
        return np.array([total, moment + self._shared * total])

    def line_fit_m(self) -> tuple[Array, Array]:
        moments = self._shared_moments(self._shared) + self._own_moments(self._tail_m)
        # The transmitter's point also stands for half a step before the path, which is a little
        # shorter than the radial's.
        moments[0] -= self.paths.tx_ground_m * (0.5 / self._stretch - 0.5)
        return even_line_fit_m(self.paths, self.intervals, *moments)

    def moments(self, first: Array, last: Array) -> Array:
        index = self._shared + np.arange(self._own + 1)[:, None]
        own = self._own_moments(self._tail_m * ((index >= first) & (index <= last)))
        before, up_to = (
            self._shared_moments(np.minimum(n, self._shared)) for n in (first, last + 1)
        )
        return up_to - before + own

    def ground_at_m(self, index: Array) -> Array:
        own = index - self._shared
        own_m = self._tail_m[np.maximum(own, 0), np.arange(len(index))]
        return np.where(own < 0, self.radials.ground_at_m(self.row, index * self._stretch), own_m)

    def decile_ranges_m(self, start: Array, end: Array, rank: Array) -> Array:
        """Rounds each stretch so that neighbours share a result, which changes only slowly."""
        ratio = 2 * math.log(OVERSHOOT)
        start = np.floor(start + 0.45)  # halves are common, and rounding must not decide them
        end = np.rint(np.log(end * self._stretch) / ratio)
        is_new = np.arange(len(rank)) == 0
        for key in (self.row, start, end, rank):
            is_new[1:] |= key[1:] != key[:-1]
        at = np.flatnonzero(is_new)
        spread_m = self.radials.sampler.kernels.decile_ranges(
            self.radials.ground_m, self.row[at], start[at], np.exp(ratio * end[at]), rank[at]
        )
        return spread_m[np.cumsum(is_new) - 1]
