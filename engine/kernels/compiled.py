"""The kernels in numba; see `plain` for what each does.

They take eight points of a path at a time. The last eight overlap those before, so a profile must
have at least ten points; shorter ones are few, and go to the twins.

numba's cache watches only this file: touch it after a change to `lanes`.
"""

from __future__ import annotations

from typing import Any, Callable

import numba
import numpy as np

from ..arrays import Array
from . import lanes, plain
from .lanes import WIDTH, counting, if_greater, load, splat

NAME = "numba"
BATCH_POINTS = 400_000
_FEWEST_POINTS = WIDTH + 2


def _kernel(function: Callable[..., Any]) -> Callable[..., Any]:
    try:
        return numba.njit(function, nogil=True, error_model="numpy", cache=True)
    except RuntimeError:  # no folder that the cache may be written to
        return numba.njit(function, nogil=True, error_model="numpy")


_inline = numba.njit(inline="always")


@_inline
def _position(tracks: Array, axis: int, p: int, t: Any, limit: float) -> Any:
    """Horner's rule. The five terms that every track has are written out."""
    value = splat(tracks[axis, p, tracks.shape[2] - 1])
    for k in range(tracks.shape[2] - 2, 3, -1):
        value = value * t + tracks[axis, p, k]
    value = (value * t + tracks[axis, p, 3]) * t + tracks[axis, p, 2]
    value = (value * t + tracks[axis, p, 1]) * t + tracks[axis, p, 0]
    value = if_greater(value, 0.0, value, 0.0)
    return if_greater(limit, value, value, limit)


@_kernel
def _beside_void(window: Array, col: float, row: float, rule: int) -> float:
    if np.isnan(window[int(row + 0.5), int(col + 0.5)]):
        return np.nan
    total = weights = 0.0
    for below in range(2):
        for beside in range(2):
            value = window[int(row) + below, int(col) + beside]
            weight = (col % 1 if beside else 1 - col % 1) * (row % 1 if below else 1 - row % 1)
            if not np.isnan(value):
                total += value * weight
                weights += weight
            elif (
                rule == plain.BILINEAR
                and weight > plain.NEGLIGIBLE_WEIGHT
                and not np.signbit(value)
            ):
                return np.nan
    return total / weights


@_kernel
def _sample(window: Array, tracks: Array, fraction: Array, rule: int, out: Array) -> None:
    height, width = window.shape
    points = len(fraction)
    cols, rows = np.empty(points), np.empty(points)
    for p in range(len(out)):
        for start in range(0, points, WIDTH):
            i = min(start, points - WIDTH)
            lanes.store(cols, i, _position(tracks, 0, p, load(fraction, i), width - 1.000001))
            lanes.store(rows, i, _position(tracks, 1, p, load(fraction, i), height - 1.000001))
        if rule == plain.NEAREST:
            for i in range(points):
                out[p, i] = window[np.uint64(rows[i] + 0.5), np.uint64(cols[i] + 0.5)]
            continue
        sums = splat(0.0)
        for start in range(0, points, WIDTH):
            i = min(start, points - WIDTH)
            col, row = load(cols, i), load(rows, i)
            left, top = lanes.floor(col), lanes.floor(row)
            corner = top * width + left
            upper, upper_right = lanes.neighbours(window, 0, corner)
            lower, lower_right = lanes.neighbours(window, width, corner)
            upper = upper + (upper_right - upper) * (col - left)
            lower = lower + (lower_right - lower) * (col - left)
            value = upper + (lower - upper) * (row - top)
            lanes.store(out, p * points + i, value)
            sums = sums + value
        if np.isnan(lanes.total(sums)):
            for i in range(points):
                if np.isnan(out[p, i]):
                    out[p, i] = _beside_void(window, cols[i], rows[i], rule)


def sample(window: Array, tracks: Array, fraction: Array, rule: int) -> Array:
    if len(fraction) < _FEWEST_POINTS:
        return plain.sample(window, tracks, fraction, rule)
    out = np.empty((tracks.shape[1], len(fraction)))
    _sample(window, tracks, fraction, rule, out)
    return out


@_inline
def _winner(best: Any, at: Any) -> tuple[float, int]:
    peak = lanes.greatest(best)
    return peak, int(-lanes.greatest(if_greater(peak, best, -np.inf, 0.0 - at)))


@_kernel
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
    points, inner = len(fraction), len(fraction) - 2
    for p in range(len(tx_m)):
        first = second = third = splat(-np.inf)
        at_first = at_second = at_third = splat(1.0)
        base, bulge = tx_m[p], bulge_m[p]
        slope = rx_m[p] - base - bulge
        for start in range(0, inner, WIDTH):
            i = min(start, inner - WIDTH)
            t, here = load(fraction, i + 1), counting(i + 1)
            excess = load(height_m, p * points + i + 1) - ((bulge * t + slope) * t + base)
            value = excess * load(weights, i)
            first, at_first = (
                if_greater(value, first, value, first),
                if_greater(value, first, here, at_first),
            )
            value = excess * load(weights, inner + i)
            second, at_second = (
                if_greater(value, second, value, second),
                if_greater(value, second, here, at_second),
            )
            value = excess * load(weights, 2 * inner + i)
            third, at_third = (
                if_greater(value, third, value, third),
                if_greater(value, third, here, at_third),
            )
        peak[0, p], index[0, p] = _winner(first, at_first)
        peak[1, p], index[1, p] = _winner(second, at_second)
        peak[2, p], index[2, p] = _winner(third, at_third)


