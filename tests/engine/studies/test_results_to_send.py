"""Thresholds, saved styles, reports and overlays."""

import datetime
import io
import re
import zipfile
from html import unescape
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.image import imread

from radiopath import compare, coverage, links, profile, serviceareas
from radiopath.engine.feedback import Feedback
from radiopath.engine.outputs.legends import rgba
from radiopath.engine.outputs.quantities import level_legend
from radiopath.engine.studies import STUDIES
from support import RX, TX, away, hilly, read_raster, write_dem

NAME = '<script>"Hill" & $x^</script>'
# Free space loses 88.01 dB over 1 km at 600 MHz, so 40 dBm leave −54.03 dBm at 2 km.
DISC = {"model": "free-space", "radius_km": 3, "cell_m": 40, "quantity": "rx-power"}
AT_2_KM_DBM = -54.03


def numbers(dem, tmp_path, **options):
    given = {"transmitters": [TX], "dem": dem, "output": tmp_path / "a.tif", **DISC, **options}
    return STUDIES["coverage"].run_to_files(given, Feedback()).numbers


def rows_in(path):
    rows = re.findall(r"<tr>(<t[dh](?:(?!<tr>).)*?)</tr>", path.read_text("utf-8"))
    cells = (re.findall(r"<t[dh][^>]*>(?:<b>)?(.*?)(?:</b>)?</t[dh]>", row) for row in rows)
    return [list(map(unescape, row)) for row in cells]


@pytest.mark.parametrize("quantity", ["rx-power", "field-strength", "path-loss", "power-density"])
def test_a_sensitivity_serves_the_same_disc_in_every_quantity(plain, tmp_path, quantity):
    options = {"rx_sensitivity_dbm": AT_2_KM_DBM + 6, "rx_gain_dbi": 8, "rx_loss_db": 2}
    found = numbers(plain, tmp_path, quantity=quantity, **options)
    assert found["served_km2"] == pytest.approx(4 * np.pi, rel=0.005)


def test_a_threshold_wins_over_a_sensitivity_and_changes_no_cell(plain, tmp_path):
    assert numbers(plain, tmp_path) == {}
    cells = read_raster(tmp_path / "a.tif").values
    found = numbers(plain, tmp_path, threshold=AT_2_KM_DBM + 6.02, rx_sensitivity_dbm=-100)
    assert found["served_km2"] == pytest.approx(np.pi, rel=0.01)
    np.testing.assert_array_equal(read_raster(tmp_path / "a.tif").values, cells)


@pytest.mark.parametrize(("quantity", "sign"), [("rx-power", -1), ("path-loss", 1)])
def test_only_what_is_worse_than_the_threshold_is_transparent(quantity, sign):
    values = sign * np.array([95.3, 95.301, 20, np.nan], np.float32)
    alpha = rgba(values, level_legend(quantity, sign * 95.3))[:, 3]
    assert (alpha > 0).tolist() == [True, False, True, False]


def test_the_style_ignores_the_power_and_spares_the_users_own(plain, tmp_path):
    def style(power_w, **options):
        sites = [{**TX, "power_w": power_w}]
        coverage(sites, plain, output=tmp_path / "a.tif", radius_km=2, **options)
        return (tmp_path / "a.qml").read_text("utf-8")

    first = style(0.02)
    assert style(0.2) == first != style(0.2, threshold=54)
    own = first.replace('opacity="0.7"', 'opacity="0.4"')
    (tmp_path / "a.qml").write_text(own, "utf-8")
    assert style(0.2, threshold=54) == own != first


