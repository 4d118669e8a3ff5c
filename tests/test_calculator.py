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


def mirrored_loss_db(d1_m, d2_m, wavelength_m, width_m, height_m, incidence_deg):
    """Sums the wavelets from a plate over their true distances, by Kirchhoff's integral."""
    across, up = np.meshgrid(*((np.arange(300) - 149.5) / 300 * m for m in (width_m, height_m)))
    sine, cosine = math.sin(math.radians(incidence_deg)), math.cos(math.radians(incidence_deg))
    r1, r2 = (np.sqrt((across - d * sine) ** 2 + up**2 + (d * cosine) ** 2) for d in (d1_m, -d2_m))
    mean = np.mean(np.exp(2j * math.pi * (r1 + r2) / wavelength_m) / (r1 * r2))
    return -20 * math.log10(abs(mean) * width_m * height_m * cosine / (4 * math.pi))


def test_a_flat_reflector_against_the_sum_of_its_wavelets():
    f_mhz = 5995.84916  # 5 cm
    assert c.reflector_gain_dbi(12, 60, f_mhz) == printed(10 * math.log10(4 * math.pi * 2400))
    loss_db = c.reflector_loss_db([8000, 5000], 30_000, f_mhz, 12, [50, 10])
    expected_db = [
        mirrored_loss_db(d, 30_000, 0.05, 4, 3, deg) for d, deg in ((8e3, 50), (5e3, 10))
    ]
    assert loss_db == pytest.approx(expected_db, abs=0.01)


def test_the_far_field_check_bounds_the_error_of_a_reflector():
    f_mhz = 5995.84916
    limit_m = c.reflector_far_field_m(16, f_mhz)
    true_db = mirrored_loss_db(limit_m, limit_m, 0.05, 4, 4, 0)
    assert 0 < true_db - c.reflector_loss_db(limit_m, limit_m, f_mhz, 16, 0) < 0.3
    with pytest.raises(InputError, match=r"d2_m is 800 m.*far field starts at 815 m"):
        c.reflector_loss_db(9000, [900, 800], f_mhz, 16, 0)
    with pytest.raises(InputError, match=r"d1_m is 900 m.*far field starts at 2,56\d m"):
        c.reflector_loss_db(900, 9000, f_mhz, 16, 0, size_m=8)


def test_back_to_back_dishes():
    # 141.99 dB over 40 km, as in the worked hop, and 20 dB less over a tenth of that.
    assert c.back_to_back_loss_db(40_000, 4000, 7500, 44.5, 40, 1.5) == printed(180.98)
    assert c.back_to_back_loss_db(40_000, 200, 7500, 44.5, 40) > 0
    with pytest.raises(InputError, match=r"d2_m is 200 m.*far field starts at 383 m"):
        c.back_to_back_loss_db(40_000, 200, 7500, 40, 44.5)


@pytest.mark.parametrize(
    ("formula", "arguments", "match"),
    [
        (c.free_space_loss_db, (0, 100), "distance_m is 0. Give a number above 0: .* in metres"),
        (c.free_space_loss_db, (10, [100, -1]), "freq_mhz is -1"),
        (c.mismatch_loss_db, (0.5,), "vswr is 0.5. Give a number of 1 or more"),
        (c.dbm_to_w, ("3 dBW",), "power_dbm is '3 dBW'. Give a number: the power in dBm"),
        (c.reflector_gain_dbi, (9, 90, 7000), "incidence_deg is 90. Give .* 0 to under 90: .*half"),
        (c.dbm_to_w, (None,), "power_dbm is None"),
    ],
)
def test_bad_values(formula, arguments, match):
    with pytest.raises(InputError, match=match):
        formula(*arguments)


def test_the_manual_lists_every_function():
    page = (ROOT / "docs" / "calculator.md").read_text(encoding="utf-8")
    assert [name for name in c.__all__ if f"| `{name}(" not in page] == []
