"""A link in words, for the report and the dock: its verdict, ends, budget and design figures."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ..i18n import fill, tr
from ..levels import DBW_TO_DBM
from ..outputs import equipment
from ..outputs.equipment import level
from ..outputs.units import Units
from ..propagation.availability import multipath, rain
from ..scene.propagation import Propagation
from .availability import outage_min_year, worst_month_availability
from .options import ClimateOptions
from .results import Link

Lines = Iterator[tuple[str, str]]
_LAST_DIGIT_PERCENT = 0.00001  # of those that are shown


class Lacking(str):
    """Says which input a figure needs. The dock shows it as a hint, and a report omits it."""


def _total(label: str) -> str:
    return f"= {label}"


def verdict(link: Link, units: Units) -> str:
    """Says in a sentence or two whether a link is clear, and whether its signal is enough."""
    row = link.row
    if link.failed:
        return str(row["warnings"])
    radii, height = row["clearance_f1"], units.height(row["raise_both_m"])
    raising = tr("Raising both ends by {height} would clear it.", height=height)
    text = {
        "clear": tr("Clear: the least clearance is {radii:.2f} Fresnel radii.", radii=radii),
        "partial": tr("Visible, but the Fresnel zone is only {share:.0%} free.", share=radii)
        + f" {raising}",
        "blocked": tr(
            "Blocked: the worst obstacle is {height} above the ray.",
            height=units.height(-row["clearance_m"]),
        )
        + f" {raising}",
    }[row["los"]]
    margin_db = row["fade_margin_db"]
    if margin_db is None:
        return text
    margin = level(abs(margin_db))
    signal = (
        tr("The signal is {margin} above the receiver's threshold.", margin=margin)
        if margin_db > 0
        else tr("The signal is {margin} below the receiver's threshold.", margin=margin)
    )
    return f"{text} {signal}"


def ends(link: Link, units: Units) -> Iterator[tuple[str, str, str]]:
    """Yields a label, and its value at the transmitter and at the receiver."""
    row, sides = link.row, ((link.tx, "tx", "azimuth_deg"), (link.rx, "rx", "back_azimuth_deg"))
    cells = [
        {
            **equipment.position(site, units),
            tr("Height needed, the other end unchanged"): units.height(
                row[f"{end}_height_needed_m"]
            ),
            **equipment.antenna(site, row["freq_mhz"]),
            tr("True azimuth"): f"{row[bearing]:.2f}°",
            tr("Elevation angle"): f"{row[f'{end}_elevation_deg']:+.2f}°".replace("-", "−"),
            tr("Effective height"): units.height(row[f"{end}_effective_m"]),
            tr("Radio horizon"): units.distance(row[f"{end}_horizon_m"]),
        }
        for site, end, bearing in sides
    ]
    if link.tx.is_on_surface or link.rx.is_on_surface:
        for own, (site, end, _) in zip(cells, sides):
            needed_m = row[f"{end}_{'mast' if site.is_on_surface else 'height'}_needed_m"]
            own[tr("Foot of the mast above ground")] = units.height(site.foot_m)
            own[tr("Mast needed, the other end unchanged")] = units.height(needed_m)
    return ((label, cells[0][label], cells[1][label]) for label in cells[0])


def budget(link: Link, propagation: Propagation) -> Lines:
    """Yields the lines of the power budget. The signed ones add up to each total."""
    row = link.row
    if row["eirp_dbw"] is not None:
        eirp_dbm = row["eirp_dbw"] + DBW_TO_DBM
        yield (
            tr("Transmitter power"),
            level(eirp_dbm - row["tx_gain_dbi"] + row["tx_loss_db"], "dBm"),
        )
        yield tr("Transmitter feeder"), level(-row["tx_loss_db"], sign="+")
        yield tr("Transmitter antenna"), level(row["tx_gain_dbi"], "dBi", "+")
        yield _total(tr("E.i.r.p.")), level(eirp_dbm, "dBm")
    gases_db = (
        row["gas_db"] if propagation.conditions.gases and not propagation.model.has_gases else 0.0
    )
    calibration_db = row["calibration_db"] or 0.0
    yield tr("Free space"), level(-row["free_space_db"], sign="+")
    yield (
        tr("Beyond free space"),
        level(row["free_space_db"] + gases_db + calibration_db - row["loss_db"], sign="+"),
    )
    if gases_db:
        yield tr("Gases"), level(-gases_db, sign="+")
    if propagation.calibration:
        yield tr("Calibration"), level(-calibration_db, sign="+")
    if row["eirp_dbw"] is None:
        yield _total(tr("Path loss")), level(row["loss_db"])
        yield tr("Received power"), Lacking(tr("needs a power"))
        return
    yield tr("Receiver antenna"), level(row["rx_gain_dbi"], "dBi", "+")
    if row["polarization_loss_db"]:
        yield tr("Polarization"), level(-row["polarization_loss_db"], sign="+")
    yield tr("Receiver feeder"), level(-row["rx_loss_db"], sign="+")
    yield _total(tr("Received power")), level(row["rx_power_dbm"], "dBm")
    if row["fade_margin_db"] is None:
        yield tr("Fade margin"), Lacking(tr("needs a sensitivity"))
    else:
        yield tr("Receiver sensitivity"), level(row["rx_sensitivity_dbm"], "dBm")
        yield _total(tr("Fade margin")), level(row["fade_margin_db"])


def design(link: Link, propagation: Propagation, climate: ClimateOptions, units: Units) -> Lines:
    """Yields the figures of a link's clearance, noise and availability."""
    row = link.row
    yield tr("Length"), units.distance(row["distance_m"])
    yield tr("Frequency"), fill("{f:,g} MHz, ", f=row["freq_mhz"]) + tr(row["polarization"])
    yield tr("Path loss"), f"{level(row['loss_db'])}, {tr(row['mechanism'])}"
    if propagation.calibration:
        yield tr("Standard error"), level(row["standard_error_db"])
    if row["decided_by"]:
        methods = {"p530": "ITU-R P.530", "p526": "ITU-R P.526", "troposcatter": tr("troposcatter")}
        yield tr("Loss decided by"), methods[row["decided_by"]]
    if row["field_dbuvm"] is not None:
        yield tr("Field strength"), level(row["field_dbuvm"], "dB(µV/m)")
    yield (
        tr("Clearance at k = {k:.2f}", k=propagation.conditions.k_factor),
        f"{level(row['clearance_f1'], 'F1')}, {units.height(row['clearance_m'])}",
    )
    yield tr("Clearance at k = {k:.2f}", k=row["low_k"]), level(row["low_k_clearance_f1"], "F1")
    yield tr("Raise both ends to clear"), units.height(row["raise_both_m"])
    yield (
        tr("P.530 clearance rules"),
        tr("met")
        if row["p530_rules"] == "pass"
        else tr("raise both by {p530_raise_m}", p530_raise_m=units.height(row["p530_raise_m"])),
    )
    yield (
        tr("Ground reflection"),
        tr("none")
        if row["reflection_m"] is None
        else tr("at {reflection_m}", reflection_m=units.distance(row["reflection_m"])),
    )
    counted = propagation.counts_gases
    gases = f"{row['gas_db']:.2f} dB"
    yield tr("Gases"), gases if counted else tr("{gases}, not counted", gases=gases)
    if row["snr_db"] is None:
        yield tr("Signal to noise"), Lacking(tr("needs a power, a bandwidth and a noise figure"))
    else:
        yield tr("Noise"), level(row["noise_dbm"], "dBm")
        yield tr("Signal to noise"), level(row["snr_db"])
    yield from _climate(link, climate)
    yield from _rain(link)
    yield from _multipath(link)
    if row["availability_percent"] is not None:
        yield from _availability(link)


