# scripts/write_stubs.py writes this file. Run `make generate` to change it.

# mypy: disable-error-code="overload-overlap"
from typing import overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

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

@overload
def antenna_factor_db_m(freq_mhz: float, gain_dbi: float) -> float:
    """The field strength over the voltage across 50 Ω, in dB/m.

    freq_mhz: the frequency in MHz.
    gain_dbi: the antenna gain in dBi.

    >>> round(antenna_factor_db_m(100, 2.15), 1)
    8.1
    """

@overload
def antenna_factor_db_m(freq_mhz: ArrayLike, gain_dbi: ArrayLike) -> NDArray[np.float64]:
    """The field strength over the voltage across 50 Ω, in dB/m.

    freq_mhz: the frequency in MHz.
    gain_dbi: the antenna gain in dBi.

    >>> round(antenna_factor_db_m(100, 2.15), 1)
    8.1
    """

@overload
def back_to_back_loss_db(
    d1_m: float,
    d2_m: float,
    freq_mhz: float,
    gain1_dbi: float,
    gain2_dbi: float,
    feeder_loss_db: float = 0,
) -> float:
    """The loss of two clear legs over back-to-back dishes, in dB. It refuses the near field.

    d1_m: the distance from one end in metres.
    d2_m: the distance from the other end in metres.
    freq_mhz: the frequency in MHz.
    gain1_dbi: the gain of the dish that faces the first leg, in dBi.
    gain2_dbi: the gain of the dish that faces the second leg, in dBi.
    feeder_loss_db: the loss of the feeder between the dishes in dB.

    >>> round(back_to_back_loss_db(10_000, 10_000, 6000, 40, 40), 1)
    176.0
    """

@overload
def back_to_back_loss_db(
    d1_m: ArrayLike,
    d2_m: ArrayLike,
    freq_mhz: ArrayLike,
    gain1_dbi: ArrayLike,
    gain2_dbi: ArrayLike,
    feeder_loss_db: ArrayLike = 0,
) -> NDArray[np.float64]:
    """The loss of two clear legs over back-to-back dishes, in dB. It refuses the near field.

    d1_m: the distance from one end in metres.
    d2_m: the distance from the other end in metres.
    freq_mhz: the frequency in MHz.
    gain1_dbi: the gain of the dish that faces the first leg, in dBi.
    gain2_dbi: the gain of the dish that faces the second leg, in dBi.
    feeder_loss_db: the loss of the feeder between the dishes in dB.

    >>> round(back_to_back_loss_db(10_000, 10_000, 6000, 40, 40), 1)
    176.0
    """

@overload
def cascade_noise_figure_db(
    first_figure_db: float, first_gain_db: float, rest_figure_db: float
) -> float:
    """The noise figure of a stage and what follows it, in dB. Nest it for more stages.

    first_figure_db: the noise figure of the first stage in dB.
    first_gain_db: the gain of the first stage in dB.
    rest_figure_db: the noise figure of all later stages in dB.

    >>> round(cascade_noise_figure_db(1, 20, 10), 1)
    1.3
    """

@overload
def cascade_noise_figure_db(
    first_figure_db: ArrayLike, first_gain_db: ArrayLike, rest_figure_db: ArrayLike
) -> NDArray[np.float64]:
    """The noise figure of a stage and what follows it, in dB. Nest it for more stages.

    first_figure_db: the noise figure of the first stage in dB.
    first_gain_db: the gain of the first stage in dB.
    rest_figure_db: the noise figure of all later stages in dB.

    >>> round(cascade_noise_figure_db(1, 20, 10), 1)
    1.3
    """

@overload
def dbd_to_dbi(gain_dbd: float) -> float:
    """A gain over a half-wave dipole as dBi.

    gain_dbd: the antenna gain over a half-wave dipole in dB.

    >>> round(dbd_to_dbi(6), 2)
    8.15
    """

