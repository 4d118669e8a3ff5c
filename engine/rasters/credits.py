"""The notices that open data asks for, and how a raster shows whose data it holds.

The licences fix their words, so they are not translated.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from .dataset import CREDITS_TAG


def _copernicus(product: str) -> tuple[str, ...]:
    """Article 6 of the licences of the Copernicus DEM asks for both sentences."""
    return (
        f"Produced using Copernicus {product} © DLR e.V. 2010-2014 and © Airbus Defence and Space "
        "GmbH 2014-2018 provided under COPERNICUS by the European Union and ESA; all rights "
        "reserved.",
        "The organisations in charge of the Copernicus programme by law or by delegation do not "
        f"incur any liability for any use of the Copernicus {product}.",
    )


GLO30, GLO90 = _copernicus("WorldDEM-30"), _copernicus("WorldDEM™-90")
WORLDCOVER = (
    "© ESA WorldCover project 2021 / Contains modified Copernicus Sentinel data (2021) processed "
    "by ESA WorldCover consortium.",
)
# As AWS, ESA and OpenTopography name their files.
_NAMES = (
    (r"Copernicus_DSM_(COG_)?10_[NS]\d\d_00_[EW]\d{3}_00_DEM|(?<![a-z])COP30(?!\d)", GLO30),
    (r"Copernicus_DSM_(COG_)?30_[NS]\d\d_00_[EW]\d{3}_00_DEM|(?<![a-z])COP90(?!\d)", GLO90),
    (r"ESA_WorldCover_10m_2021_v200", WORLDCOVER),
)


def credits_of(name: str, tag: str) -> tuple[str, ...]:
    """Returns the credits of a file, by its tag or else by the name that it is published under."""
    by_name = (credits for pattern, credits in _NAMES if re.search(pattern, name, re.IGNORECASE))
    return tuple(filter(None, tag.splitlines())) or next(by_name, ())


def as_tags(credits: Sequence[str]) -> dict[str, str]:
    """Returns the metadata of a raster that is made from data with these credits."""
    return {CREDITS_TAG: "\n".join(credits)} if credits else {}


def is_copernicus(credits: Iterable[str]) -> bool:
    """Tells whether heights with these credits are those of the Copernicus DEM."""
    return not {*GLO30, *GLO90}.isdisjoint(credits)
