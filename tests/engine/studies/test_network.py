"""The network and interference studies, against sums over links."""

import json
import math
import tracemalloc

import numpy as np
import pytest

from radiopath import InputError, calibrate, coverage, interference, links, network, radar, siting
from radiopath.engine.feedback import Feedback
from radiopath.engine.propagation.models import MODELS
from radiopath.engine.studies import STUDIES
from support import RX, TX, away, column, freq_for, mapped, read_raster, scattered

SITES = [
    {**TX, "name": "A", "bandwidth_mhz": 8},
    {**TX, "name": "Lost", "lon": 30, "bandwidth_mhz": 8},
    {**TX, **away(TX, 100, 4000), "name": "B", "bandwidth_mhz": 8, "power_w": 20},
    {**TX, **away(TX, 220, 5000), "name": "C", "bandwidth_mhz": 4, "freq_mhz": 604},
    {**TX, **away(TX, 340, 4000), "name": "D", "bandwidth_mhz": 8, "freq_mhz": 700},
]
GOOD = [0, 2, 3, 4]
# The share of a column's power that falls in a row's channel.
SHARES = np.array([[0, 1, 0.5, 0], [1, 0, 0.5, 0], [0.25, 0.25, 0, 0], [0, 0, 0, 0]])
NOISE_MW = 10 ** ((-113.975 + 10 * np.log10([8, 8, 4, 8]) + 5) / 10)
RADIO = {"model": "p1812", "rx_gain_dbi": 3, "rx_noise_figure_db": 5}


def by_links(hills, receivers, name, **options):
    rows = links([SITES[n] for n in GOOD], receivers, hills, **RADIO, **options).rows
    return column(rows, name).reshape(4, -1)


@pytest.mark.parametrize("reach_km", [100, 5])
def test_every_raster_of_a_network(hills, tmp_path, reach_km):
    files = {
        f"output_{name}": tmp_path / f"{name}.tif"
        for name in ("server", "level", "sinr", "count", "uplink")
    }
    more = {
        "threshold": "45 dBuV/m",
        "mobile_power_dbm": 23,
        "rx_sensitivity_dbm": -104,
        "tx_gain_dbi": 9,
    }
    network(
        SITES,
        hills,
        **RADIO,
        **more,
        radius_km=4,
        interference_radius_km=reach_km,
        interference_time_percent=1,
        **files,
    )
    found = {name[7:]: read_raster(path) for name, path in files.items()}
    receivers, _ = found["server"].some_cells(200)
    found = {name: raster.some_cells(200)[1] for name, raster in found.items()}

    def table(name, **options):
        return by_links(hills, receivers, name, tx_gain_dbi=9, **options)

    distance_m, cells = table("distance_m"), np.arange(200)
    field = np.where(distance_m <= 4000, table("field_dbuvm"), -np.inf)
    server = field.argmax(axis=0)
    assert list(found["server"]) == list(np.array(GOOD)[server] + 1)
    assert found["level"] == pytest.approx(field.max(axis=0), abs=0.002)
    assert list(found["count"]) == list((field >= 45).sum(axis=0))
    hostile_mw = 10 ** (table("rx_power_dbm", time_percent=1) / 10) * (
        distance_m <= reach_km * 1000
    )
    unwanted_mw = NOISE_MW[server] + (SHARES[server] * hostile_mw.T).sum(axis=1)
    assert found["sinr"] == pytest.approx(
        table("rx_power_dbm")[server, cells] - 10 * np.log10(unwanted_mw), abs=0.003
    )
    assert found["uplink"] == pytest.approx(
        23 + 3 + 9 + 104 - table("loss_db")[server, cells], abs=0.002
    )
    assert json.loads(read_raster(files["output_server"]).tags["CLASSES"]) == {
        "1": "A",
        "3": "B",
        "4": "C",
        "5": "D",
    }


def test_memory_does_not_grow_with_the_transmitters(hills, tmp_path):
    def peak_bytes(count):
        tracemalloc.start()
        network(
            [TX] * count,
            hills,
            bandwidth_mhz=1,
            step_m=2000,
            threads=1,
            output_sinr=tmp_path / "sinr.tif",
        )
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak

    peak_bytes(2)
    assert peak_bytes(24) - peak_bytes(4) < 240 * 240 * 4 * 2  # not two rasters for twenty more


@pytest.mark.parametrize(
    ("options", "match"),
    [
        ({"output_sinr": "a.tif"}, '"Mast".*has no bandwidth.*BANDWIDTH_MHZ'),
        ({"output_count": "a.tif"}, "OUTPUT_COUNT needs THRESHOLD"),
        (
            {"output_count": "a.tif", "threshold": "-95 dBm"},
            "in dBm, but the values are in dB\\(µV/m\\)",
        ),
        (
            {"output_count": "a.tif", "threshold": 54, "quantity": "rx-power"},
            "likely in another unit",
        ),
        ({"output_uplink": "a.tif", "mobile_power_dbm": 20}, "has no sensitivity"),
    ],
)
def test_what_a_network_lacks(hills, tmp_path, monkeypatch, options, match):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match=match):
        network([TX], hills, radius_km=1, **options)


def test_a_raster_for_each_transmitter(hills, tmp_path):
    sites = [{**SITES[0], "name": "../A: one"}, *SITES[1:3]]
    both = mapped(coverage, tmp_path, sites, hills, radius_km=3, output_folder=tmp_path / "each")
    np.testing.assert_array_equal(
        both.values, mapped(coverage, tmp_path, sites, hills, radius_km=3).values
    )
    assert sorted(file.name for file in (tmp_path / "each").iterdir()) == [
        "1__A_one.qml",
        "1__A_one.tif",
        "3_B.qml",
        "3_B.tif",
    ]
    alone = mapped(coverage, tmp_path, sites[2:], hills, radius_km=3)
    np.testing.assert_allclose(
        read_raster(tmp_path / "each" / "3_B.tif").values, alone.values, atol=0.002
    )


