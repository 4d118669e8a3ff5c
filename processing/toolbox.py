"""Where an algorithm stands in the toolbox, and the help that its dialog shows."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from ..engine.i18n import later, tr
from ..engine.job.presets import PRESET
from ..engine.job.study import Study
from ..engine.options.kinds import Option
from ..engine.options.labels import help_with_labels
from ..engine.propagation.models import MODELS
from . import presets
from .shipped import ROOT

_GROUPS = {
    "maps": (later("Coverage maps"), "coverage lineofsight network radar"),
    "links": (later("Point-to-point links"), "links profile interference skywave"),
    "analysis": (later("Analysis"), "serviceareas compare siting calibrate"),
}


def group_of(study: Study) -> tuple[str, str]:
    """Returns the id and the name of a study's group."""
    for key, (name, members) in _GROUPS.items():
        if study.name in members.split():
            return key, tr(name)
    return "tools", tr("Data and tools")


def help_url(algorithm: str) -> str:
    """The algorithm's place in the manual. A checkout has only the manual's Markdown."""
    pages = f"algorithms/{algorithm}.html", "reference.html", "reference.md"
    paths = [ROOT.absolute() / "docs" / page for page in pages]
    return next(filter(lambda path: path.is_file(), paths), paths[-1]).as_uri()


def option_help(option: Option, options: Sequence[Option]) -> str:
    """An option's help as HTML. That of the choice of models says when to choose each."""
    lines = [escape(help_with_labels(tr(option.help), options), quote=False)]
    for model in MODELS.values() if option.name == "model" else ():
        lines.append(f"<i>{model.name}</i>: {escape(tr(model.advice), quote=False)}")
    return "<br>".join(lines)


def short_help(study: Study) -> str:
    """The panel beside a dialog: the fields of its main page, and then the presets' values."""
    options = study.shown_options
    entries = (
        f"<b>{escape(tr(option.label))}</b>: {option_help(option, options)}"
        for option in options
        if not option.advanced
    )
    text = "\n".join([escape(tr(study.summary), quote=False), *entries])
    if PRESET in options:
        text += f"\n<b>{escape(tr('What the presets set'))}</b>{presets.help_list(PRESET, options)}"
    return text
