"""The three walks of docs/tutorial.md, step by step. Its pictures are these screenshots."""

import subprocess
from pathlib import Path

from hands import action, canvas, click, mouse, pixel, settle, shoot
from planning import (
    choose,
    drag,
    finished,
    open_planner,
    project,
    saving_as,
    small_screen,
    type_into,
    view,
    wait_until,
    window,
)
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QTextEdit
from qgis.utils import iface

import processing


def text_of(pdf):
    return subprocess.check_output(["pdftotext", "-layout", pdf, "-"], text=True)


# A repeater's coverage.
small_screen()
window.resize(1366, 800)
dock = open_planner("Plan coverage", "coverage")
boxes = dock.form.boxes
click(dock.terrain_bar.download)
choose(boxes["preset"].list, "Amateur repeater, 70 cm")
type_into(boxes["radius_km"], "12")
type_into(boxes["rx_sensitivity_dbm"], "-100")
type_into(boxes["tx_point"], "36.6, -84.24")
in_valley = finished(dock)
assert in_valley, dock.status.text()
list(drag(pixel(-84.24, 36.6), (-84.25, 36.59), (-84.2664, 36.5858)))
on_ridge = finished(dock)
assert on_ridge.served_km2 > 1.2 * in_valley.served_km2
type_into(boxes["tx_name"], "Ridge repeater")
type_into(boxes["tx_height_m"], "150 ft")
assert finished(dock).served_km2 > on_ridge.served_km2
mouse(view, QEvent.MouseMove, pixel(-84.2, 36.62), down=False)
assert "dBm from Ridge repeater" in dock.reading.text()
shoot("walk-repeater")
saving_as(dock.buttons["keep"], "repeater.tif")
finished(dock)
assert project.mapLayersByName("Ridge repeater, 438.8 MHz, 45.7 m: Received power")
pdf = saving_as(dock.buttons["report"], "repeater.pdf")
finished(dock)
assert all(words in text_of(pdf) for words in ("Ridge repeater", "Copernicus", "WorldCover"))
dock.close()

# A microwave link.
iface.newProject(False)
action("Open the sample project").trigger()
settle(300)
iface.messageBar().clearWidgets()
window.resize(1590, 900)
dock = open_planner("Plan a link", "link")
boxes = dock.form.boxes
canvas.zoomToFullExtent()
click(view, pixel(-84.230833, 36.485))
click(view, pixel(-84.14, 36.56))
assert finished(dock).link.rx.name == "Valley Farm"
choose(boxes["preset"].list, "Microwave link, 11 GHz")
for end in ("tx", "rx"):
    choose(boxes[f"{end}_antenna"], "Dish")
assert finished(dock) and dock.status.text().startswith("Pass."), dock.status.text()
for name, text in {"rain_rate_mm_h": "55", "geoclimatic_log_k": "-4.5", "dn75": "20"}.items():
    type_into(boxes[name], text)
available_percent = finished(dock).link.row["availability_percent"]
assert "Availability" in dock.figures.toPlainText() and 99.9 < available_percent < 100
shoot("planner")
type_into(boxes["rx_gain_dbi"], "44")
assert finished(dock).link.row["availability_percent"] > available_percent
pdf = saving_as(dock.buttons["report"], "microwave.pdf")
finished(dock)
assert all(words in text_of(pdf) for words in ("Valley Farm", "Availability", "Dish"))
dock.close()

# A batch of sites.
window.resize(1366, 800)
[candidates] = project.mapLayersByName("Candidate sites")
project.layerTreeRoot().findLayer(candidates).setItemVisibilityChecked(True)


def run_model(name, typed):
    dialog = processing.createAlgorithmDialog(f"radiopath:{name}", {})
    dialog.show()
    dialog.setParameters({"TRANSMITTERS": candidates.id(), **typed})
    before = set(project.mapLayers())
    click(dialog.runButton())
    wait_until(dialog.runButton().isEnabled)
    assert dialog.results(), dialog.findChild(QTextEdit, "txtLog").toPlainText()
    results = dialog.results()
    dialog.close()
    settle(300)
    small_screen()
    return results, {
        each.name(): each for k, each in project.mapLayers().items() if k not in before
    }


results, layers = run_model("passinglinks", {"POWER_W": 5, "RX_SENSITIVITY_DBM": -100})
every, passing = sorted(layers.values(), key=lambda each: -each.featureCount())
assert passing.name() == "Links that pass"
assert 0 < passing.featureCount() < every.featureCount() == 5 * candidates.featureCount()
assert {feature["los"] for feature in passing.getFeatures()} == {"clear"}
[report] = [each for each in results.values() if str(each).endswith(".html")]
assert "Hill" in Path(report).read_text(encoding="utf-8")
project.layerTreeRoot().findLayer(every).setItemVisibilityChecked(False)
canvas.zoomToFullExtent()
shoot("walk-batch")

project.layerTreeRoot().findLayer(passing).setItemVisibilityChecked(False)
_, layers = run_model("zonecoverage", {"POWER_W": 5, "RADIUS_KM": 6, "THRESHOLDS": "40"})
shoot("walk-zones")
assert layers["Zone shares"].featureCount(), list(layers)
