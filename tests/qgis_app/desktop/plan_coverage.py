"""From an empty project to a map, and on to a second site, a kept map and a report."""

import subprocess

import numpy as np
import qgis.utils
from hands import OUT, SAMPLE, canvas, click, mouse, pixel, settle, shoot
from osgeo import gdal
from planning import (
    add_sample_sites,
    answering,
    assert_it_fits,
    bands,
    choose,
    docks,
    drag,
    finished,
    open_planner,
    project,
    saving_as,
    small_screen,
    type_into,
    view,
    wait_until,
)
from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QEvent, QPoint
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import iface

import radiopath

SITE = -84.24, 36.55


def cells(path):
    dataset = gdal.Open(str(path))
    values = dataset.ReadAsArray()
    return np.where(values == dataset.GetRasterBand(1).GetNoDataValue(), np.nan, values)


def painted(place):
    return dock.overlay.item.pixmap().toImage().pixelColor(pixel(*place))


# Three clicks: the planner, the download, and the site.
small_screen()
bands_before = len(bands())
dock = open_planner("Plan coverage", "coverage")
boxes = dock.form.boxes
shoot("empty")
assert "no terrain" in dock.status.text() and not (OUT / "downloads").exists()
click(dock.terrain_bar.download)
settle(500)
assert [layer.name() for layer in project.mapLayers().values()] == ["OpenStreetMap"]
shoot("world")
canvas.setCenter(canvas.getCoordinateTransform().toMapCoordinates(pixel(*SITE)))
canvas.zoomScale(3e6)  # as the wheel does
canvas.setCenter(canvas.getCoordinateTransform().toMapCoordinates(pixel(*SITE)))
settle(300)
click(view, pixel(*SITE))
assert finished(dock), dock.status.text()
shoot("first-map")
assert_it_fits(dock)
assert "km² are served" in dock.status.text() and "P.1812" in dock.status.text()
assert not dock.notes.isVisible(), dock.notes.text()
assert painted((SITE[0] + 0.02, SITE[1])).alpha() and canvas.scale() < 1e6
project.write(str(OUT / "downloading.qgz"))

# A new project forgets the site. Its only raster is its terrain.
iface.newProject(False)
assert finished(dock) is None and dock.overlay.item.pixmap().isNull()
dem = iface.addRasterLayer(str(SAMPLE / "jacksboro.tif"), "Terrain")
add_sample_sites("transmitters")
settle(300)
project.setCrs(QgsCoordinateReferenceSystem("EPSG:32616"))
canvas.zoomToFullExtent()
assert dock.terrain_bar.label.text() == "Terrain: Terrain"
type_into(boxes["tx_point"], "36.56, -84.25")
type_into(boxes["tx_name"], "<i>Hill</i>")
for name, text in {"radius_km": "8", "power": "20 mW", "rx_sensitivity_dbm": "-125"}.items():
    type_into(boxes[name], text)
weak = finished(dock)
options = {"freq_mhz": 868.1, "tx_height_m": 15, "rx_height_m": 1.5, "quantity": "rx-power"}
options.update(dem=dem.source(), model="p1812", radius_km=8, tx_point=(-84.25, 36.56))
radiopath.coverage(**options, power_w=0.02, output=OUT / "study.tif")
assert np.array_equal(weak.levels, cells(OUT / "study.tif"), equal_nan=True)

# The pointer reads the level, and only what is served is painted.
picture, seen = dock.overlay.item.pixmap().toImage(), []
for lon in np.linspace(-84.35, -84.15, 100):
    mouse(view, QEvent.MouseMove, pixel(lon, 36.565), down=False)
    level = dock.reading.text().partition(" dBm from <i>Hill</i>")[0].replace("−", "-")
    seen.append((bool(level) and float(level) >= -125, painted((lon, 36.565)).alpha() > 0))
agreeing = seen.count((True, True)), seen.count((False, False))
assert min(agreeing) > 10 and sum(agreeing) > 90, seen  # A pixel is about as wide as a cell.

type_into(boxes["power"], "200 mW")
strong = finished(dock)
assert np.nanmax(np.abs(strong.levels - weak.levels - 10)) < 0.001
assert strong.served_km2 > weak.served_km2
assert dock.overlay.item.pixmap().toImage() != picture

# A rough map follows a drag before the button is let go.
for lon, _ in drag(pixel(-84.25, 36.56), (-84.27, 36.58), (-84.28, 36.6)):
    wait_until(lambda lon=lon: dock.map and abs(dock.map.sites[0].lon - lon) < 0.002)
    assert dock.map.is_rough and not dock.buttons["keep"].isEnabled()
assert abs(finished(dock).sites[0].lat - 36.6) < 0.002

# The handle turns a sector.
assert not boxes["tx_azimuth_deg"].isVisible()
choose(boxes["tx_antenna"], "Sector, 90")
east, west = (-84.26, 36.6), (-84.3, 36.6)
finished(dock)
list(drag(pixel(*dock.tool.handles["azimuth"]), east))
finished(dock)
assert abs(boxes["tx_azimuth_deg"].value() - 90) <= 2
list(drag(pixel(*dock.tool.handles["azimuth"]), west))
[site] = finished(dock).sites
sector = {"tx_antenna": "f1336-sector", "tx_gain_dbi": 17, "tx_h_beamwidth_deg": 90}
options.update(tx_point=(site.lon, site.lat), power_w=0.2, output=OUT / "study.tif")
radiopath.coverage(**options, **sector, tx_azimuth_deg=270)
assert np.array_equal(dock.map.levels, cells(OUT / "study.tif"), equal_nan=True)

