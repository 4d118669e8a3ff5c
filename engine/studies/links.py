"""Point-to-point checks."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..errors import InputError
from ..feedback import Feedback, first_few, tally
from ..i18n import later, tr
from ..job.idle import warn_of_idle_noise
from ..job.presets import PRESET
from ..job.study import Job, Products, Study
from ..job.threads import THREADS
from ..links import shapes
from ..links.fields import LINK_FIELDS, NAME_FIELDS
from ..links.options import REPORT, DesignOptions
from ..links.pairing import PairingOptions, Pairs, check_counts, pair_up, unread_pairs
from ..links.report import write_report
from ..links.results import Link, LinkComputer, log_link_warnings
from ..options.groups import group, option
from ..options.kinds import LayerOutput, TableSource
from ..outputs.format_limits import check_rows
from ..outputs.layers import Layer
from ..outputs.legends import LINE_OF_SIGHT
from ..propagation.model import Model
from ..scene.propagation import ModelOptions
from ..scene.scene import Scene, places_in, read_placed, read_scene
from ..scene.terrain import TerrainOptions
from ..sites.lines import line_ends
from ..sites.options import RECEIVERS, TRANSMITTERS, SiteOptions
from ..sites.reader import unread_end
from ..tables.counts import Unread, load_checked
from ..tables.table import Table

_LINES_AT_ONCE = 1000
_MAX_LOGGED_FAILURES = 20
_DETAILS = {
    "output_stretches": (shapes.STRETCH_FIELDS, shapes.stretches),
    "output_obstacles": (shapes.OBSTACLE_FIELDS, shapes.obstacle),
    "output_fresnel": (shapes.FRESNEL_FIELDS, shapes.footprint),
}


@dataclass(frozen=True)
class Settings:
    """The options of `links`."""

    transmitters: TableSource | None = option(replace(TRANSMITTERS, required=False))
    receivers: TableSource | None = option(replace(RECEIVERS, required=False))
    terrain: TerrainOptions = group(TerrainOptions)
    preset: str | None = option(PRESET)
    pairing: PairingOptions = group(PairingOptions)
    model: ModelOptions = group(ModelOptions)
    sites: SiteOptions = group(SiteOptions)
    design: DesignOptions = group(DesignOptions)
    threads: int | None = option(THREADS)
    output: str | None = option(
        LayerOutput(
            "Links", "A line along the geodesic of each link.", geometry="LineString", usual=True
        )
    )
    output_stretches: str | None = option(
        LayerOutput(
            "Link stretches",
            "Each link cut into clear, partial and blocked stretches.",
            geometry="LineString",
        )
    )
    output_obstacles: str | None = option(
        LayerOutput(
            "Worst obstacles",
            "The point of least Fresnel clearance on each link.",
            geometry="Point",
        )
    )
    output_fresnel: str | None = option(
        LayerOutput(
            "Fresnel footprints",
            "The first Fresnel zone of each link, seen from above.",
            geometry="Polygon",
        )
    )
    output_report: str | None = option(
        replace(REPORT, help="A page on all links, the worst first.")
    )


def links(settings: Settings, job: Job) -> Products:
    """Gives a line for each pair of sites, with its clearance, budget and availability."""
    feedback = job.feedback
    settings.pairing.check(settings.transmitters is not None, settings.receivers is not None)
    settings = _with_tables(settings)
    places = places_in(settings.receivers, "rx", settings.sites)
    scene = read_scene(
        settings.transmitters, settings.terrain, settings.model, settings.sites, job, places=places
    )
    pairs = _read_pairs(scene, settings, feedback)
    check_rows(settings.output, len(pairs))
    _warn_of_powerless(pairs, feedback)

    paths = settings.output_stretches, settings.output_obstacles, settings.output_fresnel
    details = [name for name, path in zip(_DETAILS, paths) if path]
    computer = LinkComputer(
        scene.terrain,
        scene.propagation,
        settings.sites,
        feedback,
        settings.threads,
        settings.design,
    )
    found = computer.links(pairs, with_sections=bool(details))
    _log_outcome(found, scene.propagation.model, feedback)
    warn_of_idle_noise(job.values, [link.row for link in found if not link.failed], feedback)
    scene.terrain.cover.report()

    layers = {"output": _lines(found, feedback)}
    layers.update({name: _detail(name, found, feedback) for name in details})
    if settings.output_report:
        write_report(settings.output_report, found, computer, job)
    legends = dict.fromkeys(layers, LINE_OF_SIGHT.translated())
    return Products(layers, legends, sites=[link.tx for link in found if not link.failed])


def _with_tables(settings: Settings) -> Settings:
    """Loads the tables in place of their sources, and refuses if they make too many links."""
    pairing, encoding = settings.pairing, settings.sites.tables.encoding
    unread = [
        unread_end(settings.transmitters, "tx", settings.sites),
        unread_end(settings.receivers, "rx", settings.sites),
        None
        if pairing.lines is None
        else Unread(pairing.lines, "LINES", code_page=encoding, geometry="LineString"),
        None if pairing.pairs is None else unread_pairs(pairing.pairs, encoding),
    ]
    tx, rx, lines, pairs = load_checked(unread, lambda rows: check_counts(settings.pairing, *rows))
    pairing = replace(pairing, lines=lines, pairs=pairs)
    return replace(settings, transmitters=tx, receivers=rx, pairing=pairing)


def _read_pairs(scene: Scene, settings: Settings, feedback: Feedback) -> Pairs:
    sites, encoding = settings.sites, settings.sites.tables.encoding
    placing = sites, scene.terrain, scene.propagation, feedback
    transmitters = scene.transmitters
    if isinstance(settings.pairing.lines, Table):
        starts, ends = line_ends(settings.pairing.lines, sites.tx.columns, sites.rx.columns)
        transmitters, receivers = (
            read_placed(starts, "tx", *placing),
            read_placed(ends, "rx", *placing),
        )
    elif settings.receivers is not None:
        receivers = read_placed(settings.receivers, "rx", *placing)
    else:
        receivers = [replace(site, role="receiver") for site in transmitters]
    return pair_up(transmitters, receivers, settings.pairing, encoding, feedback)


def _warn_of_powerless(pairs: Pairs, feedback: Feedback) -> None:
    names = {tx.name: None for tx, _ in pairs if not tx.problem and math.isnan(tx.eirp_dbw)}
    if names:
        feedback.warn(
            tr(
                "No power is given for {names}, so field_dbuvm and rx_power_dbm stay empty. Fill "
                "in a column such as power_w, or set an option such as POWER_W.",
                names=first_few(list(names)),
            )
        )


def _log_outcome(found: Sequence[Link], model: Model, feedback: Feedback) -> None:
    """Logs the failures, warnings and verdicts, and refuses if no link has a result."""
    causes = [link.row["warnings"] for link in found if link.failed]
    if len(causes) == len(found):
        raise InputError(first_few(causes, separator="\n"))
    for cause in causes[:_MAX_LOGGED_FAILURES]:
        # A bad site was reported when it was read.
        if not any(warning.startswith(cause[:80]) for warning in feedback.warnings):
            feedback.warn(cause)
    log_link_warnings(found, model, feedback)
    verdicts = Counter(link.row["los"] or later("without a result") for link in found)
    feedback.info(tr("Links: {verdicts}.", verdicts=tally(verdicts)))


def _lines(found: Sequence[Link], feedback: Feedback) -> Layer:
    geodesics, drawn = [link.geodesic for link in found if link.geodesic], []
    for first in range(0, len(geodesics), _LINES_AT_ONCE):
        feedback.check_cancelled()
        drawn += shapes.lines(geodesics[first : first + _LINES_AT_ONCE])
    remaining = iter(drawn)
    lines = [next(remaining) if link.geodesic else None for link in found]
    return Layer(LINK_FIELDS, [link.row for link in found], lines)


def _detail(output: str, found: Sequence[Link], feedback: Feedback) -> Layer:
    (fields, features_of), rows, drawn = _DETAILS[output], [], []
    for link in found:
        feedback.check_cancelled()
        if link.geodesic and link.section:
            for row, shape in features_of(link.geodesic, link.section):
                rows.append({"tx_name": link.tx.name, "rx_name": link.rx.name, **row})
                drawn.append(shape)
    return Layer({**NAME_FIELDS, **fields}, rows, drawn)


STUDY = Study(
    "links",
    "Links",
    "Checks the path between transmitters and receivers: Fresnel clearance, loss, received level "
    "and the mast heights that would clear it. A link that cannot be computed keeps its row, with "
    "the cause in the field warnings.",
    Settings,
    links,
)
