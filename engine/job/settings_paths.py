"""Turns the paths among a run's options into those of a settings file, and back."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Callable

from ..antennas.catalogue import built_in_name
from ..options.kinds import Features, Folder, InputFile, Matrix, Option, Output, Rasters

# What stands before and after the path in GDAL's names, and in that of a layer.
_FORMS = (
    r'(\w{3,}:")([^"]+)(".*)',
    r"(GPKG:)(.+)(:[^:\\/]+)",
    r"(GTI:|vrt://|(?:/vsi(?:zip|gzip|tar)/)+)((?!/?vsi|\{)[^?]+)(.*)",
    r"()((?!/vsi|\w{2,}:|\s*<)[^|]+)(\|.*|)",
)


def is_local(name: str) -> bool:
    """Tells whether a name holds a path, and is not an address or a connection."""
    return any(re.fullmatch(form, name) for form in _FORMS)


def relative(option: Option, value: Any, folder: str) -> Any:
    """Returns a value with its paths made relative to a folder, and with forward slashes."""

    def moved(path: str) -> str:
        # Where a link is among the folders, ".." leads elsewhere than it seems to.
        for whole in (os.path.abspath, os.path.realpath):
            try:
                found = os.path.relpath(whole(path), whole(folder))
            except ValueError:  # It is on another drive of Windows.
                break
            if os.path.realpath(os.path.join(folder, found)) == os.path.realpath(path):
                return "./" * _is_built_in(option, found) + Path(found).as_posix()
        return Path(os.path.abspath(path)).as_posix()

    return _with_paths(option, value, moved, "")


def resolved(option: Option, value: Any, folder: str) -> Any:
    """Returns a value of a settings file with its paths started from that file's folder."""

    def moved(path: str) -> str:
        if not os.path.exists(os.path.join(folder, path)):
            path = os.path.expanduser(path.replace("\\", os.sep))
        return os.path.join(folder, path)

    return _with_paths(option, value, moved, folder)


def has_paths(option: Option) -> bool:
    """Tells whether the texts that an option takes are paths."""
    return isinstance(option, (Features, InputFile, Matrix, Output, Rasters))


def _is_built_in(option: Option, name: str) -> bool:
    is_antenna = isinstance(option, InputFile) and not isinstance(option, Folder)
    return is_antenna and option.name.endswith("antenna") and bool(built_in_name(name))


def _with_paths(option: Option, value: Any, moved: Callable[[str], str], start: str) -> Any:
    """`start` is the folder that the paths in the value start from."""
    if isinstance(value, list) and isinstance(option, (Features, Rasters)):
        return [_with_paths(option, item, moved, start) for item in value]
    if isinstance(value, Mapping) and isinstance(option, Features):  # A site may name its pattern.
        return {
            name: moved(cell) if _is_file(cell, start) else cell for name, cell in value.items()
        }
    if isinstance(value, str) and has_paths(option) and not _is_built_in(option, value):
        for form in _FORMS:
            if parts := re.fullmatch(form, value):
                return parts[1] + moved(parts[2]) + parts[3]
    return value


def _is_file(cell: object, start: str) -> bool:
    return isinstance(cell, str) and "." in cell and os.path.isfile(os.path.join(start, cell))
