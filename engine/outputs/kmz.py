"""A raster as an overlay for Google Earth, with its legend and its sites."""

from __future__ import annotations

import io
import math
import textwrap
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..geodesy import wrapped
from ..i18n import tr
from ..rasters.grid import Grid
from ..rasters.window import Window
from ..sites.site import Site
from . import equipment, page
from .fonts import fit_fonts
from .legends import Legend, rgba
from .picture import legend_patches, plain_text
from .units import UNITS, Units

_MAX_PIXELS = 2048  # on a side; Google Earth shrinks larger overlays
# A balloon shows only the description, since Google Earth would take a name in it for HTML.
_KML = """<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>{name}</name>
<description>{description}</description><styleUrl>#plain</styleUrl>
<Style id="plain"><IconStyle><Icon><href>site.png</href></Icon></IconStyle>
<BalloonStyle><text>$[description]</text></BalloonStyle></Style>
<GroundOverlay><name>{title}</name><Icon><href>overlay.png</href></Icon>
<LatLonBox><north>{north}</north><south>{south}</south><east>{east}</east><west>{west}</west></LatLonBox>
</GroundOverlay>
<ScreenOverlay><name>{legend}</name><Icon><href>legend.png</href></Icon>
<overlayXY x="0" y="1" xunits="fraction" yunits="fraction"/>
<screenXY x="0.01" y="0.99" xunits="fraction" yunits="fraction"/>
</ScreenOverlay>
{sites}</Document></kml>
"""
_PLACEMARK = """<Placemark><name>{name}</name><description>{description}</description>
<styleUrl>#plain</styleUrl><Point><extrude>1</extrude><altitudeMode>relativeToGround</altitudeMode>
<coordinates>{lon:.7f},{lat:.7f},{height_m:.1f}</coordinates></Point></Placemark>
"""


@dataclass(frozen=True)
class Overlay:
    """What a KMZ shows. `value_at` gives what the legend colours, at longitudes and latitudes."""

    grid: Grid
    extent: Window
    value_at: Callable[[Array, Array], Array]
    legend: Legend
    title: str
    credits: Sequence[str] = ()
    notes: Sequence[str] = ()
    sites: Sequence[Site] = ()
    units: Units = UNITS["metres"]

    def write(self, path: str, feedback: Feedback) -> None:
        """Writes the KMZ."""
        lon, lat = self.grid.to_lonlat(*self.extent.lattice(33))
        lon = wrapped(lon, wrapped(lon[len(lon) // 2], 0.0))
        box = {"west": lon.min(), "east": lon.max(), "south": lat.min(), "north": lat.max()}
        notes = (page.element("p", text) for text in (*self.notes, *self.credits))
        kml = _KML.format(
            name=page.xml_text(self.title),
            description=page.xml_text(page.heading(self.title) + "".join(notes)),
            title=page.xml_text(self.legend.title),
            legend=page.xml_text(tr("Legend")),
            sites="".join(map(self._placemark, self.sites)),
            **box,
        )
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("doc.kml", kml)
            archive.writestr("overlay.png", _png(self._pixels(feedback, **box)))
            archive.writestr("legend.png", self._legend_png(feedback))
            archive.writestr("site.png", _png(_triangle()))

    def _pixels(
        self, feedback: Feedback, west: float, east: float, south: float, north: float
    ) -> Array:
        width, height = (min(n * math.ceil(1000 / n), _MAX_PIXELS) for n in self.extent[2:])
        image, whole = np.empty((height, width, 4), np.uint8), Window(0, 0, width, height)
        for strip in whole.blocks(width, 128):
            feedback.check_cancelled()
            col, row = strip.centres()
            lon, lat = west + col / width * (east - west), north - row / height * (north - south)
            image[strip.within(whole)] = rgba(self.value_at(lon, lat), self.legend)
        return image

    def _placemark(self, site: Site) -> str:
        rows = {**equipment.position(site, self.units), **equipment.transmitter(site)}
        return _PLACEMARK.format(
            name=page.xml_text(site.name),
            description=page.xml_text(page.table(rows.items())),
            lon=float(wrapped(site.lon, 0.0)),
            lat=site.lat,
            height_m=site.height_m,
        )

    def _legend_png(self, feedback: Feedback) -> bytes:
        from matplotlib.figure import Figure

        figure, png = Figure(figsize=(1, 1)), io.BytesIO()
        handles, title = legend_patches(self.legend, "white"), plain_text(self.legend.title)
        figure.legend(
            handles=handles, title=title, loc="lower left", bbox_to_anchor=(0, 0), frameon=False
        )
        credits = plain_text(textwrap.fill(" ".join(self.credits), 48))
        figure.text(0.1, 0, credits, va="top", fontsize=6, color="0.3")
        fit_fonts([figure], feedback)
        figure.savefig(png, format="png", dpi=100, bbox_inches="tight")
        return png.getvalue()


def _png(pixels: Array) -> bytes:
    from matplotlib.image import imsave

    png = io.BytesIO()
    imsave(png, pixels, format="png")
    return png.getvalue()


def _triangle() -> Array:
    """Draws the mark of a site, which spares Google Earth fetching one."""
    y, x = np.mgrid[:64, :64] + 0.5
    depth = np.minimum(58 - y, (y - 6) / 2 - np.abs(x - 32) * math.sqrt(3) / 2)
    white, alpha = np.clip(depth - 4, 0, 1), np.clip(depth, 0, 1)
    return (255 * np.stack([white, white, white, alpha], axis=-1)).astype(np.uint8)
