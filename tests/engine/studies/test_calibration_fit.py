"""What calibrate fits, judged on points that it has not seen."""

import json
import sys

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from radiopath import InputError, calibrate, links
from support import TX, away, column, read_csv, scattered, write_dem

POINTS, UNSEEN = (scattered(n, seed, height_m=2) for n, seed in ((300, 1), (200, 2)))
NOISE_DB = np.random.default_rng(0).normal(0, 1, 300)


def rms(error_db):
    return float(np.sqrt(np.mean(np.square(error_db))))


def measured(points, loss_db):
    return [{**point, "path_loss_db": each} for point, each in zip(points, loss_db)]


def modelled(points, dem, tx=TX, **options):
    """The free-space loss, the model's loss beyond it, and the decades of distance from 1 km."""
    rows = links([tx], points, dem, **options).rows
    free_db = column(rows, "free_space_db")
    return free_db, column(rows, "loss_db") - free_db, np.log10(column(rows, "distance_m") / 1000)


def fitted(folder, points, dem, tx=(TX,), **options):
    path = folder / "fit.json"
    [row] = calibrate(list(tx), points, dem, output_calibration=path, **options).rows
    return path, row


def loss_db(points, dem, tx=TX, **options):
    return column(links([tx], points, dem, **options).rows, "loss_db")


TRUTHS = {
    "slope": lambda free, excess, decades: free + excess + 6 + 9 * decades,
    "floor": lambda free, excess, decades: free + np.hypot(excess, 22),
    "distance": lambda free, excess, decades: free + 20 + 12 * decades,
}


@pytest.mark.parametrize("name", TRUTHS)
def test_each_form_is_found(hills, tmp_path, name):
    points = measured(POINTS, TRUTHS[name](*modelled(POINTS, hills)) + 2 * NOISE_DB)
    path, row = fitted(tmp_path, points, hills, output_forms=tmp_path / "forms.csv")
    forms = read_csv(tmp_path / "forms.csv")
    found_db = {each["form"]: float(each["held_out_rms_db"]) for each in forms}
    assert [each["form"] for each in forms if each["chosen"] == "1"] == [row["form"]]
    assert min(TRUTHS, key=found_db.get) == name
    assert row["calibrated_rms_db"] == found_db[row["form"]] == pytest.approx(2, abs=0.2)
    truth_db = TRUTHS[name](*modelled(UNSEEN, hills))
    assert rms(loss_db(UNSEEN, hills, calibration=path) - truth_db) < 0.7


def test_many_packets_from_one_spot_count_once(hills, tmp_path):
    points = measured(POINTS[:40], loss_db(POINTS[:40], hills) + 10 + 3 * NOISE_DB[:40])
    points[0]["path_loss_db"] += 20
    path, _ = fitted(tmp_path, points, hills)
    once_db = loss_db(UNSEEN, hills, calibration=path)
    stop = [{**points[0], **away(points[0], turn, 0.5)} for turn in range(500)]
    path, row = fitted(tmp_path, stop + points[::-1], hills)
    assert (row["points"], row["places"]) == (540, 40)
    assert loss_db(UNSEEN, hills, calibration=path) == pytest.approx(once_db, abs=0.2)


@pytest.mark.parametrize("packets", [1, 5])
@pytest.mark.parametrize("heading", ["path_loss_db", "rx_power_dbm"])
def test_readings_at_the_noise_floor_are_bounds(plain, tmp_path, heading, packets):
    rng, truth = np.random.default_rng(4), {"model": "free-space", "offset_db": 20, "slope_db": 20}
    sites = POINTS * packets
    true_db = loss_db(sites, plain, **truth) + np.tile(5 * NOISE_DB, packets)
    true_db += rng.normal(0, 3, len(sites))
    limit_db = np.quantile(true_db, 0.6)
    read = (lambda db: db) if heading == "path_loss_db" else (lambda db: 40 - db)
    points = [{**site, heading: read(min(db, limit_db))} for site, db in zip(sites, true_db)]
    bias_db = []
    for floor in (None, read(limit_db)):
        path, _ = fitted(tmp_path, points, plain, model="free-space", noise_floor=floor)
        found_db = loss_db(UNSEEN, plain, model="free-space", calibration=path)
        bias_db.append(np.mean(found_db - loss_db(UNSEEN, plain, **truth)))
    assert bias_db[0] < -2.3
    assert abs(bias_db[1]) < 0.8


def test_a_noise_floor_in_another_unit_is_not_taken_quietly(hills):
    points = measured(POINTS[:20], 130 + NOISE_DB[:20])
    with pytest.raises(InputError, match="no measurement is stronger"):
        calibrate([TX], points, hills, noise_floor=-120)
    with pytest.raises(InputError, match="several quantities"):
        calibrate([TX], [*points, {**POINTS[20], "rx_power_dbm": -90}], hills, noise_floor=-120)
    assert "reaches NOISE_FLOOR" in "".join(
        calibrate([TX], points, hills, noise_floor=170).warnings
    )


