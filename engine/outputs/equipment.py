"""Sites and their equipment in words, for reports and overlays. What is not known is blank."""

from __future__ import annotations

import math
import re

from ..antennas.built_in import ISOTROPIC
from ..i18n import fill, later, tr
from ..levels import DBW_TO_DBM
from ..sites.site import Site
from .units import Units

_PATTERNS = {
    "dipole": later("Half-wave dipole"),
    "sector": later("Sector"),
    "f699": later("Dish (ITU-R F.699)"),
    "f1336-omni": later("Omnidirectional (ITU-R F.1336)"),
    "f1336-sector": later("Sector (ITU-R F.1336)"),
}


def level(value: float, unit: str = "dB", sign: str = "") -> str:
    """Formats a level to a tenth of a decibel."""
    return f"{value + 0.0:{sign}.1f} {unit}".replace("-", "−")


def file_name(path: object) -> str:
    """Returns a file's name without its folders, which are no business of a report's reader."""
    return re.split(r"[\\/]", str(path).rstrip("\\/"))[-1]


def has_pattern(site: Site, freq_mhz: float) -> bool:
    """Tells whether more is known of a site's antenna than its gain."""
    return site.antenna.pattern(freq_mhz) is not ISOTROPIC


def antenna_name(site: Site, freq_mhz: float) -> str:
    """Names a site's antenna. It is blank for one that is known only by its gain."""
    design = site.antenna.design
    if not has_pattern(site, freq_mhz):
        return ""
    name = tr(_PATTERNS[design.name]) if design.name in _PATTERNS else file_name(design.name)
    sizes = (
        (design.diameter_m, "{:g} m"),
        (design.h_beamwidth_deg, "{:g}° H"),
        (design.v_beamwidth_deg, "{:g}° V"),
    )
    return ", ".join([name, *(form.format(size) for size, form in sizes if size)])


def position(site: Site, units: Units) -> dict[str, str]:
    """Returns where a site and its antenna are, by label."""
    return {
        tr("Site"): site.name,
        tr("Latitude, longitude"): f"{site.lat:.6f}, {site.lon:.6f}",
        tr("Ground above sea level"): units.height(site.ground_m),
        tr("Antenna above ground"): units.height(site.height_m),
    }


def antenna(site: Site, freq_mhz: float) -> dict[str, str]:
    """Returns a site's antenna and feeder, by label."""
    design, is_shaped = site.antenna.design, has_pattern(site, freq_mhz)
    has_gain = is_shaped or design.gain_dbi is not None
    is_aimed = site.antenna.pattern(freq_mhz).is_directional and design.azimuth_deg is not None
    tilt_deg = (design.downtilt_deg or 0) + (design.electrical_tilt_deg or 0) if is_shaped else 0
    return {
        tr("Antenna"): antenna_name(site, freq_mhz),
        tr("Gain"): level(site.antenna.gain_dbi(freq_mhz), "dBi") if has_gain else "",
        tr("Aimed at"): f"{(design.azimuth_deg or 0) % 360:g}°" if is_aimed else "",
        tr("Downtilt"): f"{tilt_deg:g}°".replace("-", "−") if tilt_deg else "",
        tr("Feeder loss"): level(site.loss_db) if site.loss_db else "",
    }


def transmitter(site: Site) -> dict[str, str]:
    """Returns what a transmitter sends, and through which antenna, by label."""
    mounted = antenna(site, site.freq_mhz)
    power_dbw = site.eirp_dbw - site.antenna.gain_dbi(site.freq_mhz) + site.loss_db
    return {
        tr("Frequency"): fill("{f:,.10g} MHz", f=site.freq_mhz),
        tr("Polarization"): tr(site.polarization),
        # Without a gain, the site may have stated only its radiated power.
        tr("Transmitter power"): _power(power_dbw) if mounted[tr("Gain")] else "",
        **mounted,
        tr("E.i.r.p."): _power(site.eirp_dbw),
    }


def _power(dbw: float) -> str:
    if not math.isfinite(dbw):
        return ""
    watts = float(f"{10 ** (dbw / 10):.3g}")
    scale, unit = (1e3, "kW") if watts >= 1e3 else (1, "W") if watts >= 1 else (1e-3, "mW")
    return f"{watts / scale:g} {unit} ({level(dbw + DBW_TO_DBM, 'dBm')})"
