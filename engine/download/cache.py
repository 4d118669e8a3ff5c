"""Keeps downloads on disk. An entry is whole or absent, whatever other runs do or suffer."""

from __future__ import annotations

import hashlib
import os
import re
import sys
import time
import uuid
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Callable

from ..arrays import T
from ..errors import InputError
from ..i18n import tr
from .web import Check, Reply, fetch

MAX_BYTES = 5_000_000_000
_ENTRY = re.compile(r"[0-9a-f]{40}(\.[0-9a-f]{32}\.part)?")  # Nothing else is ever deleted.
_ABANDONED_S = 3600


def cache_folder() -> Path:
    """Returns RADIOPATH_CACHE, or else a folder in the user's usual one for caches."""
    if folder := os.environ.get("RADIOPATH_CACHE"):
        return Path(folder).expanduser().absolute()
    if sys.platform == "win32":
        local = os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local"
        return Path(local, "radiopath", "Cache")
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Caches" / "radiopath"
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "radiopath")


class Cache:
    """Bytes by a key. Past the size limit, the entries that were used longest ago go.

    `shared` is another machine's folder, which is read if this one can see it.
    """

    def __init__(self, shared: Path | None = None) -> None:
        self.folder = cache_folder()
        self._folders = [self.folder, *filter(None, [shared])]
        self._room = 0  # how many bytes may be written before the folder is measured again

    def has(self, key: str) -> bool:
        return any(os.path.exists(folder / _name(key)) for folder in self._folders)

    def get(self, key: str) -> bytes | None:
        """Returns an entry, or None if it is absent or damaged."""
        for path in (folder / _name(key) for folder in self._folders):
            try:
                stored = path.read_bytes()
            except OSError:
                continue
            if (data := stored[:-4]) and stored[-4:] == _checksum(data):
                with suppress(OSError):
                    os.utime(path)
                return data
        return None

    def put(self, key: str, data: bytes) -> None:
        path = self.folder / _name(key)
        draft = path.with_name(f"{path.name}.{uuid.uuid4().hex}.part")
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            self._room -= len(data)
            if self._room <= 0:
                self._make_room(len(data))
            draft.write_bytes(data + _checksum(data))
            os.replace(draft, path)
        except OSError as error:
            with suppress(OSError):
                draft.unlink()
            if self.get(key) != data:  # Windows replaces no file that another run is reading.
                raise InputError(
                    tr(
                        "Downloads cannot be kept in {folder}: {cause}. Make room there, or set "
                        "RADIOPATH_CACHE to another folder.",
                        folder=self.folder,
                        cause=error.strerror,
                    )
                ) from None

    def drop(self, key: str) -> None:
        with suppress(OSError):
            (self.folder / _name(key)).unlink()

    def file(self, url: str, parse: Callable[[bytes], T], check: Check) -> T:
        """Returns what `parse` makes of a file, which is downloaded once.

        `parse` raises BadReply for content that is wrong, and that is never kept.
        """

        def accept(reply: Reply) -> T:
            parsed = parse(reply.body)
            self.put(url, reply.body)
            return parsed

        return parse(kept) if (kept := self.get(url)) else fetch(url, accept, check)

    def _make_room(self, needed: int) -> None:
        """Deletes what killed runs have left, and then the oldest entries."""
        self._room, entries = MAX_BYTES // 50, []
        for path in self.folder.iterdir():
            if _ENTRY.fullmatch(path.name):
                with suppress(OSError):  # Another run may be deleting too.
                    status = path.stat()
                    if not path.suffix:
                        entries.append((status.st_mtime, status.st_size, path))
                    elif status.st_mtime < time.time() - _ABANDONED_S:
                        path.unlink()
        excess = sum(size for _, size, _ in entries) + needed + self._room - MAX_BYTES
        for _, size, path in sorted(entries):
            if excess <= 0:
                break
            excess -= size
            with suppress(OSError):
                path.unlink()


def _name(key: str) -> str:
    return hashlib.sha256(key.encode()).hexdigest()[:40]


def _checksum(data: bytes) -> bytes:
    return zlib.crc32(data).to_bytes(4, "big")
