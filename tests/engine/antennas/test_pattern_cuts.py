"""How a file's cuts become a pattern, and which files get a warning."""

import math
from pathlib import Path
from unittest import mock

import numpy as np
import pytest

import radiopath
from antenna_support import MAST, gains, wrapped, write_msi, write_nsma
from radiopath.engine.links.planner import Planner
from support import RX, TX, column, read_csv, write_csv

DIRECTIONS = [(az, el) for az in (0, 3, 27, -60, 120, 180, -150) for el in (-30, -4, 0, 2, 11)]


def beam(width, centre=0, floor=-30):
    return lambda angle: max(-12 * (wrapped(angle - centre) / width) ** 2, floor)


def off_axis(azimuth, elevation):
    return math.degrees(
        math.acos(math.cos(math.radians(azimuth)) * math.cos(math.radians(elevation)))
    )


def warnings_of(tmp_path, file, **options):
    """Leaves the chart blank, as it would take most of the time."""
    with mock.patch("radiopath.engine.studies.antenna.draw_cuts", lambda to, *_: Path(to).touch()):
        return radiopath.antenna(file, output=tmp_path / "chart.svg", **options).warnings


def f699_db(angle):
    """Of a 1.2 m dish at 18 GHz, from its peak of 44.85 dBi."""
    u, angle = 1.2 * 18_000 / 299.792458, abs(angle)
    if angle < 100 / u:
        return max(-0.0025 * (u * angle) ** 2, 2 + 15 * math.log10(u) - 44.85)
    return 52 - 10 * math.log10(u) - 25 * math.log10(min(angle, 48)) - 44.85


F699 = [(a, f699_db(a)) for a in sorted({*range(-180, 181), *np.arange(-150, 150) / 10})]


@pytest.mark.parametrize("kind", ["ENVELOPE", "TYPICAL"])
@pytest.mark.parametrize(
    "cuts",
    [
        {"AZ": (-180, 180)},
        {"AZ": (0, 180)},
        {"EL": (-180, 180)},
        {"AZ": (-180, 180), "EL": (-180, 180)},
        {"AZ": (-180, 180), "EL": (0, 180)},
        {"AZ": (-180, 180), "EL": (-5, 5)},
    ],
    ids=str,
)
def test_a_dish_goes_by_the_angle_off_its_axis(plain, tmp_path, cuts, kind):
    blocks = [
        (plane, "V/V", [point for point in F699 if first <= point[0] <= last])
        for plane, (first, last) in cuts.items()
    ]
    file = write_nsma(tmp_path / "dish.adf", 44.85, *blocks, kind=kind)
    assert gains(plain, [(10, 1), (3, 2)], antenna=file) == pytest.approx([8.4, 19.5], abs=0.05)
    assert gains(plain, DIRECTIONS, antenna=file) == pytest.approx(
        [44.85 + f699_db(off_axis(*each)) for each in DIRECTIONS], abs=0.01
    )
    assert not warnings_of(tmp_path, file)


def test_an_asymmetric_envelope_keeps_its_sides(plain, tmp_path):
    def mask(negative_db, positive_db):
        levels = [-60, negative_db, negative_db, 0, positive_db, positive_db, -60]
        return list(zip([-180, -20, -2, 0, 2, 20, 180], levels))

    across, upright = ("AZ", "V/V", mask(-30, -20)), ("EL", "V/V", mask(-36, -26))
    directions = [(9, 0), (-9, 0), (0, 9), (0, -9), (3, 3), (-3, -3)]
    two = gains(plain, directions, antenna=write_nsma(tmp_path / "a.adf", 0, across, upright))
    assert two == pytest.approx([-20, -30, -26, -36, -23, -33], abs=0.01)
    one = gains(plain, directions, antenna=write_nsma(tmp_path / "b.adf", 0, across))
    assert one == pytest.approx([-20, -30, -20, -20, -20, -25], abs=0.01)


