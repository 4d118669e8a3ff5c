"""Powers, lengths and positions as a user types them into one box, with their units."""

from __future__ import annotations

import re

from ..errors import InputError
from ..geodesy import FOOT_M
from ..i18n import later, tr
from ..levels import DBW_TO_DBM
from ..sites import coordinates
from ..sites.options import POWERS
from ..tables.numbers import BadValue, Notation, tidied

_WATTS = {"µw": 1e-6, "uw": 1e-6, "mw": 1e-3, "w": 1.0, "watt": 1.0, "watts": 1.0, "kw": 1e3}
_TO_DBW = {"dbm": -DBW_TO_DBM, "dbw": 0.0}
_KINDS = {"power": "", "erp": later("e.r.p."), "eirp": later("e.i.r.p.")}
_METRES = {"m": 1.0, "km": 1000.0, "ft": FOOT_M, "feet": FOOT_M, "'": FOOT_M, "mi": 1609.344}
_POWER_OPTIONS = {option.name: option for option in POWERS}


def _letters(text: str) -> str:
    return re.sub(r"[\s.]", "", text).lower()


def power_units() -> list[str]:
    """Lists the usual units of a power, as `read_power` takes them."""
    units = {"power": "W mW dBm", "erp": "W kW", "eirp": "W dBm dBW"}
    return [_with_kind(unit, kind) for kind in units for unit in units[kind].split()]


def _with_kind(unit: str, kind: str) -> str:
    return f"{unit} {tr(_KINDS[kind])}" if _KINDS[kind] else unit


def read_power(text: str, notation: Notation) -> tuple[str, float]:
    """Returns the name of the option that a power such as "25 W e.r.p." fills, and its value."""
    refusal = InputError(
        tr(
            "The power {text} cannot be read. Give a number and its unit, such as 20 mW, 43 dBm "
            "or 25 W e.r.p.",
            text=text,
        )
    )
    try:
        number, rest = notation.quantity(text)
    except BadValue:
        raise refusal from None
    forms = {
        _letters(unit + word): (unit, kind)
        for kind, name in _KINDS.items()
        for word in {name, name and tr(name)}
        for unit in (*_WATTS, *_TO_DBW)
    }
    if _letters(rest) not in forms or rest.startswith("MW"):  # That may mean a million watts.
        raise refusal
    unit, kind = forms[_letters(rest)]
    if f"{kind}_{unit}" in _POWER_OPTIONS:
        name, value = f"{kind}_{unit}", number
    elif unit in _WATTS:
        name, value = f"{kind}_w", number * _WATTS[unit]
    else:
        name, value = f"{kind}_w", 10 ** (min(number + _TO_DBW[unit], 999) / 10)
    return name, _POWER_OPTIONS[name].checked(value)


def power_text(name: str, value: float) -> str:
    """Words the value of one of the options of a power."""
    kind, unit = name.split("_")
    if unit == "w" and value < 1:
        value, unit = 1000 * value, "mw"
    symbol = {"w": "W", "mw": "mW", "kw": "kW", "dbm": "dBm", "dbw": "dBW"}[unit]
    return f"{value:.6g} {_with_kind(symbol, kind)}"


def read_length_m(text: str, notation: Notation, unit_m: float) -> float:
    """Returns a length in metres. A bare number is in the unit that its box shows."""
    number, unit = notation.quantity(text)
    if unit and unit.lower() not in _METRES:
        raise BadValue(tr("Give a number."))
    return number * (_METRES[unit.lower()] if unit else unit_m)


def read_position(text: str) -> tuple[float, float]:
    """Returns the longitude and latitude of a locator, or of a pair with the latitude first."""
    refusal = InputError(
        tr(
            "The position {text} cannot be read. Give the latitude and then the longitude, such "
            "as 44.27, -71.31 or 44°16'N 71°18'W, or a locator such as FN44ig.",
            text=text,
        )
    )
    if coordinates.LOCATOR.fullmatch(tidied(text)):
        return coordinates.locator_centre(text)
    try:
        lat, lon, _ = coordinates.pair(text)
    except BadValue:
        raise refusal from None
    if abs(lat) > 90 or abs(lon) > 180:
        raise refusal
    return lon, lat


def position_text(lon: float, lat: float) -> str:
    """Words a position with its hemispheres, so that their order is plain."""
    return f"{abs(lat):.5f}{'SN'[lat >= 0]} {abs(lon):.5f}{'WE'[lon >= 0]}"
