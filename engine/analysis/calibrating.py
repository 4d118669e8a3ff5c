"""Turns the links of a drive test into a calibration, and reports how good it is."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..geodesy import Plane
from ..i18n import tr
from ..job.study import Job
from ..links.fields import Row
from ..links.results import Link
from ..outputs.layers import number
from ..propagation.calibration.calibration import Calibration, Mast, conditions_record
from ..propagation.model import correction_db
from ..scene.calibration import cover_record
from ..scene.scene import Scene
from ..sites.site import Site, column_of

if TYPE_CHECKING:
    from .fitting.choice import Fit
    from .fitting.places import Places, Readings

FIELDS: dict[str, type] = {
    "places": int,
    "form": str,
    **dict.fromkeys(
        ("calibrated_rms_db", "calibrated_within_90_percent", "within_90_percent"), float
    ),
}
FORM_FIELDS: dict[str, type] = {"form": str, "held_out_rms_db": float, "chosen": int}
_MIN_PLACES, _MAX_MASTS = 6, 500
_Z90 = 1.6449  # the standard errors on each side of an interval that holds 90 %
_WILD_DB, _WILD_SDS = 45.0, 6.0  # A reading that misses by both is hardly a measurement.


class CannotFit(Exception):
    """The measurements give statistics, but no calibration."""


class Fitted(NamedTuple):
    """A calibration, and what its cross-validation found."""

    calibration: Calibration
    figures: Row
    forms: list[Row]
    held_out_db: Array  # the error of each reading, with its block held out


def _is_bound(point: Site, noise_floor: float | None) -> bool:
    if noise_floor is None or not point.measured:
        return False
    kind, value = point.measured
    return value >= noise_floor if kind == "path_loss" else value <= noise_floor


def check_noise_floor(points: Sequence[Site], noise_floor: float | None) -> None:
    """Refuses a noise floor whose unit is in doubt."""
    measured = [point for point in points if point.measured]
    if noise_floor is None or not measured:
        return
    if len({point.measured[0] for point in measured if point.measured}) > 1:
        raise InputError(
            tr(
                "The measurements are of several quantities, so NOISE_FLOOR has no one unit. Give "
                "them all as one quantity."
            )
        )
    if all(_is_bound(point, noise_floor) for point in measured):
        raise InputError(
            tr(
                "NOISE_FLOOR is {noise_floor:g}, and no measurement is stronger. Give it in the "
                "unit of the measurements; for path loss, as the greatest loss.",
                noise_floor=noise_floor,
            )
        )


@dataclass(frozen=True)
class Survey:
    """The links of the measurements under one model, and their rows of errors."""

    links: Sequence[Link]
    rows: Sequence[Row]
    scene: Scene
    noise_floor: float | None

    @cached_property
    def heard_rows(self) -> list[Row]:
        """The rows that have an error. All arrays are in their order."""
        return [row for row in self.rows if row["error_db"] is not None]

    @cached_property
    def _heard(self) -> list[Link]:
        return [link for link, row in zip(self.links, self.rows) if row["error_db"] is not None]

    @cached_property
    def _error_db(self) -> Array:
        return np.array([row["error_db"] for row in self.heard_rows])

    @cached_property
    def _is_bound(self) -> Array:
        return np.array([_is_bound(link.rx, self.noise_floor) for link in self._heard])

    def _column(self, name: str) -> Array:
        return np.array([link.row[name] or 0.0 for link in self._heard])

    def _within(self, error_db: Array, standard_error_db: Array) -> Array:
        """A bound is outside the 90 % interval only if all that it allows is."""
        return np.where(self._is_bound, error_db, np.abs(error_db)) <= _Z90 * standard_error_db

    def checked(self, feedback: Feedback) -> Row:
        """Logs and returns how the measurements bear out the standard errors of CALIBRATION."""
        if not self.scene.propagation.calibration:
            return {}
        percent = 100 * self._within(self._error_db, self._column("standard_error_db")).mean()
        feedback.info(
            tr(
                "{percent:.0f} % of the measurements lie within the calibration's 90 % interval.",
                percent=percent,
            )
        )
        return {"within_90_percent": number(percent)}

    def fit(self, job: Job) -> Fitted:
        """Fits the model as it is without any correction that this run has, and logs the result."""
        try:
            from .fitting.choice import fit_forms
            from .fitting.places import gather
        except ImportError:
            raise CannotFit(
                tr(
                    "Fitting a calibration needs SciPy. Install the package scipy (on Debian, "
                    "python3-scipy)."
                )
            ) from None
        masts, readings = self._readings()
        places = gather(readings)
        self._check(places, job.feedback)
        planes = [Plane(lon, lat) for lon, lat, _ in masts]
        fit = fit_forms(places, planes, job.feedback.check_cancelled)
        held_out_db = readings.measured_db - readings.model_db - fit.held_out_db
        self._warn_of_wild(held_out_db, job.feedback)
        within = places.mean(self._within(held_out_db, fit.held_out_sd_db))
        figures = {
            "places": len(places),
            "form": fit.chosen.name,
            "calibrated_rms_db": number(fit.held_out_rms_db[fit.chosen]),
            "calibrated_within_90_percent": number(100 * within.mean()),
        }
        forms = [
            {"form": each.name, "held_out_rms_db": number(db), "chosen": int(each == fit.chosen)}
            for each, db in fit.held_out_rms_db.items()
        ]
        _log(figures, forms, len(held_out_db), job.feedback)
        return Fitted(self._calibration(fit, places, masts, job), figures, forms, held_out_db)

    def _readings(self) -> tuple[list[list[float]], Readings]:
        """Returns the longitude, latitude and frequency of each mast, and the readings."""
        from .fitting.places import Readings

        ends = [(link.tx.lon, link.tx.lat, link.tx.freq_mhz) for link in self._heard]
        masts, whose = np.unique(ends, axis=0, return_inverse=True)
        if len(masts) > _MAX_MASTS:
            raise CannotFit(
                tr(
                    "The measurements are of {count:,} transmitters, and a calibration takes up to "
                    "{most:,}. Fit one for each region.",
                    count=len(masts),
                    most=_MAX_MASTS,
                )
            )
        points, whose = [link.rx for link in self._heard], whose.ravel()
        lon, lat, offsets_m = (
            column_of(points, "lon"),
            column_of(points, "lat"),
            np.empty((2, len(points))),
        )
        for n, mast in enumerate(masts):
            offsets_m[:, whose == n] = Plane(*mast[:2]).from_lonlat(
                lon[whose == n], lat[whose == n]
            )
        loss_db = self._column("loss_db")
        added_db = correction_db(self._column("distance_m"), self.scene.propagation.conditions)
        return [[*map(float, mast)] for mast in masts], Readings(
            whose,
            offsets_m[0],
            offsets_m[1],
            self._column("rx_height_m"),
            self._column("free_space_db"),
            loss_db - added_db - self._column("calibration_db"),
            loss_db + self._error_db,
            self._is_bound,
            self.scene.terrain.cover.class_at(lon, lat),
        )

    def _check(self, places: Places, feedback: Feedback) -> None:
        count = int((places.mean(self._is_bound) < 1).sum())
        if count < _MIN_PLACES:
            raise CannotFit(
                tr(
                    "A calibration needs a signal from at least {least} places, {apart_m:g} m "
                    "apart, and these measurements have {count}. Measure at more places.",
                    least=_MIN_PLACES,
                    apart_m=places.radius_m,
                    count=count,
                )
            )
        if self._is_bound.any():
            feedback.info(
                tr(
                    "{count:,} {count:measurement is|measurements are} at the noise floor, and "
                    "{count:counts as a bound|count as bounds}.",
                    count=self._is_bound.sum(),
                )
            )
        elif self.noise_floor is not None:
            feedback.warn(
                tr(
                    "No measurement reaches NOISE_FLOOR, so it changes nothing. Check that it is "
                    "in the unit of the measurements."
                )
            )

    def _warn_of_wild(self, error_db: Array, feedback: Feedback) -> None:
        """A logger's 0 or 255 for no signal passes as a level, and one such can spoil a fit."""
        apart_db = np.abs(error_db - np.median(error_db[~self._is_bound])) * ~self._is_bound
        sd_db = 1.4826 * np.median(apart_db[~self._is_bound])
        if count := int((apart_db > max(_WILD_DB, _WILD_SDS * sd_db)).sum()):
            feedback.warn(
                tr(
                    "{count:,} {count:measurement lies|measurements lie} far from all others, and "
                    'may spoil the fit. The farthest is "{name}", by {db:.0f} dB. Delete any that '
                    "are faults. If they stand for no signal, enter them at NOISE_FLOOR.",
                    count=count,
                    name=self.heard_rows[apart_db.argmax()]["name"],
                    db=apart_db.max(),
                )
            )

    def _calibration(
        self, fit: Fit, places: Places, masts: list[list[float]], job: Job
    ) -> Calibration:
        propagation = self.scene.propagation
        knots = np.column_stack([places.offsets_m, fit.weights_db])
        return Calibration(
            propagation.model.name,
            conditions_record(propagation.conditions),
            cover_record(job.values),
            fit.chosen.name,
            fit.trend,
            fit.variogram,
            [
                Mast(
                    lon,
                    lat,
                    freq_mhz,
                    np.hypot(*places.offsets_m[own].T).max(),
                    offset_db,
                    knots[own] if fit.chosen.has_kriging else knots[:0],
                )
                for (lon, lat, freq_mhz), own, offset_db in zip(masts, places.by_mast, fit.masts_db)
            ],
            fit.spread,
        )


def _log(figures: Row, forms: Sequence[Row], readings: int, feedback: Feedback) -> None:
    feedback.info(
        tr(
            "{readings:,} measurements make {places:,} places. The held-out RMS of each form is:",
            readings=readings,
            places=figures["places"],
        )
    )
    for alone, kriged in zip(forms[::2], forms[1::2]):
        feedback.info(
            tr(
                "{name}: {alone_db:.1f} dB, and with kriging {kriged_db:.1f} dB",
                name=alone["form"],
                alone_db=alone["held_out_rms_db"],
                kriged_db=kriged["held_out_rms_db"],
            )
        )
    feedback.info(
        tr(
            "The calibration is {name}. Held out, its RMS is {rms_db:.1f} dB, and {percent:.0f} % "
            "of the measurements lie within its 90 % interval.",
            name=figures["form"],
            rms_db=figures["calibrated_rms_db"],
            percent=figures["calibrated_within_90_percent"],
        )
    )
