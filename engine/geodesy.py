"""The WGS 84 ellipsoid, and coordinate systems on it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np
import pyproj
from numpy.typing import ArrayLike

from .arrays import Array, Floats
from .errors import InputError
from .i18n import tr

WGS84 = pyproj.Geod(ellps="WGS84")
LONLAT = "EPSG:4326"
EARTH_RADIUS_M = 6_371_000.0
_SPHERE = pyproj.Geod(a=EARTH_RADIUS_M, f=0)
FOOT_M = 0.3048


def _apply(function: Callable[..., tuple[Floats, ...]], *values: ArrayLike) -> tuple[Array, ...]:
    """Calls pyproj on broadcast arrays. Some releases take an array of one for a scalar."""
    arrays = np.broadcast_arrays(*(np.asarray(value, float) for value in values))
    flat = [array.item() if array.size == 1 else array.ravel() for array in arrays]
    return tuple(np.reshape(result, arrays[0].shape) for result in function(*flat))


def travel(
    lon: ArrayLike, lat: ArrayLike, azimuth_deg: ArrayLike, distance_m: ArrayLike
) -> tuple[Array, ...]:
    """Returns the longitude, latitude and back azimuth in degrees at the end of a geodesic."""
    return _apply(WGS84.fwd, lon, lat, azimuth_deg, distance_m)


def travel_on_sphere(
    lon: ArrayLike, lat: ArrayLike, azimuth_deg: ArrayLike, distance_m: ArrayLike
) -> tuple[Array, ...]:
    """Does as `travel`, on the sphere that the ITU's Recommendations take for the Earth."""
    return _apply(_SPHERE.fwd, lon, lat, azimuth_deg, distance_m)


def between(
    lon1: ArrayLike, lat1: ArrayLike, lon2: ArrayLike, lat2: ArrayLike
) -> tuple[Array, ...]:
    """Returns the azimuth and back azimuth in degrees, and the length in m, of a geodesic."""
    return _apply(WGS84.inv, lon1, lat1, lon2, lat2)


def wrapped(value: Floats, near: Floats, period: float = 360.0) -> Array:
    """Shifts a longitude by whole turns to lie as close as it can to `near`."""
    with np.errstate(invalid="ignore"):
        return value - period * np.rint((value - near) / period)


@dataclass(frozen=True)
class Plane:
    """An azimuthal equidistant projection: it gives metres east and north of a point."""

    lon: float
    lat: float

    def to_lonlat(self, east_m: Array, north_m: Array) -> tuple[Array, ...]:
        """Converts metres east and north to longitudes and latitudes."""
        azimuth_deg = np.degrees(np.arctan2(east_m, north_m))
        return travel(self.lon, self.lat, azimuth_deg, np.hypot(east_m, north_m))[:2]

    def from_lonlat(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        """Converts longitudes and latitudes to metres east and north."""
        azimuth_deg, _, distance_m = between(self.lon, self.lat, lon, lat)
        azimuth = np.radians(azimuth_deg)
        return distance_m * np.sin(azimuth), distance_m * np.cos(azimuth)

    def disc(self, radius_m: float) -> tuple[Array, Array]:
        """Returns longitudes and latitudes that bound a disc on any map, even around a pole."""
        lon, lat, _ = travel(self.lon, self.lat, np.arange(0, 360, 0.25), radius_m)
        pole_lat = math.copysign(90.0, self.lat)
        has_pole = between(self.lon, self.lat, self.lon, pole_lat)[2] < radius_m
        inner_lat = [self.lat, pole_lat if has_pole else self.lat]
        return np.append(lon, [self.lon] * 2), np.append(lat, inner_lat)


class Crs:
    """A coordinate system and its conversions to and from WGS 84. x is east or longitude."""

    def __init__(self, definition: str) -> None:
        try:
            whole = pyproj.CRS.from_user_input(definition)
            bare = (whole.source_crs if whole.is_bound else None) or whole
            self.flat = whole.sub_crs_list[0] if whole.sub_crs_list else whole
            self._forward = pyproj.Transformer.from_crs(LONLAT, self.flat, always_xy=True)
        except pyproj.exceptions.ProjError:
            raise InputError(
                tr(
                    "the CRS {definition!r} is unknown or cannot be placed on the Earth",
                    definition=definition[:60],
                )
            ) from None
        self.wkt = self.flat.to_wkt()
        self.is_geographic = self.flat.is_geographic
        self.is_lonlat = self.flat.equals(LONLAT, ignore_axis_order=True)
        to_si = bare.axis_info[0].unit_conversion_factor
        self.unit_m = to_si * (EARTH_RADIUS_M if self.is_geographic else 1.0)
        self.period = round(2 * math.pi / to_si, 6) if self.is_geographic else None
        upward = [axis for axis in bare.axis_info if axis.direction == "up"]
        self.height_unit_m = upward[0].unit_conversion_factor if upward else None

    def from_lonlat(self, lon: ArrayLike, lat: ArrayLike) -> tuple[Array, ...]:
        """Converts WGS 84 longitudes and latitudes to x and y."""
        if self.is_lonlat:
            return tuple(np.broadcast_arrays(np.asarray(lon, float), lat))
        return _apply(self._forward.transform, lon, lat)

    def to_lonlat(self, x: ArrayLike, y: ArrayLike) -> tuple[Array, ...]:
        """Converts x and y to WGS 84 longitudes and latitudes."""
        return _apply(lambda x, y: self._forward.transform(x, y, direction="INVERSE"), x, y)

    def same_as(self, other: Crs) -> bool:
        """Tells whether two systems are the same, apart from heights and the order of axes."""
        return self is other or self.flat.equals(other.flat, ignore_axis_order=True)
