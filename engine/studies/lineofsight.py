"""A map of where the transmitters can be seen from."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import concatenate
from ..geodesy import Crs
from ..options import LayerOutput, RasterOutput
from ..outputs.layers import Layer
from ..outputs.legends import LINE_OF_SIGHT
from ..propagation.geometry import LOS_NAMES, los_class, scan_geometry
from ..rasters.adapter import adapter
from ..sites import options as site_options
from ..sites.site import Site
from ..terrain.paths import Paths
from ..terrain.profiles import Profiles
from . import cover_options, options
from .area import Area
from .fan import CellValues
from .maps import write_map, write_picture
from .scene import Scene
from .study import Job, Products, Study


def _polygons(job: Job, crs: Crs) -> Layer:
    draft = job.staging.draft(job.settings.output)
    regions = list(adapter().polygons(draft, job.feedback.check_cancelled))
    rows = [{"class": value, "los": LOS_NAMES[value]} for value, _ in regions]
    return Layer({"class": int, "los": str}, rows, [shape for _, shape in regions], crs)


def _compute(job: Job) -> Products:
    settings = job.settings
    scene = Scene(job)
    area = Area(scene, [site for site in scene.sites("transmitter") if not site.problem])

    def evaluate(site: Site, paths: Paths, batches: Iterator[Profiles]) -> CellValues:
        geometry = concatenate(
            [scan_geometry(batch, scene.conditions.radius_m) for batch in batches]
        )
        clearance_f1 = geometry.obstruction.clearance_f1(paths)
        return CellValues(los_class(clearance_f1, settings.fresnel_fraction), geometry)

    legend, pieces = LINE_OF_SIGHT, area.best(evaluate, np.fmax)
    preview = write_map(job, area, settings.output, pieces, legend.title, "class", legend.palette)
    write_picture(job, area, preview, legend, f"Receivers {settings.rx_height_m:g} m above ground")
    products = Products(legends={"output": legend, "output_areas": legend})
    if settings.output_areas:
        products.layers["output_areas"] = _polygons(job, area.layout.grid.crs)
    return products


STUDY = Study(
    "lineofsight",
    "Line of sight",
    "Maps where a receiver is blocked (0), sees a transmitter through an obstructed Fresnel zone "
    "(1), or has a clear path (2). Each cell holds the best over all transmitters.",
    (
        site_options.TRANSMITTERS,
        options.DEM,
        options.RADIUS,
        site_options.FREQ,
        site_options.TX_HEIGHT,
        site_options.RX_HEIGHT,
        options.FRESNEL_FRACTION,
        *site_options.TX_PLACE,
        *site_options.TABLES,
        *cover_options.CLUTTER,
        *options.AREA,
        *options.TERRAIN,
        RasterOutput("output", "Line of sight", "A GeoTIFF of the classes.", required=True),
        LayerOutput(
            "output_areas",
            "Line-of-sight areas",
            "The classes as polygons.",
            geometry="Polygon",
            usual=True,
        ),
        options.PICTURE,
    ),
    _compute,
)
