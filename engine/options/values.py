"""The checked values of a run's options, as one flat record."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..i18n import tr
from .kinds import Number, Option, Rasters

if TYPE_CHECKING:
    from _typeshed import DataclassInstance


class DefaultNumber(float):
    """A number that stands in because the user gave none."""


class PresetNumber(DefaultNumber):
    """A number that a preset gave, and not the user."""


def is_blank(value: object) -> bool:
    """Tells whether a front end left an option unset."""
    return value is None or (isinstance(value, str) and not value)


@dataclass(frozen=True)
class OptionValues:
    """Serves what goes through all the options, such as metadata. Studies use typed groups."""

    options: Sequence[Option]
    by_name: Mapping[str, Any]
    unset: frozenset[str] = frozenset()  # the names for which neither user nor preset gave a value

    @classmethod
    def checked(cls, options: Sequence[Option], given: Mapping[str, object]) -> OptionValues:
        """Checks what a front end gave, and fills in the defaults."""
        by_name = {}
        for option in options:
            value = option.default if is_blank(given.get(option.name)) else given[option.name]
            if value is not None and not isinstance(value, PresetNumber):
                value = option.checked(value)
            is_marked = isinstance(option, Number) and option.marks_default
            if is_marked and value is not None and is_blank(given.get(option.name)):
                value = DefaultNumber(value)
            if option.required and (value is None or (isinstance(option, Rasters) and not value)):
                raise InputError(
                    tr("{key} is missing. {help}", key=option.key, help=tr(option.help))
                )
            by_name[option.name] = value
        return cls(options, by_name, frozenset(n for n in by_name if is_blank(given.get(n))))

    def __iter__(self) -> Iterator[tuple[Option, Any]]:
        return ((option, self.by_name[option.name]) for option in self.options)

    def changed(self) -> list[Option]:
        """Returns the options that have another value than their default."""
        return [option for option, value in self if not option.is_default(value)]

    def given(self, kind: type[Option]) -> dict[str, Any]:
        """Returns the values of those options of a kind that have one, by name."""
        return {o.name: value for o, value in self if isinstance(o, kind) and value is not None}

    def updated(self, used: DataclassInstance) -> OptionValues:
        """Returns the record with the values of a group that the run has changed."""
        newer = {field.name: getattr(used, field.name) for field in fields(used)}
        return replace(self, by_name={**self.by_name, **newer})
