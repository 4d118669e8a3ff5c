"""Reads the code for what Qt 6 and QGIS 4 have dropped. Neither is run."""

import ast
import enum
import importlib

import pytest

from support import ROOT

# compat.py holds the old spellings, behind tests of the version.
FILES = [
    p
    for top in ("plugin", "processing")
    for p in (ROOT / top).glob("*.py")
    if p.name != "compat.py"
]
GONE = {
    *"exec_ print_ QRegExp QRegExpValidator QDesktopWidget QTextCodec QVariant NULL".split(),
    *"QAction QActionGroup QShortcut QUndoCommand qRegisterResourceData QtWebKit".split(),
    *"MidButton setMargin toTime_t globalPos localPos".split(),
}


def faults(source):
    """Names that are gone or have moved, and members of enums that lack their enum's name."""
    nodes, imported = list(ast.walk(ast.parse(source))), {}
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and not node.level and node.module.startswith("qgis."):
            for alias in node.names:
                imported[alias.name] = getattr(
                    importlib.import_module(node.module), alias.name, None
                )
    found = {getattr(node, "attr", None) or getattr(node, "name", None) for node in nodes} & GONE
    for node in nodes:
        owner = isinstance(node, ast.Attribute) and imported.get(getattr(node.value, "id", ""))
        if isinstance(owner, type):
            value = getattr(owner, node.attr)
            if isinstance(value, (int, enum.Enum)) and type(value) is not int:
                found.add(f"{node.value.id}.{node.attr}")
    return found


def test_old_spellings_are_found(core):
    source = (
        "from qgis.PyQt.QtCore import Qt, QRegExp\n"
        "from qgis.core import Qgis\n"
        "box.exec_(Qt.AlignLeft, Qt.AlignmentFlag.AlignTop, Qgis.Warning, Qgis.QGIS_VERSION_INT)"
    )
    assert faults(source) == {"QRegExp", "exec_", "Qt.AlignLeft", "Qgis.Warning"}


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_the_plugin_has_none(core, path):
    assert faults(path.read_text(encoding="utf-8")) == set()
