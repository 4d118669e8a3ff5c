"""Downloads in QGIS: its proxy, its extents, and a profile with nothing added."""

import numpy as np
import pytest
from tile_server import TileServer, hills

from support import TX, offline, read_raster


@pytest.fixture(scope="module")
def tiles(tmp_path_factory):
    with TileServer(tmp_path_factory.mktemp("buckets")) as server:
        server.add_dem(10, 49, near=(TX["lon"], TX["lat"]))
        server.add_cover((TX["lon"], TX["lat"]), lambda lon, lat: 0 * lon + 50)
        yield server


@pytest.fixture
def server(tiles, tmp_path, monkeypatch):
    return tiles.serving(tmp_path / "cache", monkeypatch)


@pytest.fixture
def proxy(core, server, tmp_path, monkeypatch):
    """Sets the server as the proxy of QGIS, and leaves no other way to the tiles."""
    for name, value in offline(tmp_path / "cache").items():
        monkeypatch.setenv(name, value)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    settings = core.QgsSettings()
    values = {"Enabled": True, "Type": "HttpProxy", "Host": "127.0.0.1", "User": "me"}
    for name, value in {**values, "Port": str(server.http.server_port)}.items():
        settings.setValue(f"proxy/proxy{name}", value)
    yield settings
    settings.remove("proxy")


def test_the_proxy_of_qgis_is_used(
    core, processing, layer_of, server, proxy, tmp_path, monkeypatch
):
    values = {"TRANSMITTERS": layer_of([TX]), "DOWNLOAD": 2, "RADIUS_KM": 1}
    values["OUTPUT"] = str(tmp_path / "map.tif")
    processing.run("radiopath:coverage", values)
    assert "ESA WorldCover" in read_raster(values["OUTPUT"]).tags["CREDITS"]
    assert all(r.is_proxied and "Proxy-Authorization" in r.headers for r in server.requests)

    monkeypatch.setenv("RADIOPATH_CACHE", str(tmp_path / "empty"))
    proxy.setValue("proxy/noProxyUrls", ["http://127.0.0.1"])
    with pytest.raises(core.QgsProcessingException, match="refused"):
        processing.run("radiopath:coverage", values)


def test_an_extent_may_have_any_crs(processing, server, tmp_path):
    path = str(tmp_path / "dem.tif")
    processing.run(
        "radiopath:terrain",
        {"EXTENT": "579000,580000,5528000,5529000 [EPSG:25832]", "OUTPUT": path},
    )
    saved = read_raster(path)
    assert saved.values.shape == pytest.approx((34, 52), abs=1)
    np.testing.assert_allclose(saved.values, hills(*saved.all_lonlat()), rtol=0, atol=1e-4)


def test_a_stock_qgis_downloads(qgis_process, stock_environment, server, tmp_path, monkeypatch):
    for name, value in server.environment(tmp_path / "cache").items():
        monkeypatch.setitem(stock_environment, name, value)
    paths = tmp_path / "dem.tif", tmp_path / "cover.tif"
    values = {"EXTENT": "10.1,10.11,49.9,49.91 [EPSG:4326]", "OUTPUT_LAND_COVER": paths[1]}
    done = qgis_process("radiopath:terrain", OUTPUT=paths[0], **values)
    assert done.returncode == 0, done.stderr
    saved = read_raster(paths[0])
    np.testing.assert_allclose(saved.values, hills(*saved.all_lonlat()), rtol=0, atol=1e-4)
    assert (read_raster(paths[1]).values == 50).all()
