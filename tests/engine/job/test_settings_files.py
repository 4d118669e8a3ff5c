"""A run saves its options, and the file runs it again."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest
from shapely.geometry import Point

import radiopath
from radiopath import InputError
from radiopath.cli.main import main
from radiopath.engine.feedback import Feedback
from radiopath.engine.job.settings_file import settings_text, with_settings
from radiopath.engine.options import kinds
from radiopath.engine.studies import STUDIES
from radiopath.engine.tables import toml
from support import RX, SAMPLE, TX, contents, flags, read_csv, read_raster, write_csv

LINKS = STUDIES["links"]


def again(settings, study="links", **given):
    return STUDIES[study].run_to_files({"settings": settings, **given}, Feedback())


def rows_again(settings, **given):
    return again(settings, **given).layers["output"].rows


@pytest.fixture
def project(tmp_path, hills, monkeypatch):
    folder = tmp_path / "project [1]"
    (folder / "runs").mkdir(parents=True)
    monkeypatch.chdir(folder)
    shutil.copy(hills, "Ho\u0308he.tif")
    write_csv("tx.csv", [{k: v for k, v in TX.items() if k != "power_w"}])
    write_csv("rx.csv", [RX])
    cuts = [(angle, -abs(angle) / 9) for angle in range(-180, 180, 10)]
    write_csv(
        "yagi.csv", [{"angle_deg": a, "horizontal_db": db, "vertical_db": db} for a, db in cuts]
    )
    return folder


FILES = {"transmitters": "tx.csv", "receivers": "rx.csv", "dem": "Ho\u0308he.tif"}


@pytest.mark.parametrize("name", ["runs/a.toml", "runs/a.json"])
def test_a_moved_project_runs_again_from_anywhere(project, tmp_path, monkeypatch, name):
    options = {"preset": "lora", "tx_antenna": "yagi.csv", "tx_azimuth_deg": 10, "k_factor": 0.7}
    saving = flags(**FILES, **options, output="links.csv", output_settings=name)
    assert main(["links", *saving]) == 0
    first = Path("links.csv").read_bytes()
    Path("links.csv").unlink()
    assert '"../tx.csv"' in Path(name).read_text(encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    project.rename("moved")
    assert main(["--settings", f"moved/{name}"]) == 0
    assert Path("moved/links.csv").read_bytes() == first


def test_a_map_runs_again(project):
    options = {"radius_km": 2, "erp_w": 5, "quantity": "rx-power", "output_settings": "a.toml"}
    radiopath.coverage("tx.csv", FILES["dem"], output="a.tif", **options)
    assert main(["coverage", "--settings", "a.toml", "--output", "b.tif"]) == 0
    np.testing.assert_array_equal(read_raster("b.tif").values, read_raster("a.tif").values)


def test_python_runs_it_again_and_cannot_save_a_geometry(project):
    point = Point(RX["lon"], RX["lat"])
    first = radiopath.links("tx.csv", point, FILES["dem"], k_factor=0.7, output_settings="a.toml")
    assert "cannot hold RECEIVERS" in first.warnings[0]
    assert radiopath.links(settings="a.toml", receivers=point).rows == first.rows
    assert radiopath.links(settings="a.toml", receivers=point, k_factor=2).rows != first.rows
    radiopath.coverage("tx.csv", FILES["dem"], radius_km=1, erp_w=1, output_settings="b.toml")
    assert "output" not in Path("b.toml").read_text()


def test_flags_win_also_in_another_form_and_an_empty_one_clears(project, capsys):
    radiopath.links(**FILES, erp_w=5, model="p526", output="a.csv", output_settings="a.toml")
    assert main(["links", "--settings=a.toml", "--model=free-space", "--eirp-w=100"]) == 0
    [row] = read_csv("a.csv")
    assert (row["model"], float(row["eirp_dbw"])) == ("free-space", 20)
    capsys.readouterr()
    assert main(["links", "--settings=a.toml", "--output=", "--output-settings=b.toml"]) == 0
    assert ",p526," in capsys.readouterr().out


def test_sites_in_a_list_are_saved_with_their_patterns(project, monkeypatch):
    sites = [{**TX, "antenna": Path("yagi.csv"), "azimuth_deg": np.float32(10), "gain_dbi": None}]
    first = radiopath.links(sites, [RX], FILES["dem"], output_settings="runs/a.toml")
    monkeypatch.chdir("runs")
    assert rows_again("a.toml") == first.rows


def test_an_input_that_is_no_file_must_be_given_again(project):
    options = {**FILES, "receivers": iter([RX]), "output_settings": "a.json"}
    feedback = Feedback()
    first = LINKS.run_to_files(options, feedback).layers["output"].rows
    assert "cannot hold RECEIVERS" in feedback.warnings[0]
    with pytest.raises(InputError, match="had RECEIVERS, which was not a file"):
        again("a.json")
    assert rows_again("a.json", receivers="rx.csv") == first


@pytest.mark.parametrize("name", ["links.toml", "links.json"])
def test_format_1_keeps_its_meaning(name, tmp_path):
    """The stored files are never to be changed."""
    stored = Path(__file__).with_name("settings_format_1") / name
    expected = radiopath.links(
        SAMPLE / "transmitters.csv",
        [{"name": 'Café "Süd"', "lon": -84.14, "lat": 36.56, "height_m": 40 * 0.3048}],
        SAMPLE / "jacksboro.tif",
        preset="lora",
        model="p526",
        k_factor=1.25,
        gases=True,
        rx_antenna="dipole",
    )
    assert rows_again(stored, output=tmp_path / "a.csv") == expected.rows
    output = with_settings("links", LINKS.options, {"settings": stored})["output"]
    assert Path(output) == stored.with_name("out.csv")


def sample_of(option):
    if isinstance(option, kinds.Choice):
        return option.values[-1]
    if isinstance(option, kinds.Number):
        return option.allowed[-1] if option.allowed else min(max(7, option.min), option.max)
    if isinstance(option, kinds.Numbers):
        return [option.min, option.max]
    if isinstance(option, kinds.FileOutput):
        return f"/data/a{option.extensions[0]}"
    samples = {
        kinds.Flag: False,
        kinds.Place: (-1.5, 2),
        kinds.Extent: (179, 2, -179, 4),
        kinds.Matrix: [list(range(len(getattr(option, "columns", ()))))],
        kinds.Pairs: {"height_ft": "a b"},
    }
    return samples.get(type(option), "/data/a")


@pytest.mark.parametrize("study", STUDIES.values(), ids=STUDIES)
def test_every_option_comes_back(study, tmp_path):
    path = tmp_path / "a.toml"
    given = {
        **{option.name: sample_of(option) for option in study.options},
        "output_settings": path,
    }
    path.write_text(settings_text(study.name, study.options, given, Feedback()))
    found = with_settings(study.name, study.options, {"settings": path, "output_settings": path})
    climb = f"{tmp_path}/{'../' * (len(tmp_path.parts) - 1)}"
    for option in study.options:
        value = json.loads(json.dumps(found[option.name], default=str).replace(climb, "/"))
        assert option.checked(value) == option.checked(given[option.name]), option.name


@pytest.mark.parametrize(
    ("given", "saved"),
    [
        ("GPKG:a.gpkg:dem", "GPKG:../a.gpkg:dem"),
        ('NETCDF:"a.nc":z', 'NETCDF:"../a.nc":z'),
        ("/vsizip/a.zip/b.tif", "/vsizip/../a.zip/b.tif"),
        ("/vsicurl/https://example.org/a.tif", "/vsicurl/https://example.org/a.tif"),
        ("PG:dbname=gis password=secret", None),
        ("https://me:secret@example.org/a.tif", None),
    ],
)
def test_gdals_names(project, given, saved):
    options = {"dem": given, "output_settings": "runs/a.json"}
    text = settings_text("links", LINKS.options, options, Feedback())
    assert json.loads(text).get("dem") == (saved and [saved])
    assert "secret" not in text


def test_a_file_that_was_typed(project):
    Path("runs/a.toml").write_text(
        "# typed on Windows\r\nTRANSMITTERS = '..\\tx.csv'\r\nreceivers = '../rx.csv'\r\n"
        "dem = '../*.tif'\r\nk-factor = '0.7'\r\n[rx_columns]\r\nheight_ft = 'height_m'\r\n",
        encoding="utf-16",
    )
    expected = radiopath.links(**FILES, k_factor=0.7, rx_columns="height_ft=height_m")
    assert rows_again("runs/a.toml") == expected.rows


@pytest.mark.parametrize(
    ("text", "match"),
    [
        ("format = 2", "has the format 2, .* Update"),
        ('study = "coverage"', "settings of coverage, not of links"),
        ("k_facter = 1", "no option 'k_facter'. The nearest is k_factor"),
        ("k_factor = true", "K_FACTOR is True"),
        ("k_factor = -1", "In a.toml: K_FACTOR is -1"),
        ("k_factor = 1,3", "cannot be read as TOML: .*line 1"),
        ("k_factor = 1\nK_FACTOR = 2", "gives k_factor twice"),
        ('{"gases": true, "gases": false}', "gives gases twice"),
        ('output = "new\\table.csv"', "backslash was read as an escape"),
        ("rx_antenna = [1]", "RX_ANTENNA is .1., which cannot be used"),
        ("rx_columns = {height_m = 3}", "RX_COLUMNS is .*cannot be used"),
        ("", "holds no options"),
    ],
)
def test_bad_files(project, text, match):
    Path("a.toml").write_text(text)
    with pytest.raises(InputError, match=match):
        again("a.toml", **FILES)


def test_no_output_replaces_the_settings_and_a_failure_saves_none(project):
    radiopath.links(**FILES, output_settings="a.json")
    before = contents(project)
    for output in ("output", "output_settings"):
        with pytest.raises(InputError, match="also an input"):
            again("a.json", **{output: "a.json"})
    with pytest.raises(InputError, match=r"no\.csv"):
        again("a.json", receivers="no.csv", output_settings="b.json")
    assert contents(project) == before


DOCUMENT = """
a = 1_000 # a comment
"b c" = [ -1.5e3, +2, # another
  true, 'C:\\new', [], ]
