"""Gives layers the colours of their legends."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsNullSymbolRenderer,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSimpleLineSymbolLayer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ..engine.i18n import tr
from ..engine.outputs.legends import OPACITY, UNDRAWN, Entry, Legend
from . import compat


def style_raster(layer: Any, legend: Legend) -> None:
    provider = layer.dataProvider()
    if legend.banded:
        low, high = legend.entries[0].value, legend.entries[-2].value
        ramp = QgsColorRampShader(low, high, None, compat.DISCRETE_RAMP)
        ramp.setColorRampItemList(
            [QgsColorRampShader.ColorRampItem(e.value, _colour(e), e.label) for e in legend.entries]
        )
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(provider, 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
    else:
        classes = [
            QgsPalettedRasterRenderer.Class(e.value, _colour(e), e.label) for e in legend.entries
        ]
        renderer = QgsPalettedRasterRenderer(provider, 1, classes)
    renderer.setOpacity(OPACITY)
    layer.setRenderer(renderer)
    layer.triggerRepaint()


def style_features(layer: Any, legend: Legend, geometry: str) -> None:
    if legend == UNDRAWN:
        layer.setRenderer(QgsNullSymbolRenderer())
        return
    if legend.banded:
        lows = [-1e300, *(entry.value for entry in legend.entries)]
        ranges = [
            QgsRendererRange(
                low,
                min(entry.value, 1e300),
                _symbol(geometry, QColor(*entry.colour), True),
                entry.label,
            )
            for low, entry in zip(lows, legend.entries)
        ]
        layer.setRenderer(QgsGraduatedSymbolRenderer(legend.field, ranges))
        if legend.label:
            _label(layer, legend.label)
        return
    categories = [
        QgsRendererCategory(entry.key, _symbol(geometry, QColor(*entry.colour)), entry.label)
        for entry in legend.entries
    ]
    if layer.fields().indexOf("warnings") >= 0:  # such a layer keeps the rows that have no result
        categories.append(
            QgsRendererCategory(None, _symbol(geometry, QColor("gray")), tr("No result"))
        )
    layer.setRenderer(QgsCategorizedSymbolRenderer(legend.field, categories))
    layer.triggerRepaint()


def style_sites(layer: Any) -> None:
    """Draws sites as white triangles with their names, which show on any map."""
    look = {"name": "triangle", "color": "white", "size": "4.5", "outline_width": "0.4"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))
    if layer.fields().indexOf("name") >= 0:
        _label(layer, '"name"')


def _label(layer: Any, expression: str) -> None:
    labels, text = QgsPalLayerSettings(), QgsTextFormat()
    text.buffer().setEnabled(True)
    labels.fieldName, labels.isExpression, labels.dist = expression, True, 2
    labels.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def _colour(entry: Entry) -> Any:
    return QColor(*entry.colour, 0 if entry.transparent else 255)


def _cased(symbol: Any, colour: Any, width_mm: float) -> Any:
    """Draws a line between white edges, because a map below it has the same colours."""
    for shade, more_mm in ((QColor("#222222"), 0.9), (QColor("white"), 0.6), (colour, 0)):
        line = QgsSimpleLineSymbolLayer(shade, width_mm + more_mm)
        line.setPenCapStyle(Qt.PenCapStyle.FlatCap)
        symbol.appendSymbolLayer(line)
    symbol.deleteSymbolLayer(0)
    return symbol


def _symbol(geometry: str, colour: Any, banded: bool = False) -> Any:
    if geometry == "Point":
        # Classes are of sites, and must show around the marker of the site itself.
        return QgsMarkerSymbol.createSimple(
            {"size": "3" if banded else "5", "color": colour.name()}
        )
    if geometry == "LineString":
        return _cased(QgsLineSymbol.createSimple({}), colour, 0.8)
    if banded:  # These are zones, and the map that they sum up is to show inside them.
        return _cased(QgsFillSymbol.createSimple({}), colour, 1.2)
    # The outlines of cells would be noise.
    symbol = QgsFillSymbol.createSimple({"color": colour.name(), "outline_style": "no"})
    symbol.setOpacity(OPACITY)
    return symbol
