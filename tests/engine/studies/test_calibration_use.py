"""CALIBRATION in the studies. The file is written out here, as format 1 must always read."""

import json
from statistics import NormalDist

import numpy as np
import pytest

import radiopath
from radiopath import InputError, coverage, links
from radiopath.engine.links.planner import Planner
from support import TX, away, column, mapped, read_raster, write_dem

MAST = {name: TX[name] for name in ("lon", "lat", "freq_mhz")}
FILE = {
    "format": "radiopath-calibration",
    "version": 1,
    "model": "p1812",
    "conditions": {},
    "cover": {},
    "form": "combined+kriging",
    "trend": {
        "offset_db": 3,
        "slope_db": 8,
        "floor_db": 20,
        "share": 0.8,
        "height_db": 0,
        "classes_db": {},
        "distance_m": [500, 3000],
        "excess_db": [-1, 25],
        "rx_height_m": [2, 2],
    },
    "variogram": {"ranges_m": [1000, 200], "shares": [0.5, 0.25]},
    "standard_error": {"near_db": 3, "far_db": 7, "masts_db": 0},
    "masts": [{**MAST, "reach_m": 3000, "offset_db": 0, "places": [[0, 1500, 12], [900, 0, -8]]}],
}
MAP = {"model": "p1812", "radius_km": 2.5, "quantity": "path-loss"}


def written(folder, name="fit.json", trend=(), **changes):
    path = folder / name
    path.write_text(json.dumps({**FILE, "trend": {**FILE["trend"], **dict(trend)}, **changes}))
    return path


@pytest.fixture
def file(tmp_path):
    return written(tmp_path)


def link(dem, azimuth_deg, distance_m, tx=TX, **options):
    rx = away(tx, azimuth_deg, distance_m)
    return links([tx], [rx], dem, **{"model": "p1812", **options}).rows[0]


@pytest.mark.parametrize(
    ("azimuth_deg", "distance_m", "local_db", "error_db"),
    [
        (0, 1500, 12 * 0.75, 3),
        (0, 2000, 12 * 0.5 * 0.3125, np.sqrt(49 - 40 * (0.5 * 0.3125 / 0.75) ** 2)),
        (0, 2501, 0, 7),
        (90, 900, -8 * 0.75, 3),
    ],
)
def test_the_local_part_fades(plain, file, azimuth_deg, distance_m, local_db, error_db):
    bare = link(plain, azimuth_deg, distance_m)
    excess_db = bare["loss_db"] - bare["free_space_db"]
    trend_db = 3 + 8 * np.log10(distance_m / 1000) + 0.8 * np.hypot(excess_db, 20)
    row = link(plain, azimuth_deg, distance_m, calibration=file)
    assert row["loss_db"] == pytest.approx(bare["free_space_db"] + trend_db + local_db, abs=0.05)
    assert row["calibration_db"] == pytest.approx(row["loss_db"] - bare["loss_db"], abs=0.001)
    assert row["standard_error_db"] == pytest.approx(error_db, abs=0.001)
    assert row["warnings"] == ""
    assert bare["calibration_db"] is bare["standard_error_db"] is None


def test_far_away_the_correction_is_bounded_and_less_sure(plain, tmp_path):
    file = written(tmp_path, trend={"floor_db": 0, "share": 0.2, "slope_db": 30})
    rows = [link(plain, 160, km * 1000, calibration=file) for km in (40, 90)]
    assert column(rows, "calibration_db") == pytest.approx(3 + 30 * np.log10(6) - 20, abs=0.001)
    assert 13 < rows[0]["standard_error_db"] < rows[1]["standard_error_db"]
    assert "far longer" in rows[0]["warnings"]


@pytest.mark.parametrize("more", [{"building": "traditional"}, {"location_percent": 95}])
def test_the_floor_does_not_swallow_a_margin(plain, file, more):
    bare, calibrated = (
        link(plain, 200, 2000, **more, **given)["loss_db"]
        - link(plain, 200, 2000, **given)["loss_db"]
        for given in ({}, {"calibration": file})
    )
    assert bare > 2
    assert calibrated == pytest.approx(bare, abs=0.001)


