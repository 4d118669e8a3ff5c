"""The terrain and cover that the options name. It can serve many runs."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..geodesy import Plane
from ..i18n import tr
from ..options import Settings
from ..terrain.dem import natural_step_m, open_dem
from ..terrain.samplers import ExactSampler
from . import cover_options, options

OPTIONS = (options.DEM, *options.TERRAIN, *cover_options.CLUTTER, cover_options.SEA)
_MOST_SEARCHED_CELLS = 2_000_000


class Landscape:
    def __init__(self, settings: Settings, feedback: Feedback) -> None:
        self.dem = open_dem(settings.dem, settings.dem_unit, feedback)
        self.voids_are_sea = settings.voids == "sea"
        self.filled_dem = replace(self.dem, fill=0.0) if self.voids_are_sea else self.dem
        self.step_m: float = settings.step_m or natural_step_m(self.dem)
        self.cover = cover_options.open_cover(settings, self.step_m, feedback)
        self.measured = ExactSampler(self.dem, feedback)
        self.ground = (
            ExactSampler(self.filled_dem, feedback) if self.voids_are_sea else self.measured
        )
        self.clutter, self.sea = (
            ExactSampler(mosaic, feedback) if mosaic else None
            for mosaic in (self.cover.clutter, self.cover.sea)
        )

    def highest_near(self, lon: float, lat: float, radius_m: float) -> tuple[float, float]:
        """The centre of the highest cell within a radius, or the point itself if none is higher."""
        plane, places = Plane(lon, lat), [np.array([[lon], [lat]])]
        for sheet in self.dem.sheets:
            window = sheet.under_disc(plane, radius_m)
            if window and window.cells > _MOST_SEARCHED_CELLS:
                raise InputError(
                    tr(
                        "That is {cells:,} cells to search; the limit is {most_searched_cells:,}. "
                        "Lower the radius.",
                        cells=window.cells,
                        most_searched_cells=_MOST_SEARCHED_CELLS,
                    )
                )
            if window:
                centres = np.reshape(sheet.grid.to_lonlat(*window.centres()), (2, -1))
                places.append(
                    centres[:, np.hypot(*plane.from_lonlat(centres[0], centres[1])) <= radius_m]
                )
        lons, lats = np.concatenate(places, axis=1)
        best = np.nan_to_num(self.measured.at(lons, lats), nan=-np.inf).argmax()
        return float(lons[best]), float(lats[best])
