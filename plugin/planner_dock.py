"""What the two planners share: a map tool, work in the background, and a line of status."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, Callable, TypeVar

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget, QgsMapToolPan
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QProgressBar, QPushButton, QWidget

from ..engine.errors import InputError
from ..engine.feedback import Feedback
from ..engine.i18n import tr
from ..engine.options.kinds import Option
from ..engine.options.labels import with_labels
from .background import Background, Progress
from .map_tool import PlannerTool, Sketch
from .preset_box import tool_button
from .terrain_bar import ProjectTerrain, TerrainBar

T = TypeVar("T")
NEUTRAL = "gray"
NOTICEABLE_S = 0.4


class WorkBar(QWidget):
    """Shows the progress of work that is slow enough to notice, with a button that stops it."""

    def __init__(self, work: Background, stop: Callable[[], None]) -> None:
        super().__init__()
        self._bar = QProgressBar()
        self.stop = tool_button("/mTaskCancel.svg", tr("Stop"), stop)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self._bar)
        row.addWidget(self.stop)
        work.progressed.connect(self._show)
        self.hide()

    def _show(self, progress: Progress | None) -> None:
        if progress is None:
            self.hide()
        elif progress.elapsed_s > NOTICEABLE_S:
            self._bar.setValue(round(100 * progress.share))
            self._bar.setFormat(progress.download or "%p %")
            self.show()


class PlannerDock(QgsDockWidget):
    """A subclass computes in `refresh`, draws in `_draw`, and forgets its places in `_clear`."""

    def __init__(
        self, title: str, iface: Any, terrain: ProjectTerrain, options: Iterable[Option]
    ) -> None:
        super().__init__(title)
        self._iface, self._canvas, self._terrain = iface, iface.mapCanvas(), terrain
        self._options = tuple(options)
        self.tool, self._sketch = PlannerTool(self._canvas), Sketch(self._canvas)
        self.work, self.errands = Background(), Background()
        self.terrain_bar, self.status = TerrainBar(terrain), QLabel()
        self.work_bar = WorkBar(self.work, self._stop)
        self.errand_bar = WorkBar(self.errands, self.errands.cancel)
        self.buttons: dict[str, Any] = {}
        self.status.setTextFormat(Qt.TextFormat.PlainText)
        self.status.setWordWrap(True)
        self._is_open = False
        self._soon = QTimer(self)  # Moving a dock hides it for a moment.
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._open_or_close)
        self.work.failed.connect(self._refuse)
        self.errands.failed.connect(self._tell_of_failure)
        self._connections = [
            (terrain.changed, self._take_terrain),
            (QgsProject.instance().cleared, self._clear),
            (self._canvas.destinationCrsChanged, self._redraw),
        ]

    def _connect(self) -> None:
        """Follows QGIS. A subclass calls it once it is whole."""
        for signal, slot in self._connections:
            signal.connect(slot)

    def refresh(self) -> None:
        raise NotImplementedError

    def _draw(self) -> None:
        raise NotImplementedError

    def _clear(self) -> None:
        raise NotImplementedError

    def _refuse(self, message: str) -> None:
        """Shows why there is no result. A subclass takes the old one away."""
        self._say(self._labelled(message), NEUTRAL)

    def _take_terrain(self) -> None:
        """QGIS goes back to panning with a new project, though the planner will ask for a click."""
        if self._is_open and isinstance(self._canvas.mapTool(), QgsMapToolPan):
            self.start_picking()
        self.refresh()

    def _stop(self) -> None:
        self.work.cancel()
        self._refuse(tr("Stopped. Change a field or move a site to start again."))

    def _redraw(self, *_: Any) -> None:
        if self._is_open:
            self._draw()
        else:
            self._sketch.clear()

    def open(self) -> None:
        self.setUserVisible(True)
        self._open_or_close()

    def start_picking(self) -> None:
        self._canvas.setMapTool(self.tool)
        self.buttons["pick"].setChecked(True)

    def keyPressEvent(self, event: Any) -> None:
        """Enter in any field tries again, as after a download that failed."""
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not self.work.is_busy:
            self.refresh()
        super().keyPressEvent(event)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._soon.start(0)

    def hideEvent(self, event: Any) -> None:
        super().hideEvent(event)
        self._soon.start(0)

    def _open_or_close(self) -> None:
        was_open, self._is_open = self._is_open, not self.isHidden()
        if self._is_open != was_open:
            if not self._is_open:
                self.work.cancel()
                self._canvas.unsetMapTool(self.tool)
            self.refresh()

    def _button(self, name: str, text: str, tip: str, action: Callable[[], None]) -> Any:
        button = self.buttons[name] = QPushButton(text)
        button.setToolTip(tip)
        button.clicked.connect(lambda: action())
        return button

    def _pick_button(self, tip: str) -> Any:
        button = self.buttons["pick"] = tool_button(
            "/cursors/mCapturePoint.svg", tip, self.start_picking
        )
        button.setCheckable(True)
        self.tool.setButton(button)
        return button

    def _labelled(self, message: str) -> str:
        return with_labels(message, self._options)

    def _say(self, text: str, colour: str) -> None:
        # A label breaks a line at a slash, but a long file name would widen the dock.
        self.status.setText(re.sub(r"[^\s/]{24}(?=[^\s/]{4})", "\\g<0>\u200b", text))
        self.status.setStyleSheet(
            f"QLabel {{ border: 0 solid; border-left: 10px solid {colour}; padding: 2px 4px; }}"
        )

    @contextmanager
    def _telling_refusals(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.work.cancel()
            self._refuse(str(error))

    def _queue(self, errand: Callable[[Feedback], T], done: Callable[[T], None]) -> None:
        """Does in the background what no later edit may stop, such as writing a file."""
        self.errands.afterwards(lambda: self.errands.submit(errand, done))

    def _tell_of_report(self, _: object) -> None:
        self._iface.messageBar().pushSuccess("RadioPath", tr("The report is saved."))

    def _tell_of_failure(self, message: str) -> None:
        self._iface.messageBar().pushCritical("RadioPath", html.escape(self._labelled(message)))

    def remove(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self._soon.timeout.disconnect()
        self._is_open = False
        self.work.close()
        self.errands.close()
        self._sketch.clear()
        self.tool.remove()
