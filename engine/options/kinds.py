"""The kinds of option that a study can declare, and the checks on their values.

Processing, the command line and the Python functions are all built from these declarations.
"""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Union

from ..errors import InputError
from ..feedback import either
from ..i18n import tr
from ..rasters.files import Source
from ..tables.table import Table
from .subjects import Subject

# A table may be the path of a file, a layer that QGIS has read, or a list of dictionaries.
TableSource = Union[str, "os.PathLike[str]", Table, Iterable[Mapping[str, object]]]


@dataclass(frozen=True)
class Option:
    """The declaration of an option. Its label states the unit."""

    label: str
    help: str
    default: Any = None
    required: bool = False
    advanced: bool = False
    affects_result: bool = True  # Others are left out of metadata, reports and stored runs.
    name: str = ""  # This is the Python spelling, which comes from the field that declares it.
    subject: Subject | None = field(default=None, compare=False)  # Unless set, it is its group's.

    @property
    def key(self) -> str:
        """The option's name in Processing and in messages."""
        return self.name.upper()

    def checked(self, value: Any) -> Any:
        """Returns a value in the option's own type, or raises InputError with the remedy."""
        return value

    def is_default(self, value: object) -> bool:
        return value in (self.default, [])


@dataclass(frozen=True)
class Text(Option):
    def checked(self, value: Any) -> str:
        return str(value)


@dataclass(frozen=True)
class Words(Text):
    """The value is a text of several items, or in Python a list of them."""

    def checked(self, value: Any) -> str:
        return " ".join(map(str, value)) if isinstance(value, (list, tuple)) else str(value)


@dataclass(frozen=True)
class Address(Text):
    """The value is the address of a Dask scheduler, or in Python a client of one."""

    def checked(self, value: Any) -> Any:
        return value if hasattr(value, "scheduler_info") else str(value).strip()


@dataclass(frozen=True)
class Flag(Option):
    def checked(self, value: Any) -> bool:
        text = str(value).strip().lower()
        if text not in ("true", "yes", "1", "false", "no", "0"):
            raise InputError(
                tr("{key} is {value!r}. Give true or false.", key=self.key, value=value)
            )
        return text in ("true", "yes", "1")


@dataclass(frozen=True)
class Number(Option):
    min: float = -math.inf
    max: float = math.inf
    whole: bool = False
    allowed: tuple[int, ...] = ()  # if not every number in the range is
    marks_default: bool = False  # whether a study must tell the default from the same number typed

    def checked(self, value: Any) -> float:
        try:
            number = float(value)
        except (TypeError, ValueError):
            number = math.nan
        usable = math.isfinite(number) and self.min <= number <= self.max
        usable = usable and (not self.allowed or number in self.allowed)
        if not usable or (self.whole and not number.is_integer()):
            raise InputError(
                tr(
                    "{key} is {value!r}. Give a whole number {span}.",
                    key=self.key,
                    value=value,
                    span=self.span,
                )
                if self.whole
                else tr(
                    "{key} is {value!r}. Give a number {span}.",
                    key=self.key,
                    value=value,
                    span=self.span,
                )
            )
        return int(number) if self.whole else number

    def is_default(self, value: object) -> bool:
        """Allows for a dialog that has rounded the default."""
        if isinstance(value, (int, float)) and self.default is not None:
            return math.isclose(value, self.default, rel_tol=1e-6)
        return value == self.default

    @property
    def span(self) -> str:
        """The allowed values, in words."""
        if self.allowed:
            return tr("among {items}", items=", ".join(map(str, self.allowed)))
        return tr("from {least:,.10g} to {most:,.10g}", least=self.min, most=self.max)


@dataclass(frozen=True)
class Choice(Option):
    choices: tuple[tuple[str, str], ...] = ()  # value and label; new ones go at the end
    aliases: tuple[tuple[str, str], ...] = ()  # another spelling, and the value that it means

    @property
    def values(self) -> list[str]:
        return [value for value, _ in self.choices]

    def checked(self, value: Any) -> str:
        text = str(value).strip().lower()
        text = dict(self.aliases).get(text, text)
        if text not in self.values:
            raise InputError(
                tr(
                    "{key} is {value!r}. Choose one of {items}.",
                    key=self.key,
                    value=value,
                    items=", ".join(self.values),
                )
            )
        return text


def _items(option: Option, value: Any) -> list[Any]:
    """Splits a list, or a text with commas, semicolons or spaces between its items."""
    parts = [value] if isinstance(value, str) or not isinstance(value, Iterable) else list(value)
    split = (re.findall(r"[^,;\s]+", part) if isinstance(part, str) else [part] for part in parts)
    items = [item for part in split for item in part]
    if not items:
        raise InputError(tr("{key} is empty. Give one or more values.", key=option.key))
    return items


@dataclass(frozen=True)
class Choices(Choice):
    """The value is one or more of the choices."""

    def checked(self, value: Any) -> Any:
        return list(dict.fromkeys(Choice.checked(self, item) for item in _items(self, value)))


