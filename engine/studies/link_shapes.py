"""The geometries of a link: its line, stretches, worst obstacle and Fresnel footprint."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..geodesy import travel, wrapped
from ..outputs.layers import number
from ..propagation.geometry import LOS_NAMES, fresnel_radius_m, los_class

_VERTEX_SPACING_M = 1000.0  # a chord this long strays 2 cm from the geodesic at 45° latitude
_FOOTPRINT = (1 - np.cos(np.linspace(0, np.pi, 65))) / 2  # closer at the ends, which curve most

Feature = tuple[dict[str, Any], Any]

STRETCH_FIELDS = {"los": str, "start_m": float, "end_m": float, "clearance_f1": float}
OBSTACLE_FIELDS = {
    "los": str,
    "from_tx_m": float,
    "ground_m": float,
    "clearance_m": float,
    "clearance_f1": float,
}
FRESNEL_FIELDS = {"los": str, "radius_m": float}


@dataclass(frozen=True)
class Course:
    """A geodesic. Its longitudes run on past 180°, so that lines stay in one piece."""

    lon: float
    lat: float
    azimuth_deg: float
    distance_m: float

    def points(self, fraction: Any, aside_m: Any = None) -> Array:
        lon, lat, back_deg = travel(
            self.lon, self.lat, self.azimuth_deg, self.distance_m * fraction
        )
        if aside_m is not None:
            lon, lat, _ = travel(lon, lat, back_deg + 90, aside_m)
        return np.column_stack([wrapped(lon, self.lon), lat]).round(9)

    def line(self, start: float = 0.0, end: float = 1.0) -> Any:
        from shapely.geometry import LineString

        pieces = max(math.ceil((end - start) * self.distance_m / _VERTEX_SPACING_M), 1)
        return LineString(self.points(start + (end - start) / pieces * np.arange(pieces + 1)))


@dataclass(frozen=True)
class Section:
    """One link's profile. The arrays are for its inner points."""

    course: Course
    wavelength_m: float
    fresnel_fraction: float
    fraction: Array
    ground_m: Array
    clearance_m: Array
    clearance_f1: Array

    def _los(self, clearance_f1: Any) -> str:
        return LOS_NAMES[los_class(clearance_f1, self.fresnel_fraction)]

    def stretches(self) -> Iterator[Feature]:
        """Runs of points of one class. They meet midway between two points."""
        classes = los_class(self.clearance_f1, self.fresnel_fraction)
        cuts = np.flatnonzero(np.diff(classes)) + 1
        edges = [0.0, *(self.fraction[cuts - 1] + self.fraction[cuts]) / 2, 1.0]
        for start, end, run in zip(edges, edges[1:], np.split(self.clearance_f1, cuts)):
            row = {
                "los": self._los(run.min()),
                "start_m": number(start * self.course.distance_m),
                "end_m": number(end * self.course.distance_m),
                "clearance_f1": number(run.min()),
            }
            yield row, self.course.line(start, end)

    def obstacle(self) -> Iterator[Feature]:
        from shapely.geometry import Point

        worst = self.clearance_f1.argmin()
        row = {
            "los": self._los(self.clearance_f1[worst]),
            "from_tx_m": number(self.fraction[worst] * self.course.distance_m),
            "ground_m": number(self.ground_m[worst]),
            "clearance_m": number(self.clearance_m[worst]),
            "clearance_f1": number(self.clearance_f1[worst]),
        }
        yield row, Point(self.course.points(self.fraction[worst])[0])

    def footprint(self) -> Iterator[Feature]:
        """The first Fresnel zone, seen from above."""
        from shapely.geometry import Polygon

        distance_m = self.course.distance_m
        # Both sides need close vertices, or their chords would cross on a long, thin zone.
        t = np.union1d(
            _FOOTPRINT,
            np.arange(0.5, distance_m / _VERTEX_SPACING_M) * _VERTEX_SPACING_M / distance_m,
        )
        radius_m = fresnel_radius_m(self.wavelength_m, distance_m, t)
        ring = self.course.points(np.append(t, t[-2:0:-1]), np.append(radius_m, -radius_m[-2:0:-1]))
        yield (
            {"los": self._los(self.clearance_f1.min()), "radius_m": number(radius_m.max())},
            Polygon(ring),
        )
