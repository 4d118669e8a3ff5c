"""Clutter heights for the classes of common land-cover maps.

The heights are the defaults of ITU-R P.1812-8 Table 2. Which class falls under which of its
categories is RadioPath's own choice.
"""

from __future__ import annotations

from typing import NamedTuple


class LandClass(NamedTuple):
    """The representative clutter height of a land-cover class, and whether it is water."""

    height_m: float
    water: bool = False
    kind: str = ""  # "trees" or "buildings", for the classes that other inputs know better

    @property
    def is_forest(self) -> bool:
        return self.kind == "trees"


_WATER, _OPEN, _PARK = LandClass(0, True), LandClass(0), LandClass(10)
_TREES = LandClass(15, kind="trees")
_SUBURBAN, _URBAN, _DENSE_URBAN = (LandClass(m, kind="buildings") for m in (10, 15, 20))

# CORINE's rasters hold either these codes, or their places in this order, from 1.
_CORINE_CODES = (
    *(111, 112, 121, 122, 123, 124, 131, 132, 133, 141, 142),
    *(211, 212, 213, 221, 222, 223, 231, 241, 242, 243, 244),
    *(311, 312, 313, 321, 322, 323, 324, 331, 332, 333, 334, 335),
    *(411, 412, 421, 422, 423, 511, 512, 521, 522, 523),
)
_CORINE = {
    **dict.fromkeys(_CORINE_CODES, _OPEN),
    111: _DENSE_URBAN,
    112: _SUBURBAN,
    141: _PARK,
    **dict.fromkeys((121, 123), _URBAN),
    **dict.fromkeys((311, 312, 313), _TREES),
    **dict.fromkeys((521, 522, 523), _WATER),  # marine; rivers and lakes are not sea
}

TABLES = {
    "worldcover": {
        **dict.fromkeys((20, 30, 40, 60, 70, 90, 100), _OPEN),
        **dict.fromkeys((10, 95), _TREES),
        50: _URBAN,
        **dict.fromkeys((0, 80), _WATER),  # 0 is the open sea, from about 35 km offshore
    },
    "corine": {**_CORINE, **{n: _CORINE[code] for n, code in enumerate(_CORINE_CODES, 1)}},
    "nlcd": {
        **dict.fromkeys((12, 21, 31, 51, 52, 71, 72, 73, 74, 81, 82, 95), _OPEN),
        11: _WATER,
        22: _SUBURBAN,
        23: _URBAN,
        24: _DENSE_URBAN,
        **dict.fromkeys((41, 42, 43, 90), _TREES),
    },
}
