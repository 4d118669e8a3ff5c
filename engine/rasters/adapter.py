"""The little that RadioPath asks of a raster library, and the choice of one."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager
from typing import TYPE_CHECKING, Callable, Protocol

from ..arrays import Array
from ..errors import InputError
from ..i18n import tr
from .dataset import Header, Put, RasterSpec
from .grid import Grid
from .window import Window

if TYPE_CHECKING:
    from shapely.geometry import Polygon
    from shapely.geometry.base import BaseGeometry


class Adapter(Protocol):
    """What RadioPath asks of a raster library. Each call opens its file anew, for any thread."""

    def header(self, path: str) -> Header:
        """Reads the description of a file."""

    def read(self, path: str, window: Window, band: int = 1) -> Array:
        """Reads a window of a band as float32, with NaN for nodata and masked cells."""

    def decode(self, file: bytes) -> Array:
        """Reads the first band of a file in memory as float32, with NaN for nodata."""

    def writer(
        self, path: str, spec: RasterSpec, check: Callable[[], None]
    ) -> AbstractContextManager[Put]:
        """Creates a GeoTIFF, and yields the function that writes its cells."""

    def polygons(self, path: str, check: Callable[[], None]) -> Iterator[tuple[int, Polygon]]:
        """Yields the value and the polygon of each region of equal cells that have data."""

    def rasterize(
        self, shapes: Sequence[BaseGeometry], grid: Grid, window: Window, all_touched: bool = False
    ) -> Array:
        """Returns a mask of the cells that GDAL burns for shapes in the grid's CRS."""


def adapter() -> Adapter:
    """Returns the adapter for rasterio, or for osgeo in QGIS, where a second GDAL could crash."""
    choice = os.environ.get("RADIOPATH_RASTERS") or ("gdal" if "qgis" in sys.modules else "")
    if choice not in ("", "gdal", "rasterio"):
        raise InputError(
            tr("RADIOPATH_RASTERS is {choice!r}. Set it to gdal or rasterio.", choice=choice)
        )
    if choice != "gdal":
        try:
            from . import with_rasterio
        except ImportError:
            if choice:
                raise
        else:
            return with_rasterio
    from . import with_gdal

    return with_gdal
