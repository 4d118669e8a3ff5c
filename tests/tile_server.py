"""A server on loopback that holds Copernicus and WorldCover tiles in their published shape.

    with TileServer(folder) as server:
        server.add_dem(10, 49)  # the degree north-east of 10° E, 49° N
        os.environ.update(server.environment(cache))

It takes ranges, acts as an HTTP proxy for its own files, and injects faults.
"""

import json
import re
import select
import socket
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

import numpy as np
import rasterio

from radiopath.engine.download import web

COVER_LIST = "worldcover/v100/2020/esa_worldcover_2020_grid.geojson"


def hills(lon, lat):
    """Smooth ground from 100 to 700 m that goes on across every edge, and the antimeridian."""
    return 400 + 200 * np.sin(2 * np.pi * 9 * lon + 1) + 100 * np.cos(2 * np.pi * 13 * lat + 2)


def corner_name(lon, lat, between=""):
    return f"{'NS'[lat < 0]}{abs(lat):02}{between}{'EW'[lon < 0]}{abs(lon):03}"


def dem_name(lon, lat, metres=30):
    code = {30: 10, 90: 30}[metres]
    return f"Copernicus_DSM_COG_{code}_{corner_name(lon, lat, '_00_')}_00_DEM"


class Request(NamedTuple):
    path: str
    sent_bytes: int
    headers: dict
    is_proxied: bool


