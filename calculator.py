"""Everyday relations of radio engineering.

Each function takes numbers, lists or arrays, and raises `InputError` for a meaningless value.
Arrays are broadcast together, and NaN within one stays NaN.
"""

from __future__ import annotations

import numpy as np

from .engine import levels
from .engine.arrays import Floats
from .engine.calculator.arguments import QUANTITIES
from .engine.calculator.checked import checking, require_far_field
from .engine.geodesy import EARTH_RADIUS_M

__all__ = [
    "antenna_factor_db_m",
    "back_to_back_loss_db",
    "cascade_noise_figure_db",
    "dbd_to_dbi",
    "dbm_to_dbuv",
    "dbm_to_dbuvm",
    "dbm_to_w",
    "dbuam_to_dbuvm",
    "dbuv_to_dbm",
    "dbuvm_to_dbm",
    "dbuvm_to_dbuam",
    "dbuvm_to_dbwm2",
    "dbuvm_to_v_m",
    "dbwm2_to_dbuvm",
    "doppler_shift_hz",
    "earth_bulge_m",
    "effective_aperture_m2",
    "eirp_from_field_dbw",
    "erp_to_eirp_dbw",
    "far_field_m",
    "field_strength_dbuvm",
    "free_space_field_dbuvm",
    "free_space_loss_db",
    "fresnel_radius_m",
    "mismatch_loss_db",
    "noise_dbm",
    "radar_doppler_shift_hz",
    "radar_loss_db",
    "radio_horizon_m",
    "reflection_coefficient",
    "reflector_far_field_m",
    "reflector_gain_dbi",
    "reflector_loss_db",
    "return_loss_db",
    "rx_power_dbm",
    "sensitivity_dbm",
    "v_m_to_dbuvm",
    "w_to_dbm",
    "wavelength_m",
]

_FREE_SPACE_DBOHM = 20 * np.log10(120 * np.pi)
_DBM_TO_DBUV = 107.0
_checked = checking(QUANTITIES)


@_checked
def wavelength_m(freq_mhz: Floats) -> Floats:
    """The wavelength in metres.

    >>> round(wavelength_m(145), 2)
    2.07
    """
    return levels.wavelength_m(freq_mhz)


@_checked
def free_space_loss_db(distance_m: Floats, freq_mhz: Floats) -> Floats:
    """The loss between isotropic antennas in free space, in dB (ITU-R P.525).

    >>> round(free_space_loss_db(1000, 1000), 1)
    92.4
    """
    return levels.free_space_loss_db(distance_m, freq_mhz)


@_checked
def fresnel_radius_m(d1_m: Floats, d2_m: Floats, freq_mhz: Floats, zone: Floats = 1) -> Floats:
    """The radius of a Fresnel zone at a point of a path, in metres (ITU-R P.526).

    >>> round(fresnel_radius_m(5000, 5000, 5800), 1)
    11.4
    """
    return np.sqrt(zone * levels.wavelength_m(freq_mhz) * d1_m * d2_m / (d1_m + d2_m))


@_checked
def earth_bulge_m(d1_m: Floats, d2_m: Floats, k_factor: Floats = 4 / 3) -> Floats:
    """The height of the Earth's bulge at a point of a path, in metres.

    >>> round(earth_bulge_m(20_000, 20_000), 1)
    23.5
    """
    return d1_m * d2_m / (2 * k_factor * EARTH_RADIUS_M)


@_checked
def radio_horizon_m(
    height_m: Floats, other_height_m: Floats = 0, k_factor: Floats = 4 / 3
) -> Floats:
    """How far two antennas see each other over a smooth Earth, in metres.

    >>> round(radio_horizon_m(100), -2)
    41200.0
    """
    return np.sqrt(2 * k_factor * EARTH_RADIUS_M) * (np.sqrt(height_m) + np.sqrt(other_height_m))


@_checked
def rx_power_dbm(
    power_dbm: Floats,
    tx_gain_dbi: Floats,
    loss_db: Floats,
    rx_gain_dbi: Floats,
    tx_loss_db: Floats = 0,
    rx_loss_db: Floats = 0,
) -> Floats:
    """The received power of a link budget, in dBm.

    >>> round(rx_power_dbm(30, 12, 120, 6), 1)
    -72.0
    """
    return power_dbm + tx_gain_dbi - tx_loss_db - loss_db + rx_gain_dbi - rx_loss_db


