"""What is public may grow, and may not change."""

import re
import runpy

import pytest

import radiopath
from support import ROOT


@pytest.fixture(scope="module")
def surfaces():
    script = runpy.run_path(str(ROOT / "scripts" / "record_surface.py"))
    return script["recorded"](), script["surface"]()


def requires_less(fact, now):
    """Whether a fact lists what is required, and only some of that still is."""
    owner, word, names = fact.partition(" requires")
    lists = [each.partition(word)[2] for each in now if word and each.startswith(owner + word)]
    return any(set(each.split()) < set(names.split()) for each in lists)


def test_nothing_public_has_changed(surfaces):
    recorded, now = surfaces
    assert sorted(fact for fact in recorded - now if not requires_less(fact, now)) == []


def test_all_that_is_public_is_recorded(surfaces):
    recorded, now = surfaces
    assert sorted(now - recorded) == [], "If it is to stay for ever, run scripts/record_surface.py."


def test_the_manual_lists_the_public_api():
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    names = re.findall(r"^\|([^|]+)\|", page.partition("## The public API")[2], re.MULTILINE)
    assert sorted(re.findall(r"`(\w+)`", " ".join(names))) == sorted(radiopath.__all__)
