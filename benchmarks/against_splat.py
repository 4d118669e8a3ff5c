"""RadioPath beside Debian's SPLAT! on one scene. Prints a Markdown table."""

import subprocess
import sys
import tempfile
from pathlib import Path

from measure import PROGRAM, Command, take_turns

TILE = Path(__file__).resolve().parents[2] / "shared" / "terrain" / "srtm" / "N44W072.hgt"
SPLAT = ["-t", "tx.qth", "-R", 30, "-metric", "-ngs", "-N", "-L", 2, "-olditm", "-o", "x.ppm"]
NUMPY = {"RADIOPATH_NO_NUMBA": "1"}


def set_up(folder):
    Path(folder, "tx.qth").write_text("tx\n44.4808333\n71.5033333\n30 meters\n")
    Path(folder, "tx.lrp").write_text("15\n0.005\n301\n600\n5\n1\n0.5\n0.5\n")
    Path(folder, "tx.csv").write_text(
        "name,lon,lat,height_m,freq_mhz,erp_kw\ntx,-71.5033333,44.4808333,30,600,1\n"
    )
    subprocess.run(["srtm2sdf", TILE], cwd=folder, check=True, capture_output=True)


def ours(label, folder, *more, environment=None, study="coverage"):
    scene = ["--transmitters", "tx.csv", "--dem", TILE, "--radius-km", 30, "--step-m", 90]
    arguments = [PROGRAM, study, *scene, "--method", "exact", "--output", "x.tif", *more]
    return Command(label, arguments, {"NUMBA_CACHE_DIR": f"{folder}/cache", **(environment or {})})


def main():
    if not TILE.exists():
        sys.exit(f"The benchmark needs {TILE}.")
    with tempfile.TemporaryDirectory() as folder:
        set_up(folder)
        splat = Command("SPLAT!", ["splat", *SPLAT])
        cold = ours("default model, first run (compiles)", folder)
        cold.run(folder)
        commands = [
            splat,
            ours("default model", folder),
            ours("default model, without numba", folder, environment=NUMPY),
            *(ours(f"`{model}`", folder, "--model", model) for model in ("p1812", "itm")),
        ]
        take_turns(commands, folder, rounds=5)
    print("| run | seconds | times as fast as SPLAT! | peak MB |\n|---|---|---|---|")
    for command in [*commands, cold]:
        ratio = splat.median_s / command.median_s
        print(f"| {command.label} | {command.median_s:.2f} | {ratio:.2f} | {command.peak_mb:.0f} |")


if __name__ == "__main__":
    main()
