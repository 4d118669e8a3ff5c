"""Typical values of common services, for the options that the user leaves unset."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..feedback import Feedback
from ..i18n import tr
from ..options.kinds import Choice, Option
from ..options.values import OptionValues, PresetNumber, is_blank
from ..sites.options import POWERS


class Preset(NamedTuple):
    """The typical values of a service, by the names of their options."""

    label: str
    values: Mapping[str, float | str]


def _preset(label: str, freq_mhz: float, tx_m: float, rx_m: float, **more: float | str) -> Preset:
    return Preset(label, {"freq_mhz": freq_mhz, "tx_height_m": tx_m, "rx_height_m": rx_m, **more})


_BROADCAST: dict[str, float | str] = {
    "model": "p1812",
    "radius_km": 50,
    "polarization": "horizontal",
}
_MOBILE = {"model": "p1812", "quantity": "rx-power"}
_REPEATER: dict[str, float | str] = {
    **_MOBILE,
    "erp_w": 25,
    "bandwidth_mhz": 0.0125,
    "rx_sensitivity_dbm": -116,
    "mobile_power_dbm": 37,
}

PRESETS = {
    "fm": _preset("FM broadcast", 98, 60, 10, **_BROADCAST, erp_kw=1, bandwidth_mhz=0.2),
    "dvb-t": _preset("DVB-T television", 602, 100, 10, **_BROADCAST, erp_kw=10, bandwidth_mhz=7.61),
    "land-mobile": _preset(
        "Land mobile radio",
        450,
        30,
        1.5,
        **_MOBILE,
        radius_km=30,
        erp_w=25,
        bandwidth_mhz=0.0125,
        rx_sensitivity_dbm=-116,
        mobile_power_dbm=37,
    ),
    "lora": _preset(
        "LoRa, 868 MHz",
        868.1,
        15,
        1.5,
        **_MOBILE,
        radius_km=15,
        erp_w=0.025,
        bandwidth_mhz=0.125,
        rx_sensitivity_dbm=-137,
        mobile_power_dbm=14,
    ),
    "lte": _preset(
        "LTE, 800 MHz",
        806,
        30,
        1.5,
        **_MOBILE,
        radius_km=15,
        eirp_dbm=60,
        bandwidth_mhz=9,
        rx_sensitivity_dbm=-94,
        mobile_power_dbm=23,
    ),
    "wifi-bridge": _preset(
        "Wi-Fi bridge, 5.8 GHz",
        5800,
        15,
        6,
        quantity="rx-power",
        radius_km=10,
        power_w=0.02,
        tx_gain_dbi=23,
        rx_gain_dbi=23,
        bandwidth_mhz=20,
        rx_sensitivity_dbm=-85,
    ),
    "microwave": _preset(
        "Microwave link, 11 GHz",
        11_000,
        30,
        30,
        quantity="rx-power",
        radius_km=30,
        power_w=0.25,
        tx_gain_dbi=38,
        rx_gain_dbi=38,
        bandwidth_mhz=28,
        rx_sensitivity_dbm=-72,
        gases=True,
    ),
    "wisp-sector": _preset(
        "WISP sector, 5.8 GHz",
        5800,
        30,
        6,
        **_MOBILE,
        radius_km=10,
        power_dbm=19,
        tx_antenna="f1336-sector",
        tx_gain_dbi=17,
        tx_h_beamwidth_deg=90,
        rx_gain_dbi=23,
        bandwidth_mhz=20,
        rx_sensitivity_dbm=-80,
    ),
    "repeater-2m": _preset("Amateur repeater, 2 m", 145.7, 30, 1.5, **_REPEATER, radius_km=50),
    "repeater-70cm": _preset("Amateur repeater, 70 cm", 438.8, 30, 1.5, **_REPEATER, radius_km=40),
    "lora-915": _preset(
        "LoRa, 915 MHz",
        915,
        15,
        1.5,
        **_MOBILE,
        radius_km=15,
        eirp_dbm=30,
        bandwidth_mhz=0.125,
        rx_sensitivity_dbm=-132,
        mobile_power_dbm=20,
    ),
    "marine-vhf": _preset(
        "Marine VHF",
        156.8,
        30,
        4,
        **_MOBILE,
        radius_km=60,
        erp_w=25,
        bandwidth_mhz=0.025,
        rx_sensitivity_dbm=-107,
        mobile_power_dbm=44,
    ),
}
PRESET = Choice(
    "Preset",
    "Typical values of a service, for the options that you leave unset. "
    "Your own values and the sites' columns win. The log lists what it set.",
    choices=tuple((name, preset.label) for name, preset in PRESETS.items()),
    name="preset",
)
_POWERS = {option.name for option in POWERS}
# Of each group, what the user gives in one form replaces the preset's value in another.
_RIVALS = (
    _POWERS,
    {"tx_gain_dbi", "tx_antenna"},
    {"rx_gain_dbi", "rx_antenna"},
    {"rx_sensitivity_dbm", "required_snr_db"},
)


def offered(name: str, options: Sequence[Option]) -> dict[Option, float | str]:
    """Returns the values that a preset has for any of these options."""
    values = PRESETS[name].values
    return {option: values[option.name] for option in options if option.name in values}


def outrivalled(options: Sequence[Option], values: Mapping[str, object]) -> set[str]:
    """Names the values that repeat their preset's, beside another form of the same quantity."""
    given = {name: value for name, value in values.items() if not is_blank(value)}
    if PRESET.name not in given:
        return set()
    repeated = {
        option.name
        for option, value in offered(PRESET.checked(given[PRESET.name]), options).items()
        if option.name in given and option.checked(given[option.name]) == value
    }
    others = set(given) - repeated
    return {name for group in _RIVALS if group & others for name in group & repeated}


def values_with_preset(
    options: Sequence[Option], values: Mapping[str, object], feedback: Feedback
) -> OptionValues:
    """Checks the values, with those of the preset that they name in place of the unset ones."""
    given = {name: value for name, value in values.items() if not is_blank(value)}
    if PRESET.name not in given:
        return OptionValues.checked(options, values)
    name = PRESET.checked(given[PRESET.name])
    typical = offered(name, options)
    # Two powers would be refused, and scripts for 0.1.0 may give the preset's beside their own.
    own = set(given) - (outrivalled(options, given) & _POWERS)
    replaced = own.union(*(group for group in _RIVALS if group & own))
    if "tx_antenna" in own:
        replaced.add("tx_h_beamwidth_deg")
    else:  # A gain of the user's goes with the preset's pattern.
        replaced.discard("tx_antenna")
    taken = {option: value for option, value in typical.items() if option.name not in replaced}
    if taken:
        listed = ", ".join(f"{option.key}={value}" for option, value in taken.items())
        feedback.info(tr("The preset {name} sets {values}.", name=name, values=listed))
    if kept := [option.key for option in typical if option not in taken]:
        feedback.info(tr("Your own values replace its {options}.", options=", ".join(kept)))
    preset = {
        option.name: value if isinstance(value, (str, bool)) else PresetNumber(value)
        for option, value in taken.items()
    }
    return OptionValues.checked(options, {**{name: given[name] for name in own}, **preset})
