"""A user clicks a site into Coverage, makes mistakes, asks for Help, and cancels long runs."""

import gc
import shutil
import threading
from pathlib import Path

from hands import OUT, action, canvas, click, pixel, settle, shoot
from processing.modeler.ModelerUtils import ModelerUtils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialogButtonBox,
    QGroupBox,
    QScrollArea,
    QTextEdit,
    QToolButton,
)
from qgis.utils import iface

import processing
from radiopath.engine.job.study import Study
from radiopath.processing.shipped import MODELS
from radiopath.processing.worker import Relay

iface.mainWindow().resize(1280, 860)
action("Open the sample project").trigger()
settle(300)


def opened(name, typed):
    dialog = processing.createAlgorithmDialog(f"radiopath:{name}", typed)
    dialog.resize(1000, 950)
    dialog.show()
    settle()
    return dialog


def log_of_run(dialog, meanwhile=lambda: None):
    log = dialog.findChild(QTextEdit, "txtLog")
    log.clear()
    dialog.runButton().click()
    while not dialog.runButton().isEnabled():
        meanwhile()
        settle(30)
    return log.toPlainText().partition(" }")[2]  # QGIS lists the parameters first, by their keys.


# No page needs scrolling sideways, even at the size that QGIS first gives a dialog.
for name in ("coverage", "links", "zonecoverage"):
    dialog = processing.createAlgorithmDialog(f"radiopath:{name}", {})
    dialog.show()
    settle()
    shoot(f"first-size-{name}", dialog)
    area = dialog.mainWidget().findChild(QScrollArea)
    for is_collapsed in (False, True):
        for box in area.findChildren(QGroupBox):
            box.setProperty("collapsed", is_collapsed)
        settle()
        assert not area.horizontalScrollBar().maximum(), name
    dialog.close()

# What is typed after a click on "Not set" replaces those words.
dialog = opened("passinglinks", {})
gc.collect()
box = dialog.mainWidget().wrappers["RX_SENSITIVITY_DBM"].wrappedWidget()
QTest.keyClicks(box, "-95")
box.interpretText()
assert dialog.createProcessingParameters()["RX_SENSITIVITY_DBM"] == -95, box.text()
dialog.close()

coverage = opened("coverage", {})
area = coverage.mainWidget().findChild(QScrollArea)
page = area.widget()
[advanced] = page.findChildren(QGroupBox)
shoot("dialog", coverage)
heights = [page.sizeHint().height()]
assert not area.horizontalScrollBar().maximum()
advanced.setProperty("collapsed", False)
shoot("whole-page", page)
heights.append(page.sizeHint().height())
advanced.setProperty("collapsed", True)
(OUT / "heights.txt").write_text(str(heights))
wrappers = coverage.mainWidget().wrappers
for key in ("TX_POINT", "TX_ANTENNA", "TX_GAIN_DBI", "TX_AZIMUTH_DEG", "RX_GAIN_DBI"):
    assert wrappers[key].wrappedWidget().isVisible(), key
shown = coverage.createProcessingParameters()
assert [shown[key] for key in ("CLIMATE", "TIME_PERCENT", "TX_VSWR", "RX_VSWR")] == [None] * 4


class Browser(QObject):
    @pyqtSlot(QUrl)
    def visit(self, url):
        self.page = Path(url.toLocalFile())


browser = Browser()
QDesktopServices.setUrlHandler("file", browser, "visit")
click(coverage.buttonBox().button(QDialogButtonBox.Help))
assert browser.page.name == "coverage.html" and browser.page.is_file(), browser.page

# The dialog has chosen the sample's transmitters, and the user clicks a point all the same.
assert shown["TRANSMITTERS"]
click(wrappers["TX_POINT"].wrappedWidget().findChildren(QToolButton)[-1])
settle()
click(canvas.viewport(), pixel(-84.2, 36.55))
settle()
coverage.setParameters({"RADIUS_KM": 2, "POWER_W": 5, "RX_GAIN_DBI": 6})
log = log_of_run(coverage)
assert "or set “Frequency (MHz)”." in log and "Execution failed" in log, log
coverage.setParameters({"FREQ_MHZ": 450})
log = log_of_run(coverage)
shoot("log", coverage)
assert "“Transmitters” is not used, because “One transmitter at a point” is set" in log, log
assert "Not used: “Receiver antenna gain (dBi)”" in log and "_DBI" not in log, log
[made] = [
    each
    for each in QgsProject.instance().mapLayers().values()
    if each.source() == coverage.results()["OUTPUT"]
]
middle = canvas.mapSettings().layerToMapCoordinates(made, made.extent().center())
place = canvas.getCoordinateTransform().transform(middle).toQPointF().toPoint()
assert (place - pixel(-84.2, 36.55)).manhattanLength() < 6

# The antenna's field asks for a file, but takes the name of a built-in pattern too.
coverage.showParameters()
wrappers["TX_ANTENNA"].wrappedWidget().lineEdit().setText("sector")
coverage.setParameters({"TX_AZIMUTH_DEG": 90})
assert "needs the horizontal beamwidth" in log_of_run(coverage)
coverage.showParameters()
assert wrappers["TX_H_BEAMWIDTH_DEG"].wrappedWidget().isVisible()
coverage.setParameters({"TX_H_BEAMWIDTH_DEG": 65})
shoot("filled", coverage)
log = log_of_run(coverage)
assert "antenna sector" in log and "Execution completed" in log, log
coverage.close()

# Events flow while a study or an example model runs, and a cancel is no failure.
compute, computing, cancelled = Study.compute, threading.Event(), threading.Event()


def noting(study, job):
    computing.set()
    assert cancelled.wait(30), "The window is blocked."
    return compute(study, job)


Study.compute = noting
for name, typed in (
    ("coverage", {}),
    ("zonecoverage", {"THRESHOLDS": "40"}),
    ("passinglinks", {}),
):
    computing.clear()
    cancelled.clear()
    dialog, layers = opened(name, {**typed, "MODEL": 5}), set(QgsProject.instance().mapLayers())
    free = []

    def cancel(dialog=dialog, free=free):
        if computing.is_set():
            free.append(QApplication.activeModalWidget() is None)
            dialog.cancelButton().click()
            cancelled.set()

    log = log_of_run(dialog, cancel)
    shoot(f"cancelled-{name}", dialog)
    assert free and all(free), name
    assert "The run was cancelled." in log and "failed" not in log, log
    assert ("Coverage was cancelled." in log) == (name == "zonecoverage"), log
    assert set(QgsProject.instance().mapLayers()) == layers
    dialog.close()

# Nor is it one in a user's own model. QGIS 3.22 runs that on the main thread, so no click can wait.
Study.compute, poll = compute, Relay.poll
shutil.copy(MODELS / "passinglinks.model3", ModelerUtils.modelsFolders()[0])
QgsApplication.processingRegistry().providerById("model").refreshAlgorithms()
shipped = opened("passinglinks", {})
own = processing.createAlgorithmDialog("model:passinglinks", shipped.createProcessingParameters())
shipped.close()
own.show()
settle()


def cancelling(relay):
    own.feedback.cancel()
    poll(relay)


Relay.poll = cancelling
log = log_of_run(own)
shoot("cancelled-own-model", own)
assert "The run of Links was cancelled." in log and "failed" not in log, log
