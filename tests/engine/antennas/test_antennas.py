"""Patterns, read through the gains that links and the antenna study report."""

import math

import numpy as np
import pytest

from antenna_support import MAST, gains
from radiopath import InputError, antenna, coverage, links
from support import GEOD, RX, TX, away, column, mapped, read_csv, write_csv, write_dem


def cuts(tmp_path, name, **options):
    antenna(name, output=tmp_path / "chart.svg", output_table=tmp_path / "cuts.csv", **options)
    rows = read_csv(tmp_path / "cuts.csv")
    return (column(rows, name) for name in ("angle_deg", "horizontal_dbi", "vertical_dbi"))


# Neither cut is symmetric, so a wrong sense or zero shows: more to the right, and 6° down.
def across_db(azimuth):
    azimuth = (azimuth + 180) % 360 - 180
    return -min(abs(azimuth) * (0.1 if azimuth > 0 else 0.2), 18)


def up_db(elevation):
    return (
        -min(abs(elevation + 6) * (0.5 if elevation > -6 else 0.25), 15)
        if abs(elevation) <= 90
        else -15
    )


def field(level_db):
    return 10 ** (level_db / 20)


def written(folder, kind):
    around, half = range(360), range(-179, 181)
    nsma_head = "REVNUM:,NSMA WG16.99.050\nGUNITS:,{}\nMDGAIN:,{}\nPATFRE:,600\n"

    def nsma(units, gain, convert):
        blocks = (
            f"PATCUT:,{cut}\nPOLARI:,{pol}\nNUPOIN:,360\nFSTLST:,-179,180\n"
            + "".join(f"{a},{convert(f(a) - drop)},\n" for a in half)
            for cut, pol, f, drop in (
                ("H", "V/V", across_db, 0),
                ("H", "V/H", across_db, 25),
                ("V", "V/V", up_db, 0),
            )
        )
        return nsma_head.format(units, gain) + "".join(blocks) + "ENDFIL:,EOF"

    files = {
        "a.msi": "NAME a\nGAIN 9.85\nHORIZONTAL 360\n"
        + "".join(f"{a} {-across_db(a)}\n" for a in around)
        + "VERTICAL 360\n"
        + "".join(f"{a} {-up_db((180 - a) % 360 - 180)}\n" for a in around),
        "dbr.adf": nsma("DBI/DBR", 12, float),
        "dbd.nsma": nsma("DBD/DBD", 9.85, lambda level: level + 9.85),
        "lin.txt": nsma("DBI/LIN", 12, field),
        "a.ant": "\n".join(
            f"{v}" for v in [*map(across_db, around), *(up_db(90 - n) for n in around)]
        ),
        "half.ant": "\n".join(
            f"{v}".replace(".", ",")
            for v in [*map(across_db, around), *(up_db(90 - n) for n in range(181))]
        ),
        "a.az": "0\n" + "".join(f"{a}\t{field(across_db(a))}\n" for a in around),
        "a.el": "0 0\n" + "".join(f"{a} {field(up_db(-a))}\n" for a in range(-10, 91)),
        "a.csv": "Angle (deg);Horizontal (dBi);Vertical (dBi)\n"
        + "".join(f"{a};{across_db(a) + 12};{up_db(a) + 12}\n" for a in half),
    }
    for name, text in files.items():
        (folder / name).write_text(text)
    return str(folder / kind)


@pytest.mark.parametrize(
    "kind",
    ["a.msi", "dbr.adf", "dbd.nsma", "lin.txt", "a.ant", "half.ant", "a.az", "a.el", "a.csv"],
)
def test_one_pattern_in_every_format(plain, tmp_path, kind):
    directions = [(az, el) for az in (0, 25, 335, 60) for el in (8, 0, -6, -20)] + [
        (170, -6),
        (280, -6),
    ]
    states_gain = not kind.endswith((".ant", ".az", ".el"))
    found = gains(
        plain, directions, antenna=written(tmp_path, kind), gain_dbi=None if states_gain else 12
    )
    assert found == pytest.approx(
        [12 + across_db(az) + up_db(el) for az, el in directions], abs=0.001
    )


