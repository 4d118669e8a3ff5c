"""A table of sites with its columns understood: the names, places and values that it states."""

from __future__ import annotations

import re
from functools import cached_property
from typing import Any

from ..errors import InputError
from ..feedback import Feedback, some
from ..geodesy import LONLAT, Crs, wrapped
from ..options import Settings
from ..tables.files import load_table
from ..tables.shapes import crs_of, points_of
from ..tables.table import Row, Table
from .columns import BadRow, Columns, parse_mapping
from .options import NUMBERS, POLARIZATION
from .vocabulary import MEANINGS, POWERS, Heading, heading

_POWER_RANGE_DBW = (-150, 120)
_TELLING = {
    "height": "height|altitude|elevation",
    "freq": "freq",
    "power": "power|erp|eirp|watt",
    "gain": "gain",
    "azimuth": "azim|bearing",
    "downtilt": "tilt",
    "loss": "loss",
}


def _mapping(end: str, settings: Settings) -> list[tuple[Heading, str]]:
    key = f"{end}_columns".lstrip("_")
    mapping = parse_mapping(settings.get(key), key.upper())
    for meaning in MEANINGS:
        column = settings.get(f"{end}_{meaning}_field")
        if column and meaning == "power":
            own = heading(settings.tx_power_unit or column, end)
            mapping.append((own if own and own.meaning in POWERS else Heading("power"), column))
        elif column:
            mapping.append(
                ((heading(MEANINGS[meaning].column) or Heading(meaning))._replace(rank=-1), column)
            )
    if end == "tx" and settings.get("tx_power_unit") and not settings.tx_power_field:
        raise InputError(
            "TX_POWER_UNIT is set, but not the field that it is for. Set TX_POWER_FIELD."
        )
    return mapping


class SiteSource:
    def __init__(
        self, table: Table | str, end: str, settings: Settings, feedback: Feedback
    ) -> None:
        """`table` is a table or the option that names it, and `end` is tx, rx or empty."""
        option = table if isinstance(table, str) else "sites"
        mapping = _mapping(end, settings)
        mapped = {column.lower() for _, column in mapping}
        self.table = load_table(
            settings.get(option) if isinstance(table, str) else table,
            option.upper(),
            lambda text: text.strip().lower() in mapped or heading(text, end) is not None,
            settings.get("encoding"),
        )
        if not self.table.rows:
            what = "sites" if option == "input" else option
            raise InputError(f"{self.table} has no {what}. Add a point, or choose another layer.")
        for note in self.table.notes:
            feedback.warn(note)
        self.key = f"{end}_columns".lstrip("_").upper()
        mark = {"point": ".", "comma": ","}.get(settings.get("decimal_mark"))
        self.columns = Columns(self.table, end, mapping, self.key, mark)
        self._end, self._fallback_crs = end, settings.get("sites_crs")
        self._ignored = {found.meaning for found, column in mapping if not column}

    @cached_property
    def _crs(self) -> Crs:
        return crs_of(self.table, self._fallback_crs)

    def warn_of_strangers(self, meanings: set[str], feedback: Feedback) -> None:
        """Names columns that look as if they held what the table otherwise lacks."""
        have = {*self.columns.of, *self._ignored}
        have |= {"power"} if have & set(POWERS) else set()
        have |= {"height"} if "amsl" in have else set()
        lacking = [words for meaning, words in _TELLING.items() if meaning in meanings - have]
        strangers = [
            repr(name)
            for name in self.table.columns
            if name not in self.columns.used
            and any(re.search(w, str(name).lower()) for w in lacking)
        ]
        if strangers:
            feedback.warn(
                f"In {self.table}, {some(strangers)} is not understood and not used. "
                f"Map it in {self.key}."
            )

    def name(self, row: Row, number: int) -> str:
        name = self.columns.text(row, "name") or f"{self._end.upper() or 'Site '}{number}"
        return re.sub(r"^'(?=\s*[=+\-@])", "", name)  # as our own CSV files guard it

    def places(self, row: Row) -> list[tuple[float, float]]:
        """Longitudes and latitudes."""
        if row.problem:
            raise BadRow(row.problem)
        points, in_degrees = points_of(row), False
        if row.geometry is None:
            pair = next(
                (p for p in (("lon", "lat"), ("x", "y")) if set(p) <= set(self.columns.of)), None
            )
            if not pair:
                raise InputError(
                    f"{self.table} has no columns lon and lat, nor x and y. Its columns are "
                    f"{some([repr(c) for c in self.table.columns], 20)}. Rename them, "
                    f"or map them in {self.key}."
                )
            x, y = (self.columns.number(row, meaning) for meaning in pair)
            if not (x and y):
                raise BadRow(f"has no position. Fill in {' and '.join(pair)}.")
            points = [(x[0], y[0])]
            in_degrees = pair[0] == "lon" and abs(x[0]) <= 360 and not self._crs.is_geographic
        if not points:
            raise BadRow("has no point. Give it a point geometry.")
        return [self._on_earth(point, in_degrees) for point in points]

    def _on_earth(self, point: tuple[float, float], in_degrees: bool) -> tuple[float, float]:
        is_plain = in_degrees or (self.table.crs or self._fallback_crs or LONLAT) == LONLAT
        lon, lat = point if is_plain else map(float, self._crs.to_lonlat(*point))
        if abs(lat) <= 90 and abs(lon) <= 360:
            return lon if abs(lon) <= 180 else float(wrapped(lon, 0.0)), lat
        remedy = "Check the order of the coordinates: longitude and latitude may be swapped."
        if max(map(abs, point)) > 360:
            remedy = (
                "If they are a map's coordinates, set SITES_CRS. If they are packed as DDMMSS, "
                f"map them as lon_dms and lat_dms in {self.key}."
            )
        raise BadRow(
            f"lies at {point[0]:.10g}, {point[1]:.10g}, which is not on the Earth. {remedy}"
        )

    def value(self, row: Row, meaning: str) -> tuple[Any, str] | None:
        """What a row states, within its range, and the column that states it."""
        if meaning not in self.columns.of:
            return None
        if meaning in ("antenna", "polarization", "wanted"):
            text, column = self.columns.text(row, meaning), self.columns.of[meaning][0]
            if text and meaning == "polarization":
                text = self._polarization(text, column.name, column.unit)
            return (text, column.name) if text else None
        found = self.columns.number(row, meaning)
        least, most = _POWER_RANGE_DBW if meaning in POWERS else NUMBERS[meaning][1:3]
        if found and not least <= found[0] <= most:
            cause = "a negative height, " if meaning == "height" and found[0] < 0 else ""
            what = f"{meaning}_dbw" if meaning in POWERS else MEANINGS[meaning].column
            raise BadRow(
                f"has {cause}{what} {found[0]:g} from the column {found[1]!r}. "
                f"Give {least:,g} to {most:,g}, or check its unit."
            )
        return found

    def _polarization(self, text: str, column: str, unit: str) -> str:
        try:
            return POLARIZATION.checked(
                {"0": "h", "1": "v"}.get(text, text) if unit == "splat" else text
            )
        except InputError:
            raise BadRow(
                f"has {text!r} in the column {column!r}. "
                f"Give one of {', '.join(POLARIZATION.values)}. "
                f"If 0 is horizontal and 1 vertical, set {self.key} to polarization_splat={column}."
            ) from None
