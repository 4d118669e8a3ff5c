"""Searches along profiles that are never stored, in float32.

They give the places of maxima, which the caller measures in doubles. Where two points are within
about 0.1 mm of each other, they may pick the lesser. numpy, which would gain nothing
by this, scans stored profiles instead.

`windows` are the terrain, which has no voids, and its transpose.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Array
from . import lanes
from .lanes import WIDTH, counting, if_greater, load, splat
from .sampling import blend
from .tools import greater, inline, keep_best, kernel, winner

_F = np.float32


def can_trace(window: Array, fit: Array, intervals: Array) -> bool:
    """float32 must be able to count the cells, and to hold a stride times a point's index."""
    return window.size < 2**24 and intervals.max() < 2**12 and fit.shape[1] == 5


@inline
def _terms(tracks: Array, p: int, axis: int, n: int) -> tuple[Any, ...]:
    """A track as a whole cell, a coarse stride whose multiples are exact, and a small remainder."""
    start, span = tracks[p, axis, 0], tracks[p, axis, 1]
    cell, stride = np.floor(start), _F(span / n)
    stride = (stride * _F(4097)) - (stride * _F(4097) - stride)  # Veltkamp: its first 12 bits
    rest = _F(tracks[p, axis, 2]), _F(tracks[p, axis, 3]), _F(tracks[p, axis, 4])
    return _F(cell), stride, _F(start - cell), _F(span - np.float64(stride) * n), rest


@inline
def _position(terms: Any, i: Any, t: Any) -> tuple[Any, Any]:
    """The cell, and how far into it."""
    cell, stride, c0, c1, (c2, c3, c4) = terms
    coarse, fine = i * stride, (((t * c4 + c3) * t + c2) * t + c1) * t + c0
    whole = lanes.floor(coarse + fine)
    return whole + cell, (coarse - whole) + fine


@kernel
def _heights(
    windows: Any, tracks: Array, p: int, n: int, first: int, last: int, base: Any, work: Any
) -> None:
    """Of path p above a base, from point `first` to at least `last`, into the end of `work`."""
    place, corners, height_m = work
    turned = int(abs(tracks[p, 1, 1]) > abs(tracks[p, 0, 1]))  # so that it runs along the rows
    window = windows[turned]
    width, most = _F(window.shape[1]), _F(window.size - window.shape[1] - 2)
    along, across = _terms(tracks, p, turned, n), _terms(tracks, p, 1 - turned, n)
    here, step, end = counting(_F(first)), _F(1 / n), _F(n)
    for i in range(0, last + 1 - first, WIDTH):
        point = if_greater(end, here, here, end)
        left, right = _position(along, point, point * step)
        top, down = _position(across, point, point * step)
        corner = greater(top * width + left, 0.0)
        lanes.store_whole(corners, i, if_greater(most, corner, corner, most))
        lanes.store(place, 2 * i, right)
        lanes.store(place, 2 * i + WIDTH, down)
        here = here + WIDTH
    for i in range(0, last + 1 - first, WIDTH):
        lanes.store(height_m, i, blend(window, place, corners, i, base))


def _work(intervals: Array) -> tuple[Array, ...]:
    size = intervals.max() + 2 * WIDTH
    return np.empty(2 * size, _F), np.empty(size, np.int32), np.empty(size, _F)


@kernel
def _tabulate(n: int, table: Array) -> None:
    """t, 1/t, 1/(1 − t) and 1/sqrt(t·(1 − t)) of the inner points, and then NaN."""
    for i in range(1, n + WIDTH):
        t = i / n if i < n else np.nan
        table[0, i], table[1, i], table[2, i] = t, 1 / t, 1 / (1 - t)
        table[3, i] = 1 / np.sqrt(t - t * t)


