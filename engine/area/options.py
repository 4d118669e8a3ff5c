"""The options that all maps share."""

from __future__ import annotations

from dataclasses import dataclass

from ..job.threads import THREADS
from ..options.groups import option
from ..options.kinds import Choice, FileOutput, Number
from ..options.subjects import Subject

PICTURE = FileOutput(
    "Picture", "The map over shaded relief, with its legend.", extensions=(".png",)
)


@dataclass(frozen=True)
class AreaOptions:
    """Says which cells a map has, and how they are computed."""

    radius_km: float = option(
        Number(
            "Radius (km)",
            "Cells farther than this from every transmitter are nodata.",
            30,
            min=0.001,
            max=3000,
        )
    )
    rx_amsl_m: float | None = option(
        Number(
            "Receiver height above sea level (m)",
            "In place of RX_HEIGHT_M. Cells whose ground is higher have no result.",
            advanced=True,
            min=-500,
            max=100_000,
        )
    )
    cell_m: float | None = option(
        Number(
            "Output cell size (m)",
            "Unless set, the output lies on the cells of the first DEM. It always has that DEM's "
            "CRS.",
            advanced=True,
            min=0.05,
            max=100_000,
        )
    )
    method: str = option(
        Choice(
            "Method",
            "How the profiles of the cells are taken. The log and the output's metadata name it.",
            "auto",
            advanced=True,
            choices=(
                ("auto", "Automatic"),
                ("exact", "Exact: a profile for every cell"),
                ("radial", "Radial: cells share radials, which is faster"),
            ),
            subject=Subject.COMPUTING,
        )
    )
    threads: int | None = option(THREADS)
