"""Replaces tables in a copy of a GeoPackage, which then takes the place of the file."""

from __future__ import annotations

import os
import re
import shutil
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager

from ..i18n import tr
from .disk import check_room, refusal
from .with_pyogrio import failure

_WAIT_S = 2
_COUNTING = """SELECT printf('SELECT count(*) FROM "%w"', ?)"""  # SQLite quotes the table's name.


def is_database(path: str) -> bool:
    """Tells whether a file is SQLite's, and so may hold tables that must be kept."""
    if not os.path.isfile(path):
        return False
    with open(path, "rb") as file:
        return file.read(16) == b"SQLite format 3\0"


@contextmanager
def _alone_with(path: str) -> Iterator[sqlite3.Connection]:
    """Opens a GeoPackage that nobody else is changing. Closing it takes in any journal."""
    try:
        with closing(sqlite3.connect(path, timeout=_WAIT_S, isolation_level=None)) as database:
            database.execute("PRAGMA locking_mode = EXCLUSIVE")
            database.execute("BEGIN EXCLUSIVE")
            yield database
    except sqlite3.Error as error:
        is_locked = "locked" in str(error)
        in_use = tr("another program, such as QGIS, has it open. Close it there")
        raise refusal(path, in_use if is_locked else error) from None


def check_table(path: str, table: str, read: Sequence[str]) -> None:
    """Refuses a table that may not be replaced. In `read`, an empty name stands for any table."""
    with _alone_with(path) as database:
        kinds = dict(database.execute("SELECT lower(table_name), data_type FROM gpkg_contents"))
        found = database.execute("SELECT lower(name), type, sql FROM sqlite_master").fetchall()
    name, key = f"{path}|layername={table}", table.lower()
    if not any(each == key for each, _, _ in found):
        return
    views = {each: sql for each, kind, sql in found if kind == "view"}
    if key in views or kinds.get(key) not in ("features", "attributes"):
        raise refusal(
            name, tr("that name belongs to a raster, a view or a table that is not a layer")
        )
    used = {each.lower() for each in read}
    for _ in views:  # A view may be made of other views.
        sql = " ".join(views[each] for each in used & set(views)).lower()
        used |= {each for each in kinds if re.search(rf"(?<!\w){re.escape(each)}(?!\w)", sql)}
        used |= {each for each in views if each in sql}
    if used & {"", key}:
        raise refusal(name, tr("it is also an input"))


def stamp(path: str) -> tuple[int, ...]:
    """Returns what changes when another program writes to a GeoPackage, or begins to."""
    files = filter(
        os.path.exists, (os.path.realpath(path) + end for end in ("", "-wal", "-journal"))
    )
    return tuple(n for s in map(os.stat, files) for n in (s.st_ino, s.st_size, s.st_mtime_ns))


def copy(path: str, draft: str) -> tuple[int, ...]:
    """Copies a GeoPackage with all that was committed to it, and returns its stamp."""
    with _alone_with(path):
        pass
    before = stamp(path)
    shutil.copyfile(path, draft)
    shutil.copymode(path, draft)
    with _draft(draft) as database:
        database.execute("PRAGMA journal_mode = DELETE")
    return before


@contextmanager
def _draft(draft: str) -> Iterator[sqlite3.Connection]:
    try:
        with closing(sqlite3.connect(draft)) as database:
            yield database
    except sqlite3.Error as error:
        check_room(draft)
        raise failure(error) from None


def layers_in(draft: str) -> list[str]:
    """Returns the names of the layers, rasters included."""
    with _draft(draft) as database:
        return [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]


def check_index(draft: str, table: str, shapes: int) -> None:
    """Fails unless a table's spatial index is whole. GDAL builds it last, and reports nothing."""
    with _draft(draft) as database:
        query = "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?"
        for (column,) in database.execute(query, [table]).fetchall():
            index = f"rtree_{table}_{column}_rowid"
            [(counting,)] = database.execute(_COUNTING, [index])
            [(found,)] = database.execute(counting)
            if found < shapes:
                raise OSError(tr("part of it was lost, most likely on a full disk"))
