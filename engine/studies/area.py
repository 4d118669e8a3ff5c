"""Evaluates a path from each transmitter to each cell around it, a piece at a time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Callable, NamedTuple

import numpy as np

from .. import kernels
from ..arrays import Array
from ..errors import InputError
from ..geodesy import Plane
from ..i18n import tr
from ..rasters.window import Window
from ..sites.site import Site
from ..terrain.paths import SHORTEST_PATH_M
from ..terrain.surface_fit import fit_surface, nodes
from .fan import Evaluate, Fan, Receivers
from .layout import lay_out
from .scene import Scene, effort, tasks_of

TILE = 1024  # cells on a side; a multiple of the GeoTIFF's blocks
_MOST_EXACT_POINTS = 10_000_000_000  # past this, `auto` shares radials


class Task(NamedTuple):
    """The part of a tile that one transmitter reaches."""

    tile: Window
    number: int
    part: Window

    @property
    def place(self) -> tuple[slice, slice]:
        return self.part.within(self.tile)


@dataclass(frozen=True)
class Piece:
    values: Array  # a matrix for each channel, with NaN where there is no result
    cautions: Counter[str]


Supplier = Callable[[Sequence[Task]], Iterable[Piece]]


class Area:
    """`evaluate` gives `channels` values for each path.

    `reach_m` may exceed the output's radius.
    """

    def __init__(
        self,
        scene: Scene,
        transmitters: Sequence[Site],
        evaluate: Evaluate,
        channels: int = 1,
        reach_m: float = 0.0,
        receivers: Receivers | None = None,
    ) -> None:
        self.scene, self.transmitters = scene, transmitters
        self._evaluate, self._channels = evaluate, channels
        self.receivers = receivers or Receivers.of(scene.settings)
        radius_m = scene.settings.radius_km * 1000
        self._reach_m = max(reach_m, radius_m)
        self.layout = lay_out(scene, transmitters, radius_m, self._reach_m)
        self.tasks = [
            Task(tile, number, part)
            for tile in self.layout.extent.pieces(TILE, TILE)
            for number, reach in enumerate(self.layout.reaches)
            if (part := tile.overlap(reach))
        ]
        self._efforts = {task: self._estimated_effort(task) for task in self.tasks}
        self.method = scene.settings.method
        if self.method == "auto":
            self.method = "radial" if sum(self._efforts.values()) > _MOST_EXACT_POINTS else "exact"
        self._kernels = kernels.fastest()
        self._fan: Fan | None = None
        self.supplier: Supplier = lambda tasks: map(self.compute, tasks)
        self.share = (0.0, 0.97)  # of the run's progress
        self._advance: Callable[[float], None] = lambda share: None
        _, _, width, height = self.layout.extent
        scene.feedback.info(
            tr(
                "The output has {width:,} × {height:,} cells. The method is {method}, with {name}.",
                width=width,
                height=height,
                method=self.method,
                name=self._kernels.NAME,
            )
        )

    def pieces(self, tasks: Sequence[Task]) -> Iterator[tuple[Task, Array]]:
        """In the order of the tasks, with progress, and with the warnings at the end."""
        feedback, (start, stop) = self.scene.feedback, self.share
        total, done, has_result = sum(self._efforts[task] for task in tasks), 0.0, False
        cautions: Counter[str] = Counter()
        supply = iter(self.supplier(tasks))
        for task in tasks:
            size = self._efforts[task]

            def advance(share: float, before: float = done, size: float = size) -> None:
                feedback.progress(start + (stop - start) * (before + size * share) / total)

            self._advance = advance
            piece = next(supply)
            advance(1.0)
            done += size
            cautions.update(piece.cautions)
            has_result = has_result or not np.isnan(piece.values).all()
            yield task, piece.values
        next(supply, None)  # lets it finish
        self.scene.land.cover.report()
        for caution, count in cautions.items():
            if count:
                feedback.warn(tr("For {count:,} cells, {caution}.", count=count, caution=caution))
        if not has_result:
            raise InputError(
                tr(
                    "No cell within RADIUS_KM has a result. Raise it, lower CELL_M, or raise the "
                    "receivers."
                )
            )

    def tiles(
        self, pieces: Iterable[tuple[Task, Array]] | None = None
    ) -> Iterator[tuple[Window, Iterator[tuple[Task, Array]]]]:
        """The tiles that a transmitter reaches. GDAL fills the others with nodata."""
        return groupby(
            self.pieces(self.tasks) if pieces is None else pieces, lambda pair: pair[0].tile
        )

    def best(
        self, better: Sequence[np.ufunc], pieces: Iterable[tuple[Task, Array]] | None = None
    ) -> Iterator[tuple[Window, Array]]:
        """Each tile, with each channel combined over the transmitters."""
        for tile, of_tile in self.tiles(pieces):
            best = np.full((len(better), tile.height, tile.width), np.nan, np.float32)
            for task, values in of_tile:
                for combine, so_far, new in zip(better, best, values):
                    combine(so_far[task.place], new, out=so_far[task.place])
            yield tile, best

    def _in_plane(self, site: Site, col: Array, row: Array) -> tuple[Array, Array]:
        self.scene.feedback.check_cancelled()
        return Plane(site.lon, site.lat).from_lonlat(*self.layout.grid.to_lonlat(col, row))

    def _estimated_effort(self, task: Task) -> float:
        distance_m = np.hypot(
            *self._in_plane(self.transmitters[task.number], *task.part.lattice(9))
        )
        inside = distance_m <= self._reach_m
        return (
            1 + task.part.cells * effort(distance_m[inside] / self.scene.step_m).sum() / inside.size
        )

    def _centres_m(self, site: Site, part: Window) -> Array:
        """East and north of each cell's centre, in the plane of the site."""
        col, row = nodes((0, part.width), (0, part.height))
        fit = fit_surface(col, row, self._in_plane(site, col + part.col, row + part.row), 1.0)
        if fit:
            return fit.on_grid(np.arange(part.width) + 0.5, np.arange(part.height) + 0.5)
        strips = [self._in_plane(site, *strip.centres()) for strip in part.pieces(part.width, 64)]
        return np.concatenate(strips, axis=1)

    def _fan_over(self, site: Site, east_m: Array, north_m: Array) -> Fan:
        """A lone transmitter keeps its whole disc of terrain, which every tile needs a part of."""
        if len(self.transmitters) > 1 or len(self.tasks) == 1:
            box_m = [(min(axis.min(), -1.0), max(axis.max(), 1.0)) for axis in (east_m, north_m)]
            return Fan(self.scene, site, box_m, self._kernels)
        self._fan = self._fan or Fan(
            self.scene, site, [(-self._reach_m, self._reach_m)] * 2, self._kernels
        )
        return self._fan

    def compute(self, task: Task) -> Piece:
        scene, site, part = self.scene, self.transmitters[task.number], task.part
        values = np.full((self._channels, part.cells), np.nan, np.float32)
        piece = Piece(values.reshape(-1, part.height, part.width), Counter())
        east_m, north_m = self._centres_m(site, part).reshape(2, -1)
        distance_m = np.maximum(np.sqrt(east_m**2 + north_m**2), SHORTEST_PATH_M)
        cells = np.flatnonzero(distance_m <= self._reach_m)
        if not len(cells):
            return piece
        # Equal profiles make a batch. Within one, the order of the rows keeps paths side by side.
        steps = np.ceil(distance_m[cells] / scene.step_m)
        steps = steps.astype(np.min_scalar_type(int(steps.max())))
        order = np.argsort(steps, kind="stable")
        cells = cells[order]
        fan = self._fan_over(site, east_m, north_m)
        survey = fan.survey(self.method, east_m, north_m, distance_m, cells)

        def work(run: slice) -> Counter[str]:
            at = cells[run]
            azimuth_deg = np.degrees(np.arctan2(east_m[at], north_m[at]))
            values[:, at], cautions = fan.values(
                distance_m[at], azimuth_deg, self.receivers, survey, self._evaluate
            )
            return cautions

        runs = tasks_of(survey.points(steps[order].astype(np.intp)))
        for done, cautions in enumerate(scene.in_threads(work, runs), 1):
            piece.cautions.update(cautions)
            self._advance(done / len(runs))
        return piece
