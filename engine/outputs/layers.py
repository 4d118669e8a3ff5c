"""Features, and the files that hold them."""

from __future__ import annotations

import csv
import json
import math
import os
import re
import struct
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Callable, TextIO

from ..arrays import Array
from ..errors import InputError
from ..geodesy import Crs
from ..i18n import tr


@dataclass(frozen=True)
class Line:
    """A line in WGS 84 that only needs writing out.

    shapely 1.8 is slow to make and to write them.
    """

    coords: Array
    geom_type = "LineString"

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        return {"type": self.geom_type, "coordinates": self.coords.tolist()}

    @property
    def wkb(self) -> bytes:
        return struct.pack("<BII", 1, 2, len(self.coords)) + self.coords.astype("<f8").tobytes()

    @property
    def wkt(self) -> str:
        return (
            "LINESTRING "
            f"({', '.join(['%.8f %.8f'] * len(self.coords)) % tuple(self.coords.ravel().tolist())})"
        )


@dataclass(frozen=True)
class Layer:
    """A row holds a value for each field, or None. Geometries are shapely's, a Line, or None."""

    fields: Mapping[str, type]
    rows: Sequence[Mapping[str, Any]]
    geometries: Sequence[Any]
    crs: Crs | None = None  # WGS 84 unless given

    def in_lonlat(self) -> Iterator[tuple[Mapping[str, Any], Any]]:
        from shapely.ops import transform

        for row, geometry in zip(self.rows, self.geometries):
            yield (
                row,
                transform(self.crs.to_lonlat, geometry) if self.crs and geometry else geometry,
            )


def number(value: Any, digits: int = 4) -> float | None:
    """A value for a field: rounded, and empty if it is not finite."""
    return round(float(value), digits) + 0.0 if math.isfinite(value) else None


def as_text(value: Any) -> Any:
    """Keeps a spreadsheet from running a cell of text as a formula."""
    risky = isinstance(value, str) and re.match(r"\s*[=+\-@]|[\t\r]", value)
    return f"'{value}" if risky else value


def write_csv(layer: Layer, file: TextIO, geometry: bool = True) -> None:
    geometry = geometry and any(shape is not None for shape in layer.geometries)
    writer = csv.writer(file)
    writer.writerow([*layer.fields, *["wkt"] * geometry])
    texts = [n for n, kind in enumerate(layer.fields.values()) if kind is str]
    for row, shape in layer.in_lonlat():
        cells = list(map(row.get, layer.fields))
        for n in texts:
            cells[n] = as_text(cells[n])
        writer.writerow([*cells, _wkt(shape)] if geometry else cells)


def _wkt(shape: Any) -> str:
    if isinstance(shape, Line):
        return shape.wkt
    from shapely import wkt

    return "" if shape is None else wkt.dumps(shape, rounding_precision=8)


def _write_geojson(layer: Layer, file: TextIO) -> None:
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


_WRITERS = {".csv": write_csv, ".geojson": _write_geojson, ".json": _write_geojson}


def writer_for(path: str) -> Callable[[Layer, str], None]:
    """What writes a layer in the format that a file's extension names."""
    write: Any = _WRITERS.get(os.path.splitext(path)[1].lower())
    if not write:
        raise InputError(
            tr(
                "The output {path} has no known format. End its name in .csv or .geojson.",
                path=path,
            )
        )

    def to_file(layer: Layer, draft: str) -> None:
        with open(draft, "w", encoding="utf-8", newline="") as file:
            write(layer, file)

    return to_file
