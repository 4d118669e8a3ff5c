"""Finds the files that a settings file can name in place of a run's layers and destinations."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsProviderRegistry,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..engine.job.settings_file import NoFile
from ..engine.options.kinds import Features, LayerOutput, Option, Output, Rasters
from ..engine.reads import files_behind
from ..engine.tables.files import GIS_FORMATS, OWN_FORMATS
from ..engine.tables.table import Table
from .inputs import is_unset
from .sinks import Destination

_READABLE = (*GIS_FORMATS, *OWN_FORMATS, ".geojson", ".json")
# Parts of a text layer's address that make QGIS read other rows or values than the engine does.
_OWN_WAYS = ("skipLines", "useHeader", "subset", "delimiterType")


def files_of_layers(
    algorithm: Any, options: Sequence[Option], parameters: Mapping[str, Any], context: Any
) -> dict[str, str]:
    """Returns the file of each vector layer that is just that file. Use the main thread."""
    found = {}
    for option in options:
        value = parameters.get(option.key)
        if not isinstance(option, Features) or is_unset(value):
            continue
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            is_filtered = value.featureLimit >= 0 or getattr(value, "filterExpression", "")
            if value.selectedFeaturesOnly or is_filtered:
                continue
            value = value.source
        definition = algorithm.parameterDefinition(option.key)
        layer = QgsProcessingParameters.parameterAsVectorLayer(
            definition, {option.key: value}, context
        )
        if layer is not None and (file := _file_of(layer)):
            found[option.name] = file
    return found


def _file_of(layer: Any) -> str:
    provider, kind = layer.dataProvider(), layer.providerType()
    is_changed = layer.isModified() or layer.subsetString() or layer.crs() != provider.crs()
    if is_changed or layer.fields().names() != provider.fields().names():  # as by a join
        return ""
    parts = QgsProviderRegistry.instance().decodeUri(kind, layer.source())
    path, name = parts.get("path") or "", parts.get("layerName")
    if not (os.path.isfile(path) and path.lower().endswith(_READABLE)):
        return ""
    if kind == "delimitedtext":
        return path if _is_plain_text(layer) else ""
    if kind != "ogr" or re.search(r"\|(?!layername=|layerid=0)", layer.source()):
        return ""
    has_layers = path.lower().endswith((".gpkg", ".gml", ".kml", ".kmz", ".gpx", ".xlsx", ".ods"))
    return f"{path}|layername={name}" if name and has_layers else path


def _is_plain_text(layer: Any) -> bool:
    """Tells whether the engine would find the same rows and places in the layer's text file."""
    query = dict(QUrlQuery(QUrl.fromEncoded(layer.source().encode())).queryItems())
    if any(name in query for name in _OWN_WAYS):
        return False
    place = f"{query.get('xField')} {query.get('yField')}".lower()
    is_lonlat = re.fullmatch(r"(lon|lng|long|longitude) (lat|latitude)", place)
    return not layer.isSpatial() or bool(is_lonlat and layer.crs().authid() == "EPSG:4326")


def lasting_values(
    options: Sequence[Option], values: Mapping[str, Any], files: Mapping[str, str]
) -> dict[str, Any]:
    """Returns the values as a settings file is to hold them, with NoFile for what will be gone."""
    found = dict(values)
    for option in options:
        value = values[option.name]
        if isinstance(value, Table):
            value = files.get(option.name) or NoFile()
        elif value and isinstance(option, LayerOutput):
            to = Destination.of(value)
            in_geopackage = f"{to.file}|layername={to.table}" if to.is_in_geopackage else NoFile()
            value = to.file if to.is_file else in_geopackage
        names = [each.path for each in value or ()] if isinstance(option, Rasters) else [value]
        if isinstance(option, (Features, Output, Rasters)) and any(map(_is_temporary, names)):
            value = NoFile()
        found[option.name] = value
    return found


def _is_temporary(name: object) -> bool:
    """Tells whether a file lies in the folder that QGIS empties when it ends."""
    if not isinstance(name, str):
        return False
    folder = Path(QgsProcessingUtils.tempFolder()).resolve()
    return any(folder in file.resolve().parents for file in files_behind(name) or [Path(name)])