def test_a_relative_path_starts_at_the_site_file(plain, tmp_path):
    (tmp_path / "patterns").mkdir()
    written(tmp_path / "patterns", "a.msi")
    for path in ("patterns/a.msi", r"patterns\a.msi"):
        sites = write_csv(tmp_path / "tx.csv", [{**MAST, "antenna": path, "azimuth_deg": 100}])
        [row] = links(sites, [away(MAST, 130, 9000, height_m=3000)], plain, k_factor=1e9).rows
        assert row["tx_gain_dbi"] == pytest.approx(12 - 3 - 3)


def test_splat_files_carry_their_own_mounting(plain, tmp_path):
    path = written(tmp_path, "a.az")
    level = gains(plain, [(0, -6), (40, -6)], antenna=path)
    for name, head in (("a.az", "130"), ("a.el", "4 130")):
        (tmp_path / name).write_text(
            "\n".join([head, *(tmp_path / name).read_text().split("\n")[1:]])
        )
    assert gains(plain, [(130, -10)], antenna=path, azimuth_deg=None) == pytest.approx(
        level[:1], abs=1e-3
    )
    assert gains(plain, [(40, -6)], antenna=path, downtilt_deg=0) == pytest.approx(
        level[1:], abs=1e-3
    )


def test_every_published_file_loads_or_says_why(shared, tmp_path):
    files = [file for file in (shared / "antennas").iterdir() if file.name != "SOURCE.md"]
    assert len(files) == 17
    for file in files:
        _, horizontal_dbi, vertical_dbi = cuts(tmp_path, file, gain_dbi=0)
        assert -3 < horizontal_dbi.max() <= 0, file
        assert -3 < vertical_dbi.max() <= 0, file


@pytest.mark.parametrize(
    ("name", "gain_dbi", "beam_deg"),
    [
        ("AMB4520R8v06_1845_P45_04T_y1.msi", 18.61, -4),
        ("B800A065-18-4E.pln", 15.75, -4),
        ("anonymous.msi", 9.84, None),
    ],
)
def test_published_gains_and_tilts(shared, tmp_path, name, gain_dbi, beam_deg):
    angle_deg, _, vertical_dbi = cuts(tmp_path, shared / "antennas" / name)
    assert vertical_dbi.max() == pytest.approx(gain_dbi, abs=0.2)
    assert beam_deg is None or angle_deg[vertical_dbi.argmax()] == pytest.approx(beam_deg, abs=1)


def test_one_published_antenna_in_two_forms(shared, plain):
    """Its SPLAT! files hold power ratios, so they show twice the decibels."""
    directions = [(0, 2), (0, -2), (0, 0), (60, 0), (200, 0)]
    ant, splat = (
        gains(plain, directions, antenna=str(shared / "antennas" / f"DB413-B.{end}"))
        for end in ("ant", "az")
    )
    assert splat == pytest.approx(2 * ant, abs=0.05)
    assert ant[0] != ant[1]


@pytest.mark.parametrize(
    ("name", "text", "match"),
    [
        (
            "a.msi",
            "HORIZONTAL 360\n0 0\n1 0\nVERTICAL 360\n",
            "line 1 promises 360 points, but 2 follow",
        ),
        ("a.msi", "HORIZONTAL 2\n0 0\n1 x\n", "line 3 is '1 x'"),
        ("a.msi", "GAIN 17 dB\nHORIZONTAL 2\n", "line 1 is 'GAIN 17 dB'"),
        ("a.ant", "0\n" * 400, "has 400 values"),
        ("a.ant", "14\n" * 720, "above its own peak"),
        ("a.az", "0\n0 0\n90 -12\n", "field ratios"),
        ("a.adf", "PATCUT:,H\nNUPOIN:,9\n0,0\nENDFIL:,EOF", "no whole co-polar cut"),
        ("a.csv", "angle,horizontal\n0,0\n", "needs the columns"),
        ("a.csv", "", "needs the columns"),
    ],
)
def test_bad_files(tmp_path, name, text, match):
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=f"{name}.*{match}"):
        cuts(tmp_path, tmp_path / name)


