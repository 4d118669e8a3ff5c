"""Chooses in advance those of the project's layers that a dialog is likely to want."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterFeatureSource,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from . import compat
from .layer_tree import RESULT


def suggest_layers(algorithm: Any) -> None:
    """A layer that is named like a parameter, and as the DEM the only raster that can be one."""
    layers = QgsProject.instance().mapLayers().values()
    named = {each.name().casefold(): each for each in layers if isinstance(each, QgsVectorLayer)}
    terrain = [
        each.id()
        for each in layers
        if isinstance(each, QgsRasterLayer)
        and each.providerType() == "gdal"
        and each.bandCount() == 1
        and not each.customProperty(RESULT)
    ]
    for parameter in algorithm.parameterDefinitions():
        layer = named.get(parameter.description().casefold())
        if parameter.name() == "DEM" and len(terrain) == 1:
            parameter.setGuiDefaultValueOverride(terrain)
        elif (
            layer
            and isinstance(parameter, QgsProcessingParameterFeatureSource)
            and not parameter.flags() & compat.ADVANCED
        ):
            parameter.setGuiDefaultValueOverride(layer.id())
