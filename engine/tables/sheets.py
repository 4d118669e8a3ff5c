"""What text tables and workbooks share: titles above the header, and rows that are remarks."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any, Callable

from ..feedback import first_few
from ..i18n import tr
from .table import LazyRows, Row, Table, is_empty

IsKnown = Callable[[str], bool]  # It tells whether a cell is a known heading.
Record = tuple[int, Sequence[Any]]  # the number of a row in its file, and its cells

MAX_TITLE_ROWS = 30
# A spreadsheet's errors, such as #N/A and #DIV/0!, are no remarks.
REMARK = re.compile(r"\s*(#(?!N/A|NAME\?|[A-Z/0]+!)|//)")
_NUMBERED = re.compile(r"\s*# ?\d+(?!\d|\.\d)")


def label_of(line: int) -> str:
    """Returns the name of a row in messages."""
    return tr("row {line}", line=line)


def is_remark(cells: Iterable[object]) -> bool:
    """Tells whether a row is commented out."""
    first = next(iter(cells), None)
    return isinstance(first, str) and bool(REMARK.match(first))


def header_score(cells: Sequence[object], is_known: IsKnown) -> tuple[bool, int, int, bool]:
    """Ranks a row as the header: by its known headings, or else by its words.

    A header may start with #, but yields to one that does not.
    """
    words = [cell for cell in cells if isinstance(cell, str) and re.search(r"[^\W\d]", cell)]
    is_data = any(re.fullmatch(r"\s*[-+]?\d+[.,]\d+\s*", str(cell)) for cell in cells)
    known = sum(map(is_known, words))
    is_plain = not (is_data or is_remark(cells))
    return known > 1 and is_plain, known, 0 if is_data else len(words), is_plain


def column_names(headings: Sequence[str]) -> list[str]:
    """Names blank headings, and tells those that repeat apart by trailing spaces."""
    return [
        (each or f"column {n + 1}") + " " * (headings[:n].count(each) if each else 0)
        for n, each in enumerate(headings)
    ]


def without_remarks(table: Table, marked: Sequence[int] | None = None) -> Table:
    """Leaves out the rows that are commented out. `marked` has their indices, if they are known.

    A row such as "#1 Hill" is kept as a site, unless the first cells of the others are numbers.
    """
    rows = table.rows
    if marked is None:
        marked = [n for n, row in enumerate(rows) if is_remark(row.cells.values())]
    if not marked:
        return table
    gone = set(marked)
    others = islice((_first(rows[n]) for n in range(len(rows)) if n not in gone), MAX_TITLE_ROWS)
    are_numbers = {bool(re.fullmatch(r"[-+]?[\d.,]+", first)) for first in others}
    filled = [n for n in marked if sum(not is_empty(c) for c in rows[n].cells.values()) > 1]
    named = [n for n in filled if are_numbers != {True} and _NUMBERED.match(_first(rows[n]))]
    gone -= set(named)
    note = tr(
        "In {table}, {rows} {count:starts|start} with # and a number, and {count:is read as a "
        "site|are read as sites}. To comment a row out, start it with ##.",
        table=table,
        rows=first_few([rows[n].label for n in named]),
        count=len(named),
    )
    return replace(
        table,
        rows=LazyRows([n for n in range(len(rows)) if n not in gone], lambda _, n: rows[n]),
        notes=[*table.notes, note] if named and are_numbers else table.notes,
        skipped=[rows[n].label for n in filled if n in gone],
    )


def _first(row: Row) -> str:
    return str(next(iter(row.cells.values()), ""))


def _heading(cell: object) -> str:
    return "" if cell is None else " ".join(str(cell).split())


def _header_index(rows: Sequence[Sequence[object]], is_known: IsKnown) -> int:
    return max(range(len(rows)), key=lambda n: header_score(rows[n], is_known), default=0)


def table_of_sheet(name: str, records: Sequence[Record], is_known: IsKnown) -> Table:
    """Builds a table from the filled rows of a sheet, with its header below any titles."""
    if not records:
        return Table(name, [], [])
    top = _header_index([cells for _, cells in records[:MAX_TITLE_ROWS]], is_known)
    header, records = records[top][1], records[top:]
    # A table need not start in the first column, and a note beside it needs no heading.
    filled = sorted({n for _, cells in records for n, cell in enumerate(cells) if cell is not None})
    columns = column_names([_heading(cell) for cell in [*header, *[None] * filled[-1]]])

    def row(_: int, record: Record) -> Row:
        line, cells = record
        return Row(label_of(line), {columns[n]: cells[n] for n in filled if n < len(cells)})

    body = [record for record in records if record[1] != header]
    table = Table(name, [columns[n] for n in filled], LazyRows(body, row))
    return without_remarks(
        table, [n for n, each in enumerate(body) if is_remark(each[1][filled[0] :])]
    )


def below_titles(table: Table, is_known: IsKnown) -> Table:
    """Finds the header among the rows, where QGIS has opened a sheet and not recognised it."""
    first = table.rows[:MAX_TITLE_ROWS]
    if any(row.geometry is not None for row in first) or header_score(table.columns, is_known)[0]:
        return table
    cells = [[row.cells.get(name) for name in table.columns] for row in first]
    top = _header_index(cells, is_known)
    if not (cells and header_score(cells[top], is_known)[0]):
        return table
    names = dict(zip(table.columns, column_names(list(map(_heading, cells[top])))))
    rows = [
        replace(row, cells={new: row.cells.get(old) for old, new in names.items()})
        for row in table.rows[top + 1 :]
        if not all(map(is_empty, row.cells.values()))
    ]
    return replace(table, columns=list(names.values()), rows=rows)
