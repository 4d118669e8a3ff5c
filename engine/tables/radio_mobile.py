"""The lists of units that Radio Mobile and Radio Mobile Online export."""

from __future__ import annotations

import re
from dataclasses import replace

from ..feedback import first_few
from ..i18n import tr
from .delimited import parse_delimited
from .sheets import label_of
from .table import Row, Table

_HEADER = re.compile(r"unit name\W+enabled\W+latitude.*", re.IGNORECASE)
# It has no header. The name, latitude and longitude come first, and a UTM position near the end.
_ONLINE = re.compile(r"[^;\n]*(;-?[\d.]+){4};.*;\d+[A-Z] E\d+ N\d+")
# The elevation is that of the ground. Radio Mobile keeps antenna heights with its systems.
_OWN_COLUMNS = re.compile(
    r"unit id|enabled|elevation|icon|(fore|back)color|transparent|style|locked", re.IGNORECASE
)


def parse_units(name: str, text: str) -> Table | None:
    """Parses a list of units, without those that are disabled. Other texts give None."""
    if _ONLINE.match(text):
        columns = ["name", "lat", "lon"]
        rows = [
            Row(label_of(number), dict(zip(columns, line.split(";"))))
            for number, line in enumerate(text.split("\n"), 1)
            if line.strip()
        ]
        return Table(name, columns, rows, delimiter=";")
    if not (header := _HEADER.search(text[:10_000])):
        return None
    unheaded = "Description" if re.search(r"(?i)backcolor\W*$", header[0]) else ""
    return _enabled(parse_delimited(name, text, _is_heading, unheaded))


def _is_heading(cell: str) -> bool:
    return bool(_OWN_COLUMNS.match(cell))


def _enabled(table: Table) -> Table:
    own = [column for column in table.columns if _OWN_COLUMNS.match(column)]
    switch = next((column for column in own if column.lower() == "enabled"), "")
    disabled = [row.label for row in table.rows if row.cells.get(switch) == "0"]
    note = tr(
        "In {table}, {rows} {count:is a disabled unit|are disabled units}, and {count:is|are} "
        "skipped. Set Enabled to 1 to use {count:it|them}.",
        table=table,
        rows=first_few(disabled),
        count=len(disabled),
    )
    return replace(
        table,
        rows=[row for row in table.rows if row.cells.get(switch) != "0"],
        notes=[*table.notes, note] if disabled else table.notes,
        bookkeeping=own,
    )
