"""The study skywave: its table, its map, its options and its data."""

import zipfile

import numpy as np
import pytest
from matplotlib.image import imread
from tile_server import TileServer

import radiopath
from hf_support import DECILES_NAME, HF, columns, deciles_file
from radiopath.engine.download import web
from radiopath.engine.errors import InputError
from radiopath.engine.propagation.itu_data.catalogue import DATA_SETS
from support import GEOD, column, flags, read_csv, read_raster, run_program

JANUARY = "COEFF01W.txt"
CIRCUIT = {"tx_point": (10, 50), "rx_point": (24, 38), "freq_mhz": 14, "month": 1, "r12": 70}
MAP = {"rx_point": None, "hour_utc": 12}


@pytest.fixture(scope="module")
def folder(shared, tmp_path_factory):
    path = tmp_path_factory.mktemp("itu")
    for source in (HF / "itu").iterdir():
        (path / source.name).symlink_to(source)
    (path / DECILES_NAME).write_bytes(deciles_file())
    return path


@pytest.fixture(scope="module")
def run(folder):
    return lambda **more: radiopath.skywave(
        **{**CIRCUIT, "power_w": 100, "itu_data": folder, **more}
    )


@pytest.fixture(scope="module")
def usual(run):
    return run()


def change(rows, other, name):
    return column(rows, name) - column(other, name)


def test_a_circuit_of_the_itu_s_program_comes_back(run, shared):
    table = columns(shared / "reference" / "p533" / "circuits.csv")
    row = {name: values[0] for name, values in table.items()}
    ends = {f"{end}_point": (row[f"{end}_lon"], row[f"{end}_lat"]) for end in ("tx", "rx")}
    rows = run(**ends, freq_mhz=[6.8, 9], month=3, r12=60, power_w=1000, noise="quiet-rural").rows
    assert [(r["hour_utc"], r["freq_mhz"]) for r in rows] == [
        (hour, mhz) for hour in range(24) for mhz in (6.8, 9)
    ]
    found = rows[2 * 4]
    assert found["mode"] == row["mode"]
    assert found["muf_mhz"] == pytest.approx(row["BMUF"], abs=0.1)
    assert found["operational_muf_mhz"] == pytest.approx(1.15 * found["muf_mhz"], abs=0.02)
    assert rows[0]["operational_muf_mhz"] == pytest.approx(1.25 * rows[0]["muf_mhz"], abs=0.02)
    assert found["elevation_deg"] == pytest.approx(row["elevation_deg"], abs=0.1)
    # An hour after sunrise, the program's early Sun absorbs a few decibels less.
    assert -4 < found["field_dbuvm"] - row["E"] < 0
    rx_dbm = found["field_dbuvm"] - 20 * np.log10(6.8) - 77.2
    assert found["rx_power_dbm"] == pytest.approx(rx_dbm, abs=0.02)
    noise_dbm = found["noise_factor_db"] + 10 * np.log10(3000) - 174
    assert found["snr_db"] == pytest.approx(rx_dbm - noise_dbm, abs=0.02)


def test_the_program_gives_the_same_table_and_a_chart(usual, folder, tmp_path):
    table, chart = tmp_path / "day.csv", tmp_path / "day.png"
    given = {**CIRCUIT, "tx_point": "10,50", "rx_point": "24,38", "power_w": 100}
    done = run_program(
        "skywave", *flags(**given, itu_data=folder, output=table, output_chart=chart)
    )
    assert done.returncode == 0, done.stderr
    assert read_csv(table) == [{k: str(v) for k, v in row.items()} for row in usual.rows]
    assert imread(chart).std() > 0.1 and usual.warnings == []


