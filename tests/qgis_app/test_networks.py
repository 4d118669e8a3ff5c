"""The studies of whole networks in Processing: their results, their legends, and chains of them."""

import numpy as np
import pytest

import radiopath
from support import SAMPLE, column, read_raster
from toolbox import TEMPORARY, loaded, rows_of

TX, RX, DEM, DRIVE = (
    str(SAMPLE / name)
    for name in ("transmitters.csv", "receivers.csv", "jacksboro.tif", "measurements.csv")
)
SITES = {"TRANSMITTERS": TX, "DEM": DEM}


def labels(layer):
    return [label for label, _ in layer.renderer().legendSymbologyItems()]


def drawn(core, layer):
    """Each feature that is drawn, and its label in the legend."""
    renderer, context = layer.renderer().clone(), core.QgsRenderContext()
    context.expressionContext().appendScope(core.QgsExpressionContextUtils.layerScope(layer))
    names = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        found += [(feature, names[key]) for key in renderer.legendKeysForFeature(feature, context)]
    renderer.stopRender(context)
    return found


def test_network_names_its_servers(core, tmp_path):
    names = [f"output_{name}" for name in ("server", "level", "sinr", "count", "uplink")]
    options = {"cell_m": 600, "threshold": "50", "mobile_power_dbm": 30, "rx_sensitivity_dbm": -110}
    given = {**options, **dict.fromkeys(names, TEMPORARY)}
    layers = loaded(core, "network", {**SITES, **{k.upper(): v for k, v in given.items()}})
    files = radiopath.network(
        TX, DEM, **options, **{n: tmp_path / f"{n}.tif" for n in names}
    ).outputs
    for name in names:
        ours, theirs = read_raster(layers[name.upper()].source()), read_raster(files[name])
        np.testing.assert_array_equal(ours.values, theirs.values)
    server = layers["OUTPUT_SERVER"]
    sites = {each.value: each.label for each in server.renderer().classes()}
    assert sites[read_raster(server.source()).at(-84.2883, 36.6367)] == "North Ridge"
    assert labels(server) == ["South Summit", "North Ridge"]
    assert labels(layers["OUTPUT_COUNT"]) == ["0", "1", "2"]
    for name, unit in (("LEVEL", " dB(µV/m)"), ("SINR", " dB"), ("UPLINK", " dB")):
        assert {label[-len(unit) :] for label in labels(layers[f"OUTPUT_{name}"])} == {unit}


def test_interference_shows_its_verdicts(core):
    parameters = {**SITES, "RECEIVERS": RX, "THRESHOLD_DB": 12, "OUTPUT": TEMPORARY}
    layer = loaded(core, "interference", parameters)["OUTPUT"]
    rows = radiopath.interference(TX, RX, DEM, threshold_db=12).rows
    assert rows_of(layer) == rows
    expected = ["Pass" if row["s_i_db"] >= 12 else "Fail" for row in rows]
    assert [label for _, label in drawn(core, layer)] == expected
    assert set(expected) == {"Pass", "Fail"}


def test_service_areas_draw_each_zone_once(core, tmp_path):
    radiopath.coverage(TX, DEM, cell_m=400, output=tmp_path / "map.tif")
    inputs = {"INPUT": str(tmp_path / "map.tif"), "ZONES": str(SAMPLE / "zones.geojson")}
    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_ZONES"], TEMPORARY)
    layers = loaded(core, "serviceareas", {**inputs, "THRESHOLDS": "40 60", **outputs})
    assert [label for _, label in drawn(core, layers["OUTPUT"])] == [
        "≥ 40 dB(µV/m)",
        "≥ 60 dB(µV/m)",
    ]
    meter = core.QgsDistanceArea()
    meter.setSourceCrs(layers["OUTPUT"].crs(), core.QgsCoordinateTransformContext())
    meter.setEllipsoid("WGS84")
    for area in layers["OUTPUT"].getFeatures():
        assert area["area_km2"] == pytest.approx(meter.measureArea(area.geometry()) / 1e6, 1e-4)
    zones = drawn(core, layers["OUTPUT_ZONES"])
    assert [zone["threshold"] for zone, _ in zones] == [40] * 4
    assert all(label.endswith("% (≥ 40 dB(µV/m))") for _, label in zones)


def picture(core, layers, extent):
    settings = core.QgsMapSettings()
    settings.setLayers(layers)
    settings.setExtent(extent)
    settings.setOutputSize(core.QgsLayoutSize(200, 200).toQSizeF().toSize())
    job = core.QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def test_without_zones_nothing_is_drawn_over_the_service_areas(core, tmp_path):
    radiopath.coverage(TX, DEM, cell_m=400, radius_km=8, output=tmp_path / "map.tif")
    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_ZONES"], TEMPORARY)
    layers = loaded(
        core, "serviceareas", {"INPUT": str(tmp_path / "map.tif"), "THRESHOLDS": "60", **outputs}
    )
    areas, shares = layers["OUTPUT"], layers["OUTPUT_ZONES"]
    alone, both, blank = (
        picture(core, each, shares.extent()) for each in ([areas], [shares, areas], [])
    )
    assert both == alone != blank
    values = read_raster(tmp_path / "map.tif").values
    assert rows_of(shares)[0]["area_percent"] == pytest.approx(
        100 * (values >= 60).sum() / np.isfinite(values).sum(), abs=0.1
    )


