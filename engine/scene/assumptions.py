"""The end of a report: what a prediction assumes, its settings, warnings and credits."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator

from ..feedback import first_few
from ..i18n import fill, tr
from ..job.study import Job
from ..options.kinds import Choice, Features, Flag, InputFile, Matrix, Option, Rasters
from ..options.labels import with_labels
from ..options.subjects import Subject
from ..outputs import page
from ..outputs.equipment import file_name
from ..propagation.models import models_using
from ..tables.table import Table
from .propagation import Propagation
from .terrain import Terrain

_WITHOUT_HILLS = ("free-space", "smooth-earth", "hata", "p368")
# The options of sites are only fallbacks, so reports list the sites as they were understood.
_LISTED = (Subject.TERRAIN, Subject.COVER, Subject.PROPAGATION, Subject.DESIGN)
_SAID_ELSEWHERE = ("model", "step_m", "units", "time_percent", "location_percent")
_MAX_FILES = 4


def closing(
    terrain: Terrain, propagation: Propagation, job: Job, more: Iterable[str] = ()
) -> list[str]:
    """Returns the last parts of a report as HTML. `more` are the study's own assumptions."""
    return [
        page.listing(tr("Assumptions"), [*assumptions(terrain, propagation), *more]),
        page.listing(tr("Warnings"), for_readers(job.feedback.warnings, job)),
        page.element("h2", tr("Model and settings")),
        page.table(_settings(terrain, propagation, job)),
        *map(page.note, terrain.credits),
    ]


def for_readers(messages: Iterable[str], job: Job) -> list[str]:
    """Names options by their labels, because the reader of a report knows no keys."""
    return [with_labels(message, job.values.options) for message in messages]


def assumptions(terrain: Terrain, propagation: Propagation) -> Iterator[str]:
    """Yields the sentences that a reader needs in order to judge the levels."""
    model, conditions = propagation.model, propagation.conditions
    yield tr("The levels are predicted, not measured. The model is {model}.", model=tr(model.label))
    if propagation.calibration:
        yield tr("Its loss is corrected by a calibration, which was fitted to measurements.")
    if model.name in _WITHOUT_HILLS:
        yield tr("Its loss leaves out the hills along the path.")
    if {"time_percent", "location_percent"} <= model.uses:
        yield tr(
            "The levels are reached for {time:.10g} % of the time, at {locations:g} % of "
            "locations.",
            time=conditions.time_percent,
            locations=conditions.location_percent,
        )
    elif "time_percent" in model.uses:
        yield tr(
            "The levels are reached for {time:.10g} % of the time.", time=conditions.time_percent
        )
    else:
        yield tr("The levels are median values, without fading.")
    yield _clutter(terrain, propagation)
    if conditions.building == "none":
        yield tr("Reception is outdoors.")
    else:
        yield tr("Reception is indoors, with the building entry loss of ITU-R P.2109.")


def _clutter(terrain: Terrain, propagation: Propagation) -> str:
    model = propagation.model
    if terrain.clutter and "clutter_heights" in model.uses:
        return tr("Trees and buildings count only as far as the run's inputs describe them.")
    is_typical = propagation.calibration or propagation.conditions.terminal_clutter != "none"
    if model.has_clutter or is_typical:
        return tr("Trees and buildings are not mapped, and count only as a typical loss.")
    if model.name in _WITHOUT_HILLS:
        return tr("Trees and buildings are left out of the loss.")
    return tr("Trees and buildings are left out of the loss, unless the elevation data holds them.")


def _settings(terrain: Terrain, propagation: Propagation, job: Job) -> Iterator[tuple[str, str]]:
    """Yields what was set, and the defaults that bear on the model."""
    model, values = propagation.model, job.values.updated(propagation.conditions)
    yield tr("Propagation model"), tr(model.label)
    yield tr("Profile step (m)"), f"{terrain.step_m:g}"
    changed, always = values.changed(), {*model.uses, "fresnel_fraction"}
    for option, value in values:
        is_listed = option.subject in _LISTED and option.name not in _SAID_ELSEWHERE
        is_ignored = option.subject == Subject.PROPAGATION and option.name != "k_factor"
        is_ignored = is_ignored and option.name not in always and bool(models_using(option.name))
        matters = option in changed or (option.name in always and value is not False)
        if is_listed and matters and option.affects_result and not is_ignored:
            yield tr(option.label), _worded(option, value)


def _worded(option: Option, value: object) -> str:
    if value is None:
        return ""
    if isinstance(option, Rasters) and isinstance(value, list):
        return first_few([file_name(source) for source in value], _MAX_FILES)
    if isinstance(option, Choice):
        return tr(dict(option.choices).get(str(value), str(value)))
    if isinstance(option, Flag):
        return tr("yes") if value else tr("no")
    if isinstance(option, (Features, InputFile, Matrix)):
        is_named = isinstance(value, (str, os.PathLike, Table))
        return file_name(value) if is_named else tr("given")
    return fill("{n:,.6g}", n=value) if isinstance(value, float) else str(value)
