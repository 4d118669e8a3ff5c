"""The preliminary calculations of §3."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....arrays import Array, Floats
from ....geodesy import EARTH_RADIUS_M
from ....terrain.batch import ProfileBatch
from ....terrain.paths import Paths
from ...conditions import Conditions
from ...fast_math import log10
from ...geometry import Geometry, Obstruction, scan_obstruction
from ...itu_data.grids import Places
from ...itu_data.p2001_maps import P2001Maps
from ...mechanisms.delta_bullington import scan_smooth_surface
from ...mechanisms.path_analysis import PathAnalysis, PathScan, analyse_horizons

MAX_RADIUS_M = 1e9  # eq. (13b)


@dataclass(frozen=True)
class Scan:
    """What P.2001 takes from the bare ground of each path, and the Earth that it was scanned on."""

    terrain: PathScan  # for the median refraction
    radius_m: Array
    refracted: Obstruction  # for the refraction of the time percentage
    refracted_radius_m: Array
    middle_ground_m: Array
    middle_deg: tuple[Array, ...]


@dataclass(frozen=True)
class Path(PathAnalysis):
    """The parameters of Table 4. Each pair holds the transmitter's value, then the receiver's."""

    paths: Paths
    maps: P2001Maps
    p: float  # the percentage of the year in which the loss is not exceeded
    is_los: Array
    middle: Places
    middle_ground_m: Array

    @property
    def q(self) -> float:
        """The percentage of the year in which the loss is exceeded."""
        return 100 - self.p  # eq. (3)

    @property
    def f_ghz(self) -> Floats:
        """The frequency."""
        return self.paths.freq_mhz / 1000

    def place(self, from_tx_km: Array) -> Places:
        """Finds a point of each path, by Attachment H."""
        return Places(*self.paths.on_sphere_deg(1000 * from_tx_km))


def free_space_db(f_ghz: Floats, length_km: Array) -> Array:
    """Gives the free-space loss of eq. (41)."""
    return 92.4 + 20 * log10(f_ghz * length_km)


def _limited_percent(conditions: Conditions) -> float:
    return conditions.time_percent + 0.00001 * (50 - conditions.time_percent) / 50  # eq. (2)


def _middle_ground_m(profiles: ProfileBatch) -> Array:
    """Gives the altitude of the ground halfway along each path, by eq. (5)."""
    position, uneven = profiles.intervals / 2, profiles.uneven_fraction
    if uneven is not None:
        position[:] = np.interp(0.5, uneven, np.arange(len(uneven)))
    before = position.astype(np.intp)
    before_m, after_m = profiles.ground_at_m(before), profiles.ground_at_m(before + 1)
    return before_m + (after_m - before_m) * (position - before)


def scan(profiles: ProfileBatch, geometry: Geometry, conditions: Conditions) -> Scan:
    """Scans the ground on the median Earth, and again on that of the time percentage."""
    paths, maps, p = profiles.paths, conditions.p2001_maps, _limited_percent(conditions)
    middle_deg = paths.on_sphere_deg(paths.distance_m / 2)
    middle = Places(*middle_deg)
    gradient = -maps.at("DN_Median", middle)  # eq. (9)
    radius_m = refracted_m = 157 * EARTH_RADIUS_M / (157 + gradient)  # eq. (11)
    refracted = median = scan_obstruction(profiles, radius_m, bare=True)
    if p != 50:
        if p < 50:
            gradient += maps.at("DN_SupSlope", middle) * np.log10(0.02 * p)  # eq. (10a)
        else:
            gradient -= maps.at("DN_SubSlope", middle) * np.log10(0.02 * (100 - p))  # eq. (10b)
        # The profile's own Earth may be hollow, but the smooth one is at most flat.
        with np.errstate(divide="ignore"):
            refracted_m = 157 * EARTH_RADIUS_M / (157 + gradient)  # eq. (12)
        refracted = scan_obstruction(profiles, refracted_m, bare=True)
        refracted_m = np.where(refracted_m > 0, np.minimum(refracted_m, MAX_RADIUS_M), MAX_RADIUS_M)
    surface = scan_smooth_surface(profiles, median)
    terrain = PathScan(None, median, None, surface, profiles.zones, paths.each(0))
    return Scan(terrain, radius_m, refracted, refracted_m, _middle_ground_m(profiles), middle_deg)


def describe(paths: Paths, found: Scan, conditions: Conditions) -> Path:
    """Derives the parameters of Table 4 from a scan."""
    bare = found.terrain.bare
    tx_slope, rx_slope = bare.horizon_slopes(paths, found.radius_m)
    horizon_mrad = 1000 * tx_slope, 1000 * rx_slope  # eq. (16) to (25) take no arctangent
    analysis = analyse_horizons(paths, found.terrain, conditions, found.radius_m, horizon_mrad)
    return Path(
        **vars(analysis),
        paths=paths,
        maps=conditions.p2001_maps,
        p=_limited_percent(conditions),
        is_los=bare.tx_rise_m < 0,
        middle=Places(*found.middle_deg),
        middle_ground_m=found.middle_ground_m,
    )
