"""The numba kernels against their numpy twins."""

import importlib
import os
import shutil
import subprocess
import sys

import numpy as np
import pytest

from radiopath.engine import kernels
from radiopath.engine.kernels import plain
from support import ROOT

pytestmark = pytest.mark.usefixtures("recent_numba")


@pytest.fixture
def compiled(recent_numba):
    """An old numba cannot even import these."""
    return importlib.import_module("radiopath.engine.kernels.compiled")


@pytest.mark.parametrize("rule", [plain.NEAREST, plain.BILINEAR, plain.OWN_CELL])
@pytest.mark.parametrize("terms", [5, 6, 8, 11])
@pytest.mark.parametrize("kernel", ["sample", "sample_each"])
def test_sample(rule, terms, kernel, compiled):
    rng = np.random.default_rng(terms)
    window = rng.uniform(0, 900, (40, 60)).astype("float32")
    window[rng.random(window.shape) < 0.02] = np.nan
    window[rng.random(window.shape) < 0.02] = plain.BEYOND
    fit = rng.normal(0, 12, (2, terms, terms)) * np.tri(terms)[::-1]
    fit[:, 0, 0] = 25
    fraction = np.arange(58) / 57 if kernel == "sample" else rng.random((10, 600))
    given = window, fit, *rng.uniform(-1, 1, (2, 600)), fraction, rule
    expected = getattr(plain, kernel)(*given)
    assert 0.01 < np.isnan(expected).mean() < 0.2
    np.testing.assert_allclose(getattr(compiled, kernel)(*given), expected, atol=1e-8)


@pytest.mark.parametrize("points", [5, 10, 16, 58, 333])
def test_scans(points, compiled):
    rng = np.random.default_rng(points)
    fraction, height_m = np.linspace(0, 1, points), rng.uniform(0, 500, (300, points))
    height_m[:20] = 7  # level ground, where all values tie
    first, last = np.sort(rng.integers(0, points, (2, 300)), axis=0)
    start, end = np.sort(rng.uniform(0, points - 1, (2, 300)), axis=0)
    for name, *arguments in (
        ("peaks", fraction, *rng.uniform(0, 900, (3, 300)), rng.random((3, points - 2))),
        ("peaks", fraction, *np.zeros((3, 300)), np.ones((3, points - 2))),
        ("sums_between", rng.random((2, points)), first, last),
        (
            "tops_between",
            fraction,
            *rng.normal(0, 99, (3, 300)),
            *np.clip([first, last], 1, points - 2),
        ),
        ("decile_ranges", rng.permutation(300), start, end, rng.integers(4, 26, 300)),
    ):
        found, expected = (getattr(each, name)(height_m, *arguments) for each in (compiled, plain))
        np.testing.assert_allclose(
            found, expected, atol=1e-8, rtol=1e-12, equal_nan=False, err_msg=name
        )


def test_the_environment_selects_numpy(monkeypatch, compiled):
    assert kernels.fastest() is compiled
    monkeypatch.setenv("RADIOPATH_NO_NUMBA", "1")
    assert kernels.fastest() is plain


def test_a_cached_kernel_dies_with_its_source_and_the_user_hears_of_compiling(tmp_path):
    """The change keeps the file's size and date, which are all that numba itself looks at."""
    engine = tmp_path / "engine"
    shutil.copytree(
        ROOT / "engine/kernels", engine / "kernels", ignore=shutil.ignore_patterns("__py*")
    )
    shutil.copy(ROOT / "engine/arrays.py", engine)
    shutil.copy(ROOT / "engine/version.py", engine)
    code = (
        "from engine.kernels import compiled, notice\n"
        "with notice.telling_of_compiling(lambda: print('compiling')):\n"
        "    print(compiled.scans._index(0))\n"
    )

    def run():
        environment = {**os.environ, "NUMBA_CACHE_DIR": str(tmp_path / "cache")}
        command = [sys.executable, "-B", "-c", code]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True).split()

    assert run() == ["compiling", str(2**18 - 1)]
    assert run() == [str(2**18 - 1)]
    source = engine / "kernels/compiled/scans.py"
    before = source.stat()
    source.write_text(source.read_text().replace("1 << 18", "1 << 19"))
    os.utime(source, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert run() == ["compiling", str(2**19 - 1)]
