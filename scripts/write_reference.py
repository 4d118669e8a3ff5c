"""Writes docs/reference.md from the studies' declarations."""

from pathlib import Path

from radiopath.engine.job.study import Study
from radiopath.engine.options.groups import by_subject
from radiopath.engine.options.kinds import Choice, Number, Option, Output
from radiopath.engine.options.subjects import Subject
from radiopath.engine.propagation.models import MODELS
from radiopath.engine.studies import STUDIES
from radiopath.processing.shipped import descriptions

PAGE = Path(__file__).resolve().parent.parent / "docs" / "reference.md"
HEAD = """# Studies and options

<!-- Written by scripts/write_reference.py; do not edit. -->

Each study is a Processing algorithm (`radiopath:coverage`), a subcommand (`radiopath coverage`)
and a Python function (`radiopath.coverage`). `RADIUS_KM` in Processing is `--radius-km` on the
command line and `radius_km` in Python. Processing takes a choice by its name, or by its place in
the list, from 0.
"""
# Help opens a study's section, which leads on to the page that explains the study.
GUIDES = {
    "coverage": "[Coverage maps](coverage.md)",
    "lineofsight": "[Profiles and clearance](models.md#profiles-and-clearance)",
    "links": "[Many links](links.md#many-links)",
    "profile": "[Planning a link](links.md)",
    "network": "[Networks](networks.md)",
    "interference": "[Interference at receivers](networks.md#interference-at-receivers)",
    "serviceareas": "[Service areas](networks.md#service-areas)",
    "compare": "[Comparing two maps](coverage.md#comparing-two-maps)",
    "radar": "[Radar](networks.md#radar)",
    "siting": "[Siting](networks.md#siting)",
    "calibrate": "[Calibration](calibration.md)",
    "antenna": "[Antennas](antennas.md)",
    "curves": "[Curves](calculator.md#curves)",
    "skywave": "[HF sky wave](skywave.md)",
    "importsites": "[Sites](inputs.md#sites)",
}


def row(option: Option) -> str:
    default = "required" if option.required else option.default
    if isinstance(option, Number) and option.default is not None:
        default = f"{option.default:.4g}"
    text = f"{option.label}. {option.help}"
    if isinstance(option, Choice):
        text += " One of " + ", ".join(f"`{value}`" for value in option.values) + "."
    elif isinstance(option, Number):
        text += f" {option.span.capitalize()}."
    return f"| `{option.key}` | {'' if default is None else default} | {text} |"


def table(options: list[Option]) -> str:
    return "\n".join(["| option | default | meaning |", "|---|---|---|", *map(row, options)])


def link(subject: Subject) -> str:
    return f"[{subject.value}](#{subject.value.lower().replace(' ', '-')})"


def section(study: Study, shared: list[Option]) -> list[str]:
    """A study's own options in full, and the names of those that it shares, by subject."""
    parts = [f"## {study.name}", study.summary]
    if guide := GUIDES.get(study.name):
        parts[-1] += f" See {guide}."
    if own := [option for option in study.shown_options if option not in shared]:
        parts.append(table(own))
    common = by_subject(shared[shared.index(o)] for o in study.options if o in shared)
    if common:
        lines = (
            f"- {link(subject)}: " + ", ".join(f"`{option.key}`" for option in options)
            for subject, options in common.items()
        )
        parts += ["It also takes these shared options.", "\n".join(lines)]
    return parts


def models() -> str:
    rows = (f"| `{model.name}` | {model.label} | {model.advice} |" for model in MODELS.values())
    return "\n".join(["| `MODEL` | name | when to choose it |", "|---|---|---|", *rows])


def page() -> str:
    every = [option for study in STUDIES.values() for option in study.options]
    shared = [o for o in dict.fromkeys(every) if every.count(o) > 1 and not isinstance(o, Output)]
    parts = [HEAD.rstrip()]
    for study in STUDIES.values():
        parts += section(study, shared)
    for name, (title, text) in descriptions().items():
        parts += [f"## {name}", f"**{title}** is an example model, for Processing only. {text}"]
    parts += ["## Propagation models", models(), "[Models](models.md) describes each of them."]
    parts.append("## Shared options")
    for subject, options in by_subject(shared).items():
        parts += [f"### {subject.value}", table(options)]
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
