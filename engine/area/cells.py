"""Evaluates many paths from one transmitter to cells, and deals with missing terrain."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable, NamedTuple

import numpy as np

from .. import kernels
from ..arrays import Array, take
from ..feedback import Feedback
from ..geodesy import Plane
from ..i18n import portable, tr
from ..propagation.unmapped_sea import LONG_BELOW_M, looks_like_sea, sea_warnings
from ..rasters.mosaic import Mosaic
from ..scene.propagation import PathValues, Propagation
from ..scene.terrain import Terrain, void_refusal
from ..sites.options import EndOptions
from ..sites.site import Site
from ..terrain.batch import ProfileBatch
from ..terrain.paths import SHORTEST_PATH_M, Paths
from ..terrain.profile_sampler import ProfileSampler
from ..terrain.radial_profiles import radial_profiles
from ..terrain.radials import FINE, USUAL, RadialLayout
from ..terrain.samplers import Sampler, WindowSampler

_SCREENED = 32  # paths, and points on each

# It turns one transmitter's paths, and the batches of their profiles, into values.
Evaluate = Callable[[Site, Paths, Iterable[ProfileBatch]], PathValues]


class ReceiverHeight(NamedTuple):
    """How high the receivers in the cells are."""

    height_m: float
    above_sea: bool = False
    is_on_surface: bool = False

    @classmethod
    def of(cls, end: EndOptions, above_sea_m: float | None) -> ReceiverHeight:
        """Takes the height above sea level if there is one."""
        if above_sea_m is not None:
            return cls(above_sea_m, True)
        return cls(end.height_m, is_on_surface=end.height_above == "surface")

    def check(self, propagation: Propagation, key: str = "RX_HEIGHT_M") -> None:
        """Refuses a height above ground that the model cannot take."""
        if not self.above_sea:
            propagation.require(key, "height_m", self.height_m)

    def __str__(self) -> str:
        if self.above_sea:
            return tr("{height_m:g} m above sea level", height_m=self.height_m)
        if self.is_on_surface:
            return tr("{height_m:g} m above the surface", height_m=self.height_m)
        return tr("{height_m:g} m above ground", height_m=self.height_m)


@dataclass(frozen=True)
class CellCalculation:
    """What a study computes for each cell. It holds no open files, so it can go to a cluster."""

    propagation: Propagation
    receivers: ReceiverHeight
    evaluate: Evaluate
    bands: int = 1  # how many values `evaluate` gives for each path
    interferers: Propagation | None = None  # if `evaluate` works their loss as well


class CellPaths:
    """The paths from one site to the cells in a box of its plane. Threads may share one."""

    def __init__(
        self,
        terrain: Terrain,
        propagation: Propagation,
        site: Site,
        box_m: Array,
        reach_m: float,
        cell_m: float,
        threads: int,
        feedback: Feedback,
    ) -> None:
        """Reads the rasters under the box, whose rows are its ranges east and north."""
        self._terrain, self._site = terrain, site

        def sampler(mosaic: Mosaic) -> WindowSampler:
            mosaic = terrain.thin(mosaic) if terrain.thin else mosaic
            return WindowSampler(mosaic, Plane(site.lon, site.lat), box_m, feedback)

        sea: Sampler | None = None
        if terrain.sea.zones and propagation.uses_zones:
            # Finding the sea takes longer than reading all the rest, and it is needed last.
            sea = (
                _in_background(partial(sampler, terrain.sea.zones))
                if threads > 1
                else sampler(terrain.sea.zones)
            )
        self._measured = sampler(terrain.dem)
        self._ground = sampler(terrain.filled_dem) if terrain.voids_are_sea else self._measured
        clutter = terrain.clutter_sampler(sampler)
        self._profiles = ProfileSampler(
            self._ground,
            terrain.step_m,
            kernels.fastest(),
            feedback,
            clutter,
            sea,
            self._ground.is_whole,
        )
        detail = FINE if propagation.model.needs_fine_radials else USUAL
        radius_m = propagation.conditions.radius_m
        self.radials = RadialLayout(self._profiles, reach_m, cell_m, radius_m, detail)

    def values(
        self,
        east_m: Array,
        north_m: Array,
        azimuth_deg: Array,
        calculation: CellCalculation,
        shares_radials: bool,
    ) -> tuple[Array, Counter[str]]:
        """Returns a row for each band, with NaN for no result, and the count of each warning.

        Paths that share radials come sorted by those, and others by their length.
        """
        counts: Counter[str] = Counter()
        paths = self._paths(east_m, north_m, azimuth_deg, calculation.receivers, counts)
        usable = ~np.isnan(paths.rx_ground_m)
        has_void = not np.all(usable)
        if calculation.receivers.above_sea:
            paths, usable = _above_sea(paths, calculation, counts)
        elif calculation.receivers.is_on_surface:
            paths = self._on_surface(paths, calculation, counts)
        values: Array = np.full((calculation.bands, len(paths)), np.nan)
        if usable.any():
            paths = paths if usable.all() else take(paths, usable)
            paths = calculation.propagation.with_land_classes(paths, self._terrain.cover)
            batches = (
                radial_profiles(self.radials, paths)
                if shares_radials
                else self._profiles.profiles(paths)
            )
            found = calculation.evaluate(self._site, paths, batches)
            values[:, slice(None) if usable.all() else usable] = found.values
            counts.update(self._unmapped_sea(paths, calculation))
            bridged = int(np.count_nonzero(found.geometry.void_m))
            has_void = has_void or bridged > 0
            counts[portable("the profile crosses a void of the DEM, which is bridged")] = bridged
            warnings = {**found.geometry.warnings, **found.warnings}
            counts.update({text: int(np.count_nonzero(mask)) for text, mask in warnings.items()})
        if has_void and self._terrain.options.voids == "refuse":
            raise void_refusal(
                tr(
                    "{site} has a path within RADIUS_KM that crosses a void of the DEM, and VOIDS "
                    "is refuse.",
                    site=self._site,
                )
            )
        return values, counts

    def _paths(
        self,
        east_m: Array,
        north_m: Array,
        azimuth_deg: Array,
        receivers: ReceiverHeight,
        counts: Counter[str],
    ) -> Paths:
        """Returns the paths with the ground under their receivers, and counts what is amiss."""
        site = self._site
        distance_m = np.maximum(np.sqrt(east_m * east_m + north_m * north_m), SHORTEST_PATH_M)
        ends = site.ground_m, np.nan, site.height_m, receivers.height_m
        radio = site.freq_mhz, site.vertical
        paths = Paths(distance_m, azimuth_deg, site.lon, site.lat, *ends, *radio, east_m, north_m)
        ground_m = self._measured.at_ends(paths)
        missing = int(np.isnan(ground_m).sum())
        if self._terrain.voids_are_sea:
            counts[portable("the DEM has no data, which is taken as sea at 0 m")] = missing
            ground_m = self._ground.at_ends(paths)
        else:
            counts[portable("the DEM has no data, so they have no result")] = missing
        if self._ground.is_slow:
            slow = portable(
                "the DEM's CRS bends too sharply for the quick profiles, so the run is slow"
            )
            counts[slow] = len(paths)
        return replace(paths, rx_ground_m=ground_m)

    def _on_surface(
        self, paths: Paths, calculation: CellCalculation, counts: Counter[str]
    ) -> Paths:
        """Raises the receivers by the roofs under them, just as sites at those places would be."""
        lon, lat = Plane(self._site.lon, self._site.lat).to_lonlat(*paths.offsets_m)
        surface_m = self._terrain.surface_m(lon, lat, paths.each(paths.rx_ground_m))
        height_m = paths.rx_height_m + np.fmax(surface_m, 0)
        counts.update(_outside_model(height_m, calculation))
        return replace(paths, rx_height_m=height_m)

    def _unmapped_sea(self, paths: Paths, calculation: CellCalculation) -> dict[str, int]:
        """Tries the one path that most likely runs over sea that no input names.

        To try them all would double the work, so these warnings have no count of cells.
        """
        if self._terrain.cover.has_polygons:
            return {}
        ends = np.flatnonzero(
            looks_like_sea(paths.each(paths.rx_ground_m)) & (paths.distance_m > LONG_BELOW_M)
        )
        if not len(ends):
            return {}
        some, is_unmapped = (
            take(paths, ends[:: len(ends) // _SCREENED + 1]),
            self._terrain.sea.is_unmapped,
        )
        fraction = np.linspace(0, 1, _SCREENED)
        lon, lat, _ = some.points(fraction)
        suspect = looks_like_sea(self._ground(some, fraction)) & is_unmapped(lon, lat)
        if not suspect.any():
            return {}
        worst = int((suspect.mean(axis=1) * some.distance_m).argmax())
        [profiles] = self._profiles.profiles(take(some, slice(worst, worst + 1)))
        # The zone matters most at the smallest share of the time.
        both = calculation.propagation, calculation.interferers or calculation.propagation
        tried = min(both, key=lambda each: each.conditions.time_percent)
        warnings = sea_warnings(tried.model, profiles, tried.conditions, is_unmapped)
        return {warning: int(applies[0]) for warning, applies in warnings.items()}


def _in_background(make: Callable[[], Sampler]) -> Sampler:
    """Makes a sampler on a thread of its own. Its first use waits for that."""
    pool = ThreadPoolExecutor(1)
    made = pool.submit(make)
    pool.shutdown(wait=False)
    return lambda paths, fraction: made.result()(paths, fraction)


def _above_sea(
    paths: Paths, calculation: CellCalculation, counts: Counter[str]
) -> tuple[Paths, Array]:
    """Puts the receivers at their altitude, and says which of them are not under the ground."""
    height_m = calculation.receivers.height_m - paths.each(paths.rx_ground_m)
    span = calculation.propagation.model.validity.height_m
    # Level ground at the very height of the receivers must not come out speckled.
    usable, buried = height_m >= -0.01, height_m < -0.01
    counts[portable("the ground is above the receivers, so they have no result")] = int(
        buried.sum()
    )
    counts.update(_outside_model(height_m[usable], calculation))
    return replace(paths, rx_height_m=np.maximum(height_m, span.min)), usable


def _outside_model(height_m: Array, calculation: CellCalculation) -> dict[str, int]:
    span = calculation.propagation.model.validity.height_m
    outside = portable("the receiver's height is outside the model's {span} m", span=span)
    return {outside: int((~span.holds(height_m)).sum())}
