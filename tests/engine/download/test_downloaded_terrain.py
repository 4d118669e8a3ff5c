"""A download gives what the files give, wherever tiles meet."""

from tempfile import TemporaryDirectory

import numpy as np
import pytest
import rasterio
from tile_server import TileServer, hills

import radiopath
from radiopath.engine.errors import Cancelled, InputError
from radiopath.engine.feedback import QuietFeedback
from radiopath.engine.links.planner import Planner
from radiopath.engine.scene.download import Reach
from radiopath.engine.scene.kept import KeptTerrain
from support import TX, away, column, mapped, read_csv, read_raster, run_program, write_dem

# A transmitter's place, and the tiles around it.
SEAMS = {
    "four tiles": ((-118.004, 34.003), [(-119, 33), (-118, 33), (-119, 34), (-118, 34)]),
    "50 degrees": ((20.5, 50.004), [(20, 49), (20, 50)]),
    "51 south": ((-70.5, -50.5), [(-71, -51)]),
    "antimeridian": ((179.995, -16.5), [(179, -17), (-180, -17)]),
    "GLO-90 east": ((43.004, 40.5), [(42, 40), (43, 40, 90)]),
    "GLO-90 alone": ((43.5, 40.5), [(43, 40, 90)]),
}


@pytest.fixture(scope="module")
def tiles(tmp_path_factory):
    with TileServer(tmp_path_factory.mktemp("buckets")) as server:
        server.files = {
            name: [
                server.add_dem(lon, lat, hills, *metres, near=near) for lon, lat, *metres in each
            ]
            for name, (near, each) in SEAMS.items()
        }
        server.add_dem(44, 40, near=(44, 40.5))
        server.add_dem(43, 39, near=(43.5, 40))
        yield server


@pytest.fixture
def server(tiles, tmp_path, monkeypatch):
    return tiles.serving(tmp_path / "cache", monkeypatch)


def site(lon, lat):
    return {**TX, "lon": lon, "lat": lat}


def ground_m(start, end, **options):
    """The longitudes, latitudes and heights of a profile."""
    with TemporaryDirectory() as folder:
        path = f"{folder}/points.csv"
        radiopath.profile(
            start, end, freq_mhz=600, download="terrain", output_table=path, **options
        )
        rows = read_csv(path)
    return [column(rows, name) for name in ("lon", "lat", "ground_m")]


@pytest.mark.parametrize("seam", SEAMS)
def test_a_map_equals_that_of_the_files(server, tmp_path, seam):
    tx, options = [site(*SEAMS[seam][0])], {"radius_km": 1.5, "model": "p526"}
    from_files = mapped(radiopath.coverage, tmp_path, tx, server.files[seam], **options)
    assert not server.requests
    found = mapped(radiopath.coverage, tmp_path, tx, None, download="terrain", **options)
    shift = (found.transform.c - from_files.transform.c + 180) % 360 - 180
    assert shift == pytest.approx(0, abs=1e-9)
    assert found.transform[3:6] == pytest.approx(from_files.transform[3:6], abs=1e-9)
    assert found.transform.a == pytest.approx(from_files.transform.a)
    assert np.isfinite(found.values).mean() > 0.7
    np.testing.assert_allclose(found.values, from_files.values, atol=0.01)
    assert "Copernicus WorldDEM" in found.tags["CREDITS"]
    assert ("™-90" in found.tags["CREDITS"]) == ("GLO-90" in seam)
    assert found.tags["CREDITS"] == from_files.tags["CREDITS"]


@pytest.mark.parametrize(
    ("start", "end"),
    [
        ((-118.01, 33.99), (-117.99, 34.01)),
        ((20.5, 49.99), (20.503, 50.01)),
        ((179.99, -16.5), (-179.99, -16.5)),
        ((42.99, 40.5), (43.01, 40.5)),
        ((43.99, 40.5), (44.01, 40.5)),  # GLO-90 ends 1" short of the tiles to its east
        ((43.5, 40.01), (43.5, 39.99)),  # and to its south
    ],
)
def test_a_profile_has_no_seam(server, start, end, each_adapter):
    lon, lat, found_m = ground_m(start, end, step_m=3, voids="refuse")
    # Beside another grid a cell's height holds to its edge, which is 2" at most from its centre.
    slope_m_per_deg = 2 * np.pi * 9 * 200
    np.testing.assert_allclose(found_m, hills(lon, lat), atol=slope_m_per_deg * 2.5 / 3600)
    assert np.median(np.abs(found_m - hills(lon, lat))) < 0.05


