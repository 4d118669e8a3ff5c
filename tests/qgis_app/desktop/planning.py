"""What the scripts of both planners do with their hands."""

import time

import qgis.utils
from hands import OUT, SAMPLE, action, canvas, click, mouse, pixel, settle
from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialog, QDockWidget, QLineEdit, QScrollArea
from qgis.utils import iface

window, project, view = iface.mainWindow(), QgsProject.instance(), canvas.viewport()
QApplication.setAttribute(Qt.AA_DontUseNativeDialogs)


def small_screen():
    window.resize(1366, 740)
    for panel in window.findChildren(QDockWidget):
        panel.setVisible(panel.objectName() == "Layers")
    iface.messageBar().clearWidgets()


def docks():
    return qgis.utils.plugins["radiopath"].docks


def open_planner(title, name):
    action(title).trigger()
    settle(200)
    return docks()[name]


def add_sample_sites(name):
    uri = f"{(SAMPLE / f'{name}.csv').as_uri()}?xField=lon&yField=lat&crs=EPSG:4326"
    return project.addMapLayer(QgsVectorLayer(uri, name.capitalize(), "delimitedtext"))


def wait_until(condition, what=lambda: ""):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, what()
        settle(20)


def finished(dock):
    """Waits until a planner has nothing more to compute, and gives its result."""

    def is_done():
        is_rough = getattr(dock, "map", None) and dock.map.is_rough
        return not (dock.work.is_busy or dock.errands.is_busy or is_rough)

    settle(20)
    wait_until(is_done, dock.status.text)
    return dock.map if hasattr(dock, "map") else dock.plan


def type_into(box, text):
    field = box.lineEdit() if hasattr(box, "lineEdit") else box
    field.selectAll()
    field.insert(text)
    QTest.keyClick(box, Qt.Key_Return)
    field.deselect()


def choose(box, text):
    index = box.findText(text, Qt.MatchContains)
    assert index >= 0, text
    box.setCurrentIndex(index)
    box.activated.emit(index)


def drag(start, *places):
    """Yields after each move, with the button still down, and then lets it go."""
    mouse(view, QEvent.MouseButtonPress, start)
    for place in places:
        mouse(view, QEvent.MouseMove, pixel(*place))
        yield place
    mouse(view, QEvent.MouseButtonRelease, pixel(*places[-1]))


def answering(button, answer):
    """Clicks a button, and lets `answer` fill in the dialog that it opens."""

    def fill():
        dialog = QApplication.activeModalWidget()
        answer(dialog)
        dialog.accept()

    QTimer.singleShot(400, fill)
    click(button)


def saving_as(button, name):
    path = OUT / name
    answering(button, lambda box: box.findChild(QLineEdit, "fileNameEdit").setText(str(path)))
    return path


def choose_terrain(dock, *names):
    click(dock.terrain_bar.choose)
    [dialog] = [d for d in window.findChildren(QDialog) if hasattr(d, "rasters") and d.isVisible()]
    for n in range(dialog.rasters.count()):
        item = dialog.rasters.item(n)
        item.setCheckState(Qt.Checked if item.text() in names else Qt.Unchecked)
    dialog.grab().save(str(OUT / "terrain.png"))
    click(dialog.buttons.button(dialog.buttons.Ok))
    settle()


def bands():
    return [item for item in canvas.scene().items() if isinstance(item, QgsRubberBand)]


def assert_it_fits(dock):
    """No page needs scrolling sideways, and the unit of the power can be read."""
    assert window.width() == 1366
    for area in dock.findChildren(QScrollArea):
        assert not (area.isVisible() and area.horizontalScrollBar().maximum())
    power = dock.form.boxes["power"]
    assert power.fontMetrics().horizontalAdvance(power.text()) + 30 < power.width(), power.width()
