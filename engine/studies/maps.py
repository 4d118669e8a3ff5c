"""Writes what area studies map: a GeoTIFF that says how it was made, and a picture."""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Mapping

from ..arrays import Array
from ..options import Output, Rasters
from ..outputs.geotiff import CLASS_NODATA, FLOAT_NODATA, Preview, write_geotiff
from ..outputs.legends import Colour, Legend
from ..outputs.picture import draw_map
from ..outputs.staging import writing
from ..rasters.adapter import Blueprint
from ..rasters.window import Window
from ..version import VERSION
from .area import Area
from .study import Job

_SITE_TAGS = ("name", "lon", "lat", "height_m", "freq_mhz", "eirp_dbw")


def write_map(
    job: Job,
    area: Area,
    path: str,
    pieces: Iterable[tuple[Window, Array]],
    title: str,
    unit: str,
    palette: Mapping[int, Colour] | None = None,
) -> Preview:
    """With a palette the cells are classes, stored as bytes."""
    dtype, nodata = ("uint8", CLASS_NODATA) if palette else ("float32", FLOAT_NODATA)
    tags = {**_tags(job, area), "UNIT": unit}
    layout = area.layout
    blueprint = Blueprint(
        layout.grid, layout.extent, dtype, nodata, title, unit, tags, palette or {}
    )
    with writing(path):
        return write_geotiff(
            job.staging.draft(path), blueprint, pieces, job.feedback.check_cancelled
        )


def write_picture(job: Job, area: Area, preview: Preview, legend: Legend, caption: str) -> None:
    path = job.settings.output_picture
    if path:
        with writing(path):
            draft = job.staging.draft(path)
            draw_map(draft, preview, legend, caption, area.transmitters, area.scene.land.ground.at)


def _tags(job: Job, area: Area) -> dict[str, str]:
    tags = {"RADIOPATH_VERSION": VERSION, "STUDY": job.study}
    for option in job.settings.options:
        value = job.settings.get(option.name)
        if isinstance(option, Rasters) and value:
            tags[option.key] = json.dumps([str(source) for source in value])
        elif isinstance(value, (str, int, float)) and not isinstance(option, Output):
            tags[option.key] = str(value)
    tags.pop("THREADS", None)  # it does not bear on the result
    sites = [{name: getattr(site, name) for name in _SITE_TAGS} for site in area.transmitters]
    known = [{k: v for k, v in site.items() if k == "name" or math.isfinite(v)} for site in sites]
    tags.update(TRANSMITTERS=json.dumps(known), STEP_M=str(area.scene.step_m), METHOD=area.method)
    return tags
