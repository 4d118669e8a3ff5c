"""Sub-model 4, reflection by sporadic E: Attachment G."""

from __future__ import annotations

import numpy as np

from ....arrays import Array
from ...fast_math import LN10
from ...itu_data.grids import Places
from ...mechanisms.clear_air import soft_maximum
from ...mechanisms.delta_bullington import knife_edge_db
from .path import Path, free_space_db

_LAYER_KM = 120.0
_MAPS = {0.1: "FoEs0.1", 1.0: "FoEs01", 10.0: "FoEs10", 50.0: "FoEs50"}


def _critical_mhz(path: Path, place: Places) -> Array:
    """Gives foEs, by eq. (G.1) and Table G.1."""
    p1, p2 = (0.1, 1.0) if path.p < 1 else (1.0, 10.0) if path.p <= 10 else (10.0, 50.0)
    first, second = (path.maps.at(_MAPS[percent], place) for percent in (p1, p2))
    return np.maximum(first + (second - first) * (np.log(path.p / p1) / np.log(p2 / p1)), 1e-3)


def _hops_db(path: Path, hops: int, critical_mhz: Array, range_km: float) -> Array:
    """Gives the loss over one hop by §G.2, or over two by §G.3."""
    hop_km, radius_km, f_mhz = path.distance_km / hops, path.radius_km, path.paths.freq_mhz
    weight = 40 / (1 + hop_km / 130 + (hop_km / 250) ** 2) + 0.2 * (hop_km / 2600) ** 2
    loss_db = weight * (f_mhz / critical_mhz) ** 2
    loss_db += np.exp((path.distance_km - range_km) / (280 * hops))  # eq. (G.2), (G.9)
    half_rad = hop_km / (2 * radius_km)
    across_km, up_km = radius_km * np.sin(half_rad), _LAYER_KM + radius_km * (1 - np.cos(half_rad))
    loss_db += free_space_db(
        path.f_ghz, 2 * hops * np.sqrt(across_km**2 + up_km**2)
    )  # (G.3), (G.4)
    take_off_rad = np.pi / 2 - np.arctan(across_km / up_km) - half_rad  # eq. (G.5)
    for km, mrad in zip(path.horizon_km, path.horizon_mrad):
        horizon_rad = np.clip(mrad / 1000, -1.5, 1.5)  # A sheer cliff's slope is no angle.
        # eq. (G.6), where 1 − cos δ is 2·sin²(δ/2)
        scale = 3.651 * np.sqrt(2 * f_mhz * km / np.cos(horizon_rad))
        loss_db += knife_edge_db(scale * np.sin((horizon_rad - take_off_rad) / 2))  # eq. (G.7)
    return loss_db


def sporadic_e_db(path: Path) -> Array:
    """Gives Lbe of eq. (G.17)."""
    quarters = (_critical_mhz(path, path.place(share * path.distance_km)) for share in (0.25, 0.75))
    one_db = _hops_db(path, 1, _critical_mhz(path, path.middle), 1660)
    two_db = _hops_db(path, 2, np.minimum(*quarters), 3220)
    both_db = -soft_maximum(-one_db, -two_db, 10 / LN10)
    return np.where(np.abs(one_db - two_db) > 20, np.minimum(one_db, two_db), both_db)