# A second site comes from a layer, with its own columns.
click(dock.form.add)
click(view, pixel(-84.230833, 36.485) + QPoint(3, 2))
both = finished(dock)
assert [site.name for site in both.sites] == ["<i>Hill</i>", "South Summit"], both.sites
assert [site.freq_mhz for site in both.sites] == [868.1, 450]
assert both.sites[1].antenna.design.azimuth_deg is None
shoot("two-sites")

# A click opens the path from the strongest site, with the same level.
click(view, pixel(-84.22, 36.5))
link = finished(docks()["link"]).link
level, number = both.at(link.rx.lon, link.rx.lat)
assert (number, link.tx.name, link.row["model"]) == (1, "South Summit", "p1812")
assert abs(link.row["rx_power_dbm"] - level) < 1, (link.row["rx_power_dbm"], level)
shoot("both")
assert_it_fits(docks()["link"])
docks()["link"].close()

kept = saving_as(dock.buttons["keep"], "kept.tif")
finished(dock)
assert np.array_equal(both.levels, cells(kept), equal_nan=True)
[group] = project.layerTreeRoot().findGroups()
points, raster = (node.layer() for node in group.findLayers())
assert raster.source() == str(kept) and "South Summit" in raster.name()
assert dock.overlay.item.pixmap().isNull()
shoot("kept")
shared = {name: options[name] for name in ("dem", "model", "radius_km", "quantity", "rx_height_m")}
radiopath.coverage(points.source(), **shared, output=OUT / "again.tif")
assert np.array_equal(both.levels, cells(OUT / "again.tif"), equal_nan=True)

pdf = saving_as(dock.buttons["report"], "coverage.pdf")
finished(dock)
text = subprocess.check_output(["pdftotext", pdf, "-"], text=True)
assert "<i>Hill</i>" in text and f"{both.served_km2:,.2f}" in text, text


def run_in_processing():
    click(dock.buttons["processing"])
    settle(300)
    [dialog] = [
        w for w in QApplication.topLevelWidgets() if hasattr(w, "runButton") and w.isVisible()
    ]
    shoot("processing", dialog)
    click(dialog.runButton())
    wait_until(dialog.runButton().isEnabled)
    found = cells(dialog.results()["OUTPUT"])
    dialog.close()
    return found


assert np.array_equal(both.levels, run_in_processing(), equal_nan=True)
click(dock.form.drop)
assert np.array_equal(finished(dock).levels, run_in_processing(), equal_nan=True)

# A calibration applies to the map, and to the path that a click opens.
plain = dock.map
measured = SAMPLE / "transmitters.csv", SAMPLE / "measurements.csv", dem.source()
radiopath.calibrate(*measured, model="p1812", output_calibration=OUT / "fit.json")
type_into(boxes["calibration"], str(OUT / "fit.json"))
assert abs(np.nanmedian(finished(dock).levels - plain.levels)) > 1
assert "calibrated" in dock.status.text()
click(view, pixel(*west))
link = finished(docks()["link"]).link
assert abs(link.row["rx_power_dbm"] - dock.map.at(link.rx.lon, link.rx.lat)[0]) < 0.1
docks()["link"].close()
type_into(boxes["calibration"], "")
choose(boxes["model"], "Automatic")

# Past the range of P.1812, another model takes over. A preset of one's own brings the rest back.
answering(boxes["preset"].save, lambda dialog: dialog.setTextValue("Mine / ours"))
assert not boxes["time_percent"].isHidden()
choose(boxes["preset"].list, "Microwave")
assert boxes["time_percent"].isHidden()
type_into(boxes["radius_km"], "2 mi")
assert finished(dock).request.options()["model"] == "p530-p526"
assert dock.map.request.options()["gases"] and abs(boxes["radius_km"].value() - 3.22) < 0.01

# The terrain comes back with its project.
project.read(str(OUT / "downloading.qgz"))
settle(300)
assert dock.terrain_bar.label.text() == "Terrain: downloaded as needed"

# Turning the plugin off ends a map that is being computed.
type_into(boxes["tx_point"], f"{SITE[1]}, {SITE[0]}")
assert dock.work.is_busy
dock = boxes = None
qgis.utils.unloadPlugin("radiopath")
settle()
assert len(bands()) == bands_before
qgis.utils.loadPlugin("radiopath")
qgis.utils.startPlugin("radiopath")
boxes = open_planner("Plan coverage", "coverage").form.boxes
assert boxes["freq_mhz"].value() == 11_000
choose(boxes["preset"].list, "Mine / ours")
shown = boxes["freq_mhz"].value(), boxes["power"].text(), boxes["tx_antenna"].currentText()
assert shown == (868.1, "200 mW", "Sector, 90°"), shown
