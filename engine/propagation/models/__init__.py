"""The propagation models that a user can choose."""

from importlib import import_module
from typing import Any

from ..model import Model

# Their order is public, so a new one goes at the end.
_MODULES = (
    "p530_p526",
    "free_space",
    "p530",
    "p526",
    "p1812",
    "itm",
    "p452",
    "p1546",
    "smooth_earth",
    "hata",
    "p368",
    "p2001",
)
_LOADED = [import_module(f".{name}", __name__).MODEL for name in _MODULES]
MODELS: dict[str, Model[Any]] = {model.name: model for model in _LOADED}


def models_using(option: str) -> list[str]:
    """Names the models that list an option. It is empty for the options that all models use."""
    return [model.name for model in MODELS.values() if option in model.uses]