def test_an_unlisted_tile_is_sea(server):
    result = radiopath.links([site(-30.5, 30.5)], [{"lon": -30.4, "lat": 30.5}], download="terrain")
    assert result.rows[0]["void_m"] == 0
    assert "open sea lies under Mast" in result.warnings[0]
    assert not ground_m((-30.5, 30.5), (-30.4, 30.5))[2].any()
    assert not server.sent_bytes()


def test_the_download_fills_what_the_dem_lacks(server, tmp_path):
    own = write_dem(tmp_path / "own.tif", np.full((60, 60), 900), west=20.45, north=50.05)
    lon, _, found_m = ground_m((20.46, 50.02), (20.53, 50.02), dem=own)
    assert (found_m[lon < 20.4995] == 900).all()
    np.testing.assert_allclose(found_m[lon > 20.501], hills(lon, 50.02)[lon > 20.501], atol=0.05)


def test_no_tile_is_fetched_where_the_dem_suffices(server, tmp_path):
    own = write_dem(tmp_path / "own.tif", np.full((120, 120), 900), west=20.45, north=50.05)
    mapped(radiopath.coverage, tmp_path, [site(20.5, 50)], own, download="terrain", radius_km=1)
    assert not server.sent_bytes()


def test_without_a_dem_or_a_download_the_run_is_refused(server):
    with pytest.raises(InputError, match=r"DEM is missing.*DOWNLOAD"):
        radiopath.links([TX], [away(TX, 0, 900)])
    assert not server.requests


def test_too_large_an_area_is_refused_before_any_request(server, tmp_path):
    many = [site(lon, lat) for lon in range(20) for lat in range(20)]
    for sites, radius_km in (([TX], 400), (many, 30)):
        with pytest.raises(InputError, match="limit for a download is 500,000 km²"):
            mapped(
                radiopath.coverage, tmp_path, sites, None, download="terrain", radius_km=radius_km
            )
    assert not server.requests


def test_a_planner_follows_its_ends_around_the_earth(server):
    planner = Planner()
    for start, step_m in (((20.5, 50.02), 31), ((43.5, 40.5), 93), ((179.98, -16.5), 31)):
        end = start[0] + 0.01, start[1]
        values = {"tx_point": start, "rx_point": end, "freq_mhz": 600, "download": "terrain"}
        plan = planner.plan(values)
        assert plan.link.rx.ground_m == pytest.approx(hills(*end), abs=0.1)
        assert plan.computer.terrain.step_m == step_m


def test_a_kept_terrain_heeds_each_computation(server):
    class Watching(QuietFeedback):
        share = 0.0

        def progress(self, share):
            self.share = share

    kept, options, reach = KeptTerrain(), {"download": "terrain"}, Reach([(20.5, 50.02)])
    first, second = Watching(), Watching()
    terrain = kept.open(options, first, reach)
    first.cancel()
    with pytest.raises(Cancelled):
        terrain.download.within(reach.boxes())
    assert kept.open(options, second, reach) is terrain
    terrain.download.within(reach.boxes())
    assert (first.share, second.share) == (0, pytest.approx(0.3))


