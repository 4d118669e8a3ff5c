"""What the planners compute, and how they read what is typed."""

import numpy as np
import pytest

from radiopath import InputError, coverage
from radiopath.engine.feedback import QuietFeedback
from radiopath.engine.links.grade import grade
from radiopath.engine.planning import keeping, typed
from radiopath.engine.planning.coverage import CoveragePlanner
from radiopath.engine.planning.request import Request
from radiopath.engine.tables.numbers import Notation
from support import ROOT, contents, read_raster

DEM = ROOT / "sample" / "jacksboro.tif"
SOUTH = {"tx_name": "S", "tx_point": (-84.230833, 36.485), "freq_mhz": 450, "erp_w": 25}
NORTH = {"tx_name": "N", "tx_point": (-84.288333, 36.636667), "freq_mhz": 145, "power_dbm": 30}
SHARED = {"dem": DEM, "radius_km": 12, "quantity": "rx-power", "rx_sensitivity_dbm": -100}


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [
        ("20 mW", "power_w", 0.02),
        ("43dBm", "power_dbm", 43),
        ("10 dBW", "power_w", 10),
        ("25 W e.r.p.", "erp_w", 25),
        ("2 kW ERP", "erp_kw", 2),
        ("14 dBm erp", "erp_w", 0.025119),
        ("36 dBm EIRP", "eirp_dbm", 36),
    ],
)
def test_a_power_is_read_with_its_unit(text, name, value):
    found = typed.read_power(text, Notation())
    assert found == (name, pytest.approx(value, rel=1e-4))
    again = typed.read_power(typed.power_text(*found), Notation())
    assert again == (name, pytest.approx(value, rel=1e-4))


@pytest.mark.parametrize("text", ["20", "5 MW", "3 dB", "W", "-1 W"])
def test_a_power_is_never_guessed(text):
    with pytest.raises(InputError):
        typed.read_power(text, Notation())


@pytest.mark.parametrize("text", ["-33.5, 18.25", "33°30'S 18°15'E", "18.25E 33.5S"])
def test_a_position_has_its_latitude_first_unless_it_says_otherwise(text):
    assert typed.read_position(text) == pytest.approx((18.25, -33.5))
    assert typed.read_position(typed.position_text(18.25, -33.5)) == (18.25, -33.5)


@pytest.mark.parametrize(
    ("los", "margin_db", "freq_mhz", "expected"),
    [
        ("clear", None, 5800, "pass"),
        ("clear", 10, 5800, "pass"),
        ("clear", 9, 5800, "marginal"),
        ("clear", -1, 5800, "fail"),
        ("partial", 30, 5800, "marginal"),
        ("blocked", 30, 5800, "fail"),
        ("blocked", 30, 145, "marginal"),
        ("blocked", 5, 145, "fail"),
        ("blocked", None, 145, "fail"),
    ],
)
def test_a_grade_takes_clearance_and_margin_together(los, margin_db, freq_mhz, expected):
    assert grade({"los": los, "fade_margin_db": margin_db, "freq_mhz": freq_mhz}).key == expected


@pytest.mark.parametrize(
    ("site", "shared", "model"),
    [
        ({}, {}, "p1812"),
        ({"freq_mhz": 27}, {}, "p530-p526"),
        ({"freq_mhz": 7000}, {}, "p530-p526"),
        ({}, {"rx_height_m": 0.5}, "p530-p526"),
        ({}, {"model": "itm"}, "itm"),
    ],
)
def test_the_model_is_p1812_where_it_applies(site, shared, model):
    assert Request([NORTH, {**SOUTH, **site}], shared).model == model


@pytest.mark.parametrize("quantity", ["rx-power", "path-loss"])
def test_each_cell_is_that_of_the_best_site_alone(quantity, tmp_path):
    shared = {"dem": DEM, "radius_km": 12, "quantity": quantity}
    planned = CoveragePlanner().full(Request([SOUTH, NORTH], shared), QuietFeedback())
    alone = []
    for site in (SOUTH, NORTH):
        coverage(**site, **shared, model="p1812", method="exact", output=tmp_path / "one.tif")
        alone.append(read_raster(tmp_path / "one.tif"))
    servers = set()
    for lon in np.linspace(-84.29, -84.23, 20):
        levels = [float(each.at(lon, 36.561)) for each in alone]
        best = int(np.argmax(levels) if quantity == "rx-power" else np.argmin(levels))
        assert planned.at(lon, 36.561) == (pytest.approx(levels[best], abs=0.001), best)
        servers.add(best)
    assert servers == {0, 1} and planned.at(-84.0, 36.56) is None


def test_a_rough_map_over_thinned_terrain_is_near_the_full_one(tmp_path):
    planner, request = CoveragePlanner(), Request([SOUTH], {**SHARED, "radius_km": 40})
    rough, full = (each(request, QuietFeedback()) for each in (planner.rough, planner.full))
    assert rough.levels.size * 20 < full.levels.size
    row, col = np.nonzero(~np.isnan(rough.levels))
    places = zip(*rough.grid.to_lonlat(col + 0.5, row + 0.5))
    exact = np.array([(full.at(*place) or [np.nan])[0] for place in places])
    assert np.nanmedian(np.abs(rough.levels[row, col] - exact)) < 4
    assert rough.served_km2 == pytest.approx(full.served_km2, rel=0.15)


def test_only_a_small_map_warns_of_the_cells_around_its_mast():
    planner = CoveragePlanner()
    wide, small = (
        planner.full(Request([SOUTH], {**SHARED, "radius_km": km}), QuietFeedback()).warnings
        for km in (3, 0.8)
    )
    assert not wide and "shorter than the 0.25 km" in small[0]


def test_a_warning_does_not_outlast_its_map():
    planner = CoveragePlanner()
    for radius_km, is_warned in ((30, True), (3, False), (30, True)):
        request = Request([SOUTH], {**SHARED, "radius_km": radius_km, "cell_m": 400})
        assert ("has no DEM" in str(planner.full(request, QuietFeedback()).warnings)) == is_warned


def test_a_site_without_a_result_is_not_left_out_in_silence():
    request = Request([SOUTH, {**NORTH, "tx_point": (-80.0, 36.0)}], SHARED)
    with pytest.raises(InputError, match=r'"N".*outside the DEM'):
        CoveragePlanner().rough(request, QuietFeedback())


def test_sites_that_are_too_far_apart_are_refused():
    shared = {**SHARED, "voids": "sea"}
    with pytest.raises(InputError, match="too far apart"):
        far = {**NORTH, "tx_point": (-74.0, 44.0)}
        CoveragePlanner().full(Request([SOUTH, far], shared), QuietFeedback())


def test_a_map_is_kept_with_its_sites_or_not_at_all(tmp_path):
    (tmp_path / "map.tif").write_text("precious")
    (tmp_path / "map-sites.geojson").mkdir()
    before = contents(tmp_path)
    with pytest.raises(InputError, match="map-sites"):
        keeping.keep(Request([SOUTH], SHARED), str(tmp_path / "map.tif"), QuietFeedback())
    assert contents(tmp_path) == before
