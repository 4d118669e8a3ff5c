"""Layers in memory, for what the planners add to a project."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer

from ..engine.geodesy import LONLAT


def scratch_layer(name: str, geometry: str, fields: Any) -> Any:
    """Returns an empty layer in WGS 84. `geometry` is Point or LineString."""
    layer = QgsVectorLayer(f"{geometry}?crs={LONLAT}", name, "memory")
    layer.dataProvider().addAttributes(fields.toList())
    layer.updateFields()
    return layer
