"""The two ends of an HF circuit: their places, their antennas and the power."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Array, Floats
from ..errors import InputError
from ..feedback import Feedback, QuietFeedback
from ..i18n import later, tr
from ..options.groups import group
from ..propagation.skywave.circuits import Antennas
from ..propagation.skywave.sphere import Points
from ..sites.options import FIELDS, MARGINS, POWERS, SiteOptions
from ..sites.points import point_table
from ..sites.reader import open_sites, read_sites
from ..sites.site import Site

_STRONG_DBW = 30.0  # ITU-R P.1240, Table 1
_NOT_OFFERED = (
    *FIELDS,
    *MARGINS,
    *(
        f"{end}_{name}"
        for end in ("tx", "rx")
        for name in ("height_m", "height_above", "columns", "electrical_tilt_deg", "diameter_m")
    ),
    *("freq_mhz", "tx_power_unit", "cross_polar_db", "sites_crs", "decimal_mark", "encoding"),
    *("rx_loss_db", "rx_vswr"),  # The feeder weakens the noise from outside as much as the signal.
)
_PATTERN = later(
    "A pattern file, or a built-in pattern such as dipole or sector. It counts at each ray's "
    "elevation, and must hold the effect of the ground. Unless set, the antenna is isotropic."
)
_POLARIZATION = later("It sets a dipole upright or level, and chooses among a file's patterns.")
_GAIN = later("At the peak of the pattern. Unless set, it is the pattern's own, or 0.")
_AZIMUTH = later("Unless set, the antenna faces the other end; a map's transmitter faces north.")
_TILT = later("A negative tilt raises the beam to that elevation.")
_SHAPE = later("For the built-in patterns that it shapes, such as sector.")
_FEEDER = later("It counts beside a transmitter power, and not beside a radiated one.")
_HELP = {
    **{power.name: later("Give the power in one of its forms.") for power in POWERS},
    **dict.fromkeys(("polarization", "rx_polarization"), _POLARIZATION),
    **dict.fromkeys(("tx_loss_db", "tx_vswr"), _FEEDER),
    **{
        f"{end}_{name}": text
        for end in ("tx", "rx")
        for name, text in (
            ("antenna", _PATTERN),
            ("gain_dbi", _GAIN),
            ("azimuth_deg", _AZIMUTH),
            ("downtilt_deg", _TILT),
            ("h_beamwidth_deg", _SHAPE),
            ("v_beamwidth_deg", _SHAPE),
            ("front_to_back_db", _SHAPE),
        )
    },
}


def station_options() -> Any:
    """Declares a field for those options of sites that bear on sky wave."""
    return group(
        SiteOptions, without=_NOT_OFFERED, changed={n: {"help": t} for n, t in _HELP.items()}
    )


def read_station(
    end: str, point: tuple[float, float], options: SiteOptions, freq_mhz: float, feedback: Feedback
) -> Site:
    """Returns the site of one end, tx or rx, or refuses with its problem."""
    sent = options.emission.polarization if options.emission else None
    options = replace(options, freq_mhz=freq_mhz, rx_polarization=options.rx_polarization or sent)
    name, key = tr("Transmitter") if end == "tx" else tr("Receiver"), f"{end}_point".upper()
    quiet = QuietFeedback()  # The reader's log would speak of heights, which do not count here.
    table = open_sites(point_table(end, point, name), key, end, options, quiet)
    [site] = read_sites(table, options, quiet)
    if site.problem:
        raise InputError(site.complaint)
    if end == "tx" and math.isnan(site.eirp_dbw):
        raise InputError(tr("The power is missing. Set POWER_W, or another form such as EIRP_W."))
    for warning in quiet.warnings:
        feedback.warn(warning)
    return replace(site, height_m=math.nan)


def as_points(lon_deg: Floats, lat_deg: Floats) -> Points:
    """Returns places in the form that the method takes."""
    return Points(np.radians(np.atleast_1d(lon_deg)), np.radians(np.atleast_1d(lat_deg)))


@dataclass(frozen=True)
class Stations:
    """A transmitter, and the antenna of whoever listens to it."""

    tx: Site
    rx: Site
    options: SiteOptions

    @property
    def antennas(self) -> Antennas:
        """What both ends do in each direction."""
        is_strong = round(self.tx.eirp_dbw, 2) > _STRONG_DBW
        return Antennas(self._eirp_dbw, partial(_gain_dbi, self.rx), is_strong)

    def _eirp_dbw(self, freq_mhz: Array, bearing_deg: Array, elevation_deg: Array) -> Array:
        """A radiated power holds on every frequency, and a transmitter's follows the gain."""
        tx, power = self.tx, self.options.emission and self.options.emission.power
        is_radiated = not power or (power.power_w is None and power.power_dbm is None)
        peak_dbi = np.vectorize(tx.antenna.gain_dbi, [float])(
            freq_mhz if is_radiated else tx.freq_mhz
        )
        return tx.eirp_dbw - peak_dbi + _gain_dbi(tx, freq_mhz, bearing_deg, elevation_deg)


def _gain_dbi(site: Site, freq_mhz: Array, bearing_deg: Array, elevation_deg: Array) -> Array:
    """An antenna that lacks an azimuth turns to each bearing, but does not tilt to the ray."""
    antenna = site.antenna
    bearing_deg, elevation_deg = np.broadcast_arrays(bearing_deg, elevation_deg)
    gain_dbi = np.empty(bearing_deg.shape)
    for each_mhz in map(float, np.unique(freq_mhz)):
        chosen = ..., freq_mhz == each_mhz
        towards_deg = bearing_deg[chosen]
        if antenna.lacks_azimuth(each_mhz):
            towards_deg = np.full_like(towards_deg, antenna.pattern(each_mhz).peak_deg[0])
        relative_db = antenna.relative_db(each_mhz, towards_deg, elevation_deg[chosen])
        gain_dbi[chosen] = antenna.gain_dbi(each_mhz) + relative_db
    return gain_dbi
