"""Longley-Rice, the ITS Irregular Terrain Model, point to point.

Equation numbers are those of G. Hufford's "The ITS Irregular Terrain Model: the algorithm". Where
NTIA's version 1.4 rounds a constant or limits a term otherwise, this follows version 1.4.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....arrays import Array
from ....i18n import later, portable
from ....terrain.paths import Paths
from ...conditions import Conditions
from ...fast_math import log10
from ...geometry import Geometry
from ...loss import Locations, Loss
from ...model import Model, Range, Validity
from .attenuation import reference_attenuation
from .link import Link, link_of
from .terrain import TerrainScan, scan_terrain
from .variability import ignored_options, quantile_db

_ODD_HORIZON = later("a horizon is steeper, nearer or farther than Longley-Rice was made for")


def _doubtful(link: Link) -> Array:
    """Flags the geometries that version 1.4 warns of."""
    reach = link.horizon_m / link.smooth_horizon_m
    odd_horizon = (np.abs(link.horizon_rad) > 0.2) | (reach < 0.1) | (reach > 3)
    return odd_horizon.any(axis=0) | (link.distance_m < np.ptp(link.effective_m, axis=0) / 0.2)


def _loss(paths: Paths, geometry: Geometry, scan: TerrainScan, conditions: Conditions) -> Loss:
    link = link_of(paths, scan, conditions)
    reference = reference_attenuation(link)
    attenuation_db = quantile_db(link, reference.total_db, conditions)
    free_space_db = 32.45 + 20 * log10(paths.freq_mhz * paths.distance_m / 1000)
    tested = Range(40, 10_000).holds(paths.freq_mhz) & Range(1, 1000).holds(link.mast_m).all(axis=0)
    untested = portable(
        "Longley-Rice is little tested outside 40 MHz to 10 GHz and masts of 1 to 1000 m"
    )
    thin_air = portable("the ground is so high that its refractivity is below Longley-Rice's 250")
    warnings = {
        portable(_ODD_HORIZON): _doubtful(link),
        untested: ~tested,
        thin_air: link.refractivity < 250,
        **reference.warnings,
    }
    parts_db = {**reference.parts_db, "variability_db": attenuation_db - reference.total_db}
    total_db, locations = free_space_db + attenuation_db, None
    if conditions.location_percent != 50 and "location_percent" not in ignored_options(conditions):
        middle_db = quantile_db(link, reference.total_db, replace(conditions, location_percent=50))
        locations = Locations(free_space_db + middle_db, attenuation_db - middle_db)
    return Loss(total_db, reference.mechanism, parts_db, warnings, locations=locations)


MODEL = Model(
    "itm",
    "Longley-Rice",
    _loss,
    scan_terrain,
    frozenset(
        {"polarization", "n0", "climate", "ground", "permittivity", "conductivity_s_m", "mdvar"}
        | {"time_percent", "location_percent", "situation_percent"}
    ),
    Validity(
        freq_mhz=Range(20, 20_000),
        height_m=Range(0.5, 3000),
        distance_km=Range(1, 2000),
        time_percent=Range(0.1, 99.9),
        location_percent=Range(0.1, 99.9),
        n0=Range(250, 400),
    ),
    needs_even_steps=True,
    needs_fine_radials=True,
    bears_float32=True,
    usual_warnings=(_ODD_HORIZON,),
    ignored_options=ignored_options,
    advice="For comparing with SPLAT!, Radio Mobile or FCC studies.",
)
