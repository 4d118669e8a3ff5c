"""What every model owes: ranges, defined values, and options that count or say that they do not."""

import numpy as np
import oracle
import pytest

from radiopath import InputError, coverage, links, path_loss
from radiopath.engine.propagation.models import MODELS
from radiopath.engine.studies import STUDIES
from support import RX, TX, away, column, freq_for, read_raster

KM = np.linspace(0, 200, 801)
# Far enough for troposcatter, low enough for the ground to count, and mostly over sea.
PATH = {
    "distance_m": KM * 1000,
    "ground_m": np.where(KM > 199, 3.0, 0.0) + np.where((KM > 90) & (KM < 95), 9.0, 0.0),
    "zones": np.where(KM > 199, "coastal", "sea"),
    "tx_height_m": 10,
}
CHANGES = {
    "k_factor": 1.0,
    "polarization": "horizontal",
    "time_percent": 20,
    "location_percent": 70,
    "situation_percent": 80,
    "location_sigma_db": 8,
    "location_width_m": 500,
    "n0": 390,
    "tx_coast_km": 3,
    "rx_coast_km": 4,
    "climate": "desert",
    "ground": "sea-water",
    "permittivity": 4,
    "conductivity_s_m": 0.5,
    "mdvar": 1,
    "environment": "suburban",
    "warm_sea": True,
    "scatter_gains_dbi": 80,
}


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("name", CHANGES)
def test_an_option_changes_the_loss_or_says_that_it_does_not(model, name):
    bases = [{"time_percent": p, "location_percent": 90, "mdvar": 3} for p in (2, 40)]
    bases.append({**bases[1], "distance_m": KM * 100})
    bases.append({**bases[1], "ground_m": 400 * np.exp(-((KM - 100) ** 2))})
    path = {**PATH, "model": model, "freq_mhz": freq_for(model, 100)}
    pairs = [
        [path_loss(**path | base | change) for change in ({}, {name: CHANGES[name]})]
        for base in bases
    ]
    changed = any(abs(before["loss_db"] - after["loss_db"]) > 0.001 for before, after in pairs)
    assert changed != (f"ignores {name.upper()}" in pairs[0][1]["warnings"])
    [option] = [option for option in STUDIES["coverage"].options if option.name == name]
    assert changed == (
        model in option.help.partition("their formulas: ")[2].rstrip(".").split(", ")
    )


def test_the_log_names_an_ignored_option_only_if_it_is_set(hills):
    assert not links([TX], [RX], hills, k_factor=1.333333333, model="free-space").warnings
    [warning] = links([TX], [RX], hills, time_percent=10).warnings
    assert "p530-p526 ignores TIME_PERCENT" in warning
    assert "p1812, itm" in warning


@pytest.mark.parametrize(
    ("options", "match"),
    [
        ({"model": "p1812", "freq_mhz": 11_000}, r'"Mast".*11000.*30 to 6,000.*set MODEL to .*itm'),
        ({"model": "itm", "freq_mhz": 24_000}, r"20 to 20,000.*set MODEL to p530-p526"),
        (
            {"model": "p1812", "time_percent": 90},
            r"TIME_PERCENT is 90.*1 to 50.*set MODEL to itm or p2001\.",
        ),
        ({"model": "p1812", "location_percent": 99.5}, r"LOCATION_PERCENT.*set MODEL to itm\."),
        ({"model": "p1812", "rx_height_m": 0.6}, r"0.6.*1 to 3,000.*set MODEL to .*itm"),
        ({"model": "itm", "n0": 200}, r"N0 is 200.*set MODEL to p530-p526, p1812"),
        ({"model": "itm", "mdvar": 5}, r"MDVAR is 5.*among 0, 1, 2, 3, 10"),
    ],
)
def test_a_setting_that_the_model_cannot_take(hills, tmp_path, options, match):
    sites = [{**TX, "freq_mhz": None}]
    options = {"freq_mhz": 600, **options}
    with pytest.raises(InputError, match=match):
        coverage(sites, hills, output=tmp_path / "map.tif", **options)
    with pytest.raises(InputError, match=match):
        links(sites, [{**RX, "height_m": None}], hills, **options)


