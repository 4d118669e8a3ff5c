"""Remembers what is slow to get, so that threads which want the same thing get it once."""

from __future__ import annotations

import threading
from collections.abc import Hashable
from typing import Any, Callable

from ..arrays import T
from .web import POLL_S, Check


class Memo:
    """Keeps the latest `most` values. A failure is not kept, and a wait can be cancelled."""

    def __init__(self, most: int, check: Check) -> None:
        self._most, self._check = most, check
        self._values: dict[Hashable, Any] = {}
        self._busy: set[Hashable] = set()
        self._changed = threading.Condition()

    def get(self, key: Hashable, make: Callable[[], T]) -> T:
        with self._changed:
            while key in self._busy:
                self._check()
                self._changed.wait(POLL_S)
            if key in self._values:
                self._values[key] = self._values.pop(key)
                return self._values[key]
            self._busy.add(key)
        try:
            value = make()
            with self._changed:
                self._values[key] = value
                if len(self._values) > self._most:
                    del self._values[next(iter(self._values))]
            return value
        finally:
            with self._changed:
                self._busy.remove(key)
                self._changed.notify_all()

    def clear(self) -> None:
        with self._changed:
            self._values.clear()
