import csv
import os
import pty
import signal
import subprocess

import numpy as np
import pytest

import radiopath
from radiopath.cli.main import main
from radiopath.engine.propagation.models import MODELS
from radiopath.engine.studies import STUDIES
from support import PROGRAM, RX, TX, flags, mapped, read_raster, run_program, write_csv


@pytest.fixture
def inputs(tmp_path, hills):
    return flags(transmitters=write_csv(tmp_path / "tx.csv", [TX]), dem=hills)


def test_version():
    assert run_program("--version").stdout == f"radiopath {radiopath.__version__}\n"


@pytest.mark.parametrize("study", STUDIES)
def test_help_lists_every_option(study, capsys):
    with pytest.raises(SystemExit) as stop:
        main([study, "--help-all"])
    words = capsys.readouterr().out.split()
    assert stop.value.code == 0
    assert {"--" + option.name.replace("_", "-") for option in STUDIES[study].options} <= set(words)


def help_text(capsys, *arguments):
    with pytest.raises(SystemExit) as stop:
        main(arguments)
    assert stop.value.code == 0
    return capsys.readouterr().out


def test_the_short_help_has_a_first_run_s_options_and_the_models(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "100")
    short, full = (help_text(capsys, "coverage", flag) for flag in ("--help", "--help-all"))
    assert len(short.splitlines()) < 60
    assert {"--tx-point", "--tx-antenna", "--tx-gain-dbi", "--help-all"} <= set(short.split())
    assert "--mdvar" not in short
    for model in MODELS.values():
        assert model.advice and model.advice in short and model.advice in full
    marks = "\nterrain:", "--voids", "\ntransmitter:", "--erp-kw", "\npropagation:", "--mdvar"
    assert sorted(marks, key=full.index) == list(marks)
    assert full in help_text(capsys, "--help-all")


def test_coverage_equals_the_python_function(inputs, hills, tmp_path):
    options = {"radius_km": 4, "model": "p526", "rx_height_m": 9}
    run = run_program("coverage", *inputs, *flags(output=tmp_path / "cli.tif", **options))
    assert (run.returncode, run.stdout) == (0, "")
    assert "100%" in run.stderr
    expected = mapped(radiopath.coverage, tmp_path, [TX], hills, **options)
    np.testing.assert_array_equal(read_raster(tmp_path / "cli.tif").values, expected.values)


def test_links_go_to_standard_output_unless_a_file_is_named(inputs, hills, tmp_path):
    run = run_program(
        "links", *inputs, "--receivers", write_csv(tmp_path / "rx.csv", [RX]), "--quiet"
    )
    [row] = csv.DictReader(run.stdout.splitlines())
    assert float(row["loss_db"]) == radiopath.links([TX], [RX], hills).rows[0]["loss_db"]
    assert run.stderr == ""


def test_bad_input_exits_with_2_and_names_the_flag(inputs, tmp_path):
    run = run_program("coverage", *inputs, *flags(output=tmp_path / "map.tif", radius_km=-1))
    assert run.returncode == 2
    assert "--radius-km" in run.stderr
    assert "Traceback" not in run.stderr


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_the_bar_redraws_on_a_terminal_and_a_signal_cancels(inputs, tmp_path, stop):
    screen, terminal = pty.openpty()
    command = [PROGRAM, "coverage", *inputs, *flags(output=tmp_path / "map.tif", step_m=0.5)]
    with subprocess.Popen(command, stderr=terminal) as process:
        os.close(terminal)
        shown = b""
        while b"2%\r" not in shown:
            shown += os.read(screen, 4096)
        process.send_signal(stop)
        while b"Cancelled" not in shown:
            shown += os.read(screen, 4096)
    os.close(screen)
    assert process.returncode == 1
    assert [file.name for file in tmp_path.iterdir()] == ["tx.csv"]