def test_a_bad_antenna_spoils_only_its_site(hills):
    rows = links([{**TX, "antenna": "yagi"}, TX], [{**RX, "antenna": "f699"}, RX], hills).rows
    assert [row["loss_db"] is None for row in rows] == [True, True, True, False]
    assert "neither a file" in rows[1]["warnings"]
    assert "needs the dish or aperture size (diameter_m)" in rows[2]["warnings"]


def test_the_dipole(plain):
    at_60 = 2.15 + 20 * math.log10(math.cos(math.pi / 2 * math.sin(math.pi / 3)) / 0.5)
    directions = [(0, 0), (60, 0), (180, 60)]
    assert gains(plain, directions, antenna="dipole") == pytest.approx(
        [2.15, 2.15, at_60], abs=1e-3
    )
    assert gains(plain, directions, antenna="dipole", polarization="H") == pytest.approx(
        [2.15, at_60, 2.15], abs=1e-3
    )


def test_the_cosine_sector(plain):
    beam = {"h_beamwidth_deg": 10, "v_beamwidth_deg": 30, "front_to_back_db": 33}
    found = gains(plain, [(0, 0), (5, 0), (0, -15), (12, 0), (180, 0)], antenna="sector", **beam)
    assert found - 20 == pytest.approx(
        [0, -3.0103, -3.0103, 1818.06 * math.log10(math.cos(math.radians(12))), -33], abs=0.001
    )
    assert gains(plain, [(110, 0)], h_beamwidth_deg=220, gain_dbi=5) == pytest.approx(
        5 - 3.0103, abs=0.001
    )


@pytest.mark.parametrize(
    ("freq_mhz", "u", "expected"),
    [
        (11_000, 200, {0: 53.72, 0.2: 49.72, 0.5: 36.52, 10: 7, 60: -10}),
        (11_000, 50, {1: 35.43, 1.8: 27.48, 10: 10.01, 60: -6.99}),
        (80_000, 200, {100: -18, 130: -20}),
        (600, 4, {10: 15.74, 22: 11.03, 100: -4.02, 150: -5.01}),
    ],
)
def test_f699(plain, freq_mhz, u, expected):
    dish = {"antenna": "F.699", "freq_mhz": freq_mhz}
    directions = [(angle, 0) for angle in expected]
    for size in ({"diameter_m": u * 299.792458 / freq_mhz}, {"gain_dbi": 20 * math.log10(u) + 7.7}):
        assert gains(plain, directions, **dish, **size) == pytest.approx(
            list(expected.values()), abs=0.01
        )


def test_a_dish_is_the_same_all_round_its_axis(plain):
    offset, level = gains(plain, [(5, 6), (7.80, 0)], antenna="f699", gain_dbi=40, freq_mhz=7000)
    assert offset == pytest.approx(level, abs=0.01)


def test_f1336(plain):
    width = 10.76  # of a 10 dBi omni
    found = gains(
        plain,
        [(77, width / 2), (0, -0.95 * width), (0, 4 * width)],
        antenna="f1336-omni",
        gain_dbi=10,
    )
    assert found == pytest.approx(
        [7, -2 + 10 * math.log10(1.7), -2 + 10 * math.log10(0.125 + 0.7)], abs=1e-3
    )
    panel = {"antenna": "f1336-sector", "gain_dbi": 18, "h_beamwidth_deg": 65, "v_beamwidth_deg": 8}
    behind = -12 + 10 * math.log10(6.6) - 15 * math.log10(180 / 8)
    slope = 10 * math.log10((180 / 8) ** 1.5 * 0.825 / 6.6) / math.log10(22.5 / 8)
    at_48 = -(12 - slope * math.log10(4) - 10 * math.log10(0.825)) - slope * math.log10(6)
    found = gains(plain, [(32.5, 0), (65, 0), (180, 0), (0, 4), (0, 48), (32.5, 4)], **panel)
    assert found - 18 == pytest.approx(
        [-3, -12 - 3 * (1 - 2**0.8), behind, -3, at_48, -3 - 3 * (1 + 3 / behind)], abs=1e-3
    )