@pytest.mark.parametrize(
    ("tx", "options", "words"),
    [
        ({}, {"model": "itm"}, "for the model p1812"),
        ({"freq_mhz": 900}, {}, "another band, at 600 MHz"),
        (away(TX, 160, 12_000), {}, "another region"),
        ({}, {"rx_height_m": 10}, "another height"),
        ({}, {"k_factor": 1}, "another K_FACTOR"),
        ({}, {"tree_height_m": 10}, "in TREE_HEIGHT_M"),
        ({}, {"offset_db": 3}, "on top of the calibration"),
    ],
)
def test_another_use_is_warned_of(plain, file, tmp_path, tx, options, words):
    sites, options = [{**TX, **tx}], {"model": "p1812", "calibration": file, **options}
    [warning] = links(sites, [away(sites[0], 180, 2000)], plain, **options).warnings
    assert words in warning
    found = coverage(sites, plain, output=tmp_path / "map.tif", radius_km=2, **options)
    assert words in "".join(found.warnings)


def test_another_mast_gets_no_local_part(plain, file, tmp_path):
    moved, without = {**TX, **away(TX, 180, 300)}, [{**FILE["masts"][0], "places": []}]
    found, expected = (
        link(plain, 0, 1800, moved, calibration=each)["loss_db"]
        for each in (file, written(tmp_path, "trend.json", masts=without))
    )
    assert found == expected


@pytest.fixture
def covered(tmp_path):
    """Land cover whose edges pass through the centres of the DEM's cells."""
    classes = np.random.default_rng(2).choice([30, 40], (480, 480))
    return {
        "land_cover": write_dem(tmp_path / "cover.tif", classes, cell=1 / 2400),
        "land_cover_table": "worldcover",
        "calibration": written(
            tmp_path, trend={"classes_db": {"30": -4, "40": 4}}, cover={"land_cover": "worldcover"}
        ),
    }


@pytest.mark.parametrize("method", ["exact", "radial"])
def test_a_cell_a_link_and_the_planner_agree(hills, tmp_path, covered, method):
    # Free space, because radials move a model's own loss.
    options = {**covered, "model": "p1812" if method == "exact" else "free-space"}
    raster = mapped(coverage, tmp_path, [TX], hills, **{**MAP, **options}, method=method)
    sites, cells_db = raster.some_cells(300)
    rows = links([TX], sites, hills, **options).rows
    assert cells_db == pytest.approx(column(rows, "loss_db"), abs=0.02)
    assert column(rows, "calibration_db").std() > 4
    ends = {"tx_point": (TX["lon"], TX["lat"]), "rx_point": (sites[0]["lon"], sites[0]["lat"])}
    plan = Planner().plan({**ends, "dem": hills, "freq_mhz": 600, **options})
    assert plan.link.row["loss_db"] == rows[0]["loss_db"]
    assert "Calibration" in plan.figures_html()


def test_siting_takes_the_class_at_the_point_that_is_served(hills, tmp_path, covered):
    point, options = away(TX, 30, 900, height_m=2), {**covered, "model": "free-space"}
    served = mapped(
        lambda _, dem, **more: radiopath.siting(receivers=[point], dem=dem, **more),
        *(tmp_path, None, hills),
        **{"criterion": "loss", "max_loss_db": 110, "radius_km": 2, "freq_mhz": 600, **options},
    )
    masts, counts = served.some_cells(200)
    loss_db = column(links(masts, [point], hills, freq_mhz=600, **options).rows, "loss_db")
    assert 0.1 < counts.mean() < 0.9
    assert list(counts) == list(loss_db <= 110)


def test_network_radar_and_interference_take_it(hills, tmp_path):
    trend = {"offset_db": 6, "slope_db": 0, "floor_db": 0, "share": 1}
    file = written(tmp_path, trend=trend, masts=[{**FILE["masts"][0], "places": []}])
    radio = {"bandwidth_mhz": 1, "rx_sensitivity_dbm": -100}
    sites, path = (
        [{**TX, **radio}, {**TX, **away(TX, 90, 900), **radio, "name": "B"}],
        tmp_path / "m.tif",
    )

    def results(**options):
        area = {"model": "p1812", "radius_km": 1, **options}
        radiopath.network(sites, hills, output_level=path, **area)
        level = read_raster(path).values
        radiopath.radar([TX], hills, output=path, rx_sensitivity_dbm=-100, **area)
        rx = [away(TX, 0, 900, tx_name="Mast")]
        [row] = radiopath.interference(sites, rx, hills, model="p1812", **options).rows
        return level, read_raster(path).values, row["worst_dbm"]

    for found, expected in zip(results(calibration=file), results(offset_db=6)):
        assert found == pytest.approx(expected, abs=0.001, nan_ok=True)


