"""Runs a study from the command line."""

from __future__ import annotations

import os
import re
import signal
import sys
import threading
from collections.abc import Sequence

from ..engine.errors import Cancelled, InputError
from ..engine.job.settings_file import OUTPUT_SETTINGS, SETTINGS, study_in
from ..engine.job.study import Study
from ..engine.options.wildcards import expanded
from ..engine.outputs.disk import cause_of
from ..engine.outputs.layers import Layer, write_csv
from ..engine.studies import STUDIES
from .parser import build_parser, flag
from .progress import TerminalFeedback


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    try:
        arguments = _with_study(arguments)
    except InputError as error:
        return _fail(TerminalFeedback(True), str(error), 2)
    values = vars(build_parser(arguments).parse_args(arguments))
    study, feedback = STUDIES[values.pop("study")], TerminalFeedback(values.pop("quiet"))
    stops = (
        (signal.SIGINT, signal.SIGTERM)
        if threading.current_thread() is threading.main_thread()
        else ()
    )
    handlers = {stop: signal.signal(stop, lambda *_: feedback.cancel()) for stop in stops}
    try:
        products = study.run_to_files(expanded(study.options, values), feedback)
        if products.main in products.layers and not set(products.files) - {OUTPUT_SETTINGS.name}:
            return _print(products.layers[products.main], feedback)
    except InputError as error:
        return _fail(feedback, f"{error}{_flags_named(study, str(error))}", 2)
    except Cancelled:
        return _fail(feedback, "Cancelled. Nothing was written.", 1)
    except MemoryError:
        return _fail(feedback, "Out of memory. Make the study smaller, or use a coarser DEM.", 1)
    except BrokenPipeError:  # Nobody reads the messages any more.
        return 1
    finally:
        for stop, handler in handlers.items():
            signal.signal(stop, handler)
    for path in products.files.values():
        feedback.info(f"Wrote {path}")
    return 0


def _with_study(arguments: Sequence[str]) -> Sequence[str]:
    """Takes the study from the settings file, if the arguments start with that."""
    first = [*arguments[0].split("=", 1), *arguments[1:2]] if arguments else []
    if len(first) < 2 or first[0] != flag(SETTINGS):
        return arguments
    if (name := study_in(first[1])) not in STUDIES:
        raise InputError(f"{first[1]} names no known study. Run radiopath STUDY --settings FILE.")
    return [name, *arguments]


def _print(table: Layer, feedback: TerminalFeedback) -> int:
    """Writes a table to standard output, and returns the exit status."""
    try:
        write_csv(table, sys.stdout, geometry=False)
        sys.stdout.flush()
    except OSError as error:
        # Or Python would try the rest again at exit, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):  # The reader has seen enough, as `head` does.
            return 1
        return _fail(feedback, f"The table cannot be printed: {cause_of(error)}.", 1)
    return 0


def _flags_named(study: Study, message: str) -> str:
    """Messages name options as Processing does; this gives their spelling here."""
    words = set(re.findall(r"[A-Z][A-Z0-9_]+", message)) - {"DEM"}
    flags = [f"{option.key} is {flag(option)}" for option in study.options if option.key in words]
    return f"\n(Here, {', '.join(flags)}.)" if flags else ""


def _fail(feedback: TerminalFeedback, message: str, status: int) -> int:
    feedback.clear()
    print(f"radiopath: {message}", file=sys.stderr)
    return status