@overload
def dbd_to_dbi(gain_dbd: ArrayLike) -> NDArray[np.float64]:
    """A gain over a half-wave dipole as dBi.

    gain_dbd: the antenna gain over a half-wave dipole in dB.

    >>> round(dbd_to_dbi(6), 2)
    8.15
    """

@overload
def dbm_to_dbuv(power_dbm: float) -> float:
    """A power as the voltage across 50 Ω, in dBµV.

    power_dbm: the power in dBm.

    >>> round(dbm_to_dbuv(-100), 1)
    7.0
    """

@overload
def dbm_to_dbuv(power_dbm: ArrayLike) -> NDArray[np.float64]:
    """A power as the voltage across 50 Ω, in dBµV.

    power_dbm: the power in dBm.

    >>> round(dbm_to_dbuv(-100), 1)
    7.0
    """

@overload
def dbm_to_dbuvm(power_dbm: float, freq_mhz: float, gain_dbi: float = 0) -> float:
    """The field from which an antenna takes a power, in dB(µV/m).

    power_dbm: the power in dBm.
    freq_mhz: the frequency in MHz.
    gain_dbi: the antenna gain in dBi.

    >>> round(dbm_to_dbuvm(-100, 1000), 1)
    37.2
    """

@overload
def dbm_to_dbuvm(
    power_dbm: ArrayLike, freq_mhz: ArrayLike, gain_dbi: ArrayLike = 0
) -> NDArray[np.float64]:
    """The field from which an antenna takes a power, in dB(µV/m).

    power_dbm: the power in dBm.
    freq_mhz: the frequency in MHz.
    gain_dbi: the antenna gain in dBi.

    >>> round(dbm_to_dbuvm(-100, 1000), 1)
    37.2
    """

@overload
def dbm_to_w(power_dbm: float) -> float:
    """A power in dBm as watts.

    power_dbm: the power in dBm.

    >>> round(dbm_to_w(37), 1)
    5.0
    """

@overload
def dbm_to_w(power_dbm: ArrayLike) -> NDArray[np.float64]:
    """A power in dBm as watts.

    power_dbm: the power in dBm.

    >>> round(dbm_to_w(37), 1)
    5.0
    """

@overload
def dbuam_to_dbuvm(field_dbuam: float) -> float:
    """A magnetic far field as the electric one, in dB(µV/m).

    field_dbuam: the magnetic field in dB(µA/m).

    >>> round(dbuam_to_dbuvm(42), 1)
    93.5
    """

@overload
def dbuam_to_dbuvm(field_dbuam: ArrayLike) -> NDArray[np.float64]:
    """A magnetic far field as the electric one, in dB(µV/m).

    field_dbuam: the magnetic field in dB(µA/m).

    >>> round(dbuam_to_dbuvm(42), 1)
    93.5
    """

@overload
def dbuv_to_dbm(voltage_dbuv: float) -> float:
    """A voltage across 50 Ω as a power in dBm.

    voltage_dbuv: the voltage in dBµV.

    >>> round(dbuv_to_dbm(60), 1)
    -47.0
    """

@overload
def dbuv_to_dbm(voltage_dbuv: ArrayLike) -> NDArray[np.float64]:
    """A voltage across 50 Ω as a power in dBm.

    voltage_dbuv: the voltage in dBµV.

    >>> round(dbuv_to_dbm(60), 1)
    -47.0
    """

@overload
def dbuvm_to_dbm(field_dbuvm: float, freq_mhz: float, gain_dbi: float = 0) -> float:
    """The power that an antenna takes from a field, in dBm.

    field_dbuvm: the field strength in dB(µV/m).
    freq_mhz: the frequency in MHz.
    gain_dbi: the antenna gain in dBi.

    >>> round(dbuvm_to_dbm(60, 100), 1)
    -57.2
    """

