"""Gives a table's columns their meanings, and reads its cells by them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

from ..errors import InputError
from ..i18n import tr
from ..tables.numbers import BadValue, Notation
from ..tables.table import Row, Table, is_empty
from .places import PlaceColumns, numbered_parts
from .units_row import heading_of, with_unit
from .vocabulary import MEANINGS, PLACE_FORMS, POWERS, Heading, heading, unit_named


class BadRow(Exception):
    """What is wrong with one row, worded to follow the site's name."""


def _bad_cell(cell: object, column: str, cause: BadValue) -> BadRow:
    return BadRow(
        tr(
            "has {cell!r} in the column {name!r}. {cause}",
            cell=cell,
            name=column.strip(),
            cause=cause,
        )
    )


class Column(NamedTuple):
    """A column's heading, and the unit that it states, if any."""

    name: str
    unit: str


def parse_mapping(text: str | Mapping[str, str] | None, key: str) -> list[tuple[Heading, str]]:
    """Parses a column mapping such as "height_ft=HAGL; erp_kw=Power".

    A pair with nothing after the = ignores the columns of that meaning.
    """
    pairs: Iterable[tuple[str, ...]] = text.items() if isinstance(text, Mapping) else ()
    if isinstance(text, str):
        pairs = [
            part.partition("=")[::2] if "=" in part else ("", part)
            for part in re.split(r"[;\n]|,(?=\s*\w+=)", text)
            if part.strip()
        ]
    mapping = []
    for left, column in pairs:
        found = heading(left)
        if not found or (found.unit and found.unit not in MEANINGS[found.meaning].units):
            raise InputError(
                tr(
                    "{key} has {left!r}. Write pairs such as height_ft=HAGL; erp_kw=Power, with "
                    "these names or other units of them: {items}.",
                    key=key,
                    left=(left or column).strip(),
                    items=", ".join(m.column for m in MEANINGS.values()),
                )
            )
        mapping.append((found, column.strip()))
    return mapping


def _meant(table: Table, column: str, end: str) -> Heading | None:
    """Looks up a heading. Over numbers, "height above" is the start of "height above ground"."""
    found = heading_of(table, column, end)
    if found and found.meaning == "height_above":
        cells = (row.cells.get(column) for row in table.rows)
        if re.search(r"\d", str(next((cell for cell in cells if not is_empty(cell)), ""))):
            return Heading("height", rank=99) if str(column).lower() == "height_abo" else None
    return found


