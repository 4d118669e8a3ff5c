"""Gives a table's columns their meaning, and makes a site of each point."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import replace
from typing import Any

from ..errors import InputError
from ..feedback import Feedback
from ..geodesy import wrapped
from ..levels import DBW_TO_DBM, DIPOLE_GAIN_DBI
from ..options import Number, Option, Settings
from . import options
from .files import load_table
from .shapes import crs_of, points_of
from .site import Site
from .table import Row


class _BadRow(Exception):
    """What is wrong with one row, worded to follow the site's name."""


def read_sites(role: str, settings: Settings, feedback: Feedback) -> list[Site]:
    """Every site of the transmitters or the receivers, the bad ones too."""
    reader = _Reader(role, settings)
    sites = []
    for number, row in enumerate(reader.table.rows, 1):
        feedback.check_cancelled()
        sites += reader.sites(number, row)
    for source, count in reader.sources.items():
        feedback.info(f"{count:,} of {len(reader.table.rows):,} {role}s: {source}.")
    return sites


class _Reader:
    def __init__(self, role: str, settings: Settings) -> None:
        self.role, self.settings = role, settings
        self.end = "tx" if role == "transmitter" else "rx"
        self.table = load_table(settings.get(f"{role}s"), f"{role}s".upper())
        if not self.table.rows:
            raise InputError(f"{self.table} has no {role}s. Add a point, or choose another layer.")
        self.sources: Counter[str] = Counter()
        self.crs = crs_of(self.table, settings.sites_crs)
        self.columns = {str(column).strip().lower(): column for column in self.table.columns}
        self._map_columns()

    def _map_columns(self) -> None:
        meanings = {
            "name": "name",
            "height": "height_m",
            "freq": "freq_mhz",
            "gain": "gain_dbi",
            "loss": "loss_db",
            "polarization": "polarization",
            "power": self.settings.get("tx_power_unit"),
        }
        found = dict(self.columns)
        for field, meaning in meanings.items():
            option = f"{self.end}_{field}_field"
            column = self.settings.get(option)
            if not column:
                continue
            if column.lower() not in found:
                raise InputError(
                    f"{option.upper()} is {column!r}, which {self.table} lacks. "
                    f"Choose one of {', '.join(map(str, self.table.columns))}."
                )
            if not meaning:
                raise InputError(f"The power in {column!r} has no unit. Set TX_POWER_UNIT.")
            if field == "power":
                for power in options.POWERS:
                    self.columns.pop(power.name, None)
            self.columns[meaning] = found[column.lower()]

    def sites(self, number: int, row: Row) -> list[Site]:
        name = self._cell(row, "name")
        site = Site(self.role, name or f"{self.end.upper()}{number}", f"{self.table}, {row.label}")
        try:
            site = replace(site, **self._attributes(row))
        except _BadRow as problem:
            site = replace(site, problem=str(problem))
        try:
            places = self._places(row)
        except _BadRow as problem:
            return [replace(site, problem=str(problem))]
        return [
            replace(site, lon=lon, lat=lat, name=site.name + (f" #{n}" if len(places) > 1 else ""))
            for n, (lon, lat) in enumerate(places, 1)
        ]

    def _cell(self, row: Row, meaning: str) -> str:
        value = row.cells.get(self.columns.get(meaning, ""))
        return "" if value is None or value != value else str(value).strip()

    def _places(self, row: Row) -> list[tuple[float, float]]:
        points = points_of(row)
        if row.geometry is None:
            names = (
                ("lon", "lat")
                if "lon" in self.columns or not self.settings.sites_crs
                else ("x", "y")
            )
            if not all(name in self.columns for name in names):
                raise InputError(
                    f"{self.table} has no columns lon and lat. Name them so, "
                    "or name them x and y and set SITES_CRS."
                )
            x, y = (self._cell(row, name) for name in names)
            try:
                points = [(float(x), float(y))]
            except ValueError:
                raise _BadRow(f"has the position {x!r}, {y!r}. Give two numbers.") from None
        if not points:
            raise _BadRow("has no point. Give it a point geometry.")
        places = []
        for point in points:
            lon, lat = map(float, self.crs.to_lonlat(*point))
            if not (abs(lat) <= 90 and abs(lon) <= 360):
                raise _BadRow(
                    f"lies at {point[0]:.10g}, {point[1]:.10g}, which is not on the Earth. Check "
                    "the order of the coordinates; if they are not degrees, set SITES_CRS."
                )
            places.append((float(wrapped(lon, 0.0)), lat))
        return places

    def _value(self, row: Row, meaning: str, option: Option) -> Any:
        """The cell, held to the range of its fallback, or else that fallback."""
        if not hasattr(self.settings, option.name):
            return option.default
        text = self._cell(row, meaning)
        if not text:
            value = self.settings.get(option.name)
            if value is not None:
                shown = value if isinstance(value, str) else f"{value:g}"
                self.sources[f"{meaning} is {shown}, from the option {option.key}"] += 1
            return value
        self.sources[f"{meaning} from the column {self.columns[meaning]!r}"] += 1
        try:
            return option.checked({"v": "vertical", "h": "horizontal"}.get(text.lower(), text))
        except InputError:
            wanted = (
                f"a number {option.span}"
                if isinstance(option, Number)
                else "vertical or horizontal"
            )
            cause = "a negative height, " if meaning == "height_m" and text[0] == "-" else ""
            raise _BadRow(f"has {cause}{meaning} {text!r}. Give {wanted}.") from None

    def _attributes(self, row: Row) -> dict[str, Any]:
        sends = self.end == "tx"
        height_m = self._value(row, "height_m", options.TX_HEIGHT if sends else options.RX_HEIGHT)
        gain_dbi = self._value(row, "gain_dbi", options.TX_GAIN if sends else options.RX_GAIN)
        loss_db = self._value(row, "loss_db", options.TX_LOSS if sends else options.RX_LOSS)
        attributes = {"height_m": height_m, "net_gain_db": gain_dbi - loss_db}
        if sends:
            attributes["freq_mhz"] = self._value(row, "freq_mhz", options.FREQ)
            if attributes["freq_mhz"] is None:
                raise _BadRow("has no frequency. Fill in the column freq_mhz, or set FREQ_MHZ.")
            attributes["vertical"] = (
                self._value(row, "polarization", options.POLARIZATION) == "vertical"
            )
            attributes["eirp_dbw"] = self._eirp_dbw(row, gain_dbi - loss_db)
        return attributes

    def _eirp_dbw(self, row: Row, net_gain_db: float) -> float:
        stated = [power for power in options.POWERS if self._cell(row, power.name)]
        levels_dbw = {}
        for power in stated or options.POWERS:
            value = self._value(row, power.name, power)
            if value is not None:
                kind, unit = power.name.split("_")
                level = value if unit.startswith("db") else 10 * math.log10(value)
                level += {"kw": 30.0, "dbm": -DBW_TO_DBM}.get(unit, 0.0)
                level += {"power": net_gain_db, "erp": DIPOLE_GAIN_DBI}.get(kind, 0.0)
                levels_dbw[power.name if stated else power.key] = level
        if levels_dbw and max(levels_dbw.values()) - min(levels_dbw.values()) > 0.1:
            raise _BadRow(
                f"has powers that disagree: {' and '.join(levels_dbw)}. Keep one of them."
            )
        return next(iter(levels_dbw.values()), math.nan)
