"""The arguments of the calculator: what each means, and what it may be."""

from .checked import Argument


def _positive(meaning: str) -> Argument:
    return Argument(meaning, 0, is_open=True)


QUANTITIES = {
    "area_m2": _positive("the area of the reflector's face in m²"),
    "bandwidth_hz": _positive("the noise bandwidth in Hz"),
    "cross_section_m2": _positive("the target's radar cross-section in m²"),
    "d1_m": _positive("the distance from one end in metres"),
    "d2_m": Argument("the distance from the other end in metres", 0),
    "density_dbwm2": Argument("the power density in dB(W/m²)"),
    "distance_m": _positive("the distance in metres"),
    "eirp_dbw": Argument("the e.i.r.p. in dBW"),
    "erp_dbw": Argument("the e.r.p. in dBW"),
    "excess_db": Argument("the one-way loss beyond free space in dB"),
    "feeder_loss_db": Argument("the loss of the feeder between the dishes in dB", 0),
    "field_dbuam": Argument("the magnetic field in dB(µA/m)"),
    "field_dbuvm": Argument("the field strength in dB(µV/m)"),
    "field_v_m": _positive("the field strength in V/m"),
    "first_figure_db": Argument("the noise figure of the first stage in dB", 0),
    "first_gain_db": Argument("the gain of the first stage in dB"),
    "freq_mhz": _positive("the frequency in MHz"),
    "gain1_dbi": Argument("the gain of the dish that faces the first leg, in dBi"),
    "gain2_dbi": Argument("the gain of the dish that faces the second leg, in dBi"),
    "gain_dbd": Argument("the antenna gain over a half-wave dipole in dB"),
    "gain_dbi": Argument("the antenna gain in dBi"),
    "height_m": Argument("the antenna's height in metres", 0),
    "incidence_deg": Argument(
        "the angle of each leg from the reflector's normal in degrees, which is half the angle "
        "between the legs",
        0,
        below=90,
    ),
    "k_factor": _positive("the effective Earth radius over 6371 km"),
    "loss_db": Argument("the basic transmission loss in dB"),
    "noise_figure_db": Argument("the noise figure in dB", 0),
    "other_height_m": Argument("the other antenna's height in metres", 0),
    "power_dbm": Argument("the power in dBm"),
    "power_w": _positive("the power in watts"),
    "range_rate_m_s": Argument("how fast the distance grows, in m/s"),
    "rest_figure_db": Argument("the noise figure of all later stages in dB", 0),
    "rx_gain_dbi": Argument("the receiving antenna's gain in dBi"),
    "rx_loss_db": Argument("the receiver's feeder loss in dB"),
    "size_m": Argument("the largest dimension of the antenna or reflector in metres", 0),
    "snr_db": Argument("the signal-to-noise ratio needed in dB"),
    "temperature_k": _positive("the reference temperature in kelvin"),
    "tx_gain_dbi": Argument("the transmitting antenna's gain in dBi"),
    "tx_loss_db": Argument("the transmitter's feeder loss in dB"),
    "voltage_dbuv": Argument("the voltage in dBµV"),
    "vswr": Argument("the voltage standing wave ratio", 1),
    "zone": _positive("the number of the Fresnel zone"),
}
