"""What a cluster's workers are sent, and what they do with it."""

from __future__ import annotations

import os
import threading
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..download.open_data import Grids, OpenData, Origin
from ..errors import InputError
from ..feedback import QuietFeedback
from ..i18n import tr
from ..rasters.files import Source
from ..rasters.grid import Grid
from ..rasters.window import Window
from ..scene.terrain import Terrain, TerrainOptions, open_terrain
from ..sites.site import Site
from ..tables.files import load_table
from .cells import CellCalculation
from .tiles import TileComputer, TileResult, TileTask

_computers: dict[str, TileComputer] = {}  # by run
_MAX_RUNS = 2  # A client that dies cannot say that its run is over.
_lock = threading.Lock()

Placement = list[tuple[list[str], list[Window]]]


class Unseen(Exception):
    """A worker cannot open the inputs, or finds other ones under their names."""


def _placement(terrain: Terrain) -> Placement:
    """Returns where the rasters' tiles lie, which is cheap to compare."""
    return [
        ([f"{value:.9g}" for value in tiles.grid.transform], [place for place, _ in tiles.placed])
        for mosaic in (terrain.dem, *terrain.clutter_mosaics)
        for tiles in mosaic.tile_sets
    ]


def _absolute(sources: Sequence[Source] | None) -> list[Source]:
    if layers := [source for source in sources or () if source.cells]:
        raise InputError(
            tr(
                "A cluster cannot read the layer {name}. Export it as a GeoTIFF, and use that.",
                name=layers[0],
            )
        )
    return [
        replace(source, path=os.path.abspath(source.path))
        if os.path.exists(source.path)
        else source
        for source in sources or ()
    ]


def _from_anywhere(options: TerrainOptions) -> TerrainOptions:
    """Frees the options from this process's working folder, which workers do not share."""
    cover, classes = options.cover, options.cover.land_cover_classes
    cover = replace(
        cover,
        land_cover=_absolute(cover.land_cover),
        clutter_heights=_absolute(cover.clutter_heights),
        land_cover_classes=os.path.abspath(classes)
        if isinstance(classes, (str, os.PathLike))
        else classes,
        sea=None if cover.sea is None else load_table(cover.sea, "SEA"),
    )
    footprints = options.surface.footprints
    surface = replace(
        options.surface,
        dsm=_absolute(options.surface.dsm),
        footprints=None if footprints is None else load_table(footprints, "FOOTPRINTS"),
    )
    return replace(options, dem=_absolute(options.dem), surface=surface, cover=cover)


@dataclass(frozen=True)
class Order:
    """All that a `TileComputer` is made of, without open files."""

    terrain: TerrainOptions
    fallback_crs: str | None
    download: tuple[Origin, Grids] | None
    placement: Placement
    transmitters: Sequence[Site]
    transform: tuple[float, ...]
    rest: tuple[CellCalculation, float, str, bool]

    @classmethod
    def of(cls, computer: TileComputer) -> Order:
        terrain = computer.terrain
        return cls(
            _from_anywhere(terrain.options),
            terrain.fallback_crs,
            (terrain.download.data.origin, terrain.download.grids) if terrain.download else None,
            _placement(terrain),
            [
                replace(site, antenna=site.antenna.tuned(site.freq_mhz))
                for site in computer.transmitters
            ],
            computer.grid.transform,
            (computer.calculation, computer.reach_m, computer.method, computer.keeps_terrain),
        )

    def computer(self) -> TileComputer:
        """Opens the inputs on this machine."""
        feedback, propagation = QuietFeedback(), self.rest[0].propagation
        origin, grids = self.download or (None, None)
        data = (
            OpenData(self.terrain.download == "terrain-and-cover", feedback, origin)
            if origin
            else None
        )
        try:
            propagation.model.open_data(propagation.conditions)
            terrain = open_terrain(self.terrain, self.fallback_crs, feedback, grids, data)
        except InputError as error:
            raise Unseen(str(error)) from None
        if _placement(terrain) != self.placement:
            raise Unseen("")
        grid = Grid(terrain.dem.tile_sets[0].grid.crs, self.transform)
        return TileComputer(terrain, self.transmitters, grid, *self.rest, 1, feedback)


def compute(
    run: str, order: bytes, task: Sequence[int]
) -> tuple[TileResult, set[float]] | Exception:
    """Returns the result of a task, given as plain numbers, and the unknown land-cover classes.

    A refusal is returned, because Dask cannot carry one that has GDAL's errors behind it.
    """
    from distributed.protocol import deserialize_bytes

    try:
        with _lock:
            if run not in _computers:
                while len(_computers) >= _MAX_RUNS:
                    del _computers[next(iter(_computers))]
                _computers[run] = deserialize_bytes(order).computer()
            computer = _computers[run]
        result = computer.result(TileTask(Window(*task[:4]), task[4], Window(*task[5:])))
    except (InputError, Unseen) as error:
        return type(error)(str(error))
    return result, set(computer.terrain.cover.unknown)


def forget(run: str) -> None:
    """Frees the terrain of a run that has ended."""
    _computers.pop(run, None)
