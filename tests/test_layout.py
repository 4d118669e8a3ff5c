"""Imports point one way, and what is written twice agrees."""

import ast
import configparser
import graphlib
import re
import subprocess
import sys

import pytest

import radiopath
from radiopath.engine.studies import STUDIES
from support import ROOT

# Each may import only what stands before it.
ORDER = [
    "engine",
    "engine.kernels",
    "engine.rasters",
    "engine.download",
    "engine.tables",
    "engine.options",
    "engine.antennas",
    "engine.terrain",
    "engine.propagation",
    "engine.sites",
    "engine.outputs",
    "engine.job",
    "engine.scene",
    "engine.links",
    "engine.area",
    "engine.analysis",
    "engine.studies",
    "engine.planning",
    "calculator",
    "interop",
    "api",
    "cli",
    "processing",
    "plugin",
]
FILES = [
    path
    for top in ("engine", "interop", "cli", "processing", "plugin")
    for path in (ROOT / top).rglob("*.py")
]


def rank(parts):
    name = ".".join(parts)
    return max(n for n, layer in enumerate(ORDER) if f"{name}.".startswith(f"{layer}."))


@pytest.mark.parametrize("path", FILES, ids=lambda path: str(path.relative_to(ROOT)))
def test_imports_point_one_way(path):
    parts = path.relative_to(ROOT).with_suffix("").parts
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            module = [*parts[: -node.level], *(node.module or "").split(".")]
            for alias in node.names:
                assert rank([*filter(None, module), alias.name]) <= rank(parts), alias.name
        elif isinstance(node, (ast.Import, ast.ImportFrom)):
            top = (getattr(node, "module", None) or node.names[0].name).split(".")[0]
            if getattr(node, "module", None) == "processing.core" and path.name == "provider.py":
                continue  # QGIS's own, for the provider's setting
            assert top not in ("radiopath", "processing", "PyQt5", "PyQt6")
            assert top != "qgis" or parts[0] in ("processing", "plugin")


def imported(path):
    """The files of this package that a file imports, inside its functions too."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            module = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for alias in node.names:
                tried = [module / alias.name, module]
                files = [
                    f for each in tried for f in (each / "__init__.py", each.with_suffix(".py"))
                ]
                yield next(file for file in files if file.is_file())


def test_no_files_import_each_other():
    graph = {path: set(imported(path)) for path in FILES}
    assert ROOT / "engine/area/area.py" in graph[ROOT / "engine/studies/coverage.py"]
    graphlib.TopologicalSorter(graph).prepare()  # raises CycleError with the files


def test_the_studies_folder_holds_the_studies_and_nothing_else():
    assert {path.stem for path in (ROOT / "engine/studies").glob("[!_]*.py")} == set(STUDIES)


def test_importing_the_package_loads_nothing_heavy(tmp_path):
    code = "import sys, radiopath; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True).split()
    assert "radiopath" in loaded
    assert not {"qgis", "numba", "numpy"} & set(loaded)


def test_the_plugin_has_the_packages_version():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt")
    assert metadata["general"]["version"] == radiopath.__version__


def test_the_wheel_lists_every_package():
    listed = set(re.findall(r'"radiopath\.([\w.]+)",', (ROOT / "pyproject.toml").read_text()))
    folders = {".".join(path.parent.relative_to(ROOT).parts) for path in FILES}
    assert listed == {name for name in folders if name.startswith(("engine", "interop", "cli"))}
