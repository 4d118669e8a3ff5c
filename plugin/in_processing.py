"""Opens the dialog of the algorithm Coverage, perhaps with a planned map in its fields."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QSize, Qt
from qgis.utils import isPluginLoaded

from ..engine.i18n import tr
from ..engine.outputs.layers import Layer
from ..engine.planning.request import OPTIONS, Request
from ..processing import project_terrain
from ..processing.layer_tree import add_result
from ..processing.scratch import scratch_layer
from ..processing.sinks import qgis_features
from ..processing.styles import style_sites
from ..processing.suggestions import in_dialog


def has_processing(iface: Any) -> bool:
    """Tells whether Processing is on, and if not, tells the user."""
    if not isPluginLoaded("processing"):
        iface.messageBar().pushWarning(
            "RadioPath", tr("Turn on the plugin Processing, under Manage and Install Plugins.")
        )
    return bool(isPluginLoaded("processing"))


def open_in_processing(iface: Any, request: Request) -> None:
    """The dialog takes the project's terrain by itself. Several sites become a scratch layer."""
    if not has_processing(iface):
        return
    from qgis import processing

    values = request.options()
    if "transmitters" in values:
        values["transmitters"] = _added_sites(request.layer()).id()
    parameters = {
        OPTIONS[name].key: in_dialog(OPTIONS[name], value)
        for name, value in {"transmitters": None, **values}.items()
        if name not in project_terrain.OPTIONS
    }
    dialog = processing.createAlgorithmDialog("radiopath:coverage", parameters)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.resize(dialog.size().expandedTo(QSize(1000, 660)))
    dialog.show()


def _added_sites(sites: Layer) -> Any:
    fields, features = qgis_features(sites, lambda: None)
    layer = scratch_layer(tr("Planned sites"), "Point", fields)
    layer.dataProvider().addFeatures(features)
    style_sites(layer)
    add_result(QgsProject.instance(), layer)
    return layer
