"""The coverage planner's sites and fields, which are options of the study `coverage`."""

from __future__ import annotations

from dataclasses import replace
from itertools import count
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHBoxLayout, QVBoxLayout

from ..engine.antennas.catalogue import built_in_name
from ..engine.i18n import tr
from ..engine.job.presets import PRESETS
from ..engine.links import planner
from ..engine.options.groups import options_of
from ..engine.outputs.quantities import QUANTITIES
from ..engine.planning.coverage import MAX_SITES
from ..engine.planning.request import OF_A_SITE, OPTIONS, Request
from ..engine.propagation.models import MODELS
from ..engine.sites.options import POWERS, RadioOptions
from .fields import (
    SHAPE,
    AntennaBox,
    ListBox,
    NumberBox,
    PositionBox,
    PowerBox,
    TextBox,
    Values,
    model_box,
)
from .form import POWER, Form, given, rows, scrolling
from .preset_box import PresetBox, tool_button

_STORE = "radiopath/coverage/"
_POWERS = [option.name for option in POWERS]
_OWN = [*(name for name in OF_A_SITE if name not in _POWERS), *POWER]  # as a form holds them
_RECEIVER = ("rx_gain_dbi", "rx_loss_db", "rx_sensitivity_dbm")
_OF_MODELS = ("time_percent", "location_percent")
_SHARED = (
    *("rx_height_m", "rx_height_above", *_RECEIVER, "threshold", "radius_km", "quantity", "model"),
    *(*_OF_MODELS, "k_factor", "cell_m", "calibration"),
)
_OF_A_PLACE = ("tx_name", "tx_point")
# A preset leaves the model alone, as the planner chooses the one that applies.
_OF_A_PRESET = [
    *POWER,
    *("freq_mhz", "polarization", "tx_height_m", "tx_antenna", "tx_gain_dbi", "tx_loss_db"),
    *(f"tx_{name}" for name in SHAPE),
    *("rx_height_m", *_RECEIVER, "threshold", "radius_km", "quantity"),
]
# These change the levels from under More, where they stay from one day to the next.
_EASILY_MISSED = (
    *("tx_downtilt_deg", "tx_loss_db", "tx_vswr", "rx_loss_db", "tx_height_above"),
    *("rx_height_above", *_OF_MODELS, "k_factor"),
)
_TITLE_PX = 230
_ROUND_PATTERNS = ("isotropic", "dipole", "f1336-omni")


def has_azimuth(site: Values) -> bool:
    """Tells whether turning a site's antenna can change its map."""
    antenna = site["tx_antenna"]
    if site["tx_downtilt_deg"]:
        return True
    if antenna is None:
        return site["tx_h_beamwidth_deg"] is not None or site["tx_diameter_m"] is not None
    return built_in_name(antenna) not in _ROUND_PATTERNS


