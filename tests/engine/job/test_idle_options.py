"""A value that the user gave either changes the map, or gets a warning."""

import numpy as np
import pytest

import radiopath
from support import RX, TX, read_raster

PLACE = {"lon": TX["lon"], "lat": TX["lat"], "freq_mhz": 450}
WATTS = {"power_w": 5}


@pytest.mark.parametrize(
    ("columns", "options", "typed", "is_used"),
    [
        (WATTS, {}, {"rx_gain_dbi": 9}, False),
        (WATTS, {"quantity": "rx-power"}, {"rx_gain_dbi": 9}, True),
        (WATTS, {"quantity": "power-density"}, {"rx_loss_db": 3}, False),
        (WATTS, {"quantity": "rx-power"}, {"cross_polar_db": 9}, False),
        ({}, {"quantity": "path-loss"}, {"power_w": 9}, False),
        ({}, {"quantity": "path-loss"}, {"tx_antenna": "dipole"}, False),
        (WATTS, {"rx_amsl_m": 3000}, {"rx_height_m": 9}, False),
        (WATTS, {}, {"freq_mhz": 900}, False),
        (WATTS, {}, {"erp_w": 900}, False),
        (WATTS, {}, {"tx_height_m": 60}, True),
        ({**WATTS, "height_m": 20}, {}, {"tx_height_m": 60}, False),
        (WATTS, {}, {"tx_gain_dbi": 9}, True),
        ({}, {"preset": "land-mobile"}, {"tx_gain_dbi": 9}, False),
        ({"erp_w": 5}, {"tx_antenna": "f1336-omni", "tx_gain_dbi": 3}, {"tx_gain_dbi": 12}, True),
        (WATTS, {}, {"clutter_unit": "ft"}, False),
        (WATTS, {}, {"pressure_hpa": 700}, False),
        (WATTS, {"gases": True}, {"pressure_hpa": 700}, True),
    ],
)
def test_a_typed_value_counts_or_is_named(hills, tmp_path, columns, options, typed, is_used):
    def run(name, **more):
        path, sites = tmp_path / name, [{**PLACE, **columns}]
        result = radiopath.coverage(sites, hills, radius_km=0.5, output=path, **options | more)
        return read_raster(path).values, result.warnings

    (before, usual), (after, warnings) = run("a.tif"), run("b.tif", **typed)
    [key] = map(str.upper, typed)
    assert np.array_equal(before, after, equal_nan=True) != is_used
    assert sum(key in text for text in warnings if text not in usual) == (not is_used)


def test_a_preset_s_values_and_a_fallback_in_use_cause_no_warning(hills, tmp_path):
    sites = [{**PLACE, "height_m": 20}, {**PLACE, "height_m": None}]
    options = {"preset": "wifi-bridge", "quantity": "path-loss", "tx_height_m": 60}
    result = radiopath.coverage(sites, hills, radius_km=0.5, output=tmp_path / "a.tif", **options)
    assert result.warnings == []


def test_a_sensitivity_puts_the_receiver_s_gain_to_use(hills, tmp_path):
    options = {"rx_sensitivity_dbm": -90, "rx_gain_dbi": 9, "output": tmp_path / "a.tif"}
    assert radiopath.coverage([{**PLACE, **WATTS}], hills, radius_km=0.5, **options).warnings == []


@pytest.mark.parametrize(
    ("output", "typed", "is_used"),
    [
        ("output_level", {"rx_gain_dbi": 9}, False),
        ("output_level", {"rx_noise_figure_db": 12}, False),
        ("output_sinr", {"rx_gain_dbi": 9}, True),
        ("output_sinr", {"rx_noise_figure_db": 12}, True),
        ("output_sinr", {"rx_sensitivity_dbm": -90}, False),
        ("output_uplink", {"rx_gain_dbi": 9}, True),
    ],
)
def test_a_network_names_what_its_outputs_do_not_need(hills, tmp_path, output, typed, is_used):
    sites = [{**PLACE, **WATTS, "bandwidth_mhz": 1}]
    uplink = {"mobile_power_dbm": 30, "rx_sensitivity_dbm": -99} if "uplink" in output else {}

    def run(path, **more):
        result = radiopath.network(sites, hills, radius_km=0.5, **{output: path}, **uplink, **more)
        return read_raster(path).values, result.warnings

    (before, usual), (after, warnings) = run(tmp_path / "a.tif"), run(tmp_path / "b.tif", **typed)
    [key] = map(str.upper, typed)
    assert np.array_equal(before, after, equal_nan=True) != is_used
    assert sum(key in text for text in warnings if text not in usual) == (not is_used)


@pytest.mark.parametrize(("column", "is_used"), [("field_dbuvm", False), ("rx_power_dbm", True)])
def test_a_receiver_s_gain_serves_only_measured_powers(hills, column, is_used):
    sites, points = [{**PLACE, **WATTS}], [{"lon": RX["lon"], "lat": RX["lat"], column: -10}]
    plain, gained = (
        radiopath.calibrate(sites, points, hills, **more) for more in ({}, {"rx_gain_dbi": 9})
    )
    assert (plain.rows != gained.rows) == is_used
    assert any("Not used: RX_GAIN_DBI" in text for text in gained.warnings) != is_used


def test_half_of_the_multipath_climate_is_named(hills):
    def is_named(**climate):
        result = radiopath.links([TX], [RX], hills, **climate)
        return any("Not used" in text for text in result.warnings)

    assert is_named(dn75=30) and not is_named(dn75=30, geoclimatic_log_k=-4)
