"""The design figures of links."""

import math
import re
import warnings

import numpy as np
import oracle
import pytest

from radiopath import links
from support import RX, TX, away, column, scattered, write_dem

WEST = {
    "lon": 10.1,
    "lat": 49.5,
    "height_m": 80,
    "freq_mhz": 18_000,
    "power_dbm": 20,
    "gain_dbi": 42,
}
FADING = {"geoclimatic_log_k": -4.2, "dn75": 30}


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
    options = {**FADING, "rain_rate_mm_h": 30}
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
    assert 100 - row["worst_month_availability_percent"] == pytest.approx(
        month + 2.85 * row["rain_outage_percent"] ** 0.87, rel=1e-4
    )
    assert link(plain, 4, rx_sensitivity_dbm=-80, **options)["multipath_outage_percent"] == 0
    assert link(plain, 30, rx_sensitivity_dbm=0, **options)["availability_percent"] == 0


def with_margin(dem, km, margin_db, freq_mhz=18_000, **options):
    options = {"tx": {**WEST, "freq_mhz": freq_mhz}, "model": "free-space", **options}
    received_dbm = link(dem, km, **{**options, "output_report": None})["rx_power_dbm"]
    return link(dem, km, rx_sensitivity_dbm=received_dbm - margin_db, **options)


def said(report):
    """The lines of a report's tables, by their labels."""
    lines = re.findall(r"<tr><td>(.*?)</td><td[^>]*>(.*?)</td></tr>", report.read_text("utf-8"))
    return dict([re.sub("</?b>", "", cell) for cell in line] for line in lines)


@pytest.mark.parametrize("rate", [None, 120])
@pytest.mark.parametrize("freq_mhz", [2400, 4999])
def test_no_rain_is_counted_or_asked_for_below_5_ghz(plain, tmp_path, freq_mhz, rate):
    report = tmp_path / "link.html"
    row = with_margin(plain, 15, 35, freq_mhz, rain_rate_mm_h=rate, **FADING, output_report=report)
    assert (row["rain_db"], row["rain_outage_percent"], row["warnings"]) == (0, 0, "")
    assert 0 < row["multipath_outage_percent"] < 0.001
    assert row["availability_percent"] == pytest.approx(
        100 - row["multipath_outage_percent"], abs=2e-8
    )
    assert row["availability_better_than_percent"] is None
    assert said(report)["Outage from rain"] == "none below 5 GHz"
    assert said(report)["Availability"] == f"{row['availability_percent']:.5f} %"


def test_what_is_left_out_is_said(plain, tmp_path, without_itur):
    report = tmp_path / "link.html"
    row = with_margin(plain, 15, 35, 5000, **FADING, output_report=report)
    assert "leaves out rain" in row["warnings"]
    assert "Outage from rain" not in said(report)
    assert "Outages from rain are left out." in report.read_text("utf-8")
    assert "Availability without rain" in said(report)
    row = with_margin(plain, 62, 35, 2400, rain_rate_mm_h=42, output_report=report)
    assert row["warnings"] == (
        "the availability leaves out multipath; set GEOCLIMATIC_LOG_K and DN75, or put P.530's "
        "maps in ITU_DATA"
    )
    assert said(report)["Availability without multipath"] == "better than 99.99999 %"
    assert "past 60 km" in with_margin(plain, 61, 35, 5000, rain_rate_mm_h=42)["warnings"]
    assert "past 60 km" not in with_margin(plain, 59, 35, 5000, rain_rate_mm_h=42)["warnings"]


@pytest.mark.parametrize("freq_mhz", [2400, 18_000])
def test_a_link_under_its_threshold_is_never_available(plain, freq_mhz):
    row = with_margin(plain, 4, -1, freq_mhz, rain_rate_mm_h=42)
    assert (row["availability_percent"], row["worst_month_availability_percent"]) == (0, 0)
    assert row["outage_min_year"] == 525_960


def test_past_the_end_of_the_rain_method_the_availability_is_a_bound(plain, itur, tmp_path):
    end_db = itur.rain_attenuation(49.5, 10.1, 4, 18, 0, 0.001, 90, R001=42).value
    options = {"rain_rate_mm_h": 42, "output_report": tmp_path / "link.html"}
    row = with_margin(plain, 4, end_db - 0.1, **options)
    assert row["availability_better_than_percent"] is None
    assert said(tmp_path / "link.html")["Availability"] == f"{row['availability_percent']:.5f} %"

    row = with_margin(plain, 4, end_db + 10, **options)
    assert 99.999 == row["availability_better_than_percent"] < row["availability_percent"] < 100
    assert row["warnings"] == ""
    expected = {
        "Outage from rain": "less than 0.00100 %",
        "Availability": "better than 99.99900 %",
        "In the worst month": f"better than {100 - 2.85 * 0.001**0.87:.5f} %",
        "Outage a year": "less than 5.3 minutes",
        "Availability, extrapolated": f"{row['availability_percent']:.5f} %",
    }
    assert expected.items() <= said(tmp_path / "link.html").items()

    row = with_margin(plain, 20, 45, 6000, rain_rate_mm_h=42, **FADING)
    assert row["multipath_outage_percent"] > 1e-6
    assert row["availability_better_than_percent"] == pytest.approx(
        99.999 - row["multipath_outage_percent"], abs=2e-8
    )


@pytest.mark.parametrize(("km", "fades"), [(4.9, False), (5.1, True)])
def test_multipath_starts_at_5_km(plain, km, fades):
    assert (with_margin(plain, km, 10, **FADING)["multipath_outage_percent"] > 0) == fades


@pytest.mark.parametrize(("percent", "warned"), [(0.95, False), (1.05, True)])
def test_the_rain_method_ends_at_1_percent(plain, itur, percent, warned):
    fade_db = itur.rain_attenuation(49.5, 10.1, 4, 18, 0, percent, 90, R001=42).value
    assert ("past 1 %" in with_margin(plain, 4, fade_db, rain_rate_mm_h=42)["warnings"]) == warned


@pytest.mark.parametrize(("freq_mhz", "warned"), [(740, True), (760, False)])
def test_the_multipath_method_ends_at_750_mhz_on_20_km(plain, freq_mhz, warned):
    row = with_margin(plain, 20, 20, freq_mhz, **FADING)  # eq. (10)
    assert ("multipath method" in row["warnings"]) == warned


@pytest.mark.parametrize(("p0", "warned"), [(1950, False), (2050, True)])
def test_the_multipath_method_ends_at_a_p0_of_2000(plain, p0, warned):
    exponent = -0.376 * math.tanh((80 - 900 / 102 - 147) / 125) - 0.00027 * 80
    log_k = math.log10(p0 / 30**3.51 / 337**0.447) - exponent  # eq. (11)
    row = with_margin(plain, 30, 40, geoclimatic_log_k=log_k, dn75=0)
    assert ("multipath method" in row["warnings"]) == warned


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
