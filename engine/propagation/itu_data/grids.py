"""The ITU's digital maps, which are tables of bare numbers that cover the Earth."""

from __future__ import annotations

import codecs
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Floats
from ...errors import InputError
from ...i18n import tr
from .files import ItuFile, find_files
from .folder import locate, refusal, stamp

_MAX_BYTES = 100_000_000
_TO_SPACES = str.maketrans(',;"', "   ")


class MapFile(NamedTuple):
    """What a map's file must hold. With values beyond the limits, it holds something else."""

    name: str
    min: float
    max: float
    rows: int = 121  # as the ITU publishes it
    has_zones: bool = False  # Its numbers then stand for whole cells, not for their corners.

    def columns(self, rows: int) -> int:
        """Counts the columns of a whole grid with so many rows."""
        return 2 * rows if self.has_zones else 2 * rows - 1


class Places:
    """Points at which maps are read. A map's first row is the northernmost."""

    def __init__(self, lon_deg: Floats, lat_deg: Floats) -> None:
        self.lon_deg, self.lat_deg = np.asarray(lon_deg), np.asarray(lat_deg)
        self._cells: dict[tuple[int, float], tuple[Array, Array, Array]] = {}

    def _turns(self, west_deg: float) -> Array:
        """Gives the share of a whole turn that each place lies east of a meridian."""
        turns = (self.lon_deg - west_deg) / 360
        return turns - np.floor(turns)

    def values(self, grid: Array, west_deg: float = 0.0) -> Array:
        """Interpolates bilinearly, by ITU-R P.1144. `west_deg` places the first column."""
        rows, columns = grid.shape
        if (rows, west_deg) not in self._cells:
            x, y = self._turns(west_deg) * (columns - 1), (90 - self.lat_deg) * ((rows - 1) / 180)
            left, top = np.minimum(np.floor(x), columns - 2), np.minimum(np.floor(y), rows - 2)
            self._cells[rows, west_deg] = (top * columns + left).astype(np.intp), x - left, y - top
        corner, right, down = self._cells[rows, west_deg]
        cells = grid.ravel()
        nw, ne, sw, se = (cells[n:].take(corner) for n in (0, 1, columns, columns + 1))
        north = nw + (ne - nw) * right
        return north + (sw + (se - sw) * right - north) * down

    def zones(self, grid: Array) -> Array:
        """Reads the cell that holds each place, in a map of zones that starts at 180° W."""
        row, column = (
            np.maximum(np.ceil(share * count) - 1, 0).astype(np.intp)
            for share, count in zip(((90 - self.lat_deg) / 180, self._turns(-180)), grid.shape)
        )
        return grid[row, column].astype(np.intp)


def _numbers(data: bytes) -> Array:
    """Parses a table of numbers. The result is empty if the text is anything else."""
    is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = data.decode("utf-16" if is_wide else "utf-8-sig", "replace")
    lines = filter(None, (line.translate(_TO_SPACES).split() for line in text.splitlines()))
    try:
        rows = [np.array(line, float) for line in lines]
    except ValueError:
        return np.empty(0)
    return np.array(rows) if len({len(row) for row in rows}) == 1 else np.empty(0)


@lru_cache(maxsize=32)
def _grid(file: ItuFile, kind: MapFile, version: tuple[int, int]) -> Array:
    data = file.read(_MAX_BYTES + 1)
    if len(data) > _MAX_BYTES:
        raise InputError(
            tr("{path} is over the limit of {max_bytes:,} bytes.", path=file, max_bytes=_MAX_BYTES)
        )
    grid = _numbers(data)
    if len(grid) < 2 or grid.shape[1] != kind.columns(len(grid)):
        raise InputError(
            tr(
                "{path} is not a whole grid of the Earth: the ITU's has {rows} rows of {columns} "
                "numbers. Download it again, and leave it as it is.",
                path=file,
                rows=kind.rows,
                columns=kind.columns(kind.rows),
            )
        )
    if not ((grid >= kind.min) & (grid <= kind.max)).all():
        raise InputError(
            tr(
                "{path} has values outside {least} to {most}, so it is not the ITU's {name}. "
                "Download it again.",
                path=file,
                least=kind.min,
                most=kind.max,
                name=kind.name,
            )
        )
    return grid


def read_grid(file: ItuFile, kind: MapFile) -> Array:
    """Reads a map, or refuses a file that cannot be that map. It keeps what it has read."""
    return _grid(file, kind, stamp(file.path))


def open_grids(
    given: str | None, kinds: Sequence[MapFile], remedy: str
) -> tuple[list[Array], Path]:
    """Reads maps that a run cannot do without, and tells where they lie."""
    place = locate(given, remedy)
    files, damaged = find_files(place, (kind.name for kind in kinds))
    if missing := [kind.name for kind in kinds if kind.name not in files]:
        causes = [tr("{folder} has no {name}.", folder=place, name=", ".join(missing))]
        causes += [tr("{path} is damaged, or is not a ZIP.", path=file) for file in damaged]
        raise refusal(" ".join(causes), remedy)
    first = files[kinds[0].name]
    grids = [read_grid(files[kind.name], kind) for kind in kinds]
    return grids, first.path if first.members else first.path.parent
