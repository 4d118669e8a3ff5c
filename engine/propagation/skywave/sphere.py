"""Great circles on the spherical Earth of ITU-R P.533, and the hops of a ray along them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Floats, take
from ...geodesy import EARTH_RADIUS_M

RADIUS_KM = EARTH_RADIUS_M / 1000
MIN_ELEVATION = np.radians(3)


class Points(NamedTuple):
    """Places on the Earth."""

    lon: Array
    lat: Array

    def local_hour(self, hour_utc: Floats) -> Array:
        """Returns the local mean time, from 0 to 24 h."""
        return (hour_utc + self.lon * 12 / np.pi) % 24

    def geomagnetic_lat_deg(self) -> Array:
        """Returns the latitude, north or south, about a dipole with its pole at 78.5° N 68.2° W."""
        pole_lon, pole_lat = np.radians(-68.2), np.radians(78.5)
        sine = np.sin(self.lat) * np.sin(pole_lat)
        sine += np.cos(self.lat) * np.cos(pole_lat) * np.cos(self.lon - pole_lon)
        return np.degrees(np.arcsin(np.minimum(np.abs(sine), 1)))


@dataclass(frozen=True)
class Routes:
    """Arcs of great circles, each from a transmitter."""

    tx_lon: Array
    tx_lat: Array
    azimuth: Array
    distance_km: Array

    @classmethod
    def between(cls, tx: Points, rx: Points, long_path: bool = False) -> Routes:
        """Returns the shorter arcs, or with `long_path` the longer ones."""
        turn, sine, cosine = rx.lon - tx.lon, np.sin(rx.lat), np.cos(rx.lat)
        east = cosine * np.sin(turn)
        north = np.cos(tx.lat) * sine - np.sin(tx.lat) * cosine * np.cos(turn)
        up = np.sin(tx.lat) * sine + np.cos(tx.lat) * cosine * np.cos(turn)
        azimuth, arc = np.arctan2(east, north), np.arctan2(np.hypot(east, north), up)
        if long_path:
            azimuth, arc = azimuth + np.pi, 2 * np.pi - arc
        return cls(*np.broadcast_arrays(tx.lon, tx.lat, azimuth, RADIUS_KM * arc))

    def at(self, along_km: Floats) -> Points:
        """Returns the points at these distances. The last axis is that of the routes."""
        sine, cosine = np.sin(along_km / RADIUS_KM), np.cos(along_km / RADIUS_KM)
        north, east = sine * np.cos(self.azimuth), sine * np.sin(self.azimuth)
        outward = cosine * np.cos(self.tx_lat) - north * np.sin(self.tx_lat)
        polar = cosine * np.sin(self.tx_lat) + north * np.cos(self.tx_lat)
        return Points(self.tx_lon + np.arctan2(east, outward), np.arcsin(np.clip(polar, -1, 1)))

    def near_ends(self, from_end_km: Floats) -> Points:
        """Returns two rows of points, at a distance from each end. Neither passes the middle."""
        from_end_km = np.minimum(from_end_km, self.distance_km / 2)
        return self.at(np.stack([from_end_km, self.distance_km - from_end_km]))

    @property
    def middle(self) -> Points:
        """The middle of each route."""
        return self.at(self.distance_km / 2)

    @property
    def bearings_deg(self) -> tuple[Array, Array]:
        """The directions of each route from its transmitter and from its receiver."""
        back = self.heading(self.distance_km) + np.pi
        return np.degrees(self.azimuth) % 360, np.degrees(back) % 360

    def heading(self, along_km: Floats) -> Array:
        """Returns the direction of travel at these distances, clockwise from north."""
        arc, cosine = along_km / RADIUS_KM, np.cos(self.tx_lat)
        north = cosine * np.cos(self.azimuth) * np.cos(arc) - np.sin(self.tx_lat) * np.sin(arc)
        return np.arctan2(cosine * np.sin(self.azimuth), north)

    def crossings(self, hops: Array) -> tuple[Array, Points]:
        """Returns the route of every hop, and where its ray goes up and down through 90 km.

        That is where waves are absorbed. The ray is taken to turn at 300 km, whatever its mode.
        """
        route = np.repeat(np.arange(len(hops)), hops)
        hop_km = (self.distance_km / hops)[route]
        start_km = hop_km * (np.arange(len(route)) - (np.cumsum(hops) - hops)[route])
        rise_km = _ground_range_km(elevation(hop_km, 300), 90)
        return route, take(self, route).at(start_km + np.stack([rise_km, hop_km - rise_km]))


def elevation(hop_km: Floats, height_km: Floats) -> Array:
    """Returns the elevation of a ray that a mirror at this height returns, by eq. (13)."""
    half = hop_km / (2 * RADIUS_KM)
    return np.arctan2(np.cos(half) - RADIUS_KM / (RADIUS_KM + height_km), np.sin(half))


def incidence(ray_elevation: Floats, height_km: Floats) -> Array:
    """Returns a ray's angle from the vertical at a height, by eq. (12)."""
    return np.arcsin(RADIUS_KM * np.cos(ray_elevation) / (RADIUS_KM + height_km))


def slant_km(hop_km: Floats, height_km: Floats) -> Array:
    """Returns the length of the ray over one hop: eq. (19), in a form that holds straight up."""
    top_km, half = RADIUS_KM + height_km, hop_km / (2 * RADIUS_KM)
    return 2 * np.hypot(top_km * np.sin(half), top_km * np.cos(half) - RADIUS_KM)


def longest_hop_km(height_km: Floats) -> Array:
    """Returns the length of a hop at the least elevation."""
    return 2 * _ground_range_km(MIN_ELEVATION, height_km)


def fewest_hops(distance_km: Array, longest_km: Floats) -> Array:
    """Returns the least number of equal hops that are no longer than a limit."""
    return np.maximum(np.ceil(distance_km / longest_km), 1).astype(int)


def _ground_range_km(ray_elevation: Floats, height_km: Floats) -> Array:
    return RADIUS_KM * (np.pi / 2 - ray_elevation - incidence(ray_elevation, height_km))