def test_the_handbooks_example(plain):
    """NTIA Report 84-165. A correction brings free space to its 171 and 153 dB."""
    rx = {"lon": 10.5, "lat": 49.5, "height_m": 30, "wanted": "Own"}
    sites = [
        away(rx, 0, 10_000, name="Own", power_w=100, gain_dbi=8),
        away(rx, 90, 10_000 / 10 ** (18 / 20), name="Other", power_w=15, gain_dbi=7),
    ]
    options = {
        "model": "free-space",
        "freq_mhz": 100,
        "bandwidth_mhz": 0.025,
        "offset_db": 171 - 92.448,
        "noise_dbm": -128,
    }
    [row] = interference(sites, [rx], plain, **options, threshold_db=7).rows
    assert [round(row[name]) for name in ("s_dbm", "s_n_db", "i_dbm", "s_i_db", "i_n_db")] == [
        -113,
        15,
        -104,
        -9,
        24,
    ]
    assert (row["worst_name"], row["verdict"]) == ("Other", "fail")
    for criterion, threshold_db, verdict in (
        ("s-i", -8.77, "pass"),
        ("sinr", -8.77, "fail"),
        ("i-n", 24, "pass"),
        ("i-n", 23, "fail"),
    ):
        assert (
            interference(
                sites, [rx], plain, **options, criterion=criterion, threshold_db=threshold_db
            ).rows[0]["verdict"]
            == verdict
        )


@pytest.mark.parametrize("wanted", [None, "b"])
def test_interference_is_a_sum_over_links(hills, wanted):
    receivers = scattered(12, seed=3)
    rows = interference(
        SITES, receivers, hills, **RADIO, wanted=wanted, interference_time_percent=1
    ).rows
    signal_dbm, hostile_dbm = (
        by_links(hills, receivers, "rx_power_dbm", time_percent=p) for p in (50, 1)
    )
    server = signal_dbm.argmax(axis=0) if wanted is None else np.ones(12, int)
    heard_mw = SHARES[server] * 10 ** (hostile_dbm.T / 10)
    assert [row["tx_name"] for row in rows] == ["ABCD"[n] for n in server]
    expected_db = signal_dbm[server, range(12)] - 10 * np.log10(
        heard_mw.sum(axis=1) + NOISE_MW[server]
    )
    assert column(rows, "sinr_db") == pytest.approx(expected_db, abs=0.002)
    assert [row["worst_name"] for row in rows] == [
        "ABCD"[each.argmax()] if each.any() else None for each in heard_mw
    ]


def test_a_dish_stays_on_its_wanted_transmitter(plain):
    rx = {
        **RX,
        "lon": 10.5,
        "lat": 49.5,
        "height_m": 60,
        "antenna": "f699",
        "gain_dbi": 47.8,
        "tx_name": "Own",
    }
    sites = [
        away(rx, azimuth, 5000, name=name, height_m=60, eirp_dbw=10)
        for azimuth, name in ((40, "Own"), (50, "Other"))
    ]
    result = interference(
        sites, [rx, {**rx, "tx_name": "Nobody"}], plain, freq_mhz=8000, bandwidth_mhz=28
    )
    assert result.rows[0]["s_i_db"] == pytest.approx(47.8 - (32 - 25 * math.log10(10)), abs=0.001)
    assert "name of no site" in result.rows[1]["warnings"]


@pytest.mark.parametrize("model", MODELS)
def test_every_model_gives_these_studies_the_loss_of_a_link(hills, tmp_path, model):
    tx = {**SITES[0], "freq_mhz": freq_for(model), "sensitivity_dbm": -100}
    area = {"model": model, "radius_km": 4, "cell_m": 1000}
    network([tx], hills, **area, quantity="rx-power", output_level=tmp_path / "level.tif")
    [rx], [level_dbm] = read_raster(tmp_path / "level.tif").some_cells(1)
    [link] = links([tx], [rx], hills, model=model).rows
    assert level_dbm == pytest.approx(link["rx_power_dbm"], abs=0.05)
    assert interference([tx], [rx], hills, model=model).rows[0]["s_dbm"] == link["rx_power_dbm"]
    [fit] = calibrate([tx], [{**rx, "path_loss_db": link["loss_db"] + 3}], hills, model=model).rows
    assert fit["mean_db"] == pytest.approx(3, abs=0.001)
    for room_db, chosen in ((0.1, 1), (-0.1, 0)):
        limit = {"criterion": "loss", "max_loss_db": link["loss_db"] + room_db}
        assert len(siting([tx], [rx], hills, model=model, **limit).rows) == chosen
    margin_db = mapped(radar, tmp_path, [tx], hills, **area, target_heights_m=2).at(**rx)
    target_db = 10 * math.log10(4 * math.pi / (299.792458 / tx["freq_mhz"]) ** 2)
    assert margin_db == pytest.approx(40 - 2 * link["loss_db"] + target_db + 100, abs=0.1)


def test_the_legends_of_margins_part_at_zero(hills, tmp_path):
    outputs = {name: tmp_path / f"{name}.tif" for name in ("output_sinr", "output_uplink")}
    values = {"transmitters": [TX], "dem": hills, "preset": "land-mobile", "radius_km": 2}
    legends = STUDIES["network"].run_to_files({**values, **outputs}, Feedback()).legends
    for name in outputs:
        assert [entry.value for entry in legends[name].entries] == [-10, 0, 10, 20, 30, np.inf]
