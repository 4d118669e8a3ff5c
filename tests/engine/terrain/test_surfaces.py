"""Surface models, masts on roofs, and a plain tree height."""

import numpy as np
import pytest
import town
from tile_server import TileServer
from town import building, raster, site, within

import radiopath
from radiopath.engine.links.planner import Planner
from support import column, flags, mapped, read_csv, read_raster, run_program, write_csv

GROUND_M = 100
# West, south, east and north, and the height.
BLOCKS = {(280, 280, 320, 320): 24, (480, 290, 500, 310): 9, (90, 290, 110, 310): 12}
TOWER = site(100, 300, name="Tower", height_m=18, freq_mhz=5800, power_w=1)
HOUSE = site(490, 300, name="House", height_m=3)
ON_ROOFS = {"tx_height_above": "surface", "rx_height_above": "surface"}


def built_m(east_m, north_m):
    return sum(height_m * within(east_m, north_m, *box) for box, height_m in BLOCKS.items())


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("town")
    blocks = [building(*box, height=height_m) for box, height_m in BLOCKS.items()]
    return {
        "dem": raster(folder / "dem.tif", lambda *_: GROUND_M, 10),
        "dsm": raster(folder / "dsm.tif", lambda *at: GROUND_M + built_m(*at), 2),
        "clutter_heights": raster(folder / "heights.tif", built_m, 2),
        "footprints": town.footprints(folder / "town.geojson", *blocks),
    }


@pytest.fixture(params=["dsm", "footprints", "clutter_heights"])
def surface(request, files):
    step = {"step_m": 2} if request.param == "clutter_heights" else {}
    return {request.param: files[request.param], **step}


def link(files, tx=TOWER, rx=HOUSE, **options):
    result = radiopath.links([tx], [rx], files["dem"], **options)
    return result.rows[0], " ".join(result.warnings)


def test_masts_stand_on_roofs_and_the_block_between_obstructs(files, surface):
    row, warnings = link(files, **surface, **ON_ROOFS)
    assert (row["tx_height_m"], row["rx_height_m"]) == (30, 12)
    assert (row["tx_surface_m"], row["rx_surface_m"], warnings) == (12, 9, "")
    # The ray falls from 30 m to 12 m in 390 m, and is lowest at the block's far wall, after 220 m.
    assert row["clearance_m"] == pytest.approx(30 - 18 * 220 / 390 - 24, abs=0.1)
    assert row["rx_mast_needed_m"] == pytest.approx(row["rx_height_needed_m"] - 9, abs=2e-4)
    raised = {**HOUSE, "height_m": row["rx_mast_needed_m"]}
    clear = link(files, rx=raised, **surface, **ON_ROOFS)[0]
    assert (clear["los"], clear["clearance_f1"]) == ("clear", pytest.approx(0.6, abs=1e-3))


@pytest.mark.parametrize("key", ["dsm", "footprints"])
def test_antennas_stand_on_the_dem_unless_told(files, key):
    row, warnings = link(files, **{key: files[key]})
    assert (row["tx_height_m"], row["rx_height_m"], row["rx_surface_m"]) == (18, 3, None)
    assert "House: the antenna lies under the roof" in row["warnings"]
    assert "set RX_HEIGHT_ABOVE to surface" in warnings
    assert "TX_HEIGHT_ABOVE" not in warnings


def test_a_column_wins_over_the_option_and_an_altitude_over_both(files):
    houses = [
        {**HOUSE, "height_above": "ground"},
        {**HOUSE, "height_above": "Roof"},
        HOUSE,
        site(490, 300, amsl_m=GROUND_M + 20),
        {**HOUSE, "height_above": "attic"},
        site(490, 400, name="Field", height_m=3),
    ]
    result = radiopath.links(
        [TOWER], houses, files["dem"], footprints=files["footprints"], rx_height_above="surface"
    )
    np.testing.assert_array_equal(column(result.rows, "rx_height_m"), [3, 12, 12, 20, np.nan, 3])
    assert "Give ground or surface" in result.rows[4]["warnings"]
    assert "no roof is known" in result.rows[5]["warnings"]


def test_a_shapefiles_height_above_ground_is_still_a_height(files):
    assert link(files, rx=site(490, 300, height_abo="7 m"))[0]["rx_height_m"] == 7


def test_links_read_back_do_not_count_the_roof_twice(files, tmp_path):
    options = {"dem": files["dem"], "dsm": files["dsm"], **ON_ROOFS}
    radiopath.links([TOWER], [HOUSE], output=tmp_path / "links.geojson", **options)
    [row] = radiopath.links(lines=tmp_path / "links.geojson", **options).rows
    assert (row["tx_height_m"], row["rx_height_m"]) == (30, 12)


