"""The studies as Python functions. `make generate` writes their signatures to signatures.pyi."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Iterable, Sequence
from importlib import import_module
from inspect import Parameter
from typing import Any, Callable

from numpy.typing import ArrayLike

from .engine.job.settings_file import SETTINGS
from .engine.job.study import Study
from .engine.links import own_profile
from .engine.links.sweep import sweep
from .engine.options.kinds import Option
from .engine.studies import STUDIES
from .interop.descriptions import PROGRESS_HELP, PROGRESS_TYPE, docstring, type_of
from .interop.result import Result, result_of
from .interop.run import Run

# The arguments that may go by position. Scripts rely on them, whatever order the dialogs have.
_POSITIONAL = {
    "coverage": ("transmitters", "dem"),
    "lineofsight": ("transmitters", "dem"),
    "links": ("transmitters", "receivers", "dem"),
    "profile": ("tx_point", "rx_point", "dem"),
    "network": ("transmitters", "dem"),
    "interference": ("transmitters", "receivers", "dem"),
    "serviceareas": ("input", "thresholds"),
    "compare": ("before", "after"),
    "radar": ("transmitters", "dem"),
    "siting": ("transmitters", "receivers", "dem"),
    "calibrate": ("transmitters", "measurements", "dem"),
    "antenna": ("antenna",),
    "curves": ("freq_mhz",),
    "importsites": ("input",),
    "terrain": ("sites",),
    "skywave": ("tx_point", "rx_point", "freq_mhz"),
}


def _parameters(
    options: Iterable[Option], positional: Sequence[str] = (), takes_arrays: bool = False
) -> list[Parameter]:
    by_name = {option.name: option for option in options}
    return [
        Parameter(
            name,
            Parameter.POSITIONAL_OR_KEYWORD if name in positional else Parameter.KEYWORD_ONLY,
            default=by_name[name].default,
            annotation=type_of(by_name[name], takes_arrays),
        )
        for name in dict.fromkeys([*positional, *by_name])
    ]


def _function(study: Study) -> Callable[..., Result]:
    options = (*study.options, SETTINGS)
    parameters = [
        *_parameters(options, _POSITIONAL.get(study.name, ())),
        Parameter("progress", Parameter.KEYWORD_ONLY, default=False, annotation=PROGRESS_TYPE),
    ]
    signature = inspect.Signature(parameters, return_annotation="Result")

    def run(*args: Any, **kwargs: Any) -> Result:
        values = signature.bind(*args, **kwargs).arguments
        progress = values.pop("progress", False)
        return result_of(*Run.of(study, values, progress))

    run.__name__ = run.__qualname__ = study.name
    run.__module__ = __package__
    summary = textwrap.fill(study.summary, 92)
    run.__doc__ = docstring(study.name, summary, options, PROGRESS_HELP)
    run.__signature__ = signature  # type: ignore[attr-defined]
    return run


def path_loss(
    distance_m: ArrayLike,
    ground_m: ArrayLike,
    *,
    clutter_m: ArrayLike | None = None,
    zones: Sequence[str] | None = None,
    **options: object,
) -> dict[str, Any]:
    """The link fields of a path over a profile of your own.

    Any option that is a number may be an array. They are broadcast together, and each field is
    then an array of their shape.

    distance_m, ground_m: the points, from the transmitter on, with heights above sea level.
    clutter_m: the height of the clutter at each point.
    zones: sea, coastal or inland for each point.
    """
    unknown = set(options) - {option.name for option in own_profile.OPTIONS}
    if unknown:
        raise TypeError(f"path_loss() has no option {', '.join(sorted(unknown))}")
    return sweep(distance_m, ground_m, clutter_m, zones, options)


def _with_options(signature: inspect.Signature) -> inspect.Signature:
    *own, _ = signature.parameters.values()
    options = _parameters(own_profile.OPTIONS, takes_arrays=True)
    return signature.replace(parameters=[*own, *options])


path_loss.__doc__ = docstring("path_loss", inspect.getdoc(path_loss) or "", own_profile.OPTIONS)
path_loss.__signature__ = _with_options(inspect.signature(path_loss))  # type: ignore[attr-defined]

PUBLIC: dict[str, Any] = {
    "Result": Result,
    "calculator": import_module(".calculator", __package__),
    "path_loss": path_loss,
    **{name: _function(study) for name, study in STUDIES.items()},
}
