"""The patterns that are formulas. Each function takes what is known of the antenna."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from ..arrays import Array, Floats
from ..errors import InputError
from ..feedback import either
from ..i18n import tr
from ..levels import DIPOLE_GAIN_DBI, wavelength_m
from .design import Design, in_words
from .directions import off_axis_deg, upward_share
from .pattern import Pattern

_NULL_DEPTH_DB = -60.0  # real antennas have no perfect nulls
_SECTOR_FRONT_TO_BACK_DB = 25.0
GAIN_TIMES_BEAMWIDTHS = 30_000  # square degrees
_APERTURE_BEAMWIDTH_DEG = (50.8, 68.8, 83.2, 95.0, 106.0)  # ITU-R M.1851, times λ/l, for cos^n


def _needs(design: Design, what: str) -> InputError:
    return InputError(tr("The pattern {name} needs {what}.", name=design.name, what=what))


def _one_of(*columns: str) -> str:
    return either(map(in_words, columns))


def _field_db(field: Array, floor_db: float) -> Array:
    return 20 * np.log10(np.maximum(np.abs(field), 10 ** (floor_db / 20)))


def _gain_from_beamwidths_dbi(h_deg: float, v_deg: float) -> float:
    return max(10 * math.log10(GAIN_TIMES_BEAMWIDTHS / (h_deg * v_deg)), 0.0)


def _isotropic_db(azimuth_deg: Array, elevation_deg: Array) -> Array:
    return np.zeros(np.shape(azimuth_deg))


ISOTROPIC = Pattern(_isotropic_db, 0.0)


def _dipole_db(azimuth_deg: Array, elevation_deg: Array, vertical: bool) -> Array:
    """Returns a half-wave dipole's relative gain. A horizontal one lies across its azimuth."""
    azimuth, elevation = np.radians(azimuth_deg), np.radians(elevation_deg)
    along = np.sin(elevation) if vertical else np.sin(azimuth) * np.cos(elevation)
    return _field_db(
        np.cos(np.pi / 2 * along) / np.sqrt(np.maximum(1 - along**2, 1e-12)), _NULL_DEPTH_DB
    )


def dipole(design: Design, freq_mhz: float) -> Pattern:
    """Returns the pattern of a half-wave dipole."""
    return Pattern(
        partial(_dipole_db, vertical=design.polarization != "horizontal"), DIPOLE_GAIN_DBI
    )


def _cosine_db(angle_deg: Array, beamwidth_deg: float | None) -> Array:
    """Returns cos^q in dB, at half power on the beam's edges. A wide beam halves the angle."""
    if beamwidth_deg is None or beamwidth_deg >= 360:
        return 0 * angle_deg
    scale = math.radians(1 if beamwidth_deg < 180 else 0.5)
    q = math.log(0.5) / math.log(math.cos(scale * beamwidth_deg / 2))
    cosine = np.cos(scale * angle_deg)
    return np.where(cosine > 0, 10 * q * np.log10(np.maximum(cosine, 1e-300)), -np.inf)


def _sector_db(azimuth_deg: Array, elevation_deg: Array, design: Design) -> Array:
    both_db = _cosine_db(azimuth_deg, design.h_beamwidth_deg) + _cosine_db(
        elevation_deg, design.v_beamwidth_deg
    )
    return np.maximum(both_db, -(design.front_to_back_db or _SECTOR_FRONT_TO_BACK_DB))


def sector(design: Design, freq_mhz: float) -> Pattern:
    """Returns a cosine pattern with the design's beamwidths and front-to-back ratio."""
    h_deg, v_deg = design.h_beamwidth_deg, design.v_beamwidth_deg
    if not (h_deg or v_deg):
        raise _needs(design, in_words("h_beamwidth_deg"))
    return Pattern(
        partial(_sector_db, design=design),
        _gain_from_beamwidths_dbi(h_deg or 360, v_deg) if v_deg else None,
    )


