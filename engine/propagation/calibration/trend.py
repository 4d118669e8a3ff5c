"""The part of a calibration that holds everywhere, and depends on the path alone."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...arrays import Array, Floats

# How far a site is expected to stray from the model, as standard deviations. They restrain a fit
# to few places, and widen the standard error outside what was measured.
SLOPE_SD_DB, SHARE_SD, HEIGHT_SD_DB = 10.0, 0.3, 10.0
SLOPE_REACH = 2.0  # The slope goes on to this factor beyond the distances that were measured.
_LOWEST_M = 0.5  # Lower receivers count as this high, because 0 has no logarithm.


def floored_db(excess_db: Array, floor_db: Floats) -> Array:
    """Gives √(A² + C²): clutter costs much on an open path, and little in deep shadow."""
    return np.sqrt(np.maximum(excess_db, 0) ** 2 + floor_db**2) + np.minimum(excess_db, 0)


def height_decades(rx_height_m: Floats) -> Array:
    """Gives log10(h / 1 m)."""
    return np.log10(np.maximum(rx_height_m, _LOWEST_M))


@dataclass(frozen=True)
class Trend:
    """Loss = free space + offset + slope·log10(d / 1 km) + share·√(A² + floor²) + class's loss.

    A is the model's excess over free space. The floor hides the model's gain with the receiver's
    height h, so height·log10(h / 1 m) is added as well.
    """

    offset_db: float
    slope_db: float
    floor_db: float
    share: float
    height_db: float
    classes_db: Mapping[int, float]  # by the land-cover class at the receiver
    distance_m: tuple[float, float]  # the range that was measured
    excess_db: tuple[float, float]  # likewise
    rx_height_m: tuple[float, float]  # likewise

    def correction_db(
        self, distance_m: Array, excess_db: Array, rx_height_m: Floats, land_class: Floats
    ) -> Array:
        """Gives what to add to the model's loss. It is bounded, however far a path goes."""
        shortest_m, longest_m = self.distance_m
        held_m = np.clip(distance_m, shortest_m / SLOPE_REACH, longest_m * SLOPE_REACH)
        # A shadow that is deeper than any that was measured counts in full.
        measured_db = floored_db(np.clip(excess_db, *self.excess_db), self.floor_db)
        correction_db = floored_db(excess_db, self.floor_db) - excess_db
        correction_db += (self.share - 1) * measured_db
        correction_db += self.offset_db + self.slope_db * np.log10(held_m / 1000)
        correction_db += self.height_db * height_decades(np.clip(rx_height_m, *self.rx_height_m))
        for code, loss_db in self.classes_db.items():
            correction_db += loss_db * (land_class == code)
        return correction_db

    def extrapolation_db2(self, distance_m: Array, excess_db: Array) -> Array:
        """Gives the variance that a path gains by lying outside what was measured."""
        decades = np.log10(distance_m / np.clip(distance_m, *self.distance_m))
        beyond_db = excess_db - np.clip(excess_db, *self.excess_db)
        return (SLOPE_SD_DB * decades) ** 2 + (SHARE_SD * beyond_db) ** 2
