"""Puts sites on the ground, and reports those that cannot be used."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Callable

import numpy as np

from ..errors import InputError
from ..feedback import Feedback, first_few
from ..i18n import tr
from ..outputs.equipment import has_pattern
from ..sites.site import Site, role_noun
from ..terrain.samplers import ExactSampler
from .roofs import on_roof, report_roofs
from .terrain import Terrain

if TYPE_CHECKING:
    from shapely.geometry import Point

_MAX_LOGGED_SITES = 50
_MAX_LOGGED_POWERS = 1000
_TREES_M = 15.0
_MIN_HEIGHT_BY_ALTITUDE_M = {"transmitter": 3.0, "receiver": 1.0}

SiteCheck = Callable[[Site], str]  # It says what is wrong with a site, or gives an empty text.


def place_sites(
    sites: Sequence[Site], terrain: Terrain, feedback: Feedback, *checks: SiteCheck
) -> tuple[Site, ...]:
    """Returns all the sites on their ground. It reports the bad ones, and refuses if all are."""
    lon, lat = np.array([(site.lon, site.lat) for site in sites]).T
    if terrain.download:
        terrain.download.under(sites)
    ground_m, placed = terrain.ground.at(lon, lat), []
    heights_m = ground_m, terrain.measured.at(lon, lat), terrain.surface_m(lon, lat, ground_m)
    for site, own_m, measured_m, surface_m in zip(sites, *heights_m):
        site = _above_ground(_on_terrain(site, own_m, measured_m, terrain, feedback))
        site = on_roof(site, float(surface_m), terrain)
        problem = site.problem or next(filter(None, (check(site) for check in checks)), "")
        placed.append(replace(site, problem=problem) if problem else site)
    _report_problems(placed, feedback)
    _warn_of_grounded(placed, feedback)
    report_roofs(usable(placed), terrain, feedback)
    _warn_of_canopy(placed, terrain, feedback)
    _log_powers(placed, feedback)
    return tuple(placed)


def usable(sites: Sequence[Site]) -> list[Site]:
    """Returns the sites that have no problem."""
    return [site for site in sites if not site.problem]


def as_points(sites: Sequence[Site]) -> list[Point | None]:
    """Returns the geometry of each site, or None for one that has no place."""
    from shapely.geometry import Point

    return [None if math.isnan(site.lon) else Point(site.lon, site.lat) for site in sites]


def _report_problems(sites: Sequence[Site], feedback: Feedback) -> None:
    problems = [site.complaint for site in sites if site.problem]
    if len(problems) == len(sites):
        raise InputError(first_few(problems, separator="\n"))
    for problem in problems[:_MAX_LOGGED_SITES]:
        feedback.warn(tr("{complaint} It has no result.", complaint=problem))
    if len(problems) > _MAX_LOGGED_SITES:
        role = role_noun(sites[0].role, len(problems))
        feedback.warn(
            tr("In all, {count:,} {role} have no result.", count=len(problems), role=role)
        )


def _warn_of_grounded(sites: Sequence[Site], feedback: Feedback) -> None:
    """Warns of altitudes that look like the ground's, as in the KML files of Radio Mobile."""
    names = [
        site.name
        for site in usable(sites)
        if site.amsl_m - site.ground_m < _MIN_HEIGHT_BY_ALTITUDE_M[site.role]
    ]
    if names:
        feedback.warn(
            tr(
                "The height above sea level puts the antenna of {names} almost on the ground. If "
                "it is that of the ground, give the antenna's height above it.",
                names=first_few(names),
            )
        )


def _warn_of_canopy(sites: Sequence[Site], terrain: Terrain, feedback: Feedback) -> None:
    """Warns of antennas that stand among trees, but that Copernicus terrain lifts above them."""
    low = [s for s in usable(sites) if s.height_m < _TREES_M and math.isnan(s.amsl_m)]
    if not (low and terrain.canopy.is_anywhere and terrain.cover.forest):
        return
    lon, lat = np.array([(site.lon, site.lat) for site in low]).T
    in_forest = ExactSampler(terrain.cover.forest, feedback).at(lon, lat) == 1
    if names := [s.name for s, on in zip(low, in_forest & terrain.canopy.at(lon, lat)) if on]:
        feedback.warn(
            tr(
                "The land cover has trees at {names}, where Copernicus terrain is the top of the "
                "forest. An antenna under the trees gets too good a result; give a DEM of bare "
                "ground for it.",
                names=first_few(names),
            )
        )


