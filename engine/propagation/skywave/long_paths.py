"""The field strength past 7000 km, between two limiting frequencies (ITU-R P.533, section 5.3)."""

from __future__ import annotations

import numpy as np
from numpy.polynomial.polynomial import polyval

from ...arrays import Array
from .circuits import Antennas, Circuits, Signal
from .ionosphere import Ionosphere
from .sphere import (
    RADIUS_KM,
    Points,
    elevation,
    fewest_hops,
    incidence,
    longest_hop_km,
    slant_km,
)

_MIRROR_KM = 300.0
_OTHER_LOSS_DB = -0.14  # Ly
_HOURS = np.arange(24)
_LOW_RAYS_DEG = np.arange(9.0)[:, None]  # An antenna counts with its best gain among them.
_DISTANCE_FACTOR = (  # eq. (30)
    0,
    29.1996868566837e-6,
    87.4376851991085e-9,
    22.0776941764705e-12,
    102.342990689362e-15,
    -92.4986988833091e-18,
    25.8520201885984e-21,
    -2.40074637494790e-24,
)
_WINTER_ANOMALY = np.array([0.3, 0.15, 0.03, 0, 0, 0, 0, 0, 0.01, 0.03, 0.15, 0.3])  # Table 5
_EVENING_DECAY = np.exp(-0.23)  # in an hour


def long_path_signal(ionosphere: Ionosphere, circuits: Circuits, antennas: Antennas) -> Signal:
    """Returns the signal, which stands for all modes together."""
    distance_km, freq_mhz = circuits.distance_km, circuits.freq_mhz
    hops = fewest_hops(distance_km, longest_hop_km(_MIRROR_KM))
    hop_km = distance_km / hops
    ray_km = hops * slant_km(hop_km, _MIRROR_KM)
    ends = circuits.near_ends(hop_km / 2)
    basic_mhz, upper_mhz, gyro_mhz = _upper_limits_mhz(ionosphere, circuits, ends, hop_km)
    lower_mhz = _lower_limit_mhz(ionosphere, circuits, ray_km, gyro_mhz)

    # Eqs. (39) to (41).
    f, high, low = ((mhz + gyro_mhz) ** 2 for mhz in (freq_mhz, upper_mhz.min(axis=0), lower_mhz))
    share = 1 - high / (high + low) * (low / f + f / high)
    arc = distance_km / RADIUS_KM
    focusing_db = np.minimum(10 * np.log10(arc / np.abs(np.sin(arc))), 15)
    field_dbuvm = (139.6 - 20 * np.log10(ray_km)) * share - 30 + focusing_db - _OTHER_LOSS_DB

    ahead_deg, back_deg = circuits.bearings_deg
    field_dbuvm += antennas.eirp_dbw(freq_mhz, ahead_deg, _LOW_RAYS_DEG).max(axis=0) - 30
    rx_gain_dbi = antennas.rx_gain_dbi(freq_mhz, back_deg, _LOW_RAYS_DEG).max(axis=0)
    decile = ionosphere.lower_decile(ends, circuits.hour_utc)
    return Signal(
        muf_mhz=basic_mhz.min(axis=0),
        muf90_mhz=(basic_mhz * decile).min(axis=0),
        operational_muf_mhz=upper_mhz.min(axis=0),
        owf_mhz=(upper_mhz * decile).min(axis=0),
        field_dbuvm=field_dbuvm,
        rx_field_dbuvm=field_dbuvm + rx_gain_dbi,
        hops=np.zeros_like(hops),
        is_e_mode=np.zeros_like(hops, bool),
        elevation=elevation(hop_km, _MIRROR_KM),
    )


