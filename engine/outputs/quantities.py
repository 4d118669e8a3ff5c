"""The quantities that maps hold, and the fixed colours of each."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..i18n import later, tr
from .legends import Entry, Legend, legend_with_bounds, shades, signed

_BAND_DB = 10
_FIXED_BOUNDS, _BANDS_SERVED = 9, 6


class Quantity(NamedTuple):
    """What the cells of a map hold."""

    title: str
    unit: str
    lowest_bound: float  # of its fixed colours
    sign: int = 1  # −1 where less is better

    def serves(self, values: Array, threshold: float) -> Array:
        """Tells which values are as good as a threshold, or better. Nodata is not."""
        limit = np.float32(threshold)  # as the cells are stored
        return values >= limit if self.sign > 0 else values <= limit

    def criterion(self, threshold: float) -> str:
        """Words a threshold, as in "≥ −95 dBm"."""
        return f"{'≥' if self.sign > 0 else '≤'} {signed(threshold)} {self.unit}"


QUANTITIES = {
    "field-strength": Quantity(later("Field strength"), "dB(µV/m)", 20),
    "rx-power": Quantity(later("Received power"), "dBm", -120),
    "path-loss": Quantity(later("Path loss"), "dB", 90, sign=-1),
    "power-density": Quantity(later("Power density"), "dB(W/m²)", -130),
}


def legend_levels(quantity: str, threshold: float | None = None) -> list[float]:
    """Returns the levels at which the colours of a quantity change, the weakest first."""
    _, _, lowest, sign = QUANTITIES[quantity]
    if threshold is None:
        return [lowest + _BAND_DB * n for n in range(_FIXED_BOUNDS)][::sign]
    return [threshold + sign * _BAND_DB * n for n in range(_BANDS_SERVED)]


def level_legend(quantity: str, threshold: float | None = None) -> Legend:
    """Returns the colours of a quantity, which never depend on a map's values.

    With a threshold they run from it in steps of 10 dB, and what is worse is transparent.
    """
    title, unit, _, sign = QUANTITIES[quantity]
    bounds = sorted(legend_levels(quantity, threshold))
    if threshold is None:
        return legend_with_bounds(tr(title), unit, bounds, high_is_good=sign > 0)
    entries = legend_with_bounds(title, unit, bounds).entries[::sign]
    # The darkest shade would hide the map below it, and goes to the band that is not drawn.
    bands = [e._replace(colour=colour) for e, colour in zip(entries, shades(len(entries)))]
    edge = float(np.float32(threshold))
    if sign > 0:  # A band includes its upper bound, but a cell at the threshold is served.
        label = tr("below {level}", level=f"{signed(threshold)} {unit}")
        bands[0] = Entry(edge - 1e-6, bands[0].colour, label, transparent=True)
    else:
        bands[0] = bands[0]._replace(value=math.inf, transparent=True)
        bands[1] = bands[1]._replace(value=edge)
    return Legend(tr(title), tuple(bands[::sign]), banded=True)
