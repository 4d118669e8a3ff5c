"""A planner's day with the dock."""

import qgis.utils
from hands import OUT, SAMPLE, action, canvas, click, mouse, pixel, settle, shoot
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QEvent, QPoint, Qt, QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QLineEdit
from qgis.utils import iface

import processing
import radiopath

window, project, view = iface.mainWindow(), QgsProject.instance(), canvas.viewport()
window.resize(1560, 960)
for panel in window.findChildren(QDockWidget):
    panel.setVisible(panel.objectName() == "Layers")
iface.messageBar().clearWidgets()
dem = iface.addRasterLayer(str(SAMPLE / "jacksboro.tif"), "Terrain")
sites = {}
for name in ("receivers", "transmitters"):
    uri = f"{(SAMPLE / f'{name}.csv').as_uri()}?xField=lon&yField=lat&crs=EPSG:4326"
    sites[name] = project.addMapLayer(QgsVectorLayer(uri, name.capitalize(), "delimitedtext"))
settle(300)
project.setCrs(QgsCoordinateReferenceSystem("EPSG:32616"))


def bands():
    return [item for item in canvas.scene().items() if isinstance(item, QgsRubberBand)]


bands_before = len(bands())
action("Plan a link").trigger()
dock = qgis.utils.plugins["radiopath"].dock
widgets = dock.form.widgets
window.resizeDocks([dock], [400], Qt.Vertical)
settle(300)
canvas.zoomToFullExtent()
shoot("empty")
assert "Click the transmitter" in dock.verdict.text(), dock.verdict.text()

# Clicks near two sites snap to them, and take their attributes.
click(view, pixel(-84.288333, 36.636667) + QPoint(4, -3))
click(view, pixel(-84.14, 36.56) + QPoint(-3, 2))
expected = radiopath.links(
    SAMPLE / "transmitters.csv", SAMPLE / "receivers.csv", dem.source()
).rows[5]
assert dock.plan.link.row == expected, (dock.verdict.text(), dock.plan.link.row, expected)
assert widgets["freq_mhz"].value() == 450
assert "Visible, but" in dock.verdict.text()

for name, value in (
    ("freq_mhz", 900),
    ("tx_height_m", 32),
    ("k_factor", 1.3),
    ("rx_sensitivity_dbm", -95),
):
    before = dock.plan.link.row, dock.figures.toPlainText()
    widgets[name].setValue(value)
    assert dock.plan.link.row != before[0] and dock.figures.toPlainText() != before[1], name
widgets["model"].setCurrentIndex(widgets["model"].findData("p1812"))
assert dock.plan.link.row["model"] == "p1812"

mouse(dock.chart, QEvent.MouseMove, dock.chart.rect().center(), down=False)
shoot("planner")
markers = [band for band in bands() if band.numberOfVertices() == 1]
assert len(markers) == 1
middle = pixel(-84.214, 36.598)
spot = canvas.getCoordinateTransform().transform(markers[0].getPoint(0, 0))
assert abs(spot.x() - middle.x()) < 12 and abs(spot.y() - middle.y()) < 12

# The chart follows a drag before the button is let go.
picture = dock.chart.grab().toImage()
mouse(view, QEvent.MouseButtonPress, pixel(-84.14, 36.56))
mouse(view, QEvent.MouseMove, pixel(-84.2, 36.52))
assert abs(dock.plan.link.rx.lon + 84.2) < 0.002
assert dock.chart.grab().toImage() != picture
mouse(view, QEvent.MouseMove, pixel(-84.0, 36.52))
assert dock.plan is None and "outside the DEM" in dock.verdict.text()
mouse(view, QEvent.MouseButtonRelease, pixel(-84.2, 36.52))
ground_m = dock.plan.link.rx.ground_m
click(dock.buttons["rx_top"])
assert dock.plan.link.rx.ground_m > ground_m

for _ in range(2):
    click(dock.buttons["add"])
[planned] = project.mapLayersByName("Planned links")
assert [feature["loss_db"] for feature in planned.getFeatures()] == [
    dock.plan.link.row["loss_db"]
] * 2


def name_the_report():
    dialog = QApplication.activeModalWidget()
    dialog.findChild(QLineEdit, "fileNameEdit").setText(str(OUT / "report.html"))
    dialog.accept()


QApplication.setAttribute(Qt.AA_DontUseNativeDialogs)
QTimer.singleShot(500, name_the_report)
click(dock.buttons["report"])
assert "Fade margin" in (OUT / "report.html").read_text(encoding="utf-8")

inputs = {"TRANSMITTERS": sites["transmitters"], "RECEIVERS": sites["receivers"], "DEM": [dem]}
lines = project.addMapLayer(
    processing.run("radiopath:links", {**inputs, "OUTPUT": "TEMPORARY_OUTPUT"})["OUTPUT"]
)
settle(300)
widgets["k_factor"].setValue(4 / 3)
feature = list(lines.getFeatures())[2]
lines.selectByIds([feature.id()])
assert abs(dock.plan.link.row["rx_power_dbm"] - feature["rx_power_dbm"]) < 0.02, dock.plan.link.row
assert dock.plan.link.rx.name == "Hollow School"

widgets["units"].setCurrentIndex(1)
assert round(widgets["tx_height_m"].value()) == 131 and dock.plan.link.tx.height_m == 40
assert " ft " in dock.verdict.text()
light = dock.chart.grab().toImage().pixelColor(2, 2)
QgsApplication.setUITheme("Night Mapping")
shoot("dark")
assert light.lightness() > 200 and dock.chart.grab().toImage().pixelColor(2, 2).lightness() < 60

del dock, widgets, markers
qgis.utils.unloadPlugin("radiopath")
settle()
assert len(bands()) == bands_before
assert not window.findChild(QDockWidget, "RadioPathLinkPlanner")
assert not [each for each in window.findChildren(QAction) if each.text() == "Plan a link"]
assert not QgsApplication.processingRegistry().providerById("radiopath")
lines.removeSelection()
click(view)

qgis.utils.loadPlugin("radiopath")
qgis.utils.startPlugin("radiopath")
action("Plan a link").trigger()
widgets = qgis.utils.plugins["radiopath"].dock.form.widgets
assert (widgets["freq_mhz"].value(), widgets["units"].currentData()) == (900, "feet")
