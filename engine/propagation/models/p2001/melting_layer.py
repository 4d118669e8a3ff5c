"""How wet snow below the rain height changes a path's attenuation: §C.4, §C.5 and Table C.1."""

from __future__ import annotations

import numpy as np

from ....arrays import Array

MAX_MULTIPLIER = 3.6  # just above the peak of eq. (C.15)
SPREAD_M = 2400.0  # of the rain height, either side of its mean
_SLICE_M, _SLICES = 100.0, 12
# Table C.1, in millionths, from 2,400 m below the mean rain height up to it. It is symmetrical.
_LOWER_HALF = (
    *(555, 802, 1139, 1594, 2196, 2978, 3976, 5227, 6764, 8617, 10808, 13346, 16225),
    *(19419, 22881, 26542, 30312, 34081, 37724, 41110, 44104, 46583, 48439, 49589, 49978),
)
_PROBABILITY = np.array([*_LOWER_HALF, *_LOWER_HALF[-2::-1], 0]) / 1e6
_BINS = len(_PROBABILITY) - 1
_AT_OR_ABOVE = np.cumsum(_PROBABILITY[::-1])[::-1]


def _multiplier(depth: Array) -> Array:
    """Gives Γ of eq. (C.15), at a depth below the rain height that is counted in slices."""
    depth_m = _SLICE_M * np.minimum(np.maximum(depth, 0), _SLICES).astype(np.float32)
    wet = 4 * (1 - np.exp(depth_m / -70)) ** 2
    melted = (1 - np.exp(-((depth_m / 600) ** 2))) ** 2
    return np.where(depth > _SLICES, 1, wet / (1 + melted * (wet - 1)))


_WHOLE_SLICES = np.append(
    0, np.cumsum(_multiplier(np.arange(_SLICES) + 0.5), dtype=float)
)  # eq. (C.20)


def _sum_down_to(edge: Array) -> Array:
    """Sums the multipliers of the whole slices above an edge. Rain below the layer counts as 1."""
    in_layer = _WHOLE_SLICES.take(edge.astype(np.intp), mode="clip")
    return in_layer + np.maximum(edge - _SLICES, 0)  # eq. (C.26)


def multipliers(rain_height_m: Array, low_m: Array, high_m: Array) -> tuple[Array, Array]:
    """Gives the arrays G and P of §C.2, with a column for each path.

    The rows are the rain heights at which a path meets the melting layer, and then all higher
    ones together.
    """
    deepest = (rain_height_m - SPREAD_M - low_m) / _SLICE_M  # of the low end, in the first bin
    climb = (high_m - low_m) / _SLICE_M
    first = np.clip(np.floor(-deepest) + 1, 0, _BINS).astype(np.intp)
    count = np.minimum(np.ceil(_SLICES + climb - deepest), _BINS) - first
    bins = first + np.arange(max(int(count.max()), 0) + 1)[:, None]
    probability = _PROBABILITY.take(bins, mode="clip")
    probability[-1] = _AT_OR_ABOVE.take(bins[-1], mode="clip")

    low = deepest + bins
    high = low - climb
    # The slices of both ends are crossed only in part. They may be the same slice.
    above_low = np.maximum(np.floor(low), high)
    below_high = np.minimum(np.floor(high) + 1, above_low)
    at_low = _multiplier((low + above_low) / 2)  # eq. (C.17), (C.21)
    total = (low - above_low) * at_low + _sum_down_to(above_low) - _sum_down_to(below_high)
    total += (below_high - high) * _multiplier((below_high + high) / 2)  # eq. (C.22)
    return np.where(climb > 1e-6, total / np.maximum(climb, 1e-6), at_low), probability
