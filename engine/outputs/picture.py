"""Draws a result raster over shaded relief, with its legend."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Callable

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..rasters.window import Window
from ..sites.site import Site
from .fonts import fit_fonts
from .geotiff import Preview
from .legends import Legend, rgba

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.patches import Patch

_MAX_LABELS = 30
_MAP_INCHES = 7.0


def draw_map(
    path: str,
    preview: Preview,
    legend: Legend,
    caption: str,
    sites: Sequence[Site],
    ground_at: Callable[[Array, Array], Array],
    feedback: Feedback,
) -> None:
    """Saves a map of a result. `ground_at` gives heights in m at longitudes and latitudes."""
    from matplotlib.figure import Figure

    height, width = preview.values.shape
    cell_m = preview.grid.cell_m(width / 2, height / 2)
    size_km = width * cell_m[0] / 1000, height * cell_m[1] / 1000
    figure = Figure(figsize=[_MAP_INCHES * max(side / max(size_km), 0.3) for side in size_km])
    axes = figure.add_axes((0, 0, 1, 1))
    image = _colours(preview.values, legend) * _relief(preview, cell_m, ground_at)[..., None]
    axes.imshow(image, extent=(0, size_km[0], size_km[1], 0))
    if preview.grid.transform[5] > 0:  # stored south up
        axes.invert_yaxis()
    for site in sites:
        col, row = preview.grid.from_lonlat(site.lon, site.lat, width / 2)
        place = float(col) / width * size_km[0], float(row) / height * size_km[1]
        _mark(axes, place, site.name if len(sites) <= _MAX_LABELS else "")
    axes.set(xlim=(0, size_km[0]), xlabel="km", yticks=[])
    axes.set_title(caption, loc="left", fontsize=11)
    axes.legend(
        handles=legend_patches(legend),
        title=legend.title,
        loc="upper left",
        bbox_to_anchor=(1.01, 1),
        frameon=False,
    )
    fit_fonts([figure], feedback)
    figure.savefig(path, dpi=110, bbox_inches="tight")


def legend_patches(legend: Legend) -> list[Patch]:
    """Returns the entries of a legend as matplotlib's handles."""
    from matplotlib.patches import Patch

    entries = legend.entries[::-1] if legend.banded else legend.entries[:_MAX_LABELS]
    # matplotlib hides a label that starts with an underscore.
    return [Patch(color=np.divide(e.colour, 255), label=f" {plain_text(e.label)}") for e in entries]


def plain_text(text: str) -> str:
    """Keeps matplotlib from reading a user's text as mathematics."""
    return text.replace("$", r"\$")


def _mark(axes: Axes, place: tuple[float, float], name: str) -> None:
    axes.plot(*place, "^", color="white", markeredgecolor="black", markersize=9, scaley=False)
    box = {"boxstyle": "round,pad=0.2", "facecolor": "white", "alpha": 0.85, "linewidth": 0}
    if name:
        axes.annotate(
            plain_text(name), place, (8, 6), textcoords="offset points", fontsize=9, bbox=box
        )


def _colours(values: Array, legend: Legend) -> Array:
    pixels = rgba(values, legend, 1.0) / 255
    return np.where(pixels[..., 3:], pixels[..., :3], 1.0)


def _relief(
    preview: Preview, cell_m: tuple[float, float], ground_at: Callable[[Array, Array], Array]
) -> Array:
    """Returns the brightness of a hillshade, from 0.6 to 1, lit from the upper left."""
    height, width = preview.values.shape
    outer = Window(0, 0, width, height).grown(1)
    ground_m = np.empty((outer.height, outer.width))
    for piece in outer.blocks(256, 256):
        ground_m[piece.within(outer)] = ground_at(*preview.grid.to_lonlat(*piece.centres()))
    down, right = np.gradient(ground_m, cell_m[1], cell_m[0])
    return 0.88 + 0.3 * np.clip(np.nan_to_num(down + right)[1:-1, 1:-1], -0.9, 0.4)
