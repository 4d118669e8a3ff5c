"""The dialog in which the user chooses the project's terrain."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsProviderRegistry, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsCheckableComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
)

from ..engine.i18n import tr
from ..engine.options.kinds import CoordinateSystem, Features, Matrix, Option, Rasters
from ..engine.options.labels import help_with_labels
from ..engine.options.subjects import Subject
from ..processing import compat
from ..processing.project_terrain import (
    OPTIONS,
    TerrainSetting,
    data_rasters,
    forget_old_values,
    old_values,
    terrain_of,
)
from .fields import ListBox
from .form import Form, rows, scrolling

_ID = Qt.ItemDataRole.UserRole
_CHECKED, _UNCHECKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked
# QGIS gives a layer its CRS, and a table of classes needs the dialogs of Processing.
_NOT_OFFERED = (CoordinateSystem, Matrix)


class TerrainDialog(QDialog):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Terrain of this project"))
        self._project = QgsProject.instance()
        self._before = terrain_of(self._project)
        self._layer_boxes: dict[str, Any] = {}
        plain = [o for o in OPTIONS.values() if not isinstance(o, (Rasters, Features))]
        self.form = Form("", (o for o in plain if not isinstance(o, _NOT_OFFERED)), {}, ())
        self.form.take(self._before.values if self._before.has_ground else old_values())
        self.rasters = QListWidget()
        self.rasters.setDragDropMode(QAbstractItemView.DragDropMode.InternalMove)
        chosen = self._before.layers.get("dem", [])
        for layer in _chosen_first(data_rasters(self._project), chosen):
            self._list(layer, layer.id() in chosen)

        tabs = QTabWidget()
        tabs.addTab(scrolling(self._ground_page()), tr("Ground"))
        others = [o for o in OPTIONS.values() if o.subject is not Subject.TERRAIN]
        tabs.addTab(scrolling(self._rows(others)), tr("Trees, buildings and sea"))
        kinds = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addWidget(tabs)
        column.addWidget(self.buttons)
        self.resize(620, 480)

    def _ground_page(self) -> Any:
        hint = QLabel(
            tr(
                "Tick the rasters that hold ground heights. Where they overlap, the upper one "
                "wins; drag to reorder them."
            )
        )
        hint.setWordWrap(True)
        buttons = QHBoxLayout()
        for text, action in ((tr("Add files…"), self._add_files), (tr("Tick all"), self._tick_all)):
            button = QPushButton(text)
            button.setAutoDefault(False)
            button.clicked.connect(lambda _, action=action: action())
            buttons.addWidget(button)
        buttons.addStretch()
        column = QVBoxLayout()
        column.addWidget(hint)
        column.addWidget(self.rasters)
        column.addLayout(buttons)
        own = [o for o in OPTIONS.values() if o.subject is Subject.TERRAIN and o.name != "dem"]
        column.addLayout(self._rows(own))
        return column

    def _rows(self, options: Sequence[Option]) -> Any:
        layout = rows()
        for option in options:
            tip = help_with_labels(tr(option.help), OPTIONS.values())
            if option.name in self.form.options:
                self.form.add_row(layout, option.name, tip=tip)
            elif isinstance(option, (Rasters, Features)):
                box = self._layer_boxes[option.name] = self._layer_box(option)
                box.setToolTip(tip)
                layout.addRow(tr(option.label), box)
        return layout

    def _layer_box(self, option: Option) -> Any:
        chosen = self._before.layers.get(option.name, [])
        if isinstance(option, Rasters):
            box = QgsCheckableComboBox()
            box.setDefaultText(tr("None"))
            for n, layer in enumerate(_chosen_first(data_rasters(self._project), chosen)):
                box.addItem(layer.name(), layer.id())
                box.setItemCheckState(n, _CHECKED if layer.id() in chosen else _UNCHECKED)
            return box
        box = ListBox()
        box.addItem(tr("None"), None)
        polygons = compat.geometry_kind("Polygon")
        for layer in self._project.mapLayers().values():
            if isinstance(layer, QgsVectorLayer) and layer.geometryType() == polygons:
                box.addItem(layer.name(), layer.id())
        box.setCurrentIndex(max(box.findData(chosen[0]), 0) if chosen else 0)
        return box

    def _list(self, layer: Any, is_ticked: bool) -> None:
        item = QListWidgetItem(layer.name(), self.rasters)
        item.setData(_ID, layer.id())
        item.setCheckState(_CHECKED if is_ticked else _UNCHECKED)

    def _items(self) -> list[Any]:
        return [self.rasters.item(n) for n in range(self.rasters.count())]

    def _tick_all(self) -> None:
        for item in self._items():
            item.setCheckState(_CHECKED)

    def _add_files(self) -> None:
        filters = QgsProviderRegistry.instance().fileRasterFilters()
        paths, _ = QFileDialog.getOpenFileNames(self, tr("Elevation rasters"), "", filters)
        for path in paths:  # One that QGIS cannot open is listed too, and then refused by name.
            layer = QgsRasterLayer(path, Path(path).stem)
            self._project.addMapLayer(layer)
            self._list(layer, True)

    def accept(self) -> None:
        layers = {
            "dem": [item.data(_ID) for item in self._items() if item.checkState() == _CHECKED]
        }
        for name, box in self._layer_boxes.items():
            if isinstance(box, ListBox):
                layers[name] = list(filter(None, [box.currentData()]))
            else:
                ticked = (n for n in range(box.count()) if box.itemCheckState(n) == _CHECKED)
                layers[name] = [box.itemData(n) for n in ticked]
        values = {
            name: value
            for name, value in self.form.values.items()
            if name in OPTIONS and not OPTIONS[name].is_default(value)
        }
        if not self._before.has_ground:
            forget_old_values(values)
        if not layers["land_cover"]:
            values.pop("land_cover_table", None)
        TerrainSetting({n: ids for n, ids in layers.items() if ids}, values).store(self._project)
        super().accept()


def _chosen_first(layers: Sequence[Any], chosen: Sequence[str]) -> list[Any]:
    return sorted(layers, key=lambda each: [*chosen, each.id()].index(each.id()))
