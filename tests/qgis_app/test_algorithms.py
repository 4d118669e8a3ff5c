import json
import re
import sys
import threading
from pathlib import Path

import numpy as np
import pyproj
import pytest

import radiopath
from radiopath.engine.studies import STUDIES
from support import RX, TX, hilly, mapped, read_csv, read_raster, write_csv, write_dem
from toolbox import TEMPORARY, algorithm, loaded, rows_of


@pytest.mark.parametrize("name", STUDIES)
def test_parameters_have_help_and_units(core, name):
    found = algorithm(core, name)
    assert STUDIES[name].summary[:30] in found.shortHelpString()
    parameters = found.parameterDefinitions()
    assert [p.name() for p in parameters] == [
        option.name.upper() for option in STUDIES[name].shown_options
    ]
    for parameter in parameters:
        assert parameter.help()
        unit = re.search(r"(?<!_S)_(M|KM|MHZ|DB|DBI|DBM|DBW|W|KW)$", parameter.name())
        assert not unit or f"({unit[1]})" in parameter.description().upper()
    advanced = core.QgsProcessingParameterDefinition.FlagAdvanced
    assert sum(not p.flags() & advanced and not p.isDestination() for p in parameters) <= 18


@pytest.mark.parametrize("model", [3, "3", "p526"])
def test_coverage_equals_the_python_function(processing, layer_of, hills, tmp_path, model):
    parameters = {"TRANSMITTERS": layer_of([TX]), "DEM": [hills], "RADIUS_KM": 5, "MODEL": model}
    result = processing.run(
        "radiopath:coverage", {**parameters, "QUANTITY": 1, "OUTPUT": TEMPORARY}
    )
    expected = mapped(
        radiopath.coverage, tmp_path, [TX], hills, radius_km=5, model="p526", quantity="rx-power"
    )
    np.testing.assert_array_equal(read_raster(result["OUTPUT"]).values, expected.values)


def test_links_from_projected_multipoints_with_mapped_fields(processing, layer_of, hills):
    to_utm = pyproj.Transformer.from_crs(4326, 32632, always_xy=True).transform
    ends = [{**RX, "name": "Farm #1"}, {**RX, "name": "Farm #2", "lon": 10.05}]
    points = ", ".join("({!r} {!r})".format(*to_utm(end["lon"], end["lat"])) for end in ends)
    receivers = layer_of(
        [{"Hof": "Farm", "Hoch": "10", "wkt": f"MULTIPOINT ({points})"}], "EPSG:32632", "MultiPoint"
    )
    parameters = {
        "TRANSMITTERS": layer_of([TX]),
        "RECEIVERS": receivers,
        "DEM": hills,
        "OUTPUT": TEMPORARY,
    }
    result = processing.run(
        "radiopath:links", {**parameters, "RX_NAME_FIELD": "Hof", "RX_HEIGHT_FIELD": "Hoch"}
    )
    assert rows_of(result["OUTPUT"]) == radiopath.links([TX], ends, hills).rows
    assert list(result) == ["OUTPUT"]


def test_null_cells_fall_back_and_bad_sites_keep_their_rows(core, processing, layer_of, hills):
    receivers = layer_of([RX, {**RX, "height_m": None}, {**RX, "wkt": ""}])
    parameters = {
        "TRANSMITTERS": layer_of([TX]),
        "RECEIVERS": receivers,
        "DEM": hills,
        "RX_HEIGHT_M": 10,
    }
    given, fallen_back, bad = rows_of(
        processing.run("radiopath:links", {**parameters, "OUTPUT": TEMPORARY})["OUTPUT"]
    )
    assert given == fallen_back
    assert bad["loss_db"] is None
    assert "feature 3) has no point" in bad["warnings"]


def test_the_crs_and_nodata_set_on_a_layer_count(core, processing, layer_of, tmp_path):
    ground_m = hilly()
    ground_m[100:190, 150:165] = 5000
    dem = core.QgsRasterLayer(write_dem(tmp_path / "bare.tif", ground_m, crs=None), "bare")
    parameters = {
        "TRANSMITTERS": layer_of([TX]),
        "RECEIVERS": layer_of([RX]),
        "DEM": [dem],
        "OUTPUT": TEMPORARY,
    }
    with pytest.raises(core.QgsProcessingException, match="has no CRS"):
        processing.run("radiopath:links", dict(parameters))
    dem.setCrs(core.QgsCoordinateReferenceSystem("EPSG:4326"))
    dem.dataProvider().setUserNoDataValue(1, [core.QgsRasterRange(5000, 5000)])
    expected = radiopath.links([TX], [RX], write_dem(tmp_path / "whole.tif", ground_m, nodata=5000))
    assert rows_of(processing.run("radiopath:links", parameters)["OUTPUT"]) == expected.rows


