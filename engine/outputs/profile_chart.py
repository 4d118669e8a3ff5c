"""Draws a link's profile over the curved Earth."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from typing import BinaryIO, NamedTuple

import numpy as np

from ..arrays import Floats
from ..feedback import Feedback
from ..i18n import tr
from ..propagation.geometry import los_class
from ..propagation.section import Section
from .fonts import fit_fonts
from .legends import LINE_OF_SIGHT
from .picture import plain_text
from .units import Units


class Theme(NamedTuple):
    """The colours of a profile chart."""

    paper: str
    ink: str
    ground: str
    earth: str
    clutter: str
    ray: str


LIGHT = Theme("#ffffff", "#222222", "#c2ae8e", "#8f7c5f", "#009e73", "#0072b2")
DARK = Theme("#26282b", "#e2e2e2", "#776850", "#4e4434", "#009e73", "#56b4e9")
_VOID = "#cc79a7"
_MARGINS_PT = (46, 32, 10, 26)  # left, bottom, right, top


class ProfileChart:
    """A chart of a link's profile. It keeps its axes, which makes a redraw quick."""

    def __init__(self, theme: Theme = LIGHT) -> None:
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure

        self.theme = theme
        self.figure = Figure(facecolor=theme.paper)
        self.canvas = FigureCanvasAgg(self.figure)
        self.axes = self.figure.add_axes((0, 0, 1, 1), facecolor=theme.paper)
        self.axes.tick_params(colors=theme.ink, labelsize=8)
        self.axes.grid(color=theme.ink, alpha=0.12)
        self.axes.locator_params(nbins=6)
        for spine in self.axes.spines.values():
            spine.set(color=theme.ink, alpha=0.4)
        self._legend_key: list[str] = []
        self.resize(900, 380, 100)

    def resize(self, width_px: int, height_px: int, dpi: float) -> None:
        """Sets the size in pixels, and keeps the margins the same in points."""
        self.figure.set_dpi(dpi)
        self.figure.set_size_inches(width_px / dpi, height_px / dpi)
        left, bottom, right, top = np.multiply(_MARGINS_PT, dpi / 72) / ([width_px, height_px] * 2)
        self.axes.set_position(
            (left, bottom, max(1 - left - right, 0.1), max(1 - bottom - top, 0.1))
        )
        self._legend_key = []

    def draw(
        self,
        section: Section,
        names: tuple[str, str],
        units: Units,
        feedback: Feedback | None = None,
    ) -> None:
        """Draws a profile in place of the last one. `names` are those of its two ends."""
        axes, theme = self.axes, self.theme
        for artist in [*axes.lines, *axes.patches, *axes.collections, *axes.texts]:
            artist.remove()
        x = section.distance_m / units.far_m
        ground, clutter, bulge, ray, fresnel = (
            values / units.near_m
            for values in (
                section.ground_m + section.bulge_m,
                section.clutter_m,
                section.bulge_m,
                section.ray_m,
                section.fresnel_m,
            )
        )
        lowest, highest = (
            min((ground - bulge).min(), (ray - fresnel).min()),
            max((ground + clutter).max(), (ray + fresnel).max()),
        )
        floor = lowest - 0.06 * (highest - lowest)

        def band(low: Floats, high: Floats, label: str, **style: object) -> None:
            axes.fill_between(x, low, high, linewidth=0, label=label, **style)

        band(floor, ground, tr("Terrain"), color=theme.ground)
        band(floor, floor + bulge, tr("Earth bulge"), color=theme.earth)
        if clutter.any():
            band(ground, ground + clutter, tr("Clutter"), color=theme.clutter, alpha=0.75)
        if section.is_void.any():
            edge = np.convolve(section.is_void, [1, 1, 1], "same") > 0
            axes.plot(
                x, np.where(edge, ground, np.nan), color=_VOID, linewidth=3, label=tr("No data")
            )
        band(ray - fresnel, ray + fresnel, tr("Fresnel zone"), color=theme.ray, alpha=0.16)
        share = section.fresnel_fraction
        axes.plot(
            x,
            ray - share * fresnel,
            "--",
            color=theme.ray,
            linewidth=1,
            label=tr("{percent:g} % of it", percent=100 * share),
        )
        axes.plot(x, ray, color=theme.ray, linewidth=1.4)
        for end, name, side in ((0, names[0], "left"), (-1, names[1], "right")):
            axes.plot(
                x[[end, end]],
                [ground[end], ray[end]],
                color=theme.ink,
                linewidth=2.5,
                clip_on=False,
            )
            axes.text(
                abs(end) * 0.99 + 0.005,
                0.975,
                plain_text(name[:40]),
                ha=side,
                va="top",
                color=theme.ink,
                fontsize=9,
                transform=axes.transAxes,
            )
        fit_fonts(axes.texts, feedback)
        worst = section.worst
        colour = np.divide(
            LINE_OF_SIGHT.entries[los_class(section.clearance_f1[worst], share)].colour, 255
        )
        axes.plot(
            x[worst],
            (ground + clutter)[worst],
            "v",
            color=colour,
            markeredgecolor=theme.ink,
            markersize=8,
            label=tr("Worst obstacle"),
        )
        axes.set(xlim=(0, x[-1]), ylim=(floor, highest + 0.14 * (highest - lowest)))
        axes.set_xlabel(
            tr("Distance ({far})", far=units.far), color=theme.ink, fontsize=8, labelpad=1
        )
        axes.set_ylabel(
            tr("Altitude + bulge ({near})", near=units.near),
            color=theme.ink,
            fontsize=8,
            labelpad=2,
        )
        # Areas first: matplotlib 3.3 would name the share of the Fresnel zone before the zone.
        handles = sorted(axes.get_legend_handles_labels()[0], key=lambda each: each in axes.lines)
        labels = [each.get_label() for each in handles]
        if [*labels, str(colour)] != self._legend_key:
            self._legend_key = [*labels, str(colour)]
            # In a narrow dock, the legend starts over the axis's labels, and then shrinks.
            box, width_pt = axes.get_position(), 72 * self.figure.get_figwidth()
            needed_pt = sum(27 + 4.3 * len(label) for label in labels)
            left = 0 if needed_pt <= (1 - box.x0) * width_pt else -box.x0 / box.width
            axes.legend(
                handles,
                labels,
                loc="lower left",
                bbox_to_anchor=(left, 1),
                ncol=len(labels),
                frameon=False,
                fontsize=8 * min(width_pt / needed_pt, 1),
                labelcolor=theme.ink,
                borderaxespad=0.2,
                columnspacing=1.2,
                handletextpad=0.4,
                handlelength=1.5,
            )

    def save(
        self,
        file: str | BinaryIO,
        kind: str | None = None,
        credits: Sequence[str] = (),
        feedback: Feedback | None = None,
    ) -> None:
        """Saves the chart in the format `kind`, or else in that of the file's extension.

        The credits of the terrain go below it.
        """
        from matplotlib.transforms import Bbox

        width_in, height_in = self.figure.get_size_inches()
        lines = textwrap.wrap(" ".join(credits), round(width_in * 19))
        note = self.figure.text(
            0.01, 0, plain_text("\n".join(lines)), va="top", size=6, color=self.theme.ink, alpha=0.7
        )
        fit_fonts([note], feedback)
        box = Bbox([(0, -0.12 * len(lines)), (width_in, height_in)])
        try:
            self.figure.savefig(file, format=kind, dpi=150, bbox_inches=box if lines else None)
        finally:
            note.remove()
