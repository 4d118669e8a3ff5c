"""A transmitter or a receiver, as understood."""

from __future__ import annotations

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Site:
    """A site with a `problem` has no result; its other fields may be unset."""

    role: str  # "transmitter" or "receiver"
    name: str
    origin: str  # file and row, for messages
    lon: float = math.nan
    lat: float = math.nan
    height_m: float = math.nan
    ground_m: float = math.nan
    freq_mhz: float = math.nan
    vertical: bool = True
    net_gain_db: float = 0.0  # antenna gain less feeder loss
    eirp_dbw: float = math.nan
    problem: str = ""

    def __str__(self) -> str:
        return f'{self.role.capitalize()} "{self.name}" ({self.origin})'

    @property
    def complaint(self) -> str:
        return f"{self} {self.problem}" if self.problem else ""
