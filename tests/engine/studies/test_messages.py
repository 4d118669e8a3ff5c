"""Ordinary runs give no warning, and what does get one is said in the user's words."""

import html
import logging
import re

import pytest

import radiopath
from radiopath.engine.propagation.models import MODELS
from radiopath.engine.studies import STUDIES
from support import RX, SAMPLE, TX, away, freq_for, read_csv

DEM = {"dem": SAMPLE / "jacksboro.tif"}
MASTS = {"transmitters": SAMPLE / "transmitters.csv", **DEM}
HOMES = {"receivers": SAMPLE / "receivers.csv"}
SUMMIT = {"name": "Summit", "lon": -84.2308, "lat": 36.485, "height_m": 40}
KML = """<kml xmlns="http://www.opengis.net/kml/2.2"><Placemark><name>Summit</name><Point>
<altitudeMode>clampToGround</altitudeMode><coordinates>-84.2308,36.485,0</coordinates>
</Point></Placemark></kml>"""
MAP = {"radius_km": 2, "model": "p1812", "output": "a.tif"}
ORDINARY = {
    "coverage": {**MASTS, **MAP, "threshold": 40, "output_report": "a.html"},
    "lineofsight": {**MASTS, "radius_km": 2, "output": "a.tif"},
    "links": {**MASTS, **HOMES, "model": "itm"},
    "profile": {
        "tx_point": (-84.2308, 36.485),
        "rx_point": (-84.14, 36.56),
        "freq_mhz": 5800,
        "output": "a.png",
        **DEM,
    },
    "network": {**MASTS, "preset": "land-mobile", "radius_km": 2, "output_sinr": "a.tif"},
    "interference": {**MASTS, **HOMES, "threshold_db": 12},
    "serviceareas": {"input": "map.tif", "thresholds": "30 50"},
    "compare": {"before": "map.tif", "after": "map.tif", "threshold": 40, "output": "a.tif"},
    "radar": {"transmitters": SAMPLE / "radars.csv", "radius_km": 2, "output": "a.tif", **DEM},
    "siting": {
        "transmitters": SAMPLE / "candidates.csv",
        "receivers": SAMPLE / "addresses.csv",
        "output_sites": "a.geojson",
        **DEM,
    },
    "calibrate": {**MASTS, "measurements": SAMPLE / "measurements.csv", "compare_models": "itm"},
    "antenna": {
        "antenna": "f1336-sector",
        "gain_dbi": 17,
        "h_beamwidth_deg": 65,
        "output": "a.png",
    },
    "curves": {"freq_mhz": 450, "model": "p1812"},
    "importsites": {"input": "site.kml"},
}
# These need a server or the ITU's data, so the tests of their own files check the same.
ELSEWHERE = {"terrain", "skywave"}


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch, caplog):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "site.kml").write_text(KML)
    caplog.set_level(logging.INFO, "radiopath")


@pytest.mark.parametrize("study", sorted(set(STUDIES) - ELSEWHERE))
def test_an_ordinary_run_gives_no_warning(study, caplog):
    if "map.tif" in ORDINARY[study].values():
        radiopath.coverage(**MASTS, radius_km=1, output="map.tif")
    assert getattr(radiopath, study)(**ORDINARY[study]).warnings == []
    assert not re.search(r"(?<![\d.,])1 (transmitters|receivers|cells|rows|links)", caplog.text)


# P.530's formula alone is far off behind hills, and P.368 leaves them out, as their warnings say.
@pytest.mark.parametrize("model", [name for name in MODELS if name not in ("p530", "p368")])
def test_an_ordinary_map_gives_no_warning_under_any_model(model):
    site = {"lon": -84.2883, "lat": 36.6367, "freq_mhz": freq_for(model), "erp_w": 100}
    result = radiopath.coverage([site], **DEM, model=model, radius_km=5, cell_m=200, output="a.tif")
    assert result.warnings == []


def test_a_kml_and_clutter_around_the_receivers_give_no_warning(caplog):
    options = {"freq_mhz": 900, "erp_w": 10, "terminal_clutter": "statistical", "radius_km": 2}
    assert radiopath.coverage("site.kml", **DEM, **options, output="a.tif").warnings == []
    assert "the path is under 250 m" in caplog.text


@pytest.mark.parametrize(("near", "is_warning"), [(1, False), (9, True)])
def test_points_beside_a_mast_are_a_note_unless_they_are_many(near, is_warning, caplog):
    beside = [away(SUMMIT, 40 * n, 150, field_dbuvm=100) for n in range(near)]
    drive = [row for row in read_csv(SAMPLE / "measurements.csv") if "South" in row["tx_name"]]
    drive = [{key: row[key] for key in beside[0]} for row in drive] + beside
    mast, model = [{**SUMMIT, "freq_mhz": 450, "erp_w": 60}], {"model": "p1812", **DEM}
    places = [{"lon": row["lon"], "lat": row["lat"]} for row in drive]
    results = [
        radiopath.calibrate(mast, drive, **model),
        radiopath.siting(
            mast, places, criterion="loss", max_loss_db=150, count=1, output_sites="a.csv", **model
        ),
    ]
    assert caplog.text.count("shorter than the 0.25 km") == 2
    assert [len(result.warnings) for result in results] == [is_warning] * 2


@pytest.mark.parametrize(
    ("columns", "options", "idle"),
    [
        ({}, {"bandwidth_mhz": 20}, "BANDWIDTH_MHZ"),
        ({}, {"rx_noise_figure_db": 5}, "RX_NOISE_FIGURE_DB"),
        ({}, {"bandwidth_mhz": 20, "required_snr_db": 9}, "BANDWIDTH_MHZ, REQUIRED_SNR_DB"),
        ({}, {"bandwidth_mhz": 20, "rx_noise_figure_db": 5}, ""),
        ({"bandwidth_mhz": 20}, {"rx_noise_figure_db": 5, "required_snr_db": 9}, ""),
        ({}, {"preset": "land-mobile"}, ""),
    ],
)
def test_a_part_of_the_noise_alone_is_named(hills, columns, options, idle):
    warnings = radiopath.links([{**TX, **columns}], [RX], hills, **options).warnings
    assert [each.partition(".")[0] for each in warnings] == [f"Not used: {idle}"] * bool(idle)


def test_reports_name_options_by_their_labels(hills, tmp_path):
    radiopath.coverage([TX], hills, radius_km=9, cell_m=500, output="a.tif", output_report="a.html")
    masts = [TX, {**TX, "name": "RADIUS_KM", "freq_mhz": None}]
    radiopath.links(masts, [RX], hills, bandwidth_mhz=20, output_report="b.html")
    area, links = (html.unescape((tmp_path / f"{n}.html").read_text("utf-8")) for n in "ab")
    assert "within “Radius (km)” has no DEM" in area and "RADIUS_KM" not in area
    assert "Not used: “Bandwidth (MHz)”" in links and "BANDWIDTH_MHZ" not in links
    assert "set “Frequency (MHz)”" in links and "FREQ_MHZ" not in links
    assert 'Transmitter "RADIUS_KM"' in links
