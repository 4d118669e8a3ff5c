"""Polygons moved between coordinate systems, and their true areas."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable

import numpy as np

from ..arrays import Array
from ..geodesy import WGS84, Crs

_LONGEST_EDGE_M = 500.0  # short enough to be straight in any CRS


def polygons_in(shape: Any) -> Iterator[Any]:
    if shape.geom_type == "Polygon" and not shape.is_empty:
        yield shape
    for part in getattr(shape, "geoms", ()):
        yield from polygons_in(part)


def _ring_lonlat(ring: Any, crs: Crs) -> tuple[Array, ...]:
    x, y = np.asarray(ring.coords)[:, :2].T
    pieces = np.maximum(np.ceil(np.hypot(np.diff(x), np.diff(y)) * crs.unit_m / _LONGEST_EDGE_M), 1)
    corners = np.append(0, np.cumsum(pieces))
    return crs.to_lonlat(*(np.interp(np.arange(corners[-1] + 1), corners, axis) for axis in (x, y)))


def true_area_km2(shape: Any, crs: Crs) -> float:
    """On the WGS 84 ellipsoid."""

    def ring_m2(ring: Any) -> float:
        lon, lat = _ring_lonlat(ring, crs)
        return abs(WGS84.polygon_area_perimeter(lon, lat)[0])

    return (
        sum(ring_m2(p.exterior) - sum(map(ring_m2, p.interiors)) for p in polygons_in(shape)) / 1e6
    )


def moved(shape: Any, crs: Crs, place: Callable[[Array, Array], Any]) -> Any:
    """`place` gives new coordinates for longitudes and latitudes. None if it cannot."""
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
