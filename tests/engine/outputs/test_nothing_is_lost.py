"""Outputs spare the inputs, replace old files together, and leave them alone on a failure."""

import errno
import os
import shutil
import stat
import subprocess
import tempfile
import zipfile
from pathlib import Path

import numpy as np
import pytest
import rasterio

import radiopath
from radiopath import InputError
from radiopath.cli.main import main
from radiopath.engine.errors import Cancelled
from radiopath.engine.feedback import Feedback
from radiopath.engine.links.planner import Planner
from radiopath.engine.outputs.staging import Staging
from radiopath.engine.rasters.adapter import adapter
from radiopath.engine.reads import files_behind
from radiopath.engine.studies import STUDIES
from support import (
    CELL,
    PROGRAM,
    RX,
    TX,
    contents,
    file_size_limit,
    flags,
    lacking,
    read_csv,
    write_csv,
    write_dem,
)

ENDS = {"tx_point": (TX["lon"], TX["lat"]), "rx_point": (RX["lon"], RX["lat"]), "freq_mhz": 600}


class Watchful(Feedback):
    def progress(self, share):
        pytest.fail("It began to compute.")


def refused_at_once(folder, study, match, **options):
    before = contents(folder)
    with pytest.raises(InputError, match=match):
        STUDIES[study].run_to_files(options, Watchful())
    assert contents(folder) == before


def run_gdal(*command):
    if not shutil.which(command[0]):
        lacking(command[0])
    subprocess.run(command, check=True, capture_output=True)


def write_vrt(path, source):
    path.write_text(
        '<VRTDataset rasterXSize="240" rasterYSize="240"><SRS>EPSG:4326</SRS>'
        f"<GeoTransform>10,{CELL},0,50,0,-{CELL}</GeoTransform>"
        '<VRTRasterBand dataType="Float32" band="1"><SimpleSource>'
        f'<SourceFilename relativeToVRT="1">{source}</SourceFilename>'
        "</SimpleSource></VRTRasterBand></VRTDataset>"
    )


@pytest.mark.parametrize("dem", ["tiles", "inner.vrt", "outer.vrt", "link.tif"])
@pytest.mark.parametrize("own_file", [False, True])
def test_no_output_replaces_a_tile(hills, tmp_path, dem, own_file):
    (tmp_path / "tiles").mkdir()
    tile = Path(shutil.copy(hills, tmp_path / "tiles" / "1_Mast.tif"))
    write_vrt(tmp_path / "inner.vrt", "tiles/1_Mast.tif")
    write_vrt(tmp_path / "outer.vrt", "inner.vrt")
    (tmp_path / "link.tif").symlink_to(tile)
    outputs = {"output": tmp_path / "map.tif", "output_folder": tile.parent}
    options = {
        "transmitters": [TX],
        "dem": tmp_path / dem,
        **(outputs if own_file else {"output": tile}),
    }
    refused_at_once(tmp_path, "coverage", "1_Mast.tif .* also an input", **options)


def test_no_output_replaces_a_pattern_that_a_column_names(hills, tmp_path):
    pattern = tmp_path / "pattern.csv"
    pattern.write_text("azimuth_deg,gain_db\n0,0\n90,-3\n180,-20\n270,-3\n")
    receivers = write_csv(tmp_path / "rx.csv", [RX, {**RX, "antenna": "pattern.csv"}])
    options = {"transmitters": [TX], "receivers": receivers, "dem": hills, "output": pattern}
    refused_at_once(tmp_path, "links", "^The output .* also an input", **options)


@pytest.mark.parametrize(
    "name",
    ["{}|layername=a", "GPKG:{}:a", 'NETCDF:"{}":z', "/vsizip/{}/in/a.tif", "vrt://{}?bands=1"],
)
def test_the_file_behind_a_dataset(tmp_path, name):
    zipfile.ZipFile(file := tmp_path / "a b.zip", "w").close()
    assert files_behind(name.format(file)) == {file}


