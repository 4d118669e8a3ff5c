"""The style beside a GeoTIFF, which QGIS applies whenever it opens the file."""

from __future__ import annotations

import os
import zlib
from pathlib import Path

from ..feedback import Feedback
from ..i18n import tr
from .disk import writing
from .legends import OPACITY, Entry, Legend
from .page import xml_text
from .staging import Staging

_QML = """<qgis version="3.22.0" styleCategories="Symbology"><pipe>
<rasterrenderer band="1" opacity="{opacity}" alphaBand="-1" {renderer}
</rasterrenderer></pipe></qgis>
"""
_BANDS = """type="singlebandpseudocolor" classificationMin="{low}" classificationMax="{high}">
<rastershader><colorrampshader colorRampType="DISCRETE" minimumValue="{low}" maximumValue="{high}">
{items}</colorrampshader></rastershader>"""
_CLASSES = 'type="paletted"><colorPalette>\n{items}</colorPalette>'


def draft_style(raster: str, legend: Legend, staging: Staging, feedback: Feedback) -> None:
    """Drafts the style of a reserved GeoTIFF, unless a style of the user's own is there."""
    place = Path(raster).with_suffix(".qml")
    if staging.is_output(place):  # It is that of a .tif beside this .tiff.
        return
    if os.path.lexists(place) and not _is_ours(place):
        feedback.info(tr("{path} is a style of your own, and stays as it is.", path=place))
        return
    staging.reserve(str(place))
    with writing(str(place)):
        Path(staging.draft(str(place))).write_bytes(_signed(_style(legend).encode()))


def _signed(style: bytes) -> bytes:
    """Puts a checksum first, by which a later run knows that nobody has changed the style."""
    return b"<!-- RadioPath %08x -->\n%s" % (zlib.crc32(style), style)


def _is_ours(place: Path) -> bool:
    if not (place.is_file() and os.access(place, os.R_OK | os.W_OK)):
        return False
    found = place.read_bytes()
    return found == _signed(found.partition(b"\n")[2])


def _style(legend: Legend) -> str:
    items = "".join(_item("item" if legend.banded else "paletteEntry", e) for e in legend.entries)
    if legend.banded:
        low, high = legend.entries[0].value, legend.entries[-2].value
        return _QML.format(opacity=OPACITY, renderer=_BANDS.format(low=low, high=high, items=items))
    return _QML.format(opacity=OPACITY, renderer=_CLASSES.format(items=items))


def _item(tag: str, entry: Entry) -> str:
    label = xml_text(entry.label)
    colour, alpha = bytes(entry.colour).hex(), 0 if entry.transparent else 255
    return f'<{tag} value="{entry.value}" color="#{colour}" alpha="{alpha}" label="{label}"/>\n'
