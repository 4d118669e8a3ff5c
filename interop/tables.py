"""Takes tables and places from pandas, GeoPandas, shapely and all else with __geo_interface__."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..engine.errors import InputError
from ..engine.geodesy import LONLAT
from ..engine.i18n import tr
from ..engine.tables.files import reading_geojson
from ..engine.tables.shapes import crs_of, points_of
from ..engine.tables.table import LazyRows, Row, Table, table_of
from .optional import is_a


def as_table(value: Any, key: str) -> object:
    """Returns a copy of a table in a form that the studies read. `key` names its option."""
    if isinstance(value, (str, os.PathLike, Table)):
        return value
    if is_a(value, "geopandas", "GeoSeries"):
        value = value.to_frame("geometry").set_geometry("geometry")
    elif is_a(value, "pandas", "Series") and not all(map(_is_geographic, value)):
        value = value.to_frame().T  # It is one row of a frame.
    if is_a(value, "pandas", "DataFrame"):
        return _from_frame(value, key)
    is_one = _is_geographic(value) or isinstance(value, Mapping) or not isinstance(value, Iterable)
    items = [value] if is_one else list(value)
    if items and all(map(_is_geographic, items)):
        return _from_features(items, _crs_text(getattr(value, "crs", None)), key)
    if not all(isinstance(item, Mapping) for item in items):
        raise InputError(
            tr(
                "{key} takes the path of a file, a list of dictionaries, a DataFrame, or "
                "geometries with __geo_interface__.",
                key=key,
            )
        )
    return [dict(item) for item in items]


def as_place(value: Any, key: str) -> object:
    """Returns the longitude and latitude of a point geometry, and any other value as it is."""
    table = as_table(value, key) if _is_geographic(value) else None
    if not isinstance(table, Table):
        return value
    points = [point for row in table.rows for point in points_of(row)]
    if len(points) != 1:
        raise InputError(tr("{key} has {count:,} points. Give one.", key=key, count=len(points)))
    return tuple(map(float, crs_of(table, None).to_lonlat(*points[0])))


def as_matrix(value: Any, key: str, columns: Sequence[str]) -> object:
    """Returns the rows of a DataFrame in the order of `columns`, and any other value as it is."""
    if not is_a(value, "pandas", "DataFrame"):
        return value
    table = _from_frame(value, key)
    found = {column.strip().lower(): column for column in table.columns}
    if columns[0] not in found:
        raise InputError(tr("{key} needs rows of {items}.", key=key, items=", ".join(columns)))
    return [[row.cells.get(found.get(name, "")) for name in columns] for row in table.rows]


def _is_geographic(value: object) -> bool:
    if isinstance(value, Mapping) and isinstance(value.get("type"), str):
        # A site may have a column called type, too.
        member = {"FeatureCollection": "features", "GeometryCollection": "geometries"}
        return {**member, "Feature": "geometry"}.get(value["type"], "coordinates") in value
    # The class is asked first, because a frame would convert all its rows to answer.
    return hasattr(type(value), "__geo_interface__") or hasattr(value, "__geo_interface__")


def _geojson(value: Any) -> Mapping[str, Any]:
    return {} if value is None else getattr(value, "__geo_interface__", value) or {}


def _crs_text(crs: Any) -> str:
    if not crs:
        return ""
    if isinstance(crs, Mapping) and "properties" in crs:  # as in GeoJSON of 2008
        return str(crs["properties"]["name"])
    return LONLAT if crs == LONLAT else crs.to_wkt() if hasattr(crs, "to_wkt") else str(crs)


def _from_frame(frame: Any, key: str) -> Table:
    labels, shapes, crs = frame.index.tolist(), None, ""
    shape_column = None
    if is_a(frame, "geopandas", "GeoDataFrame") and hasattr(frame, "geometry"):
        shape_column, crs = frame.geometry.name, _crs_text(frame.crs)
    elif "geometry" in frame.columns and any(map(_is_geographic, frame["geometry"])):
        shape_column = "geometry"
    if shape_column is not None:
        shapes = list(frame[shape_column])
    series = [(name, column) for name, column in frame.items() if name != shape_column]
    series += [
        (name, frame.index.get_level_values(level))
        for level, name in enumerate(frame.index.names)
        if name is not None and name not in frame.columns
    ]
    names = [str(name) for name, _ in series]
    if twice := [name for name, count in Counter(names).items() if count > 1]:
        raise InputError(
            tr("{key} has the column {name!r} twice. Rename or drop one.", key=key, name=twice[0])
        )
    columns = [
        [None if is_missing else cell for cell, is_missing in zip(each.tolist(), each.isna())]
        for _, each in series
    ]

    def row(_: int, index: int) -> Row:
        geometry = None
        if shapes is not None:
            shape = shapes[index]
            is_there = _is_geographic(shape) and not getattr(shape, "is_empty", False)
            geometry = _geojson(shape) if is_there else {}
        cells = {name: column[index] for name, column in zip(names, columns)}
        return Row(tr("index {label}", label=labels[index]), cells, geometry)

    return Table(key, names, LazyRows(range(len(labels)), row), crs)


def _features(item: Mapping[str, Any]) -> Iterator[Row]:
    if item.get("type") in ("FeatureCollection", "GeometryCollection"):
        for member in item.get("features") or item.get("geometries") or ():
            yield from _features(_geojson(member))
    elif item.get("type") == "Feature":
        yield Row("", dict(item.get("properties") or {}), dict(_geojson(item["geometry"])))
    else:
        yield Row("", {}, dict(item))


def _from_features(items: Sequence[Any], crs: str, key: str) -> Table:
    with reading_geojson(key):
        documents = list(map(_geojson, items))
        systems = {
            _crs_text(getattr(item, "crs", None) or document.get("crs")) or crs
            for item, document in zip(items, documents)
        }
        rows = [row for document in documents for row in _features(document)]
    if len(systems) > 1:
        raise InputError(tr("The parts of {key} differ in their CRS. Give them one.", key=key))
    rows = [replace(row, label=tr("feature {n}", n=n)) for n, row in enumerate(rows, 1)]
    return table_of(key, rows, systems.pop())
