"""What a run does differently when a dialog of the desktop has started it."""

from __future__ import annotations

import threading
import weakref
from typing import Any

from qgis import utils
from qgis.core import QgsProcessingModelAlgorithm
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QApplication, QComboBox, QLabel, QLineEdit

from ..engine.i18n import tr

_NARROWEST_PX = 150


def _windows() -> list[Any]:
    is_main = threading.current_thread() is threading.main_thread()
    return QApplication.topLevelWidgets() if utils.iface and is_main else []


def has_dialog(algorithm: Any) -> bool:
    """Tells whether a dialog shows this very copy of an algorithm."""
    return any(hasattr(each, "algorithm") and each.algorithm() is algorithm for each in _windows())


def fit_fields(algorithm: Any) -> None:
    """Lets the fields of the dialog that is about to open follow its width.

    Else its longest label or choice sets the width, and the page scrolls sideways.
    """

    def fit() -> None:
        for window in _windows():
            if hasattr(window, "algorithm") and window.algorithm() is algorithm:
                for label in window.mainWidget().findChildren(QLabel):
                    label.setWordWrap(True)
                for box in window.mainWidget().findChildren(QComboBox):
                    box.setMinimumWidth(min(box.minimumSizeHint().width(), _NARROWEST_PX))
                # The window holds them, or Python would collect them with their connections.
                window.radiopath_fields = [
                    _typing_over(box.findChild(QLineEdit), box.specialValueText())
                    for box in window.mainWidget().findChildren(QAbstractSpinBox)
                    if box.specialValueText()
                ]

    if _windows():
        QTimer.singleShot(0, fit)


def _typing_over(field: Any, words: str) -> Any:
    """A click on "Not set" and a 5 give "Not set5", which QGIS would drop without a word."""

    def drop_words(text: str) -> None:
        end = field.cursorPosition()
        if end and text[: end - 1] + text[end:] == words:
            field.setText(text[end - 1])

    field.textEdited.connect(drop_words)
    return field


def is_of_dialog(feedback: Any) -> bool:
    """Tells whether a feedback writes to the log of a dialog."""
    return any(getattr(each, "feedback", False) is feedback for each in _windows())


def word_a_cancel(feedback: Any) -> None:
    """A dialog reports "Execution failed" after every cancel, whatever the algorithm returns."""
    alive = weakref.ref(feedback)

    def report(*error: Any, **more: Any) -> None:
        own: Any = alive()
        del own.reportError  # which leaves the feedback's own method
        if own.isCanceled():
            own.pushInfo(tr("The run was cancelled."))
        else:
            own.reportError(*error, **more)

    feedback.reportError = report


def word_a_cancel_of_models(step_id: str) -> None:
    """Does the same for the running models that have such a step, whose feedback is not theirs."""
    for window in _windows():
        if feedback := getattr(window, "feedback", None):
            model = window.algorithm() if hasattr(window, "algorithm") else None
            if isinstance(model, QgsProcessingModelAlgorithm) and any(
                step.algorithmId() == step_id for step in model.childAlgorithms().values()
            ):
                word_a_cancel(feedback)
