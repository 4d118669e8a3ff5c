"""A link's loss for each percentage of the year."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..scene.propagation import PathValues
from ..terrain.paths import Paths
from ..terrain.profiles import Profiles
from .results import Link, LinkComputer

_RARE_PERCENT = np.array([0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 2, 5, 10, 20, 35])
_PERCENT = np.concatenate([_RARE_PERCENT, [50], 100 - _RARE_PERCENT[::-1]])


def loss_over_the_year(computer: LinkComputer, link: Link) -> tuple[Array, Array]:
    """Gives percentages of the year, and the loss that is not exceeded for each."""
    model, conditions = computer.propagation.model, computer.propagation.conditions
    # At the very ends, the model itself stops at 0.00001 %.
    percent = np.union1d(_PERCENT, np.clip(conditions.time_percent, 1e-5, 100 - 1e-5))
    losses_db: list[float] = []

    def evaluate(paths: Paths, batches: Sequence[Profiles]) -> PathValues:
        for each in map(float, percent):
            geometry, loss = model.predict(paths, batches, replace(conditions, time_percent=each))
            losses_db.append(loss.total_db[0])
        return PathValues(loss.total_db, geometry)

    replace(computer, feedback=Feedback()).values([(link.tx, link.rx)], evaluate)
    return percent, np.array(losses_db)
