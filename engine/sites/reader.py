"""Makes a site of each point, from its row and the options that stand in for blanks."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any, NamedTuple

from ..antennas.catalogue import Catalogue
from ..antennas.design import Design
from ..errors import InputError
from ..feedback import Feedback, all_of
from ..i18n import tr
from ..levels import DIPOLE_GAIN_DBI, mismatch_loss_db
from ..options.groups import options_of
from ..options.kinds import TableSource
from ..options.values import DefaultNumber, PresetNumber
from ..tables.counts import Unread
from ..tables.table import Row
from . import licence_words
from .columns import BadRow, parse_mapping
from .options import ROLES, PowerOptions, RadioOptions, SiteOptions
from .site import Site, role_noun
from .table import ColumnMapping, SiteTable, unread_sites
from .unused import warn_of_unused_columns
from .vocabulary import MEANINGS, MEASURED, PLACE, POWERS, Heading, heading

_POWERS_AGREE_DB = 0.2
# A user who types one of these expects another result, so it matters if columns override it.
_WATCHED = ("height", "height_above", "freq", "gain", "loss", "antenna", "azimuth", "downtilt")
_DEFAULTS = {option.name: option.default for option in options_of(SiteOptions)}


def option_for(end: str, meaning: str) -> str:
    """Returns the name of the option that stands in for a column."""
    column = MEANINGS[meaning].column
    if meaning in ("noise_figure", "sensitivity"):  # in a mesh, transmitters receive too
        return f"rx_{column}"
    return (
        column
        if end == "tx" and meaning in ("freq", "polarization", "bandwidth")
        else f"{end}_{column}"
    )


def _mapping(end: str, options: SiteOptions) -> ColumnMapping:
    """Returns the columns that the user has named, each with its meaning."""
    own, radio = (options.tx, options.tx_radio) if end == "tx" else (options.rx, options.rx_radio)
    emission = options.emission if end == "tx" else None
    mapping = parse_mapping(own.columns, f"{end}_columns".upper())
    fields = {
        "name": own.name_field,
        "height": own.height_field,
        "freq": options.tx_freq_field if end == "tx" else None,
        "polarization": emission.tx_polarization_field if emission else None,
        "gain": radio.gain_field if radio else None,
        "loss": radio.loss_field if radio else None,
    }
    for meaning, column in fields.items():
        if column:
            usual = heading(MEANINGS[meaning].column) or Heading(meaning)
            mapping.append((usual._replace(rank=-1), column))
    if emission and emission.tx_power_field:
        stated = heading(emission.tx_power_unit or emission.tx_power_field, end)
        is_power = stated is not None and stated.meaning in POWERS
        mapping.append(
            (stated if stated and is_power else Heading("power"), emission.tx_power_field)
        )
    elif emission and emission.tx_power_unit:
        raise InputError(
            tr("TX_POWER_UNIT is set, but not the field that it is for. Set TX_POWER_FIELD.")
        )
    return mapping


def unread_end(source: TableSource | None, end: str, options: SiteOptions) -> Unread | None:
    """Returns the table of one end, tx or rx, so that its rows can be counted against a limit."""
    if source is None:
        return None
    key = f"{ROLES[end].upper()}S"
    return unread_sites(source, key, options.tables, end, _mapping(end, options))


def open_sites(
    source: TableSource, key: str, end: str, options: SiteOptions, feedback: Feedback
) -> SiteTable:
    """Loads the table of one end, tx or rx. `key` is the option that gave it."""
    return SiteTable(source, key, options.tables, feedback, end, _mapping(end, options))


def read_sites(
    table: SiteTable, options: SiteOptions, feedback: Feedback, measured: bool = False
) -> list[Site]:
    """Returns every site, the bad ones too, and logs where their values came from.

    With `measured`, it also reads what was measured at each.
    """
    reader, sites = _Reader(table, options, measured), []
    for number, row in enumerate(table.table.rows, 1):
        feedback.check_cancelled()
        sites += reader.sites(number, row)
    reader.report(feedback)
    return sites


class _Reading(NamedTuple):
    """What a row's values gave."""

    attributes: dict[str, Any]
    remarks: list[tuple[bool, str]]  # whether each warns, and its text
    filled: dict[str, bool]  # the values that its cells lack, and whether a default stood in


