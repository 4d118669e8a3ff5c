"""pip installs, with the newest dependencies and no QGIS. These need the package index."""

import os
import shutil
import subprocess
import sys
import zipfile

import numpy as np
import pytest

import radiopath
from support import ROOT, SAMPLE, flags, read_csv, read_raster

pytestmark = pytest.mark.install


def run(*command, cwd):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Holds an empty venv, and the working tree as a git repository."""
    folder = tmp_path_factory.mktemp("install")
    shutil.copytree(
        ROOT, folder / "source", ignore=shutil.ignore_patterns(".git", ".venv", ".*_cache")
    )
    author = ["-c", "user.name=RadioPath contributors", "-c", "user.email=radiopath@example.org"]
    for arguments in (["init"], ["add", "."], [*author, "commit", "-m", "Copy"]):
        run("git", *arguments, cwd=folder / "source")
    run(sys.executable, "-m", "venv", "venv", cwd=folder)
    return folder


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_the_installed_program_gives_the_same_results(folder, tmp_path, origin):
    pip, program = (folder / "venv" / "bin" / name for name in ("pip", "radiopath"))
    requirement = f"git+{(folder / 'source').as_uri()}"
    if origin == "wheel":
        run(pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, requirement, cwd=tmp_path)
        [requirement] = tmp_path.glob("radiopath-*.whl")
    run(pip, "uninstall", "--yes", "radiopath", cwd=tmp_path)
    run(pip, "install", requirement, cwd=tmp_path)

    inputs = {"transmitters": SAMPLE / "transmitters.csv", "dem": SAMPLE / "jacksboro.tif"}
    extras = {
        "coverage": {"output_picture": "map.png"},
        "lineofsight": {"output_areas": "areas.geojson"},
    }
    near = {**inputs, "radius_km": 4}  # which the sample DEM covers
    for study, extra in extras.items():
        done = run(program, study, *flags(**near, **extra, output="theirs.tif"), cwd=tmp_path)
        assert "with numba" in done.stderr
        assert "Warning" not in done.stderr
        getattr(radiopath, study)(**near, output=tmp_path / "ours.tif")
        theirs, ours = (read_raster(tmp_path / name).values for name in ("theirs.tif", "ours.tif"))
        np.testing.assert_allclose(theirs, ours, atol=1e-3)
    inputs["receivers"] = SAMPLE / "receivers.csv"
    run(
        program,
        "links",
        *flags(**inputs, output="links.csv", output_fresnel="f.geojson"),
        cwd=tmp_path,
    )
    expected = [row["loss_db"] for row in radiopath.links(**inputs).rows]
    assert [float(row["loss_db"]) for row in read_csv(tmp_path / "links.csv")] == pytest.approx(
        expected
    )


def test_the_wheel_is_typed_and_serves_a_notebook(folder, tmp_path):
    pip, python = (folder / "venv" / "bin" / name for name in ("pip", "python"))
    run(pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, folder / "source", cwd=tmp_path)
    [wheel] = tmp_path.glob("radiopath-*.whl")
    typing = {f"radiopath/{name}" for name in ("py.typed", "signatures.pyi", "calculator.pyi")}
    assert typing <= set(zipfile.ZipFile(wheel).namelist())
    run(pip, "uninstall", "--yes", "radiopath", cwd=tmp_path)
    run(pip, "install", f"{wheel}[notebook]", cwd=tmp_path)

    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    example = page.partition("```python\n")[2].partition("```")[0]
    (tmp_path / "sample").symlink_to(SAMPLE)
    before = set(tmp_path.iterdir())
    assert "Valley,Summit" in run(python, "-c", example, cwd=tmp_path).stdout
    assert set(tmp_path.iterdir()) - before == {tmp_path / "plan.png"}