@pytest.mark.parametrize("placeholder", [0, 255])
def test_a_placeholder_for_no_signal_is_warned_of(hills, placeholder):
    points = measured(POINTS[:40], loss_db(POINTS[:40], hills) + 8 * NOISE_DB[:40])
    assert not calibrate([TX], points, hills).warnings
    points[7].update(name="Lost", path_loss_db=placeholder)
    [warning] = calibrate([TX], points, hills).warnings
    assert "1 measurement lies far" in warning
    assert '"Lost"' in warning


def test_each_class_of_land_cover_gets_its_loss(hills, tmp_path):
    classes = np.random.default_rng(5).choice([30, 40, 60], (100, 100))
    raster = write_dem(tmp_path / "cover.tif", classes, cell=0.002)
    cover = {"land_cover": raster, "land_cover_table": "worldcover"}

    def truth_db(points):
        at = [classes[int((50 - p["lat"]) / 0.002), int((p["lon"] - 10) / 0.002)] for p in points]
        return loss_db(points, hills) + [{30: 2, 40: 7, 60: 15}[code] for code in at]

    path, row = fitted(tmp_path, measured(POINTS, truth_db(POINTS) + NOISE_DB), hills, **cover)
    assert "+cover" in row["form"]
    assert rms(loss_db(UNSEEN, hills, calibration=path, **cover) - truth_db(UNSEEN)) < 0.5
    bare = links([TX], UNSEEN, hills, calibration=path)
    assert "differs from the calibration in LAND_COVER" in "".join(bare.warnings)
    assert column(bare.rows, "calibration_db") == pytest.approx(8, abs=1)


def test_each_mast_keeps_its_own_offset(hills, tmp_path):
    other = {**TX, **away(TX, 90, 2000), "name": "Other"}
    points = [
        {**point, "tx_name": tx["name"]}
        for tx, offset_db in ((TX, 4), (other, 16))
        for point in measured(POINTS, loss_db(POINTS, hills, tx) + offset_db + NOISE_DB)
    ]
    path, _ = fitted(tmp_path, points, hills, (TX, other))
    third = {**TX, **away(TX, 90, 1000)}
    rows = [links([tx], UNSEEN, hills, calibration=path).rows for tx in (TX, other, third)]
    found_db = [column(each, "calibration_db").mean() for each in rows]
    assert found_db == pytest.approx([4, 16, 10], abs=0.3)
    assert column(rows[2], "standard_error_db").min() > 6


@pytest.mark.parametrize("is_one_spot", [True, False])
def test_the_floor_does_not_swallow_a_measured_height_gain(hills, tmp_path, is_one_spot):
    def at(points, height_m):
        return [{**point, "height_m": height_m} for point in points]

    def truth_db(points):
        gain_db = 12 * np.log10(column(points, "height_m") / 2)
        return TRUTHS["floor"](*modelled(points, hills)) - gain_db

    points = at(POINTS[:150], 2) + at(POINTS[:150] if is_one_spot else POINTS[150:], 8)
    path, row = fitted(tmp_path, measured(points, truth_db(points) + NOISE_DB), hills)
    assert row["calibrated_rms_db"] < 1.5
    for height_m in (2, 4, 8):
        unseen = at(UNSEEN, height_m)
        assert rms(loss_db(unseen, hills, calibration=path) - truth_db(unseen)) < 1
    # Above the measured heights, only the model's own gain goes on.
    rows = links([TX], at(UNSEEN, 16), hills, calibration=path).rows
    assert np.mean(column(rows, "loss_db") - truth_db(at(UNSEEN, 16))) == pytest.approx(
        3.6, abs=0.6
    )


def test_a_stray_packet_counts_less_than_a_stop(hills, tmp_path):
    scatter_db = np.random.default_rng(6).normal(0, 10, 900) + np.tile(4 * NOISE_DB[:30], 30)
    stops = measured(POINTS[:30] * 30, loss_db(POINTS[:30] * 30, hills) + scatter_db)
    [odd], pulls_db = measured(POINTS[30:31], loss_db(POINTS[30:31], hills) + 10), []
    for packets in (1, 30):
        path, _ = fitted(tmp_path, stops + [odd] * packets, hills)
        pulls_db.append(links([TX], [odd], hills, calibration=path).rows[0]["calibration_db"])
    assert 0 < pulls_db[0] < pulls_db[1] / 2


