"""The options for buildings and surface models, and the profile step that those need."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..options.groups import option
from ..options.kinds import Features, Number, Pairs, Rasters, TableSource
from ..options.subjects import Subject
from ..rasters.files import Source
from ..rasters.grid import Grid
from ..rasters.mosaic import Mosaic
from ..sites.options import ColumnPairs
from ..tables.files import load_table
from ..terrain.dem import natural_step_m
from ..terrain.footprints import Footprints, Outlines
from ..terrain.samplers import ExactSampler
from ..terrain.surface import SHARP_CELL_M, Surface
from .building_heights import MAX_HEIGHT_M
from .cover import HEIGHT_UNIT
from .dsm import open_dsm, part_on
from .footprints import read_footprints

_MIN_CELL_M, _CELL_M, _MAX_CELL_M = 0.5, 2.0, 4.0  # of the grid that footprints are drawn on


@dataclass(frozen=True)
class SurfaceOptions:
    """Names the roofs and tree tops that obstruct paths, and that masts may stand on."""

    subject = Subject.COVER

    dsm: Sequence[Source] | None = option(
        Rasters(
            "Surface model (DSM)",
            "Rasters of roofs and tree tops, in heights above sea level. They obstruct, while "
            "antennas stand on the DEM.",
            advanced=True,
        )
    )
    dsm_unit: str | None = option(replace(HEIGHT_UNIT, label="Unit of the DSM's heights"))
    footprints: TableSource | None = option(
        Features(
            "Building footprints",
            "Polygons with a height or a number of levels, as from OpenStreetMap or Overture.",
            advanced=True,
            geometry="Polygon",
        )
    )
    footprint_columns: ColumnPairs = option(
        Pairs(
            "Footprint columns and units",
            "Needed only for other columns or units, as in height_ft=HGT; levels=FLOORS.",
            advanced=True,
        )
    )
    footprint_height_m: float | None = option(
        Number(
            "Height of footprints that state none (m)",
            "Unless set, they are left out.",
            advanced=True,
            min=0.1,
            max=MAX_HEIGHT_M,
        )
    )


def open_surface(
    options: SurfaceOptions,
    dem: Mosaic,
    dem_crs: str | None,
    step_m: float | None,
    fallback_crs: str | None,
    feedback: Feedback,
) -> tuple[Surface | None, float]:
    """Gives the surface, if there is one, and the profile step: `step_m`, or else one to suit."""
    _refuse_strays(options)
    dsm, footprints, natural_m = None, None, natural_step_m(dem)
    longest_m = np.inf  # the longest step that misses no building
    if options.dsm:
        dsm = open_dsm(options.dsm, options.dsm_unit, dem_crs, dem, feedback)
        finest_m = min(natural_step_m(Mosaic([each])) for each in dsm.tile_sets)
        natural_m, longest_m = min(natural_m, finest_m), max(1.5 * finest_m, _CELL_M)
    if options.footprints is not None:
        table = load_table(options.footprints, "FOOTPRINTS")
        outlines = read_footprints(
            table, options.footprint_columns, options.footprint_height_m, fallback_crs, feedback
        )
        natural_m, longest_m = min(natural_m, _CELL_M), min(longest_m, _MAX_CELL_M)
        cell_m = min(max(step_m or natural_m, _MIN_CELL_M), _MAX_CELL_M)
        grid, near_col = _divided(dem.tile_sets[0].grid, cell_m, outlines)
        footprints = Footprints(outlines, grid, near_col, ExactSampler(dem, feedback).at)
        [roofs] = footprints.roofs.tile_sets
        if not part_on(dem, roofs, roofs.extent):
            raise InputError(
                tr("{key} lies wholly outside the DEM. Check the CRS of both.", key="FOOTPRINTS")
            )
    if step_m and step_m > longest_m:
        _warn_of_step(step_m, natural_m, feedback)
    return Surface(dsm, footprints, feedback) if dsm or footprints else None, step_m or natural_m


def check_clutter_step(heights: Mosaic | None, step_m: float, feedback: Feedback) -> None:
    """Warns if clutter heights show single buildings, which the profile's points would skip."""
    cell_m = natural_step_m(heights) if heights else np.inf
    if cell_m <= SHARP_CELL_M and step_m > max(2 * cell_m, SHARP_CELL_M):
        _warn_of_step(step_m, max(cell_m, _CELL_M), feedback)


def _warn_of_step(step_m: float, better_m: float, feedback: Feedback) -> None:
    feedback.warn(
        tr(
            "With profile points {step_m:g} m apart, narrower buildings and trees can fall "
            "between them, and paths may look clearer than they are. Set STEP_M to {better_m:g}.",
            step_m=step_m,
            better_m=better_m,
        )
    )


def _refuse_strays(options: SurfaceOptions) -> None:
    for key, value, needed, is_there in (
        ("DSM_UNIT", options.dsm_unit, "DSM", bool(options.dsm)),
        ("FOOTPRINT_COLUMNS", options.footprint_columns, "FOOTPRINTS", options.footprints),
        ("FOOTPRINT_HEIGHT_M", options.footprint_height_m, "FOOTPRINTS", options.footprints),
    ):
        if value and not is_there:
            raise InputError(tr("{key} is set, but not {option}.", key=key, option=needed))


def _divided(grid: Grid, cell_m: float, outlines: Outlines) -> tuple[Grid, float]:
    """Cuts cells into ones of about `cell_m` among the buildings, and gives a column there."""
    middle = np.argsort(outlines.lat)[len(outlines.lat) // 2]
    col, row = grid.from_lonlat(outlines.lon[middle], outlines.lat[middle], 0.0)
    sides_m = np.array(grid.cell_m(col, row) if np.isfinite(col) else grid.nominal_cell_m)
    across, down = np.maximum(np.floor(sides_m / cell_m + 0.5), 1).tolist()
    scale = (1, across, down) * 2
    divided = Grid(grid.crs, tuple(term / by for term, by in zip(grid.transform, scale)))
    return divided, float(col * across)
