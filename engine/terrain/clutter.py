"""Reads clutter along paths, from measured heights and from the classes of a land-cover map.

The height of a class is representative, and ITU-R P.1812-8 §3.2.1 wants such heights about 30 m
apart. The point nearest to a low antenna decides the loss. So that it does not depend on the step
of the profile, the clutter of a class begins just 30 m from each end, where a point is added.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .paths import Paths
from .samplers import Sampler
from .surface import SurfaceSampler

STANDOFF_M = 30.0
_NO_CLUTTER_M = -1e30  # the height of a point that is left out


@dataclass(frozen=True)
class ClutterEdges:
    """The points where land cover begins, with a row for each path and a column for each end."""

    fraction: Array
    ground_m: Array
    clutter_m: Array  # 0 where there is none

    @property
    def surface_m(self) -> Array:
        """The altitude of the clutter's top, or a value far below ground where there is none."""
        return np.where(self.clutter_m > 0, self.ground_m + self.clutter_m, _NO_CLUTTER_M)

    def reversed(self) -> ClutterEdges:
        """Gives the same points as seen from the other end."""
        return ClutterEdges(
            1 - self.fraction[:, ::-1], self.ground_m[:, ::-1], self.clutter_m[:, ::-1]
        )

    def _excess_m(self, paths: Paths, bulge_m: Array) -> Array:
        t, (tx_m, rx_m) = self.fraction.T, paths.altitudes_m
        return self.surface_m.T + bulge_m * t * (1 - t) - (tx_m + (rx_m - tx_m) * t)

    def among_peaks(
        self, paths: Paths, bulge_m: Array, peak_m: Array, peak_at: Array
    ) -> tuple[Array, Array]:
        """Updates the `peaks` of the profiles with these points."""
        for t, excess_m in zip(self.fraction.T, self._excess_m(paths, bulge_m)):
            own_m = excess_m / [np.sqrt(t * (1 - t)), t, 1 - t]
            peak_m, peak_at = np.maximum(own_m, peak_m), np.where(own_m > peak_m, t, peak_at)
        return peak_m, peak_at

    def clear_rise_m(self, paths: Paths, bulge_m: Array, width_m: Array) -> Array:
        """Computes `ProfileBatch.clear_rise_m` for these points alone."""
        t = self.fraction.T
        return ((self._excess_m(paths, bulge_m) + width_m * np.sqrt(t * (1 - t))) / t).max(axis=0)


@dataclass(frozen=True)
class ClutterSampler:
    """Gives heights above the ground, and NaN where no input has any.

    The higher of the surface and the measured heights counts, and the classes fill what is left.
    """

    measured: Sampler | None
    classes: Sampler | None
    standoff_m: float  # 0 where the classes stand on the points of the profile as they fall
    surface: SurfaceSampler | None = None

    def __call__(self, paths: Paths, fraction: Array, ground_m: Array) -> Array:
        if not self.classes:
            height_m = self.measured_m(paths, fraction, ground_m)
            # Footprints have no extent, so on their own they leave open ground and not a gap.
            has_gaps = self.measured or (self.surface and self.surface.blended)
            return height_m if has_gaps else np.fmax(height_m, 0)
        height_m = self.classes(paths, fraction)
        if self.standoff_m:
            share = np.minimum(fraction, 1 - fraction)
            is_near = (share > 0) & (share < (self.standoff_m / paths.distance_m)[:, None])
            height_m[is_near] *= 0  # NaN stays NaN
        if self.measured or self.surface:
            measured_m = self.measured_m(paths, fraction, ground_m)
            np.copyto(height_m, measured_m, where=~np.isnan(measured_m))
        return height_m

    def measured_m(self, paths: Paths, fraction: Array, ground_m: Array) -> Array:
        """Gives the heights that come from no class."""
        if self.surface:
            height_m = self.surface(paths, fraction, ground_m)
            return np.fmax(height_m, self.measured(paths, fraction)) if self.measured else height_m
        if self.measured:
            return self.measured(paths, fraction)
        return np.full((len(paths), fraction.shape[-1]), np.nan)

    def edge_m(self, bare_within_m: float) -> float:
        """Gives the distance from each end at which a point is added, or 0 if none is."""
        return max(self.standoff_m, bare_within_m) if self.classes and self.standoff_m else 0.0

    def edges(self, ground: Sampler, paths: Paths, bare_within_m: float) -> ClutterEdges | None:
        """Finds the points to add, at the standoff or at `bare_within_m` if that is farther."""
        if not (self.classes and (edge_m := self.edge_m(bare_within_m))):
            return None
        share = edge_m / paths.distance_m
        fraction = np.column_stack([np.minimum(share, 0.5), np.maximum(1 - share, 0.5)])
        ground_m = ground(paths, fraction)
        counts = np.isnan(self.measured_m(paths, fraction, ground_m)) & ~np.isnan(ground_m)
        counts &= (share <= 0.5)[:, None]
        clutter_m = np.where(counts, np.fmax(self.classes(paths, fraction), 0), 0)
        return ClutterEdges(fraction, ground_m, clutter_m)
