"""What the ends of a path add to any model's loss: clutter around them, and a building's walls."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...arrays import Array
from ...i18n import later, portable, tr
from ...terrain.paths import Paths
from ..conditions import CLUTTER_HEIGHTS_M, Conditions
from ..geometry import Geometry
from ..loss import Loss
from . import p2108, p2109

# The fields of the antennas that each choice of CLUTTER_ENDS affects.
ENDS = {
    "receiver": ("rx_height_m",),
    "transmitter": ("tx_height_m",),
    "both": ("tx_height_m", "rx_height_m"),
}


def above_clutter(paths: Paths, conditions: Conditions) -> Paths:
    """Raises the antennas to the top of the clutter, where P.2108's height gain starts."""
    top_m = CLUTTER_HEIGHTS_M.get(conditions.terminal_clutter)
    if top_m is None:
        return paths
    ends = ENDS[conditions.clutter_ends]
    return replace(paths, **{end: np.maximum(getattr(paths, end), top_m) for end in ends})


def rx_clutter_height_m(conditions: Conditions) -> float:
    """Gives the height of the clutter that TERMINAL_CLUTTER puts around the receiver."""
    if conditions.terminal_clutter == "none" or conditions.clutter_ends == "transmitter":
        return 0.0
    # The statistical model is for terminals below the roofs, however high those are.
    return CLUTTER_HEIGHTS_M.get(conditions.terminal_clutter, np.inf)


_SHORTEST_M = {1: 250, 2: 1000}  # P.2108 §3.2, by the number of ends in clutter
_CLUTTER_OFF_RANGE = later(
    "the frequency is outside {least:,} to {most:,} MHz, so the clutter loss is that at the limit"
)
_ENTRY_OFF_RANGE = later(
    "the frequency is outside {least:,} to {most:,} MHz, so the building entry loss is that at "
    "the limit"
)


def _off_range(paths: Paths, text: str, range_mhz: tuple[int, int]) -> dict[str, Array]:
    min_mhz, max_mhz = range_mhz
    warning = portable(text, least=min_mhz, most=max_mhz)
    return {warning: np.full(len(paths), (paths.freq_mhz < min_mhz) | (paths.freq_mhz > max_mhz))}


def _clutter_db(paths: Paths, conditions: Conditions, percent: float) -> Array:
    ends, area = ENDS[conditions.clutter_ends], conditions.terminal_clutter
    if area == "statistical":
        return len(ends) * p2108.statistical_db(paths.freq_mhz, paths.distance_m, percent)
    gains_db = (
        p2108.height_gain_db(paths.freq_mhz, getattr(paths, end), area, conditions.street_m)
        for end in ends
    )
    return paths.each(sum(gains_db))


def _too_near(min_m: int) -> str:
    return portable(
        "the path is under {least_m:,} m, so P.2108's clutter loss is extrapolated", least_m=min_m
    )


def too_near_warnings() -> list[str]:
    """Gives the warnings for the places around a mast."""
    return [_too_near(min_m) for min_m in _SHORTEST_M.values()]


def _clutter_warnings(paths: Paths, conditions: Conditions) -> dict[str, Array]:
    if conditions.terminal_clutter != "statistical":
        return _off_range(paths, _CLUTTER_OFF_RANGE, p2108.HEIGHT_GAIN_MHZ)
    min_m = _SHORTEST_M[len(ENDS[conditions.clutter_ends])]
    return {
        **_off_range(paths, _CLUTTER_OFF_RANGE, p2108.STATISTICAL_MHZ),
        _too_near(min_m): paths.distance_m < min_m,
    }


def _combined_db(shifts_db: Sequence[Array]) -> Array:
    """Adds independent spreads as signed squares, by ITU-R P.1812-8 eq. (66)."""
    squares = np.sum([shift_db * np.abs(shift_db) for shift_db in shifts_db], axis=0)
    return np.sign(squares) * np.sqrt(np.abs(squares))


def added_to(
    loss: Loss, paths: Paths, geometry: Geometry, conditions: Conditions, has_clutter: bool
) -> Loss:
    """Adds the terminal losses to a model's, as in ITU-R P.1812-8 eq. (66) to (69).

    The medians add. The shifts from the medians to the percentages asked for are combined, and
    `variability_db` takes whatever that leaves beside `clutter_db` and `building_db`.
    """
    parts_db: dict[str, Array] = {}
    warnings, median_db, shifts_db = dict(loss.warnings), loss.total_db, []
    if loss.locations:
        median_db, shifts_db = loss.locations.median_db, [loss.locations.shift_db]

    if conditions.terminal_clutter != "none" and has_clutter:
        twice = portable("TERMINAL_CLUTTER is left out, as the model's loss already holds clutter")
        parts_db["clutter_db"], warnings[twice] = paths.each(0), np.ones(len(paths), bool)
    elif conditions.terminal_clutter != "none":
        warnings.update(_clutter_warnings(paths, conditions))
        middle_db = parts_db["clutter_db"] = _clutter_db(paths, conditions, 50)
        if conditions.terminal_clutter == "statistical" and conditions.clutter_percent != 50:
            parts_db["clutter_db"] = _clutter_db(paths, conditions, conditions.clutter_percent)
            shifts_db.append(parts_db["clutter_db"] - middle_db)
        median_db = median_db + middle_db

    if conditions.building != "none":
        warnings.update(_off_range(paths, _ENTRY_OFF_RANGE, p2109.RANGE_MHZ))
        elevation_deg = geometry.obstruction.elevations_deg(paths, conditions.radius_m)[1]
        entry_db = partial(p2109.entry_db, paths.freq_mhz, elevation_deg, conditions.building)
        middle_db = parts_db["building_db"] = entry_db(50)
        if conditions.building_percent != 50:
            parts_db["building_db"] = entry_db(conditions.building_percent)
            shifts_db.append(parts_db["building_db"] - middle_db)
        elif loss.locations:  # the locations are then those indoors
            shifts_db.append(entry_db(conditions.location_percent) - middle_db)
        median_db = median_db + middle_db

    if not parts_db:
        return loss
    if has_clutter and conditions.building == "none":
        return replace(loss, parts_db={**loss.parts_db, **parts_db}, warnings=warnings)
    total_db = median_db + _combined_db(shifts_db)
    if loss.locations:
        total_db = np.maximum(total_db, loss.locations.floor_db)
    if loss.locations or len(shifts_db) > 1:
        rest_db = total_db - loss.total_db - np.sum(list(parts_db.values()), axis=0)
        parts_db["variability_db"] = loss.parts_db.get("variability_db", 0) + rest_db
    return replace(
        loss, total_db=total_db, parts_db={**loss.parts_db, **parts_db}, warnings=warnings
    )


def ignored_options(conditions: Conditions) -> dict[str, str]:
    """Maps each clutter or building option that has no effect to the reason."""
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
