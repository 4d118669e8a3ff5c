"""Finds the texts in a GDAL raster tile index (GTI), among which are the names of its tiles.

GDAL does not list those tiles, and rasterio reads no vector file. All texts are taken, because
any field may hold the names.
"""

from __future__ import annotations

import re
import sqlite3
import struct
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path

INDEX_ENDINGS = (".gti.gpkg", ".gti.fgb")  # GDAL takes these without "GTI:".

# A query for each table, whose name SQLite quotes.
_READINGS = """
SELECT printf('SELECT * FROM "%w"', name) FROM sqlite_master WHERE rootpage AND type = 'table'
"""


def texts_in(index: Path) -> set[str]:
    """Returns the texts of a vector file that could be names of files."""
    texts, suffix = set(), index.suffix.lower()
    reader = _READERS.get(suffix, _in_text)
    if suffix == ".shp":
        index = index.with_suffix(".dbf" if index.suffix.islower() else ".DBF")
    with suppress(OSError, sqlite3.Error, struct.error):  # GDAL refuses such an index itself.
        for text in reader(index):
            if re.search(r"\.[A-Za-z]", text) and "\0" not in text:
                texts.add(text.strip())
    return texts


def _in_sqlite(path: Path) -> Iterator[str]:
    with closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True)) as database:
        database.text_factory = _decoded
        for [reading] in database.execute(_READINGS).fetchall():
            for row in database.execute(reading):
                yield from (cell for cell in row if isinstance(cell, str))


def _in_dbase(path: Path) -> Iterator[str]:
    data = path.read_bytes()
    header_bytes, record_bytes = struct.unpack_from("<HH", data, 8)
    offset = 1  # past the mark of a deleted record
    for field in range(32, header_bytes - 32, 32):
        [width] = struct.unpack_from("B", data, field + 16)
        for start in range(header_bytes + offset, len(data), record_bytes or 1):
            yield _decoded(data[start : start + width])
        offset += width


def _in_lengths(path: Path) -> Iterator[str]:
    """FlatGeobuf puts the length of a text before it, in four bytes."""
    data = path.read_bytes()
    for match in re.finditer(rb"(?s)(?=(.[\x00-\x0f])\x00\x00[^\x00-\x1f]{3})", data):
        start = match.start() + 4
        yield _decoded(data[start : start + int.from_bytes(match[1], "little")])


def _in_text(path: Path) -> Iterator[str]:
    text = re.sub(r"\\([\\/])", r"\1", _decoded(path.read_bytes()))  # as JSON escapes them
    yield from re.findall(r'"([^"\n]*)"', text)
    yield from re.split(r"[<>,;\r\n]", text)


def _decoded(data: bytes) -> str:
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("latin-1")


_READERS = {
    **dict.fromkeys((".gpkg", ".sqlite", ".db"), _in_sqlite),
    **dict.fromkeys((".shp", ".dbf"), _in_dbase),
    ".fgb": _in_lengths,
}
