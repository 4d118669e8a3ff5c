"""Turns the Markdown pages into the manual that the ZIP ships, as HTML that needs no network."""

import os
import re
from collections import Counter
from collections.abc import Iterator
from html import escape
from pathlib import Path

from markdown_it import MarkdownIt

ROOT = Path(__file__).resolve().parent.parent
STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff; margin: 0 auto;
  max-width: 60em; padding: 0 1em 4em }
nav { border-bottom: 1px solid #ccc; padding: 0.8em 0; font-size: 0.9em }
nav a { margin-right: 1em; display: inline-block }
img { max-width: 100% }
table { border-collapse: collapse; display: block; overflow-x: auto }
th, td { border: 1px solid #ccc; padding: 0.3em 0.6em; text-align: left; vertical-align: top }
code { font-size: 0.9em; background: #f3f3f3 }
pre { background: #f3f3f3; padding: 0.8em; overflow-x: auto }
"""
HEAD = '<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">\n'


def pages() -> list[Path]:
    return [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), ROOT / "sample" / "README.md"]


def _title(page: Path) -> str:
    return re.search(r"^# (.+)", page.read_text(encoding="utf-8"), re.MULTILINE)[1]


def _body(page: Path) -> str:
    """Headings get the anchors that code hosts give them, so that the same links work here."""
    markdown = MarkdownIt("commonmark").enable("table")
    tokens, seen = markdown.parse(page.read_text(encoding="utf-8")), Counter()
    for token, following in zip(tokens, tokens[1:]):
        if token.type == "heading_open":
            words = "".join(child.content for child in following.children)
            anchor = re.sub(r"[^\w -]", "", words.lower()).replace(" ", "-")
            token.attrSet("id", f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor)
            seen[anchor] += 1
        for child in token.children or ():
            if child.type == "link_open":
                child.attrSet("href", re.sub(r"^([^:#]+)\.md\b", r"\1.html", child.attrGet("href")))
    return markdown.renderer.render(tokens, markdown.options, {})


def _html(page: Path) -> str:
    targets = {
        Path(os.path.relpath(other.with_suffix(".html"), page.parent)).as_posix(): _title(other)
        for other in pages()
    }
    links = "\n".join(f'<a href="{to}">{escape(title)}</a>' for to, title in targets.items())
    return (
        f"{HEAD}<title>{escape(_title(page))}</title>\n<style>{STYLE}</style>\n"
        f"<nav>\n{links}\n</nav>\n{_body(page)}</html>\n"
    )


def files() -> Iterator[tuple[str, str]]:
    """Yields the path and the text of each page. Pictures keep their places beside them."""
    for page in pages():
        yield page.relative_to(ROOT).with_suffix(".html").as_posix(), _html(page)
    # Windows and macOS drop the #anchor when they open a file, so Help opens a page that leads on.
    reference = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
    for name in re.findall(r"^## ([a-z]+)$", reference, re.MULTILINE):
        target = f"../reference.html#{name}"
        yield (
            f"docs/algorithms/{name}.html",
            f'{HEAD}<meta http-equiv="refresh" content="0; url={target}">\n'
            f'<title>{name}</title>\n<a href="{target}">{name}</a>\n</html>\n',
        )
