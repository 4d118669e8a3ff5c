"""Turns the values of Processing parameters into the values of options."""

from __future__ import annotations

import json
import math
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsProcessing,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsProviderRegistry,
)

from ..engine.errors import Cancelled, InputError
from ..engine.geodesy import LONLAT
from ..engine.i18n import tr
from ..engine.options import kinds
from ..engine.options.kinds import Option
from ..engine.rasters.files import Source
from ..engine.tables.files import GIS_FORMATS, OWN_FORMATS, SHEET_FORMATS
from ..engine.tables.sheets import without_remarks
from ..engine.tables.table import LazyRows, Row, Table
from . import compat
from .layer_cells import layer_cells
from .mixed_columns import restore_mixed_cells


def raster_source(layer: Any) -> Source:
    """A layer's file or its cells, with the CRS and nodata that the user gave it in QGIS."""
    provider = layer.dataProvider()
    cells = None if layer.providerType() == "gdal" else layer_cells(layer)
    assigned = layer.crs().isValid() and layer.crs() != provider.crs()
    nodata = tuple(
        # NaN is the open end of a range.
        (
            -math.inf if math.isnan(span.min()) else span.min(),
            math.inf if math.isnan(span.max()) else span.max(),
        )
        for span in provider.userNoDataValues(1)
    )
    # The address of a service may hold a password, so such a layer goes by its name.
    path = layer.name() if cells else layer.source()
    return Source(path, layer.crs().toWkt() if assigned else "", nodata, cells)


def table_of_features(
    source: Any, features: Iterable[Any], transforms: Any, layer: Any = None
) -> Table:
    """Geometries come in WGS 84, by the datum transformations that the project has chosen.

    `layer` is what `source` was made from, unless that is a layer itself.
    """
    features = list(features)
    restore_mixed_cells(source if layer is None else layer, features)
    crs, columns = source.sourceCrs(), source.fields().names()
    to_lonlat = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem(LONLAT), transforms)
    has_geometry = source.wkbType() != compat.wkb_type("")
    rows = LazyRows(
        features,
        lambda number, feature: Row(
            tr("feature {number}", number=number),
            dict(zip(columns, map(_cell, feature.attributes()))),
            _in_lonlat(feature.geometry(), to_lonlat) if has_geometry else None,
        ),
    )
    name = tr("the layer {name}", name=source.sourceName())
    return Table(name, columns, rows, LONLAT if crs.isValid() else "")


def _cell(attribute: Any) -> Any:
    """Newer QGIS reads a text file's column as Boolean if it holds only 0 and 1."""
    return int(attribute) if isinstance(attribute, bool) else compat.plain_value(attribute)


def _all_features(source: Any, feedback: Any) -> Iterator[Any]:
    for feature in source.getFeatures(QgsFeatureRequest(), compat.ANY_GEOMETRY):
        if feedback.isCanceled():
            raise Cancelled
        yield feature


def _in_lonlat(geometry: Any, to_lonlat: Any) -> dict[str, Any]:
    """As GeoJSON; empty if there is no geometry, or none that can be placed on the Earth."""
    if geometry.isEmpty():
        return {}
    geometry.convertToStraightSegment()
    try:
        geometry.transform(to_lonlat)
    except QgsCsException:
        return {}
    return json.loads(geometry.asJson(17)) or {}


def is_unset(value: Any) -> bool:
    return compat.plain_value(value) is None or (isinstance(value, (str, list)) and not value)


