"""Fades and enhancements in clear air: Attachment B."""

from __future__ import annotations

import numpy as np

from ....arrays import Array
from ...fast_math import LN10, log10
from .path import Path


def zero_fade_percent(path: Path) -> Array:
    """Gives Q0ca of §B.2: for the whole path in line of sight, or else for the worse horizon."""
    log_k = -4.6 - 0.0027 * path.maps.at("dndz_01", path.middle)  # eq. (B.1)
    lat_deg = np.abs(path.middle.lat_deg)
    season = np.where(lat_deg <= 45, 1, -1) * np.abs(np.cos(np.radians(2 * lat_deg))) ** 0.7
    climate_db = 10.5 - 5.6 * log10(1.1 + season)
    tx_m, rx_m = path.altitude_m
    logs = []
    for altitude_m, km, mrad in zip(path.altitude_m, path.horizon_km, path.horizon_mrad):
        horizon_m = altitude_m + km * (mrad + 500 * km / path.radius_km)  # eq. (16), (23)
        # eq. (B.2) to (B.4)
        log_d = log10(np.where(path.is_los, path.distance_km, km))
        log_tilt = log10(1 + np.abs(np.where(path.is_los, (tx_m - rx_m) / path.distance_km, mrad)))
        low_m = np.where(path.is_los, np.minimum(tx_m, rx_m), np.minimum(altitude_m, horizon_m))
        log_month = 3.1 * log_d - 1.29 * log_tilt + 0.8 * log10(path.f_ghz) - 0.00089 * low_m  # B.6
        to_year_db = np.minimum(climate_db - 2.7 * log_d + 1.7 * log_tilt, 10.8)  # eq. (B.7)
        logs.append(log_k + log_month - 0.1 * to_year_db)  # eq. (B.8)
    return np.exp(LN10 * np.maximum(*logs))  # eq. (B.5)


def percent_exceeded(fade_db: Array, log_zero_fade: Array) -> Array:
    """Gives Qcaf of §B.4, the percentage of the dry time with a deeper fade, from log Q0ca."""
    is_fade, size_db = fade_db >= 0, np.abs(fade_db)

    def either(for_fade: float, for_enhancement: float) -> Array | float:
        return for_fade if is_fade.all() else np.where(is_fade, for_fade, for_enhancement)

    amplitude = np.exp(-0.05 * LN10 * size_db)
    start = either(3.576, -4.05) - either(1.955, 2.35) * log_zero_fade  # eq. (B.9b), (B.10b)
    scale = (1 + 0.3 * amplitude) * np.exp(-LN10 * either(0.016, 0.035) * size_db)
    # eq. (B.9a), (B.10a)
    shape = either(2, 8) + scale * (start + either(4.3, 12) * (amplitude + size_db / 800))
    exponent = -np.log(2) * np.exp(np.minimum(-0.05 * LN10 * shape * size_db, 4))
    beyond_percent = -100 * np.expm1(exponent)
    return np.where(is_fade, beyond_percent, 100 - beyond_percent)  # eq. (B.9), (B.10)
