"""The definitions of profile and clearance, point by point, as an independent check."""

import math

import numpy as np
import pyproj

from support import GEOD, read_raster


def ground_profile(dem_path, tx, rx, step_m):
    """Distances and heights. A height is NaN if one of the four cells around it is."""
    dem = read_raster(dem_path)
    to_map = pyproj.Transformer.from_crs(4326, dem.crs.to_wkt(), always_xy=True)
    azimuth, _, length_m = GEOD.inv(tx["lon"], tx["lat"], rx["lon"], rx["lat"])
    distances_m = np.linspace(0, length_m, max(4, math.ceil(length_m / step_m)) + 1)
    heights_m = []
    for distance_m in distances_m:
        lon, lat, _ = GEOD.fwd(tx["lon"], tx["lat"], azimuth, distance_m)
        col, row = ~dem.transform * to_map.transform(lon, lat)
        (left, right), (top, down) = divmod(col - 0.5, 1), divmod(row - 0.5, 1)
        cells = dem.values[int(top) : int(top) + 2, int(left) : int(left) + 2]
        heights_m.append(np.array([1 - down, down]) @ cells @ np.array([1 - right, right]))
    return distances_m, np.array(heights_m)


def clearances(distances_m, heights_m, tx_height_m, rx_height_m, freq_mhz, k=4 / 3):
    """Clearance and first Fresnel radius at the inner points."""
    d, d1 = distances_m[-1], distances_m[1:-1]
    line_m = np.interp(d1, [0, d], [heights_m[0] + tx_height_m, heights_m[-1] + rx_height_m])
    clearance_m = line_m - heights_m[1:-1] - d1 * (d - d1) / (2 * k * 6_371_000)
    return clearance_m, np.sqrt(299.792458 / freq_mhz * d1 * (d - d1) / d)
