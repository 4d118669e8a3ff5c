"""The maps of ΔN and N0 that come with ITU-R P.452 and P.1812."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ...arrays import Array
from ...i18n import later
from .grids import MapFile, open_grids

_REMEDY = later(
    "ITU_MAPS needs DN50.txt and N050.txt. Download the ZIP that comes with Recommendation "
    "ITU-R P.1812 or P.452 from https://www.itu.int/rec/R-REC-P.1812, and put it in a folder."
)
# At a ΔN of 157, k is infinite.
FILES = MapFile("DN50.txt", 0, 150), MapFile("N050.txt", 150, 500)


@dataclass(frozen=True)
class RefractivityMaps:
    """The two grids, from 90° N to 90° S and from 0° to 360° E, as in P.1812-8 Table 4."""

    delta_n: Array
    n0: Array
    source: Path


def open_maps(given: str | None) -> RefractivityMaps:
    """Reads both maps from the folder of ITU data."""
    (delta_n, n0), source = open_grids(given, FILES, _REMEDY)
    return RefractivityMaps(delta_n, n0, source)
