"""Rain: ITU-R P.838-3 for the loss in each kilometre, and P.530-19 §2.4.1 for a path."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array, Floats

MIN_PERCENT, MAX_PERCENT = 0.001, 1.0  # the range of P.530 eq. (34)
LONGEST_KM = 60.0  # for which §2.4.1 is held valid
LOWEST_GHZ = 5.0  # below it rain can be ignored, §2.4


class _Fit(NamedTuple):
    """One of Tables 1 to 4 of P.838-3."""

    a: tuple[float, ...]
    b: tuple[float, ...]
    c: tuple[float, ...]
    m: float
    constant: float

    def at(self, log_f: Array) -> Array:
        """Evaluates P.838 eq. (2) or (3) at log10 of the frequency in GHz."""
        terms = (a * np.exp(-(((log_f - b) / c) ** 2)) for a, b, c in zip(self.a, self.b, self.c))
        return sum(terms) + self.m * log_f + self.constant


_LOG_K_H = _Fit(
    (-5.33980, -0.35351, -0.23789, -0.94158),
    (-0.10008, 1.26970, 0.86036, 0.64552),
    (1.13098, 0.45400, 0.15354, 0.16817),
    -0.18961,
    0.71147,
)
_LOG_K_V = _Fit(
    (-3.80595, -3.44965, -0.39902, 0.50167),
    (0.56934, -0.22911, 0.73042, 1.07319),
    (0.81061, 0.51059, 0.11899, 0.27195),
    -0.16398,
    0.63297,
)
_ALPHA_H = _Fit(
    (-0.14318, 0.29591, 0.32177, -5.37610, 16.1721),
    (1.82442, 0.77564, 0.63773, -0.96230, -3.29980),
    (-0.55187, 0.19822, 0.13164, 1.47828, 3.43990),
    0.67849,
    -1.95537,
)
_ALPHA_V = _Fit(
    (-0.07771, 0.56727, -0.20238, -48.2991, 48.5833),
    (2.33840, 0.95545, 1.14520, 0.791669, 0.791459),
    (-0.76284, 0.54039, 0.26809, 0.116226, 0.116479),
    -0.053739,
    0.83433,
)


def coefficients(f_ghz: Floats, elevation_deg: Floats, tilt_deg: Floats) -> tuple[Array, Array]:
    """Gives k and α by P.838 eq. (4) and (5). The tilt is 0° for horizontal polarization."""
    x = np.log10(f_ghz)
    lean = np.cos(np.radians(elevation_deg)) ** 2 * np.cos(np.radians(2 * tilt_deg))
    k_h, k_v = 10 ** _LOG_K_H.at(x) * (1 + lean) / 2, 10 ** _LOG_K_V.at(x) * (1 - lean) / 2
    return k_h + k_v, (k_h * _ALPHA_H.at(x) + k_v * _ALPHA_V.at(x)) / (k_h + k_v)


def rain_db(
    d_km: Array, f_ghz: Floats, rate_mm_h: Floats, elevation_deg: Floats, tilt_deg: Floats
) -> Array:
    """Gives the loss that is exceeded for 0.01 % of the year, which is none below 5 GHz."""
    k, alpha = coefficients(np.maximum(f_ghz, LOWEST_GHZ), elevation_deg, tilt_deg)
    near_km = np.minimum(d_km, 30)
    cell = (
        0.477
        * near_km**0.633
        * np.maximum(rate_mm_h, 3) ** (0.073 * alpha)
        * np.maximum(f_ghz, 6) ** 0.123
    )
    share = 1 / (cell - 10.579 * (1 - np.exp(-0.024 * near_km)))  # eq. (32)
    return np.where(f_ghz < LOWEST_GHZ, 0.0, k * rate_mm_h**alpha * d_km * share)  # eq. (33)


def percent_exceeded(margin_db: Array, rain_001_db: Array, f_ghz: Floats) -> Array:
    """Solves eq. (34) for the percentage of the year in which rain takes more than the margin.

    Below 0.001 % the equation does not hold, and soon turns back. The result is then an
    extrapolation along its tangent there, on logarithmic axes.
    """
    c0 = 0.12 + 0.4 * np.log10(np.maximum(f_ghz, 10) / 10) ** 0.8  # eq. (36)
    c1 = 0.07**c0 * 0.12 ** (1 - c0)
    c2 = 0.855 * c0 + 0.546 * (1 - c0)
    c3 = 0.139 * c0 + 0.043 * (1 - c0)
    depth = np.log10(np.maximum(margin_db, 1e-9) / np.maximum(c1 * rain_001_db, 1e-9))
    log_percent = (np.sqrt(np.maximum(c2**2 - 4 * c3 * depth, 0)) - c2) / (2 * c3)
    log_end = np.log10(MIN_PERCENT)
    past_end = depth + (c2 + c3 * log_end) * log_end
    log_percent = np.where(past_end > 0, log_end - past_end / (c2 + 2 * c3 * log_end), log_percent)
    percent = np.where(margin_db <= 0, 100, 10 ** np.minimum(log_percent, 2))
    return percent * np.sign(rain_001_db)  # no rain takes no time, and NaN stays unknown