def test_the_steps_of_a_mirrored_envelope(plain, tmp_path):
    mask = [(0, 0), (5, -30), (35, -30), (35, -40), (180, -40)]
    file = write_nsma(tmp_path / "a.adf", 0, ("AZ", "V/V", mask))
    found = gains(plain, [(34, 0), (-34, 0), (36, 0), (-36, 0)], antenna=file)
    assert found == pytest.approx([-30, -30, -40, -40])


@pytest.mark.parametrize(
    ("h_deg", "v_deg", "kind", "is_dish"),
    [
        (24, 24, "TYPICAL", True),
        (27, 27, "TYPICAL", False),
        (19, 10, "TYPICAL", True),
        (21, 10, "TYPICAL", False),
        (38, 10, "ENVELOPE", True),
        (42, 10, "ENVELOPE", False),
    ],
)
def test_a_wide_beam_or_a_fan_is_no_dish(plain, tmp_path, h_deg, v_deg, kind, is_dish):
    blocks = [
        (plane, "V/V", [(-180, -60), (-80, -20), (-w, -20), (-w / 2, -3), (0, 0)])
        for plane, w in (("AZ", h_deg), ("EL", v_deg))
    ]
    blocks = [(*head, half + [(-a, g) for a, g in half[-2::-1]]) for *head, half in blocks]
    file = write_nsma(tmp_path / "a.adf", 0, *blocks, kind=kind)
    assert gains(plain, [(50, 50)], antenna=file) == pytest.approx(-20 if is_dish else -40)


@pytest.mark.parametrize("shortfall_db", [0, 0.3, 0.7])
def test_cuts_that_agree_ahead_by_chance(plain, tmp_path, shortfall_db):
    """Both run through a beam at 27° and 4° down, and both are 6.1 dB down at 0°."""
    across = beam(27 * (12 / 6.1) ** 0.5, 27)
    up = beam(4 * (12 / 6.1) ** 0.5, -4)
    file = write_msi(tmp_path / "a.msi", lambda a: min(across(a), -shortfall_db), up)
    found = gains(plain, [(27, 0), (0, -4), (0, 0)], antenna=file)
    assert found == pytest.approx([-6.1, -6.1 + shortfall_db, -12.2 + shortfall_db], abs=0.001)
    assert not warnings_of(tmp_path, file)


@pytest.mark.parametrize("azimuth", [0, 27])
@pytest.mark.parametrize("elevation", [0, -4])
def test_cuts_through_the_beam_or_through_zero(plain, tmp_path, azimuth, elevation):
    across, up = beam(40, 27, -60), beam(7, -4, -60)
    file = write_msi(
        tmp_path / "a.msi", lambda a: across(a) + up(elevation), lambda a: up(a) + across(azimuth)
    )
    directions = [(27, -4), (0, 0), (27, 0), (0, -4), (50, -9)]
    assert gains(plain, directions, antenna=file) == pytest.approx(
        [across(az) + up(el) for az, el in directions], abs=0.001
    )
    assert not warnings_of(tmp_path, file)


@pytest.mark.parametrize(("tilt", "behind_at"), [(0, 0), (4, -4), (4, 0), (4, 4)])
def test_the_back_half_of_the_vertical_cut(plain, tmp_path, tilt, behind_at):
    """The back lobe is 10° up. The horizontal cut may meet it at any elevation within the tilt."""

    def back(elevation):
        return -15 + beam(14, 10)(elevation)

    def up(angle):
        return beam(8, -tilt)(angle) if abs(angle) <= 90 else back(wrapped(180 - angle))

    file = write_msi(tmp_path / "a.msi", beam(65, floor=back(behind_at)), up)
    elevations = [-30, -8, 0, 4, 10, 20]
    found = gains(plain, [(180, el) for el in elevations], antenna=file)
    assert found == pytest.approx([back(el) for el in elevations], abs=0.001)
    assert gains(plain, [(30, 4 - tilt)], antenna=file) == pytest.approx(
        beam(65)(30) - 3, abs=0.001
    )
    around = gains(plain, [(azimuth, 10) for azimuth in range(0, 360, 3)], antenna=file)
    assert np.abs(np.diff(around)).max() < 2.5


