"""A planner's day with the link planner, on a screen 1366 pixels wide."""

import subprocess

import qgis.utils
from hands import OUT, SAMPLE, canvas, click, mouse, pixel, settle, shoot
from osgeo import gdal
from planning import (
    add_sample_sites,
    assert_it_fits,
    bands,
    choose,
    choose_terrain,
    docks,
    drag,
    finished,
    open_planner,
    project,
    saving_as,
    small_screen,
    type_into,
    view,
    window,
)
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsSettings
from qgis.PyQt.QtCore import QEvent, QPoint
from qgis.PyQt.QtWidgets import QAction, QDockWidget
from qgis.utils import iface

import processing
import radiopath

small_screen()
dem = iface.addRasterLayer(str(SAMPLE / "jacksboro.tif"), "Terrain")
gdal.DEMProcessing(str(OUT / "shade.tif"), dem.source(), "hillshade", scale=111120)
iface.addRasterLayer(str(OUT / "shade.tif"), "Hillshade")
sites = {name: add_sample_sites(name) for name in ("receivers", "transmitters")}
settle(300)
project.setCrs(QgsCoordinateReferenceSystem("EPSG:32616"))

# As release 0.1.0 stored them.
for name, value in {"rx_gain_dbi": "0.0", "low_k": "", "search_radius_m": "400.0"}.items():
    QgsSettings().setValue(f"radiopath/dock/{name}", value)
bands_before = len(bands())
dock = open_planner("Plan a link", "link")
boxes = dock.form.boxes
assert boxes["search_radius_m"].value() == 400
canvas.zoomToFullExtent()
shoot("empty")

# Of two rasters it takes neither, but asks.
assert "which of the project's rasters" in dock.status.text(), dock.status.text()
choose_terrain(dock, "Terrain")
assert "Click the transmitter" in dock.status.text(), dock.status.text()

# Clicks near two sites snap to them, and take their attributes.
click(view, pixel(-84.288333, 36.636667) + QPoint(4, -3))
click(view, pixel(-84.14, 36.56) + QPoint(-3, 2))
files = SAMPLE / "transmitters.csv", SAMPLE / "receivers.csv", dem.source()
expected = radiopath.links(*files, rx_gain_dbi=0).rows[5]
assert finished(dock).link.row == expected, (dock.status.text(), dock.plan.link.row, expected)
assert (boxes["freq_mhz"].value(), boxes["rx_name"].text()) == (450, expected["rx_name"])
assert dock.status.text().startswith("Marginal, by clearance alone. Visible, but")

for name, text in (
    ("freq_mhz", "900"),
    ("tx_height_m", "105 ft"),
    ("k_factor", "1.3"),
    ("power", "20 mW"),
    ("rx_sensitivity_dbm", "-95"),
):
    before = dock.plan.link.row, dock.figures.toPlainText()
    type_into(boxes[name], text)
    assert finished(dock).link.row != before[0] and dock.figures.toPlainText() != before[1], name
assert abs(dock.plan.link.tx.height_m - 32.004) < 0.05
choose(boxes["model"], "p1812")
assert finished(dock).link.row["model"] == "p1812"

# A power without a unit is not guessed at, and the old result does not stand beside it.
type_into(boxes["power"], "20")
assert finished(dock) is None and "Give a number and its unit" in dock.status.text()


def line_colour():
    [line] = [band for band in bands() if band.numberOfVertices() > 2]
    return line.strokeColor().name()


type_into(boxes["power"], "0.01 mW")
assert finished(dock).link.row["fade_margin_db"] < 0 and dock.status.text().startswith("Fail.")
assert line_colour() == "#d55e00" and "#d55e00" in dock.status.styleSheet()
type_into(boxes["power"], "25 W e.r.p.")
type_into(boxes["rx_height_m"], "150")
assert finished(dock).link.row["los"] == "clear" and dock.status.text().startswith("Pass.")
assert line_colour() == "#0072b2"
type_into(boxes["rx_height_m"], "12")
choose(boxes["rx_antenna"], "Dish")
assert finished(dock).link.rx.antenna.design.name == "f699"

