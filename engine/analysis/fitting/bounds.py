"""Treats readings at the noise floor as bounds: the Tobit model, by expectation-maximization."""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy.special import log_ndtr, ndtri

from ...arrays import Array, Floats
from .places import Places

_ROUNDS, _SETTLED_DB = 300, 0.002
_USUAL_SCATTER_DB = 3.0  # among the packets of one spot


def _beyond(mean_db: Array, sd_db: Floats, bound_db: Array) -> tuple[Array, Array]:
    """Gives the mean and the variance of a normal variable that is known to exceed a bound."""
    z = (bound_db - mean_db) / sd_db
    hazard = np.exp(-z * z / 2 - log_ndtr(-z)) / np.sqrt(2 * np.pi)
    return mean_db + sd_db * hazard, sd_db**2 * np.clip(1 + z * hazard - hazard**2, 0, 1)


def place_means(places: Places, error_db: Array) -> tuple[Array, Array]:
    """Gives the mean of a value at each place, and the variance of its readings about that.

    Where all readings are bounds, so is the mean.
    """
    at, is_bound = places.of_reading, places.readings.is_bound
    is_heard = places.mean(is_bound) < 1
    lifted, telling = is_bound & is_heard[at], is_heard & (places.counts > 1)
    filled_db, doubt_db2 = error_db.copy(), np.zeros(len(at))
    freedom = (1 - 1 / places.counts[telling]).sum()
    for _ in range(_ROUNDS):
        mean_db, before_db = places.mean(filled_db), filled_db[lifted]
        scatter_db2 = places.mean((filled_db - mean_db[at]) ** 2 + doubt_db2)
        sd_db = np.sqrt((scatter_db2[telling].sum() + _USUAL_SCATTER_DB**2) / (freedom + 1))
        filled_db[lifted], doubt_db2[lifted] = _beyond(mean_db[at[lifted]], sd_db, error_db[lifted])
        if np.abs(filled_db[lifted] - before_db).max(initial=0) < _SETTLED_DB:
            break
    # The more packets stay below the floor, the farther below it their mean must be.
    return mean_db + ~is_heard * sd_db * ndtri(0.5 ** (1 / places.counts)), scatter_db2


def expected(
    value_db: Array, is_bound: Array, predict: Callable[[Array], Array]
) -> tuple[Array, Array]:
    """Replaces the places that are bounds by what a fit expects, and gives the variance of that.

    `predict` fits the values of all places, and returns its own for them.
    """
    filled_db, doubt_db2 = value_db.copy(), np.zeros(len(value_db))
    for _ in range(_ROUNDS if is_bound.any() else 0):
        fitted_db, before_db = predict(filled_db), filled_db[is_bound]
        sd_db = np.sqrt(np.mean((filled_db - fitted_db) ** 2 + doubt_db2)) + 0.01
        filled_db[is_bound], doubt_db2[is_bound] = _beyond(
            fitted_db[is_bound], sd_db, value_db[is_bound]
        )
        if np.abs(filled_db[is_bound] - before_db).max() < _SETTLED_DB:
            break
    return filled_db, doubt_db2
