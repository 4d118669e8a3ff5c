"""The choice of a propagation model, and what it can take."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback, either
from ..i18n import later, tr
from ..options.groups import group, option, options_of
from ..options.kinds import Choice
from ..options.subjects import Subject
from ..options.values import OptionValues
from ..propagation.calibration.calibration import Calibration
from ..propagation.conditions import Conditions
from ..propagation.geometry import Geometry
from ..propagation.itu_data.climate_maps import mapped_options
from ..propagation.loss import Loss
from ..propagation.mechanisms import terminals
from ..propagation.model import Model
from ..propagation.models import MODELS, models_using
from ..sites.site import Site
from ..tables.table import Table
from ..terrain.batch import ProfileBatch
from ..terrain.cover import Cover
from ..terrain.paths import Paths
from .calibration import CALIBRATION, open_calibration

MODEL = Choice(
    "Propagation model",
    "How the loss of a path is worked out from its profile.",
    "p530-p526",
    choices=tuple((model.name, f"{model.label} ({model.name})") for model in MODELS.values()),
)
GASES_MATTER_MHZ = 10_000
_NOUNS = {
    "freq_mhz": later("a frequency in MHz"),
    "height_m": later("an antenna height in metres"),
    "time_percent": later("a time percentage"),
    "location_percent": later("a location percentage"),
    "n0": later("a refractivity"),
}


@dataclass(frozen=True)
class ModelOptions:
    """Chooses a propagation model, and sets its conditions."""

    subject = Subject.PROPAGATION

    model: str = option(MODEL)
    conditions: Conditions = group(Conditions)
    calibration: str | None = option(CALIBRATION)


@dataclass(frozen=True)
class PathValues:
    """What a study has worked out for a batch of paths."""

    values: Array | Sequence[Array]  # for each path, or such a row for each band
    geometry: Geometry
    warnings: Mapping[str, Array] = field(default_factory=dict)


@dataclass(frozen=True)
class Propagation:
    """A model under given conditions."""

    model: Model
    conditions: Conditions
    calibration: Calibration | None = None

    @classmethod
    def without_loss(cls, conditions: Conditions) -> Propagation:
        """Serves a study that needs only the Earth's radius, and sets no limits."""
        return cls(replace(MODELS["free-space"], needs_fine_radials=True), conditions)

    @property
    def uses_zones(self) -> bool:
        return "sea" in self.model.uses

    @property
    def counts_gases(self) -> bool:
        return self.conditions.gases or self.model.has_gases

    @property
    def uses_land_classes(self) -> bool:
        return bool(self.calibration and self.calibration.trend.classes_db)

    def with_land_classes(self, paths: Paths, cover: Cover) -> Paths:
        """Reads the land-cover class at both ends of the paths, if the calibration needs it."""
        if not self.uses_land_classes:
            return paths
        lon, lat, _ = paths.points(np.ones(1))
        at_tx = cover.class_at(np.atleast_1d(paths.tx_lon), np.atleast_1d(paths.tx_lat))
        at_rx = cover.class_at(lon[:, 0], lat[:, 0])
        return replace(paths, tx_land_class=paths.each(at_tx), rx_land_class=at_rx)

    @cached_property
    def _as_measured(self) -> Conditions:
        return (
            self.calibration.as_measured(self.conditions) if self.calibration else self.conditions
        )

    def predict(self, paths: Paths, batches: Iterable[ProfileBatch]) -> tuple[Geometry, Loss]:
        """Gives each path's geometry and loss, with the calibration if there is one."""
        is_twice = self._as_measured != self.conditions
        batches = list(batches) if is_twice else batches
        geometry, loss = self.model.predict(paths, batches, self.conditions)
        if not self.calibration:
            return geometry, loss
        fitted = self.model.predict(paths, batches, self._as_measured)[1] if is_twice else loss
        found = self.calibration.correction(paths, fitted.total_db, self._as_measured)
        parts_db = {"calibration_db": found.added_db, "standard_error_db": found.standard_error_db}
        return geometry, replace(
            loss,
            total_db=loss.total_db + found.added_db,
            parts_db={**loss.parts_db, **parts_db},
            warnings={**loss.warnings, **found.warnings},
        )

    def site_problem(self, site: Site) -> str:
        """Says why the model cannot take a site. It is empty if it can."""
        values = {"height_m": site.height_m}
        if site.role == "transmitter":
            values["freq_mhz"] = site.freq_mhz
        for name, value in values.items():
            if cause := self._outside(name, value):
                return tr("has {name} {cause}", name=name, cause=cause)
        return ""

    def require(self, key: str, quantity: str, value: float) -> None:
        """Refuses a value of the option `key` that is outside the model's range for a quantity."""
        if cause := self._outside(quantity, value):
            raise InputError(tr("{key} is {cause}", key=key, cause=cause))

    def require_ends(self, freq_mhz: float, tx_height_m: float, rx_height_m: float) -> None:
        """Refuses a frequency or an antenna height that is outside the model's range."""
        self.require("FREQ_MHZ", "freq_mhz", freq_mhz)
        self.require("TX_HEIGHT_M", "height_m", tx_height_m)
        self.require("RX_HEIGHT_M", "height_m", rx_height_m)

    def _outside(self, quantity: str, value: float) -> str:
        """Says why the model cannot take a value, and which models can. It is empty if it can."""
        span = getattr(self.model.validity, quantity)
        if span.holds(value):
            return ""
        able = [
            name
            for name in models_using(quantity) or MODELS
            if getattr(MODELS[name].validity, quantity).holds(value)
        ]
        remedy = (
            tr("Change it, or set MODEL to {models}.", models=either(able))
            if able
            else tr("Change it.")
        )
        return tr(
            "{value:g}, but the model {model} takes {quantity} of {span}. {remedy}",
            value=value,
            model=self.model.name,
            quantity=tr(_NOUNS[quantity]),
            span=span,
            remedy=remedy,
        )


