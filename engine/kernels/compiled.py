"""The kernels in numba; see `plain` for what each does."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .jit import kernel, summing_kernel
from .plain import BILINEAR, NEAREST, NEGLIGIBLE_WEIGHT

NAME = "numba"
BATCH_POINTS = 250_000


@kernel
def _beside_void(
    cells: Array, width: int, corner: int, right: float, down: float, rule: int
) -> float:
    if np.isnan(cells[corner + (right >= 0.5) + width * (down >= 0.5)]):
        return np.nan
    total = weights = 0.0
    for below in range(2):
        for beside in range(2):
            value = cells[corner + beside + width * below]
            weight = (right if beside else 1 - right) * (down if below else 1 - down)
            if not np.isnan(value):
                total += value * weight
                weights += weight
            elif rule == BILINEAR and weight > NEGLIGIBLE_WEIGHT and not np.signbit(value):
                return np.nan
    return total / weights


@kernel
def _locate(track: Array, fraction: Array, limit: float, high: Array, out: Array) -> None:
    """Horner's rule. The five terms that every track has are written out to stay in registers."""
    if len(track) > 5:
        high[:] = 0.0
        for k in range(len(track) - 1, 4, -1):
            for i in range(len(fraction)):
                high[i] = high[i] * fraction[i] + track[k]
    c0, c1, c2, c3, c4 = track[0], track[1], track[2], track[3], track[4]
    for i in range(len(fraction)):
        t = fraction[i]
        position = c0 + t * (c1 + t * (c2 + t * (c3 + t * (c4 + t * high[i]))))
        position = position if position > 0.0 else 0.0
        out[i] = position if position < limit else limit


@kernel
def _sample(window: Array, tracks: Array, fraction: Array, rule: int, out: Array) -> None:
    height, width = window.shape
    cells = window.reshape(height * width)
    points = len(fraction)
    col, row, high = np.empty(points), np.empty(points), np.zeros(points)
    corner = np.empty(points, np.uint32)  # unsigned, so that numba adds no test for negatives
    one, stride = np.uint64(1), np.uint64(width)
    shift = 0.5 if rule == NEAREST else 0.0
    for p in range(len(out)):
        # Positions get loops of their own, which become vector instructions; lookups do not.
        _locate(tracks[0, p], fraction, width - 1.000001, high, col)
        _locate(tracks[1, p], fraction, height - 1.000001, high, row)
        for i in range(points):
            corner[i] = np.int32(np.floor(row[i] + shift) * width + np.floor(col[i] + shift))
        if rule == NEAREST:
            for i in range(points):
                out[p, i] = cells[corner[i]]
            continue
        total = 0.0
        for i in range(points):
            at, right = np.uint64(corner[i]), col[i] - np.floor(col[i])
            upper, lower = np.float64(cells[at]), np.float64(cells[at + stride])
            upper += (cells[at + one] - upper) * right
            lower += (cells[at + stride + one] - lower) * right
            value = upper + (lower - upper) * (row[i] - np.floor(row[i]))
            out[p, i] = value
            total += value
        if np.isnan(total):
            for i in range(points):
                if np.isnan(out[p, i]):
                    out[p, i] = _beside_void(cells, width, corner[i], col[i] % 1, row[i] % 1, rule)


def sample(window: Array, tracks: Array, fraction: Array, rule: int) -> Array:
    out = np.empty((tracks.shape[1], len(fraction)))
    _sample(window, tracks, fraction, rule, out)
    return out


@kernel
def _peaks(
    height_m: Array,
    fraction: Array,
    tx_m: Array,
    rx_m: Array,
    bulge_m: Array,
    weights: Array,
    peak: Array,
    index: Array,
) -> None:
    for p in range(len(tx_m)):
        first = second = third = -np.inf
        at_first = at_second = at_third = 0
        start, bulge = tx_m[p], bulge_m[p]
        slope = rx_m[p] - start - bulge
        for i in range(len(fraction) - 2):
            t = fraction[i + 1]
            excess = height_m[p, i + 1] - ((bulge * t + slope) * t + start)
            if excess * weights[0, i] > first:
                first, at_first = excess * weights[0, i], i
            if excess * weights[1, i] > second:
                second, at_second = excess * weights[1, i], i
            if excess * weights[2, i] > third:
                third, at_third = excess * weights[2, i], i
        peak[0, p], peak[1, p], peak[2, p] = first, second, third
        index[0, p], index[1, p], index[2, p] = at_first + 1, at_second + 1, at_third + 1


def peaks(
    height_m: Array, fraction: Array, tx_m: Array, rx_m: Array, bulge_m: Array, weights: Array
) -> tuple[Array, Array]:
    peak, index = np.empty((3, len(tx_m))), np.empty((3, len(tx_m)), np.intp)
    _peaks(height_m, fraction, tx_m, rx_m, bulge_m, weights, peak, index)
    return peak, index


@summing_kernel
def _weighted_sums(height_m: Array, weights: Array, sums: Array) -> None:
    for p in range(len(height_m)):
        first = second = 0.0
        for i in range(height_m.shape[1]):
            first += weights[0, i] * height_m[p, i]
            second += weights[1, i] * height_m[p, i]
        sums[0, p], sums[1, p] = first, second


def weighted_sums(height_m: Array, weights: Array) -> Array:
    sums = np.empty((2, len(height_m)))
    _weighted_sums(height_m, weights, sums)
    return sums
