"""What QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon

from ..processing import compat
from ..processing.provider import ICON, RadioPathProvider
from . import expressions

_MENU = "&RadioPath"


class RadioPathPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: RadioPathProvider | None = None
        self._actions: list[Any] = []
        self.dock: Any = None

    def initProcessing(self) -> None:
        """qgis_process calls only this."""
        if self._provider is None:
            self._provider = RadioPathProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            expressions.register()

    def initGui(self) -> None:
        self.initProcessing()
        planner = self._add_action("Plan a link", self._open_planner)
        planner.setIcon(QIcon(ICON))
        self._iface.addToolBarIcon(planner)

    def _add_action(self, text: str, run: Any) -> Any:
        action = compat.Action(text, self._iface.mainWindow())
        action.triggered.connect(lambda: run())
        self._iface.addPluginToMenu(_MENU, action)
        self._actions.append(action)
        return action

    def _open_planner(self) -> None:
        if self.dock is None:
            from .dock import LinkDock

            self.dock = LinkDock(self._iface)
            self._iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self.dock)
        self.dock.setUserVisible(True)
        self.dock.start_picking()

    def unload(self) -> None:
        if self.dock is not None:
            self.dock.remove()
            self._iface.removeDockWidget(self.dock)
            sip.delete(self.dock)
            self.dock = None
        while self._actions:
            action = self._actions.pop()
            self._iface.removeToolBarIcon(action)
            self._iface.removePluginMenu(_MENU, action)
            sip.delete(action)
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            expressions.unregister()
            self._provider = None
