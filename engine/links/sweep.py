"""Many links over one profile, from options that are arrays."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..calculator.checked import as_numbers, common_shape
from ..errors import InputError
from ..feedback import Feedback, QuietFeedback
from ..i18n import tr
from ..options.kinds import Number
from .fields import FIGURE_FIELDS, Row
from .own_profile import ENDS, OPTIONS, over_own_profile

MAX_PATHS = 100_000
_NUMBERS = {option.name: option for option in OPTIONS if isinstance(option, Number)}


def sweep(
    distance_m: ArrayLike,
    ground_m: ArrayLike,
    clutter_m: ArrayLike | None,
    zones: Sequence[str] | None,
    given: Mapping[str, object],
) -> dict[str, Any]:
    """Returns the link fields: single values, or arrays of the shape that the options have."""
    profile, feedback = (distance_m, ground_m, clutter_m, zones), Feedback()
    arrays = {name: as_numbers(value) for name, value in given.items() if name in _NUMBERS}
    arrays = {name: array for name, array in arrays.items() if array.ndim}
    if not arrays:
        return next(over_own_profile(*profile, given, feedback))
    shape = common_shape(arrays)
    count = math.prod(shape)
    if not 0 < count <= MAX_PATHS:
        raise InputError(
            tr(
                "The arrays make {count:,} paths. Give from 1 to {most:,} at a time.",
                count=count,
                most=MAX_PATHS,
            )
        )
    for name, array in arrays.items():
        for value in np.unique(array).tolist():
            _NUMBERS[name].checked(value)
    flat = {name: np.broadcast_to(array, shape).ravel() for name, array in arrays.items()}

    # Paths that differ only at their ends are computed together.
    batches: dict[tuple[float, ...], list[int]] = {}
    others = [array.tolist() for name, array in flat.items() if name not in ENDS]
    for index in range(count):
        batches.setdefault(tuple(each[index] for each in others), []).append(index)
    rows: list[Row] = [{}] * count
    for indexes in batches.values():
        first = {name: array[indexes[0]].item() for name, array in flat.items()}
        ends = {name: flat[name][indexes] for name in ENDS if name in flat}
        quiet = QuietFeedback()
        found = list(over_own_profile(*profile, {**given, **first}, quiet, ends))
        for index, row in zip(indexes, found if ends else found * len(indexes)):
            rows[index] = row
        for warning in quiet.warnings:
            if warning not in feedback.warnings:
                feedback.warn(warning)
    return {name: _column(name, rows).reshape(shape) for name in rows[0]}


def _column(name: str, rows: Sequence[Row]) -> Array:
    """Gathers a field. An unknown number is NaN, and an unknown text stays None."""
    kind = float if FIGURE_FIELDS.get(name) is float else object
    return np.array([row[name] for row in rows], kind)
