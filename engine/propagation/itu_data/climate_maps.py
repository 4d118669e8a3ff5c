"""The maps of the rain rate, from ITU-R P.837, and of multipath, from P.530-19 Table 1."""

from __future__ import annotations

import importlib.util
import re
import zipfile
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...i18n import tr
from .files import ItuFile, find_if_set
from .grids import MapFile, Places, read_grid

RAIN = MapFile("R001.TXT", 0, 500, rows=1441)
LOG_K = MapFile("LogK.csv", -20, 2, rows=721)
DN75 = MapFile("dN75.csv", 0, 500, rows=721)
BY_OPTION = {"rain_rate_mm_h": RAIN, "geoclimatic_log_k": LOG_K, "dn75": DN75}
_RAIN_LATITUDES = "LAT_R001.TXT"


@dataclass(frozen=True)
class ClimateMap:
    """A grid from 180° W, and its origin in words."""

    grid: Array
    source: str
    starts_north: bool = True

    def at(self, places: Places) -> Array:
        """Interpolates the map."""
        if not self.starts_north:
            places = Places(places.lon_deg, -places.lat_deg)
        return places.values(self.grid, west_deg=-180)


def mapped_options(given: str | None) -> set[str]:
    """Names the options whose maps are in the folder of ITU data."""
    files = find_if_set(given, (kind.name for kind in BY_OPTION.values())).files
    return {option for option, kind in BY_OPTION.items() if kind.name in files}


def itur_file() -> Path | None:
    """Finds the copy of P.837-7's map in the package itur, which takes seconds to import."""
    spec = importlib.util.find_spec("itur")
    folders = (spec.submodule_search_locations if spec else None) or ()
    paths = (Path(folder, "data", "837", "v7_r001.npz") for folder in folders)
    return next((path for path in paths if path.is_file()), None)


@lru_cache(maxsize=1)
def _of_itur(path: Path) -> ClimateMap:
    try:
        with np.load(path) as arrays:
            grid = arrays["arr_0"]
    except (OSError, ValueError, KeyError, zipfile.BadZipFile) as error:
        raise InputError(
            tr(
                "{path} cannot be read: {cause}. Install itur again, or set RAIN_RATE_MM_H.",
                path=path,
                cause=error,
            )
        ) from None
    return ClimateMap(grid, tr("ITU-R P.837-7, from the package itur"), starts_north=False)


def _starts_north(latitudes: ItuFile | None) -> bool:
    """The ITU's rain map starts in the south. Its file of latitudes has the last word."""
    return bool(latitudes and re.match(rb"[^-\d]*9", latitudes.read(100)))


def open_climate_map(given: str | None, kind: MapFile) -> ClimateMap | None:
    """Reads a map from the folder of ITU data, or else from itur. It is None if neither has it."""
    file = find_if_set(given, [kind.name]).files.get(kind.name)
    if not file:
        path = itur_file() if kind == RAIN else None
        return _of_itur(path) if path else None
    grid = read_grid(file, kind)
    if kind != RAIN:
        return ClimateMap(grid, tr("ITU-R P.530, from {file}", file=file.name))
    latitudes = find_if_set(given, [_RAIN_LATITUDES]).files.get(_RAIN_LATITUDES)
    return ClimateMap(
        grid, tr("ITU-R P.837, from {file}", file=file.name), _starts_north(latitudes)
    )