def test_heights_and_radar_have_legends(core):
    heights = dict.fromkeys(["OUTPUT", "OUTPUT_VISIBLE_HEIGHT", "OUTPUT_CLEAR_HEIGHT"], TEMPORARY)
    layers = loaded(core, "lineofsight", {**SITES, "CELL_M": 600, **heights})
    assert [labels(layers[key])[0] for key in list(heights)[1:]] == ["up to 2 m"] * 2
    radars = {"TRANSMITTERS": str(SAMPLE / "radars.csv"), "DEM": DEM, "CELL_M": 600}
    layer = loaded(core, "radar", {**radars, "OUTPUT": TEMPORARY})["OUTPUT"]
    assert "0 to 10 dB" in labels(layer)
    assert "1000 m" in layer.bandName(3).replace(",", "")


def test_siting_makes_what_its_inputs_allow(core, processing, tmp_path):
    usual = {
        "DEM": DEM,
        "CELL_M": 900,
        "FREQ_MHZ": 450,
        "OUTPUT": TEMPORARY,
        "OUTPUT_SITES": TEMPORARY,
    }
    [points] = loaded(core, "siting", {**usual, "RECEIVERS": RX}).values()
    assert labels(points) == list("012345")
    candidates = {**usual, "TRANSMITTERS": str(SAMPLE / "candidates.csv")}
    [sites] = loaded(core, "siting", dict(candidates)).values()
    assert len(drawn(core, sites)) == 3
    assert all(
        text.startswith(f"{site['rank']}. {site['name']}: +") for site, text in drawn(core, sites)
    )
    with pytest.raises(core.QgsProcessingException, match=r"needs .*\[RECEIVERS\]"):
        processing.run("radiopath:siting", {**candidates, "OUTPUT": str(tmp_path / "map.tif")})


def test_calibrate_draws_the_errors_of_its_first_model(core):
    parameters = {**SITES, "MEASUREMENTS": DRIVE, "COMPARE_MODELS": [4], "OUTPUT": TEMPORARY}
    layer = loaded(core, "calibrate", parameters)["OUTPUT"]
    assert layer.featureCount() == 160
    assert [point["model"] for point, _ in drawn(core, layer)] == ["p530-p526"] * 80


def test_a_calibration_gives_a_map_its_uncertainty(core, processing):
    given = {**SITES, "MEASUREMENTS": DRIVE, "OUTPUT_CALIBRATION": TEMPORARY}
    path = processing.run("radiopath:calibrate", given)["OUTPUT_CALIBRATION"]
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_STANDARD_ERROR", "OUTPUT_PROBABILITY"), TEMPORARY)
    given = {**SITES, "CELL_M": 600, "CALIBRATION": path, "THRESHOLD": "50", **outputs}
    layers = loaded(core, "coverage", given)
    assert layers["OUTPUT_PROBABILITY"].renderer().legendSymbologyItems()[-1][0] == "over 99 %"
    error = layers["OUTPUT_STANDARD_ERROR"].dataProvider().bandStatistics(1)
    assert 2 < error.minimumValue < error.mean < 15


def test_a_model_calibrates_a_network_and_measures_its_area(core, processing, tmp_path):
    source, model = core.QgsProcessingModelChildParameterSource, core.QgsProcessingModelAlgorithm()
    fit = {key: source.fromChildOutput("calibrate", key) for key in ("OFFSET_DB", "SLOPE_DB")}
    level = source.fromChildOutput("network", "OUTPUT_LEVEL")
    for name, values in {
        "calibrate": {**SITES, "MEASUREMENTS": DRIVE},
        "network": {**SITES, "CELL_M": 600, **fit},
        "serviceareas": {"INPUT": level, "THRESHOLDS": "50"},
    }.items():
        child = core.QgsProcessingModelChildAlgorithm(f"radiopath:{name}")
        child.setChildId(name)
        for key, value in values.items():
            child.addParameterSources(
                key, [value if isinstance(value, source) else source.fromStaticValue(value)]
            )
        model.addChildAlgorithm(child)
    output = core.QgsProcessingModelOutput("areas")
    output.setChildId("serviceareas")
    output.setChildOutputName("OUTPUT")
    model.childAlgorithm("serviceareas").setModelOutputs({"areas": output})
    model.updateDestinationParameters()
    [areas] = model.destinationParameterDefinitions()
    found = rows_of(processing.run(model, {areas.name(): TEMPORARY})[areas.name()])

    [row] = radiopath.calibrate(TX, DRIVE, DEM).rows
    fitted = {key: row[key] for key in ("offset_db", "slope_db")}
    radiopath.network(TX, DEM, cell_m=600, **fitted, output_level=tmp_path / "level.tif")
    expected = radiopath.serviceareas(tmp_path / "level.tif", 50).rows
    assert column(found, "area_km2") == column(expected, "area_km2")
