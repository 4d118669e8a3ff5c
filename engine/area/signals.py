"""The signal of a transmitter in the cells of an area."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from .. import levels
from ..antennas.built_in import ISOTROPIC
from ..arrays import Array, Floats
from ..options.kinds import Choice
from ..outputs.quantities import QUANTITIES
from ..propagation.geometry import Geometry
from ..scene.propagation import PathValues, Propagation
from ..sites.options import RadioOptions, SiteOptions
from ..sites.polarization import Response, matched_share, mismatch_db
from ..sites.site import Site
from ..terrain.batch import ProfileBatch
from ..terrain.paths import Paths

QUANTITY = Choice(
    "Quantity",
    "What the cells hold. Path loss is the basic transmission loss, and needs no power.",
    "field-strength",
    choices=tuple((name, f"{q.title}, {q.unit}") for name, q in QUANTITIES.items()),
)


@dataclass(frozen=True)
class Signal:
    """Works out a quantity for a receiver that faces the transmitter. It is an `Evaluate`."""

    propagation: Propagation
    quantity: str
    rx_radio: RadioOptions
    rx_polarization: str
    cross_polar_db: float

    @classmethod
    def of(cls, propagation: Propagation, quantity: str, sites: SiteOptions) -> Signal:
        """Takes the receiver that the options describe."""
        radio, polarization = sites.rx_radio or RadioOptions(), sites.rx_polarization or ""
        return cls(propagation, quantity, radio, polarization, sites.cross_polar_db)

    def __call__(self, site: Site, paths: Paths, batches: Iterable[ProfileBatch]) -> PathValues:
        geometry, loss = self.propagation.predict(paths, batches)
        return PathValues(self.level(site, paths, geometry, loss.total_db), geometry, loss.warnings)

    def level(self, site: Site, paths: Paths, geometry: Geometry, loss_db: Array) -> Array:
        """Returns the quantity at the end of each path."""
        if self.quantity == "path-loss":
            return loss_db
        eirp_dbw = site.eirp_dbw + self.pattern_db(site, paths, geometry)
        if self.quantity == "rx-power":
            return levels.rx_power_dbm(
                eirp_dbw, loss_db, self.rx_net_gain_db(site, paths, geometry)
            )
        field_dbuvm = levels.field_strength_dbuvm(eirp_dbw, loss_db, site.freq_mhz)
        is_field = self.quantity == "field-strength"
        return field_dbuvm if is_field else levels.power_density_dbwm2(field_dbuvm)

    def pattern_db(self, site: Site, paths: Paths, geometry: Geometry) -> Floats:
        """Returns the transmitter's gain along each path, less its peak gain."""
        if site.antenna.pattern(site.freq_mhz) is ISOTROPIC:
            return 0.0
        return site.antenna.relative_db(site.freq_mhz, *self._directions_deg(paths, geometry))

    def rx_net_gain_db(self, site: Site, paths: Paths, geometry: Geometry) -> Floats:
        """Returns the receiver's gain less its losses, that of polarization among them."""
        return self._rx_gain_db - self._polarization_loss_db(site, paths, geometry)

    def rx_gain_on_axis_db(self, site: Site) -> float:
        """Returns the same for a receiver in the transmitter's main beam."""
        return self._rx_gain_db - self._axial_polarization_loss_db(site)

    @property
    def _rx_gain_db(self) -> float:
        losses_db = self.rx_radio.loss_db + levels.mismatch_loss_db(self.rx_radio.vswr)
        return float(self.rx_radio.gain_dbi or 0.0) - float(losses_db)

    def is_cross_polar(self, site: Site) -> bool:
        """Tells whether the receiver's polarization differs from a transmitter's."""
        return matched_share(site.polarization, self.rx_polarization) < 1

    def _directions_deg(self, paths: Paths, geometry: Geometry) -> tuple[Array, Array]:
        """Returns the azimuths and elevations at which the rays leave the transmitter."""
        radius_m = self.propagation.conditions.radius_m
        return paths.azimuth_deg, geometry.obstruction.elevations_deg(paths, radius_m)[0]

    def _axial_polarization_loss_db(self, site: Site) -> float:
        if not self.is_cross_polar(site):
            return 0.0
        share = matched_share(site.polarization, self.rx_polarization)
        return float(mismatch_db(share, self.cross_polar_db, Response(), Response()))

    def _polarization_loss_db(self, site: Site, paths: Paths, geometry: Geometry) -> Floats:
        if not self.is_cross_polar(site) or site.antenna.pattern(site.freq_mhz) is ISOTROPIC:
            return self._axial_polarization_loss_db(site)
        share, antenna = matched_share(site.polarization, self.rx_polarization), site.antenna
        toward = site.freq_mhz, *self._directions_deg(paths, geometry)
        sent = Response(antenna.relative_db(*toward), antenna.cross_polar_db(*toward))
        return mismatch_db(share, self.cross_polar_db, sent, Response())
