"""Gives results their legends as QGIS loads them."""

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
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from ..engine.i18n import tr
from ..engine.outputs.legends import OPACITY, UNDRAWN, Legend
from . import compat
from .layer_tree import RESULT


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, legend: Legend, geometry: str) -> None:
        super().__init__()
        self._legend, self._geometry = legend, geometry

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        layer.setCustomProperty(RESULT, True)
        if isinstance(layer, QgsRasterLayer):
            style_raster(layer, self._legend)
        else:
            style_features(layer, self._legend, self._geometry)


# QGIS does not keep the Python half of a post-processor alive, and a batch has many waiting.
_waiting: list[_Styler] = []


def style_on_load(context: Any, result: str, legend: Legend, geometry: str = "") -> None:
    if context.willLoadLayerOnCompletion(result):
        styler = _Styler(legend, geometry)
        _waiting[:] = [*(other for other in _waiting if not sip.isdeleted(other)), styler]
        context.layerToLoadOnCompletionDetails(result).setPostProcessor(styler)


def style_raster(layer: Any, legend: Legend) -> None:
    provider = layer.dataProvider()
    if legend.banded:
        low, high = legend.entries[0].value, legend.entries[-2].value
        ramp = QgsColorRampShader(low, high, None, compat.DISCRETE_RAMP)
        ramp.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(
                    e.value, QColor(*e.colour, 0 if e.transparent else 255), e.label
                )
                for e in legend.entries
            ]
        )
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(provider, 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
    else:
        classes = [
            QgsPalettedRasterRenderer.Class(e.value, QColor(*e.colour), e.label)
            for e in legend.entries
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


def _symbol(geometry: str, colour: Any, banded: bool = False) -> Any:
    if geometry == "Point":
        # Classes are of sites, and must show around the marker of the site itself.
        return QgsMarkerSymbol.createSimple(
            {"size": "3" if banded else "5", "color": colour.name()}
        )
    if geometry == "LineString":
        return QgsLineSymbol.createSimple(
            {"width": "0.8", "color": colour.name(), "capstyle": "flat"}
        )
    outline = "solid" if banded else "no"  # zones have borders; the outlines of cells are noise
    symbol = QgsFillSymbol.createSimple({"color": colour.name(), "outline_style": outline})
    symbol.setOpacity(OPACITY)
    return symbol
