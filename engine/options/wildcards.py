"""Expands wildcards in the names of inputs, because cmd.exe and PowerShell do not."""

from __future__ import annotations

import glob
import os
import re
from collections.abc import Mapping, Sequence
from typing import Any

from ..errors import InputError
from ..feedback import first_few
from ..i18n import tr
from .kinds import Features, InputFile, Matrix, Option, Rasters


def expanded(options: Sequence[Option], values: Mapping[str, Any]) -> dict[str, Any]:
    """Returns the values, with the files that match in place of each pattern."""
    found = dict(values)
    for option in options:
        value = values.get(option.name)
        if value and isinstance(option, Rasters):
            patterns = [value] if isinstance(value, str) else value
            found[option.name] = [path for each in patterns for path in _matches(each)]
        elif value and isinstance(value, str) and isinstance(option, (Features, InputFile, Matrix)):
            pattern, bar, layer = value.partition("|")
            paths = _matches(pattern)
            if len(paths) > 1:
                raise InputError(
                    tr(
                        "{key} takes one file, but {pattern} matches {paths}. Name one of them.",
                        key=option.key,
                        pattern=pattern,
                        paths=first_few(paths),
                    )
                )
            found[option.name] = paths[0] + bar + layer
    return found


def _matches(pattern: str) -> list[str]:
    """Returns the matches by name, or else the text itself, which may be a URL or a mistake."""
    if os.path.exists(pattern) or not re.search(r"[*?[]", pattern):
        return [pattern]
    # On Windows a bracket is part of a name, as in "DEM [2020]".
    paths = glob.glob(pattern.replace("[", "[[]"), recursive=True)
    return sorted(paths or glob.glob(pattern, recursive=True)) or [pattern]
