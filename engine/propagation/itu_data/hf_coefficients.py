"""Parses the ITU's coefficients of the ionosphere (P.1239) and of atmospheric noise (P.372)."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...i18n import tr

MONTH_NAMES = tuple(f"COEFF{month:02}W.txt" for month in range(1, 13))
DECILES_NAME = "P1239-3 Decile Factors.txt"
MAX_BYTES = 2_000_000
_ARRAY = re.compile(r"^\s*(\w+\([\d,]+\))\s*$", re.MULTILINE)
_DECILE_ROW = re.compile(r"^\s*(\d+)[^\d\s]*((?:[ \t]+\d\.\d+){24})\s*$", re.MULTILINE)


class NumericalMap(NamedTuple):
    """A series in time and place."""

    weights: Array  # by term in time, term in place, and R12 of 0 and 100
    last_terms: Array  # the index of the last term in place, for each order in longitude


@dataclass(frozen=True)
class Coefficients:
    """The coefficients of one month. The noise has six blocks of local time."""

    month: int
    fof2: NumericalMap
    m3000: NumericalMap
    noise_maps: Array  # by term in latitude, term in longitude, and block
    noise_trends: Array  # a level and a slope in latitude, by block
    noise_spectra: Array  # by term, and northern and then southern block
    noise_deciles: Array  # likewise, and by statistic
    # Those of foF2, by season, range of R12, latitude and local hour. They have their own file.
    lower_deciles: Array | None = None


def _text(content: bytes) -> str:
    is_wide = content[:2] in (b"\xff\xfe", b"\xfe\xff")
    text = content.decode("utf-16" if is_wide else "latin-1", errors="replace")
    return text.replace("\x1a", "").replace("\r", "\n")  # January's file ends with DOS's mark.


def _damaged(shown: str) -> InputError:
    return InputError(
        tr(
            "{path} is not the ITU's file of that name, or is damaged. Download it again, as a "
            "raw file and not as a web page.",
            path=shown,
        )
    )


def parse_month(content: bytes, shown: str, month: int) -> Coefficients:
    """Parses the file of a month. `shown` names it in messages."""
    title, *parts = _ARRAY.split(_text(content))
    texts = dict(zip(parts[::2], parts[1::2]))

    def array(name: str, *shape: int) -> Array:
        try:
            values = np.array(texts[f"{name}({','.join(map(str, shape))})"].split(), float)
        except (KeyError, ValueError):
            raise _damaged(shown) from None
        if len(values) != math.prod(shape) or not np.isfinite(values).all():
            raise _damaged(shown)
        return values.reshape(shape, order="F")

    def numerical_map(name: str, times: int, places: int) -> NumericalMap:
        last_terms = array(f"i{name}", 10)[:9].astype(int)
        steps = np.diff(last_terms)
        if last_terms[0] < 0 or last_terms[-1] != places - 1 or ((steps < 0) | (steps % 2)).any():
            raise _damaged(shown)
        return NumericalMap(array(f"x{name}", times, places, 2), last_terms)

    if not re.search(rf"month\s*=\s*{month}\b", title):
        raise _damaged(shown)
    return Coefficients(
        month,
        numerical_map("f2", 13, 76),
        numerical_map("fm3", 9, 49),
        array("fakp", 29, 16, 6),
        array("fakabp", 2, 6),
        array("fam", 14, 12),
        array("dud", 5, 12, 5),
    )


def parse_deciles(content: bytes, shown: str) -> Array:
    """Parses the lower deciles, which are the first nine of 18 tables that run from the pole."""
    rows = _DECILE_ROW.findall(_text(content))
    if [int(lat_deg) for lat_deg, _ in rows] != [*range(90, -1, -5)] * 18:
        raise _damaged(shown)
    tables = np.array([values.split() for _, values in rows], float).reshape(2, 3, 3, 19, 24)
    if not ((tables[0] > 0) & (tables[0] <= 1)).all():
        raise _damaged(shown)
    return tables[0, :, :, ::-1]
