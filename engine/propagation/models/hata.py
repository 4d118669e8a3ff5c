"""Okumura-Hata (M. Hata, 1980), and above 1500 MHz its extension by COST 231."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...i18n import portable
from ...terrain.paths import Paths
from ..conditions import Conditions
from ..geometry import Geometry
from ..loss import EMPIRICAL, Loss
from ..model import Model, Range, Validity, no_scan

_BASE_M, _MOBILE_M = Range(30, 200), Range(1, 10)
_DISTANCE_KM = Range(1, 20)
_COST_231_MHZ = 1500


def _mobile_gain_db(f_mhz: Floats, height_m: Floats, area: str) -> Floats:
    """Gives the correction a(hm) for the mobile antenna's height.

    Hata has no formula for a large city from 200 to 400 MHz, so his two forms meet midway.
    """
    log_f = np.log10(f_mhz)
    usual_db = (1.1 * log_f - 0.7) * height_m - (1.56 * log_f - 0.8)
    if area != "dense-urban":
        return usual_db
    vhf_db = 8.29 * np.log10(1.54 * height_m) ** 2 - 1.1
    uhf_db = 3.2 * np.log10(11.75 * height_m) ** 2 - 4.97
    return np.select([f_mhz <= 300, f_mhz <= _COST_231_MHZ], [vhf_db, uhf_db], usual_db)


def _area_db(f_mhz: Floats, area: str) -> Floats:
    """Gives the loss of an environment relative to that of a medium city."""
    if area == "dense-urban":
        return np.where(f_mhz > _COST_231_MHZ, 3.0, 0.0)
    if area == "urban":
        return 0.0
    if area == "suburban":
        return -2 * np.log10(f_mhz / 28) ** 2 - 5.4
    return -4.78 * np.log10(f_mhz) ** 2 + 18.33 * np.log10(f_mhz) - 40.94


def _loss(paths: Paths, geometry: Geometry, scan: None, conditions: Conditions) -> Loss:
    f_mhz, area = paths.freq_mhz, conditions.environment or "urban"
    base_m = np.maximum(paths.tx_height_m, paths.rx_height_m)
    mobile_m = np.minimum(paths.tx_height_m, paths.rx_height_m)
    log_f, log_base = np.log10(f_mhz), np.log10(base_m)
    total_db = (
        np.where(f_mhz > _COST_231_MHZ, 46.3 + 33.9 * log_f, 69.55 + 26.16 * log_f)
        - 13.82 * log_base
        - _mobile_gain_db(f_mhz, mobile_m, area)
        + _area_db(f_mhz, area)
        + (44.9 - 6.55 * log_base) * np.log10(paths.distance_m / 1000)
    )
    fitted, free_space_db = _BASE_M.holds(base_m) & _MOBILE_M.holds(mobile_m), paths.free_space_db
    # Near the mast that is usual, and those paths have a warning of their own.
    is_below = (total_db < free_space_db) & (paths.distance_m >= 1000 * _DISTANCE_KM.min)
    warnings = {
        portable(
            "the antennas are not {base_m} m and {mobile_m} m high, as Hata's were",
            base_m=_BASE_M,
            mobile_m=_MOBILE_M,
        ): np.full(len(paths), ~fitted),
        portable("Hata's formula gives less than free space, which is taken instead"): is_below,
    }
    return Loss(np.maximum(total_db, free_space_db), EMPIRICAL, warnings=warnings)


MODEL = Model(
    "hata",
    "Okumura-Hata with COST 231",
    _loss,
    no_scan,
    uses=frozenset({"environment"}),
    validity=Validity(
        freq_mhz=Range(150, 2000), height_m=Range(0.5, 3000), distance_km=_DISTANCE_KM
    ),
    has_clutter=True,
    advice="For mobile cells in flat towns, from 150 MHz to 2 GHz.",
)
