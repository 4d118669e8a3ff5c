"""Maps the sky wave of one transmitter, on a grid of longitudes and latitudes."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array, take
from ..errors import InputError
from ..feedback import Feedback
from ..geodesy import LONLAT, Crs
from ..i18n import later, tr
from ..job.study import Job
from ..options.groups import option
from ..options.kinds import Choice, Number, Output
from ..outputs.geotiff import NODATA, GeoTiff
from ..outputs.legends import Legend, legend_with_bounds
from ..outputs.qml import draft_style
from ..propagation.skywave.prediction import Prediction
from ..propagation.skywave.sphere import RADIUS_KM, Routes
from ..rasters.dataset import RESULT_TAG, RasterSpec
from ..rasters.grid import Grid
from ..rasters.window import Window
from ..scene.hf_stations import as_points
from ..sites.site import Site
from ..version import VERSION

MAX_CELLS = 2_000_000
_WORLD_CELL_DEG, _CELLS_IN_RADIUS = 2.0, 60
_BATCH_CELLS = 2000  # so that a cancel is prompt, and the arrays stay small


class Quantity(NamedTuple):
    """What a map can hold."""

    field: str  # of a prediction
    title: str
    unit: str
    bounds: tuple[float, ...]  # of its fixed colours

    @property
    def legend(self) -> Legend:
        """Its colours."""
        return legend_with_bounds(tr(self.title), self.unit, self.bounds)


QUANTITIES = {
    "field-strength": Quantity(
        "field_dbuvm", later("Field strength"), "dB(µV/m)", tuple(range(-20, 51, 10))
    ),
    "snr": Quantity("snr_db", later("Signal-to-noise ratio"), "dB", tuple(range(-20, 51, 10))),
    "reliability": Quantity(
        "reliability_percent", later("Reliability"), "%", tuple(range(10, 91, 10))
    ),
    "muf": Quantity("muf_mhz", later("Basic MUF"), "MHz", (5, 7, 10, 14, 18, 21, 25, 28, 35)),
}


@dataclass(frozen=True)
class SkywaveMapOptions:
    """Says what a map of sky wave shows, and which cells it has."""

    hour_utc: int | None = option(
        Number(
            "Hour of the map (UTC)",
            "The map is for this hour and for the first frequency.",
            min=0,
            max=23,
            whole=True,
        )
    )
    quantity: str = option(
        Choice(
            "Quantity of the map",
            "What its cells hold.",
            "field-strength",
            choices=tuple((name, each.title) for name, each in QUANTITIES.items()),
        )
    )
    radius_km: float | None = option(
        Number(
            "Radius of the map (km)",
            "Unless set, the map covers the world.",
            min=10,
            max=20_100,
        )
    )
    cell_deg: float | None = option(
        Number(
            "Cell size of the map (degrees)",
            "Unless set, it is 2°, or a sixtieth of the radius if that is less. It is rounded so "
            "that whole cells reach from pole to pole.",
            advanced=True,
            min=0.001,
            max=10,
        )
    )


@dataclass(frozen=True)
class Cells:
    """The cells of a map around a transmitter."""

    tx: Site
    grid: Grid
    extent: Window
    radius_km: float

    @classmethod
    def around(cls, tx: Site, options: SkywaveMapOptions) -> Cells:
        """Lays out the cells, or refuses too many."""
        radius_km = options.radius_km or math.inf
        reach_deg = math.degrees(radius_km / RADIUS_KM)
        rows = round(180 / (options.cell_deg or min(_WORLD_CELL_DEG, reach_deg / _CELLS_IN_RADIUS)))
        cell_deg = 180 / rows
        top = math.floor(max(90 - tx.lat - reach_deg, 0) / cell_deg)
        bottom = min(math.ceil(min(90 - tx.lat + reach_deg, 180) / cell_deg), rows)
        left, right = 0, 2 * rows
        if abs(tx.lat) + reach_deg < 90:  # No pole is within reach.
            sine = math.sin(math.radians(reach_deg)) / math.cos(math.radians(tx.lat))
            half_deg = math.degrees(math.asin(min(sine, 1)))
            left = math.floor((tx.lon + 180 - half_deg) / cell_deg)
            right = math.ceil((tx.lon + 180 + half_deg) / cell_deg)
        extent = Window(left, top, right - left, bottom - top)
        if extent.cells > MAX_CELLS:
            raise InputError(
                tr(
                    "The map would have {cells:,} cells; the limit is {most:,}. Raise CELL_DEG, "
                    "or lower RADIUS_KM.",
                    cells=extent.cells,
                    most=MAX_CELLS,
                )
            )
        return cls(tx, Grid(Crs(LONLAT), (-180, cell_deg, 0, 90, 0, -cell_deg)), extent, radius_km)

    @property
    def centres_deg(self) -> tuple[Array, Array]:
        """The longitude and the latitude of every cell."""
        col, row, width, height = self.extent
        cols, rows = np.meshgrid(col + np.arange(width) + 0.5, row + np.arange(height) + 0.5)
        return self.grid.to_map(cols, rows)

    def compute(
        self, predict: Callable[[Routes], Prediction], field: str, long_path: bool, log: Feedback
    ) -> tuple[Array, Array]:
        """Returns a field of the prediction and the basic MUF in each cell, or NaN out of reach."""
        lon_deg, lat_deg = self.centres_deg
        ends = as_points(self.tx.lon, self.tx.lat), as_points(lon_deg.ravel(), lat_deg.ravel())
        within = np.flatnonzero(Routes.between(*ends).distance_km <= self.radius_km)
        if not len(within):
            raise InputError(tr("No cell's centre is within RADIUS_KM. Lower CELL_DEG."))
        routes, values = Routes.between(*ends, long_path), np.full((2, lon_deg.size), np.nan)
        within = within[np.argsort(routes.distance_km[within])]  # A batch then needs one method.
        for start in range(0, len(within), _BATCH_CELLS):
            log.check_cancelled()
            batch = within[start : start + _BATCH_CELLS]
            found = predict(take(routes, batch))
            values[:, batch] = getattr(found, field), found.muf_mhz
            log.progress(0.95 * (start + len(batch)) / len(within))
        return values[0].reshape(lon_deg.shape), values[1].reshape(lon_deg.shape)

    def write(self, path: str, values: Array, quantity: Quantity, job: Job) -> None:
        """Drafts a GeoTIFF that says how it was made, and its style."""
        tags = {
            option.key: str(value)
            for option, value in job.values
            if value is not None and not isinstance(option, Output)
        }
        tags.update({RESULT_TAG: VERSION, "STUDY": job.study, "UNIT": quantity.unit})
        tags["FREQ_MHZ"] = str(self.tx.freq_mhz)
        cells = self.grid, self.extent, "float32", NODATA["float32"]
        spec = RasterSpec(*cells, [quantity.title], quantity.unit, tags)
        with GeoTiff(job.staging.draft(path), path, spec, job.feedback.check_cancelled) as file:
            file.put(self.extent, values)
        draft_style(path, quantity.legend, job.staging, job.feedback)
