"""Takes a profile from each transmitter to each cell around it, a tile of cells at a time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from .. import kernels
from ..arrays import Array, take
from ..errors import InputError
from ..geodesy import Plane
from ..rasters.window import Window
from ..sites.site import Site
from ..terrain.paths import SHORTEST_PATH_M, Paths
from ..terrain.surface_fit import fit_surface, nodes
from .fan import Evaluate, Fan
from .layout import lay_out
from .scene import Scene, effort, tasks_of

_TILE = 1024  # cells on a side; a multiple of the GeoTIFF's blocks


class Area:
    def __init__(self, scene: Scene, transmitters: Sequence[Site]) -> None:
        self.scene, self.transmitters = scene, transmitters
        self.radius_m = scene.settings.radius_km * 1000
        self.layout = lay_out(scene, transmitters, self.radius_m)
        self.method = "exact"
        self._kernels = kernels.fastest()
        self._cautions: Counter[str] = Counter()
        self._paths = 0
        self._effort_done = 0.0
        self._efforts = {
            (tile, number): self._estimated_effort(site, part)
            for tile in self.layout.extent.pieces(_TILE, _TILE)
            for number, site, part in self._reaching(tile)
        }
        self._effort_total = sum(self._efforts.values())
        _, _, width, height = self.layout.extent
        scene.feedback.info(
            f"The output has {width:,} × {height:,} cells. The method is {self.method}, "
            f"with {self._kernels.NAME}."
        )

    def best(self, evaluate: Evaluate, better: np.ufunc) -> Iterator[tuple[Window, Array]]:
        """Each tile of the best value over all transmitters, with NaN where none has one."""
        for tile in self.layout.extent.pieces(_TILE, _TILE):
            best = np.full((tile.height, tile.width), np.nan, np.float32)
            for number, site, part in self._reaching(tile):
                values = self._values(site, part, evaluate, self._efforts[tile, number])
                better(best[part.within(tile)], values, out=best[part.within(tile)])
            yield tile, best
        if not self._paths:
            raise InputError(
                "No cell's centre with terrain lies within RADIUS_KM. Raise it, or lower CELL_M."
            )
        self.scene.land.cover.report()
        for caution, count in self._cautions.items():
            if count:
                self.scene.feedback.warn(f"For {count:,} cells, {caution}.")

    def _reaching(self, tile: Window) -> Iterator[tuple[int, Site, Window]]:
        for number, (site, reach) in enumerate(zip(self.transmitters, self.layout.reaches)):
            part = tile.overlap(reach)
            if part:
                yield number, site, part

    def _in_plane(self, site: Site, col: Array, row: Array) -> tuple[Array, Array]:
        self.scene.feedback.check_cancelled()
        return Plane(site.lon, site.lat).from_lonlat(*self.layout.grid.to_lonlat(col, row))

    def _estimated_effort(self, site: Site, part: Window) -> float:
        distance_m = np.hypot(*self._in_plane(site, *part.lattice(9)))
        inside = distance_m <= self.radius_m
        return 1 + part.cells * effort(distance_m[inside] / self.scene.step_m).sum() / inside.size

    def _centres_m(self, site: Site, part: Window) -> Array:
        """East and north of each cell's centre, in the plane of the site."""
        col, row = nodes((0, part.width), (0, part.height))
        fit = fit_surface(col, row, self._in_plane(site, col + part.col, row + part.row), 1.0)
        if fit:
            return fit.on_grid(np.arange(part.width) + 0.5, np.arange(part.height) + 0.5)
        strips = [self._in_plane(site, *strip.centres()) for strip in part.pieces(part.width, 64)]
        return np.concatenate(strips, axis=1)

    def _values(self, site: Site, part: Window, evaluate: Evaluate, estimate: float) -> Array:
        scene = self.scene
        values = np.full(part.cells, np.nan, np.float32)
        east_m, north_m = self._centres_m(site, part).reshape(2, -1)
        distance_m = np.maximum(np.sqrt(east_m**2 + north_m**2), SHORTEST_PATH_M)
        cells = np.flatnonzero(distance_m <= self.radius_m)
        done_before, self._effort_done = self._effort_done, self._effort_done + estimate
        if not len(cells):
            return values.reshape(part.height, part.width)
        # Equal profiles make a batch. Within one, the order of the rows keeps paths side by side.
        steps = np.ceil(distance_m[cells] / scene.step_m)
        cells = cells[np.argsort(steps.astype(np.min_scalar_type(int(steps.max()))), kind="stable")]
        east_m, north_m = east_m[cells], north_m[cells]
        paths = Paths(
            distance_m[cells],
            np.degrees(np.arctan2(east_m, north_m)),
            site.lon,
            site.lat,
            site.ground_m,
            np.nan,
            site.height_m,
            scene.settings.rx_height_m,
            site.freq_mhz,
            site.vertical,
        )
        box_m = [(min(axis.min(), -1.0), max(axis.max(), 1.0)) for axis in (east_m, north_m)]
        fan = Fan(scene, site, box_m, self._kernels)

        def work(task: slice) -> tuple[Array, Counter[str]]:
            return fan.values(take(paths, task), evaluate)

        intervals = paths.intervals(scene.step_m)
        tasks = tasks_of(intervals)
        for done, (task, (found, cautions)) in enumerate(
            zip(tasks, scene.in_threads(work, tasks)), 1
        ):
            values[cells[task]] = found
            self._paths += np.count_nonzero(~np.isnan(found))
            self._cautions.update(cautions)
            scene.feedback.progress(
                0.97 * (done_before + estimate * done / len(tasks)) / self._effort_total
            )
        return values.reshape(part.height, part.width)
