"""The options that name site tables, map their columns, and stand in for missing ones."""

from __future__ import annotations

from ..options import Choice, Column, CoordinateSystem, Features, Number, Option

TRANSMITTERS = Features(
    "transmitters", "Transmitters", "The transmitter sites: points in any CRS.", required=True
)
RECEIVERS = Features(
    "receivers", "Receivers", "The receiver sites: points in any CRS.", required=True
)
SITES_CRS = CoordinateSystem(
    "sites_crs",
    "CRS of sites that state none",
    "For a table with x and y columns. Without it, coordinates are WGS 84 degrees.",
    advanced=True,
)


def _fallback(
    name: str,
    label: str,
    column: str,
    default: float | None,
    least: float,
    most: float,
    advanced: bool = True,
) -> Number:
    text = f"For sites with no value in the column {column}."
    return Number(name, label, text, default, advanced=advanced, least=least, most=most)


FREQ = _fallback("freq_mhz", "Frequency (MHz)", "freq_mhz", None, 0.01, 350_000, advanced=False)
TX_HEIGHT = _fallback(
    "tx_height_m", "Transmitter height above ground (m)", "height_m", 30, 0, 50_000, advanced=False
)
RX_HEIGHT = _fallback(
    "rx_height_m", "Receiver height above ground (m)", "height_m", 2, 0, 50_000, advanced=False
)
TX_GAIN = _fallback("tx_gain_dbi", "Transmitter antenna gain (dBi)", "gain_dbi", 0, -100, 100)
RX_GAIN = _fallback("rx_gain_dbi", "Receiver antenna gain (dBi)", "gain_dbi", 0, -100, 100)
TX_LOSS = _fallback("tx_loss_db", "Transmitter feeder loss (dB)", "loss_db", 0, 0, 200)
RX_LOSS = _fallback("rx_loss_db", "Receiver feeder loss (dB)", "loss_db", 0, 0, 200)
POLARIZATION = Choice(
    "polarization",
    "Polarization",
    "For sites with no value in the column polarization.",
    "vertical",
    advanced=True,
    choices=(("vertical", "Vertical"), ("horizontal", "Horizontal")),
)
POWERS = (
    _fallback("power_w", "Transmitter power (W)", "power_w", None, 1e-15, 1e12, advanced=False),
    _fallback("power_dbm", "Transmitter power (dBm)", "power_dbm", None, -120, 150),
    _fallback("erp_w", "E.r.p. (W)", "erp_w", None, 1e-15, 1e12),
    _fallback("erp_kw", "E.r.p. (kW)", "erp_kw", None, 1e-15, 1e9),
    _fallback("eirp_w", "E.i.r.p. (W)", "eirp_w", None, 1e-15, 1e12),
    _fallback("eirp_dbw", "E.i.r.p. (dBW)", "eirp_dbw", None, -150, 120),
    _fallback("eirp_dbm", "E.i.r.p. (dBm)", "eirp_dbm", None, -120, 150),
)


def _column(end: str, name: str, what: str) -> Column:
    role = {"tx": "transmitter", "rx": "receiver"}[end]
    return Column(
        f"{end}_{name}_field",
        f"Field of the {role}'s {what}",
        "Needed only if the field is not found by its name.",
        advanced=True,
        parent=f"{role}s",
    )


TX_FIELDS = (
    _column("tx", "name", "name"),
    _column("tx", "height", "height above ground (m)"),
    _column("tx", "freq", "frequency (MHz)"),
)
TX_RADIO: tuple[Option, ...] = (
    *POWERS,
    TX_GAIN,
    TX_LOSS,
    POLARIZATION,
    _column("tx", "power", "power"),
    Choice(
        "tx_power_unit",
        "What the field of the transmitter's power holds",
        "Needed with TX_POWER_FIELD.",
        advanced=True,
        choices=tuple((option.name, option.label) for option in POWERS),
    ),
    _column("tx", "gain", "antenna gain (dBi)"),
    _column("tx", "loss", "feeder loss (dB)"),
    _column("tx", "polarization", "polarization"),
)
RX_FIELDS = (
    _column("rx", "name", "name"),
    _column("rx", "height", "height above ground (m)"),
    _column("rx", "gain", "antenna gain (dBi)"),
    _column("rx", "loss", "feeder loss (dB)"),
)
