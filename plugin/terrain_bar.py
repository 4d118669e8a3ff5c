"""Follows the project's terrain for the planners, and shows it in each of them."""

from __future__ import annotations

import os
from typing import Any
from urllib.parse import quote

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QObject, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QPushButton, QSizePolicy, QWidget

from ..engine.errors import InputError
from ..engine.feedback import first_few
from ..engine.i18n import tr
from ..engine.options.kinds import Rasters
from ..engine.tables.table import Table
from ..processing.inputs import raster_source, table_of_features
from ..processing.project_terrain import OPTIONS, TerrainSetting, data_rasters, terrain_of
from .terrain_dialog import TerrainDialog

_BASE_MAP_URL = "https://tile.openstreetmap.org/{z}/{x}/{y}.png"
_BASE_MAP_CREDIT = "© OpenStreetMap contributors"


class ProjectTerrain(QObject):
    """Tells the planners when their terrain is no longer what it was."""

    changed = pyqtSignal()
    rechecked = pyqtSignal()

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface, self._project = iface, QgsProject.instance()
        self._tables: dict[str, Table] = {}
        self._watched: set[str] = set()
        self._soon = QTimer(self)  # A project that is being read changes many times.
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._recheck)
        self._last = self._state()
        project = self._project
        for signal in (project.layersAdded, project.layersRemoved, project.readProject):
            signal.connect(self._recheck_soon)
        project.cleared.connect(self._recheck_soon)

    def _recheck_soon(self, *_: Any) -> None:
        self._soon.start(0)

    def _state(self) -> object:
        try:
            return self.options()
        except InputError as error:
            return str(error)

    def _recheck(self) -> None:
        last, self._last = self._last, self._state()
        self.rechecked.emit()
        if self._last != last:
            self.changed.emit()

    def options(self) -> dict[str, Any]:
        """Returns the values of the terrain's options, or refuses with what the user must do."""
        setting = terrain_of(self._project)
        if not setting.has_ground:
            raise InputError(
                tr("Choose which of the project's rasters are the terrain.")
                if data_rasters(self._project)
                else tr("The project has no terrain. Download it, or choose your own files.")
            )
        values = dict(setting.values)
        for name in setting.layers:
            layers = setting.layers_of(name, self._project)
            for layer in layers:
                self._watch(layer)
            is_raster = isinstance(OPTIONS[name], Rasters)
            values[name] = list(map(raster_source, layers)) if is_raster else self._table(*layers)
        return values

    def _watch(self, layer: Any) -> None:
        if layer.id() not in self._watched:
            self._watched.add(layer.id())
            layer.willBeDeleted.connect(self._forget)
            for name in ("crsChanged", "dataSourceChanged", "dataChanged", "layerModified"):
                if signal := getattr(layer, name, None):
                    signal.connect(self._reread)
            layer.styleChanged.connect(self._recheck_soon)  # which follows a change of nodata

    def _reread(self) -> None:
        self._tables.clear()
        self._recheck_soon()

    def _forget(self) -> None:
        self._watched.discard(self.sender().id())
        self._reread()

    def _table(self, layer: Any) -> Table:
        if layer.id() not in self._tables:
            transforms = self._project.transformContext()
            self._tables[layer.id()] = table_of_features(layer, layer.getFeatures(), transforms)
        return self._tables[layer.id()]

    def choose(self) -> None:
        dialog = TerrainDialog(self._iface.mainWindow())
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.accepted.connect(self._recheck)
        self.destroyed.connect(dialog.close)
        dialog.open()

    def download(self) -> None:
        """Sets the project to download its terrain, and gives it a base map if it has none."""
        TerrainSetting(values={"download": "terrain-and-cover"}).store(self._project)
        if self.lacks_base_map:
            self._add_base_map()
        self._recheck()

    @property
    def lacks_base_map(self) -> bool:
        layers = self._project.mapLayers().values()
        return not any(each.providerType() in ("wms", "vectortile") for each in layers)

    def _add_base_map(self) -> None:
        url = os.environ.get("RADIOPATH_BASEMAP_URL") or _BASE_MAP_URL
        source = f"type=xyz&url={quote(url, safe=':/')}&zmin=0&zmax=19"
        layer, was_empty = QgsRasterLayer(source, "OpenStreetMap", "wms"), not self._project.count()
        metadata = layer.metadata()
        metadata.setRights([_BASE_MAP_CREDIT])
        layer.setMetadata(metadata)
        self._project.addMapLayer(layer, False)
        self._project.layerTreeRoot().addLayer(layer).setExpanded(False)
        if was_empty:
            self._project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
            self._iface.mapCanvas().setExtent(layer.extent())
        self._iface.statusBarIface().showMessage(_BASE_MAP_CREDIT, 30_000)


class TerrainBar(QWidget):
    """Names the terrain. While there is none, it offers the download."""

    def __init__(self, terrain: ProjectTerrain) -> None:
        super().__init__()
        self._terrain = terrain
        self.label, self.choose, self.download = QLabel(), QPushButton(), QPushButton()
        self.label.setTextFormat(Qt.TextFormat.PlainText)
        self.label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.choose.clicked.connect(lambda: terrain.choose())
        self.download.clicked.connect(lambda: terrain.download())
        self.download.setToolTip(
            tr(
                "Heights come from Copernicus and land cover from ESA WorldCover, as they are "
                "needed. The base map is OpenStreetMap."
            )
        )
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self.label, 0, 0)
        grid.addWidget(self.choose, 0, 1)
        grid.addWidget(self.download, 1, 0, 1, 2)
        grid.setColumnStretch(0, 1)
        terrain.rechecked.connect(self._show)
        self._show()

    def _show(self) -> None:
        project = QgsProject.instance()
        setting = terrain_of(project)
        layers = (project.mapLayer(each) for ids in setting.layers.values() for each in ids)
        names = [layer.name() for layer in layers if layer]
        names += [tr("downloaded as needed")] * setting.downloads
        self.label.setText(
            tr("Terrain: {names}", names=first_few(names, 3))
            if setting.has_ground
            else tr("Terrain: not chosen")
        )
        self.choose.setText(tr("Change…") if setting.has_ground else tr("Choose…"))
        self.download.setVisible(not setting.has_ground)
        self.download.setText(
            tr("Download terrain, and add a base map")
            if self._terrain.lacks_base_map
            else tr("Download terrain")
        )
