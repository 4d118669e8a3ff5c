"""ITU-R P.2001 as users meet it: its maps, its percentages and its report."""

import numpy as np
import pytest

from itu_files import TEMPERATE, write_maps, zipped
from radiopath import InputError, curves, links, path_loss
from radiopath.engine.links import report
from radiopath.engine.propagation.itu_data.grids import Places
from support import RX, TX, column, read_csv

KM = np.linspace(0, 40, 81)
HERE = {"latitude_deg": 50, "longitude_deg": 10}
HOP = {"distance_m": 1000 * KM, "ground_m": 0 * KM, "tx_height_m": 90, "rx_height_m": 70}
HOP |= {"model": "p2001", "freq_mhz": 18_000, "time_percent": 99.99}


def test_a_reference_case_through_maps_and_the_public_function(shared, tmp_path):
    folder = shared / "reference" / "p2001"
    case = next(row for row in read_csv(folder / "extra.csv") if row["Tpc"] == "99.9")
    climate = [row for row in read_csv(folder / "climate.csv") if row["Path"] == case["Path"]]
    write_maps(tmp_path, {f"{row['map']}.txt": float(row["value"]) for row in climate[::-1]})
    table = np.loadtxt(folder / "profiles" / f"{case['Profile']}.csv", delimiter=",", skiprows=1)
    row = path_loss(
        1000 * table[:, 0],
        table[:, 1],
        model="p2001",
        itu_data=tmp_path,
        freq_mhz=1000 * float(case["GHz"]),
        tx_height_m=float(case["Htg"]),
        rx_height_m=float(case["Hrg"]),
        time_percent=99.9,
        latitude_deg=float(climate[0]["lat"]),
        longitude_deg=float(climate[0]["lon"]),
    )
    found = [row[name] for name in ("loss_db", "diffraction_db", "variability_db")]
    assert found == pytest.approx([float(case[name]) for name in ("Lb", "Ld", "A1")], abs=0.02)
    assert (row["mechanism"], row["warnings"]) == ("diffraction", "")


def test_the_maps_are_read_from_the_zip_as_it_comes(tmp_path):
    wet = {name.upper(): value for name, value in {**TEMPERATE, "Esarain_Mt_v5.txt": 3000}.items()}
    folder = write_maps(tmp_path / "itu", wet, "\t", "\r\n")
    unpacked_db = path_loss(**HOP, **HERE, itu_data=folder)["loss_db"]
    assert unpacked_db > path_loss(**HOP, **HERE)["loss_db"] + 10
    archive = zipped(folder / "R-REC-P.2001-6-202509-I!!ZIP-E.zip", list(folder.iterdir()), "maps/")
    for place in (folder, archive):
        assert path_loss(**HOP, **HERE, itu_data=place)["loss_db"] == unpacked_db
    archive.write_bytes(archive.read_bytes()[:900])
    with pytest.raises(InputError, match=r"has no DN_Median.*zip is damaged.*R-REC-P\.2001"):
        path_loss(**HOP, **HERE, itu_data=folder)


def test_a_cut_or_missing_map_is_refused(tmp_path):
    write_maps(tmp_path, {**TEMPERATE, "h0.txt": np.ones((100, 241))})
    with pytest.raises(InputError, match=r"h0\.txt is not a whole grid.*121 rows of 241"):
        path_loss(**HOP, **HERE, itu_data=tmp_path)
    (tmp_path / "FoEs0.1.txt").unlink()
    with pytest.raises(InputError, match=r"has no FoEs0\.1\.txt\. The model p2001 needs"):
        path_loss(**HOP, **HERE, itu_data=tmp_path)


def test_zones_are_those_of_the_nearest_point_of_table_3():
    lon, lat = np.random.default_rng(2).uniform([-180, -90], [180, 90], (200, 2)).T
    rows = np.abs(lat[:, None] - np.arange(89.75, -90, -0.5)).argmin(axis=1)
    columns = np.abs(lon[:, None] - np.arange(-179.75, 180, 0.5)).argmin(axis=1)
    for turn in (0, 360):
        zones = Places(lon + turn, lat).zones(np.arange(360 * 720).reshape(360, 720))
        assert zones.tolist() == (720 * rows + columns).tolist()


