"""What counts as sea, and the height of its surface."""

import numpy as np
import pytest

from radiopath import coverage, lineofsight, links, path_loss
from support import away, column, mapped, write_dem

MAST = {"lon": 10.05, "lat": 45.0, "height_m": 50, "freq_mhz": 600, "power_w": 1}
FAR = away(MAST, 90, 150_000, height_m=10)
P1812 = {"model": "p1812", "time_percent": 10}
LON = 10 + 0.002 * (np.arange(1000) + 0.5)
GRASS, WATER = 30, 80


def strip(path, values, west=10.0, north=45.05, **more):
    """A raster of 2° by 0.1°, whose values change only from west to east."""
    return write_dem(path, np.tile(values + 0 * LON, (50, 1)), west, north, 0.002, **more)


def worldcover(folder, classes, *place, **more):
    path = strip(folder / "cover.tif", classes, *place, dtype="uint8", **more)
    return {"land_cover": path, "land_cover_table": "worldcover"}


def box(west, east, south=44, north=46):
    ring = f"{west} {south}, {east} {south}, {east} {north}, {west} {north}, {west} {south}"
    return [{"wkt": f"POLYGON (({ring}))"}]


def by_zones(zone, ground_m=0):
    """The 150 km over a profile whose zones are stated, as in the ITU's validation cases."""
    along_m = np.linspace(0, 150_000, 683)
    ends = {"freq_mhz": 600, "tx_height_m": 50, "rx_height_m": 10}
    return path_loss(along_m, 0 * along_m + ground_m, zones=[zone] * 683, **ends, **P1812)[
        "loss_db"
    ]


def far_link(dem, **options):
    return links([MAST], [FAR], dem, **{**P1812, **options}).rows[0]


@pytest.mark.parametrize("ground_m", [200, 0, -2])
def test_rivers_are_not_sea_at_any_height(tmp_path, ground_m):
    rivers = worldcover(tmp_path, np.where(np.arange(1000) % 90 < 2, WATER, GRASS))
    row = far_link(strip(tmp_path / "dem.tif", ground_m), **rivers)
    assert row["loss_db"] == pytest.approx(by_zones("inland", ground_m), abs=0.01)
    assert row["warnings"] == ""


def test_a_great_lake_needs_sea_polygons(tmp_path):
    dem, lake = strip(tmp_path / "dem.tif", 183), worldcover(tmp_path, WATER)
    assert far_link(dem, **lake)["loss_db"] == pytest.approx(by_zones("inland", 183), abs=0.01)
    row = far_link(dem, **lake, sea=box(9, 13))
    assert row["loss_db"] == pytest.approx(by_zones("sea", 183), abs=0.01)


@pytest.mark.parametrize(
    "source", ["voids", "beyond", "water", "nodata", "zero", "bed", "nodata over a bed", "polygons"]
)
def test_sea_is_sea(tmp_path, source):
    ground_m = {"voids": np.nan, "bed": -80, "nodata over a bed": -80, "polygons": -80}
    place = (20.0,) if source == "beyond" else ()
    dem = strip(tmp_path / "dem.tif", ground_m.get(source, 0), *place)
    if source in ("voids", "beyond"):
        options = {"voids": "sea"}
    elif source == "polygons":
        options = {"sea": box(9, 13)}
    else:
        nodata = {"nodata": 0} if "nodata" in source else {}
        options = worldcover(tmp_path, WATER if source in ("water", "bed") else 0, **nodata)
    row = far_link(dem, **options)
    assert row["loss_db"] == pytest.approx(by_zones("sea"), abs=0.01)
    assert row["loss_db"] < by_zones("inland") - 25
    assert "clutter" not in row["warnings"]
    assert "0 m" not in row["warnings"]


def test_voids_as_sea_add_to_the_polygons(tmp_path):
    dem = strip(tmp_path / "dem.tif", np.where(LON < 11, 0, np.nan))
    row = far_link(dem, voids="sea", sea=box(9, 11))
    assert row["loss_db"] == pytest.approx(by_zones("sea"), abs=0.01)


def test_nodata_over_land_is_no_sea(tmp_path):
    row = far_link(strip(tmp_path / "dem.tif", 2), **worldcover(tmp_path, 0, nodata=0))
    assert row["loss_db"] == pytest.approx(by_zones("inland", 2), abs=0.01)
    assert "no clutter data" in row["warnings"]


