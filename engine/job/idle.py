"""Warns of options that the user has set, but that other options leave without effect.

The models and the reader of sites warn of those that only they can know about.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from ..feedback import Feedback
from ..i18n import tr
from ..options.groups import options_of
from ..options.values import OptionValues, is_blank
from ..propagation.models import MODELS
from ..sites.options import POWERS, RadioOptions

_RECEIVING = ("rx_gain_dbi", "rx_loss_db", "rx_vswr", "rx_polarization", "cross_polar_db")
_RADIATING = tuple(option.name for option in (*POWERS, *options_of(RadioOptions, "tx")))
_AIR = ("pressure_hpa", "temperature_c", "vapour_g_m3")
_INTERFERING = ("interference_radius_km", "interference_time_percent")


def warn_of_idle_options(
    study: str, values: OptionValues, given: Mapping[str, object], feedback: Feedback
) -> None:
    """`given` is what the user gave, so a preset's values cause no warning."""
    typed = {o.name: o.key for o in values.changed() if not is_blank(given.get(o.name))}
    for names, reason in _idle(study, values.by_name):
        if keys := [typed.pop(name) for name in names if name in typed]:
            feedback.warn(tr("Not used: {keys}. {reason}", keys=", ".join(keys), reason=reason))


def _idle(study: str, values: Mapping[str, Any]) -> Iterator[tuple[tuple[str, ...], str]]:
    """Yields the names of options that have no effect in this run, with the reason."""
    is_set = {name for name, value in values.items() if value is not None}
    if study == "coverage":
        yield from _idle_for_quantity(values["quantity"], is_set)
    if "rx_amsl_m" in is_set:
        yield ("rx_height_m",), tr("RX_AMSL_M gives the height of the receivers.")
    if "rx_sensitivity_dbm" in is_set:
        yield ("required_snr_db",), tr("RX_SENSITIVITY_DBM gives the sensitivity.")
    if {"permittivity", "conductivity_s_m"} <= is_set:
        yield ("ground",), tr("PERMITTIVITY and CONDUCTIVITY_S_M describe the ground.")
    # A link reports the absorption even where its loss leaves it out.
    if (
        values.get("gases") is False
        and study not in ("links", "profile")
        and not _has_gases(values)
    ):
        yield _AIR, tr("The air's absorption counts only with GASES.")
    if study == "network" and "output_sinr" not in is_set:
        yield _INTERFERING, tr("Interference counts only in OUTPUT_SINR.")
    if study == "network" and "output_uplink" not in is_set:
        yield ("mobile_power_dbm",), tr("The mobile's power counts only in OUTPUT_UPLINK.")
    if study == "siting" and "transmitters" not in is_set:
        yield ("count",), tr("Without TRANSMITTERS, there are no sites to choose from.")
    if study == "siting" and values["criterion"] != "clear":
        yield ("fresnel_fraction",), tr("CRITERION asks for no clearance.")


def _has_gases(values: Mapping[str, Any]) -> bool:
    names = [values["model"]] if isinstance(values["model"], str) else values["model"]
    return any(MODELS[name].has_gases for name in (*names, *(values.get("compare_models") or ())))


def _idle_for_quantity(quantity: str, is_set: set[str]) -> Iterator[tuple[tuple[str, ...], str]]:
    if "threshold" in is_set:
        yield ("rx_sensitivity_dbm",), tr("THRESHOLD gives the least useful level.")
    # A threshold that follows from a sensitivity takes the whole budget, in any quantity.
    has_budget = "rx_sensitivity_dbm" in is_set and "threshold" not in is_set
    if quantity != "rx-power" and not has_budget:
        yield (
            _RECEIVING,
            tr("The receiver's antenna and feeder count only if QUANTITY is the received power."),
        )
    if quantity == "path-loss" and not has_budget:
        yield _RADIATING, tr("QUANTITY is the path loss, which no power or antenna changes.")
    if "rx_polarization" not in is_set:
        yield ("cross_polar_db",), tr("Without RX_POLARIZATION, the polarizations match.")