@overload
def dbuvm_to_dbm(
    field_dbuvm: ArrayLike, freq_mhz: ArrayLike, gain_dbi: ArrayLike = 0
) -> NDArray[np.float64]:
    """The power that an antenna takes from a field, in dBm.

    field_dbuvm: the field strength in dB(µV/m).
    freq_mhz: the frequency in MHz.
    gain_dbi: the antenna gain in dBi.

    >>> round(dbuvm_to_dbm(60, 100), 1)
    -57.2
    """

@overload
def dbuvm_to_dbuam(field_dbuvm: float) -> float:
    """An electric far field as the magnetic one, in dB(µA/m).

    field_dbuvm: the field strength in dB(µV/m).

    >>> round(dbuvm_to_dbuam(60), 1)
    8.5
    """

@overload
def dbuvm_to_dbuam(field_dbuvm: ArrayLike) -> NDArray[np.float64]:
    """An electric far field as the magnetic one, in dB(µA/m).

    field_dbuvm: the field strength in dB(µV/m).

    >>> round(dbuvm_to_dbuam(60), 1)
    8.5
    """

@overload
def dbuvm_to_dbwm2(field_dbuvm: float) -> float:
    """A field strength as a power density in dB(W/m²).

    field_dbuvm: the field strength in dB(µV/m).

    >>> round(dbuvm_to_dbwm2(60), 1)
    -85.8
    """

@overload
def dbuvm_to_dbwm2(field_dbuvm: ArrayLike) -> NDArray[np.float64]:
    """A field strength as a power density in dB(W/m²).

    field_dbuvm: the field strength in dB(µV/m).

    >>> round(dbuvm_to_dbwm2(60), 1)
    -85.8
    """

@overload
def dbuvm_to_v_m(field_dbuvm: float) -> float:
    """A field strength in dB(µV/m) as V/m.

    field_dbuvm: the field strength in dB(µV/m).

    >>> round(dbuvm_to_v_m(100), 3)
    0.1
    """

@overload
def dbuvm_to_v_m(field_dbuvm: ArrayLike) -> NDArray[np.float64]:
    """A field strength in dB(µV/m) as V/m.

    field_dbuvm: the field strength in dB(µV/m).

    >>> round(dbuvm_to_v_m(100), 3)
    0.1
    """

@overload
def dbwm2_to_dbuvm(density_dbwm2: float) -> float:
    """A power density as a field strength in dB(µV/m).

    density_dbwm2: the power density in dB(W/m²).

    >>> round(dbwm2_to_dbuvm(-100), 1)
    45.8
    """

@overload
def dbwm2_to_dbuvm(density_dbwm2: ArrayLike) -> NDArray[np.float64]:
    """A power density as a field strength in dB(µV/m).

    density_dbwm2: the power density in dB(W/m²).

    >>> round(dbwm2_to_dbuvm(-100), 1)
    45.8
    """

@overload
def doppler_shift_hz(range_rate_m_s: float, freq_mhz: float) -> float:
    """The Doppler shift in Hz; negative while the distance grows.

    range_rate_m_s: how fast the distance grows, in m/s.
    freq_mhz: the frequency in MHz.

    >>> round(doppler_shift_hz(30, 900), 1)
    -90.1
    """

@overload
def doppler_shift_hz(range_rate_m_s: ArrayLike, freq_mhz: ArrayLike) -> NDArray[np.float64]:
    """The Doppler shift in Hz; negative while the distance grows.

    range_rate_m_s: how fast the distance grows, in m/s.
    freq_mhz: the frequency in MHz.

    >>> round(doppler_shift_hz(30, 900), 1)
    -90.1
    """

@overload
def earth_bulge_m(d1_m: float, d2_m: float, k_factor: float = 1.3333333333333333) -> float:
    """The height of the Earth's bulge at a point of a path, in metres.

    d1_m: the distance from one end in metres.
    d2_m: the distance from the other end in metres.
    k_factor: the effective Earth radius over 6371 km.

    >>> round(earth_bulge_m(20_000, 20_000), 1)
    23.5
    """

