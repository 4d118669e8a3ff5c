"""Sky wave against measurements, the ITU's program, and figures worked by hand."""

import functools
from dataclasses import replace

import numpy as np
import pyproj
import pytest

from hf_support import HF, columns, deciles_file
from radiopath.engine.propagation.itu_data.hf_coefficients import parse_deciles, parse_month
from radiopath.engine.propagation.skywave import noise
from radiopath.engine.propagation.skywave.circuits import Antennas, Circuits
from radiopath.engine.propagation.skywave.ionosphere import Ionosphere
from radiopath.engine.propagation.skywave.magnetism import magnetic_field
from radiopath.engine.propagation.skywave.prediction import Service, predict
from radiopath.engine.propagation.skywave.reliability import reliability_percent
from radiopath.engine.propagation.skywave.sphere import Points, Routes
from support import SHARED

pytestmark = pytest.mark.usefixtures("shared")
ONE_KW = Antennas(lambda f, b, e: 30 + 0 * (b + e), lambda f, b, e: 0 * (b + e))


@functools.cache
def coefficients(month):
    read = parse_month((HF / "itu" / f"COEFF{month:02}W.txt").read_bytes(), "", month)
    return replace(read, lower_deciles=parse_deciles(deciles_file(), ""))


def points(lon_deg, lat_deg):
    return Points(np.radians(lon_deg), np.radians(lat_deg))


def groups(table, *names):
    """Yields each combination of the values of some columns, and which rows have it."""
    for values in sorted(set(zip(*(table[name] for name in names)))):
        yield values, np.all([table[n] == v for n, v in zip(names, values)], axis=0)


def predicted(table):
    ends = points(table["tx_lon"], table["tx_lat"]), points(table["rx_lon"], table["rx_lat"])
    short, long = (vars(Routes.between(*ends, way)).values() for way in (False, True))
    routes = [np.where(table["long_path"], b, a) for a, b in zip(short, long)]
    inputs, found = [*routes, table["hour"].astype(int) % 24, table["MHz"]], {}
    table.setdefault("noise", np.full(len(table["MHz"]), "rural"))
    for (month, r12, place), rows in groups(table, "month", "R12", "noise"):
        ionosphere = Ionosphere(coefficients(int(month)), r12)
        circuits = Circuits(*(each[rows] for each in inputs))
        service = Service(place.replace("_", "-"), 3000, 10)
        for name, values in vars(predict(ionosphere, circuits, ONE_KW, service)).items():
            found.setdefault(name, np.full(len(rows), np.nan))[rows] = values
    return found


@pytest.fixture(scope="module")
def circuits(shared):
    return columns(shared / "reference" / "p533" / "circuits.csv")


@pytest.fixture(scope="module")
def ours(circuits):
    return predicted(circuits)


def test_the_measurements_of_data_bank_d1():
    table = columns(SHARED / "reference" / "p533" / "d1.csv")
    error_db = predicted(table)["field_dbuvm"] - table["measured"]
    print(f"all: {error_db.mean():.2f}, {error_db.std():.2f}")
    assert len(error_db) == 16_268
    assert abs(error_db.mean()) <= 1.5 and error_db.std() <= 10
    band = np.digitize(table["km"], (2000, 4000, 7000, 9000), right=True)
    for n in range(5):
        own, theirs = error_db[band == n], (table["reference"] - table["measured"])[band == n]
        print(f"band {n}: {own.mean():.1f}, {own.std():.1f}")
        assert np.mean(own**2) ** 0.5 < np.mean(theirs**2) ** 0.5 + 0.5


