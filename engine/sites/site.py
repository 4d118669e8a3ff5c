"""A transmitter or a receiver, as understood."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from ..antennas.antenna import Antenna
from ..arrays import Array
from ..i18n import later, tr

_ROLES = {
    "transmitter": later('Transmitter "{name}" ({origin})'),
    "receiver": later('Receiver "{name}" ({origin})'),
}


@dataclass(frozen=True)
class Site:
    """A transmitter or a receiver. One with a `problem` has no result, and may lack values."""

    role: str  # "transmitter" or "receiver"
    name: str
    origin: str  # file and row, for messages
    lon: float = math.nan
    lat: float = math.nan
    height_m: float = math.nan
    amsl_m: float = math.nan  # of the antenna, if that was given in place of its height
    ground_m: float = math.nan
    is_on_surface: bool = False  # whether its height was given from the roof
    surface_m: float = math.nan  # above the ground; once placed, `height_m` holds any roof under it
    freq_mhz: float = math.nan
    polarization: str = ""
    antenna: Antenna = field(default_factory=Antenna)
    loss_db: float = 0.0  # of the feeder and its mismatch
    eirp_dbw: float = math.nan  # at the peak of the pattern
    bandwidth_mhz: float = math.nan
    noise_figure_db: float = math.nan
    sensitivity_dbm: float = math.nan
    wanted: str = ""  # the name of the transmitter that a receiver listens to
    measured: tuple[str, float] | None = None  # what was measured there, and its value
    problem: str = ""

    def __str__(self) -> str:
        return tr(_ROLES[self.role], name=self.name, origin=self.origin)

    @property
    def complaint(self) -> str:
        """Returns the site's problem as a sentence that names it, or ""."""
        return f"{self} {self.problem}" if self.problem else ""

    @property
    def foot_m(self) -> float:
        """Returns how far above the ground its mast begins."""
        return self.surface_m if self.is_on_surface and self.surface_m > 0 else 0.0

    @property
    def vertical(self) -> bool:
        """Tells whether models take it as vertical, as they do all but horizontal polarization."""
        return self.polarization != "horizontal"


def role_noun(role: str, count: int) -> str:
    """Returns the noun that follows a count of sites, in the user's language."""
    if role == "transmitter":
        return tr("{count:transmitter|transmitters}", count=count)
    return tr("{count:receiver|receivers}", count=count)


def column_of(sites: Iterable[Site], name: str) -> Array:
    """Returns one attribute of all the sites as an array."""
    return np.array([getattr(site, name) for site in sites])