def _f699_db(
    azimuth_deg: Array, elevation_deg: Array, u: float, peak_dbi: float, freq_mhz: float
) -> Array:
    """Returns the relative gain of ITU-R F.699, recommends 2.1 to 2.3, where u is D/λ."""
    phi, log_u = np.maximum(off_axis_deg(azimuth_deg, elevation_deg), 1e-9), math.log10(u)
    first_dbi = 2 + 15 * log_u
    is_large = u > 100 and freq_mhz >= 1000
    first_to = 15.85 * u**-0.6 if is_large else 100 / u
    side_dbi = (32 if is_large else 52 - 10 * log_u) - 25 * np.log10(phi)
    side_to, behind_dbi = 48.0, -10 if is_large else 10 - 10 * log_u
    if freq_mhz < 1000:
        side_to, behind_dbi = 144.5 * u**-0.2, -2 - 5 * log_u
    elif freq_mhz > 70_000:
        side_to, behind_dbi = 120.0, behind_dbi - 10
    main_to = 20 / u * math.sqrt(peak_dbi - first_dbi)
    levels_dbi: list[Floats] = [peak_dbi - 0.0025 * (u * phi) ** 2, first_dbi, side_dbi]
    return (
        np.select([phi < main_to, phi < first_to, phi < side_to], levels_dbi, behind_dbi) - peak_dbi
    )


def f699(design: Design, freq_mhz: float) -> Pattern:
    """Returns the reference pattern of ITU-R F.699 for a dish."""
    if not 100 <= freq_mhz <= 86_000:
        raise _needs(design, tr("a frequency from 100 MHz to 86 GHz"))
    if design.diameter_m:
        u = design.diameter_m / wavelength_m(freq_mhz)
    elif design.gain_dbi is not None:
        u = 10 ** ((design.gain_dbi - 7.7) / 20)
    elif design.h_beamwidth_deg:
        u = 70 / design.h_beamwidth_deg
    else:
        raise _needs(design, _one_of("diameter_m", "gain_dbi", "h_beamwidth_deg"))
    peak_dbi = 20 * math.log10(u) + 7.7 if design.gain_dbi is None else design.gain_dbi
    if u <= 0.63 or peak_dbi <= 2 + 15 * math.log10(u):
        raise _needs(
            design, tr("a dish over 0.63 wavelengths wide, with a gain above its first side lobe")
        )
    return Pattern(partial(_f699_db, u=u, peak_dbi=peak_dbi, freq_mhz=freq_mhz), peak_dbi)


def _f1336_omni_db(azimuth_deg: Array, elevation_deg: Array, width_deg: float, k: float) -> Array:
    """Returns the relative gain of ITU-R F.1336, recommends 2.1, with peak side lobes."""
    x = np.abs(elevation_deg) / width_deg
    side_db = -12 + 10 * np.log10(np.maximum(x, 1) ** -1.5 + k)
    return np.where(x < math.sqrt(1 - math.log10(k + 1) / 1.2), -12 * x**2, side_db)


def f1336_omni(design: Design, freq_mhz: float) -> Pattern:
    """Returns the reference pattern of ITU-R F.1336 for an omnidirectional antenna."""
    if design.gain_dbi is None and not design.v_beamwidth_deg:
        raise _needs(design, _one_of("gain_dbi", "v_beamwidth_deg"))
    width_deg = design.v_beamwidth_deg or 107.6 * 10 ** (-0.1 * (design.gain_dbi or 0))
    shape = partial(_f1336_omni_db, width_deg=width_deg, k=0.7 if freq_mhz < 3000 else 0.0)
    return Pattern(shape, 10 * math.log10(107.6 / width_deg))


def _f1336_sector_db(azimuth_deg: Array, elevation_deg: Array, h_deg: float, v_deg: float) -> Array:
    """Returns the peak side lobes of a typical antenna in ITU-R F.1336, recommends 3.1.1."""
    k_p, k_h, k_v = 0.7, 0.8, 0.7
    behind_db = -12 + 10 * math.log10(1 + 8 * k_p) - 15 * math.log10(180 / v_deg)

    def across_db(x: Floats) -> Array:
        return np.maximum(
            np.where(x <= 0.5, -12 * x**2, -12 * x ** (2 - k_h) - 3 * (1 - 0.5**-k_h)), behind_db
        )

    x, at_four_db = np.abs(elevation_deg) / v_deg, -12 + 10 * math.log10(4**-1.5 + k_v)
    up_db = np.where(
        x < math.sqrt(1 - 0.36 * k_v),
        -12 * x**2,
        -12 + 10 * np.log10(np.maximum(x, 0.5) ** -1.5 + k_v),
    )
    if v_deg < 22.5:  # from four beamwidths on, it falls in a straight line against log x
        share = np.log10(np.maximum(x, 4) / 4) / math.log10(22.5 / v_deg)
        up_db = np.where(x < 4, up_db, at_four_db + share * (behind_db - at_four_db))
    side_db, back_db = across_db(np.abs(azimuth_deg) / h_deg), across_db(180 / h_deg)
    return side_db + (1 - side_db / back_db) * up_db


