"""Lists the studies in the Processing toolbox."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProcessingProvider, QgsSettings
from qgis.PyQt.QtGui import QIcon

from ..engine.download.web import use_network
from ..engine.i18n import tr
from ..engine.propagation.itu_data import folder
from ..engine.studies import STUDIES
from ..engine.version import VERSION
from .algorithm import StudyAlgorithm
from .chains import Chain
from .network import qgis_network
from .shipped import ICON, descriptions


def _itu_data() -> str:
    """From where Processing stores it, so that it also holds in qgis_process."""
    return QgsSettings().value(f"Processing/Configuration/{folder.VARIABLE}", "", str)


def _configuration() -> Any:
    """The options page of QGIS's Processing plugin, which a bare QGIS application lacks."""
    try:
        from processing.core import ProcessingConfig
    except ImportError:
        return None
    return ProcessingConfig


class RadioPathProvider(QgsProcessingProvider):
    def load(self) -> bool:
        folder.use_setting(_itu_data)
        use_network(qgis_network())
        module = _configuration()
        if module:
            label = tr("Folder of ITU data (P.1546 curves, maps of ΔN and N0)")
            setting = module.Setting(self.name(), folder.VARIABLE, label, "", module.Setting.FOLDER)
            module.ProcessingConfig.settingIcons[self.name()] = self.icon()
            module.ProcessingConfig.addSetting(setting)
            setting.read()
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        folder.use_setting()
        use_network()
        module = _configuration()
        if module:
            module.ProcessingConfig.settings.pop(folder.VARIABLE, None)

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
        # A model looks its steps up in the registry, which lists us only after the first load.
        if QgsApplication.processingRegistry().providerById(self.id()):
            for name in descriptions():
                self.addAlgorithm(Chain(name))
