"""Asks where a planner's file goes, and turns a report into a PDF."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from itertools import count
from typing import Any, Callable

from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtCore import QBuffer, QIODevice, QLocale, QMarginsF, QSizeF
from qgis.PyQt.QtGui import QPageLayout, QPageSize, QPdfWriter, QTextDocument
from qgis.PyQt.QtWidgets import QFileDialog

_FOLDER = "radiopath/dock/report_folder"
REPORTS = {"pdf": "PDF", "html": "HTML"}
_DOTS_PER_INCH, _MARGIN_MM = 96, 15  # A page's widths are in the pixels of a screen.


def ask_for_file(parent: Any, title: str, name: str, formats: Mapping[str, str]) -> str:
    """Returns a path, or "" after a cancel. `formats` has a label for each extension."""
    folder = QgsSettings().value(_FOLDER, "") or QgsProject.instance().homePath()
    filters = {f"{label} (*.{extension})": extension for extension, label in formats.items()}
    dialog = QFileDialog(parent, title, folder or os.path.expanduser("~"), ";;".join(filters))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(formats)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    dialog.selectFile(_unused(dialog.directory().absolutePath(), name, formats))
    path = dialog.selectedFiles()[0] if dialog.exec() else ""
    if path:
        QgsSettings().setValue(_FOLDER, os.path.dirname(path))
    dialog.deleteLater()
    return str(path)


def _unused(folder: str, name: str, formats: Mapping[str, str]) -> str:
    name = re.sub(r"[^\w-]+", "_", name).strip("_")[:80]
    names = (f"{name}-{n}" if n > 1 else name for n in count(1))
    return next(
        each
        for each in names
        if not any(os.path.exists(os.path.join(folder, f"{each}.{end}")) for end in formats)
    )


def converter_for(path: str) -> Callable[[str], bytes]:
    """Returns what turns a page into the content of a file, by the file's extension."""
    return str.encode if path.lower().endswith((".html", ".htm")) else pdf_of


def pdf_of(html: str) -> bytes:
    """Prints a page. Any thread may."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer, sizes = QPdfWriter(buffer), QPageSize.PageSizeId
    is_american = QLocale().name().rpartition("_")[2] in ("US", "CA", "MX")
    writer.setPageSize(QPageSize(sizes.Letter if is_american else sizes.A4))
    writer.setPageMargins(QMarginsF(*[_MARGIN_MM] * 4), QPageLayout.Unit.Millimeter)
    writer.setResolution(_DOTS_PER_INCH)
    writer.setCreator("RadioPath")
    document = QTextDocument()
    document.documentLayout().setPaintDevice(writer)
    document.setHtml(html)
    document.setPageSize(QSizeF(writer.width(), writer.height()))
    writer.setTitle(document.metaInformation(QTextDocument.MetaInformation.DocumentTitle))
    document.print(writer)
    return bytes(buffer.data())
