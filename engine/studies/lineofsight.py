"""A map of where the transmitters can be seen from."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import ExitStack
from dataclasses import dataclass

import numpy as np

from ..area.area import plan_area
from ..area.cells import CellCalculation, ReceiverHeight
from ..area.maps import MapWriter
from ..area.options import PICTURE, AreaOptions
from ..arrays import concatenate
from ..geodesy import Crs
from ..i18n import later, tr
from ..job.presets import PRESET
from ..job.study import Job, Products, Study
from ..options.groups import group, option
from ..options.kinds import LayerOutput, RasterOutput, TableSource
from ..outputs.layers import Layer
from ..outputs.legends import LINE_OF_SIGHT, legend_with_bounds
from ..propagation.clearance import FRESNEL_FRACTION
from ..propagation.conditions import K_FACTOR, Conditions
from ..propagation.geometry import LOS_NAMES, los_class, scan_clear_rise_m, scan_geometry
from ..rasters.adapter import adapter
from ..scene.download import Reach
from ..scene.placing import place_sites, usable
from ..scene.propagation import PathValues, Propagation
from ..scene.terrain import TerrainOptions, open_terrain
from ..sites.options import RADIOS, RX_TABLE, SiteOptions
from ..sites.points import TRANSMITTERS_UNLESS_POINT, PointOptions
from ..sites.reader import open_sites, read_sites
from ..sites.site import Site
from ..terrain.batch import ProfileBatch
from ..terrain.paths import Paths

_HEIGHT_BOUNDS_M = (2, 5, 10, 20, 50, 100, 200)
_HEIGHT_TITLES = {
    "output_visible_height": later("Least visible height"),
    "output_clear_height": later("Least clear height"),
}


@dataclass(frozen=True)
class Settings:
    """The options of `lineofsight`."""

    transmitters: TableSource | None = option(TRANSMITTERS_UNLESS_POINT)
    terrain: TerrainOptions = group(TerrainOptions)
    point: PointOptions = group(PointOptions)
    preset: str | None = option(PRESET)
    area: AreaOptions = group(AreaOptions)
    sites: SiteOptions = group(SiteOptions, without=(*RX_TABLE, *RADIOS))
    fresnel_fraction: float = option(FRESNEL_FRACTION)
    k_factor: float = option(K_FACTOR)
    output: str = option(RasterOutput("Line of sight", "A GeoTIFF of the classes.", required=True))
    output_areas: str | None = option(
        LayerOutput(
            "Line-of-sight areas", "The classes as polygons.", geometry="Polygon", usual=True
        )
    )
    output_picture: str | None = option(PICTURE)
    output_visible_height: str | None = option(
        RasterOutput(
            "Least visible height",
            "The least receiver height, in metres, that a transmitter sees. It counts from the "
            "ground, or as RX_HEIGHT_ABOVE says.",
        )
    )
    output_clear_height: str | None = option(
        RasterOutput(
            "Least clear height",
            "The least receiver height, in metres, with a clear path. It counts from the ground, "
            "or as RX_HEIGHT_ABOVE says.",
        )
    )


@dataclass(frozen=True)
class _Sight:
    """Gives the class of each path, and then the least receiver heights that are asked for."""

    radius_m: float
    fresnel_fraction: float
    with_visible_height: bool
    with_clear_height: bool
    mast_m: float | None = None  # of receivers on the surface, which the heights then count from

    def __call__(self, site: Site, paths: Paths, batches: Iterable[ProfileBatch]) -> PathValues:
        geometries, clear_m = [], []
        for batch in batches:
            geometries.append(scan_geometry(batch, self.radius_m))
            if self.with_clear_height:
                clear_m.append(scan_clear_rise_m(batch, self.radius_m, self.fresnel_fraction))
        geometry = concatenate(geometries)
        rises_m = [geometry.obstruction.tx_rise_m] if self.with_visible_height else []
        rises_m += [np.concatenate(clear_m)] if self.with_clear_height else []
        classes = los_class(geometry.obstruction.clearance_f1(paths), self.fresnel_fraction)
        mast_m = paths.rx_height_m if self.mast_m is None else self.mast_m
        heights_m = [np.maximum(mast_m + rise_m, 0) for rise_m in rises_m]
        return PathValues([classes, *heights_m], geometry)


def lineofsight(settings: Settings, job: Job) -> Products:
    """Maps the best class over all the transmitters, and the least heights that see one."""
    feedback = job.feedback
    source = settings.point.or_table(settings.transmitters, feedback)
    table = open_sites(source, "TRANSMITTERS", "tx", settings.sites, feedback)
    reach = Reach(table.all_places(), settings.area.radius_km * 1000)
    terrain = open_terrain(settings.terrain, settings.sites.tables.sites_crs, feedback, reach)
    sites = place_sites(read_sites(table, settings.sites, feedback), terrain, feedback)
    receivers = ReceiverHeight.of(settings.sites.rx, settings.area.rx_amsl_m)

    conditions = Conditions(k_factor=settings.k_factor)
    visible, clear = settings.output_visible_height, settings.output_clear_height
    heights = {name: path for name, path in zip(_HEIGHT_TITLES, (visible, clear)) if path}
    mast_m = receivers.height_m if receivers.is_on_surface else None
    sight = _Sight(
        conditions.radius_m, settings.fresnel_fraction, bool(visible), bool(clear), mast_m
    )
    propagation = Propagation.without_loss(conditions)
    calculation = CellCalculation(propagation, receivers, sight, bands=1 + len(heights))
    area = plan_area(terrain, usable(sites), calculation, settings.area, feedback)

    writer, legend = MapWriter(job, area), LINE_OF_SIGHT.translated()
    products = Products(legends={"output": legend, "output_areas": legend}, sites=area.transmitters)
    with ExitStack() as stack:
        classes = writer.open(settings.output, [LINE_OF_SIGHT.title], "class", LINE_OF_SIGHT)
        files = [stack.enter_context(classes)]
        for name, path in heights.items():
            title = _HEIGHT_TITLES[name]
            files.append(stack.enter_context(writer.open(path, [title], "m")))
            products.legends[name] = legend_with_bounds(
                tr(title), "m", _HEIGHT_BOUNDS_M, high_is_good=False
            )
        for tile, best in area.best([np.fmax, *[np.fmin] * len(heights)]):
            for file, values in zip(files, best):
                file.put(tile, values)
    caption = tr("Receivers {receivers}", receivers=receivers)
    writer.picture(settings.output_picture, classes.preview, legend, caption)
    if settings.output_areas:
        products.layers["output_areas"] = _polygons(classes.draft, area.layout.grid.crs, job)
    return products


def _polygons(raster: str, crs: Crs, job: Job) -> Layer:
    regions = list(adapter().polygons(raster, job.feedback.check_cancelled))
    rows = [{"class": value, "los": LOS_NAMES[value]} for value, _ in regions]
    return Layer({"class": int, "los": str}, rows, [shape for _, shape in regions], crs)


STUDY = Study(
    "lineofsight",
    "Line of sight",
    "Maps where a receiver is blocked (0), sees a transmitter through an obstructed Fresnel zone "
    "(1), or has a clear path (2). Each cell holds the best over all transmitters.",
    Settings,
    lineofsight,
)
