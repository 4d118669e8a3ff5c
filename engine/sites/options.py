"""The options that name site tables, map their columns, and stand in for blank cells."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple, Union

from ..antennas.catalogue import BUILT_IN
from ..options.groups import group, option, options_of
from ..options.kinds import (
    Choice,
    Column,
    CoordinateSystem,
    Features,
    InputFile,
    Number,
    Pairs,
    Text,
)
from ..options.subjects import Subject
from . import polarization
from .vocabulary import MEANINGS

ColumnPairs = Union[str, Mapping[str, str], None]

TRANSMITTERS = Features("Transmitters", "The transmitter sites: points in any CRS.", required=True)
RECEIVERS = Features("Receivers", "The receiver sites: points in any CRS.", required=True)
ROLES = {"tx": "transmitter", "rx": "receiver"}


class NumberColumn(NamedTuple):
    """The label, range and default of a column of numbers."""

    label: str
    min: float
    max: float
    default: float | None = None


NUMBERS = {
    "height": NumberColumn("height above ground (m)", 0, 50_000),
    "amsl": NumberColumn("height above sea level (m)", -500, 50_000),
    "freq": NumberColumn("frequency (MHz)", 0.01, 350_000),
    "gain": NumberColumn("antenna gain (dBi)", -100, 100),
    "loss": NumberColumn("feeder loss (dB)", 0, 200, 0),
    "vswr": NumberColumn("VSWR", 1, 1000, 1),
    "azimuth": NumberColumn("azimuth (degrees from true north)", -360, 360),
    "downtilt": NumberColumn("mechanical downtilt (degrees)", -90, 90),
    "electrical_tilt": NumberColumn("electrical downtilt (degrees)", -60, 60),
    "h_beamwidth": NumberColumn("horizontal beamwidth (degrees)", 0.01, 360),
    "v_beamwidth": NumberColumn("vertical beamwidth (degrees)", 0.01, 360),
    "front_to_back": NumberColumn("front-to-back ratio (dB)", 3, 120),
    "diameter": NumberColumn("dish or aperture size (m)", 0.01, 500),
    "bandwidth": NumberColumn("bandwidth (MHz)", 1e-7, 20_000),
    "noise_figure": NumberColumn("noise figure (dB)", 0, 100),
    "sensitivity": NumberColumn("sensitivity (dBm)", -200, 30),
    "field": NumberColumn("field strength (dB(µV/m))", -60, 200),
    "rx_power": NumberColumn("received power (dBm)", -200, 40),
    "path_loss": NumberColumn("path loss (dB)", 0, 400),
}


def _for_blanks(column: str, end: str = "") -> str:
    if end == "rx":  # The receivers of a map are cells, not sites.
        return f"For every receiver that has no value of its own in the column {column}."
    return f"For sites with no value in the column {column}."


def _fallback(meaning: str, end: str) -> Number:
    """Declares what stands in for a column of numbers. With no end, it describes one antenna."""
    label, low, high, default = NUMBERS[meaning]
    column = MEANINGS[meaning].column
    text = _for_blanks(column, end) if end else "As in the site column of this name."
    text += " Unless set, it is the pattern's own, or 0." if meaning == "gain" else ""
    label = f"{ROLES[end].capitalize()} {label}" if end else label[0].upper() + label[1:]
    is_marked = meaning in ("height", "loss")
    advanced = bool(end) and meaning != "gain"
    return Number(
        label, text, default, advanced=advanced, min=low, max=high, marks_default=is_marked
    )


def height_option(end: str) -> Number:
    return replace(_fallback("height", end), default={"tx": 30, "rx": 2}[end], advanced=False)


def height_above_option(end: str) -> Choice:
    return Choice(
        f"{ROLES[end].capitalize()} height counts from",
        "The surface is the roof that a DSM or footprints give, or else the top of the clutter "
        f"heights. {_for_blanks('height_above', end)}",
        "ground",
        advanced=True,
        choices=(("ground", "The ground"), ("surface", "The surface, for a mast on a roof")),
        aliases=(("roof", "surface"), ("rooftop", "surface"), ("agl", "ground")),
    )


def _antenna(end: str) -> InputFile:
    return InputFile(
        f"{ROLES[end].capitalize()} antenna" if end else "Antenna",
        f"A pattern file, or one of {', '.join(BUILT_IN)}."
        + (f" {_for_blanks('antenna', end)}" if end else ""),
        required=not end,
    )


def _power(label: str, low: float, high: float, advanced: bool = True) -> Number:
    text = "For sites with no power in any column."
    return Number(label, text, advanced=advanced, min=low, max=high)


def _field(what: str, end: str) -> Column:
    return Column(
        f"Field of the {ROLES[end]}'s {NUMBERS[what].label if what in NUMBERS else what}",
        "Needed only if the field is not found by its name.",
        advanced=True,
        parent=f"{ROLES[end]}s",
    )


def columns_option(end: str) -> Pairs:
    return Pairs(
        f"{ROLES[end].capitalize()} columns and units" if end else "Columns and units",
        "Maps any column, with its unit, as in height_ft=HAGL; erp_kw=Power.",
        advanced=bool(end),
    )


FREQ = replace(_fallback("freq", ""), help=_for_blanks("freq_mhz"))
POLARIZATION = Choice(
    "Polarization",
    _for_blanks("polarization"),
    "vertical",
    advanced=True,
    choices=tuple((name, name.replace("-", " ").capitalize()) for name in polarization.STATES),
    aliases=tuple(polarization.SPELLINGS.items()),
)


@dataclass(frozen=True)
class TableOptions:
    """Says how to read a table that does not say so itself."""

    subject = Subject.TABLES

    sites_crs: str | None = option(
        CoordinateSystem(
            "CRS of sites that state none",
            "For a table with x and y columns. Without it, coordinates are WGS 84 degrees.",
            advanced=True,
        )
    )
    decimal_mark: str | None = option(
        Choice(
            "Decimal mark of numbers in text",
            "Needed only if a table leaves it open whether 1,234 or 1.234 is a thousand.",
            advanced=True,
            choices=(("point", "Point"), ("comma", "Comma")),
        )
    )
    encoding: str | None = option(
        Text(
            "Code page of text files",
            "For files that are not Unicode, such as cp1250. Unless set, it is Windows-1252.",
            advanced=True,
        )
    )


@dataclass(frozen=True)
class EndOptions:
    """Gives the height of the sites at one end, and the columns of their table."""

    height_m: float = option(height_option)
    height_above: str = option(height_above_option)
    name_field: str | None = option(partial(_field, "name"))
    height_field: str | None = option(partial(_field, "height"))
    columns: ColumnPairs = option(columns_option)


@dataclass(frozen=True)
class RadioOptions:
    """Describes the antenna and the feeder at one end."""

    antenna: str | None = option(_antenna)
    gain_dbi: float | None = option(partial(_fallback, "gain"))
    loss_db: float = option(partial(_fallback, "loss"))
    vswr: float = option(partial(_fallback, "vswr"))
    azimuth_deg: float | None = option(partial(_fallback, "azimuth"))
    downtilt_deg: float | None = option(partial(_fallback, "downtilt"))
    electrical_tilt_deg: float | None = option(partial(_fallback, "electrical_tilt"))
    h_beamwidth_deg: float | None = option(partial(_fallback, "h_beamwidth"))
    v_beamwidth_deg: float | None = option(partial(_fallback, "v_beamwidth"))
    front_to_back_db: float | None = option(partial(_fallback, "front_to_back"))
    diameter_m: float | None = option(partial(_fallback, "diameter"))
    gain_field: str | None = option(partial(_field, "gain"))
    loss_field: str | None = option(partial(_field, "loss"))

    @property
    def shape(self) -> dict[str, float | None]:
        """The values that aim and shape the beam, by the meaning of their columns."""
        return {
            "azimuth": self.azimuth_deg,
            "downtilt": self.downtilt_deg,
            "electrical_tilt": self.electrical_tilt_deg,
            "h_beamwidth": self.h_beamwidth_deg,
            "v_beamwidth": self.v_beamwidth_deg,
            "front_to_back": self.front_to_back_db,
            "diameter": self.diameter_m,
        }


@dataclass(frozen=True)
class PowerOptions:
    """Holds the forms in which a transmitter's power can be given."""

    power_w: float | None = option(_power("Transmitter power (W)", 1e-15, 1e12, advanced=False))
    power_dbm: float | None = option(_power("Transmitter power (dBm)", -120, 150))
    erp_w: float | None = option(_power("E.r.p. (W)", 1e-15, 1e12))
    erp_kw: float | None = option(_power("E.r.p. (kW)", 1e-15, 1e9))
    eirp_w: float | None = option(_power("E.i.r.p. (W)", 1e-15, 1e12))
    eirp_dbw: float | None = option(_power("E.i.r.p. (dBW)", -150, 120))
    eirp_dbm: float | None = option(_power("E.i.r.p. (dBm)", -120, 150))


