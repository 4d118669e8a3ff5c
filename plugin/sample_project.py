"""Builds the sample project. Unlike a project file, that suits every QGIS and every language."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsHillshadeRenderer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProject,
    QgsRasterLayer,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QTimer

from ..engine.geodesy import LONLAT
from ..engine.i18n import tr
from ..processing.project_terrain import TerrainSetting
from ..processing.shipped import SAMPLE

_CRS = "EPSG:32616"


def _styled(layer: Any, symbol: Any) -> Any:
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    if layer.fields().indexOf("name") >= 0:
        labels, text = QgsPalLayerSettings(), QgsTextFormat()
        text.buffer().setEnabled(True)
        labels.fieldName, labels.dist = "name", 2
        labels.setFormat(text)
        layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
        layer.setLabelsEnabled(True)
    return layer


def _points(file: str, name: str, shape: str, colour: str, size_mm: float) -> Any:
    uri = f"{(SAMPLE / file).as_uri()}?xField=lon&yField=lat&crs={LONLAT}"
    symbol = QgsMarkerSymbol.createSimple({"name": shape, "color": colour, "size": str(size_mm)})
    return _styled(QgsVectorLayer(uri, name, "delimitedtext"), symbol)


def open_sample(iface: Any) -> None:
    """The layers are named like the parameters that they suit, so dialogs choose them."""
    if not iface.newProject(True):  # the user chose to keep unsaved work
        return
    project = QgsProject.instance()
    terrain = QgsRasterLayer(str(SAMPLE / "jacksboro.tif"), tr("Terrain"))
    relief = QgsHillshadeRenderer(terrain.dataProvider(), 1, 315, 45)
    relief.setZFactor(1e-5)  # metres to the degrees of its cells
    terrain.setRenderer(relief)
    terrain.brightnessFilter().setBrightness(30)
    zones = QgsVectorLayer(str(SAMPLE / "zones.geojson"), tr("Zones"))
    zones.setReadOnly(True)  # an upgrade of the plugin would discard edits
    outline = QgsFillSymbol.createSimple({"style": "no", "outline_width": "0.5"})
    hidden = [
        _points("measurements.csv", tr("Measurements"), "circle", "#cc79a7", 1.6),
        _points("addresses.csv", tr("Addresses"), "square", "white", 1.2),
        _styled(zones, outline),
        _points("candidates.csv", tr("Candidate sites"), "triangle", "white", 3.5),
        _points("radars.csv", tr("Radars"), "diamond", "#e69f00", 4),
    ]
    shown = [
        _points("receivers.csv", tr("Receivers"), "circle", "white", 2.6),
        _points("transmitters.csv", tr("Transmitters"), "triangle", "#d55e00", 4.5),
    ]
    project.setTitle(tr("RadioPath sample"))
    for layer in (terrain, *hidden, *shown):
        project.addMapLayer(layer, False)
        node = project.layerTreeRoot().insertLayer(0, layer)
        node.setItemVisibilityChecked(layer not in hidden)
        node.setExpanded(False)
    TerrainSetting({"dem": [terrain.id()]}).store(project)
    iface.setActiveLayer(terrain)  # results are then added just above it, and below the sites

    def frame() -> None:
        project.setCrs(QgsCoordinateReferenceSystem(_CRS))
        iface.mapCanvas().zoomToFullExtent()
        project.setDirty(False)

    QTimer.singleShot(0, frame)  # after QGIS has given the project its first layer's CRS
    iface.messageBar().pushInfo(
        "RadioPath",
        tr("For a first map, choose Plugins > RadioPath > Plan coverage, and click the map."),
    )
