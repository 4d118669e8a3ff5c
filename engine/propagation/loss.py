"""The result of a propagation model."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Floats

LINE_OF_SIGHT, DIFFRACTION, TROPOSCATTER, DUCTING, GROUND_WAVE, EMPIRICAL, SPORADIC_E = range(7)
MECHANISMS = (
    "line-of-sight",
    "diffraction",
    "troposcatter",
    "ducting",
    "ground-wave",
    "empirical",
    "sporadic-e",
)
BY_P530, BY_P526, BY_TROPOSCATTER = range(3)
DECIDERS = ("p530", "p526", "troposcatter")


class Locations(NamedTuple):
    """The loss at LOCATION_PERCENT is the median plus the shift, but no less than the floor."""

    median_db: Array
    shift_db: Array
    floor_db: Floats = -np.inf


@dataclass(frozen=True)
class Loss:
    """The basic transmission loss of each path. `warnings` maps a text to the paths it concerns."""

    total_db: Array
    mechanism: Array | int = LINE_OF_SIGHT
    parts_db: Mapping[str, Array] = field(default_factory=dict)  # by the name of the link field
    warnings: Mapping[str, Array] = field(default_factory=dict)
    decided_by: Array | None = None  # which of DECIDERS, if the model chooses among them
    locations: Locations | None = None  # if LOCATION_PERCENT has moved the loss off its median


def diffracted(free_space_db: Array, diffraction_db: Array) -> Loss:
    """Adds diffraction to the free-space loss, and names the mechanism of each path."""
    mechanism = np.where(diffraction_db > 0, DIFFRACTION, LINE_OF_SIGHT)
    return Loss(free_space_db + diffraction_db, mechanism, {"diffraction_db": diffraction_db})