@pytest.mark.parametrize(("model", "least_m"), [("p1812", 250), ("itm", 1000)])
def test_paths_that_are_too_short_are_counted_once(hills, tmp_path, model, least_m):
    result = coverage(
        [TX], hills, output=tmp_path / "map.tif", model=model, radius_km=least_m / 1000
    )
    cells = np.isfinite(read_raster(tmp_path / "map.tif").values).sum()
    result = coverage(
        [TX], hills, output=tmp_path / "map.tif", model=model, radius_km=least_m / 400
    )
    [warning] = [warning for warning in result.warnings if "extrapolated" in warning]
    assert warning.startswith(f"For {cells:,} cells")
    rows = links([TX], [away(TX, 0, least_m + m) for m in (-1, 1)], hills, model=model).rows
    assert ["is shorter than" in row["warnings"] for row in rows] == [True, False]


@pytest.mark.parametrize("model", MODELS)
def test_no_path_gets_nan(model):
    freq_for(model)
    rng, validity = np.random.default_rng(11), MODELS[model].validity
    for _ in range(400):
        points = rng.integers(3, 60)
        ground_m = np.clip(np.cumsum(rng.normal(0, 10 ** rng.uniform(-2, 3), points)), -400, 8800)
        lowest_m, (least, most) = max(validity.height_m.min, 0.001), validity.freq_mhz
        row = path_loss(
            np.linspace(0, 10 ** rng.uniform(0, 6.4), points),
            ground_m,
            model=model,
            freq_mhz=np.exp(rng.uniform(np.log(max(least, 0.01)), np.log(min(most, 1e5)))),
            tx_height_m=np.exp(
                rng.uniform(np.log(lowest_m), np.log(min(validity.height_m.max, 3000)))
            ),
            rx_height_m=lowest_m * rng.uniform(1, 20),
            time_percent=rng.choice([1, 50]),
            zones=rng.choice(["sea", "inland"], points) if rng.random() < 0.5 else None,
            ground=rng.choice(["sea-water", "poor-land"]),
        )
        assert row["loss_db"] is not None


@pytest.mark.parametrize("model", MODELS)
def test_an_own_profile_equals_the_link_over_it(hills, model):
    tx = {**TX, "freq_mhz": freq_for(model)}
    [expected] = links([tx], [RX], hills, model=model, step_m=80).rows
    profile = oracle.ground_profile(hills, TX, RX, 80)
    row = path_loss(
        *profile, model=model, freq_mhz=tx["freq_mhz"], rx_height_m=10, latitude_deg=49.87775
    )
    for name in ("loss_db", "clearance_f1", "diffraction_db", "mechanism", "tx_height_needed_m"):
        assert row[name] == pytest.approx(expected[name], abs=0.001)


def test_an_uneven_profile_is_resampled_for_longley_rice():
    even = path_loss([0, 1000, 2000, 3000, 4000], [0, 20, 40, 20, 0], model="itm", freq_mhz=400)
    uneven = path_loss([0, 500, 2000, 3500, 4000], [0, 10, 40, 10, 0], model="itm", freq_mhz=400)
    assert uneven["loss_db"] == even["loss_db"]
    assert "resampled" in uneven["warnings"]


@pytest.mark.parametrize(
    ("profile", "match"),
    [
        (([0, 900], [1, 2]), "3 or more points"),
        (([0, 900, 500], [1, 2, 3]), "must rise"),
        (([0, 500, 900], [1, None, 3]), "ground_m needs a finite number"),
        (([0, 500, 900], [1, 2]), "ground_m needs"),
    ],
)
def test_a_bad_own_profile(profile, match):
    with pytest.raises(InputError, match=match):
        path_loss(*profile, freq_mhz=100)


def test_the_parts_of_a_diffraction_loss_add_up(hills):
    rows = links([TX], [RX, away(TX, 0, 30, height_m=30)], hills).rows
    assert [row["mechanism"] for row in rows] == ["diffraction", "line-of-sight"]
    assert column(rows, "free_space_db") + column(rows, "diffraction_db") == pytest.approx(
        column(rows, "loss_db"), abs=2e-4
    )