@pytest.mark.parametrize("extension", ["gpkg", "shp", "geojson", "csv"])
def test_layers_go_to_files(core, processing, layer_of, hills, tmp_path, extension):
    path = str(tmp_path / f"links.{extension}")
    parameters = {
        "TRANSMITTERS": layer_of([{**TX, "name": "=1+1"}]),
        "RECEIVERS": layer_of([RX]),
        "DEM": hills,
    }
    for _ in range(2):  # the second run replaces the first
        assert processing.run("radiopath:links", {**parameters, "OUTPUT": path})["OUTPUT"] == path
    [row] = read_csv(path) if extension == "csv" else rows_of(core.QgsVectorLayer(path))
    assert row["tx_name"] == ("'=1+1" if extension == "csv" else "=1+1")
    assert float(row["loss_db"]) == radiopath.links([TX], [RX], hills).rows[0]["loss_db"]
    assert {file.stem for file in tmp_path.iterdir()} == {"links"}


@pytest.mark.parametrize(
    ("quantity", "unit"), list(enumerate(["dB(µV/m)", "dBm", "dB", "dB(W/m²)"]))
)
def test_coverage_loads_with_a_legend_in_its_unit(core, layer_of, hills, quantity, unit):
    parameters = {
        "TRANSMITTERS": layer_of([TX]),
        "DEM": hills,
        "QUANTITY": quantity,
        "RADIUS_KM": 5,
    }
    layer = loaded(core, "coverage", {**parameters, "OUTPUT": TEMPORARY})["OUTPUT"]
    labels = [label for label, _ in layer.renderer().legendSymbologyItems()]
    assert len(labels) > 4
    assert all(label.endswith(f" {unit}") for label in labels)
    beside_mast = read_raster(layer.source()).at(TX["lon"], TX["lat"])
    assert layer.renderer().shader().shade(beside_mast)[:4] == (True, 253, 231, 37)


def test_classes_and_features_load_with_their_colours(core, layer_of, hills, tmp_path):
    inputs = {"TRANSMITTERS": layer_of([TX]), "DEM": hills}
    outputs = {"OUTPUT": TEMPORARY, "OUTPUT_AREAS": str(tmp_path / "areas.gpkg")}
    layers = loaded(core, "lineofsight", {**inputs, "RADIUS_KM": 3, **outputs})
    raster = layers.pop("OUTPUT")
    assert [each.label for each in raster.renderer().classes()][::2] == [
        "Blocked",
        "Clear",
    ]
    outputs = dict.fromkeys(
        ["OUTPUT", "OUTPUT_STRETCHES", "OUTPUT_OBSTACLES", "OUTPUT_FRESNEL"], TEMPORARY
    )
    layers.update(loaded(core, "links", {**inputs, "RECEIVERS": layer_of([RX]), **outputs}))
    assert len(layers) == 5
    for layer in layers.values():
        values = [category.value() for category in layer.renderer().categories()]
        assert {row["los"] for row in rows_of(layer)} <= set(values[:3])
        assert all(feature.geometry().isGeosValid() for feature in layer.getFeatures())
        assert layer.featureCount() > 0


@pytest.mark.parametrize(
    ("sites", "more", "match"),
    [
        ([], {}, "the layer sites has no transmitters"),
        ([{**TX, "lon": 12}], {}, '"Mast" .* outside the DEM'),
        ([{**TX, "freq_mhz": None}], {}, "has no frequency"),
        ([TX], {"TX_HEIGHT_M": -3}, r"ground \(m\)” \[TX_HEIGHT_M\] is .*Give a number from 0"),
        ([TX], {"DEM": "/nowhere/dem.tif"}, "dem.tif is missing, truncated or not a raster"),
        ([TX], {"OUTPUT_AREAS": "/nowhere/areas.gpkg"}, "areas.gpkg cannot be written"),
    ],
)
def test_bad_input_has_no_traceback_and_harms_no_file(
    core, processing, layer_of, hills, tmp_path, sites, more, match
):
    old = {"OUTPUT": tmp_path / "old.tif", "OUTPUT_AREAS": tmp_path / "old.gpkg"}
    for path in old.values():
        path.write_text("precious")
    parameters = {
        "TRANSMITTERS": layer_of(sites),
        "DEM": hills,
        **{k: str(v) for k, v in old.items()},
    }
    with pytest.raises(core.QgsProcessingException, match=match) as error:
        processing.run("radiopath:lineofsight", {**parameters, **more})
    assert "Traceback" not in str(error.value)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["precious"] * 2


