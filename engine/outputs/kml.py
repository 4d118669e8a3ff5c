"""Writes a layer as KML (OGC 07-147r2), with its fields as typed data."""

from __future__ import annotations

import re
from collections.abc import Mapping
from html import escape
from typing import TYPE_CHECKING, Any

from ..feedback import Feedback
from .layers import Layer

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

_TYPES = {str: "string", int: "int", float: "double"}
_LOOK = (  # Google Earth would fill a polygon with opaque white.
    "<LineStyle><color>ff009fe6</color><width>2</width></LineStyle>"
    "<PolyStyle><color>55009fe6</color></PolyStyle>"
)
_START = f"""<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>{{name}}</name>
<Style id="usual">{_LOOK}</Style>
<Schema name="{{name}}" id="fields">{{fields}}</Schema>
"""


def write_kml(layer: Layer, draft: str, name: str, feedback: Feedback) -> None:
    """Writes a placemark for each row, in a document called `name`."""
    # Readers give a placemark's own name as a field, so this one is not repeated.
    fields = {field: kind for field, kind in layer.fields.items() if field != "name"}
    schema = "".join(
        f'<SimpleField name="{escape(field)}" type="{_TYPES[kind]}"/>'
        for field, kind in fields.items()
    )
    with open(draft, "w", encoding="utf-8", newline="") as file:
        file.write(_START.format(name=name, fields=schema))
        for row, shape in layer.in_lonlat():
            feedback.check_cancelled()
            cells = {field: row[field] for field in fields if row.get(field) is not None}
            file.write(_placemark(_title(row), cells, shape))
        file.write("</Document></kml>\n")


def _title(row: Mapping[str, Any]) -> str:
    for fields in (("name",), ("tx_name", "rx_name"), ("zone",), ("label",), ("los",)):
        if fields[0] in row:
            return " – ".join(str(row[field]) for field in fields if row.get(field))
    return ""


def _text(value: object) -> str:
    return escape(str(value), quote=False).replace("\r", "&#13;")


def _placemark(title: str, cells: Mapping[str, Any], shape: BaseGeometry | None) -> str:
    data = "".join(
        f'<SimpleData name="{escape(field)}">{_text(value)}</SimpleData>'
        for field, value in cells.items()
    )
    return (
        f"<Placemark><name>{_text(title)}</name><styleUrl>#usual</styleUrl>{_balloon(title, cells)}"
        f'<ExtendedData><SchemaData schemaUrl="#fields">{data}</SchemaData></ExtendedData>'
        f"{'' if shape is None or shape.is_empty else _geometry(shape)}</Placemark>\n"
    )


def _balloon(title: str, cells: Mapping[str, Any]) -> str:
    """Replaces Google Earth's own balloon where that would take a user's text for HTML."""
    texts = (title, *cells, *(value for value in cells.values() if isinstance(value, str)))
    if not any(re.search(r"<|&\S", text) for text in texts):
        return ""
    rows = "".join(
        f"<tr><td>{escape(field)}</td><td>{escape(str(value))}</td></tr>"
        for field, value in cells.items()
    )
    # It would also put a field's raw text in place of $[name].
    page = f"<b>{escape(title)}</b><table>{rows}</table>".replace("$", "&#36;")
    return f"<Style><BalloonStyle><text>{_text(page)}</text></BalloonStyle></Style>"


def _geometry(shape: BaseGeometry) -> str:
    from shapely.geometry.polygon import orient

    kind = shape.geom_type
    if hasattr(shape, "geoms"):
        return f"<MultiGeometry>{''.join(map(_geometry, shape.geoms))}</MultiGeometry>"
    if kind == "Polygon":
        shape = orient(shape)
        rings = [("outer", shape.exterior), *(("inner", ring) for ring in shape.interiors)]
        inside = "".join(
            f"<{side}BoundaryIs>{_geometry(ring)}</{side}BoundaryIs>" for side, ring in rings
        )
    else:  # KML has no longitude past 180°, and joins two points the short way round.
        places = (
            f"{lon if abs(lon) <= 180 else (lon + 180) % 360 - 180:.8f},{lat:.8f}"
            for lon, lat, *_ in shape.coords
        )
        inside = f"<coordinates>{' '.join(places)}</coordinates>"
    draped = "<tessellate>1</tessellate>" * (kind in ("LineString", "Polygon"))
    return f"<{kind}>{draped}{inside}</{kind}>"
