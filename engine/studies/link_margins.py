"""Noise, fade margin and availability of links."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..i18n import tr
from ..levels import noise_dbm
from ..options import Settings
from ..propagation import multipath, rain
from ..sites.site import Site, column_of
from ..terrain.paths import Paths
from .link_figures import Figures

_MINUTES_A_YEAR = 365.25 * 24 * 60
_TILT_DEG = {"horizontal": 0, "vertical": 90}  # slant and circular count as 45°


def add_margins(
    figures: Figures, paths: Paths, tx: Sequence[Site], rx: Sequence[Site], settings: Settings
) -> None:
    """NaN, and so an empty field, runs through all that lacks an input."""
    columns = figures.columns
    noise = columns["noise_dbm"] = noise_dbm(
        1e6 * column_of(tx, "bandwidth_mhz"), column_of(rx, "noise_figure_db")
    )
    columns["snr_db"] = columns["rx_power_dbm"] - noise
    given_dbm = column_of(rx, "sensitivity_dbm")
    needed_db = np.nan if settings.required_snr_db is None else settings.required_snr_db
    columns["rx_sensitivity_dbm"] = np.where(np.isnan(given_dbm), noise + needed_db, given_dbm)
    margin_db = columns["fade_margin_db"] = columns["rx_power_dbm"] - columns["rx_sensitivity_dbm"]

    d_km, f_ghz = paths.distance_m / 1000, paths.freq_mhz / 1000
    rain_percent: Array = np.full(len(paths), np.nan)
    fading_percent = rain_percent
    if settings.rain_rate_mm_h is not None:
        tilt_deg = np.array([_TILT_DEG.get(site.polarization, 45) for site in tx])
        slope_deg = np.degrees(np.arccos(paths.distance_m / paths.slant_range_m))
        columns["rain_db"] = rain.rain_db(d_km, f_ghz, settings.rain_rate_mm_h, slope_deg, tilt_deg)
        rain_percent = rain.percent_exceeded(margin_db, columns["rain_db"], f_ghz)
        figures.cautions[
            tr("the rain outage is past 1 % or the path past 60 km, where P.530's method ends")
        ] = ((rain_percent > rain.MOST_PERCENT) | (d_km > 60)) & (margin_db > 0)
    if settings.geoclimatic_log_k is not None and settings.dn75 is not None:
        p0 = multipath.occurrence_percent(
            paths, columns["mean_ground_m"], 10**settings.geoclimatic_log_k, settings.dn75
        )
        fades = (d_km > multipath.SHORTEST_KM) | (margin_db <= 0)
        fading_percent = fades * multipath.annual_percent(
            multipath.worst_month_percent(margin_db, p0)
        )
        figures.cautions[
            tr("P.530's multipath method is not made for so blocked a path or so low a frequency")
        ] = ((columns["clearance_f1"] < 0) | (f_ghz < 15 / d_km) | (p0 > 2000)) & (
            fading_percent > 0
        )
    columns["rain_outage_percent"], columns["multipath_outage_percent"] = (
        rain_percent,
        fading_percent,
    )
    no_rain, no_fading = np.isnan(rain_percent), np.isnan(fading_percent)
    outage = np.where(
        no_rain & no_fading,
        np.nan,
        np.minimum(np.nansum([rain_percent, fading_percent], axis=0), 100),
    )
    columns["availability_percent"], columns["outage_min_year"] = (
        100 - outage,
        outage / 100 * _MINUTES_A_YEAR,
    )
    figures.cautions[tr("the availability leaves out rain; set RAIN_RATE_MM_H")] = (
        no_rain & ~no_fading
    )
    figures.cautions[
        tr("the availability leaves out multipath; set GEOCLIMATIC_LOG_K and DN75")
    ] = no_fading & ~no_rain & (d_km > multipath.SHORTEST_KM)