@pytest.mark.parametrize(
    ("options", "field_db", "snr_db"),
    [
        ({"power_w": 1000}, 10, 10),
        ({"power_w": None, "erp_w": 100}, 2.15, 2.15),
        ({"tx_gain_dbi": 6, "tx_loss_db": 1}, 5, 5),
        ({"tx_vswr": 3}, -1.25, -1.25),
        ({"rx_gain_dbi": 4}, 0, 4),
        ({"bandwidth_hz": 300}, 0, 10),
    ],
)
def test_the_budget(run, usual, options, field_db, snr_db):
    rows = run(**options).rows
    assert change(rows, usual.rows, "field_dbuvm") == pytest.approx(field_db, abs=0.02)
    assert change(rows, usual.rows, "snr_db") == pytest.approx(snr_db, abs=0.02)


@pytest.mark.parametrize(
    ("options", "name", "sign"),
    [
        ({"r12": 120}, "muf_mhz", 1),
        ({"power_w": 2000}, "operational_muf_mhz", 1),
        ({"noise": "city"}, "noise_factor_db", 1),
        ({"required_snr_db": 20}, "reliability_percent", -1),
        ({"long_path": True}, "field_dbuvm", -1),
        ({"month": 7}, "noise_factor_db", 1),
    ],
)
def test_options_move_the_result_the_right_way(run, usual, options, name, sign):
    assert sign * change(run(**options).rows, usual.rows, name).mean() > 0.1


@pytest.mark.parametrize("end", ["tx", "rx"])
def test_patterns_count_at_the_ray_s_elevation_and_bearing(run, end):
    # Just below the MUF, one F2 hop carries nearly all of the signal.
    near = {"rx_point": (10, 46), "freq_mhz": 0.99 * run(rx_point=(10, 46)).rows[0]["muf_mhz"]}

    def gain_db(**antenna):
        row = run(**near, **{f"{end}_{name}": value for name, value in antenna.items()}).rows[0]
        return row["rx_power_dbm"] - bare["rx_power_dbm"]

    bare = run(**near).rows[0]
    up = np.radians(bare["elevation_deg"])
    assert bare["mode"] == "1F2" and up > 0.8
    dipole_dbi = 2.15 + 20 * np.log10(np.cos(np.pi / 2 * np.sin(up)) / np.cos(up))
    assert gain_db(antenna="dipole") == pytest.approx(dipole_dbi, abs=0.1)
    beam = {"h_beamwidth_deg": 60, "v_beamwidth_deg": 60, "gain_dbi": 9, "front_to_back_db": 20}
    facing_deg = {"tx": 180, "rx": 0}[end]
    raised = {**beam, "downtilt_deg": -bare["elevation_deg"]}
    assert (
        gain_db(**raised, azimuth_deg=facing_deg) == gain_db(**raised) == pytest.approx(9, abs=0.1)
    )
    assert gain_db(**beam) < 0  # It turns to the other end, but stays level.
    assert gain_db(**beam, azimuth_deg=facing_deg + 180) == pytest.approx(-11, abs=0.02)


def test_a_level_dipole_is_broadside_to_steep_rays(run, usual):
    options = {"tx_antenna": "dipole", "rx_antenna": "dipole", "polarization": "horizontal"}
    assert change(run(**options).rows, usual.rows, "snr_db") == pytest.approx(4.3, abs=0.02)
    assert (
        change(run(**options, rx_polarization="vertical").rows, usual.rows, "snr_db") < 4.3
    ).all()


def test_on_a_long_path_an_antenna_counts_with_its_best_low_ray(run):
    far = {"rx_point": (151, -34)}
    bare = run(**far).rows
    assert {row["mode"] for row in bare} == {"composite"}
    beam = {"tx_h_beamwidth_deg": 60, "tx_v_beamwidth_deg": 20, "tx_gain_dbi": 0}
    rows = run(**far, **beam, tx_downtilt_deg=-18).rows  # 8° is then on the beam's edge.
    assert change(rows, bare, "field_dbuvm") == pytest.approx(-3.01, abs=0.02)


