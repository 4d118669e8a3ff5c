"""The lengths that charts and reports are worded in."""

from __future__ import annotations

from typing import NamedTuple


class Units(NamedTuple):
    near: str
    near_m: float
    far: str
    far_m: float

    def height(self, metres: float) -> str:
        return f"{metres / self.near_m:,.1f} {self.near}".replace("-", "−")

    def distance(self, metres: float) -> str:
        return f"{metres / self.far_m:,.2f} {self.far}"


UNITS = {"metres": Units("m", 1.0, "km", 1000.0), "feet": Units("ft", 0.3048, "mi", 1609.344)}
