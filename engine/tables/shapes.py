"""The geometries of a table's rows."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..errors import InputError
from ..geodesy import LONLAT, Crs
from ..i18n import tr
from .table import Row, Table

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry


def crs_of(table: Table, fallback: str | None) -> Crs:
    """Returns the CRS that a table states, or else the fallback, or else WGS 84."""
    try:
        return Crs(table.crs or fallback or LONLAT)
    except InputError as error:
        raise InputError(
            tr("For {table}, {error}. Give one such as EPSG:32633.", table=table, error=error)
        ) from None


def vertices_of(row: Row) -> list[tuple[float, float, float]]:
    """Returns x, y and z of a row's point or multipoint. A missing z is 0."""
    geometry = row.geometry or {}
    points = {"Point": [geometry.get("coordinates")], "MultiPoint": geometry.get("coordinates")}
    try:
        return [
            (float(p[0]), float(p[1]), float(p[2] or 0) if len(p) > 2 else 0.0)
            for p in points.get(geometry.get("type", "")) or ()
            if p
        ]
    except (TypeError, ValueError, LookupError):
        return []


def points_of(row: Row) -> list[tuple[float, float]]:
    """Returns the x and y of a row's point or multipoint, and nothing for other geometries."""
    return [(x, y) for x, y, _ in vertices_of(row)]


def polygon_of(table: Table, row: Row) -> BaseGeometry:
    """Returns a row's polygon, repaired if it is not valid."""
    from shapely.errors import ShapelyError
    from shapely.geometry import shape

    if row.problem:
        raise InputError(f"{table}, {row.label} {row.problem}")
    try:
        polygon = shape(row.geometry) if row.geometry else None
    except (ShapelyError, TypeError, ValueError, LookupError, AttributeError):
        polygon = None
    if polygon is None or polygon.is_empty or not polygon.geom_type.endswith("Polygon"):
        raise InputError(
            tr(
                "{table}, {label} is not a polygon. Remove it, or choose a polygon layer.",
                table=table,
                label=row.label,
            )
        )
    return polygon if polygon.is_valid else _repaired(polygon)


def _repaired(polygon: BaseGeometry) -> BaseGeometry:
    """Returns the faces between a polygon's rings that lie inside an odd number of them."""
    from shapely import ops, validation
    from shapely.geometry import LineString

    if hasattr(validation, "make_valid"):  # from shapely 1.8 on
        return validation.make_valid(polygon).buffer(0)
    parts = getattr(polygon, "geoms", [polygon])
    rings = {tuple(ring.coords) for part in parts for ring in (part.exterior, *part.interiors)}
    x0, y0 = np.concatenate([np.array(ring)[:-1, :2] for ring in rings]).T
    x1, y1 = np.concatenate([np.array(ring)[1:, :2] for ring in rings]).T

    def is_inside(face: BaseGeometry) -> bool:
        x, y = face.representative_point().coords[0][:2]
        is_to_the_right = ((x1 - x0) * (y - y0) > (y1 - y0) * (x - x0)) == (y1 > y0)
        return bool(np.count_nonzero(((y0 > y) != (y1 > y)) & is_to_the_right) % 2)

    faces = ops.polygonize(ops.unary_union([LineString(ring) for ring in rings]))
    return ops.unary_union(list(filter(is_inside, faces))).buffer(0)


def read_polygons(table: Table, fallback_crs: str | None) -> tuple[list[BaseGeometry], Crs]:
    """Returns the polygons of all rows, and their CRS."""
    if not table.rows:
        raise InputError(
            tr("{table} has no polygons. Add one, or choose another layer.", table=table)
        )
    polygons = [polygon_of(table, row) for row in table.rows]
    has_crs = bool(table.crs or fallback_crs)
    if not has_crs and any(abs(side) > 540 for each in polygons for side in each.bounds):
        raise InputError(
            tr("{table} states no CRS, and is not in degrees. Set SITES_CRS.", table=table)
        )
    return polygons, crs_of(table, fallback_crs)