@pytest.mark.parametrize(
    "name", ["a.gti.gpkg", "a.gti.fgb", "GTI:a.shp", "GTI:a.geojson", "GTI:a.gpkg", "a.gti"]
)
def test_the_tiles_of_an_index(hills, tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "tiles").mkdir()
    tiles = [Path(shutil.copy(hills, f"tiles/{n}.tif")) for n in ("it's 1", "Höhe, 2", "3", "4")]
    write_vrt(tmp_path / "b.vrt", tiles[2])
    index = "a.fgb" if name == "a.gti" else name.removeprefix("GTI:")
    names = tiles[0], tmp_path / tiles[1], "b.vrt"
    run_gdal("gdaltindex", "-tileindex", "file", "made.gpkg", *names)
    run_gdal("ogr2ogr", index, "made.gpkg", *["-lco", "ENCODING=UTF-8"] * (".shp" in index))
    Path("a.gti").write_text(
        f"<GDALTileIndexDataset><IndexDataset>{index}</IndexDataset></GDALTileIndexDataset>"
    )
    monkeypatch.chdir(tmp_path / "tiles")
    found = {file.resolve() for file in files_behind(name.replace("a.", "../a."))}
    assert [tmp_path / tile in found for tile in tiles] == [True, True, True, False]
    assert tmp_path / index in found


def test_no_output_replaces_a_tile_of_an_index(hills, tmp_path):
    with rasterio.Env() as env:
        if "GTI" not in env.drivers():
            pytest.skip("GDAL reads tile indexes from 3.9 on")
    tile, index = shutil.copy(hills, tmp_path / "a.tif"), tmp_path / "a.gti.gpkg"
    run_gdal("gdaltindex", index, tile)
    assert "has no nodata value" in radiopath.links([TX], [RX], index).warnings[0]
    run_gdal("gdaltindex", "-nodata", "-9999", marked := tmp_path / "b.gti.gpkg", tile)
    assert "nodata" not in str(radiopath.links([TX], [RX], marked).warnings)
    options = {"transmitters": [TX], "dem": index, "output": tile}
    refused_at_once(tmp_path, "coverage", "a.tif .* also an input", **options)


def test_a_vrt_that_names_itself(tmp_path):
    write_vrt(tmp_path / "a.vrt", f"../{tmp_path.name}/a.vrt")
    assert {file.resolve() for file in files_behind(tmp_path / "a.vrt")} == {tmp_path / "a.vrt"}


def test_the_docks_report_spares_its_terrain_and_an_old_report(hills, tmp_path):
    dem, old = shutil.copy(hills, tmp_path / "dem.html"), tmp_path / "old.html"
    old.write_text("precious")
    plan, before = Planner().plan({**ENDS, "dem": dem}), contents(tmp_path)
    with pytest.raises(InputError, match="also an input"):
        plan.save_report(str(dem))
    with pytest.raises(InputError, match="File too large"), file_size_limit(1000):
        plan.save_report(str(old))
    assert contents(tmp_path) == before


def three_outputs(hills, folder):
    """Two of them exist, and one of those has a side file."""
    for name in ("a.tif", "a.tif.ovr", "c.csv"):
        (folder / name).write_text(f"old {name}")
    names = {"output": "a.tif", "output_clear_height": "b.tif", "output_areas": "c.csv"}
    paths = {option: folder / name for option, name in names.items()}
    return {"transmitters": [TX], "dem": hills, "radius_km": 1, **paths}


def fail_to_move(monkeypatch, when, error=PermissionError):
    def replace(source, target, move=os.replace):
        if when(Path(source), Path(target)):
            raise error(errno.EACCES, "Access is denied")
        move(source, target)

    monkeypatch.setattr(os, "replace", replace)


@pytest.mark.parametrize("held", ["c.csv", "a.tif.ovr"])
def test_a_file_in_use_is_refused_before_computing(hills, tmp_path, monkeypatch, held):
    """Windows moves no open file, not even onto itself."""
    options = three_outputs(hills, tmp_path)
    fail_to_move(monkeypatch, lambda *paths: tmp_path / held in paths)
    refused_at_once(tmp_path, "lineofsight", f"{held} is in use", **options)


def test_another_users_file_in_a_shared_folder(hills, tmp_path, monkeypatch):
    options = three_outputs(hills, tmp_path)
    tmp_path.chmod(0o1777)
    monkeypatch.setattr(os, "geteuid", lambda: os.getuid() + 1)
    refused_at_once(tmp_path, "lineofsight", "belongs to another user", **options)


