"""The basic circuit reliability of ITU-R P.842."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from .circuits import Circuits
from .noise import Noise

# Table 2: how far the signal's deciles lie from its median from day to day, against the frequency
# over the basic MUF. The first row is for paths below 60° of geomagnetic latitude.
_OVER_MUF = (0.8, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 3.0, 4.0, 5.0)
_DOWN_DB = (8, 12, 13, 10, 8, 8, 8, 7, 6, 5), (11, 16, 17, 13, 11, 11, 11, 9, 8, 7)
_UP_DB = (6, 8, 12, 13, 12, 9, 9, 8, 7, 7), (9, 11, 12, 13, 12, 9, 9, 8, 7, 7)
_DOWN_IN_HOUR_DB, _UP_IN_HOUR_DB = 8, 5


def snr_deciles_db(circuits: Circuits, muf_mhz: Array, noise: Noise) -> tuple[Array, Array]:
    """Returns how far above and below its median the deciles of the SNR lie (Table 1)."""
    margin_km = np.minimum(1000, circuits.distance_km / 2)
    inner = circuits.at(np.linspace(margin_km, circuits.distance_km - margin_km, 41))
    is_polar = inner.geomagnetic_lat_deg().max(axis=0) >= 60
    up_db, down_db = (
        np.choose(
            is_polar, [np.interp(circuits.freq_mhz / muf_mhz, _OVER_MUF, row) for row in rows]
        )
        for rows in (_UP_DB, _DOWN_DB)
    )
    return (
        np.sqrt(up_db**2 + _UP_IN_HOUR_DB**2 + noise.lower_db**2),
        np.sqrt(down_db**2 + _DOWN_IN_HOUR_DB**2 + noise.upper_db**2),
    )


def reliability_percent(margin_db: Array, upper_db: Array, lower_db: Array) -> Array:
    """Returns how often the SNR is enough, from its median's margin (Table 1, step 11)."""
    swing = 80 - 80 / (1 + np.abs(margin_db) / np.where(margin_db >= 0, lower_db, upper_db))
    return np.clip(50 + np.sign(margin_db) * swing, 0, 100)