POWERS = tuple(options_of(PowerOptions))


@dataclass(frozen=True)
class EmissionOptions:
    """Gives the power and the polarization that transmitters send."""

    power: PowerOptions = group(PowerOptions)
    polarization: str = option(POLARIZATION)
    tx_power_field: str | None = option(_field("power", "tx"))
    tx_power_unit: str | None = option(
        Choice(
            "What the field of the transmitter's power holds",
            "Needed with TX_POWER_FIELD, unless its name or its cells give the unit.",
            advanced=True,
            choices=tuple((power.name, power.label) for power in POWERS),
            subject=Subject.TABLES,
        )
    )
    tx_polarization_field: str | None = option(_field("polarization", "tx"))


@dataclass(frozen=True)
class NoiseOptions:
    """Gives what a receiver's noise follows from."""

    bandwidth_mhz: float | None = option(
        replace(_fallback("bandwidth", ""), help=_for_blanks("bandwidth_mhz"), advanced=True)
    )
    rx_noise_figure_db: float | None = option(_fallback("noise_figure", "rx"))


@dataclass(frozen=True)
class SensitivityOptions:
    """Gives the least signal that a receiver can use."""

    subject = Subject.RECEIVER

    rx_sensitivity_dbm: float | None = option(_fallback("sensitivity", "rx"))
    required_snr_db: float | None = option(
        Number(
            "Signal-to-noise ratio needed (dB)",
            "With the noise, it gives the sensitivity of receivers that state none.",
            advanced=True,
            min=-60,
            max=100,
        )
    )


