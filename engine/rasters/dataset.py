"""What the raster adapters take and give, whichever library is behind them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Callable

from ..arrays import Array
from .grid import Grid
from .window import Window

# Level 1 packs float heights and levels almost as well as the default, in half the time.
GEOTIFF_OPTIONS = {
    "TILED": "YES",
    "COMPRESS": "DEFLATE",
    "ZLEVEL": "1",
    "BIGTIFF": "IF_SAFER",
    "INTERLEAVE": "BAND",
}
_LARGE_CELLS = 16_000_000
RESULT_TAG = "RADIOPATH_VERSION"
CREDITS_TAG = "CREDITS"
# GDAL is to report a vertical CRS, and to leave no index beside a user's gzip file.
CONFIG = {"GTIFF_REPORT_COMPD_CS": "YES", "CPL_VSIL_GZIP_WRITE_PROPERTIES": "NO"}

# It writes cells to a window, counted from the file's corner, of the band with that number.
Put = Callable[[Window, Array, int], None]


class RasterError(OSError):
    """GDAL failed. The message is its own."""


@dataclass(frozen=True)
class Header:
    """What a file says of itself and its first band."""

    driver: str
    width: int
    height: int
    transform: tuple[float, ...] | None
    crs_wkt: str
    colours: tuple[str, ...]  # of each band, in lower case: gray, palette, red, ...
    titles: tuple[str, ...]  # of each band
    scale: float
    offset: float
    unit: str
    dtype: str  # by numpy's name
    nodata: float | None = None
    is_result: bool = False  # RadioPath wrote it
    envi: Mapping[str, str] = field(default_factory=dict)  # the fields of an ENVI header
    credits: str = ""  # a sentence a line

    @property
    def is_8_bit(self) -> bool:
        """Tells whether a cell has only 256 values."""
        return self.dtype in ("uint8", "int8")

    @property
    def is_picture(self) -> bool:
        """Tells whether the cells are colours, as in a photograph or a web map."""
        is_web_map = self.driver in ("WMS", "WMTS") and self.is_8_bit
        return is_web_map or {"red", "green", "blue"} <= set(self.colours)


@dataclass(frozen=True)
class RasterSpec:
    """A GeoTIFF that is to be written."""

    grid: Grid
    extent: Window
    dtype: str
    nodata: float
    bands: Sequence[str]  # their titles
    unit: str
    tags: Mapping[str, str]
    palette: Mapping[int, tuple[int, int, int]] = field(default_factory=dict)
    threads: int = 1  # that compress it

    @property
    def transform(self) -> tuple[float, ...]:
        """Returns GDAL's geotransform of the file."""
        return self.grid.starting_at(self.extent.col, self.extent.row).transform

    @property
    def overviews(self) -> list[int]:
        """Returns the overview factors. Only a large raster has any, down to about a block."""
        side = max(self.extent.width, self.extent.height)
        return (
            [2**n for n in range(1, 20) if side >> n >= 256]
            if self.extent.cells > _LARGE_CELLS
            else []
        )

    @property
    def options(self) -> dict[str, str]:
        """Returns the creation options for GDAL's GTiff driver."""
        large = {"BIGTIFF": "YES"} if self.overviews else {}
        return {
            **GEOTIFF_OPTIONS,
            **large,
            "NUM_THREADS": str(self.threads),
            "PREDICTOR": "3" if self.dtype == "float32" else "1",
        }
