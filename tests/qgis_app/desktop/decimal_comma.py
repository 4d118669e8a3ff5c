"""A desktop started with --lang, whose user types decimal commas."""

from hands import SAMPLE, canvas, click, pixel, settle, shoot
from planning import finished, open_planner, type_into
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale, Qt
from qgis.PyQt.QtWidgets import QDockWidget, QDoubleSpinBox
from qgis.utils import iface

import processing
import radiopath

language = QgsApplication.instance().translation()
QLocale.setDefault(QLocale(language))
window = iface.mainWindow()
window.setLocale(QLocale())
window.resize(1560, 960)
for panel in window.findChildren(QDockWidget):
    panel.hide()
dem = iface.addRasterLayer(str(SAMPLE / "jacksboro.tif"), "Terrain")


titles = {"de": "Funkstrecke planen", "es": "Planificar un enlace", "fr": "Planifier une liaison"}
dock = open_planner(titles[language], "link")
window.resizeDocks([dock], [400], Qt.Vertical)
settle(300)
canvas.zoomToFullExtent()
settle(300)
click(canvas.viewport(), pixel(-84.288333, 36.636667))
click(canvas.viewport(), pixel(-84.14, 36.56))
type_into(dock.form.boxes["freq_mhz"], "433,5")
type_into(dock.form.boxes["tx_height_m"], "32,5")
shoot("planner")
assert dock.form.boxes["freq_mhz"].text().startswith("433,5")
link = finished(dock).link
assert (link.row["freq_mhz"], link.tx.height_m) == (433.5, 32.5), link.row
ends = [[{"lon": site.lon, "lat": site.lat}] for site in (link.tx, link.rx)]
heights = {"tx_height_m": 32.5, "rx_height_m": link.rx.height_m}
[expected] = radiopath.links(*ends, dem.source(), freq_mhz=433.5, **heights).rows
assert link.row["loss_db"] == expected["loss_db"]

uri = f"{(SAMPLE / 'transmitters.csv').as_uri()}?xField=lon&yField=lat&crs=EPSG:4326"
transmitters = iface.addVectorLayer(uri, "Sites", "delimitedtext")
given = {"TRANSMITTERS": transmitters, "DEM": [dem], "RADIUS_KM": 7.25, "K_FACTOR": 1.25}
dialog = processing.createAlgorithmDialog("radiopath:coverage", given)
dialog.show()
[radius] = [box for box in dialog.findChildren(QDoubleSpinBox) if box.text().startswith("7,25")]
radius.lineEdit().setText("2,5")
radius.interpretText()
shoot("dialog", dialog)
values = dialog.createProcessingParameters()
assert (values["RADIUS_KM"], values["K_FACTOR"]) == (2.5, 1.25), values
