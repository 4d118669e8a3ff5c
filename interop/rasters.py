"""Takes rasters from open rasterio datasets and from xarray's DataArrays."""

from __future__ import annotations

import os
import threading
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pyproj

from ..engine.arrays import Array
from ..engine.errors import InputError
from ..engine.geodesy import Crs
from ..engine.i18n import tr
from ..engine.rasters.dataset import Header, RasterError
from ..engine.rasters.files import Source
from ..engine.rasters.grid import Grid
from ..engine.rasters.window import Window
from .optional import is_a

_AXES = {
    "x": ("x", "lon", "long", "longitude", "easting", "projection_x_coordinate"),
    "y": ("y", "lat", "latitude", "northing", "projection_y_coordinate"),
}
_NODATA = ("_FillValue", "missing_value", "nodata", "nodatavals")


def as_sources(value: Any, key: str) -> list[object]:
    """Returns the rasters of the option `key` in a form that the studies read."""
    is_one = isinstance(value, (str, np.ndarray)) or not isinstance(value, Iterable)
    is_one = is_one or is_a(value, "xarray", "DataArray") or is_a(value, "xarray", "Dataset")
    items = [value] if is_one else list(value)
    return [
        _source(item, key if len(items) == 1 else f"{key} {n}") for n, item in enumerate(items, 1)
    ]


def _source(item: Any, key: str) -> object:
    if isinstance(item, (str, os.PathLike, Source)):
        return item
    if is_a(item, "xarray", "DataArray"):
        # The name holds the file that it came from, so that no output replaces that.
        origin = item.encoding.get("source")
        return Source(f"DataArray:{origin or key}", cells=_ArrayCells(item, key))
    if is_a(item, "rasterio._io", "DatasetReaderBase"):
        return _from_dataset(item, key)
    raise InputError(
        tr(
            "{key} takes the path of a raster, an open rasterio dataset, an xarray DataArray with "
            "a CRS, or a list of them.",
            key=key,
        )
    )


class LiveCells:
    """Cells that stay in the user's object, and are read from it one thread at a time."""

    header: Header

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._checksums: dict[tuple[Window, int], int] = {}

    def _read(self, window: Window, band: int) -> Array:
        raise NotImplementedError

    def read(self, window: Window, band: int = 1) -> Array:
        """Reads a window as float32, with NaN for voids."""
        with self._lock:
            values = np.ascontiguousarray(self._read(window, band))
            self._checksums[window, band] = zlib.crc32(values.data)
        return values

    def is_unchanged(self) -> bool:
        """Tells whether all that has been read is still there, and the same."""
        try:
            return all(
                zlib.crc32(np.ascontiguousarray(self._read(*part)).data) == checksum
                for part, checksum in self._checksums.items()
            )
        except (OSError, ValueError):
            return False


def _from_dataset(dataset: Any, key: str) -> Source:
    from ..engine.rasters import with_rasterio

    if dataset.closed or dataset.mode == "w":
        raise InputError(
            tr("{key} is a dataset that is not open for reading. Open it again.", key=key)
        )
    cells = _DatasetCells(dataset)
    # A file is read on all threads and by a cluster, and is checked for damage.
    if dataset.mode == "r" and os.path.isfile(dataset.name):
        on_disk = with_rasterio.header(dataset.name)
        parts = [
            (each.width, each.height, each.transform, repr(each.nodata))
            for each in (on_disk, cells.header)
        ]
        if parts[0] == parts[1]:
            return Source(dataset.name)
    return Source(f"rasterio:{dataset.name}", cells=cells)


class _DatasetCells(LiveCells):
    def __init__(self, dataset: Any) -> None:
        from ..engine.rasters import with_rasterio

        super().__init__()
        self._dataset, self.header = dataset, with_rasterio.header_of(dataset)

    def _read(self, window: Window, band: int) -> Array:
        from rasterio.errors import RasterioError

        from ..engine.rasters import with_rasterio

        dataset = self._dataset
        try:
            values = with_rasterio.read_from(dataset, window, band)
        except (RasterioError, OSError) as error:
            raise RasterError(str(error.__cause__ or error)) from None
        source = getattr(dataset, "src_dataset", None)
        if source is not None and dataset.nodata is None and dataset.src_crs:
            # Without nodata, a WarpedVRT gives 0 beyond its source, which would pass for the sea.
            warped = Grid(Crs(self.header.crs_wkt), dataset.transform.to_gdal())
            grid = Grid(Crs(dataset.src_crs.to_wkt()), dataset.src_transform.to_gdal())
            lon, lat = warped.to_lonlat(*window.centres())
            col, row = grid.from_lonlat(lon, lat, source.width / 2)
            # GDAL places cells only to an eighth of their size.
            beyond = np.maximum(
                np.abs(col - source.width / 2) - source.width / 2,
                np.abs(row - source.height / 2) - source.height / 2,
            )
            values[~(beyond < 0) | ((beyond > -0.25) & (values == 0))] = np.nan
        return values


