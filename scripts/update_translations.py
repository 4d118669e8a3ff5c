"""Brings the .ts files in i18n/ up to date with the code, and keeps the translations they have.

Prints what is still untranslated, as JSON that can be filled in and given back with --add.
"""

from __future__ import annotations

import argparse
import ast
import json
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from pathlib import Path

from radiopath import calculator
from radiopath.engine.calculator.arguments import QUANTITIES
from radiopath.engine.calculator.checked import purpose_of
from radiopath.engine.i18n import without_note
from radiopath.engine.options.kinds import Choice
from radiopath.engine.outputs.legends import LINE_OF_SIGHT, PASS_OR_FAIL
from radiopath.engine.propagation.loss import MECHANISMS
from radiopath.engine.propagation.models import MODELS
from radiopath.engine.sites.polarization import STATES
from radiopath.engine.studies import STUDIES

ROOT = Path(__file__).resolve().parent.parent
SOURCES = sorted(
    path
    for top in ("engine", "interop", "plugin", "processing")
    for path in (ROOT / top).rglob("*.py")
)
MARKS = ("tr", "portable", "later")
NOTICE = " Machine-translated, and not reviewed by a native speaker. "


def marks(tree: ast.AST) -> Iterator[ast.Call]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in MARKS:
            yield node


def _marked() -> Iterator[str]:
    for path in SOURCES:
        for call in marks(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(call.args[0], ast.Constant):
                yield call.args[0].value


def _declared() -> Iterator[str]:
    for study in STUDIES.values():
        yield from (study.title, study.summary, *dict(study.numbers).values())
        for option in study.options:
            yield from (option.label, without_note(option.help))
            yield from dict(option.choices).values() if isinstance(option, Choice) else ()
    yield from (text for model in MODELS.values() for text in (model.label, model.advice))
    yield from (purpose_of(getattr(calculator, name)) for name in calculator.__all__)
    yield from (quantity.meaning for quantity in QUANTITIES.values())
    # Values of fields, which reports and the log put into words.
    yield from (*MECHANISMS, *STATES)
    yield from (entry.key for entry in (*LINE_OF_SIGHT.entries, *PASS_OR_FAIL.entries))


def texts() -> list[str]:
    return sorted(filter(None, {*_marked(), *_declared()}))


def files() -> dict[str, Path]:
    return {path.stem.partition("_")[2]: path for path in sorted(ROOT.glob("i18n/radiopath_*.ts"))}


def read(path: Path) -> dict[str, ET.Element]:
    """The messages by their English texts, with whatever Qt Linguist added to them."""
    messages = ET.parse(path).iter("message") if path.stat().st_size else ()
    return {message.findtext("source"): message for message in messages}


def finished(message: ET.Element) -> str:
    translation = message.find("translation")
    return "" if translation.get("type") else translation.text or ""


def _message(text: str, translation: str) -> ET.Element:
    message = ET.Element("message")
    ET.SubElement(message, "source").text = text
    state = {} if translation else {"type": "unfinished"}
    ET.SubElement(message, "translation", state).text = translation
    return message


def _write(path: Path, language: str, messages: list[ET.Element]) -> None:
    root = ET.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = "RadioPath"
    context.extend(messages)
    ET.indent(root)
    head = f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n<!--{NOTICE}-->\n'
    path.write_text(f"{head}{ET.tostring(root, 'unicode')}\n", encoding="utf-8")


def update(added: dict[str, dict[str, str]]) -> dict[str, dict[str, str]]:
    """Takes and gives translations by English text and language. Those given are the blanks."""
    wanted, blanks = texts(), {}
    if unknown := set(added) - set(wanted):
        raise SystemExit(f"The code has no such texts: {sorted(unknown)}")
    for language, path in files().items():
        messages = read(path)
        for text in wanted:
            new = added.get(text, {}).get(language, "")
            if new or text not in messages:
                messages[text] = _message(text, new)
            if not finished(messages[text]):
                blanks.setdefault(text, {})[language] = ""
        _write(path, language, [messages[text] for text in wanted])
    return blanks


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--add", type=Path, metavar="JSON", help="translations to put in")
    given = parser.parse_args().add
    blanks = update(json.loads(given.read_text(encoding="utf-8")) if given else {})
    lines = (json.dumps({text: each}, ensure_ascii=False)[1:-1] for text, each in blanks.items())
    print("{" + ",\n".join(lines) + "}")
