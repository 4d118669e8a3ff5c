import numpy as np
import pytest

from radiopath import InputError, calibrate, links
from radiopath.engine.analysis.residuals import spatial_folds
from support import TX, column, read_csv, scattered, write_dem

POINTS = scattered(200, seed=12)
NOISE_DB = np.random.default_rng(0).normal(0, 3, 200)


@pytest.mark.parametrize(
    ("heading", "field", "sign"),
    [
        ("Field (dBµV/m)", "field_dbuvm", 1),
        ("rx_power_dbm", "rx_power_dbm", 1),
        ("path_loss_db", "loss_db", -1),
    ],
)
def test_a_known_error_is_found_and_can_be_applied(hills, tmp_path, heading, field, sign):
    truth = links([TX], POINTS, hills).rows
    decades = np.log10(column(truth, "distance_m") / 1000)
    error_db = 6 + 9 * decades + NOISE_DB
    points = [
        {**site, heading: value}
        for site, value in zip(POINTS, column(truth, field) - sign * error_db)
    ]
    files = {"output": tmp_path / "errors.csv", "output_plot": tmp_path / "plot.png"}
    own, other = calibrate([TX], points, hills, compare_models=["free-space"], **files).rows
    slope_db, offset_db = np.polyfit(decades, error_db, 1)
    loss_db = column(truth, "loss_db")
    expected = {
        "mean_db": error_db.mean(),
        "sd_db": error_db.std(ddof=1),
        "rms_db": np.sqrt(np.mean(error_db**2)),
        "correlation": np.corrcoef(loss_db, loss_db + error_db)[0, 1],
        "offset_db": offset_db,
        "slope_db": slope_db,
    }
    assert {name: own[name] for name in expected} == pytest.approx(expected, abs=0.001)
    assert own["fitted_rms_db"] < own["held_out_rms_db"] < 3.2 < other["held_out_rms_db"]
    assert column(read_csv(files["output"]), "error_db")[:200] == pytest.approx(error_db, abs=0.001)
    [again] = calibrate(
        [TX], points, hills, offset_db=own["offset_db"], slope_db=own["slope_db"]
    ).rows
    assert (again["mean_db"], again["offset_db"]) == pytest.approx((0, own["offset_db"]), abs=0.001)


def test_folds_are_strips_of_equal_size():
    along, across = np.random.default_rng(1).uniform((0, 0), (9000, 300), (500, 2)).T
    folds = spatial_folds(along + across, along - across)
    assert list(np.bincount(folds)) == [100] * 5
    assert abs(np.corrcoef(folds, along)[0, 1]) > 0.97


def test_measurements_must_say_what_and_whose(hills):
    with pytest.raises(InputError, match="has no measurement"):
        calibrate([TX], POINTS, hills)
    with pytest.raises(InputError, match="which transmitter"):
        calibrate([TX, {**TX, "name": "Two"}], [{**POINTS[0], "path_loss_db": 120}], hills)


def recife_sectors(folder):
    for line in (folder / "BTSs_Data.csv").read_text().split()[1:]:
        name, height_m, lat, lon, ground_m, _, channel, _, azimuth, eirp, tilt, _ = line.split(";")
        site = {
            "name": name,
            "lon": float(lon) * (10 if float(lon) > -4 else 1),  # a misplaced decimal point
            "lat": lat,
            "height_m": height_m,
            "freq_mhz": 1805.2 + 0.2 * (int(channel) - 512),
            "eirp_dbm": eirp,
        }
        yield site, {"azimuth_deg": azimuth, "downtilt_deg": tilt}, float(ground_m)


def test_the_recife_drive_test(shared, tmp_path):
    """Prints the figures of docs/validation.md."""
    folder = shared / "measurements"
    sectors, drive = list(recife_sectors(folder)), read_csv(folder / "measurements.csv")
    loss_db, km = column(drive, "PLreal"), column(drive, "dist")
    flat = write_dem(tmp_path / "flat.tif", np.full((200, 200), 6), -35, -8)

    def run(title, sites, heading, values, **options):
        points = [
            {"lon": row["lon"], "lat": row["lat"], "tx_name": row["BTS_ID"], heading: each}
            for row, each in zip(drive, values)
        ]
        rows = calibrate(sites, points, flat, rx_height_m=1.5, **options).rows
        names = "mean_db sd_db rms_db correlation offset_db slope_db held_out_rms_db".split()
        print(title, "calibrated:", rows[0]["calibrated_rms_db"])
        for row in rows:
            figures = (round(row[name], 1 + (name == "correlation")) for name in names)
            print(row["model"], *figures, sep=" | ")
        return rows

    bare, models = (
        [site for site, _, _ in sectors],
        ["free-space", "p530-p526", "hata", "itm", "p1546"],
    )
    rows = run("as published", bare, "path_loss_db", loss_db, model="p1812", compare_models=models)
    assert [row["points"] for row in rows] == [9308] * 6
    # The authors' own distances give the free-space error.
    free_db = 32.448 + 20 * np.log10(1840 * np.hypot(km, 0.045))
    assert rows[1]["mean_db"] == pytest.approx((loss_db - free_db).mean(), abs=0.1)
    assert rows[0]["calibrated_rms_db"] < rows[0]["held_out_rms_db"] - 1

    sector = {"antenna": "f1336-sector", "gain_dbi": 18, "h_beamwidth_deg": 65}
    aimed = [{**site, **aim, **sector} for site, aim, _ in sectors]
    run("with sector antennas", aimed, "rx_power_dbm", 70.1 - loss_db, model="p1812")

    # The published vertical angle is upside down, and divides kilometres by metres.
    top_m = {site["name"]: float(site["height_m"]) + ground_m for site, _, ground_m in sectors}
    drop_m = np.array([top_m[row["BTS_ID"]] for row in drive]) - column(drive, "elev") - 1.5
    assert column(drive, "vertAngle") == pytest.approx(
        np.degrees(np.arctan(km / drop_m)), abs=0.001
    )
    pattern_db = column(drive, "attVer") + column(drive, "attHor")
    terms = np.column_stack([np.ones(len(km)), np.log10(km), pattern_db])
    print("share of the published pattern loss:", np.linalg.lstsq(terms, loss_db, rcond=None)[0][2])
