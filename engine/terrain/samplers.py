"""Two ways to read a mosaic along paths: at exact points, and along fitted tracks."""

from __future__ import annotations

from functools import lru_cache, partial
from types import ModuleType
from typing import Any, Callable

import numpy as np

from ..arrays import Array, take
from ..feedback import Feedback
from ..geodesy import Plane
from ..kernels import plain
from ..rasters.mosaic import Mosaic
from ..rasters.window import Window, around
from .paths import Paths
from .surface_fit import SurfaceFit, fit_surface, nodes

# Gives the values at fractions of the paths' lengths, a row for each path, NaN where missing.
Sampler = Callable[[Paths, Array], Array]

_BLOCK = 256  # cells on a side
_BLOCKS_KEPT = 1024  # 270 MB at most


class ExactSampler:
    """Follows each geodesic by itself, and reads just the blocks that it touches."""

    def __init__(self, mosaic: Mosaic, feedback: Feedback) -> None:
        self._mosaic = mosaic
        read = partial(mosaic.read, check=feedback.check_cancelled)
        self._read = lru_cache(maxsize=_BLOCKS_KEPT)(read)

    def __call__(self, paths: Paths, fraction: Array) -> Array:
        lon, lat = paths.close_points(fraction)
        return self._at(lon, lat, plain.BILINEAR)

    def at(self, lon: Array, lat: Array) -> Array:
        """The values under sites."""
        return self._at(lon, lat, plain.OWN_CELL)

    def _at(self, lon: Array, lat: Array, rule: int) -> Array:
        values = np.full(lon.shape, np.nan)
        for number in range(len(self._mosaic.sheets)):
            missing = np.isnan(values)
            if missing.any():
                values[missing] = self.on_sheet(number, lon[missing], lat[missing], rule)
        return values

    def on_sheet(self, number: int, lon: Array, lat: Array, rule: int) -> Array:
        sheet = self._mosaic.sheets[number]
        position = np.array(sheet.grid.from_lonlat(lon, lat, sheet.middle_col)).reshape(2, -1)
        # All that lies beyond the sheet is alike, so it is read just outside the rim.
        rim = sheet.extent.grown(2)
        position[~np.isfinite(position)] = -np.inf
        col = np.clip(position[0], rim.col, rim.col + rim.width) - 0.5 - rim.col + 1
        row = np.clip(position[1], rim.row, rim.row + rim.height) - 0.5 - rim.row + 1
        blocks_across = rim.width // _BLOCK + 2
        block = row.astype(np.int64) // _BLOCK * blocks_across + col.astype(np.int64) // _BLOCK
        key = block - block.min()
        order = np.argsort(key.astype(np.min_scalar_type(key.max())), kind="stable")
        values = np.empty(len(order))
        for inside in np.split(order, np.flatnonzero(np.diff(block[order])) + 1):
            top, left = (_BLOCK * n for n in divmod(int(block[inside[0]]), blocks_across))
            window = Window(rim.col - 1 + left, rim.row - 1 + top, _BLOCK + 2, _BLOCK + 2)
            values[inside] = plain.lookup(
                self._read(number, window),
                col[inside] - left,
                row[inside] - top,
                plain.NEAREST if self._mosaic.nearest else rule,
            )
        return values.reshape(lon.shape)


class FanSampler:
    """For many paths from one point, which end inside a given box of its plane.

    There each geodesic is a straight ray, so one fit from the plane to a sheet's cells turns
    every path into a polynomial track, and no geodesic need be computed.
    """

    def __init__(
        self,
        mosaic: Mosaic,
        plane: Plane,
        box_m: tuple[Any, Any],
        kernels: ModuleType,
        feedback: Feedback,
    ) -> None:
        self._nearest = mosaic.nearest
        self._layers: list[Callable[[Paths, Array, int], Array]] = []
        self.is_slow = False
        east_m, north_m = nodes(*box_m)
        lon, lat = plane.to_lonlat(east_m, north_m)
        for number, sheet in enumerate(mosaic.sheets):
            col, row = sheet.grid.from_lonlat(lon, lat, sheet.col_near(plane))
            reach = around(col, row)
            # Tracks bend a little past the nodes.
            window = sheet.covered(reach and reach.grown(2 + max(reach[2:]) // 100))
            if not window and mosaic.fill is None:
                continue
            window = (window or Window(-9, -9, 1, 1)).grown(1)  # a rim that holds no data
            cells = col - 0.5 - window.col, row - 0.5 - window.row
            fit = fit_surface(east_m, north_m, cells, max(sheet.grid.nominal_cell_m))
            if fit:
                values = mosaic.read(number, window, feedback.check_cancelled)
                self._layers.append(partial(_along_tracks, kernels, fit, values))
            else:
                self.is_slow = True
                self._layers.append(partial(_exactly, ExactSampler(mosaic, feedback), number))

    def at_ends(self, paths: Paths) -> Array:
        """The values under the receivers."""
        return self(paths, np.ones(1), plain.OWN_CELL)[:, 0]

    def __call__(self, paths: Paths, fraction: Array, rule: int = plain.BILINEAR) -> Array:
        if not self._layers:
            return np.full((len(paths), len(fraction)), np.nan)
        rule = plain.NEAREST if self._nearest else rule
        values = self._layers[0](paths, fraction, rule)
        for layer in self._layers[1:]:
            gappy = np.flatnonzero(np.isnan(values).any(axis=1))
            if len(gappy):
                known = values[gappy]
                values[gappy] = np.where(
                    np.isnan(known), layer(take(paths, gappy), fraction, rule), known
                )
        return values


def _along_tracks(
    kernels: ModuleType, fit: SurfaceFit, values: Array, paths: Paths, fraction: Array, rule: int
) -> Array:
    azimuth = np.radians(paths.azimuth_deg)
    tracks = fit.along_rays(paths.distance_m * np.sin(azimuth), paths.distance_m * np.cos(azimuth))
    return kernels.sample(values, tracks, fraction, rule)


def _exactly(sampler: ExactSampler, number: int, paths: Paths, fraction: Array, rule: int) -> Array:
    lon, lat = paths.close_points(fraction)
    return sampler.on_sheet(number, lon, lat, rule)
