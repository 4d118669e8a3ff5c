"""The study compare, on maps whose answers are known."""

import numpy as np
import pyproj
import pytest
import rasterio

from radiopath import InputError, compare, coverage
from support import GEOD, TX, read_csv, read_raster, run_program, write_dem

UTM = {"west": 499_000, "north": 5_530_000, "crs": "EPSG:32632"}
TRUE_KM2 = 1 / 0.9996**2  # of a square kilometre on the zone's central meridian


def level_map(path, values, cell=100, unit="dBm", **more):
    return write_dem(path, values, **{**UTM, "cell": cell, "units": unit, **more})


def test_the_difference_the_classes_and_their_areas(tmp_path, each_adapter):
    before = np.repeat([[-100.0, -100, -100, -80, -80, -90, -90, -90, -90, -120]], 10, axis=0)
    after = np.repeat([[-85.0, -85, -90, -95, -70, -90, -90, -90, -90, -110]], 10, axis=0)
    before[0, 9] = after[0, 9] = np.nan
    maps = level_map(tmp_path / "a.tif", before), level_map(tmp_path / "b.tif", after)
    outputs = {"output": tmp_path / "d.tif", "output_change": tmp_path / "c.tif"}
    result = compare(*maps, threshold=-90, **outputs)
    np.testing.assert_array_equal(read_raster(tmp_path / "d.tif").values, after - before)
    classes = read_raster(tmp_path / "c.tif").values
    assert classes[1].tolist() == [1, 1, 1, 2, 3, 3, 3, 3, 3, 0] and np.isnan(classes[0, 9])
    [row] = result.rows
    areas = [row[f"{name}_km2"] for name in ("gained", "lost", "kept", "before", "after")]
    assert areas == pytest.approx(np.array([0.3, 0.1, 0.5, 0.6, 0.8]) * TRUE_KM2, rel=1e-5)
    assert row["mean_db"] == pytest.approx(np.nanmean(after - before), abs=1e-3)
    assert (row["min_db"], row["max_db"], result.warnings) == (-15, 15, [])
    assert (tmp_path / "d.qml").exists() and (tmp_path / "c.qml").exists()


@pytest.mark.parametrize("is_swapped", [False, True])
def test_maps_in_other_systems_meet_on_the_finer_grid(tmp_path, is_swapped):
    """The level rises by 1 dB in 100 m eastward, and the second map is 5 dB stronger."""
    fine = np.repeat([-100 + (np.arange(200) + 0.5) / 10], 200, axis=0)
    row, col = np.mgrid[:90, :140] + 0.5
    to_utm = pyproj.Transformer.from_crs(4326, 32632, always_xy=True)
    x, _ = to_utm.transform(8.98 + col * 0.0003, 49.925 - row * 0.0003)
    coarse = write_dem(
        tmp_path / "b.tif", -95 + (x - 499_000) / 100, 8.98, 49.925, 0.0003, units="dBm"
    )
    maps = [level_map(tmp_path / "a.tif", fine, cell=10), coarse][:: -1 if is_swapped else 1]
    result = compare(*maps, threshold="-90 dBm", output=tmp_path / "d.tif")
    raster, [row] = read_raster(tmp_path / "d.tif"), result.rows
    assert (raster.crs.to_epsg(), raster.transform.a) == (32632, 10)
    found = raster.values[np.isfinite(raster.values)]
    assert found.size == 200 * 200
    assert np.abs(found - (-5 if is_swapped else 5)).max() < 0.11  # half a coarse cell
    assert row["kept_km2"] == pytest.approx(2 * TRUE_KM2, rel=1e-4)
    changed = row["lost_km2" if is_swapped else "gained_km2"]
    # Each fine cell has the level of the coarse cell that holds its centre.
    lon, lat = read_raster(tmp_path / "a.tif").all_lonlat()
    held = x[((49.925 - lat) / 0.0003).astype(int), ((lon - 8.98) / 0.0003).astype(int)]
    expected_km2 = np.sum((held >= 499_500) & (fine < -90)) * 1e-4 * TRUE_KM2
    assert changed - row["one_sided_km2"] == pytest.approx(expected_km2, rel=1e-4)
    assert "the other map has no value" in result.warnings[0]