def _log_powers(sites: Sequence[Site], feedback: Feedback) -> None:
    sending = [site for site in sites if not site.problem and not math.isnan(site.eirp_dbw)]
    for site in sending[:_MAX_LOGGED_POWERS]:
        feedback.info(
            tr(
                "{name}: e.i.r.p. {eirp_dbw:.2f} dBW ({eirp_w:,.10g} W) at {freq_mhz:g} MHz, "
                "{height_m:g} m above ground, antenna {antenna}.",
                name=site.name,
                eirp_dbw=site.eirp_dbw,
                eirp_w=float(f"{10 ** (site.eirp_dbw / 10):.6g}"),  # written without an exponent
                freq_mhz=site.freq_mhz,
                height_m=site.height_m,
                antenna=_antenna_text(site),
            )
        )


def _antenna_text(site: Site) -> str:
    """An antenna that has a gain but no pattern goes by its gain, as it is not isotropic."""
    gain_dbi = site.antenna.gain_dbi(site.freq_mhz)
    if gain_dbi and not has_pattern(site, site.freq_mhz):
        return f"{gain_dbi:g} dBi"
    return site.antenna.design.name


def _on_terrain(
    site: Site, ground_m: float, measured_m: float, terrain: Terrain, feedback: Feedback
) -> Site:
    """Gives a site its ground, or a problem if the DEM has none there."""
    if site.problem or not math.isnan(measured_m):
        return replace(site, ground_m=float(ground_m))
    lon, lat, hint = site.lon, site.lat, _hint(site, terrain)
    if terrain.voids_are_sea:
        feedback.warn(
            tr(
                "{site} at longitude {lon:.6f}, latitude {lat:.6f} has no terrain in the DEM, "
                "and is put at sea level.",
                site=site,
                lon=lon,
                lat=lat,
            )
            + hint
        )
        return replace(site, ground_m=float(ground_m))
    if terrain.dem.reaches(site.lon, site.lat):
        problem = tr(
            "at longitude {lon:.6f}, latitude {lat:.6f} is on a void of the DEM. Move it, "
            "fill the void, or set VOIDS to sea if it is at sea.",
            lon=lon,
            lat=lat,
        )
    else:
        problem = tr(
            "at longitude {lon:.6f}, latitude {lat:.6f} is outside the DEM. Check its "
            "coordinates and their CRS, or add a DEM that covers it.",
            lon=lon,
            lat=lat,
        )
    return replace(site, problem=problem + hint)


def _hint(site: Site, terrain: Terrain) -> str:
    """Names a common slip that would explain why a site misses the DEM."""
    slips = {
        (site.lat, site.lon): tr(
            "It would lie on the DEM with its longitude and latitude swapped."
        ),
        (-site.lon, site.lat): tr(
            "It would lie on the DEM with the sign of its longitude changed; if west is "
            "positive, map the column as lon_west."
        ),
        (site.lon, -site.lat): tr("It would lie on the DEM with the sign of its latitude changed."),
    }
    if terrain.dem.reaches(site.lon, site.lat):
        return ""
    fits = (
        slip
        for (lon, lat), slip in slips.items()
        if abs(lat) <= 90 and terrain.dem.reaches(lon, lat)
    )
    return next((f" {slip}" for slip in fits), "")


def _above_ground(site: Site) -> Site:
    """Turns a height above sea level into one above the ground."""
    if site.problem or math.isnan(site.amsl_m):
        return site
    if site.amsl_m < site.ground_m:
        problem = tr(
            "is {amsl_m:g} m above sea level, but the DEM has the ground at {ground_m:.1f} m. "
            "Check its position and its unit, or give its height above ground.",
            amsl_m=site.amsl_m,
            ground_m=site.ground_m,
        )
        return replace(site, problem=problem)
    return replace(site, height_m=site.amsl_m - site.ground_m)
