"""No result stands beside fields that it was not computed from."""

import gc
import threading

from hands import OUT, SAMPLE, settle
from planning import (
    choose,
    finished,
    open_planner,
    project,
    saving_as,
    small_screen,
    type_into,
    wait_until,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.utils import iface


def press_keys(box, text):
    """Types over a field's text, and presses no Enter."""
    box.selectAll()
    QTest.keyClicks(box, text)


small_screen()
iface.addRasterLayer(str(SAMPLE / "jacksboro.tif"), "Terrain")
settle(300)
dock = open_planner("Plan coverage", "coverage")
boxes = dock.form.boxes
type_into(boxes["radius_km"], "3")
type_into(boxes["tx_point"], "36.56, -84.25")
finished(dock)

# The map follows a pause in the typing, and the text stays as it was typed.
height, power = boxes["tx_height_m"], boxes["power"]
gc.collect()  # which must not take the connections of the fields
press_keys(height, "150")
wait_until(lambda: finished(dock).sites[0].height_m == 150)
QTest.keyClicks(height, " ft")
wait_until(lambda: finished(dock).sites[0].height_m == 150 * 0.3048)
assert height.text() == "150 ft m", height.text()
press_keys(height, "15")  # which Qt has held all along
QTest.keyClick(height, Qt.Key_Return)
assert finished(dock).sites[0].height_m == 15
press_keys(power, "0.1 W")
wait_until(lambda: finished(dock).sites[0].eirp_dbw == -10)
assert power.text() == "0.1 W"
QTest.keyClick(power, Qt.Key_Return)
assert power.text() == "100 mW"

# A gain that comes with the antenna is shown.
choose(boxes["tx_antenna"], "dipole")
finished(dock)
assert boxes["tx_gain_dbi"].text() == "Not set (2.15 dBi)", boxes["tx_gain_dbi"].text()

# The refusal of a place that the site has already left does not hold up the full map.
dock.form.take({"tx_point": (-80.0, 36.56)})
dock.form.take({"tx_point": (-84.26, 36.56)})
assert finished(dock).sites[0].lon == -84.26

# A kept map does not show through the next one, and the map comes back if its layer is removed.
for step in ("change", "remove"):
    path = saving_as(dock.buttons["keep"], f"{step}.tif")
    finished(dock)
    [layer] = [each for each in project.mapLayers().values() if each.source() == str(path)]
    node = project.layerTreeRoot().findLayer(layer)
    assert node.isVisible() and dock.overlay.item.pixmap().isNull()
    if step == "change":
        type_into(power, "1 mW")
        assert finished(dock) and not node.isVisible()
    else:
        project.removeMapLayer(layer)
    assert not dock.overlay.item.pixmap().isNull()

# So it is with the site's map in a project that is opened again, unless the user ticks it anew.
node = project.layerTreeRoot().findLayers()[-2]
assert node.layer().source().endswith("change.tif")
node.setItemVisibilityChecked(True)
project.write(str(OUT / "kept.qgz"))
project.read(str(OUT / "kept.qgz"))
settle(300)
node = project.layerTreeRoot().findLayers()[-2]
assert node.isVisible()
type_into(boxes["tx_point"], "36.56, -84.26")
assert finished(dock) and not node.isVisible()
node.setItemVisibilityChecked(True)
type_into(power, "2 mW")
assert finished(dock) and node.isVisible()

# The heading More names what is set under it.
assert dock.form.more.title() == "More"
dock.form.take({"tx_loss_db": 3.0})
assert dock.form.more.title() == "More: Feeder loss"

# A long name in a refusal does not widen the dock, and Enter tries again.
width, antenna = dock.width(), OUT / f"{'long_' * 20}.msi"
dock.form.take({"tx_antenna": str(antenna)})
assert finished(dock) is None
settle()
assert dock.width() == width
cut = "".join(f"{deg} 0\n" for deg in range(360))
antenna.write_text(f"NAME round\nGAIN 7 dBi\nHORIZONTAL 360\n{cut}VERTICAL 360\n{cut}")
QTest.keyClick(height, Qt.Key_Return)
assert finished(dock) and boxes["tx_gain_dbi"].text() == "Not set (7 dBi)", dock.status.text()
dock.close()

# The tab of the figures tells of the warnings that it hides.
dock = open_planner("Plan a link", "link")
boxes, tabs = dock.form.boxes, dock.form.tabs
type_into(boxes["tx_point"], "36.485, -84.230833")
type_into(boxes["rx_point"], "36.56, -84.14")
assert finished(dock) and tabs.tabText(tabs.count() - 1) == "Figures"
type_into(boxes["freq_mhz"], "40000")
assert finished(dock) and tabs.tabText(tabs.count() - 1) == "⚠ Figures"

# While a link waits, as for a download, the verdict on the last one is taken away.
arrived, plan = threading.Event(), dock._planner.plan
dock._planner.plan = lambda *arguments: arrived.wait(90) and plan(*arguments)
type_into(boxes["rx_point"], "36.6, -84.3")
wait_until(lambda: dock.plan is None)
assert dock.status.text() == "Computing…"
arrived.set()
assert finished(dock).link.rx.lon == -84.3
