"""What a study is, and how one is run to files."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Callable, Generic

from ..feedback import Feedback
from ..i18n import later, noted
from ..options.groups import Group, build, by_subject, options_of
from ..options.kinds import (
    Features,
    FileOutput,
    FolderOutput,
    InputFile,
    Matrix,
    Option,
    Output,
    RasterOutput,
    Rasters,
)
from ..options.values import OptionValues
from ..outputs.disk import writing
from ..outputs.layer_files import LayerFiles
from ..outputs.layers import Layer
from ..outputs.legends import Legend
from ..outputs.qml import draft_style
from ..outputs.staging import Staging
from ..propagation.models import models_using
from ..reads import listening
from ..sites.site import Site
from .idle import warn_of_idle_options
from .presets import values_with_preset
from .settings_file import OUTPUT_SETTINGS, SETTINGS, settings_text, with_settings


@dataclass(frozen=True)
class Job:
    """One run of a study: its record of options, its log, and the files that it is drafting."""

    study: str
    values: OptionValues
    feedback: Feedback
    staging: Staging

    @contextmanager
    def drafting(self, path: str) -> Iterator[str]:
        """Gives the file to write in place of an output, and words a failure for the user."""
        with writing(path):
            yield self.staging.draft(path)


@dataclass
class Products:
    """What a study hands back beside the files that it drafted, by the name of the output."""

    layers: dict[str, Layer] = field(default_factory=dict)
    legends: dict[str, Legend] = field(default_factory=dict)
    numbers: dict[str, float] = field(default_factory=dict)
    main: str = "output"  # the layer that Python returns, and the program prints
    files: dict[str, str] = field(default_factory=dict)  # filled in once they are written
    sites: Sequence[Site] = ()  # that QGIS names the layers for
    files_read: Collection[Path] = ()  # filled in with `files`


@dataclass(frozen=True)
class Study(Generic[Group]):
    """A study as the three front ends see it. `settings` is its group of options."""

    name: str
    title: str
    summary: str
    settings: type[Group]
    function: Callable[[Group, Job], Products]
    numbers: tuple[tuple[str, str], ...] = ()  # results that a Processing model can pass on
    needs: tuple[tuple[str, str], ...] = ()  # an output, and the optional input that it is made of

    @cached_property
    def options(self) -> tuple[Option, ...]:
        """All its options. If it has a choice of models, their help says which models use them."""
        options = (*options_of(self.settings), OUTPUT_SETTINGS)
        has_models = any(option.name == "model" for option in options)
        return tuple(map(_noting_models, options)) if has_models else options

    @cached_property
    def shown_options(self) -> tuple[Option, ...]:
        """Its options in the order of their subjects, as dialogs and help list them."""
        return tuple(option for each in by_subject(self.options).values() for option in each)

    def job(
        self,
        given: Mapping[str, object],
        feedback: Feedback,
        staging: Staging,
        to_save: Mapping[str, object] | None = None,
    ) -> Job:
        """Checks the options, and reserves the files that the study writes itself.

        `to_save` takes the place of `given` in OUTPUT_SETTINGS, with files in place of layers.
        """
        values = values_with_preset(self.options, given, feedback)
        warn_of_idle_options(self.name, values, given, feedback)
        protect_inputs(values, staging)
        for path in values.given(FolderOutput).values():
            staging.make_folder(path)
        for path in values.given(FileOutput).values():
            staging.reserve(path)
        job = Job(self.name, values, feedback, staging)
        if path := values.by_name[OUTPUT_SETTINGS.name]:
            saved = {**(to_save or given), OUTPUT_SETTINGS.name: path}
            text = settings_text(self.name, self.options, saved, feedback)
            with job.drafting(path) as draft, open(draft, "w", encoding="utf-8") as file:
                file.write(text)
        return job

    def compute(self, job: Job) -> Products:
        """Runs the study. Its files are drafts until the job's staging is committed."""
        with listening(job.staging.protect):
            products = self.function(build(self.settings, job.values.by_name), job)
        for name, path in job.values.given(RasterOutput).items():
            if name in products.legends:
                draft_style(path, products.legends[name], job.staging, job.feedback)
        return products

    def run_to_files(
        self,
        given: Mapping[str, object],
        feedback: Feedback,
        to_save: Mapping[str, object] | None = None,
    ) -> Products:
        """Runs the study, and writes all its outputs or none. `given` may also hold SETTINGS."""
        given = with_settings(self.name, self.options, given)
        with Staging() as staging:
            if given.get(SETTINGS.name):
                staging.protect(str(given[SETTINGS.name]))
            job = self.job(given, feedback, staging, to_save)
            files = LayerFiles(self.name, job.values, staging, feedback)
            products = self.compute(job)
            files.draft(products.layers)
            feedback.check_cancelled()
            staging.commit()
        feedback.progress(1.0)
        products.files.update(job.values.given(Output))
        products.files_read = staging.files_read
        return products


def protect_inputs(values: OptionValues, staging: Staging) -> None:
    """Keeps outputs off the files that options name. Readers note those that they find later."""
    for option, value in values:
        is_file = isinstance(option, (Features, InputFile, Matrix))
        if isinstance(option, Rasters):
            for source in value or ():
                staging.protect(source.path)
        elif is_file and isinstance(value, (str, os.PathLike)):
            staging.protect(value)


def _noting_models(option: Option) -> Option:
    if not (models := models_using(option.name)):
        return option
    note = later("These models use it in their formulas: {models}.")
    return replace(option, help=noted(option.help, note, models=", ".join(models)))
