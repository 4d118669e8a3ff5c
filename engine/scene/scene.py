"""Reads what every study over terrain starts from."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from ..feedback import Feedback, QuietFeedback
from ..job.study import Job
from ..options.kinds import TableSource
from ..sites.options import SiteOptions
from ..sites.reader import open_sites, read_sites
from ..sites.site import Site
from .download import Reach
from .kept import KeptTerrain
from .placing import SiteCheck, place_sites
from .propagation import (
    ModelOptions,
    Propagation,
    choose_propagation,
    warn_of_gases,
    with_lrp_conditions,
)
from .terrain import Terrain, TerrainOptions, open_terrain

_KEYS = {"tx": "TRANSMITTERS", "rx": "RECEIVERS"}


@dataclass(frozen=True)
class Scene:
    """The terrain, the propagation and the transmitters of a run. Bad sites keep their places."""

    terrain: Terrain
    propagation: Propagation
    transmitters: Sequence[Site]


def read_scene(
    transmitters: TableSource | None,
    terrain_options: TerrainOptions,
    model_options: ModelOptions,
    site_options: SiteOptions,
    job: Job,
    *checks: SiteCheck,
    radius_km: float = 0.0,
    places: Iterable[tuple[float, float]] = (),
    kept: KeptTerrain | None = None,
) -> Scene:
    """`checks` say what else the study needs of a transmitter.

    A download takes the cells that lie within `radius_km` of the transmitters and the `places`.
    `kept` spares a planner opening the terrain again.
    """
    feedback = job.feedback
    propagation = choose_propagation(
        model_options.model, model_options.conditions, job.values, feedback
    )
    table = None
    if transmitters is not None:
        table = open_sites(transmitters, "TRANSMITTERS", "tx", site_options, feedback)
        places = chain(table.all_places(), places)
    reach = Reach(places, radius_km * 1000)
    terrain = (
        kept.open(job.values.by_name, feedback, reach)
        if kept
        else open_terrain(terrain_options, site_options.tables.sites_crs, feedback, reach)
    )
    if not table:
        return Scene(terrain, propagation, ())
    propagation = with_lrp_conditions(propagation, table.table, job.values, feedback)
    sites = read_sites(table, site_options, feedback)
    placed = place_sites(sites, terrain, feedback, propagation.site_problem, *checks)
    warn_of_gases(propagation, placed, feedback)
    return Scene(terrain, propagation, placed)


def places_in(
    table: TableSource | None, end: str, options: SiteOptions, key: str = ""
) -> Iterator[tuple[float, float]]:
    """Yields the longitudes and latitudes in the table of one end, tx or rx, and logs nothing."""
    if table is not None:
        yield from open_sites(table, key or _KEYS[end], end, options, QuietFeedback()).all_places()


def read_placed(
    source: TableSource,
    end: str,
    options: SiteOptions,
    terrain: Terrain,
    propagation: Propagation,
    feedback: Feedback,
) -> Sequence[Site]:
    """Returns the sites of one end, tx or rx, on their ground."""
    sites = read_sites(open_sites(source, _KEYS[end], end, options, feedback), options, feedback)
    placed = place_sites(sites, terrain, feedback, propagation.site_problem)
    warn_of_gases(propagation, placed, feedback)
    return placed
