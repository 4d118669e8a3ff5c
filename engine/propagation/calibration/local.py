"""The part of a calibration that holds near the measurements: the kriged errors of its trend."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array, runs

_PAIRS = 50_000  # of points and places at a time, so that they stay in the cache


@dataclass(frozen=True)
class Variogram:
    """Nested spherical models. The rest of the variance is the nugget, which no two share.

    Unlike an exponential model, it reaches zero: beyond its range a measurement has no effect.
    """

    ranges_m: tuple[float, ...]
    shares: tuple[float, ...]  # of the variance

    def correlation(self, apart_m: Array) -> Array:
        """Gives the correlation between the errors of two places."""
        found = np.zeros_like(apart_m)
        for range_m, share in zip(self.ranges_m, self.shares):
            found += share * spherical(apart_m / range_m)
        return found

    def known_share(self, apart_m: Array) -> Array:
        """Says how much a place tells of a point: 1 on top of it, and 0 beyond the ranges."""
        return (self.correlation(apart_m) / sum(self.shares)) ** 2


def spherical(lag: Array) -> Array:
    """Gives the correlation at a distance, which is in units of the range."""
    lag = np.minimum(lag, 1)
    return (1 - lag) ** 2 * (1 + lag / 2)


def kriged(
    variogram: Variogram, places: Array, east_m: Array, north_m: Array
) -> tuple[Array, Array]:
    """Gives the local correction in dB at points, and how far the nearest place is, up to range.

    `places` has a row for each: metres east, metres north, and its weight in dB (dual kriging).
    """
    range_m = max(variogram.ranges_m)
    side_m = range_m / 2
    local_db, nearest_m = np.zeros(len(east_m)), np.full(len(east_m), range_m)
    if not len(places):
        return local_db, nearest_m
    low_m, high_m = places[:, :2].min(axis=0) - range_m, places[:, :2].max(axis=0) + range_m
    inside = np.flatnonzero(
        (east_m > low_m[0]) & (east_m < high_m[0]) & (north_m > low_m[1]) & (north_m < high_m[1])
    )
    # The points of one square share the search for the places within range.
    col, row = (east_m[inside] - low_m[0]) // side_m, (north_m[inside] - low_m[1]) // side_m
    square = col + row * (1 + (high_m[0] - low_m[0]) // side_m)
    order = np.argsort(square)
    for run in runs(square[order]):
        first, members = order[run.start], inside[order[run]]
        centre_m = low_m + side_m * (np.array([col[first], row[first]]) + 0.5)
        gap_m = np.maximum(np.abs(places[:, :2] - centre_m) - side_m / 2, 0)
        near = places[np.hypot(*gap_m.T) < range_m]
        if not len(near):
            continue
        x, y = (near[:, :2] - centre_m).T.astype(np.float32)
        for some in np.array_split(members, 1 + len(members) * len(near) // _PAIRS):
            across = (east_m[some, None] - centre_m[0]).astype(np.float32) - x
            up = (north_m[some, None] - centre_m[1]).astype(np.float32) - y
            apart_m = np.sqrt(across * across + up * up)
            local_db[some] = np.einsum("ij,j->i", variogram.correlation(apart_m), near[:, 2])
            nearest_m[some] = apart_m.min(axis=1, initial=range_m)
    return local_db, nearest_m