@pytest.mark.parametrize("has_links", [True, False])
@pytest.mark.parametrize("failing", ["a.tif", "b.tif", "c.csv"])
def test_all_outputs_are_replaced_or_none(hills, tmp_path, monkeypatch, failing, has_links):
    def link(*_):
        raise OSError(errno.EPERM, "Operation not permitted")

    options = three_outputs(hills, tmp_path)
    before = contents(tmp_path)
    if not has_links:
        monkeypatch.setattr(os, "link", link)
    fail_to_move(
        monkeypatch,
        lambda source, target: source != target and source.name == target.name == failing,
    )
    with pytest.raises(InputError, match=f"{failing} cannot be written"):
        radiopath.lineofsight(**options)
    assert contents(tmp_path) == before


def test_an_old_file_that_cannot_be_put_back_is_kept(hills, tmp_path, monkeypatch):
    options = three_outputs(hills, tmp_path)
    fail_to_move(
        monkeypatch,
        lambda source, target: target.name == "b.tif" or source.name.endswith("-a.tif"),
    )
    with pytest.raises(InputError, match="kept as") as error:
        radiopath.lineofsight(**options)
    assert Path(str(error.value).split("kept as ")[1][:-1]).read_text() == "old a.tif"


@pytest.mark.parametrize(
    ("written", "stale", "kept"),
    [
        ("a.shp a.shx a.dbf", "a.qix a.SBN a.sbx a.prj a.cpg", "a.qml a.tif a.b.qix"),
        ("a.gpkg", "a.gpkg-wal a.gpkg-shm a.gpkg-journal", "a.prj"),
        ("a.tif", "a.tif.aux.xml a.tif.ovr a.tif.msk a.tfw a.tif.vat.dbf", "a.dbf a.png.aux.xml"),
        ("a.gml a.xsd", "a.gfs", ""),
        ("a.csv", "a.csvt a.prj", ""),
        ("a.csv", "a.csvt", "a.shp a.prj"),
    ],
)
def test_old_side_files_go_with_the_old_output(tmp_path, written, stale, kept):
    for name in f"{stale} {kept}".split():
        (tmp_path / name).write_text("old")
    with Staging() as staging:
        staging.reserve(path := str(tmp_path / written.split()[0]))
        for name in written.split():
            Path(staging.draft(path)).with_name(name).write_text("new")
        staging.commit()
    expected = {**dict.fromkeys(kept.split(), b"old"), **dict.fromkeys(written.split(), b"new")}
    assert contents(tmp_path) == expected


def test_results_have_the_usual_permissions_from_their_first_folder_on(tmp_path):
    """On Windows a file keeps the rights that it got from the folder in which it was made."""
    (tmp_path / "usual").mkdir()
    with Staging() as staging:
        staging.reserve(path := str(tmp_path / "a.csv"))
        mode = Path(staging.draft(path)).parent.stat().st_mode
    assert stat.S_IMODE(mode) == stat.S_IMODE((tmp_path / "usual").stat().st_mode)


def test_an_unwritable_folder_is_tried_once(tmp_path, monkeypatch):
    tries = []

    def mkdir(path, *_):
        tries.append(path)
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(Path, "mkdir", mkdir)
    with pytest.raises(InputError, match="Access is denied"):
        radiopath.importsites([TX], output=tmp_path / "a.csv")
    assert len(tries) == 1


@pytest.mark.parametrize(
    ("option", "name"),
    [
        *(("output", f"a.{extension}") for extension in ("png", "svg")),
        ("output_report", "a.html"),
        ("output_table", "a.csv"),
        ("output_table", "a.geojson"),
    ],
)
def test_a_full_disk_keeps_the_old_chart_or_table(hills, tmp_path, option, name):
    options = {**ENDS, "dem": hills, option: tmp_path / name}
    radiopath.profile(**options)
    before = contents(tmp_path)
    limit = file_size_limit(len(before[name]) - 200)
    with pytest.raises(InputError, match=f"{name} cannot be written: File too large"), limit:
        radiopath.profile(**options)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("share", [0.01, 0.5, 0.999])
