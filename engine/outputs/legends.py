"""The colours and labels of results, for QGIS and for pictures alike.

All come from the viridis and Okabe-Ito palettes, which colour-blind readers can tell apart.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..i18n import later, tr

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
_HUES = (
    (0, 114, 178),
    (230, 159, 0),
    (0, 158, 115),
    (204, 121, 167),
    (86, 180, 233),
    (213, 94, 0),
    (240, 228, 66),
)
_MAX_BANDS = 10
OPACITY = 0.7  # lets the map below show through


class Entry(NamedTuple):
    """One colour of a legend, with its label."""

    value: float  # a class, or the upper bound of a band
    colour: Colour
    label: str
    key: str = ""  # what the legend's field holds for this entry
    transparent: bool = False


@dataclass(frozen=True)
class Legend:
    """The colours of a result. They stand for ranges if it is `banded`, or else for classes."""

    title: str
    entries: tuple[Entry, ...]
    banded: bool = False
    field: str = ""  # that features are coloured by; it may be a QGIS expression
    label: str = ""  # a QGIS expression for the text on each feature

    @property
    def palette(self) -> dict[int, Colour]:
        """Returns the colour of each class, for a GeoTIFF's colour table."""
        return {int(entry.value): entry.colour for entry in self.entries}

    def translated(self) -> Legend:
        """Returns a constant legend in the user's language. Files hold it in English."""
        entries = tuple(entry._replace(label=tr(entry.label)) for entry in self.entries)
        return replace(self, title=tr(self.title), entries=entries)


LINE_OF_SIGHT = Legend(
    later("Line of sight"),
    (
        Entry(0, (213, 94, 0), later("Blocked"), "blocked"),
        Entry(1, (240, 228, 66), later("Visible, Fresnel zone obstructed"), "partial"),
        Entry(2, (0, 114, 178), later("Clear"), "clear"),
    ),
    field="los",
)


PASS_OR_FAIL = Legend(
    later("Verdict"),
    (Entry(0, (213, 94, 0), later("Fail"), "fail"), Entry(1, (0, 114, 178), later("Pass"), "pass")),
    field="verdict",
)


UNDRAWN = Legend("", ())  # for a table whose shapes would only hide a result


def rgba(values: Array, legend: Legend, opacity: float = OPACITY) -> Array:
    """Colours values, as bytes of red, green, blue and alpha. Nodata is transparent."""
    alpha = round(255 * opacity)
    colours = [(0, 0, 0, 0) if e.transparent else (*e.colour, alpha) for e in legend.entries]
    # NaN sorts after every bound, and so takes the last colour.
    index = np.searchsorted([entry.value for entry in legend.entries], values)
    return np.array([*colours, (0, 0, 0, 0)], np.uint8)[index]


def signed(value: float) -> str:
    """Formats a number with a true minus sign."""
    return f"{value:g}".replace("-", "−")


def shades(count: int) -> list[Colour]:
    """Returns colours of the viridis palette from dark to bright."""
    places = np.linspace(0, len(_VIRIDIS) - 1, count) if count > 1 else [4]
    red, green, blue = (np.interp(places, range(len(_VIRIDIS)), part) for part in _VIRIDIS.T)
    return [(round(r), round(g), round(b)) for r, g, b in zip(red, green, blue)]


def legend_with_bounds(
    title: str, unit: str, bounds: Sequence[float], high_is_good: bool = True, field: str = ""
) -> Legend:
    """Returns a legend of the bands between some bounds. The best band is the brightest."""
    labels = [
        tr("up to {high}", high=signed(bounds[0])),
        *(tr("{low} to {high}", low=signed(a), high=signed(b)) for a, b in zip(bounds, bounds[1:])),
        tr("over {low}", low=signed(bounds[-1])),
    ]
    colours = shades(len(labels))[:: 1 if high_is_good else -1]
    entries = (
        Entry(bound, colour, f"{label} {unit}")
        for bound, colour, label in zip([*bounds, math.inf], colours, labels)
    )
    return Legend(title, tuple(entries), banded=True, field=field)


def error_legend(title: str, unit: str, field: str) -> Legend:
    """Returns a legend that is blue below zero, white near it, and vermilion above."""
    legend = legend_with_bounds(title, unit, [-15, -9, -3, 3, 9, 15], field=field)
    entries = (
        entry._replace(colour=_mixed((255, 255, 255), _HUES[0 if n < 0 else 5], abs(n) / 3))
        for n, entry in enumerate(legend.entries, -3)
    )
    return replace(legend, entries=tuple(entries))


def difference_legend(title: str, high_is_good: bool) -> Legend:
    """Returns a legend that is blue where it is better, and transparent where little changed."""
    legend = legend_with_bounds(title, "dB", [-20, -10, -3, -1, 1, 3, 10, 20])
    entries = (
        entry._replace(
            colour=_mixed((255, 255, 255), _HUES[0 if (n > 0) == high_is_good else 5], abs(n) / 4),
            transparent=not n,
        )
        for n, entry in enumerate(legend.entries, -4)
    )
    return replace(legend, entries=tuple(entries))


def _mixed(one: Colour, other: Colour, share: float) -> Colour:
    red, green, blue = (round(a + (b - a) * share) for a, b in zip(one, other))
    return red, green, blue


def ranked_legend(title: str, labels: Sequence[str]) -> Legend:
    """Returns a legend for the field `label`, whose values run from weakest to strongest."""
    colours = shades(len(labels) + 1)[1:]
    return Legend(
        title,
        tuple(Entry(n, colours[n], text, text) for n, text in enumerate(labels)),
        field="label",
    )


def count_legend(title: str, most: int) -> Legend:
    """Returns a legend of counts from 0 to `most`. Those past ten share one colour."""
    colours = shades(min(most, _MAX_BANDS) + 1)
    return Legend(
        title, tuple(Entry(n, colours[min(n, _MAX_BANDS)], str(n)) for n in range(most + 1))
    )


def named_legend(title: str, names: Mapping[int, str], field: str = "") -> Legend:
    """Returns a legend of named classes in seven hues, which repeat lighter and darker."""
    entries = []
    for index, (value, name) in enumerate(names.items()):
        turn, hue = divmod(index, len(_HUES))
        target, share = ((0, 0), (255, 0.55), (0, 0.45))[turn % 3]
        entries.append(Entry(value, _mixed(_HUES[hue], (target,) * 3, share), name, str(value)))
    return Legend(title, tuple(entries), field=field)
