import logging

import numpy as np
import pytest

import radiopath
from antenna_support import write_msi
from radiopath.engine.job.presets import PRESET, PRESETS, offered
from radiopath.engine.studies import STUDIES
from support import RX, TX, flags, mapped, read_csv, run_program, write_csv

BARE_TX, BARE_RX = ({key: site[key] for key in ("name", "lon", "lat")} for site in (TX, RX))


def link(hills, tx=BARE_TX, **options):
    [row] = radiopath.links([tx], [BARE_RX], hills, **options).rows
    return row


@pytest.mark.parametrize("name", PRESETS)
def test_a_preset_is_its_values(hills, tmp_path, name):
    for study, run in (
        ("links", lambda **options: link(hills, **options)),
        (
            "coverage",
            lambda **options: mapped(
                radiopath.coverage, tmp_path, [BARE_TX], hills, cell_m=900, **options
            ).values,
        ),
    ):
        spelled = {o.name: value for o, value in offered(name, STUDIES[study].options).items()}
        np.testing.assert_equal(run(preset=name), run(**spelled))


def test_every_value_is_an_option_that_follows_the_preset():
    offering = [study.options for study in STUDIES.values() if PRESET in study.options]
    names = {name for preset in PRESETS.values() for name in preset.values}
    assert names <= {option.name for options in offering for option in options}
    for options in offering:
        assert not names & {option.name for option in options[: options.index(PRESET)]}


def test_the_log_shows_what_it_set(hills, caplog):
    with caplog.at_level(logging.INFO, "radiopath"):
        row = link(hills, preset="fm", tx_height_m=30)
    assert (row["freq_mhz"], row["rx_height_m"], row["eirp_dbw"]) == (98, 10, 32.15)
    assert "FREQ_MHZ=98, RX_HEIGHT_M=10, ERP_KW=1" in caplog.text
    assert "replace its TX_HEIGHT_M" in caplog.text


def test_what_the_user_gives_wins_even_if_it_is_the_default(hills):
    row = link(hills, preset="fm", rx_height_m=2, model="p530-p526")
    assert (row["rx_height_m"], row["model"]) == (2, "p530-p526")
    row = link(hills, TX, preset="fm")
    assert (row["freq_mhz"], row["tx_height_m"], row["eirp_dbw"]) == (600, 30, 10)


def test_a_value_in_another_form_wins(hills):
    assert link(hills, preset="fm", power_w=100)["eirp_dbw"] == 20
    assert link(hills, preset="fm", power_w=100, erp_kw=1)["eirp_dbw"] == 20  # as from 0.1.0
    assert link(hills, preset="wifi-bridge", rx_antenna="dipole")["rx_gain_dbi"] < 2.2
    row = link(hills, preset="wifi-bridge", required_snr_db=10, rx_noise_figure_db=5)
    assert row["rx_sensitivity_dbm"] == pytest.approx(-174 + 73 + 5 + 10, abs=0.1)


def test_a_typed_value_that_equals_the_preset_s_is_the_user_s(hills, caplog):
    with caplog.at_level(logging.INFO, "radiopath"):
        link(hills, preset="fm", tx_height_m=60, erp_kw=1)
    assert "replace its TX_HEIGHT_M, ERP_KW" in caplog.text


def test_the_program_has_them(hills, tmp_path):
    tables = {
        "transmitters": write_csv(tmp_path / "tx.csv", [BARE_TX]),
        "receivers": write_csv(tmp_path / "rx.csv", [BARE_RX]),
    }
    done = run_program(
        "links", *flags(**tables, dem=hills, preset="lora", output=tmp_path / "l.csv")
    )
    assert "The preset lora sets" in done.stderr
    assert (
        float(read_csv(tmp_path / "l.csv")[0]["loss_db"]) == link(hills, preset="lora")["loss_db"]
    )


def test_an_unknown_preset(hills):
    with pytest.raises(radiopath.InputError, match="Choose one of fm, dvb-t"):
        link(hills, preset="5g")


@pytest.mark.parametrize("end", ["tx", "rx"])
@pytest.mark.parametrize("is_typed", [False, True])
@pytest.mark.parametrize("in_columns", [False, True])
@pytest.mark.parametrize(
    ("cells", "gain_dbi"),
    [
        ({"antenna": "file"}, 12),
        ({"diameter_m": 0.6}, 20 * np.log10(0.6 * 11_000 / 299.792458) + 7.7),
        ({"h_beamwidth_deg": 30, "v_beamwidth_deg": 10}, 20),
        ({"antenna": "isotropic"}, 0),
        ({"h_beamwidth_deg": 30}, 38),  # which leaves the gain open
    ],
)
def test_a_typed_gain_overrides_a_pattern_s_own_and_the_preset_s_does_not(
    plain, tmp_path, cells, gain_dbi, in_columns, is_typed, end
):
    if cells == {"antenna": "file"}:
        cells = {"antenna": write_msi(tmp_path / "a.msi", lambda a: 0, lambda a: 0, 12)}
    sites = {"tx": BARE_TX, "rx": BARE_RX}
    options = {"tx_gain_dbi": 38.0, "rx_gain_dbi": 38.0} if is_typed else {}
    if in_columns:
        sites[end] = {**sites[end], **cells}
    else:
        options |= {f"{end}_{name}": value for name, value in cells.items()}
    [row] = radiopath.links([sites["tx"]], [sites["rx"]], plain, preset="microwave", **options).rows
    expected = {
        "tx_gain_dbi": 38,
        "rx_gain_dbi": 38,
        f"{end}_gain_dbi": 38 if is_typed else gain_dbi,
    }
    assert {name: row[name] for name in expected} == pytest.approx(expected, abs=0.001)


def test_each_site_gets_the_gain_that_it_lacks(plain):
    dish = {**BARE_TX, "diameter_m": 0.6}
    sites = [BARE_TX, dish, {**dish, "gain_dbi": 38}, {**BARE_TX, "antenna": "f699"}]
    for options, expected in (({}, [38, 34.55, 38, 38]), ({"tx_gain_dbi": 33}, [33, 33, 38, 33])):
        rows = radiopath.links(sites, [BARE_RX], plain, preset="microwave", **options).rows
        assert [row["tx_gain_dbi"] for row in rows] == pytest.approx(expected, abs=0.01)


def test_the_sector_of_a_preset_takes_the_user_s_gain_and_gives_way_to_their_antenna(hills):
    def gain_dbi(**options):
        result = radiopath.links([BARE_TX], [BARE_RX], hills, preset="wisp-sector", **options)
        assert not [warning for warning in result.warnings if "has no use for" in warning]
        return result.rows[0]["tx_gain_dbi"]

    behind_deg = link(hills, preset="wisp-sector")["azimuth_deg"] - 180
    assert gain_dbi() == pytest.approx(17)
    assert gain_dbi(tx_gain_dbi=14) == pytest.approx(14)
    assert gain_dbi(tx_gain_dbi=14, tx_azimuth_deg=behind_deg) < -5
    assert gain_dbi(tx_antenna="dipole") == pytest.approx(2.15, abs=0.1)
