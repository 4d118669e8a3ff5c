"""Every text that users read is marked, and every language has it whole."""

import ast
import pickle
import re
import runpy
from string import Formatter

import pytest

from radiopath.engine import i18n
from support import ROOT

SCRIPT = runpy.run_path(str(ROOT / "scripts" / "update_translations.py"))
TEXTS = SCRIPT["texts"]()
TREES = {
    str(path.relative_to(ROOT)): ast.parse(path.read_text(encoding="utf-8"))
    for path in SCRIPT["SOURCES"]
}
LANGUAGES = pytest.mark.parametrize("language", SCRIPT["files"]())

# Calls that show their arguments, so that one word is enough to need a mark.
SHOWING = re.compile(
    r"InputError|BadRow|BadValue|info|warn|push[A-Z]\w+|QLabel|QPushButton|QCheckBox|addTab"
    r"|set(Text|ToolTip|WindowTitle|PlaceholderText|_title|_[xy]label)|sup[xy]label"
)
# Calls whose arguments no user reads.
SILENT = re.compile(r"re\.\w+|AttributeError|RuntimeError|TypeError|fill|\S+\.setStyleSheet")
# Words for programs, and what files and fields hold.
ENGLISH = re.compile(
    r"RadioPath|.*<[A-Za-z!/?].*|(upper|lower|center) (left|right|center)|offset points"
    r"|axes fraction|page-break-before: always"
    r"|.*(pip|apt) install.*|Debian, Ubuntu|MW or mW|Whole raster|Detection margin at .*"
    r"|Land cover|timed out|(SELECT|PRAGMA) .*|… is not listed, for …"
    r"|A TOML or JSON file of options, .*"  # Only the program and Python have this option.
    r"|(Produced using|The organisations in charge of the) Copernicus .*",  # as the licence has it
    re.DOTALL,
)


def placeholders(text):
    return {part[1:] for part in Formatter().parse(text) if part[1] is not None}


def plurals(text):
    return {part for part in placeholders(text) if "|" in part[1]}


def identifiers(text):
    """Names of options and columns, and addresses."""
    return set(re.findall(r"https://[\w./-]+\w|\b\w+_\w+", re.sub(r"\{.*?\}", "", text)))


def translations(language):
    messages = SCRIPT["read"](SCRIPT["files"]()[language])
    return {text: SCRIPT["finished"](message) for text, message in messages.items()}


def unmarked(node, running=False, shown=False):
    """Prose in functions, and sentences in constants, that would stay English."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if isinstance(node, (ast.Constant, ast.JoinedStr)):
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        pieces = [part.value if isinstance(part, ast.Constant) else "" for part in parts]
        text = "…".join(piece for piece in pieces if isinstance(piece, str))
        if running:
            is_prose = re.search(r"[A-Za-z]{3}" if shown else r"[A-Za-z]{2}[,:.]? [a-z]{2}", text)
        else:  # declarations are extracted once they are put together
            is_prose = re.fullmatch(r"[A-Z].* .*\.", text) and not all(
                any(piece in each for each in TEXTS) for piece in text.split("…")
            )
        if is_prose and not ENGLISH.fullmatch(text):
            yield node.lineno, text
        return
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, ast.Call):
        name = ast.unparse(node.func)
        if SILENT.fullmatch(name):
            return
        if name in SCRIPT["MARKS"]:
            children = [keyword.value for keyword in node.keywords]
        shown = bool(SHOWING.fullmatch(name.rpartition(".")[2]))
    elif not isinstance(node, (ast.BinOp, ast.IfExp, ast.BoolOp)):
        shown = False
    running = running or isinstance(node, (ast.FunctionDef, ast.Lambda))
    for child in children:
        yield from unmarked(child, running, shown)


def test_no_text_is_unmarked():
    found = [
        f"{name}:{line} {text!r}"
        for name, tree in TREES.items()
        if name != "engine/sites/options.py"  # its functions only build declarations
        for line, text in unmarked(tree)
    ]
    assert not found, "Put these through tr, or list them in ENGLISH:\n" + "\n".join(found)


@pytest.mark.parametrize(
    "code",
    [
        'def f(): raise InputError(f"{x} missing")',
        'def f(): feedback.warn(tr("{a}.", a="no mark"))',
        'def f(): button.setText("Go" + dots if x else y) or QLabel("Stop")',
        'def f(): return {"the path is odd": mask}',
        'REMEDY = "Nobody extracts this sentence."',
    ],
)
def test_unmarked_text_is_found(code):
    assert list(unmarked(ast.parse(code)))


@pytest.mark.parametrize("name", TREES)
def test_marks_can_be_extracted_and_filled(name):
    functions = [n for n in ast.walk(TREES[name]) if isinstance(n, (ast.FunctionDef, ast.Lambda))]
    inside = {call for function in functions for call in SCRIPT["marks"](function)}
    for call in SCRIPT["marks"](TREES[name]):
        text, given = call.args[0], {keyword.arg for keyword in call.keywords}
        assert not isinstance(text, (ast.JoinedStr, ast.BinOp)), f"{call.lineno}: not a literal"
        if call.func.id != "later":
            assert call in inside, f"{call.lineno}: runs before the translator is loaded"
            if isinstance(text, ast.Constant) and None not in given:
                assert {field for field, _, _ in placeholders(text.value)} == given, call.lineno


def test_the_languages():
    assert {"de", "es", "fr"} <= set(SCRIPT["files"]())


@LANGUAGES
def test_every_text_is_translated(language):
    translated = {text for text, translation in translations(language).items() if translation}
    assert translated == set(TEXTS), "Run scripts/update_translations.py; see docs/translations.md"


@LANGUAGES
def test_placeholders_and_identifiers_survive(language):
    for text, translation in translations(language).items():
        if translation:
            values = placeholders(text) - plurals(text)
            assert placeholders(translation) - plurals(translation) == values, translation
            for name, forms, _ in plurals(translation):
                assert name in {part[0] for part in placeholders(text)}, translation
                assert forms.count("|") == 1, translation
            assert identifiers(translation) == identifiers(text), translation


@pytest.fixture
def german():
    words = {"{n:,} cells": "{n:,} Zellen", "Help.": "Hilfe.", "For {x}.": "Für {x}."}
    i18n.use(lambda text: words.get(text, text))
    yield
    i18n.use()


def test_a_comma_never_groups_digits_outside_english(german):
    assert i18n.tr("{n:,} cells", n=1500) == "1\u202f500 Zellen"
    i18n.use()
    assert i18n.tr("{n:,} cells", n=1500) == "1,500 cells"


def test_each_language_has_its_own_plurals(request):
    text = "{n:,} {n:cell is|cells are} left"
    assert [i18n.tr(text, n=n) for n in (0, 1, 1500)] == [
        "0 cells are left",
        "1 cell is left",
        "1,500 cells are left",
    ]
    request.addfinalizer(i18n.use)
    i18n.use({text: "Es {n:bleibt|bleiben} {n:,} {n:Zelle|Zellen}"}.get)
    assert [i18n.tr(text, n=n) for n in (1, 2)] == ["Es bleibt 1 Zelle", "Es bleiben 2 Zellen"]


def test_a_note_is_translated_apart(german):
    whole = i18n.noted("Help.", "For {x}.", x="itm")
    assert (whole, i18n.tr(whole)) == ("Help. For itm.", "Hilfe. Für itm.")


def test_a_workers_caution_is_translated_where_it_arrives(request):
    sent = pickle.dumps({i18n.portable("{n:,} cells", n=3): 1})
    request.getfixturevalue("german")
    assert pickle.loads(sent) == {"3 Zellen": 1}
