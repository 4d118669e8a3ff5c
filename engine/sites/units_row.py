"""Reads the row of units that some tables have under their headings."""

from __future__ import annotations

import re
from dataclasses import replace

from ..tables.numbers import tidied
from ..tables.table import LazyRows, Table, is_empty
from .vocabulary import MEANINGS, Heading, heading, unit_named

_UNITS = {unit for meaning in MEANINGS.values() for unit in meaning.units}
_DEGREES = (
    r"(?i)(?:dec(?:imal|\.)? ?)?(?:deg(?:rees?)?|°)[ _]?(?:[ne]|north|east|true)?|wgs ?84|d+\.d+"
)
_WEST = r"(?i)(?:deg(?:rees?)?|°)[ _]?w(?:est)?"
_DASHES = r"[(\[]?[-\u2010-\u2015\u2212]+[)\]]?"
_DATUMS = {"height": r" a\.?g\.?l$", "amsl": r" a\.?m?\.?s\.?l$"}
_SIDES = {("lat", "n"): "deg", ("lon", "e"): "deg", ("lon", "w"): "west"}


def _unit(cell: object) -> str:
    text = re.sub(r"^[(\[](.*)[)\]]$", r"\1", tidied(cell))
    text = re.sub(r"(?i)^in |(?<=\S)[ (]+wgs ?84\)?", "", text)
    if re.fullmatch(_DEGREES, text):
        return "deg"
    return "west" if re.fullmatch(_WEST, text) else unit_named(text)


def with_units_row(table: Table) -> Table:
    """Takes the first row as units, if it has one that is known and no digit to make it a site.

    A row of only dashes says that no column has a unit.
    """
    if not table.rows or (first := table.rows[0]).geometry or first.problem:
        return table
    rows = table.rows
    rest = LazyRows(range(1, len(rows)), lambda _, n: rows[n])
    texts = [str(cell).strip() for cell in first.cells.values() if cell is not None]
    if any(texts) and all(re.fullmatch(_DASHES, text) for text in texts if text):
        return replace(table, rows=rest)
    cells = {column: cell for column, cell in first.cells.items() if not is_empty(cell)}
    units = {column: _unit(cell) for column, cell in cells.items()}
    # A site without a place may still be called W, or have the polarization M.
    named = [c for c in units if (h := heading(str(c))) and h.meaning in ("name", "polarization")]
    units = {column: unit for column, unit in units.items() if column not in named}
    if not _UNITS & set(units.values()) or re.search(r"\d", "".join(units.values())):
        return table
    if "".join(map(str, cells.values())).isupper():
        units = {c: "MW or mW" if unit == "megawatt" else unit for c, unit in units.items()}
    return replace(table, units=units, rows=rest)


def heading_of(table: Table, column: str, end: str) -> Heading | None:
    """Returns what a column means, by its heading and the unit below it."""
    found, unit = heading(str(column), end), table.units.get(column, "")
    if not found:
        return heading(f"{column} {unit}", end) if unit in _UNITS else None
    return with_unit(found, unit)


def with_unit(found: Heading, unit: str) -> Heading:
    """Adds a unit to a meaning. Two units that differ make one that nothing accepts."""
    unit = re.sub(_DATUMS.get(found.meaning, "^$"), "", unit)
    unit = _SIDES.get((found.meaning, unit), unit)
    is_vague = (found.meaning, unit) == ("gain", "db") or (unit == "deg" and found.unit)
    if not unit or is_vague or unit == found.unit or not MEANINGS[found.meaning].units:
        return found
    return found._replace(unit=f"{found.unit} or {unit}" if found.unit else unit)
