"""The field strength up to 9000 km, as the sum of its modes (ITU-R P.533, section 5.2)."""

from __future__ import annotations

import numpy as np

from ...arrays import Array, take
from .circuits import Antennas, Circuits, Signal
from .ionosphere import Ionosphere
from .losses import above_muf_db, absorption_db, auroral_db
from .muf import Layers
from .sphere import elevation, slant_km

_OTHER_LOSS_DB = 8.72  # Lz
_GROUND_LOSS_DB = 2.0  # at each reflection, eq. (27)


def short_path_signal(ionosphere: Ionosphere, circuits: Circuits, antennas: Antennas) -> Signal:
    """Returns the signal. Its strongest mode is the one that gives the receiver most."""
    layers = Layers(ionosphere, circuits)
    modes = layers.modes()
    hop_km, exists = circuits.distance_km / modes.hops, modes.exists
    rays = elevation(hop_km, modes.mirror_km)

    # Eq. (18), without the frequency, which cancels in eq. (17).
    loss_db = np.full(rays.shape, np.inf)
    theirs = take(circuits, np.nonzero(exists)[1])
    loss_db[exists] = absorption_db(ionosphere, theirs, modes.hops[exists], rays[exists])
    loss_db += 32.45 + 20 * np.log10(modes.hops * slant_km(hop_km, modes.mirror_km))
    loss_db += above_muf_db(circuits, modes) + auroral_db(ionosphere, circuits, layers, modes)
    loss_db += _GROUND_LOSS_DB * (modes.hops - 1) + _OTHER_LOSS_DB

    ahead_deg, back_deg = circuits.bearings_deg
    eirp_dbkw = antennas.eirp_dbw(circuits.freq_mhz, ahead_deg, np.degrees(rays)) - 30
    field_dbuvm = 136.6 + eirp_dbkw - loss_db
    received = field_dbuvm + antennas.rx_gain_dbi(circuits.freq_mhz, back_deg, np.degrees(rays))
    best = received.argmax(axis=0), np.arange(len(circuits.freq_mhz))
    return Signal(
        *layers.path_mufs_mhz(antennas.is_strong),
        field_dbuvm=_power_sum_db(field_dbuvm),
        rx_field_dbuvm=_power_sum_db(received),
        hops=modes.hops[best],
        is_e_mode=modes.is_e[best],
        elevation=rays[best],
    )


def _power_sum_db(levels_db: Array) -> Array:
    """Eq. (28), in a form that holds for modes that are absorbed by thousands of decibels."""
    per_db = np.log(10) / 10
    return np.logaddexp.reduce(levels_db * per_db, axis=0) / per_db
