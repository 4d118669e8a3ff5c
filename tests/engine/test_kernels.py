"""The numba kernels against their numpy twins."""

import numpy as np
import pytest

from radiopath.engine import kernels
from radiopath.engine.kernels import compiled, plain

FRACTION = np.arange(58) / 57


@pytest.mark.parametrize("rule", [plain.NEAREST, plain.BILINEAR, plain.OWN_CELL])
@pytest.mark.parametrize("terms", [5, 8])
def test_sample(rule, terms):
    rng = np.random.default_rng(terms)
    window = rng.uniform(0, 900, (40, 60)).astype("float32")
    window[rng.random(window.shape) < 0.02] = np.nan
    window[rng.random(window.shape) < 0.02] = plain.BEYOND
    tracks = rng.normal(0, 12, (2, 300, terms))
    tracks[:, :, 0] += 25
    expected = plain.sample(window, tracks, FRACTION, rule)
    assert 0.01 < np.isnan(expected).mean() < 0.2
    np.testing.assert_allclose(compiled.sample(window, tracks, FRACTION, rule), expected, atol=1e-8)


def test_peaks_and_sums():
    rng = np.random.default_rng(0)
    height_m = rng.uniform(0, 500, (300, len(FRACTION)))
    arguments = height_m, FRACTION, *rng.uniform(0, 900, (3, 300)), rng.random((3, 56))
    np.testing.assert_array_equal(compiled.peaks(*arguments), plain.peaks(*arguments))
    weights = rng.random((2, len(FRACTION)))
    np.testing.assert_allclose(
        compiled.weighted_sums(height_m, weights), plain.weighted_sums(height_m, weights)
    )


def test_the_environment_selects_numpy(monkeypatch):
    assert kernels.fastest() is compiled
    monkeypatch.setenv("RADIOPATH_NO_NUMBA", "1")
    assert kernels.fastest() is plain
