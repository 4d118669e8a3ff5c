"""GeoPackages, shapefiles, KML and workbooks, as GDAL's own programs read them."""

import json
import shutil
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
import rasterio
from shapely import wkt
from shapely.geometry import shape

import radiopath
from radiopath import InputError
from radiopath.engine.feedback import Feedback
from radiopath.engine.geodesy import Crs
from radiopath.engine.links.results import LinkComputer
from radiopath.engine.options.kinds import LayerOutput
from radiopath.engine.options.values import OptionValues
from radiopath.engine.outputs import format_limits, geopackage
from radiopath.engine.outputs.geotiff import NODATA, GeoTiff
from radiopath.engine.outputs.layer_files import LayerFiles
from radiopath.engine.outputs.layers import Layer
from radiopath.engine.outputs.staging import Staging
from radiopath.engine.rasters import dataset
from radiopath.engine.rasters.grid import Grid
from radiopath.engine.rasters.window import Window
from radiopath.engine.studies import STUDIES
from support import (
    RX,
    TX,
    contents,
    file_size_limit,
    hilly,
    lacking,
    need_module,
    read_raster,
    scattered,
    write_csv,
    write_dem,
)

FORMATS = ["gpkg", "shp", "kml", "xlsx"]
NAMES = ["=1+1", "007", "1e5", "2024-01-02", 'Łódź <b>&"東京"', "@a $[name]"]
RECEIVERS = [{**RX, "name": name, "lon": 10.16 - n / 100} for n, name in enumerate(NAMES)]


@pytest.fixture(autouse=True)
def _pyogrio():
    need_module("pyogrio")


def gdal(*command):
    if not shutil.which(command[0]):
        lacking(command[0])
    return subprocess.run(list(map(str, command)), check=True, capture_output=True).stdout


def features(path, *layer):
    more = ["--config", "OGR_XLSX_HEADERS", "FORCE"]
    more += [] if path.suffix == ".xlsx" else ["-t_srs", "EPSG:4326"]
    found = gdal("ogr2ogr", "-f", "GeoJSON", *more, "/vsistdout/", path, *layer)
    return json.loads(found)["features"]


def tables(path):
    with closing(sqlite3.connect(path)) as database:
        names = [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]
        return {n: database.execute(f'SELECT count(*) FROM "{n}"').fetchone()[0] for n in names}


def validator(name):
    return need_module(f"osgeo_utils.samples.validate_{name}")


@pytest.mark.parametrize("extension", FORMATS)
def test_links_come_back_whole_and_text_stays_text(hills, tmp_path, extension):
    path, receivers = tmp_path / f"a.{extension}", [*RECEIVERS, {"name": "Lost"}]
    result = radiopath.links([TX], receivers, hills, output=path)
    found = features(path)
    assert [each["properties"]["rx_name"] for each in found] == [*NAMES, "Lost"]
    renamed = {}
    if extension == "shp":
        [warning] = [each for each in result.warnings if "→" in each]
        renamed = dict(pair.split(" → ") for pair in warning.split(": ")[1][:-1].split(", "))
        assert (renamed["clearance_f1"], renamed["clearance_m"]) == ("clearance_", "clearanc_1")
    for row, feature in zip(result.rows, found):
        for name, value in row.items():
            assert (feature["properties"].get(renamed.get(name, name)) or None) == (value or None)
    cell = found[0]["properties"].get("wkt")
    line = wkt.loads(cell) if cell else shape(found[0]["geometry"])
    assert line.coords[0] + line.coords[-1] == pytest.approx(
        (TX["lon"], TX["lat"], 10.16, RX["lat"])
    )
    assert not found[-1]["geometry"]


def test_no_program_takes_a_name_for_code(hills, tmp_path):
    paths = {"output": tmp_path / "a.xlsx", "output_stretches": tmp_path / "a.kml"}
    radiopath.links([{**TX, "name": "_x0041_"}], RECEIVERS, hills, **paths)
    sheet = zipfile.ZipFile(paths["output"]).read("xl/worksheets/sheet1.xml")
    assert b"<f>" not in sheet and b">=1+1</t>" in sheet and b">_x005F_x0041_</t>" in sheet
    balloons = ElementTree.parse(paths["output_stretches"]).iterfind(".//{*}BalloonStyle/{*}text")
    assert {"Łódź &lt;b&gt;&amp;" in each.text for each in balloons} == {True}


