"""Radio coverage, line of sight and link checks from transmitter points and a DEM.

The names in `__all__` are the public Python API. Every other module below this one is private.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .engine.errors import InputError
from .engine.version import VERSION as __version__

__all__ = [
    "InputError",
    "Result",
    "__version__",
    "antenna",
    "calculator",
    "calibrate",
    "compare",
    "coverage",
    "curves",
    "importsites",
    "interference",
    "lineofsight",
    "links",
    "network",
    "path_loss",
    "profile",
    "radar",
    "serviceareas",
    "siting",
    "skywave",
    "terrain",
]

if TYPE_CHECKING:
    from . import calculator
    from .interop.result import Result
    from .signatures import *
else:

    def __getattr__(name: str) -> Any:
        """The API loads on first use, so that QGIS starts without waiting for it."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from .api import PUBLIC

        return PUBLIC[name]


def __dir__() -> list[str]:
    return list(__all__)


def classFactory(iface: Any) -> Any:
    """Where QGIS starts the plugin."""
    from .plugin import translation
    from .plugin.plugin import RadioPathPlugin

    translation.load()
    return RadioPathPlugin(iface)
