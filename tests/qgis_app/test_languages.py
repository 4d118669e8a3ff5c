"""The ZIP in QGIS in each language, and under a locale with a decimal comma."""

import json
import os
import re
import shutil
import subprocess
import sys
import xml.etree.ElementTree as ET
import zipfile

import numpy as np
import pytest

from support import ROOT, SAMPLE, lacking, read_csv, read_raster

PROFILE = ".local/share/QGIS/QGIS3/profiles/default"
# Prints what the plugin makes of the texts given, and the texts that Processing got from it.
LISTING = """
import html, json, sys
from qgis.core import QgsApplication, QgsSettings
profile, language = sys.argv[1:]
application = QgsApplication([], False, profile)
application.initQgis()
QgsSettings().setValue("locale/overrideFlag", True)
QgsSettings().setValue("locale/userLocale", language)
sys.path.insert(0, f"{profile}/python/plugins")
import radiopath
from radiopath.engine.i18n import tr
assert radiopath.__file__.startswith(profile)
plugin = radiopath.classFactory(None)
plugin.initProcessing()
shown = []
provider = application.processingRegistry().providerById("radiopath")
for algorithm in sorted(provider.algorithms(), key=lambda each: each.name()):
    shown += [algorithm.displayName(), algorithm.group()]
    shown += [output.description() for output in algorithm.outputDefinitions()]
    for parameter in algorithm.parameterDefinitions():
        shown += [parameter.description(), html.unescape(parameter.help())]
        shown += parameter.options() if parameter.type() == "enum" else []
print(json.dumps([{text: tr(text) for text in json.load(sys.stdin)}, shown]), flush=True)
import os; os._exit(0)
"""


def catalogue(language):
    messages = ET.parse(ROOT / "i18n" / f"radiopath_{language}.ts").iter("message")
    return {message.findtext("source"): message.findtext("translation") for message in messages}


@pytest.fixture(scope="module")
def environment(plugin_zip, stock_environment, tmp_path_factory):
    """A home of its own, as these tests change its settings."""
    home = tmp_path_factory.mktemp("home")
    with zipfile.ZipFile(plugin_zip) as archive:
        archive.extractall(home / PROFILE / "python" / "plugins")
    return {**stock_environment, "HOME": str(home)}


@pytest.fixture(scope="module")
def listing(environment, tmp_path_factory):
    def run(language, texts=()):
        home = tmp_path_factory.mktemp("settings")
        shutil.copytree(f"{environment['HOME']}/{PROFILE}/python", home / "python")
        done = subprocess.run(
            [sys.executable, "-c", LISTING, home, language],
            input=json.dumps(list(texts)),
            env={**environment, "HOME": str(home)},
            cwd=home,
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    return run


@pytest.fixture(scope="module")
def english(listing):
    return listing("en_GB")[1]


@pytest.mark.parametrize("locale", ["de", "es_MX", "fr_CA"])
def test_qgis_shows_every_text_in_its_language(listing, english, locale):
    expected = catalogue(locale[:2])
    translated, shown = listing(locale, expected)
    assert translated == expected
    assert len(shown) == len(english) > 1000
    left = {text for text, same in zip(english, shown) if text == same != expected.get(text)}
    assert left <= {""}


def test_another_language_gets_english(listing, english):
    assert listing("ja")[1] == english
    assert "Coverage" in english


@pytest.fixture(scope="module")
def process(environment, tmp_path_factory):
    """Runs qgis_process under a locale of the system."""
    program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
    if not (program and os.path.exists("/usr/share/i18n/locales/de_DE")):
        lacking("qgis_process and the package locales")
    locales = tmp_path_factory.mktemp("locales")
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", locales / "de_DE.UTF-8"], check=True)

    def run(locale, folder, *arguments):
        variables = {**environment, "LANG": locale, "LC_ALL": locale}
        if locale != "C.UTF-8":
            variables["LOCPATH"] = str(locales)
            assert subprocess.check_output(["locale", "decimal_point"], env=variables) == b",\n"
        folder.mkdir(exist_ok=True)
        done = subprocess.run(
            [program, *arguments], env=variables, cwd=folder, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    run("C.UTF-8", locales, "plugins", "enable", "radiopath")
    return run


@pytest.fixture
def both(process, tmp_path):
    """The folders and the logs of one run in English and one in German."""
    sites = tmp_path / "sites.csv"
    sites.write_text("name,lon,lat,height_m,freq_mhz\nMast,-84.230833,36.485,30.5,433.925\n")

    def run(study, *pairs):
        found = []
        for name, locale in (("en", "C.UTF-8"), ("de", "de_DE.UTF-8")):
            folder = tmp_path / name
            given = [pair.format(folder=folder, sites=sites) for pair in pairs]
            found += [folder, process(locale, folder, "run", f"radiopath:{study}", "--", *given)]
        return found

    return run


RADIO = "TRANSMITTERS={sites}", f"DEM={SAMPLE / 'jacksboro.tif'}", "POWER_W=2.5", "K_FACTOR=1.25"


def test_maps_are_the_same_under_a_decimal_comma(both):
    english, _, german, log = both("coverage", *RADIO, "RADIUS_KM=1.5", "OUTPUT={folder}/map.tif")
    assert "(2.5 W) bei 433.925 MHz, 30.5 m über Grund" in log
    assert np.isfinite(read_raster(german / "map.tif").values).sum() > 500
    assert (german / "map.tif").read_bytes() == (english / "map.tif").read_bytes()

    outputs = "OUTPUT={folder}/areas.geojson", "OUTPUT_KMZ={folder}/areas.kmz"
    both("serviceareas", "INPUT={folder}/map.tif", "THRESHOLDS=54.5 70.25", *outputs)
    areas = json.loads((german / "areas.geojson").read_text())["features"]
    assert [area["properties"]["threshold"] for area in areas] == [54.5, 70.25]
    assert areas == json.loads((english / "areas.geojson").read_text())["features"]
    boxes = [
        re.search(rb"<LatLonBox>.*</LatLonBox>", zipfile.Path(kmz, "doc.kml").read_bytes())[0]
        for kmz in (german / "areas.kmz", english / "areas.kmz")
    ]
    assert boxes[0] == boxes[1]


def test_links_are_the_same_under_a_decimal_comma(both):
    outputs = "OUTPUT={folder}/links.csv", "OUTPUT_REPORT={folder}/links.html"
    english, _, german, _ = both("links", *RADIO, f"RECEIVERS={SAMPLE / 'receivers.csv'}", *outputs)
    rows, expected = (read_csv(folder / "links.csv") for folder in (german, english))
    # Only the warnings are prose.
    assert [{**row, "warnings": bool(row["warnings"])} for row in rows] == [
        {**row, "warnings": bool(row["warnings"])} for row in expected
    ]
    assert float(rows[0]["freq_mhz"]) == 433.925
    report = (german / "links.html").read_text(encoding="utf-8")
    assert '<html lang="de">' in report and "Leistungsbilanz" in report
