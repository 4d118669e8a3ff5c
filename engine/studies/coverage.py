"""A map of the strongest signal."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..options import Choice, RasterOutput
from ..outputs.legends import banded_legend
from ..sites import options as site_options
from ..sites.site import Site
from ..terrain.paths import Paths
from ..terrain.profiles import Profiles
from . import cover_options, loss_options, model_options, options
from .area import Area
from .fan import CellValues
from .maps import write_map, write_picture
from .scene import Scene
from .signals import lacks_power, signal, warn_of_unaimed
from .study import Job, Products, Study


class Quantity(NamedTuple):
    title: str
    unit: str


QUANTITIES = {
    "field-strength": Quantity("Field strength", "dB(µV/m)"),
    "rx-power": Quantity("Received power", "dBm"),
    "path-loss": Quantity("Path loss", "dB"),
    "power-density": Quantity("Power density", "dB(W/m²)"),
}


def _compute(job: Job) -> Products:
    settings = job.settings
    scene = Scene(job)
    model, (title, unit) = scene.model, QUANTITIES[settings.quantity]
    model_options.require(model, "RX_HEIGHT_M", "height_m", settings.rx_height_m)
    is_level = settings.quantity != "path-loss"
    sites = scene.sites("transmitter", lambda site: lacks_power(site) if is_level else "")
    area = Area(scene, [site for site in sites if not site.problem])

    if is_level:
        warn_of_unaimed(area.transmitters, job.feedback)

    def evaluate(site: Site, paths: Paths, batches: Iterator[Profiles]) -> CellValues:
        geometry, loss = model.predict(paths, batches, scene.conditions)
        return CellValues(
            signal(scene, site, paths, geometry, loss.total_db, settings.quantity),
            geometry,
            loss.cautions,
        )

    pieces = area.best(evaluate, np.fmax if is_level else np.fmin)
    preview = write_map(job, area, settings.output, pieces, title, unit)
    legend = banded_legend(title, unit, preview.values, high_is_good=is_level)
    caption = f"{model.label}; receivers {settings.rx_height_m:g} m above ground"
    write_picture(job, area, preview, legend, caption)
    return Products(legends={"output": legend})


STUDY = Study(
    "coverage",
    "Coverage",
    "Maps field strength, received power, path loss or power density around transmitters. Each "
    "cell holds the strongest over all transmitters, for a receiver at its centre.",
    (
        site_options.TRANSMITTERS,
        options.DEM,
        model_options.MODEL,
        Choice(
            "quantity",
            "Quantity",
            "What the cells hold. Path loss is the basic transmission loss, and needs no power.",
            "field-strength",
            choices=tuple((name, f"{q.title}, {q.unit}") for name, q in QUANTITIES.items()),
        ),
        options.RADIUS,
        site_options.FREQ,
        site_options.TX_HEIGHT,
        site_options.RX_HEIGHT,
        *site_options.TX_RADIO,
        *site_options.RX_FEED,
        *site_options.TX_PLACE,
        *site_options.TABLES,
        *model_options.CONDITIONS,
        *loss_options.AIR,
        *loss_options.CORRECTION,
        *cover_options.CLUTTER,
        cover_options.SEA,
        *options.AREA,
        *options.TERRAIN,
        RasterOutput("output", "Coverage", "A GeoTIFF of the quantity.", required=True),
        options.PICTURE,
    ),
    _compute,
)
