"""Writes a result raster in pieces."""

from __future__ import annotations

import math
import os
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from types import TracebackType
from typing import Callable

import numpy as np

from ..arrays import Array
from ..i18n import tr
from ..rasters.adapter import adapter
from ..rasters.cloud_optimised import rearrange
from ..rasters.dataset import RasterError, RasterSpec
from ..rasters.grid import Grid
from ..rasters.window import Window
from .disk import check_room, refusal, writing

NODATA = {"float32": -9999.0, "uint8": 255, "uint16": 65535}
_PREVIEW_CELLS = 1200  # on the longer side


@dataclass(frozen=True)
class Preview:
    """A thinned copy of a raster, with NaN for nodata. Its grid starts at its corner."""

    grid: Grid
    values: Array


class GeoTiff:
    """A context manager that writes a GeoTIFF to `draft`, and names it `shown` in messages.

    Once it is left, `preview` holds a thinned copy of band 1.
    """

    def __init__(self, draft: str, shown: str, spec: RasterSpec, check: Callable[[], None]) -> None:
        self.draft, self._shown, self._spec, self._check = draft, shown, spec, check
        self._open = ExitStack()
        self._cells_put: Counter[int] = Counter()  # those with data, by band

    @contextmanager
    def _writing(self) -> Iterator[None]:
        """Words a failure, and names a full disk where GDAL says only that a block failed."""
        with writing(self._shown):
            try:
                yield
            except RasterError:
                if os.path.exists(self.draft):
                    check_room(self.draft)
                raise

    def __enter__(self) -> GeoTiff:
        with self._writing():
            self._put = self._open.enter_context(
                adapter().writer(self.draft, self._spec, self._check)
            )
        return self

    def put(self, window: Window, values: Array, band: int = 1) -> None:
        """Writes values, with NaN for nodata, to a window of the spec's grid, each cell once."""
        spec = self._spec
        cells = np.where(np.isnan(values), spec.nodata, values).astype(spec.dtype)
        self._cells_put[band] += int(np.count_nonzero(cells != spec.nodata))
        with self._writing():
            self._put(window.moved(-spec.extent.col, -spec.extent.row), cells, band)

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        trace: TracebackType | None,
    ) -> None:
        with self._writing():
            self._open.__exit__(kind, error, trace)
            if error is None:
                check_room(self.draft)
                if self._spec.overviews:
                    rearrange(self.draft, self._check)
                for band in range(len(self._spec.bands), 0, -1):
                    self.preview = self._read_back(band)

    def _read_back(self, band: int) -> Preview:
        """Reads a band into a preview. This also finds lost blocks, which GDAL may not report."""
        grid, (col, row, width, height) = self._spec.grid, self._spec.extent
        stride = math.ceil(max(width, height) / _PREVIEW_CELLS)
        values = np.empty((math.ceil(height / stride), math.ceil(width / stride)), np.float32)
        side = stride * math.ceil(2048 / stride)
        missing = self._cells_put[band]
        for window in Window(0, 0, width, height).blocks(side, side):
            self._check()
            cells = adapter().read(self.draft, window, band)
            missing -= int(np.count_nonzero(~np.isnan(cells)))
            part = cells[::stride, ::stride]
            top, left = window.row // stride, window.col // stride
            values[top : top + part.shape[0], left : left + part.shape[1]] = part
        if missing > 0:
            raise refusal(self._shown, tr("part of it was lost, most likely on a full disk"))
        shift = (1 - stride) / 2  # keeps the centres of the cells taken
        return Preview(grid.starting_at(col + shift, row + shift).coarser(stride), values)