class Columns:
    """The columns of a table by their meanings. `key` names the option that maps them."""

    def __init__(
        self,
        table: Table,
        end: str,
        mapping: list[tuple[Heading, str]],
        key: str,
        decimal_mark: str | None,
    ) -> None:
        self._key = key
        self.of: dict[str, list[Column]] = {}
        mapped = {found.meaning for found, _ in mapping}
        if any(found.meaning in POWERS and name for found, name in mapping):
            mapped.update(POWERS)
        for found, name in mapping:
            if name:
                column = self._named(table, name)
                below = table.units.get(column, "")
                own = heading_of(table, column, end) or with_unit(Heading(found.meaning), below)
                # A unit in the heading outranks the one that a field's label assumes.
                says_more = (
                    own.meaning == found.meaning and own.unit and (found.rank < 0 or not found.unit)
                )
                self.of.setdefault(found.meaning, []).append(
                    Column(column, own.unit if says_more else found.unit)
                )
        taken = {column.name for columns in self.of.values() for column in columns}
        free = [name for name in table.columns if name not in taken]
        headings = [(_meant(table, name, end), name) for name in free]
        headings += [(Heading(meaning), name) for meaning, name in numbered_parts(table, free)]
        known = sorted(
            ((h, name) for h, name in headings if h and h.meaning not in mapped),
            key=lambda each: (not each[0].unit, each[0].rank),
        )
        for found, name in known:
            self.of.setdefault(found.meaning, []).append(Column(name, found.unit))
        names = {meaning: [each.name for each in found] for meaning, found in self.of.items()}
        self.places = PlaceColumns(table, names, mapped, key)
        for meaning in PLACE_FORMS:
            self.of.pop(meaning, None)
        self.of.update({name: [Column(column, "")] for name, column in self.places.of.items()})
        numeric = [
            column.name
            for name, columns in self.of.items()
            if MEANINGS[name].units and name not in PLACE_FORMS
            for column in columns
        ]
        self._cells = (row.cells.get(name) for row in table.rows for name in numeric)
        self._marks = table.delimiter, decimal_mark

    @cached_property
    def _notation(self) -> Notation:
        return Notation.of(self._cells, *self._marks)

    def _named(self, table: Table, name: str) -> str:
        for matches in (str.__eq__, lambda column, name: column.strip().lower() == name.lower()):
            for column in table.columns:
                if matches(str(column), name):
                    return column
        raise InputError(
            tr(
                "{table} has no column {name!r} to map. Choose one of {items}.",
                table=table,
                name=name,
                items=", ".join(map(str, table.columns)),
            )
        )

    @property
    def used(self) -> set[str]:
        """Returns the headings of the columns that have a meaning."""
        return {column.name for columns in self.of.values() for column in columns}

    def text(self, row: Row, meaning: str) -> str:
        """Returns the first text that a row has for a meaning, or ""."""
        cells = (row.cells.get(column.name) for column in self.of.get(meaning, ()))
        for cell in cells:
            # A site may well be called None or NA.
            if not is_empty(cell) or (meaning == "name" and isinstance(cell, str) and cell.strip()):
                return (
                    f"{cell:.0f}"
                    if isinstance(cell, float) and cell.is_integer()
                    else str(cell).strip()
                )
        return ""

    def number(self, row: Row, meaning: str) -> tuple[float, str] | None:
        """Returns a value in its meaning's own unit, and its column. Several columns must agree."""
        values: list[tuple[float, str]] = []
        for column in self.of.get(meaning, ()):
            cell = row.cells.get(column.name)
            if not is_empty(cell):
                try:
                    values.append((self._converted(row, meaning, column), column.name.strip()))
                except BadValue as cause:
                    if values and not column.unit:
                        continue  # a column with a unit has spoken
                    raise _bad_cell(cell, column.name, cause) from None
        close = (
            {"abs_tol": 1e-4}
            if meaning in ("lon", "lat")
            else {"abs_tol": 0.2}
            if meaning in (*POWERS, "gain", "height", "amsl")
            else {"rel_tol": 1e-3}
        )
        for value, name in values[1:]:
            if not math.isclose(value, values[0][0], **close):
                raise BadRow(
                    tr(
                        "has columns that disagree: {values!r} and {name!r}. Keep one of them.",
                        values=values[0][1],
                        name=name,
                    )
                )
        return values[0] if values else None

    def whole_place(self, row: Row) -> tuple[float, float] | None:
        """Returns the longitude and latitude that one cell gives, if a row has such a cell."""
        for column, parse in self.places.whole:
            if not is_empty(cell := row.cells.get(column)):
                try:
                    return parse(cell)
                except BadValue as cause:
                    raise _bad_cell(cell, column, cause) from None
        return None

    def _converted(self, row: Row, name: str, column: Column) -> float:
        meaning, cell = MEANINGS[name], row.cells[column.name]
        if name in ("lon", "lat"):
            if column.unit and column.unit not in meaning.units:
                raise BadValue(
                    tr(
                        "Its unit {unit!r} is unknown. Map the column in {key}.",
                        unit=column.unit,
                        key=self._key,
                    )
                )
            return self.places.angle(row, name, column.name, column.unit)
        value, rest = self._notation.quantity(
            re.sub(r":1$", "", cell) if name == "vswr" and isinstance(cell, str) else cell
        )
        rest = re.sub(
            r"(?i) agl$" if name == "height" else r"(?i) am?sl$" if name == "amsl" else "^$",
            "",
            rest,
        )
        unit = unit_named(rest) or column.unit
        if (unit, column.unit) == ("k", "w"):  # as in 50k, under a heading in watts
            unit = "kw"
        if name == "gain" and unit == "db":
            unit = column.unit
        if unit in meaning.units or not (unit or meaning.needs_unit):
            return meaning.units[unit](value) if unit else value
        units = [unit for unit in meaning.units if unit not in ("megawatt", "uschannel")]
        cause = tr("Its unit {unit!r} is unclear.", unit=unit) if unit else tr("It has no unit.")
        raise BadValue(
            tr(
                "{cause} Put one of {items} in the heading, or set {key} to {column}={name} with "
                "the right unit; {meaning}= alone ignores the column.",
                cause=cause,
                items=", ".join(units),
                key=self._key,
                column=meaning.column,
                name=column.name.strip(),
                meaning=name,
            )
        )
