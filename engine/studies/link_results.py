"""Computes links, many at a time, and words each as a row."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np

from ..arrays import Array, concatenate, take
from ..errors import InputError
from ..geodesy import between
from ..kernels import plain
from ..propagation.geometry import along_path
from ..sites.site import Site
from ..terrain.paths import SHORTEST_PATH_M, Paths
from ..terrain.profiles import Profiles
from ..terrain.samplers import ExactSampler
from ..terrain.survey import Survey
from .link_figures import FIGURE_FIELDS, add_levels, path_figures
from .link_shapes import Course, Feature, Section
from .scene import Scene, tasks_of, void_refusal

NAME_FIELDS = {"tx_name": str, "rx_name": str}
LINK_FIELDS = {**NAME_FIELDS, **FIGURE_FIELDS}
_POINTS_PER_TASK = 100_000  # exact geodesic points are slow, and a cancel must not wait

Details = Mapping[str, Callable[[Section], Iterable[Feature]]]


@dataclass
class Link:
    tx: Site
    rx: Site
    row: dict[str, Any]
    course: Course | None = None
    line: Any = None
    cautions: list[str] = field(default_factory=list)
    details: dict[str, list[Feature]] = field(default_factory=dict)


def compute_links(scene: Scene, pairs: Sequence[tuple[Site, Site]], details: Details) -> list[Link]:
    """A link for each pair, in their order, with the features that `details` make of it."""
    ends = np.array([(tx.lon, tx.lat, rx.lon, rx.lat) for tx, rx in pairs])
    azimuth_deg, _, distance_m = between(*ends.T)
    links = [_begun(scene, *each) for each in zip(pairs, azimuth_deg % 360, distance_m)]
    by_length = map(int, np.argsort(distance_m, kind="stable"))
    order = [n for n in by_length if not links[n].row["warnings"]]
    if order:
        good = [links[n] for n in order]
        scene.check_length(distance_m[order[-1]], f"The link from {good[-1].tx} to {good[-1].rx}")
        paths = _paths(good, distance_m[order], azimuth_deg[order] % 360)
        # Links are few enough that numpy is done before numba would have loaded.
        survey = scene.survey(
            lambda mosaic: ExactSampler(mosaic, scene.feedback), scene.ground, plain
        )
        tasks = tasks_of(paths.intervals(scene.step_m), _POINTS_PER_TASK)
        results = scene.in_threads(
            lambda task: _fill(scene, survey, good[task], take(paths, task), details), tasks
        )
        for done, _ in enumerate(results, 1):
            scene.feedback.progress(0.9 * done / len(tasks))
    for link in links:
        scene.feedback.check_cancelled()
        link.line = link.course and link.course.line()
    return links


def _begun(scene: Scene, pair: tuple[Site, Site], azimuth_deg: float, distance_m: float) -> Link:
    scene.feedback.check_cancelled()
    tx, rx = pair
    cause = " ".join(filter(None, (tx.complaint, rx.complaint)))
    if not cause and distance_m < SHORTEST_PATH_M:
        cause = f"{rx} is on top of {tx}. Move them at least {SHORTEST_PATH_M:g} m apart."
    if not cause:
        try:
            rx.antenna.pattern(tx.freq_mhz)
        except InputError as error:
            cause = f"{rx} has an antenna that cannot be used at {tx.freq_mhz:g} MHz. {error}"
    row = {**dict.fromkeys(LINK_FIELDS), "tx_name": tx.name, "rx_name": rx.name, "warnings": cause}
    course = Course(tx.lon, tx.lat, azimuth_deg, distance_m) if tx.name and distance_m > 0 else None
    return Link(tx, rx, row, course)


def _of(sites: Iterable[Site], name: str) -> Array:
    return np.array([getattr(site, name) for site in sites])


def _paths(links: Sequence[Link], distance_m: Array, azimuth_deg: Array) -> Paths:
    tx, rx = [link.tx for link in links], [link.rx for link in links]
    return Paths(
        distance_m,
        azimuth_deg,
        _of(tx, "lon"),
        _of(tx, "lat"),
        _of(tx, "ground_m"),
        _of(rx, "ground_m"),
        _of(tx, "height_m"),
        _of(rx, "height_m"),
        _of(tx, "freq_mhz"),
        _of(tx, "vertical"),
    )


def _fill(
    scene: Scene, survey: Survey, links: Sequence[Link], paths: Paths, details: Details
) -> None:
    batches = list(survey.profiles(paths))
    figures = path_figures(
        scene.model, paths, batches, scene.conditions, scene.settings.fresnel_fraction
    )
    if scene.voids_are_sea:
        figures.columns["void_m"] = concatenate([_sea_m(scene, batch) for batch in batches])
    has_void = figures.columns["void_m"] > 0
    if scene.settings.voids == "refuse" and has_void.any():
        link = links[int(has_void.argmax())]
        raise void_refusal(f"The link from {link.tx} to {link.rx}")
    treated = "taken as sea" if scene.voids_are_sea else "bridged"
    figures.cautions[f"the profile crosses a void of the DEM, which is {treated}"] = has_void
    tx, rx = [link.tx for link in links], [link.rx for link in links]
    add_levels(figures, paths, tx, rx, scene.settings.cross_polar_db)
    for n, link in enumerate(links):
        link.cautions = figures.cautions_of(n)
        link.row.update(figures.row(n))
    if details:
        sections = (section for batch in batches for section in _sections(scene, batch))
        for link, section in zip(links, sections):
            link.details = {name: list(make(section)) for name, make in details.items()}


def _sea_m(scene: Scene, profiles: Profiles) -> Array:
    """How much of each path has no data in the DEM."""
    missing = np.isnan(scene.measured(profiles.paths, profiles.fraction))
    points = missing.sum(axis=1) - missing[:, [0, -1]].sum(axis=1) / 2
    return points * profiles.fraction[1] * profiles.paths.distance_m


def _sections(scene: Scene, profiles: Profiles) -> Iterable[Section]:
    paths = profiles.paths
    clearance_m, fresnel_m = along_path(profiles, scene.conditions.radius_m)
    for n in range(len(paths)):
        scene.feedback.check_cancelled()
        yield Section(
            Course(paths.tx_lon[n], paths.tx_lat[n], paths.azimuth_deg[n], paths.distance_m[n]),
            paths.wavelength_m[n],
            scene.settings.fresnel_fraction,
            profiles.fraction[1:-1],
            profiles.ground_m[n, 1:-1],
            clearance_m[n],
            clearance_m[n] / fresnel_m[n],
        )
