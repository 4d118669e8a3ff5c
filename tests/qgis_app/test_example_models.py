"""The models that come with the plugin, from the ZIP in qgis_process."""

import pytest

import radiopath
from support import ROOT, SAMPLE, column, read_csv

SITES = {"TRANSMITTERS": SAMPLE / "transmitters.csv", "DEM": SAMPLE / "jacksboro.tif"}
RECEIVERS = SAMPLE / "receivers.csv"


def test_coverage_of_zones(qgis_process, tmp_path):
    outputs = {
        "coverage:OUTPUT": tmp_path / "map.tif",
        "areas:OUTPUT": tmp_path / "areas.gpkg",
        "areas:OUTPUT_ZONES": tmp_path / "zones.csv",
    }
    zones = SAMPLE / "zones.geojson"
    done = qgis_process(
        "radiopath:zonecoverage",
        **SITES,
        PRESET=2,
        RADIUS_KM=9,
        RX_GAIN_DBI=12,
        THRESHOLDS="-100 dBm",
        ZONES=zones,
        **outputs,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    radiopath.coverage(
        *SITES.values(),
        preset="land-mobile",
        radius_km=9,
        rx_gain_dbi=12,
        output=tmp_path / "own.tif",
    )
    expected = column(
        radiopath.serviceareas(tmp_path / "own.tif", -100, zones=zones).rows, "area_percent"
    )
    assert expected.max() > 10
    assert column(read_csv(tmp_path / "zones.csv"), "area_percent") == pytest.approx(
        expected, abs=0.1
    )


def passing(qgis_process, folder, model="radiopath:passinglinks", **more):
    outputs = {
        "links:OUTPUT": folder / "all.gpkg",
        "passing:OUTPUT": folder / "passing.csv",
        "report:OUTPUT_REPORT": folder / "report.html",
    }
    done = qgis_process(model, **SITES, RECEIVERS=RECEIVERS, **more, **outputs)
    assert done.returncode == 0, done.stdout + done.stderr
    return [(row["tx_name"], row["rx_name"]) for row in read_csv(folder / "passing.csv")]


def test_links_that_pass(qgis_process, tmp_path):
    rows = radiopath.links(SITES["TRANSMITTERS"], RECEIVERS, SITES["DEM"]).rows
    clear = sorted(
        (row for row in rows if row["los"] == "clear"), key=lambda row: row["rx_power_dbm"]
    )
    # The weakest clear link misses the margin of 10 dB.
    found = passing(qgis_process, tmp_path, RX_SENSITIVITY_DBM=clear[0]["rx_power_dbm"] - 9.99)
    assert sorted(found) == sorted((row["tx_name"], row["rx_name"]) for row in clear[1:])
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert {row["rx_name"] for row in rows if row["rx_name"] in report} == {rx for _, rx in found}


def test_no_link_passes_in_the_models_own_file(qgis_process, tmp_path):
    file = ROOT / "processing" / "models" / "passinglinks.model3"
    assert passing(qgis_process, tmp_path, file, TEST="distance_m < 1") == []
    assert not (tmp_path / "report.html").exists()
