"""Plans the tiles of a map, and gathers their results."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..job.threads import POINTS_PER_PATH, thread_count
from ..propagation.unmapped_sea import at_zero_warning, below_sea_warning
from ..rasters.grid import Grid
from ..rasters.window import Window
from ..scene.terrain import Terrain
from ..sites.site import Site
from ..terrain.surface import SHARP_CELL_M
from .cells import CellCalculation, ReceiverHeight
from .layout import Layout, lay_out
from .options import AreaOptions
from .tiles import TileComputer, TileSource, TileTask, in_plane

# Cells on a side, in whole blocks of the GeoTIFF. Larger tiles batch exact profiles better.
# Stored runs are cut by these, so a change needs a migration.
TILES = {"exact": 1536, "radial": 1024}
# `auto` shares radials if exact profiles would take more points than this, and are long enough.
_MAX_EXACT_POINTS = 8_000_000
_MIN_MEAN_STEPS = 150

TaskValues = tuple[TileTask, Array]


@dataclass(frozen=True)
class Area:
    """The cells of a map, cut into a task for each tile and transmitter."""

    layout: Layout
    computer: TileComputer
    efforts: Mapping[TileTask, float]  # in the order of the tiles, and counted in profile points
    source: TileSource | None = None  # in place of this machine's threads
    progress: tuple[float, float] = (0.0, 0.97)  # its share of the run

    @property
    def tasks(self) -> list[TileTask]:
        return list(self.efforts)

    @property
    def transmitters(self) -> Sequence[Site]:
        return self.computer.transmitters

    def at_height(self, receivers: ReceiverHeight, progress: tuple[float, float]) -> Area:
        """Returns the same cells with their receivers at another height."""
        calculation = replace(self.computer.calculation, receivers=receivers)
        computer = replace(self.computer, calculation=calculation)
        return replace(self, computer=computer, progress=progress)

    def results(self, tasks: Sequence[TileTask]) -> Iterator[TaskValues]:
        """Computes tasks in their order, with progress, and logs the warnings at the end."""
        feedback, (start, stop) = self.computer.feedback, self.progress
        total, done, cells = sum(self.efforts[task] for task in tasks), 0.0, 0
        warnings: Counter[str] = Counter()

        def advance(share: float) -> None:
            feedback.progress(start + (stop - start) * (done + size * share) / total)

        with closing((self.source or self.computer.results)(tasks, advance)) as results:
            for task in tasks:
                size = self.efforts[task]
                result = next(results)
                advance(1.0)
                done += size
                warnings.update(result.warnings)
                cells += int(np.count_nonzero(~np.isnan(result.values).all(axis=0)))
                yield task, result.values
        self.computer.terrain.cover.report()
        model = self.computer.calculation.propagation.model
        for warning, count in warnings.items():
            if count and warning in (at_zero_warning(), below_sea_warning()):
                feedback.warn(tr("On some paths, {warning}.", warning=warning))
            elif count:
                is_usual = model.is_usual(warning, count / max(cells, 1))
                tell = feedback.info if is_usual else feedback.warn
                tell(
                    tr("For {count:,} {count:cell|cells}, {warning}.", count=count, warning=warning)
                )
        if not cells:
            raise InputError(
                tr(
                    "No cell within RADIUS_KM has a result. Raise it, lower CELL_M, or raise the "
                    "receivers."
                )
            )

    def tiles(
        self, results: Iterable[TaskValues] | None = None
    ) -> Iterator[tuple[Window, Iterator[TaskValues]]]:
        """Yields each tile that a transmitter reaches. GDAL fills the others with nodata."""
        results = self.results(self.tasks) if results is None else results
        return groupby(results, lambda pair: pair[0].tile)

    def best(
        self, better: Sequence[np.ufunc], results: Iterable[TaskValues] | None = None
    ) -> Iterator[tuple[Window, Array]]:
        """Yields each tile, with each band combined over the transmitters by its own function."""
        for tile, of_tile in self.tiles(results):
            best = np.full((len(better), tile.height, tile.width), np.nan, np.float32)
            for task, values in of_tile:
                for combine, so_far, new in zip(better, best, values):
                    combine(so_far[task.place], new, out=so_far[task.place])
            yield tile, best


def plan_area(
    terrain: Terrain,
    transmitters: Sequence[Site],
    calculation: CellCalculation,
    options: AreaOptions,
    feedback: Feedback,
    reach_m: float = 0.0,
) -> Area:
    """Lays a map out and chooses its method. `reach_m` lets paths run past the map's radius."""
    radius_m = options.radius_km * 1000
    reach_m = max(reach_m, radius_m)
    layout = lay_out(terrain, transmitters, radius_m, reach_m, options.cell_m)
    if calculation.receivers.is_on_surface:
        _check_roofs(terrain, layout, options, feedback)

    def size(number: int, part: Window) -> tuple[float, float]:
        feedback.check_cancelled()
        return _cells_and_points(layout.grid, transmitters[number], part, reach_m, terrain.step_m)

    method = options.method
    if method == "auto":
        cells, points = np.sum([size(*pair) for pair in enumerate(layout.reaches)], axis=0)
        is_long = points >= _MIN_MEAN_STEPS * cells
        method = "radial" if points > _MAX_EXACT_POINTS and is_long else "exact"
    efforts = {}
    for tile in layout.extent.blocks(TILES[method], TILES[method]):
        for number, reach in enumerate(layout.reaches):
            if part := tile.overlap(reach):
                cells, points = size(number, part)
                effort = 1 + cells * POINTS_PER_PATH + (points if method == "exact" else 0)
                efforts[TileTask(tile, number, part)] = effort
    feedback.info(
        tr(
            "The output has {width:,} × {height:,} cells. The method is {method}.",
            width=layout.extent.width,
            height=layout.extent.height,
            method=method,
        )
    )
    computer = TileComputer(
        terrain,
        transmitters,
        layout.grid,
        calculation,
        reach_m,
        method,
        keeps_terrain=len(transmitters) == 1 and len(efforts) > 1,
        threads=thread_count(options.threads),
        feedback=feedback,
    )
    return Area(layout, computer, efforts, progress=(terrain.progress, 0.97))


def _check_roofs(
    terrain: Terrain, layout: Layout, options: AreaOptions, feedback: Feedback
) -> None:
    """Checks that there are roofs for the cells' antennas, and that the cells can show them."""
    if not terrain.has_roofs:
        raise InputError(
            tr(
                "The antennas in the cells are to stand on the surface, but there is none. Set "
                "DSM, FOOTPRINTS or CLUTTER_HEIGHTS."
            )
        )
    cell_m = max(layout.grid.cell_m(layout.extent.col, layout.extent.row))
    if not options.cell_m and cell_m > 2 * SHARP_CELL_M and terrain.step_m <= SHARP_CELL_M:
        feedback.warn(
            tr(
                "The cells are {cell_m:.0f} m wide, and each stands for its centre alone, so the "
                "map misses many roofs. To see them all, set CELL_M to 2 or so.",
                cell_m=cell_m,
            )
        )


def _cells_and_points(
    grid: Grid, site: Site, part: Window, reach_m: float, step_m: float
) -> tuple[float, float]:
    """Estimates how many cells lie within reach, and how many points their profiles have."""
    distance_m = np.hypot(*in_plane(grid, site, *part.lattice(21)))
    steps = distance_m[distance_m <= reach_m] / step_m
    cells_each = part.cells / distance_m.size
    return cells_each * len(steps), cells_each * steps.sum()
