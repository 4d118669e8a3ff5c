"""The kernels in numpy. Their docstrings also define the numba twins."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

NAME = "numpy"
BATCH_POINTS = 60_000  # a batch and its temporaries should stay in the processor's cache

# Rules for reading between cell centres.
NEAREST = 0  # the value of the cell that the position lies in
BILINEAR = 1  # over the four centres around it; none if a void is among them
OWN_CELL = 2  # the same, but a value wherever the position's own cell has one
# The sign of a NaN tells a cell beyond the rasters from a void. It is just left out of a blend.
BEYOND = np.copysign(np.float32("nan"), np.float32(-1))
NEGLIGIBLE_WEIGHT = 1e-3


def lookup(window: Array, col: Array, row: Array, rule: int) -> Array:
    """Values at positions in a window whose cell centres lie on whole numbers.

    Positions outside it take the values of its rim.
    """
    height, width = window.shape
    cells = window.ravel()
    col = np.clip(col, 0.0, width - 1.000001)
    row = np.clip(row, 0.0, height - 1.000001)
    if rule == NEAREST:
        return cells.take((row + 0.5).astype(np.intp) * width + (col + 0.5).astype(np.intp))
    corner, left = row.astype(np.intp), col.astype(np.intp)
    col -= left
    row -= corner
    corner *= width
    corner += left
    value = _blend(cells.take(corner), cells[1:].take(corner), col)
    lower = _blend(cells[width:].take(corner), cells[width + 1 :].take(corner), col)
    value = _blend(value, lower, row)
    missing = np.isnan(value)
    if missing.any():
        value[missing] = _beside_void(
            cells, width, corner[missing], col[missing], row[missing], rule
        )
    return value


def _blend(start: Array, end: Array, share: Array) -> Array:
    value = np.subtract(end, start, dtype=np.float64)
    value *= share
    value += start
    return value


def _beside_void(
    cells: Array, width: int, corner: Array, right: Array, down: Array, rule: int
) -> Array:
    value = np.full(corner.shape, np.nan)
    has_data = ~np.isnan(cells.take(corner + (right >= 0.5) + width * (down >= 0.5)))
    corner, right, down = corner[has_data], right[has_data], down[has_data]
    around = cells.take(corner + np.array([[0], [1], [width], [width + 1]]))
    weights = np.array(
        [(1 - right) * (1 - down), right * (1 - down), (1 - right) * down, right * down]
    )
    touched = (np.isnan(around) & ~np.signbit(around) & (weights > NEGLIGIBLE_WEIGHT)).any(axis=0)
    weights[np.isnan(around)] = 0
    blend = (np.nan_to_num(around) * weights).sum(axis=0) / weights.sum(axis=0)
    value[has_data] = np.where(touched & (rule == BILINEAR), np.nan, blend)
    return value


def sample(window: Array, tracks: Array, fraction: Array, rule: int) -> Array:
    """`lookup` along paths. tracks[axis, path, k] multiplies fraction**k; axis 0 is the column."""
    powers = fraction ** np.arange(tracks.shape[2])[:, None]
    # Not matmul: the BLAS behind it would start threads of its own.
    col, row = (np.einsum("pk,ki->pi", axis, powers) for axis in tracks)
    return lookup(window, col, row, rule).astype(np.float64, copy=False)


def peaks(
    height_m: Array, fraction: Array, tx_m: Array, rx_m: Array, bulge_m: Array, weights: Array
) -> tuple[Array, Array]:
    """For three rows of weights, the greatest weighted excess of an inner point, and its index.

    The excess at fraction t is height + bulge·t·(1 − t) − the line from tx_m to rx_m.
    The first of equal points wins.
    """
    t = fraction[1:-1]
    excess = np.multiply.outer(bulge_m, t)
    excess += (rx_m - tx_m - bulge_m)[:, None]
    excess *= t
    excess += tx_m[:, None]
    np.subtract(height_m[:, 1:-1], excess, out=excess)
    paths = np.arange(len(tx_m))
    index = np.array([(excess * weight).argmax(axis=1) for weight in weights])
    return excess[paths, index] * np.take_along_axis(weights, index, axis=1), index + 1


def _between(points: int, first: Array, last: Array) -> Array:
    index = np.arange(points)
    return (index >= first[:, None]) & (index <= last[:, None])


def greatest_between(
    height_m: Array, fraction: Array, slope_m: Array, first: Array, last: Array
) -> Array:
    """The greatest of height − slope·fraction over the points from `first` to `last`."""
    tilted_m = height_m - np.multiply.outer(slope_m, fraction)
    return tilted_m.max(axis=1, where=_between(len(fraction), first, last), initial=-np.inf)


def sums_between(height_m: Array, weights: Array, first: Array, last: Array) -> Array:
    """For two rows of weights, the sum of weight × height from point `first` to `last`."""
    points = height_m.shape[1]
    if first.any() or (last < points - 1).any():
        height_m = height_m * _between(points, first, last)
    return np.einsum("wi,pi->wp", weights, height_m)


def decile_ranges(height_m: Array, start: Array, end: Array, rank: Array) -> Array:
    """The spread of the ground about its trend, between two positions counted in points.

    The stretch is resampled at 10·rank − 5 even points. A line is fitted with half weight on the
    first and last. The result is the rank-th highest residual less the rank-th lowest.
    """
    spread_m = np.empty(len(rank))
    points, heights_m = height_m.shape[1], height_m.ravel()
    for each in np.unique(rank):
        paths, count = np.flatnonzero(rank == each), 10 * each - 5
        position = np.multiply.outer((end - start)[paths] / (count - 1), np.arange(count))
        position += start[paths, None]
        before = np.minimum(position.astype(np.intp), points - 2)
        position -= before
        before += paths[:, None] * points
        even_m = _blend(heights_m.take(before), heights_m[1:].take(before), position)
        offset = np.arange(count) - (count - 1) / 2
        moment = (
            np.einsum("pi,i->p", even_m, offset) - (even_m[:, -1] - even_m[:, 0]) * offset[-1] / 2
        )
        even_m -= np.multiply.outer(12 * moment / (((count - 1) ** 2 + 2) * (count - 1)), offset)
        even_m.sort(axis=1)
        spread_m[paths] = even_m[:, -each] - even_m[:, each - 1]
    return spread_m