@overload
def earth_bulge_m(
    d1_m: ArrayLike, d2_m: ArrayLike, k_factor: ArrayLike = 1.3333333333333333
) -> NDArray[np.float64]:
    """The height of the Earth's bulge at a point of a path, in metres.

    d1_m: the distance from one end in metres.
    d2_m: the distance from the other end in metres.
    k_factor: the effective Earth radius over 6371 km.

    >>> round(earth_bulge_m(20_000, 20_000), 1)
    23.5
    """

@overload
def effective_aperture_m2(freq_mhz: float, gain_dbi: float) -> float:
    """An antenna's effective aperture in m².

    freq_mhz: the frequency in MHz.
    gain_dbi: the antenna gain in dBi.

    >>> round(effective_aperture_m2(300, 10), 2)
    0.79
    """

@overload
def effective_aperture_m2(freq_mhz: ArrayLike, gain_dbi: ArrayLike) -> NDArray[np.float64]:
    """An antenna's effective aperture in m².

    freq_mhz: the frequency in MHz.
    gain_dbi: the antenna gain in dBi.

    >>> round(effective_aperture_m2(300, 10), 2)
    0.79
    """

@overload
def eirp_from_field_dbw(field_dbuvm: float, distance_m: float) -> float:
    """The e.i.r.p. that gives a field strength in free space, in dBW.

    field_dbuvm: the field strength in dB(µV/m).
    distance_m: the distance in metres.

    >>> round(eirp_from_field_dbw(104.8, 1000), 1)
    30.0
    """

@overload
def eirp_from_field_dbw(field_dbuvm: ArrayLike, distance_m: ArrayLike) -> NDArray[np.float64]:
    """The e.i.r.p. that gives a field strength in free space, in dBW.

    field_dbuvm: the field strength in dB(µV/m).
    distance_m: the distance in metres.

    >>> round(eirp_from_field_dbw(104.8, 1000), 1)
    30.0
    """

@overload
def erp_to_eirp_dbw(erp_dbw: float) -> float:
    """An e.r.p. as an e.i.r.p., both in dBW.

    erp_dbw: the e.r.p. in dBW.

    >>> round(erp_to_eirp_dbw(30), 2)
    32.15
    """

@overload
def erp_to_eirp_dbw(erp_dbw: ArrayLike) -> NDArray[np.float64]:
    """An e.r.p. as an e.i.r.p., both in dBW.

    erp_dbw: the e.r.p. in dBW.

    >>> round(erp_to_eirp_dbw(30), 2)
    32.15
    """

@overload
def far_field_m(size_m: float, freq_mhz: float) -> float:
    """Where an antenna's far field starts, in metres: at 2D²/λ, and no nearer than 3λ.

    size_m: the largest dimension of the antenna or reflector in metres.
    freq_mhz: the frequency in MHz.

    >>> round(far_field_m(1, 6000), 1)
    40.0
    """

@overload
def far_field_m(size_m: ArrayLike, freq_mhz: ArrayLike) -> NDArray[np.float64]:
    """Where an antenna's far field starts, in metres: at 2D²/λ, and no nearer than 3λ.

    size_m: the largest dimension of the antenna or reflector in metres.
    freq_mhz: the frequency in MHz.

    >>> round(far_field_m(1, 6000), 1)
    40.0
    """

@overload
def field_strength_dbuvm(eirp_dbw: float, loss_db: float, freq_mhz: float) -> float:
    """The field strength at the end of a path with a given loss, in dB(µV/m).

    eirp_dbw: the e.i.r.p. in dBW.
    loss_db: the basic transmission loss in dB.
    freq_mhz: the frequency in MHz.

    >>> round(field_strength_dbuvm(30, 130, 100), 1)
    47.2
    """