# The program has the Sun an hour early, which alone moves its field by 1 dB in the median, and
# by 7 dB at the 95th percentile.
@pytest.mark.parametrize(
    ("own", "theirs", "median", "most"),
    [
        ("muf_mhz", "BMUF_bilinear", 0.02, 0.5),
        ("field_dbuvm", "E_bilinear", 1, 7),
        ("noise_factor_db", "FamT", 0.5, 2),
        ("snr_db", "SNR", 1.5, 8),
        ("reliability_percent", "BCR", 3, 20),
    ],
)
def test_the_circuits_of_the_itu_s_program(circuits, ours, own, theirs, median, most):
    apart = np.abs(ours[own] - circuits[theirs])
    print(own, np.percentile(apart, [50, 95, 100]).round(2))
    assert np.median(apart) <= median and np.percentile(apart, 95) <= most


def test_the_operational_muf_is_the_program_s_but_for_its_night(circuits, ours):
    """It tells day from night by UTC. The two ratios to the basic MUF are 0.1 apart."""
    ratio = ours["operational_muf_mhz"] / ours["muf_mhz"]
    apart = np.abs(ratio - circuits["OPMUF"] / circuits["BMUF"])[circuits["distance_km"] < 9000]
    assert np.mean(apart < 0.001) > 0.6 and np.mean(np.abs(apart - 0.05) > 0.049) > 0.95
    assert (
        np.nanmedian(np.abs(ours["operational_muf_mhz"] / circuits["fM"] - 1)[ours["hops"] == 0])
        < 0.01
    )


def test_the_lower_decile_is_the_program_s_where_local_time_is_utc(circuits, ours):
    is_near = (np.abs(circuits["mid_lon"]) < 10) & (circuits["distance_km"] < 9000)
    apart = np.abs(ours["muf90_mhz"] / circuits["MUF90"] - 1)[is_near]
    print("lower decile", len(apart), np.percentile(apart, [50, 95, 100]).round(3))
    assert len(apart) > 20 and np.median(apart) < 0.02


def test_long_paths_match_the_program_closely(circuits, ours):
    """There, its slip of an hour cancels out."""
    apart_db = np.abs(ours["field_dbuvm"] - circuits["E_bilinear"])[circuits["distance_km"] > 9000]
    assert len(apart_db) == 250 and np.median(apart_db) < 0.2 and np.percentile(apart_db, 95) < 2.5


def test_the_modes_and_elevations_are_the_program_s(circuits, ours):
    layers = np.where(ours["is_e_mode"], "E", "F2")
    modes = np.array([f"{hops:.0f}{layer}" for hops, layer in zip(ours["hops"], layers)])
    is_same = modes == circuits["mode"]
    share = is_same[circuits["distance_km"] <= 7000].mean()
    apart_deg = np.abs(np.degrees(ours["elevation"]) - circuits["elevation_deg"])[is_same]
    print(f"same mode: {share:.3f}", np.percentile(apart_deg, [50, 95]).round(2))
    assert share > 0.9 and np.percentile(apart_deg, 95) < 0.5


def test_the_maps_of_the_f2_layer():
    table = columns(HF / "points.csv")
    for (month,), rows in groups(table, "month"):
        places = points(table["lon"][rows], table["lat"][rows])
        dip_deg = np.degrees(magnetic_field(places, 300).dip)
        assert dip_deg == pytest.approx(table["dip_300km"][rows], abs=0.001)
        for r12 in (0, 100):
            f2 = Ionosphere(coefficients(int(month)), r12).f2(places, table["UT"][rows])
            assert f2.critical_mhz == pytest.approx(table[f"foF2_R{r12}"][rows], abs=0.001)
            assert f2.m3000 == pytest.approx(table[f"M3000F2_R{r12}"][rows], abs=0.001)


def test_the_e_layer_by_day_is_the_program_s_of_an_hour_earlier(circuits):
    count = 0
    for (month, r12), rows in groups(circuits, "month", "R12"):
        rows &= (circuits["foE"] > 2) & (r12 <= 160)
        middles = points(circuits["mid_lon"][rows], circuits["mid_lat"][rows])
        ionosphere = Ionosphere(coefficients(int(month)), r12)
        foe_mhz = ionosphere.foe_mhz(middles, circuits["hour"][rows] - 1)
        assert foe_mhz == pytest.approx(circuits["foE"][rows], rel=0.02)
        count += rows.sum()
    assert count > 200


