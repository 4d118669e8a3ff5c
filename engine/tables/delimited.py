"""Reads CSV as spreadsheets save it: any delimiter, titles above the header, empty rows."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import islice

from ..errors import InputError
from ..feedback import first_few
from ..i18n import tr
from .sheets import (
    MAX_TITLE_ROWS,
    REMARK,
    IsKnown,
    Record,
    column_names,
    header_score,
    label_of,
    without_remarks,
)
from .table import LazyRows, Row, Table

_DELIMITERS = ",;\t|"
_MAX_HEAD_CHARACTERS, _MAX_HEAD_REMARKS = 200_000, 1000

csv.field_size_limit(max(csv.field_size_limit(), 50_000_000))  # a cell may hold a polygon


def _records(text: str, delimiter: str, remarks: list[Record]) -> Iterator[Record]:
    """Yields the filled rows. Remarks go to their own list.

    They are taken out before parsing, as a quotation mark in one would swallow the next rows.
    """
    start = 0  # the line on which the row that is being read began

    def lines() -> Iterator[str]:
        nonlocal start
        for number, line in enumerate(io.StringIO(text), 1):
            if not start and REMARK.match(line):
                remarks.append((number, _split(line, delimiter)))
            else:
                start = start or number
                yield line

    for cells in csv.reader(lines(), delimiter=delimiter, skipinitialspace=True):
        if "".join(cells).strip():
            yield start, tuple(cells)
        start = 0


def _split(line: str, delimiter: str) -> tuple[str, ...]:
    return tuple(next(csv.reader([line.rstrip("\n")], delimiter=delimiter, skipinitialspace=True)))


def _header(text: str, delimiters: str, is_known: IsKnown) -> tuple[str, Record]:
    """Finds the delimiter and the row that make the best header."""
    found: list[tuple[str, Record]] = []
    for delimiter in delimiters:
        remarks: list[Record] = []
        rows = list(
            islice(_records(text[:_MAX_HEAD_CHARACTERS], delimiter, remarks), MAX_TITLE_ROWS)
        )
        found += [(delimiter, record) for record in (*rows, *remarks[:_MAX_HEAD_REMARKS])]
    return max(
        found,
        key=lambda each: (header_score(each[1][1], is_known), -each[1][0], each[0]),
        default=(delimiters[0], (0, ())),
    )


def _ends_in_delimiters(body: Sequence[Record], headings: Sequence[str], is_known: IsKnown) -> bool:
    """Tells whether empty cells past the headings are the writer's habit, and no shift of rows."""
    width = len(headings)
    if len(body) < 2 or any(
        len(cells) != len(body[0][1]) or "".join(cells[width:]).strip() for _, cells in body
    ):
        return False
    # A shift would have pushed a number into a last column of notes.
    return is_known(headings[-1]) or not any(
        re.fullmatch(r"\s*-?[\d.]+\s*", cells[width - 1]) for _, cells in body
    )


def _check_quotes(name: str, body: Sequence[Record], delimiter: str, width: int) -> None:
    for line, cells in body:
        if any("\n" in cell.strip() and cell.count(delimiter) >= width > 1 for cell in cells):
            raise InputError(
                tr(
                    "{name}, {label} has a quotation mark that is never closed. Remove it.",
                    name=name,
                    label=label_of(line),
                )
            )


def _body(text: str, delimiter: str, header: Record) -> tuple[list[Record], list[Record]]:
    """Returns the rows below the header, and apart from them those that start with #."""
    top, headings = header[0], [cell.strip() for cell in header[1]]
    first, body = headings[0], []
    remarks: list[Record] = []
    for line, cells in _records(text, delimiter, remarks):
        is_header = cells[0].strip() == first and [cell.strip() for cell in cells] == headings
        # A spreadsheet puts quotation marks around a remark that holds the delimiter.
        is_remark = "#" in cells[0] and REMARK.match(cells[0]) and not "".join(cells[1:]).strip()
        if line > top and not is_header and not is_remark:
            body.append((line, cells))
    return body, [(line, cells) for line, cells in remarks if line > top]


def parse_delimited(name: str, text: str, is_known: IsKnown, unheaded: str = "") -> Table:
    """Parses CSV text into a table. `is_known` tells whether a cell is a known heading.

    `unheaded` names a last column that the format gives no heading, and that rows may lack.
    """
    declared = re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE)
    delimiter, header = _header(text, declared[1] if declared else _DELIMITERS, is_known)
    headings = [cell.strip() for cell in header[1]]
    if not headings:
        return Table(name, [], [])
    body, remarks = _body(text, delimiter, header)
    allowed = len(headings)  # cells in a row, if those past the last heading are empty
    while not headings[-1]:
        headings.pop()
    needed = len(headings)
    headings += [unheaded] if unheaded else []
    columns, width, notes = column_names(headings), len(headings), []
    allowed = max(allowed, width)
    if '"' in text:
        _check_quotes(name, body, delimiter, width)
    if body and len(body[0][1]) > allowed and _ends_in_delimiters(body, headings, is_known):
        allowed = len(body[0][1])
        if delimiter == ",":
            notes.append(
                tr(
                    "In {name}, every row has {count} cells under {count2} "
                    "{count2:heading|headings}, and the last is empty. Check that no decimal comma "
                    "has split a number.",
                    name=name,
                    count=allowed,
                    count2=width,
                )
            )
    if short := [label_of(line) for line, cells in body if len(cells) < needed]:
        notes.append(
            tr(
                "In {name}, {rows} {short:has|have} too few cells for the {count} headings. The "
                "last columns are taken as blank; check that no cell before them is missing.",
                name=name,
                rows=first_few(short),
                count=needed,
                short=len(short),
            )
        )

    def row(_: int, record: Record) -> Row:
        cells, problem = [cell.strip() for cell in record[1]], ""
        if len(cells) > allowed or any(cells[width:]):
            problem = tr(
                "has {count} cells under {count2} {count2:heading|headings}. Put quotation marks "
                "around cells that hold {delimiter!r}.",
                count=len(cells),
                count2=width,
                delimiter=delimiter,
            )
        return Row(label_of(record[0]), dict(zip(columns, cells)), problem=problem)

    marked = {line: cells for line, cells in remarks if len(cells) >= needed}
    records = sorted([*body, *marked.items()])
    table = Table(name, columns, LazyRows(records, row), delimiter=delimiter, notes=notes)
    return without_remarks(table, [n for n, (line, _) in enumerate(records) if line in marked])