d = "\\u00e9\\t\\"#\\\\"
e.f = { g = inf, 'h'.i = "" }
j = '''
two
'lines''''
k = \"\"\"one \\
   line\"\"\"
[l]
m = false
[[n]]
o = 1
[[n]]
"""


def test_the_reader_for_old_pythons():
    expected = {
        "a": 1000,
        "b c": [-1500.0, 2, True, "C:\\new", []],
        "d": 'é\t"#\\',
        "e": {"f": {"g": np.inf, "h": {"i": ""}}},
        "j": "two\n'lines'",
        "k": "one line",
        "l": {"m": False},
        "n": [{"o": 1}, {}],
    }
    assert toml.Parser(DOCUMENT).document() == toml.loads(DOCUMENT) == expected
    odd = {"a b": ["\x7f\x01\n😀 e\u0301" * 9, 1e-7, {"": {}}]}
    assert toml.Parser(toml.dumps(odd)).document() == toml.loads(toml.dumps(odd)) == odd


@pytest.mark.parametrize(
    "line", ["a = 2", "b = 1,5", "b = 01", "b = yes", 'b = "C:\\data"', "b = [1 2]", "b", "[a]"]
)
def test_the_reader_for_old_pythons_refuses(line):
    with pytest.raises(ValueError, match="line 2"):
        toml.Parser(f"a = 1\n{line}\n").document()
