"""Where results go in the project, and what they are called and look like there."""

import numpy as np
import pytest

import radiopath
from radiopath.engine.feedback import Feedback
from radiopath.engine.outputs.legends import rgba
from radiopath.engine.studies import STUDIES
from support import RX, TX, read_raster
from toolbox import TEMPORARY

MAP = "Mast, 600 MHz, 30 m: Field strength"
ZONE = "POLYGON ((10.09 49.89, 10.11 49.89, 10.11 49.91, 10.09 49.89))"


def names(core):
    return [node.name() for node in core.QgsProject.instance().layerTreeRoot().findLayers()]


def pixels(core, layer):
    """Draws a raster cell for cell, as red, green, blue and alpha."""
    block = layer.renderer().block(1, layer.extent(), layer.width(), layer.height())
    colours = np.frombuffer(bytes(block.data()), np.uint8)
    return colours.reshape(layer.height(), layer.width(), 4)[..., [2, 1, 0, 3]].astype(int)


def test_the_newest_map_is_on_top_and_below_sites_links_and_zones(
    core, processing, layer_of, hills
):
    project, sites = core.QgsProject.instance(), layer_of([TX])
    for layer in (sites, core.QgsRasterLayer(hills, "Terrain")):  # The terrain hides the sites.
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer)

    def run(name, **more):
        return processing.runAndLoadResults(f"radiopath:{name}", {"OUTPUT": TEMPORARY, **more})

    inputs = {"TRANSMITTERS": sites.id(), "DEM": hills}
    first = run("coverage", **inputs, RADIUS_KM=1)["OUTPUT"]
    run("links", **inputs, RECEIVERS=layer_of([RX]))
    zones = layer_of([{"name": "Village", "wkt": ZONE}], kind="Polygon")
    run("serviceareas", INPUT=first, THRESHOLDS="60", ZONES=zones, OUTPUT_ZONES=TEMPORARY)
    run("coverage", **inputs, RADIUS_KM=1.5)
    results = ["Mast, 600 MHz, 30 m: Links", "Zone shares", "Service areas", f"{MAP} (2)", MAP]
    assert names(core) == ["sites", *results, "Terrain"]
    nodes = project.layerTreeRoot().findGroup("RadioPath").children()
    assert [node.isVisible() for node in nodes] == [True, True, True, True, False]


def test_a_new_map_unchecks_those_that_would_tint_it(core, processing, layer_of, hills):
    def run(name, **given):
        return processing.runAndLoadResults(f"radiopath:{name}", {"OUTPUT": TEMPORARY, **given})

    def shown():
        group = core.QgsProject.instance().layerTreeRoot().findGroup("RadioPath")
        return [node.name() for node in group.children() if node.isVisible()]

    before, after = (
        run("coverage", TRANSMITTERS=layer_of([{**TX, "name": name}]), DEM=hills, RADIUS_KM=1)
        for name in ("Mast", "Other")
    )
    assert shown() == [MAP.replace("Mast", "Other"), MAP]
    run("compare", BEFORE=before["OUTPUT"], AFTER=after["OUTPUT"], OUTPUT_STATISTICS=TEMPORARY)
    assert shown() == ["Difference", "Statistics"]


def test_a_scripts_own_name_stays(core, processing, layer_of, hills):
    output = core.QgsProcessingOutputLayerDefinition(TEMPORARY, core.QgsProject.instance())
    output.destinationName = "Mine"
    given = {"TRANSMITTERS": layer_of([TX]), "DEM": hills, "RADIUS_KM": 1, "OUTPUT": output}
    processing.runAndLoadResults("radiopath:coverage", given)
    assert names(core) == ["Mine"]


def test_a_finished_map_comes_with_its_sites_and_outdates_its_files_old_layer(
    core, layer_of, hills, tmp_path
):
    from radiopath.processing.results import add_map

    project, sites, path = core.QgsProject.instance(), layer_of([TX]), str(tmp_path / "a.tif")
    for height_m in (10, 30):
        given = {"transmitters": [{**TX, "height_m": height_m}], "dem": hills, "radius_km": 1}
        made = STUDIES["coverage"].run_to_files({**given, "output": path}, Feedback())
        add_map(project, path, made.legends["output"], made.sites, sites)
    assert names(core) == ["sites", MAP, "Replaced by a later run"]


@pytest.mark.parametrize(
    ("study", "options"),
    [
        ("coverage", {"quantity": "rx-power", "threshold": "-70.3"}),
        ("coverage", {"quantity": "path-loss", "threshold": "110"}),
        ("coverage", {}),
        ("lineofsight", {}),
    ],
)
def test_a_file_opens_in_the_colours_of_its_legend(core, hills, tmp_path, study, options):
    given = {"transmitters": [TX], "dem": hills, "radius_km": 3, "output": tmp_path / "a.tif"}
    legend = STUDIES[study].run_to_files({**given, **options}, Feedback()).legends["output"]
    layer, values = core.QgsRasterLayer(str(given["output"])), read_raster(given["output"]).values
    expected = rgba(values, legend).astype(float)
    expected[..., :3] *= expected[..., 3:] / 255
    assert np.abs(pixels(core, layer) - expected).max() < 2
    is_hidden = (expected[..., 3] == 0) & ~np.isnan(values)
    assert is_hidden.any() == ("threshold" in options)


def test_ten_times_the_power_has_other_colours(core, hills, tmp_path):
    drawn = []
    for power_w in (0.02, 0.2):
        path = tmp_path / f"{power_w}.tif"
        radiopath.coverage([{**TX, "power_w": power_w}], hills, radius_km=3, output=path)
        drawn.append(pixels(core, core.QgsRasterLayer(str(path))))
    stronger = read_raster(path).values
    is_in_legend = (stronger > 20.01) & (stronger < 109.99)
    assert is_in_legend.sum() > 1000 and (drawn[0] != drawn[1]).any(axis=-1)[is_in_legend].all()
