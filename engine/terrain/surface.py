"""Roofs and tree tops that are known by their altitude: a surface model, and footprints."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Callable

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..kernels import plain
from ..rasters.mosaic import Mosaic
from .dem import natural_step_m
from .footprints import Footprints
from .paths import Paths
from .samplers import ExactSampler, Sampler, WindowSampler

SHARP_CELL_M = 5.0  # Cells up to this size show the walls of single buildings.
# The centre of a map's cell may lie on the edge of a finer one. Rounding must not pick the side.
_OFF_THE_EDGE_DEG = 3e-8


def _height_m(blended_m: Array, nearest_m: Array | None, ground_m: Array) -> Array:
    """Gives the height of a surface model above the ground, from its two readings."""
    height_m = blended_m - ground_m
    if nearest_m is not None:
        # A blend would turn walls into ramps, and the nearest cell a bare slope into stairs.
        # That cell has a quarter of the blend or more, so what stands up keeps all its height.
        height_m = np.fmin(nearest_m - ground_m, 4 * height_m)
    return np.maximum(height_m, 0)


@dataclass(frozen=True)
class SurfaceSampler:
    """Gives heights above the ground of a profile, so that the tops keep their own altitudes."""

    blended: Sampler | None  # the surface model
    nearest: Sampler | None  # the same, if it is sharp
    roofs: Sampler | None

    def __call__(self, paths: Paths, fraction: Array, ground_m: Array) -> Array:
        """The result is NaN where the surface model has no data, and no footprint stands."""
        height_m: Array = np.full(ground_m.shape, np.nan)
        if self.blended:
            nearest_m = self.nearest(paths, fraction) if self.nearest else None
            height_m = _height_m(self.blended(paths, fraction), nearest_m, ground_m)
        if self.roofs:
            height_m = np.fmax(height_m, np.maximum(self.roofs(paths, fraction) - ground_m, 0))
        return height_m


@dataclass(frozen=True)
class Surface:
    """The surface model and the footprints of a run. It has at least one of them."""

    dsm: Mosaic | None
    footprints: Footprints | None
    feedback: Feedback

    @property
    def mosaics(self) -> list[Mosaic]:
        return [each for each in (self.dsm, self.footprints and self.footprints.roofs) if each]

    @cached_property
    def _cells(self) -> Mosaic | None:
        """The surface model as flat cells, if those are small enough to show walls."""
        is_sharp = self.dsm is not None and natural_step_m(self.dsm) <= SHARP_CELL_M
        return replace(self.dsm, nearest=True) if self.dsm and is_sharp else None

    @cached_property
    def _exact(self) -> list[ExactSampler | None]:
        return [ExactSampler(m, self.feedback) if m else None for m in (self.dsm, self._cells)]

    def sampler(self, sampler_of: Callable[[Mosaic], Sampler]) -> SurfaceSampler:
        """Reads the surface in the way of `sampler_of`."""
        blended, nearest = sampler_of(self.dsm) if self.dsm else None, None
        if self._cells and isinstance(blended, WindowSampler):  # One window serves both.
            nearest = partial(blended, rule=plain.NEAREST)
        return SurfaceSampler(
            blended,
            nearest or (sampler_of(self._cells) if self._cells else None),
            sampler_of(self.footprints.roofs) if self.footprints else None,
        )

    def height_at(self, lon: Array, lat: Array, ground_m: Array) -> Array:
        """Gives the same for the places of masts. It tries the footprints' own outlines."""
        height_m: Array = np.full(len(lon), np.nan)
        blended, nearest = self._exact
        if blended:
            beside = lon + _OFF_THE_EDGE_DEG, lat - _OFF_THE_EDGE_DEG
            nearest_m = nearest.at(*beside) if nearest else None
            height_m = _height_m(blended.at(lon, lat), nearest_m, ground_m)
        if self.footprints:
            roof_m = self.footprints.roof_at(lon, lat)
            height_m = np.fmax(height_m, np.maximum(roof_m - ground_m, 0))
        return height_m
