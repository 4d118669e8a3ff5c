"""The options of a link's design: its clearance rules, its climate, and how it is reported."""

from __future__ import annotations

from dataclasses import dataclass

from ..options.groups import group, option
from ..options.kinds import Choice, FileOutput, Number
from ..options.subjects import Subject
from ..propagation.clearance import Rules

REPORT = FileOutput(
    "Report", "A self-contained page that prints well.", extensions=(".html", ".htm")
)


@dataclass(frozen=True)
class ClimateOptions:
    """Gives what rain and multipath fading follow from."""

    rain_rate_mm_h: float | None = option(
        Number(
            "Rain rate (mm/h)",
            "Exceeded for 0.01 % of the year. Unless set, it comes from the map of ITU-R P.837, in "
            "ITU_DATA or in the package itur. Links below 5 GHz need none.",
            advanced=True,
            min=0,
            max=300,
        )
    )
    geoclimatic_log_k: float | None = option(
        Number(
            "Geoclimatic factor (log10 K)",
            "For multipath fading. Unless set, it comes from the map LogK of ITU-R P.530-19, if "
            "that is in ITU_DATA.",
            advanced=True,
            min=-12,
            max=0,
        )
    )
    dn75: float | None = option(
        Number(
            "Subrefraction dN75 (N-units)",
            "For multipath fading. Unless set, it comes from the map dN75 of ITU-R P.530-19, if "
            "that is in ITU_DATA.",
            advanced=True,
            min=0,
            max=100,
        )
    )


@dataclass(frozen=True)
class DesignOptions:
    """Holds what a link is judged by, beyond its loss."""

    subject = Subject.DESIGN

    rules: Rules = group(Rules)
    climate: ClimateOptions = group(ClimateOptions)
    units: str = option(
        Choice(
            "Units of charts and reports",
            "Fields and tables stay in metres.",
            "metres",
            advanced=True,
            choices=(("metres", "Metres, km"), ("feet", "Feet, miles")),
        )
    )
