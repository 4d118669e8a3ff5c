"""One link after another over the same terrain, quickly enough to follow a mouse."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ..antennas.catalogue import built_in_name, file_path
from ..errors import InputError
from ..feedback import Feedback, QuietFeedback
from ..i18n import tr
from ..job.study import Job, protect_inputs
from ..levels import DBW_TO_DBM
from ..options.groups import build, options_of
from ..options.values import OptionValues
from ..outputs import page
from ..outputs.disk import writing
from ..outputs.staging import Staging
from ..outputs.units import UNITS, Units
from ..scene.kept import KeptTerrain
from ..scene.terrain import Terrain
from ..sites.columns import BadRow
from ..sites.lines import line_ends
from ..sites.options import TableOptions
from ..sites.reader import option_for
from ..sites.table import SiteTable
from ..sites.vocabulary import MEANINGS, POWERS
from ..tables.table import Table
from . import summary
from .grade import grade_in_words
from .options import DesignOptions
from .report import write_report
from .single import SingleLink, SingleLinkOptions, single_link

OPTIONS = {option.name: option for option in options_of(SingleLinkOptions)}


@dataclass(frozen=True)
class Plan(SingleLink):
    """A link as the dock shows it."""

    design: DesignOptions
    job: Job

    @property
    def units(self) -> Units:
        return UNITS[self.design.units]

    @property
    def verdict(self) -> str:
        return f"{grade_in_words(self.link.row)} {summary.verdict(self.link, self.units)}"

    def figures_html(self, reworded: Callable[[str], str] = str) -> str:
        """Returns the warnings, the budget and the design figures as HTML."""
        link, propagation = self.link, self.computer.propagation
        warnings = [
            *dict.fromkeys(self.job.feedback.warnings),
            *(tr("On this link, {warning}.", warning=warning) for warning in link.warnings),
        ]
        return (
            "".join(page.element("p", f"⚠ {reworded(warning)}") for warning in warnings)
            + page.table(summary.budget(link, propagation))
            + page.element("h4", tr("Design"))
            + page.table(summary.design(link, propagation, self.design.climate, self.units))
            + page.table(summary.ends(link, self.units), ("", tr("Transmitter"), tr("Receiver")))
        )

    def probe(self, share: float) -> tuple[tuple[float, float], str]:
        """Returns the profile point nearest to a share of the way, and its figures in words."""
        section, units = self.section, self.units
        n = np.abs(section.distance_m - share * self.geodesic.distance_m).argmin()
        lon, lat = self.geodesic.points(section.distance_m[n] / self.geodesic.distance_m)[0]
        text = tr(
            "{distance}: ground {ground}, clearance {clearance}",
            distance=units.distance(section.distance_m[n]),
            ground=units.height(section.ground_m[n]),
            clearance=units.height(section.clearance_m[n]),
        )
        return (lon, lat), text

    def save_report(self, path: str, convert: Callable[[str], bytes] = str.encode) -> None:
        """`convert` turns the page into the content of the file."""
        with Staging() as staging:
            protect_inputs(self.job.values, staging)
            staging.reserve(path)
            write_report(path, [self.link], self.computer, replace(self.job, staging=staging))
            with writing(path):
                draft = Path(staging.draft(path))
                draft.write_bytes(convert(draft.read_text(encoding="utf-8")))
            staging.commit()


class Planner:
    """Keeps the terrain open from one link to the next. `values` are what the dock gives."""

    def __init__(self) -> None:
        self._kept = KeptTerrain()

    def _terrain(self, values: Mapping[str, Any], feedback: Feedback | None) -> Terrain:
        return self._kept.open(values, feedback or QuietFeedback())

    def plan(self, values: Mapping[str, Any], feedback: Feedback | None = None) -> Plan:
        """Computes a link, or refuses with the cause."""
        feedback = feedback or QuietFeedback()
        terrain = self._terrain(values, feedback)
        names = {"tx_name": tr("Transmitter"), "rx_name": tr("Receiver")}
        values = {**values, **{key: values.get(key) or name for key, name in names.items()}}
        checked = OptionValues.checked(tuple(OPTIONS.values()), values)
        job = Job("profile", checked, feedback, Staging())
        options = build(SingleLinkOptions, checked.by_name)
        found = single_link(options, job, terrain)
        return Plan(found.computer, found.link, found.geodesic, found.section, options.design, job)

    def highest_near(
        self, values: Mapping[str, Any], end: str, radius_m: float, feedback: Feedback | None = None
    ) -> tuple[float, float]:
        """Returns the highest ground within a radius of one end, tx or rx."""
        lon, lat = values[f"{end}_point"]
        return self._terrain(values, feedback).highest_near(lon, lat, radius_m)

    def stated_by_site(
        self, values: Mapping[str, Any], end: str, table: Table, feedback: Feedback | None = None
    ) -> dict[str, Any]:
        """Returns the options that say what a table's one site says of itself."""
        source, [row] = SiteTable(table, "SITES", TableOptions(), QuietFeedback(), end), table.rows
        try:
            stated: dict[str, Any] = {
                f"{end}_point": source.places(row)[0],
                f"{end}_name": source.columns.text(row, "name") or None,
            }
            found = {
                name: source.value(row, name)
                for name in MEANINGS
                if name in ("amsl", *POWERS)
                or (name != "name" and option_for(end, name) in OPTIONS)
            }
            if not (found["height"] or found["amsl"]) and (altitude := source.altitude(row, 0)):
                found[altitude[0]] = altitude[1], ""
        except BadRow as problem:
            raise InputError(
                tr("The site in {table} {problem}", table=table, problem=problem)
            ) from None
        for name, value in ((name, each[0]) for name, each in found.items() if each):
            if name == "antenna":
                value = built_in_name(value) or str(file_path(value, table.folder))
            if option_for(end, name) in OPTIONS:
                stated[option_for(end, name)] = value
            elif name == "amsl" and not found["height"]:
                ground_m = self._terrain({**values, **stated}, feedback).ground.at(
                    *np.reshape(stated[f"{end}_point"], (2, 1))
                )
                stated[f"{end}_height_m"] = value - float(ground_m[0])
                stated[f"{end}_height_above"] = "ground"
            elif name != "amsl" and end == "tx":
                stated.update([_roundest(name, value)])
        return stated

    def stated_by_line(
        self, values: Mapping[str, Any], table: Table, feedback: Feedback | None = None
    ) -> dict[str, Any]:
        """Returns the options that say what a table's one line says of both its ends."""
        tx, rx = line_ends(table)
        stated = {
            **self.stated_by_site(values, "tx", tx, feedback),
            **self.stated_by_site(values, "rx", rx, feedback),
        }
        stated.pop("rx_polarization", None)  # the line's is the transmitter's
        model = table.rows[0].cells.get("model")
        return {**stated, "model": model} if model else stated


def _roundest(kind: str, level_dbw: float) -> tuple[str, float]:
    """Returns the option and value of a power in the unit that the site most likely gave."""
    forms = {"w": 10 ** (level_dbw / 10), "dbm": level_dbw + DBW_TO_DBM, "dbw": level_dbw}
    offered = [(f"{kind}_{unit}", value) for unit, value in forms.items()]
    offered = [form for form in offered if form[0] in OPTIONS]
    return min(offered, key=lambda form: len(f"{form[1]:.8g}"))