def test_a_full_disk_keeps_the_old_raster(hills, tmp_path, each_adapter, share):
    options = {"output": tmp_path / "a.tif", "radius_km": 2}
    radiopath.coverage([TX], hills, **options)
    before = contents(tmp_path)
    limit = file_size_limit(int(share * len(before["a.tif"])))
    with pytest.raises(InputError, match=r"a\.tif cannot be written: File too large"), limit:
        radiopath.coverage([TX], hills, **options)
    assert contents(tmp_path) == before


def test_a_block_that_gdal_drops_in_silence(hills, tmp_path, monkeypatch):
    monkeypatch.setattr("rasterio.io.DatasetWriter.write", lambda *_, **__: None)
    with pytest.raises(InputError, match="part of it was lost"):
        radiopath.coverage([TX], hills, output=tmp_path / "a.tif", radius_km=1)
    assert contents(tmp_path) == {}


def test_a_full_temporary_folder(hills, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "TemporaryFile", lambda: open("/dev/full", "r+b"))  # noqa: SIM115
    sites = [{**TX, "bandwidth_mhz": 1}]
    with pytest.raises(InputError, match="temporary file cannot be written: the disk is full"):
        radiopath.network(sites, hills, output_sinr=tmp_path / "a.tif", radius_km=2)


def test_a_cancel_of_serviceareas_closes_its_working_file(
    hills, tmp_path, each_adapter, monkeypatch
):
    feedback, polygons, still_open = Feedback(), adapter().polygons, []

    def cancelled(path, check):
        feedback.cancel()
        return polygons(path, check)

    def rmtree(folder, *more, remove=shutil.rmtree, **options):
        files = (os.path.realpath(each) for each in Path("/proc/self/fd").iterdir())
        still_open.append([file for file in files if file.startswith(str(folder))])
        remove(folder, *more, **options)

    monkeypatch.setattr(adapter(), "polygons", cancelled)
    monkeypatch.setattr(shutil, "rmtree", rmtree)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    with pytest.raises(Cancelled):
        STUDIES["serviceareas"].run_to_files({"input": hills, "thresholds": "400"}, feedback)
    assert (still_open, contents(tmp_path)) == ([[]], {})


def test_rasters_of_an_earlier_run_get_a_warning(hills, tmp_path):
    options = {"output": tmp_path / "0_all.tif", "output_folder": tmp_path, "radius_km": 1}
    for _ in range(2):
        assert not radiopath.coverage([TX, {**TX, "name": "Two"}], hills, **options).warnings
    [warning] = radiopath.coverage([TX], hills, **options).warnings
    assert f"earlier run remain in {tmp_path}: 2_Two.tif." in warning
    assert (tmp_path / "2_Two.tif").exists()


def test_a_heading_is_no_formula(tmp_path):
    radiopath.importsites([{**TX, "=2+2": "x"}], output=tmp_path / "a.csv")
    assert read_csv(tmp_path / "a.csv")[0]["'=2+2"] == "x"


@pytest.mark.parametrize("count", [1, 500])
def test_a_full_standard_output(tmp_path, count):
    sites = write_csv(tmp_path / "tx.csv", [TX] * count)
    with open("/dev/full", "w") as full:
        command = [PROGRAM, "importsites", "--quiet", "--input", sites]
        run = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True)
    [line] = run.stderr.splitlines()
    assert (run.returncode, "the disk is full" in line) == (1, True)


def test_the_program_expands_wildcards(tmp_path, capsys):
    folder = tmp_path / "DEM [2020]"
    folder.mkdir()
    for name, west, height_m in (("a", 10, 100), ("b", 10.12, 200)):
        write_dem(folder / f"{name}.tif", np.full((20, 12), height_m), west, cell=0.01)
    sites = {"transmitters": [TX], "receivers": [RX]}
    named = {name: write_csv(folder / f"{name}.csv", rows) for name, rows in sites.items()}

    def run(*dem, **options):
        status = main(["links", *flags(**{**named, **options}), "--dem", *map(str, dem)])
        return status, *capsys.readouterr()

    expected = run(folder / "a.tif", folder / "b.tif")
    assert expected[0] == 0
    assert run(folder / "*.tif", receivers=folder / "r*.cs?") == expected
    assert "*.hgt does not exist" in run(folder / "*.hgt")[2]
    assert "RECEIVERS takes one file" in run(folder / "?.tif", receivers=folder / "*.csv")[2]
