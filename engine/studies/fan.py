"""Evaluates many paths from one transmitter to cells, and deals with missing terrain."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from types import ModuleType
from typing import Any, Callable

import numpy as np

from ..arrays import Array, take
from ..geodesy import Plane
from ..propagation.geometry import Geometry
from ..sites.site import Site
from ..terrain.paths import Paths
from ..terrain.profiles import Profiles
from ..terrain.samplers import FanSampler
from ..terrain.survey import Survey
from .scene import Scene, void_refusal


@dataclass(frozen=True)
class CellValues:
    values: Array
    geometry: Geometry
    cautions: Mapping[str, Array] = field(default_factory=dict)


# Turns one transmitter's paths, and the batches of their profiles, into a value for each.
Evaluate = Callable[[Site, Paths, Iterator[Profiles]], CellValues]


class Fan:
    """For paths that end inside a box of the site's plane. Threads may share one."""

    def __init__(self, scene: Scene, site: Site, box_m: Any, kernels: ModuleType) -> None:
        self._scene, self._site = scene, site
        where = Plane(site.lon, site.lat), box_m, kernels, scene.feedback
        self._measured = FanSampler(scene.land.dem, *where)
        self._ground = (
            FanSampler(scene.land.filled_dem, *where)
            if scene.land.voids_are_sea
            else self._measured
        )
        cover = scene.land.cover
        clutter, sea = (
            FanSampler(m, *where) if m else None
            for m in (cover.clutter, cover.sea if "sea" in scene.model.uses else None)
        )
        self._survey = Survey(self._ground, scene.step_m, kernels, scene.feedback, clutter, sea)

    def values(self, paths: Paths, evaluate: Evaluate) -> tuple[Array, Counter[str]]:
        """A value or NaN for each path, and how many paths each caution applies to."""
        scene = self._scene
        values: Array = np.full(len(paths), np.nan)
        counts: Counter[str] = Counter()
        ground_m = self._measured.at_ends(paths)
        missing = int(np.isnan(ground_m).sum())
        if scene.land.voids_are_sea:
            counts["the DEM has no data, which is taken as sea at 0 m"] = missing
            ground_m = self._ground.at_ends(paths)
        else:
            counts["the DEM has no data, so they have no result"] = missing
        if self._ground.is_slow:
            counts["the DEM's CRS bends too sharply for the quick profiles, so the run is slow"] = (
                len(paths)
            )
        bridged = 0
        known = np.flatnonzero(~np.isnan(ground_m))
        if len(known):
            paths = take(replace(paths, rx_ground_m=ground_m), known)
            found = evaluate(self._site, paths, self._survey.profiles(paths))
            values[known] = found.values
            bridged = int(np.count_nonzero(found.geometry.void_m))
            counts["the profile crosses a void of the DEM, which is bridged"] = bridged
            counts.update(
                {
                    caution: int(mask.sum())
                    for caution, mask in {**found.geometry.cautions, **found.cautions}.items()
                }
            )
        if (missing or bridged) and scene.settings.voids == "refuse":
            raise void_refusal(f"{self._site} has a path within RADIUS_KM that")
        return values, counts
