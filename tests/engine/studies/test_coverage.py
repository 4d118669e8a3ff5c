import json
import math

import numpy as np
import pytest
import rasterio

import radiopath
from radiopath import coverage, links
from radiopath.engine.area.area import TILES
from radiopath.engine.propagation.models import MODELS
from support import GEOD, RX, TX, column, freq_for, hilly, mapped, read_raster, write_dem


@pytest.mark.parametrize("model", MODELS)
def test_a_cell_equals_a_link_to_its_centre(hills, tmp_path, model, each_kernel):
    tx = {**TX, "freq_mhz": freq_for(model)}
    raster = mapped(coverage, tmp_path, [tx], hills, model=model, radius_km=9)
    receivers, values = raster.some_cells(400)
    rows = links([tx], receivers, hills, model=model).rows
    assert values == pytest.approx(column(rows, "field_dbuvm"), abs=0.002)


def test_the_result_does_not_hang_on_threads_kernels_or_adapter(
    hills, tmp_path, monkeypatch, each_adapter
):
    def run(**options):
        return mapped(coverage, tmp_path, [TX], hills, step_m=30, **options).values

    one_thread = run(threads=1)
    np.testing.assert_array_equal(run(threads=5), one_thread)
    monkeypatch.setenv("RADIOPATH_RASTERS", "rasterio")
    np.testing.assert_array_equal(run(), one_thread)
    monkeypatch.setenv("RADIOPATH_NO_NUMBA", "1")
    np.testing.assert_allclose(run(), one_thread, atol=1e-4)


def test_quantities_in_free_space(plain, tmp_path):
    tx = {**TX, "lon": 10.5, "lat": 49.5, "gain_dbi": 7, "loss_db": 2}
    options = {"model": "free-space", "radius_km": 20, "rx_gain_dbi": 9, "rx_loss_db": 1.5}
    found = {
        quantity: mapped(coverage, tmp_path, [tx], plain, quantity=quantity, **options)
        for quantity in ("field-strength", "rx-power", "path-loss", "power-density")
    }
    lon, lat = found["path-loss"].all_lonlat()
    ground_m = GEOD.inv(0 * lon + 10.5, 0 * lat + 49.5, lon, lat)[2]
    range_m = np.where(ground_m <= 20_000, np.hypot(ground_m, 28), np.nan)
    eirp_w, wavelength_m = 10 * 10**0.5, 299.792458 / 600
    density = eirp_w / (4 * math.pi * range_m**2)
    expected = {
        "field-strength": 20 * np.log10(1e6 * np.sqrt(30 * eirp_w) / range_m),
        "rx-power": 10 * np.log10(1000 * density * wavelength_m**2 / (4 * math.pi)) + 7.5,
        "path-loss": 20 * np.log10(4 * math.pi * range_m / wavelength_m),
        "power-density": 10 * np.log10(density),
    }
    for quantity, raster in found.items():
        np.testing.assert_allclose(raster.values, expected[quantity], atol=0.005)
    assert np.isfinite(range_m).sum() == pytest.approx(
        math.pi * 20_000**2 / (556 * 362.3), rel=0.005
    )


@pytest.mark.parametrize(
    ("quantity", "better"), [("field-strength", np.fmax), ("path-loss", np.fmin)]
)
def test_the_strongest_transmitter_wins(hills, tmp_path, quantity, better):
    masts = [TX, {**TX, **RX, "freq_mhz": 150, "power_w": 2}]
    first, second, both = (
        mapped(coverage, tmp_path, sites, hills, quantity=quantity).values
        for sites in (masts[:1], masts[1:], masts)
    )
    np.testing.assert_array_equal(both, better(first, second))
    assert 0.05 < (both == first).mean() < 0.95


