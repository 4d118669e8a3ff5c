"""Paints a planned map over the canvas, and its legend in the dock."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPixmap
from qgis.PyQt.QtWidgets import QGraphicsPixmapItem, QWidget

from ..engine.arrays import Array
from ..engine.outputs.legends import Legend, rgba, signed
from ..engine.planning.coverage import Map
from .map_tool import Places

_LATTICE_PX = 40  # Pixels this far apart are placed exactly, and the rest between them.
_ABOVE_THE_LAYERS = -5  # and below all that tools draw
_FAR_SIDE_DEG = 150  # Past this, two neighbours may lie on either side of a grid's seam.


class Overlay:
    """Is no layer, so it changes at once, and nothing of it stays in the project."""

    def __init__(self, canvas: Any) -> None:
        self._canvas = canvas
        self._map: Map | None = None
        self.item = QGraphicsPixmapItem()
        self.item.setZValue(_ABOVE_THE_LAYERS)
        self.item.setShapeMode(QGraphicsPixmapItem.ShapeMode.BoundingRectShape)
        canvas.scene().addItem(self.item)
        self._signals = canvas.extentsChanged, canvas.rotationChanged, canvas.destinationCrsChanged
        for signal in self._signals:
            signal.connect(self._paint)

    def show(self, planned: Map | None) -> None:
        if planned is not self._map:
            self._map = planned
            self._paint()

    def _paint(self, *_: Any) -> None:
        size = self._canvas.mapSettings().outputSize()
        width, height = size.width(), size.height()
        if self._map is None or not (width and height):
            self.item.setPixmap(QPixmap())
            return
        levels = _under_pixels(self._map, self._canvas, width, height)
        pixels = rgba(levels, self._map.legend).tobytes()
        image = QImage(pixels, width, height, 4 * width, QImage.Format.Format_RGBA8888)
        self.item.setPixmap(QPixmap.fromImage(image.copy()))

    def remove(self) -> None:
        for signal in self._signals:
            signal.disconnect(self._paint)
        self._canvas.scene().removeItem(self.item)
        sip.delete(self.item)


def _under_pixels(planned: Map, canvas: Any, width: int, height: int) -> Array:
    """Returns the level at the centre of each pixel of the canvas."""
    places, to_map = Places(canvas), canvas.getCoordinateTransform()
    across, down = (np.arange(0, n + 2 * _LATTICE_PX, _LATTICE_PX) for n in (width, height))
    nodes = [
        [places.of_point(to_map.toMapCoordinates(int(x), int(y))) or (np.nan,) * 2 for x in across]
        for y in down
    ]
    lon, lat = np.moveaxis(np.array(nodes), -1, 0)
    is_near = np.abs((lon - planned.sites[0].lon + 180) % 360 - 180) < _FAR_SIDE_DEG
    col, row = (
        _between(_between(np.where(is_near & np.isfinite(each), each, np.nan).T, width).T, height)
        for each in planned.cells_at(lon, lat)
    )
    rows, cols = planned.levels.shape
    inside = (col >= 0) & (col < cols) & (row >= 0) & (row < rows)
    levels = np.full((height, width), np.nan, np.float32)
    levels[inside] = planned.levels[row[inside].astype(np.intp), col[inside].astype(np.intp)]
    return levels


def _between(nodes: Array, count: int) -> Array:
    """Interpolates the rows of the lattice to those of `count` pixels."""
    before, rest = np.divmod(np.arange(count), _LATTICE_PX)
    nodes, share = nodes.astype(np.float32), ((rest + 0.5) / _LATTICE_PX).astype(np.float32)
    return nodes[before] + np.diff(nodes, axis=0)[before] * share[:, None]


class LegendBar(QWidget):
    """Shows the bands of a legend side by side, with the bounds between them."""

    def __init__(self) -> None:
        super().__init__()
        self._legend: Legend | None = None
        self.setFixedHeight(self.fontMetrics().height() + 12)

    def show_legend(self, legend: Legend | None) -> None:
        self._legend = legend
        self.setVisible(legend is not None)
        self.setToolTip("\n".join(entry.label for entry in legend.entries) if legend else "")
        self.update()

    def paintEvent(self, event: Any) -> None:
        entries, painter = self._legend.entries if self._legend else (), QPainter(self)
        width = self.width() / max(len(entries), 1)
        for n, entry in enumerate(entries):
            if not entry.transparent:
                painter.fillRect(QRectF(n * width, 0, width + 1, 10), QColor(*entry.colour))
            if entry is not entries[-1]:
                box = QRectF(n * width, 10, 2 * width, self.height() - 10)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, signed(round(entry.value, 1)))
        painter.end()
