"""What holds for all paths of a run: the atmosphere, the ground and the statistics wanted."""

from __future__ import annotations

import os
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

from ..geodesy import EARTH_RADIUS_M
from ..options.groups import option
from ..options.kinds import Choice, Flag, Folder, Number
from ..options.subjects import Subject
from .itu_data.field_curves import FieldCurves, open_curves
from .itu_data.folder import named_folder
from .itu_data.p2001_maps import P2001Maps, open_p2001_maps
from .itu_data.refractivity import RefractivityMaps, open_maps
from .mechanisms.p2109 import BUILDINGS

# Relative permittivity, and conductivity in S/m: the values that go with Longley-Rice.
GROUNDS = {
    "average-land": (15.0, 0.005),
    "poor-land": (4.0, 0.001),
    "good-land": (25.0, 0.02),
    "fresh-water": (81.0, 0.01),
    "sea-water": (81.0, 5.0),
}
# The representative height of each kind of surroundings, as ITU-R P.2108 has it.
CLUTTER_HEIGHTS_M = {"open": 10.0, "suburban": 10.0, "urban": 15.0, "dense-urban": 20.0}
CLUTTER = frozenset({"land_cover", "clutter_heights", "tree_height_m", "dsm", "footprints"})
WATER = frozenset({"land_cover", "sea"})
K_FACTOR = Number(
    "Effective Earth radius factor k",
    "The effective Earth radius over 6371 km. 4/3 is the standard atmosphere.",
    4 / 3,
    advanced=True,
    min=0.1,
    max=1e9,
    subject=Subject.PROPAGATION,
)

_CLIMATES = (
    "equatorial",
    "continental-subtropical",
    "maritime-subtropical",
    "desert",
    "continental-temperate",
    "maritime-temperate-land",
    "maritime-temperate-sea",
)
_MDVARS = tuple(tens + mode for tens in (0, 10, 20, 30) for mode in range(4))
_CLUTTER_ENDS = ("receiver", "transmitter", "both")


def _number(label: str, text: str, default: float | None, low: float, high: float) -> Any:
    return option(Number(label, text, default, advanced=True, min=low, max=high))


def _words(name: str) -> str:
    return name.replace("-", " ").capitalize()