mouse(dock.chart, QEvent.MouseMove, dock.chart.rect().center(), down=False)
shoot("planner")
assert_it_fits(dock)
to_pixel, middle = canvas.getCoordinateTransform().transform, pixel(-84.214, 36.598)
spots = [to_pixel(band.getPoint(0, 0)) for band in bands() if band.numberOfVertices() == 1]
assert any(abs(s.x() - middle.x()) < 12 and abs(s.y() - middle.y()) < 12 for s in spots)

tx, rx = dock.plan.link.tx, dock.plan.link.rx
click(dock.form.swap)
link = finished(dock).link
assert (link.tx.name, link.tx.lon, link.tx.height_m) == (rx.name, rx.lon, 12)
assert (link.rx.name, link.tx.antenna.design.name) == (tx.name, "f699")
click(dock.form.swap)

# The chart follows a drag before the button is let go.
finished(dock)
picture = dock.chart.grab().toImage()
for lon, _ in drag(pixel(-84.14, 36.56), (-84.21, 36.52), (-84.0, 36.52), (-84.2, 36.52)):
    if lon == -84.0:
        assert finished(dock) is None and "outside the DEM" in dock.status.text()
    else:
        assert abs(finished(dock).link.rx.lon - lon) < 0.003
        assert dock.chart.grab().toImage() != picture
assert finished(dock).link.rx.name == "Receiver"
type_into(boxes["rx_point"], "36°31'12\"N 84°12'W")
type_into(boxes["rx_name"], "<b>Barn</b>")
link = finished(dock).link
assert (round(link.rx.lon, 6), round(link.rx.lat, 6)) == (-84.2, 36.52)
dock.buttons["rx_top"].trigger()
assert finished(dock).link.rx.ground_m > link.rx.ground_m

for _ in range(2):
    click(dock.buttons["add"])
[planned] = project.mapLayersByName("Planned links")
losses_db = [feature["loss_db"] for feature in planned.getFeatures()]
assert losses_db == [dock.plan.link.row["loss_db"]] * 2

page, pdf = (saving_as(dock.buttons["report"], name) for name in ("link.html", "link.pdf"))
finished(dock)
assert "Fade margin" in page.read_text(encoding="utf-8")
text = subprocess.check_output(["pdftotext", pdf, "-"], text=True)
assert "Fade margin" in text and "<b>Barn</b>" in text, text

inputs = {"TRANSMITTERS": sites["transmitters"], "RECEIVERS": sites["receivers"], "DEM": [dem]}
lines = project.addMapLayer(
    processing.run("radiopath:links", {**inputs, "OUTPUT": "TEMPORARY_OUTPUT"})["OUTPUT"]
)
settle(300)
type_into(boxes["k_factor"], "1.33333")
feature = list(lines.getFeatures())[2]
lines.selectByIds([feature.id()])
link = finished(dock).link
assert abs(link.row["rx_power_dbm"] - feature["rx_power_dbm"]) < 0.02, link.row
assert link.rx.name == "Hollow School"

choose(boxes["units"], "Feet")
assert finished(dock).link.tx.height_m == 40 and round(boxes["tx_height_m"].value()) == 131
assert " ft " in dock.status.text()
choose(boxes["preset"].list, "Microwave")
row = finished(dock).link.row
assert (row["freq_mhz"], row["rx_gain_dbi"], row["rx_sensitivity_dbm"]) == (11_000, 38, -72)

window.resize(1590, 960)
light = dock.chart.grab().toImage().pixelColor(2, 2)
QgsApplication.setUITheme("Night Mapping")
shoot("dark")
assert dock.figures.isVisible()
assert light.lightness() > 200 and dock.chart.grab().toImage().pixelColor(2, 2).lightness() < 60

# Closing takes the line and the tool away, and opening brings them back.
dock.close()
settle()
assert len(bands()) == bands_before and canvas.mapTool() is not dock.tool
assert finished(open_planner("Plan a link", "link")) and len(bands()) > bands_before

project.removeMapLayer(dem)
assert finished(dock) is None and "no longer in the project" in dock.status.text()

del dock, boxes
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
boxes = open_planner("Plan a link", "link").form.boxes
assert (boxes["freq_mhz"].value(), boxes["units"].currentData()) == (11_000, "feet")
assert list(docks()) == ["link"]