@dataclass(frozen=True)
class SiteOptions:
    """Says what a study reads from its tables of sites. It skips the groups that are None."""

    subject = Subject.TRANSMITTER

    freq_mhz: float | None = option(FREQ)
    tx_freq_field: str | None = option(_field("freq", "tx"))
    tx: EndOptions = group(EndOptions, "tx")
    rx: EndOptions = group(EndOptions, "rx")
    emission: EmissionOptions | None = group(EmissionOptions)
    tx_radio: RadioOptions | None = group(RadioOptions, "tx")
    rx_radio: RadioOptions | None = group(RadioOptions, "rx")
    rx_polarization: str | None = option(
        replace(
            POLARIZATION,
            label="Receiver polarization",
            help="For receivers that state none. Unless set, it matches the transmitter's.",
            default=None,
        )
    )
    cross_polar_db: float = option(
        Number(
            "Cross-polar discrimination (dB)",
            "The loss between opposite polarizations where two antennas face each other. It "
            "shrinks off their axes. A pattern file's own cross-polar cuts replace it.",
            20,
            advanced=True,
            min=0,
            max=100,
            subject=Subject.RECEIVER,
        )
    )
    noise: NoiseOptions | None = group(NoiseOptions)
    sensitivity: SensitivityOptions | None = group(SensitivityOptions)
    tables: TableOptions = group(TableOptions)

    @property
    def required_snr_db(self) -> float | None:
        return self.sensitivity.required_snr_db if self.sensitivity else None


# Studies leave these parts out of SiteOptions.
FIELDS = tuple(each.name for each in options_of(SiteOptions) if isinstance(each, Column))
RX_FIELDS = tuple(name for name in FIELDS if name.startswith("rx_"))
MARGINS = ("noise", "sensitivity")
RX_RADIO = ("rx_radio", "rx_polarization", "cross_polar_db")
RADIOS = ("emission", "tx_radio", *RX_RADIO, *MARGINS)
# An antenna on a map has no other end to point at, so a first run needs its azimuth. A sector
# also needs its width.
AIMED = {name: {"advanced": False} for name in ("tx_azimuth_deg", "tx_h_beamwidth_deg")}
# The receivers in the cells of a map have no table, and no pattern.
RX_TABLE = (
    *RX_FIELDS,
    "rx_columns",
    "rx_antenna",
    *(f"rx_{MEANINGS[meaning].column}" for meaning in RadioOptions().shape),
)
