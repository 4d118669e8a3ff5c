"""What a result is called, after the sites that it is of."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from ..i18n import tr
from ..sites.site import Site

_MAX_LETTERS = 40


def site_names(sites: Sequence[Site]) -> str:
    """Names one or two sites, or the first of more."""
    names = list(dict.fromkeys(_short(site.name) for site in sites))
    if len(names) > 2:
        return tr("{name} and {count:,} more", name=names[0], count=len(names) - 1)
    return " + ".join(names)


def layer_name(sites: Sequence[Site], title: str = "") -> str:
    """Returns a name such as "Hilltop, 868.1 MHz, 30 m: Received power"."""
    parts = (
        site_names(sites),
        _span((site.freq_mhz for site in sites), "MHz", 4),
        _span((site.height_m for site in sites), "m", 1),
    )
    return ": ".join(filter(None, (", ".join(filter(None, parts)), title)))


def _short(name: str) -> str:
    name = " ".join(name.split())
    return name if len(name) <= _MAX_LETTERS else f"{name[: _MAX_LETTERS - 1]}…"


def _span(values: Iterable[float], unit: str, digits: int) -> str:
    known = sorted({round(value, digits) for value in values if math.isfinite(value)})
    ends = dict.fromkeys(f"{value:.10g}" for value in (*known[:1], *known[-1:]))
    return f"{'–'.join(ends)} {unit}" if known else ""