@_checked
def w_to_dbm(power_w: Floats) -> Floats:
    """A power in watts as dBm.

    >>> round(w_to_dbm(25), 1)
    44.0
    """
    return 10 * np.log10(power_w) + levels.DBW_TO_DBM


@_checked
def dbm_to_w(power_dbm: Floats) -> Floats:
    """A power in dBm as watts.

    >>> round(dbm_to_w(37), 1)
    5.0
    """
    return 10 ** ((power_dbm - levels.DBW_TO_DBM) / 10)


@_checked
def dbd_to_dbi(gain_dbd: Floats) -> Floats:
    """A gain over a half-wave dipole as dBi.

    >>> round(dbd_to_dbi(6), 2)
    8.15
    """
    return gain_dbd + levels.DIPOLE_GAIN_DBI


@_checked
def erp_to_eirp_dbw(erp_dbw: Floats) -> Floats:
    """An e.r.p. as an e.i.r.p., both in dBW.

    >>> round(erp_to_eirp_dbw(30), 2)
    32.15
    """
    return erp_dbw + levels.DIPOLE_GAIN_DBI


@_checked
def field_strength_dbuvm(eirp_dbw: Floats, loss_db: Floats, freq_mhz: Floats) -> Floats:
    """The field strength at the end of a path with a given loss, in dB(µV/m).

    >>> round(field_strength_dbuvm(30, 130, 100), 1)
    47.2
    """
    return levels.field_strength_dbuvm(eirp_dbw, loss_db, freq_mhz)


@_checked
def free_space_field_dbuvm(eirp_dbw: Floats, distance_m: Floats) -> Floats:
    """The field strength in free space, in dB(µV/m).

    >>> round(free_space_field_dbuvm(30, 1000), 1)
    104.8
    """
    return eirp_dbw + 20 * np.log10(np.sqrt(30) * 1e6 / distance_m)


@_checked
def eirp_from_field_dbw(field_dbuvm: Floats, distance_m: Floats) -> Floats:
    """The e.i.r.p. that gives a field strength in free space, in dBW.

    >>> round(eirp_from_field_dbw(104.8, 1000), 1)
    30.0
    """
    return field_dbuvm - free_space_field_dbuvm(0, distance_m)


@_checked
def dbuvm_to_v_m(field_dbuvm: Floats) -> Floats:
    """A field strength in dB(µV/m) as V/m.

    >>> round(dbuvm_to_v_m(100), 3)
    0.1
    """
    return 10 ** (field_dbuvm / 20 - 6)


@_checked
def v_m_to_dbuvm(field_v_m: Floats) -> Floats:
    """A field strength in V/m as dB(µV/m).

    >>> round(v_m_to_dbuvm(3), 1)
    129.5
    """
    return 20 * np.log10(field_v_m) + 120


@_checked
def dbuvm_to_dbwm2(field_dbuvm: Floats) -> Floats:
    """A field strength as a power density in dB(W/m²).

    >>> round(dbuvm_to_dbwm2(60), 1)
    -85.8
    """
    return levels.power_density_dbwm2(field_dbuvm)


@_checked
def dbwm2_to_dbuvm(density_dbwm2: Floats) -> Floats:
    """A power density as a field strength in dB(µV/m).

    >>> round(dbwm2_to_dbuvm(-100), 1)
    45.8
    """
    return density_dbwm2 - levels.power_density_dbwm2(0)


@_checked
def dbuvm_to_dbuam(field_dbuvm: Floats) -> Floats:
    """An electric far field as the magnetic one, in dB(µA/m).

    >>> round(dbuvm_to_dbuam(60), 1)
    8.5
    """
    return field_dbuvm - _FREE_SPACE_DBOHM


@_checked
def dbuam_to_dbuvm(field_dbuam: Floats) -> Floats:
    """A magnetic far field as the electric one, in dB(µV/m).

    >>> round(dbuam_to_dbuvm(42), 1)
    93.5
    """
    return field_dbuam + _FREE_SPACE_DBOHM


