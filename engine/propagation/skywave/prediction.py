"""Predicts HF circuits of any length: the signal, the noise and the reliability."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...arrays import Array, concatenate, take
from . import noise
from .circuits import Antennas, Circuits, Signal
from .ionosphere import Ionosphere
from .long_paths import long_path_signal
from .reliability import reliability_percent, snr_deciles_db
from .short_paths import short_path_signal

_SHORT_KM, _LONG_KM = 7000, 9000  # Between them, the two methods are blended.


class Service(NamedTuple):
    """What a receiver needs, and where it stands."""

    surroundings: str
    bandwidth_hz: float
    required_snr_db: float


@dataclass(frozen=True)
class Prediction(Signal):
    """The monthly medians of each circuit, and its reliability."""

    rx_power_dbm: Array
    noise_factor_db: Array  # Fa, above kT0b
    snr_db: Array
    reliability_percent: Array


def predict(
    ionosphere: Ionosphere, circuits: Circuits, antennas: Antennas, service: Service
) -> Prediction:
    """Returns the prediction for one or more circuits."""
    signal, freq_mhz = _signal(ionosphere, circuits, antennas), circuits.freq_mhz
    receivers = circuits.at(circuits.distance_km)
    total = noise.combined(
        [
            noise.atmospheric(ionosphere.coefficients, receivers, circuits.hour_utc, freq_mhz),
            noise.man_made(service.surroundings, freq_mhz),
            noise.galactic(freq_mhz),
        ]
    )
    # Eqs. (43) and (45).
    rx_power_dbw = signal.rx_field_dbuvm - 20 * np.log10(freq_mhz) - 107.2
    snr_db = rx_power_dbw - total.median_db - 10 * np.log10(service.bandwidth_hz) + 204
    deciles_db = snr_deciles_db(circuits, signal.muf_mhz, total)
    return Prediction(
        **vars(signal),
        rx_power_dbm=rx_power_dbw + 30,
        noise_factor_db=total.median_db,
        snr_db=snr_db,
        reliability_percent=reliability_percent(snr_db - service.required_snr_db, *deciles_db),
    )


def _signal(ionosphere: Ionosphere, circuits: Circuits, antennas: Antennas) -> Signal:
    """Gives each circuit to the method for its length."""
    kind = np.digitize(circuits.distance_km, (_SHORT_KM, _LONG_KM), right=True)
    methods = short_path_signal, _blended_signal, long_path_signal
    parts = [methods[n](ionosphere, take(circuits, kind == n), antennas) for n in np.unique(kind)]
    return take(concatenate(parts), np.argsort(np.argsort(kind, kind="stable")))


def _blended_signal(ionosphere: Ionosphere, circuits: Circuits, antennas: Antennas) -> Signal:
    """Section 5.4. The frequencies and the mode are those of the method for short paths."""
    short = short_path_signal(ionosphere, circuits, antennas)
    long = long_path_signal(ionosphere, circuits, antennas)
    share = (circuits.distance_km - _SHORT_KM) / (_LONG_KM - _SHORT_KM)

    def blend(short_db: Array, long_db: Array) -> Array:  # Eq. (42).
        return 100 * np.log10((1 - share) * 10 ** (short_db / 100) + share * 10 ** (long_db / 100))

    return replace(
        short,
        field_dbuvm=blend(short.field_dbuvm, long.field_dbuvm),
        rx_field_dbuvm=blend(short.rx_field_dbuvm, long.rx_field_dbuvm),
    )
