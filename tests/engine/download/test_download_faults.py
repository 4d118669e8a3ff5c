"""Faults of the network are never sea and never kept, and the cache survives what runs suffer."""

import base64
import os
import shutil
import ssl
import subprocess
import threading
import time

import numpy as np
import pytest
from tile_server import TileServer, hills

import radiopath
from radiopath.engine.download import cache, web
from radiopath.engine.errors import Cancelled, InputError
from radiopath.engine.feedback import QuietFeedback
from radiopath.engine.studies import STUDIES
from support import PROGRAM, TX, lacking, mapped, offline, read_raster

EXTENT = (10.27, 49.70, 10.30, 49.73)  # where four blocks meet
TILE = r"_DEM\.tif"


@pytest.fixture(scope="module")
def tiles(tmp_path_factory):
    with TileServer(tmp_path_factory.mktemp("buckets")) as server:
        server.file = server.add_dem(10, 49)
        server.add_dem(10, 49, lambda lon, lat: lon * 0 + 5, metres=90)
        yield server


@pytest.fixture
def server(tiles, tmp_path, monkeypatch):
    return tiles.serving(tmp_path / "cache", monkeypatch)


@pytest.fixture
def save(server, tmp_path):
    def saved(feedback=None):
        path = tmp_path / "dem.tif"
        values = {"extent": EXTENT, "output": path}
        STUDIES["terrain"].run_to_files(values, feedback or QuietFeedback())
        check(path)

    return saved


def check(path):
    found = read_raster(path)
    np.testing.assert_allclose(found.values, hills(*found.all_lonlat()), rtol=0, atol=1e-4)


def start_program(path):
    command = [PROGRAM, "terrain", "--extent", ",".join(map(str, EXTENT)), "--output", path]
    return subprocess.Popen(command, stderr=subprocess.DEVNULL)


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


CAUSES = {
    403: "HTTP 403",
    404: "HTTP 404",
    503: "HTTP 503",
    "html": "an HTML page",
    "cut": "the connection was cut",
    "silent": "timed out",
    "damaged": "damaged|not a list of tiles",
}


@pytest.mark.parametrize(
    ("path", "after", "fault"),
    [
        (*where, fault)
        for where in (("tileList", 0), (TILE, 0), (TILE, 1))  # the list, a header, the blocks
        for fault in CAUSES
        if (*where, fault) != (TILE, 0, "damaged")  # That damage lies past the header's end.
    ],
)
def test_a_fault_stops_the_run_and_is_not_kept(
    server, save, tmp_path, monkeypatch, path, after, fault
):
    server.fail(path, fault, after=after)
    with monkeypatch.context() as patch:
        patch.setattr(web, "TIMEOUT_S", 0.3 if fault == "silent" else 15)
        with pytest.raises(InputError, match=CAUSES[fault]):
            save()
    assert not (tmp_path / "dem.tif").exists()
    server.reset()
    save()


@pytest.mark.parametrize("fault", [503, "html", "cut"])
def test_a_passing_fault_is_tried_again(server, save, fault):
    server.fail("tileList", fault, times=3)
    server.fail(TILE, fault, times=3, after=1)
    save()


def test_a_repeated_study_needs_no_network(server, tmp_path):
    def run():
        return mapped(radiopath.coverage, tmp_path, [TX], None, download="terrain", radius_km=1)

    first = run()
    server.reset()
    np.testing.assert_array_equal(run().values, first.values)
    assert not server.requests


def test_six_kilometres_take_under_a_third_of_a_tile(server, tmp_path):
    at_a_corner_of_blocks = {**TX, "lon": 10.2844, "lat": 49.7156}
    options = {"download": "terrain", "radius_km": 6, "cell_m": 300}
    mapped(radiopath.coverage, tmp_path, [at_a_corner_of_blocks], None, **options)
    assert 0.25 < server.sent_bytes() / server.file.stat().st_size < 1 / 3


def test_a_server_that_ignores_ranges_sends_each_tile_once(server, save):
    server.takes_ranges = False
    save()
    assert server.sent_bytes() == server.file.stat().st_size