def _climate(link: Link, options: ClimateOptions) -> Lines:
    """Yields the figures that the outages follow from, each with its source."""
    for name, label, form in (
        ("rain_rate_mm_h", tr("Rain rate"), "{:.1f} mm/h"),
        ("geoclimatic_log_k", tr("Geoclimatic factor"), "log K = {:.2f}"),
        ("dn75", tr("Subrefraction"), "dN75 = {:.1f}"),
    ):
        if link.row[name] is not None:
            is_given = getattr(options, name) is not None
            source = tr("as given") if is_given else link.climate_sources[name]
            yield label, f"{form.format(link.row[name]).replace('-', '−')} ({source})"


def _outage(percent: float | None) -> str:
    if percent is None:
        return Lacking(tr("needs a fade margin"))
    if percent < _LAST_DIGIT_PERCENT:
        return tr("less than {percent:.5f} %", percent=_LAST_DIGIT_PERCENT)
    return f"{percent:.5f} %"


def lacks_rain(link: Link) -> bool:
    """Tells whether rain matters at a link's frequency, and its outage was not worked out."""
    row = link.row
    return bool(row["freq_mhz"] / 1000 >= rain.LOWEST_GHZ and row["rain_outage_percent"] is None)


def _rain(link: Link) -> Lines:
    row = link.row
    if row["freq_mhz"] / 1000 < rain.LOWEST_GHZ:
        outage = tr("none below {f_ghz:g} GHz", f_ghz=rain.LOWEST_GHZ)
    elif row["rain_db"] is None:
        outage = Lacking(tr("needs a rain rate"))
    else:
        yield tr("Rain, 0.01 % of the year"), level(row["rain_db"])
        outage = (
            _outage(row["rain_outage_percent"])
            if row["availability_better_than_percent"] is None
            else tr("less than {percent:.5f} %", percent=rain.MIN_PERCENT)
        )
    yield tr("Outage from rain"), outage


