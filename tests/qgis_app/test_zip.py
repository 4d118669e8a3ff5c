"""The ZIP in qgis_process, with neither rasterio nor numba."""

import configparser
import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest
import town

import radiopath
from support import CELL, RX, TX, hilly, mapped, read_csv, read_raster, write_dem


def points(path, site):
    geometry = {"type": "Point", "coordinates": [site["lon"], site["lat"]]}
    feature = {"type": "Feature", "geometry": geometry, "properties": site}
    path.write_text(json.dumps({"type": "FeatureCollection", "features": [feature]}))
    return path


@pytest.fixture
def inputs(tmp_path):
    halves = [
        write_dem(tmp_path / f"{col}.tif", hilly()[:, col : col + 120], 10 + col * CELL)
        for col in (0, 120)
    ]
    return {"TRANSMITTERS": points(tmp_path / "tx.geojson", TX), "DEM": halves}


def test_the_zip_holds_one_clean_plugin(plugin_zip):
    assert plugin_zip.endswith(f"radiopath-{radiopath.__version__}.zip")
    with zipfile.ZipFile(plugin_zip) as archive:
        names = archive.namelist()
    assert {name.split("/")[0] for name in names} == {"radiopath"}
    assert {"radiopath/metadata.txt", "radiopath/LICENSE", "radiopath/icon.svg"} <= set(names)
    assert not [name for name in names if "__pycache__" in name or "/tests/" in name]
    assert not [name for name in names if "/benchmarks/" in name or "/." in name]
    kinds = {"", ".csv", ".geojson", ".md", ".model3", ".py", ".qm", ".svg", ".tif", ".ts", ".txt"}
    assert {Path(name).suffix for name in names} <= kinds | {".html", ".jpg", ".png"}
    assert os.path.getsize(plugin_zip) < 25_000_000


def test_the_metadata_has_what_the_repository_asks_for(plugin_zip):
    parser = configparser.ConfigParser()
    with zipfile.ZipFile(plugin_zip) as archive:
        parser.read_string(archive.read("radiopath/metadata.txt").decode())
        assert b"GNU GENERAL PUBLIC LICENSE" in archive.read("radiopath/LICENSE")
        metadata = parser["general"]
        assert archive.read(f"radiopath/{metadata['icon']}")
    asked = "name description about version author email homepage repository tracker tags"
    assert all(metadata[key] for key in asked.split())
    assert (metadata["qgisMinimumVersion"], metadata["qgisMaximumVersion"]) == ("3.22", "4.99")


def test_bandit_finds_nothing(plugin_zip, tmp_path):
    with zipfile.ZipFile(plugin_zip) as archive:
        archive.extractall(tmp_path)
    command = [sys.executable, "-m", "bandit", "--quiet", "--ignore-nosec", "-f", "json", "-r", "."]
    report = json.loads(subprocess.run(command, cwd=tmp_path, capture_output=True).stdout)
    assert report["metrics"]["_totals"]["loc"] > 5000
    assert (report["errors"], report["results"]) == ([], [])


@pytest.mark.parametrize("study", ["coverage", "lineofsight"])
def test_area_studies(qgis_process, inputs, hills, tmp_path, study):
    outputs = {"OUTPUT": tmp_path / "map.tif", "OUTPUT_PICTURE": tmp_path / "map.png"}
    done = qgis_process(f"radiopath:{study}", **inputs, RADIUS_KM=4, **outputs)
    assert done.results == {name: str(path) for name, path in outputs.items()}, done.stderr
    assert "with numpy" in done.stdout
    expected = mapped(getattr(radiopath, study), tmp_path, [TX], hills, radius_km=4)
    np.testing.assert_allclose(
        read_raster(tmp_path / "map.tif").values, expected.values, atol=0.002
    )


def test_links(qgis_process, inputs, hills, tmp_path):
    receivers = points(tmp_path / "rx.geojson", RX)
    done = qgis_process(
        "radiopath:links", **inputs, RECEIVERS=receivers, MODEL="p526", OUTPUT=tmp_path / "l.csv"
    )
    assert done.returncode == 0, done.stderr
    [row] = read_csv(tmp_path / "l.csv")
    assert (
        float(row["loss_db"]) == radiopath.links([TX], [RX], hills, model="p526").rows[0]["loss_db"]
    )


def test_roofs(qgis_process, tmp_path):
    tower = town.site(100, 300, height_m=18, freq_mhz=5800, height_above="surface")
    houses = town.building(90, 290, 110, 310, height="40 ft"), town.building(0, 0, 9, 9, height=5)
    given = {
        "dem": town.raster(tmp_path / "dem.tif", lambda *_: 100, 10),
        "dsm": town.raster(tmp_path / "dsm.tif", lambda x, y: 100 + 24 * (abs(x - 200) < 20), 2),
        "footprints": town.footprints(tmp_path / "town.geojson", *houses),
        "radius_km": 0.3,
    }
    done = qgis_process(
        "radiopath:lineofsight",
        TRANSMITTERS=points(tmp_path / "tower.geojson", tower),
        RX_HEIGHT_ABOVE=1,
        OUTPUT=tmp_path / "map.tif",
        **{name.upper(): value for name, value in given.items()},
    )
    assert done.returncode == 0, done.stderr
    found = read_raster(tmp_path / "map.tif")
    expected = mapped(radiopath.lineofsight, tmp_path, [tower], rx_height_above="surface", **given)
    np.testing.assert_array_equal(found.values, expected.values)
    assert [found.at(*town.lonlat(east_m, 305)) for east_m in (205, 245)] == [2, 0]


def test_bad_input(qgis_process, inputs, tmp_path):
    inputs["TRANSMITTERS"] = points(tmp_path / "far.geojson", {**TX, "lon": 30})
    done = qgis_process("radiopath:coverage", **inputs, OUTPUT=tmp_path / "map.tif")
    assert done.returncode != 0
    assert "outside the DEM" in done.stdout + done.stderr
    assert "Traceback" not in done.stdout + done.stderr