@pytest.mark.parametrize(
    ("options", "warns"),
    [
        ({}, True),
        ({"model": "p368"}, True),
        ({"model": "p530-p526"}, False),
        ({"model": "itm"}, False),
        ({"sea": box(20, 21)}, False),
    ],
)
def test_a_long_run_at_0_m_is_warned_of_where_the_zone_matters(tmp_path, options, warns):
    dem, options = strip(tmp_path / "dem.tif", 0), {**P1812, **options}
    mast = {**MAST, "freq_mhz": 1 if options["model"] == "p368" else 600}
    assert ("at 0 m" in links([mast], [FAR], dem, **options).rows[0]["warnings"]) == warns
    for method in ("exact", "radial"):
        area = {"radius_km": 140, "cell_m": 2000, "method": method, "output": tmp_path / "m.tif"}
        found = coverage([mast], dem, **area, **options).warnings
        assert sum("On some paths, a long stretch at 0 m" in each for each in found) == warns


def test_a_profile_of_ones_own_at_0_m():
    path = {"freq_mhz": 600, **P1812}
    along_m = np.linspace(0, 150_000, 301)
    assert "at 0 m" in path_loss(along_m, 0 * along_m, **path)["warnings"]
    assert not path_loss(along_m, 0 * along_m, zones=["inland"] * 301, **path)["warnings"]


STRAIT = (LON > 10.02) & (LON < 10.48)
ACROSS = [{"lon": lon, "lat": 45, "height_m": 10, "freq_mhz": 5800} for lon in (10.0175, 10.4825)]
OVER_THE_WATER_M = 14 - 36_664**2 / (8 * 4 / 3 * 6_371_000)


@pytest.mark.parametrize("model", ["p530-p526", "itm"])
@pytest.mark.parametrize("source", ["polygons", "land cover"])
def test_the_surface_is_the_water_and_not_the_bed(tmp_path, source, model):
    dem = strip(tmp_path / "dem.tif", np.where(STRAIT, -150, 4))
    water = {"sea": box(10.02, 10.48)}
    if source == "land cover":
        water = worldcover(tmp_path, np.where(STRAIT, WATER, GRASS))
    [row] = links(ACROSS[:1], ACROSS[1:], dem, model=model, **water).rows
    assert row["clearance_m"] == pytest.approx(OVER_THE_WATER_M, abs=0.02)
    assert "below 0 m" not in row["warnings"]
    drained = strip(tmp_path / "drained.tif", np.where(STRAIT, 0, 4))
    for method in ("exact", "radial"):
        found, expected = (
            mapped(lineofsight, tmp_path, ACROSS[:1], each, method=method, **more).values
            for each, more in ((dem, water), (drained, {}))
        )
        np.testing.assert_array_equal(found, expected)


def test_a_rough_polygon_that_ends_offshore_still_has_its_surface_at_0_m(tmp_path):
    dem = strip(tmp_path / "dem.tif", np.where(STRAIT, -150, 4))
    [row] = links(ACROSS[:1], ACROSS[1:], dem, sea=box(10.1, 10.4, 44.98, 45.02)).rows
    assert row["clearance_m"] == pytest.approx(OVER_THE_WATER_M, abs=0.02)


@pytest.mark.parametrize("source", ["polygons", "land cover"])
@pytest.mark.parametrize("cell_deg", [0.005, 0.01, 0.02])
def test_the_slope_between_coarse_cells_is_no_shore_of_a_lake(tmp_path, source, cell_deg):
    lon = 9.9 + cell_deg * (np.arange(round(0.7 / cell_deg)) + 0.5)
    ground_m = np.tile(np.where((lon > 10.02) & (lon < 10.48), -150, 4), (10, 1))
    dem = write_dem(tmp_path / "dem.tif", ground_m, 9.9, 45 + 5 * cell_deg, cell_deg)
    water = {"sea": box(10.02, 10.48, 44.9, 45.1)}
    if source == "land cover":
        water = worldcover(tmp_path, np.where(STRAIT, WATER, GRASS))
    ends = [{**site, "lon": lon} for site, lon in zip(ACROSS, (10.005, 10.495))]
    [row] = links(ends[:1], ends[1:], dem, **water).rows
    bulge_m = row["distance_m"] ** 2 / (8 * 4 / 3 * 6_371_000)
    assert row["clearance_m"] == pytest.approx(14 - bulge_m, abs=0.05)


