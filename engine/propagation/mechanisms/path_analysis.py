"""The path profile analysis of ITU-R P.1812-8, Attachment 1. Equation numbers are from there."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array, Floats
from ...geodesy import EARTH_RADIUS_M
from ...terrain.batch import ProfileBatch
from ...terrain.paths import Paths
from ...terrain.zones import Zones
from ..conditions import Conditions
from ..fast_math import LN10
from ..geometry import Geometry, Obstruction, scan_obstruction
from .delta_bullington import SmoothSurface, duct_floor_m, scan_smooth_surface
from .refraction import median_radius_m
from .terminals import rx_clutter_height_m

BETA_RADIUS_M = 3 * EARTH_RADIUS_M  # eq. (7b)


@dataclass(frozen=True)
class PathScan:
    """What P.1812 and P.452 take from the profile of each path."""

    median: Obstruction | None  # unless it is that of the `Geometry`
    bare: Obstruction  # of the ground without its clutter
    refracted: Obstruction | None  # on the Earth of β0 % of the time; not needed for the median
    surface: SmoothSurface
    zones: Zones
    rx_clutter_m: Array


def scan_path(
    profiles: ProfileBatch, geometry: Geometry | None, conditions: Conditions
) -> PathScan:
    """Scans the profiles. A `geometry` saves one pass, but must be that of these very profiles."""
    radius_m, median, refracted = median_radius_m(profiles.paths, conditions), None, None
    if geometry is None or conditions.itu_maps:
        bare = median = scan_obstruction(profiles, radius_m)
    else:
        bare = geometry.obstruction
    rx_clutter_m = profiles.rx_clutter_m
    if rx_clutter_m is None:
        rx_clutter_m = profiles.paths.each(rx_clutter_height_m(conditions))
    else:
        bare = scan_obstruction(profiles, radius_m, bare=True)
    if conditions.time_percent < 50:
        refracted = scan_obstruction(profiles, BETA_RADIUS_M)
    surface = scan_smooth_surface(profiles, bare)
    return PathScan(median, bare, refracted, surface, profiles.zones, rx_clutter_m)


@dataclass(frozen=True)
class PathAnalysis:
    """The parameters of Table 5. Each pair holds the transmitter's value, then the receiver's."""

    distance_km: Array
    radius_km: Floats
    horizon_km: tuple[Array, Array]
    horizon_mrad: tuple[Array, Array]
    angular_mrad: Array
    altitude_m: tuple[Array, Array]
    duct_height_m: tuple[Array, Array]
    coast_km: tuple[Array, Array]
    roughness_m: Array
    sea_share: Array
    tau: Array
    beta0_percent: Array


def analyse(paths: Paths, scan: PathScan, conditions: Conditions) -> PathAnalysis:
    """Derives the parameters of Table 5 from a scan."""
    radius_m = median_radius_m(paths, conditions)
    tx_mrad, rx_mrad = (
        1000 * np.arctan(slope) for slope in scan.bare.horizon_slopes(paths, radius_m)
    )
    return analyse_horizons(paths, scan, conditions, radius_m, (tx_mrad, rx_mrad))


def analyse_horizons(
    paths: Paths,
    scan: PathScan,
    conditions: Conditions,
    radius_m: Floats,
    horizon_mrad: tuple[Array, Array],
) -> PathAnalysis:
    """Does as `analyse`, for a given Earth and given elevations of the horizons."""
    distance_km, radius_km = paths.distance_m / 1000, radius_m / 1000
    tx_at, rx_at = scan.bare.horizons_at()
    tx_mrad, rx_mrad = horizon_mrad
    tx_floor_m, rx_floor_m = duct_floor_m(paths, scan.surface.tx_fit_m, scan.surface.rx_fit_m)
    ln_inland = np.log(np.maximum(scan.zones.longest_inland * distance_km, 1e-9))
    tau = 1 - np.exp(-4.12e-4 * np.exp(2.41 * ln_inland))  # eq. (3)
    tx_coast_km, rx_coast_km = (
        share * distance_km if given_km is None else paths.each(given_km)
        for share, given_km in (
            (scan.zones.tx_to_sea, conditions.tx_coast_km),
            (scan.zones.rx_to_sea, conditions.rx_coast_km),
        )
    )
    return PathAnalysis(
        distance_km,
        radius_km,
        (tx_at * distance_km, (1 - rx_at) * distance_km),
        horizon_mrad,
        1000 * distance_km / radius_km + tx_mrad + rx_mrad,  # eq. (82)
        paths.altitudes_m,
        (paths.tx_altitude_m - tx_floor_m, paths.rx_altitude_m - rx_floor_m),  # eq. (92)
        (tx_coast_km, rx_coast_km),
        scan.surface.roughness_m,
        scan.surface.sea_share,
        tau,
        _beta0_percent(scan.zones.longest_land * distance_km, tau, np.abs(paths.mid_lat_deg)),
    )


def _beta0_percent(land_km: Array, tau: Array, lat_deg: Array) -> Array:
    """Gives β0 of §3.6, the time for which the lowest 100 m of air bend rays strongly."""
    terms = np.exp(-LN10 * land_km / (16 - 6.6 * tau)) + np.exp(-5 * LN10 * (0.496 + 0.354 * tau))
    ln_mu1 = np.minimum(0.2 * np.log(terms), 0)  # eq. (2)
    temperate = LN10 * (1.67 - 0.015 * lat_deg) + ln_mu1 * (1 - 0.935 + 0.0176 * lat_deg)
    return np.exp(np.where(lat_deg <= 70, temperate, np.log(4.17) + 1.3 * ln_mu1))  # eq. (4), (5)
