"""The scene that the benchmarks share."""

import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

from measure import PROGRAM, Command

SHARED = Path(__file__).resolve().parents[2] / "shared"
TILE = SHARED / "terrain" / "srtm" / "N44W072.hgt"
LON, LAT = -71.5033333, 44.4808333
UTM = "EPSG:32619"
SPLAT = ["-t", "tx.qth", "-R", 30, "-metric", "-ngs", "-N", "-L", 2, "-olditm", "-o", "x.ppm"]
NUMPY = {"RADIOPATH_NO_NUMBA": "1"}


@contextmanager
def scene_folder():
    if not TILE.exists():
        sys.exit(f"The benchmark needs {TILE}.")
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "tx.qth").write_text(f"tx\n{LAT}\n{-LON}\n30 meters\n")
        Path(folder, "tx.lrp").write_text("15\n0.005\n301\n600\n5\n1\n0.5\n0.5\n")
        write_sites(Path(folder, "tx.csv"), [(LON, LAT)])
        yield Path(folder)


def write_sites(path, places):
    rows = "".join(f"tx{n},{lon},{lat},30,1\n" for n, (lon, lat) in enumerate(places, 1))
    path.write_text("name,lon,lat,height_m,erp_kw\n" + rows)


def tool(folder, *arguments):
    subprocess.run(list(map(str, arguments)), cwd=folder, check=True, capture_output=True)


def ours(label, folder, study="coverage", environment=None, **options):
    scene = {"transmitters": "tx.csv", "dem": TILE, "freq_mhz": 600, "radius_km": 30, "step_m": 90}
    options = {**scene, "method": "exact", "output": "x.tif", **options}
    flags = [f"--{name.replace('_', '-')}={value}" for name, value in options.items()]
    environment = {"NUMBA_CACHE_DIR": f"{folder}/cache", **(environment or {})}
    return Command(label, [PROGRAM, study, *flags], environment)
