"""Draws sky wave: the frequencies of a circuit through the day, and a map."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..i18n import tr
from ..sites.site import Site
from .legends import Legend, rgba
from .picture import legend_patches

_SKIP_COLOUR, _SKIP_HATCH = "#d55e00", "////"


class Day(NamedTuple):
    """What a circuit does at each of the 24 hours."""

    freq_mhz: Array  # evenly spaced
    values: Array  # by hour and frequency
    lines_mhz: Mapping[str, Array]  # the three limits, from the highest


def draw_day(path: str, title: str, day: Day, legend: Legend, marked_mhz: Sequence[float]) -> None:
    """Saves a chart of frequency against hour, with the user's frequencies marked."""
    from matplotlib.figure import Figure
    from matplotlib.patheffects import withStroke

    figure = Figure(figsize=(9, 6))
    axes = figure.add_subplot(xlabel=tr("Hour (UTC)"), ylabel=tr("Frequency (MHz)"))
    axes.set_title(title, loc="left", fontsize=10)
    hours = np.arange(25)  # The day ends as it began.
    half_mhz = (day.freq_mhz[1] - day.freq_mhz[0]) / 2
    axes.imshow(
        rgba(day.values[hours % 24].T, legend, 1.0),
        extent=(-0.5, 24.5, day.freq_mhz[0] - half_mhz, day.freq_mhz[-1] + half_mhz),
        origin="lower",
        aspect="auto",
        interpolation="nearest",
    )
    cased = [withStroke(linewidth=3.5, foreground="white")]
    for (name, line_mhz), dashes in zip(day.lines_mhz.items(), ("--", "-", ":")):
        axes.plot(hours, line_mhz[hours % 24], f"k{dashes}", label=name, path_effects=cased)
    top_mhz = max(day.freq_mhz[-1], *(each.max() + 1 for each in day.lines_mhz.values()))
    axes.set(xlim=(0, 24), ylim=(day.freq_mhz[0], top_mhz), xticks=hours[::2])
    axes.hlines(marked_mhz, 0, 24, color="white", linewidth=0.6, alpha=0.7)
    last_mhz = 0.0
    for freq_mhz in sorted(marked_mhz):
        if freq_mhz - last_mhz > top_mhz / 45:  # Labels any closer would overlap.
            last_mhz = freq_mhz
            axes.text(24.15, freq_mhz, f"{freq_mhz:g}", va="center", fontsize=8)
    figure.legend(loc="upper center", bbox_to_anchor=(0.5, 0.03), ncol=3, frameon=False)
    axes.legend(
        handles=legend_patches(legend),
        title=legend.title,
        loc="upper left",
        bbox_to_anchor=(1.06, 1),
        frameon=False,
        fontsize=9,
    )
    figure.savefig(path, dpi=110, bbox_inches="tight")


class Area(NamedTuple):
    """The cells of a map, with north at the top."""

    lon_deg: Array
    lat_deg: Array
    cell_deg: float
    values: Array
    over_muf: Array  # the frequency over the basic MUF
    cos_zenith: Array  # of the Sun


def draw_area(path: str, title: str, area: Area, legend: Legend, tx: Site) -> None:
    """Saves a map on which the skip zone is hatched, and the edge of the night is dashed."""
    from matplotlib import rc_context
    from matplotlib.figure import Figure
    from matplotlib.lines import Line2D
    from matplotlib.patches import Patch

    figure = Figure(figsize=(11, 7))
    axes = figure.add_subplot(xlabel=tr("Longitude (degrees)"), ylabel=tr("Latitude (degrees)"))
    axes.set_title(title, loc="left", fontsize=10)
    lon_deg, lat_deg, half_deg = area.lon_deg, area.lat_deg, area.cell_deg / 2
    west, east = lon_deg.min() - half_deg, lon_deg.max() + half_deg
    extent = west, east, lat_deg.min() - half_deg, lat_deg.max() + half_deg
    axes.imshow(rgba(area.values, legend, 1.0), extent=extent, interpolation="nearest")
    axes.set_aspect(1 if east - west > 359 else 1 / math.cos(math.radians(lat_deg.mean())))
    axes.autoscale(False)
    axes.grid(color="white", alpha=0.3, linewidth=0.5)
    handles: list[Patch | Line2D] = [*legend_patches(legend)]
    has_lines = min(area.values.shape) > 1
    with rc_context({"hatch.color": _SKIP_COLOUR, "hatch.linewidth": 0.6}):
        if has_lines and np.nanmax(area.over_muf) > 1:
            axes.contourf(
                lon_deg, lat_deg, area.over_muf, [1, 1e9], colors="none", hatches=[_SKIP_HATCH]
            )
            if np.nanmin(area.over_muf) < 1:
                axes.contour(lon_deg, lat_deg, area.over_muf, [1], colors=_SKIP_COLOUR)
            label = textwrap.fill(tr("Above the basic MUF (skip zone)"), 22)
            handles.append(Patch(fill=False, color=_SKIP_COLOUR, hatch=_SKIP_HATCH, label=label))
        if has_lines and area.cos_zenith.min() < 0 < area.cos_zenith.max():
            axes.contour(lon_deg, lat_deg, area.cos_zenith, [0], colors="0.7", linestyles="--")
            handles.append(
                Line2D([], [], color="0.7", linestyle="--", label=tr("Sunrise and sunset"))
            )
        lon = west + (tx.lon - west) % 360
        axes.plot(lon, tx.lat, "^", color="white", markeredgecolor="black", markersize=9)
        place = {"loc": "upper left", "bbox_to_anchor": (1.01, 1)}
        axes.legend(handles=handles, title=legend.title, frameon=False, fontsize=9, **place)
        figure.savefig(path, dpi=110, bbox_inches="tight")