def test_the_size_and_the_progress_are_shown(server, save):
    class Recording(QuietFeedback):
        def show(self, message, warning):
            messages.append(message)

        def progress(self, share):
            shares.append(share)

    messages, shares = [], []
    save(Recording())
    assert any(f"Downloading {server.sent_bytes() / 1e6:.1f} MB" in each for each in messages)
    assert shares == sorted(shares) and len([each for each in shares if 0 < each < 0.71]) == 4


def test_a_cancel_ends_a_silent_download(server, save):
    server.fail(TILE, "silent", after=1)
    feedback = QuietFeedback()
    threading.Thread(
        target=lambda: (wait_for(lambda: len(server.requests) == 6), feedback.cancel())
    ).start()
    with pytest.raises(Cancelled):
        save(feedback)
    assert len(server.requests) == 6  # No request timed out and was tried again.


def test_the_cache_survives_a_kill_and_two_runs_at_once(server, tmp_path):
    server.fail(TILE, "silent", after=3)
    killed = start_program(tmp_path / "a.tif")
    wait_for(lambda: len(list((tmp_path / "cache").glob("*"))) >= 4)
    killed.kill()
    killed.wait()
    server.reset()
    runs = {name: start_program(tmp_path / name) for name in ("b.tif", "c.tif")}
    for name, run in runs.items():
        assert run.wait() == 0
        check(tmp_path / name)


def test_a_damaged_cache_is_downloaded_again(server, save, tmp_path):
    save()
    for path in (tmp_path / "cache").iterdir():
        path.write_bytes(path.read_bytes()[:-9])
    save()


def test_the_cache_keeps_to_its_limit_and_spares_other_files(server, tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "MAX_BYTES", 10_000)
    store = cache.Cache()
    store.folder.mkdir()
    (store.folder / "mine.txt").write_text("mine")
    for n in range(40):
        store.put(str(n), bytes(1000))
        for path in store.folder.iterdir():  # Each entry is a second older than the next.
            os.utime(path, (path.stat().st_mtime - 1,) * 2)
        assert store.get("0")
    assert sum(path.stat().st_size for path in store.folder.iterdir()) <= 10_000
    assert store.has("39") and not store.has("1") and (store.folder / "mine.txt").exists()


def test_the_proxy_of_the_environment_is_used(server, save, tmp_path, monkeypatch):
    for name, value in offline(tmp_path / "cache").items():  # Only the proxy can answer.
        monkeypatch.setenv(name, value)
    monkeypatch.setenv("http_proxy", server.url.replace("//", "//me:p%40ss@"))
    save()
    login = f"Basic {base64.b64encode(b'me:p@ss').decode()}"
    assert {(each.is_proxied, each.headers["Proxy-Authorization"]) for each in server.requests} == {
        (True, login)
    }
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    shutil.rmtree(tmp_path / "cache")
    with pytest.raises(InputError, match="refused"):
        save()


def test_https_goes_through_a_tunnel_and_checks_the_certificate(server, tmp_path, monkeypatch):
    if not shutil.which("openssl"):
        lacking("openssl")
    key, certificate = tmp_path / "key.pem", tmp_path / "certificate.pem"
    command = (
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=a"
    )
    more = ["-addext", "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", certificate]
    subprocess.run([*command.split(), *more], check=True, capture_output=True)
    context, secure = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER), TileServer(tmp_path / "secure")
    context.load_cert_chain(certificate, key)
    secure.http.socket = context.wrap_socket(secure.http.socket, server_side=True)
    server.tunnel_port, host = secure.http.server_port, secure.url.partition("//")[2]
    monkeypatch.setenv("https_proxy", server.url.replace("//", "//me:secret@"))

    def get():
        return cache.Cache().file(f"https://{host}/glo30/tileList.txt", bytes, lambda: None)

    with secure:
        with pytest.raises(InputError, match="certificate") as refusal:
            get()
        assert "secret" not in str(refusal.value)
        monkeypatch.setattr(web, "_network", web.Network(certificates=certificate.read_text))
        assert get().startswith(b"Copernicus_DSM")
    assert server.requests[-1].path == host and "Proxy-Authorization" in server.requests[-1].headers
    [request] = secure.requests
    assert request.headers["Host"] == host and "Proxy-Authorization" not in request.headers
