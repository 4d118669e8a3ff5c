"""The boxes of the planners. Each shows some values of a form, and reports the user's edits."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QValidator
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QFileDialog, QLineEdit, QMenu

from ..engine.errors import InputError
from ..engine.i18n import later, tr
from ..engine.options.kinds import Choice, Flag, InputFile, Number, Option
from ..engine.outputs.units import UNITS
from ..engine.planning import typed
from ..engine.propagation.calibration.file import read_calibration
from ..engine.propagation.models import MODELS
from ..engine.tables.numbers import BadValue, Notation

Values = Mapping[str, Any]

# What shapes a built-in pattern. It goes with the antenna, and has no box.
SHAPE = (
    "h_beamwidth_deg",
    "v_beamwidth_deg",
    "front_to_back_db",
    "diameter_m",
    "electrical_tilt_deg",
)
AIM = ("azimuth_deg", "downtilt_deg")
_SUFFIXES = {
    "mhz": " MHz",
    "dbi": " dBi",
    "dbm": " dBm",
    "db": " dB",
    "deg": "°",
    "percent": " %",
    "h": " mm/h",
}
_MIN_WIDTH_PX = 90
_PAUSE_MS = 600  # after the last key, until a text counts without Enter
_BAD = "#d55e00"


@dataclass(frozen=True)
class Unreadable:
    """Stands in a form for a text that is no value, so that no result is shown beside it."""

    text: str
    problem: str


def _notation() -> Notation:
    return Notation(comma="," if QLocale().decimalPoint() == "," else None)


def _on_pause(field: Any, action: Callable[[], None]) -> Any:
    """Returns a timer that calls `action` whenever the user pauses in typing into a field."""
    timer = QTimer(field)
    timer.setSingleShot(True)
    timer.setInterval(_PAUSE_MS)
    timer.timeout.connect(action)
    field.textEdited.connect(lambda _: timer.start())
    return timer


def box_for(option: Option) -> Any:
    """Returns the plain box for a kind of option."""
    if isinstance(option, Flag):
        return FlagBox(option.name)
    if isinstance(option, Choice):
        return ChoiceBox(option)
    if isinstance(option, InputFile):
        return (CalibrationBox if option.name == "calibration" else FileBox)(option)
    return NumberBox(option) if isinstance(option, Number) else TextBox(option.name)


def model_box(option: Any, unset: str = "") -> ChoiceBox:
    """Returns the list of models, each with its advice as a tooltip."""
    return ChoiceBox(option, unset, {name: tr(model.advice) for name, model in MODELS.items()})


class NumberBox(QDoubleSpinBox):
    """Shows a number with its unit. A length may be typed in any unit, as in 100 ft."""

    edited = pyqtSignal(object)

    def __init__(self, option: Any, unset: str = "") -> None:
        super().__init__()
        self._option, self._unit = option, option.name.rpartition("_")[2]
        self._is_length = self._unit in ("m", "km")
        self._scale = 1.0  # from the unit that is shown to that of the option
        self._may_be_unset = option.default is None
        self.setDecimals(1 if self._unit == "m" else 2 if self._is_length else 5)
        self.setSingleStep(0.05 if option.max <= 10 or option.name == "k_factor" else 1)
        self.setKeyboardTracking(False)
        self.setMinimumWidth(_MIN_WIDTH_PX)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSuffix(_SUFFIXES.get(self._unit, ""))
        self._unset = unset or tr("Not set")
        if self._may_be_unset:  # Its least value stands for none.
            self.setSpecialValueText(self._unset)
        self._set_range()
        self._held: float | None = None  # what the form holds
        self._is_typing = self._is_ahead = False  # The form is ahead of Qt after a pause.
        self._pause = _on_pause(self.lineEdit(), self._take_typing)
        self.lineEdit().textEdited.connect(self._begin_typing)
        self.valueChanged.connect(self._commit)
        self.editingFinished.connect(self._finish)

    def _begin_typing(self, _: str) -> None:
        self._is_typing = True

    def _take_typing(self) -> None:
        shown = self._typed(self.text())
        self.lineEdit().setStyleSheet(f"color: {_BAD};" if shown is None else "")
        if shown is not None:
            self._is_ahead = True
            self._report(shown)

    def _end_typing(self) -> None:
        if self._is_typing:
            self._is_typing = self._is_ahead = False
            self._pause.stop()
            self.lineEdit().setStyleSheet("")

    def _commit(self, shown: float) -> None:
        self._end_typing()
        self._report(shown)

    def _finish(self) -> None:
        if self._is_ahead:
            self._commit(self.value())
        self._end_typing()

    def show_used(self, value: float | None) -> None:
        """Shows beside the words for no value the one that a result has used in its place."""
        if self._is_typing:
            return
        used = "" if value is None else self.textFromValue(round(value / self._scale, 2))
        text = f"{self._unset} ({used}{self.suffix()})" if used else self._unset
        if text != self.specialValueText():
            is_selected = self.lineEdit().hasSelectedText()
            self.setSpecialValueText(text)
            if is_selected:
                self.selectAll()

    def _set_range(self) -> None:
        least, most = self._option.min / self._scale, min(self._option.max, 1e9) / self._scale
        self.setRange(least - self._may_be_unset, most)

    def _report(self, shown: float) -> None:
        value = max(shown * self._scale, self._option.min)
        is_unset = self._may_be_unset and shown == self.minimum()
        self._held = None if is_unset else min(value, self._option.max)
        self.edited.emit({self._option.name: self._held})

    def show_values(self, values: Values) -> None:
        value = values[self._option.name]
        if self._is_typing and value == self._held:
            return
        self._end_typing()
        self._held = value
        if self._is_length:
            units = UNITS[values.get("units", "metres")]
            is_far = self._unit == "km"
            self._scale = units.far_m / 1000 if is_far else units.near_m
            self.setSuffix(f" {units.far if is_far else units.near}")
            self._set_range()
        self.setValue(self.minimum() if value is None else value / self._scale)

    def _typed(self, text: str) -> float | None:
        """Returns the number that a text stands for, in the unit that is shown."""
        text = text.removesuffix(self.suffix()).strip()
        if self._may_be_unset and text in ("", self.specialValueText()):
            return float(self.minimum())
        shown_m = self._scale * (1000 if self._unit == "km" else 1)
        try:
            if self._is_length:
                shown = typed.read_length_m(text, _notation(), shown_m) / shown_m
            else:
                shown = _notation().number(text.removesuffix(self.suffix().strip()))
        except BadValue:
            return None
        return shown if self.minimum() + self._may_be_unset <= shown <= self.maximum() else None

    def validate(self, text: str, position: int) -> tuple[Any, str, int]:
        states = QValidator.State
        return (
            states.Intermediate if self._typed(text) is None else states.Acceptable,
            text,
            position,
        )

    def fixup(self, text: str) -> str:
        """Qt would drop the separators of thousands, and so turn 1,5 into 15."""
        return text

    def valueFromText(self, text: str) -> float:
        shown = self._typed(text)
        return self.value() if shown is None else shown

    def textFromValue(self, value: float) -> str:
        text = f"{value:.{self.decimals()}f}".rstrip("0").rstrip(".")
        return text.replace(".", QLocale().decimalPoint())

    def wheelEvent(self, event: Any) -> None:
        """Leaves the value alone while the user scrolls the page."""
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()

    def focusInEvent(self, event: Any) -> None:
        super().focusInEvent(event)
        if self.text() == self.specialValueText():  # Typing replaces the words.
            QTimer.singleShot(0, self.selectAll)

    def stepBy(self, steps: int) -> None:
        if self._may_be_unset and self.value() == self.minimum():
            self.setValue(min(max(0.0, self.minimum() + 1), self.maximum()))
        else:
            super().stepBy(steps)


class ListBox(QComboBox):
    """A list that does not widen its dock, and that a passing mouse wheel leaves alone."""

    edited = pyqtSignal(object)
    opening = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumWidth(_MIN_WIDTH_PX)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def showPopup(self) -> None:
        self.opening.emit()
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()

    def wheelEvent(self, event: Any) -> None:
        event.ignore()


class ChoiceBox(ListBox):
    def __init__(self, option: Choice, unset: str = "", tips: Values | None = None) -> None:
        super().__init__()
        self._name = option.name
        if option.default is None:
            self.addItem(unset or tr("Not set"), None)
        for value, label in option.choices:
            self.addItem(tr(label), value)
            self.setItemData(self.count() - 1, (tips or {}).get(value), Qt.ItemDataRole.ToolTipRole)
        self.currentIndexChanged.connect(
            lambda _: self.edited.emit({self._name: self.currentData()})
        )

    def show_values(self, values: Values) -> None:
        self.setCurrentIndex(max(self.findData(values[self._name]), 0))


class FlagBox(QCheckBox):
    edited = pyqtSignal(object)

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        self.toggled.connect(lambda is_on: self.edited.emit({name: is_on}))

    def show_values(self, values: Values) -> None:
        self.setChecked(bool(values[self._name]))


class TextBox(QLineEdit):
    """Holds a name. Its subclasses read their text as a value."""

    edited = pyqtSignal(object)
    _FOLLOWS_TYPING = True

    def __init__(self, name: str, hint: str = "") -> None:
        super().__init__()
        self._name, self._shown = name, ""
        self.setPlaceholderText(hint)
        self.setMinimumWidth(_MIN_WIDTH_PX)
        self._typed: Values = {}  # what the text stood for at the last pause
        self._pause = _on_pause(self, self._take_typing)
        self.editingFinished.connect(self._report)

    def _read(self, text: str) -> Values:
        return {self._name: text}

    def _worded(self, values: Values) -> str:
        return str(values[self._name])

    def _take_typing(self) -> None:
        text = self.text().strip()
        if self._FOLLOWS_TYPING and text and text != self._shown:
            with suppress(InputError):  # It may not be whole yet.
                self._typed, self._shown = self._read(text), text
                self.edited.emit(self._typed)

    def _report(self) -> None:
        self._pause.stop()
        text, typed_before, self._typed = self.text().strip(), self._typed, {}
        if text == self._shown and not typed_before:  # The exact value stays, not its rounded text.
            return
        self._shown = text
        try:
            changes = self._read(text) if text else {self._name: None}
        except InputError as error:
            changes = {self._name: Unreadable(text, str(error))}
        self.edited.emit(changes)

    def show_values(self, values: Values) -> None:
        value = values[self._name]
        is_bad = isinstance(value, Unreadable)
        text = value.text if is_bad else "" if value is None else self._worded(values)
        self.setStyleSheet(f"QLineEdit {{ border: 2px solid {_BAD}; }}" if is_bad else "")
        if self._typed and all(values[name] == each for name, each in self._typed.items()):
            return
        self._typed = {}
        if text != self._shown:
            self._shown = text
            self.setText(text)
            self.setCursorPosition(0)


class FileBox(TextBox):
    """Holds the path of a file, which may be chosen in a dialog."""

    _FOLLOWS_TYPING = False

    def __init__(self, option: Option) -> None:
        super().__init__(option.name, tr("None"))
        self._title = tr(option.label)
        self.setClearButtonEnabled(True)
        self.textChanged.connect(lambda text: None if text else self._report())
        icon = QgsApplication.getThemeIcon("/mActionFileOpen.svg")
        self.browse = self.addAction(icon, QLineEdit.ActionPosition.TrailingPosition)
        self.browse.triggered.connect(lambda: self._choose())

    def _choose(self) -> None:
        if path := QFileDialog.getOpenFileName(self, self._title, os.path.dirname(self.text()))[0]:
            self.setText(path)
            self._report()


class CalibrationBox(FileBox):
    """A calibration holds for one model, so it chooses that model too."""

    def _read(self, text: str) -> Values:
        model = read_calibration(text).model
        return {self._name: text, **({"model": model} if model in MODELS else {})}


class PositionBox(TextBox):
    _FOLLOWS_TYPING = False  # Half a position is another place, whose terrain would be downloaded.

    def __init__(self, name: str) -> None:
        super().__init__(name, tr("Latitude, longitude"))

    def _read(self, text: str) -> Values:
        return {self._name: typed.read_position(text)}

    def _worded(self, values: Values) -> str:
        return typed.position_text(*values[self._name])


class PowerBox(TextBox):
    """Holds `power`, and in `power_form` the name of the option that it fills."""

    def __init__(self) -> None:
        super().__init__("power", tr("Such as 25 W e.r.p."))
        self.units = QMenu(self)
        for unit in typed.power_units():
            self.units.addAction(unit, lambda unit=unit: self._choose(unit))
        icon = QgsApplication.getThemeIcon("/mActionArrowDown.svg")
        button = self.addAction(icon, QLineEdit.ActionPosition.TrailingPosition)
        button.setToolTip(tr("Choose the unit."))
        button.triggered.connect(
            lambda: self.units.popup(self.mapToGlobal(self.rect().bottomLeft()))
        )

    def _number(self) -> str:
        found = re.match(r"\s*[-+−]?[\d.,]+(e[-+]?\d+)?", self.text())
        return found[0] if found else ""

    def _choose(self, unit: str) -> None:
        self.setText(f"{self._number() or 1} {unit}")
        self._report()

    def _read(self, text: str) -> Values:
        form, value = typed.read_power(text, _notation())
        return {"power": value, "power_form": form}

    def _worded(self, values: Values) -> str:
        return typed.power_text(values["power_form"], values["power"])

    def show_values(self, values: Values) -> None:
        """Widens the box to its text, as a hidden unit can cost 30 dB."""
        super().show_values(values)
        text_px = self.fontMetrics().horizontalAdvance(self.text()[:24])
        self.setMinimumWidth(max(text_px + 2 * self.sizeHint().height(), _MIN_WIDTH_PX))

    def focusInEvent(self, event: Any) -> None:
        """Selects the number alone, so that typing keeps the unit."""
        super().focusInEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            QTimer.singleShot(0, self._select_number)

    def _select_number(self) -> None:
        self.setSelection(0, len(self._number()))


class AntennaBox(ListBox):
    """Offers the usual patterns, and a file. A pattern that is drawn from a gain gets one."""

    # The label, the pattern, its beamwidth, and a typical gain.
    _USUAL = (
        (later("No pattern"), None, None, None),
        (later("Half-wave dipole"), "dipole", None, None),
        (later("Omnidirectional"), "f1336-omni", None, 8.0),
        (later("Sector, 60°"), "f1336-sector", 60.0, 18.0),
        (later("Sector, 90°"), "f1336-sector", 90.0, 17.0),
        (later("Sector, 120°"), "f1336-sector", 120.0, 15.0),
        (later("Dish"), "f699", None, 30.0),
    )

    def __init__(self, end: str) -> None:
        super().__init__()
        self._end = end
        self._values: Values = {}
        self.addItems([*(tr(each[0]) for each in self._USUAL), tr("From a file…")])
        self.activated.connect(self._choose)

    def show_values(self, values: Values) -> None:
        self._values, name = dict(values), values[f"{self._end}_antenna"]
        shape = {part: values[f"{self._end}_{part}"] for part in SHAPE}
        shape = {part: value for part, value in shape.items() if value is not None}
        self.removeItem(len(self._USUAL) + 1)
        for index, (_, pattern, width_deg, _) in enumerate(self._USUAL):
            if (name, shape) == (pattern, {SHAPE[0]: width_deg} if width_deg else {}):
                self.setCurrentIndex(index)
                return
        parts = [os.path.basename(name or ""), *(f"{k} {value:g}" for k, value in shape.items())]
        self.addItem(", ".join(filter(None, parts)))
        self.setCurrentIndex(self.count() - 1)

    def _choose(self, index: int) -> None:
        changes: dict[str, Any] = dict.fromkeys(SHAPE)
        gain_dbi = self._values[f"{self._end}_gain_dbi"]
        if index < len(self._USUAL):
            _, name, width_deg, typical_dbi = self._USUAL[index]
            gain_dbi = None if name == "dipole" else typical_dbi if gain_dbi is None else gain_dbi
            changes.update(antenna=name, h_beamwidth_deg=width_deg, gain_dbi=gain_dbi)
        elif index == len(self._USUAL) and (path := self._ask_for_file()):
            changes.update(antenna=path, gain_dbi=None)  # A gain would override the file's own.
        else:
            self.show_values(self._values)
            return
        self.edited.emit({f"{self._end}_{name}": value for name, value in changes.items()})

    def _ask_for_file(self) -> str:
        folder = os.path.dirname(self._values[f"{self._end}_antenna"] or "")
        return str(QFileDialog.getOpenFileName(self, tr("Antenna pattern"), folder)[0])