def choose_propagation(
    name: str, conditions: Conditions, values: OptionValues, feedback: Feedback
) -> Propagation:
    """Refuses conditions that a model cannot take, opens its data, and says what it ignores."""
    model = MODELS[name]
    propagation = Propagation(
        model, conditions, open_calibration(name, conditions, values, feedback)
    )
    propagation.require("TIME_PERCENT", "time_percent", conditions.time_percent)
    propagation.require("LOCATION_PERCENT", "location_percent", conditions.location_percent)
    propagation.require("N0", "n0", conditions.n0)
    if source := model.open_data(conditions):
        feedback.info(source)
    reasons = {**terminals.ignored_options(conditions), **model.ignored_options(conditions)}
    for changed in values.changed():
        if changed.name == "itu_data" and mapped_options(conditions.itu_data) & {*values.by_name}:
            continue  # The climate of links comes from there, whatever their model.
        users = models_using(changed.name)
        if users and name not in users:
            feedback.warn(_unused(name, changed.key, users))
        elif reason := reasons.get(changed.name):
            feedback.warn(
                tr(
                    "The model {name} ignores {key} {reason}.",
                    name=name,
                    key=changed.key,
                    reason=reason,
                )
            )
    is_covered = values.by_name.get("download") == "terrain-and-cover"
    if is_covered and "land_cover" not in model.uses and not propagation.uses_land_classes:
        feedback.warn(
            tr(
                "The model {name} ignores the downloaded land cover in its loss. Models that use "
                "it: {items}.",
                name=name,
                items=", ".join(models_using("land_cover")),
            )
        )
    return propagation


def assumed_place(name: str, latitude_deg: float, longitude_deg: float | None) -> str:
    """Words the warning for a path without a place, under a model that maps the climate."""
    return tr(
        "The model {name} takes the climate at latitude {lat:g}°, longitude {lon:g}°. Set "
        "LATITUDE_DEG and LONGITUDE_DEG to your own place.",
        name=name,
        lat=latitude_deg,
        lon=longitude_deg or 0,
    )


def _unused(name: str, key: str, users: Sequence[str]) -> str:
    if key == "SEA":
        return tr(
            "The model {name} ignores SEA, except that it covers the sea bed. Models with a loss "
            "over sea: {items}.",
            name=name,
            items=", ".join(users),
        )
    return tr(
        "The model {name} ignores {key} in its loss. Models that use it: {items}.",
        name=name,
        key=key,
        items=", ".join(users),
    )


def with_lrp_conditions(
    propagation: Propagation, table: Table, values: OptionValues, feedback: Feedback
) -> Propagation:
    """Takes Longley-Rice's conditions from SPLAT!'s .lrp file, where no option is set."""
    if propagation.model.name != "itm":
        return propagation
    typed = set(values.by_name) - values.unset
    if "ground" in typed:
        typed |= {"permittivity", "conductivity_s_m"}
    stated = [each for each in options_of(Conditions) if each.name in table.conditions]
    try:
        taken = {o.name: o.checked(table.conditions[o.name]) for o in stated if o.name not in typed}
    except InputError as error:
        raise InputError(
            tr("In the .lrp file of {table}, {error}", table=table, error=error)
        ) from None
    if taken:
        listed = ", ".join(f"{name.upper()} {value}" for name, value in taken.items())
        feedback.info(tr("From the .lrp file: {items}.", items=listed))
    if kept := [each.key for each in stated if each.name in typed]:
        feedback.info(tr("Your own values replace the .lrp file's {keys}.", keys=", ".join(kept)))
    return replace(propagation, conditions=replace(propagation.conditions, **taken))


def warn_of_gases(propagation: Propagation, sites: Iterable[Site], feedback: Feedback) -> None:
    """Warns if the air absorbs at a site's frequency, and the loss leaves that out."""
    if not propagation.counts_gases and any(site.freq_mhz > GASES_MATTER_MHZ for site in sites):
        feedback.warn(
            tr("Above 10 GHz the air absorbs, which this loss leaves out. Set GASES to add it.")
        )
