"""The planners' map tool: it reports clicks and the dragging of handles, and otherwise pans."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapTool, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ..engine.geodesy import LONLAT
from ..engine.tables.table import Table
from ..processing import compat
from ..processing.inputs import folder_of, table_of_features

_REACH_PX = 10
_STILL_PX = 4  # how far the mouse may slip during a click
Place = tuple[float, float]


def table_of(layer: Any, feature: Any) -> Table:
    project = QgsProject.instance()
    table = table_of_features(layer, [feature], project.transformContext())
    return replace(table, folder=folder_of(layer, project))


class Places:
    """Converts between longitudes and latitudes and a canvas as it now stands."""

    def __init__(self, canvas: Any) -> None:
        systems = QgsCoordinateReferenceSystem(LONLAT), canvas.mapSettings().destinationCrs()
        self._to_map = QgsCoordinateTransform(*systems, QgsProject.instance())
        self._from_map = QgsCoordinateTransform(*systems[::-1], QgsProject.instance())
        self._to_pixel = canvas.getCoordinateTransform()

    def of_point(self, point: Any) -> Place | None:
        """Returns the place of a point in the map's CRS, or None if it is off the Earth."""
        try:
            place = self._from_map.transform(point)
        except QgsCsException:
            return None
        return ((place.x() + 180) % 360 - 180, place.y()) if abs(place.y()) <= 90 else None

    def point(self, place: Place) -> Any:
        """Returns a place in the map's CRS, or None if that does not reach it."""
        try:
            return self._to_map.transform(QgsPointXY(*place))
        except QgsCsException:
            return None

    def pixel(self, place: Place) -> Any:
        """Returns a place on the canvas, or None."""
        point = self.point(place)
        return None if point is None else self._to_pixel.transform(point).toQPointF()


class PlannerTool(QgsMapTool):
    clicked = pyqtSignal(object, object)  # the place, and the point in the map's CRS
    grabbed = pyqtSignal(object)  # the key of a handle
    dragged = pyqtSignal(object, object, object)  # the key, its place, and the point once let go

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self.handles: Mapping[Any, Place] = {}
        self._pressed_at: Any = None
        self._held: Hashable | None = None
        self._has_moved = False

    @property
    def is_dragging(self) -> bool:
        return self._held is not None and self._has_moved

    def _handle_at(self, position: Any) -> Hashable | None:
        places = Places(self.canvas())
        pixels = {key: places.pixel(place) for key, place in self.handles.items()}
        away_px = {
            key: (pixel - QPointF(position)).manhattanLength()
            for key, pixel in pixels.items()
            if pixel is not None
        }
        nearest = min(away_px, key=away_px.__getitem__, default=None)
        return nearest if nearest is not None and away_px[nearest] <= 1.4 * _REACH_PX else None

    def site_at(self, point: Any) -> Table | None:
        """Returns the nearest point within reach, of the topmost visible layer that has one."""
        reach, settings = _REACH_PX * self.canvas().mapUnitsPerPixel(), self.canvas().mapSettings()
        box = QgsRectangle(
            point.x() - reach, point.y() - reach, point.x() + reach, point.y() + reach
        )
        points = compat.geometry_kind("Point")
        for layer in self.canvas().layers():
            if isinstance(layer, QgsVectorLayer) and layer.geometryType() == points:
                here = settings.mapToLayerCoordinates(layer, point)
                near = layer.getFeatures(
                    QgsFeatureRequest(settings.mapToLayerCoordinates(layer, box))
                )
                found = [
                    (QgsPointXY(vertex), feature)
                    for feature in near
                    for vertex in feature.geometry().vertices()
                ]
                if found:
                    vertex, feature = min(found, key=lambda each: each[0].distance(here))
                    feature.setGeometry(QgsGeometry.fromPointXY(vertex))
                    return table_of(layer, feature)
        return None

    def _place_of(self, event: Any) -> Place | None:
        """Rounds to the metre that the fields show, so that a typed copy gives the same result."""
        place = Places(self.canvas()).of_point(event.mapPoint())
        return place and (round(place[0], 5), round(place[1], 5))

    def canvasPressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed_at, self._has_moved = event.pos(), False
            self._held = self._handle_at(event.pos())
            if self._held is not None:
                self.grabbed.emit(self._held)

    def canvasMoveEvent(self, event: Any) -> None:
        if self._pressed_at is None:
            shapes, is_over = Qt.CursorShape, self._handle_at(event.pos()) is not None
            self.setCursor(shapes.OpenHandCursor if is_over else shapes.CrossCursor)
            return
        self._has_moved |= (event.pos() - self._pressed_at).manhattanLength() > _STILL_PX
        if self.is_dragging:
            if place := self._place_of(event):
                self.dragged.emit(self._held, place, None)
        elif self._has_moved:
            self.canvas().panAction(event)

    def canvasReleaseEvent(self, event: Any) -> None:
        if self._pressed_at is None or event.button() != Qt.MouseButton.LeftButton:
            return
        held, self._held, self._pressed_at = self._held, None, None
        place = self._place_of(event)
        if held is None and self._has_moved:
            self.canvas().panActionEnd(event.pos())
        elif held is None and place:
            self.clicked.emit(place, event.mapPoint())
        elif self._has_moved and held in self.handles:
            self.dragged.emit(held, place or self.handles[held], event.mapPoint())

    def remove(self) -> None:
        self.canvas().unsetMapTool(self)
        sip.delete(self)


class Sketch:
    """Lines and marks that a planner draws over the map."""

    def __init__(self, canvas: Any) -> None:
        self._canvas = canvas
        self._bands: dict[str, Any] = {}

    def _draw(self, name: str, kind: str, geometry: Any) -> Any:
        if name not in self._bands:
            self._bands[name] = QgsRubberBand(self._canvas, compat.geometry_kind(kind))
            self._bands[name].setZValue(2 if kind == "Point" else 1)
        band = self._bands[name]
        band.reset(compat.geometry_kind(kind))
        if not geometry.isEmpty():
            band.addGeometry(geometry, QgsCoordinateReferenceSystem(LONLAT))
        return band

    def line(self, name: str, places: Sequence[Place], colour: str, width_px: int = 3) -> None:
        geometry = QgsGeometry.fromPolylineXY([QgsPointXY(*place) for place in places])
        band = self._draw(name, "Line", geometry)
        band.setStrokeColor(QColor(colour))
        band.setSecondaryStrokeColor(QColor("white"))
        band.setWidth(width_px)

    def marks(self, name: str, places: Sequence[Place], colour: str, size_px: int = 12) -> None:
        geometry = QgsGeometry.fromMultiPointXY([QgsPointXY(*place) for place in places])
        band = self._draw(name, "Point", geometry)
        band.setFillColor(QColor(colour))
        band.setStrokeColor(QColor("black"))
        band.setWidth(2)
        band.setIconSize(size_px)

    def clear(self) -> None:
        while self._bands:
            _, band = self._bands.popitem()
            self._canvas.scene().removeItem(band)
            sip.delete(band)
