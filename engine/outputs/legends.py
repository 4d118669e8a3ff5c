"""The colours and labels of results, for QGIS and for pictures alike.

All come from the viridis and Okabe-Ito palettes, which colour-blind readers can tell apart.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array

Colour = tuple[int, int, int]

_VIRIDIS = np.array(
    [
        (68, 1, 84),
        (71, 45, 123),
        (59, 82, 139),
        (44, 114, 142),
        (33, 145, 140),
        (40, 174, 128),
        (94, 201, 98),
        (173, 220, 48),
        (253, 231, 37),
    ]
)
_MOST_BANDS = 10


class Entry(NamedTuple):
    value: float  # a class, or the upper bound of a band
    colour: Colour
    label: str
    key: str = ""  # what the legend's field holds for this entry


@dataclass(frozen=True)
class Legend:
    title: str
    entries: tuple[Entry, ...]
    banded: bool = False
    field: str = ""  # that features are coloured by

    @property
    def palette(self) -> dict[int, Colour]:
        return {int(entry.value): entry.colour for entry in self.entries}


LINE_OF_SIGHT = Legend(
    "Line of sight",
    (
        Entry(0, (213, 94, 0), "Blocked", "blocked"),
        Entry(1, (240, 228, 66), "Visible, Fresnel zone obstructed", "partial"),
        Entry(2, (0, 114, 178), "Clear", "clear"),
    ),
    field="los",
)


def _signed(value: float) -> str:
    return f"{value:g}".replace("-", "−")


def banded_legend(title: str, unit: str, values: Array, high_is_good: bool = True) -> Legend:
    """Bands with round bounds over the bulk of some values. The best band is the brightest."""
    values = values[np.isfinite(values)]
    low, high = np.percentile(values, [2, 99.5]) if len(values) else (0, 0)
    steps = (digit * 10**power for power in range(9) for digit in (1, 2, 5))
    step = next(s for s in steps if math.floor(high / s) - math.floor(low / s) < _MOST_BANDS)
    first = math.floor(low / step) + 1
    bounds = [n * step for n in range(first, max(math.floor(high / step), first) + 1)]
    labels = [
        f"up to {_signed(bounds[0])}",
        *(f"{_signed(a)} to {_signed(b)}" for a, b in zip(bounds, bounds[1:])),
        f"over {_signed(bounds[-1])}",
    ]
    shades = np.linspace(0, len(_VIRIDIS) - 1, len(labels))[:: 1 if high_is_good else -1]
    red, green, blue = (np.interp(shades, range(len(_VIRIDIS)), part) for part in _VIRIDIS.T)
    entries = (
        Entry(bound, (round(r), round(g), round(b)), f"{label} {unit}")
        for bound, r, g, b, label in zip([*bounds, math.inf], red, green, blue, labels)
    )
    return Legend(title, tuple(entries), banded=True)