def test_the_geotiff_describes_itself(hills, tmp_path, each_adapter):
    path = tmp_path / "map.tif"
    coverage([TX], hills, output=path, radius_km=3, k_factor=1.2, quantity="rx-power")
    with rasterio.open(path) as file, rasterio.open(hills) as dem:
        assert (file.dtypes, file.nodata, file.units) == (("float32",), -9999, ("dBm",))
        assert file.block_shapes == [(256, 256)]
        assert file.compression.name == "deflate"
        assert file.crs == dem.crs
        assert file.res == pytest.approx(dem.res)
        corner = np.array(~dem.transform * (file.transform.c, file.transform.f))
        assert corner == pytest.approx(corner.round(), abs=1e-6)
        tags = file.tags()
    expected = {
        "MODEL": "p530-p526",
        "K_FACTOR": "1.2",
        "STEP_M": "93.0",
        "METHOD": "exact",
        "UNIT": "dBm",
    }
    assert {name: tags[name] for name in expected} == expected
    assert tags["RADIOPATH_VERSION"] == radiopath.__version__
    assert json.loads(tags["TRANSMITTERS"])[0]["eirp_dbw"] == 10
    assert sorted(file.name for file in tmp_path.iterdir()) == ["map.qml", "map.tif"]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32632"])
def test_cell_m_sets_the_cells_on_the_ground(hills, tmp_path, crs):
    dem = (
        hills
        if crs == "EPSG:4326"
        else write_dem(tmp_path / "utm.tif", hilly(), 572_000, 5_535_000, 60, crs)
    )
    raster = mapped(coverage, tmp_path, [TX], dem, radius_km=5, cell_m=250)
    row, col = (side // 2 for side in raster.values.shape)
    for beside in ((row, col + 1), (row + 1, col)):
        assert GEOD.inv(*raster.lonlat(row, col), *raster.lonlat(*beside))[2] == pytest.approx(
            250, rel=0.002
        )
    receivers, values = raster.some_cells(100)
    assert values == pytest.approx(
        column(links([TX], receivers, dem).rows, "field_dbuvm"), abs=0.002
    )


def test_an_output_of_several_tiles_has_no_seam(hills, tmp_path):
    raster = mapped(coverage, tmp_path, [TX], hills, radius_km=5.5, cell_m=7, step_m=500)
    assert min(raster.values.shape) > TILES["exact"]
    lon, lat = raster.all_lonlat()
    inside = GEOD.inv(0 * lon + TX["lon"], 0 * lat + TX["lat"], lon, lat)[2] <= 5500
    np.testing.assert_array_equal(np.isfinite(raster.values), inside)
    receivers, values = raster.some_cells(1000)
    rows = links([TX], receivers, hills, step_m=500).rows
    assert values == pytest.approx(column(rows, "field_dbuvm"), abs=0.002)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("heights_m", [(0, 0), (2, 2), (30, 2)])
def test_the_cell_under_the_mast_has_a_value(hills, tmp_path, model, heights_m):
    heights_m = np.maximum(heights_m, MODELS[model].validity.height_m.min)
    lon, lat = read_raster(hills).lonlat(120, 120)
    tx = {**TX, "lon": lon, "lat": lat, "height_m": heights_m[0], "freq_mhz": freq_for(model)}
    raster = mapped(
        coverage, tmp_path, [tx], hills, model=model, radius_km=1, rx_height_m=heights_m[1]
    )
    row, col = (side // 2 for side in raster.values.shape)
    assert np.isfinite(raster.values[row - 6 : row + 7, col - 6 : col + 7]).all()
    assert raster.at(lon, lat) == np.nanmax(raster.values)


def test_the_picture_shows_the_legends_colours(hills, tmp_path):
    from matplotlib.image import imread

    tx = {**TX, "name": r"$\frac{not maths$"}
    coverage([tx], hills, output=tmp_path / "map.tif", output_picture=tmp_path / "map.png")
    pixels = np.round(imread(tmp_path / "map.png")[..., :3] * 255).reshape(-1, 3)
    for colour in ((253, 231, 37), (68, 1, 84)):
        assert (pixels == colour).all(axis=1).sum() > 200
