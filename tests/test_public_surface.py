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


def test_nothing_public_has_changed(surfaces):
    recorded, now = surfaces
    assert sorted(recorded - now) == []


def test_all_that_is_public_is_recorded(surfaces):
    recorded, now = surfaces
    assert sorted(now - recorded) == [], "If it is to stay for ever, run scripts/record_surface.py."


def test_the_manual_lists_the_public_api():
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    names = re.findall(r"^\|([^|]+)\|", page.partition("## The public API")[2], re.MULTILINE)
    assert sorted(re.findall(r"`(\w+)`", " ".join(names))) == sorted(radiopath.__all__)
