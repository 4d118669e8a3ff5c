"""Reads the placemarks of KML and KMZ files (OGC 07-147r2), from all their folders.

GDAL makes a layer of each folder, and not all its builds read altitude modes and extended data.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..geodesy import LONLAT
from ..i18n import tr
from .layers import chosen_layer
from .markup import Archive, Element, parse_xml, reading, tags_only, xml_text
from .table import Row, Table, table_of
from .text import notes_on_encoding, read_bytes

ALTITUDE_MODE = "altitudeMode"  # GDAL gives the column this name too.
_KINDS = ("Point", "LineString", "Polygon")


def altitude_mode_column(columns: Iterable[str]) -> str:
    """Returns the column of a table that came from KML, or "". A shapefile cuts its name short."""
    return next((c for c in columns if c in (ALTITUDE_MODE, ALTITUDE_MODE[:10])), "")


def read_kml(path: Path, layer: str, geometry: str, code_page: str | None) -> Table:
    """Reads the placemarks that have a kind of geometry. `layer` may name one folder."""
    with reading(path):
        parts = _documents(path)
        texts = [xml_text(data, path, code_page) for data in parts]
        root = Element("", children=[parse_xml(text) for text, _ in texts])
    found = list(_placemarks(root, (path.stem,)))
    if layer:
        names = list(dict.fromkeys(name for folders, _ in found for name in reversed(folders)))
        layer = chosen_layer(path, names, layer)
        direct = [each for each in found if each[0][-1] == layer]
        found = direct or [each for each in found if layer in each[0]]
    # A placemark with no geometry at all is kept, to be reported.
    rows = [
        _row(number, placemark, geometry)
        for number, (_, placemark) in enumerate(found, 1)
        if any(placemark.all(geometry)) or not any(placemark.all(*_KINDS, "Track", "Model"))
    ]
    notes = notes_on_encoding(path, any(is_assumed for _, is_assumed in texts))
    if len(parts) == 1 and any(root.all("NetworkLink")):
        notes.append(
            tr("{path} links to other files, which are not read. Give those instead.", path=path)
        )
    return replace(table_of(str(path), rows, LONLAT), notes=notes)


def count_kml(path: Path, layer: str, geometry: str) -> int:
    """Counts the placemarks with a kind of geometry, without parsing them.

    With `layer`, it counts those that lie directly in a folder whose name is spelled just so.
    """
    with reading(path):
        data = tags_only(b"".join(_documents(path)))
    shape, count, folders = re.compile(rb"<%b[\s>]" % geometry.encode()), 0, [b""]
    pieces = re.split(rb"<(/?)(?:Folder|Document)\b[^<>]*(?<!/)>", data)
    for slash, piece in zip(pieces[1::2], pieces[2::2]):
        head, *placemarks = piece.split(b"<Placemark")
        name = re.match(rb"\s*<name>([^<]*)", head)
        folders = folders[:-1] if slash else [*folders, name[1].strip() if name else b""]
        if not layer or folders[-1:] == [layer.encode()]:
            count += sum(1 for each in placemarks if shape.search(each))
    return count


def _documents(path: Path) -> list[bytes]:
    if path.suffix.lower() != ".kmz":
        return [read_bytes(path)]
    archive = Archive(path)
    return [archive.read(name) for name in archive.names if _is_document(name)]


def _is_document(name: str) -> bool:
    return name.lower().endswith(".kml") and not name.startswith("__MACOSX/")


def _placemarks(
    parent: Element, folders: tuple[str, ...]
) -> Iterator[tuple[tuple[str, ...], Element]]:
    """Yields each placemark with the names of the folders that it lies in."""
    for child in parent.all("Placemark", "Folder", "Document"):
        if child.tag == "Placemark":
            yield folders, child
        else:
            name = child.text_of("name") or child.attributes.get("id")
            yield from _placemarks(child, (*folders, name) if name else folders)


def _row(number: int, placemark: Element, kind: str) -> Row:
    cells = {"Name": placemark.text_of("name"), "description": placemark.text_of("description")}
    for data in placemark.all("Data", "SimpleData"):
        value = data.text_of("value") if data.tag == "Data" else data.text.strip()
        cells[data.attributes.get("name", "data")] = value
    shapes = list(placemark.all(kind))
    # That of a LookAt or a Camera is about the view, so only the shape's own counts.
    if shapes and (mode := shapes[0].text_of(ALTITUDE_MODE)):
        cells[ALTITUDE_MODE] = mode
    geometry: dict[str, Any] = {}
    try:
        parts = [_coordinates(shape) for shape in shapes]
    except (ValueError, IndexError):
        problem = tr("has coordinates that cannot be read. Write longitude,latitude,altitude.")
    else:
        problem = ""
        if len(parts) == 1:
            geometry = {"type": kind, "coordinates": parts[0]}
        elif parts:
            geometry = {"type": f"Multi{kind}", "coordinates": parts}
    return Row(tr("feature {n}", n=number), cells, geometry, problem)


def _coordinates(shape: Element) -> list[Any]:
    """Returns the coordinates of a shape as GeoJSON nests them."""
    if shape.tag == "Polygon":
        sides = [*shape.all("outerBoundaryIs"), *shape.all("innerBoundaryIs")]
        rings = [ring for side in sides for ring in side.all("LinearRing")]
        return [[vertex[:2] for vertex in _coordinates(ring)] for ring in rings]
    tuples = re.sub(r"\s*,\s*", ",", shape.text_of("coordinates")).split()
    if shape.tag != "Point":
        return [_vertex(text) for text in tuples]
    [only] = tuples
    return _vertex(only)


def _vertex(text: str) -> list[float]:
    # Radio Mobile writes the altitude, and only that, with the decimal mark of the computer.
    text = re.sub(r"^([^,]*\.[^,]*,[^,]*\.[^,]*,-?\d+),(\d+)$", r"\1.\2", text.rstrip(","))
    numbers = [float(part) for part in text.split(",")]
    if len(numbers) not in (2, 3):
        raise ValueError(text)
    return numbers
