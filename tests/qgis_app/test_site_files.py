"""Workbooks, KML and GPX give the same sites in QGIS, as files and as layers."""

import json

import pytest

from radiopath import links
from site_files import folder, placemark, write_kml, write_xlsx
from support import RX, TX
from toolbox import TEMPORARY, rows_of

MAST = placemark("Mast", f"{TX['lon']},{TX['lat']},85", "relativeToGround")
SHEET = [
    ["Our sites"],
    ["Name", "Latitude", "Longitude", "Height (m)"],
    ["Mast", str(TX["lat"]), str(TX["lon"]), "85"],
    ["#Old", "49.9", "10.1", "20"],
]


@pytest.fixture
def run(processing, layer_of, hills):
    def clearances_m(transmitters):
        inputs = {"TRANSMITTERS": transmitters, "RECEIVERS": layer_of([RX]), "DEM": hills}
        layer = processing.run("radiopath:links", {**inputs, "FREQ_MHZ": 600, "OUTPUT": TEMPORARY})
        return [row["clearance_m"] for row in rows_of(layer["OUTPUT"])]

    return clearances_m


@pytest.fixture
def at_85_m(hills):
    return pytest.approx(links([{**TX, "height_m": 85}], [RX], hills).rows[0]["clearance_m"])


def test_kml(core, run, at_85_m, tmp_path):
    path = write_kml(tmp_path / "a.kml", folder("VHF", MAST), folder("UHF", MAST, MAST))
    assert run(path) == [at_85_m] * 3
    assert run(f"{path}|layername=UHF") == [at_85_m] * 2
    assert run(core.QgsVectorLayer(f"{path}|layername=VHF", "VHF", "ogr")) == [at_85_m]


def test_a_workbook(core, run, at_85_m, tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", Sites=SHEET)
    assert run(path) == run(core.QgsVectorLayer(path, "Sites", "ogr")) == [at_85_m]


def test_a_layer_of_text_with_a_remark(core, run, at_85_m, tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("\n".join(map(",".join, SHEET[1:])))
    uri = f"{path.as_uri()}?xField=Longitude&yField=Latitude&crs=EPSG:4326"
    assert run(core.QgsVectorLayer(uri, "Sites", "delimitedtext")) == [at_85_m]


def test_importing(processing, tmp_path):
    gpx = tmp_path / "a.gpx"
    gpx.write_text('<gpx><wpt lat="45" lon="10"><name>Mast</name></wpt></gpx>')
    kmz = write_kml(tmp_path / "a.kmz", folder("A"), folder("B", MAST))
    for path in (str(gpx), kmz, write_xlsx(tmp_path / "a.xlsx", Sites=SHEET)):
        result = processing.run("radiopath:importsites", {"INPUT": path, "OUTPUT": TEMPORARY})
        assert [row["name"] for row in rows_of(result["OUTPUT"])] == ["Mast"]


def test_a_column_that_mixes_numbers_and_texts_keeps_both(core, tmp_path):
    from radiopath.processing.inputs import table_of_features

    point = {"type": "Point", "coordinates": [0, 0]}
    rows = [{"properties": {"height": h}, "geometry": point} for h in (12.5, "40 ft", None, 9)]
    features = [{"type": "Feature", **row} for row in rows]
    path = tmp_path / "mixed.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    layer = core.QgsVectorLayer(str(path))
    table = table_of_features(layer, layer.getFeatures(), core.QgsCoordinateTransformContext())
    assert [str(row.cells["height"]) for row in table.rows] == ["12.5", "40 ft", "None", "9"]


def test_selected_kml_features_keep_their_heights_or_say_so(
    core, processing, layer_of, hills, at_85_m, tmp_path
):
    """GDAL's plain KML driver, which serves where LIBKML is missing, drops the altitude mode."""
    path = write_kml(tmp_path / "a.kml", folder("VHF", MAST))
    layer = core.QgsProject.instance().addMapLayer(core.QgsVectorLayer(str(path), "VHF", "ogr"))
    layer.selectAll()
    selected, feedback = (
        core.QgsProcessingFeatureSourceDefinition(layer.id(), True),
        core.QgsProcessingFeedback(),
    )
    inputs = {"TRANSMITTERS": selected, "RECEIVERS": layer_of([RX]), "DEM": hills, "FREQ_MHZ": 600}
    made = processing.run("radiopath:links", {**inputs, "OUTPUT": TEMPORARY}, feedback=feedback)
    is_kept = [row["clearance_m"] for row in rows_of(made["OUTPUT"])] == [at_85_m]
    assert is_kept != ("cannot read the altitudes" in feedback.textLog())
