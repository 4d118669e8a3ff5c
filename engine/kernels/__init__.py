"""The loops over profile points: `compiled` with numba, and its twin `plain` in numpy."""

from __future__ import annotations

import os
from types import ModuleType

from . import plain


def fastest() -> ModuleType:
    """The numba kernels where numba imports, else their twins."""
    if os.environ.get("RADIOPATH_NO_NUMBA", "0") in ("", "0"):
        try:
            from . import compiled
        except (ImportError, OSError, SystemError):
            # The last two come from a numba that was built for another LLVM or numpy.
            return plain
        return compiled
    return plain