@kernel
def _peaks(
    windows: Any, tracks: Array, intervals: Array, line: Array, work: Any, table: Array, out: Array
) -> None:
    height_m, size = work[2], table.shape[1]
    for p in range(len(intervals)):
        n = intervals[p]
        if p == 0 or n != intervals[p - 1]:
            _tabulate(n, table)
        base, bulge, slope = (
            _F(line[0, p]),
            _F(line[2, p]),
            _F(line[1, p] - line[0, p] - line[2, p]),
        )
        _heights(windows, tracks, p, n, np.intp(1), n - 1, base, work)
        lanes.store(height_m, n - 1, splat(_F(0)))
        first = second = third = splat(_F(-np.inf))
        at_first = at_second = at_third = splat(_F(0.5))
        total = running = splat(0.0)
        for i in range(1, n, WIDTH):
            t, ground = load(table, i), load(height_m, i - 1)
            excess = ground - (t * bulge + slope) * t
            first, at_first = keep_best(excess * load(table, 3 * size + i), t, first, at_first)
            second, at_second = keep_best(excess * load(table, size + i), t, second, at_second)
            third, at_third = keep_best(excess * load(table, 2 * size + i), t, third, at_third)
            total = total + lanes.widened(ground)
            running = running + total
        out[0, p], out[1, p] = winner(first, at_first)[1], winner(second, at_second)[1]
        out[2, p], out[3, p] = winner(third, at_third)[1], lanes.total(total)
        # The sum of the running sums weighs each vector by its distance from the end.
        after = counting(1 + (n + WIDTH - 2) // WIDTH * WIDTH)
        out[4, p] = lanes.total(total * after - running * WIDTH)


def find_peaks(windows: Any, tracks: Array, intervals: Array, *line: Array) -> tuple[Array, Array]:
    """The indices of the three `peaks`, and the `moments` of the inner points."""
    out, table = np.empty((5, len(intervals))), np.empty((4, intervals.max() + WIDTH), _F)
    _peaks(windows, tracks, intervals, np.array(line), _work(intervals), table, out)
    bases_m = (intervals - 1) * line[0].astype(_F).astype(float)
    return np.rint(out[:3] * intervals), out[3:] + np.array([bases_m, bases_m * intervals / 2])


@kernel
def _tops(
    windows: Any, tracks: Array, intervals: Array, line: Array, work: Any, table: Array, out: Array
) -> None:
    height_m, size = work[2], table.shape[1]
    for p in range(len(intervals)):
        n, first, last = intervals[p], int(line[3, p]), int(line[4, p])
        if p == 0 or n != intervals[p - 1]:
            _tabulate(n, table)
        if first == last:
            out[0, p] = out[1, p] = out[2, p] = out[3, p] = first / n
            continue
        base, slope, tilt = _F(line[0, p]), _F(line[1, p] - line[0, p]), _F(line[2, p])
        _heights(windows, tracks, p, n, first, last, base, work)
        lanes.store(height_m, last + 1 - first, splat(_F(np.nan)))
        over = from_tx = from_rx = tilted = splat(_F(-np.inf))
        at_over = at_tx = at_rx = at_tilted = splat(_F(0.5))
        for i in range(first, last + 1, WIDTH):
            t, ground = load(table, i), load(height_m, i - first)
            excess = ground - t * slope
            over, at_over = keep_best(excess, t, over, at_over)
            from_tx, at_tx = keep_best(excess * load(table, size + i), t, from_tx, at_tx)
            from_rx, at_rx = keep_best(excess * load(table, 2 * size + i), t, from_rx, at_rx)
            tilted, at_tilted = keep_best(ground - t * tilt, t, tilted, at_tilted)
        out[0, p], out[1, p] = winner(over, at_over)[1], winner(from_tx, at_tx)[1]
        out[2, p], out[3, p] = winner(from_rx, at_rx)[1], winner(tilted, at_tilted)[1]


def find_tops(windows: Any, tracks: Array, intervals: Array, *line: Array) -> Array:
    """The indices of the four `tops_between`."""
    out, table = np.empty((4, len(intervals))), np.empty((4, intervals.max() + WIDTH), _F)
    _tops(windows, tracks, intervals, np.array(line), _work(intervals), table, out)
    return np.rint(out * intervals)
