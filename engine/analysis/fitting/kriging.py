"""Estimates how the errors of places correlate, and predicts each from the others."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np
from scipy.linalg import cho_factor, cho_solve, inv
from scipy.optimize import minimize
from scipy.spatial.distance import cdist

from ...arrays import Array
from ...propagation.calibration.local import Variogram, spherical
from .places import Places

# A few dozen places cannot tell a range, and a dense survey has errors at all these scales.
_RANGES_M = 3000.0, 750.0, 190.0
_SHARE_SD = 0.5  # of the logarithm of a share's ratio to the nugget
_GROUP, _MAX_GROUPS = 300, 8  # The likelihood is a product over compact groups of places.


def _groups(offsets_m: Array, members: Array) -> Iterator[Array]:
    if len(members) <= _GROUP:
        yield members
        return
    along_m = offsets_m[members, np.ptp(offsets_m[members], axis=0).argmax()]
    for half in np.array_split(members[np.argsort(along_m, kind="stable")], 2):
        yield from _groups(offsets_m, half)


def fit_variogram(
    places: Places, error_db: Array, noise: Array, check: Callable[[], None]
) -> Variogram:
    """Maximizes the likelihood, with a pull toward equal shares.

    `noise` is what each place adds to the nugget, as a share of the variance.
    """
    offsets_m, numbers = places.offsets_m, np.arange(len(places))
    groups = [each for own in places.by_mast for each in _groups(offsets_m, numbers[own])]
    groups = groups[:: 1 + len(places) // (_GROUP * _MAX_GROUPS)]
    lags_m = [cdist(offsets_m[each], offsets_m[each]) for each in groups]
    shapes = [np.array([spherical(lag_m / each) for each in _RANGES_M]) for lag_m in lags_m]
    count = sum(map(len, groups))

    def variogram(logs: Array) -> Variogram:
        return Variogram(_RANGES_M, tuple((np.exp(logs) / (1 + np.exp(logs).sum())).tolist()))

    def misfit(logs: Array) -> float:
        check()
        squares_db2, log_det = 1e-9, 0.0
        for each, shape in zip(groups, shapes):
            correlations = np.tensordot(variogram(logs).shares, shape, 1)
            np.fill_diagonal(correlations, 1 + noise[each])
            factor = cho_factor(correlations, check_finite=False)
            squares_db2 += error_db[each] @ cho_solve(factor, error_db[each], check_finite=False)
            log_det += 2 * np.log(np.diag(factor[0])).sum()
        return count * np.log(squares_db2) + log_det + logs @ logs / _SHARE_SD**2

    bounds = [(-5, 3)] * len(_RANGES_M)
    limits = {"maxfun": 60, "ftol": 1e-5, "eps": 1e-4}
    return variogram(minimize(misfit, np.zeros(len(bounds)), bounds=bounds, options=limits).x)


class HeldOut(NamedTuple):
    """The columns of a design, made ready for a fit and for its cross-validation."""

    gram: Array  # their products, weighted by the inverse of the correlations
    weighted: Array  # the columns times that inverse
    fold_grams: Array  # the products without each fold
    by_fold: Array  # each row, less what the other folds predict of it
    by_place: Array  # each row, less what all the other places predict of it


def hold_out(
    places: Places,
    matrix: Array,
    fold: Array,
    variogram: Variogram | None,
    noise: Array,
    check: Callable[[], None],
) -> HeldOut:
    """Without a variogram, places tell nothing of each other.

    One inverse serves all folds: with P the inverse of the correlations, the errors of kriging a
    fold B from the rest are (P_BB)⁻¹·(P·z)_B.
    """
    weighted, by_fold, by_place = (matrix.copy() if variogram else matrix for _ in range(3))
    for own in places.by_mast:
        if not variogram:
            break
        check()
        correlations = variogram.correlation(cdist(places.offsets_m[own], places.offsets_m[own]))
        np.fill_diagonal(correlations, 1 + noise[own])
        inverse = inv(correlations, overwrite_a=True, check_finite=False)
        weighted[own] = inverse @ matrix[own]
        by_place[own] = weighted[own] / np.diag(inverse)[:, None]
        for number in np.unique(fold[own]):
            out = np.flatnonzero(fold[own] == number)
            factor = cho_factor(inverse[np.ix_(out, out)])
            by_fold[own.start + out] = cho_solve(factor, weighted[own.start + out])
    gram = matrix.T @ weighted
    outs = [fold == number for number in range(fold.max() + 1)]
    fold_grams = np.array([gram - weighted[out].T @ by_fold[out] for out in outs])
    return HeldOut(gram, weighted, fold_grams, by_fold, by_place)


def nearest_m(places: Places, group: Array) -> Array:
    """Gives the distance from each place to the nearest one of its mast in another group."""
    found_m = np.empty(len(places))
    for own in places.by_mast:
        apart_m = cdist(places.offsets_m[own], places.offsets_m[own])
        apart_m[group[own, None] == group[own]] = np.inf
        found_m[own] = apart_m.min(axis=1)
    return found_m
