"""Reads what every study over terrain starts from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..feedback import Feedback
from ..job.study import Job
from ..options.kinds import TableSource
from ..sites.options import SiteOptions
from ..sites.reader import open_sites, read_sites
from ..sites.site import Site
from .placing import SiteCheck, place_sites
from .propagation import (
    ModelOptions,
    Propagation,
    choose_propagation,
    warn_of_gases,
    with_lrp_conditions,
)
from .terrain import Terrain, TerrainOptions, open_terrain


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
) -> Scene:
    """`checks` say what else the study needs of a transmitter."""
    feedback = job.feedback
    propagation = choose_propagation(
        model_options.model, model_options.conditions, job.values, feedback
    )
    terrain = open_terrain(terrain_options, site_options.tables.sites_crs, feedback)
    if transmitters is None:
        return Scene(terrain, propagation, ())
    table = open_sites(transmitters, "TRANSMITTERS", "tx", site_options, feedback)
    propagation = with_lrp_conditions(propagation, table.table, job.values, feedback)
    sites = read_sites(table, site_options, feedback)
    placed = place_sites(sites, terrain, feedback, propagation.site_problem, *checks)
    warn_of_gases(propagation, placed, feedback)
    return Scene(terrain, propagation, placed)


def read_placed(
    source: TableSource,
    end: str,
    options: SiteOptions,
    terrain: Terrain,
    propagation: Propagation,
    feedback: Feedback,
) -> Sequence[Site]:
    """Returns the sites of one end, tx or rx, on their ground."""
    key = {"tx": "TRANSMITTERS", "rx": "RECEIVERS"}[end]
    sites = read_sites(open_sites(source, key, end, options, feedback), options, feedback)
    placed = place_sites(sites, terrain, feedback, propagation.site_problem)
    warn_of_gases(propagation, placed, feedback)
    return placed
