"""Arrays give what their elements give one by one."""

import numpy as np
import pytest

import radiopath
from radiopath import InputError, calculator
from radiopath.engine.links import own_profile
from radiopath.engine.propagation.models import MODELS
from support import freq_for

DISTANCE_M = np.linspace(0, 1, 40) ** 1.1 * 18_000
PROFILE = DISTANCE_M, np.where(DISTANCE_M > 14_000, 0, 60 + 50 * np.sin(DISTANCE_M / 1500))
COVER = {"clutter_m": np.full(40, 8), "zones": np.where(DISTANCE_M > 14_000, "sea", "inland")}


def assert_as_one_by_one(arrays, **options):
    fields = radiopath.path_loss(*PROFILE, **options, **arrays)
    whole = dict(zip(arrays, np.broadcast_arrays(*arrays.values())))
    for index in np.ndindex(fields["loss_db"].shape):
        one = radiopath.path_loss(*PROFILE, **options, **{n: a[index] for n, a in whole.items()})
        many = {name: values[index] for name, values in fields.items()}
        many = {name: None if value != value else value for name, value in many.items()}
        assert many == pytest.approx(one, abs=2e-4)
    return fields


@pytest.mark.parametrize("model", MODELS)
def test_frequencies_and_heights(model, monkeypatch):
    monkeypatch.setattr(own_profile, "_POINTS_AT_ONCE", 120)
    arrays = {
        "freq_mhz": [[freq_for(model)], [2 * freq_for(model)]],
        "tx_height_m": [30, 45],
        "rx_height_m": [2, 9],
    }
    fields = assert_as_one_by_one(arrays, model=model, **COVER)
    assert fields["loss_db"].shape == (2, 2)


def test_percentages():
    arrays = {"time_percent": [1, 50, 1], "location_percent": [[50], [90]]}
    fields = assert_as_one_by_one(arrays, model="p1812", freq_mhz=600)
    assert fields["loss_db"][0, 0] < fields["loss_db"][0, 1]
    assert_as_one_by_one({"time_percent": [1, 50], "freq_mhz": [[100], [900]]}, model="p1812")


def test_a_warning_is_logged_once(caplog):
    radiopath.path_loss(*PROFILE, model="itm", freq_mhz=600, time_percent=[10, 50, 90])
    assert caplog.text.count("needs even steps") == 1


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"freq_mhz": [100, 200], "rx_height_m": [1, 2, 3]}, r"freq_mhz \(2,\), rx_height_m"),
        ({"freq_mhz": [100, np.nan]}, "FREQ_MHZ is nan"),
        ({"freq_mhz": [100, "high"]}, "FREQ_MHZ is"),
        ({"freq_mhz": [100, 20_000], "model": "p1812"}, "20000"),
        ({"freq_mhz": []}, "0 paths"),
        ({"freq_mhz": np.full((400, 1), 100), "rx_height_m": np.ones(400)}, "160,000 paths"),
    ],
)
def test_bad_arrays(options, message):
    with pytest.raises(InputError, match=message):
        radiopath.path_loss(*PROFILE, **options)


def test_the_calculator_passes_nodata_on():
    masked = np.ma.masked_equal([1.0, -9999, np.nan], -9999)
    np.testing.assert_array_equal(calculator.w_to_dbm(masked), [30, np.nan, np.nan])
    with pytest.raises(InputError, match="do not fit together"):
        calculator.free_space_loss_db([1, 2], [1, 2, 3])
    with pytest.raises(InputError, match="power_w is nan"):
        calculator.w_to_dbm(float("nan"))
