"""The monthly median ionosphere of ITU-R P.1239."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Floats
from ..itu_data.hf_coefficients import Coefficients, NumericalMap
from .magnetism import magnetic_field
from .sphere import Points
from .sun import Sun

MAX_MAPPED_R12 = 160.0  # The F2 layer grows no denser above it.
WINTER, EQUINOX, SUMMER = range(3)
_NORTHERN_SEASONS = np.array([0, 0, 1, 1, 2, 2, 2, 2, 1, 1, 0, 0])  # of P.1239, section 3.2
USUAL_LOWER_DECILE = 0.85  # the customary ratio of the optimum working frequency to the MUF


class F2Layer(NamedTuple):
    """The F2 layer at some points."""

    critical_mhz: Array  # foF2
    m3000: Array  # M(3000)F2
    gyro_mhz: Array  # at 300 km

    @property
    def mirror_km(self) -> Array:
        """The height of the mirror that stands for the layer, by P.533 eq. (2)."""
        return np.minimum(1490 / self.m3000 - 176, 500)


@dataclass(frozen=True)
class Ionosphere:
    """The ionosphere in one month. `r12` is the smoothed sunspot number, on the old scale."""

    coefficients: Coefficients
    r12: float

    @property
    def month(self) -> int:
        """The month, from 1."""
        return self.coefficients.month

    @cached_property
    def sun(self) -> Sun:
        """The Sun in the middle of the month."""
        return Sun.in_month(self.month)

    def local_month(self, points: Points) -> Array:
        """Returns the northern month, from 0, that has the season of each point."""
        return (self.month - 1 + 6 * (points.lat < 0)) % 12

    def season(self, points: Points) -> Array:
        """Returns WINTER, EQUINOX or SUMMER for each point."""
        return _NORTHERN_SEASONS[self.local_month(points)]

    def f2(self, points: Points, hour_utc: Floats) -> F2Layer:
        """Returns the F2 layer. The hours may have more axes, before those of the points."""
        field = magnetic_field(points, 300)
        sin_dip, share = np.sin(field.modified_dip(points)), min(self.r12, MAX_MAPPED_R12) / 100
        critical_mhz, m3000 = (
            _mapped(each, share, points, sin_dip, hour_utc)
            for each in (self.coefficients.fof2, self.coefficients.m3000)
        )
        # Carried past R12 = 100, the series can leave what an ionosphere does in a few places.
        return F2Layer(np.maximum(critical_mhz, 0.5), np.maximum(m3000, 1.8), field.gyro_mhz)

    def foe_mhz(self, points: Points, hour_utc: Floats) -> Array:
        """Returns the critical frequency of the E layer, by P.1239 eqs. (12) to (18)."""
        flux = 63.7 + 0.728 * self.r12 + 0.00089 * self.r12**2  # ITU-R P.371
        lat_deg, cos_lat = np.degrees(np.abs(points.lat)), np.cos(points.lat)
        is_low = lat_deg < 32
        noon = np.cos(np.minimum(self.sun.noon_zenith(points), np.radians(80)))
        seasonal = noon ** np.where(is_low, -1.93 + 1.92 * cos_lat, 0.11 - 0.49 * cos_lat)
        by_latitude = np.where(is_low, 23 + 116 * cos_lat, 92 + 35 * cos_lat)

        zenith_deg = np.degrees(self.sun.zenith(points, hour_utc))
        lag_deg = np.where(zenith_deg > 73, 6.27e-13 * (np.clip(zenith_deg, 73, 90) - 50) ** 8, 0)
        height = np.where(zenith_deg < 90, np.cos(np.radians(zenith_deg - lag_deg)), 0.072)
        decay = np.maximum(
            -1.4 * self.sun.hours_after_sunset(points, hour_utc), 25.2 - 0.28 * zenith_deg
        )
        by_time = height ** np.where(lat_deg <= 12, 1.31, 1.2) * np.exp(decay * (zenith_deg >= 90))

        fourth_power = (1 + 0.0094 * (flux - 66)) * seasonal * by_latitude * by_time
        return np.maximum(fourth_power, 0.004 * (1 + 0.021 * flux) ** 2) ** 0.25

    def lower_decile(self, points: Points, hour_utc: Floats) -> Array:
        """Returns the share of its median that foF2 exceeds on 90 % of days (P.1239 Table 2)."""
        if self.coefficients.lower_deciles is None:
            return np.full(np.shape(points.lat), USUAL_LOWER_DECILE)
        table = self.coefficients.lower_deciles[:, int(self.r12 >= 50) + int(self.r12 > 100)]
        row, hour = np.degrees(np.abs(points.lat)) / 5, points.local_hour(hour_utc)
        south, before = np.minimum(row.astype(int), 17), hour.astype(int)
        season, up, late = self.season(points), row - south, hour - before

        def along(index: Array) -> Array:
            first, second = (table[season, index, (before + n) % 24] for n in (0, 1))
            return first + late * (second - first)

        return (1 - up) * along(south) + up * along(south + 1)


def _mapped(
    series: NumericalMap, share: float, points: Points, sin_dip: Array, hour_utc: Floats
) -> Array:
    """Sums the series of P.1239 eqs. (1) to (3). `share` is R12 over 100."""
    counts = np.diff([-1, *series.last_terms])
    powers = np.cumprod([np.ones_like(sin_dip), *[sin_dip] * (counts.max() - 1)], axis=0)
    terms = list(powers[: counts[0]])
    for order, count in enumerate(counts[1:], 1):
        size = np.cos(points.lat) ** order
        waves = size * np.cos(order * points.lon), size * np.sin(order * points.lon)
        terms += [power * wave for power in powers[: count // 2] for wave in waves]
    weights = (1 - share) * series.weights[..., 0] + share * series.weights[..., 1]
    # Unlike a matrix product, einsum starts no threads, which only slow so small a sum.
    mean, *harmonics = np.einsum("jk,k...->j...", weights, np.array(terms))
    time = (hour_utc / 12 - 1) * np.pi
    for n, (sine, cosine) in enumerate(zip(harmonics[::2], harmonics[1::2]), 1):
        mean = mean + sine * np.sin(n * time) + cosine * np.cos(n * time)
    return mean
