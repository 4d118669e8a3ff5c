"""RadioPath beside SPLAT! HD and GDAL on 1-second terrain, and radials beside exact profiles."""

import numpy as np
import rasterio
from measure import Command, print_ratios, print_table, take_turns
from pyproj import Transformer
from scene import LAT, LON, NUMPY, SPLAT, TILE, UTM, ours, scene_folder, tool


def resample(folder):
    half = 1 / 7200
    extent = ["-te", -72 - half, 44 - half, -71 + half, 45 + half, "-ts", 3601, 3601]
    tool(folder, "gdalwarp", "-r", "cubic", *extent, "-ot", "Int16", TILE, "fine.tif")
    tool(folder, "gdal_translate", "-of", "SRTMHGT", "fine.tif", TILE.name)
    tool(folder, "srtm2sdf-hd", TILE.name)


def viewshed():
    x, y = Transformer.from_crs("EPSG:4326", UTM, always_xy=True).transform(LON, LAT)
    script = (
        f"gdalwarp -overwrite -t_srs {UTM} -r bilinear {TILE.name} utm.tif && "
        f"gdal_viewshed -cc 0.75 -ox {x} -oy {y} -oz 30 -tz 2 -md 30000 utm.tif seen.tif"
    )
    return Command("`gdalwarp` and `gdal_viewshed`", ["sh", "-c", script])


def differences(folder, one, other):
    with rasterio.open(folder / f"{one}.tif") as a, rasterio.open(folder / f"{other}.tif") as b:
        if not np.array_equal(a.read_masks(1), b.read_masks(1)):
            raise SystemExit(f"{one} and {other} do not cover the same cells.")
        apart_db = np.abs(a.read(1, masked=True) - b.read(1)).compressed()
    return [
        f"{one}, against {other}",
        *(f"{v:.4f}" for v in np.percentile(apart_db, [50, 95, 99, 100])),
    ]


def main(folder):
    resample(folder)
    fine = {"dem": TILE.name, "step_m": 30}

    def run(model, method, note="", **more):
        name = f"{model} {method}{note}"
        label = f"`{model}`, {method}{note}"
        return ours(label, folder, model=model, method=method, output=f"{name}.tif", **fine, **more)

    for model in ("p1812", "itm"):
        ours("compiling", folder, model=model, method="radial").run(folder)
    cases = [("p1812", "exact"), ("p1812", "radial"), ("itm", "radial")]
    splat, gdal = Command("SPLAT! HD", ["splat-hd", *SPLAT]), viewshed()
    compiled = [run(*case) for case in cases]
    one, two = (run("p1812", "exact", f", `THREADS={n}`", threads=n) for n in (1, 2))
    sight = ours("`lineofsight`", folder, "lineofsight", method="auto", **fine)
    take_turns([splat, *compiled, one, two, gdal, sight], folder, rounds=3)
    once = [run("itm", "exact"), *(run(*c, " without numba", environment=NUMPY) for c in cases)]
    take_turns(once, folder, rounds=1)

    print_ratios(splat, [*compiled, *once])
    print_ratios(one, [two])
    print_ratios(gdal, [sight])
    pairs = [(f"{model} radial", f"{model} exact") for model in ("p1812", "itm")]
    pairs += [(f"{model} {method} without numba", f"{model} {method}") for model, method in cases]
    print_table(
        ["difference in dB", "median", "95 %", "99 %", "largest"],
        (differences(folder, *pair) for pair in pairs),
    )


if __name__ == "__main__":
    with scene_folder() as scene:
        main(scene)
