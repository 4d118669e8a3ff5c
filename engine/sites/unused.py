"""Warns of columns that were not used, but could hold a value that the sites lack."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from ..feedback import Feedback, either, first_few
from ..i18n import tr
from ..tables.numbers import BadValue, Notation
from ..tables.table import Row, is_empty
from .table import SiteTable
from .vocabulary import MEANINGS, POWERS, unit_named

_SAMPLED_CELLS = 500
_HINTS = {  # What in the words of a heading suggests each meaning.
    "height": r"height|altitude|elevation|\b(ht|hgt|agl)\b|h(ö|oe|o)he\b|hauteur|altura",
    "freq": "freq|frecuencia|fréq",
    "power": "power|erp|eirp|watt|pwr|leistung|puissance|potencia",
    "gain": "gain|gewinn|ganancia",
    "azimuth": "azim|bearing",
    "downtilt": "tilt",
    "loss": "loss|verlust|dämpfung|perte|pérdida",
}


class _Usual(NamedTuple):
    """The numbers that a value commonly has, in any of its units."""

    min: float
    max: float
    units: Collection[str]


_USUAL = {
    "height": _Usual(0, 9000, MEANINGS["height"].units.keys() - {"km"}),
    "power": _Usual(-60, 5e6, MEANINGS["power"].units),
    "gain": _Usual(-20, 60, ("db", "dbi", "dbd")),
    "loss": _Usual(-30, 30, ("db",)),
}
_UNITS = {unit for meaning in MEANINGS.values() for unit in meaning.units} | {"%", "km2", "percent"}
# Words that say that a column holds something else.
_OTHER = re.compile(
    r"\b(.?id|objectid|(fac|ant|cell)id|no|nr|num|number|index|serial|code|zip|postcode|phone|"
    r"year|month|day|date|time|timestamp|count|rank|fold|population|households|channel|ch|"
    r"licen[cs]e|distance|clearance|margin|availability|price|cost|speed|"
    r"tessellate|extrude|visibility|draw order)\b"
)


def _words(column: object) -> list[str]:
    spaced = re.sub(r"(?<=[a-z]{3})(?=[A-Z])", " ", str(column))
    return re.findall(r"[^\W_]+|[%°]", spaced)


def _fitting_units(column: str, rows: Sequence[Row], usual: _Usual) -> list[str]:
    """Returns the unit of each cell that could hold a value, if half of the cells or more could."""
    stated = next((u for u in map(unit_named, _words(column)[:0:-1]) if u in _UNITS), "")
    filled = (row.cells.get(column) for row in rows if not is_empty(row.cells.get(column)))
    cells, numbers, units = list(islice(filled, _SAMPLED_CELLS)), [], []
    for cell in cells:
        try:
            number, rest = Notation(",").quantity(cell)
        except BadValue:
            continue
        unit = unit_named(rest.partition(" ")[0]) or stated
        if unit in usual.units or (not unit and usual.min <= number <= usual.max):
            numbers.append(number)
            units.append(unit)
    is_serial = len(numbers) > 2 and numbers == list(range(1, len(numbers) + 1))
    return units if any(numbers) and not is_serial and 2 * len(units) >= len(cells) else []


def warn_of_unused_columns(
    source: SiteTable,
    asked: Collection[str],
    lacking: Mapping[tuple[str, bool], Sequence[Row]],
    feedback: Feedback,
) -> None:
    """Names the columns whose heading or cells suggest a value that the table otherwise lacks.

    `asked` has the meanings that the study reads. `lacking` has the rows that lack a value, by its
    meaning and by whether a default stood in. Against a value that the user typed, bare numbers
    are no evidence.
    """
    table = source.table
    ignored = {*source.ignored, *(["power"] if source.ignored & set(POWERS) else [])}
    have = {*source.columns.of, *ignored}
    have |= {"power"} if have & set(POWERS) else set()
    have |= {"height"} if "amsl" in have else set()
    absent = (set(asked) - have) & set(_HINTS)
    skipped = {*source.columns.used, *table.bookkeeping, source.altitude_mode}
    by_heading, by_cells, meanings = [], [], {}
    for column in (each for each in table.columns if each not in skipped):
        words = " ".join(_words(column)).lower()
        hinted = {meaning for meaning, hint in _HINTS.items() if re.search(hint, words)}
        if hinted & absent:
            by_heading.append(repr(column))
            continue
        for (meaning, is_default), rows in lacking.items():
            is_other = meaning not in hinted and (hinted or _OTHER.search(words))
            if meaning in ignored or is_other:
                continue
            units = _fitting_units(column, rows, _USUAL[meaning])
            if units and (is_default or any(units) or meaning in hinted):
                by_cells.append(repr(column))
                meanings[MEANINGS[meaning].column] = meaning
    if by_heading:
        feedback.warn(
            tr(
                "In {table}, {names} {count:is|are} not understood and not used. Map "
                "{count:it|them} in {key}.",
                table=table,
                names=first_few(by_heading),
                key=source.key,
                count=len(by_heading),
            )
        )
    if by_cells:
        feedback.warn(
            tr(
                "In {table}, {names} {count:is|are} not understood and not used, but could hold "
                "the missing {values}. Map {count:it|them} in {key}, or put {pairs} there if no "
                "column holds that.",
                table=table,
                names=first_few(list(dict.fromkeys(by_cells))),
                values=either(meanings),
                key=source.key,
                pairs="; ".join(f"{meaning}=" for meaning in meanings.values()),
                count=len(set(by_cells)),
            )
        )
