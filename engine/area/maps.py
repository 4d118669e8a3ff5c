"""Writes what area studies map: GeoTIFFs that say how they were made, and a picture."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ..job.study import Job
from ..options.kinds import Output, Rasters
from ..outputs.geotiff import NODATA, GeoTiff, Preview
from ..outputs.legends import Legend
from ..outputs.picture import MapPicture
from ..rasters.adapter import RasterSpec
from ..rasters.credits import as_tags
from ..rasters.window import Window
from ..scene.download import for_pictures
from ..version import VERSION
from .area import Area

_SITE_TAGS = ("name", "lon", "lat", "height_m", "freq_mhz", "eirp_dbw")


@dataclass(frozen=True)
class MapWriter:
    """Drafts the files that hold the cells of an area."""

    job: Job
    area: Area

    def open(
        self,
        path: str,
        bands: Sequence[str],
        unit: str,
        classes: Legend | None = None,
        extent: Window | None = None,
    ) -> GeoTiff:
        """Starts a GeoTIFF. With `classes` its cells are whole numbers, in their colours."""
        dtype, tags = "float32", {**self._tags, "UNIT": unit}
        if classes:
            dtype = "uint8" if classes.entries[-1].value < 255 else "uint16"
            tags["CLASSES"] = json.dumps({int(each.value): each.label for each in classes.entries})
        layout, palette = self.area.layout, classes.palette if classes else {}
        cells = layout.grid, extent or layout.extent, dtype, NODATA[dtype]
        spec = RasterSpec(*cells, bands, unit, tags, palette, self.area.computer.threads)
        return GeoTiff(self.job.staging.draft(path), path, spec, self.job.feedback.check_cancelled)

    def picture(self, path: str | None, preview: Preview, legend: Legend, caption: str) -> None:
        """Draws a raster over shaded relief, if there is a path for it."""
        if path:
            with self.job.drafting(path) as draft:
                Path(draft).write_bytes(self.png(preview, legend, caption))

    def png(self, preview: Preview, legend: Legend, caption: str = "") -> bytes:
        """Returns the picture of a raster, with the sites and the terrain's credits."""
        sites, terrain = self.area.transmitters, self.area.computer.terrain
        ground_at = for_pictures(terrain.ground.at, terrain.download)
        picture = MapPicture(preview, legend, sites, ground_at, terrain.credits, caption)
        return picture.png(self.job.feedback)

    @cached_property
    def _tags(self) -> dict[str, str]:
        """The metadata, which says how the map was made."""
        computer, tags = self.area.computer, {"RADIOPATH_VERSION": VERSION, "STUDY": self.job.study}
        for option, value in self.job.values.updated(computer.calculation.propagation.conditions):
            is_recorded = option.affects_result and not isinstance(option, Output)
            if isinstance(option, Rasters) and value:
                tags[option.key] = json.dumps([str(source) for source in value])
            elif is_recorded and isinstance(value, (str, int, float)):
                tags[option.key] = str(value)
        sites = [
            {name: getattr(site, name) for name in _SITE_TAGS} for site in computer.transmitters
        ]
        known = [
            {k: v for k, v in site.items() if k == "name" or math.isfinite(v)} for site in sites
        ]
        step_m = str(computer.terrain.step_m)
        return {
            **tags,
            **as_tags(computer.terrain.credits),
            "TRANSMITTERS": json.dumps(known),
            "STEP_M": step_m,
            "METHOD": computer.method,
        }
