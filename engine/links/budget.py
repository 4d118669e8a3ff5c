"""The budget of links: antenna gains, signal levels, noise and margins."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .. import levels
from ..arrays import Array, Floats
from ..i18n import tr
from ..sites.polarization import Response, matched_share, mismatch_db
from ..sites.site import Site, column_of
from ..terrain.paths import Paths
from .figures import Figures


def _gains(
    sites: Sequence[Site], freq_mhz: Array, bearing_deg: Array, elevation_deg: Array
) -> tuple[Array, Response]:
    """Returns the peak gains in dBi, and the antennas' response toward the other end."""
    groups: dict[tuple[int, float], list[int]] = {}
    for n, (site, each_mhz) in enumerate(zip(sites, freq_mhz.tolist())):
        groups.setdefault((id(site.antenna), each_mhz), []).append(n)
    peak_dbi, co_polar_db, cross_polar_db = np.empty((3, len(sites)))
    for (_, each_mhz), links in groups.items():
        antenna, toward = sites[links[0]].antenna, (bearing_deg[links], elevation_deg[links])
        peak_dbi[links] = antenna.gain_dbi(each_mhz)
        co_polar_db[links] = antenna.relative_db(each_mhz, *toward, aim=True)
        cross_polar_db[links] = antenna.cross_polar_db(each_mhz, *toward, aim=True)
    return peak_dbi, Response(co_polar_db, cross_polar_db)


def _far_field_m(sites: Sequence[Site], peak_dbi: Array, paths: Paths) -> Array:
    """Takes an antenna's size from its gain, as for a dish, where no diameter is given."""
    given_m = np.array([site.antenna.design.diameter_m or np.nan for site in sites])
    size_m = np.where(np.isnan(given_m), levels.dish_diameter_m(peak_dbi, paths.freq_mhz), given_m)
    return levels.far_field_m(size_m, paths.freq_mhz)


def add_levels(
    figures: Figures, paths: Paths, tx: Sequence[Site], rx: Sequence[Site], cross_polar_db: float
) -> None:
    """Adds the bearings, gains, field strength and received power."""
    columns, peak_dbi, response = figures.columns, {}, {}
    columns["azimuth_deg"] = paths.azimuth_deg
    columns["back_azimuth_deg"] = paths.points(np.ones(1))[2][:, 0] % 360
    for end, sites, bearing in (("tx", tx, "azimuth_deg"), ("rx", rx, "back_azimuth_deg")):
        peak_dbi[end], response[end] = _gains(
            sites, paths.each(paths.freq_mhz), columns[bearing], columns[f"{end}_elevation_deg"]
        )
        columns[f"{end}_gain_dbi"] = peak_dbi[end] + response[end].co_polar_db
        columns[f"{end}_loss_db"] = column_of(sites, "loss_db")
        warning = (
            tr(
                "the path is shorter than the far-field distance of the transmitter's antenna, "
                "whose gain does not yet hold"
            )
            if sites[0].role == "transmitter"
            else tr(
                "the path is shorter than the far-field distance of the receiver's antenna, whose "
                "gain does not yet hold"
            )
        )
        figures.warnings[warning] = paths.slant_range_m < _far_field_m(sites, peak_dbi[end], paths)
    eirp_dbw = columns["eirp_dbw"] = (
        columns["tx_gain_dbi"] - peak_dbi["tx"] + column_of(tx, "eirp_dbw")
    )
    columns["polarization"] = column_of(tx, "polarization")
    share = np.array([matched_share(a.polarization, b.polarization) for a, b in zip(tx, rx)])
    columns["polarization_loss_db"] = mismatch_db(
        share, cross_polar_db, response["tx"], response["rx"]
    )
    net_db = columns["rx_gain_dbi"] - columns["polarization_loss_db"] - columns["rx_loss_db"]
    columns["field_dbuvm"] = levels.field_strength_dbuvm(
        eirp_dbw, columns["loss_db"], paths.freq_mhz
    )
    columns["rx_power_dbm"] = levels.rx_power_dbm(eirp_dbw, columns["loss_db"], net_db)


def add_margins(
    figures: Figures, tx: Sequence[Site], rx: Sequence[Site], required_snr_db: float | None
) -> None:
    """Adds the noise and the fade margin. What lacks an input is NaN, and so an empty field."""
    columns, bandwidth_hz = figures.columns, 1e6 * column_of(tx, "bandwidth_mhz")
    noise_dbm = columns["noise_dbm"] = levels.noise_dbm(
        bandwidth_hz, column_of(rx, "noise_figure_db")
    )
    columns["snr_db"] = columns["rx_power_dbm"] - noise_dbm
    columns["rx_sensitivity_dbm"] = sensitivity_dbm(
        column_of(rx, "sensitivity_dbm"), noise_dbm, required_snr_db
    )
    columns["fade_margin_db"] = columns["rx_power_dbm"] - columns["rx_sensitivity_dbm"]


def sensitivity_dbm(given_dbm: Floats, noise_dbm: Floats, required_snr_db: float | None) -> Array:
    """Returns the sensitivity that a site states, or else its noise plus the ratio needed."""
    needed_db = np.nan if required_snr_db is None else required_snr_db
    return np.where(np.isnan(given_dbm), noise_dbm + needed_db, given_dbm)
