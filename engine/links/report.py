"""The report of one link or of many."""

from __future__ import annotations

import io
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..feedback import Feedback
from ..i18n import tr
from ..job.study import Job
from ..outputs import equipment, page
from ..outputs.legends import LINE_OF_SIGHT
from ..outputs.picture import MapPicture, empty_frame
from ..outputs.profile_chart import ProfileChart
from ..outputs.time_chart import time_chart_png
from ..outputs.units import UNITS, Units
from ..propagation.model import WHOLE_YEAR
from ..scene.assumptions import closing, for_readers
from ..scene.download import for_pictures
from ..sites.site import Site
from . import summary
from .options import DesignOptions
from .results import Link, LinkComputer
from .time_curve import loss_over_the_year

MAX_DETAILED = 50  # links that get a page of their own
_MAX_MAPPED = 2000  # links, past which a map shows only ink


def worst_first(links: Sequence[Link]) -> list[Link]:
    """Puts failed links first, and the rest by fade margin if all have one, or by clearance."""
    good = [link for link in links if not link.failed]
    key = (
        "fade_margin_db"
        if all(link.row["fade_margin_db"] is not None for link in good)
        else "clearance_f1"
    )
    return [link for link in links if link.failed] + sorted(good, key=lambda link: link.row[key])


def report_html(links: Sequence[Link], computer: LinkComputer, job: Job) -> str:
    """Returns a page with a map of the links, an overview, the worst in detail, and the rest."""
    units, chart = UNITS[(computer.design or DesignOptions()).units], ProfileChart()
    links = worst_first(links)
    good = [link for link in links if not link.failed]
    if len(links) == 1:
        title, parts = (
            _title(links[0]),
            [*map(page.lead, for_readers([summary.verdict(links[0], units)], job))],
        )
        if good:
            parts += [_map(good, computer, units), *_detail(computer, good[0], chart, units, True)]
            parts += _warnings(good[0], job)
    else:
        title, parts = tr("Links"), [page.lead(_count(links))]
        parts += [_map(good, computer, units), _overview(links, units, job), _sites(good, units)]
        for link in good[:MAX_DETAILED]:
            parts += [page.on_new_page(_title(link)), page.lead(summary.verdict(link, units))]
            parts += [*_detail(computer, link, chart, units), *_warnings(link, job)]
    ending = closing(computer.terrain, computer.propagation, job, _assumptions(good))
    return page.page(title, [*parts, *ending])


def write_report(path: str, links: Sequence[Link], computer: LinkComputer, job: Job) -> None:
    """Drafts the report of some links."""
    with job.drafting(path) as draft:
        Path(draft).write_text(report_html(links, computer, job), encoding="utf-8")


def _title(link: Link) -> str:
    return tr("{tx} to {rx}", tx=link.tx.name, rx=link.rx.name)


def _count(links: Sequence[Link]) -> str:
    text = tr("{count:,} links, the worst first.", count=len(links))
    if len(links) > MAX_DETAILED:
        text += " " + tr(
            "The worst {max_detailed} that have a result follow in detail.",
            max_detailed=MAX_DETAILED,
        )
    return text


def _ends(links: Iterable[Link]) -> list[Site]:
    """Returns each site once, the transmitters first."""
    pairs = [(link.tx, link.rx) for link in links]
    ends = (site for end in zip(*pairs) for site in end)
    return list({(s.role, s.name, s.lon, s.lat, s.height_m): s for s in ends}.values())


def _map(links: Sequence[Link], computer: LinkComputer, units: Units) -> str:
    """Draws the links in the colours of their clearance, the worst on top."""
    shown, terrain = links[:_MAX_MAPPED], computer.terrain
    colours = {entry.key: entry.colour for entry in LINE_OF_SIGHT.entries}
    lines = [
        (link.geodesic.points(np.linspace(0, 1, 9)), colours[link.row["los"]])
        for link in reversed(shown)
        if link.geodesic
    ]
    if not lines:
        return ""
    is_cut = len(shown) < len(links)
    picture = MapPicture(
        empty_frame(*np.concatenate([points for points, _ in lines]).T),
        LINE_OF_SIGHT.translated(),
        _ends(shown),
        for_pictures(terrain.ground.at, terrain.download),
        terrain.credits,
        tr("The worst {count:,} links", count=len(shown)) if is_cut else "",
        lines,
        units,
    )
    return page.picture(picture.png(computer.feedback), tr("Map"))


