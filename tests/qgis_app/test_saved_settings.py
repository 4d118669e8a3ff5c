"""Processing saves settings that the program runs again."""

import json

import pytest

from support import RX, TX, read_csv, run_program, write_csv
from toolbox import TEMPORARY

gdal = pytest.importorskip("osgeo.gdal")


@pytest.fixture
def layers(core, tmp_path):
    """Transmitters in a GeoPackage, and receivers as a layer of delimited text."""
    where = ["X_POSSIBLE_NAMES=lon", "Y_POSSIBLE_NAMES=lat", "KEEP_GEOM_COLUMNS=NO"]
    source = gdal.OpenEx(write_csv(tmp_path / "tx.csv", [TX]), open_options=where)
    gdal.VectorTranslate(str(tmp_path / "a.gpkg"), source, options="-a_srs EPSG:4326 -nln masts")
    write_csv(tmp_path / "rx.csv", [RX, {**RX, "name": "Mill", "lon": 10.15}])
    text = f"{(tmp_path / 'rx.csv').as_uri()}?type=csv&xField=lon&yField=lat&crs=EPSG:4326"
    return core.QgsProject.instance().addMapLayers(
        [
            core.QgsVectorLayer(f"{tmp_path}/a.gpkg|layername=masts", "tx"),
            core.QgsVectorLayer(text, "rx", "delimitedtext"),
        ]
    )


@pytest.fixture
def saved(processing, layers, hills, tmp_path):
    def run(**given):
        usual = {"TRANSMITTERS": layers[0], "RECEIVERS": layers[1], "DEM": hills}
        outputs = {"OUTPUT": TEMPORARY, "OUTPUT_SETTINGS": str(tmp_path / "a.json")}
        processing.run("radiopath:links", {**usual, **outputs, **given})
        return json.loads((tmp_path / "a.json").read_text())

    return run


def test_the_program_runs_it_again(saved, tmp_path):
    found = saved(MODEL=3, K_FACTOR=0.8, OUTPUT=str(tmp_path / "a.csv"), OUTPUT_REPORT=TEMPORARY)
    assert (found["transmitters"], found["receivers"]) == ("a.gpkg|layername=masts", "rx.csv")
    assert not {"unsaved", "output_report"} & set(found)
    first = [float(row["loss_db"]) for row in read_csv(tmp_path / "a.csv")]
    (tmp_path / "a.csv").unlink()
    assert run_program("--settings", tmp_path / "a.json").returncode == 0
    assert [float(row["loss_db"]) for row in read_csv(tmp_path / "a.csv")] == first


@pytest.mark.parametrize("form", ["memory", "selection", "filter", "edits", "crs"])
def test_a_layer_that_is_not_its_file(core, saved, layers, layer_of, form):
    given = layer = layers[0]
    if form == "memory":
        given = layer_of([TX])
    elif form == "selection":
        layer.selectAll()
        given = core.QgsProcessingFeatureSourceDefinition(layer.id(), True)
    elif form == "filter":
        layer.setSubsetString("name = 'Mast'")
    elif form == "edits":
        layer.startEditing()
        layer.changeAttributeValue(1, layer.fields().indexOf("height_m"), "50")
    else:
        layer.setCrs(core.QgsCoordinateReferenceSystem("EPSG:4258"))
    found = saved(TRANSMITTERS=given)
    assert found["unsaved"] == ["transmitters"]
    assert not {"transmitters", "output"} & set(found)
