"""Groups of options, which are frozen dataclasses whose fields carry their declarations.

    @dataclass(frozen=True)
    class AreaOptions:
        radius_km: float = option(Number("Radius (km)", "How far the map reaches.", 30))

A study's settings are such a group, and hold other groups. The front ends see one flat list of
options, and the study sees typed attributes. A group may state a `subject`, which holds for its
options and for the groups in it that state none.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import TYPE_CHECKING, Any, Callable, TypeVar

from .kinds import Column, Extent, Features, Option, Output, Pairs, Place, Rasters
from .subjects import Subject

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

Group = TypeVar("Group", bound="DataclassInstance")
Changes = Mapping[str, Mapping[str, object]]


@dataclass(frozen=True)
class _Nested:
    """Says how a field includes another group. `group` describes the fields."""

    kind: type[DataclassInstance]
    end: str
    without: Collection[str]
    changed: Changes


def option(declaration: Option | Callable[[str], Option]) -> Any:
    """Declares a field as an option of the same name.

    In a group that serves either end of a path, the declaration is a function of that end.
    """
    declared = declaration if isinstance(declaration, Option) else declaration("tx")
    default = None if declared.default is None else declared.checked(declared.default)
    if isinstance(default, list):
        return field(default_factory=default.copy, metadata={"option": declaration})
    return field(default=default, metadata={"option": declaration})


def group(
    kind: type[DataclassInstance],
    end: str = "",
    without: Collection[str] = (),
    changed: Changes | None = None,
) -> Any:
    """Declares a field as a group of options.

    `end` is tx or rx, and starts the names of the options. `without` names the options that a
    study does not offer, which keep their defaults, and whole inner groups, which become None.
    `changed` overrides parts of declarations, such as a label, by the name of the option.
    """
    nested = _Nested(kind, end, without, changed or {})
    if unknown := {*without, *nested.changed} - set(_names(kind, end)):
        raise TypeError(f"{kind.__name__} has no option or group {sorted(unknown)}")
    return field(default_factory=kind, metadata={"group": nested})


def _option_name(end: str, name: str) -> str:
    return f"{end}_{name}" if end else name


def _names(kind: type[DataclassInstance], end: str) -> Iterator[str]:
    for each in fields(kind):
        if nested := each.metadata.get("group"):
            yield each.name
            yield from _names(nested.kind, nested.end)
        else:
            yield _option_name(end, each.name)


def options_of(
    kind: type[DataclassInstance],
    end: str = "",
    without: Collection[str] = (),
    subject: Subject | None = None,
) -> Iterator[Option]:
    """Yields the options of a group and of the groups in it, in the order of their fields."""
    subject = getattr(kind, "subject", subject)
    for each in fields(kind):
        nested, name = each.metadata.get("group"), _option_name(end, each.name)
        if nested and each.name not in without:
            for inner in options_of(nested.kind, nested.end, (*without, *nested.without), subject):
                yield replace(inner, **nested.changed.get(inner.name, {}))
        elif not nested and name not in without:
            declared = each.metadata["option"]
            declared = declared if isinstance(declared, Option) else declared(end)
            yield replace(declared, name=name, subject=_subject(declared, name, subject))


def _subject(option: Option, name: str, of_group: Subject | None) -> Subject:
    if option.subject:
        return option.subject
    if isinstance(option, Output):
        return Subject.OUTPUTS
    if name == "preset":
        return Subject.PRESET
    if of_group is Subject.TRANSMITTER:  # The same groups serve both ends, and their tables.
        if isinstance(option, (Column, Pairs)):
            return Subject.TABLES
        return Subject.RECEIVER if name.startswith("rx_") else of_group
    if of_group:
        return of_group
    if option.required or isinstance(option, (Features, Extent, Place, Rasters, Column)):
        return Subject.INPUTS
    return Subject.RECEIVER if name.startswith("rx_") else Subject.RESULT


def by_subject(options: Iterable[Option]) -> dict[Subject, list[Option]]:
    """Sorts options into their subjects. Within one they keep their order."""
    found: dict[Subject, list[Option]] = {subject: [] for subject in Subject}
    for each in options:
        found[each.subject or Subject.RESULT].append(each)
    return {subject: members for subject, members in found.items() if members}


def build(
    kind: type[Group], values: Mapping[str, object], end: str = "", without: Collection[str] = ()
) -> Group:
    """Returns a group filled with checked values, which go by the names of the options."""
    found: dict[str, object] = {}
    for each in fields(kind):
        nested, name = each.metadata.get("group"), _option_name(end, each.name)
        if nested and each.name in without:
            found[each.name] = None
        elif nested:
            found[each.name] = build(nested.kind, values, nested.end, (*without, *nested.without))
        elif name in values and name not in without:
            found[each.name] = values[name]
    return kind(**found)
