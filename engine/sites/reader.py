"""Makes a site of each point, from its row and the options that stand in for blanks."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..antennas.catalogue import Catalogue
from ..antennas.design import Design
from ..errors import InputError
from ..feedback import Feedback
from ..levels import DIPOLE_GAIN_DBI, mismatch_loss_db
from ..options import Settings
from ..tables.table import Row
from . import options
from .columns import BadRow
from .site import Site
from .source import SiteSource
from .vocabulary import MEANINGS, POWERS, heading

_POWERS_AGREE_DB = 0.2


class SiteReader:
    def __init__(self, role: str, settings: Settings, feedback: Feedback, option: str = "") -> None:
        """`option` names the table, if the role does not."""
        self._role, self._settings, self._feedback = role, settings, feedback
        self._end = "tx" if role == "transmitter" else "rx"
        self.source = SiteSource(option or f"{role}s", self._end, settings, feedback)
        self._catalogue = Catalogue()
        self._origins: Counter[str] = Counter()
        self._doubts: Counter[str] = Counter()
        self._asked: set[str] = set()

    def read(self) -> list[Site]:
        """Every site, the bad ones too."""
        rows, sites = self.source.table.rows, []
        for number, row in enumerate(rows, 1):
            self._feedback.check_cancelled()
            sites += self.sites(number, row)
        self.report()
        return sites

    def report(self) -> None:
        of_all = f"of {len(self.source.table.rows):,} {self._role}s"
        for origin, count in self._origins.items():
            self._feedback.info(f"{count:,} {of_all}: {origin}.")
        for doubt, count in self._doubts.items():
            self._feedback.warn(f"For {count:,} {of_all}, {doubt}.")
        self.source.warn_of_strangers(self._asked, self._feedback)

    def sites(self, number: int, row: Row) -> list[Site]:
        try:
            places = self.source.places(row)
        except BadRow as problem:
            return [replace(self._bare(number, row), problem=str(problem))]
        site = self.unplaced(number, row)
        return [
            replace(site, lon=lon, lat=lat, name=site.name + (f" #{n}" if len(places) > 1 else ""))
            for n, (lon, lat) in enumerate(places, 1)
        ]

    def _bare(self, number: int, row: Row) -> Site:
        return Site(self._role, self.source.name(row, number), f"{self.source.table}, {row.label}")

    def unplaced(self, number: int, row: Row) -> Site:
        try:
            return replace(self._bare(number, row), **self._attributes(row))
        except BadRow as problem:
            return replace(self._bare(number, row), problem=str(problem))

    def _option(self, meaning: str) -> str:
        column = MEANINGS[meaning].column
        return (
            column
            if self._end == "tx" and meaning in ("freq", "polarization")
            else f"{self._end}_{column}"
        )

    def _stated(self, row: Row, meaning: str) -> Any:
        self._asked.add(meaning)
        found = self.source.value(row, meaning)
        if found:
            self._origins[
                f"{meaning if meaning in POWERS else MEANINGS[meaning].column} from the column "
                f"{found[1]!r}"
            ] += 1
        return found[0] if found else None

    def _value(self, row: Row, meaning: str) -> Any:
        """The cell, or else its fallback. None if this study has no use for it."""
        option = self._option(meaning)
        if not hasattr(self._settings, option):
            return None
        value = self._stated(row, meaning)
        if value is None and (value := self._settings.get(option)) is not None:
            shown = value if isinstance(value, str) else f"{value:g}"
            self._origins[
                f"{MEANINGS[meaning].column} is {shown}, from the option {option.upper()}"
            ] += 1
        return value

    def _attributes(self, row: Row) -> dict[str, Any]:
        found: dict[str, Any] = {}
        if (
            self.source.value(row, "height") is None
            and (amsl_m := self._stated(row, "amsl")) is not None
        ):
            found["amsl_m"] = amsl_m
        else:
            found["height_m"] = self._value(row, "height")
        if self._end == "tx":
            found["freq_mhz"] = self._value(row, "freq")
            if found["freq_mhz"] is None:
                raise BadRow("has no frequency. Fill in the column freq_mhz, or set FREQ_MHZ.")
        if hasattr(self._settings, self._option("antenna")):
            found.update(self._radio(row, found.get("freq_mhz")))
        return found

    def _radio(self, row: Row, freq_mhz: float | None) -> dict[str, Any]:
        polarization = self._value(row, "polarization") or ""
        numbers = {
            MEANINGS[name].column: self._value(row, name)
            for name in ("azimuth", *options.ANTENNA_NUMBERS)
        }
        folder = self.source.table.folder if self.source.value(row, "antenna") else Path()
        design = Design(self._value(row, "antenna") or "", folder, polarization, **numbers)
        try:
            antenna, doubts = self._catalogue.antenna(design, freq_mhz)
        except InputError as error:
            raise BadRow(f"has an antenna that cannot be used. {error}") from None
        self._doubts.update(doubts)
        loss_db = self._value(row, "loss") + mismatch_loss_db(self._value(row, "vswr"))
        found = {"polarization": polarization, "antenna": antenna, "loss_db": loss_db}
        if self._end == "tx":
            found["eirp_dbw"] = self._eirp_dbw(row, antenna.gain_dbi(freq_mhz or 0.0) - loss_db)
        return found

    def _eirp_dbw(self, row: Row, net_gain_db: float) -> float:
        """A radiated power already holds the gain and the losses."""
        added_db = {"power": net_gain_db, "erp": DIPOLE_GAIN_DBI, "eirp": 0.0}
        stated = {kind: self._stated(row, kind) for kind in POWERS}
        levels_dbw = {kind: dbw + added_db[kind] for kind, dbw in stated.items() if dbw is not None}
        for option in () if levels_dbw else options.POWERS:
            value, found = self._settings.get(option.name), heading(option.name)
            if found and value is not None:
                self._origins[f"{option.name} is {value:g}, from the option {option.key}"] += 1
                levels_dbw[option.key] = (
                    MEANINGS["power"].units[found.unit](value) + added_db[found.meaning]
                )
        if levels_dbw and max(levels_dbw.values()) - min(levels_dbw.values()) > _POWERS_AGREE_DB:
            each = " and ".join(f"{name} gives {dbw:.1f} dBW" for name, dbw in levels_dbw.items())
            raise BadRow(f"has powers that disagree: as e.i.r.p., {each}. Keep one of them.")
        return next(iter(levels_dbw.values()), math.nan)
