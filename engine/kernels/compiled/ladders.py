"""Scans of the ladders that stand for long profiles."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ..plain.ladders import NO_GROUND_M, Ladders
from . import lanes
from .lanes import WIDTH, counting, if_greater, load, splat
from .tools import greater, kernel, only, winner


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


@kernel
def _scan(
    place: Array,
    top_m: Array,
    rungs: Array,
    row: Array,
    intervals: Array,
    step: Array,
    tail_m: Array,
    line: Array,
    between: bool,
    out: Array,
) -> None:
    """`line` has a row for each argument of `ladder_peaks`, or `between`, of `ladder_tops`."""
    width, own = place.shape[1], tail_m.shape[1] - 2
    points = np.empty((2, own + WIDTH * rungs.shape[1]))
    heights = points.shape[1]
    for p in range(len(row)):
        n, count = intervals[p], own
        for i in range(0, own, WIDTH):
            lanes.store(points, i, greater(counting(n - own + i), 1.0) * (1 / n))
            lanes.store(points, heights + i, load(tail_m, p * (own + 2) + 1 + i))
        for rung in range(rungs.shape[1]):
            start = rungs[max(n - own, 0), rung]
            if start == 0:
                break
            lanes.store(points, count, load(place, row[p] * width + start) * step[p])
            lanes.store(points, heights + count, load(top_m, row[p] * width + start))
            count += WIDTH
        first = second = third = fourth = splat(-np.inf)
        base = line[0, p]
        if between:
            slope, tilt, low, high = line[1, p] - base, line[2, p], line[3, p], line[4, p]
            for i in range(0, count, WIDTH):
                t = load(points, i)
                ground = only(t, low, high, load(points, heights + i), NO_GROUND_M)
                excess = ground - (slope * t + base)
                ratio = excess / (t - t * t)
                first, fourth = greater(excess, first), greater(ground - tilt * t, fourth)
                second, third = greater(ratio - ratio * t, second), greater(ratio * t, third)
            out[0, p], out[1, p] = lanes.greatest(first), lanes.greatest(second)
            out[2, p], out[3, p] = lanes.greatest(third), lanes.greatest(fourth)
            continue
        at_first = at_second = at_third = splat(0.5)
        bulge = line[2, p]
        slope = line[1, p] - base - bulge
        for i in range(0, count, WIDTH):
            t = load(points, i)
            excess = load(points, heights + i) - ((bulge * t + slope) * t + base)
            ratio = excess / (t - t * t)
            value = ratio * greater(excess, 0.0 - excess)  # the signed square spares a root
            first, at_first = greater(value, first), if_greater(value, first, t, at_first)
            value = ratio - ratio * t
            second, at_second = greater(value, second), if_greater(value, second, t, at_second)
            value = ratio * t
            third, at_third = greater(value, third), if_greater(value, third, t, at_third)
        square, out[3, p] = winner(first, at_first)
        out[0, p] = np.copysign(np.sqrt(abs(square)), square)
        out[1, p], out[4, p] = winner(second, at_second)
        out[2, p], out[5, p] = winner(third, at_third)


def ladder_peaks(ladders: Ladders, *line: Array) -> tuple[Array, Array]:
    out = np.empty((6, len(ladders.row)))
    _scan(*ladders, np.array(line), False, out)
    return out[:3], out[3:]


def ladder_tops(ladders: Ladders, *line: Array) -> Array:
    out = np.empty((4, len(ladders.row)))
    _scan(*ladders, np.array(line), True, out)
    return out