def option_value(
    option: Option, definition: Any, parameters: Mapping[str, Any], context: Any, feedback: Any
) -> Any:
    """For every kind but rasters, whose layers belong to the main thread."""
    if is_unset(parameters.get(option.key)):
        return None
    read, where = QgsProcessingParameters, (definition, parameters, context)
    if isinstance(option, kinds.Features):
        return _features(option, definition, parameters, context, feedback)
    if isinstance(option, kinds.Matrix):
        given = parameters[option.key]
        if isinstance(given, str) and os.path.isfile(given):
            return given
        cells = [compat.plain_value(cell) for cell in read.parameterAsMatrix(*where)]
        return cells if any(cell not in (None, "") for cell in cells) else None
    if isinstance(option, kinds.Extent):
        box = read.parameterAsExtent(*where, QgsCoordinateReferenceSystem(LONLAT))
        return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    if isinstance(option, kinds.Place):
        point = read.parameterAsPoint(*where, QgsCoordinateReferenceSystem(LONLAT))
        return point.x(), point.y()
    if isinstance(option, kinds.CoordinateSystem):
        return read.parameterAsCrs(*where).toWkt()
    if isinstance(option, kinds.RasterOutput):
        return read.parameterAsOutputLayer(*where)
    if isinstance(option, (kinds.FileOutput, kinds.FolderOutput)):
        return read.parameterAsFileOutput(*where)
    if isinstance(option, kinds.LayerOutput):
        return destination(parameters[option.key], context)
    if isinstance(option, (kinds.Choices, kinds.Numbers)):
        return _several(option, parameters[option.key], read.parameterAsString(*where))
    text = read.parameterAsString(*where)
    if isinstance(option, kinds.Choice) and text.isdigit() and int(text) < len(option.values):
        return option.values[int(text)]
    return text


def _several(option: Option, given: Any, text: str) -> Any:
    if not isinstance(option, kinds.Choices):
        return given if isinstance(given, list) else text
    places = {str(place): value for place, value in enumerate(option.values)}
    items = given if isinstance(given, list) else text.split(",")
    return [places.get(str(item).strip(), item) for item in items]


def is_for_engine(value: Any) -> bool:
    """Whether a value is the path of a file that the engine reads better than QGIS does."""
    path = value.partition("|layername=")[0] if isinstance(value, str) else ""
    if not os.path.exists(path) or value.count("|") > 1:  # A filter is for QGIS to apply.
        return False
    return os.path.isdir(value) or path.lower().endswith(OWN_FORMATS)


def _features(
    option: kinds.Features,
    definition: Any,
    parameters: Mapping[str, Any],
    context: Any,
    feedback: Any,
) -> Any:
    value, where = parameters[option.key], (definition, parameters, context)
    if option.is_file:
        value = QgsProcessingParameters.parameterAsFile(*where)
        if not value.partition("|")[0].lower().endswith(GIS_FORMATS):
            return value
    if is_for_engine(value):
        return value
    source = (
        QgsProcessingUtils.variantToSource(value, context)
        if option.is_file
        else QgsProcessingParameters.parameterAsSource(*where)
    )
    if source is None:
        raise InputError(
            tr("{key} cannot be opened. Choose a layer that QGIS can read.", key=option.key)
        )
    layer = QgsProcessingParameters.parameterAsVectorLayer(
        definition,
        {
            option.key: getattr(value, "source", None)
            if isinstance(value, QgsProcessingFeatureSourceDefinition)
            else value
        },
        context,
    )
    # Without LIBKML, GDAL drops the altitudeMode, and with it the heights of the masts.
    is_whole = layer and not isinstance(value, QgsProcessingFeatureSourceDefinition)
    if is_whole and layer.storageType() == "KML" and is_for_engine(layer.source()):
        return layer.source()
    table = table_of_features(
        source, _all_features(source, feedback), context.transformContext(), layer
    )
    if layer and layer.storageType() == "KML":
        note = tr(
            "This QGIS cannot read the altitudes of selected KML features, so they are not used. "
            "Run on the whole layer, or check the heights."
        )
        table = replace(table, notes=(*table.notes, note))
    if layer and re.split(r"[|?]", layer.source())[0].lower().endswith(SHEET_FORMATS):
        table = without_remarks(table)
    return replace(table, folder=folder_of(layer, context.project()))


def folder_of(layer: Any, project: Any) -> Path:
    """Where relative paths in a layer's cells start: at its file, or else at the project."""
    parts = (
        QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        if layer
        else {}
    )
    return (
        Path(parts["path"]).parent
        if parts.get("path")
        else Path(project.homePath() if project else "")
    )


def destination(value: Any, context: Any) -> str:
    """The path or URI that a sink parameter names, without opening it."""
    value = getattr(value, "sink", value)
    if hasattr(value, "valueAsString"):
        return value.valueAsString(context.expressionContext())[0]
    return str(value)


def is_temporary(output: Any, context: Any) -> bool:
    return destination(output, context) == QgsProcessing.TEMPORARY_OUTPUT
