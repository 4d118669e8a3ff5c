"""Points the user to temporary charts and pages, which Processing does not open by itself."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape
from pathlib import Path

from qgis import utils
from qgis.core import Qgis


def offer_files(title: str, paths: Mapping[str, str]) -> None:
    """Only for the main thread. `paths` are by their labels."""
    links = [
        f'<a href="{Path(path).as_uri()}">{escape(label)}</a>' for label, path in paths.items()
    ]
    if links and utils.iface:
        utils.iface.messageBar().pushMessage(title, ", ".join(links), Qgis.MessageLevel.Success, 0)
