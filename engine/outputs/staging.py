"""Results are written beside their destinations, and moved there only when all are whole."""

from __future__ import annotations

import os
import shutil
import stat
import sys
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError
from ..i18n import tr
from ..reads import Name, files_behind
from .disk import close_files_held_by, new_folder, refusal, writing
from .side_files import added_to, parts_of


def identity(path: Name) -> Hashable:
    """Returns a key that is the same for every spelling of a file, and every link to it."""
    status = os.stat(path) if os.path.exists(path) else None
    if status and status.st_ino:  # Some network drives number no file.
        return status.st_dev, status.st_ino
    return _place(path)


def _place(path: Name) -> str:
    real = os.path.realpath(path)
    return real.casefold() if sys.platform in ("win32", "darwin") else real


@dataclass(frozen=True)
class _Output:
    """A destination as the user named it, and the file that is written in its place."""

    path: Path
    draft: Path
    keeps_content: bool = False  # The draft starts as a copy, so inputs in the file are safe.

    def replaced(self) -> list[Path]:
        """Returns the existing files that hold the old output."""
        if self.keeps_content:
            return []
        return [file for file in (self.path, *parts_of(self.path)) if file.exists()]

    def outdated(self) -> list[Path]:
        """Returns the existing side files of the old output."""
        names = dict.fromkeys((self.path.absolute(), self.path.resolve()))
        return [*parts_of(self.path), *(file for name in names for file in added_to(name))]


class Staging:
    """A context manager for the drafts of outputs. It removes those that were not committed."""

    def __init__(self) -> None:
        self._outputs: dict[str, _Output] = {}
        self.files_read: set[Path] = set()
        self._inputs: set[Hashable] = set()
        self._replaced: dict[Hashable, Path] = {}  # the output that would replace each file
        self._folders: list[Path] = []
        self._old_folders: dict[Path, Path] = {}  # where each folder's old files wait in a commit

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> None:
        close_files_held_by(error)
        drafts = [output.draft.parent for output in self._outputs.values()]
        for folder in (*drafts, *self._old_folders.values()):
            shutil.rmtree(folder, ignore_errors=True)
        for folder in self._folders:
            if not any(folder.iterdir()):
                folder.rmdir()

    def protect(self, name: Name) -> None:
        """Notes a dataset that the run reads, and refuses an output that would replace it."""
        for file in files_behind(name):
            self.files_read.add(file)
            for key in map(identity, (file, *parts_of(file))):
                self._inputs.add(key)
                if key in self._replaced:
                    raise refusal(self._replaced[key], tr("it is also an input"))

    def is_input(self, path: Name) -> bool:
        """Tells whether the run is known to read a file."""
        return identity(path) in self._inputs

    def is_output(self, path: Name) -> bool:
        """Tells whether a destination is reserved."""
        return _place(path) in self._outputs

    def make_folder(self, path: str) -> None:
        """Makes a folder if it is missing. It is removed again if it stays empty."""
        if not os.path.isdir(path):
            with writing(path):
                os.mkdir(path)
            self._folders.append(Path(path))

    def reserve(self, path: str, keeps_content: bool = False) -> None:
        """Makes sure, before any work is done, that a destination can be written."""
        if self.is_output(path):
            raise refusal(path, tr("it is also another output"))
        with writing(path):
            check_writable(path)
            draft = new_folder(Path(path).resolve().parent) / Path(path).name
            output = self._outputs[_place(path)] = _Output(Path(path), draft, keeps_content)
            for file in output.replaced():
                if self.is_input(file):
                    raise refusal(path, tr("it is also an input"))
                self._replaced[identity(file)] = output.path
            kept = [output.path] * keeps_content
            for file in (*kept, *output.replaced(), *output.outdated()):
                _check_movable(path, file.resolve())

    def draft(self, path: str) -> str:
        """Returns where to write a reserved destination. Files beside the draft go with it."""
        return str(self._outputs[_place(path)].draft)

    def commit(self) -> None:
        """Moves all drafts to their destinations, or none."""
        with self.committing():
            pass

    @contextmanager
    def committing(self) -> Iterator[None]:
        """Moves all drafts to their destinations, and back again if that or the block fails."""
        changes, done = self._changes(), []
        try:
            for number, (output, place, new) in enumerate(changes):
                with writing(str(output.path)):
                    old = None
                    if os.path.lexists(place):
                        old = self._old_folder(place.parent) / f"{number}-{place.name[-60:]}"
                    done.append((place, new, old))
                    if old:
                        _set_aside(place, old, stays=new is not None)
                    if new:
                        os.replace(new, place)
            yield
        except BaseException:
            self._undo(done)
            raise

    def _old_folder(self, parent: Path) -> Path:
        if parent not in self._old_folders:
            self._old_folders[parent] = new_folder(parent)
        return self._old_folders[parent]

    def _changes(self) -> list[tuple[_Output, Path, Path | None]]:
        """Returns each file that is to change, with its draft, or None if it is to go."""
        new: dict[str, tuple[_Output, Path, Path | None]] = {}
        stale: dict[str, tuple[_Output, Path, Path | None]] = {}
        for output in self._outputs.values():
            with writing(str(output.path)):
                written = sorted(output.draft.parent.iterdir())
                for file in written:
                    place = output.path.with_name(file.name).resolve()
                    if self.is_input(place) and not output.keeps_content:
                        raise refusal(place, tr("it is also an input"))
                    if _place(place) in new:
                        raise refusal(place, tr("it is also another output"))
                    check_writable(str(place))
                    new[_place(place)] = output, place, file
                for file in output.outdated() if written else ():
                    if not self.is_input(file):
                        stale[_place(file)] = output, file, None
        # Side files go first, so that no reader finds them beside the new data.
        return [*(change for key, change in stale.items() if key not in new), *new.values()]

    def _undo(self, done: list[tuple[Path, Path | None, Path | None]]) -> None:
        stranded = []
        for place, new, old in reversed(done):
            is_moved_in = new is not None and not new.exists()
            try:
                if old and os.path.lexists(old) and (is_moved_in or not os.path.lexists(place)):
                    os.replace(old, place)
                elif new and is_moved_in:
                    os.replace(place, new)
            except OSError:
                stranded += [str(old)] if old else []
        if stranded:
            self._old_folders.clear()  # They hold the only copies.
            raise InputError(
                tr(
                    "The outputs could not all be replaced, nor the old files put back. Those "
                    "are kept as {paths}.",
                    paths=", ".join(stranded),
                )
            )


