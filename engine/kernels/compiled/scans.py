"""Scans of whole profiles.

The last eight points overlap those before, so a profile must have at least ten. Shorter ones are
few, and go to the twins.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from .. import plain
from . import lanes
from .lanes import WIDTH, counting, if_greater, load, splat
from .tools import greater, inline, keep_best, kernel, only, winner

_FEWEST_POINTS = WIDTH + 2


@kernel
def _peaks(
    height_m: Array,
    fraction: Array,
    tx_m: Array,
    rx_m: Array,
    bulge_m: Array,
    weights: Array,
    peak: Array,
    at: Array,
) -> None:
    points, inner = len(fraction), len(fraction) - 2
    for p in range(len(tx_m)):
        first = second = third = splat(-np.inf)
        at_first = at_second = at_third = splat(0.5)
        base, bulge = tx_m[p], bulge_m[p]
        slope = rx_m[p] - base - bulge
        for start in range(0, inner, WIDTH):
            i = min(start, inner - WIDTH)
            t = load(fraction, i + 1)
            excess = load(height_m, p * points + i + 1) - ((bulge * t + slope) * t + base)
            first, at_first = keep_best(excess * load(weights, i), t, first, at_first)
            second, at_second = keep_best(excess * load(weights, inner + i), t, second, at_second)
            third, at_third = keep_best(excess * load(weights, 2 * inner + i), t, third, at_third)
        peak[0, p], at[0, p] = winner(first, at_first)
        peak[1, p], at[1, p] = winner(second, at_second)
        peak[2, p], at[2, p] = winner(third, at_third)


def peaks(
    height_m: Array, fraction: Array, tx_m: Array, rx_m: Array, bulge_m: Array, weights: Array
) -> tuple[Array, Array]:
    if len(fraction) < _FEWEST_POINTS:
        return plain.peaks(height_m, fraction, tx_m, rx_m, bulge_m, weights)
    peak, at = np.empty((2, 3, len(tx_m)))
    _peaks(height_m, fraction, tx_m, rx_m, bulge_m, weights, peak, at)
    return peak, at


@kernel
def _tops_between(
    height_m: Array,
    fraction: Array,
    weights: Array,
    tx_m: Array,
    rx_m: Array,
    tilt_m: Array,
    first: Array,
    last: Array,
    tops: Array,
) -> None:
    points, inner = len(fraction), len(fraction) - 2
    for p in range(len(tx_m)):
        over = from_tx = from_rx = tilted = splat(-np.inf)
        base, slope, tilt, low, high = tx_m[p], rx_m[p] - tx_m[p], tilt_m[p], first[p], last[p]
        for start in range(low, high + 1, WIDTH):
            i = min(start, points - 1 - WIDTH)
            t, ground = load(fraction, i), load(height_m, p * points + i)
            if start + WIDTH > high:
                ground = only(counting(i), start, high, ground, -np.inf)
            excess = ground - (slope * t + base)
            over, tilted = greater(excess, over), greater(ground - tilt * t, tilted)
            from_tx = greater(excess * load(weights, i - 1), from_tx)
            from_rx = greater(excess * load(weights, inner + i - 1), from_rx)
        tops[0, p], tops[1, p] = lanes.greatest(over), lanes.greatest(from_tx)
        tops[2, p], tops[3, p] = lanes.greatest(from_rx), lanes.greatest(tilted)


def tops_between(
    height_m: Array,
    fraction: Array,
    tx_m: Array,
    rx_m: Array,
    tilt_m: Array,
    first: Array,
    last: Array,
) -> Array:
    if len(fraction) < _FEWEST_POINTS:
        return plain.tops_between(height_m, fraction, tx_m, rx_m, tilt_m, first, last)
    t, tops = fraction[1:-1], np.empty((4, len(tx_m)))
    _tops_between(
        height_m, fraction, 1 / np.array([t, 1 - t]), tx_m, rx_m, tilt_m, first, last, tops
    )
    return tops


@kernel
def _sums_between(height_m: Array, weights: Array, first: Array, last: Array, sums: Array) -> None:
    points = height_m.shape[1]
    for p in range(len(height_m)):
        one = other = splat(0.0)
        for start in range(first[p], last[p] + 1, WIDTH):
            i = min(start, points - WIDTH)
            value = load(height_m, p * points + i)
            if start + WIDTH > last[p]:
                value = only(counting(i), start, last[p], value, 0.0)
            one, other = one + value * load(weights, i), other + value * load(weights, points + i)
        sums[0, p], sums[1, p] = lanes.total(one), lanes.total(other)


def sums_between(height_m: Array, weights: Array, first: Array, last: Array) -> Array:
    if height_m.shape[1] < _FEWEST_POINTS:
        return plain.sums_between(height_m, weights, first, last)
    sums = np.empty((2, len(height_m)))
    _sums_between(height_m, weights, first, last, sums)
    return sums


@kernel
def _moments(height_m: Array, first: Array, last: Array, sums: Array) -> None:
    points = height_m.shape[1]
    for p in range(len(height_m)):
        # The sum of the running sums weighs each vector by its distance from the end.
        total = running = splat(0.0)
        start = first[p]
        while start + WIDTH <= last[p]:
            total = total + load(height_m, p * points + start)
            running = running + total
            start += WIDTH
        i = min(start, points - WIDTH)
        rest = only(counting(i), start, last[p], load(height_m, p * points + i), 0.0)
        sums[0, p] = lanes.total(total + rest)
        sums[1, p] = lanes.total(total * counting(start) - running * WIDTH + rest * counting(i))


def moments(height_m: Array, first: Array, last: Array) -> Array:
    if height_m.shape[1] < _FEWEST_POINTS:
        return plain.moments(height_m, first, last)
    sums = np.empty((2, len(height_m)))
    _moments(height_m, first, last, sums)
    return sums


@inline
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


@kernel
def _decile_ranges(
    height_m: Array, row: Array, start: Array, end: Array, rank: Array, out: Array
) -> None:
    points = height_m.shape[1]
    even_m, befores = np.empty(10 * rank.max() + WIDTH), np.empty(WIDTH, np.int32)
    high = low = 0.0
    for p in range(len(out)):
        count = 10 * rank[p] - 5
        step, middle = (end[p] - start[p]) / (count - 1), (count - 1) / 2
        moments = sums = splat(0.0)
        for i in range(0, count, WIDTH):
            position = counting(i) * step + start[p]
            before = lanes.floor(if_greater(position, points - 2, points - 2, position))
            lanes.store_whole(befores, 0, before)
            near_m, far_m = lanes.neighbours(height_m, row[p] * points, befores, 0, position)
            value = only(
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
            lanes.store(even_m, i, only(counting(i), 0, count - 1, value, np.nan))
        high = _ranked(even_m, count, 1.0, rank[p], high)
        low = _ranked(even_m, count, -1.0, rank[p], low)
        out[p] = high + low


def decile_ranges(height_m: Array, row: Array, start: Array, end: Array, rank: Array) -> Array:
    out = np.empty(len(row))
    _decile_ranges(height_m, row, start, end, rank, out)
    return out
