"""Features, and the files that hold them."""

from __future__ import annotations

import csv
import json
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, SupportsFloat, TextIO

from ..geodesy import Crs
from ..rasters.areas import in_lonlat

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry


@dataclass(frozen=True)
class Layer:
    """A table of features. Each row has a value or None for each field, and a geometry or None."""

    fields: Mapping[str, type]
    rows: Sequence[Mapping[str, Any]]
    geometries: Sequence[BaseGeometry | None]
    crs: Crs | None = None  # WGS 84 unless given

    def in_lonlat(self) -> Iterator[tuple[Mapping[str, Any], BaseGeometry | None]]:
        """Yields each row with its geometry in WGS 84."""
        for row, geometry in zip(self.rows, self.geometries):
            yield row, in_lonlat(geometry, self.crs) if self.crs and geometry else geometry


def number(value: SupportsFloat, digits: int = 4) -> float | None:
    """Rounds a value for a field, and returns None if it is not finite."""
    return round(float(value), digits) + 0.0 if math.isfinite(value) else None


def as_text(value: object) -> object:
    """Keeps a spreadsheet from running a cell of text as a formula."""
    risky = isinstance(value, str) and re.match(r"\s*[=+\-@]|[\t\r]", value)
    return f"'{value}" if risky else value


def write_csv(layer: Layer, file: TextIO, geometry: bool = True) -> None:
    """Writes a layer as CSV, with any geometries as WKT in a last column."""
    from shapely import wkt

    geometry = geometry and any(shape is not None for shape in layer.geometries)
    writer = csv.writer(file)
    writer.writerow([*map(as_text, layer.fields), *["wkt"] * geometry])
    texts = [n for n, kind in enumerate(layer.fields.values()) if kind is str]
    for row, shape in layer.in_lonlat():
        cells = list(map(row.get, layer.fields))
        for n in texts:
            cells[n] = as_text(cells[n])
        if geometry:
            cells.append("" if shape is None else wkt.dumps(shape, rounding_precision=8))
        writer.writerow(cells)


def write_geojson(layer: Layer, file: TextIO) -> None:
    """Writes a layer as GeoJSON."""
    from shapely.geometry import mapping
    from shapely.geometry.polygon import orient

    file.write('{"type": "FeatureCollection", "features": [')
    for index, (row, shape) in enumerate(layer.in_lonlat()):
        geometry = None
        if shape is not None:
            geometry = mapping(orient(shape) if shape.geom_type == "Polygon" else shape)  # RFC 7946
        feature = {
            "type": "Feature",
            "properties": {field: row.get(field) for field in layer.fields},
            "geometry": geometry,
        }
        file.write((",\n" if index else "\n") + json.dumps(feature, ensure_ascii=False))
    file.write("\n]}\n")
