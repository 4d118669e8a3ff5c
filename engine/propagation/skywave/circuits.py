"""What is asked of a circuit, and what each of the two methods of ITU-R P.533 answers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple

from ...arrays import Array
from .sphere import Routes

# It takes frequencies in MHz, and bearings and elevations in degrees. It gives a level in dB.
Beam = Callable[[Array, Array, Array], Array]


@dataclass(frozen=True)
class Circuits(Routes):
    """Routes, each at a whole hour and on a frequency."""

    hour_utc: Array
    freq_mhz: Array


class Antennas(NamedTuple):
    """What the two ends do in each direction."""

    eirp_dbw: Beam
    rx_gain_dbi: Beam
    is_strong: bool = False  # whether the peak e.i.r.p. is over 30 dBW, which raises the MUF


@dataclass(frozen=True)
class Signal:
    """The monthly median signal of each circuit, and the frequencies that its route carries."""

    muf_mhz: Array  # the basic MUF
    muf90_mhz: Array  # what the basic MUF exceeds on 90 % of the days
    operational_muf_mhz: Array
    owf_mhz: Array  # the optimum working frequency
    field_dbuvm: Array
    rx_field_dbuvm: Array  # the same, with the gain of the receiving antenna for each ray
    hops: Array  # of the strongest mode, or 0 where the method has no modes
    is_e_mode: Array
    elevation: Array