@overload
def field_strength_dbuvm(
    eirp_dbw: ArrayLike, loss_db: ArrayLike, freq_mhz: ArrayLike
) -> NDArray[np.float64]:
    """The field strength at the end of a path with a given loss, in dB(µV/m).

    eirp_dbw: the e.i.r.p. in dBW.
    loss_db: the basic transmission loss in dB.
    freq_mhz: the frequency in MHz.

    >>> round(field_strength_dbuvm(30, 130, 100), 1)
    47.2
    """

@overload
def free_space_field_dbuvm(eirp_dbw: float, distance_m: float) -> float:
    """The field strength in free space, in dB(µV/m).

    eirp_dbw: the e.i.r.p. in dBW.
    distance_m: the distance in metres.

    >>> round(free_space_field_dbuvm(30, 1000), 1)
    104.8
    """

@overload
def free_space_field_dbuvm(eirp_dbw: ArrayLike, distance_m: ArrayLike) -> NDArray[np.float64]:
    """The field strength in free space, in dB(µV/m).

    eirp_dbw: the e.i.r.p. in dBW.
    distance_m: the distance in metres.

    >>> round(free_space_field_dbuvm(30, 1000), 1)
    104.8
    """

@overload
def free_space_loss_db(distance_m: float, freq_mhz: float) -> float:
    """The loss between isotropic antennas in free space, in dB (ITU-R P.525).

    distance_m: the distance in metres.
    freq_mhz: the frequency in MHz.

    >>> round(free_space_loss_db(1000, 1000), 1)
    92.4
    """

@overload
def free_space_loss_db(distance_m: ArrayLike, freq_mhz: ArrayLike) -> NDArray[np.float64]:
    """The loss between isotropic antennas in free space, in dB (ITU-R P.525).

    distance_m: the distance in metres.
    freq_mhz: the frequency in MHz.

    >>> round(free_space_loss_db(1000, 1000), 1)
    92.4
    """

@overload
def fresnel_radius_m(d1_m: float, d2_m: float, freq_mhz: float, zone: float = 1) -> float:
    """The radius of a Fresnel zone at a point of a path, in metres (ITU-R P.526).

    d1_m: the distance from one end in metres.
    d2_m: the distance from the other end in metres.
    freq_mhz: the frequency in MHz.
    zone: the number of the Fresnel zone.

    >>> round(fresnel_radius_m(5000, 5000, 5800), 1)
    11.4
    """

@overload
def fresnel_radius_m(
    d1_m: ArrayLike, d2_m: ArrayLike, freq_mhz: ArrayLike, zone: ArrayLike = 1
) -> NDArray[np.float64]:
    """The radius of a Fresnel zone at a point of a path, in metres (ITU-R P.526).

    d1_m: the distance from one end in metres.
    d2_m: the distance from the other end in metres.
    freq_mhz: the frequency in MHz.
    zone: the number of the Fresnel zone.

    >>> round(fresnel_radius_m(5000, 5000, 5800), 1)
    11.4
    """

@overload
def mismatch_loss_db(vswr: float) -> float:
    """The power lost to a mismatch, in dB.

    vswr: the voltage standing wave ratio.

    >>> round(mismatch_loss_db(2), 2)
    0.51
    """

@overload
def mismatch_loss_db(vswr: ArrayLike) -> NDArray[np.float64]:
    """The power lost to a mismatch, in dB.

    vswr: the voltage standing wave ratio.

    >>> round(mismatch_loss_db(2), 2)
    0.51
    """

@overload
def noise_dbm(bandwidth_hz: float, noise_figure_db: float = 0, temperature_k: float = 290) -> float:
    """The noise at a receiver's input, in dBm.

    bandwidth_hz: the noise bandwidth in Hz.
    noise_figure_db: the noise figure in dB.
    temperature_k: the reference temperature in kelvin.

    >>> round(noise_dbm(1e6, 5), 1)
    -109.0
    """

