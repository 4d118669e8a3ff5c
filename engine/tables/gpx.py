"""Reads GPX files. Their layers have the names that GDAL gives them."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ..geodesy import LONLAT
from ..i18n import tr
from .layers import chosen_layer
from .markup import Element, count_tags, parse_xml, reading, tags_only, xml_text
from .table import Row, Table, table_of
from .text import notes_on_encoding, read_bytes

_POINTS = {"waypoints": "wpt", "route_points": "rtept", "track_points": "trkpt"}
_LINES = {"routes": "rte", "tracks": "trk"}
_OF_THE_FIX = "ele magvar geoidheight sat hdop vdop pdop ageofdgpsdata dgpsid course speed".split()


def read_gpx(path: Path, layer: str, geometry: str, code_page: str | None) -> Table:
    """Reads the layer that is named, or else the first that has the kind of geometry."""
    text, is_assumed = xml_text(read_bytes(path), path, code_page)
    with reading(path):
        root, tags = parse_xml(text), {**_POINTS, **_LINES}
    usual = _LINES if geometry == "LineString" else _POINTS
    filled = [name for name, tag in usual.items() if any(root.all(tag))]
    layer = chosen_layer(path, list(tags), layer, filled[:1])
    rows = [
        Row(tr("feature {n}", n=number), _cells(element), _geometry(element))
        for number, element in enumerate(root.all(tags[layer]), 1)
    ]
    table = table_of(str(path), rows, LONLAT)
    return replace(table, notes=notes_on_encoding(path, is_assumed), bookkeeping=_OF_THE_FIX)


def count_gpx(path: Path, layer: str, geometry: str) -> int:
    """Counts the rows that `read_gpx` would give, without parsing them."""
    data, tags = tags_only(read_bytes(path)), _LINES if geometry == "LineString" else _POINTS
    counts = (count_tags(data, tag) for name, tag in tags.items() if layer.lower() in ("", name))
    return next(filter(None, counts), 0)


def _cells(element: Element) -> dict[str, str]:
    """Returns the texts in an element and its extensions, but not those of its points."""
    cells = {}
    for child in element.children:
        if child.tag not in (*_POINTS.values(), "link"):
            cells.update(_cells(child) if child.children else {child.tag: child.text.strip()})
    return cells


def _geometry(element: Element) -> dict[str, object]:
    is_line = element.tag in _LINES.values()
    points = element.all(*_POINTS.values()) if is_line else [element]
    try:
        places = [[float(point.attributes[axis]) for axis in ("lon", "lat")] for point in points]
    except (KeyError, ValueError):
        return {}
    if is_line:
        return {"type": "LineString", "coordinates": places}
    return {"type": "Point", "coordinates": places[0]}
