"""The Earth's magnetic field of 1960, to which the maps of the ionosphere are tied (P.1239)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from .sphere import Points

_RADIUS_KM = 6371.2
_GYRO_MHZ_PER_MICROGAUSS = 2.8e-6
# The coefficients of Jensen and Cain in microgauss, for Gauss-normalised Legendre functions.
# The rows are the degrees from 1, and the columns are the orders from 0.
_G = (
    (304112, 21474),
    (24035, -51253, -13381),
    (-31518, 62130, -24898, -6496),
    (-41794, -45298, -21795, 7008, -2044),
    (16256, -34407, -19447, -608, 2775, 697),
    (-19523, -4853, 3212, 21413, 1051, 227, 1115),
)
_H = (
    (0, -57989),
    (0, 33124, -1579),
    (0, 14870, -4075, 210),
    (0, -11825, 10006, 430, 1385),
    (0, -796, -2000, 4597, 2421, -1218),
    (0, -5758, -8735, -3406, -118, -1116, -325),
)


class Field(NamedTuple):
    """The field at some points."""

    dip: Array  # positive downward
    gyro_mhz: Array  # the gyrofrequency of electrons

    def modified_dip(self, points: Points) -> Array:
        """Returns the modified dip, by P.1239 eq. (4)."""
        return np.arctan2(self.dip, np.sqrt(np.cos(points.lat)))


def magnetic_field(points: Points, height_km: float) -> Field:
    """Returns the field at a height, by P.1239 eqs. (5) to (11)."""
    x, y = np.sin(points.lat), np.maximum(np.cos(points.lat), 1e-9)
    ratio = _RADIUS_KM / (_RADIUS_KM + height_km)
    north, east, down = np.zeros((3, *np.shape(x)))
    for m in range(len(_G) + 1):
        cosine, sine = np.cos(m * points.lon), np.sin(m * points.lon)
        # The Legendre functions of two successive degrees, and their slopes towards the south.
        p, slope = y**m, m * x * y ** (m - 1)
        p_below = slope_below = 0 * x
        for n in range(m, len(_G) + 1):
            if n:
                g, h = (ratio ** (n + 2) * table[n - 1][m] for table in (_G, _H))
                wave = g * cosine + h * sine
                north += slope * wave
                east += p * (m * g * sine - m * h * cosine)
                down += (n + 1) * p * wave
            k = (n**2 - m**2) / (4 * n**2 - 1)
            slope, slope_below = x * slope - y * p - k * slope_below, slope
            p, p_below = x * p - k * p_below, p
    level = np.hypot(north, east / y)
    return Field(np.arctan2(down, level), _GYRO_MHZ_PER_MICROGAUSS * np.hypot(down, level))
