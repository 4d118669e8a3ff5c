"""The median loss over a smooth Earth, in place of the curves of NTIA Report 84-165.

Diffraction is that of ITU-R P.526. Troposcatter and the climate's median are Longley-Rice's, as
the scatter formulas of P.452 and P.1812 leave out what low antennas lose at VHF.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...i18n import portable
from ...terrain.batch import ProfileBatch
from ...terrain.paths import Paths
from ..conditions import WATER, Conditions
from ..foreground import effective_heights_m, mean_ground_m
from ..geometry import Geometry
from ..loss import DIFFRACTION, LINE_OF_SIGHT, TROPOSCATTER, Loss
from ..mechanisms.clear_air import soft_maximum
from ..mechanisms.ground import surface_impedance
from ..mechanisms.spherical_earth import spherical_earth_db
from ..model import Model, Range, Validity
from .itm.link import Link
from .itm.scatter import scatter_line
from .itm.variability import quantile_db

_SEA = (81.0, 4.64)  # the handbook's permittivity, and conductivity in S/m
_HIGHEST_M = 5000


@dataclass(frozen=True)
class _Scan:
    """The mean ground before each antenna, and the fraction of the path that is over sea."""

    tx_mean_m: Array
    rx_mean_m: Array
    sea_share: Array


def _scan(profiles: ProfileBatch, geometry: Geometry, conditions: Conditions) -> _Scan:
    outline = profiles.outline
    return _Scan(mean_ground_m(outline, 0), mean_ground_m(outline, 1), profiles.zones.sea_share)


def _diffraction_db(
    paths: Paths, heights_m: Array, radius_m: float, ground: tuple[float, float]
) -> Array:
    """Gives the diffraction loss over one kind of ground.

    The surface wave makes a low antenna act as a higher one: its gain goes as |1 + jkhΔ|.
    """
    impedance = surface_impedance(paths.freq_mhz, paths.vertical, ground)
    offset_m = paths.wavelength_m / (2j * np.pi * impedance)
    tx_m, rx_m = np.sqrt((heights_m + offset_m.real) ** 2 + offset_m.imag**2)
    return spherical_earth_db(paths, tx_m, rx_m, radius_m, np.zeros(1), ground)


def _smooth_link(paths: Paths, heights_m: Array, conditions: Conditions) -> Link:
    horizon_m = np.sqrt(2 * conditions.radius_m * heights_m)
    return Link(
        distance_m=paths.distance_m,
        freq_mhz=paths.freq_mhz,
        impedance=np.array(np.nan),  # scatter and variability do not depend on the ground
        refractivity=paths.each(conditions.n0),
        radius_m=paths.each(conditions.radius_m),
        irregularity_m=paths.each(0),
        mast_m=heights_m,
        effective_m=heights_m,
        horizon_m=horizon_m,
        horizon_rad=-horizon_m / conditions.radius_m,
    )


def _loss(paths: Paths, geometry: Geometry, scan: _Scan, conditions: Conditions) -> Loss:
    heights_m = np.array(effective_heights_m(paths, scan.tx_mean_m, scan.rx_mean_m))
    over = paths, heights_m, conditions.radius_m
    diffraction_db = _diffraction_db(*over, conditions.ground_constants)
    if scan.sea_share.any():
        diffraction_db += scan.sea_share * (_diffraction_db(*over, _SEA) - diffraction_db)

    link = _smooth_link(paths, heights_m, conditions)
    from_m, from_db, slope_db_m, _ = scatter_line(link)
    # Held at its value on the horizon for shorter paths, so that the sum has no step there.
    scatter_db = from_db + slope_db_m * (np.maximum(paths.distance_m, link.sight_m) - from_m)

    combined_db = -soft_maximum(-diffraction_db, -scatter_db, 10 / np.log(10))  # the powers add
    median_db = np.maximum(
        quantile_db(link, combined_db, Conditions(climate=conditions.climate)), 0
    )
    mechanism = np.where(diffraction_db > 0, DIFFRACTION, LINE_OF_SIGHT)
    parts_db = {
        "diffraction_db": diffraction_db,
        "troposcatter_db": np.where(paths.distance_m > link.sight_m, scatter_db, np.nan),
        "variability_db": median_db - combined_db,
    }
    too_high = portable(
        "an effective height is over the {highest_m:,} m of smooth-earth", highest_m=_HIGHEST_M
    )
    return Loss(
        paths.free_space_db + median_db,
        np.where(scatter_db < diffraction_db, TROPOSCATTER, mechanism),
        parts_db,
        {too_high: heights_m.max(axis=0) > _HIGHEST_M + 1e-6},
    )


MODEL = Model(
    "smooth-earth",
    "Smooth Earth",
    _loss,
    _scan,
    WATER
    | {"k_factor", "polarization", "n0", "climate", "ground", "permittivity", "conductivity_s_m"},
    Validity(
        freq_mhz=Range(100, 10_000),
        height_m=Range(0.5, _HIGHEST_M),
        distance_km=Range(0, 1000),
        n0=Range(250, 400),
    ),
    advice="For first estimates, and for paths to aircraft.",
)
