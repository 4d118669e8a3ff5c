"""The true areas of raster cells, on the WGS 84 ellipsoid."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..geodesy import WGS84
from .grid import Grid
from .window import Window

_MEASURED = 33  # cells along each side of a window; the areas of the others are interpolated


def area_km2(chosen: Array, grid: Grid, window: Window) -> float:
    """Returns the area of the cells of a window for which `chosen` is true.

    If it holds numbers, each cell's area is multiplied by its number.
    """
    if not chosen.any():
        return 0.0
    (cols, across), (rows, down) = _shares(window.width), _shares(window.height)
    cells_m2 = _cells_m2(grid, *np.meshgrid(window.col + cols, window.row + rows))
    return float(np.sum(down @ chosen.astype(np.float32) @ across.T * cells_m2)) / 1e6


def _shares(cells: int) -> tuple[Array, Array]:
    """Returns the places along a side that are measured, and the weight of each in every cell."""
    places = np.linspace(0, cells - 1, min(cells, _MEASURED))
    weights = [np.interp(np.arange(cells), places, one) for one in np.eye(len(places))]
    return places, np.array(weights, np.float32)


def _cells_m2(grid: Grid, col: Array, row: Array) -> Array:
    """Returns half the cross product of each cell's diagonals, which also holds at a pole."""
    a, b, c, d = (
        _geocentric_m(*grid.to_lonlat(col + right, row + below))
        for right, below in ((0, 0), (1, 0), (1, 1), (0, 1))
    )
    return np.nan_to_num(np.linalg.norm(np.cross(c - a, d - b), axis=-1) / 2)


def _geocentric_m(lon: Array, lat: Array) -> Array:
    lon, lat = (np.radians(np.where(np.isfinite(each), each, np.nan)) for each in (lon, lat))
    normal_m = WGS84.a / np.sqrt(1 - WGS84.es * np.sin(lat) ** 2)
    parallel_m, z_m = normal_m * np.cos(lat), normal_m * (1 - WGS84.es) * np.sin(lat)
    return np.stack([parallel_m * np.cos(lon), parallel_m * np.sin(lon), z_m], axis=-1)
