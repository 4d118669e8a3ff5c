"""Reads site tables from files and from Python lists."""

from __future__ import annotations

import csv
import io
import json
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..geodesy import LONLAT
from .shapes import points_of
from .table import Row, Table, table_of


def load_table(source: Any, key: str) -> Table:
    """`key` is the option that gave the source."""
    if isinstance(source, Table):
        return source
    if isinstance(source, (str, os.PathLike)):
        return _from_file(Path(source))
    records = (
        list(source)
        if isinstance(source, Iterable) and not isinstance(source, Mapping)
        else [source]
    )
    if not all(isinstance(record, Mapping) for record in records):
        raise InputError(f"{key} takes the path of a site file, or a list of dictionaries.")
    return table_of(key, [Row(f"row {n}", record) for n, record in enumerate(records, 1)])


def _from_file(path: Path) -> Table:
    try:
        text = path.read_bytes().decode("utf-8-sig")
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}. Check the path.") from None
    except UnicodeDecodeError:
        raise InputError(f"{path} is not UTF-8 text. Save it as CSV or GeoJSON in UTF-8.") from None
    if path.suffix.lower() in (".geojson", ".json"):
        return _from_geojson(str(path), text)
    reader = csv.DictReader(io.StringIO(text, newline=""))
    rows = [Row(f"row {reader.line_num}", cells) for cells in reader]
    return Table(str(path), reader.fieldnames or [], rows)


def _from_geojson(name: str, text: str) -> Table:
    try:
        document = json.loads(text)
        features = document["features"] if document["type"] == "FeatureCollection" else [document]
        rows = [
            Row(
                f"feature {n}",
                dict(feature.get("properties") or {}),
                dict(feature["geometry"] or {}),
            )
            for n, feature in enumerate(features, 1)
        ]
        crs = document["crs"]["properties"]["name"] if document.get("crs") else ""
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        raise InputError(
            f"{name} is not GeoJSON with features ({error}). Export the points again."
        ) from None
    # GeoJSON is in degrees, but some programs write other coordinates without saying so.
    in_degrees = all(abs(x) <= 360 for row in rows for x, _ in points_of(row))
    return table_of(name, rows, crs or (LONLAT if in_degrees else ""))
