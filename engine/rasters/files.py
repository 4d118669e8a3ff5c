"""Opens the raster files that a user names."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..geodesy import Crs
from .adapter import Header, RasterError, adapter
from .grid import Grid
from .window import Window


@dataclass(frozen=True)
class Source:
    """A raster as the user gave it. A QGIS layer can add a CRS and ranges of nodata."""

    path: str
    crs_wkt: str = ""
    nodata: tuple[tuple[float, float], ...] = ()

    def __str__(self) -> str:
        return os.path.basename(self.path)


@dataclass(frozen=True)
class RasterFile:
    source: Source
    role: str  # for messages: "DEM", "land cover"
    header: Header
    grid: Grid

    @property
    def extent(self) -> Window:
        return Window(0, 0, self.header.width, self.header.height)

    def __str__(self) -> str:
        return f"The {self.role} {self.source.path}"

    def read(self, window: Window) -> Array:
        try:
            values = adapter().read(self.source.path, window)
        except RasterError as error:
            raise InputError(
                f"{self} cannot be read to its end; it is truncated or damaged. "
                f"Download or export it again. GDAL says: {error}"
            ) from None
        for low, high in self.source.nodata:
            values[(values >= low) & (values <= high)] = np.nan
        return values


def open_files(sources: Sequence[Source], role: str, check: Callable[[], None]) -> list[RasterFile]:
    systems: dict[str, Crs] = {}  # tiles share theirs, which is slow to set up
    files = []
    for source in sources:
        check()
        name = f"The {role} {source.path}"
        header = _header(source.path, name)
        wkt = source.crs_wkt or header.crs_wkt
        if not header.transform or not wkt:
            lack = "CRS" if header.transform else "CRS and no position on the Earth"
            raise InputError(
                f"{name} has no {lack}. Assign its CRS in the layer's properties in QGIS, "
                "or with gdal_edit.py -a_srs."
            )
        try:
            systems[wkt] = systems.get(wkt) or Crs(wkt)
        except InputError as error:
            raise InputError(f"{name} is of no use: {error}. Assign its true CRS.") from None
        files.append(RasterFile(source, role, header, Grid(systems[wkt], tuple(header.transform))))
    return files


def _header(path: str, name: str) -> Header:
    try:
        header = adapter().header(path)
    except RasterError as error:
        if not os.path.exists(path) and not path.startswith("/vsi"):
            raise InputError(f"{name} does not exist. Check the path.") from None
        raise InputError(
            f"{name} cannot be opened; it is truncated, damaged or not a raster. "
            f"Download or export it again. GDAL says: {error}"
        ) from None
    if not header.colours:
        raise InputError(f"{name} holds several rasters or none. Name one of its subdatasets.")
    return header