def test_the_bed_in_a_profile_of_ones_own():
    along_m, ground_m = np.linspace(0, 36_664, 101), np.r_[4, [-150] * 99, 4]
    path = {"freq_mhz": 5800, "tx_height_m": 10, "rx_height_m": 10}
    zones = np.where(ground_m < 0, "sea", "coastal")
    row = path_loss(along_m, ground_m, zones=zones, **path)
    assert row["clearance_m"] == pytest.approx(OVER_THE_WATER_M, abs=0.02)
    assert "far below 0 m" in path_loss(along_m, ground_m, **path)["warnings"]
    row = path_loss(along_m, np.r_[-396, [-400] * 99, -396], zones=zones, **path)
    assert row["clearance_m"] == pytest.approx(OVER_THE_WATER_M, abs=0.02)


def test_ground_far_below_0_m_stays_land_and_is_warned_of(tmp_path):
    dem = strip(tmp_path / "dem.tif", np.where(STRAIT, -150, 4))
    [row] = links(ACROSS[:1], ACROSS[1:], dem).rows
    assert (row["los"], "far below 0 m" in row["warnings"]) == ("clear", True)
    [narrow, warning] = lineofsight(ACROSS[:1], dem, output=tmp_path / "m.tif").warnings
    assert "has no DEM" in narrow
    assert "far below 0 m" in warning
    [row] = links(ACROSS[:1], ACROSS[1:], dem, **worldcover(tmp_path, GRASS)).rows
    assert (row["los"], row["warnings"]) == ("clear", "")


@pytest.mark.parametrize("source", ["polygons", "land cover"])
def test_a_lake_in_a_depression_keeps_its_level(tmp_path, source):
    dem = strip(tmp_path / "dem.tif", np.where(STRAIT, -400, -396))
    water = {"sea": box(10.02, 10.48)}
    if source == "land cover":
        water = worldcover(tmp_path, np.where(STRAIT, WATER, GRASS))
    [row] = links(ACROSS[:1], ACROSS[1:], dem, **water).rows
    assert row["clearance_m"] == pytest.approx(OVER_THE_WATER_M, abs=0.02)


@pytest.mark.parametrize("ground_m", [-28, -300])
def test_the_caspian_lies_at_minus_28_m(tmp_path, ground_m):
    dem = strip(tmp_path / "dem.tif", ground_m, 50.0, 42.05)
    ship = {**MAST, "lon": 50.5, "lat": 42}
    [row] = links([ship], [away(ship, 90, 9000)], dem, sea=box(49, 53, 41, 43)).rows
    assert row["mean_ground_m"] == pytest.approx(-28)


def test_the_canals_of_a_polder_keep_their_level(tmp_path):
    canals = worldcover(tmp_path, np.where(np.arange(1000) % 30 == 0, WATER, GRASS))
    [row] = links(ACROSS[:1], ACROSS[1:], strip(tmp_path / "dem.tif", -6), **canals).rows
    assert (row["mean_ground_m"], row["warnings"]) == (pytest.approx(-6), "")


def test_sao_tome_out_to_the_blank_of_worldcover(shared, tmp_path):
    """Along 0.3° N the map has land to 6.752° E, water to 7.059°, and then 0."""
    terrain = shared / "terrain"
    dem, shore = terrain / "dted" / "n00_e006_3arc_v2.dt1", {**MAST, "lon": 6.76, "lat": 0.3}
    cover = next((terrain / "worldcover").glob("*.tif"))
    options = {**P1812, "voids": "sea"}
    ships = [away(shore, 90, km * 1000, height_m=10) for km in (30, 150)]
    found, expected = (
        links([shore], ships, dem, **options, **more).rows
        for more in (
            {"land_cover": cover, "land_cover_table": "worldcover"},
            {"sea": box(6.755, 9, -1, 1)},
        )
    )
    assert column(found, "loss_db") == pytest.approx(column(expected, "loss_db"), abs=0.01)
    assert not any("clutter" in row["warnings"] for row in found)
