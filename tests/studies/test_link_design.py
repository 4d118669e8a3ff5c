"""The design figures of links."""

import math
import warnings

import numpy as np
import oracle
import pytest

from radiopath import links
from radiopath.engine.propagation import multipath, rain
from support import RX, TX, away, column, scattered, write_dem

WEST = {
    "lon": 10.1,
    "lat": 49.5,
    "height_m": 80,
    "freq_mhz": 18_000,
    "power_dbm": 20,
    "gain_dbi": 42,
}


@pytest.fixture(scope="module")
def itur():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        from itur.models import itu530

    return itu530


def link(dem, km, rx_height_m=80, tx=WEST, **options):
    return links(
        [tx],
        [away(tx, 90, km * 1000, height_m=rx_height_m, gain_dbi=42)],
        dem,
        gases=True,
        **options,
    ).rows[0]


def raised(sites, by_m):
    return [{**site, "height_m": site["height_m"] + each} for site, each in zip(sites, by_m)]


def test_the_least_equal_raise(hills):
    ends, options = (
        (scattered(60, seed=1), scattered(60, seed=2)),
        {"pairing": "by-row", "freq_mhz": 900},
    )
    raise_m = column(links(*ends, hills, **options).rows, "raise_both_m")
    after = column(
        links(*(raised(sites, raise_m) for sites in ends), hills, **options).rows, "clearance_f1"
    )
    assert after[raise_m > 0] == pytest.approx(0.6, abs=2e-4)
    assert 0 < (raise_m == 0).sum() == (after > 0.601).sum()


@pytest.mark.parametrize(
    ("km", "options", "k"),
    [(50, {}, 0.8), (8, {}, 0.57), (50, {"low_k": 0.5, "low_k_fraction": 0.6}, 0.5)],
)
def test_p530s_clearance_rules(plain, km, options, k):
    row = link(plain, km, 10, {**WEST, "height_m": 10}, step_m=100, **options)
    assert row["low_k"] == pytest.approx(k, abs=0.006)  # as read from Fig. 2
    profile = oracle.ground_profile(plain, WEST, away(WEST, 90, km * 1000), 100)
    (median_m, f1_m), (low_m, _) = (
        oracle.clearances(*profile, 10, 10, 18_000, each) for each in (4 / 3, row["low_k"])
    )
    lack_m = max((f1_m - median_m).max(), (options.get("low_k_fraction", 0.3) * f1_m - low_m).max())
    assert row["low_k_clearance_f1"] == pytest.approx((low_m / f1_m).min(), abs=0.001)
    assert (row["p530_raise_m"], row["p530_rules"]) == (
        pytest.approx(max(lack_m, 0), abs=0.01),
        "fail" if lack_m > 0 else "pass",
    )


def test_noise_and_margin(hills):
    [row] = links(
        [{**TX, "Bandwidth (kHz)": 1000}], [RX], hills, rx_noise_figure_db=5, required_snr_db=12
    ).rows
    assert row["noise_dbm"] == pytest.approx(-113.98 + 5, abs=0.005)
    assert row["snr_db"] == pytest.approx(row["rx_power_dbm"] + 108.98, abs=0.005)
    assert row["fade_margin_db"] == pytest.approx(row["snr_db"] - 12, abs=2e-4)
    [row] = links(
        [TX],
        [{**RX, "sensitivity_dbm": -100}],
        hills,
        bandwidth_mhz=1,
        rx_noise_figure_db=5,
        required_snr_db=12,
    ).rows
    assert row["fade_margin_db"] == pytest.approx(row["rx_power_dbm"] + 100)
    [row] = links([TX], [RX], hills, rx_sensitivity_dbm=-100).rows
    assert [
        row[name] for name in ("snr_db", "rain_db", "availability_percent", "outage_min_year")
    ] == [None] * 4


def test_p838(shared):
    path = shared / "reference" / "p838" / "ITURP838-3_rain_specific_attenuation.csv"
    elevation, f_ghz, rate, tilt, *expected = np.loadtxt(
        path, delimiter=",", skiprows=2, encoding="latin-1"
    ).T
    k, alpha = rain.coefficients(f_ghz, elevation, tilt)
    np.testing.assert_allclose([k, alpha, k * rate**alpha], expected, atol=1e-8)
    assert np.ravel(rain.coefficients(4, 0, np.array([0, 90]))) == pytest.approx(
        [0.0001071, 0.0002461, 1.6009, 1.2476], rel=5e-4
    )


