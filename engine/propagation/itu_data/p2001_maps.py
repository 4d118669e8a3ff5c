"""The maps that come with ITU-R P.2001-6, as its Table 3 lists them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from ...arrays import Array
from ...i18n import later
from .grids import MapFile, Places, open_grids

_REMEDY = later(
    "The model p2001 needs the maps of Recommendation ITU-R P.2001. Download its ZIP from "
    "https://www.itu.int/rec/R-REC-P.2001, and put it in a folder, as it is or unpacked."
)
FILES = (
    MapFile("DN_Median.txt", 0, 150),
    MapFile("DN_SupSlope.txt", 0, 150),
    MapFile("DN_SubSlope.txt", 0, 150),
    MapFile("dndz_01.txt", -3000, 0),
    MapFile("Esarain_Pr6_v5.txt", 0, 100, rows=161),
    MapFile("Esarain_Mt_v5.txt", 0, 20_000, rows=161),
    MapFile("Esarain_Beta_v5.txt", 0, 1, rows=161),
    MapFile("h0.txt", 0, 10),
    MapFile("surfwv_50_fixed.txt", 0, 50),
    *(MapFile(f"FoEs{percent}.txt", 0, 50) for percent in ("50", "10", "01", "0.1")),
    MapFile("TropoClim.txt", 0, 6, rows=360, has_zones=True),
)


@dataclass(frozen=True)
class P2001Maps:
    """The grids, by the names of their files without the extension."""

    grids: Mapping[str, Array]
    source: Path

    def at(self, name: str, places: Places) -> Array:
        """Reads a map as §2.4 says."""
        grid = self.grids[name]
        return places.zones(grid) if name == "TropoClim" else places.values(grid)


def open_p2001_maps(given: str | None) -> P2001Maps:
    """Reads all the maps from the folder of ITU data."""
    grids, source = open_grids(given, FILES, _REMEDY)
    return P2001Maps({Path(kind.name).stem: grid for kind, grid in zip(FILES, grids)}, source)
