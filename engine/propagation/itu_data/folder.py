"""Finds the user's folder of ITU data."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Callable

from ...errors import InputError
from ...i18n import tr
from ...reads import note_read

VARIABLE = "RADIOPATH_ITU_DATA"
_setting: Callable[[], str] = str


def refusal(cause: str, remedy: str) -> InputError:
    """Builds the error for missing data, which also says how to name the folder."""
    where = tr(
        "Name that folder in the option ITU_DATA, in the environment variable {variable}, or in "
        "QGIS under Settings > Options > Processing > Providers > RadioPath.",
        variable=VARIABLE,
    )
    return InputError(f"{cause} {tr(remedy)} {where}")


def use_setting(read: Callable[[], str] = str) -> None:
    """Lets QGIS supply the provider's setting. Without an argument, withdraws it."""
    global _setting
    _setting = read


def named_folder(given: str | None) -> str | None:
    """Gives the folder that the option names, or else the QGIS setting, or else the variable."""
    return given or _setting() or os.environ.get(VARIABLE)


def locate(given: str | None, remedy: str) -> Path:
    """Gives the path of the folder, or of a file in it, and refuses one that does not exist."""
    named = named_folder(given)
    if not named:
        raise refusal(tr("No folder of ITU data is set."), remedy)
    path = Path(os.path.expanduser(named))
    if not os.path.exists(path):
        raise refusal(tr("The ITU data {path} does not exist.", path=path), remedy)
    return path


def files_in(folder: Path) -> list[Path]:
    """Lists the files in the folder, then those up to two levels down, where ZIPs unpack them."""
    found = [path for level in ("*", "*/*", "*/*/*") for path in sorted(folder.glob(level))]
    return [path for path in found if os.path.isfile(path) and path.name[0] not in ".~"]


def too_large(path: Path, max_bytes: int) -> str | None:
    """Gives the message that refuses a file over the limit, or None."""
    if path.stat().st_size <= max_bytes:
        return None
    return tr("{path} is over the limit of {max_bytes:,} bytes.", path=path, max_bytes=max_bytes)


def stamp(path: Path) -> tuple[int, int]:
    """Gives a cache key that changes when the file does."""
    note_read(path)  # A cached file is not opened again.
    status = path.stat()
    return status.st_mtime_ns, status.st_size
