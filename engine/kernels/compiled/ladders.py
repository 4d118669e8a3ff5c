"""Scans of the ladders that stand for long profiles."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Array
from ..plain.ladders import NO_GROUND_M, Ladders
from . import lanes
from .lanes import WIDTH, counting, load, splat
from .tools import greater, inline, keep_best, kernel, only, winner


@kernel
def _pyramids(height_m: Array, eye_m: Array, levels: Array, place: Array, top_m: Array) -> None:
    slope = np.empty(height_m.shape[1] + 1)
    for r in range(len(height_m)):
        count = height_m.shape[1]
        for i in range(1, count):
            slope[i] = (height_m[r, i] - eye_m[i]) / i
            place[r, WIDTH + i], top_m[r, WIDTH + i] = i, height_m[r, i]
        slope[0], place[r, WIDTH], top_m[r, WIDTH] = -np.inf, 1, NO_GROUND_M
        for level in range(len(levels)):
            here = levels[level]
            place[r, here - WIDTH : here], top_m[r, here - WIDTH : here] = 1, NO_GROUND_M
            if level:
                below, slope[count] = levels[level - 1], -np.inf
                count = (count + 1) // 2
                for i in range(count):
                    best = 2 * i + (slope[2 * i + 1] > slope[2 * i])
                    slope[i] = slope[best]
                    place[r, here + i], top_m[r, here + i] = (
                        place[r, below + best],
                        top_m[r, below + best],
                    )


def pyramids(height_m: Array, eye_m: Array, levels: Array) -> tuple[Array, Array]:
    place, top_m = np.empty((2, len(height_m), levels[-1] + WIDTH))
    _pyramids(height_m, eye_m, levels, place, top_m)
    return place, top_m


@inline
def _own_rung(tail_m: Array, p: int, intervals: int, rung: int) -> tuple[Any, Any]:
    """The fractions and heights of path p. Rung −1 is the last before the receiver."""
    t = greater(counting(intervals + rung * WIDTH), 1.0) * (1 / intervals)
    return t, load(tail_m, (p + 1) * tail_m.shape[1] - 1 + rung * WIDTH)


@kernel
def _ladder_peaks(
    place: Array,
    top_m: Array,
    rungs: Array,
    row: Array,
    intervals: Array,
    step: Array,
    tail_m: Array,
    tx_m: Array,
    rx_m: Array,
    bulge_m: Array,
    out: Array,
) -> None:
    width, own = place.shape[1], tail_m.shape[1] - 2
    for p in range(len(row)):
        first = second = third = splat(-np.inf)
        at_first = at_second = at_third = splat(0.5)
        n, base, bulge = intervals[p], tx_m[p], bulge_m[p]
        slope = rx_m[p] - base - bulge
        for rung in range(-own // WIDTH, rungs.shape[1]):
            start = rungs[np.uintp(max(n - own, 0)), np.uintp(max(rung, 0))]
            if rung < 0:
                t, ground = _own_rung(tail_m, p, n, rung)
            elif start:
                start += row[p] * width
                t, ground = load(place, start) * step[p], load(top_m, start)
            else:
                break
            excess = ground - ((bulge * t + slope) * t + base)
            ratio = excess / (t - t * t)
            square = ratio * greater(excess, 0.0 - excess)  # signed; it spares a root
            first, at_first = keep_best(square, t, first, at_first)
            second, at_second = keep_best(ratio - ratio * t, t, second, at_second)
            third, at_third = keep_best(ratio * t, t, third, at_third)
        best, out[3, p] = winner(first, at_first)
        out[0, p] = np.copysign(np.sqrt(abs(best)), best)
        out[1, p], out[4, p] = winner(second, at_second)
        out[2, p], out[5, p] = winner(third, at_third)


def ladder_peaks(ladders: Ladders, tx_m: Array, rx_m: Array, bulge_m: Array) -> tuple[Array, Array]:
    out = np.empty((6, len(tx_m)))
    _ladder_peaks(*ladders, tx_m, rx_m, bulge_m, out)
    return out[:3], out[3:]


@kernel
def _ladder_tops(
    place: Array,
    top_m: Array,
    rungs: Array,
    row: Array,
    intervals: Array,
    step: Array,
    tail_m: Array,
    tx_m: Array,
    rx_m: Array,
    tilt_m: Array,
    first_at: Array,
    last_at: Array,
    out: Array,
) -> None:
    width, own = place.shape[1], tail_m.shape[1] - 2
    for p in range(len(row)):
        over = from_tx = from_rx = tilted = splat(NO_GROUND_M)
        n, base, low, high = intervals[p], tx_m[p], first_at[p], last_at[p]
        slope, tilt = rx_m[p] - base, tilt_m[p]
        for rung in range(-own // WIDTH if high * n > n - own - 1 else 0, rungs.shape[1]):
            start = rungs[np.uintp(max(n - own, 0)), np.uintp(max(rung, 0))]
            if rung < 0:
                t, ground = _own_rung(tail_m, p, n, rung)
            elif start:
                nearest, furthest = np.uintp(start), np.uintp(start + WIDTH - 1)
                r = np.uintp(row[p])
                if place[r, nearest] * step[p] > high or place[r, furthest] * step[p] < low:
                    continue
                start += row[p] * width
                t, ground = load(place, start) * step[p], load(top_m, start)
            else:
                break
            ground = only(t, low, high, ground, NO_GROUND_M)
            excess = ground - (slope * t + base)
            ratio = excess / (t - t * t)
            over, tilted = greater(excess, over), greater(ground - tilt * t, tilted)
            from_tx, from_rx = greater(ratio - ratio * t, from_tx), greater(ratio * t, from_rx)
        out[0, p], out[1, p] = lanes.greatest(over), lanes.greatest(from_tx)
        out[2, p], out[3, p] = lanes.greatest(from_rx), lanes.greatest(tilted)


def ladder_tops(
    ladders: Ladders, tx_m: Array, rx_m: Array, tilt_m: Array, first_at: Array, last_at: Array
) -> Array:
    out = np.empty((4, len(tx_m)))
    _ladder_tops(*ladders, tx_m, rx_m, tilt_m, first_at, last_at, out)
    return out


@kernel
def _running_sums(height_m: Array, out: Array) -> None:
    for r in range(len(height_m)):
        total = moment = 0.0
        for i in range(height_m.shape[1]):
            total, moment = total + height_m[r, i], moment + height_m[r, i] * i
            out[r, i, 0], out[r, i, 1] = total, moment


def running_sums(height_m: Array) -> Array:
    out = np.empty((*height_m.shape, 2))
    _running_sums(height_m, out)
    return out


@kernel
def _integrals(
    height_m: Array, running: Array, row: Array, start: Array, stop: Array, out: Array
) -> None:
    for p in range(len(row)):
        total = moment = 0.0
        for place in (start[p], stop[p]):
            r, point = np.uintp(row[p]), np.uintp(int(place + 0.5))
            beyond = height_m[r, point] * (point + 0.5 - place)
            total = running[r, point, 0] - beyond - total
            moment = running[r, point, 1] - beyond * (point + 0.5 + place) / 2 - moment
        out[0, p], out[1, p] = total, moment


def integrals(height_m: Array, running: Array, row: Array, start: Array, stop: Array) -> Array:
    out = np.empty((2, len(row)))
    _integrals(height_m, running, row, start, stop, out)
    return out