@dataclass(frozen=True)
class Numbers(Option):
    """The value is one or more numbers."""

    min: float = -math.inf
    max: float = math.inf

    def checked(self, value: Any) -> list[float]:
        texts = value if isinstance(value, (list, tuple)) else [value]
        if any(isinstance(text, str) and re.search(r"\d,\d", text) for text in texts):
            raise InputError(
                tr(
                    "{key} is {value!r}, where a comma may part two numbers or belong to one. Put "
                    "a space between numbers, and write decimals with a point.",
                    key=self.key,
                    value=value,
                )
            )
        one = Number(self.label, self.help, name=self.name, min=self.min, max=self.max)
        return list(dict.fromkeys(one.checked(item) for item in _items(self, value)))


@dataclass(frozen=True)
class Features(Option):
    """The value is a layer, or a file of features."""

    geometry: str = "Point"  # or LineString, Polygon, or empty for any table
    is_file: bool = False  # whether Processing asks for a file, because QGIS may not open it


@dataclass(frozen=True)
class Matrix(Option):
    """The value is a small table: a file, or its rows, which Processing gives as one flat list."""

    columns: tuple[str, ...] = ()

    def checked(self, value: Any) -> Any:
        if isinstance(value, (str, os.PathLike)):
            return value
        width = len(self.columns)
        rows = list(value) if isinstance(value, Iterable) else [value]
        if not any(isinstance(row, (list, tuple)) for row in rows):
            rows = [rows[start : start + width] for start in range(0, len(rows), width)]
        if any(not isinstance(row, (list, tuple)) or len(row) != width for row in rows):
            raise InputError(
                tr("{key} needs rows of {items}.", key=self.key, items=", ".join(self.columns))
            )
        return [list(row) for row in rows if any(cell not in (None, "") for cell in row)]


@dataclass(frozen=True)
class Column(Text):
    """The value names a column of the table in the option `parent`."""

    parent: str = ""


@dataclass(frozen=True)
class InputFile(Text):
    """The value is the path of a file, or for an antenna the name of a built-in pattern."""


@dataclass(frozen=True)
class Folder(InputFile):
    """The value is the path of a folder to read from."""


@dataclass(frozen=True)
class Pairs(Option):
    """The value is a text such as "a=b; c=d", or in Python a dictionary."""


@dataclass(frozen=True)
class Place(Option):
    """The value is a longitude and a latitude in degrees."""

    def checked(self, value: Any) -> tuple[float, float]:
        try:
            lon, lat = map(
                float, re.split(r"[,;\s]+", value.strip()) if isinstance(value, str) else value
            )
        except (TypeError, ValueError):
            raise InputError(
                tr(
                    "{key} is {value!r}. Give a longitude and a latitude, as in -84.23,36.49.",
                    key=self.key,
                    value=value,
                )
            ) from None
        return lon, lat


@dataclass(frozen=True)
class Extent(Option):
    """The value is west, south, east and north in degrees. East comes out greater than west."""

    def checked(self, value: Any) -> tuple[float, float, float, float]:
        try:
            west, south, east, north = map(float, _items(self, value))
        except (TypeError, ValueError):
            west = south = east = north = math.nan
        east += 360 * (east < west)  # across the antimeridian
        if not (-90 <= south < north <= 90 and -360 <= west < east <= min(west + 360, 720)):
            raise InputError(
                tr(
                    "{key} is {value!r}. Give its west, south, east and north in degrees, as in "
                    "-84.4,36.4,-84.0,36.7, or in QGIS draw it on the map.",
                    key=self.key,
                    value=value,
                )
            )
        return west, south, east, north


@dataclass(frozen=True)
class CoordinateSystem(Text):
    """The value is any CRS that PROJ understands, such as EPSG:32633."""


@dataclass(frozen=True)
class Rasters(Option):
    several: bool = True

    def checked(self, value: Any) -> list[Source]:
        items = [value] if isinstance(value, (str, os.PathLike, Source)) else value
        try:
            return [item if isinstance(item, Source) else Source(os.fspath(item)) for item in items]
        except TypeError:
            raise InputError(
                tr("{key} takes the path of a raster, or a list of them.", key=self.key)
            ) from None


@dataclass(frozen=True)
class Output(Option):
    usual: bool = False  # whether Processing makes it unless told not to

    def checked(self, value: Any) -> str:
        if not isinstance(value, (str, os.PathLike)):
            raise InputError(
                tr("{key} is {value!r}. Give the path of a file.", key=self.key, value=value)
            )
        return os.fspath(value)


@dataclass(frozen=True)
class FileOutput(Output):
    """The value names a file that the study writes itself."""

    extensions: tuple[str, ...] = ()

    def checked(self, value: Any) -> str:
        path = super().checked(value)
        if not path.lower().endswith(self.extensions):
            raise InputError(
                tr(
                    "{key} is {path}. End its name in {extensions}.",
                    key=self.key,
                    path=path,
                    extensions=either(self.extensions),
                )
            )
        return path


@dataclass(frozen=True)
class RasterOutput(FileOutput):
    extensions: tuple[str, ...] = (".tif", ".tiff")


@dataclass(frozen=True)
class FolderOutput(Output):
    """The value names a folder that the study puts files in. It is made if it is missing."""


@dataclass(frozen=True)
class LayerOutput(Output):
    """The value names a file or a QGIS layer for features that the study hands back."""

    geometry: str = ""  # Point, LineString, Polygon or MultiPolygon