@pytest.mark.parametrize(
    ("name", "factor_deg", "side_lobe_db"),
    [
        ("uniform", 50.8, -13.2),
        ("cos", 68.8, -23),
        ("cos2", 83.2, -32),
        ("cos3", 95, -40),
        ("cos4", 106, -47),
    ],
)
def test_m1851(tmp_path, name, factor_deg, side_lobe_db):
    angle_deg, level_db, _ = cuts(
        tmp_path, f"m1851-{name}", diameter_m=1, freq_mhz=2997.92458, gain_dbi=0
    )
    angle_deg, level_db = angle_deg[1800:2700], level_db[1800:2700]
    null = np.flatnonzero(np.diff(level_db) > 0)[0]
    assert 2 * np.interp(3.01, -level_db[:null], angle_deg[:null]) == pytest.approx(
        factor_deg / 10, rel=0.015
    )
    assert level_db[null:].max() == pytest.approx(side_lobe_db, abs=0.8)


def test_mechanical_tilt_lifts_the_back_and_electrical_tilt_does_not(plain):
    omni = {"antenna": "f1336-omni", "gain_dbi": 10}
    assert gains(plain, [(0, -8), (90, 0), (180, 8)], **omni, downtilt_deg=8) == pytest.approx(
        [10] * 3, abs=1e-3
    )
    assert gains(
        plain, [(0, -8), (90, -8), (180, -8)], **omni, electrical_tilt_deg=8
    ) == pytest.approx([10] * 3, abs=1e-3)
    assert gains(
        plain, [(70, -8), (250, 2)], **omni, downtilt_deg=5, electrical_tilt_deg=3, azimuth_deg=70
    ) == pytest.approx([10] * 2, abs=1e-3)


def test_the_elevation_allows_for_the_earth_and_points_at_the_horizon(plain, tmp_path):
    tx = {**MAST, "height_m": 100}
    [row] = links([tx], [away(tx, 90, 30_000, height_m=100)], plain).rows
    assert (
        row["tx_elevation_deg"]
        == row["rx_elevation_deg"]
        == pytest.approx(-math.degrees(15 / 8494.67), abs=1e-4)
    )
    ground_m = np.zeros((200, 200))
    ground_m[:, 110] = 500
    ridge = write_dem(tmp_path / "ridge.tif", ground_m, cell=0.005)
    [row] = links([tx], [away(tx, 90, 30_000)], ridge, step_m=1).rows
    ridge_m = GEOD.inv(10.5, 49.5, 10.5525, 49.5)[2]
    assert row["tx_elevation_deg"] == pytest.approx(
        math.degrees(math.atan(400 / ridge_m - ridge_m / 16_989_333)), abs=0.02
    )


def test_on_a_link_antennas_without_an_azimuth_point_at_each_other(hills):
    dish = {"antenna": "f699", "gain_dbi": 38}
    tx = {**TX, "freq_mhz": 11_000}
    [aimed] = links([{**tx, **dish}], [{**RX, **dish}], hills).rows
    assert aimed == links([{**tx, "gain_dbi": 38}], [{**RX, "gain_dbi": 38}], hills).rows[0]
    turned = {**RX, **dish, "azimuth_deg": aimed["back_azimuth_deg"] - 90}
    [row] = links([{**tx, **dish}], [turned], hills).rows
    assert row["rx_power_dbm"] - aimed["rx_power_dbm"] == pytest.approx(
        10 - (38 - 7.7) / 2 - 38, abs=0.001
    )
    assert row["field_dbuvm"] == aimed["field_dbuvm"]


