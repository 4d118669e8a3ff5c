"""The terrain and cover that the options name, opened once for one run or for many."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from typing import Callable

import numpy as np

from ..arrays import Array
from ..download.open_data import Grids, OpenData
from ..errors import InputError
from ..feedback import Feedback
from ..geodesy import Plane
from ..i18n import tr
from ..options.groups import group, option
from ..options.kinds import Choice, CoordinateSystem, Number, Rasters
from ..options.subjects import Subject
from ..rasters.files import Source
from ..rasters.mosaic import Mosaic
from ..terrain.canopy import Canopy
from ..terrain.clutter import STANDOFF_M, ClutterSampler
from ..terrain.cover import Cover
from ..terrain.dem import natural_step_m, open_dem
from ..terrain.samplers import ExactSampler, Sampler
from ..terrain.sea import Sea
from ..terrain.surface import Surface
from .cover import HEIGHT_UNIT, CoverOptions, open_cover
from .download import DOWNLOAD, Download, Reach
from .surface import SurfaceOptions, check_clutter_step, open_surface

_MAX_PROFILE_POINTS = 200_000
_MAX_SEARCHED_CELLS = 2_000_000


@dataclass(frozen=True)
class TerrainOptions:
    """Names the elevation rasters, and says how profiles are taken from them."""

    subject = Subject.TERRAIN

    dem: Sequence[Source] | None = option(
        Rasters(
            "Elevation rasters (DEM)",
            "One or more rasters of ground height in any CRS, or folders or ZIP files of them. "
            "Tiles form a mosaic; where they overlap, the first with data wins.",
        )
    )
    download: str = option(DOWNLOAD)
    dem_unit: str | None = option(HEIGHT_UNIT)
    dem_crs: str | None = option(
        CoordinateSystem(
            "CRS of a DEM that states none",
            "For grids such as .asc files without a .prj. A file's own CRS is kept.",
            advanced=True,
        )
    )
    step_m: float | None = option(
        Number(
            "Profile step (m)",
            "The greatest spacing of profile points; about one cell of the first DEM unless set, "
            "or less with a DSM or footprints.",
            advanced=True,
            min=0.05,
            max=100_000,
        )
    )
    voids: str = option(
        Choice(
            "Gaps in the DEM",
            "What to do where the DEM has no data.",
            "bridge",
            advanced=True,
            choices=(
                ("bridge", "Bridge them with a straight line"),
                ("sea", "Take them as sea, at 0 m"),
                ("refuse", "Refuse to run"),
            ),
        )
    )
    surface: SurfaceOptions = group(SurfaceOptions)
    cover: CoverOptions = group(CoverOptions)


@dataclass(frozen=True)
class Terrain:
    """The ground, clutter and sea of a run, with samplers that read them along any geodesic."""

    options: TerrainOptions
    fallback_crs: str | None  # of polygons that state none
    given_dem: Mosaic  # as its files hold it, with any sea bed
    step_m: float
    cover: Cover
    sea: Sea
    canopy: Canopy
    download: Download | None
    feedback: Feedback
    surface: Surface | None = None
    thin: Callable[[Mosaic], Mosaic] | None = None  # what a rough map reads in place of a mosaic

    @property
    def credits(self) -> tuple[str, ...]:
        """The sentences that the data's sources ask for on whatever is made from it."""
        mosaics = self.given_dem, *self.clutter_mosaics
        downloaded = self.download.data.credits if self.download else ()
        return tuple(dict.fromkeys(chain(downloaded, *(each.credits for each in mosaics))))

    @property
    def progress(self) -> float:
        """The share of the run that downloads have taken so far."""
        return self.download.data.progress if self.download else 0.0

    @property
    def voids_are_sea(self) -> bool:
        return self.options.voids == "sea"

    @property
    def dem(self) -> Mosaic:
        """The surface of land and water, with NaN in its voids."""
        return self.sea.surface

    @cached_property
    def filled_dem(self) -> Mosaic:
        """The same with its voids at 0 m, if they are taken as sea."""
        return replace(self.dem, fill=0.0) if self.voids_are_sea else self.dem

    @property
    def standoff_m(self) -> float:
        """How far from each end land cover begins. A step that P.1812 allows needs none."""
        return STANDOFF_M if (self.options.step_m or 0) < STANDOFF_M else 0.0

    @cached_property
    def measured(self) -> ExactSampler:
        """Reads `dem`."""
        return self._exact(self.dem)

    @cached_property
    def ground(self) -> ExactSampler:
        """Reads `filled_dem`."""
        return self._exact(self.filled_dem) if self.voids_are_sea else self.measured

    @cached_property
    def clutter(self) -> ClutterSampler | None:
        return self.clutter_sampler(self._exact)

    @cached_property
    def zones(self) -> ExactSampler | None:
        """Reads 1 at sea and 0 on land. It is None if no input says where the sea is."""
        return self._exact(self.sea.zones) if self.sea.zones else None

    def _exact(self, mosaic: Mosaic) -> ExactSampler:
        return ExactSampler(mosaic, self.feedback)

    def clutter_sampler(self, sampler_of: Callable[[Mosaic], Sampler]) -> ClutterSampler | None:
        """Reads the clutter rasters in the way of `sampler_of`. It is None if there are none."""
        measured, classes = self.cover.measured_heights, self.cover.class_heights
        if tree_m := self.options.cover.tree_height_m:
            classes = self.sea.all_over_land(classes, tree_m)
        elif classes:
            classes = self.sea.bare_at_sea(classes)
        elif measured:
            measured = self.sea.bare_at_sea(measured)
        elif not self.surface:
            return None
        return ClutterSampler(
            sampler_of(measured) if measured else None,
            sampler_of(classes) if classes else None,
            self.standoff_m if classes else 0.0,
            self.surface.sampler(sampler_of) if self.surface else None,
        )

    @property
    def clutter_mosaics(self) -> list[Mosaic]:
        """All the rasters of what stands on the ground."""
        surfaces = self.surface.mosaics if self.surface else []
        return [self.cover.clutter, *surfaces] if self.cover.clutter else surfaces

    @property
    def has_roofs(self) -> bool:
        """Whether an input gives a surface that masts can stand on."""
        return bool(self.surface or self.cover.measured_heights)

    def surface_m(self, lon: Array, lat: Array, ground_m: Array) -> Array:
        """Gives how far above the ground a mast's foot would be, or NaN where no input says.

        Beside a surface model or footprints, clutter heights are taken for trees, and bear none.
        """
        if self.surface:
            return self.surface.height_at(lon, lat, ground_m)
        if self.clutter and isinstance(self.clutter.measured, ExactSampler):
            return np.maximum(self.clutter.measured.at(lon, lat), 0)
        return np.full(len(lon), np.nan)

    def check_length(self, distance_m: float, what: str) -> None:
        """Refuses a path whose profile would have too many points."""
        if distance_m / self.step_m > _MAX_PROFILE_POINTS:
            raise InputError(
                tr(
                    "{what} needs {count:,.0f} profile points; the limit is {most:,}. Shorten it, "
                    "or raise STEP_M.",
                    what=what,
                    count=distance_m / self.step_m,
                    most=_MAX_PROFILE_POINTS,
                )
            )

    def highest_near(self, lon: float, lat: float, radius_m: float) -> tuple[float, float]:
        """Returns the centre of the highest cell within a radius, or the point if it is higher."""
        plane, places = Plane(lon, lat), [np.array([[lon], [lat]])]
        for tile_set in self.dem.tile_sets:
            window = tile_set.under_disc(plane, radius_m)
            if window and window.cells > _MAX_SEARCHED_CELLS:
                raise InputError(
                    tr(
                        "That is {cells:,} cells to search; the limit is {max_searched_cells:,}. "
                        "Lower the radius.",
                        cells=window.cells,
                        max_searched_cells=_MAX_SEARCHED_CELLS,
                    )
                )
            if window:
                centres = np.reshape(tile_set.grid.to_lonlat(*window.centres()), (2, -1))
                places.append(
                    centres[:, np.hypot(*plane.from_lonlat(centres[0], centres[1])) <= radius_m]
                )
        lons, lats = np.concatenate(places, axis=1)
        best = np.nan_to_num(self.measured.at(lons, lats), nan=-np.inf).argmax()
        return float(lons[best]), float(lats[best])


