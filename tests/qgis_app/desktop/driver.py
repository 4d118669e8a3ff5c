"""Runs inside the QGIS desktop: installs the ZIP, plays a script of this folder, and quits."""

import os
import runpy
import traceback
from pathlib import Path

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication

OUT = Path(os.environ["DESKTOP_OUT"])


def play():
    import sys

    import pyplugin_installer

    errors = []

    def give_up():
        QApplication.primaryScreen().grabWindow(0).save(str(OUT / "failure.png"))
        (OUT / "outcome.txt").write_text(
            "\n".join([*errors, "Stuck at", *traceback.format_stack()])
        )
        os._exit(0)

    QTimer.singleShot(int(os.environ["DESKTOP_PATIENCE_S"]) * 1000, give_up)
    sys.excepthook = lambda *error: errors.append("".join(traceback.format_exception(*error)))
    try:
        pyplugin_installer.instance().installFromZipFile(os.environ["DESKTOP_ZIP"])
        sys.path.insert(0, str(Path(os.environ["DESKTOP_SCRIPT"]).parent))
        runpy.run_path(os.environ["DESKTOP_SCRIPT"])
    except BaseException:
        errors.append(traceback.format_exc())
        QApplication.primaryScreen().grabWindow(0).save(str(OUT / "failure.png"))
    (OUT / "outcome.txt").write_text("\n".join(errors) or "passed")
    os._exit(0)


QTimer.singleShot(500, play)
