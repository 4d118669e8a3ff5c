"""One link between two points, as a chart, a table and a report."""

from __future__ import annotations

from dataclasses import dataclass

from ..i18n import tr
from ..job.idle import warn_of_idle_noise
from ..job.study import Job, Products, Study
from ..links import summary
from ..links.fields import LINK_FIELDS
from ..links.options import REPORT
from ..links.report import write_report
from ..links.shapes import Geodesic
from ..links.single import SingleLinkOptions, single_link
from ..options.groups import option
from ..options.kinds import FileOutput, LayerOutput
from ..outputs.layers import Layer, number
from ..outputs.legends import LINE_OF_SIGHT
from ..outputs.profile_chart import ProfileChart
from ..outputs.units import UNITS
from ..propagation.section import Section

_SERIES = (
    "distance_m",
    "ground_m",
    "clutter_m",
    "bulge_m",
    "ray_m",
    "fresnel_m",
    "clearance_m",
    "clearance_f1",
)


@dataclass(frozen=True)
class Settings(SingleLinkOptions):
    """The options of `profile`."""

    output: str | None = option(
        FileOutput("Chart", "The profile as a picture.", extensions=(".png", ".svg"), usual=True)
    )
    output_report: str | None = option(REPORT)
    output_table: str | None = option(
        LayerOutput(
            "Profile points", "The heights and clearances along the path.", geometry="Point"
        )
    )
    output_link: str | None = option(
        LayerOutput(
            "Link", "The line, with the fields of links.", geometry="LineString", usual=True
        )
    )


def profile(settings: Settings, job: Job) -> Products:
    """Computes the link, and draws it."""
    found = single_link(settings, job)
    link, units = found.link, UNITS[settings.design.units]
    job.feedback.info(summary.verdict(link, units))
    warn_of_idle_noise(job.values, [link.row], job.feedback)
    for warning in link.warnings:
        job.feedback.warn(tr("On this link, {warning}.", warning=warning))
    if settings.output:
        chart = ProfileChart()
        chart.draw(found.section, (link.tx.name, link.rx.name), units, job.feedback)
        with job.drafting(settings.output) as draft:
            chart.save(draft, credits=found.computer.terrain.credits, feedback=job.feedback)
    if settings.output_report:
        write_report(settings.output_report, [link], found.computer, job)
    layers = {
        "output_link": Layer(LINK_FIELDS, [link.row], [found.geodesic.line()]),
        "output_table": _points(found.geodesic, found.section),
    }
    legends = {"output_link": LINE_OF_SIGHT.translated()}
    return Products(layers, legends, main="output_link", sites=[link.tx, link.rx])


def _points(geodesic: Geodesic, section: Section) -> Layer:
    from shapely.geometry import Point

    places = geodesic.points(section.distance_m / geodesic.distance_m).tolist()
    rows = [
        {
            "lon": lon,
            "lat": lat,
            **{name: number(getattr(section, name)[n]) for name in _SERIES},
            "void": int(section.is_void[n]),
        }
        for n, (lon, lat) in enumerate(places)
    ]
    fields: dict[str, type] = dict.fromkeys((_SERIES[0], "lon", "lat", *_SERIES[1:]), float)
    return Layer({**fields, "void": int}, rows, [Point(place) for place in places])


STUDY = Study(
    "profile",
    "Profile of a link",
    "Draws the terrain and the Fresnel zone between two points, and works out the link's budget, "
    "mast heights and availability.",
    Settings,
    profile,
)
