"""Polygons, areas and shares of a result raster at thresholds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ..analysis.result_band import BAND, PATH_LOSS, ResultBand, read_band
from ..analysis.thresholds import thresholds_in
from ..analysis.zone_shares import NOT_COMPUTED, Coverage, ZoneOptions, zone_shares
from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..job.study import Job, Products, Study
from ..options.groups import group, option
from ..options.kinds import FileOutput, LayerOutput, Rasters, Words
from ..outputs.disk import scratch_folder
from ..outputs.geotiff import NODATA, GeoTiff
from ..outputs.kmz import Overlay
from ..outputs.layers import Layer, number
from ..outputs.legends import UNDRAWN, legend_with_bounds, ranked_legend
from ..rasters.adapter import RasterSpec, adapter
from ..rasters.areas import true_area_km2
from ..rasters.files import Source
from ..rasters.mosaic import Mosaic, TileSet
from ..terrain.samplers import ExactSampler

if TYPE_CHECKING:
    from shapely.geometry import MultiPolygon

MAX_THRESHOLDS = 20
FIELDS: dict[str, type] = {"threshold": float, "unit": str, "label": str, "area_km2": float}


@dataclass(frozen=True)
class Settings:
    """The options of `serviceareas`."""

    input: Sequence[Source] = option(
        Rasters(
            "Result raster",
            "From coverage, network or another study.",
            required=True,
            several=False,
        )
    )
    thresholds: str = option(
        Words(
            "Thresholds",
            "In the raster's unit, as in 54 66, or -95 dBm. "
            "Path losses and heights count below theirs.",
            required=True,
        )
    )
    zones: ZoneOptions = group(ZoneOptions)
    band: int = option(BAND)
    output: str | None = option(
        LayerOutput(
            "Service areas", "An area for each threshold.", geometry="MultiPolygon", usual=True
        )
    )
    output_zones: str | None = option(
        LayerOutput(
            "Zone shares", "Each zone at each threshold.", geometry="MultiPolygon", usual=True
        )
    )
    output_kmz: str | None = option(
        FileOutput("Google Earth overlay", "The areas and their legend.", extensions=(".kmz",))
    )


def serviceareas(settings: Settings, job: Job) -> Products:
    """Gives the area that meets each threshold, and the share of each zone that does."""
    feedback = job.feedback
    band = read_band(settings.input, "INPUT", settings.band, feedback)
    thresholds, crs = _read_thresholds(settings.thresholds, band, feedback), band.cells.grid.crs
    labels = [
        f"{'≥' if band.sign > 0 else '≤'} {each:g} {band.unit}".strip() for each in thresholds
    ]
    legend, areas, rows = ranked_legend(tr(band.title), labels), [], []

    for threshold, label in zip(thresholds, labels):
        areas.append(_area(band.cells, band.sign, threshold, feedback))
        area_km2 = number(true_area_km2(areas[-1], crs))
        rows.append(dict(zip(FIELDS, (threshold, band.unit, label, area_km2))))
        log = feedback.warn if areas[-1].is_empty else feedback.info
        log(
            tr(
                "{title} {label}: {area_km2:,.2f} km².",
                title=legend.title,
                label=label,
                area_km2=area_km2,
            )
        )
        feedback.progress(0.6 * len(areas) / len(thresholds))
    shapes = [None if area.is_empty else area for area in areas]
    products = Products({"output": Layer(FIELDS, rows, shapes, crs)}, {"output": legend})
    sampler = ExactSampler(Mosaic([band.cells], nearest=True), feedback)

    def met_at(lon: Array, lat: Array) -> Array:
        feedback.check_cancelled()
        values = sampler.at(lon, lat)
        met = (band.sign * values[..., None] >= band.sign * np.array(thresholds)).sum(axis=-1)
        return np.where(np.isnan(values), NOT_COMPUTED, met)

    if settings.output_zones or settings.zones.is_given:
        computed = _area(band.cells, 1, -np.inf, feedback)
        coverage = Coverage(band.cells, band.unit, thresholds, areas, computed, met_at)
        products.layers["output_zones"] = zone_shares(coverage, settings.zones, feedback)
        # A zone has a row for each threshold, and can show only one.
        loosest = f"if(threshold = {thresholds[0]!r}, area_percent, NULL)"
        shares = legend_with_bounds(
            tr("Area covered"), f"% ({labels[0]})", [25, 50, 75, 90, 95], field=loosest
        )
        label = f"zone || ': ' || round({loosest}) || ' %'"
        shares = replace(shares, label=label)
        products.legends["output_zones"] = UNDRAWN if settings.zones.zones is None else shares
        products.main = "output_zones"
    if settings.output_kmz:

        def entry_at(lon: Array, lat: Array) -> Array:
            met = met_at(lon, lat)
            return np.where(met > 0, met - 1, np.nan)

        overlay = Overlay(
            band.cells.grid, band.cells.extent, entry_at, legend, legend.title, band.credits
        )
        with job.drafting(settings.output_kmz) as draft:
            overlay.write(draft, feedback)
    return products


def _read_thresholds(text: str, band: ResultBand, feedback: Feedback) -> list[float]:
    """Returns the thresholds in the band's unit, the loosest first."""
    unit, title = band.unit, band.title
    thresholds = thresholds_in(unit, text, "THRESHOLDS")[:: band.sign]
    if len(thresholds) > MAX_THRESHOLDS or (title == PATH_LOSS and min(thresholds) <= 0):
        raise InputError(
            tr(
                "THRESHOLDS must be at most {max_thresholds} values in the unit of INPUT, "
                "{unit}. A path loss is above 0.",
                max_thresholds=MAX_THRESHOLDS,
                unit=unit,
            )
        )
    if not unit:
        feedback.warn(tr("INPUT states no unit, so that of THRESHOLDS cannot be checked."))
    return thresholds


def _area(cells: TileSet, sign: int, threshold: float, feedback: Feedback) -> MultiPolygon:
    """Returns the outline of the cells that meet a threshold, in their CRS."""
    from shapely.geometry import MultiPolygon

    check = feedback.check_cancelled
    spec = RasterSpec(cells.grid, cells.extent, "uint8", NODATA["uint8"], [""], "", {})
    with scratch_folder() as folder:
        path = str(folder / "mask.tif")
        with GeoTiff(path, path, spec, check) as file:
            for block in cells.extent.blocks(2048, 2048):
                meets = sign * cells.read(block, check) >= sign * threshold
                file.put(block, np.where(meets, 1, np.nan))
        return MultiPolygon([shape for _, shape in adapter().polygons(path, check)])


STUDY = Study(
    "serviceareas",
    "Service areas",
    "Turns a result raster into polygons at thresholds, with their true areas. "
    "It also gives the share of each zone, and of its people or addresses, that is covered.",
    Settings,
    serviceareas,
)