@overload
def noise_dbm(
    bandwidth_hz: ArrayLike, noise_figure_db: ArrayLike = 0, temperature_k: ArrayLike = 290
) -> NDArray[np.float64]:
    """The noise at a receiver's input, in dBm.

    bandwidth_hz: the noise bandwidth in Hz.
    noise_figure_db: the noise figure in dB.
    temperature_k: the reference temperature in kelvin.

    >>> round(noise_dbm(1e6, 5), 1)
    -109.0
    """

@overload
def radar_doppler_shift_hz(range_rate_m_s: float, freq_mhz: float) -> float:
    """The Doppler shift of an echo in Hz; negative while the distance grows.

    range_rate_m_s: how fast the distance grows, in m/s.
    freq_mhz: the frequency in MHz.

    >>> round(radar_doppler_shift_hz(-30, 9400), 0)
    1881.0
    """

@overload
def radar_doppler_shift_hz(range_rate_m_s: ArrayLike, freq_mhz: ArrayLike) -> NDArray[np.float64]:
    """The Doppler shift of an echo in Hz; negative while the distance grows.

    range_rate_m_s: how fast the distance grows, in m/s.
    freq_mhz: the frequency in MHz.

    >>> round(radar_doppler_shift_hz(-30, 9400), 0)
    1881.0
    """

@overload
def radar_loss_db(
    distance_m: float, freq_mhz: float, cross_section_m2: float, excess_db: float = 0
) -> float:
    """The loss to a target and back, between isotropic antennas, in dB (ITU-R P.525).

    distance_m: the distance in metres.
    freq_mhz: the frequency in MHz.
    cross_section_m2: the target's radar cross-section in m².
    excess_db: the one-way loss beyond free space in dB.

    >>> round(radar_loss_db(1000, 1000, 1), 1)
    163.4
    """

@overload
def radar_loss_db(
    distance_m: ArrayLike,
    freq_mhz: ArrayLike,
    cross_section_m2: ArrayLike,
    excess_db: ArrayLike = 0,
) -> NDArray[np.float64]:
    """The loss to a target and back, between isotropic antennas, in dB (ITU-R P.525).

    distance_m: the distance in metres.
    freq_mhz: the frequency in MHz.
    cross_section_m2: the target's radar cross-section in m².
    excess_db: the one-way loss beyond free space in dB.

    >>> round(radar_loss_db(1000, 1000, 1), 1)
    163.4
    """

@overload
def radio_horizon_m(
    height_m: float, other_height_m: float = 0, k_factor: float = 1.3333333333333333
) -> float:
    """How far two antennas see each other over a smooth Earth, in metres.

    height_m: the antenna's height in metres.
    other_height_m: the other antenna's height in metres.
    k_factor: the effective Earth radius over 6371 km.

    >>> round(radio_horizon_m(100), -2)
    41200.0
    """

@overload
def radio_horizon_m(
    height_m: ArrayLike, other_height_m: ArrayLike = 0, k_factor: ArrayLike = 1.3333333333333333
) -> NDArray[np.float64]:
    """How far two antennas see each other over a smooth Earth, in metres.

    height_m: the antenna's height in metres.
    other_height_m: the other antenna's height in metres.
    k_factor: the effective Earth radius over 6371 km.

    >>> round(radio_horizon_m(100), -2)
    41200.0
    """

@overload
def reflection_coefficient(vswr: float) -> float:
    """The share of the voltage that a mismatch reflects.

    vswr: the voltage standing wave ratio.

    >>> round(reflection_coefficient(1.5), 2)
    0.2
    """

@overload
def reflection_coefficient(vswr: ArrayLike) -> NDArray[np.float64]:
    """The share of the voltage that a mismatch reflects.

    vswr: the voltage standing wave ratio.

    >>> round(reflection_coefficient(1.5), 2)
    0.2
    """

