"""Radio noise at HF by ITU-R P.372, as the factor Fa in dB above kT0b."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Floats
from ..itu_data.hf_coefficients import Coefficients
from .sphere import Points

# Tables 1 and 2: the level at 1 MHz, its fall in a decade, and the upper and lower decile.
# Quiet rural has no deciles of its own there, and takes the rural ones.
MAN_MADE_DB = {
    "city": (76.8, 27.7, 11.0, 6.7),
    "residential": (72.5, 27.7, 10.6, 5.3),
    "rural": (67.2, 27.7, 9.2, 4.6),
    "quiet-rural": (53.6, 28.6, 9.2, 4.6),
}


class Noise(NamedTuple):
    """A monthly median, and how far above and below it the deciles lie."""

    median_db: Array
    upper_db: Floats
    lower_db: Floats


def man_made(surroundings: str, freq_mhz: Array) -> Noise:
    """Returns the noise of a receiver's surroundings."""
    level_db, fall_db, upper_db, lower_db = MAN_MADE_DB[surroundings]
    return Noise(level_db - fall_db * np.log10(freq_mhz), upper_db, lower_db)


def galactic(freq_mhz: Array) -> Noise:
    """Returns the noise of the sky."""
    return Noise(52 - 23 * np.log10(freq_mhz), 2.0, 2.0)


def atmospheric(
    coefficients: Coefficients, points: Points, hour_utc: Floats, freq_mhz: Array
) -> Noise:
    """Returns the noise of lightning.

    The maps are for blocks of four local hours. Each holds at the middle of its block.
    """
    blocks = (points.local_hour(hour_utc) - 2) / 4
    first = np.floor(blocks).astype(int)
    at_1mhz_db, each = _at_1mhz_db(coefficients, points), np.arange(len(first))
    before, after = (
        _at_frequency(coefficients, at_1mhz_db[block, each], block + 6 * (points.lat < 0), freq_mhz)
        for block in (first % 6, (first + 1) % 6)
    )
    return Noise(*(before + (blocks - first) * (after - before)))


def _at_1mhz_db(coefficients: Coefficients, points: Points) -> Array:
    """Sums the Fourier series of each block's map, in half the longitude and in the latitude."""
    half_lon, from_south = points.lon % (2 * np.pi) / 2, points.lat + np.pi / 2
    across = np.vstack([np.sin(np.arange(1, 16)[:, None] * half_lon), np.ones_like(half_lon)])
    up = np.sin(np.arange(1, 30)[:, None] * from_south)
    waves = (np.einsum("jkb,kn->bjn", coefficients.noise_maps, across) * up).sum(axis=1)
    level_db, slope_db = coefficients.noise_trends[..., None]
    return waves + level_db + slope_db * from_south


def _at_frequency(
    coefficients: Coefficients, at_1mhz_db: Array, curve: Array, freq_mhz: Array
) -> Array:
    """Returns the median and its deciles, by the fits of Lucas and Harper (NBS Tech. Note 318)."""
    scale, offset = np.split(coefficients.noise_spectra[:, curve], 2)
    u, u_1mhz = (8 * 2 ** np.log10(freq_mhz) - 11) / 4, -0.75
    grade_db = at_1mhz_db * (2 - np.polyval(scale, u_1mhz)) - np.polyval(offset, u_1mhz)
    decade = np.log10(np.minimum(freq_mhz, 20))  # The curves of the deciles end at 20 MHz.
    deciles_db = [np.polyval(coefficients.noise_deciles[:, curve, n], decade) for n in (0, 1)]
    return np.array([grade_db * np.polyval(scale, u) + np.polyval(offset, u), *deciles_db])


def combined(noises: Sequence[Noise]) -> Noise:
    """Adds noises by their powers, as ITU-R P.842 does in Table 1."""
    levels = np.array(
        [(n.median_db, n.median_db + n.upper_db, n.median_db - n.lower_db) for n in noises]
    )
    median_db, high_db, low_db = 10 * np.log10((10 ** (levels / 10)).sum(axis=0))
    return Noise(median_db, high_db - median_db, median_db - low_db)
