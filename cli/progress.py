"""Messages and a progress bar on standard error."""

from __future__ import annotations

import sys

from ..engine.feedback import Feedback

_WIDTH = 30


class TerminalFeedback(Feedback):
    """On a terminal the bar redraws itself; in a log it gets a line for each quarter."""

    def __init__(self, quiet: bool) -> None:
        super().__init__()
        self._quiet, self._live = quiet, sys.stderr.isatty()
        self._percent = 0
        self._drawn = False

    def show(self, message: str, warning: bool) -> None:
        if warning or not self._quiet:
            self.clear()
            print(f"Warning: {message}" if warning else message, file=sys.stderr)

    def progress(self, share: float) -> None:
        percent = int(share * 100) if self._live else int(share * 4) * 25
        if percent > self._percent and not self._quiet:
            self._percent = percent
            self._drawn = self._live and percent < 100
            bar = f"[{'#' * (percent * _WIDTH // 100):<{_WIDTH}}] {percent:3d}%"
            print(bar, end="\r" if self._drawn else "\n", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._drawn:
            print(" " * (_WIDTH + 7), end="\r", file=sys.stderr)
            self._drawn = False
