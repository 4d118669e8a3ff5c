"""What it costs to make a large raster cloud-optimised, in CPU time, with each raster library."""

import logging
import os
import time
from unittest.mock import patch

from measure import print_table
from scene import INLAND, scene_folder

import radiopath
from radiopath.engine.outputs import geotiff
from radiopath.engine.rasters.cloud_optimised import rearrange

COPY = {"COMPRESS": "DEFLATE", "LEVEL": "1", "PREDICTOR": "YES", "BLOCKSIZE": "256"}


def cpu_s(function, *arguments, **options):
    start_s = time.process_time()
    function(*arguments, **options)
    return time.process_time() - start_s


def copy_with_gdal(library, path, copy):
    if library == "gdal":
        from osgeo import gdal

        gdal.Translate(copy, path, format="COG", creationOptions=[*map("=".join, COPY.items())])
    else:
        import rasterio.shutil

        rasterio.shutil.copy(path, copy, driver="COG", **COPY)


def row(library, folder):
    os.environ["RADIOPATH_RASTERS"] = library
    path, options = str(folder / "x.tif"), {"freq_mhz": 600, "cell_m": 15, "radius_km": 31}
    with patch.object(geotiff, "rearrange"):
        run_s = cpu_s(radiopath.coverage, folder / "tx.csv", INLAND.tile, output=path, **options)
    copy_s = cpu_s(copy_with_gdal, library, path, str(folder / "y.tif"))
    own_s = cpu_s(rearrange, path, lambda: None)
    return [library, f"{run_s:.1f}", *(f"{s:.2f} ({s / run_s:.1%})" for s in (own_s, copy_s))]


def main():
    logging.disable(logging.WARNING)
    with scene_folder() as folder:
        rows = [row(library, folder) for library in ("rasterio", "gdal")]
    print_table(["library", "the map", "rearranging it", "a copy by GDAL's COG driver"], rows)


if __name__ == "__main__":
    main()
