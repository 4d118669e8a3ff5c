"""Finds the ITU's files by name, whether they are unpacked or still in their ZIP."""

from __future__ import annotations

import io
import os
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from functools import lru_cache
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple

from ...errors import InputError
from ...i18n import tr
from .folder import files_in, named_folder

MAX_BYTES = 500_000_000  # of a file, or of a ZIP within a ZIP
_MAX_NESTING = 3  # P.837 comes as a ZIP of ZIPs
_UNREADABLE = (OSError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error)


class ItuFile(NamedTuple):
    """A file, or a member of a ZIP. `members` leads through any ZIPs within it."""

    path: Path
    members: tuple[str, ...] = ()

    def __str__(self) -> str:
        return str(self.path.joinpath(*self.members))

    @property
    def name(self) -> str:
        """The name of the file, without its folder."""
        return PurePosixPath(str(self).replace("\\", "/")).name

    @contextmanager
    def _opened(self) -> Iterator[IO[bytes]]:
        with ExitStack() as stack:
            stream: IO[bytes] = stack.enter_context(open(self.path, "rb"))
            for depth, member in enumerate(self.members):
                # A ZIP is read by seeking, which is very slow in a compressed stream.
                archive = zipfile.ZipFile(io.BytesIO(stream.read()) if depth else stream)
                stack.enter_context(archive)
                if archive.getinfo(member).file_size > MAX_BYTES:
                    raise OSError(tr("it is over {max_bytes:,} bytes", max_bytes=MAX_BYTES))
                stream = stack.enter_context(archive.open(member))
            yield stream

    def read(self, max_bytes: int) -> bytes:
        """Reads the file's first bytes, or all of them if it has no more."""
        try:
            with self._opened() as stream:
                return stream.read(max_bytes)
        except _UNREADABLE as error:
            raise InputError(
                tr("{path} cannot be read: {cause}. Download it again.", path=self, cause=error)
            ) from None


def _is_zip(file: ItuFile) -> bool:
    return file.name.lower().endswith(".zip") and len(file.members) < _MAX_NESTING


@lru_cache(maxsize=256)
def _members(archive: ItuFile, version: tuple[int, int]) -> tuple[ItuFile, ...] | None:
    """Lists a ZIP, or gives None if it is damaged."""
    try:
        source = io.BytesIO(archive.read(MAX_BYTES)) if archive.members else archive.path
        with zipfile.ZipFile(source) as opened:
            names = sorted(opened.namelist())
    except (InputError, *_UNREADABLE):
        return None
    return tuple(ItuFile(archive.path, (*archive.members, name)) for name in names)


class Found(NamedTuple):
    """The files that a search found, by the names asked for, and the ZIPs that it cannot open."""

    files: dict[str, ItuFile]
    damaged: list[ItuFile]


def find_files(place: Path, names: Iterable[str]) -> Found:
    """Searches a folder, or a file and then its folder. Case is ignored, and unpacked files win."""
    wanted, found = {name.lower(): name for name in names}, Found({}, [])
    starts = [files_in(place)] if place.is_dir() else [[place], files_in(place.parent)]
    for paths in starts:
        waiting = [ItuFile(path) for path in paths]
        while waiting and wanted:
            for file in waiting:
                if name := wanted.pop(file.name.lower(), None):
                    found.files[name] = file
            archives, waiting = filter(_is_zip, waiting if wanted else ()), []
            for archive in archives:
                status = archive.path.stat()
                members = _members(archive, (status.st_mtime_ns, status.st_size))
                if members is None and archive not in found.damaged:
                    found.damaged.append(archive)
                waiting += members or ()
    return found


def find_if_set(given: str | None, names: Iterable[str]) -> Found:
    """Searches the folder of ITU data for files that a run can do without."""
    named = os.path.expanduser(named_folder(given) or "")
    return find_files(Path(named), names) if os.path.exists(named) else Found({}, [])
