"""Runs a planner's work off the main thread, so that QGIS stays responsive."""

from __future__ import annotations

import time
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any, Callable, TypeVar

from qgis.PyQt.QtCore import QObject, Qt, QTimer, pyqtSignal

from ..engine.errors import Cancelled, InputError
from ..engine.feedback import Feedback, QuietFeedback
from ..engine.i18n import tr
from .shutdown import wait_while

T = TypeVar("T")
_PATIENCE_S = 1.5  # for brief work, once newer work waits
_TICK_MS = 100


class Progress(QuietFeedback):
    """Keeps the latest progress, and what a download says of its size, for the main thread."""

    def __init__(self) -> None:
        super().__init__()
        self.share, self.download, self._began_s = 0.0, "", time.monotonic()

    @property
    def elapsed_s(self) -> float:
        return time.monotonic() - self._began_s

    def progress(self, share: float) -> None:
        self.share = share

    def show(self, message: str, warning: bool) -> None:
        self.download = message if " MB" in message else ""


@dataclass
class _Work:
    compute: Callable[[Feedback], Any]
    done: Callable[[Any], None]
    is_brief: bool
    is_wanted: bool = True


class Background(QObject):
    """Does one piece of work at a time. The newest replaces any that waits, and ends the one that
    runs. Its thread is Python's own, because pyproj 3.7 crashes on those of Qt.
    """

    failed = pyqtSignal(str)
    progressed = pyqtSignal(object)  # the Progress of what runs, or None when all is done
    _ended = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self._pool, self._progress = ThreadPoolExecutor(1), Progress()
        self._running: _Work | None = None
        self._waiting: _Work | None = None
        self._future: Future[Any] | None = None
        self._afterwards: list[Callable[[], None]] = []
        self._ticks = QTimer(self)
        self._ticks.timeout.connect(self._tick)
        self._ended.connect(self._finish, Qt.ConnectionType.QueuedConnection)

    @property
    def is_busy(self) -> bool:
        return bool(self._running or self._waiting)

    @property
    def is_awaited(self) -> bool:
        """Tells whether a result is still to come, as it is not from work that was cancelled."""
        return bool(self._waiting or (self._running and self._running.is_wanted))

    def submit(
        self, compute: Callable[[Feedback], T], done: Callable[[T], None], is_brief: bool = False
    ) -> None:
        """`done` gets the result on the main thread.

        Brief work may finish though newer work waits, or a drag would show nothing until it ends.
        """
        self._waiting = _Work(compute, done, is_brief)
        if not self._running:
            self._start()
        elif not self._running.is_brief:
            self._drop_running()

    def afterwards(self, action: Callable[[], None]) -> None:
        """Calls something on the main thread once all the work is done."""
        if self.is_busy:
            self._afterwards.append(action)
        else:
            action()

    def cancel(self) -> None:
        self._waiting, self._afterwards = None, []
        self._drop_running()

    def close(self) -> None:
        """Cancels, and waits for the thread to end."""
        self.cancel()
        self._ticks.stop()
        self._ended.disconnect()
        self.blockSignals(True)
        wait_while(lambda: bool(self._future and not self._future.done()))
        self._pool.shutdown()

    def _drop_running(self) -> None:
        if self._running:
            self._running.is_wanted = False
            self._progress.cancel()

    def _start(self) -> None:
        self._running, self._waiting = self._waiting, None
        if self._running:
            self._progress = Progress()
            self._future = self._pool.submit(self._running.compute, self._progress)
            self._future.add_done_callback(self._ended.emit)
            self._ticks.start(_TICK_MS)

    def _tick(self) -> None:
        if self._waiting and self._progress.elapsed_s > _PATIENCE_S:
            self._drop_running()
        self.progressed.emit(self._progress)

    def _finish(self, future: Future[Any]) -> None:
        work, self._running = self._running, None
        self._ticks.stop()
        self._start()
        try:
            if work and work.is_wanted:
                self._hand_over(work, future)
        finally:
            if not self.is_busy:
                self.progressed.emit(None)
            while self._afterwards and not self.is_busy:
                self._afterwards.pop(0)()

    def _hand_over(self, work: _Work, future: Future[Any]) -> None:
        try:
            work.done(future.result())
        except InputError as error:
            if not (work.is_brief and self.is_busy):  # Else it refuses what is no longer asked.
                self.failed.emit(str(error))
        except MemoryError:
            self.failed.emit(tr("Out of memory. Make the study smaller, or use a coarser DEM."))
        except Cancelled:
            return
        except Exception as error:
            self.failed.emit(repr(error))  # The old result must not pass for the new one.
            raise
