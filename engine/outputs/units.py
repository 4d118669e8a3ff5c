"""The lengths that charts and reports are worded in."""

from __future__ import annotations

from typing import NamedTuple

from ..i18n import fill


class Units(NamedTuple):
    near: str
    near_m: float
    far: str
    far_m: float

    def height(self, metres: float) -> str:
        return fill("{n:,.1f} {unit}", n=metres / self.near_m, unit=self.near).replace("-", "−")

    def distance(self, metres: float) -> str:
        return fill("{n:,.2f} {unit}", n=metres / self.far_m, unit=self.far)


UNITS = {"metres": Units("m", 1.0, "km", 1000.0), "feet": Units("ft", 0.3048, "mi", 1609.344)}
