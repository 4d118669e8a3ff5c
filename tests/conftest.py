import os

import numpy as np
import pytest

import itu_files
import support
from radiopath.engine.propagation.itu_data import climate_maps
from radiopath.engine.version import is_recent_numba


@pytest.fixture(scope="session", autouse=True)
def _no_real_servers(tmp_path_factory):
    """Also holds for fixtures of a wider scope, and for the programs that tests start."""
    os.environ.update(support.offline(tmp_path_factory.mktemp("downloads")))
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        del os.environ[name]


@pytest.fixture(scope="session")
def _itu_data(tmp_path_factory):
    """The curves of P.1546, and made-up maps for P.2001 that are the same everywhere."""
    folder = itu_files.write_maps(tmp_path_factory.mktemp("itu"), itu_files.TEMPERATE)
    for path in (support.SHARED / "reference" / "p1546").glob("*.*"):
        (folder / path.name).symlink_to(path)
    return folder


@pytest.fixture(autouse=True)
def _plain_environment(monkeypatch, _itu_data):
    # Once a test has loaded QGIS, the engine would otherwise switch adapters for all later ones.
    monkeypatch.setenv("RADIOPATH_RASTERS", "rasterio")
    monkeypatch.delenv("RADIOPATH_NO_NUMBA", raising=False)
    monkeypatch.setenv("RADIOPATH_ITU_DATA", str(_itu_data))


@pytest.fixture(scope="session")
def shared():
    if not (support.SHARED / "reference").is_dir():
        support.lacking("the reference data in ../shared")
    return support.SHARED


@pytest.fixture(params=["rasterio", "gdal"])
def each_adapter(request, monkeypatch):
    if request.param == "gdal":
        support.need_module("osgeo.gdal")
    monkeypatch.setenv("RADIOPATH_RASTERS", request.param)


@pytest.fixture
def without_itur(monkeypatch):
    monkeypatch.setattr(climate_maps, "itur_file", lambda: None)


@pytest.fixture
def recent_numba():
    """For tests of the compiled kernels themselves, which `make test-old-libraries` skips."""
    if not is_recent_numba(support.need_module("numba").__version__):
        pytest.skip("needs a newer numba")


@pytest.fixture(params=["numba", "numpy"])
def each_kernel(request, monkeypatch):
    if request.param == "numpy":
        monkeypatch.setenv("RADIOPATH_NO_NUMBA", "1")


@pytest.fixture(scope="session")
def hills(tmp_path_factory):
    """Rough ground in 3" cells around 10.1° E, 49.9° N."""
    return support.write_dem(tmp_path_factory.mktemp("hills") / "hills.tif", support.hilly())


@pytest.fixture(scope="session")
def plain(tmp_path_factory):
    """Ground at sea level from 10° to 11° E and 49° to 50° N."""
    path = tmp_path_factory.mktemp("plain") / "plain.tif"
    return support.write_dem(path, np.zeros((200, 200)), cell=0.005)
