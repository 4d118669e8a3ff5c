"""Makes sample/jacksboro.tif from the DEM in matplotlib's sample data."""

from pathlib import Path

import rasterio
from matplotlib.cbook import get_sample_data
from numpy import load

data = load(get_sample_data("jacksboro_fault_dem.npz", asfileobj=False))
heights_m = data["elevation"]
north = float(data["ymin"])  # the file has ymin and ymax swapped
transform = rasterio.Affine(float(data["dx"]), 0, float(data["xmin"]), 0, -float(data["dy"]), north)
with rasterio.open(
    Path(__file__).parent.parent / "sample" / "jacksboro.tif",
    "w",
    driver="GTiff",
    width=heights_m.shape[1],
    height=heights_m.shape[0],
    count=1,
    dtype="int16",
    nodata=-32768,
    crs="EPSG:4326",
    transform=transform,
    compress="deflate",
    predictor=2,
) as file:
    file.write(heights_m, 1)
    file.set_band_unit(1, "m")
