"""What a user says of an antenna."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from ..i18n import later, tr

_WORDS = {
    "gain_dbi": later("the gain"),
    "azimuth_deg": later("the azimuth"),
    "downtilt_deg": later("the mechanical downtilt"),
    "electrical_tilt_deg": later("the electrical downtilt"),
    "h_beamwidth_deg": later("the horizontal beamwidth"),
    "v_beamwidth_deg": later("the vertical beamwidth"),
    "front_to_back_db": later("the front-to-back ratio"),
    "diameter_m": later("the dish or aperture size"),
}


def in_words(column: str) -> str:
    """Names a value in the words of its field's label, and by its column, as either may give it."""
    return f"{tr(_WORDS[column])} ({column})"


@dataclass(frozen=True)
class Design:
    """The antenna columns of a site. `name` is a built-in pattern, or a file in `folder`."""

    name: str = ""
    folder: Path = field(default_factory=Path)
    polarization: str = ""
    gain_dbi: float | None = None
    azimuth_deg: float | None = None
    downtilt_deg: float | None = None
    electrical_tilt_deg: float | None = None
    h_beamwidth_deg: float | None = None
    v_beamwidth_deg: float | None = None
    front_to_back_db: float | None = None
    diameter_m: float | None = None
