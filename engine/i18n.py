"""Marks the texts that users read, so that QGIS can show them in its language."""

from __future__ import annotations

from typing import Any, Callable

_translators: list[Callable[[str], str]] = [str]


def use(translate: Callable[[str], str] = str) -> None:
    """Texts stay English until the plugin gives a translator."""
    _translators[0] = translate


def tr(text: str, /, **values: Any) -> str:
    """`text` is a literal, so that it can be extracted. `values` fill its {placeholders}."""
    translated = _translators[0](text)
    return translated.format(**values) if values else translated