def test_the_report_and_the_overlay_of_a_map(plain, tmp_path):
    site = {**TX, "name": NAME, "power_w": 0.05012, "gain_dbi": 23}  # 40 dBm radiated
    page, kmz = tmp_path / "a.html", tmp_path / "a.kmz"
    outputs = {"output": tmp_path / "a.tif", "output_report": page, "output_kmz": kmz}
    coverage([site], plain, **DISC, threshold=AT_2_KM_DBM, **outputs)
    text, rows = page.read_text("utf-8"), rows_in(page)
    assert "<script" not in text and f"<h1>Coverage of {NAME}</h1>" in unescape(text)
    assert datetime.date.today().isoformat() in text and text.count("data:image/png") == 1
    served, mapped = re.search(r"([\d.]+) km² are served.*covers ([\d.]+) km²", text).groups()
    assert [float(served), float(mapped)] == pytest.approx([4 * np.pi, 9 * np.pi], rel=0.005)
    assert ["Latitude, longitude", "49.902100, 10.101300"] in rows and ["Gain", "23.0 dBi"] in rows
    assert ["Transmitter power", "50.1 mW (17.0 dBm)"] in rows
    assert ["Elevation rasters (DEM)", "plain.tif"] in rows and str(tmp_path.parent) not in text
    assert "Trees and buildings are left out" in text and "isotropic" not in text.lower()
    assert all(row[-1].strip("–") for row in rows)

    with zipfile.ZipFile(kmz) as archive:
        kml = ElementTree.fromstring(archive.read("doc.kml"))
        alpha = imread(io.BytesIO(archive.read("overlay.png")))[..., 3]
    assert kml.findtext(".//{*}Placemark/{*}name") == NAME
    assert kml.findtext(".//{*}coordinates") == "10.1013000,49.9021000,30.0"
    assert not any("<script" in each.text for each in kml.findall(".//{*}description"))
    west, east, south, north = (
        float(kml.findtext(f".//{{*}}{side}")) for side in ("west", "east", "south", "north")
    )
    for azimuth_deg in range(0, 360, 45):
        for distance_m, is_shown in ((1950, True), (2050, False)):
            place = away(TX, azimuth_deg, distance_m)
            share = (north - place["lat"]) / (north - south), (place["lon"] - west) / (east - west)
            assert bool(alpha[tuple(np.multiply(share, alpha.shape).astype(int))]) == is_shown


@pytest.mark.parametrize(("model", "counts"), [("p1812", True), ("itm", False)])
def test_a_report_says_whether_trees_count(plain, tmp_path, model, counts):
    sites = [{**TX, **away(TX, 90, 300 * n), "name": f"Mast {n}"} for n in range(4)]
    outputs = {"output": tmp_path / "a.tif", "output_report": tmp_path / "a.html"}
    coverage(sites, plain, model=model, clutter_heights=plain, radius_km=2, **outputs)
    text = (tmp_path / "a.html").read_text("utf-8")
    assert ("Trees and buildings are left out" not in text) == counts
    assert [row[0] for row in rows_in(tmp_path / "a.html")].count("Mast 3") == 2


def test_a_link_report_has_no_empty_rows_and_no_isotropic_dish(hills, tmp_path):
    page, ends = tmp_path / "a.html", [(each["lon"], each["lat"]) for each in (TX, RX)]
    dishes = {"freq_mhz": 5800, "power_dbm": 20, "tx_gain_dbi": 23, "rx_gain_dbi": 23}
    profile(*ends, hills, **dishes, tx_name=NAME, output_report=page)
    text, rows = page.read_text("utf-8"), rows_in(page)
    assert ["Gain", "23.0 dBi", "23.0 dBi"] in rows and ["Site", NAME, "Receiver"] in rows
    assert ["Latitude, longitude", "49.902100, 10.101300", "49.853400, 10.162200"] in rows
    assert not re.search("isotropic|needs a|<script", text)
    assert all(row[-1].strip("–") for row in rows)
    assert datetime.date.today().isoformat() in text and 'alt="Map"' in text
    assert "Trees and buildings are left out" in text and "Outages from rain are left out" in text


def test_the_terrains_credits_go_with_all_that_is_made_of_it(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    dem = write_dem(tmp_path / "Copernicus_DSM_COG_10_N49_00_E010_00_DEM.tif", hilly())
    coverage([TX], dem, radius_km=2, output="a.tif", output_report="a.html", output_kmz="a.kmz")
    links([TX], [RX], dem, output_report="b.html")
    serviceareas("a.tif", "60", output_kmz="b.kmz")
    compare("a.tif", "a.tif", output="b.tif")
    texts = [read_raster("b.tif").tags["CREDITS"]]
    for name in "ab":
        with zipfile.ZipFile(f"{name}.kmz") as archive:
            texts += [
                archive.read("doc.kml").decode(),
                (tmp_path / f"{name}.html").read_text("utf-8"),
            ]
    assert all("© DLR e.V. 2010-2014" in text for text in texts)


def test_a_report_of_links_without_a_result(hills, tmp_path):
    receivers = [RX, {**TX, "name": "Same place"}]
    links([TX], receivers, hills, output_report=tmp_path / "a.html")
    assert "<li>Mast to Same place: " in (tmp_path / "a.html").read_text("utf-8")
    assert "Margin (dB)" not in rows_in(tmp_path / "a.html")[0]
