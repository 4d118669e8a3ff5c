"""The profile study, and reports."""

import re
from html.parser import HTMLParser

import numpy as np
import oracle
import pytest

from radiopath import InputError, links, profile
from radiopath.engine.links.planner import Planner
from support import (
    GEOD,
    RX,
    TX,
    column,
    hilly,
    read_csv,
    read_raster,
    run_program,
    scattered,
    write_dem,
)

ENDS = (TX["lon"], TX["lat"]), (RX["lon"], RX["lat"])
RADIO = {"freq_mhz": 600, "power_w": 10, "rx_height_m": 10, "tx_name": "Mast", "rx_name": "Farm"}


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.texts = [], []
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.texts.append(data)

    def after(self, label):
        return self.texts[self.texts.index(label) + 1]


def test_the_table_is_the_profile(hills, tmp_path):
    result = profile(*ENDS, hills, **RADIO, step_m=75, output_table=tmp_path / "points.csv")
    assert result.rows == links([TX], [RX], hills, step_m=75).rows
    rows, (distance_m, ground_m) = (
        read_csv(tmp_path / "points.csv"),
        oracle.ground_profile(hills, TX, RX, 75),
    )
    clearance_m, fresnel_m = oracle.clearances(distance_m, ground_m, 30, 10, 600)
    np.testing.assert_allclose(
        [column(rows, "distance_m"), column(rows, "ground_m")], [distance_m, ground_m], atol=1e-4
    )
    np.testing.assert_allclose(
        [column(rows, name)[1:-1] for name in ("clearance_m", "fresnel_m")],
        [clearance_m, fresnel_m],
        atol=1e-4,
    )


def test_the_chart_shows_voids_clutter_and_its_units(tmp_path):
    ground_m = hilly()
    ground_m[100:190, 150:165] = np.nan
    dem, trees = (
        write_dem(tmp_path / "dem.tif", ground_m),
        write_dem(tmp_path / "trees.tif", hilly(3) / 20),
    )
    profile(*ENDS, dem, **RADIO, clutter_heights=trees, units="feet", output=tmp_path / "chart.svg")
    labels = re.findall(r"<!-- (.*?) -->", (tmp_path / "chart.svg").read_text())
    assert {
        "Clutter",
        "No data",
        "Earth bulge",
        "60 % of it",
        "Worst obstacle",
        "Distance (mi)",
        "Mast",
    } <= set(labels)


def test_the_report_is_whole_adds_up_and_keeps_names_as_text(hills, tmp_path):
    name = '<script>alert("$x^")</script>'
    options = {
        **RADIO,
        "tx_name": name,
        "tx_gain_dbi": 8,
        "tx_loss_db": 1.5,
        "rx_gain_dbi": 4,
        "rx_sensitivity_dbm": -110,
        "time_percent": 10,
    }
    [row] = profile(*ENDS, hills, **options, output_report=tmp_path / "link.html").rows
    page = Page(tmp_path / "link.html")
    assert name in page.texts
    assert not {"script", "link"} & {tag for tag, _ in page.tags}
    assert [attributes["src"][:22] for tag, attributes in page.tags if tag == "img"] == [
        "data:image/png;base64,"
    ] * 2
    lines = page.texts[page.texts.index("Transmitter power") : page.texts.index("Received power")]
    levels = [
        float(text.split()[0].replace("−", "-"))
        for label, text in zip(lines[::2], lines[1::2])
        if label != "E.i.r.p."
    ]
    assert (levels[0], sum(levels)) == (40, pytest.approx(row["rx_power_dbm"], abs=0.15))
    assert page.after("True azimuth") == f"{GEOD.inv(*ENDS[0], *ENDS[1])[0]:.2f}°"
    assert page.after("Outage from rain") == "none below 5 GHz"
    assert "Time (%)" not in page.texts
    assert any("ignores “Time (%)”" in text for text in page.texts)


def test_one_report_for_all_links_worst_first(hills, tmp_path):
    receivers = [*scattered(4, seed=4), {"lon": 0, "lat": 0}]
    rows = links([TX], receivers, hills, output_report=tmp_path / "links.html").rows
    titles = [text for text in Page(tmp_path / "links.html").texts if text.startswith("Mast to")]
    order = [
        f"Mast to {row['rx_name']}" for row in sorted(rows[:4], key=lambda row: row["clearance_f1"])
    ]
    assert titles == [f"Mast to RX5: {rows[4]['warnings']}", *order, *order]


def test_the_program_takes_western_points(tmp_path):
    dem = write_dem(tmp_path / "west.tif", hilly(), west=-10.2)
    run = run_program(
        "profile",
        "--tx-point",
        "-10.1,49.9",
        "--rx-point",
        "-10.05,49.9",
        "--dem",
        dem,
        "--freq-mhz",
        900,
        "--output",
        tmp_path / "chart.png",
    )
    assert run.returncode == 0, run.stderr
    assert (tmp_path / "chart.png").read_bytes().startswith(b"\x89PNG")


def test_bad_points(hills):
    with pytest.raises(InputError, match=r"TX_POINT is 'here'\. Give a longitude"):
        profile("here", ENDS[1], hills, **RADIO)
    with pytest.raises(InputError, match="on top of"):
        profile(ENDS[1], ENDS[1], hills, **RADIO)


@pytest.mark.parametrize("radius_m", [300, 2000])
def test_the_highest_ground_nearby(hills, radius_m):
    dem = read_raster(hills)
    lon, lat = dem.all_lonlat()
    near = GEOD.inv(0 * lon + TX["lon"], 0 * lat + TX["lat"], lon, lat)[2] <= radius_m
    place = Planner().highest_near({"dem": hills, "tx_point": ENDS[0]}, "tx", radius_m)
    assert dem.at(*place) == dem.values[near].max()
