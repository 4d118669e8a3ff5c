"""The signal of a transmitter in the cells of an area."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from .. import levels
from ..antennas.built_in import ISOTROPIC
from ..arrays import Array
from ..feedback import Feedback, some
from ..i18n import later, tr
from ..options import Settings
from ..propagation.geometry import Geometry
from ..sites.polarization import mismatch_db
from ..sites.site import Site
from ..terrain.paths import Paths
from .scene import Scene


class Quantity(NamedTuple):
    title: str
    unit: str


QUANTITIES = {
    "field-strength": Quantity(later("Field strength"), "dB(µV/m)"),
    "rx-power": Quantity(later("Received power"), "dBm"),
    "path-loss": Quantity(later("Path loss"), "dB"),
    "power-density": Quantity(later("Power density"), "dB(W/m²)"),
}


def lacks_power(site: Site) -> str:
    if math.isnan(site.eirp_dbw):
        return tr(
            "has no power. Fill in a column such as power_w or erp_kw, or set an option such as "
            "POWER_W."
        )
    return ""


def warn_of_unaimed(transmitters: Sequence[Site], feedback: Feedback) -> None:
    names = [site.name for site in transmitters if site.antenna.lacks_azimuth(site.freq_mhz)]
    if names:
        feedback.warn(
            tr(
                "The antenna of {names} is directional but has no azimuth, so it points north. "
                "Fill in the column azimuth_deg, or set TX_AZIMUTH_DEG.",
                names=some(names),
            )
        )


def pattern_db(scene: Scene, site: Site, paths: Paths, geometry: Geometry) -> Array | float:
    """The transmitter's gain along each path, less its peak gain."""
    if site.antenna.pattern(site.freq_mhz) is ISOTROPIC:
        return 0.0
    elevation_deg = geometry.obstruction.elevations_deg(paths, scene.conditions.radius_m)[0]
    return site.antenna.relative_db(site.freq_mhz, paths.azimuth_deg, elevation_deg)


def rx_net_gain_db(settings: Settings, site: Site) -> float:
    """Of the receiver that the options describe, for the signal of a site."""
    losses_db = settings.rx_loss_db + levels.mismatch_loss_db(settings.rx_vswr)
    losses_db += mismatch_db(site.polarization, settings.rx_polarization, settings.cross_polar_db)
    return (settings.rx_gain_dbi or 0.0) - losses_db


def signal(
    scene: Scene, site: Site, paths: Paths, geometry: Geometry, loss_db: Array, quantity: str
) -> Array:
    if quantity == "path-loss":
        return loss_db
    eirp_dbw = site.eirp_dbw + pattern_db(scene, site, paths, geometry)
    if quantity == "rx-power":
        return levels.rx_power_dbm(eirp_dbw, loss_db, rx_net_gain_db(scene.settings, site))
    field_dbuvm = levels.field_strength_dbuvm(eirp_dbw, loss_db, site.freq_mhz)
    return field_dbuvm if quantity == "field-strength" else levels.power_density_dbwm2(field_dbuvm)
