"""Runs on a real Dask scheduler and worker processes, all on loopback."""

import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import numpy as np
import pytest
import town
from tile_server import TileServer

import radiopath
from radiopath.engine.area import cluster
from support import (
    TX,
    flags,
    hilly,
    mapped,
    need_module,
    read_raster,
    run_program,
    scattered,
    write_csv,
    write_dem,
)

SITES = scattered(12, 3, freq_mhz=600, power_w=10, antenna="dipole", bandwidth_mhz=1)


def free_address():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return f"tcp://127.0.0.1:{probe.getsockname()[1]}"


@contextmanager
def started(role, *arguments, folder):
    command = [
        sys.executable,
        "-m",
        f"distributed.cli.dask_{role}",
        "--no-dashboard",
        "--dashboard-address=127.0.0.1:0",
        *arguments,
    ]
    process = subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL)
    try:
        yield process
    finally:
        process.kill()
        process.wait()


@contextmanager
def running(folder, workers):
    """A client, and the processes of the scheduler and the workers."""
    distributed, address = need_module("distributed"), free_address()
    with ExitStack() as stack:
        processes = [stack.enter_context(started("scheduler", f"--host={address}", folder=folder))]
        for _ in range(workers):
            worker = started(
                "worker", address, "--host=127.0.0.1", "--no-nanny", "--nthreads=1", folder=folder
            )
            processes.append(stack.enter_context(worker))
        client = stack.enter_context(distributed.Client(address, timeout=90, set_as_default=False))
        client.wait_for_workers(workers, timeout=90)
        yield client, processes


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with running(tmp_path_factory.mktemp("workers"), 2) as (client, _):
        yield client


def after_pieces(monkeypatch, count, act):
    result, seen = cluster._result, []

    def counting(*given):
        seen.append(result(*given))
        if len(seen) == count:
            act()
        return seen[-1]

    monkeypatch.setattr(cluster, "_result", counting)
    return seen


