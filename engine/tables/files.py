"""Loads a table from a file of any format that we read, or from a Python list."""

from __future__ import annotations

import json
import os
import re
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..geodesy import LONLAT
from ..i18n import tr
from .delimited import parse_delimited
from .gpx import read_gpx
from .kml import altitude_mode_column, read_kml
from .layers import chosen_layer
from .radio_mobile import parse_units
from .shapes import points_of
from .sheets import IsKnown, below_titles
from .splat import read_splat_sites
from .table import LazyRows, Row, Table, table_of
from .text import notes_on_encoding, read_text, unreadable
from .workbooks import WORKBOOKS, read_workbook

GIS_FORMATS = (".gpkg", ".shp", ".fgb", ".gml", ".tab")  # These need GDAL.
_MAPS = {".kml": read_kml, ".kmz": read_kml, ".gpx": read_gpx}
SHEET_FORMATS = (".csv", ".tsv", ".txt", *WORKBOOKS)
OWN_FORMATS = (*SHEET_FORMATS, *_MAPS, ".qth", ".lrp")


def load_table(
    source: object,
    key: str,
    is_known: IsKnown = lambda _: False,
    code_page: str | None = None,
    geometry: str = "Polygon",
) -> Table:
    """Loads a table from a path or from dictionaries.

    `key` names the option that gave the source. `is_known` tells a header from a title.
    `geometry` is Point, LineString or Polygon: what to take from a file that mixes them.
    """
    if isinstance(source, Table):
        table = below_titles(source, is_known)
    elif isinstance(source, (str, os.PathLike)):
        table = _from_file(str(source), is_known, code_page, geometry)
    else:
        records = (
            list(source)
            if isinstance(source, Iterable) and not isinstance(source, Mapping)
            else [source]
        )
        if not all(isinstance(record, Mapping) for record in records):
            raise InputError(
                tr("{key} takes the path of a file, or a list of dictionaries.", key=key)
            )
        rows = LazyRows(records, lambda n, record: Row(tr("row {n}", n=n), record))
        table = Table(key, list(dict.fromkeys(chain.from_iterable(records))), rows)
    return _with_wkt(table)


def _from_file(source: str, is_known: IsKnown, code_page: str | None, geometry: str) -> Table:
    name, _, layer = source.partition("|layername=")
    path = Path(name)
    suffix = path.suffix.lower()
    if path.is_dir() or suffix in (".qth", ".lrp"):
        return read_splat_sites(path)
    if suffix in GIS_FORMATS:
        table = _from_gis_file(path, layer)
    elif suffix in WORKBOOKS:
        table = read_workbook(path, layer, is_known)
    elif suffix in _MAPS:
        table = _MAPS[suffix](path, layer, geometry, code_page)
    else:
        text, is_assumed = read_text(path, code_page)
        if suffix in (".geojson", ".json") or text.lstrip().startswith("{"):
            table = _from_geojson(name, text)
        else:
            table = parse_units(name, text) or parse_delimited(name, text, is_known)
        table = replace(table, notes=[*notes_on_encoding(name, is_assumed), *table.notes])
    return replace(table, folder=path.parent)


@contextmanager
def reading_geojson(name: str) -> Iterator[None]:
    """Words for the user a failure to find the members of a GeoJSON document."""
    try:
        yield
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        raise InputError(
            tr(
                "{name} is not GeoJSON with features ({error}). Export it again.",
                name=name,
                error=error,
            )
        ) from None


def _from_geojson(name: str, text: str) -> Table:
    with reading_geojson(name):
        document = json.loads(text)
        features = document["features"] if document["type"] == "FeatureCollection" else [document]
        rows = [
            Row(
                tr("feature {n}", n=n),
                dict(feature.get("properties") or {}),
                dict(feature["geometry"] or {}),
            )
            for n, feature in enumerate(features, 1)
        ]
        crs = document["crs"]["properties"]["name"] if document.get("crs") else ""
    # GeoJSON is in degrees, but some programs write other coordinates without saying so.
    in_degrees = all(abs(x) <= 360 for row in rows for x, _ in points_of(row))
    return table_of(name, rows, crs or (LONLAT if in_degrees else ""))


def _from_gis_file(path: Path, layer: str) -> Table:
    if "qgis" in sys.modules and os.environ.get("RADIOPATH_RASTERS") != "rasterio":
        # pyogrio's own GDAL could crash QGIS.
        raise InputError(
            tr("Inside QGIS, give {path} to the Processing algorithm as a layer.", path=path)
        )
    try:
        import pyogrio
        from pyogrio.errors import DataLayerError, DataSourceError
    except ImportError:
        raise InputError(
            tr(
                "{path} can be read only with pyogrio. Run pip install pyogrio, or export CSV or "
                "GeoJSON.",
                path=path,
            )
        ) from None
    from shapely import wkb
    from shapely.geometry import mapping

    try:
        names = [str(name) for name, _ in pyogrio.list_layers(path)]
        if len(names) > 1 and not layer:
            filled = [name for name in names if pyogrio.read_info(path, name)["features"]]
            # QGIS keeps the styles of a GeoPackage's layers in a table beside them.
            layer = chosen_layer(path, names, "", [n for n in filled if n != "layer_styles"])
        is_flat = not altitude_mode_column(pyogrio.read_info(path, layer or None)["fields"])
        about, _, shapes, columns = pyogrio.raw.read(path, layer=layer or None, force_2d=is_flat)
    except (DataSourceError, DataLayerError) as error:
        raise unreadable(path, error) from None
    fields, values = list(about["fields"]), [column.tolist() for column in columns]

    def row(number: int, index: int) -> Row:
        place: Mapping[str, Any] | None = None
        if shapes is not None:
            place = mapping(wkb.loads(shapes[index])) if shapes[index] else {}
        cells = {name: column[index] for name, column in zip(fields, values)}
        return Row(tr("feature {n}", n=number), cells, place)

    count = max(map(len, values), default=0) if shapes is None else len(shapes)
    return Table(str(path), fields, LazyRows(range(count), row), about["crs"] or "")


def _with_wkt(table: Table) -> Table:
    """Takes the geometries of a plain table from a column of well-known text, if it has one."""
    column = next(
        (c for c in table.columns if re.fullmatch(r"wkt|(wkt_)?geom(etry)?", str(c).lower())), None
    )
    if column is None or any(row.geometry is not None for row in table.rows[:1]):
        return table
    # A column that is empty, or in a database's binary form, must not hide lon and lat.
    if not any(re.match(r"\s*[A-Za-z][A-Za-z ]*\(", str(r.cells.get(column))) for r in table.rows):
        return table
    from shapely import wkt
    from shapely.errors import ShapelyError
    from shapely.geometry import mapping

    def geometry(cell: object) -> Mapping[str, Any]:
        try:
            return mapping(wkt.loads(str(cell))) if cell else {}
        except (ShapelyError, ValueError):
            return {}

    rows = LazyRows(
        table.rows, lambda _, row: replace(row, geometry=geometry(row.cells.get(column)))
    )
    return replace(table, rows=rows, columns=[each for each in table.columns if each != column])
