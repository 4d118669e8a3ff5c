"""The option DOWNLOAD, and the open data that it adds to the rasters of one terrain."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Callable

import numpy as np

from ..arrays import Array
from ..download.copernicus import Degree
from ..download.open_data import Grids, OpenData
from ..download.region import Box, Region, box_around, check_radius, square_at
from ..feedback import Feedback, first_few
from ..i18n import tr
from ..options.kinds import Choice
from ..rasters.mosaic import Mosaic
from ..sites.site import Site
from ..terrain.radials import OVERSHOOT
from ..terrain.samplers import ExactSampler

DOWNLOAD = Choice(
    "Download",
    "Takes Copernicus terrain (30 m), and if asked ESA WorldCover land cover (10 m), from the "
    "internet. No DEM is then needed; if one is given, the download fills what it lacks.",
    "none",
    choices=(
        ("none", "Nothing"),
        ("terrain", "Terrain"),
        ("terrain-and-cover", "Terrain and land cover"),
    ),
)
GroundAt = Callable[[Array, Array], Array]
_MARGIN_M = 300.0  # a few cells of GLO-90
_SITES_SHARE, _SHARE = 0.05, 0.3  # of a run's progress


@dataclass(frozen=True)
class Reach:
    """Where a study works: longitudes and latitudes, and a radius around each.

    Only a download looks at it, so the places may come from a generator.
    """

    places: Iterable[tuple[float, float]] = ()
    radius_m: float = 0.0

    def boxes(self) -> list[Box]:
        """Returns a box for each place. It holds all that profiles within the radius read."""
        check_radius(self.radius_m)
        places = [place for place in dict.fromkeys(self.places) if _is_on_earth(*place)]
        if not self.radius_m:
            return [(lon, lat, lon, lat) for lon, lat in places]
        return [box_around(*place, OVERSHOOT * self.radius_m + _MARGIN_M) for place in places]


def _is_on_earth(lon: float, lat: float) -> bool:
    return abs(lat) <= 90 and abs(lon) <= 360


class Download:
    """Fetches ahead what a study will read, so that its size and its progress can be shown."""

    def __init__(
        self, data: OpenData, grids: Grids, own_dem: Mosaic | None, feedback: Feedback
    ) -> None:
        self.data, self.grids, self._feedback = data, grids, feedback
        self._own = ExactSampler(own_dem, feedback) if own_dem else None
        self._studied: Array = np.empty(0)  # the squares near the study's paths

    def _lacking(self, region: Region) -> Region:
        """Returns the points at which the user's own DEM has no data."""
        if not self._own or not len(region.lon):
            return region
        lacks = np.isnan(self._own.at(region.lon, region.lat))
        return Region(region.lon[lacks], region.lat[lacks])

    def under(self, sites: Sequence[Site]) -> None:
        """Fetches the ground under sites, and warns of those that lie in the open sea."""
        sites = [site for site in sites if not site.problem]
        lon, lat = np.reshape([(site.lon, site.lat) for site in sites], (-1, 2)).T
        region = self._lacking(Region.of([(lon, lat)], self._feedback.check_cancelled))
        self.data.fetch(region, None, self.grids, _SITES_SHARE)
        at_sea = {each for each in region.by_degree if not self.data.copernicus.product_at(each)}
        if names := [site.name for site in sites if Degree.at(site.lon, site.lat) in at_sea]:
            self._feedback.warn(
                tr(
                    "The open sea lies under {names}. If that is wrong, check the signs and the "
                    "order of longitude and latitude.",
                    names=first_few(names),
                )
            )

    def along(self, ends: Array) -> None:
        """`ends` has a row for each path, with the longitude and latitude of both its ends."""
        region = Region.of_paths(ends, self._feedback.check_cancelled)
        self._fetch(self._lacking(region), region)

    def within(self, boxes: Sequence[Box]) -> None:
        """Fetches whole boxes, as a map reads all of one that the user's DEM does not fill."""
        check = self._feedback.check_cancelled
        ground = region = Region.of_boxes(boxes, check)
        if self._own:
            gappy = [box for box in boxes if len(self._lacking(Region.of_boxes([box], check)).lon)]
            ground = Region.of_boxes(gappy, check)
        self._fetch(ground, region)

    def _fetch(self, ground: Region, whole: Region) -> None:
        self._studied = np.union1d(self._studied, whole.nearby_squares)
        self.data.fetch(ground, whole, self.grids, _SHARE)

    def relief_at(self, ground_at: GroundAt, lon: Array, lat: Array) -> Array:
        """Reads the ground for a picture, and downloads none that is far from the study's paths."""
        ground_m = self._own.at(lon, lat) if self._own else np.full(lon.shape, np.nan)
        if (near := np.isin(square_at(lon, lat), self._studied)).any():
            ground_m[near] = ground_at(lon[near], lat[near])
        return ground_m


def for_pictures(ground_at: GroundAt, download: Download | None) -> GroundAt:
    """Returns the reader of the ground for a picture, whose frame may span distant sites."""
    return partial(download.relief_at, ground_at) if download else ground_at
