"""The level that a receiver needs, and the area in which it has that."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from .. import levels
from ..area.signals import Signal
from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..outputs.quantities import QUANTITIES, legend_levels
from ..rasters.cell_areas import area_km2
from ..rasters.grid import Grid
from ..rasters.window import Window
from ..sites.site import Site
from .thresholds import threshold_in

_ALIKE_DB = 1.0  # Thresholds that differ by less are taken as one.
_ROUND_DEG = np.arange(360.0)


def given_threshold(quantity: str, text: str) -> float:
    """Parses THRESHOLD in the unit of a quantity."""
    threshold = threshold_in(QUANTITIES[quantity].unit, text, "THRESHOLD")
    if quantity == "path-loss" and threshold <= 0:
        raise InputError(
            tr(
                "THRESHOLD is {threshold:g}, but the values are path losses. Give the greatest "
                "loss that is of use, in dB, or map another QUANTITY.",
                threshold=threshold,
            )
        )
    return threshold


def effective_threshold(
    threshold: str | None,
    sensitivity_dbm: float | None,
    signal: Signal,
    transmitters: Sequence[Site],
    feedback: Feedback,
) -> float | None:
    """Returns THRESHOLD, or else the level of the signal's quantity that gives the sensitivity.

    Where that differs between transmitters, the strictest counts. It is None if there is none.
    """
    if threshold is not None:
        return given_threshold(signal.quantity, threshold)
    if sensitivity_dbm is None:
        return None
    if signal.quantity == "rx-power":
        return float(sensitivity_dbm)
    if signal.quantity == "path-loss" and not all(map(_has_one_power, transmitters)):
        feedback.info(
            tr(
                "RX_SENSITIVITY_DBM gives no threshold of path loss, because a transmitter lacks a "
                "power or has a directional antenna. Set THRESHOLD, or map the received power."
            )
        )
        return None
    quantity = QUANTITIES[signal.quantity]
    needed = [_level_needed(signal, site, float(sensitivity_dbm)) for site in transmitters]
    strictest = round(max(needed) if quantity.sign > 0 else min(needed), 2)
    feedback.info(
        tr(
            "A sensitivity of {sensitivity_dbm:g} dBm needs {criterion}.",
            sensitivity_dbm=sensitivity_dbm,
            criterion=quantity.criterion(strictest),
        )
    )
    if max(needed) - min(needed) > _ALIKE_DB:
        feedback.warn(
            tr(
                "The level that RX_SENSITIVITY_DBM needs differs by {spread_db:.1f} dB between "
                "the transmitters. The strictest is taken, so the area served is too small. Map "
                "the received power to judge each by its own.",
                spread_db=max(needed) - min(needed),
            )
        )
    return strictest


def served_km2(values: Array, grid: Grid, window: Window, quantity: str, threshold: float) -> float:
    """Returns the true area of the cells of a window whose values meet a threshold."""
    return area_km2(QUANTITIES[quantity].serves(values, threshold), grid, window)


class ServedAreas:
    """Sums the area that meets a threshold, tile by tile.

    With `by_level` it does so for each level of the legend, and for all that was computed.
    """

    def __init__(self, quantity: str, threshold: float | None, by_level: bool) -> None:
        self.quantity, self.threshold, self._by_level = quantity, threshold, by_level
        own = [] if threshold is None else [threshold]
        self.km2 = dict.fromkeys(legend_levels(quantity, threshold) if by_level else own, 0.0)
        self.computed_km2 = 0.0

    def add(self, values: Array, grid: Grid, window: Window) -> None:
        """Counts the cells of a window."""
        for level in self.km2:
            self.km2[level] += served_km2(values, grid, window, self.quantity, level)
        if self._by_level:
            self.computed_km2 += area_km2(~np.isnan(values), grid, window)

    def sentence(self) -> str:
        """Says how much is served. It is empty without a threshold."""
        if self.threshold is None:
            return ""
        return tr(
            "{km2:,.2f} km² are served, at {criterion}.",
            km2=self.km2[self.threshold],
            criterion=QUANTITIES[self.quantity].criterion(self.threshold),
        )


def _has_one_power(site: Site) -> bool:
    """Tells whether a site radiates a known power toward the whole horizon."""
    relative_db = site.antenna.relative_db(site.freq_mhz, _ROUND_DEG, 0 * _ROUND_DEG)
    return math.isfinite(site.eirp_dbw) and np.min(relative_db) >= -_ALIKE_DB


def _level_needed(signal: Signal, site: Site, sensitivity_dbm: float) -> float:
    gain_db = signal.rx_gain_on_axis_db(site)
    loss_db = float(levels.rx_power_dbm(site.eirp_dbw, 0.0, gain_db)) - sensitivity_dbm
    if signal.quantity == "path-loss":
        return loss_db
    field_dbuvm = float(levels.field_strength_dbuvm(site.eirp_dbw, loss_db, site.freq_mhz))
    is_field = signal.quantity == "field-strength"
    return field_dbuvm if is_field else levels.power_density_dbwm2(field_dbuvm)