@overload
def reflector_far_field_m(area_m2: float, freq_mhz: float, size_m: float = 0) -> float:
    """The shortest leg for which a flat reflector has its gain, in metres.

    area_m2: the area of the reflector's face in m².
    freq_mhz: the frequency in MHz.
    size_m: the largest dimension of the antenna or reflector in metres.

    >>> round(reflector_far_field_m(10, 6000), 0)
    510.0
    """

@overload
def reflector_far_field_m(
    area_m2: ArrayLike, freq_mhz: ArrayLike, size_m: ArrayLike = 0
) -> NDArray[np.float64]:
    """The shortest leg for which a flat reflector has its gain, in metres.

    area_m2: the area of the reflector's face in m².
    freq_mhz: the frequency in MHz.
    size_m: the largest dimension of the antenna or reflector in metres.

    >>> round(reflector_far_field_m(10, 6000), 0)
    510.0
    """

@overload
def reflector_gain_dbi(area_m2: float, incidence_deg: float, freq_mhz: float) -> float:
    """The gain of a flat reflector toward each leg, in dBi. A path over it gains this twice.

    area_m2: the area of the reflector's face in m².
    incidence_deg: the angle of each leg from the reflector's normal in degrees, which is half
        the angle between the legs.
    freq_mhz: the frequency in MHz.

    >>> round(reflector_gain_dbi(10, 0, 6000), 1)
    47.0
    """

@overload
def reflector_gain_dbi(
    area_m2: ArrayLike, incidence_deg: ArrayLike, freq_mhz: ArrayLike
) -> NDArray[np.float64]:
    """The gain of a flat reflector toward each leg, in dBi. A path over it gains this twice.

    area_m2: the area of the reflector's face in m².
    incidence_deg: the angle of each leg from the reflector's normal in degrees, which is half
        the angle between the legs.
    freq_mhz: the frequency in MHz.

    >>> round(reflector_gain_dbi(10, 0, 6000), 1)
    47.0
    """

@overload
def reflector_loss_db(
    d1_m: float,
    d2_m: float,
    freq_mhz: float,
    area_m2: float,
    incidence_deg: float,
    size_m: float = 0,
) -> float:
    """The loss of two clear legs over a flat reflector, in dB. It refuses the near field.

    d1_m: the distance from one end in metres.
    d2_m: the distance from the other end in metres.
    freq_mhz: the frequency in MHz.
    area_m2: the area of the reflector's face in m².
    incidence_deg: the angle of each leg from the reflector's normal in degrees, which is half
        the angle between the legs.
    size_m: the largest dimension of the antenna or reflector in metres.

    >>> round(reflector_loss_db(10_000, 10_000, 6000, 10, 0), 1)
    162.0
    """

@overload
def reflector_loss_db(
    d1_m: ArrayLike,
    d2_m: ArrayLike,
    freq_mhz: ArrayLike,
    area_m2: ArrayLike,
    incidence_deg: ArrayLike,
    size_m: ArrayLike = 0,
) -> NDArray[np.float64]:
    """The loss of two clear legs over a flat reflector, in dB. It refuses the near field.

    d1_m: the distance from one end in metres.
    d2_m: the distance from the other end in metres.
    freq_mhz: the frequency in MHz.
    area_m2: the area of the reflector's face in m².
    incidence_deg: the angle of each leg from the reflector's normal in degrees, which is half
        the angle between the legs.
    size_m: the largest dimension of the antenna or reflector in metres.

    >>> round(reflector_loss_db(10_000, 10_000, 6000, 10, 0), 1)
    162.0
    """

@overload
def return_loss_db(vswr: float) -> float:
    """The return loss in dB; infinite for a perfect match.

    vswr: the voltage standing wave ratio.

    >>> round(return_loss_db(1.5), 1)
    14.0
    """

@overload
def return_loss_db(vswr: ArrayLike) -> NDArray[np.float64]:
    """The return loss in dB; infinite for a perfect match.

    vswr: the voltage standing wave ratio.

    >>> round(return_loss_db(1.5), 1)
    14.0
    """

