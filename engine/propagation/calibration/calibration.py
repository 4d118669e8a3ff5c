"""A calibration, and what it does to the loss of paths."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Array, Floats
from ...geodesy import EARTH_RADIUS_M, Plane
from ...i18n import portable
from ...options.groups import options_of
from ...terrain.paths import Paths
from ..conditions import Conditions
from .local import Variogram, kriged
from .trend import SLOPE_REACH, Trend

# What these options add to the loss comes on top of a calibration, or its floor would swallow it.
ON_TOP = (
    *("time_percent", "location_percent", "situation_percent", "clutter_percent"),
    *("building", "building_percent", "offset_db", "slope_db"),
    *("gases", "pressure_hpa", "temperature_c", "vapour_g_m3"),
)
_OPTIONS = tuple(options_of(Conditions))
_SAME_MAST_M = 50.0
_SAME_BAND = 1.2  # as a ratio of frequencies
_SAME_HEIGHT = 2.0  # likewise
_REGION_M = 1000.0, 10_000.0  # A region is half as wide as its survey, but within these limits.


def conditions_record(conditions: Conditions) -> dict[str, Any]:
    """Returns the conditions that differ from their defaults, which a calibration records."""
    return {
        each.name: getattr(conditions, each.name)
        for each in _OPTIONS
        if each.name not in ("itu_data", "offset_db", "slope_db")
        and not each.is_default(getattr(conditions, each.name))
    }


def differing_keys(one: Mapping[str, Any], other: Mapping[str, Any]) -> str:
    """Lists the options in which two records differ."""
    return ", ".join(n.upper() for n in sorted({*one, *other}) if one.get(n) != other.get(n))


@dataclass(frozen=True, eq=False)
class Mast:
    """A transmitter that was measured, and what holds for it alone."""

    lon: float
    lat: float
    freq_mhz: float
    reach_m: float  # of its farthest measurement
    offset_db: float
    places: Array  # as `kriged` takes them

    def apart_m(self, lon: Floats, lat: Floats) -> Array:
        """Gives the chord to other points, on a sphere."""
        north, east = np.radians(lat - self.lat), np.radians(lon - self.lon)
        narrowing = np.cos(np.radians(lat)) * np.cos(np.radians(self.lat))
        half = np.sqrt(np.sin(north / 2) ** 2 + narrowing * np.sin(east / 2) ** 2)
        return 2 * EARTH_RADIUS_M * half


class Spread(NamedTuple):
    """The standard error of one reading, from the errors on places held out of the fit."""

    near_db: float  # at a measured place
    far_db: float  # beyond the variogram's ranges
    masts_db: float  # what a mast that was not measured adds, in quadrature


class Correction(NamedTuple):
    """What a calibration says of each path."""

    added_db: Array
    standard_error_db: Array
    warnings: Mapping[str, Array]


@dataclass(frozen=True, eq=False)
class Calibration:
    """All that a calibration file holds."""

    model: str
    conditions: Mapping[str, Any]  # as `conditions_record` gives them
    cover: Mapping[str, str]  # the inputs that stood on the ground, each with its kind
    form: str
    trend: Trend
    variogram: Variogram
    masts: Sequence[Mast]
    spread: Spread

    def without_classes(self) -> Calibration:
        """Returns it with the mean loss of the land-cover classes for all of them."""
        return replace(self, trend=replace(self.trend, classes_db={}))

    def as_measured(self, conditions: Conditions) -> Conditions:
        """Returns the conditions with what comes on top of the calibration as it was in the fit."""
        usual = Conditions()
        fitted = {name: self.conditions.get(name, getattr(usual, name)) for name in ON_TOP}
        return replace(conditions, **fitted)

    def correction(self, paths: Paths, loss_db: Array, conditions: Conditions) -> Correction:
        """Takes the model's loss under the `conditions` that `as_measured` gave."""
        distance_m, excess_db = paths.distance_m, loss_db - paths.free_space_db
        added_db = self.trend.correction_db(
            distance_m, excess_db, paths.rx_height_m, paths.rx_land_class
        )
        near_db, far_db, masts_db = self.spread
        variance_db2 = np.full(len(paths), far_db**2 + masts_db**2)
        whose, in_region = self._masts_of(paths)
        for number in np.unique(whose[whose >= 0]):
            mast, own = self.masts[number], np.broadcast_to(whose == number, len(paths))
            local_db, nearest_m = kriged(self.variogram, mast.places, *_seen_from(mast, paths, own))
            added_db[own] += mast.offset_db + local_db
            known = self.variogram.known_share(nearest_m)
            variance_db2[own] = far_db**2 - (far_db**2 - near_db**2) * known
        variance_db2 += self.trend.extrapolation_db2(distance_m, excess_db)
        warnings = self._warnings(paths, in_region, conditions)
        return Correction(added_db, np.sqrt(variance_db2), warnings)

    def _masts_of(self, paths: Paths) -> tuple[Array, Array]:
        """Gives each path's measured mast or −1, and whether it starts in a measured region."""
        shape = np.broadcast(np.zeros(1), paths.tx_lon, paths.freq_mhz).shape
        whose, least, in_region = np.full(shape, -1), np.full(shape, np.inf), np.zeros(shape, bool)
        for number, mast in enumerate(self.masts):
            apart_m = mast.apart_m(paths.tx_lon, paths.tx_lat)
            in_region |= apart_m <= np.clip(mast.reach_m / 2, *_REGION_M)
            # Of the sectors and bands on one mast, the nearest frequency wins.
            misfit = np.abs(paths.freq_mhz - mast.freq_mhz) + apart_m * 1e-6
            wins = (apart_m <= _SAME_MAST_M) & (misfit < least)
            whose, least = np.where(wins, number, whose), np.where(wins, misfit, least)
        return whose, in_region

    def _warnings(self, paths: Paths, in_region: Array, conditions: Conditions) -> dict[str, Array]:
        changed = differing_keys(self.conditions, conditions_record(conditions))
        bands_mhz = sorted({mast.freq_mhz for mast in self.masts})
        ratios = np.abs(np.log(np.divide.outer(np.atleast_1d(paths.freq_mhz), bands_mhz)))
        (lowest_m, highest_m), longest_m = self.trend.rx_height_m, self.trend.distance_m[1]
        found = {
            portable(
                "the calibration was fitted with another {keys}, and may not hold", keys=changed
            ): bool(changed),
            portable(
                "the calibration is for another band, at {span} MHz, and may not hold",
                span=_span(bands_mhz[0], bands_mhz[-1]),
            ): ratios.min(axis=1) > np.log(_SAME_BAND),
            portable(
                "the calibration is for another region, around {lon:.3f}, {lat:.3f}, and may not "
                "hold",
                lon=self.masts[0].lon,
                lat=self.masts[0].lat,
            ): ~in_region,
            portable(
                "the calibration is for receivers at another height, {span} m, and may not hold",
                span=_span(lowest_m, highest_m),
            ): (paths.rx_height_m < lowest_m / _SAME_HEIGHT)
            | (paths.rx_height_m > highest_m * _SAME_HEIGHT),
            portable(
                "the path is far longer than those of the calibration, which end at {km:.3g} km",
                km=longest_m / 1000,
            ): in_region & (paths.distance_m > longest_m * SLOPE_REACH),
        }
        return {text: np.broadcast_to(applies, len(paths)) for text, applies in found.items()}


def _span(least: float, most: float) -> str:
    return f"{least:g}" if least == most else f"{least:g}–{most:g}"


def _seen_from(mast: Mast, paths: Paths, own: Array) -> tuple[Array, Array]:
    """Gives how far the receivers of some paths lie east and north of a mast."""
    lon, lat = (
        each[own] if each.ndim else each for each in map(np.asarray, (paths.tx_lon, paths.tx_lat))
    )
    tx_east_m, tx_north_m = Plane(mast.lon, mast.lat).from_lonlat(lon, lat)
    east_m, north_m = paths.offsets_m
    return east_m[own] + tx_east_m, north_m[own] + tx_north_m
