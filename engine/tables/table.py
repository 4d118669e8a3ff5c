"""Rows as they were found."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable

_EMPTY = frozenset({"", "null", "<null>", "none", "nan", "n/a", "#n/a", "na", "-", "–", "—", "\\n"})


@dataclass(frozen=True)
class Row:
    """One row or feature. `geometry` is GeoJSON or empty, and None if columns hold the place."""

    label: str  # for messages: "row 3", "feature 7"
    cells: Mapping[str, Any]
    geometry: Mapping[str, Any] | None = None
    problem: str = ""  # why its cells cannot be trusted


class LazyRows(Sequence[Row]):
    """Makes each row when it is first read, so that a table past a limit is refused at once."""

    def __init__(self, sources: Sequence[Any], make: Callable[[int, Any], Row]) -> None:
        """`make` takes a number, which counts from 1, and the source of that row."""
        self._sources, self._make = sources, make
        self._rows: list[Row | None] = [None] * len(sources)

    def __len__(self) -> int:
        return len(self._rows)

    def __getitem__(self, index: Any) -> Any:
        places = range(len(self))[index]
        return self._row(places) if isinstance(places, int) else list(map(self._row, places))

    def __iter__(self) -> Iterator[Row]:
        return map(self._row, range(len(self)))

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (list(self),)  # A cluster gets the rows themselves.

    def _row(self, index: int) -> Row:
        row = self._rows[index] or self._make(index + 1, self._sources[index])
        self._rows[index] = row
        return row


@dataclass(frozen=True)
class Table:
    """The columns and rows of a file or a layer, before their meanings are known."""

    name: str  # of the file or layer, for messages
    columns: Sequence[str]
    rows: Sequence[Row]
    crs: str = ""  # if the file states one
    folder: Path = field(default_factory=Path)  # that relative paths in its cells start from
    delimiter: str = ""
    notes: Sequence[str] = ()  # warnings from reading it
    conditions: Mapping[str, Any] = field(default_factory=dict)  # model options that it sets
    skipped: Sequence[str] = ()  # the labels of the rows that are commented out
    bookkeeping: Sequence[str] = ()  # columns that, by their format, hold nothing of a radio
    units: Mapping[str, str] = field(default_factory=dict)  # by column, from a row of units

    def __str__(self) -> str:
        return self.name


def table_of(name: str, rows: Sequence[Row], crs: str = "") -> Table:
    """Builds a table from rows that need not all have the same columns."""
    return Table(name, list(dict.fromkeys(key for row in rows for key in row.cells)), rows, crs)


def is_empty(cell: object) -> bool:
    """Tells whether a cell holds nothing, or a word that programs write for nothing."""
    return cell is None or str(cell).strip().lower() in _EMPTY
