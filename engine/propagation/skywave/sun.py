"""Where the Sun stands in the middle of a month."""

from __future__ import annotations

import math
from dataclasses import dataclass
from datetime import date

import numpy as np

from ...arrays import Array, Floats
from .sphere import Points


@dataclass(frozen=True)
class Sun:
    """The Sun on one day."""

    declination: float
    ahead: float  # of the mean Sun: the equation of time, as an angle

    @classmethod
    def in_month(cls, month: int) -> Sun:
        """Returns the Sun of the 15th, by the Astronomical Almanac's short formulas."""
        days = (date(2002, month, 15) - date(2000, 1, 1)).days  # midway between leap years
        mean, anomaly = 280.460 + 0.9856474 * days, math.radians(357.528 + 0.9856003 * days)
        true = math.radians(mean + 1.915 * math.sin(anomaly) + 0.020 * math.sin(2 * anomaly))
        tilt = math.radians(23.439)
        ascension = math.atan2(math.cos(tilt) * math.sin(true), math.cos(true))
        ahead = math.remainder(math.radians(mean) - ascension, 2 * math.pi)
        return cls(math.asin(math.sin(tilt) * math.sin(true)), ahead)

    def hour_angle(self, points: Points, hour_utc: Floats) -> Array:
        """Returns how far the Sun is past its highest point, by eq. (35)."""
        return (hour_utc / 12 - 1) * np.pi + points.lon + self.ahead

    def cos_zenith(self, points: Points, hour_utc: Floats) -> Array:
        """Returns the cosine of the zenith angle, by eq. (34)."""
        swing = np.cos(points.lat) * math.cos(self.declination)
        mean = np.sin(points.lat) * math.sin(self.declination)
        return mean + swing * np.cos(self.hour_angle(points, hour_utc))

    def zenith(self, points: Points, hour_utc: Floats) -> Array:
        """Returns the zenith angle."""
        return np.arccos(np.clip(self.cos_zenith(points, hour_utc), -1, 1))

    def noon_zenith(self, points: Points) -> Array:
        """Returns the least zenith angle of the day."""
        return np.abs(points.lat - self.declination)

    def hours_after_sunset(self, points: Points, hour_utc: Floats) -> Array:
        """Returns the time since the Sun set. It is infinite in the polar night."""
        cos_setting = -np.tan(points.lat) * math.tan(self.declination)
        past = self.hour_angle(points, hour_utc) - np.arccos(np.clip(cos_setting, -1, 1))
        return np.where(cos_setting < 1, past % (2 * np.pi) * 12 / np.pi, np.inf)
