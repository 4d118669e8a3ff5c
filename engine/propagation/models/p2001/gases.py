"""Absorption by oxygen and water vapour: Attachment F."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....arrays import Array, Floats
from ...itu_data.grids import Places
from .path import Path


class Absorption(NamedTuple):
    """The loss in dry weather, and what the moister air of rain adds to it."""

    total_db: Array
    added_in_rain_db: Array


def _vapour_db_km(f_ghz: Floats, sea_g_m3: Array) -> Array:
    width = 0.955 + 0.006 * sea_g_m3  # eq. (F.12a)
    line = 3.98 * width / ((f_ghz - 22.235) ** 2 + 9.42 * width**2)
    line *= 1 + ((f_ghz - 22) / (f_ghz + 22)) ** 2
    return (0.046 + 0.0019 * sea_g_m3 + line) * sea_g_m3 * (f_ghz**2 * 1e-4)  # eq. (F.11)


def _absorption(
    path: Path, place: Places, ground_m: Floats, oxygen_km: Array, vapour_km: Array
) -> Absorption:
    """Takes the lengths at sea level that absorb as much as the path does."""
    f_ghz, surface_g_m3 = path.f_ghz, path.maps.at("surfwv_50_fixed", place)
    # eq. (F.10)
    oxygen_db_km = (7.2 / (f_ghz**2 + 0.34) + 0.62 / ((54 - f_ghz) ** 1.16 + 0.83)) * f_ghz**2 / 1e3
    # eq. (F.9)
    more_g_m3 = np.where(ground_m <= 2600, 0.4 + 0.0003 * ground_m, 5 * np.exp(ground_m / -1800))
    to_sea_level = np.exp(ground_m / 2000)  # eq. (F.12b)
    dry_db = _vapour_db_km(f_ghz, surface_g_m3 * to_sea_level) * vapour_km
    rain_db = _vapour_db_km(f_ghz, (surface_g_m3 + more_g_m3) * to_sea_level) * vapour_km
    return Absorption(oxygen_db_km * oxygen_km + dry_db, rain_db - dry_db)


def on_surface(path: Path) -> Absorption:
    """Gives the absorption along the surface, by §F.2."""
    altitude_m = sum(path.altitude_m) / 2  # eq. (F.1)
    oxygen_km, vapour_km = (path.distance_km * np.exp(altitude_m / -m) for m in (5000, 2000))
    return _absorption(path, path.middle, path.middle_ground_m, oxygen_km, vapour_km)  # eq. (F.2)


def on_leg(
    path: Path, terminal: Places, ground_m: Floats, elevation_rad: Array, length_km: Array
) -> Absorption:
    """Gives the absorption from a terminal to the common volume, by §F.4."""
    sine = np.sin(elevation_rad)

    def effective_km(scale_km: float, curving: float) -> Array:
        reach_km = scale_km / (0.65 * sine + 0.35 * np.sqrt(sine**2 + curving))  # eq. (F.6)
        thinning = np.exp(ground_m / (-1000 * scale_km))
        return reach_km * (1 - np.exp(-length_km / reach_km)) * thinning  # eq. (F.7)

    return _absorption(path, terminal, ground_m, effective_km(5, 0.00304), effective_km(2, 0.00122))
