"""Opens a surface model, and checks that it fits the ground."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..geodesy import FOOT_M, Crs
from ..i18n import tr
from ..rasters.files import Source, open_files
from ..rasters.mosaic import Mosaic, TileSet, into_tile_sets
from ..rasters.window import Window
from ..terrain.dem import height_tiles, natural_step_m, warn_of_hidden
from ..terrain.samplers import ExactSampler

_SAMPLED_TILES = 6
_PATCH_CELLS, _PATCH_STRIDE = 64, 4
_MIN_GROUND_M = 2.0  # Lower ground looks the same in any unit, and from any zero.
_FAR_OFF_M = 10.0  # beyond the slack of the DEM


def open_dsm(
    sources: Sequence[Source], unit: str | None, crs: str | None, dem: Mosaic, feedback: Feedback
) -> Mosaic:
    """Opens the files as one mosaic of altitudes in metres. `crs` is for those without one."""
    files = open_files(sources, tr("The DSM"), feedback, "terrain", Crs(crs) if crs else None)
    tiles = height_tiles(files, unit, "DSM_UNIT", feedback)
    warn_of_hidden(files, tiles, "DSM", feedback)
    dsm = Mosaic(into_tile_sets(tiles))
    parts = [
        (tile_set, part)
        for tile_set in dsm.tile_sets
        for place, _ in tile_set.placed
        if (part := part_on(dem, tile_set, place))
    ]
    if not parts:
        raise InputError(tr("{key} lies wholly outside the DEM. Check the CRS of both.", key="DSM"))
    ground = ExactSampler(dem, feedback)
    some = parts[:: -(-len(parts) // _SAMPLED_TILES)]
    top_m, ground_m = np.hstack([_samples(*part, ground, feedback) for part in some])
    if len(top_m):
        _check(top_m, ground_m, natural_step_m(dem), feedback)
    return dsm


def part_on(dem: Mosaic, tile_set: TileSet, window: Window) -> Window | None:
    """Gives the part of a window that lies on the first of the DEM's grids to meet it."""
    for other in dem.tile_sets:
        if shared := other.covered(other.grid.window_over(tile_set.grid, window, other.middle_col)):
            back = tile_set.grid.window_over(other.grid, shared, tile_set.middle_col)
            return (back and window.overlap(back)) or window
    return None


def _samples(tile_set: TileSet, part: Window, ground: ExactSampler, feedback: Feedback) -> Array:
    """Gives a row of the surface and one of the ground, from nine patches that both cover."""
    found = []
    for col, row in zip(*Window(0, 0, 4, 4).lattice(3)):
        corner = (
            start + int(size * (at + 1) / 6) - _PATCH_CELLS // 2
            for start, size, at in zip(part[:2], part[2:], (col, row))
        )
        patch = Window(next(corner), next(corner), _PATCH_CELLS, _PATCH_CELLS)
        top_m = tile_set.read(patch, feedback.check_cancelled)
        picked = np.zeros(top_m.shape, bool)
        picked[::_PATCH_STRIDE, ::_PATCH_STRIDE] = True
        picked &= ~np.isnan(top_m)
        if picked.any():
            lon, lat = tile_set.grid.to_lonlat(*(axis[picked] for axis in patch.centres()))
            found.append([top_m[picked], ground.at(lon, lat)])
    both = np.hstack([np.empty((2, 0)), *found])
    return both[:, ~np.isnan(both[1])]


def _check(top_m: Array, ground_m: Array, dem_cell_m: float, feedback: Feedback) -> None:
    """A surface model meets the ground in streets and fields, and is nowhere far under it."""
    is_high, close_m = np.abs(ground_m) > _MIN_GROUND_M, 0.3 + 0.03 * dem_cell_m

    def share(flags: Array) -> float:
        return np.count_nonzero(flags & is_high) / len(flags)

    meeting = share(np.abs(top_m - ground_m) < close_m)
    if share((np.abs(top_m) < 0.3) & (ground_m > 0)) > max(meeting, 0.1):
        raise InputError(
            tr(
                "The DSM is at 0 m where the DEM is higher, so it seems to hold heights above "
                "the ground. Give it as CLUTTER_HEIGHTS. If 0 marks its voids, make that its "
                "nodata value."
            )
        )
    if share(np.abs(top_m * FOOT_M - ground_m) < close_m) > max(3 * meeting, 0.1):
        raise InputError(
            tr(
                "The DSM meets the DEM only if its heights are feet. If they are, set "
                "DSM_UNIT to ft."
            )
        )
    slack_m = 2 + 0.15 * dem_cell_m  # A coarse DEM cuts through hills and fills valleys.
    lowest_m, low_m, median_m = np.percentile(top_m - ground_m, [5, 20, 50])
    remedy = tr(
        "Check that both are above sea level, in one vertical datum, and check DSM_UNIT and "
        "DEM_UNIT. Heights above the ground belong in CLUTTER_HEIGHTS."
    )
    if median_m < -slack_m - _FAR_OFF_M:
        fact = tr("Most of the DSM lies {depth_m:.0f} m or more under the DEM.", depth_m=-median_m)
        raise InputError(f"{fact} {remedy}")
    if low_m < -slack_m:
        fact = tr(
            "A fifth of the DSM lies {depth_m:.0f} m or more under the DEM, which then obstructs "
            "in its place.",
            depth_m=-low_m,
        )
        feedback.warn(f"{fact} {remedy}")
    elif lowest_m > slack_m:
        fact = tr(
            "Almost all of the DSM lies {height_m:.0f} m or more above the DEM, and buries "
            "antennas that are lower.",
            height_m=lowest_m,
        )
        feedback.warn(f"{fact} {remedy}")
