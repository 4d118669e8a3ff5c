"""Runs that go on from the pieces in RESUME_FOLDER."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest
import town

import radiopath
from radiopath.engine.area import area
from radiopath.engine.area.area import TILES
from radiopath.engine.area.tiles import TileComputer
from support import GEOD, TX, away, hilly, mapped, read_raster, write_dem

SITES = [{**TX, "name": name, **away(TX, 120 * n, 5000)} for n, name in enumerate("ABC")]


class Interrupted(Exception):
    pass


@pytest.fixture
def run(hills, tmp_path, monkeypatch):
    """Gives the transmitters that were computed, and the warnings, and checks the map."""
    planned, plan = [], TileComputer._plan

    def noting(computer, task):
        planned.append(computer.transmitters[task.number].name)
        if planned[-1] == run.stops_at:
            raise Interrupted
        return plan(computer, task)

    def run(sites=SITES, dem=hills, **options):
        options = {"radius_km": 2, **options}
        planned.clear()
        with monkeypatch.context() as patch:
            patch.setattr(TileComputer, "_plan", noting)
            result = radiopath.coverage(
                sites, dem, output=tmp_path / "x.tif", resume_folder=tmp_path / "kept", **options
            )
        fresh = mapped(radiopath.coverage, tmp_path, sites, dem, **options)
        np.testing.assert_array_equal(read_raster(tmp_path / "x.tif").values, fresh.values)
        return "".join(sorted(planned)), " ".join(result.warnings)

    run.stops_at = None
    return run


def test_an_interrupted_run_goes_on(run, tmp_path):
    run.stops_at = "C"
    with pytest.raises(Interrupted):
        run()
    assert not (tmp_path / "x.tif").exists()
    run.stops_at = None
    assert run()[0] in ("C", "BC")  # B may have been under way
    assert run() == ("", "")


def test_cautions_are_kept(run):
    first, again = run(model="p530"), run(model="p530", threads=1)
    assert "P.530" in first[1]
    assert again == ("", first[1])


@pytest.mark.parametrize(
    "change", [{"height_m": 31}, {"power_w": 11}, {"antenna": "dipole"}, {"polarization": "H"}]
)
def test_a_changed_transmitter_is_computed_again(run, change):
    run()
    computed, warnings = run([SITES[0], {**SITES[1], **change}, SITES[2]])
    assert computed == "B"
    assert "transmitters changed: B." in warnings


@pytest.mark.parametrize(
    "change",
    [{"model": "p1812"}, {"rx_height_m": 3}, {"k_factor": 1}, {"step_m": 50}, {"method": "radial"}],
)
def test_a_changed_option_is_noticed_and_nothing_is_lost(run, change):
    run()
    computed, warnings = run(**change)
    assert computed == "ABC"
    assert f"{next(iter(change)).upper()} changed" in warnings
    assert run()[0] == ""


def test_terrain_counts_by_its_heights_and_not_by_its_file(run, tmp_path, hills):
    run()
    assert run(dem=shutil.copy(hills, tmp_path / "moved.tif")) == ("", "")
    ground = hilly()
    ground[60, 125] += 1  # near A
    computed, warnings = run(dem=write_dem(tmp_path / "moved.tif", ground))
    assert computed == "A"
    assert "terrain changed around A." in warnings


def test_a_damaged_piece_is_computed_again(run, tmp_path):
    run()
    piece = next((tmp_path / "kept").glob("*.npz"))
    piece.write_bytes(piece.read_bytes()[:900])
    computed, warnings = run()
    assert len(computed) == 1
    assert "damaged" in warnings


def as_of_release_0_1_0(folder):
    """That release wrote no revision into its pieces."""
    for path in folder.glob("*.npz"):
        with np.load(path) as stored:
            kept = {name: stored[name] for name in ("values", "cautions")}
        np.savez(path, **kept)


P1812 = {"model": "p1812"}


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({}, "the definition of the model p530-p526"),
        ({**P1812, "location_percent": 90, "terminal_clutter": "urban"}, "spread among locations"),
        ({**P1812, "location_percent": 90, "building": "traditional"}, "spread among locations"),
        ({**P1812, "location_percent": 90}, ""),
        ({**P1812, "terminal_clutter": "urban", "building": "traditional"}, ""),
        ({**P1812, "voids": "sea"}, ""),
        ({"model": "p530"}, ""),
        ({"model": "itm"}, ""),
    ],
)
def test_only_pieces_that_a_correction_changes_are_computed_again(run, tmp_path, options, cause):
    run(**options)
    as_of_release_0_1_0(tmp_path / "kept")
    computed, warnings = run(**options)
    assert computed == ("ABC" if cause else "")
    assert cause in warnings if cause else "corrected" not in warnings
    assert run(**options)[0] == ""


@pytest.mark.parametrize(
    ("code", "ground_m", "model", "cause"),
    [
        (10, None, "p1812", "the clutter of the land cover"),
        (80, None, "p1812", "what counts as sea"),
        (80, -90, "itm", "the surface of the sea"),
        (10, None, "itm", ""),
    ],
)
def test_corrections_of_the_cover_go_by_transmitter(run, tmp_path, code, ground_m, model, cause):
    classes, ground = np.full((240, 240), 30), hilly()
    classes[55:60, 110:135] = code  # near A
    if ground_m:
        ground[55:60, 110:135] = ground_m
    options = {
        "dem": write_dem(tmp_path / "dem.tif", ground),
        "land_cover": write_dem(tmp_path / "cover.tif", classes),
        "land_cover_table": "worldcover",
        "model": model,
    }
    run(**options)
    as_of_release_0_1_0(tmp_path / "kept")
    computed, warnings = run(**options)
    assert computed == ("A" if cause else "")
    assert cause in warnings if cause else "corrected" not in warnings


def test_only_a_directional_antenna_is_computed_again_for_polarization(run, tmp_path):
    sites = [SITES[0], {**SITES[1], "h_beamwidth_deg": 60, "gain_dbi": 9, "azimuth_deg": 0}]
    options = {"model": "free-space", "quantity": "rx-power"}
    for polarization, expected in (("H", "B"), ("V", "")):
        run(sites, rx_polarization=polarization, **options)
        as_of_release_0_1_0(tmp_path / "kept")
        computed, warnings = run(sites, rx_polarization=polarization, **options)
        assert (computed, "cross-polar" in warnings) == (expected, bool(expected))


def test_a_newer_format_is_refused(run, tmp_path):
    run()
    path = tmp_path / "kept" / "radiopath-run.json"
    record = json.loads(path.read_text())
    path.write_text(json.dumps({**record, "format": 2}))
    with pytest.raises(radiopath.InputError, match="newer RadioPath"):
        run()


def test_a_folder_that_cannot_be_made(hills, tmp_path):
    with pytest.raises(radiopath.InputError, match="cannot be written"):
        mapped(radiopath.coverage, tmp_path, SITES, hills, resume_folder=hills)


def test_network(hills, tmp_path):
    options = {"radius_km": 3, "bandwidth_mhz": 1, "resume_folder": tmp_path / "kept"}
    radiopath.network(SITES, hills, output_server=tmp_path / "server.tif", **options)
    for name, folder in (("first", "kept"), ("again", "kept"), ("fresh", "other")):
        options["resume_folder"] = tmp_path / folder
        radiopath.network(SITES, hills, output_sinr=tmp_path / f"{name}.tif", **options)
    for name in ("first", "again"):
        np.testing.assert_array_equal(
            *(read_raster(tmp_path / f"{n}.tif").values for n in (name, "fresh"))
        )


@pytest.mark.parametrize(("before", "method"), [(np.inf, "exact"), (0, "radial")])
def test_a_resumed_run_keeps_its_method(hills, tmp_path, monkeypatch, before, method):
    """What `auto` chooses changes with the release, and with the number of transmitters."""

    def method_under(limit, **options):
        monkeypatch.setattr(area, "_MAX_EXACT_POINTS", limit)
        options = {"radius_km": 2, "step_m": 7, "resume_folder": tmp_path / "kept", **options}
        return mapped(radiopath.coverage, tmp_path, [TX], hills, **options).tags["METHOD"]

    after = 0 if before else np.inf
    assert method_under(before) == method
    monkeypatch.setattr(TileComputer, "_plan", None)
    assert method_under(after) == method
    monkeypatch.undo()
    assert method_under(after, model="p526") != method  # That is another run.


def test_a_folder_of_format_1_is_taken_whole(plain, tmp_path, monkeypatch):
    """Users have such folders. If this fails, add a migration; never make the folder anew."""
    shutil.copytree(Path(__file__).with_name("stored_run_1"), tmp_path / "kept")
    monkeypatch.delattr(TileComputer, "_plan")
    site = {"name": "A", "lon": 10.501, "lat": 49.501, "freq_mhz": 600, "height_m": 30}
    options = {"quantity": "path-loss", "model": "free-space", "radius_km": 2}
    raster = mapped(
        radiopath.coverage, tmp_path, [site], plain, resume_folder=tmp_path / "kept", **options
    )
    lon, lat = raster.all_lonlat()
    distance_m = GEOD.inv(0 * lon + site["lon"], 0 * lat + site["lat"], lon, lat)[2]
    loss_db = 20 * np.log10(4 * np.pi * np.hypot(distance_m, 28) * 600e6 / 299_792_458)
    np.testing.assert_allclose(
        raster.values, np.where(distance_m < 2000, loss_db, np.nan), atol=1e-3
    )
    assert TILES == {"exact": 1536, "radial": 1024}  # larger maps are stored by these tiles


def test_surfaces_count_by_their_heights(run, tmp_path):
    dem = town.raster(tmp_path / "dem.tif", lambda *_: 100, 10)
    sites = [town.site(300, 300, name="A", freq_mhz=600, power_w=1)]
    seen = []

    def dsm(height_m):
        seen.append(tmp_path / f"{len(seen)}.tif")
        return town.raster(seen[-1], lambda x, y: 100 + height_m * (abs(x - 350) < 9), 2)

    def houses(east_m, height_m, *more):
        seen.append(tmp_path / f"{len(seen)}.geojson")
        near = town.building(east_m, 290, 360, 310, height=height_m)
        return town.footprints(seen[-1], near, *more)

    for options, computed in (
        ({}, "A"),
        ({"dsm": dsm(20)}, "A"),
        ({"dsm": dsm(21)}, "A"),
        ({"dsm": dsm(20)}, ""),
        ({"footprints": houses(340, 20)}, "A"),
        ({"footprints": houses(340, 21)}, "A"),
        ({"footprints": houses(340.1, 20)}, "A"),
        ({"footprints": houses(340, 20, town.building(0, 0, 9, 9, height=5))}, ""),
        ({"footprints": houses(340, 20), "rx_height_above": "surface"}, "A"),
        ({"tree_height_m": 12}, "A"),
    ):
        assert run(sites, dem, radius_km=0.1, step_m=2, **options)[0] == computed
