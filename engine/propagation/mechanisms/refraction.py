"""The median refraction of each path: from the options, or from the ITU's maps at its middle."""

from __future__ import annotations

from ...arrays import Floats
from ...geodesy import EARTH_RADIUS_M
from ...i18n import tr
from ...terrain.paths import Paths
from ..conditions import Conditions
from ..itu_data.grids import Places

MAPS = frozenset({"itu_maps", "itu_data"})


def _middles(paths: Paths) -> Places:
    return Places(*paths.on_sphere_deg(paths.distance_m / 2))


def median_radius_m(paths: Paths, conditions: Conditions) -> Floats:
    """Gives the median effective Earth radius, by ITU-R P.1812-8 eq. (6) and (7a)."""
    if not conditions.itu_maps:
        return conditions.radius_m
    return EARTH_RADIUS_M * 157 / (157 - _middles(paths).values(conditions.maps.delta_n))


def sea_level_refractivity(paths: Paths, conditions: Conditions) -> Floats:
    """Gives the sea-level surface refractivity N0, in N-units."""
    if not conditions.itu_maps:
        return conditions.n0
    return _middles(paths).values(conditions.maps.n0)


def open_maps_if_wanted(conditions: Conditions) -> str:
    """Opens the maps if ITU_MAPS is on, and gives a line for the log."""
    if not conditions.itu_maps:
        return ""
    return tr("ΔN and N0 come from the maps in {source}.", source=conditions.maps.source)


def ignored_options(conditions: Conditions) -> dict[str, str]:
    """Maps each refraction option that has no effect to the reason."""
    if conditions.itu_maps:
        return dict.fromkeys(("k_factor", "n0"), tr("in its loss, beside ITU_MAPS"))
    return {"itu_data": tr("while ITU_MAPS is off")}
