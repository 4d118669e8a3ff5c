"""Fits every form, chooses one by cross-validation, and finds how far it can be trusted."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import product
from typing import Callable, NamedTuple

import numpy as np
from scipy.special import ndtri, stdtrit

from ...arrays import Array
from ...geodesy import Plane
from ...propagation.calibration.calibration import Spread
from ...propagation.calibration.local import Variogram
from ...propagation.calibration.trend import HEIGHT_SD_DB, Trend, height_decades
from . import bounds
from .forms import COMBINED, FORMS, TARGET, Design, Form
from .kriging import HeldOut, fit_variogram, hold_out, nearest_m
from .places import Places

_CLEARLY = 2.0  # standard errors of the difference
_HARM = 0.05  # Kriging is kept if it adds less than this share to the squared errors.
_LEAST_DB2 = 0.01
_MIN_HEIGHT_DECADES = 0.05


class Candidate(NamedTuple):
    """A form, with or without a loss for each class of land cover, and with or without kriging."""

    form: Form
    has_cover: bool
    has_kriging: bool

    @property
    def name(self) -> str:
        return self.form.name + "+cover" * self.has_cover + "+kriging" * self.has_kriging


@dataclass(frozen=True)
class Fit:
    """The chosen form, fitted to all places."""

    chosen: Candidate
    held_out_rms_db: dict[Candidate, float]  # of one reading, with the same weight for each place
    trend: Trend
    masts_db: Array
    variogram: Variogram
    weights_db: Array  # of each place, for kriging
    spread: Spread
    held_out_db: Array  # what is to be added to the model for each reading, by the other folds
    held_out_sd_db: Array  # the standard error of that


def fit_forms(places: Places, planes: list[Plane], check: Callable[[], None]) -> Fit:
    """`planes` are those of the masts, and `check` raises if the run is cancelled."""
    readings, at = places.readings, places.of_reading
    decades = height_decades(readings.rx_height_m)
    usual_decades = float(places.mean(decades).mean())
    height_db = _height_db(places, decades - usual_decades)
    by_height_db = height_db * (decades - usual_decades)
    readings = replace(readings, measured_db=readings.measured_db - by_height_db)
    design = Design(replace(places, readings=readings))
    matrix, scatter_db2, variance_db2 = _with_bounds(design)
    covers = (False, True) if len(design.codes) else (False,)
    error_db = matrix @ design.fit(COMBINED, covers[-1], matrix.T @ matrix, variance_db2)
    # The mean of a few packets is less sure than that of many.
    noise = _packet_db2(places, scatter_db2) * (1 / places.counts - 1 / places.counts.max())
    noise /= variance_db2
    variogram = fit_variogram(places, error_db, noise, check)
    block, fold = places.folds(planes)
    held = [hold_out(places, matrix, fold, each, noise, check) for each in (None, variogram)]

    def held_out_db(candidate: Candidate) -> Array:
        columns, found_db = held[candidate.has_kriging], np.empty(len(places))
        for number, gram in enumerate(columns.fold_grams):
            check()
            weights = design.fit(candidate.form, candidate.has_cover, gram, variance_db2)
            found_db[fold == number] = columns.by_fold[fold == number] @ weights
        return found_db

    candidates = [Candidate(*each) for each in product(FORMS, covers, (False, True))]
    errors_db = {each: held_out_db(each) for each in candidates}
    squares_db2 = {each: errors_db[each] ** 2 + scatter_db2 for each in candidates}
    chosen = _choose(squares_db2, block)
    columns: HeldOut = held[chosen.has_kriging]
    weights = design.fit(chosen.form, chosen.has_cover, columns.gram, variance_db2)
    trend, masts_db = design.trend(weights)
    trend = replace(
        trend, height_db=height_db, offset_db=trend.offset_db - height_db * usual_decades
    )

    far_db2 = near_db2 = squares_db2[chosen._replace(has_kriging=False)].mean()
    known = variogram.known_share(nearest_m(places, fold))
    if chosen.has_kriging:
        # Holding out blocks tests the middle distances, and holding out single places the nearest.
        found_db2 = np.append(squares_db2[chosen], (columns.by_place @ weights) ** 2 + scatter_db2)
        alone = variogram.known_share(nearest_m(places, np.arange(len(places))))
        near_db2 = _near_db2(found_db2, np.append(known, alone), far_db2, variogram)
    # A variance from few blocks is itself uncertain, so the interval is Student's.
    widening = stdtrit(block.max(), 0.95) / ndtri(0.95)
    near_db, far_db = (float(widening * np.sqrt(max(x, _LEAST_DB2))) for x in (near_db2, far_db2))
    # The usual spread among masts counts as one of them, because one mast alone shows none.
    masts_sd_db = float(np.sqrt((masts_db @ masts_db + COMBINED.mast_sd_db**2) / len(masts_db)))
    held_db = matrix[:, TARGET] - errors_db[chosen] - places.mean(readings.excess_db)
    return Fit(
        chosen,
        {each: float(np.sqrt(found.mean())) for each, found in squares_db2.items()},
        trend,
        masts_db,
        variogram,
        columns.weighted @ weights * chosen.has_kriging,
        Spread(near_db, far_db, masts_sd_db),
        held_db[at] + by_height_db,
        np.sqrt(far_db**2 - (far_db**2 - near_db**2) * known)[at],
    )


def _packet_db2(places: Places, scatter_db2: Array) -> float:
    """Pools the variance of the readings of one place."""
    return float(scatter_db2[places.counts > 1].sum() / max((1 - 1 / places.counts).sum(), 1))


def _height_db(places: Places, decades: Array) -> float:
    """Fits the loss for each tenfold height of the receiver, to what the fullest form leaves.

    It is fitted apart, because a place's mean hides the best evidence: two heights at one spot.
    """
    if np.ptp(decades) < _MIN_HEIGHT_DECADES:
        return 0.0
    design, readings, at = Design(places), places.readings, places.of_reading
    matrix, _, variance_db2 = _with_bounds(design)
    weights = design.fit(COMBINED, True, matrix.T @ matrix, variance_db2)
    trend, _ = design.trend(weights)
    error_db = readings.measured_db - trend.correction_db(
        readings.distance_m, readings.excess_db, readings.rx_height_m, readings.land_class
    )
    error_db -= readings.model_db
    within_db = error_db - places.mean(error_db)[at]
    between = places.mean(decades)
    within = decades - between[at]
    packet_db2 = max(_packet_db2(places, places.mean(within_db**2)), _LEAST_DB2)
    cross = (
        places.mean(within * within_db).sum() / packet_db2
        + between @ (matrix @ weights) / variance_db2
    )
    own = places.mean(within**2).sum() / packet_db2 + between @ between / variance_db2
    return float(cross / (own + HEIGHT_SD_DB**-2))


def _with_bounds(design: Design) -> tuple[Array, Array, float]:
    """Returns the design with expected values for bounds, and two variances.

    One is that of the readings about their place's value, and one that of the places about a fit.
    """
    places, readings, matrix = design.places, design.places.readings, design.matrix()
    mean_db, scatter_db2 = bounds.place_means(places, readings.measured_db - readings.model_db)
    gram, variance_db2 = matrix.T @ matrix, max(mean_db.var(), _LEAST_DB2)

    def predict(target_db: Array) -> Array:
        nonlocal variance_db2
        matrix[:, TARGET] = target_db
        gram[TARGET] = gram[:, TARGET] = target_db @ matrix
        error_db = matrix @ design.fit(COMBINED, True, gram, variance_db2)
        variance_db2 = max(np.mean(error_db**2), _LEAST_DB2)
        return target_db - error_db

    target_db, doubt_db2 = bounds.expected(
        mean_db + places.mean(readings.excess_db), places.mean(readings.is_bound) == 1, predict
    )
    for _ in range(3):  # The variance sets the restraint, which in turn moves the variance.
        predict(target_db)
    return matrix, scatter_db2 + doubt_db2, variance_db2


def _choose(squares_db2: dict[Candidate, Array], block: Array) -> Candidate:
    """Takes the best of the forms that clearly beat the fullest one, or else that one.

    On a few dozen places, the least of many held-out errors is mostly luck. Blocks hide what
    kriging gains right beside a measurement, so it is dropped only where it clearly harms.
    """

    def beats(one: Candidate, other: Candidate, by: float = 0.0) -> bool:
        gains_db2 = np.bincount(block, squares_db2[other] - (1 + by) * squares_db2[one])
        return gains_db2.mean() > _CLEARLY * gains_db2.std(ddof=1) / np.sqrt(len(gains_db2))

    fullest = list(squares_db2)[-1]
    better = [
        each
        for each in squares_db2
        if beats(each, fullest)
        and (each.has_kriging or beats(each, each._replace(has_kriging=True), _HARM))
    ]
    return min(better, key=lambda each: squares_db2[each].mean(), default=fullest)


def _near_db2(found_db2: Array, known: Array, far_db2: float, variogram: Variogram) -> float:
    """Finds the variance at a measured place that makes the held-out errors most likely.

    Where no two places are near each other, the variogram's own value decides.
    """
    ratios = np.linspace(0.02, 1, 50)
    variance_db2 = max(far_db2, _LEAST_DB2) * (1 - (1 - ratios[:, None]) * known)
    misfit = (np.log(variance_db2) + found_db2 / variance_db2).sum(axis=1) / 2
    usual = 1 - sum(variogram.shares) ** 2
    return far_db2 * ratios[np.argmin(misfit + (np.log(ratios / usual) / 0.5) ** 2)]
