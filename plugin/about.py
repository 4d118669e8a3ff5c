"""The About box: which libraries and ITU data were found, and how to get other libraries."""

from __future__ import annotations

import platform
from html import escape
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout

from ..engine.i18n import tr
from ..engine.version import VERSION, is_recent_numba
from ..processing import libraries


def _row(*cells: str) -> str:
    return "<tr>" + "".join(f"<td>{escape(cell)}&nbsp;&nbsp;</td>" for cell in cells) + "</tr>"


def _itu_data() -> list[str]:
    try:
        from ..engine.propagation.itu_data.catalogue import DATA_SETS
        from ..engine.propagation.itu_data.folder import named_folder
    except ImportError:  # This box also opens where a library is missing.
        return []
    folder = named_folder(None)
    where = (
        tr("The folder is {folder}.", folder=folder)
        if folder
        else tr("No folder is set. Name one under Settings > Options > Processing > Providers.")
    )
    which = tr("The manual's page on ITU data says which file to get.")
    return [
        f"<h3>{escape(tr('ITU data'))}</h3><p>{escape(where)} {escape(which)}</p><table>",
        *(_row(tr(each.label), tr(each.use), each.find() or tr("not found")) for each in DATA_SETS),
        "</table>",
    ]


def _page() -> str:
    versions = {name: libraries.version(name) for name in libraries.NEEDED + libraries.OPTIONAL}
    uses = {
        **dict.fromkeys(libraries.NEEDED, tr("needed")),
        "numba": tr("optional: makes maps faster"),
        "scipy": tr("optional: for the ground-wave model, and to fit a calibration"),
    }
    if versions["numba"] and not is_recent_numba(versions["numba"]):
        uses["numba"] = tr("too old, so it is not used")
    parts = [
        f"<h2>RadioPath {VERSION}</h2><p>",
        escape(tr("Radio coverage, line of sight and link checks. Licence: GPL-2.0-or-later.")),
        "</p><p>",
        escape(tr("German, Spanish and French texts are machine-translated.")),
        "</p><table>",
        _row("QGIS", Qgis.version()),
        _row("Python", platform.python_version()),
        *(_row(name, found or tr("not found"), uses[name]) for name, found in versions.items()),
        "</table>",
        *_itu_data(),
    ]
    missing = [name for name in libraries.NEEDED if not versions[name]]
    for names in filter(None, (missing, ["numba"])):
        title = tr("How to install {libraries}", libraries=", ".join(names))
        parts.append(f"<h3>{escape(title)}</h3>")
        parts += [
            f"<p><b>{name}</b>, {escape(where)}:<br><code>{escape(command)}</code></p>"
            for _, name, where, command in libraries.remedies(names)
        ]
    return "".join([*parts, "<p>", escape(tr("Then restart QGIS.")), "</p>"])


class AboutBox(QDialog):
    NAME = "RadioPathAbout"

    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setObjectName(self.NAME)
        self.setWindowTitle(tr("About RadioPath"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        text, buttons = QTextBrowser(), QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        text.setHtml(_page())
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(text)
        layout.addWidget(buttons)
        self.resize(720, 600)
