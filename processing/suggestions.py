"""Chooses in advance those of the project's layers that a dialog is likely to want."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFeatureSource, QgsProject, QgsVectorLayer

from ..engine.geodesy import LONLAT
from ..engine.options.kinds import Choice, Option, Place, Rasters
from . import compat
from .project_terrain import OPTIONS, terrain_of


def suggest_layers(algorithm: Any) -> None:
    """Offers the project's terrain, and any layer that is named like a parameter."""
    project = QgsProject.instance()
    layers = project.mapLayers().values()
    named = {each.name().casefold(): each for each in layers if isinstance(each, QgsVectorLayer)}
    terrain = _terrain_parameters(project) if algorithm.parameterDefinition("DEM") else {}
    for parameter in algorithm.parameterDefinitions():
        layer = named.get(parameter.description().casefold())
        if parameter.name() in terrain:
            parameter.setGuiDefaultValueOverride(terrain[parameter.name()])
        elif (
            layer
            and isinstance(parameter, QgsProcessingParameterFeatureSource)
            and not parameter.flags() & compat.ADVANCED
        ):
            parameter.setGuiDefaultValueOverride(layer.id())


def _terrain_parameters(project: Any) -> dict[str, Any]:
    """Offers nothing if a layer is gone, as the rest would pass for the whole."""
    setting = terrain_of(project)
    if not all(project.mapLayer(each) for ids in setting.layers.values() for each in ids):
        return {}
    parameters = {
        OPTIONS[name].key: in_dialog(OPTIONS[name], v) for name, v in setting.values.items()
    }
    for name, ids in setting.layers.items():
        parameters[OPTIONS[name].key] = ids if isinstance(OPTIONS[name], Rasters) else ids[0]
    return parameters


def in_dialog(option: Option, value: Any) -> Any:
    """Turns the plain value of an option into what its field in a dialog takes."""
    if isinstance(option, Place):
        return f"{value[0]!r},{value[1]!r} [{LONLAT}]"
    if isinstance(option, Choice) and value in option.values:
        return option.values.index(value)
    return value
