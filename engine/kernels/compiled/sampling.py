"""Reads rasters along paths."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Array
from .. import plain
from . import lanes
from .lanes import WIDTH, if_greater, load, splat
from .tools import greater, inline, kernel

_BLOCK = 512  # points


@kernel
def _beside_void(window: Array, corner: int, right: float, down: float, rule: int) -> float:
    width = window.shape[1]
    if np.isnan(window.flat[corner + (right >= 0.5) + width * (down >= 0.5)]):
        return np.nan
    total = weights = 0.0
    for below in range(2):
        for beside in range(2):
            value = window.flat[corner + beside + width * below]
            weight = (right if beside else 1 - right) * (down if below else 1 - down)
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


@inline
def _inside(position: Any, cells: int) -> Any:
    position = greater(position, 0.0)
    return if_greater(cells - 1.000001, position, position, cells - 1.000001)


@inline
def _stays_inside(track: Array, p: int, axis: int, cells: int) -> bool:
    """For sure, from fraction 0 to 1."""
    start, end, bend = track[p, axis, 0], track[p, axis, 0] + track[p, axis, 1], 0.001
    for k in range(2, track.shape[2]):
        bend += abs(track[p, axis, k])
    return min(start, end) > bend and max(start, end) < cells - 1 - bend


@inline
def _note(place: Array, corners: Array, i: int, col: Any, row: Any, width: int) -> None:
    """Keeps the cell of each position, and how far into it the position lies."""
    left, top = lanes.floor(col), lanes.floor(row)
    lanes.store(place, 2 * i, col - left)
    lanes.store(place, 2 * i + WIDTH, row - top)
    lanes.store_whole(corners, i, top * width + left)


@inline
def blend(window: Array, place: Array, corners: Array, i: int, base: Any) -> Any:
    """The height above a base, in the precision of `place`."""
    right = load(place, 2 * i)
    upper, upper_right = lanes.neighbours(window, 0, corners, i, right)
    lower, lower_right = lanes.neighbours(window, window.shape[1], corners, i, right)
    upper = (upper - base) + (upper_right - upper) * right
    lower = (lower - base) + (lower_right - lower) * right
    return upper + (lower - upper) * load(place, 2 * i + WIDTH)


@kernel
def _one_by_one(window: Array, place: Array, corners: Array, rule: int, out: Array) -> None:
    """What `blend` cannot do: the nearest cell, and positions beside voids."""
    width = window.shape[1]
    for i in range(len(out)):
        lane = 2 * i - i % WIDTH
        right, down = place[lane], place[lane + WIDTH]
        if rule == plain.NEAREST:
            out[i] = window.flat[corners[i] + (right >= 0.5) + width * (down >= 0.5)]
        elif np.isnan(out[i]):
            out[i] = _beside_void(window, corners[i], right, down, rule)


@kernel
def tracks_of(fit: Array, x: Array, y: Array) -> Array:
    """[ray, axis, k] multiplies fraction**k."""
    terms = fit.shape[1]
    tracks = np.zeros((len(x), 2, terms))
    for p in range(len(x)):
        x_power = 1.0
        for i in range(terms):
            power = x_power
            for j in range(terms - i):
                tracks[p, 0, i + j] += fit[0, i, j] * power
                tracks[p, 1, i + j] += fit[1, i, j] * power
                power *= y[p]
            x_power *= x[p]
    return tracks


@kernel
def _sample(
    window: Array, tracks: Array, fraction: Array, points: int, rule: int, out: Array
) -> None:
    """Each path's cells are found a turn ahead, and fetched while the path before is blended."""
    (rays, _, terms), (height, width), size = tracks.shape, window.shape, len(fraction)
    place, corners = np.empty(4 * size), np.zeros(2 * size, np.int32)
    for p in range(rays + 1):
        ahead, now = p % 2 * size, (p + 1) % 2 * size
        if p < rays:
            # Horner's rule. The five terms that every track has are written out.
            c0, c1, c2, c3, c4 = (
                tracks[p, 0, 0],
                tracks[p, 0, 1],
                tracks[p, 0, 2],
                tracks[p, 0, 3],
                tracks[p, 0, 4],
            )
            r0, r1, r2, r3, r4 = (
                tracks[p, 1, 0],
                tracks[p, 1, 1],
                tracks[p, 1, 2],
                tracks[p, 1, 3],
                tracks[p, 1, 4],
            )
            is_safe = _stays_inside(tracks, p, 0, width) and _stays_inside(tracks, p, 1, height)
            for i in range(0, points, WIDTH):
                t, col, row = load(fraction, i), splat(c4), splat(r4)
                if terms > 5:
                    col = row = splat(0.0)
                    for k in range(terms - 1, 3, -1):
                        col = col * t + tracks[p, 0, np.uintp(k)]
                        row = row * t + tracks[p, 1, np.uintp(k)]
                col = (((col * t + c3) * t + c2) * t + c1) * t + c0
                row = (((row * t + r3) * t + r2) * t + r1) * t + r0
                if not is_safe:
                    col, row = _inside(col, width), _inside(row, height)
                _note(place, corners, ahead + i, col, row, width)
        if p:
            sums, at = splat(0.0), (p - 1) * points
            for i in range(0, points, WIDTH):
                for lane in range(0, WIDTH, 2):
                    lanes.prefetch(window, width, corners, ahead + i + lane)
                value = blend(window, place, corners, now + i, 0.0)
                lanes.store(out, at + i, value)
                sums = sums + value
            if rule == plain.NEAREST or np.isnan(lanes.total(sums)):
                _one_by_one(window, place[2 * now :], corners[now:], rule, out[at : at + points])


