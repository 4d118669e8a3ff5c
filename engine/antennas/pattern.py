"""Radiation patterns, in the antenna's own frame."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Callable

import numpy as np

from ..arrays import Array

_DIRECTIONAL_DB = 3.0
_CUTS_AGREE_DB = 0.5


@dataclass(frozen=True)
class Pattern:
    """`shape_db` takes degrees clockwise (−180 to 180) and up, and gives dB from the peak."""

    shape_db: Callable[[Any, Any], Any]
    gain_dbi: float | None = None
    peak_deg: tuple[float, float] = (0.0, 0.0)

    @cached_property
    def is_directional(self) -> bool:
        around_deg = np.arange(-180.0, 180.0)
        return bool(
            np.ptp(self.shape_db(around_deg, 0 * around_deg + self.peak_deg[1])) > _DIRECTIONAL_DB
        )


@dataclass(frozen=True)
class Cut:
    """Gains in dB at angles: clockwise in a horizontal cut, upward in a vertical one."""

    angle_deg: Array
    gain_db: Array

    def around(self, angle_deg: Any) -> Any:
        return np.interp(angle_deg, self.angle_deg, self.gain_db, period=360)

    def front(self) -> Cut:
        """From straight down to straight up. A cut that stops short holds its last value."""
        angle_deg = (self.angle_deg + 180) % 360 - 180
        order = np.argsort(angle_deg, kind="stable")
        inside_deg = np.union1d(angle_deg[np.abs(angle_deg) < 90], [-90, 90])
        return Cut(inside_deg, np.interp(inside_deg, angle_deg[order], self.gain_db[order]))

    @property
    def peak_deg(self) -> float:
        """The middle of the highest stretch, which rounding often leaves flat."""
        highest = np.radians(self.angle_deg[self.gain_db == self.gain_db.max()])
        middle = np.angle(np.exp(1j * highest).sum())
        return float(np.degrees(highest[np.cos(highest - middle).argmax()]) + 180) % 360 - 180


FLAT = Cut(np.zeros(1), np.zeros(1))


@dataclass(frozen=True)
class _SummedCuts:
    horizontal: Cut
    vertical: Cut
    offset_db: float
    floor_db: float

    def __call__(self, azimuth_deg: Any, elevation_deg: Any) -> Any:
        up_db = np.interp(elevation_deg, self.vertical.angle_deg, self.vertical.gain_db)
        return np.clip(
            self.horizontal.around(azimuth_deg) + up_db - self.offset_db, self.floor_db, 0
        )


def from_cuts(horizontal: Cut, vertical: Cut, gain_dbi: float | None = None) -> Pattern:
    """The sum of the horizontal cut and the front of the vertical one, no deeper than either."""
    front = vertical.front()
    ahead_db = float(front.around(0))
    if abs(horizontal.around(0) - ahead_db) < _CUTS_AGREE_DB:
        offset_db = ahead_db  # they cross there, and would count that loss twice
    else:
        offset_db = min(horizontal.gain_db.max(), vertical.gain_db.max())
    floor_db = min(horizontal.gain_db.min(), front.gain_db.min())
    shape = _SummedCuts(horizontal, front, offset_db, floor_db)
    return Pattern(shape, gain_dbi, (horizontal.peak_deg, front.peak_deg))
