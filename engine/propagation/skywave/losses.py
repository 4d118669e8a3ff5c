"""The losses of a mode in the ionosphere (ITU-R P.533, section 5.2.2)."""

from __future__ import annotations

import numpy as np
from numpy.polynomial.polynomial import polyval

from ...arrays import Array, take
from .circuits import Circuits
from .ionosphere import Ionosphere
from .loss_tables import AURORAL_DB, EXPONENT, EXPONENT_KNEE_DEG, NOON_ABSORPTION
from .magnetism import magnetic_field
from .muf import E_HEIGHT_KM, Layers, Modes
from .sphere import Points, incidence

_AURORAL_SEASONS = np.array([0, 0, 1, 1, 1, 2, 2, 2, 1, 1, 1, 0])


def absorption_db(
    ionosphere: Ionosphere, circuits: Circuits, hops: Array, ray_elevation: Array
) -> Array:
    """Returns the absorption Li, by eq. (20).

    Each hop counts once, with the mean of its two crossings. The sum over all crossings would be
    twice as much, which the measurements do not bear out.
    """
    cosine = np.cos(incidence(ray_elevation, E_HEIGHT_KM))
    route, points = circuits.crossings(hops)
    each_hop = _per_hop(ionosphere, take(circuits, route), points, cosine[route]).mean(axis=0)
    total = np.bincount(route, each_hop)
    return (1 + 0.0067 * ionosphere.r12) * total / cosine


def _per_hop(ionosphere: Ionosphere, circuits: Circuits, points: Points, cosine: Array) -> Array:
    """Returns the term of eq. (20) at each crossing. `cosine` is that of the angle of incidence."""
    field, sun, month = magnetic_field(points, 100), ionosphere.sun, ionosphere.local_month(points)
    exponent = _diurnal_exponent(month, np.degrees(np.abs(field.modified_dip(points))))
    now, noon = (  # Eq. (21).
        np.maximum(np.cos(0.881 * np.minimum(zenith, np.radians(102))) ** exponent, 0.02)
        for zenith in (sun.zenith(points, circuits.hour_utc), sun.noon_zenith(points))
    )
    row = np.minimum(np.degrees(np.abs(points.lat)), 70) / 2.5
    south = np.minimum(row.astype(int), 27)
    first, second = NOON_ABSORPTION[month, south], NOON_ABSORPTION[month, south + 1]
    at_noon = first + (row - south) * (second - first)
    vertical_mhz = circuits.freq_mhz * cosine  # Eq. (22).
    depth = _penetration_factor(vertical_mhz / ionosphere.foe_mhz(points, circuits.hour_utc))
    along_field_mhz = field.gyro_mhz * np.abs(np.sin(field.dip))  # Eq. (23).
    return at_noon * now / noon * depth / (circuits.freq_mhz + along_field_mhz) ** 2


def _diurnal_exponent(month: Array, modified_dip_deg: Array) -> Array:
    """Figure 3."""
    knee_deg, dip_deg = EXPONENT_KNEE_DEG[month], np.minimum(modified_dip_deg, 70)
    is_past = dip_deg > knee_deg
    share = np.where(is_past, (dip_deg - knee_deg) / (70 - knee_deg), dip_deg / knee_deg)
    coefficients = np.moveaxis(EXPONENT[month, is_past.astype(int)], -1, 0)
    return polyval(2 * share - 1, coefficients, tensor=False)


def _penetration_factor(ratio: Array) -> Array:
    """Figure 2. `ratio` is the equivalent vertical frequency over foE."""
    within = polyval(ratio / 0.475 - 1, (0.225, 0.159, 0.044, -0.027, 0.127, 0.04, -0.093))
    through = polyval((ratio - 1.65) / 0.55, (0.375, -0.049, 0.054, 0.034, -0.027, -0.07, 0.043))
    far_above = np.interp(ratio, (2.2, 10), (0.36, 0.34))
    factor = np.select([ratio <= 1, ratio <= 2.2], [within, through], far_above)
    return np.minimum(factor, 0.53) / 0.34


def above_muf_db(circuits: Circuits, modes: Modes) -> Array:
    """Returns the loss Lm of each mode above its basic MUF.

    These are the laws of the ITU's program. With 130x² for E modes and 36√x for F2 modes, which
    eqs. (25) and (26) are said to give, fields above the MUF are 5 dB higher than measured.
    """
    x = np.maximum(circuits.freq_mhz / modes.muf_mhz - 1, 0)
    return np.select(
        [x == 0, modes.is_e, circuits.distance_km <= 3000],
        [0 * x, np.minimum(5 + 46 * np.sqrt(x), 58), np.minimum(5 + 36 * np.sqrt(x), 60)],
        np.minimum(8 + 70 * x, 80),
    )


def auroral_db(ionosphere: Ionosphere, circuits: Circuits, layers: Layers, modes: Modes) -> Array:
    """Returns the auroral and other losses Lh: the mean of Table 2 over the points of Table 1d."""
    period = ((circuits.middle.local_hour(circuits.hour_utc) - 1) // 3).astype(int) % 8
    is_far = (circuits.distance_km > 2500).astype(int)

    def at(points: Points) -> Array:
        band = np.floor((points.geomagnetic_lat_deg() - 42.5) / 5).astype(int)
        season = _AURORAL_SEASONS[ionosphere.local_month(points)]
        return np.where(band < 0, 0, AURORAL_DB[is_far, season, np.clip(band, 0, 7), period])

    three_db = at(circuits.middle) + at(circuits.near_ends(1000)).sum(axis=0)
    five_db = three_db + at(layers.outer_hops).sum(axis=0)
    return np.where(layers.is_past_one_hop & ~modes.is_e, five_db / 5, three_db / 3)