def test_the_world_map_holds_the_circuits_to_its_cells_and_shows_the_skip_zone(run, tmp_path):
    outputs = {"output_map": tmp_path / "map.tif", "output_picture": tmp_path / "map.png"}
    assert run(**MAP, **outputs, freq_mhz="18 7").warnings == []
    found = read_raster(outputs["output_map"])
    assert found.values.shape == (90, 180) and np.isfinite(found.values).all()
    assert found.tags["FREQ_MHZ"] == "18.0"
    for place in ((11, 51), (25, 37), (-73, 41), (117, 39), (-179, -41)):
        row = run(rx_point=place, freq_mhz=18).rows[12]
        assert found.at(*place) == pytest.approx(row["field_dbuvm"], abs=0.01)
    assert found.at(11, 45) < found.at(11, 33) - 15
    is_hatch = np.abs(imread(outputs["output_picture"])[..., :3] - (0.835, 0.369, 0)).max(2) < 0.02
    assert is_hatch.sum() > 1000


@pytest.mark.parametrize(
    ("quantity", "name"),
    [("snr", "snr_db"), ("reliability", "reliability_percent"), ("muf", "muf_mhz")],
)
def test_a_map_of_a_region_may_cross_the_date_line(run, tmp_path, quantity, name, each_adapter):
    place, path = {"tx_point": (178, -18), "long_path": quantity == "muf"}, tmp_path / "map.tif"
    run(**MAP, **place, quantity=quantity, radius_km=900, cell_deg=1, output_map=path)
    found = read_raster(path)
    lon, lat = found.all_lonlat()
    km = GEOD.inv(0 * lon + 178, 0 * lat - 18, lon, lat)[2] / 1000
    assert np.isnan(found.values[km > 905]).all() and np.isfinite(found.values[km < 895]).all()
    assert np.isfinite(found.values).sum() == pytest.approx(np.pi * 8.09**2 / 0.951, rel=0.05)
    row = run(**place, rx_point=(-176.5, -15.5)).rows[12]
    assert found.at(183.5, -15.5) == pytest.approx(row[name], abs=0.01)


def test_on_a_map_a_beam_without_an_azimuth_points_north(run, tmp_path):
    path = tmp_path / "map.tif"
    done = run(**MAP, tx_h_beamwidth_deg=60, radius_km=2000, cell_deg=2, output_map=path)
    assert any("points north" in warning for warning in done.warnings)
    assert read_raster(path).at(11, 63) > read_raster(path).at(11, 37) + 15


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"freq_mhz": "7 50"}, "from 2 to 30"),
        ({"freq_mhz": np.linspace(2, 30, 201)}, "limit of 200"),
        ({"month": 13}, "MONTH"),
        ({"r12": None}, "R12 is missing.*0.7"),
        ({"power_w": None}, "power is missing"),
        ({"eirp_w": 5}, "disagree"),
        ({"rx_point": (24, 98)}, "RX_POINT"),
        ({"rx_point": None}, "RX_POINT is missing"),
        ({**MAP, "output_map": "m.tif", "output": "t.csv"}, "RX_POINT is missing"),
        ({"output_map": "m.tif"}, "HOUR_UTC is missing"),
        ({**MAP, "output_map": "m.tif", "cell_deg": 0.1}, "limit is 2,000,000"),
        ({**MAP, "output_map": "m.tif", "cell_deg": 10, "radius_km": 20}, "Lower CELL_DEG"),
        ({"itu_data": None}, f"has no file {JANUARY}.*DOWNLOAD"),
        ({"itu_data": "nowhere", "download": "coefficients"}, "does not exist"),
    ],
)
def test_refusals(run, tmp_path, monkeypatch, options, message):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match=message):
        run(**options)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"r12": 200}, "multiply it by 0.7"),
        ({"rx_point": (10, 50)}, "ground wave"),
        ({"tx_point": (10, 50), "rx_point": (-170, -49)}, "antipodes"),
        ({"hour_utc": 0}, "Not used: HOUR_UTC"),
        ({"power_w": None, "eirp_w": 9, "tx_gain_dbi": 3}, "TX_GAIN_DBI is not used"),
    ],
)
def test_warnings(run, options, words):
    [warning] = run(**options).warnings
    assert words in warning


