"""Gives the engine the translations for QGIS's language."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..engine import i18n

_FOLDER = Path(__file__).resolve().parent.parent / "i18n"


def _language() -> str:
    """What the desktop shows, which heeds --lang; else the settings' or the system's."""
    application = QgsApplication.instance()
    shown = application.translation() if isinstance(application, QgsApplication) else ""
    return shown or QgsApplication.locale()


def load() -> None:
    """Qt falls back from de_AT to de. Texts stay English if there is no such file."""
    translator = QTranslator()
    if not translator.load(f"radiopath_{_language()}", str(_FOLDER)):
        i18n.use()
        return
    # As bytes, because PyQt takes only ASCII in a str here.
    i18n.use(lambda text: translator.translate(b"RadioPath", text.encode(errors="replace")) or text)
