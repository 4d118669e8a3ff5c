"""Names results, and puts them in their group in an order that keeps them all in view."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import count
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsLayerTree,
    QgsLayerTreeLayer,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt

from ..engine.geodesy import LONLAT
from ..engine.i18n import tr
from ..engine.outputs.names import layer_name, site_names
from ..engine.sites.site import Site
from . import compat

RESULT = "radiopath/result"  # the custom property of layers that a study made
_GROUP = "radiopath/results"  # that of their group, which the user may rename or move
_TITLE, _SITES = "radiopath/title", "radiopath/sites"  # what a map shows, and of which sites
_POINTS, _LINES, _ZONES, _POLYGONS, _RASTERS, _TABLES = range(6)  # from the top down


def add_result(
    project: Any,
    layer: Any,
    sites: Sequence[Site] = (),
    title: str = "",
    site_layers: Iterable[Any] = (),
) -> None:
    """Adds a layer to the project if it is not there, and moves it to the top of its kind.

    It is named for `sites` and `title`, or keeps its name without them. Earlier rasters that would
    show through a new one are unchecked. Any of `site_layers` that lies
    below the group is moved above it. Call this on the main thread.
    """
    layer.setCustomProperty(RESULT, True)
    if _kind(layer) == _RASTERS:
        _mark_replaced(project, layer)
    layer.setName(_unused(layer_name(sites, title) or layer.name(), project, layer))
    if not project.mapLayer(layer.id()):
        project.addMapLayer(layer, False)
    root = project.layerTreeRoot()
    loaded, group = root.findLayer(layer.id()), _group(root, layer)
    if _kind(layer) == _RASTERS:
        layer.setCustomProperty(_TITLE, title)
        layer.setCustomProperty(_SITES, site_names(sites))
        for node in group.findLayers():
            if node.layer() and node.layerId() != layer.id() and _would_mix(node.layer(), layer):
                node.setItemVisibilityChecked(False)
                node.setExpanded(False)
    below = (
        index
        for index, other in enumerate(group.children())
        if QgsLayerTree.isLayer(other) and _kind(other.layer()) >= _kind(layer)
    )
    group.insertChildNode(next(below, -1), QgsLayerTreeLayer(layer))
    group.setItemVisibilityChecked(True)
    if loaded:  # Only now, because QGIS drops a layer from the project with its last node.
        loaded.parent().removeChildNode(loaded)
    for site_layer in site_layers:
        _lift(root, site_layer, group)


def maps_of(project: Any, sites: Sequence[Site]) -> list[Any]:
    """Returns the nodes of the earlier maps of sites with these names, in about this place."""
    names, lonlat = site_names(sites), QgsCoordinateReferenceSystem(LONLAT)

    def is_theirs(layer: Any) -> bool:
        if layer is None or layer.customProperty(_SITES) != names:
            return False
        to_layer = QgsCoordinateTransform(lonlat, layer.crs(), project)
        try:
            return bool(layer.extent().contains(to_layer.transform(sites[0].lon, sites[0].lat)))
        except QgsCsException:
            return False

    return [node for node in project.layerTreeRoot().findLayers() if is_theirs(node.layer())]


def _would_mix(old: Any, new: Any) -> bool:
    """Tells whether an earlier map would tint a new one. Those of a kind for other sites stay."""
    if _kind(old) != _RASTERS or not old.customProperty(RESULT):
        return False
    is_apart = old.crs() == new.crs() and not old.extent().intersects(new.extent())
    is_alike, has_same_sites = (
        old.customProperty(key) == new.customProperty(key) for key in (_TITLE, _SITES)
    )
    return not is_apart and (has_same_sites or not is_alike)


def _mark_replaced(project: Any, layer: Any) -> None:
    """An earlier result in the same file now shows the new cells, so its name is wrong."""
    for node in project.layerTreeRoot().findLayers():
        other = node.layer()
        is_result = other and other.id() != layer.id() and other.customProperty(RESULT)
        if is_result and other.source() == layer.source():
            other.setName(tr("Replaced by a later run"))
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)


def _unused(name: str, project: Any, layer: Any) -> str:
    taken = {other.name() for other in project.mapLayers().values() if other.id() != layer.id()}
    names = (f"{name} ({n})" if n > 1 else name for n in count(1))
    return next(each for each in names if each not in taken)


def _kind(layer: Any) -> int:
    if not isinstance(layer, QgsVectorLayer):
        return _RASTERS
    kinds = {"Point": _POINTS, "Line": _LINES, "Polygon": _POLYGONS}
    shape = layer.geometryType()
    kind = next((n for name, n in kinds.items() if shape == compat.geometry_kind(name)), _TABLES)
    return _ZONES if kind == _POLYGONS and not _is_filled(layer) else kind


def _is_filled(polygons: Any) -> bool:
    """Tells whether polygons hide what lies below them, as outlines and hatching do not."""
    renderer = polygons.renderer()
    symbols = renderer.symbols(QgsRenderContext()) if renderer else ()
    return any(
        part.layerType() not in ("SimpleLine", "LinePatternFill")
        and not (
            part.layerType() == "SimpleFill"
            and (part.brushStyle() != Qt.BrushStyle.SolidPattern or not part.color().alpha())
        )
        for symbol in symbols
        for part in symbol.symbolLayers()
    )


def _group(root: Any, new: Any) -> Any:
    """Returns the group of results. A new one goes just above all that could cover them."""
    groups = root.findGroups()
    for group in groups:
        if group.customProperty(_GROUP):
            return group
        groups += group.findGroups()
    covering = (
        node
        for node in root.findLayers()
        if node.layerId() != new.id() and _kind(node.layer()) in (_POLYGONS, _RASTERS)
    )
    parent, index = root, -1
    node = next(covering, None)
    while node is not None and node is not root:
        parent = node.parent()
        index = parent.children().index(node)
        node = parent if index == 0 else None  # It joins a user's group only below its sites.
    group = parent.insertGroup(index, "RadioPath")
    group.setCustomProperty(_GROUP, True)
    return group


def _lift(root: Any, sites: Any, group: Any) -> None:
    order = root.findLayerIds()
    is_below = sites.id() in order[order.index(group.findLayerIds()[-1]) + 1 :]
    if is_below and _kind(sites) == _POINTS:
        node, parent = root.findLayer(sites.id()), group.parent()
        parent.insertChildNode(parent.children().index(group), node.clone())
        node.parent().removeChildNode(node)
