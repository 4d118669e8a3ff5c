"""Hands a study's features to Processing."""

from __future__ import annotations

import os
import re
import uuid
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsVectorFileWriter,
)

from ..engine.errors import InputError
from ..engine.geodesy import LONLAT
from ..engine.i18n import tr
from ..engine.options.kinds import LayerOutput
from ..engine.outputs.disk import refusal, writing
from ..engine.outputs.layers import Layer, as_text
from ..engine.outputs.staging import Staging
from . import compat
from .geopackages import TableDrafts, check_updatable
from .layer_sources import DATABASES, Reads, TableKey, table_key
from .postgis import ServerDrafts, tables_behind, tables_behind_ogr, without_secrets, writable_table
from .spatialite import restored_on_failure

_CHUNK_BYTES = 1 << 22


def qgis_features(
    layer: Layer, check: Callable[[], None], guard: Callable[[Any], Any] = lambda value: value
) -> tuple[Any, list[Any]]:
    """`guard` is applied to each heading and each cell."""
    fields, features = QgsFields(), []
    for name, kind in layer.fields.items():
        fields.append(compat.field(guard(name), kind))
    for row, shape in zip(layer.rows, layer.geometries):
        check()
        feature = QgsFeature(fields)
        feature.setAttributes([guard(row.get(name)) for name in layer.fields])
        if shape is not None:
            geometry = QgsGeometry()
            geometry.fromWkb(shape.wkb)
            feature.setGeometry(geometry)
        features.append(feature)
    return fields, features


@dataclass(frozen=True)
class Destination:
    """Where features go: a whole file, a table in a database, or what only QGIS can write."""

    text: str  # as it was given
    file: str = ""
    table: str = ""
    key: TableKey | None = None  # of a table in any other database
    postgis: str = ""  # the URI of a table on a PostGIS server

    @classmethod
    def of(cls, text: str) -> Destination:
        """Reads a destination as `QgsProcessingUtils.createFeatureSink` does."""
        if text == QgsProcessing.TEMPORARY_OUTPUT or text.startswith("memory:"):
            return cls(text)
        match = re.fullmatch(r"(\w{3,}):(?://)?(.*)", text, re.DOTALL)
        provider, rest = match.groups() if match else ("ogr", text)
        uri = QgsDataSourceUri(rest if match else "")
        if provider in ("postgres", "postgis"):
            return cls(text, table=uri.table(), postgis=rest)
        if provider != "ogr" or (uri.database() and uri.table()):
            file = uri.database() if provider in ("ogr", "spatialite") else ""
            return cls(text, file, uri.table(), table_key(uri))
        file = uri.database() or rest
        extension = os.path.splitext(file)[1]
        is_known = extension and QgsVectorFileWriter.driverForExtension(extension)
        return cls(text, file if is_known else f"{file}.gpkg")

    @property
    def is_file(self) -> bool:
        return bool(self.file) and self.key is None

    @property
    def is_in_geopackage(self) -> bool:
        return self.key is not None and self.file.lower().endswith(".gpkg")

    def guard(self, value: Any) -> Any:
        """Keeps a spreadsheet from running a text. GDAL makes a formula of "of:=" in an .ods."""
        extension = self.file[-4:].lower()
        if extension == ".ods" and isinstance(value, str) and value.startswith("of:="):
            return f"'{value}"
        return as_text(value) if extension in (".csv", ".tsv", ".psv") else value


