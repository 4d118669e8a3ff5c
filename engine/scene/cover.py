"""The options for clutter and water, and the cover that they describe."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Union

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..options.groups import option
from ..options.kinds import Choice, Features, Matrix, Number, Rasters, TableSource
from ..options.subjects import Subject
from ..rasters.files import Source
from ..tables.files import load_table
from ..tables.numbers import Notation
from ..tables.shapes import read_polygons
from ..terrain.cover import Cover
from ..terrain.footprints import Footprints
from ..terrain.land_classes import TABLES, LandClass

ClassRows = Union[str, "os.PathLike[str]", list[list[object]]]  # a file, or its rows

HEIGHT_UNIT = Choice(
    "Unit of the DEM's heights",
    "Overrides what the files say. Files that say nothing are read as metres.",
    advanced=True,
    choices=(
        ("m", "Metres"),
        ("ft", "Feet"),
        ("us-ft", "US survey feet"),
        ("cm", "Centimetres"),
        ("mm", "Millimetres"),
    ),
)
_CLASSES_KEY = "LAND_COVER_CLASSES"
_CLASSES = Matrix(
    "Own land-cover classes",
    "Rows of class, height in metres, and water (yes or no); on the command line, a CSV file. "
    "They add to the table, or override it.",
    advanced=True,
    columns=("class", "height_m", "water"),
)


@dataclass(frozen=True)
class CoverOptions:
    """Says what stands on the ground, and where the sea is."""

    subject = Subject.COVER

    land_cover: Sequence[Source] | None = option(
        Rasters(
            "Land cover",
            "Rasters of land-cover classes, in any CRS. They give clutter heights and water.",
            advanced=True,
        )
    )
    land_cover_table: str | None = option(
        Choice(
            "Classes of the land cover",
            "What the numbers in LAND_COVER mean.",
            advanced=True,
            choices=(("worldcover", "ESA WorldCover"), ("corine", "CORINE"), ("nlcd", "NLCD")),
        )
    )
    land_cover_classes: ClassRows | None = option(_CLASSES)
    clutter_heights: Sequence[Source] | None = option(
        Rasters(
            "Clutter heights",
            "Rasters of canopy or building height above ground. Where they have data, they "
            "override the heights of the land cover.",
            advanced=True,
        )
    )
    clutter_unit: str | None = option(replace(HEIGHT_UNIT, label="Unit of the clutter heights"))
    tree_height_m: float | None = option(
        Number(
            "Height of trees (m)",
            "Trees of this height stand on all land that no raster describes. With a land cover, "
            "it is the height of its classes of trees.",
            advanced=True,
            min=0,
            max=150,
        )
    )
    sea: TableSource | None = option(
        Features(
            "Sea",
            "Polygons of the sea and of very large lakes. They replace the water of the land "
            "cover. Under every model, a sea bed inside them is raised to the water's surface.",
            advanced=True,
            geometry="Polygon",
        )
    )


_YES_NO = {
    **dict.fromkeys(("1", "1.0", "yes", "y", "true"), True),
    **dict.fromkeys(("", "0", "0.0", "no", "n", "false"), False),
}
_CODE = Number("", "", min=-1e7, max=1e7, whole=True)
_HEIGHT = Number("", "", min=0, max=1000)


def _rows(source: ClassRows, feedback: Feedback) -> Iterator[tuple[str, Sequence[Any]]]:
    """Yields where each row stands, and its cells."""
    if isinstance(source, list):
        yield from (
            (tr("{key}, row {n}", key=_CLASSES_KEY, n=n), row) for n, row in enumerate(source, 1)
        )
        return
    table = load_table(source, _CLASSES_KEY, lambda text: text.strip().lower() in _CLASSES.columns)
    columns = {str(column).strip().lower(): column for column in table.columns}
    if not {"class", "height_m"} <= set(columns):
        raise InputError(
            tr("{table} needs the columns class and height_m, and may have water.", table=table)
        )
    for note in table.notes:
        feedback.warn(note)
    for row in table.rows:
        if row.problem:
            raise InputError(f"{table}, {row.label} {row.problem}")
        yield (
            f"{table}, {row.label}",
            [row.cells.get(columns.get(name, "")) for name in _CLASSES.columns],
        )


def _own_classes(source: ClassRows, feedback: Feedback) -> dict[int, LandClass]:
    classes = {}
    for origin, (code, height_m, water) in _rows(source, feedback):
        try:
            classes[int(_CODE.checked(code))] = LandClass(
                _HEIGHT.checked(Notation(comma=",").number(height_m)),
                _YES_NO[str(water or "").strip().lower()],
            )
        except (ValueError, KeyError):
            raise InputError(
                tr(
                    "{origin} is {code!r}, {height_m!r}, {water!r}. Give a whole class number, a "
                    "height in metres {span}, and yes or no for water.",
                    origin=origin,
                    code=code,
                    height_m=height_m,
                    water=water,
                    span=_HEIGHT.span,
                )
            ) from None
    return classes


def open_cover(
    options: CoverOptions,
    fallback_crs: str | None,
    step_m: float,
    feedback: Feedback,
    footprints: Footprints | None = None,
) -> Cover:
    """Opens the rasters and polygons. `fallback_crs` is for polygons that state none."""
    classes = dict(TABLES.get(options.land_cover_table or "", {}))
    for code, each in classes.items():
        if each.kind == "trees" and options.tree_height_m is not None:
            classes[code] = each._replace(height_m=options.tree_height_m)
    classes.update(_own_classes(options.land_cover_classes or [], feedback))
    if options.land_cover and not classes:
        raise InputError(
            tr("The classes of LAND_COVER are unknown. Set LAND_COVER_TABLE or LAND_COVER_CLASSES.")
        )
    if classes and not options.land_cover:
        raise InputError(tr("Land-cover classes are given, but no raster of them. Set LAND_COVER."))
    sea = None
    if options.sea is not None:
        shapes, crs = read_polygons(load_table(options.sea, "SEA"), fallback_crs)
        sea = shapes, crs, step_m
    heights, land_cover = options.clutter_heights or (), options.land_cover or ()
    return Cover(heights, options.clutter_unit, land_cover, classes, sea, feedback, footprints)
