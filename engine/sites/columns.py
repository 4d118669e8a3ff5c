"""Gives a table's columns their meanings, and reads its cells by them."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

from ..errors import InputError
from ..tables.numbers import BadValue, Notation
from ..tables.table import Row, Table, is_empty
from .coordinates import degrees
from .vocabulary import MEANINGS, POWERS, Heading, heading, unit_named


class BadRow(Exception):
    """What is wrong with one row, worded to follow the site's name."""


class Column(NamedTuple):
    name: str
    unit: str


def parse_mapping(text: str | Mapping[str, str] | None, key: str) -> list[tuple[Heading, str]]:
    """Reads "height_ft=HAGL; erp_kw=Power".

    Nothing after the = ignores the columns of a meaning.
    """
    pairs: Any = text.items() if isinstance(text, Mapping) else ()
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
                f"{key} has {(left or column).strip()!r}. Write pairs such as height_ft=HAGL; "
                "erp_kw=Power, "
                "with these names or other units of them: "
                f"{', '.join(m.column for m in MEANINGS.values())}."
            )
        mapping.append((found, column.strip()))
    return mapping


class Columns:
    """`key` is the option that maps them, for remedies."""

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
                own = heading(str(column), end)
                # A unit in the heading outranks the one that a field's label assumes.
                says_more = (
                    own
                    and own.meaning == found.meaning
                    and own.unit
                    and (found.rank < 0 or not found.unit)
                )
                self.of.setdefault(found.meaning, []).append(
                    Column(column, own.unit if own and says_more else found.unit)
                )
        taken = {column.name for columns in self.of.values() for column in columns}
        headings = [(heading(str(name), end), name) for name in table.columns if name not in taken]
        known = sorted(
            ((h, name) for h, name in headings if h and h.meaning not in mapped),
            key=lambda each: (not each[0].unit, each[0].rank),
        )
        for found, name in known:
            self.of.setdefault(found.meaning, []).append(Column(name, found.unit))
        numeric = [
            column.name
            for name, columns in self.of.items()
            if MEANINGS[name].units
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
            f"{table} has no column {name!r} to map. "
            f"Choose one of {', '.join(map(str, table.columns))}."
        )

    @property
    def used(self) -> set[str]:
        return {column.name for columns in self.of.values() for column in columns}

    def text(self, row: Row, meaning: str) -> str:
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
        """The value in the meaning's own unit, and its column. Several columns must agree."""
        values: list[tuple[float, str]] = []
        for column in self.of.get(meaning, ()):
            cell = row.cells.get(column.name)
            if not is_empty(cell):
                try:
                    values.append((self._converted(meaning, column, cell), column.name.strip()))
                except BadValue as cause:
                    if values and not column.unit:
                        continue  # a column with a unit has spoken
                    raise BadRow(
                        f"has {cell!r} in the column {column.name.strip()!r}. {cause}"
                    ) from None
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
                    f"has columns that disagree: {values[0][1]!r} and {name!r}. Keep one of them."
                )
        return values[0] if values else None

    def _converted(self, name: str, column: Column, cell: Any) -> float:
        meaning = MEANINGS[name]
        if name in ("lon", "lat"):
            if column.unit and column.unit not in meaning.units:
                raise BadValue(
                    f"Its unit {column.unit!r} is unknown. Map the column in {self._key}."
                )
            return degrees(
                cell, "ew" if name == "lon" else "ns", "dms" in column.unit, "west" in column.unit
            )
        value, rest = self._notation.quantity(
            re.sub(r":1$", "", cell) if name == "vswr" and isinstance(cell, str) else cell
        )
        rest = re.sub(
            r"(?i) agl$" if name == "height" else r"(?i) am?sl$" if name == "amsl" else "^$",
            "",
            rest,
        )
        unit = unit_named(rest) or column.unit
        if name == "gain" and unit == "db":
            unit = column.unit
        if unit in meaning.units or not (unit or meaning.needs_unit):
            return meaning.units[unit](value) if unit else value
        units = [unit for unit in meaning.units if unit not in ("megawatt", "uschannel")]
        raise BadValue(
            f"{f'Its unit {unit!r} is unclear' if unit else 'It has no unit'}. "
            f"Put one of {', '.join(units)} "
            f"in the heading, or set {self._key} to {meaning.column}={column.name.strip()} with "
            f"the right unit; {name}= alone ignores the column."
        )
