"""Settings files, which hold the options of a run so that it can be run again."""

from __future__ import annotations

import difflib
import json
import math
import os
import re
import unicodedata
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..options import kinds
from ..options.kinds import FileOutput, InputFile, Option, Output
from ..options.subjects import Subject
from ..options.values import is_blank
from ..options.wildcards import expanded
from ..rasters.files import Source
from ..sites.options import POWERS
from ..tables import toml
from ..tables.text import read_text
from .settings_paths import has_paths, is_local, relative, resolved

FORMAT = 1  # Every later release reads this one. A key that changes its meaning needs a new one.
SETTINGS = InputFile(
    "Settings file",
    "A TOML or JSON file of options, as OUTPUT_SETTINGS saves it. Options that you give win.",
    name="settings",
    subject=Subject.INPUTS,
)
OUTPUT_SETTINGS = FileOutput(
    "Settings",
    "A TOML or JSON file of this run's options, from which the radiopath program or Python runs "
    "it again.",
    name="output_settings",
    subject=Subject.OUTPUTS,
    extensions=(".toml", ".json"),
)
MAX_ROWS = 1000  # of a list of sites that the file holds itself
# Each group says one thing in several ways, so giving any of them replaces all in the file.
_RIVALS = (
    {option.name for option in POWERS},
    {"rx_sensitivity_dbm", "required_snr_db"},
    {"rx_sensitivity_dbm", "threshold"},
    {"rx_height_m", "rx_amsl_m"},
    {"transmitters", "tx_point"},
    {"sites", "extent"},
)
_LISTS = (
    *(kinds.Choices, kinds.Extent, kinds.Features, kinds.Matrix),
    *(kinds.Numbers, kinds.Place, kinds.Rasters, kinds.Words),
)


class NoFile(Exception):
    """A value cannot be saved. A front end may also give an instance in place of such a value."""


def settings_text(
    study: str, options: Sequence[Option], given: Mapping[str, object], feedback: Feedback
) -> str:
    """Returns the content of OUTPUT_SETTINGS.

    It holds only what was given, because a default gives way to a preset or an .lrp file.
    """
    path = OUTPUT_SETTINGS.checked(given[OUTPUT_SETTINGS.name])
    saved, unsaved = {}, []
    for option in options:
        if option.name != OUTPUT_SETTINGS.name and not is_blank(given.get(option.name)):
            try:
                value = _plain(option, given[option.name])
                saved[option.name] = relative(option, value, os.path.dirname(path) or os.curdir)
            except NoFile:
                if option.affects_result and not isinstance(option, Output):
                    unsaved.append(option.name)
    head: dict[str, object] = {"format": FORMAT, "study": study}
    if unsaved:
        head["unsaved"] = unsaved
        feedback.warn(
            tr(
                "The settings file cannot hold {keys}, which is not a file as it lies on disk, "
                "but for instance a temporary layer, a selection or data in memory. Save that as "
                "a file, and give it when you run the settings again.",
                keys=", ".join(unsaved).upper(),
            )
        )
    if path.lower().endswith(".toml"):
        return toml.dumps({**head, **saved})
    text = json.dumps({**head, **saved}, indent=2, ensure_ascii=False)
    is_composed = unicodedata.is_normalized("NFC", text)  # as our reader of text would make it
    return json.dumps({**head, **saved}, indent=2, ensure_ascii=not is_composed) + "\n"


def _plain(option: Option, value: Any) -> Any:
    """Returns a value in the types of TOML and JSON."""
    if isinstance(value, NoFile):
        raise value
    value = option.checked(value)
    if isinstance(option, kinds.Features) and isinstance(value, (list, tuple)):
        if len(value) > MAX_ROWS or not all(isinstance(row, Mapping) for row in value):
            raise NoFile
    elif isinstance(option, kinds.Features) and isinstance(value, Mapping):
        value = [value]
    if isinstance(option, kinds.Rasters):
        return list(map(_raster_name, value))
    return _simple(value)


def _raster_name(source: Source) -> str:
    # Any other name, such as that of a database, may hold a password.
    is_open_address = re.fullmatch(r"[/\w]*https?://[^@?]+", source.path)
    is_as_on_disk = not (source.cells or source.crs_wkt or source.nodata)
    if not (is_as_on_disk and (is_local(source.path) or is_open_address)):
        raise NoFile
    return source.path


def _simple(value: Any) -> Any:
    value = value.item() if isinstance(value, np.generic) else value
    if isinstance(value, Mapping):
        return {str(name): _simple(item) for name, item in value.items()}
    if isinstance(value, (list, tuple)):
        return list(map(_simple, value))
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return "" if value is None else str(value)
    if isinstance(value, float):
        return int(value) if value.is_integer() and abs(value) < 1e15 else float(value)
    if isinstance(value, (str, os.PathLike)):
        value = os.fspath(value)
        if not re.search(r"[\ud800-\udfff]", value):  # These stand for bytes that are not text.
            return value
    elif isinstance(value, int):
        return value
    raise NoFile


