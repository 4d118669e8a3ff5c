"""Scripts played in the real QGIS desktop under Xvfb, from an empty profile and the ZIP."""

import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
import rasterio
from matplotlib.image import imsave
from scipy.ndimage import map_coordinates
from tile_server import TileServer

from support import SAMPLE, lacking

SCRIPTS = Path(__file__).parent / "desktop"
# Nothing is to be fetched from the network, and no question asked.
SETTINGS = r"""
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
NewsFeed\httpfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
plugin_installer\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[qgis]
checkVersion=false
showTips=false
"""


@pytest.fixture
def play(plugin_zip, stock_environment, tmp_path):
    if not (shutil.which("qgis") and shutil.which("xvfb-run")):
        lacking("the QGIS desktop and Xvfb")

    def run(script, *options, **more):
        (tmp_path / "settings.ini").write_text(SETTINGS)
        environment = {
            name: value for name, value in stock_environment.items() if name != "QT_QPA_PLATFORM"
        }
        environment.update(
            HOME=str(tmp_path),
            DESKTOP_OUT=str(tmp_path),
            DESKTOP_ZIP=plugin_zip,
            DESKTOP_PATIENCE_S=os.environ.get("DESKTOP_PATIENCE_S", "200"),
            DESKTOP_SCRIPT=str(SCRIPTS / script),
            **more,
        )
        qgis = [
            "qgis",
            "--nologo",
            "--noversioncheck",
            "--globalsettingsfile",
            "settings.ini",
            *options,
        ]
        command = [
            "xvfb-run",
            "-a",
            "-s",
            "-screen 0 1600x1000x24",
            "timeout",
            "240",
            *qgis,
            "--code",
            SCRIPTS / "driver.py",
        ]
        done = subprocess.run(
            command, env=environment, cwd=tmp_path, capture_output=True, text=True
        )
        assert (tmp_path / "outcome.txt").exists(), done.stdout[-1000:] + done.stderr[-3000:]
        outcome = (tmp_path / "outcome.txt").read_text()
        assert outcome == "passed", outcome

    return run


def test_decimal_commas_in_german(play):
    play("decimal_comma.py", "--lang", "de")


def sample_heights(lon, lat):
    """The sample's terrain, which goes on level past its edges."""
    with rasterio.open(SAMPLE / "jacksboro.tif") as file:
        col, row = ~file.transform * tuple(np.broadcast_arrays(lon, lat))
        return map_coordinates(file.read(1), [row - 0.5, col - 0.5], float, 1, "nearest")


@pytest.fixture(scope="module")
def open_data(tmp_path_factory):
    """A server of terrain, land cover and a blank base map, around the sample."""
    with TileServer(tmp_path_factory.mktemp("server")) as server:
        server.add_dem(-85, 36, sample_heights, near=(-84.24, 36.55))
        server.add_cover((-84.24, 36.55), lambda *at: np.where(sample_heights(*at) > 500, 10, 30))
        imsave(server.folder / "base.png", np.full((256, 256, 3), (0.95, 0.94, 0.9)))
        yield server


@pytest.fixture
def mirrors(open_data, tmp_path):
    open_data.reset()
    base_map = f"{open_data.url}/base.png?at={{z}}/{{x}}/{{y}}"
    yield {**open_data.environment(tmp_path / "downloads"), "RADIOPATH_BASEMAP_URL": base_map}
    assert open_data.sent_bytes("base.png") and open_data.sent_bytes("WorldCover")


def test_plan_coverage_from_an_empty_project(play, mirrors):
    play("plan_coverage.py", **mirrors)


def test_the_walks_of_the_tutorial(play, mirrors):
    play("walks.py", **mirrors)


def test_plan_a_link(play):
    play("plan_a_link.py")


def test_results_keep_up_with_their_fields(play):
    play("keep_up.py")


def test_a_newcomer_runs_every_algorithm(play, open_data, tmp_path):
    play("first_day.py", **open_data.environment(tmp_path / "downloads"))


def test_the_dialogs_take_a_click_and_speak_of_their_fields(play):
    play("use_the_dialogs.py")


def test_turning_the_plugin_off_ends_its_runs_and_closes_its_dialogs(play):
    play("turn_off.py")


def test_without_a_needed_library_it_says_what_to_install(play, tmp_path):
    (tmp_path / "absent").mkdir()
    (tmp_path / "absent" / "pyproj.py").write_text("raise ImportError('not installed')")
    play("lack_a_library.py", PYTHONPATH=str(tmp_path / "absent"))
