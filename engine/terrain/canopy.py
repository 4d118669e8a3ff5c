"""Tells where a DEM already holds the forest, so that land cover does not add it again.

The Copernicus DEM is a surface model. Under dense canopy its median lies 13 m above the ground,
while in towns it is within 2 m of it (Hawker et al. 2022, doi:10.1088/1748-9326/ac4d4f).
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..rasters.credits import is_copernicus
from ..rasters.mosaic import Mosaic, Tile
from .samplers import ExactSampler


class Canopy:
    """The parts of a DEM whose heights are those of Copernicus."""

    def __init__(self, files: Mosaic | None, has_download: bool, feedback: Feedback) -> None:
        """`files` is the user's DEM, and a download fills what that lacks."""
        tile_sets = files.tile_sets if files else ()
        kinds = {is_copernicus(tile.credits) for each in tile_sets for _, tile in each.placed}
        kinds |= {True} if has_download else set()
        self.is_anywhere, self.is_everywhere = True in kinds, kinds == {True}
        flags = Mosaic([each.mapped(_flagged) for each in tile_sets], True, float(has_download))
        self._flags = ExactSampler(flags, feedback)

    def at(self, lon: Array, lat: Array) -> Array:
        """Flags the points at which the DEM holds any forest that stands there."""
        if self.is_everywhere or not self.is_anywhere:
            return np.full(lon.shape, self.is_everywhere)
        return self._flags.at(lon, lat) == 1


def _flagged(tile: Tile) -> Tile:
    flag = np.float32(is_copernicus(tile.credits))
    return replace(tile, read=lambda window: 0 * tile.read(window) + flag)
