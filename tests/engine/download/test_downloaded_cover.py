"""WorldCover gives towns and the sea, and trees only where the DEM lacks them."""

import shutil

import numpy as np
import pytest
import rasterio
from tile_server import COVER_LIST, TileServer

import radiopath
from radiopath.engine.download import open_data
from radiopath.engine.errors import InputError
from support import TX, column, mapped, read_csv, read_raster, write_dem

PLACE, ENDS = (10.5, 49.5), ((10.47, 49.5), (10.53, 49.5))
BOTH = {"download": "terrain-and-cover"}


def forest_and_town(lon, lat):
    return np.select([lon < 10.48, lon < 10.51, lon < 10.52], [30, 10, 50], 30)


@pytest.fixture(scope="module")
def tiles(tmp_path_factory):
    with TileServer(tmp_path_factory.mktemp("buckets")) as server:
        server.dem = server.add_dem(10, 49, lambda lon, lat: 0 * lon + 200, near=PLACE)
        server.cover = server.add_cover(PLACE, forest_and_town)
        server.add_dem(20, 49, lambda lon, lat: 0 * lon + 200, near=(20.5, 49.5))
        yield server


@pytest.fixture
def server(tiles, tmp_path, monkeypatch):
    return tiles.serving(tmp_path / "cache", monkeypatch)


@pytest.fixture
def clutter_m(server, tmp_path):
    def heights_m(**options):
        """In the west and the east of the forest, and in the town."""
        radiopath.profile(*ENDS, freq_mhz=600, output_table=tmp_path / "a.csv", **options)
        rows = read_csv(tmp_path / "a.csv")
        lon, found_m = column(rows, "lon"), column(rows, "clutter_m")
        return [found_m[np.abs(lon - at).argmin()] for at in (10.49, 10.505, 10.515)]

    return heights_m


def test_trees_count_only_on_bare_ground(clutter_m, tmp_path):
    assert clutter_m(download="terrain") == [0, 0, 0]
    assert clutter_m(**BOTH) == [0, 0, 15]
    west = write_dem(tmp_path / "own.tif", np.full((60, 60), 200), west=10.45, north=49.52)
    assert clutter_m(dem=west, **BOTH) == [15, 0, 15]


def test_typed_heights_hold(clutter_m):
    assert clutter_m(land_cover_classes=[[10, 7, "no"]], **BOTH) == [7, 7, 15]
    assert clutter_m(tree_height_m=9, **BOTH) == [9, 9, 15]
    warnings = radiopath.profile(*ENDS, freq_mhz=600, tree_height_m=9, **BOTH).warnings
    assert any("TREE_HEIGHT_M count twice" in each for each in warnings)


def test_the_users_land_cover_comes_first_with_its_own_classes(clutter_m, tmp_path):
    town = write_dem(tmp_path / "nlcd.tif", np.full((60, 60), 24), 10.45, 49.52, dtype="uint8")
    assert clutter_m(land_cover=town, land_cover_table="nlcd", **BOTH) == [20, 0, 15]


def test_a_low_antenna_in_a_forest_is_warned_of(server):
    sites = [
        {"name": "Hut", "lon": 10.49, "lat": 49.5},
        {"name": "Farm", "lon": 10.53, "lat": 49.5},
    ]
    warnings = radiopath.links([{**TX, "lon": 10.5, "lat": 49.5}], sites, **BOTH).warnings
    assert len([each for each in warnings if "has trees at Hut, where" in each]) == 1


def test_a_map_equals_that_of_the_tiles_and_of_the_saved_files(server, tmp_path, each_adapter):
    tx, options = [{**TX, "lon": 10.505, "lat": 49.5}], {"radius_km": 1.5, "model": "p1812"}
    found = mapped(radiopath.coverage, tmp_path, tx, None, **BOTH, **options)
    bare = mapped(radiopath.coverage, tmp_path, tx, None, download="terrain", **options)
    assert np.nanmax(bare.values - found.values) > 10
    assert "ESA WorldCover" in found.tags["CREDITS"] and "ESA World" not in bare.tags["CREDITS"]
    saved = tmp_path / "dem.tif", tmp_path / "cover.tif"
    radiopath.terrain(tx, radius_km=1.5, output=saved[0], output_land_cover=saved[1])
    for dem, cover in (saved, (server.dem, server.cover)):
        wanted = mapped(radiopath.coverage, tmp_path, tx, dem, land_cover=cover, **options)
        np.testing.assert_allclose(found.values, wanted.values, atol=0.01)
        assert found.tags["CREDITS"] == wanted.tags["CREDITS"]