def _sites(links: Sequence[Link], units: Units) -> str:
    if not links:
        return ""
    rows = [equipment.position(site, units) for site in _ends(links)]
    return page.element("h2", tr("Sites")) + page.records(rows)


def _detail(
    computer: LinkComputer, link: Link, chart: ProfileChart, units: Units, is_alone: bool = False
) -> list[str]:
    computer.feedback.check_cancelled()
    design, png, section = computer.design or DesignOptions(), io.BytesIO(), link.section
    if not section:
        aside = replace(computer, feedback=Feedback())  # Its progress is not the run's.
        section = aside.links([(link.tx, link.rx)], with_sections=True)[0].section
    if section:
        chart.draw(section, (link.tx.name, link.rx.name), units, computer.feedback)
        chart.save(png, "png")
    budget = summary.budget(link, computer.propagation)
    figures = summary.design(link, computer.propagation, design.climate, units)
    return [
        page.picture(png.getvalue(), tr("The profile of the path")) if section else "",
        page.table(summary.ends(link, units), ("", tr("Transmitter"), tr("Receiver"))),
        page.beside(
            page.element("h3", tr("Budget")) + page.table(_known(budget)),
            page.element("h3", tr("Design")) + page.table(_known(figures)),
            starts_page=is_alone,  # The map has taken their room.
        ),
        _over_the_year(computer, link),
    ]


def _warnings(link: Link, job: Job) -> list[str]:
    texts = (tr("Warning: {warning}.", warning=each) for each in link.warnings)
    return [page.element("p", text) for text in for_readers(texts, job)]


def _over_the_year(computer: LinkComputer, link: Link) -> str:
    """Draws the loss against the percentage, for a model that covers the whole year."""
    propagation, row = computer.propagation, link.row
    if propagation.model.validity.time_percent != WHOLE_YEAR:
        return ""
    levels_db = {tr("Free space"): row["free_space_db"]}
    if row["fade_margin_db"] is not None:
        levels_db[tr("Receiver's threshold")] = row["loss_db"] + row["fade_margin_db"]
    curve = loss_over_the_year(computer, link)
    png = time_chart_png(*curve, propagation.conditions.time_percent, levels_db)
    return page.picture(png, tr("The loss against the percentage of the year"))


def _known(lines: summary.Lines) -> summary.Lines:
    return (line for line in lines if not isinstance(line[1], summary.Lacking))


def _overview(links: Sequence[Link], units: Units, job: Job) -> str:
    """Lists the links that have a result, and says why the others have none."""
    titles = {
        "clearance_f1": tr("Clearance (F1)"),
        "loss_db": tr("Loss (dB)"),
        "rx_power_dbm": tr("Received (dBm)"),
        "fade_margin_db": tr("Margin (dB)"),
    }
    rows = [
        {
            tr("Link"): _title(link),
            tr("Length"): units.distance(link.row["distance_m"]),
            tr("Line of sight"): tr(link.row["los"]),
            **{
                title: "" if link.row[name] is None else equipment.level(link.row[name], "").strip()
                for name, title in titles.items()
            },
        }
        for link in links
        if not link.failed
    ]
    failed = (f"{_title(link)}: {link.row['warnings']}" for link in links if link.failed)
    return page.listing(tr("Links without a result"), for_readers(failed, job)) + page.records(rows)


def _assumptions(links: Sequence[Link]) -> Iterator[str]:
    """Says what the tables leave out, since they have no row for it."""
    ends = ((site, link.row["freq_mhz"]) for link in links for site in (link.tx, link.rx))
    if not all(equipment.has_pattern(*end) for end in ends):
        yield tr("An antenna without a pattern is taken to have its full gain along the link.")
    if any(link.row["eirp_dbw"] is None for link in links):
        yield tr("Where no power is given, the received level is not worked out.")
    elif any(link.row["fade_margin_db"] is None for link in links):
        yield tr("Where no sensitivity is given, the fade margin is not worked out.")
    if any(summary.lacks_rain(link) for link in links):
        yield tr("Outages from rain are left out.")
    if any(link.row["multipath_outage_percent"] is None for link in links):
        yield tr("Outages from multipath fading are left out.")
    yield tr("Interference from other transmitters is left out.")