def _multipath(link: Link) -> Lines:
    yield (
        tr("Outage from multipath"),
        _outage(link.row["multipath_outage_percent"])
        if None not in (link.row["geoclimatic_log_k"], link.row["dn75"])
        else Lacking(tr("needs the geoclimatic factor and dN75")),
    )


def _available(percent: float, is_bound: bool) -> str:
    """Never promises 100 %."""
    max_percent = 100 - _LAST_DIGIT_PERCENT
    if is_bound or percent > max_percent:
        return tr("better than {percent:.5f} %", percent=min(percent, max_percent))
    return f"{percent:.5f} %"


def _availability(link: Link) -> Lines:
    """Where the rain is past the end of its method, the bounds lead and the estimate follows."""
    row, label = link.row, tr("Availability")
    fading_percent = row["multipath_outage_percent"]
    if row["rain_outage_percent"] is None:
        label = tr("Availability without rain")
    elif fading_percent is None and row["distance_m"] / 1000 > multipath.SHORTEST_KM:
        label = tr("Availability without multipath")
    bound_percent = row["availability_better_than_percent"]
    is_bound = bound_percent is not None
    year_percent, month_percent = (
        (bound_percent, float(worst_month_availability(rain.MIN_PERCENT, fading_percent or 0.0)))
        if is_bound
        else (row["availability_percent"], row["worst_month_availability_percent"])
    )
    yield _total(label), _available(year_percent, is_bound)
    yield tr("In the worst month"), _available(month_percent, is_bound)
    minutes = outage_min_year(year_percent)
    yield (
        tr("Outage a year"),
        tr("less than {minutes:,.1f} minutes", minutes=max(math.ceil(10 * minutes) / 10, 0.1))
        if is_bound or minutes < 0.1
        else tr("{outage_min_year:,.1f} minutes", outage_min_year=minutes),
    )
    if is_bound:
        yield tr("Availability, extrapolated"), _available(row["availability_percent"], False)
