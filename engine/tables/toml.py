"""Reads and writes TOML 1.0. Python reads it only from 3.11 on, and QGIS may have 3.9."""

from __future__ import annotations

import json
import re
import sys
import unicodedata
from collections.abc import Mapping
from typing import Any

from ..i18n import tr

_BLANK = r"(?:[ \t\n]|#[^\n]*)*"
_BARE_KEY = r"[A-Za-z0-9_-]+"
_DIGITS = r"[0-9](?:_?[0-9])*"
_WHOLE = r"[+-]?(?:0|[1-9](?:_?[0-9])*)"
_NUMBER = rf"{_WHOLE}(?:\.{_DIGITS})?(?:[eE][+-]?{_DIGITS})?|[+-]?(?:inf|nan)"
_ESCAPES = dict(zip('btnfr"\\', '\b\t\n\f\r"\\'))
_LINE_LETTERS = 100


def loads(text: str) -> dict[str, Any]:
    """Parses a text with plain line ends, or raises a ValueError that names the line."""
    if sys.version_info >= (3, 11):
        import tomllib

        return tomllib.loads(text)
    return Parser(text).document()


class Parser:
    """Reads TOML without dates, and with decimal numbers only. No option takes the rest."""

    def __init__(self, text: str) -> None:
        self._text, self._at = text, 0

    def document(self) -> dict[str, Any]:
        """Returns the whole text as a dictionary."""
        root: dict[str, Any] = {}
        table = root
        while self._take(_BLANK) and self._at < len(self._text):
            if opening := self._take(r"\[\[?"):
                *parents, name = self._key()
                parent, table = self._within(root, parents), {}
                self._need(r"\]" * len(opening[0]))
                if opening[0] == "[[" and isinstance(parent.setdefault(name, []), list):
                    parent[name].append(table)
                else:
                    self._put(parent, name, table)
            else:
                self._pair(table)
            self._need(r"[ \t]*(?:#[^\n]*)?(?:\n|\Z)")
        return root

    def _take(self, pattern: str) -> re.Match[str] | None:
        if found := re.compile(pattern, re.DOTALL).match(self._text, self._at):
            self._at = found.end()
        return found

    def _need(self, pattern: str) -> re.Match[str]:
        if not (found := self._take(pattern)):
            raise self._error()
        return found

    def _error(self) -> ValueError:
        line = self._text.count("\n", 0, self._at) + 1
        return ValueError(tr("line {n} is not valid", n=line))

    def _put(self, table: dict[str, Any], name: str, value: object) -> None:
        if name in table:
            raise self._error()
        table[name] = value

    def _within(self, table: Any, names: list[str]) -> dict[str, Any]:
        for name in names:
            table = table.setdefault(name, {})
            if not isinstance(table, dict):
                raise self._error()
        return table

    def _key(self) -> list[str]:
        self._take(r"[ \t]*")
        bare = self._take(_BARE_KEY)
        name = bare[0] if bare else self._string()
        self._take(r"[ \t]*")
        return [name, *self._key()] if self._take(r"\.") else [name]

    def _pair(self, table: dict[str, Any]) -> None:
        *parents, name = self._key()
        self._need(r"=[ \t]*")
        self._put(self._within(table, parents), name, self._value())

    def _value(self) -> object:
        if self._take(r"\["):
            items = []
            while self._take(_BLANK) and not self._take(r"\]"):
                items.append(self._value())
                self._take(_BLANK)
                self._need(r",|(?=\])")
            return items
        if self._take(r"\{[ \t]*"):
            table: dict[str, Any] = {}
            while not self._take(r"\}"):
                self._pair(table)
                self._need(r"[ \t]*(?:,(?![ \t]*\})|(?=\}))")
            return table
        if found := self._take("true|false"):
            return found[0] == "true"
        if found := self._take(_NUMBER):
            return int(found[0]) if re.fullmatch(_WHOLE, found[0]) else float(found[0])
        return self._string()

    def _string(self) -> str:
        if found := self._take(r"'''\n?(.*?'{0,2})'''") or self._take(r"'([^'\n]*)'"):
            return found[1]
        found = self._take(r'"""\n?((?:[^\\]|\\.)*?"{0,2})"""')
        found = found or self._need(r'"((?:[^"\\\n]|\\[^\n])*)"')
        return re.sub(r"\\(u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|[ \t]*\n\s*|.)", self._letter, found[1])

    def _letter(self, escape: re.Match[str]) -> str:
        code = escape[1]
        if code in _ESCAPES or "\n" in code:
            return _ESCAPES.get(code, "")
        if len(code) == 1:
            raise self._error()
        return chr(int(code[1:], 16))


def dumps(table: Mapping[str, object]) -> str:
    """Writes a dictionary of texts, numbers, lists and dictionaries, a key to a line."""
    lines = []
    for name, value in table.items():
        text = _written(value)
        if isinstance(value, list) and len(text) > _LINE_LETTERS:
            text = "".join(["[\n", *(f"    {_written(item)},\n" for item in value), "]"])
        lines.append(f"{_key(name)} = {text}\n")
    return "".join(lines)


def _key(name: str) -> str:
    return name if re.fullmatch(_BARE_KEY, name) else _written(name)


def _written(value: object) -> str:
    if isinstance(value, Mapping):
        return "{ " + ", ".join(f"{_key(k)} = {_written(v)}" for k, v in value.items()) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(_written, value)) + "]"
    text = json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
    if unicodedata.is_normalized("NFC", text):
        return text
    # Our reader of text composes accents, which would change the name of a file.
    return re.sub(r"[^ -~]", lambda letter: f"\\U{ord(letter[0]):08x}", text)