@pytest.mark.parametrize("extension", FORMATS)
def test_sites_can_be_read_again(hills, tmp_path, extension):
    more = {"antenna": "sector", "azimuth_deg": 100, "downtilt_deg": 9, "polarization": "H"}
    more |= {"h_beamwidth_deg": 40, "v_beamwidth_deg": 9, "gain_dbi": 12}
    sites, path = [{**TX, **more, "fid": "x", "geom_": "y"}], tmp_path / f"a.{extension}"
    radiopath.importsites(write_csv(tmp_path / "a.csv", sites), output=path)
    assert features(path)[0]["properties"]["fid"] == "x"
    assert radiopath.links(path, [RX], hills).rows == radiopath.links(sites, [RX], hills).rows


@pytest.mark.parametrize("extension", ["gpkg", "shp", "kml"])
def test_polygons_of_a_projected_map(tmp_path, extension):
    ground = np.zeros((9, 9))
    ground[1:6, 1:6], ground[3, 3], ground[7, 7] = 50, 0, 50
    raster = write_dem(tmp_path / "a.tif", ground, 500_000, 5_500_000, 100, "EPSG:32632")
    for path in (tmp_path / f"a.{extension}", tmp_path / "a.geojson"):
        radiopath.serviceareas(raster, "40", output=path)
    found, expected = (
        shape(features(tmp_path / f"a.{each}")[0]["geometry"]) for each in (extension, "geojson")
    )
    assert sorted(len(part.interiors) for part in found.geoms) == [0, 1]
    assert found.symmetric_difference(expected).area < 1e-4 * expected.area


@pytest.mark.parametrize(
    ("extension", "name", "kept"),
    [
        ("shp", "x" + "é" * 200, "x" + "é" * 126),
        ("xlsx", "😀" * 20_000, "😀" * 16_383),
        ("kml", "a\x07b", "a\ufffdb"),
        ("gpkg", "a\x00b", "a\ufffdb"),
    ],
    ids=["shp", "xlsx", "kml", "gpkg"],
)
def test_a_text_that_does_not_fit(hills, tmp_path, extension, name, kept):
    path = tmp_path / f"a.{extension}"
    result = radiopath.links([TX], [{**RX, "name": name}], hills, output=path)
    assert features(path)[0]["properties"]["rx_name"] == kept
    assert "cannot hold 1 of the texts in rx_name" in result.warnings[-1]
    assert result.rows[0]["rx_name"] == name


def test_the_limits_of_a_workbook(hills, tmp_path, monkeypatch):
    raster = write_dem(tmp_path / "a.tif", hilly())
    result = radiopath.serviceareas(raster, "400", output=tmp_path / "a.xlsx")
    assert "lacks 1 of the shapes" in result.warnings[-1]
    before, limits = contents(tmp_path), format_limits.LIMITS
    monkeypatch.setitem(limits, ".xlsx", replace(limits[".xlsx"], rows=5))
    with pytest.raises(InputError, match="holds 5 rows, not 6"):
        radiopath.importsites(RECEIVERS, output=tmp_path / "a.xlsx")
    monkeypatch.delattr(LinkComputer, "links")  # These two know before they compute.
    with pytest.raises(InputError, match="holds 5 rows, not 6"):
        radiopath.links([TX], RECEIVERS, hills, output=tmp_path / "a.xlsx")
    heard = [{**site, "path_loss_db": 100} for site in RECEIVERS[:4]]
    with pytest.raises(InputError, match="holds 5 rows, not 8"):
        radiopath.calibrate([TX], heard, hills, compare_models="p526", output=tmp_path / "a.xlsx")
    assert contents(tmp_path) == before


