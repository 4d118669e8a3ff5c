"""Takes the provider out of QGIS, after its runs have ended and its dialogs have closed."""

from __future__ import annotations

import time
from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtWidgets import QApplication

from ..processing import unloading
from ..processing.provider import RadioPathProvider

_DIALOG_PATIENCE_S = 2.0  # for a dialog to learn that its run has ended


def remove_provider(provider: RadioPathProvider) -> None:
    dialogs = [
        each
        for each in QApplication.topLevelWidgets()
        if hasattr(each, "cancelButton") and hasattr(each, "algorithm")
        if _uses(each.algorithm(), provider)
    ]
    # The model designer stays open, as it may hold unsaved work. Its steps still need a provider.
    stand_in = RadioPathProvider()
    unloading.hand_over(provider, stand_in)
    for dialog in filter(_is_running, dialogs):
        dialog.cancelButton().click()
    wait_while(unloading.cancel_runs)
    deadline = time.monotonic() + _DIALOG_PATIENCE_S
    wait_while(lambda: any(map(_is_running, dialogs)) and time.monotonic() < deadline)
    for dialog in dialogs:
        if _is_running(dialog):  # as a batch of QGIS 3.22 is, further down this thread's stack
            dialog.hide()  # Closing would delete it under its run.
        elif not sip.isdeleted(dialog):
            dialog.close()
    unloading.hand_over(provider, stand_in)  # the copies that a model has made meanwhile
    QgsApplication.processingRegistry().removeProvider(provider)


def _uses(algorithm: Any, provider: RadioPathProvider) -> bool:
    """Tells whether an algorithm is the provider's, or a model with such a step."""
    if algorithm is None:
        return False
    is_model = isinstance(algorithm, QgsProcessingModelAlgorithm)
    steps = algorithm.childAlgorithms().values() if is_model else ()
    return algorithm.provider() is provider or any(_uses(s.algorithm(), provider) for s in steps)


def _is_running(dialog: Any) -> bool:
    return not sip.isdeleted(dialog) and dialog.cancelButton().isEnabled()


def wait_while(condition: Callable[[], bool]) -> None:
    """Events are delivered meanwhile, because a task needs the main thread to finish."""
    while condition():
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        time.sleep(0.01)
