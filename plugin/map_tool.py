"""Picks and drags a link's ends on the map, and draws the link there."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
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
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ..engine.geodesy import LONLAT
from ..engine.tables.table import Table
from ..processing import compat
from ..processing.inputs import folder_of, table_of_features

_REACH_PX = 10
Place = tuple[float, float]


def table_of(layer: Any, feature: Any) -> Table:
    project = QgsProject.instance()
    table = table_of_features(layer, [feature], project.transformContext())
    return replace(table, folder=folder_of(layer, project))


class LinkTool(QgsMapTool):
    """A press on an end drags it. Other presses place the transmitter, then the receiver."""

    placed = pyqtSignal(str, object, object)  # the end, its place, and the site there or None

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self.ends: dict[str, Place] = {}
        self._dragged: str | None = None
        self._line, self._marks, self._probe = (
            QgsRubberBand(canvas, compat.geometry_kind(kind)) for kind in ("Line", "Point", "Point")
        )
        for band, colour in (
            (self._line, "#0072b2"),
            (self._marks, "#ffffff"),
            (self._probe, "#cc79a7"),
        ):
            band.setFillColor(QColor(colour))
            band.setStrokeColor(QColor(colour if band is self._line else "#000000"))
            band.setWidth(3 if band is self._line else 2)
            band.setIconSize(12)

    def _transform(self, back: bool = False) -> Any:
        systems = self.canvas().mapSettings().destinationCrs(), QgsCoordinateReferenceSystem(LONLAT)
        return QgsCoordinateTransform(*systems[:: -1 if back else 1], QgsProject.instance())

    def _end_at(self, point: Any) -> str | None:
        reach = _REACH_PX * self.canvas().mapUnitsPerPixel()
        to_map = self._transform(back=True)
        return next(
            (
                end
                for end, place in self.ends.items()
                if to_map.transform(QgsPointXY(*place)).distance(point) <= reach
            ),
            None,
        )

    def _site_at(self, point: Any) -> Table | None:
        """The nearest point within reach, of the topmost visible point layer that has one."""
        reach, settings = _REACH_PX * self.canvas().mapUnitsPerPixel(), self.canvas().mapSettings()
        box = QgsRectangle(
            point.x() - reach, point.y() - reach, point.x() + reach, point.y() + reach
        )
        for layer in self.canvas().layers():
            if isinstance(layer, QgsVectorLayer) and layer.geometryType() == compat.geometry_kind(
                "Point"
            ):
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

    def _move(self, event: Any, snap: bool) -> None:
        try:
            place = self._transform().transform(event.mapPoint())
            site = self._site_at(event.mapPoint()) if snap else None
        except QgsCsException:  # off the edge of the map's projection
            return
        self.placed.emit(self._dragged, (place.x(), place.y()), site)

    def canvasPressEvent(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        self._dragged = self._end_at(event.mapPoint())
        if not self._dragged:
            if len(self.ends) == 2:
                self.ends.clear()
            self._dragged = "rx" if self.ends else "tx"
            self._move(event, snap=False)

    def canvasMoveEvent(self, event: Any) -> None:
        if self._dragged:
            self._move(event, snap=False)

    def canvasReleaseEvent(self, event: Any) -> None:
        if self._dragged:
            self._move(event, snap=True)
            self._dragged = None

    def _draw(self, band: Any, geometry: Any, kind: str) -> None:
        band.reset(compat.geometry_kind(kind))
        if not geometry.isEmpty():
            band.addGeometry(geometry, QgsCoordinateReferenceSystem(LONLAT))

    def show_link(self, ends: Mapping[str, Place], line: Sequence[Place]) -> None:
        self._draw(self._line, QgsGeometry.fromPolylineXY([QgsPointXY(*p) for p in line]), "Line")
        self._draw(
            self._marks,
            QgsGeometry.fromMultiPointXY([QgsPointXY(*p) for p in ends.values()]),
            "Point",
        )

    def show_probe(self, place: Place | None) -> None:
        self._draw(
            self._probe,
            QgsGeometry.fromPointXY(QgsPointXY(*place)) if place else QgsGeometry(),
            "Point",
        )

    def remove(self) -> None:
        self.canvas().unsetMapTool(self)
        for band in (self._line, self._marks, self._probe):
            self.canvas().scene().removeItem(band)
            sip.delete(band)
        sip.delete(self)
