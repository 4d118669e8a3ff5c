"""The toolbox's groups, the dialogs' help, and the manual in the ZIP."""

import re
import zipfile
from html import escape
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest

from radiopath.engine.propagation.models import MODELS
from radiopath.engine.studies import STUDIES
from support import ROOT
from toolbox import algorithm

NAMES = [*STUDIES, "zonecoverage", "passinglinks"]


@pytest.fixture(scope="module")
def plugin(plugin_zip, tmp_path_factory):
    folder = tmp_path_factory.mktemp("manual")
    with zipfile.ZipFile(plugin_zip) as archive:
        archive.extractall(folder)
    return folder / "radiopath"


def test_every_link_and_picture_of_the_manual_is_in_the_zip(plugin):
    pages = {page: page.read_text(encoding="utf-8") for page in plugin.rglob("*.html")}
    assert {f"{page.stem}.html" for page in ROOT.glob("docs/*.md")} <= {p.name for p in pages}
    assert "<table>" in pages[plugin / "docs" / "models.html"]
    pictures = 0
    for page, text in pages.items():
        for kind, target in re.findall(r'<\w+ (href|src)="([^"]+)"', text):
            address = urlsplit(unquote(target))
            pictures += kind == "src"
            if address.scheme:
                assert kind == "href", "The manual must load nothing from the network."
                continue
            file = (page.parent / address.path).resolve() if address.path else page
            assert file.is_file(), (page.name, target)
            assert not address.fragment or f'id="{address.fragment}"' in pages[file], target
    assert pictures > 5


def test_help_opens_each_algorithm_s_own_place(core, plugin, monkeypatch):
    assert algorithm(core, "coverage").helpUrl() == (ROOT / "docs" / "reference.md").as_uri()
    monkeypatch.setattr("radiopath.processing.toolbox.ROOT", plugin)
    for name in NAMES:
        page = Path(unquote(urlsplit(algorithm(core, name).helpUrl()).path))
        assert f'url=../reference.html#{name}"' in page.read_text(encoding="utf-8"), name


def test_the_algorithms_come_in_groups(core):
    groups = {name: algorithm(core, name).group() for name in NAMES}
    assert all(groups.values()) and len(set(groups.values())) == 5
    assert groups["coverage"] == groups["lineofsight"] != groups["links"] == groups["profile"]


def test_the_help_says_when_to_choose_each_model(core):
    coverage = algorithm(core, "coverage")
    for text in (coverage.shortHelpString(), coverage.parameterDefinition("MODEL").help()):
        assert all(escape(model.advice, quote=False) in text for model in MODELS.values())
    assert "In place of “Transmitters”" in coverage.shortHelpString()
