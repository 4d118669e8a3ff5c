"""Ducting and layer reflection: ITU-R P.1812-8 §4.5. Equation numbers are from there."""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Floats
from ..fast_math import LN10, cbrt, log10
from .path_analysis import PathAnalysis


def ducting_db(
    path: PathAnalysis,
    f_ghz: Floats,
    time_percent: float,
    low_frequency_share: Floats = 1.0,
    min_angle_mrad: float = -np.inf,
) -> Array:
    """Gives the basic transmission loss by ducting, without gases, by eq. (46).

    P.2001 takes only a share of the loss at low frequencies, and lets no angle be negative.
    """
    low_frequency_db = np.where(f_ghz < 0.5, 45.375 - 137.0 * f_ghz + 92.5 * f_ghz**2, 0)  # (47a)
    low_frequency_db = low_frequency_db * low_frequency_share
    coupling_db = 102.45 + 20 * log10(f_ghz * sum(path.horizon_km)) + low_frequency_db  # (47)
    angle_mrad = 1000 * path.distance_km / path.radius_km  # eq. (52)
    for end in (0, 1):
        horizon_km, horizon_mrad = path.horizon_km[end], path.horizon_mrad[end]
        above_mrad = np.maximum(horizon_mrad - 0.1 * horizon_km, 0)  # eq. (48a)
        coupling_db += 20 * log10(1 + 0.361 * above_mrad * np.sqrt(f_ghz * horizon_km))  # (48)
        coupling_db += 0.264 * above_mrad * cbrt(f_ghz) + _over_sea_db(path, end)
        angle_mrad += horizon_mrad - above_mrad  # eq. (52a)
    angle_mrad = np.maximum(angle_mrad, min_angle_mrad)
    per_mrad_db = 5e-5 * path.radius_km * cbrt(f_ghz)  # eq. (51)
    return coupling_db + per_mrad_db * angle_mrad + _time_db(path, time_percent)  # eq. (50)


def _over_sea_db(path: PathAnalysis, end: int) -> Floats:
    """Gives the correction for coupling into ducts over the sea, by eq. (49)."""
    coast_km = path.coast_km[end]
    applies = (path.sea_share >= 0.75) & (coast_km <= np.minimum(path.horizon_km[end], 5))
    if not applies.any():
        return 0.0
    gain_db = 3 * np.exp(-0.25 * coast_km**2) * (1 + np.tanh(0.07 * (50 - path.altitude_m[end])))
    return np.where(applies, -gain_db, 0.0)


def _time_db(path: PathAnalysis, time_percent: float) -> Array:
    """Gives the time variability of eq. (53). It works with log β, as β underflows in mountains."""
    d_km = path.distance_km
    ln_d = np.log(d_km)
    alpha = np.maximum(-0.6 - 3.5e-9 * np.exp(3.1 * ln_d) * path.tau, -3.4)  # eq. (55a)
    heights = (np.sqrt(path.duct_height_m[0]) + np.sqrt(path.duct_height_m[1])) ** 2
    heights = np.maximum(heights, 1e-9)  # both antennas may lie on the ground
    ln_mu2 = np.minimum(alpha * np.log(500 / path.radius_km * d_km**2 / heights), 0)  # eq. (55)
    between_km = np.minimum(d_km - sum(path.horizon_km), 40)  # eq. (56a)
    ln_mu3 = -4.6e-5 * np.maximum(path.roughness_m - 10, 0) * (43 + 6 * between_km)  # eq. (56)
    log_beta = (np.log(path.beta0_percent) + ln_mu2 + ln_mu3) / LN10  # eq. (54)
    decay = (9.51 - 4.8 * log_beta + 0.198 * log_beta**2) * 1e-6 * np.exp(1.13 * ln_d)
    gamma = 1.076 * np.exp(-1.012 * np.log(2.0058 - log_beta) - decay)  # eq. (53a)
    log_ratio = log10(time_percent) - log_beta
    return -12 + (1.2 + 3.7e-3 * d_km) * log_ratio + 12 * np.exp(LN10 * gamma * log_ratio)
