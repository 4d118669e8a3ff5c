"""Presets in Processing, where a field that the user leaves alone is empty."""

from pathlib import Path

import pytest

from radiopath.engine.job.presets import PRESETS
from radiopath.engine.propagation.models import MODELS
from radiopath.engine.studies import STUDIES
from support import SAMPLE
from toolbox import TEMPORARY, algorithm, rows_of

# The designer of 0.1.0 saved this step with the preset microwave, a typed TX_GAIN_DBI of 38, and
# the defaults that it showed, such as a receiver at 2 m and no gases.
SAVED = Path(__file__).parent / "released" / "microwave-0.1.0.model3"


@pytest.fixture
def sites(layer_of):
    return {
        "TRANSMITTERS": layer_of([{"lon": -84.2308, "lat": 36.485, "diameter_m": 0.6}]),
        "RECEIVERS": layer_of([{"lon": -84.14, "lat": 36.56}]),
        "DEM": str(SAMPLE / "jacksboro.tif"),
    }


@pytest.fixture
def link(core, processing, sites):
    """Runs Links as a dialog does, with the default of every field that is not typed in."""

    def run(**typed):
        links = algorithm(core, "links")
        shown = {field.name(): field.defaultValue() for field in links.parameterDefinitions()}
        result = processing.run("radiopath:links", {**shown, **sites, **typed, "OUTPUT": TEMPORARY})
        return rows_of(result["OUTPUT"])[0]

    return run


@pytest.mark.parametrize("name", [*STUDIES, "zonecoverage", "passinglinks"])
def test_no_field_hides_a_preset_s_value_or_needs_a_wrapper(core, name):
    found = algorithm(core, name)
    fields = {field.name(): field for field in found.parameterDefinitions()}
    assert not any("class" in f.metadata().get("widget_wrapper", {}) for f in fields.values())
    keys = {key.upper() for preset in PRESETS.values() for key in preset.values}
    for key in keys & set(fields) if "PRESET" in fields else ():
        assert fields[key].defaultValue() is None, key


def test_a_field_says_what_it_becomes(core):
    coverage = algorithm(core, "coverage")
    radius = coverage.parameterDefinition("RADIUS_KM")
    assert radius.description() == "Radius (km); empty: preset or 30"
    assert "FM broadcast: 50" in radius.toolTip()
    assert "Frequency (MHz): 868.1" in coverage.shortHelpString()


@pytest.mark.parametrize("name", STUDIES)
def test_no_field_shows_a_default_that_a_model_or_a_column_can_override(core, name):
    keys = {option.upper() for model in MODELS.values() for option in model.uses}
    keys |= {"RX_VSWR", "TX_VSWR", "CROSS_POLAR_DB", "PRESSURE_HPA", "STREET_M"}
    found = algorithm(core, name)
    if found.parameterDefinition("TRANSMITTERS"):
        keys.add("TX_HEIGHT_ABOVE")
    for field in found.parameterDefinitions():
        if field.name() in keys and field.type() != "boolean":
            assert field.defaultValue() is None, field.name()


def test_the_preset_or_the_default_fills_an_empty_field(link):
    names = "model", "tx_height_m", "rx_height_m", "polarization"
    assert [link(FREQ_MHZ=600)[name] for name in names] == ["p530-p526", 30, 2, "vertical"]
    assert [link(PRESET=1)[name] for name in names] == ["p1812", 100, 10, "horizontal"]


def test_a_typed_value_wins_though_it_is_the_default_or_the_preset_s(link):
    row = link(PRESET=1, MODEL=0, RX_HEIGHT_M=2)
    assert (row["model"], row["tx_height_m"], row["rx_height_m"]) == ("p530-p526", 100, 2)
    assert link(PRESET=6)["tx_gain_dbi"] == pytest.approx(34.55, abs=0.01)  # that of the dish
    assert link(PRESET=6, TX_GAIN_DBI=38)["tx_gain_dbi"] == 38
    assert link(PRESET=6, RX_GAIN_DBI=38, RX_ANTENNA="dipole", GASES=True)["rx_gain_dbi"] > 37


@pytest.mark.parametrize(
    ("gases", "is_on"),
    [(None, 1), (0, 0), (1, 1), (False, 0), (True, 1), ("false", 0), ("true", 1)],
)
def test_gases_take_what_a_check_box_took(link, gases, is_on):
    row = link(PRESET=6, GASES=gases)
    assert row["loss_db"] - row["free_space_db"] == pytest.approx(is_on * row["gas_db"], abs=0.001)
    assert row["gas_db"] > 0.1


def saved_link(core, processing, sites, **typed):
    model = core.QgsProcessingModelAlgorithm()
    assert model.fromFile(str(SAVED))
    static = core.QgsProcessingModelChildParameterSource.fromStaticValue
    for key, value in typed.items():
        model.childAlgorithm("links").addParameterSources(key, [static(value)])
    assert model.validate()[0], model.validate()
    return rows_of(processing.run(model, {**sites, "links:Links": TEMPORARY})["links:Links"])[0]


def test_a_model_of_the_release_keeps_its_results(core, processing, sites):
    row = saved_link(core, processing, sites)
    released = {
        "freq_mhz": 11_000,
        "rx_height_m": 2,
        "tx_gain_dbi": 38,
        "loss_db": 134.6082,
        "rx_power_dbm": -34.6288,
        "fade_margin_db": 37.3712,
    }
    assert {name: row[name] for name in released} == pytest.approx(released, abs=0.001)


def test_there_the_preset_s_own_values_still_give_way_to_other_forms(core, processing, sites):
    repeated = {"RX_GAIN_DBI": 38, "RX_SENSITIVITY_DBM": -72, "POWER_W": 0.25}
    others = {"RX_ANTENNA": "dipole", "REQUIRED_SNR_DB": 10, "RX_NOISE_FIGURE_DB": 5, "EIRP_W": 100}
    row = saved_link(core, processing, sites, **repeated, **others)
    assert row["rx_gain_dbi"] < 2.2 and row["eirp_dbw"] == 20
    assert row["rx_sensitivity_dbm"] == pytest.approx(-174 + 74.47 + 5 + 10, abs=0.1)
