"""Computes links, many at a time, and words each as a row."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Callable

import numpy as np

from ..arrays import Array, runs, take
from ..errors import InputError
from ..feedback import Feedback
from ..geodesy import between
from ..i18n import tr
from ..job.threads import POINTS_PER_PATH, in_threads
from ..kernels import plain
from ..propagation.model import Model
from ..propagation.section import Section, section_of
from ..propagation.unmapped_sea import sea_warnings
from ..scene.propagation import PathValues, Propagation
from ..scene.roofs import roof_warning
from ..scene.terrain import Terrain, void_refusal
from ..sites.options import SiteOptions
from ..sites.site import Site, column_of
from ..terrain.paths import SHORTEST_PATH_M, Paths
from ..terrain.profile_sampler import LinkProfileSampler
from ..terrain.profiles import Profiles
from .availability import add_availability
from .budget import add_levels, add_margins
from .climate import Climate, open_climate
from .fields import LINK_FIELDS, Row
from .figures import Figures, path_figures
from .options import DesignOptions
from .shapes import Geodesic

_POINTS_PER_TASK = 200_000  # Exact geodesic points are slow, and a cancel must not wait.

Pairs = Sequence[tuple[Site, Site]]


@dataclass
class Link:
    """A transmitter and a receiver, with the fields of the path between them."""

    tx: Site
    rx: Site
    row: Row
    geodesic: Geodesic | None = None
    warnings: list[str] = field(default_factory=list)
    section: Section | None = None
    climate_sources: Mapping[str, str] = field(default_factory=dict)  # of the fields from maps

    @property
    def failed(self) -> bool:
        return self.row.get("loss_db") is None


@dataclass(frozen=True)
class LinkComputer:
    """Computes links over one terrain. Without `design`, it stops at the received power."""

    terrain: Terrain
    propagation: Propagation
    sites: SiteOptions
    feedback: Feedback
    threads: int | None = None
    design: DesignOptions | None = None

    def links(self, pairs: Pairs, with_sections: bool = False) -> list[Link]:
        """Returns a link for each pair, in their order. Sections hold each point of a profile."""
        climate = Climate()
        if self.design:
            itu_data = self.propagation.conditions.itu_data
            freqs_mhz = (tx.freq_mhz for tx, _ in pairs if not tx.complaint)
            climate = open_climate(self.design.climate, itu_data, freqs_mhz, self.feedback)
        fill = partial(self._fill, climate=climate, with_sections=with_sections)
        return self._in_batches(pairs, fill)

    def values(
        self, pairs: Pairs, evaluate: Callable[[Paths, Sequence[Profiles]], PathValues]
    ) -> list[float]:
        """Returns one number for each pair, or NaN if it has no profile, and logs the warnings."""

        def fill(links: Sequence[Link], paths: Paths, batches: Sequence[Profiles]) -> None:
            found = evaluate(paths, batches)
            warnings = {**found.geometry.warnings, **found.warnings, **self._sea_warnings(batches)}
            for n, (link, value) in enumerate(zip(links, found.values)):
                link.row = {"value": value}
                link.warnings = [warning for warning, applies in warnings.items() if applies[n]]

        links = self._in_batches(pairs, fill)
        log_link_warnings(links, self.propagation.model, self.feedback)
        return [link.row.get("value", np.nan) for link in links]

    def _in_batches(
        self, pairs: Pairs, fill: Callable[[Sequence[Link], Paths, Sequence[Profiles]], None]
    ) -> list[Link]:
        """Makes a link for each pair. `fill` gets the sound ones, in batches of like length."""
        terrain, links = self.terrain, []
        ends = np.reshape([(tx.lon, tx.lat, rx.lon, rx.lat) for tx, rx in pairs], (-1, 4))
        azimuth_deg, _, distance_m = between(*ends.T)
        with np.errstate(invalid="ignore"):  # numpy 1.20 warns of the NaN of a site without a place
            azimuth_deg %= 360
        for pair, azimuth, distance in zip(pairs, azimuth_deg, distance_m):
            self.feedback.check_cancelled()
            links.append(_begun(pair, float(azimuth), float(distance)))
        by_length = map(int, np.argsort(distance_m, kind="stable"))
        order = [n for n in by_length if not links[n].row["warnings"]]
        if not order:
            return links
        good = [links[n] for n in order]
        longest = tr("The link from {tx} to {rx}", tx=good[-1].tx, rx=good[-1].rx)
        terrain.check_length(distance_m[order[-1]], longest)
        if terrain.download:
            terrain.download.along(ends[order])
        paths = _paths(good, distance_m[order], azimuth_deg[order])
        paths = self.propagation.with_land_classes(paths, terrain.cover)
        # Links are few enough that numpy is done before numba would have loaded.
        zones = terrain.zones if self.propagation.uses_zones else None
        sampler = LinkProfileSampler(
            terrain.ground, terrain.step_m, plain, self.feedback, terrain.clutter, zones
        )

        def work(task: slice) -> None:
            some = take(paths, task)
            fill(good[task], some, list(sampler.profiles(some)))

        tasks = _equal_efforts(paths.intervals(terrain.step_m))
        for done, _ in enumerate(in_threads(work, tasks, self.threads), 1):
            self.feedback.progress(terrain.progress + (0.9 - terrain.progress) * done / len(tasks))
        return links

    def _fill(
        self,
        links: Sequence[Link],
        paths: Paths,
        batches: Sequence[Profiles],
        climate: Climate,
        with_sections: bool,
    ) -> None:
        rules = (self.design or DesignOptions()).rules
        figures = path_figures(self.propagation, paths, batches, rules)
        figures.warnings.update(self._sea_warnings(batches))
        self._add_voids(figures, links, batches)
        tx, rx = [link.tx for link in links], [link.rx for link in links]
        add_levels(figures, paths, tx, rx, self.sites.cross_polar_db)
        if self.design:
            add_margins(figures, tx, rx, self.sites.required_snr_db)
            model, conditions = self.propagation.model, self.propagation.conditions
            is_median = "time_percent" not in model.uses or conditions.time_percent == 50
            add_availability(figures, paths, tx, climate, is_median)
        sources = climate.sources
        for link, (row, warnings) in zip(links, figures.rows()):
            link.warnings, link.climate_sources = warnings, sources
            link.row.update(row)
            if self.terrain.has_roofs:
                _add_roofs(link)
        if with_sections:
            members = ((batch, n) for batch in batches for n in range(len(batch.paths)))
            for link, (batch, n) in zip(links, members):
                is_void = np.zeros(len(batch.fraction), bool)
                if link.row["void_m"]:
                    alone = take(batch.paths, slice(n, n + 1))
                    is_void = np.isnan(self.terrain.measured(alone, batch.fraction)[0])
                radius_m = self.propagation.conditions.radius_m
                link.section = section_of(batch, n, is_void, radius_m, rules.fresnel_fraction)

    def _add_voids(
        self, figures: Figures, links: Sequence[Link], batches: Sequence[Profiles]
    ) -> None:
        """Warns of the links that cross a void, or refuses the first of them."""
        warning = tr("the profile crosses a void of the DEM, which is bridged")
        if self.terrain.voids_are_sea:
            warning = tr("the profile crosses a void of the DEM, which is taken as sea")
            figures.columns["void_m"] = np.concatenate(list(map(self._missing_m, batches)))
        has_void = figures.warnings[warning] = figures.columns["void_m"] > 0
        if self.terrain.options.voids == "refuse" and has_void.any():
            link = links[int(has_void.argmax())]
            raise void_refusal(
                tr(
                    "The link from {tx} to {rx} crosses a void of the DEM, and VOIDS is refuse.",
                    tx=link.tx,
                    rx=link.rx,
                )
            )

    def _missing_m(self, profiles: Profiles) -> Array:
        """Returns how much of each path has no data in the DEM."""
        missing = np.isnan(self.terrain.measured(profiles.paths, profiles.fraction))
        points = missing.sum(axis=1) - missing[:, [0, -1]].sum(axis=1) / 2
        return points * profiles.fraction[1] * profiles.paths.distance_m

    def _sea_warnings(self, batches: Sequence[Profiles]) -> dict[str, Array]:
        model, conditions = self.propagation.model, self.propagation.conditions
        is_unmapped = self.terrain.sea.is_unmapped
        found = [sea_warnings(model, batch, conditions, is_unmapped) for batch in batches]
        return {warning: np.concatenate([each[warning] for each in found]) for warning in found[0]}


def log_link_warnings(links: Sequence[Link], model: Model, feedback: Feedback) -> None:
    """Logs each warning once, with the number of links that it applies to."""
    for warning, count in Counter(warning for link in links for warning in link.warnings).items():
        tell = feedback.info if model.is_usual(warning, count / len(links)) else feedback.warn
        tell(
            tr(
                "For {count:,} of {total:,} {total:link|links}, {warning}.",
                count=count,
                total=len(links),
                warning=warning,
            )
        )


def _add_roofs(link: Link) -> None:
    """Adds the fields of masts on roofs, and the warnings that the log has given for each site."""
    row, warnings = link.row, list(link.warnings)
    for end, site in (("tx", link.tx), ("rx", link.rx)):
        if site.is_on_surface:
            row[f"{end}_surface_m"] = round(site.foot_m, 4)
            # Up, so that a mast of the height shown does clear the path.
            mast_m = max(row[f"{end}_height_needed_m"] - site.foot_m, 0)
            row[f"{end}_mast_needed_m"] = math.ceil(mast_m * 1e4) / 1e4
        if warning := roof_warning(site):
            warnings.append(f"{site.name}: {warning}")
    row["warnings"] = "; ".join(warnings)


def _equal_efforts(intervals: Array) -> Sequence[slice]:
    """Cuts paths into tasks of about equal effort, whatever the number of threads."""
    return runs(np.cumsum(intervals + POINTS_PER_PATH) // _POINTS_PER_TASK)


def _begun(pair: tuple[Site, Site], azimuth_deg: float, distance_m: float) -> Link:
    """Returns a link with empty fields, and with the cause if it cannot be computed."""
    tx, rx = pair
    cause = " ".join(filter(None, (tx.complaint, rx.complaint)))
    if not cause and distance_m < SHORTEST_PATH_M:
        cause = tr(
            "{rx} is on top of {tx}. Move them at least {shortest_path_m:g} m apart.",
            rx=rx,
            tx=tx,
            shortest_path_m=SHORTEST_PATH_M,
        )
    if not cause:
        try:
            rx.antenna.pattern(tx.freq_mhz)
        except InputError as error:
            cause = tr(
                "{rx} has an antenna that cannot be used at {freq_mhz:g} MHz. {error}",
                rx=rx,
                freq_mhz=tx.freq_mhz,
                error=error,
            )
    row = {**dict.fromkeys(LINK_FIELDS), "tx_name": tx.name, "rx_name": rx.name, "warnings": cause}
    return Link(
        tx, rx, row, Geodesic(tx.lon, tx.lat, azimuth_deg, distance_m) if distance_m > 0 else None
    )


def _paths(links: Sequence[Link], distance_m: Array, azimuth_deg: Array) -> Paths:
    tx, rx = [link.tx for link in links], [link.rx for link in links]
    return Paths(
        distance_m,
        azimuth_deg,
        column_of(tx, "lon"),
        column_of(tx, "lat"),
        column_of(tx, "ground_m"),
        column_of(rx, "ground_m"),
        column_of(tx, "height_m"),
        column_of(rx, "height_m"),
        column_of(tx, "freq_mhz"),
        column_of(tx, "vertical"),
    )