@pytest.mark.parametrize("name", ["coverage", "lineofsight"])
def test_progress_rises_and_a_cancel_stops_it(core, processing, layer_of, hills, tmp_path, name):
    feedback, seen, threads = core.QgsProcessingFeedback(), [], threading.active_count()

    def watch(percent):
        seen.append(percent)
        if percent > 10:
            feedback.cancel()

    feedback.progressChanged.connect(watch)
    parameters = {
        "TRANSMITTERS": layer_of([TX]),
        "DEM": hills,
        "STEP_M": 1,
        "OUTPUT": str(tmp_path / "map.tif"),
    }
    assert processing.run(f"radiopath:{name}", parameters, feedback=feedback) == {}
    assert len(seen) > 5
    assert seen == sorted(seen)
    assert seen[-1] < 50
    assert (list(tmp_path.iterdir()), threading.active_count()) == ([], threads)


def test_ten_runs_as_a_background_task(core, layer_of, hills, tmp_path):
    """Qt reuses its threads, which is where pyproj 3.7 crashes."""
    from qgis.PyQt.QtCore import QEventLoop

    dem = write_dem(tmp_path / "utm.tif", hilly(), 572_000, 5_535_000, 60, "EPSG:32632")
    expected = mapped(radiopath.lineofsight, tmp_path, [TX], dem, radius_km=2).values
    sites, found = layer_of([TX]), algorithm(core, "lineofsight")
    for _ in range(10):
        context, feedback, loop, outcome = (
            core.QgsProcessingContext(),
            core.QgsProcessingFeedback(),
            QEventLoop(),
            [],
        )
        parameters = {
            "TRANSMITTERS": sites,
            "DEM": [dem],
            "RADIUS_KM": 2,
            "OUTPUT": TEMPORARY,
            "OUTPUT_AREAS": TEMPORARY,
        }
        task = core.QgsProcessingAlgRunnerTask(found, parameters, context, feedback)
        task.executed.connect(lambda *given, outcome=outcome: outcome.extend(given))
        task.executed.connect(loop.quit)
        core.QgsApplication.taskManager().addTask(task)
        loop.exec()
        assert outcome[0], feedback.textLog()
        np.testing.assert_array_equal(read_raster(outcome[1]["OUTPUT"]).values, expected)
        assert context.getMapLayer(outcome[1]["OUTPUT_AREAS"]).featureCount() > 3


def test_algorithms_chain_in_a_saved_model(core, processing, layer_of, hills, tmp_path):
    """The worst obstacle of a link becomes the transmitter of a coverage map."""
    source = core.QgsProcessingModelChildParameterSource
    model = core.QgsProcessingModelAlgorithm("relay")
    for parameter in (
        core.QgsProcessingParameterFeatureSource("A"),
        core.QgsProcessingParameterFeatureSource("B"),
        core.QgsProcessingParameterRasterLayer("GROUND"),
    ):
        model.addModelParameter(parameter, core.QgsProcessingModelParameter(parameter.name()))
    steps = {
        "links": {
            "TRANSMITTERS": source.fromModelParameter("A"),
            "RECEIVERS": source.fromModelParameter("B"),
        },
        "coverage": {
            "TRANSMITTERS": source.fromChildOutput("links", "OUTPUT_OBSTACLES"),
            **{
                k: source.fromStaticValue(v)
                for k, v in {"FREQ_MHZ": 150, "ERP_W": 5, "RADIUS_KM": 2}.items()
            },
        },
    }
    for name, sources in steps.items():
        child = core.QgsProcessingModelChildAlgorithm(f"radiopath:{name}")
        child.setChildId(name)
        for key, value in {**sources, "DEM": source.fromModelParameter("GROUND")}.items():
            child.addParameterSources(key, [value])
        if name == "coverage":
            output = core.QgsProcessingModelOutput("map")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"map": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    assert model.toFile(str(tmp_path / "relay.model3"))
    saved = core.QgsProcessingModelAlgorithm()
    assert saved.fromFile(str(tmp_path / "relay.model3"))
    [destination] = saved.destinationParameterDefinitions()
    path = str(tmp_path / "relay.tif")
    processing.run(
        saved, {"A": layer_of([TX]), "B": layer_of([RX]), "GROUND": hills, destination.name(): path}
    )

    obstacles = tmp_path / "obstacles.geojson"
    radiopath.links([TX], [RX], hills, output_obstacles=obstacles)
    expected = mapped(
        radiopath.coverage, tmp_path, obstacles, hills, freq_mhz=150, erp_w=5, radius_km=2
    )
    np.testing.assert_array_equal(read_raster(path).values, expected.values)