def test_the_noise_of_each_block_is_the_program_s(circuits):
    """It holds a block's value at the block's start, and we at its middle."""
    local = (circuits["hour"] - 1 + np.trunc(circuits["rx_lon"] / 15)) % 24
    assert (local % 4 == 0).sum() > 200
    for (month, place), rows in groups(circuits, "month", "noise"):
        rows &= local % 4 == 0
        lon, freq_mhz = circuits["rx_lon"][rows], circuits["MHz"][rows]
        places, hour_utc = points(lon, circuits["rx_lat"][rows]), local[rows] + 2 - lon / 15
        found = [
            *noise.atmospheric(coefficients(int(month)), places, hour_utc, freq_mhz),
            noise.man_made(place.replace("_", "-"), freq_mhz).median_db,
            noise.galactic(freq_mhz).median_db,
        ]
        for values, name in zip(found, ("FaA", "DuA", "DlA", "FaM", "FaG")):
            assert values == pytest.approx(circuits[name][rows], abs=0.01), name


def test_the_reliability_follows_from_the_program_s_own_snr(circuits):
    found = reliability_percent(circuits["SNR"] - 10, circuits["DuSN"], circuits["DlSN"])
    assert found == pytest.approx(circuits["BCR"], abs=0.01)


def test_the_deciles_go_by_local_time_and_season():
    # It is 06:30 at 97.5° E. The table has 0.80 and 0.83 at 50°, and 0.81 and 0.84 at 45°.
    for month, lat in ((1, 47.5), (7, -47.5)):
        found = Ionosphere(coefficients(month), 20).lower_decile(points([97.5], [lat]), 0)
        assert found == pytest.approx([0.82])


@pytest.mark.parametrize("long_path", [False, True])
def test_routes_are_great_circles(long_path):
    lon1, lat1, lon2, lat2 = (
        np.random.default_rng(1).uniform(-1, 1, (50, 4)).T * np.c_[[180, 90] * 2]
    )
    routes = Routes.between(points(lon1, lat1), points(lon2, lat2), long_path)
    *bearings_deg, length_m = pyproj.Geod(a=6371e3, b=6371e3).inv(lon1, lat1, lon2, lat2)
    length_km = 2 * np.pi * 6371 - length_m / 1000 if long_path else length_m / 1000
    assert routes.distance_km == pytest.approx(length_km)
    assert routes.bearings_deg == pytest.approx((np.array(bearings_deg) + 180 * long_path) % 360)
    end = routes.at(routes.distance_km)
    assert np.degrees(end.lat) == pytest.approx(lat2)
    assert np.degrees(end.lon) % 360 == pytest.approx(lon2 % 360)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(("month", "r12"), [(6, 0), (12, 250)])
def test_every_place_and_distance_has_a_result(month, r12):
    rng, count = np.random.default_rng(2), 2000
    lat = np.radians(rng.choice([-90, 0, 90, *rng.uniform(-90, 90, 20)], count))
    edges_km = [0, 2000, 4000, 7000, 9000, np.pi * 6371, 2 * np.pi * 6371]
    km = rng.choice([*edges_km, *rng.uniform(0, 10_000, 20)], count)
    lon, azimuth = rng.uniform(-np.pi, np.pi, (2, count))
    asked = Circuits(lon, lat, azimuth, km, rng.integers(0, 24, count), rng.uniform(2, 30, count))
    found = predict(Ionosphere(coefficients(month), r12), asked, ONE_KW, Service("city", 3000, 10))
    assert all(np.isfinite(values).all() for values in vars(found).values())
    assert (found.owf_mhz < found.operational_muf_mhz).all() and found.field_dbuvm.max() < 65
    assert (found.muf_mhz <= found.operational_muf_mhz).all() and (found.elevation > 0).all()