@dataclass(frozen=True)
class Conditions:
    """The options of the propagation models. Each model lists those that it uses."""

    subject = Subject.PROPAGATION

    k_factor: float = option(K_FACTOR)
    time_percent: float = _number(
        "Time (%)", "The loss is not exceeded for this share of the time.", 50, 0, 100
    )
    location_percent: float = _number(
        "Locations (%)",
        "The loss is not exceeded at this share of the locations.",
        50,
        0.001,
        99.999,
    )
    situation_percent: float = _number(
        "Situations (%)", "The confidence that the loss is not exceeded.", 50, 0.1, 99.9
    )
    n0: float = _number(
        "Sea-level refractivity N0 (N-units)",
        "Longley-Rice and P.368 take their Earth curvature from this.",
        315,
        150,
        500,
    )
    location_sigma_db: float | None = _number(
        "Location variability (dB)",
        "The standard deviation among locations. Unless set, it follows from LOCATION_WIDTH_M.",
        None,
        0,
        30,
    )
    location_width_m: float = _number(
        "Width of a location's area (m)",
        "The side of the square over which locations vary.",
        100,
        1,
        10_000,
    )
    tx_coast_km: float | None = _number(
        "Transmitter's distance to the coast (km)",
        "Unless set, it is measured along each path.",
        None,
        0,
        20_000,
    )
    rx_coast_km: float | None = _number(
        "Receiver's distance to the coast (km)",
        "Unless set, it is measured along each path.",
        None,
        0,
        20_000,
    )
    climate: str = option(
        Choice(
            "Radio climate",
            "It sets how the loss varies over the year. The program and Python also take "
            "Longley-Rice's numbers, 1 to 7.",
            "continental-temperate",
            advanced=True,
            choices=tuple((name, f"{_words(name)} ({n})") for n, name in enumerate(_CLIMATES, 1)),
            aliases=tuple((str(n), name) for n, name in enumerate(_CLIMATES, 1)),
        )
    )
    ground: str = option(
        Choice(
            "Ground",
            "The electrical constants of the ground.",
            "average-land",
            advanced=True,
            choices=tuple(
                (name, f"{_words(name)}: ε {e:g}, σ {s:g} S/m") for name, (e, s) in GROUNDS.items()
            ),
        )
    )
    permittivity: float | None = _number(
        "Ground permittivity (relative)", "Overrides that of GROUND.", None, 1.001, 100
    )
    conductivity_s_m: float | None = _number(
        "Ground conductivity (S/m)", "Overrides that of GROUND.", None, 1e-6, 100
    )
    mdvar: int = option(
        Number(
            "Mode of variability (mdvar)",
            "0 single message, 1 accidental, 2 mobile, 3 broadcast. Add 10 to drop location "
            "variability, and 20 to drop direct situation variability. "
            "Only 3 and 23 use LOCATION_PERCENT.",
            12,
            advanced=True,
            min=0,
            max=33,
            whole=True,
            allowed=_MDVARS,
        )
    )
    environment: str | None = option(
        Choice(
            "Surroundings of the receiver",
            "Unless set, Hata takes urban, and P.1546 goes by the clutter at the receiver.",
            advanced=True,
            choices=(
                *((name, _words(name)) for name in CLUTTER_HEIGHTS_M),
                ("sea", "Beside the sea"),
            ),
            aliases=(("rural", "open"),),
        )
    )
    warm_sea: bool = option(
        Flag(
            "Warm sea",
            "The sea is like the Mediterranean, not like the North Sea.",
            False,
            advanced=True,
        )
    )
    scatter_gains_dbi: float = _number(
        "Antenna gains for troposcatter (dBi)",
        "The sum of both antennas' gains toward the horizon, for their coupling loss.",
        0,
        -100,
        140,
    )
    itu_data: str | None = option(
        Folder(
            "Folder of ITU data",
            "Holds your downloads of the ITU's curves and maps, as ZIPs or unpacked. It may also "
            "name one such file. Unless set, it is the provider's setting in QGIS, or else the "
            "environment variable RADIOPATH_ITU_DATA.",
            advanced=True,
        )
    )
    itu_maps: bool = option(
        Flag(
            "Take ΔN and N0 from the ITU's maps",
            "Reads them at the middle of each path, in place of K_FACTOR and N0.",
            False,
            advanced=True,
        )
    )
    terminal_clutter: str = option(
        Choice(
            "Clutter loss at the terminals",
            "Adds the loss of ITU-R P.2108, unless the model's loss already holds clutter.",
            "none",
            advanced=True,
            choices=(
                ("none", "None"),
                ("statistical", "Statistical, for towns"),
                *(
                    (area, f"Height gain: {_words(area).lower()}, {top_m:g} m")
                    for area, top_m in CLUTTER_HEIGHTS_M.items()
                ),
            ),
        )
    )
    clutter_ends: str = option(
        Choice(
            "Terminals in clutter",
            "The ends that TERMINAL_CLUTTER applies to.",
            "receiver",
            advanced=True,
            choices=tuple((name, _words(name)) for name in _CLUTTER_ENDS),
        )
    )
    clutter_percent: float = _number(
        "Locations for the clutter loss (%)",
        "The statistical clutter loss is not exceeded at this share of the locations.",
        50,
        0.001,
        99.999,
    )
    street_m: float = _number(
        "Street width (m)",
        "It counts where TERMINAL_CLUTTER is suburban, urban or dense-urban.",
        27,
        1,
        1000,
    )
    building: str = option(
        Choice(
            "Building around the receiver",
            "Adds the entry loss of ITU-R P.2109, for reception indoors.",
            "none",
            advanced=True,
            choices=(("none", "None: outdoors"), *((name, _words(name)) for name in BUILDINGS)),
        )
    )
    building_percent: float = _number(
        "Locations for the entry loss (%)",
        "The building entry loss is not exceeded at this share of the locations.",
        50,
        0.001,
        99.999,
    )
    gases: bool = option(
        Flag(
            "Add absorption by gases",
            "Adds oxygen and water vapour by ITU-R P.676 to the loss, unless the model has them "
            "already.",
            False,
            advanced=True,
        )
    )
    pressure_hpa: float = _number(
        "Dry air pressure (hPa)", "For absorption by gases.", 1013.25, 100, 1100
    )
    temperature_c: float = _number("Air temperature (°C)", "For absorption by gases.", 15, -70, 60)
    vapour_g_m3: float = _number(
        "Water vapour density (g/m³)", "For absorption by gases.", 7.5, 0, 50
    )
    offset_db: float = _number(
        "Correction at 1 km (dB)", "Added to the loss, as calibrate fits it.", 0, -200, 200
    )
    slope_db: float = _number(
        "Correction for each tenfold distance (dB)",
        "Added to the loss, as calibrate fits it.",
        0,
        -200,
        200,
    )

    def __getstate__(self) -> dict[str, object]:
        """A cluster's worker has another working folder and environment, and opens the data."""
        state = {field.name: getattr(self, field.name) for field in fields(self)}
        folder = named_folder(self.itu_data)
        is_here = folder is not None and os.path.exists(folder)
        return {**state, "itu_data": os.path.abspath(str(folder)) if is_here else folder}

    @cached_property
    def curves(self) -> FieldCurves:
        """The curves of ITU-R P.1546, which are read when first needed."""
        return open_curves(self.itu_data)

    @cached_property
    def maps(self) -> RefractivityMaps:
        """The ITU's maps of ΔN and N0, which are read when first needed."""
        return open_maps(self.itu_data)

    @cached_property
    def p2001_maps(self) -> P2001Maps:
        """The maps of ITU-R P.2001, which are read when first needed."""
        return open_p2001_maps(self.itu_data)

    @property
    def radius_m(self) -> float:
        """The effective radius of the Earth."""
        return self.k_factor * EARTH_RADIUS_M

    @property
    def ground_constants(self) -> tuple[float, float]:
        """The relative permittivity of the land, and its conductivity in S/m."""
        permittivity, conductivity_s_m = GROUNDS[self.ground]
        return self.permittivity or permittivity, self.conductivity_s_m or conductivity_s_m
