"""Reads the columns that mix numbers and texts, such as heights of 12 and "40 ft" in GeoJSON.

GDAL takes them for JSON, and QGIS 3.40 then shows every cell as NULL.
"""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any

from osgeo import gdal
from qgis.core import QgsProviderRegistry, QgsVectorLayer

from . import compat


def restore_mixed_cells(layer: Any, features: Sequence[Any]) -> None:
    """Fills in those cells from the layer's file."""
    if not isinstance(layer, QgsVectorLayer) or layer.providerType() != "ogr":
        return
    names = [field.name() for field in layer.fields() if field.typeName() == "JSON"]
    if not names:
        return
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    path = "".join(parts.get(key) or "" for key in ("vsiPrefix", "path", "vsiSuffix"))
    try:
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
    except RuntimeError:
        return
    table = dataset and dataset.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
    by_id = {feature.id(): feature for feature in features}
    for stored in table or ():
        feature = by_id.get(stored.GetFID())
        if feature is None:
            continue
        for name in names:
            is_lost = stored.GetFieldIndex(name) >= 0 and compat.plain_value(feature[name]) is None
            if is_lost and stored.IsFieldSetAndNotNull(name):
                feature[name] = _value(stored.GetFieldAsString(name))


def _value(text: str) -> Any:
    try:
        value = json.loads(text)
    except ValueError:
        return text
    return value if isinstance(value, (str, int, float)) else text