def peaks(
    height_m: Array, fraction: Array, tx_m: Array, rx_m: Array, bulge_m: Array, weights: Array
) -> tuple[Array, Array]:
    if len(fraction) < _FEWEST_POINTS:
        return plain.peaks(height_m, fraction, tx_m, rx_m, bulge_m, weights)
    peak, index = np.empty((3, len(tx_m))), np.empty((3, len(tx_m)), np.intp)
    _peaks(height_m, fraction, tx_m, rx_m, bulge_m, weights, peak, index)
    return peak, index


@_inline
def _only(here: Any, first: int, last: int, value: Any, otherwise: float) -> Any:
    return if_greater(first, here, otherwise, if_greater(here, last, otherwise, value))


@_kernel
def _greatest_between(
    height_m: Array, fraction: Array, slope_m: Array, first: Array, last: Array, out: Array
) -> None:
    points = len(fraction)
    for p in range(len(out)):
        best = splat(-np.inf)
        for start in range(first[p], last[p] + 1, WIDTH):
            i = min(start, points - WIDTH)
            value = load(height_m, p * points + i) - slope_m[p] * load(fraction, i)
            value = _only(counting(i), start, last[p], value, -np.inf)
            best = if_greater(value, best, value, best)
        out[p] = lanes.greatest(best)


def greatest_between(
    height_m: Array, fraction: Array, slope_m: Array, first: Array, last: Array
) -> Array:
    if len(fraction) < _FEWEST_POINTS:
        return plain.greatest_between(height_m, fraction, slope_m, first, last)
    out = np.empty(len(height_m))
    _greatest_between(height_m, fraction, slope_m, first, last, out)
    return out


@_kernel
def _sums_between(height_m: Array, weights: Array, first: Array, last: Array, sums: Array) -> None:
    points = height_m.shape[1]
    for p in range(len(height_m)):
        one = other = splat(0.0)
        for start in range(first[p], last[p] + 1, WIDTH):
            i = min(start, points - WIDTH)
            value = load(height_m, p * points + i)
            if start + WIDTH > last[p]:
                value = _only(counting(i), start, last[p], value, 0.0)
            one, other = one + value * load(weights, i), other + value * load(weights, points + i)
        sums[0, p], sums[1, p] = lanes.total(one), lanes.total(other)


def sums_between(height_m: Array, weights: Array, first: Array, last: Array) -> Array:
    if height_m.shape[1] < _FEWEST_POINTS:
        return plain.sums_between(height_m, weights, first, last)
    sums = np.empty((2, len(height_m)))
    _sums_between(height_m, weights, first, last, sums)
    return sums


@_inline
def _ranked(values: Array, count: int, sign: float, rank: int, guess: float) -> float:
    """The rank-th highest of sign × values, which are padded with NaN to whole vectors.

    Neighbouring paths have nearly the same answer, so it lies a few values from the guess.
    """
    tally = splat(0.0)
    for i in range(0, count, WIDTH):
        tally = tally + if_greater(guess, sign * load(values, i), 1.0, 0.0)
    not_below = count - int(lanes.total(tally))
    # Walk down from the guess a value at a time, or walk down from it in the mirror image.
    mirror, left, bound = 1.0, rank - not_below, guess
    if left <= 0:
        tally = splat(0.0)
        for i in range(0, count, WIDTH):
            tally = tally + if_greater(sign * load(values, i), guess, 1.0, 0.0)
        mirror, left, bound = -1.0, int(lanes.total(tally)) - rank + 1, -guess
    while left > 0:
        best, ties = splat(-np.inf), splat(0.0)
        for i in range(0, count, WIDTH):
            value = mirror * sign * load(values, i)
            value = if_greater(bound, value, value, -np.inf)
            ties = if_greater(value, best, 1.0, if_greater(best, value, ties, ties + 1.0))
            best = if_greater(value, best, value, best)
        bound = lanes.greatest(best)
        left -= int(lanes.total(if_greater(bound, best, 0.0, ties)))
    return mirror * bound


@_kernel
def _decile_ranges(height_m: Array, start: Array, end: Array, rank: Array, out: Array) -> None:
    points = height_m.shape[1]
    even_m = np.empty(10 * rank.max() + WIDTH)
    high = low = 0.0
    for p in range(len(out)):
        count = 10 * rank[p] - 5
        step, middle = (end[p] - start[p]) / (count - 1), (count - 1) / 2
        moments = sums = splat(0.0)
        for i in range(0, count, WIDTH):
            position = counting(i) * step + start[p]
            before = lanes.floor(if_greater(position, points - 2, points - 2, position))
            near_m, far_m = lanes.neighbours(height_m, p * points, before)
            value = _only(
                counting(i), 0, count - 1, near_m + (far_m - near_m) * (position - before), 0.0
            )
            lanes.store(even_m, i, value)
            moments, sums = moments + value * counting(i - middle), sums + value
        moment = lanes.total(moments) - (even_m[count - 1] - even_m[0]) * middle / 2
        slope, mean = (
            12 * moment / (((count - 1) ** 2 + 2) * (count - 1)),
            lanes.total(sums) / count,
        )
        for i in range(0, count, WIDTH):
            value = load(even_m, i) - (slope * counting(i - middle) + mean)
            lanes.store(even_m, i, _only(counting(i), 0, count - 1, value, np.nan))
        high = _ranked(even_m, count, 1.0, rank[p], high)
        low = _ranked(even_m, count, -1.0, rank[p], low)
        out[p] = high + low


def decile_ranges(height_m: Array, start: Array, end: Array, rank: Array) -> Array:
    out = np.empty(len(height_m))
    _decile_ranges(height_m, start, end, rank, out)
    return out
