"""Draws a result for a notebook."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..engine.arrays import Array
from ..engine.feedback import QuietFeedback
from ..engine.geodesy import wrapped
from ..engine.i18n import tr
from ..engine.options.kinds import LayerOutput, RasterOutput
from ..engine.outputs import page
from ..engine.outputs.geotiff import Preview
from ..engine.outputs.layers import Layer
from ..engine.outputs.legends import Entry, Legend, legend_with_bounds, shades
from ..engine.outputs.picture import MapPicture, empty_frame
from ..engine.rasters.adapter import adapter
from ..engine.rasters.window import Window
from ..engine.sites.site import Site
from .frames import Raster
from .run import Run

_MAX_CELLS = 1200  # on the longer side of a map
_MAX_FEATURES = 5000
_MAX_ROWS = 10


def picture(run: Run) -> bytes | None:
    """Returns a PNG: the study's own picture or chart, or else a map of its first output."""
    outputs, made = run.outputs, run.first_made
    for name, option in outputs.items():
        is_chart = name in (*run.usual, *made)
        if is_chart and not isinstance(option, (LayerOutput, RasterOutput)):
            return run.png(name)
    for name in made:
        if isinstance(outputs.get(name), RasterOutput):
            return _raster_map(run, name)
    for name in made:
        if name in run.layers and any(run.layers[name].geometries):
            return _layer_map(run.layers[name], run.legends.get(name), run.sites)
    return _raster_map(run, "output") if isinstance(outputs.get("output"), RasterOutput) else None


def table(rows: Sequence[Mapping[str, Any]]) -> str:
    """Returns the first rows as HTML, without the columns that are empty in them."""
    shown = rows[:_MAX_ROWS]
    if not shown:
        return ""
    names = [name for name in shown[0] if any(row.get(name) not in (None, "") for row in shown)]
    cells = [["" if row.get(name) is None else str(row[name]) for name in names] for row in shown]
    note = tr("The first {shown} of {count:,} rows.", shown=len(shown), count=len(rows))
    return page.table(cells, names) + (page.note(note) if len(rows) > len(shown) else "")


def _raster_map(run: Run, name: str) -> bytes:
    with run.file(name) as path:
        raster = Raster.read(path)
    header, stride = raster.header, math.ceil(max(raster.values.shape[1:]) / _MAX_CELLS)
    shift = (1 - stride) / 2  # keeps the centres of the cells taken
    grid = raster.grid.starting_at(shift, shift).coarser(stride)
    values = raster.values[0, ::stride, ::stride]
    legend = run.legends.get(name) or _even_legend(header.titles[0], header.unit, values)
    credits, caption = header.credits.splitlines(), header.titles[0] * (len(header.titles) > 1)
    drawing = MapPicture(Preview(grid, values), legend, run.sites, None, credits, caption)
    return drawing.png(QuietFeedback())


def _even_legend(title: str, unit: str, values: Array) -> Legend:
    from matplotlib.ticker import MaxNLocator

    known = values[~np.isnan(values)]
    low, high = (float(known.min()), float(known.max())) if known.size else (0.0, 0.0)
    bounds = MaxNLocator(8).tick_values(low, max(high, low + 1))[1:-1]
    return legend_with_bounds(title, unit, list(bounds))


def _corners(shape: Any) -> Array:
    if hasattr(shape, "geoms"):
        return np.concatenate([_corners(part) for part in shape.geoms])
    return np.array(getattr(shape, "exterior", shape).coords)[:, :2]


def _entry_of(row: Mapping[str, Any], legend: Legend) -> Entry | None:
    value = row.get(legend.field)
    if value is not None and legend.banded:
        return next(entry for entry in legend.entries if value <= entry.value)
    return next((entry for entry in legend.entries if entry.key == str(value)), None)


def _layer_map(layer: Layer, legend: Legend | None, sites: Sequence[Site]) -> bytes:
    """Draws lines as such, and burns points and polygons into the map's cells."""
    from shapely import ops

    some = replace(layer, rows=layer.rows[:_MAX_FEATURES])
    features = [(row, shape) for row, shape in some.in_lonlat() if shape]
    if not (legend and legend.field in layer.fields):
        legend = Legend("", (Entry(0, shades(1)[0], tr("Sites")),))
    tracks = [_corners(shape) for _, shape in features]
    frame = empty_frame(*np.concatenate(tracks).T)
    height, width = frame.values.shape
    middle_lon, cell_deg = frame.grid.to_map(width / 2, 0.0)[0], frame.grid.transform[1]
    lines, marks = [], {}
    areas: dict[Entry, list[Any]] = {}
    for (row, shape), track in zip(features, tracks):
        entry = _entry_of(row, legend) if legend.field else legend.entries[0]
        if "LineString" in shape.geom_type:
            lines.append((track, entry.colour if entry else (128, 128, 128)))
            for role, end, place in (("transmitter", "tx", 0), ("receiver", "rx", -1)):
                name, (lon, lat) = row.get(f"{end}_name") or "", track[place]
                marks[role, name, lon, lat] = Site(role, name, "", lon, lat)
            continue
        if shape.geom_type == "Point":  # It shows even if the legend has no colour for it.
            name, (lon, lat) = row.get("name") or row.get("rx_name") or "", track[0]
            marks["point", name, lon, lat] = Site("receiver", name, "", lon, lat)
        if entry:
            near = ops.transform(lambda x, y: (wrapped(np.asarray(x), middle_lon), y), shape)
            areas.setdefault(entry, []).append(near if near.area else near.buffer(8 * cell_deg))
    for entry in filter(areas.__contains__, legend.entries):
        burnt = adapter().rasterize(areas[entry], frame.grid, Window(0, 0, width, height))
        frame.values[burnt] = entry.value
    is_cut = len(layer.rows) > _MAX_FEATURES
    caption = tr("The first {shown} of {count:,} rows.", shown=_MAX_FEATURES, count=len(layer.rows))
    drawing = MapPicture(
        frame, legend, list(marks.values()) or sites, None, (), caption * is_cut, lines
    )
    return drawing.png(QuietFeedback())
