"""Which libraries this QGIS has, and how to get the others. It must work without any of them."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from importlib import import_module

from ..engine.i18n import tr

AT_START = ("numpy", "pyproj", "gdal")  # the others are slow to import, and wait until used
NEEDED = (*AT_START, "shapely", "matplotlib")
OPTIONAL = ("numba", "scipy")
_MODULES = {"gdal": "osgeo.gdal"}


def version(name: str) -> str:
    """Empty if the library does not import."""
    try:
        return str(import_module(_MODULES.get(name, name)).__version__)
    except (ImportError, OSError, SystemError, ValueError):
        # All but the first come from a library that was built for another numpy or LLVM.
        return ""


def remedies(names: Sequence[str]) -> dict[str, tuple[str, str, str]]:
    """By platform: its name, where to type a command, and the command."""
    pip = "-m pip install --user " + " ".join(names)
    # QGIS is built on the numpy that it came with, so pip must not replace that.
    if "numpy" not in names and version("numpy"):
        pip += f" numpy=={version('numpy')}"
    return {
        "win32": ("Windows", tr("in the OSGeo4W Shell"), f"python {pip}"),
        "darwin": (
            "macOS",
            tr("in Terminal, with the Python inside QGIS.app"),
            f"/Applications/QGIS.app/Contents/MacOS/bin/python3 {pip}",
        ),
        "linux": (
            "Debian, Ubuntu",
            tr("in a terminal"),
            "sudo apt install " + " ".join(f"python3-{name}" for name in names),
        ),
    }


def complaint(names: Sequence[str] = NEEDED) -> str:
    """What is missing, and how to install it here; empty if nothing is."""
    missing = [name for name in names if not version(name)]
    if not missing:
        return ""
    ways = remedies(missing)
    platform, where, command = ways.get(sys.platform, ways["linux"])
    return tr(
        "RadioPath needs {libraries}, which the Python of this QGIS lacks. Install that, and "
        "restart QGIS. On {platform}, type {where}: {command}",
        libraries=", ".join(missing),
        platform=platform,
        where=where,
        command=command,
    )
