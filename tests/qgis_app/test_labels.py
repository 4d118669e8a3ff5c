"""Messages name a field by its label, and leave the user's own words alone."""

import re
import xml.etree.ElementTree as ET

import pytest

import radiopath
from radiopath.engine import i18n
from radiopath.engine.errors import InputError
from radiopath.engine.options.labels import with_labels
from radiopath.engine.studies import STUDIES
from support import ROOT, TX, write_csv
from toolbox import TEMPORARY, algorithm

OPTIONS = STUDIES["coverage"].options
PLACE = {"lon": TX["lon"], "lat": TX["lat"]}


@pytest.fixture
def refusal(hills, tmp_path):
    def run(sites, **options):
        with pytest.raises(InputError) as error:
            radiopath.coverage(sites, hills, output=tmp_path / "map.tif", **options)
        return with_labels(str(error.value), OPTIONS)

    return run


@pytest.mark.parametrize("language", ["en", "de", "es", "fr"])
def test_in_each_language(refusal, request, language):
    if language != "en":
        messages = ET.parse(ROOT / "i18n" / f"radiopath_{language}.ts").iter("message")
        words = {each.findtext("source"): each.findtext("translation") for each in messages}
        i18n.use(lambda text: words.get(text) or text)
        request.addfinalizer(i18n.use)
    for text, label in (
        (refusal([TX], radius_km=-1), "Radius (km)"),
        (refusal([PLACE]), "Frequency (MHz)"),
        (refusal([TX], model="p1812", time_percent=70), "Time (%)"),
    ):
        assert i18n.tr(label) in text and not re.search(r"[A-Z]_[A-Z]|MODEL", text), text


def test_sites_files_and_values_that_are_spelt_like_keys_stay(refusal, tmp_path):
    (tmp_path / "SEA").mkdir()
    table = write_csv(tmp_path / "SEA" / "FREQ_MHZ.csv", [{**PLACE, "name": "set FREQ_MHZ."}])
    text = refusal(table)
    assert str(table) in text and text.count("set FREQ_MHZ.") == 1, text
    assert "or set “Frequency (MHz)”." in text
    assert refusal([TX], radius_km="RADIUS_KM").startswith("“Radius (km)” is 'RADIUS_KM'.")
    assert "is outside the DEM" in refusal([{**TX, "lon": 30}])


def test_a_script_s_log_has_labels_and_keys(core, layer_of, hills):
    context, feedback = core.QgsProcessingContext(), core.QgsProcessingFeedback()
    given = {"TRANSMITTERS": layer_of([{**PLACE, "ERP_W": 5}]), "DEM": str(hills), "PRESET": 2}
    parameters = {**given, "RADIUS_KM": 0.5, "CLIMATE": 1, "OUTPUT": TEMPORARY}
    assert algorithm(core, "coverage").run(parameters, context, feedback)[1]
    log = feedback.textLog()
    assert "“Frequency (MHz)” [FREQ_MHZ]=450" in log and "from the column 'ERP_W'" in log
    assert "ignores “Radio climate” [CLIMATE]" in log