class _ArrayCells(LiveCells):
    """The array is placed by its coordinates, as a stored transform is stale after a slice."""

    def __init__(self, array: Any, key: str) -> None:
        super().__init__()
        x, y = (_dimension(array, axis, key) for axis in _AXES)
        others = [name for name in array.dims if name not in (x, y, "band")]
        if array.dtype.kind not in "biuf" or any(array.sizes[name] != 1 for name in others):
            raise InputError(
                tr(
                    "{key} must hold numbers over x and y, but holds {dtype} over {names}. Select "
                    "one layer of it.",
                    key=key,
                    dtype=array.dtype,
                    names=", ".join(map(str, array.dims)),
                )
            )
        (x0, x_step), (y0, y_step) = (_edge_and_step(array[name], key) for name in (x, y))
        self._array = array.transpose(..., y, x)
        attrs, bands = array.attrs, array.sizes.get("band", 1)
        self._nodata = _numbers(attrs, _NODATA, key)
        # The plurals are those of xarray's open_rasterio, which does not apply them either.
        scales = _numbers(attrs, ("scale_factor", "scales"), key)
        offsets = _numbers(attrs, ("add_offset", "offsets"), key)
        titles = [str(title) for title in np.ravel(attrs.get("long_name", ""))]
        self.header = Header(
            driver="MEM",
            width=array.sizes[x],
            height=array.sizes[y],
            transform=(x0, x_step, 0.0, y0, 0.0, y_step),
            crs_wkt=_crs_wkt(array, key),
            colours=("gray",) * bands,
            titles=tuple(titles if len(titles) == bands else titles[:1] * bands),
            scale=scales[0] if scales else 1.0,
            offset=offsets[0] if offsets else 0.0,
            unit=str(np.ravel(attrs.get("units") or "")[0]),
            dtype=array.dtype.name,
            nodata=self._nodata[0] if self._nodata else None,
            credits=str(attrs.get("CREDITS", "")),
        )
        if array.dtype.kind == "f" and not self._nodata:
            self.header = replace(self.header, nodata=np.nan)
        if array.dtype == np.uint8 and bands in (3, 4):
            self.header = replace(self.header, colours=("red", "green", "blue", "alpha")[:bands])

    def _read(self, window: Window, band: int) -> Array:
        col, row, width, height = window
        # Old releases of rioxarray scale only the first row of a band that is not cut as a slice.
        layer = self._array.isel(band=slice(band - 1, band), missing_dims="ignore")
        part = layer[..., row : row + height, col : col + width]
        stored = np.asarray(part).reshape(part.shape[-2:])
        with np.errstate(over="ignore"):
            values = stored.astype(np.float32)
            for nodata in self._nodata:
                values[values == np.float32(nodata)] = np.nan
        return values


def _numbers(attrs: Mapping[str, Any], names: Iterable[str], key: str) -> list[float]:
    """Returns the numbers in those of some attributes that are set, in their order."""
    numbers = []
    for name in names:
        try:
            numbers += [float(each) for each in np.ravel(attrs.get(name, ())) if each is not None]
        except (TypeError, ValueError):
            raise InputError(
                tr(
                    "{key} is {value}, which cannot be used.",
                    key=f"{key}.attrs[{name!r}]",
                    value=repr(attrs[name]),
                )
            ) from None
    return numbers


def _dimension(array: Any, axis: str, key: str) -> str:
    for name in array.dims:
        attrs = array[name].attrs
        words = {str(w).lower() for w in (name, attrs.get("axis"), attrs.get("standard_name"))}
        if name in array.coords and words & set(_AXES[axis]):
            return name
    raise InputError(
        tr(
            "{key} needs the dimensions x and y, or lon and lat, with the coordinates of its "
            "cells' centres.",
            key=key,
        )
    )


def _edge_and_step(coordinate: Any, key: str) -> tuple[float, float]:
    """Returns where the first cell starts along an axis, and the size of a cell."""
    stored = np.asarray(coordinate)
    if len(stored) > 1 and stored.dtype.kind in "iuf":
        centres = stored.astype(float)
        even, step = np.linspace(centres[0], centres[-1], len(centres), retstep=True)
        rounding = 2 * np.spacing(np.abs(stored).max()) if stored.dtype.kind == "f" else 0
        if step and np.abs(centres - even).max() <= max(0.01 * abs(step), rounding):
            return float(centres[0] - step / 2), float(step)
    raise InputError(
        tr(
            "The coordinate {name} of {key} needs two or more evenly spaced values. Resample it.",
            name=coordinate.name,
            key=key,
        )
    )


def _crs_wkt(array: Any, key: str) -> str:
    """Returns the CRS as the CF conventions, rioxarray or an attribute state it, or else ""."""
    named = array.encoding.get("grid_mapping") or array.attrs.get("grid_mapping")
    mappings = [array.coords[n].attrs for n in (named, "spatial_ref", "crs") if n in array.coords]
    try:
        for attrs in filter(None, mappings):
            wkt = attrs.get("crs_wkt") or attrs.get("spatial_ref")
            return str(wkt or pyproj.CRS.from_cf(attrs).to_wkt())
        if stated := array.attrs.get("crs"):
            return pyproj.CRS.from_user_input(stated).to_wkt()
    except pyproj.exceptions.CRSError as error:
        raise InputError(
            tr("{name} is of no use: {error}. Assign its true CRS.", name=key, error=error)
        ) from None
    if not key.startswith(("DEM", "DSM")):  # DEM_CRS may give theirs.
        raise InputError(
            tr("{key} has no CRS. Set attrs['crs'] of the DataArray, such as EPSG:4326.", key=key)
        )
    return ""