class CoverageForm(Form):
    """Shows one of the sites, and what all of them share. A new site has no place yet."""

    def __init__(self) -> None:
        options = {name: OPTIONS[name] for name in (*_OWN, *_SHARED) if name not in POWER}
        options["model"] = replace(options["model"], default=None)
        options["tx_azimuth_deg"] = replace(options["tx_azimuth_deg"], default=0.0)
        first = {n: v for n, v in PRESETS["lora"].values.items() if n in (*_OF_A_PRESET, *_POWERS)}
        super().__init__(
            _STORE,
            [*options.values(), planner.OPTIONS["units"]],
            first,
            [*_OF_A_PLACE, "calibration"],
        )
        self.sites: list[dict[str, Any]] = []
        self.current = 0
        self.list = ListBox()
        self.list.activated.connect(self.select)
        self.add = tool_button("/symbologyAdd.svg", tr("Add a site"), self.add_site)
        self.drop = tool_button("/symbologyRemove.svg", tr("Remove this site"), self.remove_site)
        self.site_row = QHBoxLayout()
        self.site_row.setSpacing(1)
        for widget in (self.list, self.add, self.drop):
            self.site_row.addWidget(widget)
        self.page = scrolling(self._page())
        self.clear()

    def _page(self) -> Any:
        main = rows()
        main.addRow(tr("Site"), self.site_row)
        self.add_row(main, "tx_name", tr("Name"), TextBox("tx_name"), tr("Name"))
        tip = tr("Click the map, or type the latitude and longitude, or a locator.")
        self.add_row(main, "tx_point", tr("Position"), PositionBox("tx_point"), tip)
        presets = PresetBox(self, _OF_A_PRESET)
        self.add_row(main, "preset", tr("Preset"), presets, tr("Fills in typical values."))
        self._add(main, "freq_mhz", tr("Frequency"))
        self.add_row(main, "power", tr("Power"), PowerBox(), tr("Type a number and its unit."))
        self._add(main, "tx_height_m", tr("Height"))
        self._add(main, "tx_antenna", tr("Antenna"), AntennaBox("tx"))
        self._add(main, "tx_gain_dbi", tr("Gain"))
        self._add(main, "tx_azimuth_deg", tr("Azimuth"))
        self._add(main, "rx_height_m", tr("Receiver height"))
        self._add(main, "rx_gain_dbi", tr("Receiver gain"))
        self._add(main, "rx_sensitivity_dbm", tr("Sensitivity"))
        self.add_row(main, "threshold", tr("Threshold"), TextBox("threshold"))
        self._add(main, "radius_km", tr("Radius"))

        self.more = QgsCollapsibleGroupBoxBasic(tr("More"))
        more = rows(self.more)
        self.add_row(more, "model", tr("Model"), model_box(self.options["model"], tr("Automatic")))
        self.add_row(more, "quantity")
        self.add_row(more, "units", tr("Units"), tip=tr("Units"))
        for name, label in (
            ("calibration", tr("Calibration")),
            ("polarization", tr("Polarization")),
            ("tx_downtilt_deg", tr("Downtilt")),
            ("tx_loss_db", tr("Feeder loss")),
            ("tx_vswr", tr("VSWR")),
            ("rx_loss_db", tr("Receiver's feeder")),
            ("tx_height_above", tr("Height above")),
            ("rx_height_above", tr("Receiver height above")),
            ("time_percent", tr("Time")),
            ("location_percent", tr("Locations")),
            ("k_factor", tr("k-factor")),
        ):
            self._add(more, name, label)
        self._add(
            more, "cell_m", tr("Cell size"), NumberBox(self.options["cell_m"], tr("Automatic"))
        )
        self.more.setCollapsed(True)
        column = QVBoxLayout()
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(main)
        column.addWidget(self.more)
        column.addStretch()
        return column

    def _add(self, layout: Any, name: str, label: str, box: Any = None) -> None:
        self.add_row(layout, name, label, box, tr(self.options[name].label))

    @property
    def placed(self) -> dict[int, Values]:
        """The sites that have a place, by their numbers."""
        return {n: s for n, s in enumerate(self.sites) if isinstance(s["tx_point"], tuple)}

    def request(self) -> Request:
        """Returns what the fields say, without the values that the map does not use."""
        sites = [self._used(site) for site in self.sites if site["tx_point"] is not None]
        shared = self._used({name: self.values[name] for name in _SHARED})
        return Request(sites, shared)

    def _model(self) -> str:
        """Names the model that the map takes, even while another field cannot be read."""
        sites = [
            given({name: site[name] for name in ("freq_mhz", "tx_height_m")})
            for site in self.placed.values() or [self.values]
        ]
        shared = given({name: self.values[name] for name in ("rx_height_m", "model")})
        return Request(sites, shared).model

    def _used(self, values: Values) -> dict[str, Any]:
        idle = self._idle(values if "tx_point" in values else self.values)
        used = given({name: value for name, value in values.items() if name not in idle})
        stated = ("tx_height_m", "rx_height_m", "radius_km", "tx_azimuth_deg", "model")
        return {n: v for n, v in used.items() if n in stated or not OPTIONS[n].is_default(v)}

    def _idle(self, site: Values) -> set[str]:
        """Names the fields that have no effect as the others stand."""
        idle = {"threshold"} if self.values["quantity"] == "rx-power" else set(_RECEIVER)
        idle.update(set(_OF_MODELS) - MODELS[self._model()].uses)
        if self.values["quantity"] == "path-loss":
            idle.update(POWER, (option.name for option in options_of(RadioOptions, "tx")))
        if not (site["power_form"].startswith("power") or site["tx_antenna"] or has_azimuth(site)):
            idle.update(("tx_gain_dbi", "tx_loss_db", "tx_vswr"))  # A radiated power holds them.
        return idle if has_azimuth(site) else {*idle, "tx_azimuth_deg"}

    def take(self, changes: Values) -> None:
        if changes.get("quantity", self.values["quantity"]) != self.values["quantity"]:
            changes = {"threshold": None, **changes}  # It was in another unit.
        if "tx_azimuth_deg" in changes:
            changes = {**changes, "tx_azimuth_deg": (changes["tx_azimuth_deg"] or 0.0) % 360}
        if "tx_name" in changes and not changes["tx_name"]:
            changes = {**changes, "tx_name": self._unused_name()}
        super().take(changes)

    def _shown(self) -> None:
        self.sites[self.current] = {name: self.values[name] for name in _OWN}
        self.list.clear()
        self.list.addItems([site["tx_name"] for site in self.sites])
        self.list.setCurrentIndex(self.current)
        self.add.setEnabled(len(self.placed) == len(self.sites) < MAX_SITES)
        self.drop.setEnabled(bool(self.placed))
        self.boxes["threshold"].setPlaceholderText(QUANTITIES[self.values["quantity"]].unit)
        idle = self._idle(self.values)
        for name in self.boxes:
            self.show_row(name, name not in idle)
        changed = [
            self.more.layout().labelForField(self.boxes[name]).text()
            for name in _EASILY_MISSED
            if name not in idle and self.values[name] != self.options[name].default
        ]
        title = f"{tr('More')}: {', '.join(changed)}" if changed else tr("More")
        metrics = self.more.fontMetrics()
        self.more.setTitle(metrics.elidedText(title, Qt.TextElideMode.ElideRight, _TITLE_PX))

    def _unused_name(self) -> str:
        taken = {site["tx_name"] for n, site in enumerate(self.sites) if n != self.current}
        names = (tr("Site {number}", number=n) for n in count(1))
        return next(name for name in names if name not in taken)

    def select(self, number: int) -> None:
        self.current = number
        super().take(self.sites[number])

    def add_site(self) -> None:
        """Starts a site with the equipment of the present one."""
        self.current = len(self.sites)
        self.sites.append({})
        self.take(dict.fromkeys(_OF_A_PLACE))

    def remove_site(self) -> None:
        del self.sites[self.current]
        if self.sites:
            self.select(max(self.current - 1, 0))
        else:
            self.add_site()

    def clear(self) -> None:
        self.sites = []
        self.add_site()
