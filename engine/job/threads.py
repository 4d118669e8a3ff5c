"""The option THREADS, and work that is spread over them."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Callable, TypeVar

from ..options.kinds import Number
from ..options.subjects import Subject

Task = TypeVar("Task")
Result = TypeVar("Result")

THREADS = Number(
    "Threads",
    "How many processor cores to use; all unless set. The result is the same.",
    advanced=True,
    affects_result=False,
    min=1,
    max=1024,
    whole=True,
    subject=Subject.COMPUTING,
)
POINTS_PER_PATH = 100  # The formulas for a path cost about as much as so many profile points.


def thread_count(asked: int | None) -> int:
    """Returns the number asked for, or else that of the cores that this process may use."""
    if asked:
        return asked
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_threads(
    work: Callable[[Task], Result], tasks: Sequence[Task], threads: int | None
) -> Iterator[Result]:
    """Yields the results in the order of the tasks."""
    if len(tasks) == 1:
        yield work(tasks[0])
        return
    with ThreadPoolExecutor(thread_count(threads)) as pool:
        yield from pool.map(work, tasks)
