"""How a kernel is compiled."""

from __future__ import annotations

from typing import Any, Callable

import numba


def kernel(function: Callable[..., Any], reorder_sums: bool = False) -> Callable[..., Any]:
    """Compiles on first use. A kernel may call only its own file: the cache watches no other."""
    flags = {"nogil": True, "error_model": "numpy", "fastmath": reorder_sums and {"reassoc"}}
    try:
        return numba.njit(function, cache=True, **flags)
    except RuntimeError:  # no folder that the cache may be written to
        return numba.njit(function, **flags)


def summing_kernel(function: Callable[..., Any]) -> Callable[..., Any]:
    """A kernel whose sums may be taken in any order, and so with vector instructions."""
    return kernel(function, reorder_sums=True)