def test_halfway_to_the_back_both_halves_count(plain, tmp_path):
    file = write_msi(
        tmp_path / "a.msi", lambda a: 0, lambda a: max(beam(10)(a), beam(20, 180)(a), -30)
    )
    found = gains(plain, [(0, 10), (90, 10), (135, 10), (180, 10)], antenna=file)
    assert found == pytest.approx([-12, -12, -7.5, -3], abs=0.001)


@pytest.mark.parametrize("back", ["mirrored", 0, -50])
@pytest.mark.parametrize("behind_db", [0, -20])
def test_a_back_half_that_is_a_copy_or_padding(plain, tmp_path, back, behind_db):
    front = beam(10, -6)

    def up(angle):
        if abs(angle) <= 90:
            return front(angle)
        return front(wrapped(180 - angle)) if back == "mirrored" else back

    file = write_msi(tmp_path / "a.msi", beam(65, floor=behind_db), up)
    found = gains(plain, [(180, -6), (180, -1)], antenna=file)
    assert found == pytest.approx([behind_db, behind_db - 3], abs=0.001)


def test_a_beam_that_both_cuts_have_behind(plain, tmp_path):
    file = write_msi(tmp_path / "a.msi", beam(60, 180), beam(10, -176))
    found = gains(plain, [(180, -4), (150, 1), (0, -4)], antenna=file)
    assert found == pytest.approx([0, -6, -30], abs=0.001)
    assert not warnings_of(tmp_path, file)


@pytest.mark.parametrize(
    "options",
    [
        {"antenna": "f699", "gain_dbi": 35},
        {"antenna": "m1851-cos", "h_beamwidth_deg": 8},
        {"antenna": "dipole"},
        {"antenna": "f1336-omni", "gain_dbi": 9, "electrical_tilt_deg": 4},
        {"antenna": "sector", "h_beamwidth_deg": 65, "v_beamwidth_deg": 9},
        {"antenna": "own"},
    ],
    ids=lambda options: options["antenna"],
)
def test_the_table_of_the_antenna_study_reads_back(plain, tmp_path, options):
    if options["antenna"] == "own":

        def up(angle):
            return max(beam(6, -4)(angle), beam(20, 170)(angle) - 15)

        options = {"antenna": write_msi(tmp_path / "a.msi", beam(40, 27, up(-176)), up, 17)}
    options, table = {**options, "freq_mhz": 5000}, tmp_path / "cuts.csv"
    radiopath.antenna(**options, output=tmp_path / "chart.svg", output_table=table)
    directions = [*DIRECTIONS, (13, 13)]
    assert gains(plain, directions, antenna=str(table)) == pytest.approx(
        gains(plain, directions, **options), abs=0.8 if "m1851" in options["antenna"] else 0.02
    )
    assert not warnings_of(tmp_path, table)


@pytest.mark.parametrize(("mark", "gain_db"), [("1.0", -40), ("0", -20), ("", -20)])
def test_a_table_may_say_that_its_aperture_is_rectangular(plain, tmp_path, mark, gain_db):
    rows = [
        {"angle_deg": angle, "horizontal_db": level, "vertical_db": level, "Rectangular": mark}
        for angle, level in ((-180, -50), (-60, -20), (-5, -20), (0, 0), (5, -20), (60, -20))
    ]
    file = write_csv(tmp_path / "a.csv", rows)
    assert gains(plain, [(9, 9)], antenna=file) == pytest.approx(gain_db)


def test_published_files_warn_only_if_unsound_and_read_back(shared, tmp_path):
    first, second, warned = tmp_path / "first.csv", tmp_path / "second.csv", {}
    for file in sorted((shared / "antennas").iterdir()):
        if file.suffix in (".md", ".adf"):
            continue
        if found := warnings_of(tmp_path, file, gain_dbi=0, output_table=first):
            [warned[file.name[:2]]] = found
            assert file.name in found[0]
            continue
        assert not warnings_of(tmp_path, first, output_table=second)
        for name in ("horizontal_dbi", "vertical_dbi"):
            assert column(read_csv(second), name) == pytest.approx(
                column(read_csv(first), name), abs=0.11
            ), file
    assert list(warned) == ["TQ", "U7"]
    assert "53 dB" in warned["TQ"]
    assert "21 dB" in warned["U7"]


