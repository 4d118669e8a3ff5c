"""Writes docs/reference.md from the studies' declarations."""

from collections import Counter
from pathlib import Path

from radiopath.engine.job.study import Study
from radiopath.engine.options.groups import by_subject
from radiopath.engine.options.kinds import Choice, Choices, Flag, Number, Option, Output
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

Each option's label in the dialogs is in bold. A study's table holds its own options, and those that
have another meaning or default there. The rest are described once, under
[Shared options](#shared-options). The [glossary](glossary.md) explains the terms.
"""
LONG_TABLE = 20  # options, past which a study's table is split by subject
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
    "terrain": "[Downloading terrain](terrain.md)",
    "skywave": "[HF sky wave](skywave.md)",
    "importsites": "[Sites](inputs.md#sites)",
}


def default(option: Option) -> str:
    if option.required:
        return "required"
    if isinstance(option, Flag):
        return "on" if option.default else "off"
    if isinstance(option, Number) and option.default is not None:
        return f"{option.default:.6g}"
    return "" if option.default is None else str(option.default)


def choice(value: str, label: str) -> str:
    """Adds the label that dialogs show, unless it only spells the value out."""
    is_same = label.lower().replace("-", " ") == value.replace("-", " ")
    return f"`{value}`" if is_same else f"`{value}` ({label})"


def values(option: Option) -> str:
    if isinstance(option, Number):
        return f"{option.span.capitalize()}."
    if not isinstance(option, Choice):
        return ""
    count = "One or more of" if isinstance(option, Choices) else "One of"
    if option.values == list(MODELS):
        return f"{count} the [propagation models](#propagation-models)."
    return f"{count} " + ", ".join(choice(*each) for each in option.choices) + "."


def row(option: Option) -> str:
    text = f"**{option.label}.** {option.help} {values(option)}".rstrip()
    return f"| `{option.key}` | {default(option)} | {text} |"


def table(options: list[Option]) -> str:
    return "\n".join(["| option | default | meaning |", "|---|---|---|", *map(row, options)])


def link(subject: Subject) -> str:
    anchor = subject.value.lower().replace(" ", "-")
    # A study of the same name, such as terrain, comes first and takes the plain anchor.
    return f"[{subject.value}](#{anchor}{'-1' if anchor in STUDIES else ''})"


def keys(options: list[Option]) -> str:
    return ", ".join(f"`{option.key}`" for option in options)


def part_of(taken: list[Option], every: list[Option]) -> str:
    """Names the options that a study takes of one subject, in the shorter of two ways."""
    left_out = [option for option in every if option not in taken]
    if len(taken) <= len(left_out) + 1:
        return keys(taken)
    return f"all but {keys(left_out)}" if left_out else "all"


def section(study: Study, shared: list[Option]) -> list[str]:
    """A study's own options in full, and the names of those that it shares, by subject."""
    parts = [f"## {study.name}", f"**{study.title}.** {study.summary}"]
    if guide := GUIDES.get(study.name):
        parts[-1] += f" See {guide}."
    shared_rows = set(map(row, shared))
    own = [option for option in study.shown_options if row(option) not in shared_rows]
    if len(own) > LONG_TABLE:
        for subject, options in by_subject(own).items():
            parts += [f"**{subject.value}**", table(options)]
    elif own:
        parts.append(table(own))
    rows = set(map(row, study.options))
    lines = [
        f"- {link(subject)}: {part_of(taken, every)}"
        for subject, every in by_subject(shared).items()
        if (taken := [option for option in every if row(option) in rows])
    ]
    return [*parts, "It also takes these shared options.", "\n".join(lines)]


def models() -> str:
    rows = (f"| `{model.name}` | {model.label} | {model.advice} |" for model in MODELS.values())
    return "\n".join(["| `MODEL` | name | when to choose it |", "|---|---|---|", *rows])


def shared_options() -> list[Option]:
    """Gives the commonest form of each option that several studies take in the same words."""
    every = [option for study in STUDIES.values() for option in study.options]
    counts = Counter(map(row, every))
    commonest: dict[str, Option] = {}
    for option in every:
        if counts[row(option)] > counts[row(commonest.setdefault(option.key, option))]:
            commonest[option.key] = option
    return [
        option
        for option in commonest.values()
        # A study's results stand in its own table, even where another study words one alike.
        if counts[row(option)] > (len(STUDIES) // 2 if isinstance(option, Output) else 1)
    ]


def page() -> str:
    shared = shared_options()
    studies = ", ".join(f"[{name}](#{name})" for name in STUDIES)
    parts = [HEAD.rstrip(), f"The studies are {studies}."]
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
