"""Lists the ITU's data that RadioPath can use, and looks for each."""

from __future__ import annotations

from functools import partial
from typing import Callable, NamedTuple

from ...download.cache import Cache
from ...download.itu_hf import hf_url
from ...errors import InputError
from ...i18n import later, tr
from . import climate_maps, p2001_maps, refractivity
from .field_curves import open_curves
from .files import find_if_set
from .grids import MapFile
from .hf_coefficients import DECILES_NAME, MONTH_NAMES


class DataSet(NamedTuple):
    """A download, as docs/itu-data.md describes it."""

    label: str
    use: str
    find: Callable[[], str]  # Says where it lies, or what it lacks. It is empty if none is found.


def where(names: list[str]) -> str:
    """Looks for files in the folder of ITU data, without reading them."""
    files = find_if_set(None, names).files
    if not files:
        return ""
    if missing := [name for name in names if name not in files]:
        return tr("incomplete, without {files}", files=", ".join(missing))
    first = files[names[0]]
    return str(first.path if first.members or len(names) == 1 else first.path.parent)


def _maps(*kinds: MapFile) -> Callable[[], str]:
    return partial(where, [kind.name for kind in kinds])


def _curves() -> str:
    try:
        return str(open_curves(None).source)
    except InputError:
        return ""


def _rain() -> str:
    in_itur = tr("in the package itur") if climate_maps.itur_file() else ""
    return where([climate_maps.RAIN.name]) or in_itur


def _hf_coefficients() -> str:
    count = sum(Cache().has(hf_url(name)) for name in MONTH_NAMES)
    kept = tr("downloaded for {count} of 12 months", count=count) if count else ""
    return "; ".join(filter(None, (where([*MONTH_NAMES, DECILES_NAME]), kept)))


DATA_SETS = (
    DataSet(later("P.837 rain rate"), later("for outages from rain"), _rain),
    DataSet(
        later("P.530 maps"),
        later("for outages from multipath"),
        _maps(climate_maps.LOG_K, climate_maps.DN75),
    ),
    DataSet(later("P.2001 maps"), later("for the model p2001"), _maps(*p2001_maps.FILES)),
    DataSet(later("P.1546 curves"), later("for the model p1546"), _curves),
    DataSet(later("ΔN and N0"), later("for the option ITU_MAPS"), _maps(*refractivity.FILES)),
    DataSet(later("HF coefficients"), later("for sky wave"), _hf_coefficients),
)
