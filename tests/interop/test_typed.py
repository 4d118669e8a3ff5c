"""What mypy and editors see is what runs, and the examples in docstrings hold."""

import ast
import doctest
import inspect
import os
import re
import runpy
import subprocess
import sys

import pytest
from tile_server import TileServer

import radiopath
from hf_support import DECILES_NAME, HF, deciles_file
from radiopath import calculator
from radiopath.engine.studies import STUDIES
from support import ROOT, SAMPLE, need_module

DOCUMENTED = [
    *(getattr(radiopath, name) for name in (*STUDIES, "path_loss")),
    *(getattr(calculator, name) for name in calculator.__all__),
    *(method for name, method in vars(radiopath.Result).items() if name.startswith("to_")),
]
SCRIPT = """
from pathlib import Path
import numpy as np
import radiopath
from radiopath import calculator

result = radiopath.coverage([{"lon": 1.0}], Path("a.tif"), model="itm", threshold=54, progress=True)
names: list[str] = result.warnings
radiopath.links("a.csv", "b.csv", ["a.tif", "b.tif"], output_fresnel=True)
radiopath.path_loss([0, 1, 2], np.zeros(3), freq_mhz=[100, 200])
one: float = calculator.w_to_dbm(5)
calculator.w_to_dbm([1, 2]).shape
radiopath.coverage(model="itn")  # arg-type
radiopath.coverage(radius=3)  # call-arg
radiopath.coverage(radius_km="far")  # arg-type
radiopath.coverage(dem=3)  # arg-type
radiopath.path_loss([0, 1, 2], [0, 0, 0], frequency=100)  # call-arg
radiopath.coverge()  # attr-defined
result.to_table()  # attr-defined
"""


def test_the_stubs_are_current():
    for path, text in runpy.run_path(str(ROOT / "scripts" / "write_stubs.py"))["stubs"]().items():
        is_current = ast.dump(ast.parse(path.read_text("utf-8"))) == ast.dump(ast.parse(text))
        assert is_current, f"{path.name} is stale. Run scripts/write_stubs.py."


def test_mypy_finds_the_mistakes_in_a_script_and_no_others(tmp_path):
    (tmp_path / "radiopath").symlink_to(ROOT)
    (tmp_path / "script.py").write_text(SCRIPT)
    skipped = "radiopath.engine.*,radiopath.plugin.*,radiopath.api,pandas.*,geopandas.*"
    (tmp_path / "mypy.ini").write_text(
        f"[mypy]\nfollow_imports = silent\n[mypy-{skipped}]\nfollow_imports = skip\n"
        "[mypy-matplotlib.*,pyproj.*,shapely.*,rasterio.*]\nfollow_imports = skip\n"
        "follow_imports_for_stubs = true\n"
    )
    command = [sys.executable, "-m", "mypy", "--cache-dir", os.devnull, "script.py"]
    printed = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    found = re.findall(r"^script.py:(\d+): error: .*\[([\w-]+)\]$", printed, re.MULTILINE)
    lines = enumerate(SCRIPT.splitlines(), 1)
    assert found == [(str(n), line.split("# ")[1]) for n, line in lines if "#" in line], printed


@pytest.mark.parametrize("function", DOCUMENTED, ids=lambda function: function.__name__)
def test_the_example_runs(function, tmp_path, monkeypatch, request):
    names = {"radiopath": radiopath, **vars(calculator)}
    test = doctest.DocTestParser().get_doctest(inspect.getdoc(function), names, "", None, 0)
    assert test.examples, "Add one to interop/descriptions.py."
    if "to_" in function.__doc__ and function.__module__ != calculator.__name__:
        list(map(need_module, ("geopandas", "xarray")))
    (tmp_path / "sample").symlink_to(SAMPLE)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("RADIOPATH_NO_NUMBA", "1")
    if function in (radiopath.terrain, radiopath.skywave):
        request.getfixturevalue("_tiles" if function is radiopath.terrain else "_ionosphere")
    assert not doctest.DocTestRunner().run(test).failed


@pytest.fixture
def _tiles(tmp_path_factory, monkeypatch):
    with TileServer(tmp_path_factory.mktemp("buckets")) as server:
        server.add_dem(10, 49, near=(10.5, 49.5))
        yield server.serving(tmp_path_factory.mktemp("cache"), monkeypatch)


@pytest.fixture
def _ionosphere(shared, tmp_path):
    folder = tmp_path / "itu"
    folder.mkdir()
    for source in (HF / "itu").iterdir():
        (folder / source.name).symlink_to(source)
    (folder / DECILES_NAME).write_bytes(deciles_file())
