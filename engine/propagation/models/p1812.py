"""ITU-R P.1812-8, point-to-area prediction. Equation numbers are from there."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...i18n import portable
from ...terrain.paths import Paths
from ..conditions import CLUTTER, WATER, Conditions
from ..geometry import Geometry
from ..loss import Loss
from ..mechanisms import locations, refraction
from ..mechanisms.clear_air import ClearAir, clear_air, explained, fading_out, with_troposcatter
from ..mechanisms.path_analysis import PathAnalysis, PathScan, analyse, scan_path
from ..mechanisms.troposcatter import troposcatter_db
from ..model import Model, Range, Validity
from ..normal import deviate_exceeded


@dataclass(frozen=True)
class Steps:
    """Every step of the method, under the Recommendation's symbols."""

    path: PathAnalysis
    air: ClearAir
    l_bs: Array
    f_j: Array
    l_bam: Array
    l_bc: Array
    sigma_loc: Array
    l_b: Array


def _location_sigma_db(paths: Paths, scan: PathScan, conditions: Conditions) -> Array:
    """Gives the spread among locations by §4.7. It comes from ground cover, so it is 0 at sea."""
    sigma_db = locations.sigma_db(paths.freq_mhz, conditions)
    if conditions.building == "none":  # eq. (68a); indoors, eq. (68b) has no such factor
        above_m = paths.rx_height_m - scan.rx_clutter_m
        sigma_db = sigma_db * np.clip(1 - above_m / 10, 0, 1)  # eq. (65)
    return np.where(scan.zones.rx_to_sea > 0, sigma_db, 0.0)


def steps(paths: Paths, geometry: Geometry, scan: PathScan, conditions: Conditions) -> Steps:
    """Works through the method, and keeps the result of each step."""
    path = analyse(paths, scan, conditions)
    air = clear_air(paths, geometry, scan, path, conditions)
    n0 = refraction.sea_level_refractivity(paths, conditions)
    l_bs = troposcatter_db(paths, path.angular_mrad, n0, conditions.time_percent)
    f_j = fading_out(path.angular_mrad, 0.3, 0.8)  # eq. (57)
    l_bam, l_bc = with_troposcatter(air, f_j, l_bs)
    sigma_loc = _location_sigma_db(paths, scan, conditions)
    shift_db = deviate_exceeded(conditions.location_percent / 100) * sigma_loc
    l_b = np.maximum(air.l_b0p, l_bc - shift_db)  # eq. (69)
    return Steps(path, air, l_bs, f_j, l_bam, l_bc, sigma_loc, l_b)


def _loss(paths: Paths, geometry: Geometry, scan: PathScan, conditions: Conditions) -> Loss:
    found = steps(paths, geometry, scan, conditions)
    loss = explained(found.l_b, found.air, found.l_bam, found.l_bs)
    is_wanted = conditions.location_percent != 50 and conditions.building == "none"
    polar = portable("the path lies beyond 80° latitude, where P.1812 ends")
    no_effect = portable(
        "LOCATION_PERCENT has no effect, as the receiver is at sea or 10 m above the clutter"
    )
    warnings = {
        polar: paths.each(np.abs(paths.tx_lat)) > 80,
        no_effect: (found.sigma_loc == 0) & is_wanted,
    }
    median_db = np.maximum(found.l_bc, found.air.l_b0p)
    return replace(
        loss,
        parts_db={**loss.parts_db, "variability_db": found.l_b - median_db},
        warnings=warnings,
        locations=locations.spread(median_db, found.sigma_loc, found.air.l_b0p, conditions),
    )


def _ignored_options(conditions: Conditions) -> dict[str, str]:
    return {**locations.ignored_options(conditions), **refraction.ignored_options(conditions)}


MODEL = Model(
    "p1812",
    "ITU-R P.1812",
    _loss,
    scan_path,
    CLUTTER
    | WATER
    | {"k_factor", "polarization", "n0", "time_percent", "tx_coast_km", "rx_coast_km"}
    | locations.LOCATIONS
    | refraction.MAPS,
    Validity(  # §1 and Table 1
        freq_mhz=Range(30, 6000),
        height_m=Range(1, 3000),
        distance_km=Range(0.25, 3000),
        time_percent=Range(1, 50),
        location_percent=Range(1, 99),
    ),
    bears_float32=True,
    ignored_options=_ignored_options,
    open_data=refraction.open_maps_if_wanted,
    advice="For broadcast and mobile coverage, from 30 MHz to 6 GHz.",
)
