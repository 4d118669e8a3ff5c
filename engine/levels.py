"""Relations between power, loss and field strength."""

from __future__ import annotations

from typing import Any

import numpy as np

LIGHT_SPEED_M_S = 299_792_458.0
DIPOLE_GAIN_DBI = 2.15
DBW_TO_DBM = 30.0
BOLTZMANN_J_K = 1.380649e-23


def wavelength_m(freq_mhz: Any) -> Any:
    return LIGHT_SPEED_M_S / (freq_mhz * 1e6)


def free_space_loss_db(range_m: Any, freq_mhz: Any) -> Any:
    """ITU-R P.525, basic transmission loss between isotropic antennas."""
    return 20 * np.log10(4 * np.pi * range_m / wavelength_m(freq_mhz))


def field_strength_dbuvm(eirp_dbw: Any, loss_db: Any, freq_mhz: Any) -> Any:
    """ITU-R P.525, from e = sqrt(30 p)/d."""
    return eirp_dbw - loss_db + 20 * np.log10(freq_mhz) + 107.22


def power_density_dbwm2(field_dbuvm: Any) -> Any:
    """ITU-R P.525, from s = e²/120π."""
    return field_dbuvm - 145.76


def rx_power_dbm(eirp_dbw: Any, loss_db: Any, rx_net_gain_db: Any) -> Any:
    return eirp_dbw + DBW_TO_DBM - loss_db + rx_net_gain_db


def noise_dbm(bandwidth_hz: Any, noise_figure_db: Any, temperature_k: Any = 290.0) -> Any:
    thermal_w = BOLTZMANN_J_K * temperature_k * bandwidth_hz
    return 10 * np.log10(thermal_w) + DBW_TO_DBM + noise_figure_db


def mismatch_loss_db(vswr: Any) -> Any:
    return 10 * np.log10((vswr + 1) ** 2 / (4 * vswr))  # 1/(1 − ρ²), with ρ = (VSWR − 1)/(VSWR + 1)


def radar_loss_db(distance_m: Any, freq_mhz: Any, cross_section_m2: Any, excess_db: Any) -> Any:
    """ITU-R P.525, to a target and back. `excess_db` is the one-way loss beyond free space."""
    return (
        103.44
        + 20 * np.log10(freq_mhz)
        + 40 * np.log10(distance_m / 1000)
        - 10 * np.log10(cross_section_m2)
        + 2 * excess_db
    )
