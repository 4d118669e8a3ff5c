"""How a running study talks to whoever started it."""

from __future__ import annotations

import logging
import threading
from collections.abc import Iterable, Mapping, Sequence

from .errors import Cancelled
from .i18n import tr

_LOG = logging.getLogger("radiopath")


class Feedback:
    """Sends messages to the `radiopath` logger. The program and Processing subclass it."""

    def __init__(self) -> None:
        self.warnings: list[str] = []
        self._stop = threading.Event()

    def info(self, message: str) -> None:
        """Reports a message."""
        self.show(message, warning=False)

    def warn(self, message: str) -> None:
        """Reports a warning, and keeps it in `warnings`."""
        self.warnings.append(message)
        self.show(message, warning=True)

    def show(self, message: str, warning: bool) -> None:
        """Puts a message before the user. Each front end does that in its own way."""
        _LOG.log(logging.WARNING if warning else logging.INFO, "%s", message)

    def progress(self, share: float) -> None:
        """Reports the share of the work that is done, from 0 to 1."""

    def cancel(self) -> None:
        """Asks the run to stop."""
        self._stop.set()

    def check_cancelled(self) -> None:
        """Raises Cancelled after a cancel. Any thread may call it, several times a second."""
        if self._stop.is_set():
            raise Cancelled


class QuietFeedback(Feedback):
    """Keeps the warnings, and shows nothing."""

    def show(self, message: str, warning: bool) -> None:
        pass


def first_few(items: Sequence[str], most: int = 5, separator: str = ", ") -> str:
    """Lists the first few items, and counts the rest."""
    first = separator.join(items[:most])
    if len(items) <= most:
        return first
    return tr("{first} and {count:,} more", first=first, count=len(items) - most)


def tally(counts: Mapping[str, int]) -> str:
    """Lists counts with their translated names, as in "3 blocked, 12 clear"."""
    return ", ".join(tr("{n:,} {name}", n=n, name=tr(name)) for name, n in sorted(counts.items()))


def either(items: Iterable[str]) -> str:
    """Joins items with "or" in the user's language."""
    return _joined(list(items), tr("or"))


def all_of(items: Iterable[str]) -> str:
    """Joins items with "and" in the user's language."""
    return _joined(list(items), tr("and"))


def _joined(items: Sequence[str], word: str) -> str:
    return f"{', '.join(items[:-1])} {word} {items[-1]}" if len(items) > 1 else "".join(items)
