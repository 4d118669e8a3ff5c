"""What a run does differently when a dialog of the desktop has started it."""

from __future__ import annotations

import threading
import weakref
from typing import Any

from qgis import utils
from qgis.PyQt.QtWidgets import QApplication

from ..engine.i18n import tr


def _windows() -> list[Any]:
    is_main = threading.current_thread() is threading.main_thread()
    return QApplication.topLevelWidgets() if utils.iface and is_main else []


def has_dialog(algorithm: Any) -> bool:
    """Tells whether a dialog shows this very copy of an algorithm."""
    return any(hasattr(each, "algorithm") and each.algorithm() is algorithm for each in _windows())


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