def test_no_surface_to_stand_on(files, tmp_path):
    with pytest.raises(radiopath.InputError, match="there is none"):
        link(files, rx_height_above="surface")
    with pytest.raises(radiopath.InputError, match="there is none"):
        mapped(radiopath.lineofsight, tmp_path, [TOWER], files["dem"], rx_height_above="surface")


@pytest.mark.parametrize("method", ["exact", "radial"])
def test_cells_are_links_to_their_centres(files, surface, each_kernel, method, tmp_path):
    options = {**surface, **ON_ROOFS, "rx_height_m": 3}
    area = {"quantity": "path-loss", "radius_km": 0.45, "method": method}
    found = mapped(radiopath.coverage, tmp_path, [TOWER], files["dem"], **area, **options)
    sites, loss_db = found.some_cells(150)
    for place in ((485, 305), (315, 285), (285, 315)):  # roofs
        sites.append(site(*place))
        loss_db = np.append(loss_db, found.at(*town.lonlat(*place)))
    rows = radiopath.links([TOWER], sites, files["dem"], **options).rows
    errors_db = np.abs(column(rows, "loss_db") - loss_db)
    assert errors_db[-3:].max() < 0.1
    assert errors_db.max() < 0.01 if method == "exact" else np.percentile(errors_db, 95) < 0.1


def test_least_heights_count_from_the_roof(files, tmp_path):
    path, options = tmp_path / "least.tif", {"dsm": files["dsm"], "radius_km": 0.45, **ON_ROOFS}
    mapped(
        radiopath.lineofsight,
        tmp_path,
        [TOWER],
        files["dem"],
        output_visible_height=path,
        **options,
    )
    # The ray from 30 m grazes the block's 24 m after 220 m, and meets the 9 m roof after 385 m.
    expected_m = 30 - 6 * 385 / 220 - 9
    assert read_raster(path).at(*town.lonlat(485, 305)) == pytest.approx(expected_m, abs=0.1)


def test_a_mast_is_sited_on_a_roof(files, tmp_path):
    def serves_from_block(**options):
        path, point = tmp_path / "siting.tif", site(490, 500, height_m=2)
        usual = {"freq_mhz": 5800, "tx_height_m": 3, "radius_km": 0.4, "dsm": files["dsm"]}
        radiopath.siting(receivers=[point], dem=files["dem"], output=path, **usual, **options)
        return read_raster(path).at(*town.lonlat(315, 315))

    assert (serves_from_block(), serves_from_block(tx_height_above="surface")) == (0, 1)


def test_a_dsm_of_bare_hills_changes_nothing(tmp_path):
    dem = raster(tmp_path / "dem.tif", lambda x, y: 100 + 20 * np.sin(x / 50) + y / 10, 2)
    bare, same = (link({"dem": dem}, **more)[0] for more in ({}, {"dsm": dem, **ON_ROOFS}))
    assert same["loss_db"] == pytest.approx(bare["loss_db"], abs=1e-3)


def test_trees_over_a_dsm_obstruct_but_bear_no_mast(files, tmp_path):
    trees = raster(tmp_path / "trees.tif", lambda x, y: 40.0 * (np.abs(x - 490) < 30), 2)
    row = link(files, dsm=files["dsm"], clutter_heights=trees, **ON_ROOFS)[0]
    assert (row["rx_height_m"], row["clearance_m"]) == (12, pytest.approx(12 - 40, abs=0.2))


@pytest.mark.parametrize(
    ("value_at", "cause"),
    [
        (built_m, "Give it as CLUTTER_HEIGHTS"),
        (lambda *at: (GROUND_M + built_m(*at)) / 0.3048, "set DSM_UNIT to ft"),
        (lambda *at: GROUND_M - 47 + built_m(*at), "47 m or more under"),
    ],
)
def test_a_dsm_that_does_not_fit_the_dem_is_refused(files, tmp_path, value_at, cause):
    with pytest.raises(radiopath.InputError, match=cause):
        link(files, dsm=raster(tmp_path / "dsm.tif", value_at, 2))


def test_a_dsm_in_feet(files, tmp_path):
    dsm = raster(tmp_path / "dsm.tif", lambda *at: (GROUND_M + built_m(*at)) / 0.3048, 2)
    row = link(files, dsm=dsm, dsm_unit="ft", **ON_ROOFS)[0]
    assert row["rx_height_m"] == pytest.approx(12, abs=1e-3)


