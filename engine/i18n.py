"""Marks the texts that users read, so that QGIS can show them in its language."""

from __future__ import annotations

from functools import partial
from string import Formatter
from typing import Any, Callable

_translators: list[Callable[[str], str]] = [str]


class _Spaced(Formatter):
    """Groups digits with a narrow space, since in most languages 1,500 is one and a half."""

    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return text.replace(",", "\u202f") if "," in format_spec else text


def use(translate: Callable[[str], str] = str) -> None:
    """Texts stay English until the plugin gives a translator."""
    _translators[0] = translate


def tr(text: str, /, **values: Any) -> str:
    """`text` is a literal, so that it can be extracted. `values` fill its {placeholders}."""
    translated = _translators[0](text)
    if not values:
        return translated
    return text.format(**values) if translated == text else _Spaced().format(translated, **values)


def later(text: str) -> str:
    """Marks a constant for extraction. It goes through `tr` where it is shown."""
    return text


class _Portable(str):
    again: Callable[[], str]

    def __reduce__(self) -> tuple[Any, ...]:
        return self.again, ()


def portable(text: str, /, **values: Any) -> str:
    """Like `tr`, for cautions, which may come from a worker process that has no translator.

    The text is translated anew where it is unpickled.
    """
    translated = _Portable(tr(text, **values))
    translated.again = partial(portable, text, **values)
    return translated