def test_a_run_with_a_correction_fits_the_model_itself(hills, tmp_path):
    points = measured(POINTS, TRUTHS["floor"](*modelled(POINTS, hills)) + NOISE_DB)
    first = fitted(tmp_path, points, hills)[0].rename(tmp_path / "first.json")
    again, _ = fitted(tmp_path, points, hills, calibration=first, offset_db=7, slope_db=3)
    assert loss_db(UNSEEN, hills, calibration=again) == pytest.approx(
        loss_db(UNSEEN, hills, calibration=first), abs=0.02
    )


def test_without_enough_places_or_scipy_the_statistics_remain(hills, tmp_path, monkeypatch):
    points = measured(POINTS[:30], 130 + NOISE_DB[:30])
    assert calibrate([TX], points[:5] * 9, hills).rows[0]["form"] is None
    with pytest.raises(InputError, match="at least 6 places"):
        fitted(tmp_path, points[:5] * 9, hills)
    path, _ = fitted(tmp_path, points[:6], hills)
    for name in [name for name in sys.modules if name.startswith("radiopath.engine.analysis.fit")]:
        monkeypatch.delitem(sys.modules, name)
    for name in [name for name in sys.modules if name.split(".")[0] == "scipy"]:
        monkeypatch.setitem(sys.modules, name, None)
    assert calibrate([TX], points, hills).rows[0]["points"] == 30
    assert np.isfinite(loss_db(UNSEEN, hills, calibration=path)).all()
    with pytest.raises(InputError, match="needs SciPy"):
        fitted(tmp_path, points, hills)


def test_measurements_without_any_error_change_nothing(hills, tmp_path):
    path, _ = fitted(tmp_path, measured(POINTS, loss_db(POINTS, hills)), hills)
    assert loss_db(UNSEEN, hills, calibration=path) == pytest.approx(
        loss_db(UNSEEN, hills), abs=0.1
    )


def test_the_file_holds_the_weights_of_kriging(hills, tmp_path):
    """Solves the kriging equations anew, from the file's own trend and variogram."""
    points = [away(TX, turn, 3000, height_m=2) for turn in np.arange(0, 120, 1.5)]
    free_db, excess_db, decades = modelled(points, hills)
    truth_db = free_db + excess_db + 8 * np.sin(np.arange(80) / 3) + NOISE_DB[:80]
    path, _ = fitted(tmp_path, measured(points, truth_db), hills)
    file = json.loads(path.read_text())
    trend, (ranges_m, shares) = file["trend"], file["variogram"].values()
    trend_db = free_db + trend["offset_db"] + trend["slope_db"] * decades
    trend_db += trend["share"] * np.hypot(excess_db, trend["floor_db"])
    turns = np.radians(np.arange(0, 120, 1.5))
    places_m = 3000 * np.column_stack([np.sin(turns), np.cos(turns)])
    lags = [np.minimum(cdist(places_m, places_m) / each, 1) for each in ranges_m]
    shared = sum(share * (1 - 1.5 * h + 0.5 * h**3) for share, h in zip(shares, lags))
    local_db = shared @ np.linalg.solve(
        shared + (1 - sum(shares)) * np.eye(80), truth_db - trend_db
    )
    assert local_db.std() > 4
    assert loss_db(points, hills, calibration=path) == pytest.approx(trend_db + local_db, abs=0.15)


@pytest.mark.parametrize(
    ("name", "best_db"),
    [("ofcom", 6.1), ("lebanon-868/bekaa", 8.8), ("lebanon-868/beirut", 9.2)],
)
def test_the_held_points_of_the_drive_tests(shared, tmp_path, name, best_db):
    """`best_db` is what a clutter floor with kriging gives, by an independent computation."""
    folder, path = shared / "measurements" / name, tmp_path / "fit.json"
    sites, options = folder / "transmitters.csv", {"dem": folder / "dem.tif", "model": "p1812"}
    calibrate(sites, folder / "measurements.csv", output_calibration=path, **options)
    [row] = calibrate(sites, folder / "held.csv", calibration=path, **options).rows
    assert row["rms_db"] < best_db + 0.5
    assert 85 < row["within_90_percent"] < 95
    assert path.stat().st_size < 10_000


def test_the_slope_is_matched_where_it_beats_the_floor(shared, tmp_path):
    folder, path = shared / "measurements/powder-462/ustar", tmp_path / "fit.json"
    sites, dem = folder / "transmitters.csv", folder / "dem.tif"
    [line] = calibrate(sites, folder / "measurements.csv", dem, output_calibration=path).rows
    slope = {name: line[name] for name in ("offset_db", "slope_db")}
    [old], [new] = (
        calibrate(sites, folder / "held.csv", dem, **options).rows
        for options in (slope, {"calibration": path})
    )
    assert new["rms_db"] < old["rms_db"]
