"""Puts range checks in front of a formula, by the names of its arguments."""

from __future__ import annotations

import functools
import inspect
import textwrap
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
        """Returns the value as an array, or raises InputError if it is out of range.

        Within an array, NaN and masked cells stand for nodata, as in a map.
        """
        numbers = as_numbers(value)
        inside = numbers > self.min if self.is_open else numbers >= self.min
        usable = inside & np.isfinite(numbers) & (numbers < self.below)
        usable |= np.isnan(numbers) & bool(numbers.ndim)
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


def as_numbers(value: object) -> Array:
    """Returns an array of floats with NaN for what is masked, or one NaN if it is no numbers."""
    try:
        if isinstance(value, np.ma.MaskedArray):
            return np.ma.filled(value.astype(float), np.nan)
        return np.asarray(value, float)
    except (TypeError, ValueError):
        return np.array(np.nan)


def common_shape(arrays: Mapping[str, Array]) -> tuple[int, ...]:
    """Returns the shape that arguments broadcast to, or raises InputError."""
    try:
        return np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items() if array.ndim)
        raise InputError(
            tr(
                "The shapes of the arrays do not fit together: {shapes}. Give them one length, or "
                "make one a column to get every combination.",
                shapes=shapes,
            )
        ) from None


def checking(arguments: Mapping[str, Argument]) -> Callable[[Formula], Formula]:
    """Returns a decorator that checks a formula's arguments by their names.

    The formula then gives a float for numbers, and an array for lists or arrays. Its docstring
    gains their meanings.
    """

    def decorate(formula: Formula) -> Formula:
        signature = inspect.signature(formula)

        @functools.wraps(formula)
        def run(*args: ArrayLike, **kwargs: ArrayLike) -> Floats:
            given = signature.bind(*args, **kwargs).arguments
            values = {name: arguments[name].checked(name, value) for name, value in given.items()}
            common_shape(values)
            with np.errstate(divide="ignore", over="ignore"):  # infinity is then the answer
                result = formula(**values)
            return result if np.ndim(result) else float(result)

        purpose, _, example = (inspect.getdoc(formula) or "").partition("\n\n")
        meanings = "\n".join(
            textwrap.fill(f"{name}: {arguments[name].meaning}.", 92, subsequent_indent="    ")
            for name in signature.parameters
        )
        run.__doc__ = "\n\n".join([purpose, meanings, example])
        return cast(Formula, run)

    return decorate


def purpose_of(formula: Callable[..., Floats]) -> str:
    """Returns the first line of a formula's docstring, which QGIS shows and translates."""
    return (formula.__doc__ or "").partition("\n")[0]
