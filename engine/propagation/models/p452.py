"""ITU-R P.452-18, interference in clear air. Equation numbers are from there."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...i18n import tr
from ...terrain.batch import ProfileBatch
from ...terrain.paths import Paths
from ..conditions import CLUTTER, WATER, Conditions
from ..geometry import Geometry
from ..loss import Loss
from ..mechanisms import refraction
from ..mechanisms.clear_air import ClearAir, clear_air, explained, fading_out, with_troposcatter
from ..mechanisms.gases import ZERO_CELSIUS_K, specific_db_km
from ..mechanisms.path_analysis import PathAnalysis, PathScan, analyse, scan_path
from ..mechanisms.troposcatter import path_terms_db
from ..model import Model, Range, Validity

_BARE_NEAR_ENDS_M = 50 - 1e-6  # §3.2.1; a point at just 50 m keeps its clutter
_SEA_SHARES = np.linspace(0, 1, 4)
_SCATTER_VAPOUR_G_M3 = 3.0  # §4.3


@dataclass(frozen=True)
class Steps:
    """Every step of the method, under the Recommendation's symbols."""

    path: PathAnalysis
    air: ClearAir
    l_bs: Array
    l_bam: Array
    l_b: Array


def scan(profiles: ProfileBatch, geometry: Geometry, conditions: Conditions) -> PathScan:
    """Scans the profiles, without the clutter that is within 50 m of either end."""
    if profiles.rx_clutter_m is None:
        return scan_path(profiles, geometry, conditions)
    return scan_path(profiles.bare_near_ends(_BARE_NEAR_ENDS_M), None, conditions)


def _gases_db_km(paths: Paths, sea_share: Array, conditions: Conditions) -> tuple[Array, Array]:
    """Gives the specific attenuation of eq. (9), for the path itself and for troposcatter.

    The first is so smooth in the share of sea that a cubic spares a sum of lines for each path.
    """
    freq_mhz, each = np.unique(paths.freq_mhz, return_inverse=True)
    vapour_g_m3 = np.append(7.5 + 2.5 * _SEA_SHARES, _SCATTER_VAPOUR_G_M3)  # eq. (9a)
    air = conditions.pressure_hpa, conditions.temperature_c + ZERO_CELSIUS_K, vapour_g_m3[:, None]
    db_km = np.add(*specific_db_km(freq_mhz / 1000, *air))
    own_db_km = np.zeros(len(paths))
    for coefficient in np.polyfit(_SEA_SHARES, db_km[:-1], len(_SEA_SHARES) - 1):
        own_db_km = own_db_km * sea_share + coefficient[each]
    return own_db_km, db_km[-1, each]


def steps(paths: Paths, geometry: Geometry, found: PathScan, conditions: Conditions) -> Steps:
    """Works through the method, and keeps the result of each step."""
    path = analyse(paths, found, conditions)
    gases_db_km, scatter_db_km = _gases_db_km(paths, path.sea_share, conditions)
    air = clear_air(paths, geometry, found, path, conditions, gases_db_km)
    n0 = refraction.sea_level_refractivity(paths, conditions)
    # eq. (45)
    l_bs = (
        190
        + path_terms_db(paths, path.angular_mrad, n0)
        + 0.051 * np.exp(0.055 * conditions.scatter_gains_dbi)  # eq. (45b)
        + scatter_db_km * path.distance_km
        - 10.1 * np.log10(50 / conditions.time_percent) ** 0.7
    )
    above_sight_mrad = found.bare.tx_rise_m / path.distance_km  # Stim − Str
    f_j = fading_out(above_sight_mrad + 0.3, 0.3, 0.8)  # eq. (58)
    return Steps(path, air, l_bs, *with_troposcatter(air, f_j, l_bs))  # eq. (63), (64)


def _loss(paths: Paths, geometry: Geometry, found: PathScan, conditions: Conditions) -> Loss:
    worked = steps(paths, geometry, found, conditions)
    return explained(worked.l_b, worked.air, worked.l_bam, worked.l_bs)


def _ignored_options(conditions: Conditions) -> dict[str, str]:
    own = dict.fromkeys(("gases", "vapour_g_m3"), tr("because it has its own absorption by gases"))
    return {**own, **refraction.ignored_options(conditions)}


MODEL = Model(
    "p452",
    "ITU-R P.452 interference",
    _loss,
    scan,
    CLUTTER
    | WATER
    | refraction.MAPS
    | {"k_factor", "polarization", "n0", "time_percent", "tx_coast_km", "rx_coast_km"}
    | {"scatter_gains_dbi"},
    Validity(
        freq_mhz=Range(100, 50_000), distance_km=Range(0, 10_000), time_percent=Range(0.001, 50)
    ),
    has_gases=True,
    ignored_options=_ignored_options,
    open_data=refraction.open_maps_if_wanted,
    advice="For interference between stations, from 100 MHz to 50 GHz.",
)