def test_without_the_deciles_only_the_working_frequencies_are_rougher(run, usual):
    done = run(itu_data=HF)
    assert [DECILES_NAME in warning for warning in done.warnings] == [True]
    blank = {"owf_mhz": None, "muf90_mhz": None}
    assert [{**row, **blank} for row in done.rows] == [{**row, **blank} for row in usual.rows]
    night = done.rows[0]
    assert night["owf_mhz"] == pytest.approx(0.85 * night["operational_muf_mhz"], abs=0.01)
    assert night["owf_mhz"] != usual.rows[0]["owf_mhz"]


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8-sig", "utf-16"])
def test_the_files_may_be_in_a_zip_and_saved_on_windows(run, usual, folder, tmp_path, encoding):
    with zipfile.ZipFile(tmp_path / "ITU-R-HF-master.zip", "w") as archive:
        for name in (JANUARY, DECILES_NAME):
            text = (folder / name).read_text("latin-1").replace("\n", "\r\n")
            archive.writestr(f"ITU-R-HF-master/P533/Data/{name.lower()}", text.encode(encoding))
    assert run(itu_data=tmp_path).rows == usual.rows


@pytest.mark.parametrize(
    ("name", "spoil"),
    [
        (JANUARY, lambda content: content[:100_000]),
        (JANUARY, lambda content: content.replace(b"month =  1", b"month = 11")),
        (JANUARY, lambda content: content.replace(b"0.52396593E+01", b"nan")),
        (JANUARY, lambda content: b"<!DOCTYPE html><html></html>"),
        (DECILES_NAME, lambda content: content[:50_000]),
    ],
)
def test_a_damaged_file_is_refused(run, folder, tmp_path, name, spoil):
    for each in (JANUARY, DECILES_NAME):
        content = (folder / each).read_bytes()
        (tmp_path / each).write_bytes(spoil(content) if each == name else content)
    with pytest.raises(InputError, match=f"{name} is not the ITU's file"):
        run(itu_data=tmp_path)


@pytest.fixture
def server(folder, tmp_path, monkeypatch):
    (tmp_path / "served" / "hf").mkdir(parents=True)
    for name in (JANUARY, DECILES_NAME):
        (tmp_path / "served" / "hf" / name.replace(" ", "%20")).symlink_to(folder / name)
    with TileServer(tmp_path / "served") as running:
        monkeypatch.setenv("RADIOPATH_HF_URL", f"{running.url}/hf/")
        monkeypatch.setenv("RADIOPATH_CACHE", str(tmp_path / "cache"))
        monkeypatch.setattr(web, "PAUSES_S", (0.01,))
        yield running


def test_the_coefficients_are_downloaded_on_request_and_once(run, usual, server):
    with pytest.raises(InputError, match="DOWNLOAD"):
        run(itu_data=None)
    assert server.requests == []
    assert run(itu_data=HF, download="coefficients").rows == usual.rows
    assert [each.path for each in server.requests] == ["/hf/P1239-3%20Decile%20Factors.txt"]
    for _ in range(2):
        assert run(itu_data=None, download="coefficients").rows == usual.rows
    assert [each.path for each in server.requests[1:]] == [f"/hf/{JANUARY}"]


def test_the_list_of_itu_data_has_the_folder_and_the_downloads(run, folder, server, monkeypatch):
    [entry] = [each for each in DATA_SETS if each.label == "HF coefficients"]
    assert entry.find() == ""
    run(itu_data=None, download="coefficients")
    assert entry.find() == "downloaded for 1 of 12 months"
    monkeypatch.setenv("RADIOPATH_ITU_DATA", str(folder))
    assert entry.find() == f"{folder}; downloaded for 1 of 12 months"


@pytest.mark.parametrize("fault", [404, "html", "cut", "damaged"])
def test_a_bad_download_is_refused_and_not_kept(run, usual, server, fault):
    server.fail("COEFF", fault)
    with pytest.raises(InputError, match=f"{JANUARY} cannot be downloaded"):
        run(itu_data=None, download="coefficients")
    server.reset()
    assert run(itu_data=None, download="coefficients").rows == usual.rows
