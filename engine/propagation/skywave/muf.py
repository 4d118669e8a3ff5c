"""The modes of paths up to 9000 km, with their maximum usable frequencies (ITU-R P.533, part 1)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.polynomial.polynomial import polyval

from ...arrays import Array, Floats
from .circuits import Circuits
from .ionosphere import Ionosphere
from .sphere import Points, elevation, fewest_hops, incidence, longest_hop_km

E_HEIGHT_KM = 110.0
_E_RANGE_KM, _F2_HOP_KM = 4000, 4000
_E_MODES, _F2_MODES = 3, 6
_E_LOWER_DECILE = 0.95
_DISTANCE_FACTOR = (0.74, -0.591, -0.424, -0.090, 0.088, 0.181, 0.096)  # eq. (4)


class Modes(NamedTuple):
    """The ways over each path, in equal hops off one layer. Each mode is a row of the arrays."""

    is_e: Array
    hops: Array
    mirror_km: Array
    muf_mhz: Array  # the basic MUF
    exists: Array


class _ControlPoints:
    """The two layers at some points, and the F2 hops that they carry."""

    def __init__(self, ionosphere: Ionosphere, points: Points, hour_utc: Array) -> None:
        self.f2 = ionosphere.f2(points, hour_utc)
        self.ratio = self.f2.critical_mhz / ionosphere.foe_mhz(points, hour_utc)
        self._r12 = ionosphere.r12
        x, m3000 = np.maximum(self.ratio, 2), self.f2.m3000
        # Eqs. (6) and (5).
        self._b = m3000 - 0.124 + (m3000**2 - 4) * (0.0215 + 0.005 * np.sin(7.854 / x - 1.9635))
        self.reach_km = 4780 + polyval(x**-2, (12610, 2140, -49720, 688900)) * (1 / self._b - 0.303)
        self.longest_km = np.minimum(self.reach_km, _F2_HOP_KM)

    def muf_mhz(self, hop_km: Floats, longest_km: Array) -> Array:
        """Returns the basic MUF of a hop, by eq. (3)."""
        share = np.minimum(hop_km / longest_km, 1)
        c_hop, c_3000 = (polyval(1 - 2 * s, _DISTANCE_FACTOR) for s in (share, 3000 / longest_km))
        factor = 1 + c_hop / c_3000 * (self._b - 1)
        return factor * self.f2.critical_mhz + self.f2.gyro_mhz / 2 * (1 - share)

    def ray_height_km(self, hop_km: Array, freq_mhz: Array) -> Array:
        """Returns the mirror height of an F2 ray on a frequency, by eqs. (14) to (16)."""
        y, xr = np.maximum(self.ratio, 1.8), freq_mhz / self.f2.critical_mhz
        h = 1490 / (self.f2.m3000 + 0.18 / (y - 1.4) + 0.096 * (self._r12 - 25) / 150) - 316

        a1 = 140 + (h - 47) * polyval(xr, (0.6, -0.7506, 0.6870, -0.09707))
        f1 = np.where(xr <= 1.71, polyval(xr, (-10.91, 33.5, -32.03, 12.95, -1.862)), 1.21 + xr / 5)
        g = np.where(xr <= 3.7, polyval(xr, (-44.73, 90.47, -63.15, 19.50, -2.102)), 19.25)
        past_skip = np.maximum((hop_km - 160 - (h + 43) * g) / (h + 140), 0)
        b1 = 150 + (h - 17) * f1 - a1
        above_km = a1 + b1 * np.where(b1 >= 0, 2.4**-past_skip, 1)

        z = np.maximum(xr, 0.1)
        a2 = 151 + (h - 47) * polyval(z, (0.1936, 0.00583, 0.1906))
        b2 = 141 + (h - 24) * polyval(z, (0.162, 0.883, 0.645)) - a2
        df = np.minimum(0.115 * hop_km / (z * (h + 140)), 0.65)
        below_km = a2 + b2 * np.where(b2 >= 0, polyval(df, (1, -0.378, -8.834, 15.75, -7.535)), 1)

        slope = 8e-5 * (h - 80) * (1 + 11 * y**-2.2) + 1.2e-3 * h * y**-3.6
        by_day_km = 115 + h * polyval(y, (16.07, -16.13, 5.863, -0.7126)) + slope * hop_km
        height_km = np.select([self.ratio <= 3.33, xr >= 1], [by_day_km, above_km], below_km)
        return np.minimum(height_km, 800)


class Layers:
    """The E and F2 layers over some circuits, at the control points of Table 1."""

    def __init__(self, ionosphere: Ionosphere, circuits: Circuits) -> None:
        self._ionosphere, self._circuits = ionosphere, circuits
        distance_km, hour_utc = circuits.distance_km, circuits.hour_utc
        self._middle = middle = _ControlPoints(ionosphere, circuits.middle, hour_utc)
        limit_km = np.minimum(middle.longest_km, longest_hop_km(middle.f2.mirror_km))
        self._f2_hops = fewest_hops(distance_km, limit_km)
        self.is_past_one_hop = distance_km > middle.longest_km
        self.outer_hops = circuits.near_ends(distance_km / self._f2_hops / 2)  # their middles
        self._ends = _ControlPoints(ionosphere, self.outer_hops, hour_utc)
        self._foe_mhz = ionosphere.foe_mhz(circuits.near_ends(1000), hour_utc)
        self._has_e = distance_km <= _E_RANGE_KM
        self._e_hops = fewest_hops(distance_km, longest_hop_km(E_HEIGHT_KM))

    def modes(self) -> Modes:
        """Returns the E modes and then the F2 modes of section 5.2.1."""
        e_hops = self._e_hops + np.arange(_E_MODES)[:, None]
        f2_hops = self._f2_hops + np.arange(_F2_MODES)[:, None]
        hops = np.vstack([e_hops, f2_hops])
        is_e = np.broadcast_to(np.arange(len(hops))[:, None] < _E_MODES, hops.shape)

        middle, ends = self._middle.f2, self._ends.f2
        weakest = np.argmin([middle.critical_mhz, *ends.critical_mhz], axis=0)
        f2_km = np.choose(weakest * self.is_past_one_hop, [middle.mirror_km, *ends.mirror_km])
        is_screened = self._has_e & (self._screening_mhz(hops) >= self._circuits.freq_mhz)
        return Modes(
            is_e,
            hops,
            mirror_km=np.where(is_e, E_HEIGHT_KM, f2_km),
            muf_mhz=np.vstack([self._e_muf_mhz(e_hops), *map(self._f2_muf_mhz, f2_hops)]),
            exists=np.where(is_e, self._has_e, ~is_screened),
        )

    def path_mufs_mhz(self, is_strong: bool) -> tuple[Array, Array, Array, Array]:
        """Returns the basic MUF and its lower decile, and then those of the operational MUF."""
        ionosphere, hour_utc = self._ionosphere, self._circuits.hour_utc
        e_mhz, f2_mhz = self._has_e * self._e_muf_mhz(self._e_hops), self._f2_muf_mhz(self._f2_hops)
        middle = self._circuits.middle
        is_night = ionosphere.sun.cos_zenith(middle, hour_utc) < 0
        # ITU-R P.1240, Table 1.
        ratio = 1.2 - 0.05 * ionosphere.season(middle) + 0.1 * is_night + 0.05 * is_strong
        steady_mhz = f2_mhz * ionosphere.lower_decile(middle, hour_utc)
        return (
            np.maximum(e_mhz, f2_mhz),
            np.maximum(_E_LOWER_DECILE * e_mhz, steady_mhz),
            np.maximum(e_mhz, ratio * f2_mhz),
            np.maximum(_E_LOWER_DECILE * e_mhz, ratio * steady_mhz),
        )

    def _e_muf_mhz(self, hops: Array) -> Array:
        """Eq. (1)."""
        ray = elevation(self._circuits.distance_km / hops, E_HEIGHT_KM)
        return self._foe_mhz.min(axis=0) / np.cos(incidence(ray, E_HEIGHT_KM))

    def _f2_muf_mhz(self, hops: Array) -> Array:
        """Eq. (3) at the middle, or past one hop eqs. (7) and (8) at the weaker end."""
        distance_km, middle, ends = self._circuits.distance_km, self._middle, self._ends
        this, lowest = (ends.muf_mhz(distance_km / n, ends.reach_km) for n in (hops, self._f2_hops))
        at_ends_mhz = ends.muf_mhz(distance_km / self._f2_hops, middle.longest_km) * this / lowest
        at_middle_mhz = middle.muf_mhz(distance_km / hops, middle.longest_km)
        return np.where(self.is_past_one_hop, at_ends_mhz.min(axis=0), at_middle_mhz)

    def _screening_mhz(self, hops: Array) -> Array:
        """Returns the frequency up to which the E layer keeps a ray from the F2, by eq. (11)."""
        hop_km = self._circuits.distance_km / hops
        ray = elevation(hop_km, self._middle.ray_height_km(hop_km, self._circuits.freq_mhz))
        return 1.05 * self._foe_mhz.max(axis=0) / np.cos(incidence(ray, E_HEIGHT_KM))
