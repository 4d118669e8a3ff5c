"""What the numba kernels share."""

from __future__ import annotations

from typing import Any, Callable

import numba
import numpy as np

from . import lanes
from .lanes import if_greater


def kernel(function: Callable[..., Any]) -> Callable[..., Any]:
    try:
        return numba.njit(function, nogil=True, error_model="numpy", cache=True)
    except RuntimeError:  # no folder that the cache may be written to
        return numba.njit(function, nogil=True, error_model="numpy")


# LLVM inlines far sooner than numba does.
inline = numba.njit(
    forceinline=True, error_model="numpy", no_cpython_wrapper=True, no_cfunc_wrapper=True
)


@inline
def greater(value: Any, best: Any) -> Any:
    return if_greater(value, best, value, best)


@inline
def keep_best(value: Any, here: Any, best: Any, at: Any) -> tuple[Any, Any]:
    return if_greater(value, best, value, best), if_greater(value, best, here, at)


@inline
def winner(best: Any, at: Any) -> tuple[float, float]:
    """The best of all lanes, and the least `at` that has it."""
    peak = lanes.greatest(best)
    return peak, -lanes.greatest(if_greater(peak, best, -np.inf, 0.0 - at))


@inline
def only(here: Any, first: float, last: float, value: Any, otherwise: float) -> Any:
    return if_greater(first, here, otherwise, if_greater(here, last, otherwise, value))