def sample(window: Array, fit: Array, x: Array, y: Array, fraction: Array, rule: int) -> Array:
    points = len(fraction)
    out = np.empty(len(x) * points + WIDTH)
    _sample(
        window,
        tracks_of(fit, x, y),
        np.append(fraction, np.zeros(-points % WIDTH)),
        points,
        rule,
        out,
    )
    return out[:-WIDTH].reshape(-1, points)


@kernel
def _sample_each(
    window: Array, fit: Array, x: Array, y: Array, fraction: Array, rule: int, out: Array
) -> None:
    terms, points, (height, width) = fit.shape[1], fraction.shape[1], window.shape
    rays = max(_BLOCK // points, 1)
    size = rays * points + WIDTH
    plane, place, corners = np.empty((2, size)), np.empty(2 * size), np.empty(size, np.int32)
    for first in range(0, len(x), rays):
        count = 0
        for p in range(first, min(first + rays, len(x))):
            for i in range(points):
                plane[0, np.uintp(count)], plane[1, np.uintp(count)] = (
                    x[p] * fraction[p, i],
                    y[p] * fraction[p, i],
                )
                count += 1
        lanes.store(plane, count, splat(0.0))
        lanes.store(plane, size + count, splat(0.0))
        for i in range(0, count, WIDTH):
            # Horner's rule in y inside Horner's rule in x.
            east, north = load(plane, i), load(plane, size + i)
            col = row = splat(0.0)
            for done in range(terms):
                k = np.uintp(terms - 1 - done)
                of_col, of_row = splat(fit[0, k, done]), splat(fit[1, k, done])
                for j in range(done - 1, -1, -1):
                    of_col = of_col * north + fit[0, k, np.uintp(j)]
                    of_row = of_row * north + fit[1, k, np.uintp(j)]
                col, row = col * east + of_col, row * east + of_row
            _note(place, corners, i, _inside(col, width), _inside(row, height), width)
        sums, at = splat(0.0), first * points
        for i in range(0, count, WIDTH):
            value = blend(window, place, corners, i, 0.0)
            lanes.store(out, at + i, value)
            sums = sums + value
        if rule == plain.NEAREST or np.isnan(lanes.total(sums)):
            _one_by_one(window, place, corners, rule, out[at : at + count])


def sample_each(window: Array, fit: Array, x: Array, y: Array, fraction: Array, rule: int) -> Array:
    out = np.empty(fraction.size + WIDTH)
    _sample_each(window, fit, x, y, fraction, rule, out)
    return out[:-WIDTH].reshape(fraction.shape)
