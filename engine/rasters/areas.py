"""Polygons moved between coordinate systems, and their true areas."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Callable

import numpy as np

from ..arrays import Array
from ..geodesy import WGS84, Crs

if TYPE_CHECKING:
    from shapely.geometry import LinearRing, Polygon
    from shapely.geometry.base import BaseGeometry

_LONGEST_EDGE_M = 500.0  # short enough to be straight in any CRS


def polygons_in(shape: BaseGeometry) -> Iterator[Polygon]:
    """Yields the polygons of any geometry, and leaves out its points and lines."""
    if shape.geom_type == "Polygon" and not shape.is_empty:
        yield shape
    for part in getattr(shape, "geoms", ()):
        yield from polygons_in(part)


def _ring_lonlat(ring: LinearRing, crs: Crs) -> tuple[Array, ...]:
    """Returns a ring's longitudes and latitudes, with vertices added along long edges."""
    x, y = np.asarray(ring.coords)[:, :2].T
    pieces = np.maximum(np.ceil(np.hypot(np.diff(x), np.diff(y)) * crs.unit_m / _LONGEST_EDGE_M), 1)
    corners = np.append(0, np.cumsum(pieces))
    return crs.to_lonlat(*(np.interp(np.arange(corners[-1] + 1), corners, axis) for axis in (x, y)))


def true_area_km2(shape: BaseGeometry, crs: Crs) -> float:
    """Returns the area of a shape on the WGS 84 ellipsoid, in km²."""

    def ring_m2(ring: LinearRing) -> float:
        lon, lat = _ring_lonlat(ring, crs)
        return abs(WGS84.polygon_area_perimeter(lon, lat)[0])

    return (
        sum(ring_m2(p.exterior) - sum(map(ring_m2, p.interiors)) for p in polygons_in(shape)) / 1e6
    )


def _transformed(
    shape: BaseGeometry, place: Callable[[Array, Array], tuple[Array, ...]]
) -> BaseGeometry:
    import shapely.ops

    if hasattr(shapely, "transform"):  # from shapely 2.0 on; the other is deprecated later
        return shapely.transform(shape, lambda points: np.column_stack(place(*points.T)))
    return shapely.ops.transform(place, shape)


def in_lonlat(shape: BaseGeometry, crs: Crs) -> BaseGeometry:
    """Reprojects a shape to WGS 84. A polygon across 180° runs on past it, to stay in one piece."""
    from shapely.geometry import MultiPolygon

    def joined(polygon: Polygon) -> Polygon:
        west, _, east, _ = polygon.bounds
        if east - west <= 180:
            return polygon
        lon = np.asarray(polygon.exterior.coords)[:, 0]
        if np.abs(np.diff(lon)).max() <= 180 or np.ptp(lon % 360) > 180:  # it is truly that wide
            return polygon
        return _transformed(polygon, lambda lon, lat: (np.asarray(lon) % 360, lat))

    placed = _transformed(shape, crs.to_lonlat)
    if placed.geom_type == "MultiPolygon":
        return MultiPolygon([joined(polygon) for polygon in placed.geoms])
    return joined(placed) if placed.geom_type == "Polygon" else placed


def moved(
    shape: BaseGeometry, crs: Crs, place: Callable[[Array, Array], tuple[Array, ...]]
) -> BaseGeometry | None:
    """Reprojects polygons with `place`, which takes longitudes and latitudes.

    Returns None if a vertex cannot be placed.
    """
    from shapely.geometry import MultiPolygon

    parts = [
        [
            np.transpose(place(*_ring_lonlat(ring, crs)))
            for ring in (polygon.exterior, *polygon.interiors)
        ]
        for polygon in polygons_in(shape)
    ]
    if not all(np.isfinite(ring).all() for rings in parts for ring in rings):
        return None
    whole = MultiPolygon([(rings[0], rings[1:]) for rings in parts])
    return whole if whole.is_valid else whole.buffer(0)
