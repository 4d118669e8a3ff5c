"""Finds the files and tables behind a run's layers, which the engine sees only as rows or cells."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

DATABASES = (".gpkg", ".sqlite", ".db")
TableKey = tuple[Hashable, str]  # the database, and the table in it


def table_key(uri: Any) -> TableKey:
    """Returns what is the same for every URI of a table, in a file or on a server."""
    if uri.host() or uri.service() or not os.path.splitext(uri.database())[1]:
        server = uri.service(), uri.host(), uri.database(), uri.schema() or "public"
        return server, uri.table().lower()
    return _in_file(uri.database(), uri.table())


def _in_file(file: str, table: str) -> TableKey:
    return os.path.normcase(os.path.realpath(file)), table.lower()


@dataclass
class Reads:
    """The datasets and database tables that some layers are made of."""

    names: set[str] = field(default_factory=set)
    tables: set[TableKey] = field(default_factory=set)
    postgis: set[str] = field(default_factory=set)  # URIs, whose tables only the server knows
    through_ogr: set[str] = field(default_factory=set)  # the same, as "PG:" sources of OGR
    _seen: set[str] = field(default_factory=set)

    @classmethod
    def of(cls, definitions: Iterable[Any], parameters: Mapping[str, Any], context: Any) -> Reads:
        """Gathers what an algorithm's inputs name. Layers belong to the main thread."""
        reads = cls()
        for definition in definitions:
            if definition.type() in ("source", "vector", "raster", "multilayer", "file"):
                value = parameters.get(definition.name())
                for item in value if isinstance(value, list) else [value]:
                    reads._add_value(item, definition.type(), context)
        return reads

    def _add_value(self, value: Any, kind: str, context: Any) -> None:
        if not isinstance(value, QgsMapLayer):
            value = getattr(value, "source", value)  # as for "Selected features only"
        if hasattr(value, "valueAsString"):
            text, _ = value.valueAsString(context.expressionContext())
            value = text or value.staticValue()
        if isinstance(value, str) and value:
            self.names.add(value)
            # Of files, only a database must be opened, to learn which table is meant.
            is_file = kind == "file" or os.path.exists(value)
            if not is_file or value.partition("|")[0].lower().endswith(DATABASES):
                value = QgsProcessingUtils.mapLayerFromString(value, context)
        if isinstance(value, QgsMapLayer):
            self._add_layer(value, context)

    def _add_layer(self, layer: Any, context: Any) -> None:
        if layer is None or layer.id() in self._seen:
            return
        self._seen.add(layer.id())
        self._add_source(layer.providerType(), layer.source(), context)
        if layer.source() in self.through_ogr and layer.isValid():
            # GDAL needs the login that QGIS keeps under authcfg.
            self.through_ogr.remove(layer.source())
            self.through_ogr.add(layer.dataProvider().dataSourceUri(True))
        if isinstance(layer, QgsVectorLayer):
            for join in layer.vectorJoins():
                self._add_layer(join.joinLayer(), context)
        for other in layer.dependencies():  # which include those that a virtual layer's query names
            self._add_by_id(other.layerId(), context)

    def _add_by_id(self, layer_id: str, context: Any) -> None:
        self._add_layer(QgsProcessingUtils.mapLayerFromString(layer_id, context, False), context)

    def _add_source(self, provider: str, source: str, context: Any) -> None:
        if provider == "virtual":
            definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(source.encode()))
            for inner in definition.sourceLayers():
                if inner.isReferenced():
                    self._add_by_id(inner.reference(), context)
                else:
                    self._add_source(inner.provider(), inner.source(), context)
        elif provider == "virtualraster":
            query = QUrlQuery(QUrl.fromPercentEncoding(source.encode()).lstrip("?"))
            items = query.queryItems(QUrl.ComponentFormattingOption.FullyDecoded)
            self.names.update(value for key, value in items if key.endswith(":uri"))
        elif provider in ("postgres", "postgresraster"):
            self.postgis.add(source)
        elif provider == "ogr" and source.lower().startswith(("pg:", "postgresql://")):
            self.through_ogr.add(source)
        elif provider == "gdal" and source.lower().startswith("pg:"):
            self.postgis.add(source[3:])
        else:
            parts = QgsProviderRegistry.instance().decodeUri(provider, source)
            path, uri = parts.get("path") or "", QgsDataSourceUri(source)
            self.names.update(filter(None, (source, path)))
            if provider == "ogr" and path.lower().endswith(DATABASES):
                table = parts.get("layerName") or _table_name(path, parts.get("layerId") or 0)
                self.tables.add(_in_file(path, table))
            elif uri.table():
                self.tables.add(table_key(uri))


def _table_name(path: str, number: int) -> str:
    try:
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
        layer = None if dataset is None else dataset.GetLayer(number)
    except RuntimeError:  # The run refuses such a layer when it comes to read it.
        return ""
    return "" if layer is None else layer.GetName()