def study_in(path: str) -> str:
    """Returns the name of the study that a settings file is for, or an empty text."""
    return _name(str(_read(path).get("study") or ""))


def with_settings(
    study: str, options: Sequence[Option], given: Mapping[str, object]
) -> Mapping[str, object]:
    """Returns what was given, and for the rest the options of the file that SETTINGS names.

    An empty text that was given takes an option of the file away.
    """
    if is_blank(given.get(SETTINGS.name)):
        return given
    path = SETTINGS.checked(given[SETTINGS.name])
    stored, by_name = _read(path), {option.name: option for option in options}
    if (meant := _name(str(stored.pop("study", None) or study))) != study:
        raise InputError(
            tr(
                "{path} holds the settings of {meant}, not of {study}. Run {meant}.",
                path=path,
                meant=meant,
                study=study,
            )
        )
    own = {
        name: "" if isinstance(value, list) and value == [""] else value
        for name, value in given.items()
        if value is not None
    }
    replaced = set(own).union(
        *(group for group in _RIVALS if any(not is_blank(own.get(name)) for name in group))
    )
    unsaved = stored.pop("unsaved", [])
    unsaved = [_name(str(each)) for each in (unsaved if isinstance(unsaved, list) else [unsaved])]
    if lacking := [name for name in unsaved if name not in replaced and name not in stored]:
        raise InputError(
            tr(
                "The run that saved {path} had {keys}, which was not a file and could not be "
                "saved. Give it as well.",
                path=path,
                keys=", ".join(lacking).upper(),
            )
        )
    values, folder = {}, os.path.dirname(os.path.join(os.getcwd(), path))
    try:
        for name, value in stored.items():
            option = by_name.get(name) or _refuse_unknown(name, study, by_name)
            if name not in replaced and not is_blank(value):
                _check(option, value)
                values[name] = resolved(option, value, folder)
        return {**expanded(options, values), **own}
    except InputError as error:
        raise InputError(tr("In {path}: {error}", path=path, error=error)) from None


def _name(key: str) -> str:
    """Takes the spellings of Python, of Processing and of the program."""
    return key.strip().lower().lstrip("-").replace("-", "_")


def _read(path: str) -> dict[str, Any]:
    text, is_assumed = read_text(Path(path))
    if is_assumed:
        raise InputError(tr("{path} is not Unicode. Save it again as UTF-8.", path=path))
    is_json = path.lower().endswith(".json") or text.lstrip().startswith("{")
    try:
        found = json.loads(text, object_pairs_hook=_once) if is_json else toml.loads(text)
        if not isinstance(found, dict) or not found:
            raise ValueError(tr("it holds no options"))
        stored = _once([(_name(key), value) for key, value in found.items()])
    except (ValueError, RecursionError) as error:
        raise InputError(
            tr(
                "{path} cannot be read as {language}: {error}. Put texts in quotes, write "
                "decimals with a point, and paths with forward slashes.",
                path=path,
                language="JSON" if is_json else "TOML",
                error=error,
            )
        ) from None
    if (version := stored.pop("format", 1)) not in (FORMAT, str(FORMAT)):
        raise InputError(
            tr(
                "{path} has the format {version!r}, and this release reads settings up to format "
                "{newest}. Update RadioPath.",
                path=path,
                version=version,
                newest=FORMAT,
            )
        )
    return stored


def _once(pairs: Sequence[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for name, value in pairs:
        if name in found:
            raise ValueError(tr("it gives {name} twice", name=name))
        found[name] = value
    return found


def _refuse_unknown(name: str, study: str, known: Mapping[str, Option]) -> Option:
    raise InputError(
        tr(
            "{study} has no option {name!r}. The nearest is {nearest}.",
            study=study,
            name=name,
            nearest=difflib.get_close_matches(name, known, 1, 0)[0],
        )
    )


def _check(option: Option, value: object) -> None:
    """Refuses what the option's own check would misread, as it takes true for the number 1."""
    items = value if isinstance(value, list) and isinstance(option, _LISTS) else [value]
    allowed: tuple[type, ...] = (str,) if has_paths(option) else (str, int, float)
    if isinstance(option, kinds.Flag):
        allowed += (bool,)
    elif isinstance(option, kinds.Pairs):
        allowed = (str, dict)
    elif isinstance(option, (kinds.Features, kinds.Matrix)) and items is value:
        allowed = (dict,) if isinstance(option, kinds.Features) else (list, str, int, float)
    for item in items:
        cells = item.values() if isinstance(item, dict) and isinstance(option, kinds.Pairs) else ()
        if type(item) not in allowed or not all(isinstance(cell, str) for cell in cells):
            raise InputError(
                tr("{key} is {value}, which cannot be used.", key=option.key, value=repr(value))
                + f" {tr(option.help)}"
            )
        if has_paths(option) and isinstance(item, str) and re.search(r"[\x00-\x1f]", item):
            raise InputError(
                tr(
                    "{key} is {value!r}, where a backslash was read as an escape. Write paths "
                    "with forward slashes.",
                    key=option.key,
                    value=item,
                )
            )
    option.checked(value)
