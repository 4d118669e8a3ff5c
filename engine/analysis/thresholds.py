"""Thresholds as users type them: a number, with the unit of the quantity or without."""

from __future__ import annotations

import re

from ..errors import InputError
from ..i18n import tr

_SPELLINGS = {
    "dB(µV/m)": ("dbuv/m", "dbuvm", "dbu"),
    "dBm": ("dbm",),
    "dB(W/m²)": ("dbw/m2", "dbwm2"),
}
# A bare number outside these is far more likely to be in another unit.
_PLAUSIBLE = {"dB(µV/m)": (-30, 200), "dBm": (-200, 20), "dB(W/m²)": (-250, 20)}
_ONE = re.compile(r"([-+]?\d+(?:\.\d+)?)\s*([^\d\s,;+-][^\s,;]*)?")


def _plain(unit: str) -> str:
    return re.sub(r"[()^ ]", "", unit.lower()).replace("µ", "u").replace("μ", "u").replace("²", "2")


def usual_spelling(unit: str) -> str:
    """Returns a unit as results spell it, so that dBuV/m is dB(µV/m)."""
    return next((ours for ours, others in _SPELLINGS.items() if _plain(unit) in others), unit)


def thresholds_in(unit: str, given: str, key: str) -> list[float]:
    """Parses the option `key`. `unit` is that of the raster, and is empty if it is not known."""
    text = given.replace("−", "-")
    if re.search(r"\d,\d(?!\d)", text):
        raise InputError(
            tr(
                "{key} is {text!r}. Write decimals with a point, and put a space between "
                "thresholds.",
                key=key,
                text=text,
            )
        )
    found = _ONE.findall(text)
    if not found or re.sub(r"[\s,;]", "", _ONE.sub("", text)):
        raise InputError(
            tr("{key} is {text!r}. Give numbers in {unit}.", key=key, text=text, unit=unit)
            if unit
            else tr(
                "{key} is {text!r}. Give numbers in the unit of the raster.", key=key, text=text
            )
        )
    low, high = _PLAUSIBLE.get(unit, (-1e300, 1e300))
    for number, stated in found:
        is_ours = _plain(stated) in _SPELLINGS.get(unit, (_plain(unit),))
        if unit and not is_ours and (stated or not low <= float(number) <= high):
            how = tr("in {stated}", stated=stated) if stated else tr("likely in another unit")
            raise InputError(
                tr(
                    "{key} has {number}, {how}, but the values are in {unit}. Give it as a number "
                    "followed by {unit}, or map another QUANTITY.",
                    key=key,
                    number=number,
                    how=how,
                    unit=unit,
                )
            )
    return sorted({float(number) for number, _ in found})


def threshold_in(unit: str, given: str, key: str) -> float:
    """Parses an option that holds a single threshold."""
    found = thresholds_in(unit, given, key)
    if len(found) > 1:
        raise InputError(tr("{key} is {given!r}. Give one number.", key=key, given=given))
    return found[0]
