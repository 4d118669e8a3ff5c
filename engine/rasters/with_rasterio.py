"""The raster adapter for rasterio."""

from __future__ import annotations

import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Callable

import numpy as np
import rasterio
import rasterio.errors
import rasterio.features
import rasterio.windows
from rasterio.enums import MaskFlags

from ..arrays import Array
from .dataset import CONFIG, CREDITS_TAG, RESULT_TAG, Header, Put, RasterError, RasterSpec
from .grid import Grid
from .window import Window

if TYPE_CHECKING:
    from shapely.geometry import Polygon
    from shapely.geometry.base import BaseGeometry

_CACHE_BYTES = 64_000_000  # GDAL would hold written blocks up to 5 % of the memory
# Swapping Python's warning filters, as rasterio does while it rasterizes, is not thread-safe.
_FILTERING = threading.Lock()


@contextmanager
def _opened(path: str, mode: str = "r", **profile: object) -> Iterator[rasterio.io.DatasetWriter]:
    try:
        with (
            rasterio.Env(**CONFIG),
            rasterio.open(path, mode, **profile) as file,
        ):
            yield file
    except (rasterio.errors.RasterioError, rasterio.errors.RasterioIOError) as error:
        raise RasterError(str(error.__cause__ or error)) from None


def header(path: str) -> Header:
    """Reads the description of a file."""
    with _FILTERING, warnings.catch_warnings():
        warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
        with _opened(path) as file:
            return header_of(file)


def header_of(file: rasterio.io.DatasetReader) -> Header:
    """Describes an open dataset."""
    return Header(
        driver=file.driver,
        width=file.width,
        height=file.height,
        transform=None if file.transform.is_identity else file.transform.to_gdal(),
        crs_wkt=file.crs.to_wkt() if file.crs else "",
        colours=tuple(colour.name for colour in file.colorinterp),
        titles=tuple(title or "" for title in file.descriptions),
        scale=file.scales[0] if file.count else 1.0,
        offset=file.offsets[0] if file.count else 0.0,
        unit=(file.units[0] if file.count else "") or "",
        dtype=file.dtypes[0] if file.count else "",
        nodata=file.nodata,
        is_result=RESULT_TAG in file.tags(),
        envi=file.tags(ns="ENVI"),
        credits=file.tags().get(CREDITS_TAG, ""),
    )


def read(path: str, window: Window, band: int = 1) -> Array:
    """Reads a window of a band as float32, with NaN for nodata and masked cells."""
    with _opened(path) as file:
        return read_from(file, window, band)


def read_from(file: rasterio.io.DatasetReader, window: Window, band: int) -> Array:
    """Does as `read`, in an open dataset."""
    part = rasterio.windows.Window(*window)
    values = file.read(band, window=part, out_dtype="float32")
    # GDAL lets a float be near its nodata, which matters where that is a rounded extreme.
    is_exact = file.dtypes[band - 1] in ("uint8", "int16", "uint16") or file.nodata == -9999
    if is_exact and file.mask_flag_enums[band - 1] == [MaskFlags.nodata]:
        values[values == file.nodatavals[band - 1]] = np.nan  # GDAL would read it all again.
    else:
        values[file.read_masks(band, window=part) == 0] = np.nan
    return values


def decode(file: bytes) -> Array:
    """Reads the first band of a file in memory as float32, with NaN for nodata."""
    with rasterio.MemoryFile(file) as memory:
        found = header(memory.name)
        return read(memory.name, Window(0, 0, found.width, found.height))


@contextmanager
def writer(path: str, spec: RasterSpec, check: Callable[[], None]) -> Iterator[Put]:
    """Creates a GeoTIFF, and yields the function that writes its cells."""
    with (
        rasterio.Env(GDAL_CACHEMAX=_CACHE_BYTES),
        _opened(
            path,
            "w",
            driver="GTiff",
            width=spec.extent.width,
            height=spec.extent.height,
            count=len(spec.bands),
            dtype=spec.dtype,
            nodata=spec.nodata,
            crs=spec.grid.crs.wkt,
            transform=rasterio.Affine.from_gdal(*spec.transform),
            **spec.options,
        ) as file,
    ):
        file.update_tags(**spec.tags)
        for band, title in enumerate(spec.bands, 1):
            file.set_band_description(band, title)
            file.set_band_unit(band, spec.unit)
        if spec.palette:
            file.write_colormap(1, {value: (*rgb, 255) for value, rgb in spec.palette.items()})

        def put(window: Window, values: Array, band: int) -> None:
            try:
                file.write(values, band, window=rasterio.windows.Window(*window))
            except rasterio.errors.RasterioIOError as error:
                raise RasterError(str(error.__cause__ or error)) from None

        yield put
        if spec.overviews:
            check()
            file.build_overviews(spec.overviews)


def polygons(path: str, check: Callable[[], None]) -> Iterator[tuple[int, Polygon]]:
    """Yields the value and the polygon of each region of equal cells that have data."""
    from shapely.geometry import shape

    with _opened(path) as file:
        cells, mask = file.read(1), file.read_masks(1)
        for geometry, value in rasterio.features.shapes(cells, mask, transform=file.transform):
            check()
            yield int(value), shape(geometry)


def rasterize(
    shapes: Sequence[BaseGeometry], grid: Grid, window: Window, all_touched: bool = False
) -> Array:
    """Returns a mask of the cells that GDAL burns for shapes in the grid's CRS."""
    transform = rasterio.Affine.from_gdal(*grid.starting_at(window.col, window.row).transform)
    geometries = [shape.__geo_interface__ for shape in shapes]
    burnt = np.zeros((window.height, window.width), np.uint8)
    with _FILTERING:
        rasterio.features.rasterize(
            geometries, out=burnt, transform=transform, all_touched=all_touched
        )
    return burnt > 0
