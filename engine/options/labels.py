"""Names options by the labels of their fields, where the engine names them by their keys."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from string import Formatter

from ..i18n import sentences_used, tr
from .kinds import Option

_KEY = re.compile(r"\b[A-Z][A-Z0-9_]+\b")


def with_labels(text: str, options: Iterable[Option], keep_keys: bool = False) -> str:
    """Returns a message of the engine with each option named by its label, in the user's language.

    A key is replaced only where it stands in one of our own sentences, so a column, a site or a
    file that is spelt like one stays as it is. `keep_keys` adds the key, for those who script.
    """
    by_key = {option.key: option for option in options}
    present = by_key.keys() & set(_KEY.findall(text))
    if not present:
        return text
    places: set[int] = set()
    for sentence, keys in sentences_used():
        if any(key in sentence or any(key in value for _, value in keys) for key in present):
            places.update(_places(text, sentence, keys, by_key))
    return _KEY.sub(
        lambda key: _label(by_key[key[0]], keep_keys) if key.start() in places else key[0], text
    )


def help_with_labels(text: str, options: Iterable[Option]) -> str:
    """Does the same for a declared text, which holds no words of the user's."""
    by_key = {option.key: option for option in options}
    return _KEY.sub(
        lambda key: _label(by_key[key[0]], False)
        if key[0] in by_key and not _is_plain_word(by_key[key[0]])
        else key[0],
        text,
    )


def _label(option: Option, keep_key: bool) -> str:
    label = tr("“{label}”", label=tr(option.label))
    return f"{label} [{option.key}]" if keep_key else label


def _is_plain_word(option: Option) -> bool:
    """Tells whether sentences use a key as a noun, as they do DEM. Its label then has it too."""
    return option.key in _KEY.findall(option.label)


def _places(
    text: str, sentence: str, keys: tuple[tuple[str, str], ...], by_key: dict[str, Option]
) -> Iterator[int]:
    """Yields where the keys of one sentence start, wherever the text holds that sentence."""
    pattern, are_literal = _pattern(sentence, keys)
    for found in pattern.finditer(text):
        for group, is_literal in enumerate(are_literal, 1):
            for key in _KEY.finditer(found[group]):
                if key[0] in by_key and not (is_literal and _is_plain_word(by_key[key[0]])):
                    yield found.start(group) + key.start()


@lru_cache(maxsize=512)
def _pattern(
    sentence: str, keys: tuple[tuple[str, str], ...]
) -> tuple[re.Pattern[str], list[bool]]:
    """Matches a sentence, with a group for each part that is ours. Tells which are its literals."""
    gap, parts, are_literal = ".*?", [], []
    for literal, name, _, conversion in Formatter().parse(sentence):
        if literal:
            parts.append(f"({re.escape(literal)})")
            are_literal.append(True)
        if name in dict(keys) and not conversion:
            parts.append(f"({re.escape(dict(keys)[name])})")
            are_literal.append(False)
        elif name is not None:
            parts.append(gap)
    return re.compile("".join(parts).removeprefix(gap), re.DOTALL), are_literal
