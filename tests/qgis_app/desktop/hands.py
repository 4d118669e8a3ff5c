"""Synthetic mouse events and screenshots, for scripts that run in the QGIS desktop."""

import os
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtWidgets import QAction, QApplication
from qgis.utils import iface

OUT = Path(os.environ["DESKTOP_OUT"])
SAMPLE = Path(__file__).resolve().parents[3] / "sample"
canvas = iface.mapCanvas()


def settle(milliseconds=100):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def shoot(name, widget=None):
    settle(300)
    canvas.waitWhileRendering()
    settle()
    (widget or iface.mainWindow()).grab().save(str(OUT / f"{name}.png"))


def action(text):
    [found] = [a for a in iface.mainWindow().findChildren(QAction) if a.text() == text]
    return found


def pixel(lon, lat):
    systems = QgsCoordinateReferenceSystem("EPSG:4326"), canvas.mapSettings().destinationCrs()
    point = QgsCoordinateTransform(*systems, QgsProject.instance()).transform(QgsPointXY(lon, lat))
    place = canvas.getCoordinateTransform().transform(point)
    return QPoint(round(place.x()), round(place.y()))


def mouse(widget, kind, point, down=True):
    button = Qt.NoButton if kind == QEvent.MouseMove else Qt.LeftButton
    held = Qt.LeftButton if down and kind != QEvent.MouseButtonRelease else Qt.NoButton
    QApplication.sendEvent(widget, QMouseEvent(kind, QPointF(point), button, held, Qt.NoModifier))
    QApplication.processEvents()


def click(widget, point=None):
    for kind in (QEvent.MouseButtonPress, QEvent.MouseButtonRelease):
        mouse(widget, kind, point or widget.rect().center())
