"""The project's terrain setting, which both planners use and the dialogs start from."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsRasterLayer, QgsSettings

from ..engine.errors import InputError
from ..engine.i18n import tr
from ..engine.options.groups import options_of
from ..engine.scene.terrain import TerrainOptions
from .layer_tree import RESULT

OPTIONS = {option.name: option for option in options_of(TerrainOptions)}
_ENTRY = "radiopath", "terrain"
_FORMAT = 1
_OLD_STORE = "radiopath/dock/"  # where the link planner of 0.1.0 kept these, for all projects
_OLD_NAMES = ("dem_unit", "voids", "land_cover_table")
_PICTURES = ("wms", "arcgismapserver")


@dataclass(frozen=True)
class TerrainSetting:
    """Holds the options of the terrain by their names. Layers go by their ids."""

    layers: Mapping[str, list[str]] = field(default_factory=dict)
    values: Mapping[str, Any] = field(default_factory=dict)

    @property
    def downloads(self) -> bool:
        return self.values.get("download", "none") != "none"

    @property
    def has_ground(self) -> bool:
        return bool(self.layers.get("dem")) or self.downloads

    def store(self, project: Any) -> None:
        text = json.dumps({"format": _FORMAT, "layers": self.layers, "values": self.values})
        project.writeEntry(*_ENTRY, text)
        project.setDirty(True)

    def layers_of(self, name: str, project: Any) -> list[Any]:
        """Refuses if one is gone, as the rest would give another answer."""
        layers = [project.mapLayer(each) for each in self.layers.get(name, ())]
        if not all(layer is not None and layer.isValid() for layer in layers):
            raise InputError(
                tr(
                    "A layer of “{label}” is no longer in the project, or cannot be opened. "
                    "Choose the terrain again.",
                    label=tr(OPTIONS[name].label),
                )
            )
        return layers


def data_rasters(project: Any) -> list[Any]:
    """Returns the rasters whose cells may be heights or classes, but none of our results."""
    return [
        layer
        for layer in (node.layer() for node in project.layerTreeRoot().findLayers())
        if isinstance(layer, QgsRasterLayer)
        and layer.isValid()
        and layer.providerType() not in _PICTURES
        and not (layer.bandCount() >= 3 and _is_8_bit(layer))
        and not layer.customProperty(RESULT)
    ]


def _is_8_bit(layer: Any) -> bool:
    return bool(layer.dataProvider().dataTypeSize(1) == 1)


def terrain_of(project: Any) -> TerrainSetting:
    """Returns what the user chose. Until then, only a lone raster is taken for the DEM."""
    text, _ = project.readEntry(*_ENTRY)
    if text:
        return _read(text)
    rasters = data_rasters(project)
    # Heights that the user once declared to be feet must not be taken for metres without asking.
    is_plain = len(rasters) == 1 and not _is_8_bit(rasters[0]) and not old_values()
    return TerrainSetting({"dem": [rasters[0].id()]} if is_plain else {})


def old_values() -> dict[str, Any]:
    """Returns what the user had set of the terrain in release 0.1.0, other than the defaults."""
    stored = {name: QgsSettings().value(_OLD_STORE + name, "") for name in _OLD_NAMES}
    return {
        name: value
        for name, value in stored.items()
        if value in getattr(OPTIONS[name], "values", ()) and not OPTIONS[name].is_default(value)
    }


def forget_old_values(kept: Mapping[str, Any]) -> None:
    """Drops those that the user has now set back."""
    for name in old_values().keys() - kept.keys():
        QgsSettings().remove(_OLD_STORE + name)


def _read(text: str) -> TerrainSetting:
    """Gives an empty setting for one that is not wholly understood, so that the user is asked."""
    try:
        stored = json.loads(text)
        layers, values = dict(stored["layers"]), dict(stored["values"])
        is_known = stored["format"] == _FORMAT and {*layers, *values} <= OPTIONS.keys()
    except (KeyError, TypeError, ValueError):
        return TerrainSetting()
    return TerrainSetting(layers, values) if is_known else TerrainSetting()
