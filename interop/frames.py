"""Turns tables and rasters into the objects of pandas, GeoPandas and xarray."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..engine.arrays import Array
from ..engine.geodesy import LONLAT, Crs
from ..engine.outputs.layers import Layer
from ..engine.outputs.legends import Legend
from ..engine.rasters.adapter import adapter
from ..engine.rasters.dataset import CREDITS_TAG, Header
from ..engine.rasters.grid import Grid
from ..engine.rasters.window import Window

_DTYPES = {float: "float64", int: "Int64", bool: "boolean"}  # which all can hold an empty cell


@dataclass(frozen=True)
class Raster:
    """A result's cells by band, row and column, with NaN for nodata."""

    header: Header
    grid: Grid
    values: Array

    @classmethod
    def read(cls, path: str) -> Raster:
        """Reads a whole file."""
        header = adapter().header(path)
        whole = Window(0, 0, header.width, header.height)
        bands = [adapter().read(path, whole, n + 1) for n in range(len(header.titles))]
        values = np.stack(bands) if len(bands) > 1 else bands[0][None]
        return cls(header, Grid(Crs(header.crs_wkt), header.transform or ()), values)


def layer_frame(pandas: Any, layer: Layer) -> Any:
    """Returns a DataFrame whose types follow the fields, even if a column is all empty."""
    return pandas.DataFrame(
        {
            name: pandas.Series([row.get(name) for row in layer.rows], dtype=_DTYPES.get(kind))
            for name, kind in layer.fields.items()
        }
    )


def layer_geoframe(geopandas: Any, pandas: Any, layer: Layer) -> Any:
    """Returns a GeoDataFrame in WGS 84, as the files of the same layer are."""
    shapes = np.empty(len(layer.rows), object)
    for index, (_, shape) in enumerate(layer.in_lonlat()):
        shapes[index] = shape
    geometry = geopandas.GeoSeries(shapes, crs=LONLAT)
    return geopandas.GeoDataFrame(layer_frame(pandas, layer), geometry=geometry)


def raster_frame(pandas: Any, raster: Raster) -> Any:
    """Returns a row for each cell with a value: its band if there are several, x, y and value."""
    band, row, col = np.nonzero(~np.isnan(raster.values))
    x, y = raster.grid.to_map(col + 0.5, row + 0.5)
    bands = {"band": band + 1} if len(raster.values) > 1 else {}
    return pandas.DataFrame({**bands, "x": x, "y": y, "value": raster.values[band, row, col]})


def raster_geoframe(geopandas: Any, pandas: Any, raster: Raster) -> Any:
    """Returns the rows of `raster_frame` as points, in the raster's CRS."""
    frame = raster_frame(pandas, raster)
    points = geopandas.points_from_xy(frame["x"], frame["y"])
    return geopandas.GeoDataFrame(frame, geometry=points, crs=raster.header.crs_wkt)


def raster_array(xarray: Any, raster: Raster, name: str, legend: Legend | None) -> Any:
    """Returns a DataArray with its CRS where the CF conventions and rioxarray look for it."""
    header, grid = raster.header, raster.grid
    axes = {each.get("axis"): each for each in grid.crs.flat.cs_to_cf()}
    mapping = {"crs_wkt": header.crs_wkt, "spatial_ref": header.crs_wkt}
    mapping["GeoTransform"] = " ".join(map(repr, grid.transform))
    coords: dict[str, Any] = {"spatial_ref": ((), 0, mapping)}
    if grid.transform[2] or grid.transform[4]:  # A rotated grid has no coordinate for a column.
        x, y = grid.to_map(*Window(0, 0, header.width, header.height).centres())
        coords.update(xc=(("y", "x"), x), yc=(("y", "x"), y))
    else:
        x = grid.to_map(np.arange(header.width) + 0.5, np.zeros(1))[0]
        y = grid.to_map(np.zeros(1), np.arange(header.height) + 0.5)[1]
        coords.update(x=("x", x, axes.get("X", {})), y=("y", y, axes.get("Y", {})))
    attrs: dict[str, Any] = {"long_name": header.titles[0], "units": header.unit}
    if header.credits:
        attrs[CREDITS_TAG] = header.credits
    if legend and not legend.banded:
        attrs["flag_values"] = [entry.value for entry in legend.entries]
        attrs["flag_meanings"] = " ".join("_".join(e.label.split()) for e in legend.entries)
    values, dims = raster.values[0], ["y", "x"]
    if len(raster.values) > 1:
        values, dims = raster.values, ["band", *dims]
        coords.update(band=np.arange(len(values)) + 1, title=("band", list(header.titles)))
        del attrs["long_name"]
    array = xarray.DataArray(values, coords, dims, name, attrs)
    array.encoding["grid_mapping"] = "spatial_ref"
    return array
