"""Reads rasters along paths."""

from __future__ import annotations

import numpy as np
from numpy.polynomial.polynomial import polyval, polyvander

from ...arrays import Array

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
    value = blend(cells.take(corner), cells[1:].take(corner), col)
    lower = blend(cells[width:].take(corner), cells[width + 1 :].take(corner), col)
    value = blend(value, lower, row)
    missing = np.isnan(value)
    if missing.any():
        value[missing] = _beside_void(
            cells, width, corner[missing], col[missing], row[missing], rule
        )
    return value


def blend(start: Array, end: Array, share: Array) -> Array:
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


def sample(window: Array, fit: Array, x: Array, y: Array, fraction: Array, rule: int) -> Array:
    """`lookup` at the same fractions of rays from the origin to (x, y).

    fit[axis, i, j] multiplies x**i · y**j; axis 0 gives the column, and axis 1 the row.
    """
    powers = fraction ** np.arange(fit.shape[1])[:, None]
    # Not matmul: the BLAS behind it would start threads of its own.
    col, row = (np.einsum("kp,ki->pi", axis, powers) for axis in _tracks(fit, x, y))
    return lookup(window, col, row, rule).astype(np.float64, copy=False)


def sample_each(window: Array, fit: Array, x: Array, y: Array, fraction: Array, rule: int) -> Array:
    """The same, with a row of fractions for each ray."""
    col, row = (polyval(fraction.T.copy(), axis, tensor=False) for axis in _tracks(fit, x, y))
    return np.ascontiguousarray(lookup(window, col, row, rule).T, np.float64)


def _tracks(fit: Array, x: Array, y: Array) -> Array:
    """[axis, k, ray] multiplies fraction**k."""
    terms = fit.shape[1]
    x_powers, y_powers = (polyvander(axis, terms - 1).T for axis in (x, y))
    tracks = np.zeros((2, terms, len(x)))
    for i in range(terms):
        tracks[:, i:] += fit[:, i, : terms - i, None] * (x_powers[i] * y_powers[: terms - i])
    return tracks
