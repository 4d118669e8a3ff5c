"""Writes a result raster in pieces."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Array
from ..rasters.adapter import Blueprint, adapter
from ..rasters.grid import Grid
from ..rasters.window import Window

FLOAT_NODATA = -9999.0
CLASS_NODATA = 255
_PREVIEW_CELLS = 1200  # on the longer side


@dataclass(frozen=True)
class Preview:
    """Every so many cells of a raster, with NaN for nodata. Its grid starts at its corner."""

    grid: Grid
    values: Array


def write_geotiff(
    path: str,
    blueprint: Blueprint,
    pieces: Iterable[tuple[Window, Array]],
    check: Callable[[], None],
) -> Preview:
    """The pieces lie on the blueprint's grid, and hold NaN for nodata."""
    extent = blueprint.extent

    def stored() -> Iterator[tuple[Window, Array]]:
        for window, values in pieces:
            cells = np.where(np.isnan(values), blueprint.nodata, values).astype(blueprint.dtype)
            yield window.moved(-extent.col, -extent.row), cells

    adapter().write(path, blueprint, stored())
    return _read_back(path, blueprint, check)


def _read_back(path: str, blueprint: Blueprint, check: Callable[[], None]) -> Preview:
    """Reading every cell also finds a full disk, of which GDAL may say nothing as it closes."""
    _, _, width, height = blueprint.extent
    stride = math.ceil(max(width, height) / _PREVIEW_CELLS)
    values = np.empty((math.ceil(height / stride), math.ceil(width / stride)), np.float32)
    side = stride * math.ceil(2048 / stride)
    for window in Window(0, 0, width, height).pieces(side, side):
        check()
        part = adapter().read(path, window)[::stride, ::stride]
        row, col = window.row // stride, window.col // stride
        values[row : row + part.shape[0], col : col + part.shape[1]] = part
    shift = (1 - stride) / 2  # keeps the centres of the cells taken
    corner = blueprint.grid.starting_at(blueprint.extent.col + shift, blueprint.extent.row + shift)
    return Preview(corner.coarser(stride), values)
