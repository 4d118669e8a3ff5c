"""The options for clutter and water, and the cover that they describe."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Union

from ..errors import InputError
from ..feedback import Feedback, all_of
from ..i18n import tr
from ..options.groups import option
from ..options.kinds import Choice, Features, Matrix, Number, Rasters, TableSource
from ..options.subjects import Subject
from ..rasters.credits import WORLDCOVER
from ..rasters.files import RasterFile, Source, open_files
from ..tables.files import load_table
from ..tables.numbers import Notation
from ..tables.shapes import read_polygons
from ..terrain.canopy import Canopy
from ..terrain.cover import ClassMap, Cover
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


def _class_maps(
    options: CoverOptions, downloaded: Sequence[RasterFile], feedback: Feedback
) -> list[ClassMap]:
    """Opens the user's land cover, which comes before a download."""
    table = TABLES.get(options.land_cover_table or "", {})
    own = _own_classes(options.land_cover_classes or [], feedback)
    files = open_files(options.land_cover or (), tr("The land cover"), feedback)
    if not table and all(file.credits == WORLDCOVER for file in files) and (files or downloaded):
        table = TABLES["worldcover"]

    def with_trees(table: Mapping[int, LandClass]) -> dict[int, LandClass]:
        typed = None if options.tree_height_m is None else LandClass(options.tree_height_m)
        return {code: typed if typed and each.is_forest else each for code, each in table.items()}

    classes = {**with_trees(table), **own}
    if files and not classes:
        raise InputError(
            tr("The classes of LAND_COVER are unknown. Set LAND_COVER_TABLE or LAND_COVER_CLASSES.")
        )
    is_worldcover = table is TABLES["worldcover"]
    if classes and not (files or (downloaded and is_worldcover)):
        raise InputError(tr("Land-cover classes are given, but no raster of them. Set LAND_COVER."))
    # The same numbers mean other things in another map.
    of_download = classes if is_worldcover else with_trees(TABLES["worldcover"])
    return [
        *(ClassMap(file, classes) for file in files),
        *(ClassMap(file, of_download) for file in downloaded),
    ]


def open_cover(
    options: CoverOptions,
    fallback_crs: str | None,
    step_m: float,
    downloaded: Sequence[RasterFile],
    canopy: Canopy,
    feedback: Feedback,
    footprints: Footprints | None = None,
) -> Cover:
    """Opens the rasters and polygons. `fallback_crs` is for polygons that state none."""
    maps, sea = _class_maps(options, downloaded, feedback), None
    if options.sea is not None:
        shapes, crs = read_polygons(load_table(options.sea, "SEA"), fallback_crs)
        sea = shapes, crs, step_m
    if canopy.is_anywhere and any(c.is_forest for each in maps for c in each.classes.values()):
        feedback.info(
            tr("Copernicus terrain already holds the forest, so land cover adds no trees to it.")
        )
    trees = {"CLUTTER_HEIGHTS": options.clutter_heights, "TREE_HEIGHT_M": options.tree_height_m}
    if canopy.is_anywhere and (keys := [key for key, value in trees.items() if value]):
        feedback.warn(
            tr(
                "Copernicus terrain already holds most of the forest, so trees from {keys} count "
                "twice on it. Leave the trees out, or give a DEM of bare ground.",
                keys=all_of(keys),
            )
        )
    heights = options.clutter_heights or ()
    return Cover(heights, options.clutter_unit, maps, sea, canopy, feedback, footprints)
