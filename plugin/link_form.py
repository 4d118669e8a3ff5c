"""The link planner's fields, which are some of the options of the study `profile`."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QTabWidget, QToolButton, QVBoxLayout

from ..engine.i18n import tr
from ..engine.links.planner import OPTIONS
from ..engine.options.kinds import Number
from ..engine.sites.options import POWERS
from ..processing import project_terrain
from .fields import AIM, SHAPE, AntennaBox, NumberBox, PositionBox, PowerBox, TextBox, model_box
from .form import POWER, Form, rows, scrolling
from .preset_box import PresetBox

ENDS = ("tx", "rx")
_STORE = "radiopath/dock/"  # Lengths are stored in metres, whatever is shown.
_FIRST_VALUES = {  # so that two clicks give a first profile
    "freq_mhz": 5800.0,
    "rx_height_m": 10.0,
    "tx_name": None,
    "rx_name": None,
}
_OF_A_PLACE = [f"{end}_{name}" for end in ENDS for name in ("name", "point", *AIM)]
_OF_A_PRESET = [
    *POWER,
    *("freq_mhz", "polarization", "model", "gases", "bandwidth_mhz", "rx_sensitivity_dbm"),
    *(
        f"{end}_{name}"
        for end in ENDS
        for name in ("height_m", "antenna", "gain_dbi", "loss_db", *SHAPE)
    ),
]
_CLIMATE = ("gases", "rain_rate_mm_h", "geoclimatic_log_k", "dn75", "low_k", "time_percent")


class LinkForm(Form):
    def __init__(self) -> None:
        elsewhere = {*project_terrain.OPTIONS, *(option.name for option in POWERS), "preset"}
        search = Number(
            tr("Search for high ground"),
            tr("How far an end may move."),
            300,
            name="search_radius_m",
            min=1,
            max=20_000,
        )
        options = [option for name, option in OPTIONS.items() if name not in elsewhere]
        super().__init__(_STORE, [*options, search], _FIRST_VALUES, [*_OF_A_PLACE, "calibration"])
        self.swap = QToolButton()
        self.swap.setText(tr("⇄ Swap"))
        self.swap.setToolTip(tr("Swaps the two ends."))
        self.swap.clicked.connect(lambda: self._swap())
        self.tabs = QTabWidget()
        for title, layout in (
            (tr("Link"), self._link_page()),
            (tr("Radios"), self._radios_page()),
            (tr("Path"), self._path_page()),
            (tr("Climate"), self._plain_rows(*_CLIMATE)),
        ):
            self.tabs.addTab(scrolling(layout), title)

    def _grid(self, corner: Any) -> Any:
        grid = QGridLayout()
        grid.setVerticalSpacing(2)
        grid.setHorizontalSpacing(4)
        grid.addWidget(corner, 0, 0)
        for column, title in enumerate((tr("Transmitter"), tr("Receiver")), 1):
            grid.addWidget(QLabel(f"<b>{title}</b>"), 0, column)
            grid.setColumnStretch(column, 1)
        return grid

    def _pair(self, grid: Any, label: str, name: str, make: Any = None) -> None:
        """Adds a row with a box for each end. `make` gives a box from the name of its option."""
        row = grid.rowCount()
        grid.addWidget(QLabel(label), row, 0)
        for column, end in enumerate(ENDS, 1):
            own = f"{end}_{name}"
            tip = tr(self.options[own].label)
            grid.addWidget(self.box(own, make and make(own), tip), row, column)

    def _number(self, unset: str) -> Any:
        return lambda name: NumberBox(self.options[name], unset)

    def _link_page(self) -> Any:
        grid = self._grid(self.swap)
        self._pair(grid, tr("Name"), "name", TextBox)
        self._pair(grid, tr("Position"), "point", PositionBox)
        self._pair(grid, tr("Height"), "height_m")
        self._pair(grid, tr("Antenna"), "antenna", lambda name: AntennaBox(name[:2]))
        self._pair(grid, tr("Gain"), "gain_dbi")
        row = grid.rowCount()
        grid.addWidget(QLabel(tr("Power, sensitivity")), row, 0)
        grid.addWidget(self.box("power", PowerBox(), tr("Power")), row, 1)
        tip = tr(self.options["rx_sensitivity_dbm"].label)
        grid.addWidget(self.box("rx_sensitivity_dbm", tip=tip), row, 2)
        top = rows()
        presets = self.box("preset", PresetBox(self, _OF_A_PRESET), tr("Fills in typical values."))
        top.addRow(tr("Preset"), presets)
        self.add_row(top, "freq_mhz", tr("Frequency"), tip=tr("Frequency"))
        return _column(top, grid)

    def _radios_page(self) -> Any:
        grid = self._grid(QLabel())
        self._pair(grid, tr("Feeder loss"), "loss_db")
        self._pair(grid, tr("VSWR"), "vswr")
        self._pair(grid, tr("Azimuth"), "azimuth_deg", self._number(tr("Aimed")))
        self._pair(grid, tr("Downtilt"), "downtilt_deg", self._number(tr("Aimed")))
        self._pair(grid, tr("Height above"), "height_above")
        names = ("polarization", "rx_polarization", "bandwidth_mhz", "rx_noise_figure_db")
        return _column(grid, self._plain_rows(*names, "required_snr_db"))

    def _path_page(self) -> Any:
        layout = rows()
        self.add_row(layout, "model", tr("Model"), model_box(self.options["model"]))
        self.add_row(layout, "calibration", tr("Calibration"))
        self.add_row(layout, "k_factor", tr("k-factor"))
        self.add_row(layout, "fresnel_fraction", tr("Clearance needed (F1)"))
        self.add_row(layout, "search_radius_m")
        self.add_row(layout, "units", tr("Units"))
        return layout

    def _plain_rows(self, *names: str) -> Any:
        layout = rows()
        layout.setRowWrapPolicy(layout.RowWrapPolicy.WrapLongRows)
        for name in names:
            self.add_row(layout, name)
        return layout

    def _swap(self) -> None:
        other = {"tx": "rx", "rx": "tx"}
        twins = {name: other.get(name[:2], "") + name[2:] for name in self.values}
        self.edit({twin: self.values[name] for name, twin in twins.items() if twin in self.values})


def _column(*layouts: Any) -> Any:
    column = QVBoxLayout()
    column.setSpacing(2)
    column.setContentsMargins(4, 3, 4, 0)
    for layout in layouts:
        column.addLayout(layout)
    column.addStretch()
    return column
