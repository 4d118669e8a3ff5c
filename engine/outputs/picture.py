"""Draws maps: a result raster or links over shaded relief, with sites, a scale and a legend."""

from __future__ import annotations

import io
import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Callable

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..geodesy import LONLAT, Crs, travel, wrapped
from ..i18n import tr
from ..rasters.grid import Grid
from ..rasters.window import Window
from ..sites.site import Site
from .fonts import fit_fonts
from .geotiff import Preview
from .legends import Colour, Legend, rgba
from .units import UNITS, Units

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from matplotlib.patches import Patch
    from matplotlib.transforms import Bbox

_MAX_LABELS, _MAX_LETTERS = 30, 40
_MAP_INCHES, _LEGEND_INCHES = 6.0, 2.2
_FRAME_PIXELS = 600
_UNSERVED = 0.9  # the brightness of cells that have a value, but no colour
_BOX = {"boxstyle": "round,pad=0.2", "facecolor": "white", "alpha": 0.85, "linewidth": 0}


@dataclass(frozen=True)
class MapPicture:
    """What a map shows. `ground_at` gives heights in m at longitudes and latitudes."""

    preview: Preview
    legend: Legend
    sites: Sequence[Site]
    ground_at: Callable[[Array, Array], Array] | None
    credits: Sequence[str] = ()
    caption: str = ""
    lines: Sequence[tuple[Array, Colour]] = ()  # each has rows of longitude and latitude
    units: Units = UNITS["metres"]

    def png(self, feedback: Feedback) -> bytes:
        """Draws the map. The picture is equally wide whatever the map's shape."""
        from matplotlib.figure import Figure
        from matplotlib.transforms import Bbox

        height, width = self.preview.values.shape
        cell_m = self.preview.grid.cell_m(width / 2, height / 2)
        size_m = np.multiply((width, height), cell_m)
        figure = Figure(figsize=_MAP_INCHES * np.maximum(size_m / size_m.max(), 0.3), dpi=150)
        axes = figure.add_axes((0, 0, 1, 1))
        image = self._image(cell_m, feedback)
        axes.imshow(image, extent=(0, width, height, 0), interpolation="nearest")
        axes.set_aspect(cell_m[1] / cell_m[0])
        axes.autoscale(False)
        if self.preview.grid.transform[5] > 0:  # stored south up
            axes.invert_yaxis()
        self._draw_lines(axes)
        self._draw_sites(axes)
        self._draw_degrees(axes)
        self._draw_north(axes, cell_m)
        _draw_scale(axes, size_m[0], self.units)
        axes.set_title(plain_text(textwrap.fill(self.caption, 90)), loc="left", fontsize=10)
        axes.legend(
            handles=legend_patches(self.legend),
            title=plain_text(self.legend.title),
            loc="upper left",
            bbox_to_anchor=(1.01, 1),
            frameon=False,
            fontsize=9,
        )
        axes.annotate(
            plain_text(textwrap.fill(" ".join(self.credits), 150)),
            (0, 0),
            (0, -20),
            "axes fraction",
            "offset points",
            va="top",
            fontsize=6.5,
            color="0.35",
        )
        fit_fonts([figure], feedback)
        png, box = io.BytesIO(), _drawn_inches(figure).padded(0.06)
        spare = max(_MAP_INCHES + _LEGEND_INCHES - box.width, 0) / 2
        box = Bbox.from_extents(box.x0 - spare, box.y0, box.x1 + spare, box.y1)
        figure.savefig(png, format="png", dpi=150, bbox_inches=box, facecolor="white")
        return png.getvalue()

    def _place(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        return self.preview.grid.from_lonlat(lon, lat, self.preview.values.shape[1] / 2)

    def _image(self, cell_m: tuple[float, float], feedback: Feedback) -> Array:
        """Returns the colours over the relief, which is paler where the raster has no value."""
        values, pixels = self.preview.values, rgba(self.preview.values, self.legend, 1.0) / 255
        shade = np.ones(values.shape)
        if self.ground_at:
            shade = _relief(self.preview, cell_m, self.ground_at, feedback)
        image = np.where(pixels[..., 3:], pixels[..., :3], _UNSERVED) * shade[..., None]
        is_nodata = np.isnan(values)
        image[is_nodata] = 1 - (0.9 if self.lines else 0.35) * (1 - shade[is_nodata, None])
        return np.clip(image, 0, 1)

    def _draw_lines(self, axes: Axes) -> None:
        from matplotlib.collections import LineCollection

        tracks = [np.transpose(self._place(*points.T)) for points, _ in self.lines]
        colours = [np.divide(colour, 255) for _, colour in self.lines]
        width = 2.2 if len(tracks) <= _MAX_LABELS else 0.8
        if tracks:
            axes.add_collection(LineCollection(tracks, colors="0.15", linewidths=1.5 * width))
            axes.add_collection(LineCollection(tracks, colors=colours, linewidths=width))

    def _draw_sites(self, axes: Axes) -> None:
        """Marks the sites, and names them if they are few."""
        names: dict[tuple[tuple[float, float], str], None] = {}
        for role, marker, size in (("receiver", "o", 5), ("transmitter", "^", 9)):
            sites = [site for site in self.sites if site.role == role]
            if not sites:
                continue
            col, row = self._place(*np.transpose([(site.lon, site.lat) for site in sites]))
            size = size if len(sites) <= _MAX_LABELS else size // 2 + 1
            axes.plot(col, row, marker, color="white", markeredgecolor="black", markersize=size)
            for site, place in zip(sites if len(sites) <= _MAX_LABELS else (), zip(col, row)):
                names[place, site.name] = None
        taken: list[Bbox] = []
        for place, name in reversed(names):
            _label(axes, place, name, taken)

    def _draw_degrees(self, axes: Axes) -> None:
        """Ticks longitudes along the lower edge, and latitudes along the left one."""
        from matplotlib.ticker import MaxNLocator

        grid, share = self.preview.grid, np.linspace(0, 1, 50)
        (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
        col, row = left + share * (right - left), bottom + share * (top - bottom)
        lon, lat = grid.to_lonlat(col, 0 * col + bottom)[0], grid.to_lonlat(0 * row + left, row)[1]
        edges = (axes.xaxis, col, wrapped(lon, lon[0]), "EW"), (axes.yaxis, row, lat, "NS")
        for (axis, places, degrees, sides), inches in zip(edges, axes.figure.get_size_inches()):
            ticks = np.array([])
            if np.isfinite(degrees).all() and (np.diff(degrees) > 0).all():
                locator = MaxNLocator(max(int(inches), 2), steps=[1, 2, 5, 10])
                ticks = np.asarray(locator.tick_values(degrees[0], degrees[-1]))
                ticks = ticks[(ticks >= degrees[0]) & (ticks <= degrees[-1])]
            axis.set_ticks(np.interp(ticks, degrees, places))
            shown = np.round(wrapped(ticks, 0.0), 6)
            axis.set_ticklabels([f"{abs(tick):.9g}° {sides[int(tick < 0)]}" for tick in shown])
        axes.tick_params(labelsize=8, colors="0.35")

    def _draw_north(self, axes: Axes, cell_m: tuple[float, float]) -> None:
        centre = np.divide(self.preview.values.shape[::-1], 2)
        lon, lat = self.preview.grid.to_lonlat(*centre)
        lon, lat, _ = travel(lon, lat, 0.0, cell_m[1])
        way = (np.array(self._place(lon, lat)) - centre) * cell_m
        way *= np.array([1, -1 if axes.yaxis_inverted() else 1]) / np.hypot(*way)
        style = {"xycoords": "axes fraction", "textcoords": "offset points", "fontsize": 9}
        angle_deg = math.degrees(math.atan2(way[1], way[0])) - 90
        axes.annotate(
            f"↑\n{tr('N')}", (1, 1), (-14, -18), ha="center", va="center", bbox=_BOX, **style
        ).set_rotation(np.nan_to_num(angle_deg))


def empty_frame(lon: Array, lat: Array) -> Preview:
    """Returns a raster without values that holds some places with a margin, for a map of them."""
    lon = wrapped(lon, lon[0])
    middle_lon, middle_lat = (lon.min() + lon.max()) / 2, (lat.min() + lat.max()) / 2
    squeeze = max(math.cos(math.radians(middle_lat)), 0.01)
    high_deg = max(1.3 * np.ptp(lat), 0.55 * np.ptp(lon) * squeeze, 0.002)
    wide_deg = max(1.3 * np.ptp(lon) * squeeze, 1.5 * high_deg)
    cell_deg = wide_deg / _FRAME_PIXELS
    north, south = min(middle_lat + high_deg / 2, 90), max(middle_lat - high_deg / 2, -90)
    transform = (middle_lon - wide_deg / squeeze / 2, cell_deg / squeeze, 0, north, 0, -cell_deg)
    values = np.full((int((north - south) / cell_deg), _FRAME_PIXELS), np.nan, np.float32)
    return Preview(Grid(Crs(LONLAT), transform), values)


def legend_patches(legend: Legend, blank: str = str(0.9 * _UNSERVED)) -> list[Patch]:
    """Returns the entries of a legend as matplotlib's handles. Transparent ones are `blank`."""
    from matplotlib.patches import Patch

    entries = legend.entries[::-1] if legend.banded else legend.entries[:_MAX_LABELS]
    return [
        Patch(
            facecolor=blank if entry.transparent else np.divide(entry.colour, 255),
            edgecolor="0.5",
            linewidth=0.4,
            # matplotlib hides a label that starts with "_".
            label=plain_text(textwrap.indent(textwrap.fill(entry.label, 24), " ")),
        )
        for entry in entries
    ]


def plain_text(text: str) -> str:
    """Keeps matplotlib from reading a user's text as mathematics."""
    return text.replace("$", r"\$")


def _drawn_inches(figure: Figure) -> Bbox:
    from matplotlib.backends.backend_agg import FigureCanvasAgg

    renderer = FigureCanvasAgg(figure).get_renderer()
    return figure.get_tightbbox(renderer)


def _label(axes: Axes, place: tuple[float, float], name: str, taken: list[Bbox]) -> None:
    """Names a place on its side toward the middle, in the first spot that is still free."""
    from matplotlib.transforms import Bbox

    name = " ".join(name.split())
    name = name if len(name) <= _MAX_LETTERS else f"{name[: _MAX_LETTERS - 1]}…"
    axes.apply_aspect()
    x, y = axes.transData.transform(place) * 72 / axes.figure.dpi
    inward, length = (-1 if place[0] > 0.7 * axes.get_xlim()[1] else 1), 5.5 * len(name)
    spots = [(side * 8, up) for up in (8, -8, 22, -22) for side in (inward, -inward)]
    boxes = [
        Bbox.from_bounds(x + right - length * (right < 0), y + up - 6, length, 12)
        for right, up in spots
    ]
    best = int(np.argmin([box.count_overlaps(taken) for box in boxes]))
    taken.append(boxes[best])
    align = {"ha": "right" if spots[best][0] < 0 else "left", "va": "center"}
    axes.annotate(
        plain_text(name), place, spots[best], "data", "offset points", size=9, bbox=_BOX, **align
    )


def _draw_scale(axes: Axes, width_m: float, units: Units) -> None:
    from matplotlib.patheffects import withStroke

    is_far = width_m / 4 >= units.far_m
    unit, unit_m = (units.far, units.far_m) if is_far else (units.near, units.near_m)
    most = width_m / 4 / unit_m
    decade = 10 ** math.floor(math.log10(most))
    length = max(digit * decade for digit in (1, 2, 5) if digit * decade <= most or digit == 1)
    ends, halo = (0.04, 0.04 + length * unit_m / width_m), withStroke(linewidth=5, foreground="w")
    style = {"solid_capstyle": "butt", "transform": axes.transAxes, "path_effects": [halo]}
    axes.plot(ends, (0.04, 0.04), color="black", linewidth=2.5, **style)
    label, place = f"{length:g} {unit}", (sum(ends) / 2, 0.04)
    axes.annotate(
        label, place, (0, 7), "axes fraction", "offset points", ha="center", size=8, bbox=_BOX
    )


def _relief(
    preview: Preview,
    cell_m: tuple[float, float],
    ground_at: Callable[[Array, Array], Array],
    feedback: Feedback,
) -> Array:
    """Returns the brightness of a hillshade, from 0.6 to 1, lit from the upper left."""
    height, width = preview.values.shape
    outer = Window(0, 0, width, height).grown(1)
    ground_m = np.empty((outer.height, outer.width))
    for piece in outer.blocks(256, 256):
        feedback.check_cancelled()
        ground_m[piece.within(outer)] = ground_at(*preview.grid.to_lonlat(*piece.centres()))
    down, right = np.gradient(ground_m, cell_m[1], cell_m[0])
    down = -down if preview.grid.transform[5] > 0 else down
    slope = np.nan_to_num(down + right)[1:-1, 1:-1]
    steep = np.clip(np.percentile(np.abs(slope), 98), 0.1, 0.6)  # Gentle hills are to show too.
    shade = 0.9 + 0.2 * np.clip(slope / steep, -1.5, 0.5)
    return np.where(np.isnan(ground_m[1:-1, 1:-1]), 1.0, shade)
