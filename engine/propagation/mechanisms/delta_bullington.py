"""Diffraction over any terrain, by ITU-R P.526-16 §4.5. Equation numbers are from there."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array, Floats
from ...terrain.batch import ProfileBatch
from ...terrain.paths import Paths
from ..fast_math import log10
from ..geometry import Geometry, Obstruction, bulge_m
from .spherical_earth import min_clearance_at, spherical_earth_db

_MIN_HEIGHT_M = 1e-3  # an antenna on the very ground would divide by zero


@dataclass(frozen=True)
class SmoothSurface:
    """The least-squares line through the ground, and the obstruction on a flat Earth."""

    tx_fit_m: Array  # eq. (60a)
    rx_fit_m: Array  # eq. (60b)
    obstacle_m: Array  # eq. (61a), where it is positive
    tx_rise_m: Array  # eq. (61b) times the path length
    rx_rise_m: Array  # eq. (61c) likewise
    roughness_m: Array  # ITU-R P.1812-8 eq. (93)
    sea_share: Array

    def altitudes_m(self, paths: Paths) -> tuple[Array, Array]:
        """Gives the altitude of the smooth surface under each antenna, by eq. (62) and (63)."""
        blocked = self.obstacle_m > 0
        drop = np.where(blocked, self.obstacle_m, 0) / np.where(
            blocked, self.tx_rise_m + self.rx_rise_m, 1
        )
        return (
            np.minimum(self.tx_fit_m - drop * self.tx_rise_m, paths.tx_ground_m),
            np.minimum(self.rx_fit_m - drop * self.rx_rise_m, paths.rx_ground_m),
        )

    def heights_m(self, paths: Paths) -> tuple[Array, Array]:
        """Gives the antennas' heights above the smooth surface, by eq. (64)."""
        tx_surface_m, rx_surface_m = self.altitudes_m(paths)
        return (
            np.maximum(paths.tx_altitude_m - tx_surface_m, _MIN_HEIGHT_M),
            np.maximum(paths.rx_altitude_m - rx_surface_m, _MIN_HEIGHT_M),
        )


@dataclass(frozen=True)
class Diffraction:
    """The three losses that the delta-Bullington method combines."""

    actual_db: Array  # Bullington on the profile
    smooth_db: Array  # Bullington on the smooth surface
    spherical_db: Array

    @property
    def total_db(self) -> Array:
        """The diffraction loss of the path."""
        return self.actual_db + np.maximum(self.spherical_db - self.smooth_db, 0)  # eq. (66)


def duct_floor_m(paths: Paths, tx_fit_m: Array, rx_fit_m: Array) -> tuple[Array, Array]:
    """Gives the smooth surface's altitude at each end for ducting, by ITU-R P.1812-8 eq. (90)."""
    return np.minimum(tx_fit_m, paths.tx_ground_m), np.minimum(rx_fit_m, paths.rx_ground_m)


def scan_smooth_surface(profiles: ProfileBatch, bare: Obstruction) -> SmoothSurface:
    """Fits the smooth surface. `bare` is the obstruction without clutter, for any Earth radius.

    Whatever blocks the path on a flat Earth has its peaks between those horizons.
    """
    fit_m, horizons_at = profiles.line_fit_m(), bare.horizons_at()
    tx_floor_m, rx_floor_m = duct_floor_m(profiles.paths, *fit_m)
    obstacle_m, tx_rise_m, rx_rise_m, highest_m = profiles.tops_between(
        rx_floor_m - tx_floor_m, np.minimum(*horizons_at), np.maximum(*horizons_at)
    )
    return SmoothSurface(
        *fit_m, obstacle_m, tx_rise_m, rx_rise_m, highest_m - tx_floor_m, profiles.zones.sea_share
    )


def knife_edge_db(nu: Floats) -> Array:
    """Gives the loss J(ν) of a single knife edge, by eq. (31)."""
    shifted = np.maximum(nu, -0.78) - 0.1
    return np.where(nu > -0.78, 6.9 + 20 * log10(np.sqrt(shifted**2 + 1) + shifted), 0.0)


def bullington_db(paths: Paths, worst_m: Array, tx_rise_m: Array, rx_rise_m: Array) -> Array:
    """Gives the Bullington loss of §4.5.1, from the maxima that `Obstruction` defines.

    Beyond the horizon, eq. (54) and (55) reduce to the geometric mean of the two rises.
    """
    edge_m = np.where(tx_rise_m < 0, worst_m, np.sqrt(np.abs(tx_rise_m * rx_rise_m)))
    edge_db = knife_edge_db(edge_m * np.sqrt(2 / (paths.wavelength_m * paths.distance_m)))
    return edge_db + (1 - np.exp(-edge_db / 6)) * (10 + 0.02e-3 * paths.distance_m)  # eq. (57)


def _smooth_bullington_db(
    paths: Paths,
    geometry: Geometry,
    tx_m: Array,
    rx_m: Array,
    radius_m: Floats,
    min_at: Array,
) -> Array:
    """Gives the Bullington loss of a profile of zeros, without a scan.

    Each of the three functions has a single peak at a known place, so its greatest value over
    the profile's points is at one of the two points beside that place.
    """
    bulge = bulge_m(paths.distance_m, radius_m)
    slope_m: Array = bulge + tx_m - rx_m

    def beside(peak_at: Array) -> tuple[Array, Array]:
        t = geometry.points_beside(peak_at)
        return t, (slope_m - bulge * t) * t - tx_m

    t, excess_m = beside(min_at)
    worst_m = (excess_m / np.sqrt(t * (1 - t))).max(axis=0)
    t, excess_m = beside(np.sqrt(tx_m / bulge))
    tx_rise_m = (excess_m / t).max(axis=0)
    t, excess_m = beside(1 - np.sqrt(rx_m / bulge))
    return bullington_db(paths, worst_m, tx_rise_m, (excess_m / (1 - t)).max(axis=0))


def delta_bullington(
    paths: Paths,
    geometry: Geometry,
    obstruction: Obstruction,
    surface: SmoothSurface,
    radius_m: Floats,
) -> Diffraction:
    """Computes the diffraction losses. `obstruction` must be for an Earth of `radius_m`."""
    tx_m, rx_m = surface.heights_m(paths)
    min_at = min_clearance_at(paths.distance_m, tx_m, rx_m, radius_m)
    return Diffraction(
        bullington_db(paths, obstruction.worst_m, obstruction.tx_rise_m, obstruction.rx_rise_m),
        _smooth_bullington_db(paths, geometry, tx_m, rx_m, radius_m, min_at),
        spherical_earth_db(paths, tx_m, rx_m, radius_m, surface.sea_share, min_at=min_at),
    )
