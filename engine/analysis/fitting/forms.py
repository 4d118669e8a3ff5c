"""The forms that a trend may take, and their fit by least squares."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.linalg import solve

from ...arrays import Array
from ...propagation.calibration.trend import SHARE_SD, SLOPE_SD_DB, Trend, floored_db
from .places import Places

_FLOORS_DB = np.arange(61.0)
_SHARES = np.linspace(0, 1.5, 16)
_FREE = 1e4  # as a standard deviation
_OFFSET_SD_DB, _CLASS_SD_DB, _MAST_SD_DB = 15.0, 4.0, 5.0
_MAX_CLASSES = 50
_MIN_DECADES = 0.1  # Places at nearly one distance get no slope.
# The first columns of the design. Those of the classes and the masts follow.
TARGET, _OFFSET, _SLOPE, _FLOORS = 0, 1, 2, slice(3, 3 + len(_FLOORS_DB))


class Form(NamedTuple):
    """Which terms of a `Trend` are fitted. A standard deviation restrains one, and 0 omits it."""

    name: str
    offset_sd_db: float = 0.0
    slope_sd_db: float = 0.0
    has_floor: bool = False
    share: float | None = 1.0  # None, if it is fitted
    mast_sd_db: float = 0.0


COMBINED = Form("combined", _OFFSET_SD_DB, SLOPE_SD_DB, True, None, _MAST_SD_DB)
FORMS = (
    Form("offset", _FREE),
    Form("slope", _FREE, _FREE),
    Form("floor", has_floor=True),
    Form("distance", _FREE, _FREE, share=0.0),
    COMBINED,
)


@dataclass(frozen=True)
class Design:
    """The terms of all forms, as the columns of one matrix with a row for each place.

    A fit is a vector of weights, whose product with a row is the error that is left there.
    """

    places: Places

    @cached_property
    def codes(self) -> Array:
        """The land-cover classes that get a loss: the most common ones, if there are several."""
        found = self.places.readings.land_class
        codes, counts = np.unique(found[~np.isnan(found)], return_counts=True)
        return np.sort(codes[np.argsort(-counts)[: _MAX_CLASSES if len(codes) > 1 else 0]])

    @cached_property
    def _classes(self) -> slice:
        return slice(_FLOORS.stop, _FLOORS.stop + len(self.codes))

    @cached_property
    def _decades(self) -> Array:
        return self.places.mean(np.log10(self.places.readings.distance_m / 1000))

    @cached_property
    def _class_shares(self) -> Array:
        found = self.places.readings.land_class
        shares = [self.places.mean(found == code) for code in self.codes]
        return np.reshape(shares, (-1, len(self.places))).T

    def matrix(self) -> Array:
        """Returns the columns. The target is the measured loss beyond free space."""
        places, readings, masts = self.places, self.places.readings, len(self.places.by_mast)
        excess_db = readings.excess_db
        return np.column_stack(
            [
                places.mean(readings.measured_db - readings.free_space_db),
                np.ones(len(places)),
                self._decades - self._decades.mean(),
                *(places.mean(floored_db(excess_db, float(each))) for each in _FLOORS_DB),
                self._class_shares,
                places.mast[:, None] == np.arange(masts if masts > 1 else 0),
            ]
        )

    def fit(self, form: Form, has_cover: bool, gram: Array, variance_db2: float) -> Array:
        """Returns the weights, from the products of the columns and the variance of the errors."""
        sd = np.zeros(len(gram))
        sd[_OFFSET] = form.offset_sd_db
        sd[_SLOPE] = form.slope_sd_db * (np.ptp(self._decades) > _MIN_DECADES)
        sd[self._classes] = _CLASS_SD_DB * has_cover
        sd[self._classes.stop :] = form.mast_sd_db
        free = np.flatnonzero(sd)
        # The linear terms are solved for first, which leaves a search over floor and share.
        solved = np.zeros((len(free), _FLOORS.stop))
        if len(free):
            normal = gram[np.ix_(free, free)] + np.diag(variance_db2 / sd[free] ** 2 + 1e-8)
            solved = solve(normal, gram[free, : _FLOORS.stop])
        left = gram[: _FLOORS.stop, : _FLOORS.stop] - gram[: _FLOORS.stop, free] @ solved
        floor, share = _floor_and_share(form, left / variance_db2)
        weights = np.zeros(len(gram))
        weights[TARGET], weights[_FLOORS.start + floor] = 1, -share
        weights[free] = -solved @ weights[: _FLOORS.stop]
        return weights

    def trend(self, weights: Array) -> tuple[Trend, Array]:
        """Returns a fit as a trend, and the offset of each mast."""
        readings, terms = self.places.readings, -weights
        masts_db = terms[self._classes.stop :]
        masts_db = masts_db if len(masts_db) else np.zeros(1)
        # A class or a mast that was not measured gets the mean of those that were.
        classes_db = terms[self._classes]
        usual_db = (self._class_shares @ classes_db).mean()
        offset_db = terms[_OFFSET] - terms[_SLOPE] * self._decades.mean()
        floor = terms[_FLOORS].argmax()
        trend = Trend(
            float(offset_db + usual_db + masts_db.mean()),
            float(terms[_SLOPE]),
            float(_FLOORS_DB[floor]),
            float(terms[_FLOORS][floor]),
            0.0,
            {int(code): float(db - usual_db) for code, db in zip(self.codes, classes_db) if db},
            (float(readings.distance_m.min()), float(readings.distance_m.max())),
            (float(readings.excess_db.min()), float(readings.excess_db.max())),
            (float(readings.rx_height_m.min()), float(readings.rx_height_m.max())),
        )
        return trend, masts_db - masts_db.mean()


def _floor_and_share(form: Form, gram: Array) -> tuple[int, float]:
    """Takes the means under the likelihood, which are steadier than its peak for few places."""
    shares = (_SHARES if form.share is None else np.array([form.share]))[:, None]
    floors = np.arange(len(_FLOORS_DB) if form.has_floor else 1)
    columns = _FLOORS.start + floors
    cross, own = gram[TARGET, columns], gram[columns, columns]
    misfit = shares**2 * own - 2 * shares * cross + ((shares - 1) / SHARE_SD) ** 2
    likelihood = np.exp((misfit.min() - misfit) / 2)
    likelihood /= likelihood.sum()
    return round(float((likelihood * floors).sum())), float((likelihood * shares).sum())
