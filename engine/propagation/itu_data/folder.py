"""Finds the user's folder of ITU data."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Callable

from ...errors import InputError
from ...i18n import tr

VARIABLE = "RADIOPATH_ITU_DATA"
_setting: Callable[[], str] = str


def refusal(cause: str, remedy: str) -> InputError:
    """Adds how to name the folder."""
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
    """The option's, else the setting's, else the variable's."""
    return given or _setting() or os.environ.get(VARIABLE)


def locate(given: str | None, remedy: str) -> Path:
    """The folder, or a file in it."""
    named = named_folder(given)
    if not named:
        raise refusal(tr("No folder of ITU data is set."), remedy)
    path = Path(os.path.expanduser(named))
    if not os.path.exists(path):
        raise refusal(tr("The ITU data {path} does not exist.", path=path), remedy)
    return path


def files_in(folder: Path) -> list[Path]:
    """Those in the folder, then those one level down, where unpacking a ZIP may put them."""
    found = [*sorted(folder.glob("*")), *sorted(folder.glob("*/*"))]
    return [path for path in found if os.path.isfile(path) and path.name[0] not in ".~"]


def stamp(path: Path) -> tuple[int, int]:
    """Changes when the file does, for caches."""
    status = path.stat()
    return status.st_mtime_ns, status.st_size
