"""Reads XML, alone or in a ZIP archive.

It uses expat itself, to refuse the entities with which a small file can fill the memory.
"""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable
from xml.parsers import expat

from ..errors import InputError
from ..i18n import tr
from .text import check_size, decoded, read_bytes, unreadable

_MAX_DEPTH = 200


@dataclass
class Element:
    """An element of XML. Its tag and attributes are named without their namespaces."""

    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list[Element] = field(default_factory=list)
    text: str = ""  # with that of the elements inside it, if it is a paragraph

    def all(self, *tags: str) -> Iterator[Element]:
        """Yields the outermost elements below this one that have one of the tags."""
        for child in self.children:
            if child.tag in tags:
                yield child
            else:
                yield from child.all(*tags)

    def text_of(self, tag: str) -> str:
        """Returns the text of the first child with a tag, or ""."""
        return next((child.text.strip() for child in self.children if child.tag == tag), "")


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Words the failure to read a damaged file for the user."""
    try:
        yield
    except InputError:
        raise
    except (
        expat.ExpatError,
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        LookupError,
        OverflowError,
        RuntimeError,
        ValueError,
    ) as error:
        raise unreadable(path, error) from None


class Archive:
    """The parts of a workbook or of a KMZ file."""

    def __init__(self, path: Path) -> None:
        self.path, self._zip = path, zipfile.ZipFile(io.BytesIO(read_bytes(path)))
        self.names = self._zip.namelist()

    def read(self, name: str) -> bytes:
        """Returns a part, unless it unpacks to more than a text file may hold."""
        check_size(self.path, self._zip.getinfo(name).file_size)
        return self._zip.read(name)


def xml_text(data: bytes, path: Path, code_page: str | None) -> tuple[str, bool]:
    """Decodes XML, and tells whether its code page was assumed. Many falsely declare UTF-8."""
    declared = re.match(rb"""\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)""", data, re.IGNORECASE)
    text, is_assumed = decoded(
        data, path, code_page or (declared[1].decode() if declared else None)
    )
    return text.lstrip(), is_assumed


def tags_only(data: bytes) -> bytes:
    """Returns XML without the comments and quoted text that could pass for elements."""
    return re.sub(rb"(?s)<!(?:--.*?(?:-->|\Z)|\[CDATA\[.*?(?:]]>|\Z))", b"", data)


def count_tags(data: bytes, tag: str) -> int:
    """Counts the elements with a tag and no prefix, without parsing them."""
    return len(re.findall(rb"<%b[\s>/]" % tag.encode(), data))


def parse_xml(
    source: str | bytes, tag: str = "", take: Callable[[Element], None] | None = None
) -> Element:
    """Returns the root. Elements with `tag` go to `take` and are not kept, which saves memory."""
    stack = [Element("")]

    def start(name: str, attributes: dict[str, str]) -> None:
        if len(stack) > _MAX_DEPTH:
            raise ValueError(tr("its elements are nested too deeply"))
        plain = {key.rpartition(":")[2]: value for key, value in reversed(attributes.items())}
        stack.append(Element(name.rpartition(":")[2], plain))

    def end(_: str) -> None:
        element = stack.pop()
        if take and element.tag == tag:
            take(element)
            return
        stack[-1].children.append(element)
        if stack[-1].tag in ("p", "span"):
            stack[-1].text += element.text or " "

    def characters(text: str) -> None:
        stack[-1].text += text

    def refuse(*_: object) -> None:
        raise ValueError(tr("it declares entities"))

    parser = expat.ParserCreate()
    parser.buffer_text, parser.EntityDeclHandler = True, refuse
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = characters
    parser.Parse(source, True)
    return stack[0].children[0]
