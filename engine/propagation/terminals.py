"""What the ends of a path add to any model's loss: clutter around them, and a building's walls."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..i18n import later, portable, tr
from ..terrain.paths import Paths
from . import p2108, p2109
from .conditions import CLUTTER_HEIGHTS_M, Conditions
from .geometry import Geometry

# The fields of the antennas that each choice of CLUTTER_ENDS affects.
ENDS = {
    "receiver": ("rx_height_m",),
    "transmitter": ("tx_height_m",),
    "both": ("tx_height_m", "rx_height_m"),
}


def above_clutter(paths: Paths, conditions: Conditions) -> Paths:
    """The paths that the model is to work: P.2108's height gain starts at the clutter's top."""
    top_m = CLUTTER_HEIGHTS_M.get(conditions.terminal_clutter)
    if top_m is None:
        return paths
    ends = ENDS[conditions.clutter_ends]
    return replace(paths, **{end: np.maximum(getattr(paths, end), top_m) for end in ends})


_CLUTTER_OFF_RANGE = later(
    "the frequency is outside {least:,} to {most:,} MHz, so the clutter loss is that at the limit"
)
_ENTRY_OFF_RANGE = later(
    "the frequency is outside {least:,} to {most:,} MHz, so the building entry loss is that at "
    "the limit"
)


def _off_range(paths: Paths, text: str, range_mhz: tuple[int, int]) -> dict[str, Array]:
    least, most = range_mhz
    caution = portable(text, least=least, most=most)
    return {caution: np.full(len(paths), (paths.freq_mhz < least) | (paths.freq_mhz > most))}


def clutter_db(paths: Paths, conditions: Conditions) -> tuple[Array, dict[str, Array]]:
    """The loss, and its cautions."""
    ends, area = ENDS[conditions.clutter_ends], conditions.terminal_clutter
    if area != "statistical":
        loss_db: Any = sum(
            p2108.height_gain_db(paths.freq_mhz, getattr(paths, end), area, conditions.street_m)
            for end in ends
        )
        return paths.each(loss_db), _off_range(paths, _CLUTTER_OFF_RANGE, p2108.HEIGHT_GAIN_MHZ)
    loss_db = p2108.statistical_db(paths.freq_mhz, paths.distance_m, conditions.clutter_percent)
    least_m = 250 if len(ends) == 1 else 1000
    short = portable(
        "the path is under {least_m:,} m, so P.2108's clutter loss is extrapolated", least_m=least_m
    )
    return len(ends) * loss_db, {
        **_off_range(paths, _CLUTTER_OFF_RANGE, p2108.STATISTICAL_MHZ),
        short: paths.distance_m < least_m,
    }


def building_db(
    paths: Paths, geometry: Geometry, conditions: Conditions
) -> tuple[Array, dict[str, Array]]:
    """The loss, and its cautions."""
    elevation_deg = geometry.obstruction.elevations_deg(paths, conditions.radius_m)[1]
    loss_db = p2109.entry_db(
        paths.freq_mhz, elevation_deg, conditions.building, conditions.building_percent
    )
    return loss_db, _off_range(paths, _ENTRY_OFF_RANGE, p2109.RANGE_MHZ)


def unheeded(conditions: Conditions) -> dict[str, str]:
    area = conditions.terminal_clutter
    idle = {
        "clutter_ends": area == "none",
        "clutter_percent": area != "statistical",
        "street_m": area in ("none", "statistical", "open"),
    }
    reasons = {
        name: tr("while TERMINAL_CLUTTER is {area}", area=area) for name in idle if idle[name]
    }
    if conditions.building == "none":
        reasons["building_percent"] = tr("while BUILDING is none")
    return reasons
