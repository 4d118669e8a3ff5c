"""In Processing, a SPLAT! .lrp file fills the fields that the user leaves alone."""

from pathlib import Path

import pytest

from radiopath import links
from radiopath.engine.propagation.models import MODELS
from site_files import LRP, write_splat
from support import RX, TX
from toolbox import TEMPORARY, algorithm, rows_of

SITE = {"lon": TX["lon"], "lat": TX["lat"], "height_m": 30, "freq_mhz": 600}
ITM = list(MODELS).index("itm")


@pytest.fixture
def inputs(layer_of, hills, tmp_path):
    return {"TRANSMITTERS": write_splat(tmp_path, SITE), "RECEIVERS": layer_of([RX]), "DEM": hills}


def loss_db(dem, **options):
    return links([SITE], [RX], dem, model="itm", **{**LRP, **options}).rows[0]["loss_db"]


@pytest.mark.parametrize("typed", [{}, {"time_percent": 50}])
def test_a_dialog_hands_back_only_what_was_typed(core, processing, inputs, hills, typed):
    found = algorithm(core, "links")
    shown = {field.name(): field.defaultValue() for field in found.parameterDefinitions()}
    given = {name.upper(): value for name, value in typed.items()}
    parameters = {**shown, **inputs, **given, "MODEL": ITM, "OUTPUT": TEMPORARY}
    [row] = rows_of(processing.run("radiopath:links", parameters)["OUTPUT"])
    assert row["loss_db"] == loss_db(hills, **typed)


def test_the_defaults_in_a_model_of_the_release_give_way(core, processing, inputs, hills):
    model = core.QgsProcessingModelAlgorithm()
    assert model.fromFile(str(Path(__file__).parent / "released" / "microwave-0.1.0.model3"))
    static = core.QgsProcessingModelChildParameterSource.fromStaticValue
    for key, value in {"MODEL": ITM, "TRANSMITTERS": inputs["TRANSMITTERS"], "N0": 350}.items():
        model.childAlgorithm("links").addParameterSources(key, [static(value)])
    given = {**inputs, "TRANSMITTERS": inputs["RECEIVERS"], "links:Links": TEMPORARY}
    [row] = rows_of(processing.run(model, given)["links:Links"])
    assert row["loss_db"] == loss_db(hills, n0=350)
