"""Rows of sites as they were found, before any column has a meaning."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Row:
    """`geometry` is GeoJSON, or empty; it is None in a table, where columns hold the place."""

    label: str  # for messages: "row 3", "feature 7"
    cells: Mapping[str, Any]
    geometry: Mapping[str, Any] | None = None


@dataclass(frozen=True)
class Table:
    name: str  # of the file or layer, for messages
    columns: Sequence[str]
    rows: Sequence[Row]
    crs: str = ""  # if the file states one

    def __str__(self) -> str:
        return self.name


def table_of(name: str, rows: Sequence[Row], crs: str = "") -> Table:
    """For rows that need not all have the same columns."""
    return Table(name, list(dict.fromkeys(key for row in rows for key in row.cells)), rows, crs)
