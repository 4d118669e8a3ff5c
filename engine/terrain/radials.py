"""The radials around a transmitter, which hold all that paths along them share.

A path keeps its own length, its own ends and its own last points. The rest of its ground is that
of the nearest radial. Sums and zones are running values along a radial, so that a path costs the
same whatever its length.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from ..arrays import Array, take
from ..kernels.plain.radials import NO_GROUND_M
from .paths import Paths
from .profile_sampler import ProfileSampler
from .profiles import bridge_voids
from .zones import Sections

OVERSHOOT = 1.02  # how much longer a radial is than its longest path
_RADIALS_PER_CELL = 4  # at the rim, if that is fewer than one for each step


class Detail(NamedTuple):
    """Says how closely a path is scanned."""

    own_points: int
    rx_share: float  # A block is no longer than this share of its distance from the receiver,
    tx_share: float  # and of that from the transmitter.


USUAL, FINE = Detail(4, 2 / 3, 1 / 2), Detail(8, 1 / 8, 1 / 4)


@dataclass(frozen=True)
class RadialLayout:
    """Says where the radials lie, and how much of a path stays its own."""

    sampler: ProfileSampler
    reach_m: float
    cell_m: float
    radius_m: float  # of the Earth that the transmitter's horizons are found on
    detail: Detail

    @property
    def _spacing_m(self) -> float:
        return max(self.sampler.step_m, self.cell_m / _RADIALS_PER_CELL)

    @property
    def count(self) -> int:
        """The number of radials in the full circle."""
        return max(math.ceil(2 * math.pi * self.reach_m / self._spacing_m), 8)

    @property
    def shortest_m(self) -> float:
        """Shorter paths share nothing. Others have room for the bare ground at both ends."""
        return max(32 * self._spacing_m, 150.0 if self.sampler.clutter else 0.0)

    def own_points(self, bare_within_m: float) -> int:
        """Counts the own inner points of a path, among which are all that lose their clutter."""
        clutter = self.sampler.clutter
        bare_m = max(bare_within_m, clutter.standoff_m if clutter else 0)
        own_m = max(self.detail.own_points * self._spacing_m, 1.04 * bare_m)
        return math.ceil(own_m / self.sampler.step_m - 1e-9)

    def nearest(self, azimuth_deg: Array) -> Array:
        """Numbers the nearest radial from the south, for azimuths from −180° to 180°."""
        number = azimuth_deg * (self.count / 360)
        number += (self.count + 1) / 2
        return number.astype(np.int32)


class Radials:
    """The radials that some paths from one transmitter need. The paths are sorted by radial."""

    def __init__(self, layout: RadialLayout, paths: Paths) -> None:
        self.layout, self.sampler, step_m = layout, layout.sampler, layout.sampler.step_m
        number = layout.nearest(paths.azimuth_deg)
        is_new = np.diff(number, prepend=-1) != 0
        self.row = np.cumsum(is_new) - 1
        steps = math.ceil(OVERSHOOT * paths.distance_m.max() / step_m) + 1
        self._rays = replace(
            take(paths, np.flatnonzero(is_new)),
            distance_m=np.full(self.row[-1] + 1, steps * step_m),
            azimuth_deg=number[is_new] * (360 / layout.count) - 180,
            east_m=None,
        )
        self._place, self._fraction = np.arange(steps + 1), np.arange(steps + 1) / steps
        self.ground_m = self.sampler.ground(self._rays, self._fraction)
        self.ground_m[:, 0] = paths.tx_ground_m
        self.voids = None if self.sampler.is_whole else _bridged(self.ground_m)
        self._tops: dict[float | None, tuple[Array, Array]] = {}

    @cached_property
    def _clutter_m(self) -> Array:
        """The clutter height along each radial, which is NaN where the rasters have no data."""
        clutter, ground_m = self.sampler.clutter, self.ground_m
        return clutter(self._rays, self._fraction, ground_m) if clutter else np.zeros_like(ground_m)

    @cached_property
    def first_uncovered(self) -> Array:
        """The first point of each radial that the clutter rasters miss, or one past its end."""
        missing = np.isnan(self._clutter_m)
        return np.where(missing.any(axis=1), missing.argmax(axis=1), len(self._place))

    @cached_property
    def sections(self) -> Sections | None:
        """The radials cut at their coasts. It is None if they meet no sea."""
        if not self.sampler.sea:
            return None
        sea = self.sampler.sea(self._rays, self._fraction) == 1
        return Sections(sea, self.ground_m, self._place, self.sampler.step_m) if sea.any() else None

    @cached_property
    def running(self) -> tuple[Array, Array]:
        """The running sums of the ground, and of the ground × its place in steps."""
        return self.ground_m.cumsum(axis=1), (self.ground_m * self._place).cumsum(axis=1)

    def columns(self, own_points: int) -> Array:
        """Gives `Candidates.columns`, for paths that have so many points of their own."""
        return _columns(len(self._place), own_points, self.layout.detail)

    def tops(self, clutter_from_m: float | None) -> tuple[Array, Array]:
        """Gives the places and heights of the blocks' tops, with clutter from a distance on."""
        if clutter_from_m not in self._tops:
            points, step_m, starts = (
                len(self._place),
                self.sampler.step_m,
                _starts(len(self._place)),
            )
            place, top_m = np.empty((2, len(self._rays), starts[-1] + 1), np.float32)
            place[:, :points], top_m[:, :points] = self._place, self.ground_m
            place[:, 0], top_m[:, 0] = place[:, -1], top_m[:, -1] = 1, NO_GROUND_M
            if clutter_from_m is not None:
                first = max(math.ceil(clutter_from_m / step_m), 1)
                top_m[:, first:points] += np.fmax(self._clutter_m[:, first:], 0, dtype=np.float32)
                # The point where land cover begins takes the column of the transmitter itself.
                if edges := self.sampler.clutter_edges(self._rays, clutter_from_m):
                    place[:, 0] = edges.fraction[:, 0] * (points - 1)
                    top_m[:, 0] = np.maximum(edges.surface_m[:, 0], NO_GROUND_M)
            steps = place[0, :points]
            drop_m = (step_m * steps.astype(float)) ** 2 / (2 * self.layout.radius_m)
            slope = top_m[:, :points] - (self._rays.tx_altitude_m + drop_m).astype(np.float32)
            slope /= steps
            self.sampler.kernels.block_tops(place, top_m, slope, starts)
            self._tops[clutter_from_m] = place, top_m
        return self._tops[clutter_from_m]

    def ground_at_m(self, row: Array, place: Array) -> Array:
        """Interpolates the ground of each radial at a position that is counted in steps."""
        point = place.astype(np.intp)
        index = row * self.ground_m.shape[1] + point
        before_m = self.ground_m.take(index)
        return before_m + (self.ground_m.take(index + 1) - before_m) * (place - point)

    def integrals(self, row: Array, place: Array) -> Array:
        """Integrates the ground, and the ground × its place, up to a position in steps.

        Each point stands for half a step on either side.
        """
        point = (place + 0.5).astype(np.intp)
        index, end = row * self.ground_m.shape[1] + point, point + 0.5
        beyond = self.ground_m.take(index) * (end - place)
        total, moment = (sums.take(index) for sums in self.running)
        return np.array([total - beyond, moment - beyond * (end + place) / 2])


