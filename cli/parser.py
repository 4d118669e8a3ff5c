"""The command line, built from the studies' options."""

from __future__ import annotations

import argparse
import re
import shutil
import textwrap
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..engine.job.settings_file import SETTINGS
from ..engine.job.study import Study
from ..engine.options.groups import by_subject
from ..engine.options.kinds import (
    Choice,
    Choices,
    Column,
    Extent,
    Features,
    Flag,
    Folder,
    InputFile,
    Matrix,
    Number,
    Numbers,
    Option,
    Output,
    Place,
    Rasters,
)
from ..engine.options.subjects import Subject
from ..engine.propagation.models import MODELS
from ..engine.studies import STUDIES
from ..engine.version import VERSION

_HELP_ALL = "--help-all"


def flag(option: Option) -> str:
    return "--" + option.name.replace("_", "-")


def _help(option: Option, in_full: bool) -> str:
    """The short help has only the labels of the options on a dialog's main page."""
    if option.advanced and not in_full:
        return argparse.SUPPRESS
    text = f"{option.label}. {option.help}" if in_full else f"{option.label}."
    if isinstance(option, Choice) and option.name != "model":  # The models are listed apart.
        text += f" One of {', '.join(option.values)}."
    if option.default is not None and not isinstance(option, Flag):
        text += f" Default: {option.default:{'.6g' if isinstance(option, Number) else ''}}."
    return text.replace("%", "%%")


def _argument(option: Option) -> dict[str, Any]:
    if isinstance(option, Flag):
        return {"nargs": "?", "const": True, "metavar": "true|false"}
    kinds = {
        (Number, Numbers): "NUMBER",
        Column: "COLUMN",
        Place: "LON,LAT",
        Extent: "W,S,E,N",
        Choice: "CHOICE",
        Folder: "FOLDER",
        (Output, Features, InputFile, Matrix, Rasters): "FILE",
    }
    metavar = next((name for kind, name in kinds.items() if isinstance(option, kind)), "TEXT")  # type: ignore[arg-type]
    argument = {"required": option.required, "metavar": metavar}
    return (
        {**argument, "action": "extend", "nargs": "+"}
        if isinstance(option, (Rasters, Choices, Numbers))
        else argument
    )


def _formatter(prog: str) -> argparse.HelpFormatter:
    """Keeps the lines of the list of models, and most options to a line."""
    return argparse.RawDescriptionHelpFormatter(prog, max_help_position=31)


def _models() -> str:
    lines = (f"  {model.name:<13} {model.advice}" for model in MODELS.values())
    return "\n".join(["models:", *lines])


class _HelpOfAllStudies(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        print("\n".join(each.format_help() for each in (parser, *self.const.choices.values())))
        parser.exit()


def _add_study(commands: Any, study: Study, options: Sequence[Option], in_full: bool) -> None:
    required = (f"{flag(o)} {_argument(o)['metavar']}" for o in options if o.required)
    command = commands.add_parser(
        study.name,
        help=study.summary.split(". ")[0].rstrip(".").replace("%", "%%"),
        description=textwrap.fill(study.summary, max(shutil.get_terminal_size().columns - 2, 40)),
        usage=" ".join(["%(prog)s", *required, "[options]"]),
        epilog=_models() if any(option.name == "model" for option in options) else None,
        prog=f"radiopath {study.name}",
        formatter_class=_formatter,
        allow_abbrev=False,
        add_help=False,
    )
    # So that a value such as -84.2,36.5 is not taken for an option.
    command._negative_number_matcher = re.compile(r"-[\d.]")
    command.add_argument("-h", "--help", action="help", help="Show the usual options.")
    command.add_argument(_HELP_ALL, action="help", help="Show and explain all options, by subject.")
    command.add_argument("--quiet", action="store_true", help="Show only warnings and errors.")
    for subject, members in by_subject(options).items():
        if subject is Subject.OUTPUTS:
            group = command.add_argument_group("outputs (the extension picks the format)")
        else:
            group = command.add_argument_group(subject.value.lower()) if in_full else command
        for option in members:
            group.add_argument(flag(option), help=_help(option, in_full), **_argument(option))


def build_parser(arguments: Sequence[str]) -> argparse.ArgumentParser:
    """Declares the options of only those studies that the arguments name, to start sooner."""
    # No abbreviations: an option added later could make a script's ambiguous.
    parser = argparse.ArgumentParser(
        prog="radiopath",
        description="Radio coverage, line of sight and link checks from sites and a DEM.",
        epilog="radiopath STUDY --help shows a study's usual options, and radiopath --settings "
        "FILE runs a saved study again. "
        "Exit status: 0 done, 2 bad input, 1 anything else.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"radiopath {VERSION}")
    commands = parser.add_subparsers(dest="study", metavar="STUDY", required=True)
    parser.add_argument(
        _HELP_ALL,
        action=_HelpOfAllStudies,
        nargs=0,
        const=commands,
        default=argparse.SUPPRESS,
        help="show all options of all studies and exit",
    )
    in_full = _HELP_ALL in arguments
    for study in STUDIES.values():
        options = (*study.options, SETTINGS) if in_full or study.name in arguments else ()
        if any(argument.partition("=")[0] == flag(SETTINGS) for argument in arguments):
            options = tuple(replace(option, required=False) for option in options)
        _add_study(commands, study, options, in_full)
    return parser
