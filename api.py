"""The studies as Python functions."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import Any, Callable

from numpy.typing import ArrayLike

from .engine.feedback import Feedback
from .engine.job.study import Study
from .engine.links import own_profile
from .engine.options.kinds import Choice, Option
from .engine.studies import STUDIES


@dataclass(frozen=True)
class Result:
    """What a study gives back."""

    outputs: dict[str, str]
    """The files written, by the name of their option."""
    rows: list[dict[str, Any]]
    """The fields of each feature of its main table, if it has one."""
    warnings: list[str]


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


def _parameters(study: Study) -> list[inspect.Parameter]:
    defaults = {option.name: option.default for option in study.options}
    kinds = dict.fromkeys(_POSITIONAL.get(study.name, ()), inspect.Parameter.POSITIONAL_OR_KEYWORD)
    return [
        inspect.Parameter(
            name, kinds.get(name, inspect.Parameter.KEYWORD_ONLY), default=defaults[name]
        )
        for name in {**kinds, **defaults}
    ]


def _described(option: Option) -> str:
    choices = f" One of {', '.join(option.values)}." if isinstance(option, Choice) else ""
    text = f"{option.name}: {option.label}. {option.help}{choices}"
    return textwrap.fill(text, 92, subsequent_indent="    ")


def _function(study: Study) -> Callable[..., Result]:
    signature = inspect.Signature(_parameters(study), return_annotation=Result)

    def run(*args: Any, **kwargs: Any) -> Result:
        values = signature.bind(*args, **kwargs).arguments
        feedback = Feedback()
        products = study.run_to_files(values, feedback)
        rows = products.layers[products.main].rows if products.main in products.layers else []
        return Result(products.files, [dict(row) for row in rows], feedback.warnings)

    run.__name__ = run.__qualname__ = study.name
    run.__module__ = __package__
    run.__doc__ = "\n".join([textwrap.fill(study.summary, 92), "", *map(_described, study.options)])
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
    """The link fields of one path over a profile of your own.

    distance_m, ground_m: the points, from the transmitter on, with heights above sea level.
    clutter_m: the height of the clutter at each point.
    zones: sea, coastal or inland for each point.
    """
    unknown = set(options) - {option.name for option in own_profile.OPTIONS}
    if unknown:
        raise TypeError(f"path_loss() has no option {', '.join(sorted(unknown))}")
    return own_profile.over_own_profile(distance_m, ground_m, clutter_m, zones, options)


path_loss.__doc__ = "\n".join(
    [inspect.getdoc(path_loss) or "", *map(_described, own_profile.OPTIONS)]
)

PUBLIC: dict[str, Any] = {
    "Result": Result,
    "calculator": import_module(".calculator", __package__),
    "path_loss": path_loss,
    **{name: _function(study) for name, study in STUDIES.items()},
}