def open_terrain(
    options: TerrainOptions,
    fallback_crs: str | None,
    feedback: Feedback,
    where: Reach | Grids | None = None,
    data: OpenData | None = None,
) -> Terrain:
    """Opens the rasters and polygons, and logs the step. It reads no cells yet.

    A download serves the whole Earth, on the cells of the tiles `where` the study works. `data`
    is for a terrain that shares the downloads of another.
    """
    own = _own_dem(options, feedback)
    download, tile_sets, downloaded_cover = None, [*own.tile_sets] if own else [], []
    if options.download != "none":
        data = data or OpenData(options.download == "terrain-and-cover", feedback)
        if not isinstance(where, Grids):
            where = data.grids_for((where or Reach()).boxes(), bool(own))
        download, downloaded_cover = Download(data, where, own, feedback), data.land_cover(where)
        tile_sets += data.ground(where)
    dem, canopy = Mosaic(tile_sets), Canopy(own, bool(download), feedback)
    ground = replace(dem, fill=0.0) if options.voids == "sea" else dem
    surface, step_m = open_surface(
        options.surface, ground, options.dem_crs, options.step_m, fallback_crs, feedback
    )
    coast_m = options.step_m or natural_step_m(dem)  # Buildings call for no finer coast.
    footprints = surface.footprints if surface else None
    cover = open_cover(
        options.cover, fallback_crs, coast_m, downloaded_cover, canopy, feedback, footprints
    )
    check_clutter_step(cover.measured_heights, step_m, feedback)
    sea = Sea(dem, cover, options.voids == "sea", coast_m, feedback)
    feedback.info(tr("Profile points are at most {step_m:g} m apart.", step_m=step_m))
    terrain = Terrain(
        options, fallback_crs, dem, step_m, cover, sea, canopy, download, feedback, surface
    )
    for sentence in terrain.credits:
        feedback.info(sentence)
    return terrain


def _own_dem(options: TerrainOptions, feedback: Feedback) -> Mosaic | None:
    if options.dem:
        return open_dem(options.dem, options.dem_unit, options.dem_crs, feedback)
    if options.download == "none":
        raise InputError(tr("DEM is missing. Give elevation rasters, or set DOWNLOAD to terrain."))
    if options.dem_unit or options.dem_crs:
        feedback.warn(tr("DEM_UNIT and DEM_CRS are not used without a DEM."))
    return None


def void_refusal(cause: str) -> InputError:
    """Adds the remedy to the cause of a refusal under VOIDS=refuse."""
    remedy = tr("Fill the void, add a second DEM that covers it, or set VOIDS to bridge or sea.")
    return InputError(f"{cause} {remedy}")
