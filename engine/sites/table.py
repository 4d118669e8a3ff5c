"""A table of sites with its columns understood: the names, places and values that it states."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

from ..errors import InputError
from ..feedback import Feedback, all_of, first_few
from ..geodesy import LONLAT, Crs, wrapped
from ..i18n import later, tr
from ..options.kinds import TableSource
from ..tables.counts import Unread
from ..tables.kml import altitude_mode_column
from ..tables.shapes import crs_of, points_of, vertices_of
from ..tables.table import Row
from . import licence_words
from .columns import BadRow, Columns
from .options import NUMBERS, POLARIZATION, TableOptions, height_above_option
from .units_row import with_units_row
from .vocabulary import MEANINGS, POWERS, TEXTS, Heading, heading

ColumnMapping = Sequence[tuple[Heading, str]]  # Each pair is a meaning and the column that has it.

_POWER_RANGE_DBW = (-150, 120)
# What a KML altitude is, by its mode. The modes that clamp a point to the ground ignore it.
_ALTITUDES = {"relativetoground": "height", "relativetoseafloor": "height", "absolute": "amsl"}
_HELD = {
    "transmitters": later("transmitters"),
    "receivers": later("receivers"),
    "measurements": later("measurements"),
}


def unread_sites(
    source: TableSource, key: str, options: TableOptions, end: str, mapping: ColumnMapping
) -> Unread:
    """Says how to load a table of sites."""
    mapped = {column.lower() for _, column in mapping}
    return Unread(
        source,
        key,
        lambda text: text.strip().lower() in mapped or heading(text, end) is not None,
        options.encoding,
        "Point",
    )


def _height_above(text: str, column: str) -> str:
    try:
        return height_above_option("tx").checked(text)
    except InputError:
        raise BadRow(
            tr(
                "has {text!r} in the column {column!r}. Give ground or surface.",
                text=text,
                column=column,
            )
        ) from None


class SiteTable:
    """A table of sites whose columns have been given their meanings."""

    def __init__(
        self,
        source: TableSource,
        key: str,
        options: TableOptions,
        feedback: Feedback,
        end: str = "",
        mapping: ColumnMapping = (),
    ) -> None:
        """`key` is the option that gave the source, and `end` is tx, rx or empty."""
        self.table = with_units_row(unread_sites(source, key, options, end, mapping).load())
        if not self.table.rows:
            what = tr(_HELD.get(key.lower(), later("sites")))
            raise InputError(
                tr(
                    "{table} has no {what}. Add a point, or choose another layer.",
                    table=self.table,
                    what=what,
                )
            )
        self.key = f"{end}_columns".lstrip("_").upper()
        mark = {"point": ".", "comma": ","}.get(options.decimal_mark or "")
        self.columns = Columns(self.table, end, list(mapping), self.key, mark)
        self.end, self._fallback_crs = end, options.sites_crs
        self.ignored = {found.meaning for found, column in mapping if not column}
        self.altitude_mode = altitude_mode_column(self.table.columns)
        for note in (*self.table.notes, *self.columns.places.warnings):
            feedback.warn(note)
        if self.table.skipped:
            feedback.info(
                tr(
                    "In {table}, {rows} {count:is|are} commented out, and {count:is|are} skipped.",
                    table=self.table,
                    rows=first_few(self.table.skipped),
                    count=len(self.table.skipped),
                )
            )

    @cached_property
    def _crs(self) -> Crs:
        return crs_of(self.table, self._fallback_crs)

    def name(self, row: Row, number: int) -> str:
        """Returns a row's name, or makes one from its number."""
        name = self.columns.text(row, "name") or f"{self.end.upper() or 'Site '}{number}"
        return re.sub(r"^'(?=\s*[=+\-@])", "", name)  # as our own CSV files guard it

    def places(self, row: Row) -> list[tuple[float, float]]:
        """Returns the longitude and latitude of each point of a row."""
        if row.problem:
            raise BadRow(row.problem)
        points, in_degrees = points_of(row), False
        if row.geometry is None:
            points, in_degrees = self._place_in_columns(row)
        if not points:
            raise BadRow(tr("has no point. Give it a point geometry."))
        return [self._on_earth(point, in_degrees) for point in points]

    def all_places(self) -> Iterator[tuple[float, float]]:
        """Yields the longitude and latitude of every point, and passes over the bad rows."""
        for row in self.table.rows:
            with suppress(BadRow):
                yield from self.places(row)

    def _place_in_columns(self, row: Row) -> tuple[list[tuple[float, float]], bool]:
        """Returns the point of a row without geometry, and whether it overrules SITES_CRS."""
        columns = self.columns
        pair = next((p for p in (("lon", "lat"), ("x", "y")) if set(p) <= set(columns.of)), ())
        if not (pair or columns.places.whole):
            raise InputError(
                tr(
                    "{table} has no columns lon and lat, nor x and y. Its columns are "
                    "{names}. Rename them, or map them in {key}.",
                    table=self.table,
                    names=first_few([repr(c) for c in self.table.columns], 20),
                    key=self.key,
                )
            )
        x, y = [columns.number(row, meaning) for meaning in pair] or (None, None)
        place = (x[0], y[0]) if x and y else columns.whole_place(row)
        if not place:
            names = pair or [name for name, _ in columns.places.whole]
            raise BadRow(tr("has no position. Fill in {pair}.", pair=all_of(names)))
        is_angle = not (x and y) or "lon" in pair
        return [place], is_angle and abs(place[0]) <= 360 and not self._crs.is_geographic

    def altitude(self, row: Row, index: int) -> tuple[str, float] | None:
        """Returns what the KML altitude of a row's point means, height or amsl, and its metres.

        Programs write 0 where they know no altitude.
        """
        if not self.altitude_mode or self.ignored & {"height", "amsl"}:
            return None
        meaning = _ALTITUDES.get(str(row.cells.get(self.altitude_mode)).strip().lower())
        altitude_m = vertices_of(row)[index][2] if row.geometry else 0.0
        if not (meaning and altitude_m):
            return None
        return meaning, self._in_range(meaning, (altitude_m, "altitude"))[0]

    def _on_earth(self, point: tuple[float, float], in_degrees: bool) -> tuple[float, float]:
        is_plain = in_degrees or (self.table.crs or self._fallback_crs or LONLAT) == LONLAT
        lon, lat = point if is_plain else map(float, self._crs.to_lonlat(*point))
        if abs(lat) <= 90 and abs(lon) <= 360:
            return lon if abs(lon) <= 180 else float(wrapped(lon, 0.0)), lat
        remedy = tr("Check the order of the coordinates: longitude and latitude may be swapped.")
        if max(map(abs, point)) > 360:
            remedy = tr(
                "If they are a map's coordinates, set SITES_CRS. If they are packed as DDMMSS, "
                "map them as lon_dms and lat_dms in {key}.",
                key=self.key,
            )
        raise BadRow(
            tr(
                "lies at {x:.10g}, {y:.10g}, which is not on the Earth. {remedy}",
                x=point[0],
                y=point[1],
                remedy=remedy,
            )
        )

    def value(self, row: Row, meaning: str) -> tuple[Any, str] | None:
        """Returns what a row states, checked against its range, and the column that states it."""
        if meaning not in self.columns.of:
            return None
        if meaning in TEXTS:
            text, column = self.columns.text(row, meaning), self.columns.of[meaning][0]
            if text and meaning == "polarization":
                text = self._polarization(text, column.name, column.unit)
            elif text and meaning == "height_above":
                text = _height_above(text, column.name)
            elif meaning == "antenna":
                text = licence_words.antenna(text)
            return (text, column.name) if text else None
        found = self.columns.number(row, meaning)
        return self._in_range(meaning, found) if found else None

    def _in_range(self, meaning: str, found: tuple[float, str]) -> tuple[float, str]:
        least, most = _POWER_RANGE_DBW if meaning in POWERS else NUMBERS[meaning][1:3]
        if not least <= found[0] <= most:
            what = f"{meaning}_dbw" if meaning in POWERS else MEANINGS[meaning].column
            value, name = found
            cause = (
                tr(
                    "has a negative height, {what} {value:g} from the column {column!r}.",
                    what=what,
                    value=value,
                    column=name,
                )
                if meaning == "height" and value < 0
                else tr(
                    "has {what} {value:g} from the column {column!r}.",
                    what=what,
                    value=value,
                    column=name,
                )
            )
            remedy = tr("Give {least:,g} to {most:,g}, or check its unit.", least=least, most=most)
            raise BadRow(f"{cause} {remedy}")
        return found

    def _polarization(self, text: str, column: str, unit: str) -> str:
        try:
            return POLARIZATION.checked(
                {"0": "h", "1": "v"}.get(text, text)
                if unit == "splat"
                else licence_words.polarization(text)
            )
        except InputError:
            raise BadRow(
                tr(
                    "has {text!r} in the column {column!r}. Give one of {items}. If 0 is "
                    "horizontal and 1 vertical, set {key} to polarization_splat={column}.",
                    text=text,
                    column=column,
                    items=", ".join(POLARIZATION.values),
                    key=self.key,
                )
            ) from None
