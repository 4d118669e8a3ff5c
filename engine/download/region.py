"""The ground that a study reads, as points that lie closer together than the tiles' blocks."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from ..arrays import Array, runs
from ..errors import InputError
from ..geodesy import EARTH_RADIUS_M, Plane, between, travel, wrapped
from ..i18n import tr
from .copernicus import Degree
from .web import Check

MAX_AREA_KM2 = 500_000
_KM_PER_DEG = math.radians(EARTH_RADIUS_M) / 1000
_POINTS_PER_DEG = 80
_SQUARES_PER_DEG = 4  # The area is counted in these, which are about the blocks of GLO-30.
_PATH_STEP_M = 2000.0
_BATCH_POINTS = 200_000

Box = tuple[float, float, float, float]  # west, south, east, north; east may lie past 180°


def check_area(area_km2: float) -> None:
    """Refuses an area that is too large to download."""
    if area_km2 > MAX_AREA_KM2:
        raise InputError(
            tr(
                "That needs the terrain of {area_km2:,.0f} km² or more; the limit for a download "
                "is {most:,} km². Lower RADIUS_KM, make the area smaller, or run distant sites "
                "apart.",
                area_km2=area_km2,
                most=MAX_AREA_KM2,
            )
        )


def check_radius(radius_m: float) -> None:
    """Refuses a radius whose square is too large to download."""
    check_area((2 * radius_m / 1000) ** 2)


def box_around(lon: float, lat: float, radius_m: float) -> Box:
    """Returns the box that holds a disc."""
    check_radius(radius_m)
    lons, lats = Plane(lon, lat).disc(radius_m)
    lons = wrapped(lons, lon)
    return float(lons.min()), float(lats.min()), float(lons.max()), float(lats.max())


@dataclass(frozen=True)
class Region:
    """Points from −180° to 180°. What they miss is downloaded when it is read."""

    lon: Array
    lat: Array

    @classmethod
    def of(cls, batches: Iterable[tuple[Array, ...]], check: Check) -> Region:
        """Thins longitudes and latitudes out, and refuses as soon as they cover too much."""
        points: Array = np.empty((2, 0))
        waiting = []
        for batch in batches:
            check()
            waiting.append(np.reshape(batch[:2], (2, -1)))
            if len(waiting) > 100 or sum(each.size for each in waiting) > _BATCH_POINTS:
                points, waiting = _thinned(np.hstack([points, *waiting])), []
        return cls(*_thinned(np.hstack([points, *waiting])))

    @classmethod
    def of_boxes(cls, boxes: Iterable[Box], check: Check) -> Region:
        return cls.of(map(_lattice, boxes), check)

    @classmethod
    def of_paths(cls, ends: Array, check: Check) -> Region:
        """`ends` has a row for each geodesic, with the longitude and latitude of both its ends."""
        return cls.of(_along(ends), check)

    @property
    def nearby_squares(self) -> Array:
        """The numbers of the squares that hold the points, and of those around them."""
        shifts = product(np.array([-1, 0, 1]) / _SQUARES_PER_DEG, repeat=2)
        return np.unique([square_at(self.lon + east, self.lat + north) for east, north in shifts])

    @cached_property
    def by_degree(self) -> dict[Degree, tuple[Array, Array]]:
        """The points in each degree. One on a whole latitude lies in the tile to its south."""
        west, south = np.floor(self.lon), np.maximum(np.ceil(self.lat) - 1, -90)
        order = np.lexsort((west, south))
        parts = [order[run] for run in runs((south * 360 + west)[order])] if len(order) else []
        return {
            Degree(int(west[part[0]]), int(south[part[0]])): (self.lon[part], self.lat[part])
            for part in parts
        }


def square_at(lon: Array, lat: Array, per_deg: int = _SQUARES_PER_DEG) -> Array:
    """Numbers the squares of the Earth, of which there are so many to a degree each way."""
    return np.floor(lat * per_deg) * 360 * per_deg + np.floor(lon % 360 * per_deg)


def _thinned(points: Array) -> Array:
    lon, lat = points[:, np.isfinite(points).all(axis=0) & (np.abs(points[1]) <= 90)]
    lon = (lon + 180) % 360 - 180

    def one_in_each(per_deg: int) -> Array:
        return np.unique(square_at(lon, lat, per_deg), return_index=True)[1]

    narrowing = np.cos(np.radians(lat[one_in_each(_SQUARES_PER_DEG)]))
    check_area(float(narrowing.sum()) * (_KM_PER_DEG / _SQUARES_PER_DEG) ** 2)
    return np.array([lon, lat])[:, one_in_each(2 * _POINTS_PER_DEG)]


def _lattice(box: Box) -> tuple[Array, ...]:
    west, south, east, north = box
    height = math.sin(math.radians(north)) - math.sin(math.radians(south))
    check_area(math.degrees(height) * (east - west) * _KM_PER_DEG**2)
    axes = (
        np.linspace(low, high, math.ceil((high - low) * _POINTS_PER_DEG) + 1)
        for low, high in ((west, east), (south, north))
    )
    return tuple(np.meshgrid(*axes))


def _along(ends: Array) -> Iterator[tuple[Array, ...]]:
    azimuth_deg, _, distance_m = between(*ends.T)
    order = np.argsort(-distance_m)
    while len(order):
        count = math.ceil(distance_m[order[0]] / _PATH_STEP_M) + 1
        some, order = np.split(order, [_BATCH_POINTS // count])
        along_m = distance_m[some, None] * np.linspace(0, 1, count)
        yield travel(ends[some, :1], ends[some, 1:2], azimuth_deg[some, None], along_m)
