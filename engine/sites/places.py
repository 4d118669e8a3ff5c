"""Finds coordinates that are split over several columns, or that share one cell."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Mapping, Sequence
from functools import partial
from itertools import islice
from typing import Callable

from ..feedback import first_few
from ..i18n import tr
from ..tables.numbers import BadValue, tidied
from ..tables.table import Row, Table, is_empty
from .coordinates import LOCATOR, degrees, locator_centre, pair
from .vocabulary import PLACE_FORMS

Parser = Callable[[object], tuple[float, float]]  # It gives a cell's longitude and latitude.

_SAMPLED_CELLS = 200
_LETTERS = {"lon": "ew", "lat": "ns"}
_SIDES = {"lon": r"[ew]|(?:east|west)(?:ern)?", "lat": r"[ns]|(?:north|south)(?:ern)?"}
# One cell may give both sides, as in SW.
_QUADRANT = rf"(?P<lat>{_SIDES['lat']})?[ /,-]*(?P<lon>{_SIDES['lon']})?"
_WHOLE_DEGREES = r"[nsew]? ?[-+]?\d{1,3}([.,]0*)? ?[°º]? ?[nsew]?"
_SIXTIETHS = r"([0-5]?\d([.,]\d*)?|60([.,]0*)?) ?['′’\"″”]* ?[nsew]?"
_PLACE_WORDS = r"coord|koord|posi|loc|gps|geo|qth|qra|grid|square|point"


def numbered_parts(table: Table, columns: Sequence[str]) -> list[tuple[str, str]]:
    """Returns the meanings of LAT1, LAT2, LAT3 and the like, if they hold degrees and sixtieths.

    Both coordinates must have all three, because LAT1 and LAT2 alone may be the ends of a link.
    """
    found = []
    for axis, word in (("lat", "lat(itude)?"), ("lon", "(lon|long|lng|longitude)")):
        for number, part in enumerate(("", "_min", "_sec"), 1):
            name = rf"(?i){word}[ _.-]?{number}"
            column = next((c for c in columns if re.fullmatch(name, str(c).strip())), "")
            pattern = _WHOLE_DEGREES if number < 3 else f"-?{_SIXTIETHS}"
            if not column or (_cells(table, column) and not _mostly(table, column, pattern)):
                return []
            found.append((axis + part, column))
    return found


def _cells(table: Table, column: str) -> list[str]:
    cells = (row.cells.get(column) for row in table.rows)
    return list(map(_text, islice((c for c in cells if not is_empty(c)), _SAMPLED_CELLS)))


def _mostly(table: Table, column: str, pattern: str) -> bool:
    """Tells whether a column has cells, and half of them or more fit a pattern."""
    fits = [bool(re.fullmatch(pattern, cell.lower())) for cell in _cells(table, column)]
    return any(fits) and 2 * sum(fits) >= len(fits)


class PlaceColumns:
    """The columns that give a place otherwise than as one longitude and one latitude."""

    def __init__(
        self, table: Table, named: Mapping[str, Sequence[str]], mapped: Collection[str], key: str
    ) -> None:
        """`named` has the columns of each meaning by their headings, or as the user `mapped`."""
        self.of: dict[str, str] = {}
        self.whole: list[tuple[str, Parser]] = []
        self.warnings: list[str] = []
        self._table, self._named, self._mapped = table, named, mapped
        self._cells, self._mostly = partial(_cells, table), partial(_mostly, table)
        self._split: set[str] = set()  # columns of degrees that have minutes beside them
        self._taken = {c for name, found in named.items() if name not in PLACE_FORMS for c in found}
        if any(row.geometry is not None for row in table.rows[:1]):
            return
        if all(axis in named for axis in _LETTERS):
            for part in ("min", "sec", "dir"):
                self._find_part(part)
            self._warn_of_blank_parts()
        axes = [named[axis] for axis in ("lon", "x") if axis in named]
        has_pair = {"lon", "lat"} <= set(named) or {"x", "y"} <= set(named)
        if not has_pair or (
            any(name in named for name in ("lat_lon", "lon_lat", "locator"))
            and any(all(is_empty(row.cells.get(c)) for c in axes[0]) for row in table.rows)
        ):
            self._find_whole(key, by_cells=not has_pair)

    def _degrees_column(self, axis: str) -> str:
        """Returns the column of whole degrees, for a table may have decimal ones as well."""
        columns = self._named[axis]
        return next((c for c in columns if self._mostly(c, _WHOLE_DEGREES)), "")

    def _beside(self, axis: str, part: str) -> str:
        """Returns the free column next to a coordinate's, if its cells could hold a part of it."""
        columns = list(self._table.columns)
        own = [*self._named[axis], *(c for name, c in self.of.items() if name.startswith(axis))]
        places = [columns.index(column) for column in own]
        nearby = [n + 1 for n in places] + [n - 1 for n in places if part == "dir"]
        for column in (columns[n] for n in nearby if 0 <= n < len(columns)):
            is_free = column not in self._taken and column not in self.of.values()
            if is_free and self._mostly(column, _SIDES[axis] if part == "dir" else _SIXTIETHS):
                return column
            is_likely = part != "dir" and re.search(rf"{part}|^column \d+$", str(column).lower())
            if is_free and is_likely and not self._cells(column):
                return column
        return ""

    def _find_part(self, part: str) -> None:
        """Finds the minutes, the seconds or the hemisphere of each coordinate."""
        axes = [
            axis
            for axis in _LETTERS
            if part == "dir"
            or f"{axis}_{part}" in self._mapped
            or (self._degrees_column(axis) and (part == "min" or f"{axis}_min" in self.of))
        ]
        beside = {axis: self._beside(axis, part) for axis in axes}
        # Under other headings, only the same layout for both coordinates is proof enough.
        is_twice = len(set(beside.values()) - {""}) == 2 and any(
            self._cells(column) or part in str(column).lower() for column in beside.values()
        )
        for axis in axes:
            meaning, column = f"{axis}_{part}", beside[axis]
            if meaning in self._named or meaning in self._mapped:
                # Ns may be a refractivity, and no hemisphere.
                pattern = r"[^\W\d]+" if part == "dir" and meaning not in self._mapped else ".+"
                columns = self._named.get(meaning, ())
                found = [c for c in columns if self._mostly(c, pattern)]
                found += [c for c in columns if part != "dir" and not self._cells(c)]
                column = next(iter(found), "")
            elif not is_twice:
                column = self._elsewhere(axis, part)
            # Beside lat_max, lat_min is a bound.
            if part == "min" and meaning not in self._mapped and self._headed(axis, "max"):
                continue
            if column:
                self.of[meaning] = column
                if part == "min":
                    self._split.add(self._degrees_column(axis) or self._named[axis][0])

    def _warn_of_blank_parts(self) -> None:
        """Warns where a blank follows whole degrees or minutes, as it may not stand for 0."""
        neighbours = [
            (before, self.of[name])
            for axis in _LETTERS
            for before, name in (
                (next((c for c in self._named[axis] if c in self._split), ""), f"{axis}_min"),
                (self.of.get(f"{axis}_min", ""), f"{axis}_sec"),
            )
            if name in self.of
        ]
        blanks = [
            (row.label, repr(column.strip()))
            for row in (self._table.rows if neighbours else ())
            for before, column in neighbours
            if is_empty(row.cells.get(column))
            and not is_empty(cell := row.cells.get(before))
            and re.fullmatch(r"\D*\d+([.,]0*)?\D*", _text(cell))
        ]
        if blanks:
            rows, names = (list(dict.fromkeys(each)) for each in zip(*blanks))
            self.warnings.append(
                tr(
                    "In {table}, {rows} {count:has|have} no minutes or seconds in {names}. A blank "
                    "is read as 0, which may put the site kilometres off. Fill it in, even if it "
                    "is 0.",
                    table=self._table,
                    rows=first_few(rows),
                    names=first_few(names),
                    count=len(rows),
                )
            )

    def _headed(self, *words: str) -> list[str]:
        """Returns the free columns whose headings hold all the words."""
        free = (column for column in self._table.columns if column not in self._taken)
        return [c for c in free if all(re.search(word, str(c).lower()) for word in words)]

    def _elsewhere(self, axis: str, part: str) -> str:
        """Returns a column that holds a part, by its cells and the words of its heading."""
        if part != "dir":
            found = [c for c in self._headed(axis, part) if self._mostly(c, _SIXTIETHS)]
            return next(iter(found), "")
        lettered = {
            each: [c for c in self._headed() if self._mostly(c, pattern)]
            for each, pattern in _SIDES.items()
        }
        found = [column for column in self._headed(axis) if column in lettered[axis]]
        both = f"({_SIDES['lat']})[ /,-]*({_SIDES['lon']})"
        found += [c for c in self._headed("h[eé]mis") if self._mostly(c, f"{_SIDES[axis]}|{both}")]
        # One column of N and S and another of E and W are proof under any headings.
        if all(len(each) == 1 for each in lettered.values()) and lettered["lat"] != lettered["lon"]:
            found += lettered[axis]
        return next(iter(found), "")

    def angle(self, row: Row, axis: str, column: str, unit: str) -> float:
        """Returns a row's lon or lat from a column and from the parts that go with it."""
        cell, letters = row.cells[column], _LETTERS[axis]
        if column in self._split:
            minutes, seconds = (
                row.cells.get(self.of.get(f"{axis}_{p}", "")) for p in ("min", "sec")
            )
            parts = [cell, 0 if is_empty(minutes) else minutes, seconds]
            texts = [_unsigned(each, cell) if n else _text(each) for n, each in enumerate(parts)]
            letter = "".join(re.findall("[nsew]", texts[0].lower()))
            cell = " ".join([re.sub("(?i)[nsew]", "", texts[0]), *texts[1:], letter])
            if is_empty(minutes) and is_empty(seconds):
                cell = parts[0]
        try:
            value = degrees(cell, letters, "dms" in unit, "west" in unit)
        except BadValue as cause:
            if cell is row.cells[column]:
                raise
            whole = tr("With its minutes and seconds, it is {cell!r}.", cell=cell.strip())
            raise BadValue(f"{whole} {cause}") from None
        if f"{axis}_dir" not in self.of:
            return value
        side_column = self.of[f"{axis}_dir"]
        side = row.cells.get(side_column)
        is_signed = bool(re.search("^[-+nsew]|[nsew]$", tidied(cell).lower()))
        if is_empty(side) and (is_signed or not value):
            return value
        match = re.fullmatch(_QUADRANT, tidied(side or "").lower())
        sign = degrees(f"1 {match[axis][0]}", letters) if match and match[axis] else 0.0
        if not sign or (is_signed and value * sign < 0 and not str(cell).startswith("+")):
            raise BadValue(
                tr(
                    "The column {name!r} has {side!r} for it. Give {letters}, to match its sign.",
                    name=side_column.strip(),
                    side=side or "",
                    letters="/".join(letters.upper()),
                )
            )
        return math.copysign(value, sign)

    def _find_whole(self, key: str, by_cells: bool) -> None:
        """Finds the columns that hold both coordinates, or a locator."""
        found = {
            name: self._named[name][0]
            for name in ("lat_lon", "lon_lat", "locator")
            if name in self._named
        }
        free = [c for c in self._table.columns if c not in self._taken and c not in found.values()]
        free.sort(key=lambda column: not re.search(_PLACE_WORDS, str(column).lower()))
        if by_cells and not set(found) - {"locator"} and "lat_lon" not in self._mapped:
            column = next(filter(self._holds_pairs, free), "")
            found = {self._order(column, key): column, **found} if column else found
        if by_cells and "locator" not in found and "locator" not in self._mapped:
            column = next(filter(self._holds_locators, free), "")
            found = {**found, "locator": column} if column else found
        for name, column in found.items():
            self.of[name] = column
            parser = partial(_lon_lat, name == "lat_lon")
            self.whole.append((column, locator_centre if name == "locator" else parser))
        if "locator" in found:
            self._warn_of_coarse(found["locator"])

    def _holds_pairs(self, column: str) -> bool:
        cells = self._cells(column)
        is_named = re.search(_PLACE_WORDS, str(column).lower())
        # Without a telling heading, 17,5 or 3/4 is no place.
        cells_fit = [
            _is_pair(cell) and bool(is_named or len(re.findall(r"[.,]\d\d|[°NSEW]", cell)) > 1)
            for cell in cells
        ]
        return any(cells_fit) and 2 * sum(cells_fit) >= len(cells)

    def _holds_locators(self, column: str) -> bool:
        is_named = re.search(_PLACE_WORDS, str(column).lower())
        return self._mostly(column, f"(?i){'' if is_named else '(?=.{6})'}{LOCATOR.pattern}")

    def _order(self, column: str, key: str) -> str:
        """Returns lat_lon or lon_lat, by the heading or the cells, and warns if neither says."""
        words = re.findall(r"lat|lon|lng", str(column).lower())
        if len(words) == 2:
            return "lat_lon" if words[0] == "lat" else "lon_lat"
        pairs = [pair(cell) for cell in self._cells(column) if _is_pair(cell)]
        unordered = [each for each in pairs if not each.is_ordered]
        if not unordered or any(abs(each.second) > 90 for each in unordered):
            return "lat_lon"
        if any(abs(each.first) > 90 for each in unordered):
            return "lon_lat"
        self.warnings.append(
            tr(
                "In {table}, the column {name!r} is read with the latitude first. To say which "
                "comes first, map it as lat_lon or lon_lat in {key}.",
                table=self._table,
                name=column,
                key=key,
            )
        )
        return "lat_lon"

    def _warn_of_coarse(self, column: str) -> None:
        better = [c for name in ("lon", "x") for c in self._named.get(name, ())]
        better += [c for c, _ in self.whole if c != column]
        rows = [
            row.label
            for row in self._table.rows
            if len(cell := str(row.cells.get(column)).strip()) <= 6
            and LOCATOR.fullmatch(cell)
            and all(is_empty(row.cells.get(c)) for c in better)
        ]
        if rows:
            self.warnings.append(
                tr(
                    "In {table}, {rows} {count:is|are} put in the middle of the locator's square, "
                    "which may be kilometres from the site. Give coordinates, or a locator of 10 "
                    "characters.",
                    table=self._table,
                    rows=first_few(rows),
                    count=len(rows),
                )
            )


def _text(cell: object) -> str:
    """Returns the text of a cell, with a number such as 3.3E+01 written out."""
    text = tidied(cell)
    is_exponent = re.fullmatch(r"[-+]?\d+(\.\d*)?[eE][-+]\d+", text)
    return f"{float(text):.12f}" if is_exponent else text


def _unsigned(part: object, whole_degrees: object) -> str:
    """Returns minutes or seconds as text. Some lists repeat the sign of the degrees on them."""
    text = "" if is_empty(part) else _text(part)
    if text.startswith("-") and not tidied(whole_degrees).startswith("-"):
        raise BadValue(tr("Its minutes or seconds have a sign. Put it on the degrees."))
    return text.removeprefix("-")


def _is_pair(cell: str) -> bool:
    try:
        return max(map(abs, pair(cell)[:2])) <= 360
    except BadValue:
        return False


def _lon_lat(lat_is_first: bool, cell: object) -> tuple[float, float]:
    first, second, is_ordered = pair(cell)
    return (second, first) if is_ordered or lat_is_first else (first, second)