def test_what_would_hide_buildings_is_warned_of(files, tmp_path):
    half = raster(tmp_path / "half.tif", lambda x, y: np.where(x < 200, GROUND_M, np.nan), 2)
    high = raster(tmp_path / "high.tif", lambda *_: GROUND_M + 47, 2)
    for options, warning in (
        ({"dsm": half}, "no clutter data"),
        ({"dsm": high}, "47 m or more above the DEM"),
        ({"dsm": files["dsm"], "step_m": 30}, "can fall between"),
        ({"clutter_heights": files["clutter_heights"]}, "Set STEP_M to 2."),
        ({"dsm": files["dsm"], "model": "itm"}, "ignores DSM"),
        ({"clutter_heights": [files["clutter_heights"], half]}, "wholly hidden"),
    ):
        assert warning in link(files, **options)[1]


def test_coarse_cells_are_warned_of(files, tmp_path):
    dem = raster(tmp_path / "dem.tif", lambda *_: GROUND_M, 30)
    options = {"output": tmp_path / "x.tif", "dsm": files["dsm"], "radius_km": 0.09, **ON_ROOFS}
    assert "set CELL_M" in radiopath.lineofsight([TOWER], dem, **options).warnings[0]
    assert not radiopath.lineofsight([TOWER], dem, cell_m=4, **options).warnings


def test_a_tree_height_is_a_forest_that_begins_30_m_from_the_antennas(files, tmp_path):
    row, warnings = link(files, tree_height_m=11)
    assert (row["clearance_m"], warnings) == (pytest.approx(3 + 15 * 30 / 390 - 11, abs=0.01), "")
    forest = {"land_cover": raster(tmp_path / "c.tif", lambda *_: 10, 10, dtype="uint8")}
    forest["land_cover_table"] = "worldcover"
    assert link(files, tree_height_m=11, **forest)[0] == row != link(files, **forest)[0]
    for method in ("exact", "radial"):
        area = {"radius_km": 0.45, "method": method, "tree_height_m": 11}
        plain, classed = (
            mapped(radiopath.coverage, tmp_path, [TOWER], files["dem"], **area, **more).values
            for more in ({}, forest)
        )
        np.testing.assert_array_equal(plain, classed)


def test_no_trees_stand_at_sea(files, tmp_path):
    sea = town.footprints(tmp_path / "sea.geojson", building(120, 0, 480, 600))
    assert link(files, tree_height_m=11, sea=sea)[0] == link(files, sea=sea)[0]


def test_surfaces_stand_on_downloaded_ground(files, tmp_path, monkeypatch):
    with TileServer(tmp_path) as server:
        for lon in (8, 9):
            server.add_dem(lon, 49, lambda x, y: GROUND_M + 0 * (x + y), near=town.lonlat(0, 0))
        for name, value in server.environment(tmp_path / "cache").items():
            monkeypatch.setenv(name, value)
        for key in ("dsm", "footprints"):
            options = {key: files[key], **ON_ROOFS}
            row = link({"dem": None}, download="terrain", **options)[0]
            assert row["clearance_m"] == pytest.approx(30 - 18 * 220 / 390 - 24, abs=0.15)
            area = {"download": "terrain", "radius_km": 0.45, "cell_m": 5, **options}
            found = mapped(radiopath.lineofsight, tmp_path, [TOWER], None, **area)
            assert [found.at(*town.lonlat(east_m, 300)) for east_m in (290, 490)] == [2, 0]


def test_the_program_qualifies_addresses(files, tmp_path):
    tower, addresses = (
        write_csv(tmp_path / name, rows)
        for name, rows in (("tx.csv", [TOWER]), ("rx.csv", [HOUSE, site(300, 300, height_m=3)]))
    )
    options = {"dem": files["dem"], "footprints": files["footprints"], **ON_ROOFS}
    output = tmp_path / "links.csv"
    done = run_program(
        "links", *flags(transmitters=tower, receivers=addresses, output=output, **options)
    )
    assert done.returncode == 0, done.stderr
    assert [row["los"] for row in read_csv(output)] == ["blocked", "clear"]


def test_the_planner_keeps_the_surface_open(files):
    ends = {"tx_point": town.lonlat(100, 300), "rx_point": town.lonlat(490, 300), "freq_mhz": 5800}
    values = {**ends, "dem": files["dem"], "footprints": files["footprints"], **ON_ROOFS}
    planner = Planner()
    first, second = (planner.plan({**values, "rx_height_m": height_m}) for height_m in (3, 5))
    assert first.computer.terrain is second.computer.terrain
    assert (first.link.rx.height_m, second.link.rx.height_m) == (12, 14)
    assert first.section.clutter_m.max() == 24
    assert "Mast needed" in first.figures_html()
