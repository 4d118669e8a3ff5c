"""Puts masts on roofs, and says which antennas miss their roof or lie under it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from ..feedback import Feedback, first_few
from ..i18n import tr
from ..sites.site import Site, role_noun
from .terrain import Terrain

_LOWEST_ROOF_M = 1.0


def on_roof(site: Site, surface_m: float, terrain: Terrain) -> Site:
    """Adds the height of the roof to that of a mast that stands on it."""
    if site.problem or not (terrain.surface or site.is_on_surface):
        return site
    if not terrain.has_roofs:
        problem = tr(
            "has its height above the surface, but there is none. Set DSM, FOOTPRINTS or "
            "CLUTTER_HEIGHTS, or give its height above the ground."
        )
        return replace(site, problem=problem)
    site = replace(site, surface_m=surface_m)
    return replace(site, height_m=site.height_m + site.foot_m)


def roof_warning(site: Site) -> str:
    """Says what is doubtful about the place of an antenna. It is empty if nothing is."""
    if site.is_on_surface and math.isnan(site.surface_m):
        return tr("no roof is known at the site, so the mast stands on the ground")
    if site.height_m < site.surface_m - 0.01:
        return tr("the antenna lies under the roof or the tree tops at the site")
    return ""


def report_roofs(sites: Sequence[Site], terrain: Terrain, feedback: Feedback) -> None:
    """Logs how many masts stand on roofs, and warns of the doubtful ones."""
    if not (sites and terrain.has_roofs):
        return
    role = role_noun(sites[0].role, len(sites))
    end = "TX" if sites[0].role == "transmitter" else "RX"
    if raised := [site.foot_m for site in sites if site.is_on_surface]:
        feedback.info(
            tr(
                "{count:,} of {total:,} {sites} {count:stands|stand} on a roof, up to {most_m:.1f} "
                "m high.",
                count=sum(foot_m >= _LOWEST_ROOF_M for foot_m in raised),
                total=len(sites),
                sites=role,
                most_m=max(raised),
            )
        )
    remedies = {
        True: tr("Check the positions."),
        False: tr("For a mast on a roof, set {key} to surface.", key=f"{end}_HEIGHT_ABOVE"),
    }
    for is_on_surface, remedy in remedies.items():
        if doubtful := [s for s in sites if s.is_on_surface == is_on_surface and roof_warning(s)]:
            fact = tr(
                "For {count:,} of {total:,} {sites}, {text}: {names}.",
                count=len(doubtful),
                total=len(sites),
                sites=role,
                text=roof_warning(doubtful[0]),
                names=first_few([site.name for site in doubtful]),
            )
            feedback.warn(f"{fact} {remedy}")