def _bridged(ground_m: Array) -> Array | None:
    """Fills the gaps, and gives how many points were missing so far, if any were."""
    missing = np.isnan(ground_m)
    if not missing.any():
        return None
    last_known = missing.shape[1] - 1 - missing[:, ::-1].argmin(axis=1)
    ground_m[:, -1] = ground_m[np.arange(len(ground_m)), last_known]
    bridge_voids(ground_m)
    return missing.cumsum(axis=1, dtype=np.int32)


def _starts(points: int) -> Array:
    """Gives the `starts` of `block_tops`. The column after its end has no ground."""
    return np.cumsum([0, *(points >> np.arange(points.bit_length())), points])


@lru_cache(maxsize=16)
def _columns(points: int, own_points: int, detail: Detail) -> Array:
    """Covers the first n points of a radial with blocks, for each n, from the receiver's end."""
    starts, count = _starts(points), np.arange(points)
    stop, columns, nothing = count, [], starts[-1]
    while stop.any():
        to_rx = own_points + 1 + count - stop
        longest = np.maximum(np.minimum(detail.rx_share * to_rx, detail.tx_share * stop), 1)
        level = np.maximum(np.frexp(np.minimum(longest, stop & -stop))[1] - 1, 0)
        columns.append(np.where(stop > 0, starts[level] + (stop >> level) - 1, nothing))
        stop = np.maximum(stop - (1 << level), 0)
    return np.array([*columns, starts[-2] + count - 1])
