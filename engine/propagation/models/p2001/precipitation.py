"""Fading by rain and wet snow: §C.2 and §C.3."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....arrays import Array, Floats
from ...availability.rain import coefficients
from ...itu_data.grids import Places
from .melting_layer import MAX_MULTIPLIER, SPREAD_M, multipliers
from .path import Path

BATCH_PATHS = 4000  # Each has up to 49 rain heights, and all should stay in the processor's cache.
_A, _C_OVER_B = 1.09, 26.02  # eq. (C.5a), (C.5c)
_NEGLIGIBLE_DB = 1e-4
_TINY = 1e-30
_MAX_LOG = 20.0  # of a rain rate or of its factor, so that float32 holds their product squared


@dataclass(frozen=True)
class Precipitation:
    """The results of §C.2, for paths or for their legs to the common volume."""

    rain_percent: Array  # Q0ra
    b: Array
    db_at_1_mm_h: Array  # kmod · drlim
    alpha: Array  # αmod
    rain_height_m: Array
    low_m: Array
    high_m: Array

    def rate_mm_h(self, fade_db: Array) -> Array:
        """Gives the rate of plain rain that causes a fade, by eq. (C.14d)."""
        return np.exp(
            np.clip(
                np.log(np.maximum(fade_db / self.db_at_1_mm_h, _TINY)) / self.alpha,
                -_MAX_LOG,
                _MAX_LOG,
            )
        )

    def rate_factors(self) -> tuple[Array, Array]:
        """Gives what each rain height multiplies that rate by, and its probability.

        Both are in float32, which is ample and makes the sums over them several times faster.
        """
        multiplier, probability = multipliers(self.rain_height_m, self.low_m, self.high_m)
        factor = np.minimum(np.log(np.maximum(multiplier, _TINY)) / -self.alpha, _MAX_LOG)
        return np.exp(factor.astype(np.float32)), probability.astype(np.float32)

    def min_rate_factor(self) -> Array:
        """Gives a bound below all `rate_factors`."""
        return np.exp(np.log(MAX_MULTIPLIER) / -self.alpha)

    def vapour_db(self, in_rain_db: Array, q: float) -> Array:
        """Multiplies the absorption that rain's vapour adds by Fwvr of eq. (C.13)."""
        transition = _A * (_C_OVER_B - 2) / (_C_OVER_B**2 * self.b)  # ln(Q0ra/Qtran), eq. (C.6)
        rarity = 6 * np.log(np.maximum(self.rain_percent, _TINY) / q) / transition - 3  # (C.13a)
        added_db = (
            (self.rain_percent > 0) * in_rain_db / (1 + np.exp(np.clip(-2 * rarity, -60, 60)))
        )
        matters = np.flatnonzero(np.abs(added_db) > _NEGLIGIBLE_DB)
        for first in range(0, len(matters), BATCH_PATHS):
            some = matters[first : first + BATCH_PATHS]
            heights_m = self.rain_height_m[some], self.low_m[some], self.high_m[some]
            added_db[some] *= np.multiply(*multipliers(*heights_m)).sum(axis=0)
        return added_db


def share_exceeded(rate_mm_h: Array, b: Floats) -> Array:
    """Gives the share of the rainy time with a higher rate, as in eq. (C.14c)."""
    scaled = b * rate_mm_h
    return np.exp(np.maximum(-_A * rate_mm_h * (scaled + 1) / (_C_OVER_B * scaled + 1), -60))


def precipitation(
    path: Path, middle: Places, low_m: Array, high_m: Array, length_km: Array
) -> Precipitation:
    """Makes the preliminary calculations for a stretch between two altitudes."""
    chance, total_mm, convective, isotherm_km = (
        path.maps.at(name, middle)
        for name in ("Esarain_Pr6_v5", "Esarain_Mt_v5", "Esarain_Beta_v5", "h0")
    )
    rain_height_m = 360 + 1000 * isotherm_km  # eq. (C.1)
    stratiform_mm = (1 - convective) * total_mm  # eq. (C.3b)
    percent = -chance * np.expm1(-0.0079 * stratiform_mm / np.maximum(chance, _TINY))  # eq. (C.4)
    b = np.where(percent > 0, total_mm / (21_797 * np.maximum(percent, _TINY)), 1)  # eq. (C.5b)

    slope_deg = np.degrees(0.001 * (high_m - low_m) / np.maximum(length_km, 1e-9))  # eq. (C.7)
    k, alpha = coefficients(np.maximum(path.f_ghz, 1), slope_deg, 90 * path.paths.vertical)
    k = k * np.minimum(path.f_ghz, 1)  # eq. (C.8a)
    d_km = np.clip(length_km, 1, 300)  # eq. (C.9)
    # eq. (C.10). Edition 6 prints 0.01182, but the validation set needs 0.001182.
    k = k * 1.763**alpha * (0.6546 * np.exp(-0.009516 * d_km) + 0.3499 * np.exp(-0.001182 * d_km))
    alpha = (0.753 + 0.197 / d_km) * alpha + 0.1572 * np.exp(-0.02268 * d_km)
    alpha -= 0.1594 * np.exp(-0.0003617 * d_km)
    return Precipitation(
        percent * (low_m < rain_height_m + SPREAD_M),  # eq. (C.2)
        b,
        k * np.clip(length_km, 0.001, 300),  # eq. (C.14e)
        alpha,
        rain_height_m,
        low_m,
        np.maximum(high_m, low_m),
    )