def test_the_program_gives_the_local_result(client, hills, tmp_path):
    options = {"radius_km": 4, "model": "p1812", "method": "radial", "step_m": 40}
    sites, dem = write_csv(tmp_path / "tx.csv", SITES), os.path.relpath(hills, tmp_path)
    given = flags(
        transmitters=sites, dem=dem, output="far.tif", scheduler=client.scheduler.address, **options
    )
    done = run_program("coverage", *given, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    local = mapped(radiopath.coverage, tmp_path, sites, hills, **options)
    np.testing.assert_array_equal(read_raster(tmp_path / "far.tif").values, local.values)
    assert read_raster(tmp_path / "far.tif").tags == local.tags


def test_workers_get_the_same_download(client, tmp_path, monkeypatch):
    """Their own environment names another server and another cache."""
    sites = [{**TX, "lon": 43.5, "lat": 40.5}]
    options = {"radius_km": 2, "download": "terrain-and-cover", "model": "p1812"}
    with TileServer(tmp_path / "buckets") as server:
        server.add_dem(43, 40, metres=90)
        server.add_cover((43.5, 40.5), lambda lon, lat: np.where(lon < 43.5, 10, 50))
        server.serving(tmp_path / "cache", monkeypatch)
        far = mapped(radiopath.coverage, tmp_path, sites, None, scheduler=client, **options)
        local = mapped(radiopath.coverage, tmp_path, sites, None, **options)
    np.testing.assert_array_equal(far.values, local.values)
    assert far.tags == local.tags


def test_a_network_with_cover_through_a_client_and_a_store(client, hills, tmp_path):
    options = {
        "radius_km": 3,
        "model": "p1812",
        "interference_time_percent": 10,
        "land_cover": write_dem(tmp_path / "cover.tif", 1 + (hilly(2) > 400), dtype="uint8"),
        "land_cover_classes": [[1, 12, "no"]],
        "sea": [{"wkt": "POLYGON ((10 49, 10.08 49, 10.08 50, 10 50, 10 49))"}],
    }
    ways = {
        "local": {},
        "far": {"scheduler": client},
        "kept": {"scheduler": client, "resume_folder": tmp_path / "kept"},
    }
    results = [
        radiopath.network(SITES[:4], hills, output_sinr=tmp_path / f"{name}.tif", **options, **way)
        for name, way in ways.items()
    ]
    assert any("unknown classes: 2" in warning for warning in results[0].warnings)
    assert results[1].warnings == results[2].warnings == results[0].warnings
    for name in ("far", "kept"):
        np.testing.assert_array_equal(
            *(read_raster(tmp_path / f"{n}.tif").values for n in (name, "local"))
        )
    assert client.status == "running"


def test_a_worker_is_killed_midway_and_then_the_scheduler(hills, tmp_path, monkeypatch):
    local = mapped(radiopath.coverage, tmp_path, SITES, hills, radius_km=5).values
    with running(tmp_path, 2) as (client, (scheduler, worker, _)):
        address = client.scheduler.address
        with monkeypatch.context() as patch:
            seen = after_pieces(patch, 2, lambda: worker.send_signal(signal.SIGKILL))
            found = mapped(
                radiopath.coverage, tmp_path, SITES, hills, radius_km=5, scheduler=address
            )
        assert len(seen) == len(SITES)
        assert worker.poll() == -signal.SIGKILL
        np.testing.assert_array_equal(found.values, local)

        client.close()
        after_pieces(monkeypatch, 2, lambda: (scheduler.kill(), time.sleep(0.5)))
        with pytest.raises(radiopath.InputError, match="connection to the scheduler was lost"):
            mapped(radiopath.coverage, tmp_path, SITES, hills, radius_km=5, scheduler=address)


@pytest.mark.parametrize("address", [None, "tcp://127.0.0.1:port"])
def test_an_unreachable_scheduler(hills, tmp_path, monkeypatch, address):
    need_module("distributed")
    monkeypatch.setattr(cluster, "_CONNECT_S", 1)
    with pytest.raises(radiopath.InputError, match="cannot be reached"):
        mapped(radiopath.coverage, tmp_path, [TX], hills, scheduler=address or free_address())
    assert not list(tmp_path.iterdir())


def test_a_worker_that_cannot_see_the_dem(client, tmp_path):
    import rasterio

    with rasterio.MemoryFile(ext="tif") as private:  # only this process has it
        write_dem(private.name, hilly())
        with pytest.raises(radiopath.InputError, match=r"worker cannot see the inputs.*vsimem"):
            mapped(radiopath.coverage, tmp_path, [TX], private.name, scheduler=client)


def test_another_version_of_radiopath(client, hills, tmp_path):
    def claim(version):
        import radiopath

        radiopath.__version__ = version

    client.run(claim, "0.0.1")
    try:
        with pytest.raises(radiopath.InputError, match=r"cluster has RadioPath 0\.0\.1"):
            mapped(radiopath.coverage, tmp_path, [TX], hills, scheduler=client)
    finally:
        client.run(claim, radiopath.__version__)


def test_another_version_of_dask(client, hills, tmp_path, monkeypatch):
    versions = client.get_versions()
    versions["scheduler"]["packages"]["distributed"] = "2020.1.0"
    monkeypatch.setattr(client, "get_versions", lambda: versions)
    with pytest.raises(radiopath.InputError, match=r"cluster has distributed 2020\.1\.0"):
        mapped(radiopath.coverage, tmp_path, [TX], hills, scheduler=client)


def test_bad_input_found_by_a_worker(client, tmp_path):
    ground = hilly()
    ground[100, 110] = np.nan
    with pytest.raises(radiopath.InputError, match="VOIDS is refuse"):
        mapped(
            radiopath.coverage,
            tmp_path,
            [TX],
            write_dem(tmp_path / "d.tif", ground),
            radius_km=3,
            voids="refuse",
            scheduler=client,
        )


def test_without_the_extra(hills, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(radiopath.InputError, match=r"radiopath\[cluster\]"):
        mapped(radiopath.coverage, tmp_path, [TX], hills, scheduler="tcp://127.0.0.1:1")


def test_surfaces_reach_the_workers(client, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)  # The workers are in another folder.
    dem = town.raster("dem.tif", lambda *_: 100, 10)
    options = {
        "dsm": town.raster("dsm.tif", lambda x, y: 100 + 20 * (abs(x - 350) < 9), 2),
        "footprints": town.footprints(
            Path("a.geojson"), town.building(200, 0, 220, 600, height=25)
        ),
        "rx_height_above": "surface",
    }
    sites = [town.site(300, 300, freq_mhz=600, power_w=1)]
    here, there, bare = (
        mapped(radiopath.coverage, tmp_path, sites, dem, radius_km=0.2, **more).values
        for more in (options, {**options, "scheduler": client}, {})
    )
    np.testing.assert_array_equal(there, here)
    assert np.nanmax(bare - here) > 10


def test_a_calibration_and_its_standard_error(client, hills, tmp_path):
    path, points = tmp_path / "fit.json", scattered(60, 4, height_m=2)
    classes = write_dem(tmp_path / "cover.tif", 30 + 10 * (hilly(2) > 400), dtype="uint8")
    options = {"land_cover": classes, "land_cover_table": "worldcover"}
    drive = [{**point, "path_loss_db": 120 + n % 17} for n, point in enumerate(points)]
    radiopath.calibrate([TX], drive, hills, output_calibration=path, **options)
    options.update(radius_km=3, calibration=path, output_standard_error=tmp_path / "error.tif")

    def rasters(**way):
        level = mapped(radiopath.coverage, tmp_path, [TX], hills, **options, **way)
        return level.values, read_raster(tmp_path / "error.tif").values

    np.testing.assert_array_equal(rasters(scheduler=client), rasters())