@overload
def rx_power_dbm(
    power_dbm: float,
    tx_gain_dbi: float,
    loss_db: float,
    rx_gain_dbi: float,
    tx_loss_db: float = 0,
    rx_loss_db: float = 0,
) -> float:
    """The received power of a link budget, in dBm.

    power_dbm: the power in dBm.
    tx_gain_dbi: the transmitting antenna's gain in dBi.
    loss_db: the basic transmission loss in dB.
    rx_gain_dbi: the receiving antenna's gain in dBi.
    tx_loss_db: the transmitter's feeder loss in dB.
    rx_loss_db: the receiver's feeder loss in dB.

    >>> round(rx_power_dbm(30, 12, 120, 6), 1)
    -72.0
    """

@overload
def rx_power_dbm(
    power_dbm: ArrayLike,
    tx_gain_dbi: ArrayLike,
    loss_db: ArrayLike,
    rx_gain_dbi: ArrayLike,
    tx_loss_db: ArrayLike = 0,
    rx_loss_db: ArrayLike = 0,
) -> NDArray[np.float64]:
    """The received power of a link budget, in dBm.

    power_dbm: the power in dBm.
    tx_gain_dbi: the transmitting antenna's gain in dBi.
    loss_db: the basic transmission loss in dB.
    rx_gain_dbi: the receiving antenna's gain in dBi.
    tx_loss_db: the transmitter's feeder loss in dB.
    rx_loss_db: the receiver's feeder loss in dB.

    >>> round(rx_power_dbm(30, 12, 120, 6), 1)
    -72.0
    """

@overload
def sensitivity_dbm(bandwidth_hz: float, noise_figure_db: float, snr_db: float) -> float:
    """The least usable signal at 290 K, in dBm.

    bandwidth_hz: the noise bandwidth in Hz.
    noise_figure_db: the noise figure in dB.
    snr_db: the signal-to-noise ratio needed in dB.

    >>> round(sensitivity_dbm(1e6, 5, 10), 1)
    -99.0
    """

@overload
def sensitivity_dbm(
    bandwidth_hz: ArrayLike, noise_figure_db: ArrayLike, snr_db: ArrayLike
) -> NDArray[np.float64]:
    """The least usable signal at 290 K, in dBm.

    bandwidth_hz: the noise bandwidth in Hz.
    noise_figure_db: the noise figure in dB.
    snr_db: the signal-to-noise ratio needed in dB.

    >>> round(sensitivity_dbm(1e6, 5, 10), 1)
    -99.0
    """

@overload
def v_m_to_dbuvm(field_v_m: float) -> float:
    """A field strength in V/m as dB(µV/m).

    field_v_m: the field strength in V/m.

    >>> round(v_m_to_dbuvm(3), 1)
    129.5
    """

@overload
def v_m_to_dbuvm(field_v_m: ArrayLike) -> NDArray[np.float64]:
    """A field strength in V/m as dB(µV/m).

    field_v_m: the field strength in V/m.

    >>> round(v_m_to_dbuvm(3), 1)
    129.5
    """

@overload
def w_to_dbm(power_w: float) -> float:
    """A power in watts as dBm.

    power_w: the power in watts.

    >>> round(w_to_dbm(25), 1)
    44.0
    """

@overload
def w_to_dbm(power_w: ArrayLike) -> NDArray[np.float64]:
    """A power in watts as dBm.

    power_w: the power in watts.

    >>> round(w_to_dbm(25), 1)
    44.0
    """

@overload
def wavelength_m(freq_mhz: float) -> float:
    """The wavelength in metres.

    freq_mhz: the frequency in MHz.

    >>> round(wavelength_m(145), 2)
    2.07
    """

@overload
def wavelength_m(freq_mhz: ArrayLike) -> NDArray[np.float64]:
    """The wavelength in metres.

    freq_mhz: the frequency in MHz.

    >>> round(wavelength_m(145), 2)
    2.07
    """