def test_land_cover_an_own_table_and_sea_polygons(processing, layer_of, plain, tmp_path):
    classes = write_dem(tmp_path / "classes.tif", np.full((10, 10), 7), cell=0.1)
    ring = [[10.3, 49.1], [10.7, 49.1], [10.7, 49.99], [10.3, 49.99], [10.3, 49.1]]
    sea = tmp_path / "sea.geojson"
    sea.write_text(
        json.dumps({"type": "Feature", "geometry": {"type": "Polygon", "coordinates": [ring]}})
    )
    tx, rx = {**TX, "freq_mhz": 50}, {**RX, "lon": 10.9}
    options = {
        "model": "p1812",
        "time_percent": 5,
        "land_cover": classes,
        "land_cover_classes": [7, 12, "no"],
        "sea": str(sea),
    }
    parameters = {name.upper(): value for name, value in options.items()}
    parameters.update(
        TRANSMITTERS=layer_of([tx]), RECEIVERS=layer_of([rx]), DEM=plain, OUTPUT=TEMPORARY
    )
    assert (
        rows_of(processing.run("radiopath:links", parameters)["OUTPUT"])
        == radiopath.links([tx], [rx], plain, **options).rows
    )


def test_importsites_reads_text_and_gis_files(core, processing, layer_of, tmp_path):
    (tmp_path / "sites.txt").write_text(
        "Title\nWer;Lon;Lat;Height (ft)\nHöhe;10,1;49,9;100\n", "utf-16"
    )
    parameters = {
        "INPUT": str(tmp_path / "sites.txt"),
        "COLUMNS": "name=Wer",
        "OUTPUT": str(tmp_path / "sites.gpkg"),
    }
    processing.run("radiopath:importsites", parameters)
    again = processing.run(
        "radiopath:importsites", {"INPUT": str(tmp_path / "sites.gpkg"), "OUTPUT": TEMPORARY}
    )["OUTPUT"]
    [row] = rows_of(again)
    assert (row["name"], row["lon"], row["height_m"]) == ("Höhe", 10.1, 30.48)


def test_a_pattern_beside_a_layers_file_and_a_folder_of_tiles(
    core, processing, layer_of, hills, tmp_path
):
    (tmp_path / "beam.csv").write_text("angle_deg,horizontal_dbi\n0,12\n180,-6\n")
    tx = {**TX, "antenna": "beam.csv", "azimuth_deg": 10}
    (tmp_path / "tiles").mkdir()
    write_dem(tmp_path / "tiles" / "a.tif", hilly())
    csv = write_csv(tmp_path / "tx.csv", [tx])
    saved = processing.run(
        "native:savefeatures", {"INPUT": layer_of([tx]), "OUTPUT": str(tmp_path / "tx.shp")}
    )["OUTPUT"]
    for sites in (core.QgsVectorLayer(saved), saved, csv):
        parameters = {
            "TRANSMITTERS": sites,
            "RECEIVERS": layer_of([RX]),
            "DEM": str(tmp_path / "tiles"),
            "OUTPUT": TEMPORARY,
        }
        assert (
            rows_of(processing.run("radiopath:links", parameters)["OUTPUT"])
            == radiopath.links(csv, [RX], hills).rows
        )


def test_a_web_map_is_no_dem(core, processing, layer_of, tmp_path):
    tiles = core.QgsRasterLayer(
        f"type=xyz&url={tmp_path.as_uri()}/{{z}}/{{x}}/{{y}}.png", "Streets", "wms"
    )
    with pytest.raises(core.QgsProcessingException, match="Streets is a web map"):
        processing.run(
            "radiopath:coverage",
            {"TRANSMITTERS": layer_of([TX]), "DEM": [tiles], "OUTPUT": TEMPORARY},
        )


def test_a_library_that_loads_late_is_asked_for(core, processing, monkeypatch):
    for name in ("matplotlib", "matplotlib.figure"):
        monkeypatch.setitem(sys.modules, name, None)
    with pytest.raises(core.QgsProcessingException, match="apt install python3-matplotlib"):
        processing.run("radiopath:antenna", {"ANTENNA": "dipole", "OUTPUT": TEMPORARY})


def test_the_antenna_study(processing):
    result = processing.run(
        "radiopath:antenna", {"ANTENNA": "dipole", "OUTPUT": TEMPORARY, "OUTPUT_TABLE": TEMPORARY}
    )
    assert max(row["vertical_dbi"] for row in rows_of(result["OUTPUT_TABLE"])) == 2.15
    assert Path(result["OUTPUT"]).read_bytes().startswith(b"\x89PNG")