def _f1336_sector_above_6ghz_db(
    azimuth_deg: Array, elevation_deg: Array, h_deg: float, v_deg: float
) -> Array:
    """Returns the peak side lobes of ITU-R F.1336, recommends 3.2.1, whose beam is an ellipse."""

    def between_deg(across_deg: Array | float, share: Array) -> Array:
        return ((1 - share) / across_deg**2 + share / v_deg**2) ** -0.5

    off_deg = off_axis_deg(azimuth_deg, elevation_deg)
    ahead_deg = between_deg(h_deg, upward_share(azimuth_deg, elevation_deg))
    # Behind, the beamwidth in azimuth narrows to that in elevation.
    past_beam = np.maximum(np.abs(azimuth_deg) - h_deg, 0) / max(180 - h_deg, 1e-9)
    narrowed_deg = between_deg(h_deg, np.sin(np.pi / 2 * past_beam) ** 2)
    behind_deg = between_deg(narrowed_deg, np.sin(np.radians(elevation_deg)) ** 2)
    x = off_deg / np.where(off_deg <= 90, ahead_deg, behind_deg)
    return np.where(x < 1, -12 * x**2, -12 - 15 * np.log10(np.maximum(x, 1)))


def f1336_sector(design: Design, freq_mhz: float) -> Pattern:
    """Returns the reference pattern of ITU-R F.1336 for a sector antenna."""
    h_deg = design.h_beamwidth_deg
    if not h_deg:
        raise _needs(design, in_words("h_beamwidth_deg"))
    if design.gain_dbi is None and not design.v_beamwidth_deg:
        raise _needs(design, _one_of("gain_dbi", "v_beamwidth_deg"))
    v_deg = min(
        design.v_beamwidth_deg or 31_000 * 10 ** (-0.1 * (design.gain_dbi or 0)) / h_deg, 180
    )
    form = _f1336_sector_above_6ghz_db if freq_mhz > 6000 else _f1336_sector_db
    return Pattern(
        partial(form, h_deg=h_deg, v_deg=v_deg), 10 * math.log10(31_000 / (h_deg * v_deg))
    )


def _aperture_field(mu: Floats, n: int) -> Array:
    """Returns the transform of cos^n as a sum of shifted sin µ/µ, which avoids 0/0."""
    return np.sum([math.comb(n, k) * np.sinc(mu / np.pi + n / 2 - k) for k in range(n + 1)], axis=0)


def _m1851_db(
    azimuth_deg: Array, elevation_deg: Array, n: int, size: tuple[float, float], floor_db: float
) -> Array:
    azimuth, elevation = np.radians(azimuth_deg), np.radians(elevation_deg)
    across = _aperture_field(np.pi * size[0] * np.sin(azimuth) * np.cos(elevation), n)
    up = _aperture_field(np.pi * size[1] * np.sin(elevation), n)
    return _field_db(
        across * up / _aperture_field(0.0, n) ** 2 * (np.abs(azimuth_deg) <= 90), floor_db
    )


def m1851(design: Design, freq_mhz: float, n: int) -> Pattern:
    """Returns the pattern of ITU-R M.1851 for a rectangular aperture lit as cos^n."""
    factor_deg = _APERTURE_BEAMWIDTH_DEG[n]
    h_deg = design.h_beamwidth_deg or (
        design.diameter_m and factor_deg * wavelength_m(freq_mhz) / design.diameter_m
    )
    if not h_deg:
        raise _needs(design, _one_of("h_beamwidth_deg", "diameter_m"))
    v_deg = design.v_beamwidth_deg or h_deg
    floor_db = -design.front_to_back_db if design.front_to_back_db else _NULL_DEPTH_DB
    shape = partial(
        _m1851_db, n=n, size=(factor_deg / h_deg, factor_deg / v_deg), floor_db=floor_db
    )
    return Pattern(shape, _gain_from_beamwidths_dbi(h_deg, v_deg), is_rectangular=True)