@dataclass(frozen=True)
class Sink:
    """A layer output of one run."""

    option: LayerOutput
    destination: Destination
    definition: Any
    parameters: Mapping[str, Any]
    context: Any

    @property
    def is_drafted(self) -> bool:
        """Whether it can be written without touching the destination."""
        to = self.destination
        return bool(to.is_file or to.is_in_geopackage or to.postgis) and not self._appends

    @property
    def is_in_memory(self) -> bool:
        return not (self.destination.file or self.destination.key or self.destination.postgis)

    @property
    def _appends(self) -> bool:
        given = self.parameters[self.option.key]
        return hasattr(given, "useRemapping") and given.useRemapping()

    def draft_on_server(self, layer: Layer, drafts: ServerDrafts, check: Callable[[], None]) -> str:
        """Drafts the features beside their table, and returns the result for Processing."""
        create = QgsProcessingUtils.createFeatureSink
        options = getattr(self.parameters[self.option.key], "createOptions", {})
        drafts.add(
            self.destination.postgis,
            lambda to: self._fill(
                layer, lambda *shape: create(to, self.context, *shape, options), check
            ),
        )
        self._load_on_completion(self.destination.text)
        return self.destination.text

    def draft(
        self, layer: Layer, staging: Staging, tables: TableDrafts, check: Callable[[], None]
    ) -> str:
        """Drafts the features, and returns the result for Processing.

        QGIS and GDAL do not report every failed write, so they write into memory.
        """
        file, table = self.destination.file, self.destination.table
        with _memory_folder() as folder:
            path = f"{folder}/{os.path.basename(file)}"
            create = QgsProcessingUtils.createFeatureSink
            self._fill(layer, lambda *shape: create(path, self.context, *shape), check)
            if table:
                tables.add(path, file, table, check)
            else:
                with writing(file):
                    _copy_out(folder, Path(staging.draft(file)).parent, check)
        result = f"{file}|layername={table}" if table else file
        self._load_on_completion(result)
        return result

    def write(self, layer: Layer, check: Callable[[], None]) -> str:
        """Has QGIS write the features where they belong, and returns the result for Processing."""
        create, where = QgsProcessingParameters.parameterAsSink, (self.definition, self.parameters)
        return self._fill(layer, lambda *shape: create(*where, *shape, self.context), check)

    def _fill(self, layer: Layer, create: Callable[..., Any], check: Callable[[], None]) -> str:
        fields, features = qgis_features(layer, check, self.destination.guard)
        crs = QgsCoordinateReferenceSystem(layer.crs.wkt if layer.crs else LONLAT)
        try:
            sink, result = create(fields, compat.wkb_type(self.option.geometry), crs)
        except QgsProcessingException as error:
            raise self._refusal(error) from None
        try:
            if not (sink.addFeatures(features) and sink.flushBuffer()):
                raise self._refusal(sink.lastError())
        finally:
            del sink  # closes the file
        return result

    def _refusal(self, cause: object) -> InputError:
        to = self.destination  # The URI of a server may hold a password.
        return refusal(to.text if to.file else to.table or to.text, without_secrets(cause))

    def _load_on_completion(self, result: str) -> None:
        given = self.parameters[self.option.key]
        if project := getattr(given, "destinationProject", None):
            name = given.destinationName or self.definition.description()
            hint = QgsProcessingUtils.LayerHint.Vector
            details = QgsProcessingContext.LayerDetails(name, project, self.option.key, hint)
            self.context.addLayerToLoadOnCompletion(result, details)


def reserve(destinations: Sequence[Destination], staging: Staging, reads: Reads) -> None:
    """Refuses, before any work is done, what cannot be written or would replace an input."""
    for each in destinations:
        if each.is_file:
            staging.reserve(each.file)
    tables = [each for each in destinations if each.key]
    for each in tables:
        name = f"{each.file}|layername={each.table}" if each.file else each.table
        # Only a database takes a table without being written anew.
        is_database = each.file.lower().endswith(DATABASES) or not each.file
        if each.key in reads.tables or (not is_database and staging.is_input(each.file)):
            raise refusal(name, tr("it is also an input"))
        if sum(other.key == each.key for other in tables) > 1 or staging.is_output(each.file):
            raise refusal(name, tr("it is also another output"))
        if each.is_in_geopackage:
            check_updatable(each.file)
    on_servers = [writable_table(each.postgis) for each in destinations if each.postgis]
    read = tables_behind(reads.postgis) | tables_behind_ogr(reads.through_ogr) if on_servers else ()
    for table in on_servers:
        if table in read:
            raise refusal(table, tr("it is also an input"))
        if on_servers.count(table) > 1:
            raise refusal(table, tr("it is also another output"))


def write_all(
    sinks: Sequence[Sink], layers: Mapping[str, Layer], staging: Staging, check: Callable[[], None]
) -> dict[str, str]:
    """Writes the layers, commits all of a run's outputs, and returns the layers' results."""
    results = {}
    with TableDrafts() as tables, ServerDrafts() as on_servers:
        for sink in sinks:
            name = sink.option.name
            if sink.is_drafted and sink.destination.postgis:
                results[name] = sink.draft_on_server(layers[name], on_servers, check)
            elif sink.is_drafted:
                results[name] = sink.draft(layers[name], staging, tables, check)
            elif sink.is_in_memory:
                results[name] = sink.write(layers[name], check)
        check()
        # What cannot be undone comes last, and its failure still puts the old files back.
        with staging.committing(), ExitStack() as guards:
            for file in {sink.destination.file for sink in sinks if not sink.is_drafted}:
                if os.path.isfile(file) and file.lower().endswith(DATABASES):
                    guards.enter_context(restored_on_failure(file))
            guards.enter_context(on_servers.committing())
            for sink in sinks:
                if sink.option.name not in results:
                    results[sink.option.name] = sink.write(layers[sink.option.name], lambda: None)
            tables.commit()
    return results


@contextmanager
def _memory_folder() -> Iterator[str]:
    folder = f"/vsimem/radiopath-{uuid.uuid4().hex}"
    gdal.Mkdir(folder, 0o755)
    try:
        yield folder
    finally:
        gdal.RmdirRecursive(folder)


def _copy_out(folder: str, target: Path, check: Callable[[], None]) -> None:
    """Copies the files of a folder in GDAL's memory to one on disk."""
    for name in gdal.ReadDirRecursive(folder):
        if name.endswith("/"):
            (target / name).mkdir()
            continue
        source = gdal.VSIFOpenL(f"{folder}/{name}", "rb")
        try:
            with open(target / name, "wb") as file:
                while chunk := gdal.VSIFReadL(1, _CHUNK_BYTES, source):
                    check()
                    file.write(chunk)
        finally:
            gdal.VSIFCloseL(source)
