"""Points the user to temporary charts and pages, which Processing does not open by itself."""

from __future__ import annotations

import threading
from collections.abc import Mapping
from html import escape
from pathlib import Path

from qgis import utils
from qgis.core import Qgis


def offer_files(title: str, paths: Mapping[str, str]) -> None:
    """`paths` are by their labels."""
    links = [
        f'<a href="{Path(path).as_uri()}">{escape(label)}</a>' for label, path in paths.items()
    ]
    # QGIS 3.22 finishes the steps of a model on another thread, which must not touch a widget.
    if links and utils.iface and threading.current_thread() is threading.main_thread():
        utils.iface.messageBar().pushMessage(title, ", ".join(links), Qgis.MessageLevel.Success, 0)
