"""The outage of links from rain and multipath, and the availability that is left."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..i18n import tr
from ..propagation.availability import multipath, rain, worst_month
from ..sites.site import Site
from ..terrain.paths import Paths
from .climate import Climate
from .figures import Figures

_MINUTES_A_YEAR = 365.25 * 24 * 60
_TILT_DEG = {"horizontal": 0, "vertical": 90}  # slant and circular count as 45°


def outage_min_year(availability_percent: Array) -> Array:
    """Gives the minutes of an average year that an availability leaves out."""
    return (1 - availability_percent / 100) * _MINUTES_A_YEAR


def worst_month_availability(rain_percent: Array | float, fading_percent: Array | float) -> Array:
    """Takes the outages of the year, and assumes that both have the same worst month."""
    outage = worst_month.from_annual(rain_percent) + worst_month.from_annual(fading_percent)
    return np.maximum(100 - outage, 0)


def _add_rain(figures: Figures, paths: Paths, tx: Sequence[Site]) -> None:
    """Leaves the fields empty where rain matters and its rate is not known."""
    columns, margin_db = figures.columns, figures.columns["fade_margin_db"]
    d_km, f_ghz = paths.distance_m / 1000, paths.freq_mhz / 1000
    tilt_deg = np.array([_TILT_DEG.get(site.polarization, 45) for site in tx])
    slope_deg = np.degrees(np.arccos(paths.distance_m / paths.slant_range_m))
    rain_db = columns["rain_db"] = rain.rain_db(
        d_km, f_ghz, columns["rain_rate_mm_h"], slope_deg, tilt_deg
    )
    percent = columns["rain_outage_percent"] = rain.percent_exceeded(margin_db, rain_db, f_ghz)
    figures.warnings[
        tr("the rain outage is past 1 % or the path past 60 km, where P.530's method ends")
    ] = ((percent > rain.MAX_PERCENT) | (d_km > rain.LONGEST_KM)) & (margin_db > 0) & (rain_db > 0)


def _add_multipath(figures: Figures, paths: Paths) -> None:
    columns, margin_db = figures.columns, figures.columns["fade_margin_db"]
    d_km, f_ghz = paths.distance_m / 1000, paths.freq_mhz / 1000
    p0 = multipath.occurrence_percent(
        paths, columns["mean_ground_m"], 10 ** columns["geoclimatic_log_k"], columns["dn75"]
    )
    fades = (d_km > multipath.SHORTEST_KM) | (margin_db <= 0)
    percent = columns["multipath_outage_percent"] = fades * worst_month.to_annual(
        multipath.worst_month_percent(margin_db, p0)
    )
    figures.warnings[
        tr("P.530's multipath method is not made for so blocked a path or so low a frequency")
    ] = ((columns["clearance_f1"] < 0) | (f_ghz < 15 / d_km) | (p0 > 2000)) & (percent > 0)


def add_availability(
    figures: Figures, paths: Paths, tx: Sequence[Site], climate: Climate, is_median: bool
) -> None:
    """Adds the outages to links that have their fade margins, if any of the climate is known."""
    columns = figures.columns
    columns.update(climate.of(paths))
    has_multipath = not np.isnan(columns["geoclimatic_log_k"] + columns["dn75"]).any()
    has_climate = has_multipath | ~np.isnan(columns["rain_rate_mm_h"])
    if not has_climate.any():
        return
    _add_rain(figures, paths, tx)
    for name in ("rain_db", "rain_outage_percent"):
        columns[name][~has_climate] = np.nan  # as if the link were alone in its run
    if has_multipath:
        _add_multipath(figures, paths)
    margin_db = np.where(has_climate, columns["fade_margin_db"], np.nan)
    has_margin = ~np.isnan(margin_db)
    figures.warnings[
        tr("the availability treats the loss as the median, but TIME_PERCENT is not 50")
    ] = has_margin & (not is_median)
    figures.warnings[
        tr("the availability leaves out rain; set RAIN_RATE_MM_H, or put P.837's map in ITU_DATA")
    ] = has_margin & np.isnan(columns["rain_db"])
    figures.warnings[
        tr(
            "the availability leaves out multipath; set GEOCLIMATIC_LOG_K and DN75, or put "
            "P.530's maps in ITU_DATA"
        )
    ] = has_margin & (not has_multipath) & (paths.distance_m / 1000 > multipath.SHORTEST_KM)

    rain_percent = np.nan_to_num(columns["rain_outage_percent"])
    fading_percent = np.nan_to_num(columns.get("multipath_outage_percent", 0.0))

    def available(percent: Array) -> Array:
        """A link without a margin is never available, whatever the weather."""
        return np.select([margin_db > 0, has_margin], [np.maximum(percent, 0), 0], np.nan)

    year_percent = columns["availability_percent"] = available(100 - rain_percent - fading_percent)
    columns["outage_min_year"] = outage_min_year(year_percent)
    columns["worst_month_availability_percent"] = available(
        worst_month_availability(rain_percent, fading_percent)
    )
    # Past the end of its method, P.530 says only that rain takes less than that end.
    is_extrapolated = (rain_percent > 0) & (rain_percent < rain.MIN_PERCENT)
    columns["availability_better_than_percent"] = np.where(
        is_extrapolated, available(100 - rain.MIN_PERCENT - fading_percent), np.nan
    )
