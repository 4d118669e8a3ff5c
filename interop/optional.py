"""The libraries that RadioPath works with, but does not need."""

from __future__ import annotations

import sys
from importlib import import_module
from typing import Any

from ..engine.i18n import tr


def needed(library: str, method: str) -> Any:
    """Imports a library, or says how to get it."""
    try:
        return import_module(library)
    except ImportError as error:
        raise ImportError(
            tr(
                "{method}() needs {library}, which cannot be imported ({error}). Run pip install "
                "{library}.",
                method=method,
                library=library,
                error=error,
            ),
            name=library,
        ) from error


def is_a(value: object, module: str, kind: str) -> bool:
    """Does as isinstance without importing: whoever has such a value has loaded its library."""
    return isinstance(value, getattr(sys.modules.get(module), kind, ()))
