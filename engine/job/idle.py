"""Warns of options that the user has set, but that other options leave without effect.

The models and the reader of sites warn of those that only they can know about.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..feedback import Feedback
from ..i18n import later, tr
from ..options.groups import options_of
from ..options.values import DefaultNumber, OptionValues, is_blank
from ..propagation.itu_data.climate_maps import mapped_options
from ..propagation.models import MODELS
from ..sites.options import POWERS, RadioOptions

_RECEIVING = (
    *(o.name for o in options_of(RadioOptions, "rx")),
    "rx_polarization",
    "cross_polar_db",
)
_RADIATING = tuple(option.name for option in (*POWERS, *options_of(RadioOptions, "tx")))
_AIR = ("pressure_hpa", "temperature_c", "vapour_g_m3")
_INTERFERING = ("interference_radius_km", "interference_time_percent")
_NOISE = ("bandwidth_mhz", "rx_noise_figure_db")
_UPLINK = ("mobile_power_dbm", "rx_sensitivity_dbm")
_MULTIPATH = ("geoclimatic_log_k", "dn75")
_ONLY_FOR_POWER = later(
    "The receiver's antenna and feeder count only if QUANTITY is the received power."
)

Idle = Iterator[tuple[tuple[str, ...], str]]  # the names of options with no effect, and the reason


def warn_of_idle_options(
    study: str, values: OptionValues, given: Mapping[str, object], feedback: Feedback
) -> None:
    """`given` is what the user gave, so a preset's values cause no warning."""
    typed = {o.name: o.key for o in values.changed() if not is_blank(given.get(o.name))}
    for names, reason in _idle(study, values.by_name):
        _warn([typed.pop(name) for name in names if name in typed], reason, feedback)


def warn_of_idle_receiver(values: OptionValues, reason: str, feedback: Feedback) -> None:
    """Serves a study that learns only from its tables that no received power is needed."""
    _warn([each.key for each in values.changed() if each.name in _RECEIVING], reason, feedback)


def warn_of_idle_noise(
    values: OptionValues, rows: Sequence[Mapping[str, Any]], feedback: Feedback
) -> None:
    """Takes the rows of links, because the sites' columns may give what the options lack."""
    typed = {
        option.name: option.key
        for option in values.changed()
        if not isinstance(values.by_name[option.name], DefaultNumber)
    }
    if values.by_name["rx_sensitivity_dbm"] is not None:
        typed.pop("required_snr_db", None)  # That has its own warning.
    if all(row["noise_dbm"] is None for row in rows):
        _warn(
            [typed[name] for name in (*_NOISE, "required_snr_db") if name in typed],
            tr("The noise needs both BANDWIDTH_MHZ and RX_NOISE_FIGURE_DB, or their columns."),
            feedback,
        )


def _warn(keys: Sequence[str], reason: str, feedback: Feedback) -> None:
    if keys:
        feedback.warn(tr("Not used: {keys}. {reason}", keys=", ".join(keys), reason=reason))


def _idle(study: str, values: Mapping[str, Any]) -> Idle:
    is_set = {name for name, value in values.items() if value is not None}
    if study == "coverage":
        yield from _idle_for_quantity(values["quantity"], is_set)
    if study == "network":
        yield from _idle_for_network(values["quantity"], is_set)
    if "rx_amsl_m" in is_set:
        yield ("rx_height_m", "rx_height_above"), tr("RX_AMSL_M gives the height of the receivers.")
    if "rx_sensitivity_dbm" in is_set:
        noise = _NOISE if study == "radar" else ()  # A link reports its noise all the same.
        yield ("required_snr_db", *noise), tr("RX_SENSITIVITY_DBM gives the sensitivity.")
    if {"permittivity", "conductivity_s_m"} <= is_set:
        yield ("ground",), tr("PERMITTIVITY and CONDUCTIVITY_S_M describe the ground.")
    if "clutter_heights" not in is_set:
        yield ("clutter_unit",), tr("CLUTTER_HEIGHTS is empty.")
    lacking = set(_MULTIPATH) - is_set
    if len(lacking) == 1 and not lacking <= mapped_options(values["itu_data"]):
        yield _MULTIPATH, tr("Multipath fading needs both GEOCLIMATIC_LOG_K and DN75.")
    # A link reports the absorption even where its loss leaves it out.
    if (
        values.get("gases") is False
        and study not in ("links", "profile")
        and not _has_gases(values)
    ):
        yield _AIR, tr("The air's absorption counts only with GASES.")
    if study == "siting" and "transmitters" not in is_set:
        yield ("count",), tr("Without TRANSMITTERS, there are no sites to choose from.")
    if study == "siting" and values["criterion"] != "clear":
        yield ("fresnel_fraction",), tr("CRITERION asks for no clearance.")


def _idle_for_network(quantity: str, is_set: set[str]) -> Idle:
    if "output_sinr" not in is_set:
        yield (*_INTERFERING, *_NOISE), tr("Noise and interference count only in OUTPUT_SINR.")
    if "output_uplink" not in is_set:
        yield _UPLINK, tr("The way back from the mobile counts only in OUTPUT_UPLINK.")
    if quantity != "rx-power" and not is_set & {"output_sinr", "output_uplink"}:
        yield _RECEIVING, tr(_ONLY_FOR_POWER)


def _has_gases(values: Mapping[str, Any]) -> bool:
    names = [values["model"]] if isinstance(values["model"], str) else values["model"]
    return any(MODELS[name].has_gases for name in (*names, *(values.get("compare_models") or ())))


def _idle_for_quantity(quantity: str, is_set: set[str]) -> Idle:
    if "threshold" in is_set:
        yield ("rx_sensitivity_dbm",), tr("THRESHOLD gives the least useful level.")
    # A threshold that follows from a sensitivity takes the whole budget, in any quantity.
    has_budget = "rx_sensitivity_dbm" in is_set and "threshold" not in is_set
    if quantity != "rx-power" and not has_budget:
        yield _RECEIVING, tr(_ONLY_FOR_POWER)
    if quantity == "path-loss" and not has_budget:
        yield _RADIATING, tr("QUANTITY is the path loss, which no power or antenna changes.")
    if "rx_polarization" not in is_set:
        yield ("cross_polar_db",), tr("Without RX_POLARIZATION, the polarizations match.")