@pytest.mark.parametrize("seam", SEAMS)
def test_saved_terrain_holds_the_heights_on_the_tiles_cells(server, tmp_path, seam):
    path, place = tmp_path / "saved" / "dem.tif", SEAMS[seam][0]
    path.parent.mkdir()
    radiopath.terrain([site(*place)], radius_km=1, output=path)
    saved, tile = read_raster(path), rasterio.open(server.files[seam][0])
    with tile:
        col, row = ~tile.transform * (saved.transform.c, saved.transform.f)
        assert (col, row) == pytest.approx((round(col), round(row)), abs=1e-6)
        assert saved.transform.a == pytest.approx(tile.transform.a)
    is_one_grid = seam not in ("50 degrees", "GLO-90 east")
    atol_m = 1e-4 if is_one_grid else 3.2  # the rise over 1", beside the edge of a grid
    np.testing.assert_allclose(saved.values, hills(*saved.all_lonlat()), rtol=0, atol=atol_m)
    if is_one_grid:  # The folder serves as a DEM, and the map keeps the credits.
        tx, options = [site(*place)], {"radius_km": 1, "model": "p526"}
        found = mapped(radiopath.coverage, tmp_path, tx, path.parent, **options)
        wanted = mapped(radiopath.coverage, tmp_path, tx, None, download="terrain", **options)
        np.testing.assert_allclose(found.values, wanted.values, atol=0.01)
        assert found.tags["CREDITS"] == wanted.tags["CREDITS"]


def test_an_extent_may_cross_the_antimeridian(server, tmp_path):
    path = tmp_path / "dem.tif"
    done = run_program("terrain", "--extent", "179.99,-16.51,-179.99,-16.5", "--output", path)
    assert done.returncode == 0, done.stderr
    assert "Downloading" in done.stderr and "© DLR" in done.stderr
    saved = read_raster(path)
    assert saved.values.shape == (37, 73)
    np.testing.assert_allclose(saved.values, hills(*saved.all_lonlat()), rtol=0, atol=1e-4)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({}, "SITES is missing"),
        ({"extent": "10,50,11"}, "Give its west, south, east and north"),
        ({"extent": (10, 51, 11, 50)}, "Give its west, south, east and north"),
        ({"extent": (0, 0, 20, 20)}, "limit for a download"),
        ({"sites": [{"lon": 10, "lat": 95}]}, "latitude"),
    ],
)
def test_terrain_refuses_bad_input(server, tmp_path, options, cause):
    with pytest.raises(InputError, match=cause):
        radiopath.terrain(output=tmp_path / "dem.tif", **options)
    assert not server.requests


@pytest.mark.parametrize(
    "study", ["lineofsight", "network", "radar", "siting", "interference", "calibrate"]
)
def test_every_study_gives_what_the_files_give(server, tmp_path, study):
    tx = {**site(*SEAMS["51 south"][0]), "bandwidth_mhz": 1, "sensitivity_dbm": -100}
    rx = [away(tx, 30 * n, 100 * n + 300, rx_power_dbm=-50 - n) for n in range(12)]
    path = tmp_path / "a.tif"
    area = {"radius_km": 0.5, "output": path}
    options = {
        "network": {"radius_km": 0.5, "output_server": tmp_path / "b.tif", "output_level": path},
        "siting": {**area, "receivers": rx[:2], "freq_mhz": 600},
        "interference": {"receivers": rx, "rx_noise_figure_db": 5},
        "calibrate": {"measurements": rx},
    }.get(study, area)

    def run(**terrain):
        rows = getattr(radiopath, study)([tx], **options, **terrain).rows
        if path.exists():
            return read_raster(path).values
        return [value for row in rows for value in row.values() if isinstance(value, float)]

    wanted = run(dem=server.files["51 south"])
    assert np.isfinite(wanted).sum() > 5
    np.testing.assert_allclose(run(download="terrain"), wanted, atol=0.01)


def test_pictures_and_reports_bear_the_credits(server, tmp_path):
    chart, report = tmp_path / "chart.svg", tmp_path / "report.html"
    ends = (20.5, 50.01), (20.51, 50.02)
    radiopath.profile(*ends, download="terrain", freq_mhz=600, output=chart, output_report=report)
    for path in (chart, report):
        assert "Produced using Copernicus WorldDEM-30" in path.read_text(encoding="utf-8")


def test_a_picture_downloads_nothing_between_distant_sites(server, tmp_path):
    picture = {"output_picture": tmp_path / "map.png", "radius_km": 0.5, "cell_m": 300}
    sites = [site(41.2, 40.5), site(45.8, 40.5)]  # at sea, with three tiles between them
    mapped(radiopath.lineofsight, tmp_path, sites, None, download="terrain", **picture)
    assert not server.sent_bytes()
