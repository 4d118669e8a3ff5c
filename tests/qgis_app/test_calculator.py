"""The expression functions, the curves and the folder of ITU data, in QGIS."""

import pytest

import radiopath
from support import column, read_csv


@pytest.fixture
def expressions(core):
    from radiopath.plugin import expressions

    expressions.register()
    yield expressions
    expressions.unregister()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("radiopath_free_space_loss_db(40000, 7500)", 141.99),
        ("radiopath_fresnel_radius_m(20000, 20000, '7500')", 19.99),
        ("radiopath_noise_dbm(1e6, temperature_k:=2900)", -103.98),
        ("radiopath_return_loss_db(2)", 9.54),
    ],
)
def test_a_worked_example(core, expressions, text, expected):
    assert core.QgsExpression(text).evaluate() == pytest.approx(expected, abs=0.005)


def test_null_and_bad_values(core, expressions):
    empty, bad = (core.QgsExpression(f"radiopath_w_to_dbm({x}) IS NULL") for x in ("NULL", -1))
    assert (empty.evaluate(), empty.hasEvalError()) == (1, False)
    bad.evaluate()
    assert "power_w is -1. Give a number above 0" in bad.evalErrorString()


def test_in_the_field_calculator(processing, expressions, layer_of):
    layer = layer_of([{"lon": 10, "lat": 50, "watts": watts} for watts in (1, 100)])
    formula = {"FIELD_NAME": "dbm", "FORMULA": 'radiopath_w_to_dbm("watts")', "FIELD_TYPE": 0}
    result = processing.run(
        "native:fieldcalculator", {"INPUT": layer, "OUTPUT": "memory:", **formula}
    )
    assert [feature["dbm"] for feature in result["OUTPUT"].getFeatures()] == [30, 50]


def test_every_function_has_help_until_it_is_withdrawn(core, expressions):
    def ours():
        return {
            f.name(): f.helpText()
            for f in core.QgsExpression.Functions()
            if "RadioPath" in f.groups()
        }

    expressions.register()
    assert list(ours()) == [f"radiopath_{name}" for name in radiopath.calculator.__all__]
    assert all("<h4>Arguments</h4>" in text for text in ours().values())
    assert "the frequency in MHz" in ours()["radiopath_wavelength_m"]
    expressions.unregister()
    assert ours() == {}


@pytest.mark.parametrize("models", [[5, 9], "5,9", "itm,hata", ["itm", "hata"]])
def test_curves_equal_the_python_function(processing, tmp_path, models):
    parameters = {"MODEL": models, "FREQ_MHZ": "200 900", "OUTPUT": str(tmp_path / "table.csv")}
    result = processing.run("radiopath:curves", parameters)
    expected = radiopath.curves([200, 900], model=["itm", "hata"]).rows
    assert column(read_csv(result["OUTPUT"]), "loss_db") == pytest.approx(
        column(expected, "loss_db")
    )


def test_the_providers_setting_names_the_itu_data(core, processing, shared, monkeypatch):
    from processing.core.ProcessingConfig import ProcessingConfig

    monkeypatch.delenv("RADIOPATH_ITU_DATA")
    parameters = {"MODEL": "p1546", "FREQ_MHZ": 600, "OUTPUT": "memory:"}
    with pytest.raises(core.QgsProcessingException, match="Providers > RadioPath"):
        processing.run("radiopath:curves", parameters)
    ProcessingConfig.setSettingValue("RADIOPATH_ITU_DATA", str(shared / "reference" / "p1546"))
    try:
        assert processing.run("radiopath:curves", parameters)["OUTPUT"].featureCount() == 101
    finally:
        ProcessingConfig.setSettingValue("RADIOPATH_ITU_DATA", "")


def test_a_stock_qgis_reads_the_workbook_and_works_the_ground_wave(qgis_process, shared, tmp_path):
    workbook = shared / "reference" / "p1546" / "itu_tabulated_field_strength.xls"
    given = {"model": ["p1546", "p368"], "freq_mhz": "1 600", "itu_data": workbook}
    parameters = {name.upper(): value for name, value in given.items()}
    done = qgis_process("radiopath:curves", **parameters, OUTPUT=tmp_path / "table.csv")
    assert done.returncode == 0, done.stderr
    assert column(read_csv(tmp_path / "table.csv"), "loss_db") == pytest.approx(
        column(radiopath.curves(**given).rows, "loss_db")
    )