def test_outputs_share_a_geopackage_whose_other_layers_survive(hills, tmp_path):
    path = tmp_path / "a.gpkg"
    gdal("gdal_translate", hills, path, "-co", "RASTER_TABLE=dem")
    radiopath.importsites([TX], output=f"{path}|layername=masts")
    radiopath.curves(600, distances_km=[1, 2], model="free-space", output=f"{path}|layername=c")
    inputs = {"transmitters": f"{path}|layername=masts", "dem": f"GPKG:{path}:dem"}
    for receivers, name in ((RECEIVERS, "Łącza 1"), ([RX], "Łącza 1")):
        outputs = {"output": f"{path}|layername={name}", "output_fresnel": f"{path}|layername=z"}
        radiopath.links(receivers=receivers, **inputs, **outputs)
    radiopath.links([TX], RECEIVERS, hills, output=path, output_fresnel=path)
    counts = {"dem": 1, "masts": 1, "c": 2, "Łącza 1": 1, "z": 1, "links": 6, "links_fresnel": 6}
    assert tables(path) == counts
    assert np.array_equal(read_raster(f"GPKG:{path}:dem").values, read_raster(hills).values)
    assert not validator("gpkg").check(str(path), abort_at_first_error=False)
    assert list(contents(tmp_path)) == ["a.gpkg"]


class Watchful(Feedback):
    def progress(self, share):
        pytest.fail("It began to compute.")


@pytest.mark.parametrize(
    ("given", "match"),
    [
        ({"output": "a.gpkg"}, "also an input"),
        ({"output": "a.gpkg|layername=Masts"}, "also an input"),
        ({"output": "a.gpkg|layername=masts", "transmitters": "a.gpkg"}, "also an input"),
        ({"output": "a.gpkg|layername=masts", "transmitters": "a.gpkg|layername=v"}, "an input"),
        ({"output": "a.gpkg|layername=v"}, "belongs to a raster, a view"),
        ({"output": "a.gpkg|layername=gpkg_contents"}, "cannot be called"),
        ({"output": "b.gpkg", "output_fresnel": "b.gpkg|layername=LINKS"}, "another output"),
        ({"output": "b.xlsx", "output_fresnel": "b.xlsx"}, "another output"),
        ({"output": "a.shp", "transmitters": "a.shp"}, "also an input"),
        ({"output": "a.csv|layername=b"}, "only a GeoPackage"),
        ({"output": "text.gpkg|layername=b"}, "not a GeoPackage"),
    ],
)
def test_refused_before_computing(hills, tmp_path, monkeypatch, given, match):
    monkeypatch.chdir(tmp_path)
    for output in ("a.gpkg|layername=masts", "a.shp"):
        radiopath.importsites([TX], output=output)
    (tmp_path / "text.gpkg").write_text("notes")
    with closing(sqlite3.connect("a.gpkg")) as database:
        database.execute("CREATE VIEW v AS SELECT * FROM masts")
    usual = {"transmitters": "a.gpkg|layername=masts", "receivers": [RX], "dem": hills}
    before = contents(tmp_path)
    with pytest.raises(InputError, match=match):
        STUDIES["links"].run_to_files({**usual, **given}, Watchful())
    assert contents(tmp_path) == before


def test_formats_that_cannot_be_had(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="table without shapes"):
        radiopath.curves(600, output=tmp_path / "a.kml")
    monkeypatch.setitem(sys.modules, "pyogrio", None)
    with pytest.raises(InputError, match="pip install pyogrio"):
        radiopath.curves(600, output=tmp_path / "a.gpkg")


WRITER = """
import os, sqlite3, sys
database = sqlite3.connect(sys.argv[1], isolation_level=None)
database.execute("PRAGMA journal_mode = WAL")
database.execute("CREATE TABLE notes AS SELECT 'kept' AS text")
print(flush=True)
input()
os._exit(0)
"""


def test_a_geopackage_that_another_program_holds_and_then_leaves_a_journal_of(tmp_path):
    radiopath.importsites([TX], output=(path := tmp_path / "a.gpkg"))
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", WRITER, path], **pipes) as other:
        other.stdout.readline()
        with pytest.raises(InputError, match="has it open"):
            radiopath.importsites([TX, RX], output=path)
        other.communicate(b"\n")
    assert "a.gpkg-wal" in contents(tmp_path)
    radiopath.importsites([TX, RX], output=path)
    assert list(contents(tmp_path)) == ["a.gpkg"]
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT count(*), text FROM importsites, notes").fetchone() == (
            2,
            "kept",
        )


