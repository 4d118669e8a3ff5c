"""What QGIS loads and unloads. Whatever needs a library is imported late, as it may be missing."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QDialog

from ..engine.i18n import tr
from ..processing import compat, libraries
from ..processing.shipped import COVERAGE_ICON, ICON
from .about import AboutBox

_MENU = "&RadioPath"


class RadioPathPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Any = None
        self._complaint = ""
        self._actions: list[Any] = []
        self._terrain: Any = None
        self.docks: dict[str, Any] = {}

    def initProcessing(self) -> None:
        """qgis_process calls only this."""
        if self._provider is not None or self._complaint:
            return
        self._complaint = libraries.complaint(libraries.AT_START) and libraries.complaint()
        if self._complaint:
            QgsMessageLog.logMessage(self._complaint, "RadioPath", Qgis.MessageLevel.Critical)
            return
        from ..processing.provider import RadioPathProvider
        from . import expressions

        self._provider = RadioPathProvider()
        QgsApplication.processingRegistry().addProvider(self._provider)
        self._provider.refreshAlgorithms()
        expressions.register()

    def initGui(self) -> None:
        self.initProcessing()
        if self._complaint:
            self._iface.messageBar().pushCritical("RadioPath", self._complaint)
        else:
            self._add_tools()
        self._add_action(tr("About RadioPath"), lambda: AboutBox(self._iface.mainWindow()).open())

    def _add_tools(self) -> None:
        from .sample_project import open_sample

        for text, name, icon in (
            (tr("Plan coverage"), "coverage", COVERAGE_ICON),
            (tr("Plan a link"), "link", ICON),
        ):
            action = self._add_action(text, partial(self._open_planner, name))
            action.setIcon(QIcon(icon))
            self._iface.addToolBarIcon(action)
        self._add_action(tr("Coverage"), self._open_coverage)
        self._add_action(tr("Open the sample project"), lambda: open_sample(self._iface))

    def _open_coverage(self) -> None:
        from .in_processing import has_processing

        if has_processing(self._iface):
            from qgis import processing

            processing.execAlgorithmDialog("radiopath:coverage")

    def _add_action(self, text: str, run: Any) -> Any:
        action = compat.Action(text, self._iface.mainWindow())
        action.triggered.connect(lambda: run())
        self._iface.addPluginToMenu(_MENU, action)
        self._actions.append(action)
        return action

    def _open_planner(self, name: str) -> None:
        if complaint := libraries.complaint():
            self._iface.messageBar().pushCritical("RadioPath", complaint)
            return
        dock = self._dock(name)
        dock.open()
        dock.start_picking()

    def _dock(self, name: str) -> Any:
        """Returns the planner of links or of coverage, which is made when it is first needed."""
        from .coverage_dock import CoverageDock
        from .link_dock import LinkDock
        from .terrain_bar import ProjectTerrain

        if name in self.docks:
            return self.docks[name]
        iface, areas = self._iface, Qt.DockWidgetArea
        self._terrain = self._terrain or ProjectTerrain(iface)
        if name == "link":
            self.docks[name] = LinkDock(iface, self._terrain)
            iface.addDockWidget(areas.BottomDockWidgetArea, self.docks[name])
            iface.mainWindow().resizeDocks([self.docks[name]], [345], Qt.Orientation.Vertical)
        else:
            self.docks[name] = CoverageDock(
                iface, self._terrain, lambda values: self._dock("link").show_link(values)
            )
            iface.addTabifiedDockWidget(areas.RightDockWidgetArea, self.docks[name], [], True)
            iface.mainWindow().resizeDocks([self.docks[name]], [340], Qt.Orientation.Horizontal)
        return self.docks[name]

    def unload(self) -> None:
        if self._provider is not None:
            from . import expressions
            from .shutdown import remove_provider

            provider, self._provider = self._provider, None
            remove_provider(provider)
            expressions.unregister()
        if self._actions:  # which only the desktop has
            for box in self._iface.mainWindow().findChildren(QDialog, AboutBox.NAME):
                box.close()
        while self.docks:
            _, dock = self.docks.popitem()
            dock.remove()
            self._iface.removeDockWidget(dock)
            sip.delete(dock)
        if self._terrain is not None:
            sip.delete(self._terrain)
            self._terrain = None
        while self._actions:
            action = self._actions.pop()
            self._iface.removeToolBarIcon(action)
            self._iface.removePluginMenu(_MENU, action)
            sip.delete(action)
