"""Counts the rows of a large file by searching its bytes, as parsing them could take minutes."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from ..errors import InputError
from .files import load_table
from .gpx import count_gpx
from .kml import count_kml
from .sheets import IsKnown
from .table import Table
from .text import read_bytes
from .workbooks import WORKBOOKS, count_workbook

_QUICK_BYTES = 200_000  # A smaller file is parsed in a moment, even if it is compressed.


@dataclass(frozen=True)
class Unread:
    """A table that is yet to be loaded, with the arguments of `load_table`."""

    source: object
    key: str
    is_known: IsKnown = lambda _: False
    code_page: str | None = None
    geometry: str = "Polygon"

    def load(self) -> Table:
        """Loads the table."""
        return load_table(self.source, self.key, self.is_known, self.code_page, self.geometry)

    def quick_count(self) -> int:
        """Returns the number of rows of a file that is slow to parse, and else 0."""
        if not isinstance(self.source, (str, os.PathLike)):
            return 0
        name, _, layer = str(self.source).partition("|layername=")
        path, suffix = Path(name), Path(name).suffix.lower()
        if os.path.isfile(path) and path.stat().st_size > _QUICK_BYTES:
            with suppress(InputError):  # Loading it will say what is wrong.
                if suffix in WORKBOOKS:
                    return count_workbook(path, layer, self.is_known)
                if suffix in (".kml", ".kmz"):
                    return count_kml(path, layer, self.geometry)
                if suffix == ".gpx":
                    return count_gpx(path, layer, self.geometry)
                if suffix in (".geojson", ".json"):
                    return len(re.findall(rb'"type"\s*:\s*"Feature"', read_bytes(path)))
        return 0


def load_checked(
    unread: Sequence[Unread | None], check: Callable[[list[int]], None]
) -> list[Table | None]:
    """Loads tables, unless `check` refuses their numbers of rows. An absent table has none."""
    counts = [each.quick_count() if each else 0 for each in unread]
    tables = [each.load() if each and not count else None for each, count in zip(unread, counts)]
    if any(counts):
        check([len(table.rows) if table else count for table, count in zip(tables, counts)])
        tables = [table or (each.load() if each else None) for table, each in zip(tables, unread)]
    check([len(table.rows) if table else 0 for table in tables])
    return tables