class _Reader:
    def __init__(self, source: SiteTable, options: SiteOptions, measured: bool) -> None:
        self.source, self._options, self._measured = source, options, measured
        self._end, self._role = source.end, ROLES[source.end]
        self._catalogue = Catalogue()
        columns = self.source.columns.of
        self._value_columns = [
            each.name for name in columns if name not in PLACE for each in columns[name]
        ]
        self._known: dict[str, _Reading] = {}
        self._tally: Counter[tuple[bool, str]] = Counter()  # whether a remark warns, and its text
        self._asked: set[str] = set()
        self._lacking: dict[tuple[str, bool], list[Row]] = defaultdict(list)
        self._typed: dict[str, bool] = {}  # the keys of typed options, and whether a site took each
        self._gain_is_idle: set[bool] = set()

    def report(self, feedback: Feedback) -> None:
        total = len(self.source.table.rows)
        sites = role_noun(self._role, total)
        for (warns, text), count in self._tally.items():
            if warns:
                feedback.warn(
                    tr(
                        "For {count:,} of {total:,} {sites}, {text}.",
                        count=count,
                        total=total,
                        sites=sites,
                        text=text,
                    )
                )
            else:
                feedback.info(
                    tr(
                        "{count:,} of {total:,} {sites}: {text}.",
                        count=count,
                        total=total,
                        sites=sites,
                        text=text,
                    )
                )
        warn_of_unused_columns(self.source, self._asked, self._lacking, feedback)
        if keys := [key for key, is_taken in self._typed.items() if not is_taken]:
            feedback.warn(
                tr(
                    "The {sites} {total:does|do} not use {keys}, because {total:it|each} has its "
                    "own value in a column, and columns win. To change it, edit the table.",
                    sites=sites,
                    keys=", ".join(keys),
                    total=total,
                )
            )
        if self._gain_is_idle == {True} and self._typed.get("TX_GAIN_DBI"):
            feedback.warn(
                tr(
                    "TX_GAIN_DBI is not used, because the power is an e.r.p. or e.i.r.p., which "
                    "holds the gain already. To add the gain, give POWER_W in its place."
                )
            )

    def _watch(self, name: str, value: object, default: object, is_taken: bool) -> None:
        """Records whether a site took an option's value. Models of 0.1.0 store every default."""
        if value not in (None, default) and not isinstance(value, DefaultNumber):
            self._typed[name.upper()] = is_taken or self._typed.get(name.upper(), False)

    def sites(self, number: int, row: Row) -> list[Site]:
        name, origin = self.source.name(row, number), f"{self.source.table}, {row.label}"
        try:
            places = self.source.places(row)
            altitudes = [self._altitude(row, n) for n in range(len(places))]
        except BadRow as problem:
            return [Site(self._role, name, origin, problem=str(problem))]
        readings = [self._remembered(row, altitude) for altitude in altitudes]
        self._tally.update(readings[0].remarks)
        for filled in readings[0].filled.items():
            self._lacking[filled].append(row)
        return [
            Site(
                self._role,
                f"{name} #{n}" if len(places) > 1 else name,
                origin,
                lon,
                lat,
                **reading.attributes,
            )
            for n, ((lon, lat), reading) in enumerate(zip(places, readings), 1)
        ]

    def _altitude(self, row: Row, index: int) -> tuple[str, float] | None:
        """Returns the KML altitude of a point, unless a column or the user gives the height."""
        own, source = self._options.tx if self._end == "tx" else self._options.rx, self.source
        if not (source.altitude_mode and isinstance(own.height_m, DefaultNumber)):
            return None
        is_stated = source.value(row, "height") or source.value(row, "amsl")
        return None if is_stated else source.altitude(row, index)

    def _remembered(self, row: Row, altitude: tuple[str, float] | None) -> _Reading:
        """Returns what a row's values give. Long tables repeat them, so each is read once."""
        key = repr([altitude, *(row.cells.get(name) for name in self._value_columns)])
        if key not in self._known:
            self._remarks: list[tuple[bool, str]] = []
            self._filled: dict[str, bool] = {}
            try:
                reading = _Reading(self._attributes(row, altitude), self._remarks, self._filled)
            except BadRow as problem:
                reading = _Reading({"problem": str(problem)}, self._remarks, {})
            self._known[key] = reading
        return self._known[key]

    def _stated(self, row: Row, meaning: str) -> Any:
        """Returns the value of a cell, or None if it is blank."""
        self._asked.add(meaning)
        found = self.source.value(row, meaning)
        if not found:
            return None
        what = meaning if meaning in POWERS else MEANINGS[meaning].column
        self._note(tr("{what} from the column {column!r}", what=what, column=found[1]))
        return found[0]

    def _note(self, text: str) -> None:
        self._remarks.append((False, text))

    def _note_option(self, what: str, value: object, name: str) -> None:
        shown = value if isinstance(value, str) else f"{value:g}"
        self._note(
            tr("{what} is {value}, from the option {key}", what=what, value=shown, key=name.upper())
        )

    def _value(self, row: Row, meaning: str, fallback: Any) -> Any:
        """Returns the value of a cell, or else that of the option that stands in for it."""
        stated = self._stated(row, meaning)
        if meaning in _WATCHED:
            name = option_for(self._end, meaning)
            self._watch(name, fallback, _DEFAULTS.get(name), stated is None)
        if stated is not None:
            return stated
        if fallback is not None:
            self._note_option(MEANINGS[meaning].column, fallback, option_for(self._end, meaning))
        is_default = isinstance(fallback, DefaultNumber)
        if meaning in ("height", "gain", "loss"):
            self._filled[meaning] = is_default or fallback is None
        return float(fallback) if is_default else fallback

    def _attributes(self, row: Row, altitude: tuple[str, float] | None) -> dict[str, Any]:
        """Returns the fields of a Site, apart from its name and place."""
        options, is_tx = self._options, self._end == "tx"
        own, radio = (options.tx, options.tx_radio) if is_tx else (options.rx, options.rx_radio)
        found: dict[str, Any] = {}
        if self.source.value(row, "height") is None:
            found["amsl_m"] = self._stated(row, "amsl")
        if altitude:
            column = MEANINGS[altitude[0]].column
            found[column] = altitude[1]
            self._note(tr("{what} from the KML altitude", what=column))
        elif found.get("amsl_m") is None:
            found["height_m"] = self._value(row, "height", own.height_m)
        if "height_m" in found:  # The option says nothing of an altitude, but a column does.
            is_typed = own.height_above != "ground" and not altitude
            above = self._value(row, "height_above", own.height_above if is_typed else None)
            found["is_on_surface"] = above == "surface"
        if is_tx:
            found["freq_mhz"] = self._value(row, "freq", options.freq_mhz)
            if found["freq_mhz"] is None:
                raise BadRow(tr("has no frequency. Fill in the column freq_mhz, or set FREQ_MHZ."))
        if radio:
            found.update(self._radio(row, radio, found.get("freq_mhz")))
        if noise := options.noise:
            if is_tx:
                found["bandwidth_mhz"] = self._value(row, "bandwidth", noise.bandwidth_mhz)
            found["noise_figure_db"] = self._value(row, "noise_figure", noise.rx_noise_figure_db)
        if options.sensitivity:
            given_dbm = options.sensitivity.rx_sensitivity_dbm
            found["sensitivity_dbm"] = self._value(row, "sensitivity", given_dbm)
        if not is_tx:
            found["wanted"] = self.source.columns.text(row, "wanted")
        if self._measured:
            stated = ((name, self._stated(row, name)) for name in MEASURED)
            found["measured"] = next((each for each in stated if each[1] is not None), None)
        # The marks of defaults and presets end here, as numpy 2 computes otherwise with them.
        return {
            name: float(value) if isinstance(value, float) else value
            for name, value in found.items()
            if value is not None
        }

    def _radio(self, row: Row, radio: RadioOptions, freq_mhz: float | None) -> dict[str, object]:
        emission = self._options.emission if self._end == "tx" else None
        fallback = emission.polarization if emission else self._options.rx_polarization
        polarization = self._value(row, "polarization", fallback) or ""
        if licence_words.is_mixed(self.source.columns.text(row, "polarization")):
            self._note(tr("mixed polarization is taken as vertical"))
        shape = {
            MEANINGS[meaning].column: self._value(row, meaning, value)
            for meaning, value in radio.shape.items()
        }
        folder = self.source.table.folder if self.source.value(row, "antenna") else Path()
        name = self._value(row, "antenna", radio.antenna) or ""
        if name == licence_words.DIRECTIONAL:
            name, folder = radio.antenna or "", Path()
            if not (name or shape["h_beamwidth_deg"] or shape["diameter_m"]):
                self._remarks.append((True, tr(licence_words.NO_PATTERN)))
        design = Design(name, folder, polarization, **shape)
        design = replace(design, gain_dbi=self._gain_dbi(row, radio.gain_dbi, design, freq_mhz))
        try:
            antenna, warnings = self._catalogue.antenna(design, freq_mhz)
        except InputError as error:
            raise BadRow(tr("has an antenna that cannot be used. {error}", error=error)) from None
        self._remarks += [(True, warning) for warning in warnings]
        if design.gain_dbi is None and self._catalogue.has_own_gain(design, freq_mhz):
            del self._filled["gain"]  # The pattern gave it.
        loss_db = self._value(row, "loss", radio.loss_db)
        loss_db += float(mismatch_loss_db(self._value(row, "vswr", radio.vswr)))
        found: dict[str, Any] = {
            "polarization": polarization,
            "antenna": antenna,
            "loss_db": loss_db,
        }
        if emission:
            net_gain_db = antenna.gain_dbi(freq_mhz or 0.0) - loss_db
            found["eirp_dbw"] = self._eirp_dbw(row, emission.power, net_gain_db)
            # A gain also shapes a pattern, and serves a site that receives.
            has_use = "gain" in self._filled or name or self._options.noise
            has_use = has_use or any(value is not None for value in shape.values())
            self._gain_is_idle.add(not has_use and math.isfinite(found["eirp_dbw"]))
        return found

    def _gain_dbi(
        self, row: Row, fallback_dbi: float | None, design: Design, freq_mhz: float | None
    ) -> float | None:
        """Returns the gain that overrides the pattern's own, which a preset's gain never does."""
        if (
            isinstance(fallback_dbi, PresetNumber)
            and self.source.value(row, "gain") is None
            and self._catalogue.has_own_gain(design, freq_mhz)
        ):
            self._note(tr("the pattern's own gain replaces the preset's"))
            fallback_dbi = None
        return self._value(row, "gain", fallback_dbi)

    def _eirp_dbw(self, row: Row, power: PowerOptions, net_gain_db: float) -> float:
        """Returns the e.i.r.p. at the peak. A radiated power already holds gain and losses."""
        added_db = {"power": net_gain_db, "erp": DIPOLE_GAIN_DBI, "eirp": 0.0}
        stated = {kind: self._stated(row, kind) for kind in POWERS}
        levels_dbw = {kind: dbw + added_db[kind] for kind, dbw in stated.items() if dbw is not None}
        kinds = set(levels_dbw)
        for name, value in vars(power).items():
            self._watch(name, value, None, not levels_dbw)
        for name, value in () if levels_dbw else asdict(power).items():
            if value is not None and (form := heading(name)):
                kinds.add(form.meaning)
                self._filled["power"] = True  # A power has no default but the option.
                self._note_option(name, value, name)
                level_dbw = MEANINGS["power"].units[form.unit](value)
                levels_dbw[name.upper()] = level_dbw + added_db[form.meaning]
        if levels_dbw and max(levels_dbw.values()) - min(levels_dbw.values()) > _POWERS_AGREE_DB:
            each = all_of(
                tr("{key} gives {dbw:.1f} dBW", key=name, dbw=dbw)
                for name, dbw in levels_dbw.items()
            )
            raise BadRow(
                tr("has powers that disagree: as e.i.r.p., {each}. Keep one of them.", each=each)
            )
        for unneeded in () if "power" in kinds else ("gain", "loss"):
            self._filled.pop(unneeded, None)
        return next(iter(levels_dbw.values()), math.nan)
