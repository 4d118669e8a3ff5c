"""Batches of terrain profiles."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from types import ModuleType
from typing import Any

import numpy as np

from ..arrays import Array
from .paths import Paths


@dataclass(frozen=True)
class Profiles:
    """Paths whose points lie at the same fractions of their lengths. Matrices have a row a path."""

    paths: Paths
    fraction: Array
    ground_m: Array
    void_m: Array  # how much of each path was bridged
    kernels: ModuleType
    clutter_m: Array | None = None
    sea: Array | None = None
    coastal: Array | None = None  # unless given, it follows from the sea and the ground
    uncovered: Any = False  # whether the clutter rasters miss part of each path
    is_even: bool = True

    @cached_property
    def surface_m(self) -> Array:
        """The top of the clutter. Nothing reads it at the ends, so it never raises an antenna."""
        return self.ground_m if self.clutter_m is None else self.ground_m + self.clutter_m

    def reversed(self) -> Profiles:
        """From the other end. Only for evenly spaced profiles."""
        rows = {name: getattr(self, name) for name in ("ground_m", "clutter_m", "sea", "coastal")}
        turned: dict[str, Any] = {
            name: row if row is None else row[:, ::-1].copy() for name, row in rows.items()
        }
        return replace(self, paths=self.paths.reversed(), **turned)


def bridge_voids(ground_m: Array) -> Array:
    """Fills the gaps of evenly spaced profiles, whose ends are known, with straight lines.

    Gives the number of points filled in each.
    """
    heights_m = ground_m.reshape(-1)  # no gap spans two rows, so they can be one long line
    gap = np.flatnonzero(np.isnan(heights_m))
    if len(gap):
        breaks = np.flatnonzero(np.diff(gap) > 1)
        before, after = gap[np.append(0, breaks + 1)] - 1, gap[np.append(breaks, -1)] + 1
        banks = np.column_stack([before, after]).ravel()
        heights_m[gap] = np.interp(gap, banks, heights_m[banks])
    return np.bincount(gap // ground_m.shape[1], minlength=len(ground_m))
