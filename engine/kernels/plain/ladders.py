"""Ladders: the few points that stand for a long profile, found among those of a shared radial.

Level L of a radial's pyramid has one point from each block of 2**L: the one that the transmitter
sees highest, so that no horizon is lost. A rung is eight blocks of a level. A path's ladder starts
with its own points before the receiver, and takes ever coarser rungs back to the transmitter.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from .scans import tops

RUNG = 8
NO_GROUND_M = -1e30  # fills a rung that is short of points


class Ladders(NamedTuple):
    place: Array  # the pyramids, a row for each radial: where each point is, in steps
    top_m: Array  # and its height
    rungs: Array  # for each count of shared points, the columns where the rungs start, then zeros
    row: Array  # of each path
    intervals: Array
    step: Array  # of the radials, as a fraction of each path
    tail_m: Array  # each path's last points; those between the first and last column count

    def points(self) -> tuple[Array, Array]:
        """The fractions and heights, with a row for each path."""
        own, n = self.tail_m.shape[1] - 2, self.intervals[:, None]
        starts = self.rungs[np.maximum(self.intervals - own, 0)]
        starts += self.row[:, None] * self.place.shape[1]
        index = (starts[:, :, None] + np.arange(RUNG)).reshape(len(n), -1)
        own_at = np.maximum(n - own + np.arange(own), 1) * (1 / n)
        return (
            np.hstack([own_at, self.place.take(index) * self.step[:, None]]),
            np.hstack([self.tail_m[:, 1:-1], self.top_m.take(index)]),
        )


def pyramids(height_m: Array, eye_m: Array, levels: Array) -> tuple[Array, Array]:
    """`eye_m` is the height of the transmitter's horizontal at each point.

    `levels` are the columns where each level starts, after a rung of no ground.
    """
    shape = len(height_m), levels[-1] + RUNG
    place, top_m = np.ones(shape), np.full(shape, NO_GROUND_M)
    steps = np.maximum(np.arange(height_m.shape[1]), 1)
    level = np.array(np.broadcast_arrays((height_m - eye_m) / steps, steps, height_m))
    level[0, :, 0], level[2, :, 0] = -np.inf, NO_GROUND_M
    for start in levels:
        count = level.shape[2]
        place[:, start : start + count], top_m[:, start : start + count] = level[1:]
        level, second = level[..., ::2].copy(), level[..., 1::2]
        first = level[..., : count // 2]
        np.copyto(first, second, where=second[0] > first[0])
    return place, top_m


def ladder_peaks(ladders: Ladders, tx_m: Array, rx_m: Array, bulge_m: Array) -> tuple[Array, Array]:
    """The greatest e/sqrt(t·(1 − t)), e/t and e/(1 − t), and their t; see `peaks` for e."""
    t, excess = ladders.points()
    excess -= (bulge_m[:, None] * t + (rx_m - tx_m - bulge_m)[:, None]) * t + tx_m[:, None]
    values = np.array([excess / np.sqrt(t - t * t), excess / t, excess / (1 - t)])
    index, paths = values.argmax(axis=2), np.arange(len(t))
    return values[[[0], [1], [2]], paths, index], t[paths, index]


def ladder_tops(
    ladders: Ladders, tx_m: Array, rx_m: Array, tilt_m: Array, first_at: Array, last_at: Array
) -> Array:
    """`tops_between`, for the points from one fraction to another."""
    t, height_m = ladders.points()
    height_m[(t < first_at[:, None]) | (t > last_at[:, None])] = NO_GROUND_M
    return tops(height_m, t, tx_m, rx_m, tilt_m)


def running_sums(height_m: Array) -> Array:
    """[row, point] holds the sums of height, and of height × index, up to and with that point."""
    return np.stack([height_m, height_m * np.arange(height_m.shape[1])], axis=2).cumsum(axis=1)


def integrals(height_m: Array, running: Array, row: Array, start: Array, stop: Array) -> Array:
    """Of height, and of height × place, between two places. A point spans half a step each way."""
    place = np.array([start, stop])
    point = (place + 0.5).astype(np.intp)
    beyond = height_m[row, point] * (point + 0.5 - place)
    up_to = running[row, point].transpose(2, 0, 1) - [beyond, beyond * (point + 0.5 + place) / 2]
    return up_to[:, 1] - up_to[:, 0]
