"""Runs a study on a thread of Python's own.

pyproj 3.7.0 to 3.7.2 crashes on the reused Qt threads that Processing runs algorithms on
(pyproj issue 1509). The calling thread only relays messages, progress and a cancel.
"""

from __future__ import annotations

import queue
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, Callable, TypeVar

from ..engine.feedback import Feedback

T = TypeVar("T")
_POLL_S = 0.03


class Relay(Feedback):
    def __init__(self, feedback: Any, reworded: Callable[[str], str] = str) -> None:
        super().__init__()
        self._reworded = reworded
        self._feedback = feedback
        self._messages: queue.SimpleQueue[tuple[str, bool]] = queue.SimpleQueue()
        self._shares: queue.SimpleQueue[float] = queue.SimpleQueue()

    def show(self, message: str, warning: bool) -> None:
        self._messages.put((message, warning))

    def progress(self, share: float) -> None:
        self._shares.put(share)

    def poll(self) -> None:
        """Only for the algorithm's own thread."""
        while not self._messages.empty():
            message, warning = self._messages.get()
            push = self._feedback.pushWarning if warning else self._feedback.pushInfo
            push(self._reworded(message))
        while not self._shares.empty():
            self._feedback.setProgress(100 * self._shares.get())
        if self._feedback.isCanceled():
            self.cancel()

    def stop_if_cancelled(self) -> None:
        """Only for the algorithm's own thread."""
        self.poll()
        self.check_cancelled()

    def run(self, work: Callable[[], T]) -> T:
        with ThreadPoolExecutor(1) as pool:
            future = pool.submit(work)
            try:
                while wait([future], _POLL_S).not_done:
                    self.poll()
            except BaseException:
                self.cancel()
                raise
        self.poll()
        return future.result()
