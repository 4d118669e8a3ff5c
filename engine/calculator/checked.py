"""Puts range checks in front of a formula, by the names of its arguments."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Mapping
from typing import Callable, NamedTuple, TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, Floats
from ..errors import InputError
from ..i18n import tr

Formula = TypeVar("Formula", bound=Callable[..., Floats])


class Argument(NamedTuple):
    """The meaning and the limits of an argument of the calculator."""

    meaning: str
    min: float = -np.inf
    is_open: bool = False  # whether `min` itself is refused
    below: float = np.inf  # an upper limit, which is itself refused

    def checked(self, name: str, value: ArrayLike) -> Array:
        """Returns the value as an array, or raises InputError if it is out of range."""
        try:
            numbers = np.asarray(value, float)
        except (TypeError, ValueError):
            numbers = np.array(np.nan)
        inside = numbers > self.min if self.is_open else numbers >= self.min
        usable = inside & np.isfinite(numbers) & (numbers < self.below)
        if not usable.all():
            shown = f"{numbers[~usable][0]:g}" if numbers.ndim else repr(value)
            remedy = (
                tr(
                    "Give a number from {least:g} to under {most:g}",
                    least=self.min,
                    most=self.below,
                )
                if self.below < np.inf
                else tr("Give a number above {least:g}", least=self.min)
                if self.is_open
                else tr("Give a number of {least:g} or more", least=self.min)
                if self.min > -np.inf
                else tr("Give a number")
            )
            raise InputError(
                tr(
                    "{name} is {value}. {remedy}: {meaning}.",
                    name=name,
                    value=shown,
                    remedy=remedy,
                    meaning=tr(self.meaning),
                )
            )
        return numbers


def require_far_field(name: str, distance_m: Floats, far_field_m: Floats) -> None:
    """Refuses a leg that is too short for a repeater's gain to hold."""
    distances_m, limits_m = np.broadcast_arrays(distance_m, far_field_m)
    is_near = distances_m < limits_m
    if is_near.any():
        raise InputError(
            tr(
                "{name} is {distance_m:g} m, but the repeater's far field starts at "
                "{far_field_m:,.0f} m. Nearer than that its gain does not hold, and the loss "
                "would come out too low.",
                name=name,
                distance_m=distances_m[is_near][0],
                far_field_m=np.ceil(limits_m[is_near][0]),
            )
        )


def checking(arguments: Mapping[str, Argument]) -> Callable[[Formula], Formula]:
    """Returns a decorator that checks a formula's arguments by their names.

    The formula then gives a float for numbers, and an array for lists or arrays.
    """

    def decorate(formula: Formula) -> Formula:
        signature = inspect.signature(formula)

        @functools.wraps(formula)
        def run(*args: ArrayLike, **kwargs: ArrayLike) -> Floats:
            given = signature.bind(*args, **kwargs).arguments
            values = {name: arguments[name].checked(name, value) for name, value in given.items()}
            with np.errstate(divide="ignore", over="ignore"):  # infinity is then the answer
                result = formula(**values)
            return result if np.ndim(result) else float(result)

        return cast(Formula, run)

    return decorate
