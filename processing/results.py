"""Brings results into the project, with their names, styles and places."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ..engine.errors import InputError
from ..engine.i18n import tr
from ..engine.outputs.legends import Legend
from ..engine.outputs.names import layer_name
from ..engine.sites.site import Site
from .layer_tree import RESULT, add_result
from .styles import style_features, style_raster, style_sites


def add_map(
    project: Any, path: str, legend: Legend, sites: Sequence[Site], site_layer: Any = None
) -> Any:
    """Adds a finished map above the earlier ones, named for its sites, and returns its layer.

    A `site_layer` that is not yet in the project is styled and added too. Either way it ends up
    above the map. Call this on the main thread.
    """
    layer = QgsRasterLayer(path, legend.title, "gdal")
    if not layer.isValid():
        raise InputError(tr("The map {path} cannot be opened.", path=path))
    style_raster(layer, legend)
    if site_layer is not None and not project.mapLayer(site_layer.id()):
        style_sites(site_layer)
        add_result(project, site_layer)
    add_result(project, layer, sites, legend.title, [] if site_layer is None else [site_layer])
    return layer


@dataclass(frozen=True)
class Loading:
    """How one output of an algorithm is to appear."""

    legend: Legend
    geometry: str
    sites: Sequence[Site] = ()  # Without them it keeps its name.
    title: str = ""
    site_layers: Sequence[str] = ()  # the ids of the run's inputs


class _Loader(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, loading: Loading, result: str) -> None:
        super().__init__()
        self._loading, self._result = loading, result

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        loading, details = self._loading, context.layerToLoadOnCompletionDetails(self._result)
        layer.setCustomProperty(RESULT, True)
        if isinstance(layer, QgsRasterLayer):
            style_raster(layer, loading.legend)
        else:
            style_features(layer, loading.legend, loading.geometry)
        sites, title = (loading.sites, loading.title) if loading.sites else ((), "")
        project = details.project or context.project()
        # A model may choose a group, and a script may have yet to put the layer in the tree.
        is_ours = project and project.layerTreeRoot().findLayer(layer.id())
        if is_ours and not getattr(details, "groupName", ""):
            inputs = (
                each for key, each in project.mapLayers().items() if key in loading.site_layers
            )
            add_result(project, layer, sites, title, inputs)
        elif sites:
            layer.setName(layer_name(sites, title))


# QGIS does not keep the Python half of a post-processor alive, and a batch has many waiting.
_waiting: list[_Loader] = []


def on_load(context: Any, result: str, loading: Loading) -> None:
    """Has Processing style, name and place an output, if it is going to load it."""
    if context.willLoadLayerOnCompletion(result):
        loader = _Loader(loading, result)
        _waiting[:] = [*(other for other in _waiting if not sip.isdeleted(other)), loader]
        context.layerToLoadOnCompletionDetails(result).setPostProcessor(loader)


def layers_among(values: Iterable[Any], context: Any) -> list[str]:
    """Returns the ids of the loaded vector layers that some parameters name."""
    found = []
    for value in values:
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.staticValue()
        if isinstance(value, str):
            value = QgsProcessingUtils.mapLayerFromString(value, context, False)
        if isinstance(value, QgsVectorLayer):
            found.append(value.id())
    return found


def is_named(value: Any) -> bool:
    """Tells whether a script or a model has given an output's layer a name of its own."""
    return bool(getattr(value, "destinationName", ""))