def check_writable(path: str) -> None:
    """Refuses a destination that is not a file which may be written, or a place for one."""
    target = Path(os.path.realpath(path))
    if target.exists() and not target.is_file():
        raise refusal(path, tr("it is a folder or a device"))
    if target.exists() and not os.access(target, os.W_OK):
        raise refusal(path, tr("it is read-only"))
    if not target.parent.is_dir():
        raise refusal(path, tr("its folder does not exist"))


def _check_movable(path: str, file: Path) -> None:
    """Refuses the output `path` if one of its old files could not be moved out of the way."""
    folder = file.parent.stat()
    # In a folder such as /tmp, only a file's owner may replace it.
    if folder.st_mode & stat.S_ISVTX and os.geteuid() not in (0, folder.st_uid, file.stat().st_uid):
        raise refusal(path, tr("{file} belongs to another user", file=file.name))
    try:
        os.replace(file, file)  # This changes nothing, but Windows refuses it for an open file.
        is_held = os.path.ismount(file)
    except PermissionError:
        is_held = True
    if is_held:
        raise InputError(
            tr(
                "The output {path} cannot be replaced, because {file} is in use. Remove its layer "
                "from QGIS, close it in other programs, or choose another file.",
                path=path,
                file=file.name,
            )
        )


def _set_aside(file: Path, old: Path, stays: bool) -> None:
    """Keeps a file as `old`. One that `stays` until it is replaced is never seen to be missing."""
    if not (stays and _linked(file, old)):
        os.replace(file, old)


def _linked(file: Path, link: Path) -> bool:
    try:
        os.link(file, link)
    except OSError:  # Not every file system has hard links.
        return False
    return True
