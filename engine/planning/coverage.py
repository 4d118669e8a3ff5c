"""The maps of the coverage planner. They stay in memory until the user keeps one."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ..analysis.served import served_km2
from ..area.area import Area, plan_area
from ..area.cells import CellCalculation
from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback, first_few
from ..i18n import tr
from ..job.study import Job
from ..options.groups import build
from ..options.values import OptionValues
from ..outputs.legends import Legend
from ..outputs.quantities import QUANTITIES, level_legend
from ..outputs.staging import Staging
from ..rasters.grid import Grid
from ..rasters.thinning import Thinner
from ..scene.kept import KeptTerrain
from ..scene.terrain import Terrain
from ..sites.site import Site
from ..studies.coverage import STUDY, Settings, read
from ..terrain.dem import natural_step_m
from .request import Request

MAX_SITES = 50
MAX_CELLS = 40_000_000  # of a map in memory
# How many cells, and steps of a profile, lie along a radius.
_FULL_CELLS, _ROUGH_CELLS, _ROUGH_STEPS = 500, 60, 200


@dataclass(frozen=True)
class Map:
    """The strongest level in each cell, and the number of the site that gives it."""

    request: Request  # with the size of the cells, so that the study gives the same
    is_rough: bool
    sites: Sequence[Site]
    grid: Grid  # whose first cell is that of the arrays
    levels: Array
    servers: Array
    quantity: str
    threshold: float | None
    served_km2: float | None
    warnings: Sequence[str]

    @property
    def legend(self) -> Legend:
        return level_legend(self.quantity, self.threshold)

    def cells_at(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        """Returns the columns and rows of some places, with their fractions."""
        return self.grid.from_lonlat(lon, lat, self.levels.shape[1] / 2)

    def at(self, lon: float, lat: float) -> tuple[float, int] | None:
        """Returns the level at a place and the number of its site, or None off the map."""
        col, row = map(float, self.cells_at(np.array(lon), np.array(lat)))
        height, width = self.levels.shape
        if not (0 <= col < width and 0 <= row < height):
            return None
        level = float(self.levels[int(row), int(col)])
        return None if math.isnan(level) else (level, int(self.servers[int(row), int(col)]))

    def link_to(self, lon: float, lat: float) -> dict[str, Any] | None:
        """Returns the options of the path that gives the level at a place, or None off the map."""
        found = self.at(lon, lat)
        if found is None:
            return None
        col, row = np.floor(self.cells_at(np.array(lon), np.array(lat))) + 0.5
        lon, lat = map(float, self.grid.to_lonlat(col, row))  # A cell stands for its centre.
        return self.request.link(found[1], ((lon + 180) % 360 - 180, lat))

    def reading(self, lon: float, lat: float) -> str:
        """Words the level at a place. It is empty off the map."""
        found = self.at(lon, lat)
        if found is None:
            return ""
        level, number = found
        text = f"{level:.1f} {QUANTITIES[self.quantity].unit}".replace("-", "−")
        return tr("{level} from {site}", level=text, site=self.sites[number].name)

    @property
    def summary(self) -> str:
        if self.threshold is None:
            return tr("Give a sensitivity or a threshold to see the area that is served.")
        words = {
            "km2": self.served_km2,
            "criterion": QUANTITIES[self.quantity].criterion(self.threshold),
        }
        if self.is_rough:
            return tr("Rough map: about {km2:,.0f} km² are served, at {criterion}.", **words)
        return tr("{km2:,.2f} km² are served, at {criterion}.", **words)


class CoveragePlanner:
    """Computes one map after another over the same terrain."""

    def __init__(self) -> None:
        self._terrain = KeptTerrain()
        self._thinner: tuple[Terrain, Thinner] | None = None

    def full(self, request: Request, feedback: Feedback) -> Map:
        """Computes the cells that the study `coverage` gives."""
        return self._map(request, feedback, is_rough=False)

    def rough(self, request: Request, feedback: Feedback) -> Map:
        """Computes few cells over thinned terrain, quickly enough to follow a mouse."""
        return self._map(request, feedback, is_rough=True)

    def _map(self, request: Request, feedback: Feedback, is_rough: bool) -> Map:
        # The staging is never committed, so the output is only a name that the study needs.
        values = {**request.options(), "output": "map.tif"}
        job = Job(STUDY.name, OptionValues.checked(STUDY.options, values), feedback, Staging())
        settings = build(Settings, job.values.by_name)
        scene, receivers, signal, threshold = read(settings, job, self._terrain)
        if problems := [site.complaint for site in scene.transmitters if site.problem]:
            raise InputError(first_few(problems, separator="\n"))
        sites, terrain = scene.transmitters, scene.terrain

        radius_m, cells = 1000 * settings.area.radius_km, settings.area
        if is_rough:
            terrain = self._thinned(terrain, radius_m / _ROUGH_STEPS)
            cells = replace(cells, cell_m=radius_m / _ROUGH_CELLS, method="radial")
        elif not cells.cell_m and radius_m / _FULL_CELLS > natural_step_m(terrain.dem):
            cells = replace(cells, cell_m=float(f"{radius_m / _FULL_CELLS:.2g}"))
            request = replace(request, shared={**request.shared, "cell_m": cells.cell_m})
        calculation = CellCalculation(scene.propagation, receivers, signal)
        area = plan_area(terrain, sites, calculation, cells, feedback)
        levels, servers = _strongest(area, QUANTITIES[settings.quantity].sign)

        grid, extent = area.layout.grid, area.layout.extent
        km2 = None
        if threshold is not None:
            km2 = served_km2(levels, grid, extent, settings.quantity, threshold)
        cells_found = grid.starting_at(extent.col, extent.row), levels, servers
        warnings = list(dict.fromkeys(feedback.warnings))
        return Map(
            request, is_rough, sites, *cells_found, settings.quantity, threshold, km2, warnings
        )

    def _thinned(self, terrain: Terrain, step_m: float) -> Terrain:
        """The step goes by powers of two, so that the kept cells also serve another radius."""
        if not self._thinner or self._thinner[0].sea is not terrain.sea:
            self._thinner = terrain, Thinner(terrain.feedback.check_cancelled)
        step_m = terrain.step_m * 2 ** max(round(math.log2(step_m / terrain.step_m)), 0)
        thin = partial(self._thinner[1].thinned, cell_m=step_m)
        return replace(terrain, step_m=step_m, thin=thin)


def _strongest(area: Area, sign: int) -> tuple[Array, Array]:
    """Returns the best level in each cell, and the number of its transmitter."""
    extent = area.layout.extent
    if extent.cells > MAX_CELLS:
        raise InputError(
            tr(
                "The sites are too far apart for one map in the planner: it would have {cells:,} "
                "cells, and the limit is {most:,}. Plan them apart, or in Processing.",
                cells=extent.cells,
                most=MAX_CELLS,
            )
        )
    levels = np.full((extent.height, extent.width), np.nan, np.float32)
    servers = np.zeros(levels.shape, np.uint8)
    for task, [values] in area.results(area.tasks):
        place = task.part.within(extent)
        wins = ~np.isnan(values) & ~(sign * values <= sign * levels[place])
        np.copyto(levels[place], values, where=wins)
        servers[place][wins] = task.number
    return levels, servers