def test_a_change_in_the_meantime_is_not_lost(tmp_path, monkeypatch):
    radiopath.importsites([TX], output=(path := tmp_path / "a.gpkg"))

    def change(*_):
        with closing(sqlite3.connect(path)) as database:
            database.execute("CREATE TABLE notes (text)")

    monkeypatch.setattr(geopackage, "check_index", change)
    with pytest.raises(InputError, match="changed it in the meantime"):
        radiopath.importsites([TX, RX], output=path)


def test_no_rows_and_old_side_files(tmp_path):
    for name in ("a.qix", "a.sbn", "a.gpkg-wal"):
        (tmp_path / name).write_text("old")
    output = LayerOutput("", "", name="output", geometry="Polygon")
    for extension in FORMATS:
        values = OptionValues([output], {"output": str(tmp_path / f"a.{extension}")})
        with Staging() as staging:
            files = LayerFiles("study", values, staging, Feedback())
            files.draft({"output": Layer({"name": str, "count": int}, [], [])})
            staging.commit()
    assert {name[2:] for name in contents(tmp_path)} == {*FORMATS, "shx", "dbf", "prj", "cpg"}
    assert features(tmp_path / "a.shp") == features(tmp_path / "a.gpkg") == []


@pytest.mark.parametrize("extension", FORMATS)
def test_a_full_disk_keeps_the_old_files(tmp_path, extension):
    sites, path = scattered(300, 1), tmp_path / f"a.{extension}"
    radiopath.importsites(sites, output=path)
    size = max(map(len, contents(tmp_path).values()))
    radiopath.importsites([TX], output=path)
    before = contents(tmp_path)
    for share in (0.1, 0.6, 0.8, 0.9, 0.99):
        with file_size_limit(int(share * size)), pytest.raises(InputError, match="be written"):
            radiopath.importsites(sites, output=path)
        assert contents(tmp_path) == before


@pytest.mark.parametrize("dtype", ["float32", "uint8"])
def test_large_rasters_are_cloud_optimised(hills, tmp_path, monkeypatch, each_adapter, dtype):
    monkeypatch.setattr(dataset, "_LARGE_CELLS", 1000)
    titles, palette = (["a", "b"], {}) if dtype == "float32" else (["a"], {1: (9, 8, 7)})
    grid, whole = Grid(Crs("EPSG:32632"), (0, 10, 0, 0, 0, -10)), Window(0, 0, 1100, 700)
    spec = dataset.RasterSpec(grid, whole, dtype, NODATA[dtype], titles, "dB", {"A": "é"}, palette)
    cells = np.random.default_rng(1).integers(0, 99, (len(titles), 700, 1100)).astype(float)
    cells[:, :300, :600] = np.nan
    with GeoTiff(path := str(tmp_path / "a.tif"), "a.tif", spec, lambda: None) as file:
        for window in reversed(list(whole.blocks(300, 300))[1:]):
            for band, values in enumerate(cells, 1):
                file.put(window, values[window.within(whole)], band)
    assert validator("cloud_optimized_geotiff").validate(path, full_check=True)[:2] == ([], [])
    with rasterio.open(path) as file:
        np.testing.assert_array_equal(file.read(masked=True).astype(float).filled(np.nan), cells)
        assert (file.tags()["A"], list(file.descriptions), file.units[0]) == ("é", titles, "dB")
        assert (file.crs.to_epsg(), file.res, file.overviews(1)) == (32632, (10, 10), [2, 4])
        assert not palette or file.colormap(1)[1] == (9, 8, 7, 255)
    with rasterio.open(path, overview_level=0) as file:
        np.testing.assert_array_equal(file.read()[:, 150:], cells[:, 300::2, ::2])
    assert list(contents(tmp_path)) == ["a.tif"]