@pytest.mark.parametrize(
    ("title", "change"),
    [("path_loss", "gained"), ("Basic transmission loss", "gained"), ("Glossop SINR", "lost")],
)
def test_a_loss_is_known_by_any_spelling(tmp_path, title, change):
    maps = [level_map(tmp_path / f"{db}.tif", np.full((10, 10), db), unit="dB") for db in (95, 85)]
    for path in maps:
        with rasterio.open(path, "r+") as file:
            file.set_band_description(1, title)
    assert compare(*maps, threshold=90).rows[0][f"{change}_km2"] == pytest.approx(TRUE_KM2)


def test_less_path_loss_is_a_gain(plain, tmp_path):
    """In free space, half the frequency reaches twice as far."""
    maps = [tmp_path / "600.tif", tmp_path / "300.tif"]
    options = {"model": "free-space", "quantity": "path-loss", "radius_km": 2.5, "cell_m": 25}
    for path in maps:
        coverage([{**TX, "freq_mhz": path.stem}], plain, output=path, **options)
    loss_db = 32.4478 + 20 * np.log10(600)  # at 1 km
    done = run_program(
        *("compare", "--before", maps[0], "--after", maps[1], "--threshold", loss_db),
        *("--output-statistics", tmp_path / "s.csv"),
    )
    assert done.returncode == 0, done.stderr
    [row] = read_csv(tmp_path / "s.csv")
    areas = [float(row[f"{name}_km2"]) for name in ("gained", "lost", "kept")]
    assert areas == pytest.approx([3 * np.pi, 0, np.pi], rel=0.005)
    assert float(row["mean_db"]) == pytest.approx(-6.02, abs=0.01)


def test_maps_across_the_date_line(tmp_path):
    east = write_dem(tmp_path / "a.tif", np.full((10, 20), -80), 179.9, 0.05, 0.01, units="dBm")
    west = write_dem(tmp_path / "b.tif", np.full((5, 5), -70), -180, 0.05, 0.02, units="dBm")
    [row] = compare(east, west, threshold=-90).rows
    half_m2, _ = GEOD.polygon_area_perimeter([0, 0.1, 0.1, 0], [-0.05, -0.05, 0.05, 0.05])
    assert (row["kept_km2"], row["lost_km2"]) == pytest.approx([half_m2 / 1e6] * 2, rel=1e-4)


def test_the_band_and_the_spelling_of_a_unit(tmp_path):
    first = level_map(tmp_path / "a.tif", np.full((4, 4), 50), unit="dBuV/m")
    second = level_map(tmp_path / "b.tif", np.full((4, 4), 53), unit="dB(µV/m)")
    [row] = compare(first, second).rows
    assert (row["mean_db"], row["gained_km2"]) == (3, None)
    pair = [write_dem(tmp_path / f"{n}.tif", np.zeros((4, 4)), count=2) for n in "cd"]
    with rasterio.open(pair[1], "r+") as file:
        file.write(np.full((4, 4), 7, "float32"), 2)
    assert [compare(*pair, band=band).rows[0]["mean_db"] for band in (1, 2)] == [0, 7]


@pytest.mark.parametrize(
    ("after", "options", "match"),
    [
        ({"unit": "dB(µV/m)"}, {}, "Map the same quantity twice"),
        ({"unit": "class"}, {}, "AFTER holds .* not in decibels"),
        ({"west": 600_000}, {}, "no place where both have a value"),
        ({"nodata": -80}, {}, "no place where both have a value"),
        ({"cell": 1e6}, {}, "the limit is 200,000,000"),
        ({}, {"threshold": 54}, "likely in another unit"),
        ({}, {"threshold": None}, "OUTPUT_CHANGE needs THRESHOLD"),
    ],
)
def test_what_cannot_be_compared_is_refused(tmp_path, after, options, match):
    values = np.full((4, 4), -80)
    maps = level_map(tmp_path / "a.tif", values), level_map(tmp_path / "b.tif", values, **after)
    with pytest.raises(InputError, match=match):
        compare(*maps, **{"threshold": -90, "output_change": tmp_path / "c.tif", **options})
    assert sorted(file.name for file in tmp_path.iterdir()) == ["a.tif", "b.tif"]
