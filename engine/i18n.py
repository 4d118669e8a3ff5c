"""Marks the texts that users read, so that QGIS can show them in its language."""

from __future__ import annotations

from functools import partial
from string import Formatter
from typing import Callable

_translators: list[Callable[[str], str]] = [str]
_noted: dict[str, tuple[str, str, dict[str, object]]] = {}
# These placeholders hold the keys of options, and never the user's text, unless `!r` quotes it.
_KEY_PLACEHOLDERS = ("key", "keys", "option", "options", "output", "given", "values")
Sentence = tuple[str, tuple[tuple[str, str], ...]]  # a text, and what its key placeholders held
_used: set[Sentence] = set()


class _Wording(Formatter):
    """Chooses between the singular and the plural in {count:cell|cells}, and groups digits."""

    def format_field(self, value: object, format_spec: str) -> str:
        """Formats one value. In most languages 1,500 is one and a half, so they get a space."""
        if "|" in format_spec:
            singular, plural = format_spec.split("|")
            return singular if value == 1 else plural
        text, is_english = format(value, format_spec), _translators[0] is str
        return text.replace(",", "\u202f") if "," in format_spec and not is_english else text


def use(translate: Callable[[str], str] = str) -> None:
    """Sets the translator. Texts stay English until the plugin gives one."""
    _translators[0] = translate


def fill(text: str, /, **values: object) -> str:
    """Fills the placeholders of a text that has no words, with numbers formatted as by `tr`."""
    return _Wording().format(text, **values)


def tr(text: str, /, **values: object) -> str:
    """Translates a literal or a declared label, and fills its {placeholders} with `values`."""
    if text in _noted:
        first, note, filling = _noted[text]
        return f"{tr(first)} {tr(note, **filling)}"
    translated = _translators[0](text)
    if values or "{" not in translated:
        keys = tuple((name, str(values[name])) for name in values if name in _KEY_PLACEHOLDERS)
        _used.add((translated, keys))
    return fill(translated, **values) if values else translated


def sentences_used() -> list[Sentence]:
    """Returns what `tr` has given, so that our words in a message can be told from the user's."""
    return list(_used)


def later(text: str) -> str:
    """Marks a constant for extraction. It goes through `tr` where it is shown."""
    return text


def noted(text: str, note: str, /, **values: object) -> str:
    """Returns a declared text with a note after it. `tr` translates each on its own."""
    whole = f"{text} {note.format(**values)}"
    _noted[whole] = text, note, values
    return whole


def without_note(text: str) -> str:
    """Returns a text without the notes that `noted` added."""
    return without_note(_noted[text][0]) if text in _noted else text


class _Portable(str):
    """A translated text that is translated anew when it is unpickled."""

    again: Callable[[], str]

    def __reduce__(self) -> tuple[Callable[[], str], tuple[()]]:
        return self.again, ()


def portable(text: str, /, **values: object) -> str:
    """Translates like `tr`, and again wherever the text is unpickled.

    It is for warnings, which may come from a worker process that has no translator.
    """
    translated = _Portable(tr(text, **values))
    translated.again = partial(portable, text, **values)
    return translated
