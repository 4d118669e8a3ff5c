"""The values of a planner, which its boxes show and which QGIS remembers."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import Any

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QFormLayout, QFrame, QScrollArea, QWidget

from ..engine.errors import InputError
from ..engine.i18n import tr
from ..engine.options.kinds import Choice, Number, Option
from ..engine.sites.options import POWERS
from ..engine.sites.site import Site
from .fields import AIM, SHAPE, Unreadable, Values, box_for

_POWER = Number("", "", name="power", min=-150, max=1e12)
_POWER_FORM = Choice(
    "", "", "power_w", name="power_form", choices=tuple((o.name, o.label) for o in POWERS)
)
POWER = (_POWER.name, _POWER_FORM.name)


class Form(QObject):
    """Holds exact values by the names of their options, as the boxes round them.

    A power is held as `power`, with the name of its option in `power_form`.
    """

    changed = pyqtSignal(object)  # the changes

    def __init__(
        self, store: str, options: Iterable[Option], first: Values, forgotten: Collection[str]
    ) -> None:
        """`store` starts its keys in the settings, if it has any. `first` is for a new user."""
        super().__init__()
        self.options = {option.name: option for option in (*options, _POWER, _POWER_FORM)}
        self.boxes: dict[str, Any] = {}
        self._store = store
        self._remembered = set(self.options) - set(forgotten) if store else set()
        self._layouts: dict[str, Any] = {}
        self.values = {**self.defaults(self.options), **held(first)}
        for name in self._remembered:
            self._restore(self.options[name])

    def _restore(self, option: Option) -> None:
        """Takes what was stored, unless it is no longer a value of the option."""
        stored = QgsSettings().value(self._store + option.name, None)
        try:
            if stored is not None:
                self.values[option.name] = option.checked(stored) if stored else option.default
        except InputError:
            return

    def defaults(self, names: Iterable[str]) -> dict[str, Any]:
        return {name: self.options[name].default for name in names if name in self.options}

    def box(self, name: str, box: Any = None, tip: str = "") -> Any:
        """Ties a box to the values. Unless one is given, it is that of the option's kind."""
        box = self.boxes[name] = box_for(self.options[name]) if box is None else box
        box.setToolTip(tip or tr(self.options[name].help))
        box.edited.connect(self.edit)
        self._show(box)
        return box

    def add_row(
        self, layout: Any, name: str, label: str = "", box: Any = None, tip: str = ""
    ) -> None:
        layout.addRow(label or tr(self.options[name].label), self.box(name, box, tip))
        self._layouts[name] = layout

    def show_row(self, name: str, is_shown: bool) -> None:
        self.boxes[name].setVisible(is_shown)
        self._layouts[name].labelForField(self.boxes[name]).setVisible(is_shown)

    def _show(self, box: Any) -> None:
        box.blockSignals(True)
        box.show_values(self.values)
        box.blockSignals(False)

    def take(self, changes: Values) -> None:
        """Shows values that come from the map or from a site. It ignores those that it lacks."""
        changes = {name: value for name, value in held(changes).items() if name in self.options}
        self.values.update(changes)
        for box in self.boxes.values():
            self._show(box)
        self._shown()
        self.changed.emit(changes)

    def _shown(self) -> None:
        """Lets a subclass follow the values before the planner does."""

    def edit(self, changes: Values) -> None:
        """Takes what the user has changed, and remembers the form as it now stands."""
        self.take(changes)
        settings = QgsSettings()
        for name in self._remembered:
            if not isinstance(value := self.values[name], Unreadable):
                settings.setValue(self._store + name, "" if value is None else str(value))


def held(options: Values) -> dict[str, Any]:
    """Turns the values of options into those that a form holds."""
    values = {name: value for name, value in options.items() if name not in _POWER_FORM.values}
    for name in set(options) - set(values):
        if options[name] is not None:
            values.update(power=options[name], power_form=name)
    return values


def given(values: Values) -> dict[str, Any]:
    """Turns what a form holds into the values of options, or refuses a text that is no value."""
    for value in values.values():
        if isinstance(value, Unreadable):
            raise InputError(value.problem)
    options = dict(values)
    if "power" in options:
        options[options.pop("power_form")] = options.pop("power")
    return {name: value for name, value in options.items() if value is not None}


def forgetting_antenna(form: Form, end: str, stated: Values) -> dict[str, Any]:
    """Returns the changes that keep the parts of an earlier antenna off one that a site states."""
    is_stated = f"{end}_antenna" in stated or f"{end}_gain_dbi" in stated
    names = ("antenna", "gain_dbi", *SHAPE, *AIM) if is_stated else ()
    return form.defaults(f"{end}_{name}" for name in names)


def pattern_gain_dbi(site: Site, freq_mhz: float) -> float | None:
    """Returns the gain of a site's antenna, if it has a pattern."""
    return site.antenna.gain_dbi(freq_mhz) if site.antenna.design.name else None


def rows(parent: Any = None) -> Any:
    """Returns a tight layout of labels and boxes."""
    layout = QFormLayout(parent)
    layout.setVerticalSpacing(3)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    return layout


def scrolling(layout: Any) -> Any:
    """Puts a layout on a page that scrolls where the dock is too low for it."""
    page, area = QWidget(), QScrollArea()
    page.setLayout(layout)
    area.setWidget(page)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    return area
