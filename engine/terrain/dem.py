"""Reads raster files as heights in metres."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import islice

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback, first_few
from ..geodesy import FOOT_M, Crs
from ..i18n import tr
from ..rasters.files import RasterFile, Source, open_files
from ..rasters.mosaic import Mosaic, Tile, into_tile_sets
from ..rasters.overlaps import hidden
from ..rasters.window import Window

_VOID_CODES = (-32768, -32767, -9999, 32767, 65535)  # voids, whether or not a file declares them
_LAST_VALUES = {"int16": 32767, "uint16": 65535}
_LOWEST_M, _HIGHEST_M = -12_000.0, 12_000.0
UNITS_M = {"m": 1.0, "ft": FOOT_M, "us-ft": 1200 / 3937, "cm": 0.01, "mm": 0.001}
_METRE = ("metre", "metres", "meter", "meters")
_SPELLED_M = {
    **dict.fromkeys(("m", *_METRE), 1.0),
    **dict.fromkeys(("ft", "foot", "feet", "international foot"), UNITS_M["ft"]),
    **dict.fromkeys(
        ("us-ft", "ftus", "us survey foot", "us survey feet", "foot_us"),
        UNITS_M["us-ft"],
    ),
    **{
        spelling: unit_m
        for prefix, unit_m in (("deci", 0.1), ("centi", 0.01), ("milli", 0.001))
        for spelling in (f"{prefix[0]}m", *(prefix + word for word in _METRE))
    },
}


def open_dem(
    sources: Sequence[Source], unit: str | None, crs: str | None, feedback: Feedback
) -> Mosaic:
    """Opens the DEM's files as one mosaic of heights in metres. `crs` is for those without one."""
    try:
        fallback = Crs(crs) if crs else None
    except InputError as error:
        raise InputError(
            tr("DEM_CRS is of no use: {error}. Give one such as EPSG:27700.", error=error)
        ) from None
    files = open_files(sources, tr("The DEM"), feedback, "terrain", fallback)
    tiles = height_tiles(files, unit, "DEM_UNIT", feedback)
    if fallback and not any(file.grid.crs.same_as(fallback) for file in files):
        feedback.warn(tr("DEM_CRS is not used, because the DEM states a CRS of its own."))
    if shallow := [str(file.source) for file in files if file.header.is_8_bit]:
        feedback.warn(
            tr(
                "The {count:DEM|DEMs} {names} {count:has|have} 8-bit cells, as a hillshade or a "
                "mask has. Check that they are heights.",
                names=first_few(shallow),
                count=len(shallow),
            )
        )
    indexes = [file for file in files if file.header.driver == "GTI"]
    if bare := [str(file.source) for file in indexes if _fills_gaps_with_zero(file)]:
        feedback.warn(
            tr(
                "The tile {count:index|indexes} {names} {count:has|have} no nodata value, so any "
                "gap between its tiles is read as 0 m. Give the folder of its tiles, or make it "
                "again with gdaltindex -nodata.",
                names=first_few(bare),
                count=len(bare),
            )
        )
    for lower, upper in islice(hidden(tiles, feedback.check_cancelled), 1):
        feedback.warn(
            tr(
                "The DEM {lower} is wholly hidden by what comes before it, such as {upper}. Where "
                "rasters overlap, the first with data wins: list the better one first.",
                lower=files[lower].source.path,
                upper=files[upper].source.path,
            )
        )
    return Mosaic(into_tile_sets(tiles))


def warn_of_hidden(
    files: Sequence[RasterFile], tiles: Sequence[Tile], key: str, feedback: Feedback
) -> None:
    """Warns if a raster of the option `key` adds nothing, as one of trees under one of roofs."""
    for lower, upper in islice(hidden(tiles, feedback.check_cancelled), 1):
        feedback.warn(
            tr(
                "In {key}, {lower} is wholly hidden by what comes before it, such as {upper}. "
                "Where rasters overlap, the first with data wins. For both to count, merge them "
                "by their maximum.",
                key=key,
                lower=files[lower].source.path,
                upper=files[upper].source.path,
            )
        )


def _fills_gaps_with_zero(file: RasterFile) -> bool:
    has_voids = file.header.nodata is not None or "alpha" in file.header.colours
    return not (has_voids or any(low <= 0 <= high for low, high in file.source.nodata))


def height_tiles(
    files: Sequence[RasterFile], unit: str | None, key: str, feedback: Feedback
) -> list[Tile]:
    """Makes a tile of heights in metres from each file.

    `unit` overrides what the files say, and `key` names the option that gives it.
    """
    tiles, doubtful = [], []
    for file in files:
        if file.header.colours[0] == "palette":
            raise InputError(
                tr(
                    "{file} is a colour image or a map of classes, not of heights. Choose another "
                    "raster.",
                    file=file,
                )
            )
        unit_m = UNITS_M[unit] if unit else _stated_unit_m(file, key)
        if unit_m is None and not file.grid.crs.is_geographic and file.grid.crs.unit_m != 1:
            doubtful.append(str(file.source))
        read = partial(_heights_m, file, unit_m or 1.0)
        tiles.append(Tile(file.grid, file.extent, read, file.credits))
    if doubtful:
        feedback.warn(
            tr(
                "{doubtful} {count:has|have} a CRS in feet and no unit of height. "
                "{count:Its|Their} heights are read as metres; if they are feet, set {key}.",
                doubtful=first_few(doubtful),
                key=key,
                count=len(doubtful),
            )
        )
    return tiles


def _stated_unit_m(file: RasterFile, key: str) -> float | None:
    text, by_crs_m = file.header.unit.strip().lower(), file.grid.crs.height_unit_m
    if text in ("", "unknown", "unspecified"):
        return by_crs_m
    if text not in _SPELLED_M:
        raise InputError(
            tr(
                "{file} has values in {unit!r}, which is no known length. If they are heights, "
                "set {key}.",
                file=file,
                unit=file.header.unit,
                key=key,
            )
        )
    if by_crs_m and abs(by_crs_m / _SPELLED_M[text] - 1) > 1e-3:
        raise InputError(
            tr(
                "{file} has heights in {text!r}, but its vertical CRS has another unit. Set {key}.",
                file=file,
                text=text,
                key=key,
            )
        )
    return _SPELLED_M[text]


def _heights_m(file: RasterFile, unit_m: float, window: Window) -> Array:
    stored = file.read(window)
    with np.errstate(over="ignore", invalid="ignore"):
        height_m = stored * np.float32(file.header.scale * unit_m) + np.float32(
            file.header.offset * unit_m
        )
    # In cm or mm, 32767 and 65535 are ordinary heights, unless 16 bits end there.
    is_fine = abs(file.header.scale) * unit_m < 0.05
    codes = [
        code
        for code in _VOID_CODES
        if code < 0 or not is_fine or code == _LAST_VALUES.get(file.header.dtype)
    ]
    is_void = np.isin(stored, codes) | (height_m < _LOWEST_M) | (height_m > _HIGHEST_M)
    height_m[is_void] = np.nan
    return height_m


def natural_step_m(dem: Mosaic) -> float:
    """Gives the shorter side of the first DEM's cells, to two digits.

    A degree counts as on the equator, so that the step does not depend on where a tile lies.
    """
    tile_set = dem.tile_sets[0]
    if tile_set.grid.crs.is_geographic:
        sides_m = tile_set.grid.nominal_cell_m
    else:
        sides_m = tile_set.grid.cell_m(
            tile_set.middle_col, tile_set.extent.row + tile_set.extent.height / 2
        )
    return float(f"{min(sides_m):.2g}")