def test_the_place_and_the_azimuth_choose_the_climate(tmp_path):
    zones = np.full((360, 720), 5)
    zones[:, 382:] = 3  # east of 11° E
    write_maps(tmp_path, {**TEMPERATE, "TropoClim.txt": zones})
    far = {"model": "p2001", "freq_mhz": 600, "itu_data": tmp_path, "latitude_deg": 50}
    # A hill near the receiver draws the common volume toward it.
    profile = 10_000 * KM, 900.0 * (KM == 39)
    east, west = (
        path_loss(*profile, **far, longitude_deg=11, azimuth_deg=deg)["loss_db"]
        for deg in (90, 270)
    )
    assert west > east + 5
    west, east = (curves(**far, distances_km=300, longitude_deg=deg) for deg in (0, 20))
    assert west.rows[0]["loss_db"] > east.rows[0]["loss_db"] + 5
    assert not west.warnings
    assert "longitude 0°" in curves(**far).warnings[0]
    assert "longitude 0°" in path_loss(*profile, **far)["warnings"]


def test_the_loss_rises_over_the_whole_year():
    percents = 0, 0.001, 1, 50, 99, 99.999, 100
    rows = [path_loss(**HOP | {"time_percent": percent}, **HERE) for percent in percents]
    assert (np.diff(column(rows, "loss_db")) > 0.5).all()
    with pytest.raises(InputError, match=r"TIME_PERCENT is 0,.*itm.*set MODEL to p2001"):
        path_loss(**HOP | {"time_percent": 0, "model": "itm"})


def test_sporadic_e_is_named():
    far = {"model": "p2001", "freq_mhz": 50, "distances_km": 1500}
    rows = [curves(**far, time_percent=percent).rows[0] for percent in (1, 90)]
    assert [row["mechanism"] for row in rows] == ["sporadic-e", "troposcatter"]


def test_the_limits_of_the_method_are_warned_of(tmp_path):
    assert "8,000 m" in path_loss(**HOP | {"tx_height_m": 9000}, **HERE)["warnings"]
    short = {"distance_m": KM / 10, "freq_mhz": 30, "rx_height_m": 90}
    assert "under 20 dB" in path_loss(**HOP | short, **HERE)["warnings"]
    flat = {**HOP, **HERE, "distance_m": 10_000 * KM, "time_percent": 0, "rx_height_m": 20}
    flat["itu_data"] = write_maps(tmp_path, {**TEMPERATE, "DN_SupSlope.txt": 30})
    for height_m, is_warned in ((20, True), (20.01, False)):
        row = path_loss(**flat | {"tx_height_m": height_m})
        assert ("just touches" in row["warnings"]) == is_warned


def test_the_report_draws_the_loss_of_each_percentage(hills, tmp_path, monkeypatch):
    drawn, draw = [], report.time_chart_png
    monkeypatch.setattr(report, "time_chart_png", lambda *args: drawn.append(args) or draw(*args))
    options = {"model": "p2001", "rx_sensitivity_dbm": -90, "offset_db": 3}
    links([TX], [RX], hills, **options, time_percent=97, output_report=tmp_path / "link.html")
    assert "percentage of the year" in (tmp_path / "link.html").read_text(encoding="utf-8")
    [(percent, loss_db, chosen, levels_db)] = drawn
    assert (percent[0], percent[-1], chosen) == (0.001, 99.999, 97)
    assert levels_db["Receiver's threshold"] == pytest.approx(40 + 90, abs=0.001)
    for each in (0.001, 97, 99.999):
        [row] = links([TX], [RX], hills, **options, time_percent=each).rows
        assert loss_db[percent == each] == pytest.approx(row["loss_db"], abs=0.001)
