"""A map of the strongest signal."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .. import levels
from ..arrays import Array
from ..options import Choice, RasterOutput, Settings
from ..outputs.legends import banded_legend
from ..sites import options as site_options
from ..sites.site import Site
from ..terrain.paths import Paths
from ..terrain.profiles import Profiles
from . import cover_options, model_options, options
from .area import Area
from .fan import CellValues
from .maps import write_map, write_picture
from .scene import Scene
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


def _level(site: Site, loss_db: Array, settings: Settings) -> Array:
    if settings.quantity == "path-loss":
        return loss_db
    if settings.quantity == "rx-power":
        return levels.rx_power_dbm(
            site.eirp_dbw, loss_db, settings.rx_gain_dbi - settings.rx_loss_db
        )
    field_dbuvm = levels.field_strength_dbuvm(site.eirp_dbw, loss_db, site.freq_mhz)
    return (
        field_dbuvm
        if settings.quantity == "field-strength"
        else levels.power_density_dbwm2(field_dbuvm)
    )


def _lacks_power(site: Site) -> str:
    if math.isnan(site.eirp_dbw):
        return (
            "has no power. Fill in a column such as power_w or erp_kw, set an option such as "
            "POWER_W, or set QUANTITY to path-loss."
        )
    return ""


def _compute(job: Job) -> Products:
    settings = job.settings
    scene = Scene(job)
    model, (title, unit) = scene.model, QUANTITIES[settings.quantity]
    model_options.require(model, "RX_HEIGHT_M", "height_m", settings.rx_height_m)
    is_level = settings.quantity != "path-loss"
    sites = scene.sites("transmitter", lambda site: _lacks_power(site) if is_level else "")
    area = Area(scene, [site for site in sites if not site.problem])

    def evaluate(site: Site, paths: Paths, batches: Iterator[Profiles]) -> CellValues:
        geometry, loss = model.predict(paths, batches, scene.conditions)
        return CellValues(_level(site, loss.total_db, settings), geometry, loss.cautions)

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
        site_options.RX_GAIN,
        site_options.RX_LOSS,
        *site_options.TX_FIELDS,
        site_options.SITES_CRS,
        *model_options.CONDITIONS,
        *cover_options.CLUTTER,
        cover_options.SEA,
        *options.AREA,
        *options.TERRAIN,
        RasterOutput("output", "Coverage", "A GeoTIFF of the quantity.", required=True),
        options.PICTURE,
    ),
    _compute,
)
