"""Worked examples from H. Mazar's Radio Spectrum Management and NTIA Report 84-165."""

import math

import numpy as np
import pytest

from radiopath import InputError
from radiopath import calculator as c
from support import ROOT


def printed(value, digits=2):
    return pytest.approx(value, abs=0.5 * 10**-digits)


def test_a_microwave_hop():
    loss_db = c.free_space_loss_db(40_000, 7500)
    assert loss_db == printed(141.99)
    assert c.rx_power_dbm(33, 44.5, loss_db, 44.5, 1, 1) == printed(-21.99)
    assert c.fresnel_radius_m(20_000, 20_000, 7500) == printed(19.99)
    assert c.fresnel_radius_m(20_000, 20_000, 7500, zone=4) / 2 == printed(19.99)
    assert c.earth_bulge_m(20_000, 20_000) == printed(23.54)


def test_a_geostationary_downlink():
    loss_db = c.free_space_loss_db(35_786_000, 12_500)
    assert (loss_db, c.rx_power_dbm(82, 0, loss_db, 60)) == printed((205.46, -63.46))


def test_power_and_field_strength():
    assert c.dbuvm_to_v_m(c.free_space_field_dbuvm(c.w_to_dbm(75_000) - 30, 75)) == printed(20, 6)
    assert c.free_space_field_dbuvm(c.erp_to_eirp_dbw(30), 1000) == printed(106.9, 1)
    loss_db = c.free_space_loss_db(1000, 98)
    assert c.field_strength_dbuvm(30 + c.dbd_to_dbi(0), loss_db, 98) == printed(106.9, 1)
    assert c.eirp_from_field_dbw(96, 1000) == printed(21.23)
    assert c.dbm_to_w(c.eirp_from_field_dbw(96, 1000) + 30) == printed(132.7, 1)
    assert c.eirp_from_field_dbw(c.dbuam_to_dbuvm(68), 10) == printed(4.8, 1)


def test_horizon_mismatch_noise_and_doppler():
    assert c.radio_horizon_m(28_000 * 0.3048, k_factor=8500 / 6371) / 1000 == printed(380.9, 1)
    assert c.radio_horizon_m(100, 25, 1) == pytest.approx(15 * math.sqrt(2 * 6_371_000))
    assert (c.return_loss_db(2), c.mismatch_loss_db(2)) == printed((9.54, 0.51))
    assert (c.reflection_coefficient(3), c.return_loss_db(1)) == (0.5, math.inf)
    assert c.noise_dbm(1e6) == printed(-113.98)
    assert c.noise_dbm(1e6, 3, 2900) == printed(-100.98)
    assert c.sensitivity_dbm(1e6, 5, 12) == printed(-96.98)
    assert c.doppler_shift_hz(-300 / 3.6, 2600) == printed(722.7, 1)
    assert c.radar_doppler_shift_hz(300 / 3.6, 2600) / 2 == printed(-722.7, 1)


def test_the_handbooks_interference_study():
    signal_dbm = c.rx_power_dbm(c.w_to_dbm(100), 8, 171, 0)
    interference_dbm = c.rx_power_dbm(c.w_to_dbm(15), 7, 153, 0)
    found = signal_dbm, signal_dbm + 128, interference_dbm, signal_dbm - interference_dbm
    assert found == printed((-113, 15, -104, -9), 0)


def test_one_volt_a_metre_from_first_principles():
    density_w_m2, aperture_m2 = 1 / (120 * math.pi), 10 * 0.5**2 / (4 * math.pi)
    power_w, f_mhz = density_w_m2 * aperture_m2, 599.584916
    density_db, power_dbm = 10 * math.log10(density_w_m2), 10 * math.log10(1000 * power_w)
    dbuv, dbuam = (
        20 * math.log10(1e6 * math.sqrt(50 * power_w)),
        20 * math.log10(1e6 * density_w_m2),
    )
    assert (c.wavelength_m(f_mhz), c.v_m_to_dbuvm(1)) == pytest.approx((0.5, 120))
    assert c.effective_aperture_m2(f_mhz, 10) == pytest.approx(aperture_m2)
    pairs = [
        (c.dbuvm_to_dbwm2(120), density_db),
        (c.dbwm2_to_dbuvm(density_db), 120),
        (c.dbuvm_to_dbuam(120), dbuam),
        (c.dbuvm_to_dbm(120, f_mhz, 10), power_dbm),
        (c.dbm_to_dbuvm(power_dbm, f_mhz, 10), 120),
        (c.dbm_to_dbuv(power_dbm), dbuv),
        (c.dbuv_to_dbm(dbuv), power_dbm),
        (c.antenna_factor_db_m(f_mhz, 10), 120 - dbuv),
    ]
    np.testing.assert_allclose(*zip(*pairs), atol=0.011, rtol=0)  # 107 dB stands for 106.99


def test_radar_cascade_and_far_field():
    ratio = (4 * math.pi) ** 3 * 50_000**4 / (0.1**2 * 5)
    assert c.radar_loss_db(50_000, 2997.92458, 5, 1.5) == printed(10 * math.log10(ratio) + 3)
    two, five = 10 * math.log10(2), 10 * math.log10(5)
    assert c.cascade_noise_figure_db(two, 10, five) == pytest.approx(10 * math.log10(2.4))
    assert c.far_field_m([3, 0.01], 2997.92458) == pytest.approx([180, 0.3])


@pytest.mark.parametrize(
    ("formula", "arguments", "match"),
    [
        (c.free_space_loss_db, (0, 100), "distance_m is 0. Give a number above 0: .* in metres"),
        (c.free_space_loss_db, (10, [100, -1]), "freq_mhz is -1"),
        (c.mismatch_loss_db, (0.5,), "vswr is 0.5. Give a number of 1 or more"),
        (c.dbm_to_w, ("3 dBW",), "power_dbm is '3 dBW'. Give a number: the power in dBm"),
        (c.dbm_to_w, (None,), "power_dbm is None"),
    ],
)
def test_bad_values(formula, arguments, match):
    with pytest.raises(InputError, match=match):
        formula(*arguments)


def test_the_manual_lists_every_function():
    page = (ROOT / "docs" / "calculator.md").read_text(encoding="utf-8")
    assert [name for name in c.__all__ if f"| `{name}(" not in page] == []
