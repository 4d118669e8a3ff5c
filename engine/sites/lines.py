"""The two ends of each line, as two tables of sites."""

from __future__ import annotations

from dataclasses import replace

from ..errors import InputError
from ..i18n import tr
from ..tables.table import Row, Table, is_empty
from .columns import parse_mapping
from .options import ColumnPairs
from .vocabulary import POWERS, heading

# A line's own azimuth_deg or loss_db is not an antenna's, so only these count without tx_ or rx_.
_OF_BOTH_ENDS = {"freq", "polarization", "bandwidth", "height", "height_above", *POWERS}


def _end_of(row: Row, index: int) -> dict[str, object]:
    geometry = row.geometry or {}
    parts = {
        "LineString": [geometry.get("coordinates")],
        "MultiLineString": geometry.get("coordinates"),
    }
    lines = [line for line in parts.get(geometry.get("type", "")) or () if line]
    return {"type": "Point", "coordinates": lines[index][index]} if lines else {}


def _from_ground(row: Row, end: str) -> Row:
    """Keeps a roof from counting twice, as the heights that `links` writes hold it already."""
    if is_empty(row.cells.get(f"{end}_surface_m")):
        return row
    return replace(row, cells={f"{end}_height_above": "ground", **row.cells})


def _is_of_an_end(name: str, mapped: set[str]) -> bool:
    return name.startswith(("tx", "rx")) or name in mapped


def line_ends(
    table: Table, tx_columns: ColumnPairs = None, rx_columns: ColumnPairs = None
) -> list[Table]:
    """Returns a table of the lines' first points and one of their last, each with its columns."""
    if not any(_end_of(row, 0) for row in table.rows):
        raise InputError(tr("{table} has no lines. Add one, or choose a line layer.", table=table))
    tables, notes = [], table.notes
    is_result = {"los", "loss_db"} <= set(table.columns)  # The fields of `links` are no inputs.
    tx_mapped, rx_mapped = (
        {name.lower() for _, name in parse_mapping(pairs, key)}
        for pairs, key in ((tx_columns, "TX_COLUMNS"), (rx_columns, "RX_COLUMNS"))
    )
    for end, index, mapped in (("tx", 0, tx_mapped), ("rx", -1, rx_mapped)):
        columns = [
            name
            for name in table.columns
            if str(name).lower().startswith(end)
            or str(name).lower() in mapped
            or ((found := heading(str(name))) and found.meaning in _OF_BOTH_ENDS)
            # Those that are not understood stay, to be warned of if a default stands in.
            or not (found or is_result or _is_of_an_end(str(name).lower(), tx_mapped | rx_mapped))
        ]
        rows = [replace(row, geometry=_end_of(row, index)) for row in table.rows]
        if is_result and f"{end}_surface_m" in columns:
            rows = [_from_ground(row, end) for row in rows]
            columns = list(dict.fromkeys([*columns, f"{end}_height_above"]))
        tables.append(replace(table, columns=columns, rows=rows, notes=notes))
        notes = ()
    return tables
