"""A link in words, for the report and the dock: its verdict, ends, budget and design figures."""

from __future__ import annotations

from collections.abc import Iterator

from ..levels import DBW_TO_DBM
from ..outputs.units import Units
from ..propagation.rain import LEAST_PERCENT
from .link_results import Link
from .scene import Scene

Lines = Iterator[tuple[str, str]]


def _level(value: float, unit: str = "dB", sign: str = "") -> str:
    return f"{value + 0.0:{sign}.1f} {unit}".replace("-", "−")


def verdict(link: Link, units: Units) -> str:
    row = link.row
    if link.failed:
        return str(row["warnings"])
    raising = f"Raising both ends by {units.height(row['raise_both_m'])} would clear it."
    text = {
        "clear": f"Clear: the least clearance is {row['clearance_f1']:.2f} Fresnel radii.",
        "partial": f"Visible, but the Fresnel zone is only {row['clearance_f1']:.0%} free. "
        f"{raising}",
        "blocked": f"Blocked: the worst obstacle is {units.height(-row['clearance_m'])} above the "
        "ray. "
        f"{raising}",
    }[row["los"]]
    margin_db = row["fade_margin_db"]
    if margin_db is None:
        return text
    return (
        f"{text} The signal is {_level(abs(margin_db))} {'above' if margin_db > 0 else 'below'} "
        "the receiver's threshold."
    )


def ends(link: Link, units: Units) -> Iterator[tuple[str, str, str]]:
    row, sides = link.row, ((link.tx, "tx", "azimuth_deg"), (link.rx, "rx", "back_azimuth_deg"))
    cells = [
        {
            "Site": site.name,
            "Latitude, longitude": f"{site.lat:.6f}, {site.lon:.6f}",
            "Ground above sea level": units.height(site.ground_m),
            "Antenna above ground": units.height(site.height_m),
            "Height needed, the other end unchanged": units.height(row[f"{end}_height_needed_m"]),
            "Antenna": site.antenna.design.name,
            "True azimuth": f"{row[bearing]:.2f}°",
            "Elevation angle": f"{row[f'{end}_elevation_deg']:+.2f}°".replace("-", "−"),
            "Effective height": units.height(row[f"{end}_effective_m"]),
            "Radio horizon": units.distance(row[f"{end}_horizon_m"]),
        }
        for site, end, bearing in sides
    ]
    return ((label, cells[0][label], cells[1][label]) for label in cells[0])


def budget(link: Link, scene: Scene) -> Lines:
    """The signed lines add up to each total."""
    row = link.row
    if row["eirp_dbw"] is not None:
        eirp_dbm = row["eirp_dbw"] + DBW_TO_DBM
        yield "Transmitter power", _level(eirp_dbm - row["tx_gain_dbi"] + row["tx_loss_db"], "dBm")
        yield "Transmitter feeder", _level(-row["tx_loss_db"], sign="+")
        yield "Transmitter antenna", _level(row["tx_gain_dbi"], "dBi", "+")
        yield "= E.i.r.p.", _level(eirp_dbm, "dBm")
    gases_db = row["gas_db"] if scene.conditions.gases and not scene.model.has_gases else 0.0
    yield "Free space", _level(-row["free_space_db"], sign="+")
    yield (
        "Beyond free space",
        _level(row["free_space_db"] + gases_db - row["loss_db"], sign="+"),
    )
    if gases_db:
        yield "Gases", _level(-gases_db, sign="+")
    if row["eirp_dbw"] is None:
        yield "= Path loss", _level(row["loss_db"])
        yield "Received power", "needs a power"
        return
    yield "Receiver antenna", _level(row["rx_gain_dbi"], "dBi", "+")
    if row["polarization_loss_db"]:
        yield "Polarization", _level(-row["polarization_loss_db"], sign="+")
    yield "Receiver feeder", _level(-row["rx_loss_db"], sign="+")
    yield "= Received power", _level(row["rx_power_dbm"], "dBm")
    if row["fade_margin_db"] is None:
        yield "Fade margin", "needs a sensitivity"
    else:
        yield "Receiver sensitivity", _level(row["rx_sensitivity_dbm"], "dBm")
        yield "= Fade margin", _level(row["fade_margin_db"])


def design(link: Link, scene: Scene, units: Units) -> Lines:
    row, settings = link.row, scene.settings
    yield "Length", units.distance(row["distance_m"])
    yield "Frequency", f"{row['freq_mhz']:,g} MHz, {row['polarization']}"
    yield "Path loss", f"{_level(row['loss_db'])}, {row['mechanism']}"
    if row["field_dbuvm"] is not None:
        yield "Field strength", _level(row["field_dbuvm"], "dB(µV/m)")
    yield (
        f"Clearance at k = {scene.conditions.k_factor:.2f}",
        f"{_level(row['clearance_f1'], 'F1')}, {units.height(row['clearance_m'])}",
    )
    yield f"Clearance at k = {row['low_k']:.2f}", _level(row["low_k_clearance_f1"], "F1")
    yield "Raise both ends to clear", units.height(row["raise_both_m"])
    yield (
        "P.530 clearance rules",
        "met"
        if row["p530_rules"] == "pass"
        else f"raise both by {units.height(row['p530_raise_m'])}",
    )
    yield (
        "Ground reflection",
        "none" if row["reflection_m"] is None else f"at {units.distance(row['reflection_m'])}",
    )
    counted = scene.conditions.gases or scene.model.has_gases
    yield "Gases", f"{row['gas_db']:.2f} dB{'' if counted else ', not counted'}"
    if row["snr_db"] is None:
        yield "Signal to noise", "needs a power, a bandwidth and a noise figure"
    else:
        yield "Noise", _level(row["noise_dbm"], "dBm")
        yield "Signal to noise", _level(row["snr_db"])
    yield (
        "Rain, 0.01 % of the year",
        "needs a rain rate" if row["rain_db"] is None else _level(row["rain_db"]),
    )
    for label, percent, lacks in (
        (
            "Outage from rain",
            row["rain_outage_percent"],
            "a rain rate" if settings.rain_rate_mm_h is None else "",
        ),
        (
            "Outage from multipath",
            row["multipath_outage_percent"],
            "the geoclimatic factor and dN75"
            if None in (settings.geoclimatic_log_k, settings.dn75)
            else "",
        ),
    ):
        bound = "at most " if "rain" in label and percent == LEAST_PERCENT else ""
        yield (
            label,
            f"needs {lacks or 'a fade margin'}" if percent is None else f"{bound}{percent:.5f} %",
        )
    if row["availability_percent"] is not None:
        yield "= Availability", f"{row['availability_percent']:.5f} %"
        yield "Outage a year", f"{row['outage_min_year']:,.1f} minutes"
