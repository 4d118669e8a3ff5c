"""The height of a building, from the columns and tags that footprints come with."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from ..errors import InputError
from ..geodesy import FOOT_M
from ..i18n import tr
from ..sites.options import ColumnPairs
from ..sites.vocabulary import unit_named
from ..tables.numbers import BadValue, Notation, tidied
from ..tables.table import Row, Table, is_empty

LEVEL_M = 3.0
MAX_HEIGHT_M = 1000.0
_UNITS_M = {"m": 1.0, "ft": FOOT_M, "cm": 0.01}
# Headings without their separators, the best first. Shapefiles cut them to ten characters.
_WORDS = {
    "height": "height buildingheight renderheight estheight measuredheight buildingh",
    "levels": "buildinglevels levels numfloors floors storeys stories numstories buildingl",
    "roof_height": "roofheight roofheigh",
    "roof_levels": "rooflevels rooflevel",
    "name": "name osmid osmwayid id sourceid",
    "building": "building buildingpart buildingp",
}
# These are heights only beside a unit, because no convention gives them one.
_LOOSE_HEIGHTS = "h ht hgt agl heightagl bldgheight bldght bldghgt heightroof maxheight heightmax"
_TAG_COLUMNS = ("other_tags", "all_tags", "tags")
_TAG = re.compile(r'"((?:[^"\\]|\\.)*)"\s*(?:=>|:)\s*"((?:[^"\\]|\\.)*)"')
_FEET_AND_INCHES = re.compile(r"(\d+) ?(?:['′’]|ft) ?(\d+(?:\.\d+)?) ?(?:[\"″”]|''|in)?")


class _Heading(NamedTuple):
    rank: int
    meaning: str
    unit: str = ""


class Building(NamedTuple):
    """What a row says of a building. A height that it does not give is 0."""

    name: str
    height_m: float
    by_levels_m: float
    is_tagged: bool  # as a building
    unreadable: str  # a cell that should have given the height


@lru_cache(maxsize=4096)
def _heading(text: str) -> _Heading | None:
    *words, last = re.findall(r"[^\W_]+", text.lower()) or [""]
    whole = "".join([*words, last])
    for meaning, spellings in _WORDS.items():
        if whole in spellings.split():
            return _Heading(spellings.split().index(whole), meaning)
    stem = "".join(word for word in words if word != "in")
    for word, unit in ((stem, last), *((whole[:-n], whole[-n:]) for n in (1, 2, 4))):
        is_height = word in f"{_WORDS['height']} {_LOOSE_HEIGHTS}".split()
        if is_height and len(word) + len(words) > 1 and unit_named(unit) in _UNITS_M:
            return _Heading(-1, "height", unit_named(unit))
    return None


def _length_m(text: str, unit: str) -> float:
    if both := _FEET_AND_INCHES.fullmatch(text):
        return (int(both[1]) + float(both[2]) / 12) * FOOT_M
    value, rest = Notation().quantity(text)
    unit = unit_named(rest.replace("’", "'")) or unit or "m"  # OpenStreetMap's rule, and Overture's
    if unit not in _UNITS_M:
        raise BadValue(unit)
    return value * _UNITS_M[unit]


@lru_cache(maxsize=4096)
def _metres(cell: str, is_levels: bool, unit: str) -> float | None:
    """Gives the greatest of the values in a cell such as 3;4, or None if it cannot be read."""
    try:
        value_m = max(
            Notation().number(part) * LEVEL_M if is_levels else _length_m(part.strip(), unit)
            for part in re.split(r";|(?<=\d) ?- ?(?=\d)", tidied(cell).lstrip("~").strip("; "))
        )
    except BadValue:
        return None
    return max(value_m, 0.0) if value_m <= MAX_HEIGHT_M else None  # -1 stands for none.


def _mapping(pairs: ColumnPairs, table: Table) -> dict[str, _Heading]:
    """Parses FOOTPRINT_COLUMNS, which is a text such as "height_ft=HGT; levels=FLOORS"."""
    if isinstance(pairs, str):
        parts = (part.partition("=") for part in re.split(r"[;,\n]", pairs) if part.strip())
        pairs = {left: right for left, _, right in parts}
    columns, mapping = {str(name).strip().lower(): name for name in table.columns}, {}
    for left, name in (pairs or {}).items():
        found = _heading(left)
        if not found or (found.meaning == "height" and not found.unit):
            raise InputError(
                tr(
                    "FOOTPRINT_COLUMNS has {left!r}. Write pairs such as height_ft=HGT, with "
                    "height_m, height_ft, levels or name on the left.",
                    left=left.strip(),
                )
            )
        if name.strip().lower() not in columns:
            raise InputError(
                tr(
                    "{table} has no column {name!r} to map. Choose one of {items}.",
                    table=table,
                    name=name.strip(),
                    items=", ".join(map(str, table.columns)),
                )
            )
        mapping[columns[name.strip().lower()]] = found
    return mapping


class HeightReader:
    """Reads the rows of a table of footprints. `used` counts the headings that gave heights."""

    def __init__(self, table: Table, pairs: ColumnPairs) -> None:
        mapping = _mapping(pairs, table)
        self._mapped = {found.meaning for found in mapping.values()}
        others = ((name, self._unmapped(name)) for name in table.columns if name not in mapping)
        known = [*mapping.items(), *((name, found) for name, found in others if found)]
        self._columns = sorted(known, key=lambda pair: pair[1])
        self._tag_columns = [name for name in table.columns if str(name).lower() in _TAG_COLUMNS]
        self.used: Counter[str] = Counter()
        self.has_assumed_metres = False

    def _unmapped(self, name: object) -> _Heading | None:
        found = _heading(str(name))
        return found if found and found.meaning not in self._mapped else None

    def _cells(self, row: Row) -> list[tuple[str, _Heading, str]]:
        """Lists the heading, meaning and text of each cell or tag that has a meaning."""
        cells = [(name, found, row.cells.get(name)) for name, found in self._columns]
        for tags in filter(None, map(row.cells.get, self._tag_columns)):
            pairs = tags.items() if isinstance(tags, Mapping) else _TAG.findall(str(tags))
            for key, value in pairs:
                if found := self._unmapped(key):
                    cells.append((key, found, str(value).replace('\\"', '"')))
        return [
            (name, found, f"{cell:.10g}" if isinstance(cell, float) else str(cell))
            for name, found, cell in cells
            if not is_empty(cell)
        ]

    def building(self, row: Row) -> Building:
        """Reads one row."""
        name, is_tagged, unreadable = "", False, ""
        stated: dict[str, tuple[float, str]] = {}
        for column, (_, meaning, unit), text in self._cells(row):
            if meaning == "name":
                name = name or text
            elif meaning == "building":
                is_tagged |= text.lower() != "no"
            elif (value_m := _metres(text, meaning.endswith("levels"), unit)) is None:
                unreadable = unreadable or text
            elif value_m and meaning not in stated:
                stated[meaning] = value_m, column
                self.has_assumed_metres |= meaning == "height" and not unit and text[-1].isdigit()
        height_m, levels_m, roof_m, attic_m = (
            stated.get(meaning, (0.0,))[0]
            for meaning in ("height", "levels", "roof_height", "roof_levels")
        )
        if source := stated.get("height") or stated.get("levels"):
            self.used[source[1]] += 1
        by_levels_m = levels_m and levels_m + (roof_m or attic_m)
        return Building(name or row.label, height_m, by_levels_m, is_tagged, unreadable)
