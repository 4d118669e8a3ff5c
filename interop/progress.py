"""Shows a Python user how far a study has come."""

from __future__ import annotations

import sys
import threading
import time
from collections.abc import Collection
from typing import Callable, Union

from ..engine.errors import InputError
from ..engine.feedback import Feedback
from ..engine.i18n import tr

Progress = Union[bool, Callable[[float], object], None]


class PythonFeedback(Feedback):
    """Reports each further percent to a function, or on a line of standard error.

    It leaves out the warnings that are `known` from an earlier run.
    """

    def __init__(self, title: str, progress: Progress, known: Collection[str]) -> None:
        super().__init__()
        if not (progress in (None, True, False) or callable(progress)):
            raise InputError(
                tr("progress is {value!r}. Give True, False or a function.", value=progress)
            )
        self._title, self._progress, self._known = title, progress, set(known)
        self._percent, self._is_drawn = -1, False
        self._lock, self._start = threading.Lock(), time.monotonic()

    def __enter__(self) -> PythonFeedback:
        self.progress(0.0)
        return self

    def __exit__(self, *_: object) -> None:
        self._end_line()

    def warn(self, message: str) -> None:
        if message not in self._known:
            self._end_line()
            super().warn(message)

    def progress(self, share: float) -> None:
        with self._lock:
            if not self._progress or int(share * 100) <= self._percent:
                return
            self._percent = int(share * 100)
            if callable(self._progress):
                self._progress(float(share))
                return
            bar, seconds = "#" * (self._percent // 4), time.monotonic() - self._start
            line = f"\r{self._title} [{bar:<25}] {self._percent:3d}% {seconds:.0f} s"
            print(line, end="", file=sys.stderr, flush=True)
            self._is_drawn = True

    def _end_line(self) -> None:
        if self._is_drawn:
            print(file=sys.stderr, flush=True)
            self._is_drawn = False