class TileServer:
    def __init__(self, folder):
        self.folder, self.requests, self.takes_ranges = Path(folder), [], True
        self._faults, self._closing = [], threading.Event()
        # A list is never empty. This island is far from every test.
        self._listed = {metres: {dem_name(-110, -28, metres)} for metres in (30, 90)}
        self._covers = {"S30W111"}
        self._write_lists()
        self.http = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self.http.tiles, self.http.handle_error = self, lambda *_: None  # clients hang up
        self.url = f"http://127.0.0.1:{self.http.server_port}"

    def __enter__(self):
        threading.Thread(target=self.http.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self._closing.set()
        self.http.shutdown()
        self.http.server_close()

    def environment(self, cache, url=None):
        sources = ("GLO30", "GLO90", "WORLDCOVER")
        urls = {f"RADIOPATH_{name}_URL": f"{url or self.url}/{name.lower()}" for name in sources}
        return {**urls, "RADIOPATH_CACHE": str(cache)}

    def serving(self, cache, monkeypatch):
        """Points one test at the server, with no requests or faults so far."""
        self.reset()
        for name, value in self.environment(cache).items():
            monkeypatch.setenv(name, value)
        monkeypatch.setattr(web, "PAUSES_S", (0.01,) * len(web.PAUSES_S))
        return self

    def reset(self):
        """Forgets the requests and the faults, and keeps the tiles."""
        self.requests, self._faults, self.takes_ranges = [], [], True

    def fail(self, pattern, fault, times=10**9, after=0):
        """Spoils the replies to matching paths, but not the first `after` of them.

        `fault` is an HTTP status, "html", "cut", "damaged" or "silent".
        """
        self._faults.append([pattern, fault, -after, times])

    def sent_bytes(self, pattern=r"\.tif$"):
        return sum(each.sent_bytes for each in self.requests if re.search(pattern, each.path))

    def add_dem(self, lon, lat, heights=hills, metres=30, near=None):
        """Writes and lists the tile with a south-west corner, and returns its path.

        `heights` takes a row of longitudes and a column of latitudes. With `near`, a place, only
        the blocks within 0.15° of it are written, which is quicker; the others read as 0.
        """
        rows, side = {30: (3600, 1024), 90: (1200, 2048)}[metres]
        edge = min(abs(lat), abs(lat + 1))
        cols = round(
            rows / np.select([edge < n for n in (50, 60, 70, 80, 85)], [1, 1.5, 2, 3, 5], 10)
        )
        name = dem_name(lon, lat, metres)
        path = self.folder / f"glo{metres}" / name / f"{name}.tif"
        at = rasterio.Affine(1 / cols, 0, lon - 0.5 / cols, 0, -1 / rows, lat + 1 + 0.5 / rows)
        _write(path, at, cols, rows, side, heights, near, "Point", dtype="float32", predictor=3)
        self._listed[metres].add(name)
        self._write_lists()
        return path

    def add_cover(self, near, classes):
        """Writes the WorldCover tile that holds a place, with `classes` within 0.15° of it."""
        lon, lat = (int(deg // 3 * 3) for deg in near)
        name = f"ESA_WorldCover_10m_2021_v200_{corner_name(lon, lat)}_Map.tif"
        path = self.folder / "worldcover/v200/2021/map" / name
        at = rasterio.Affine(1 / 12000, 0, lon, 0, -1 / 12000, lat + 3)
        _write(path, at, 36000, 36000, 1024, classes, near, "Area", dtype="uint8", nodata=0)
        self._covers.add(corner_name(lon, lat))
        self._write_lists()
        return path

    def _write_lists(self):
        features = [{"properties": {"ll_tile": name}} for name in self._covers]
        texts = {COVER_LIST: json.dumps({"features": features})}
        for metres, names in self._listed.items():
            texts[f"glo{metres}/tileList.txt"] = "".join(f"{name}\r\n" for name in sorted(names))
        for name, text in texts.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name).write_bytes(text.encode())

    def _fault_for(self, path):
        for each in self._faults:
            if re.search(each[0], path):
                each[2] += 1
                if 0 < each[2] <= each[3]:
                    return each[1]
        return None


def _write(path, transform, width, height, side, values, near, registration, **profile):
    path.parent.mkdir(parents=True, exist_ok=True)
    profile.update(driver="GTiff", count=1, crs="EPSG:4326", transform=transform, sparse_ok=True)
    profile.update(tiled=True, blockxsize=side, blockysize=side, compress="deflate", zlevel=1)
    with rasterio.open(path, "w", width=width, height=height, **profile) as file:
        file.update_tags(AREA_OR_POINT=registration)
        for _, window in file.block_windows():
            lon = transform.c + transform.a * (window.col_off + np.arange(window.width) + 0.5)
            lat = transform.f + transform.e * (window.row_off + np.arange(window.height) + 0.5)
            east = (lon - near[0] + 180) % 360 - 180 if near else 0
            if not near or max(np.abs(east).min(), np.abs(lat - near[1]).min()) < 0.15:
                cells = np.broadcast_to(values(lon[None], lat[:, None]), (len(lat), len(lon)))
                file.write(cells.astype(profile["dtype"]), 1, window=window)


class _Handler(BaseHTTPRequestHandler):
    def log_message(self, *_):
        pass

    def do_GET(self):
        tiles, name = self.server.tiles, urlsplit(self.path).path
        fault, path = tiles._fault_for(name), tiles.folder / name.lstrip("/")
        status, headers, body = 404, {}, b"<?xml version='1.0'?><Error/>"
        if isinstance(fault, int):
            status = fault
        elif fault == "html":
            status, body = 200, b"<!DOCTYPE html><html><body>Please log in.</body></html>"
        elif path.is_file():
            status, size = 200, path.stat().st_size
            start, stop = 0, size
            asked = re.fullmatch(r"bytes=(\d+)-(\d+)", self.headers.get("Range", ""))
            if asked and tiles.takes_ranges:
                status, start, stop = 206, int(asked[1]), min(int(asked[2]) + 1, size)
                headers["Content-Range"] = f"bytes {start}-{stop - 1}/{size}"
            with path.open("rb") as file:
                file.seek(start)
                body = file.read(max(stop - start, 0))
            status = status if body else 416
        headers["Content-Length"] = len(body)
        half = len(body) // 2
        body = {"cut": body[:half], "damaged": body[:half].ljust(len(body), b"U")}.get(fault, body)
        tiles.requests.append(Request(name, len(body), dict(self.headers), name != self.path))
        if fault == "silent":
            tiles._closing.wait(60)
            return
        self.send_response(status)
        for header in headers.items():
            self.send_header(*header)
        self.end_headers()
        self.wfile.write(body)

    def do_CONNECT(self):
        """Opens a tunnel, but only to `tunnel_port` on loopback, whatever host is asked for."""
        tiles = self.server.tiles
        tiles.requests.append(Request(self.path, 0, dict(self.headers), True))
        with socket.create_connection(("127.0.0.1", tiles.tunnel_port)) as far:
            self.send_response(200)
            self.end_headers()
            other = {far: self.connection, self.connection: far}
            while ready := select.select(list(other), [], [], 5)[0]:
                if not (data := ready[0].recv(1 << 16)):
                    return
                other[ready[0]].sendall(data)
