"""Lists the studies in the Processing toolbox."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..engine.studies import STUDIES
from ..engine.version import VERSION
from .algorithm import StudyAlgorithm

ICON = str(Path(__file__).parent.parent / "icon.svg")


class RadioPathProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "radiopath"

    def name(self) -> str:
        return "RadioPath"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def defaultRasterFileExtension(self) -> str:
        return "tif"

    def loadAlgorithms(self) -> None:
        for study in STUDIES.values():
            self.addAlgorithm(StudyAlgorithm(study))
