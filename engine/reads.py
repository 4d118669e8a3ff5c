"""Learns which files a run reads, so that none of its outputs replaces one."""

from __future__ import annotations

import html
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Callable, Union

from .errors import InputError
from .tile_indexes import INDEX_ENDINGS, texts_in

Name = Union[str, "os.PathLike[str]"]

_listener: ContextVar[Callable[[Name], None] | None] = ContextVar("listener", default=None)
_VRT_SOURCE = re.compile(r"<(?:SourceFilename|SourceDataset|SrcDataSource)\b([^>]*)>([^<]+)<", re.I)
_GTI_SOURCE = re.compile(r"<(IndexDataset|Dataset)>([^<]+)<", re.I)


class _Refused(Exception):
    """Carries a refusal past readers that take an InputError for the fault of one row."""


@contextmanager
def listening(listener: Callable[[Name], None]) -> Iterator[None]:
    """Tells `listener` what this thread reads. It may refuse the run with an InputError."""
    token = _listener.set(listener)
    try:
        yield
    except _Refused as refusal:
        raise InputError(str(refusal)) from None
    finally:
        _listener.reset(token)


def note_read(name: Name) -> None:
    """Notes that the run uses a file, or a dataset by any name that GDAL takes."""
    if listener := _listener.get():
        try:
            listener(name)
        except InputError as error:
            raise _Refused(str(error)) from None


def files_behind(name: Name) -> set[Path]:
    """Returns the local files that hold a dataset, through VRTs and tile indexes at any depth."""
    found: dict[tuple[str, bool], Path] = {}
    waiting = [(os.fspath(name), Path())]
    while waiting:
        text, folder = waiting.pop()
        if text.lstrip().startswith("<"):  # GDAL takes the XML in place of its file's name
            waiting += _xml_sources(text, folder)
            continue
        for file in _files_named(text, folder):
            is_index = text.startswith("GTI:") or file.name.lower().endswith(INDEX_ENDINGS)
            key = os.path.join(os.path.realpath(file.parent), file.name), is_index
            if key not in found and os.access(file, os.R_OK):
                if file.suffix.lower() in (".vrt", ".gti"):
                    xml = file.read_text(encoding="utf-8", errors="replace")
                    waiting += _xml_sources(xml, file.resolve().parent)
                elif is_index:
                    # Names start at the index, or at the XML that names it, or else right here.
                    starts = {file.parent, folder, Path()}
                    waiting += [(each, start) for each in texts_in(file) for start in starts]
            found[key] = file
    return set(found.values())


def _xml_sources(xml: str, folder: Path) -> list[tuple[str, Path]]:
    """Returns the name of each source of a VRT or a GTI, and the folder that it starts from."""
    of_vrt = [
        (html.unescape(name), folder if re.search(r"(?i)VRT\s*=\s*.[1ty]", attributes) else Path())
        for attributes, name in _VRT_SOURCE.findall(xml)
    ]
    return of_vrt + [
        ("GTI:" * (tag.lower() == "indexdataset") + html.unescape(name), start)
        for tag, name in _GTI_SOURCE.findall(xml)
        for start in (folder, Path())
    ]


def _files_named(text: str, folder: Path) -> list[Path]:
    """Finds the files in names such as a.gpkg|layername=b, GPKG:a.gpkg:b and /vsizip/a.zip/b."""
    if os.path.isfile(folder / text):
        return [folder / text]
    if re.search(r"(?i)\b(https?|ftp)://", text):
        return []
    bare = re.sub(r"/vsi\w+/|vrt://|[{}]", "", text)
    # A colon parts the pieces, unless it follows a drive letter.
    pieces = [bare, *re.findall(r'(?:\b[A-Za-z]:[\\/])?[^:"|?]+', bare)]
    paths = [folder / piece for piece in pieces]
    archives = [parent for path in paths for parent in path.parents] if "/vsi" in text else []
    return [path for path in (*paths, *archives) if os.path.isfile(path)]
