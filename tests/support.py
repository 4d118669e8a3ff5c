"""Makes inputs and reads outputs without the code under test."""

import csv
import functools
import importlib
import os
import resource
import socket
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pyproj
import pytest
import rasterio

from radiopath.engine.links import own_profile
from radiopath.engine.options.groups import build
from radiopath.engine.options.values import OptionValues

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
SAMPLE = ROOT / "sample"
GEOD = pyproj.Geod(ellps="WGS84")
CELL = 1 / 1200

TX = {
    "name": "Mast",
    "lon": 10.1013,
    "lat": 49.9021,
    "height_m": 30,
    "freq_mhz": 600,
    "power_w": 10,
}
RX = {"name": "Farm", "lon": 10.1622, "lat": 49.8534, "height_m": 10}


def lacking(what):
    if os.environ.get("CI"):
        pytest.fail(f"CI needs {what}")
    pytest.skip(f"needs {what}", allow_module_level=True)


def freq_for(model, usual_mhz=600):
    """A frequency that the model takes. Skips the test if the model's data is not at hand."""
    if model == "p1546" and not (SHARED / "reference" / "p1546").is_dir():
        lacking("the curves of P.1546 in ../shared")
    return {"p368": 1, "hata": max(usual_mhz, 150)}.get(model, usual_mhz)


def need_module(name):
    try:
        return importlib.import_module(name)
    except ImportError:
        lacking(name)


def hilly(seed=1, shape=(240, 240), relief_m=60.0):
    """Whole metres, so that every file format holds them exactly."""
    rng = np.random.default_rng(seed)
    waves = np.hypot(*np.meshgrid(np.fft.rfftfreq(shape[1]), np.fft.fftfreq(shape[0])))
    ground = np.fft.irfft2(np.fft.rfft2(rng.normal(size=shape)) / (waves + 0.01) ** 2, shape)
    return np.round(400 + relief_m * (ground - ground.mean()) / ground.std())


def write_dem(path, values, west=10.0, north=50.0, cell=CELL, crs="EPSG:4326", **more):
    values = np.asarray(values, more.pop("dtype", "float32"))
    width, height = np.broadcast_to(cell, 2)
    transform = more.pop("transform", rasterio.Affine(width, 0, west, 0, -height, north))
    band = {name: more.pop(name) for name in ("units", "scales", "offsets") if name in more}
    profile = {"driver": "GTiff", "count": 1, "crs": crs, "transform": transform, **more}
    with rasterio.open(
        path, "w", width=values.shape[1], height=values.shape[0], dtype=values.dtype, **profile
    ) as file:
        for number in range(file.count):
            file.write(values, number + 1)
        for name, value in band.items():
            setattr(file, name, [value])
    return str(path)


class Raster(NamedTuple):
    values: np.ndarray  # NaN for nodata
    transform: rasterio.Affine
    crs: rasterio.crs.CRS
    tags: dict

    def lonlat(self, row, col):
        to_lonlat = pyproj.Transformer.from_crs(self.crs.to_wkt(), 4326, always_xy=True)
        return to_lonlat.transform(*(self.transform * (col + 0.5, row + 0.5)))

    def all_lonlat(self):
        return self.lonlat(*np.indices(self.values.shape))

    def at(self, lon, lat):
        to_map = pyproj.Transformer.from_crs(4326, self.crs.to_wkt(), always_xy=True)
        col, row = ~self.transform * to_map.transform(lon, lat)
        return self.values[int(row), int(col)]

    def some_cells(self, count, seed=0):
        """Receivers at the centres of cells that have a value, and those values."""
        cells = np.argwhere(~np.isnan(self.values))
        row, col = np.random.default_rng(seed).permutation(cells)[:count].T
        sites = [{"lon": lon, "lat": lat} for lon, lat in zip(*self.lonlat(row, col))]
        return sites, self.values[row, col]


def read_raster(path):
    with rasterio.open(path) as file:
        values = file.read(1, masked=True).astype(float).filled(np.nan)
        return Raster(values, file.transform, file.crs, file.tags())


def mapped(study, folder, transmitters, dem, **options):
    """Runs an area study and reads its raster."""
    path = Path(folder) / "mapped.tif"
    study(transmitters, dem, output=path, **options)
    return read_raster(path)


def column(rows, name):
    return np.array([np.nan if row[name] in (None, "") else float(row[name]) for row in rows])


def read_csv(path):
    with open(path, newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def write_csv(path, rows):
    with open(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return str(path)


def away(site, azimuth_deg, distance_m, **more):
    lon, lat, _ = GEOD.fwd(site["lon"], site["lat"], azimuth_deg, distance_m)
    return {"lon": lon, "lat": lat, **more}


def scattered(count, seed, **more):
    """Sites on the `hills`, with masts of all sizes."""
    rng = np.random.default_rng(seed)
    return [
        {"lon": lon, "lat": lat, "height_m": height_m, **more}
        for lon, lat, height_m in rng.uniform((10.01, 49.81, 1), (10.19, 49.99, 200), (count, 3))
    ]


def flags(**options):
    return [f"--{name.replace('_', '-')}={value}" for name, value in options.items()]


PROGRAM = str(Path(sys.executable).with_name("radiopath"))


def run_program(*arguments, **more):
    command = [PROGRAM, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=False, **more)


def own_profile_settings(values):
    return build(
        own_profile.OwnProfileOptions, OptionValues.checked(own_profile.OPTIONS, values).by_name
    )


def contents(folder):
    """The bytes of each file under a folder, and None for each folder."""
    return {
        str(path.relative_to(folder)): path.read_bytes() if path.is_file() else None
        for path in Path(folder).rglob("*")
    }


@contextmanager
def file_size_limit(size):
    """Stands in for a full disk, which only root can make. Python ignores the signal."""
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@functools.cache
def _closed_port():
    """A socket that holds a port on loopback and never listens, so connections are refused."""
    held = socket.socket()
    held.bind(("127.0.0.1", 0))
    return held


def offline(cache):
    """The environment in which a download reaches no server, and not the user's cache."""
    root = f"http://127.0.0.1:{_closed_port().getsockname()[1]}"
    sources = ("GLO30", "GLO90", "WORLDCOVER", "HF")
    urls = {f"RADIOPATH_{name}_URL": f"{root}/{name.lower()}" for name in sources}
    return {**urls, "RADIOPATH_BASEMAP_URL": f"{root}/base.png", "RADIOPATH_CACHE": str(cache)}