@pytest.mark.parametrize(
    ("across", "up", "text"),
    [
        (beam(65), beam(5, -28), None),
        (beam(65), beam(5, -32), "peak 32° off the horizon"),
        (beam(65), beam(200, 70), None),
        (beam(65), beam(120, 70), "4 dB weaker"),
        (beam(30, 60), beam(5, -12), None),
        (beam(65), lambda a: beam(9)(a) - 2.5, None),
        (beam(65), lambda a: beam(9)(a) - 4, "disagree by 4 dB"),
        (lambda a: beam(65)(a) - 12, beam(9), "disagree by 12 dB"),
        (beam(65), beam(9, 180), "disagree by 30 dB"),
    ],
)
def test_which_cuts_are_in_doubt(tmp_path, across, up, text):
    found = warnings_of(tmp_path, write_msi(tmp_path / "a.msi", across, up))
    assert [text in each and "a.msi" in each for each in found] == ([True] if text else [])


@pytest.fixture
def zenith(tmp_path):
    """A collinear whose maker counts the vertical angles from the zenith."""
    return write_msi(tmp_path / "zenith.msi", lambda a: 0, lambda a: beam(15, 90, -40)(abs(a)), 8)


def names_it(warnings):
    return sum("zenith.msi has its peak 90° off the horizon" in each for each in warnings) == 1


@pytest.mark.parametrize("end", ["tx", "rx"])
def test_the_warning_reaches_studies_of_links(plain, tmp_path, zenith, end):
    tx, rx = {**TX, "bandwidth_mhz": 1}, {**RX, "noise_figure_db": 5, "rx_power_dbm": -70}
    {"tx": tx, "rx": rx}[end]["antenna"] = zenith
    for study in (radiopath.links, radiopath.interference):
        assert names_it(study([tx], [rx], plain).warnings)
    points = [{**rx, "lon": rx["lon"] + n / 100} for n in range(30)]
    assert names_it(radiopath.calibrate([tx], points, plain).warnings)
    values = {
        "tx_point": (TX["lon"], TX["lat"]),
        "rx_point": (RX["lon"], RX["lat"]),
        "dem": plain,
        "freq_mhz": 600,
        f"{end}_antenna": zenith,
    }
    assert names_it(radiopath.profile(**values).warnings)
    assert names_it([Planner().plan(values).figures_html()])


def test_the_warning_reaches_studies_of_areas(plain, tmp_path, zenith):
    sites = write_csv(tmp_path / "tx.csv", [{**MAST, "antenna": "zenith.msi"}])
    for study, options in (
        (radiopath.coverage, {"output": tmp_path / "c.tif"}),
        (radiopath.network, {"output_server": tmp_path / "n.tif"}),
        (radiopath.radar, {"output": tmp_path / "r.tif", "rx_sensitivity_dbm": -100}),
    ):
        assert names_it(study(sites, plain, radius_km=1, **options).warnings)


@pytest.mark.parametrize(("ripple_db", "gain_db"), [(2.9, -2.9), (3.1, 0)])
def test_only_a_directional_antenna_is_aimed(plain, tmp_path, ripple_db, gain_db):
    file = write_msi(tmp_path / "a.msi", beam(60, floor=-ripple_db), lambda a: 0)
    assert gains(plain, [(80, 0)], antenna=file, azimuth_deg=None) == pytest.approx(gain_db)


def test_an_omni_s_ripple_does_not_turn_its_vertical_cut(plain, tmp_path):
    """Its beam is 5° down ahead and 5° up behind, and its highest ripple is at 130°."""
    file = write_msi(
        tmp_path / "a.msi",
        beam(60, 130, -0.2),
        lambda a: max(beam(10, -5)(a), beam(10, 175)(a)),
    )
    found = gains(plain, [(0, -5), (0, 5), (180, 5), (180, -5)], antenna=file)
    assert found == pytest.approx([-0.2, -12.2, -0.2, -12.2], abs=0.21)
