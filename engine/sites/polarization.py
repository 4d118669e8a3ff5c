"""Polarizations, and the loss between two of them."""

from __future__ import annotations

import math

_HALF = math.sqrt(0.5)
# The field's horizontal and vertical parts.
STATES: dict[str, tuple[complex, complex]] = {
    "vertical": (0, 1),
    "horizontal": (1, 0),
    "slant-plus": (_HALF, _HALF),
    "slant-minus": (-_HALF, _HALF),
    "right-circular": (_HALF, -_HALF * 1j),
    "left-circular": (_HALF, _HALF * 1j),
}
SPELLINGS = {
    **dict.fromkeys(("v", "vert", "vpol", "v-pol"), "vertical"),
    **dict.fromkeys(("h", "hor", "horiz", "hpol", "h-pol"), "horizontal"),
    **dict.fromkeys(("+45", "45", "slant", "p45"), "slant-plus"),
    **dict.fromkeys(("-45", "m45"), "slant-minus"),
    **dict.fromkeys(("rhcp", "rhc", "circular", "c"), "right-circular"),
    **dict.fromkeys(("lhcp", "lhc"), "left-circular"),
}


def mismatch_db(sent: str, received: str, most_db: float) -> float:
    """A receiver that states no polarization is taken to match."""
    if not received:
        return 0.0
    power = (
        abs(sum(a * complex(b).conjugate() for a, b in zip(STATES[sent], STATES[received]))) ** 2
    )
    return round(-10 * math.log10(max(power, 10 ** (-most_db / 10))), 9) + 0.0