@pytest.mark.parametrize(("quantity", "threshold"), [("path-loss", 125), ("rx-power", -85)])
def test_the_standard_error_and_the_probability(hills, tmp_path, file, quantity, threshold):
    sites = [TX, {**TX, **away(TX, 90, 1200), "name": "B"}]
    names = "output", "output_standard_error", "output_probability"
    paths = {name: tmp_path / f"{name}.tif" for name in names}
    options = {**MAP, "quantity": quantity, "threshold": threshold, "calibration": file}
    own = {"output_folder": tmp_path / "own"} if quantity == "rx-power" else {}
    coverage(sites, hills, **paths, **options, **own)
    level, error, probability = map(read_raster, paths.values())
    assert (np.isnan(error.values) == np.isnan(level.values)).all()
    assert (np.isnan(probability.values) == np.isnan(level.values)).all()
    points, _ = level.some_cells(60)
    for point, rows in zip(
        points,
        zip(*(links([tx], points, hills, model="p1812", calibration=file).rows for tx in sites)),
    ):
        row = min(
            (row for row in rows if row["distance_m"] <= 2500), key=lambda row: row["loss_db"]
        )
        at = point["lon"], point["lat"]
        assert error.at(*at) == pytest.approx(row["standard_error_db"], abs=0.01)
        expected = NormalDist(row["loss_db"], row["standard_error_db"]).cdf(125)
        assert probability.at(*at) == pytest.approx(100 * expected, abs=0.1)


def test_uncertainty_needs_a_calibration_and_a_threshold(hills, tmp_path, file):
    outputs = {"output": tmp_path / "map.tif", "output_probability": tmp_path / "p.tif"}
    with pytest.raises(InputError, match="Set CALIBRATION"):
        coverage([TX], hills, threshold=120, **outputs, **MAP)
    with pytest.raises(InputError, match="Set THRESHOLD"):
        coverage([TX], hills, calibration=file, **outputs, **MAP)


def test_a_stored_run_notices_the_calibration(hills, tmp_path, covered, caplog):
    caplog.set_level("INFO", "radiopath")

    def run(**options):
        """Checks the map against one made afresh, and tells whether a piece was taken."""
        caplog.clear()
        options = {**MAP, "radius_km": 1, **covered, **options}
        found = mapped(coverage, tmp_path, [TX], hills, resume_folder=tmp_path / "run", **options)
        fresh = mapped(coverage, tmp_path, [TX], hills, **options)
        assert np.array_equal(found.values, fresh.values, equal_nan=True)
        return "1 of 1 piece is" in caplog.text

    assert not run(calibration=None)
    assert not run()
    assert "CALIBRATION changed" in caplog.text
    copy = tmp_path / "copy.json"
    copy.write_text(json.dumps(json.loads(covered["calibration"].read_text()), indent=3))
    assert run(calibration=copy)
    copy.write_text(copy.read_text().replace("1500", "700"))
    assert not run(calibration=copy)
    assert not run(output_standard_error=tmp_path / "error.tif")
    # Both classes are open land, so only the calibration tells them apart.
    write_dem(covered["land_cover"], np.full((480, 480), 30), cell=1 / 2400)
    assert not run()


@pytest.mark.parametrize(
    "changes",
    [
        {"format": "other"},
        {"version": "1"},
        {"masts": []},
        {"masts": [{**FILE["masts"][0], "places": [[1, 2, float("nan")]]}]},
        {"masts": [{**FILE["masts"][0], "places": [[1, 2]]}]},
        {"trend": {"offset_db": float("nan")}},
        {"trend": {"distance_m": [900, 100]}},
        {"variogram": {**FILE["variogram"], "ranges_m": [1000, 0]}},
        {"variogram": {**FILE["variogram"], "shares": [0.5]}},
        {"variogram": {"ranges_m": [], "shares": []}},
        {"conditions": {"time_percent": "often"}},
        {"cover": None},
    ],
)
def test_a_damaged_file_is_refused(plain, tmp_path, changes):
    with pytest.raises(InputError, match="not a calibration"):
        link(plain, 0, 900, calibration=written(tmp_path, **changes))


def test_other_files_are_refused(plain, tmp_path, file):
    with pytest.raises(InputError, match="newer RadioPath"):
        link(plain, 0, 900, calibration=written(tmp_path, "new.json", version=2))
    with pytest.raises(InputError, match="cannot be read"):
        link(plain, 0, 900, calibration=tmp_path / "missing.json")
    file.write_text(file.read_text()[:200])
    with pytest.raises(InputError, match="not a calibration"):
        link(plain, 0, 900, calibration=file)