def test_a_cell_equals_its_link_with_a_pattern(hills, tmp_path):
    tx = {**TX, "antenna": written(tmp_path, "a.msi"), "azimuth_deg": 250, "downtilt_deg": 3}
    receivers, values = mapped(coverage, tmp_path, [tx], hills, radius_km=5).some_cells(300)
    assert values == pytest.approx(
        column(links([tx], receivers, hills).rows, "field_dbuvm"), abs=0.002
    )
    result = coverage([{**tx, "azimuth_deg": None}], hills, output=tmp_path / "m.tif", radius_km=1)
    assert "no azimuth, so it points north" in result.warnings[0]


def test_gain_is_never_counted_twice(plain, tmp_path):
    tx = {
        **MAST,
        "antenna": written(tmp_path, "a.msi"),
        "loss_db": 2,
        "vswr": 2,
        "azimuth_deg": None,
        "power_w": None,
    }

    def eirp_dbw(**cells):
        return links([{**tx, **cells}], [RX], plain).rows[0]["eirp_dbw"]

    assert eirp_dbw(power_w=10) == pytest.approx(10 + 12 - 2 - 0.51, abs=0.005)
    assert eirp_dbw(power_w=10, gain_dbd=5) == pytest.approx(10 + 7.15 - 2 - 0.51, abs=0.005)
    assert eirp_dbw(erp_w=100, gain_dbi=17) == 22.15


@pytest.mark.parametrize(
    ("sent", "received", "loss_db"),
    [
        ("H", None, 0),
        ("V", "H", 20),
        ("V", "RHCP", 3.0103),
        ("+45", "V", 3.0103),
        ("+45", "-45", 20),
        ("RHCP", "LHCP", 20),
        ("LHCP", "LHCP", 0),
    ],
)
def test_polarization_mismatch(plain, tmp_path, sent, received, loss_db):
    tx, options = {**TX, "polarization": sent}, {"model": "free-space", "rx_polarization": received}
    [row], [matched] = (
        links([tx], [RX], plain, **each).rows for each in (options, {"model": "free-space"})
    )
    assert matched["rx_power_dbm"] - row["rx_power_dbm"] == pytest.approx(loss_db, abs=2e-4)
    area = {"quantity": "rx-power", "radius_km": 1, "model": "free-space"}
    found = mapped(
        coverage,
        tmp_path,
        [tx],
        plain,
        **area,
        rx_polarization=received,
        cross_polar_db=30,
        rx_vswr=2,
    )
    expected_db = (30 if loss_db == 20 else loss_db) + 0.5115
    assert np.nanmean(
        mapped(coverage, tmp_path, [tx], plain, **area).values - found.values
    ) == pytest.approx(expected_db, abs=1e-3)


@pytest.mark.parametrize("end", ["tx", "rx"])
@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("antenna", "sector"),
        ("azimuth_deg", 150),
        ("downtilt_deg", 2),
        ("electrical_tilt_deg", 2),
        ("h_beamwidth_deg", 70),
        ("v_beamwidth_deg", 20),
        ("front_to_back_db", 4),
        ("diameter_m", 0.7),
        ("vswr", 3),
    ],
)
def test_each_antenna_option_stands_in_for_its_column(hills, end, name, value):
    base = {"antenna": "m1851-cos", "azimuth_deg": 100 if end == "tx" else 280, "diameter_m": 0.5}
    base |= {"h_beamwidth_deg": 50} if name == "antenna" else {}
    base |= {"azimuth_deg": 230} if name == "front_to_back_db" else {}

    def power_dbm(cells, **options):
        sites = {"tx": TX, "rx": RX} | {end: {**{"tx": TX, "rx": RX}[end], **base, **cells}}
        return links([sites["tx"]], [sites["rx"]], hills, **options).rows[0]["rx_power_dbm"]

    assert (
        power_dbm({name: None}, **{f"{end}_{name}": value})
        == power_dbm({name: value})
        != power_dbm({})
    )
