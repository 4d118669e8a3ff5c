"""Which roofs see a mast in Gothenburg and Bilbao, against rays cast through the rasters' cells."""

import numpy as np
import pytest
from rasterio.features import rasterize
from rasterio.warp import Resampling, reproject
from shapely import wkb

import radiopath
from support import mapped, need_module, read_raster, write_dem

ON_ROOFS = {"tx_height_above": "surface", "rx_height_above": "surface", "rx_height_m": 2}


def mast(top, cell, height_m):
    lon, lat = top.lonlat(*cell)
    return [{"lon": lon, "lat": lat, "height_m": height_m, "freq_mhz": 5800}]


def sees(top_m, start, mast_m, end):
    """Each cell is a column with a flat top. The Earth's bulge is under 2 cm here."""
    t = np.linspace(0, 1, 4 * int(np.hypot(*np.subtract(end, start))) + 2)
    row, col = (np.rint(a + (b - a) * t).astype(int) for a, b in zip(start, end))
    ray_m = (top_m[start] + mast_m) * (1 - t) + (top_m[end] + 2) * t
    return (ray_m >= top_m[row, col]).all()


def agreement(found, top, start, mast_m, is_roof):
    """Gives the share of roof cells on which the map and the rays agree, and that seen by rays."""
    cells = np.random.default_rng(0).permutation(np.argwhere(is_roof))[:1500]
    col, row = np.floor(~found.transform * (top.transform * (cells.T[::-1] + 0.5))).astype(int)
    expected = np.array([sees(top.values, start, mast_m, tuple(cell)) for cell in cells])
    return np.mean((found.values[row, col] > 0) == expected), expected.mean()


def prisms(path, dem):
    """Burns the footprints into the DEM, at their heights above the file's own ground."""
    about, _, shapes, columns = need_module("pyogrio").raw.read(path)
    fields = dict(zip(about["fields"], columns))
    roofs = zip(fields["ground"] + fields["height"], map(wkb.loads, shapes), fields["height"])
    kept = sorted((roof for roof in roofs if roof[2] > 0), key=lambda roof: roof[0])
    pairs = [(shape, roof_m) for roof_m, shape, _ in kept]
    return dem._replace(values=rasterize(pairs, out=dem.values.copy(), transform=dem.transform))


@pytest.mark.parametrize(
    ("key", "method"), [("dsm", "exact"), ("dsm", "radial"), ("footprints", "radial")]
)
def test_gothenburg(shared, tmp_path, key, method):
    folder, start = shared / "terrain" / "buildings" / "gothenburg", (100, 118)
    dem, path = folder / "DEM_KRbig.tif", folder / "DSM_KRbig.tif"
    top = read_raster(path)
    if key == "footprints":
        path = folder / "footprints.gpkg"
        top = prisms(path, read_raster(dem))
    options = {key: path, "method": method, "radius_km": 0.2, **ON_ROOFS}
    found = mapped(radiopath.lineofsight, tmp_path, mast(top, start, 8), dem, **options)
    same, seen = agreement(found, top, start, 8, top.values > read_raster(dem).values + 3)
    assert same > 0.97
    assert 0.5 < seen < 0.95


def test_bilbao(shared, tmp_path):
    folder = shared / "terrain" / "buildings" / "bilbao"
    dem, built, trees = (read_raster(folder / f"{name}.tif") for name in ("DEM", "BDSM", "CDSM"))
    ground_m = np.empty_like(built.values)
    grids = {"src_transform": dem.transform, "dst_transform": built.transform}
    reproject(
        dem.values,
        ground_m,
        src_crs=dem.crs,
        dst_crs=dem.crs,
        resampling=Resampling.bilinear,
        **grids,
    )
    top = built._replace(values=ground_m + np.maximum(built.values, trees.values))
    dsm = write_dem(tmp_path / "dsm.tif", top.values, crs=top.crs, transform=top.transform)
    row, col = np.indices(ground_m.shape)
    near = np.hypot(row - 700, col - 500) < 100
    start = np.unravel_index(np.argmax(built.values * near), near.shape)
    ground = write_dem(tmp_path / "dem.tif", ground_m, crs=top.crs, transform=top.transform)
    options = {"dsm": dsm, "method": "radial", "radius_km": 0.5, **ON_ROOFS}
    found = mapped(radiopath.lineofsight, tmp_path, mast(top, start, 5), ground, **options)
    is_roof = (built.values > 3) & (np.hypot(row - start[0], col - start[1]) < 195)
    same, seen = agreement(found, top, start, 5, is_roof)
    assert same > 0.95
    assert 0.2 < seen < 0.9
