"""The scenes that the benchmarks share."""

import compileall
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import numpy as np
import rasterio
from measure import PROGRAM, Command

from radiopath.engine.propagation.itu_data import p2001_maps

SHARED = Path(__file__).resolve().parents[2] / "shared"
UTM = "EPSG:32619"  # of the inland scene
SPLAT = ["-t", "tx.qth", "-R", 30, "-metric", "-ngs", "-N", "-L", 2, "-olditm", "-o", "x.ppm"]
NUMPY = {"RADIOPATH_NO_NUMBA": "1"}
TREES, GRASS, CROPS, TOWN, WATER = 10, 30, 40, 50, 80  # the classes of WorldCover


class Scene(NamedTuple):
    tile: Path
    lon: float
    lat: float


INLAND = Scene(SHARED / "terrain" / "srtm" / "N44W072.hgt", -71.5033333, 44.4808333)
COAST = Scene(SHARED / "terrain" / "srtm" / "N43W006.hgt", -5.4, 43.44)


@contextmanager
def scene_folder(scene=INLAND):
    if not scene.tile.exists():
        sys.exit(f"The benchmark needs {scene.tile}.")
    # An installed package has its bytecode, but a checkout may have been kept from writing any.
    for part in ("cli", "engine"):
        compileall.compile_dir(Path(__file__).parents[1] / part, quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "tx.qth").write_text(f"tx\n{scene.lat}\n{-scene.lon}\n30 meters\n")
        Path(folder, "tx.lrp").write_text("15\n0.005\n301\n600\n5\n1\n0.5\n0.5\n")
        write_sites(Path(folder, "tx.csv"), [(scene.lon, scene.lat)])
        yield Path(folder)


def write_sites(path, places):
    rows = "".join(f"tx{n},{lon},{lat},30,1\n" for n, (lon, lat) in enumerate(places, 1))
    path.write_text("name,lon,lat,height_m,erp_kw\n" + rows)


def tool(folder, *arguments):
    subprocess.run(list(map(str, arguments)), cwd=folder, check=True, capture_output=True)


def resample(folder, scene):
    """Writes the scene's tile at 1 second, with its voids, for RadioPath and for SPLAT! HD."""
    west, south, half = np.floor(scene.lon), np.floor(scene.lat), 1 / 7200
    extent = ["-te", west - half, south - half, west + 1 + half, south + 1 + half]
    size = ["-ts", 3601, 3601, "-ot", "Int16"]
    tool(folder, "gdalwarp", "-r", "cubic", *extent, *size, scene.tile, "fine.tif")
    tool(folder, "gdal_translate", "-of", "SRTMHGT", "fine.tif", scene.tile.name)
    tool(folder, "srtm2sdf-hd", scene.tile.name)
    return {"dem": scene.tile.name, "step_m": 30}


def made_up_land_cover(folder):
    """Water where the resampled ground is at 0 m, and elsewhere random patches of 8 by 8 cells."""
    with rasterio.open(folder / "fine.tif") as dem:
        ground_m, profile = dem.read(1), {**dem.profile, "dtype": "uint8", "nodata": 0}
    patches = np.random.default_rng(0).choice([TREES, GRASS, CROPS, TOWN], (451, 451))
    classes = patches.repeat(8, axis=0).repeat(8, axis=1)[: len(ground_m), : len(ground_m)]
    with rasterio.open(folder / "cover.tif", "w", **profile) as file:
        file.write(np.where(ground_m == 0, WATER, classes).astype("uint8"), 1)
    return {"land_cover": "cover.tif", "land_cover_table": "worldcover"}


def made_up_p2001_maps(folder):
    """Maps as large as the ITU's, with a temperate climate everywhere."""
    folder.mkdir()
    values = 40, 13, 6, -230, 35, 800, 0.2, 2.2, 7, 2.6, 4.6, 8, 11.5, 5
    for kind, value in zip(p2001_maps.FILES, values):
        np.savetxt(folder / kind.name, np.full((kind.rows, kind.columns(kind.rows)), value), "%.3f")


def ours(label, folder, study="coverage", environment=None, **options):
    scene = {"transmitters": "tx.csv", "dem": INLAND.tile, "freq_mhz": 600, "radius_km": 30}
    options = {**scene, "output": "x.tif", **options}
    flags = [f"--{name.replace('_', '-')}={value}" for name, value in options.items()]
    environment = {"NUMBA_CACHE_DIR": f"{folder}/cache", **(environment or {})}
    return Command(label, [PROGRAM, study, *flags], environment)