@pytest.mark.parametrize(
    ("freq_mhz", "polarization", "tilt"), [(7000, "H", 0), (18_000, "V", 90), (38_000, "RHCP", 45)]
)
@pytest.mark.parametrize("percent", [0.002, 0.01, 0.3])
def test_rain_outage_against_itur(plain, itur, freq_mhz, polarization, tilt, percent):
    """Editions 17 and 19 agree from 6 GHz, up to 30 km."""
    tx = {**WEST, "freq_mhz": freq_mhz, "polarization": polarization}
    fade_db = itur.rain_attenuation(
        49.5, 10.1, 22, freq_mhz / 1000, 0, percent, tilt, R001=42
    ).value
    row = link(
        plain,
        22,
        tx=tx,
        rain_rate_mm_h=42,
        rx_sensitivity_dbm=link(plain, 22, tx=tx)["rx_power_dbm"] - fade_db,
    )
    assert row["rain_outage_percent"] == pytest.approx(percent, rel=1e-3)
    assert "leaves out multipath" in row["warnings"]


def test_multipath_outage_from_the_text(plain):
    options = {"geoclimatic_log_k": -4.2, "dn75": 30, "rain_rate_mm_h": 30}
    received_dbm = link(plain, 30, 50)["rx_power_dbm"]
    row = link(plain, 30, 50, rx_sensitivity_dbm=received_dbm - 35, **options)
    hc = 65 - 900 / 102
    vsr = min(0.6**1.8 * math.exp(-hc / (2.5 * 30**0.5)), 30 * 30**1.5 * 18**0.5 / 24730)
    month = (
        10**-4.2
        * 30**3.51
        * 337**0.447
        * 10 ** (-0.376 * math.tanh((hc - 147) / 125) - 0.334 - 0.00027 * 50 + 17.85 * vsr - 3.5)
    )
    assert row["multipath_outage_percent"] == pytest.approx(
        0.30 * month**1.15, rel=0.01
    )  # P.841's global rule
    outage = row["multipath_outage_percent"] + row["rain_outage_percent"]
    assert (row["availability_percent"], row["outage_min_year"]) == pytest.approx(
        (100 - outage, outage * 5259.6)
    )
    assert link(plain, 4, rx_sensitivity_dbm=-80, **options)["multipath_outage_percent"] == 0
    assert link(plain, 30, rx_sensitivity_dbm=0, **options)["availability_percent"] == 0


def test_deep_fading_against_itur(itur):
    """The editions differ in p0, and agree on what follows from it.

    itur 0.4.0 misplaces a bracket in eq. (16), so it is no guide to shallow fades.
    """
    path = 49.5, 10.1, 80, 60, 40, 8
    p0 = itur.multipath_loss_for_A(*path, 0).value
    assert multipath.worst_month_percent(np.array(40), p0) == pytest.approx(
        itur.multipath_loss(*path, 40).value
    )


@pytest.mark.parametrize("p0", [0.01, 1, 100, 1000])
def test_shallow_fading_falls_from_63_percent_to_meet_the_deep_line(p0):
    turn_db = 25 + 1.2 * math.log10(p0)
    percent = multipath.worst_month_percent(np.linspace(1e-9, turn_db - 1e-9, 200), p0)
    assert percent[[0, -1]] == pytest.approx(
        [100 * (1 - 1 / math.e), p0 * 10 ** (-turn_db / 10)], rel=1e-6
    )
    assert (np.diff(percent) < 0).all()


def test_reflection_horizons_and_effective_heights(plain, tmp_path):
    row = link(plain, 20, 20)
    d1 = np.linspace(1, 19_999, 200_000)
    grazing = [(h - d**2 / (2 * 8_494_667)) / d for h, d in ((80, d1), (20, 20_000 - d1))]
    assert row["reflection_m"] == pytest.approx(d1[np.abs(np.subtract(*grazing)).argmin()], abs=0.2)
    assert row["tx_horizon_m"] == pytest.approx(4121.8 * math.sqrt(80), abs=1)
    slope = write_dem(
        tmp_path / "slope.tif", np.tile(400 - 2.0 * np.arange(200), (200, 1)), cell=0.005
    )
    row = link(slope, 20, 20)
    fall_m = (away(WEST, 90, 20_000)["lon"] - 10.1) / 0.005 * 2
    assert (row["tx_effective_m"], row["rx_effective_m"]) == pytest.approx(
        (80 + fall_m / 2, 20), abs=0.01
    )
    assert row["reflection_m"] == pytest.approx(link(plain, 20, 20)["reflection_m"], abs=5)
    assert link(plain, 60, 2)["reflection_m"] is None


@pytest.mark.parametrize(("km", "warned"), [(0.47, True), (0.49, False)])
def test_the_far_field_of_a_2_m_dish_starts_at_480_m(plain, km, warned):
    assert ("far-field" in link(plain, km, tx={**WEST, "diameter_m": 2})["warnings"]) == warned
