import os
import re
import runpy
import subprocess
import sys
from collections import Counter

import pytest

from support import PROGRAM, ROOT, SAMPLE

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# A block of sh or python is run, unless the line before it is <!-- not run: the reason -->.
# A block of output holds lines that the block before it prints.
BLOCK = re.compile(r"^(<!-- not run: .+ -->\n+)?```(\w*)\n((?s:.*?))^```$", re.MULTILINE)
NUMBER = re.compile(r"-?\d+(?:\.\d+)?")


def test_the_reference_is_current():
    script = runpy.run_path(str(ROOT / "scripts" / "write_reference.py"))
    assert script["PAGE"].read_text(encoding="utf-8") == script["page"]()


def prose(page):
    return BLOCK.sub("", page.read_text(encoding="utf-8"))


def anchors(page):
    """As code hosts make them: a repeated heading gets -1, -2 and so on."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    counts = Counter(re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings)
    return {f"{name}-{n}" if n else name for name, count in counts.items() for n in range(count)}


def broken_links(page):
    for target in re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page)):
        path, _, anchor = target.partition("#")
        file = page.parent / (path or page.name)
        if not file.exists() or (anchor and anchor not in anchors(file)):
            yield target


@pytest.mark.parametrize("page", [*PAGES, SAMPLE / "README.md"], ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    assert list(broken_links(page)) == []


def test_a_missing_page_or_heading_is_found(tmp_path):
    (tmp_path / "other.md").write_text("# From `SPLAT!`\n## Use\n## Use\n```sh\n# Comment\n```\n")
    good = ["other.md", "other.md#from-splat", "other.md#use-1", "#here"]
    bad = ["gone.md", "other.md#use-2", "other.md#comment", "other.md#here", "#use"]
    (tmp_path / "page.md").write_text("# Here\n" + " ".join(f"[a]({to})" for to in good + bad))
    assert list(broken_links(tmp_path / "page.md")) == bad


def is_printed(line, printed):
    """Last digits may differ between machines."""
    numbers = pytest.approx([float(n) for n in NUMBER.findall(line)], rel=0.002, abs=0.011)
    return any(
        NUMBER.split(each) == NUMBER.split(line)
        and [float(n) for n in NUMBER.findall(each)] == numbers
        for each in printed.splitlines()
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_run(page, tmp_path):
    """In their order, in one folder that has the sample."""
    (tmp_path / "sample").symlink_to(SAMPLE)
    path = os.pathsep.join([os.path.dirname(PROGRAM), os.environ["PATH"]])
    # The targets of make install packages and run these tests, so they need only exist.
    shell = f'make() {{ command make --dry-run -C "{ROOT}" "$@"; }}\n'
    printed = ""
    for skipped, language, code in BLOCK.findall(page.read_text(encoding="utf-8")):
        commands = {"sh": ["bash", "-euc", shell + code], "python": [sys.executable, "-c", code]}
        assert language not in ("bash", "shell", "console", "py"), "Call it sh or python."
        if language == "output":
            assert all(is_printed(line, printed) for line in code.splitlines()), printed
        elif language in commands and not skipped:
            done = subprocess.run(
                commands[language],
                cwd=tmp_path,
                env={**os.environ, "PATH": path},
                capture_output=True,
                text=True,
            )
            printed = done.stdout + done.stderr
            assert done.returncode == 0, code + printed
