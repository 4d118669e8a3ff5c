"""Multipath fading: ITU-R P.530-19 §2.3. Equation numbers are from there."""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Floats
from ...terrain.paths import Paths

SHORTEST_KM = 5.0  # below it there is none


def occurrence_percent(
    paths: Paths, mean_ground_m: Array, geoclimatic_k: Floats, dn75: Floats
) -> Array:
    """Gives the multipath occurrence factor p0 of eq. (11)."""
    d_km, f_ghz = paths.distance_m / 1000, paths.freq_mhz / 1000
    tx_m, rx_m = paths.tx_altitude_m, paths.rx_altitude_m
    incline_mrad = np.abs(rx_m - tx_m) / d_km  # eq. (5)
    clearance_m = (tx_m + rx_m) / 2 - d_km**2 / 102 - mean_ground_m  # eq. (6)
    subrefraction = np.minimum(
        (dn75 / 50) ** 1.8
        * np.exp(np.minimum(-clearance_m / (2.5 * np.sqrt(d_km)), 50)),  # eq. (8)
        dn75 * d_km**1.5 * np.sqrt(f_ghz) / 24_730,  # eq. (9)
    )
    exponent = (
        -0.376 * np.tanh((clearance_m - 147) / 125)
        - 0.334 * incline_mrad**0.39
        - 0.00027 * np.minimum(tx_m, rx_m)
        + 17.85 * subrefraction
    )
    return geoclimatic_k * d_km**3.51 * (f_ghz**2 + 13) ** 0.447 * 10 ** np.minimum(exponent, 20)


def worst_month_percent(margin_db: Array, p0_percent: Array) -> Array:
    """Gives the percentage of the worst month in which fades exceed the margin, by §2.3.2."""

    def scale(depth_db: Array) -> Array:
        return (1 + 0.3 * 10 ** (-depth_db / 20)) * 10 ** (-0.016 * depth_db)

    def shift(depth_db: Array) -> Array:
        return 4.3 * (10 ** (-depth_db / 20) + depth_db / 800)

    depth_db = np.maximum(margin_db, 0)
    turn_db = np.maximum(25 + 1.2 * np.log10(p0_percent), 1)  # eq. (12)
    turn_percent = np.minimum(p0_percent * 10 ** (-turn_db / 10), 99.9999)  # eq. (14)
    q_turn = -20 * np.log10(-np.log1p(-turn_percent / 100)) / turn_db  # eq. (15)
    # eq. (16), (17)
    q = 2 + scale(depth_db) * ((q_turn - 2) / scale(turn_db) - shift(turn_db) + shift(depth_db))
    shallow = -100 * np.expm1(-(10 ** np.minimum(-q * depth_db / 20, 3)))  # eq. (18)
    # eq. (13)
    percent = np.where(depth_db >= turn_db, p0_percent * 10 ** (-depth_db / 10), shallow)
    return np.where(margin_db <= 0, 100, np.minimum(percent, 100))
