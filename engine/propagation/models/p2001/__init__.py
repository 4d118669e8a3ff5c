"""ITU-R P.2001-6, the wide-range model. Equation numbers in this package are from there."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....arrays import Array
from ....i18n import portable, tr
from ....terrain.paths import Paths
from ...conditions import WATER, Conditions
from ...fast_math import LN10
from ...geometry import Geometry
from ...loss import DIFFRACTION, DUCTING, LINE_OF_SIGHT, SPORADIC_E, TROPOSCATTER, Loss
from ...mechanisms.clear_air import soft_maximum
from ...mechanisms.delta_bullington import bullington_db, delta_bullington
from ...mechanisms.ducting import ducting_db
from ...model import WHOLE_YEAR, Model, Range, Validity
from . import gases
from .fading import fade_db
from .multipath import zero_fade_percent
from .path import MAX_RADIUS_M, Path, Scan, describe, free_space_db, scan
from .precipitation import precipitation
from .sporadic_e import sporadic_e_db
from .troposcatter import troposcatter_db

_MAX_ALTITUDE_M = 8000  # §1.1
_MIN_RELIABLE_DB = 20  # likewise


@dataclass(frozen=True)
class Steps:
    """The losses of the four sub-models and their parts in dB, by the Recommendation's symbols."""

    l_bfs: Array
    l_d: Array
    a_1: Array  # the fade of the surface path, with the vapour that rain adds
    a_gsur: Array
    l_bm1: Array
    l_bm2: Array
    l_bm3: Array
    l_bm4: Array
    l_b: Array
    grazes: Array


def _diffraction_db(paths: Paths, geometry: Geometry, found: Scan) -> tuple[Array, Array]:
    """Gives Ld of eq. (A.1), and tells which rays just touch the flattest smooth Earth.

    Round numbers can meet that case, such as two masts of 20 m that stand 400 km apart. Then
    eq. (A.29) is 0/0, and the reference program takes Ldbs as 0, though it has a limit.
    """
    radius_m, none_m = found.refracted_radius_m, paths.each(0)
    losses = delta_bullington(paths, geometry, found.refracted, found.terrain.surface, radius_m)
    grazes = radius_m == MAX_RADIUS_M
    if grazes.any():
        grazes &= np.abs(losses.smooth_db - bullington_db(paths, none_m, none_m, none_m)) < 1e-9
    return replace(losses, smooth_db=losses.smooth_db * ~grazes).total_db, grazes


def _surface_fade_db(path: Path, absorption: gases.Absorption) -> Array:
    """Gives the two terms of eq. (47) that multipath and precipitation cause."""
    low_m, high_m = np.minimum(*path.altitude_m), np.maximum(*path.altitude_m)
    rain = precipitation(path, path.middle, low_m, high_m, path.distance_km)
    a_1 = fade_db(rain, zero_fade_percent(path), path.q)  # eq. (45)
    return a_1 + rain.vapour_db(absorption.added_in_rain_db, path.q)


def steps(paths: Paths, geometry: Geometry, found: Scan, conditions: Conditions) -> Steps:
    """Works through §4 and §5, and keeps the result of each step."""
    path = describe(paths, found, conditions)
    l_bfs = free_space_db(path.f_ghz, paths.slant_range_m / 1000)  # eq. (42)
    l_d, grazes = _diffraction_db(paths, geometry, found)
    absorption = gases.on_surface(path)
    a_1, a_gsur = _surface_fade_db(path, absorption), absorption.total_db
    l_bm1 = l_bfs + l_d + a_1 + a_gsur  # eq. (47)
    # Ducting differs from that of P.1812 only in eq. (D.13a), (D.17) and (D.24).
    l_ba = ducting_db(path, path.f_ghz, path.p, path.sea_share, min_angle_mrad=0) + 50 / path.q
    l_bm2 = l_ba + a_gsur  # eq. (48)
    l_bm3 = troposcatter_db(path, l_bfs, conditions.scatter_gains_dbi)
    l_bm4 = sporadic_e_db(path)
    l_bm12 = -soft_maximum(-l_bm1, -l_bm2, 10 / LN10)  # eq. (58)
    l_b = -soft_maximum(soft_maximum(-l_bm12, -l_bm3, 5 / LN10), -l_bm4, 5 / LN10)  # eq. (59)
    return Steps(l_bfs, l_d, a_1, a_gsur, l_bm1, l_bm2, l_bm3, l_bm4, l_b, grazes)


def _loss(paths: Paths, geometry: Geometry, found: Scan, conditions: Conditions) -> Loss:
    worked = steps(paths, geometry, found, conditions)
    least = np.argmin([worked.l_bm1, worked.l_bm2, worked.l_bm3, worked.l_bm4], axis=0)
    mechanism = np.take([DIFFRACTION, DUCTING, TROPOSCATTER, SPORADIC_E], least)
    mechanism[(least == 0) & (worked.l_d <= 0)] = LINE_OF_SIGHT
    parts_db = {
        "diffraction_db": worked.l_d,
        "troposcatter_db": worked.l_bm3 - worked.l_bfs,
        "ducting_db": worked.l_bm2 - worked.l_bfs,
        "variability_db": worked.a_1,
        "gas_db": worked.a_gsur,
    }
    warnings = {
        portable("an antenna is over 8,000 m above sea level, where P.2001 is not reliable"): (
            np.maximum(*paths.altitudes_m) > _MAX_ALTITUDE_M
        ),
        portable("the loss is under 20 dB, where P.2001 is not reliable"): (
            worked.l_b < _MIN_RELIABLE_DB
        ),
        portable(
            "the ray just touches the smooth Earth, where P.2001's diffraction is not defined "
            "and may be too high; change a mast by 1 cm"
        ): worked.grazes,
    }
    return Loss(worked.l_b, mechanism, parts_db, warnings)


def _ignored_options(conditions: Conditions) -> dict[str, str]:
    air = "gases", "pressure_hpa", "temperature_c", "vapour_g_m3"
    return dict.fromkeys(air, tr("because it has its own absorption by gases"))


MODEL = Model(
    "p2001",
    "ITU-R P.2001 wide range",
    _loss,
    scan,
    WATER
    | {"itu_data", "polarization", "time_percent", "tx_coast_km", "rx_coast_km"}
    | {"scatter_gains_dbi"},
    Validity(freq_mhz=Range(30, 50_000), time_percent=WHOLE_YEAR),
    has_gases=True,
    maps_climate=True,
    ignored_options=_ignored_options,
    open_data=lambda conditions: tr(
        "The climate of P.2001 comes from the maps in {source}.",
        source=conditions.p2001_maps.source,
    ),
    advice="For fades and enhancements at any share of the year, from 30 MHz to 50 GHz. It needs "
    "the ITU's maps.",
)
