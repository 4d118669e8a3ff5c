"""Which cells an area study computes, and whether that is too many."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..feedback import first_few
from ..geodesy import Plane, travel
from ..i18n import tr
from ..rasters.grid import Grid
from ..rasters.window import Window, around, union
from ..scene.download import Reach
from ..scene.terrain import Terrain
from ..sites.site import Site

MAX_OUTPUT_CELLS = 1_000_000_000
MAX_DEM_CELLS = 500_000_000  # around one transmitter
_DISC_POINTS = 2000
_MIN_MISSING_SHARE = 0.01


@dataclass(frozen=True)
class Layout:
    """The output's grid and extent, and the part of it that each transmitter reaches."""

    grid: Grid
    extent: Window
    reaches: Sequence[Window]


def lay_out(
    terrain: Terrain,
    transmitters: Sequence[Site],
    radius_m: float,
    reach_m: float,
    cell_m: float | None,
) -> Layout:
    """The radius decides the extent. Within that, each transmitter counts out to `reach_m`."""
    terrain.check_length(reach_m, tr("A path as long as RADIUS_KM"))
    first = terrain.dem.tile_sets[0]
    grid, plane = first.grid, Plane(transmitters[0].lon, transmitters[0].lat)
    near_col = first.col_near(plane)
    if cell_m:
        col, row = grid.from_lonlat(plane.lon, plane.lat, near_col)
        grid = grid.resized(cell_m, col, row)
        near_col *= first.grid.nominal_cell_m[0] / grid.nominal_cell_m[0]
    reaches = [_reach(terrain, grid, near_col, site, radius_m) for site in transmitters]
    extent = union(reaches) or reaches[0]
    if extent.cells > MAX_OUTPUT_CELLS:
        raise InputError(
            tr(
                "The output would have {cells:,} cells; the limit is {max_output_cells:,}. Lower "
                "RADIUS_KM, raise CELL_M, or run distant transmitters apart.",
                cells=extent.cells,
                max_output_cells=MAX_OUTPUT_CELLS,
            )
        )
    if terrain.download:
        terrain.download.within(Reach([(s.lon, s.lat) for s in transmitters], reach_m).boxes())
    if not (terrain.voids_are_sea or terrain.thin):  # Voids at sea have a warning of their own.
        _warn_of_missing_terrain(terrain, transmitters, radius_m)
    if reach_m > radius_m:
        discs = (
            around(*grid.from_lonlat(*Plane(s.lon, s.lat).disc(reach_m), near_col))
            for s in transmitters
        )
        reaches = [(disc and disc.overlap(extent)) or own for disc, own in zip(discs, reaches)]
    return Layout(grid, extent, reaches)


def _warn_of_missing_terrain(terrain: Terrain, sites: Sequence[Site], radius_m: float) -> None:
    """Warns of the share of each site's disc that lies beyond the DEM or in its voids."""
    # The points of a sunflower spiral stand for equal areas.
    n = np.arange(_DISC_POINTS) + 0.5
    turn, distance_m = n * np.pi * (3 - np.sqrt(5)), radius_m * np.sqrt(n / _DISC_POINTS)
    shares = {}
    for site in sites:
        terrain.feedback.check_cancelled()
        if (site.lon, site.lat) not in shares:
            lon, lat, _ = travel(site.lon, site.lat, np.degrees(turn), distance_m)
            has_data = terrain.given_dem.has_data(lon, lat, terrain.feedback.check_cancelled)
            shares[site.lon, site.lat] = 1 - float(has_data.mean()), site
    lacking = [
        tr("{percent:.0f} % around {name}", percent=100 * share, name=site.name)
        for share, site in sorted(shares.values(), key=lambda pair: -pair[0])
        if share >= _MIN_MISSING_SHARE
    ]
    warning = tr(
        "Part of the {area_km2:,.1f} km² within RADIUS_KM has no DEM, and so no result: about "
        "{shares}. Add tiles, lower RADIUS_KM, or set VOIDS to sea if that part is sea.",
        area_km2=np.pi * radius_m**2 / 1e6,
        shares=first_few(lacking),
    )
    if lacking and warning not in terrain.feedback.warnings:
        terrain.feedback.warn(warning)


def _reach(terrain: Terrain, grid: Grid, near_col: float, site: Site, radius_m: float) -> Window:
    """Returns the cells around a site's disc, as far as there is terrain."""
    terrain.feedback.check_cancelled()
    plane = Plane(site.lon, site.lat)
    disc = around(*grid.from_lonlat(*plane.disc(radius_m), near_col))
    parts = [
        (tile_set.grid, tile_set.under_disc(plane, radius_m)) for tile_set in terrain.dem.tile_sets
    ]
    cover = [tile_set for mosaic in terrain.clutter_mosaics for tile_set in mosaic.tile_sets]
    dem_cells = sum(part.cells for _, part in parts if part)
    dem_cells += sum(
        part.cells for tile_set in cover if (part := tile_set.under_disc(plane, radius_m))
    )
    if dem_cells > MAX_DEM_CELLS:
        raise InputError(
            tr(
                "{site} has {dem_cells:,} DEM and clutter cells around it; the limit is "
                "{max_dem_cells:,}. Lower RADIUS_KM, or use coarser rasters.",
                site=site,
                dem_cells=dem_cells,
                max_dem_cells=MAX_DEM_CELLS,
            )
        )
    reach = disc
    if disc and not terrain.voids_are_sea:
        known = union(grid.window_over(other, part, near_col) for other, part in parts if part)
        reach = known and disc.overlap(known)
    if not reach:
        raise InputError(
            tr(
                "{site} lies beyond the CRS of the first DEM, which the output takes. List the "
                "widest DEM first.",
                site=site,
            )
        )
    return reach
