"""Reads raster files as heights in metres."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..rasters.files import RasterFile, Source, open_files
from ..rasters.mosaic import Mosaic, Tile, into_sheets
from ..rasters.window import Window

_VOID_CODES = (-32768, -32767, -9999)  # voids, whether or not a file declares them
_LOWEST_M, _HIGHEST_M = -12_000.0, 12_000.0


def open_dem(sources: Sequence[Source], feedback: Feedback) -> Mosaic:
    return Mosaic(
        into_sheets(height_tiles(open_files(sources, "DEM", feedback.check_cancelled), feedback))
    )


def height_tiles(files: Sequence[RasterFile], feedback: Feedback) -> list[Tile]:
    for file in files:
        if file.header.unit.lower() not in ("", "m", "metre", "metres", "meter", "meters"):
            raise InputError(f"{file} has its heights in {file.header.unit!r}. Convert to metres.")
    return [Tile(f.grid, f.extent, partial(_heights_m, f)) for f in files]


def _heights_m(file: RasterFile, window: Window) -> Array:
    stored = file.read(window)
    with np.errstate(over="ignore", invalid="ignore"):
        height_m = stored * np.float32(file.header.scale) + np.float32(file.header.offset)
    height_m[np.isin(stored, _VOID_CODES) | (height_m < _LOWEST_M) | (height_m > _HIGHEST_M)] = (
        np.nan
    )
    return height_m


def natural_step_m(dem: Mosaic) -> float:
    """The shorter side of the first DEM's cells, to two digits.

    A degree counts as on the equator, so that the step does not hang on where a tile lies.
    """
    sheet = dem.sheets[0]
    if sheet.grid.crs.is_geographic:
        sides_m = sheet.grid.nominal_cell_m
    else:
        sides_m = sheet.grid.cell_m(sheet.middle_col, sheet.extent.row + sheet.extent.height / 2)
    return float(f"{min(sides_m):.2g}")
