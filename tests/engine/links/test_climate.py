"""The climate of a link's availability, from the ITU's maps or from the package itur."""

import numpy as np
import pytest

from itu_files import write_maps, zipped
from radiopath import InputError, links
from radiopath.engine.propagation.itu_data import catalogue
from support import GEOD, RX, TX, away, need_module

HOP = {**TX, "freq_mhz": 11_000, "height_m": 250, "power_w": 0.1, "gain_dbi": 30}
RADIO = {"rx_gain_dbi": 30, "rx_sensitivity_dbm": -70, "gases": True}
ENDS = [{**RX, "height_m": 250}, away(TX, 320, 7000, height_m=250)]
OUTAGES = ("rain_db", "rain_outage_percent", "multipath_outage_percent", "availability_percent")
LON, LAT = np.meshgrid(np.linspace(-180, 180, 73), np.linspace(90, -90, 37))


def climate(lon, lat):
    """Planes, which bilinear interpolation follows exactly."""
    return {
        "rain_rate_mm_h": 80 + 0.5 * lat + 0.1 * lon,
        "geoclimatic_log_k": -4 + 0.01 * lat - 0.005 * lon,
        "dn75": 40 - 0.2 * lat + 0.1 * lon,
    }


def write_climate(folder):
    rain, log_k, dn75 = climate(LON, LAT).values()
    write_maps(folder, {"R001.TXT": rain[::-1], "LAT_R001.TXT": LAT[::-1]}, newline="\r\n")
    return write_maps(folder, {"LogK.csv": log_k, "dN75.csv": dn75}, ",")


def middle(rx):
    return GEOD.npts(HOP["lon"], HOP["lat"], rx["lon"], rx["lat"], 1)[0]


@pytest.mark.parametrize("packing", ["unpacked", "zips", "north first"])
def test_each_link_takes_the_maps_at_its_middle(hills, tmp_path, packing):
    write_climate(tmp_path)
    if packing == "zips":
        inner = zipped(tmp_path / "Maps.zip", list(tmp_path.glob("*.TXT")), "R001/")
        zipped(tmp_path / "R-REC-P.837!!ZIP-E.zip", [inner])
        zipped(tmp_path / "R-REC-P.530!!ZIP-E.zip", list(tmp_path.glob("*.csv")))
    if packing == "north first":
        write_maps(tmp_path, {"R001.TXT": climate(LON, LAT)["rain_rate_mm_h"], "LAT_R001.TXT": LAT})
    result = links([HOP], ENDS, hills, **RADIO, itu_data=tmp_path)
    assert not result.warnings
    for rx, row in zip(ENDS, result.rows):
        expected = climate(*middle(rx))
        assert {name: row[name] for name in expected} == pytest.approx(expected, abs=2e-4)
        [typed] = links([HOP], [rx], hills, **RADIO, **expected).rows
        assert 0 < row["rain_outage_percent"] < 1
        assert [row[n] for n in OUTAGES] == pytest.approx([typed[n] for n in OUTAGES], rel=1e-3)


def test_a_typed_figure_wins_and_the_report_names_each_source(hills, tmp_path):
    report = tmp_path / "report.html"
    options = {"itu_data": write_climate(tmp_path / "itu"), "dn75": 12, "output_report": report}
    result = links([HOP], ENDS[:1], hills, **RADIO, **options)
    assert not result.warnings
    text = report.read_text(encoding="utf-8")
    assert "106.0 mm/h (ITU-R P.837, from R001.TXT)" in text
    assert "log K = −3.55 (ITU-R P.530, from LogK.csv)" in text
    assert "dN75 = 12.0 (as given)" in text


def test_the_rain_rate_of_itur(hills, tmp_path):
    with np.errstate():  # Importing it silences numpy's warnings.
        itu837 = need_module("itur.models.itu837")
    report, sites = tmp_path / "report.html", [HOP, {**HOP, "freq_mhz": 2400}]
    high, low = links(sites, ENDS[:1], hills, **RADIO, output_report=report).rows
    lon, lat = middle(ENDS[0])
    assert high["rain_rate_mm_h"] == pytest.approx(itu837.rainfall_rate(lat, lon, 0.01).value, 1e-4)
    assert "from the package itur" in report.read_text(encoding="utf-8")
    assert "leaves out multipath" in high["warnings"]
    # Rain alone says nothing of a link that it does not touch.
    assert (low["availability_percent"], low["rain_db"], low["warnings"]) == (None, None, "")


def test_without_any_climate_the_fields_stay_empty(hills, without_itur):
    [row] = links([HOP], ENDS[:1], hills, **RADIO).rows
    assert [row[name] for name in (*OUTAGES, *climate(0, 0))] == [None] * 7


def test_an_availability_on_top_of_a_faded_loss_is_warned_of(hills):
    options = {**RADIO, **climate(10, 50), "model": "p2001"}
    for percent in (50, 99.9):
        [row] = links([HOP], ENDS[:1], hills, **options, time_percent=percent).rows
        assert ("TIME_PERCENT is not 50" in row["warnings"]) == (percent != 50)


def test_bad_maps_are_refused_or_named(hills, tmp_path):
    (tmp_path / "P530.zip").write_bytes(b"PK half a download")
    assert "P530.zip is damaged" in links([HOP], ENDS, hills, itu_data=tmp_path).warnings[-1]
    write_maps(tmp_path, {"LogK.csv": LAT}, ",")
    with pytest.raises(InputError, match=r"LogK\.csv has values outside"):
        links([HOP], ENDS, hills, itu_data=tmp_path)


def test_the_catalogue_tells_what_is_found(tmp_path, monkeypatch, without_itur):
    def found():
        return {each.label: each.find() for each in catalogue.DATA_SETS}

    monkeypatch.setenv("RADIOPATH_ITU_DATA", str(tmp_path))
    assert not any(found().values())
    (write_climate(tmp_path) / "dN75.csv").unlink()
    assert found()["P.837 rain rate"] == str(tmp_path / "R001.TXT")
    assert found()["P.530 maps"] == "incomplete, without dN75.csv"
