"""Relations between power, loss and field strength."""

from __future__ import annotations

import numpy as np

from .arrays import Array, Floats, Values

LIGHT_SPEED_M_S = 299_792_458.0
DIPOLE_GAIN_DBI = 2.15
DBW_TO_DBM = 30.0
BOLTZMANN_J_K = 1.380649e-23


def wavelength_m(freq_mhz: Values) -> Values:
    """Returns the wavelength in free space, in metres."""
    return LIGHT_SPEED_M_S / (freq_mhz * 1e6)


def far_field_m(size_m: Floats, freq_mhz: Floats) -> Array:
    """Returns where the far field of an antenna of size D starts: at 2D²/λ, and at least 3λ."""
    return np.maximum(2 * size_m**2 / wavelength_m(freq_mhz), 3 * wavelength_m(freq_mhz))


def dish_diameter_m(gain_dbi: Floats, freq_mhz: Floats) -> Floats:
    """Returns the diameter of a usual dish with that gain, by ITU-R F.699."""
    return wavelength_m(freq_mhz) * 10 ** ((gain_dbi - 7.7) / 20)


def free_space_loss_db(range_m: Floats, freq_mhz: Floats) -> Array:
    """Returns the basic transmission loss in free space, in dB (ITU-R P.525)."""
    return 20 * np.log10(4 * np.pi * range_m / wavelength_m(freq_mhz))


def field_strength_dbuvm(eirp_dbw: Floats, loss_db: Floats, freq_mhz: Floats) -> Array:
    """Returns the field strength in dB(µV/m), from e = sqrt(30 p)/d (ITU-R P.525)."""
    return eirp_dbw - loss_db + 20 * np.log10(freq_mhz) + 107.22


def power_density_dbwm2(field_dbuvm: Values) -> Values:
    """Returns the power flux density in dB(W/m²), from s = e²/120π (ITU-R P.525)."""
    return field_dbuvm - 145.76


def rx_power_dbm(eirp_dbw: Floats, loss_db: Floats, rx_net_gain_db: Floats) -> Array:
    """Returns the received power in dBm. The net gain is the antenna's less the feeder loss."""
    return np.add(eirp_dbw, DBW_TO_DBM) - loss_db + rx_net_gain_db


def noise_dbm(
    bandwidth_hz: Floats, noise_figure_db: Floats, temperature_k: Floats = 290.0
) -> Array:
    """Returns a receiver's noise power in dBm: kTB plus its noise figure."""
    thermal_w = BOLTZMANN_J_K * temperature_k * bandwidth_hz
    return 10 * np.log10(thermal_w) + DBW_TO_DBM + noise_figure_db


def mismatch_loss_db(vswr: Floats) -> Floats:
    """Returns the loss of a mismatched load, in dB."""
    return 10 * np.log10((vswr + 1) ** 2 / (4 * vswr))  # 1/(1 − ρ²), with ρ = (VSWR − 1)/(VSWR + 1)


def radar_loss_db(
    distance_m: Floats, freq_mhz: Floats, cross_section_m2: Floats, excess_db: Floats
) -> Array:
    """Returns the loss in dB to a target and back (ITU-R P.525).

    `excess_db` is the one-way loss beyond free space.
    """
    return (
        103.44
        + 20 * np.log10(freq_mhz)
        + 40 * np.log10(distance_m / 1000)
        - 10 * np.log10(cross_section_m2)
        + 2 * excess_db
    )