@_checked
def dbuvm_to_dbm(field_dbuvm: Floats, freq_mhz: Floats, gain_dbi: Floats = 0) -> Floats:
    """The power that an antenna takes from a field, in dBm.

    >>> round(dbuvm_to_dbm(60, 100), 1)
    -57.2
    """
    return field_dbuvm - levels.field_strength_dbuvm(-levels.DBW_TO_DBM, gain_dbi, freq_mhz)


@_checked
def dbm_to_dbuvm(power_dbm: Floats, freq_mhz: Floats, gain_dbi: Floats = 0) -> Floats:
    """The field from which an antenna takes a power, in dB(µV/m).

    >>> round(dbm_to_dbuvm(-100, 1000), 1)
    37.2
    """
    return levels.field_strength_dbuvm(power_dbm - levels.DBW_TO_DBM, gain_dbi, freq_mhz)


@_checked
def dbm_to_dbuv(power_dbm: Floats) -> Floats:
    """A power as the voltage across 50 Ω, in dBµV.

    >>> round(dbm_to_dbuv(-100), 1)
    7.0
    """
    return power_dbm + _DBM_TO_DBUV


@_checked
def dbuv_to_dbm(voltage_dbuv: Floats) -> Floats:
    """A voltage across 50 Ω as a power in dBm.

    >>> round(dbuv_to_dbm(60), 1)
    -47.0
    """
    return voltage_dbuv - _DBM_TO_DBUV


@_checked
def antenna_factor_db_m(freq_mhz: Floats, gain_dbi: Floats) -> Floats:
    """The field strength over the voltage across 50 Ω, in dB/m.

    >>> round(antenna_factor_db_m(100, 2.15), 1)
    8.1
    """
    return 19.76 - 20 * np.log10(levels.wavelength_m(freq_mhz)) - gain_dbi


@_checked
def effective_aperture_m2(freq_mhz: Floats, gain_dbi: Floats) -> Floats:
    """An antenna's effective aperture in m².

    >>> round(effective_aperture_m2(300, 10), 2)
    0.79
    """
    return 10 ** (gain_dbi / 10) * levels.wavelength_m(freq_mhz) ** 2 / (4 * np.pi)


@_checked
def noise_dbm(
    bandwidth_hz: Floats, noise_figure_db: Floats = 0, temperature_k: Floats = 290
) -> Floats:
    """The noise at a receiver's input, in dBm.

    >>> round(noise_dbm(1e6, 5), 1)
    -109.0
    """
    return levels.noise_dbm(bandwidth_hz, noise_figure_db, temperature_k)


@_checked
def sensitivity_dbm(bandwidth_hz: Floats, noise_figure_db: Floats, snr_db: Floats) -> Floats:
    """The least usable signal at 290 K, in dBm.

    >>> round(sensitivity_dbm(1e6, 5, 10), 1)
    -99.0
    """
    return levels.noise_dbm(bandwidth_hz, noise_figure_db) + snr_db


@_checked
def cascade_noise_figure_db(
    first_figure_db: Floats, first_gain_db: Floats, rest_figure_db: Floats
) -> Floats:
    """The noise figure of a stage and what follows it, in dB. Nest it for more stages.

    >>> round(cascade_noise_figure_db(1, 20, 10), 1)
    1.3
    """
    return 10 * np.log10(
        10 ** (first_figure_db / 10)
        + (10 ** (rest_figure_db / 10) - 1) / 10 ** (first_gain_db / 10)
    )


@_checked
def radar_loss_db(
    distance_m: Floats, freq_mhz: Floats, cross_section_m2: Floats, excess_db: Floats = 0
) -> Floats:
    """The loss to a target and back, between isotropic antennas, in dB (ITU-R P.525).

    >>> round(radar_loss_db(1000, 1000, 1), 1)
    163.4
    """
    return levels.radar_loss_db(distance_m, freq_mhz, cross_section_m2, excess_db)


@_checked
def reflection_coefficient(vswr: Floats) -> Floats:
    """The share of the voltage that a mismatch reflects.

    >>> round(reflection_coefficient(1.5), 2)
    0.2
    """
    return (vswr - 1) / (vswr + 1)


@_checked
def return_loss_db(vswr: Floats) -> Floats:
    """The return loss in dB; infinite for a perfect match.

    >>> round(return_loss_db(1.5), 1)
    14.0
    """
    return -20 * np.log10(reflection_coefficient(vswr))


