"""ITU-R P.1546-6, point-to-area prediction from curves, by the steps of its Annex 6.

Equation numbers are from its Annex 5.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .... import levels
from ....arrays import Array
from ....i18n import portable, tr
from ....terrain.batch import ProfileBatch
from ....terrain.paths import Paths
from ...conditions import CLUTTER, CLUTTER_HEIGHTS_M, WATER, Conditions
from ...foreground import clearance_angle_deg, mean_ground_m
from ...geometry import Geometry
from ...loss import EMPIRICAL, TROPOSCATTER, Loss
from ...mechanisms import locations
from ...model import Model, Range, Validity
from ...normal import deviate_exceeded
from . import corrections
from .interpolation import COLD_SEA, LAND, WARM_SEA, Reading, from_curves, maximum_dbuvm

_HIGHEST_M = 3000.0
_EIRP_DBW = 30 + levels.DIPOLE_GAIN_DBI  # of the curves


@dataclass(frozen=True)
class Terrain:
    """What P.1546 takes from the profile of each path."""

    h1_m: Array
    tx_angle_deg: Array
    rx_angle_deg: Array
    sea_share: Array
    rx_at_sea: Array
    tx_clutter_m: Array
    rx_clutter_m: Array  # NaN in the open


def scan(batch: ProfileBatch, geometry: Geometry, conditions: Conditions) -> Terrain:
    """Finds the effective height, clearance angles, sea and clutter of each path."""
    profiles, paths, area = batch.outline, batch.paths, conditions.environment
    zones = batch.zones
    at_sea = (zones.rx_to_sea == 0) | (area == "sea")
    if profiles.sea is not None and profiles.coastal is not None:  # as in the ITU's validation set
        zones = replace(profiles, sea=profiles.sea | profiles.coastal).zones
    is_built = area not in (None, "open", "sea")
    tx_m, rx_m = paths.each(0), paths.each(CLUTTER_HEIGHTS_M[str(area)] if is_built else 0)
    if profiles.clutter_m is not None:
        tx_m, rx_m = paths.each(profiles.clutter_m[:, 0]), paths.each(profiles.clutter_m[:, -1])
    return Terrain(
        paths.tx_altitude_m - mean_ground_m(profiles, 0),
        clearance_angle_deg(profiles, 0, 15_000),  # §4.3 a)
        clearance_angle_deg(profiles, 1, 16_000),  # §11
        zones.sea_share,
        at_sea,
        tx_m,
        np.where(is_built if area else rx_m > 0, rx_m, np.nan),
    )


def _mixed_dbuvm(at: Reading, share: Array, conditions: Conditions) -> Array:
    """Gives the field strength of a path over land and sea, by §8."""
    table = conditions.curves.field_dbuvm
    land = from_curves(table, LAND, at)
    if not share.any():
        return land
    land_share = np.where(share > 1 - 1e-9, 0, 1 - share)
    afloat = replace(at, h1_m=np.maximum(at.h1_m, np.where(land_share > 0, 3, 1)))  # §3.3 and §8
    gain_db = from_curves(table, WARM_SEA if conditions.warm_sea else COLD_SEA, afloat) - land
    weight = (1 - land_share ** (2 / 3)) ** np.maximum(1, 1 + gain_db / 40)  # eq. (18) to (21)
    return land + weight * gain_db  # eq. (17)


def _loss(paths: Paths, geometry: Geometry, terrain: Terrain, conditions: Conditions) -> Loss:
    f_mhz, percent, true_km = paths.freq_mhz, conditions.time_percent, paths.distance_m / 1000
    d_km, h1_m = np.maximum(true_km, 1), np.minimum(terrain.h1_m, _HIGHEST_M)
    max_dbuvm = maximum_dbuvm(true_km, percent, terrain.sea_share) + corrections.slope_db(
        paths, true_km
    )

    field = _mixed_dbuvm(
        Reading(d_km, h1_m, f_mhz, percent, max_dbuvm), terrain.sea_share, conditions
    )
    field = field + corrections.clearance_db(f_mhz, terrain.rx_angle_deg)
    angles_deg = terrain.tx_angle_deg + terrain.rx_angle_deg
    scattered = corrections.scattered_dbuvm(d_km, f_mhz, angles_deg, percent)
    mechanism = np.where(scattered > field, TROPOSCATTER, EMPIRICAL)
    field = (
        np.maximum(field, scattered)
        + corrections.receiver_db(paths, h1_m, terrain.rx_clutter_m, terrain.rx_at_sea)
        + corrections.transmitter_db(paths, terrain.tx_clutter_m)
        + corrections.slope_db(paths, d_km)
    )
    if (true_km < 1).any():
        field = np.where(true_km < 1, corrections.under_1_km_dbuvm(paths, field), field)
    median = np.minimum(field, max_dbuvm)
    is_median = conditions.location_percent == 50
    sigma_db = locations.sigma_db(f_mhz, conditions) * ~terrain.rx_at_sea
    if not is_median:
        field = field + deviate_exceeded(conditions.location_percent / 100) * sigma_db  # eq. (33)
    field = np.minimum(field, max_dbuvm)

    too_high = portable("the effective height is over P.1546's 3,000 m, and is taken as that")
    too_low = portable("an antenna at sea is under 3 m, where P.1546 is not reliable")
    no_effect = portable("LOCATION_PERCENT has no effect, as the receiver is at sea")
    is_low = (paths.rx_height_m < 3) | (h1_m < 3) & (terrain.sea_share > 1 - 1e-9)
    warnings = {
        too_high: terrain.h1_m > h1_m,
        too_low: terrain.rx_at_sea & is_low,
        no_effect: terrain.rx_at_sea & (not is_median and conditions.building == "none"),
    }
    # Not eq. (40), whose rounded constant would put every field 0.07 dB off the Recommendation's.
    lossless = levels.field_strength_dbuvm(_EIRP_DBW, 0, f_mhz)
    return Loss(
        lossless - field,
        mechanism,
        {"variability_db": median - field},
        warnings,
        locations=locations.spread(lossless - median, sigma_db, lossless - max_dbuvm, conditions),
    )


def _ignored_options(conditions: Conditions) -> dict[str, str]:
    same = {"warm_sea": tr("while TIME_PERCENT is 50")} if conditions.time_percent == 50 else {}
    return {**same, **locations.ignored_options(conditions)}


MODEL = Model(
    "p1546",
    "ITU-R P.1546",
    _loss,
    scan,
    CLUTTER | WATER | locations.LOCATIONS | {"time_percent", "environment", "warm_sea", "itu_data"},
    Validity(  # Annex 6 Table 4
        freq_mhz=Range(30, 4000),
        height_m=Range(1, _HIGHEST_M),
        distance_km=Range(0, 1000),
        time_percent=Range(1, 50),
        location_percent=Range(1, 99),
    ),
    has_clutter=True,
    ignored_options=_ignored_options,
    open_data=lambda conditions: tr(
        "The curves of P.1546 come from {source}.", source=conditions.curves.source
    ),
    advice="For broadcast coordination. It needs the ITU's curves.",
)