@pytest.mark.parametrize("has_list", [True, False])
def test_a_missing_tile_proves_nothing(server, has_list):
    server.fail("_Map.tif" if has_list else "worldcover", 404)
    with pytest.raises(InputError, match=r"_Map.tif cannot be downloaded.*404"):
        radiopath.profile(*ENDS, freq_mhz=600, **BOTH)


def test_land_that_the_list_leaves_out_has_no_cover(server):
    for _ in range(2):
        server.reset()
        [row] = radiopath.profile((20.47, 49.5), (20.5, 49.5), freq_mhz=600, **BOTH).rows
        assert row["los"] != "blocked"
    assert not server.requests


@pytest.mark.parametrize("has_list", [True, False])
def test_the_open_sea_is_sea_without_tiles(server, has_list):
    if not has_list:
        server.fail(COVER_LIST, 404)
    ends, options = ((-30.9, 30.5), (-30.1, 30.5)), {"freq_mhz": 600, "model": "p1812"}
    sea = [{"wkt": "POLYGON((-32 29,-29 29,-29 32,-32 32,-32 29))"}]
    found, wanted, land = (
        radiopath.profile(*ends, time_percent=1, **options, **more).rows[0]["loss_db"]
        for more in (BOTH, {"download": "terrain", "sea": sea}, {"download": "terrain"})
    )
    assert found == pytest.approx(wanted) and abs(found - land) > 1


def test_the_real_tile_is_read_cell_for_cell(server, shared, tmp_path):
    name = "ESA_WorldCover_10m_2021_v200_N00E006_Map.tif"
    shutil.copyfile(shared / "terrain" / "worldcover" / name, server.cover.with_name(name))
    paths = {"output": tmp_path / "dem.tif", "output_land_cover": tmp_path / "cover.tif"}
    radiopath.terrain(extent=(6.7, 0.3, 6.81, 0.35), **paths)
    found = read_raster(paths["output_land_cover"])
    with rasterio.open(shared / "terrain" / "worldcover" / name) as file:
        wanted = file.read(1, window=((31800, 32400), (8400, 9720)))
    np.testing.assert_array_equal(found.values, wanted)
    assert (found.at(6.73, 0.336), found.at(6.80, 0.34)) == (50, 80)


def test_a_wide_area_takes_an_overview(server, shared, tmp_path, monkeypatch):
    name = "ESA_WorldCover_10m_2021_v200_N00E006_Map.tif"
    shutil.copyfile(shared / "terrain" / "worldcover" / name, server.cover.with_name(name))
    monkeypatch.setattr(open_data, "_MAX_COVER_CELLS", 100_000)
    paths = {"output": tmp_path / "dem.tif", "output_land_cover": tmp_path / "cover.tif"}
    radiopath.terrain(extent=(6.7, 0.3, 6.81, 0.35), **paths)
    with rasterio.open(shared / "terrain" / "worldcover" / name, overview_level=1) as file:
        wanted = file.read(1, window=((7950, 8100), (2100, 2430)))
    np.testing.assert_array_equal(read_raster(paths["output_land_cover"]).values, wanted)


@pytest.mark.parametrize(
    ("model", "warns"), [("itm", True), ("p1812", False), ("p530-p526", False)]
)
def test_a_model_that_ignores_the_cover_says_so(server, tmp_path, model, warns):
    result = radiopath.profile(*ENDS, freq_mhz=600, model=model, output=tmp_path / "a.png", **BOTH)
    assert any("ignores the downloaded land cover" in each for each in result.warnings) == warns


def test_an_ordinary_download_gives_no_warning(server, tmp_path):
    outputs = {"output": tmp_path / "a.tif", "output_land_cover": tmp_path / "b.tif"}
    site = {"lon": PLACE[0], "lat": PLACE[1]}
    assert radiopath.terrain([site], radius_km=1, **outputs).warnings == []


def test_interference_and_calibrate_fetch_the_ground_of_their_receivers(server):
    mast = {**TX, "lon": ENDS[0][0], "lat": ENDS[0][1], "bandwidth_mhz": 8}
    points = [{"lon": 10.48 + n / 200, "lat": 49.5, "field_dbuvm": 70 - n} for n in range(9)]
    found = radiopath.interference([mast], points, download="terrain")
    fitted = radiopath.calibrate([mast], points, download="terrain")
    assert np.isfinite([*column(found.rows, "s_dbm"), *column(fitted.rows, "rms_db")]).all()
    assert not any("no result" in each or "no prediction" in each for each in fitted.warnings)
