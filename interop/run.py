"""Runs a study for Python, and keeps in memory the outputs that have no path."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..engine.errors import InputError
from ..engine.i18n import tr
from ..engine.job.settings_file import SETTINGS, with_settings
from ..engine.job.study import Products, Study
from ..engine.options import kinds
from ..engine.options.kinds import FileOutput, LayerOutput, Option, Output, RasterOutput
from ..engine.options.values import is_blank
from ..engine.outputs.layers import Layer
from ..engine.outputs.legends import Legend
from ..engine.sites.site import Site
from ..engine.studies import STUDIES
from .progress import Progress, PythonFeedback
from .rasters import LiveCells, as_sources
from .tables import as_matrix, as_place, as_table

_Stamp = tuple[int, ...]


def _stamp(path: str | Path) -> _Stamp:
    """Returns what changes when a file is written, replaced or removed."""
    try:
        status = os.stat(path)
    except OSError:
        return ()
    return status.st_ino, status.st_size, status.st_mtime_ns


def _converted(option: Option, value: Any) -> object:
    if is_blank(value):
        return value
    if isinstance(option, Output) and value is False:
        return ""
    if isinstance(option, kinds.Features):
        return as_table(value, option.key)
    if isinstance(option, kinds.Rasters):
        return as_sources(value, option.key)
    if isinstance(option, kinds.Place):
        value = as_place(value, option.key)
    if isinstance(option, kinds.Matrix):
        value = as_matrix(value, option.key, option.columns)
    if isinstance(value, (range, Iterator)):
        return list(value)
    if hasattr(value, "ndim") and value.ndim:
        return np.asarray(value).tolist()
    return value.copy() if isinstance(value, (list, dict)) else value


def can_be_kept(option: Option) -> bool:
    """Tells whether an output can do without a path: it is a table, a raster or a picture."""
    is_picture = isinstance(option, FileOutput) and ".png" in option.extensions
    return is_picture or isinstance(option, (LayerOutput, RasterOutput))


@dataclass
class Run:
    """The outputs of one call of a study. One that is asked for later runs the study again."""

    name: str
    inputs: dict[str, object] | None
    progress: Progress = False
    warnings: list[str] = field(default_factory=list)
    layers: dict[str, Layer] = field(default_factory=dict)
    legends: dict[str, Legend] = field(default_factory=dict)
    sites: list[Site] = field(default_factory=list)
    first_made: list[str] = field(default_factory=list)  # the outputs of the call itself
    usual: list[str] = field(default_factory=list)
    main_layer: str = ""
    _kept: dict[str, bytes] = field(default_factory=dict)  # GeoTIFFs stay compressed
    _written: dict[str, tuple[str, _Stamp]] = field(default_factory=dict)
    _read: dict[Path, _Stamp] = field(default_factory=dict)

    @classmethod
    def of(
        cls, study: Study, given: Mapping[str, object], progress: Progress
    ) -> tuple[Run, dict[str, str]]:
        """Runs a study. Returns the run, and the files that it wrote for the user."""
        options = {option.name: option for option in (*study.options, SETTINGS)}
        own = {name: _converted(options[name], value) for name, value in given.items()}
        values = with_settings(study.name, study.options, own)
        outputs = {name for name, option in options.items() if isinstance(option, Output)}
        # A later run must leave the user's files alone, and so also a stored run.
        left_out = {*outputs, SETTINGS.name, "resume_folder"}
        inputs = {name: value for name, value in values.items() if name not in left_out}
        run = cls(study.name, inputs, progress)
        products = run._compute({**values, **dict.fromkeys(_unasked(study, values), True)})
        run.first_made = [n for n in options if n in {*products.files, *run.layers, *run._kept}]
        run.usual = [option.name for option in _usual(study, values)]
        run.main_layer = products.main if products.main in products.layers else ""
        run.sites = [Site(s.role, s.name, "", s.lon, s.lat) for s in products.sites]
        run._read = {path: _stamp(path) for path in products.files_read}
        run._written = {n: (os.path.abspath(p), _stamp(p)) for n, p in products.files.items()}
        return run, products.files

    def __getstate__(self) -> dict[str, object]:
        return {**vars(self), "inputs": None, "progress": False}  # These may not be picklable.

    @property
    def outputs(self) -> dict[str, Option]:
        """The study's tables, rasters and pictures, by name."""
        return {each.name: each for each in STUDIES[self.name].options if can_be_kept(each)}

    def layer(self, name: str) -> Layer:
        """Returns a table."""
        if name not in self.layers:
            self._add(name)
        return self.layers[name]

    @contextmanager
    def file(self, name: str) -> Iterator[str]:
        """Gives the path of a raster, which may last only as long as the block."""
        if name in self._written:
            path, stamp = self._written[name]
            if _stamp(path) != stamp:
                raise InputError(
                    tr("{path} has changed or gone since the study wrote it.", path=path)
                )
            yield path
            return
        if name not in self._kept:
            self._add(name)
        with tempfile.TemporaryDirectory(prefix="radiopath-") as folder:
            file = Path(folder, name + self._extension(name))
            file.write_bytes(self._kept[name])
            yield str(file)

    def png(self, name: str) -> bytes:
        """Returns a picture, which is drawn again if the user's file is of another format."""
        path, stamp = self._written.get(name, ("", ()))
        if path.lower().endswith(".png") and _stamp(path) == stamp:
            return Path(path).read_bytes()
        if name not in self._kept:
            self._add(name)
        return self._kept[name]

    def _extension(self, name: str) -> str:
        return getattr(self.outputs[name], "extensions", (".csv",))[0]

    def _add(self, name: str) -> None:
        """Makes one more output, unless it could belong to other inputs than the first ones."""
        inputs = self.inputs or {}
        lists = (value for value in inputs.values() if isinstance(value, list))
        cells = (getattr(item, "cells", None) for items in lists for item in items)
        if (
            self.inputs is None
            or any(_stamp(path) != stamp for path, stamp in self._read.items())
            or not all(each.is_unchanged() for each in cells if isinstance(each, LiveCells))
        ):
            raise InputError(
                tr(
                    "{name} was not made, and the inputs have changed or gone since. Run the "
                    "study again with {name}=True.",
                    name=name,
                )
            )
        wanted = {**inputs, name: True}
        self._compute({**wanted, **dict.fromkeys(_unasked(STUDIES[self.name], wanted), True)})
        if name not in {*self.layers, *self._kept}:
            raise InputError(tr("With these inputs, the study gives no {name}.", name=name))

    def _compute(self, values: Mapping[str, object]) -> Products:
        """Runs the study. An output that is True goes through a folder that is then removed."""
        outputs, given, kept = self.outputs, dict(values), {}
        with ExitStack() as stack:
            feedback = stack.enter_context(PythonFeedback(self.name, self.progress, self.warnings))
            folder = ""
            for name in outputs:
                if given.get(name) is True:
                    folder = folder or stack.enter_context(
                        tempfile.TemporaryDirectory(prefix="radiopath-")
                    )
                    given[name] = kept[name] = os.path.join(folder, name + self._extension(name))
            to_save = {name: value for name, value in given.items() if name not in kept}
            products = STUDIES[self.name].run_to_files(given, feedback, to_save)
            for name, path in kept.items():
                if not isinstance(outputs[name], LayerOutput) and os.path.exists(path):
                    self._kept.setdefault(name, Path(path).read_bytes())
        self.warnings += feedback.warnings
        self.layers = {**products.layers, **self.layers}
        self.legends = {**products.legends, **self.legends}
        return replace(products, files={n: p for n, p in products.files.items() if n not in kept})


def _usual(study: Study, given: Mapping[str, object]) -> list[Output]:
    """Returns the outputs that Processing would make of these inputs unless told not to."""
    lacking = {output for output, needed in study.needs if is_blank(given.get(needed))}
    return [o for o in study.options if isinstance(o, Output) and o.usual and o.name not in lacking]


def _unasked(study: Study, given: Mapping[str, object]) -> list[str]:
    """Names the outputs to make though nobody asked: those without which there is no result."""
    asked, usual = {name for name in given if not is_blank(given[name])}, _usual(study, given)
    outputs = [option for option in study.options if isinstance(option, Output)]
    names = [each.name for each in outputs if each.required and each.name not in asked]
    rasters = [each.name for each in outputs if isinstance(each, RasterOutput)]
    if asked.isdisjoint(rasters) and not any(isinstance(each, LayerOutput) for each in usual):
        names += [each.name for each in usual if each.name in rasters]
    return names
