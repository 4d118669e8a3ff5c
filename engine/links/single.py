"""One link between two points that the options give, for `profile` and the planner."""

from __future__ import annotations

from dataclasses import dataclass

from ..errors import InputError
from ..job.presets import PRESET
from ..job.study import Job
from ..options.groups import group, option
from ..options.kinds import Place, Text
from ..options.subjects import Subject
from ..propagation.section import Section
from ..scene.download import Reach
from ..scene.propagation import ModelOptions, choose_propagation
from ..scene.scene import read_placed
from ..scene.terrain import Terrain, TerrainOptions, open_terrain
from ..sites.options import FIELDS, SiteOptions
from ..sites.points import point_table
from .options import DesignOptions
from .results import Link, LinkComputer
from .shapes import Geodesic

_NO_TABLES = (
    *FIELDS,
    "tx_power_unit",
    "tx_columns",
    "rx_columns",
    "sites_crs",
    "decimal_mark",
    "encoding",
)


@dataclass(frozen=True)
class SingleLinkOptions:
    """Describes a link whose ends come from no table."""

    tx_point: tuple[float, float] = option(
        Place("Transmitter", "Longitude and latitude, as in -84.23,36.49.", required=True)
    )
    rx_point: tuple[float, float] = option(
        Place("Receiver", "Longitude and latitude, as in -84.14,36.56.", required=True)
    )
    terrain: TerrainOptions = group(TerrainOptions)
    preset: str | None = option(PRESET)
    tx_name: str = option(
        Text(
            "Transmitter name",
            "For the chart and the report.",
            "Transmitter",
            advanced=True,
            subject=Subject.INPUTS,
        )
    )
    rx_name: str = option(
        Text(
            "Receiver name",
            "For the chart and the report.",
            "Receiver",
            advanced=True,
            subject=Subject.INPUTS,
        )
    )
    model: ModelOptions = group(ModelOptions)
    sites: SiteOptions = group(SiteOptions, without=_NO_TABLES)
    design: DesignOptions = group(DesignOptions)


@dataclass(frozen=True)
class SingleLink:
    """A link that has a result, with what computed it."""

    computer: LinkComputer
    link: Link
    geodesic: Geodesic
    section: Section


def single_link(options: SingleLinkOptions, job: Job, terrain: Terrain | None = None) -> SingleLink:
    """Computes the link, or refuses with the cause. `terrain` spares opening it again."""
    feedback, model = job.feedback, options.model
    propagation = choose_propagation(model.model, model.conditions, job.values, feedback)
    reach = Reach([options.tx_point, options.rx_point])
    terrain = terrain or open_terrain(options.terrain, None, feedback, reach)
    ends = ("tx", options.tx_point, options.tx_name), ("rx", options.rx_point, options.rx_name)
    [tx], [rx] = (
        read_placed(
            point_table(end, point, name), end, options.sites, terrain, propagation, feedback
        )
        for end, point, name in ends
    )
    computer = LinkComputer(terrain, propagation, options.sites, feedback, design=options.design)
    [link] = computer.links([(tx, rx)], with_sections=True)
    if not (link.section and link.geodesic):
        raise InputError(link.row["warnings"])
    terrain.cover.report()
    return SingleLink(computer, link, link.geodesic, link.section)
