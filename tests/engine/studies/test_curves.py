import csv
import math

import numpy as np
import pytest

from radiopath import InputError, curves, path_loss
from radiopath.engine.propagation.models import MODELS
from support import column, freq_for, read_csv, run_program


@pytest.mark.parametrize("surface", ["land", "sea"])
@pytest.mark.parametrize("model", MODELS)
def test_a_point_equals_the_path_over_level_ground(model, surface):
    radio = {"model": model, "freq_mhz": freq_for(model), "tx_height_m": 40, "rx_height_m": 5}
    rows = curves(**radio, surface=surface, distances_km=[90, 7], k_factor=1.2).rows
    if surface == "sea":
        radio.update(zones=["sea"] * 1001, ground="sea-water")
    for row, km in zip(rows, (7, 90)):
        along = np.linspace(0, km * 1000, 1001)
        expected = path_loss(along, 0 * along, **radio, k_factor=1.2)
        assert row["distance_km"] == km
        assert row["loss_db"] == pytest.approx(expected["loss_db"], abs=0.001)


def test_free_space_for_each_frequency_and_height():
    options = {"model": "free-space", "erp_kw": 10, "from_km": 2, "to_km": 200, "points": 3}
    rows = curves("100; 1000", tx_height_m=[2, 1502], **options).rows
    assert column(rows, "distance_km").tolist() == [2, 20, 200] * 4
    range_m = np.hypot(1000 * column(rows, "distance_km"), np.repeat([0, 1500] * 2, 3))
    loss_db = 20 * np.log10(4 * math.pi * range_m * np.repeat([100, 1000], 6) / 299.792458)
    field_dbuvm = 20 * np.log10(1e6 * math.sqrt(30 * 10_000 * 10**0.215) / range_m)
    for name in ("loss_db", "free_space_db"):
        assert column(rows, name) == pytest.approx(loss_db, abs=1e-4)
    for name in ("field_dbuvm", "free_space_dbuvm"):
        assert column(rows, name) == pytest.approx(field_dbuvm, abs=0.002)


def test_the_latitude_bears_on_ducting():
    path = {"model": "p452", "time_percent": 1, "distances_km": 200, "surface": "sea"}
    tropics, arctic = (curves(900, **path, latitude_deg=lat).rows[0] for lat in (5, 75))
    assert tropics["loss_db"] < arctic["loss_db"] - 1


def test_what_is_left_out_or_ignored_is_said():
    result = curves([1, 600], model="p368,hata", surface="sea", ground="poor-land", to_km=20.5)
    assert {(row["model"], row["freq_mhz"]) for row in result.rows} == {("p368", 1), ("hata", 600)}
    log = "\n".join(result.warnings)
    assert "A curve is left out. FREQ_MHZ is 600, but the model p368" in log
    assert "hata ignores SURFACE" in log
    assert "GROUND is ignored while SURFACE is sea" in log
    assert "For 1 point of hata, 600 MHz, 30 m to 2 m, the path is outside" in log
    assert curves(600, distances_km=5, points=9).warnings == [
        "POINTS is ignored beside DISTANCES_KM."
    ]


@pytest.mark.parametrize(
    ("options", "match"),
    [
        ({"freq_mhz": 5}, "FREQ_MHZ is 5, but the model smooth-earth"),
        ({"freq_mhz": "145,500"}, "a comma may part two numbers or belong to one"),
        ({"freq_mhz": "2 GHz"}, "FREQ_MHZ is 'GHz'"),
        ({"freq_mhz": []}, "FREQ_MHZ is empty"),
        ({"freq_mhz": range(100, 125)}, "25 curves; the limit is 24"),
        ({"model": ["itm", "p999"]}, "MODEL is 'p999'"),
        ({"from_km": 100}, "Give less than TO_KM"),
        ({"distances_km": range(1, 2002)}, "limit of 2,000"),
    ],
)
def test_bad_input(tmp_path, options, match):
    with pytest.raises(InputError, match=match):
        curves(**{"freq_mhz": 600, **options}, output=tmp_path / "table.csv")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("quantity", "label"), [("path-loss", "transmission loss"), ("field-strength", "1 kW e.r.p.")]
)
def test_the_chart_names_its_curves(tmp_path, quantity, label):
    files = {"output": tmp_path / "table.csv", "output_chart": tmp_path / "chart.svg"}
    curves(600, model=["itm", "hata"], quantity=quantity, **files)
    chart = files["output_chart"].read_text(encoding="utf-8")
    for text in (label, "free space", "itm, 600 MHz, 30 m to 2 m", "hata, 600 MHz"):
        assert text in chart
    assert len(read_csv(files["output"])) == 202


def test_the_program_prints_the_table():
    done = run_program(
        "curves",
        *["--freq-mhz", "200", "900", "--model", "itm", "--model", "hata", "--distances-km", "10"],
    )
    expected = curves([200, 900], model=["itm", "hata"], distances_km=10).rows
    found = list(csv.DictReader(done.stdout.splitlines()))
    assert column(found, "loss_db").tolist() == column(expected, "loss_db").tolist()
    assert len(found) == 4