def _upper_limits_mhz(
    ionosphere: Ionosphere, circuits: Circuits, ends: Points, hop_km: Array
) -> tuple[Array, Array, Array]:
    """Returns the basic and the operational MUF at both ends, and the mean gyrofrequency."""
    f2 = ionosphere.f2(ends, _HOURS[:, None, None])
    upward_mhz, far_mhz = f2.critical_mhz + f2.gyro_mhz / 2, 1.1 * f2.critical_mhz * f2.m3000
    all_day = upward_mhz + (far_mhz - upward_mhz) * polyval(hop_km, _DISTANCE_FACTOR)  # Eq. (29).
    noon_utc = np.rint(12 - ends.local_hour(0)).astype(int) % 24
    now, noon = _at_hour(all_day, circuits.hour_utc), _at_hour(all_day, noon_utc)

    # Table 3 and eq. (32).
    heading = circuits.heading(circuits.distance_km / 2)
    eastward = np.arcsin(np.abs(np.sin(heading))) / (np.pi / 2)
    w, x, y = 0.2 - 0.1 * eastward, 0.2 + eastward, 0.4 + 0.2 * eastward
    k = 1.2 + w * now / noon + x * (np.cbrt(noon / now) - 1) + y * (all_day.min(axis=0) / noon) ** 2
    return now, k * now, f2.gyro_mhz.mean(axis=0)


def _lower_limit_mhz(
    ionosphere: Ionosphere, circuits: Circuits, ray_km: Array, gyro_mhz: Array
) -> Array:
    """Returns the lowest usable frequency fL, by eqs. (33) to (38)."""
    hops = fewest_hops(circuits.distance_km, 3000)
    ray = elevation(circuits.distance_km / hops, _MIRROR_KM)
    route, points = circuits.crossings(hops)
    cosines = ionosphere.sun.cos_zenith(points, _HOURS[:, None, None])
    each_hop = np.sqrt(np.maximum(cosines, 0)).sum(axis=1)
    sunlight = np.array([np.bincount(route, at_hour) for at_hour in each_hop])
    spread = np.cos(incidence(ray, 90)) * np.log(9.5e6 / ray_km)
    by_day_mhz = 5.3 * np.sqrt((1 + 0.009 * ionosphere.r12) * sunlight / spread) - gyro_mhz

    middle = circuits.middle
    near_60 = np.interp(np.degrees(np.abs(middle.lat)), (30, 60, 90), (0, 1, 0))
    by_day_mhz *= 1 + near_60 * _WINTER_ANOMALY[ionosphere.local_month(middle)]
    night_mhz = np.sqrt(circuits.distance_km / 3000)
    all_day = np.maximum(by_day_mhz, night_mhz)
    return np.maximum(
        _at_hour(all_day, circuits.hour_utc), _evening_mhz(all_day, night_mhz, circuits.hour_utc)
    )


def _evening_mhz(all_day_mhz: Array, night_mhz: Array, hour_utc: Array) -> Array:
    """Returns fL in the four hours in which it dies away, by eqs. (37) and (38), or else 0."""
    falls = (all_day_mhz < 2 * night_mhz) & (np.roll(all_day_mhz, 1, axis=0) >= 2 * night_mhz)
    # A long path can see two evenings, so the one that counts is the latest.
    hours_since = np.where(falls, (hour_utc - _HOURS[:, None]) % 24, 24).min(axis=0)
    is_evening, start = hours_since <= 3, hour_utc - hours_since
    before, after = _at_hour(all_day_mhz, (start - 1) % 24), _at_hour(all_day_mhz, start % 24)
    share = (2 * night_mhz - after) / np.where(is_evening, before - after, 1)
    first_mhz = _EVENING_DECAY * before * (share * (1 - _EVENING_DECAY) + _EVENING_DECAY)
    return np.where(is_evening, first_mhz * _EVENING_DECAY**hours_since, 0)


def _at_hour(all_day: Array, hour_utc: Array) -> Array:
    """Picks each circuit's hour from the first axis."""
    return np.take_along_axis(all_day, np.broadcast_to(hour_utc, all_day[:1].shape), axis=0)[0]
