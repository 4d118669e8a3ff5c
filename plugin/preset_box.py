"""The planners' list of presets: ours, and those that the user has saved in the QGIS profile."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterator
from typing import Any

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QInputDialog, QMessageBox, QToolButton, QWidget

from ..engine.errors import InputError
from ..engine.i18n import tr
from ..engine.job.presets import PRESETS
from .fields import ListBox, Values
from .form import Form, given, held

_GROUP = "radiopath/presets"
_FORMAT = 1


def _key(name: str) -> str:
    return f"{_GROUP}/{name.encode().hex()}"  # A name may hold a slash, and keys ignore case.


def own_presets() -> dict[str, Values]:
    """Returns the user's presets by name. One that cannot be read is left in the profile."""
    settings = QgsSettings()
    settings.beginGroup(_GROUP)
    return dict(sorted(each for key in settings.childKeys() for each in _read(settings.value(key))))


def _read(text: Any) -> Iterator[tuple[str, Values]]:
    try:
        stored = json.loads(text)
        if stored["format"] == _FORMAT:
            yield str(stored["name"]), dict(stored["values"])
    except (KeyError, TypeError, ValueError):
        return


def save_preset(name: str, values: Values) -> None:
    text = json.dumps({"format": _FORMAT, "name": name, "values": values})
    QgsSettings().setValue(_key(name), text)


def tool_button(icon: str, tip: str, action: Any) -> Any:
    button = QToolButton()
    button.setIcon(QgsApplication.getThemeIcon(icon))
    button.setToolTip(tip)
    button.setAccessibleName(tip)
    button.setAutoRaise(True)
    button.clicked.connect(lambda: action())
    return button


class PresetBox(QWidget):
    """A choice fills the fields in `names`. The list shows a preset only while they match it."""

    edited = pyqtSignal(object)

    def __init__(self, form: Form, names: Collection[str]) -> None:
        super().__init__()
        self._form, self._names = form, names
        self._presets: list[tuple[str, bool, Values]] = []  # label, whether the user's, changes
        self.list = ListBox()
        self.list.activated.connect(self._choose)
        self.list.opening.connect(self.reread)
        self.save = tool_button(
            "/mActionFileSave.svg", tr("Save these values as a preset"), self._save
        )
        self.delete = tool_button(
            "/mActionDeleteSelected.svg", tr("Delete this preset"), self._delete
        )
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(1)
        for widget in (self.list, self.save, self.delete):
            row.addWidget(widget)
        self.reread()

    def reread(self) -> None:
        """Lists the presets anew, as the other planner may have saved one."""
        self._presets = [(name, True, self._changes(own)) for name, own in own_presets().items()]
        self._presets += [(tr(p.label), False, self._changes(p.values)) for p in PRESETS.values()]
        self.list.clear()
        self.list.addItems([tr("Your own values"), *(label for label, _, _ in self._presets)])
        self.show_values(self._form.values)

    def _changes(self, values: Values) -> Values:
        own = {name: value for name, value in held(values).items() if name in self._names}
        return {**self._form.defaults(self._names), **own}

    def show_values(self, values: Values) -> None:
        matching = [
            index
            for index, (_, _, changes) in enumerate(self._presets, 1)
            if all(values[name] == value for name, value in changes.items())
        ]
        if self.list.currentIndex() not in matching:
            self.list.setCurrentIndex(matching[0] if matching else 0)
        index = self.list.currentIndex()
        self.delete.setVisible(index > 0 and self._presets[index - 1][1])

    def _choose(self, index: int) -> None:
        self.edited.emit(self._presets[index - 1][2] if index else {})

    def _is_confirmed(self, question: str) -> bool:
        # The heading keeps a name that looks like HTML from being drawn as such.
        answer = QMessageBox.question(self, tr("Preset"), f"{tr('Preset')}\n{question}")
        return bool(answer == QMessageBox.StandardButton.Yes)

    def _save(self) -> None:
        try:
            values = given({name: self._form.values[name] for name in self._names})
        except InputError:  # The planner already says what is wrong.
            return
        name, is_accepted = QInputDialog.getText(self, tr("Preset"), tr("Name of the preset"))
        if not (is_accepted and (name := name.strip())):
            return
        if name not in own_presets() or self._is_confirmed(tr("Replace {name}?", name=name)):
            save_preset(name, values)
            self.reread()
            self.list.setCurrentIndex(1 + list(own_presets()).index(name))

    def _delete(self) -> None:
        name = self.list.currentText()
        if self._is_confirmed(tr("Delete {name}?", name=name)):
            QgsSettings().remove(_key(name))
            self.reread()
