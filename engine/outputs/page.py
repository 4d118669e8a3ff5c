"""Self-contained HTML. Every text passes through `escape` here, so users' names stay text.

QGIS prints these pages through Qt's QTextDocument, so they keep to tables and simple styles.
"""

from __future__ import annotations

import base64
import datetime
import re
import struct
from collections.abc import Iterable, Mapping, Sequence
from html import escape

from ..i18n import tr
from ..version import VERSION

_PICTURE_PX = 550  # fits between Qt's own margins on A4. Browsers stretch it.
_STYLE = """
body { font-family: "Segoe UI", Helvetica, Arial, sans-serif; font-size: 8.5pt; color: #222;
max-width: 180mm; margin: 0 auto; }
h1, h2, h3 { color: #14466b; break-after: avoid; overflow-wrap: anywhere; }
h1 { margin: 0; } h2 { margin: 14px 0 4px; } h3 { margin: 10px 0 2px; }
p { margin: 4px 0; } ul { margin-top: 2px; margin-bottom: 2px; }
p.lead { font-size: 11pt; margin: 8px 0; } p.note { color: #666; font-size: 8pt; }
table { border-collapse: collapse; } tr, img { break-inside: avoid; }
td, th { padding: 2px 5px; border-bottom: 1px solid #d5dbe0; overflow-wrap: break-word; }
th { background-color: #e8eef3; } td.column { padding: 0; border-bottom: 0 none; }
img { min-width: 100%; max-width: 100%; height: auto; }
@media screen { html { padding: 2em 1em; } } @page { margin: 15mm; }
"""


def element(tag: str, text: str) -> str:
    """Returns an HTML element that holds a text."""
    return f"<{tag}>{escape(text)}</{tag}>"


def xml_text(text: str) -> str:
    """Escapes a text for XML, and blanks the characters that XML cannot hold."""
    return escape(re.sub(r"[\x00-\x1f\ud800-\udfff\ufffe\uffff]", " ", text))


def lead(text: str) -> str:
    """Returns the paragraph that gives a page's result."""
    return f'<p class="lead">{escape(text)}</p>'


def note(text: str) -> str:
    """Returns a paragraph in small print."""
    return f'<p class="note">{escape(text)}</p>'


def heading(title: str) -> str:
    """Returns the title of a report, with today's date."""
    date = datetime.date.today().isoformat()
    made = tr("{date}. Predicted with RadioPath {version}.", date=date, version=VERSION)
    return element("h1", title) + note(made)


def on_new_page(title: str) -> str:
    """Returns a heading that starts a printed page."""
    return f'<h2 style="page-break-before: always">{escape(title)}</h2>'


def table(rows: Iterable[Sequence[str]], head: Sequence[str] = ()) -> str:
    """Returns an HTML table, without the rows that have only a label.

    Without a `head`, a row whose label starts with "= " is a total, set in bold.
    """
    lines = []
    for label, *cells in (row for row in rows if any(row[1:])):
        is_total = label.startswith("= ") and not head
        first, *texts = (
            element("b", c) if is_total else escape(c or "–")
            for c in (label[2:] if is_total else label, *cells)
        )
        right = "".join(f'<td align="right">{text}</td>' for text in texts)
        lines.append(f"<tr><td>{first}</td>{right}</tr>")
    if head:
        titles = (
            f'<th align="{"right" if n else "left"}">{escape(title)}</th>'
            for n, title in enumerate(head)
        )
        lines.insert(0, f"<thead><tr>{''.join(titles)}</tr></thead>")
    return f'<table width="100%">{"".join(lines)}</table>'


def records(items: Sequence[Mapping[str, str]]) -> str:
    """Returns a table with a row for each item, and without the columns that all leave blank."""
    if not items:
        return ""
    head = [title for title in items[0] if any(item[title] for item in items)]
    return table(([item[title] for title in head] for item in items), head)


def listing(title: str, texts: Iterable[str]) -> str:
    """Returns a list of texts under a heading, or nothing if there are none."""
    items = "".join(element("li", text) for text in texts)
    return f"{element('h2', title)}<ul>{items}</ul>" if items else ""


def picture(png: bytes, description: str) -> str:
    """Returns an HTML image with the PNG embedded in it."""
    width, height = struct.unpack_from(">II", png, 16)
    height_px = round(_PICTURE_PX * height / width)  # Off its main thread, Qt keeps no proportions.
    return (
        f'<p><img alt="{escape(description)}" width="{_PICTURE_PX}" height="{height_px}" '
        f'src="data:image/png;base64,{base64.b64encode(png).decode()}"></p>'
    )


def beside(left: str, right: str, starts_page: bool = False) -> str:
    """Sets two pieces of HTML side by side."""
    cells = (
        f'<td class="column" valign="top" width="{percent}%">{part}</td>'
        for part, percent in ((left, 42), ("", 4), (right, 54))
    )
    style = "page-break-before: always" if starts_page else "margin-top: 10px"
    return f'<table width="100%" style="{style}"><tr>{"".join(cells)}</tr></table>'


def page(title: str, parts: Iterable[str]) -> str:
    """Returns a whole HTML document, which starts with its title and the date."""
    language = tr("en")  # each translation gives its own code
    body = "\n".join([heading(title), *parts])
    return (
        f'<!DOCTYPE html>\n<html lang="{language}"><head><meta charset="utf-8">'
        f"{element('title', title)}<style>{_STYLE}</style></head>\n<body>{body}\n</body></html>\n"
    )