@_checked
def mismatch_loss_db(vswr: Floats) -> Floats:
    """The power lost to a mismatch, in dB.

    >>> round(mismatch_loss_db(2), 2)
    0.51
    """
    return levels.mismatch_loss_db(vswr)


@_checked
def far_field_m(size_m: Floats, freq_mhz: Floats) -> Floats:
    """Where an antenna's far field starts, in metres: at 2D²/λ, and no nearer than 3λ.

    >>> round(far_field_m(1, 6000), 1)
    40.0
    """
    return levels.far_field_m(size_m, freq_mhz)


@_checked
def reflector_gain_dbi(area_m2: Floats, incidence_deg: Floats, freq_mhz: Floats) -> Floats:
    """The gain of a flat reflector toward each leg, in dBi. A path over it gains this twice.

    >>> round(reflector_gain_dbi(10, 0, 6000), 1)
    47.0
    """
    seen_m2 = area_m2 * np.cos(np.radians(incidence_deg))
    return 10 * np.log10(4 * np.pi * seen_m2 / levels.wavelength_m(freq_mhz) ** 2)


@_checked
def reflector_far_field_m(area_m2: Floats, freq_mhz: Floats, size_m: Floats = 0) -> Floats:
    """The shortest leg for which a flat reflector has its gain, in metres.

    >>> round(reflector_far_field_m(10, 6000), 0)
    510.0
    """
    return levels.far_field_m(np.maximum(size_m, np.sqrt(4 * area_m2 / np.pi)), freq_mhz)


@_checked
def reflector_loss_db(
    d1_m: Floats,
    d2_m: Floats,
    freq_mhz: Floats,
    area_m2: Floats,
    incidence_deg: Floats,
    size_m: Floats = 0,
) -> Floats:
    """The loss of two clear legs over a flat reflector, in dB. It refuses the near field.

    >>> round(reflector_loss_db(10_000, 10_000, 6000, 10, 0), 1)
    162.0
    """
    limit_m = reflector_far_field_m(area_m2, freq_mhz, size_m)
    gain_dbi = reflector_gain_dbi(area_m2, incidence_deg, freq_mhz)
    return _leg_db("d1_m", d1_m, freq_mhz, gain_dbi, limit_m) + _leg_db(
        "d2_m", d2_m, freq_mhz, gain_dbi, limit_m
    )


@_checked
def back_to_back_loss_db(
    d1_m: Floats,
    d2_m: Floats,
    freq_mhz: Floats,
    gain1_dbi: Floats,
    gain2_dbi: Floats,
    feeder_loss_db: Floats = 0,
) -> Floats:
    """The loss of two clear legs over back-to-back dishes, in dB. It refuses the near field.

    >>> round(back_to_back_loss_db(10_000, 10_000, 6000, 40, 40), 1)
    176.0
    """
    loss_db = feeder_loss_db
    for name, distance_m, gain_dbi in (("d1_m", d1_m, gain1_dbi), ("d2_m", d2_m, gain2_dbi)):
        limit_m = levels.far_field_m(levels.dish_diameter_m(gain_dbi, freq_mhz), freq_mhz)
        loss_db = loss_db + _leg_db(name, distance_m, freq_mhz, gain_dbi, limit_m)
    return loss_db


def _leg_db(
    name: str, distance_m: Floats, freq_mhz: Floats, gain_dbi: Floats, limit_m: Floats
) -> Floats:
    require_far_field(name, distance_m, limit_m)
    return levels.free_space_loss_db(distance_m, freq_mhz) - gain_dbi


@_checked
def doppler_shift_hz(range_rate_m_s: Floats, freq_mhz: Floats) -> Floats:
    """The Doppler shift in Hz; negative while the distance grows.

    >>> round(doppler_shift_hz(30, 900), 1)
    -90.1
    """
    return -range_rate_m_s / levels.wavelength_m(freq_mhz)


@_checked
def radar_doppler_shift_hz(range_rate_m_s: Floats, freq_mhz: Floats) -> Floats:
    """The Doppler shift of an echo in Hz; negative while the distance grows.

    >>> round(radar_doppler_shift_hz(-30, 9400), 0)
    1881.0
    """
    return 2 * doppler_shift_hz(range_rate_m_s, freq_mhz)
