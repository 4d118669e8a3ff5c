"""Finds the antenna that a design describes."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path
from typing import Callable

from ..errors import InputError
from ..feedback import either
from ..i18n import tr
from . import built_in
from .antenna import Antenna
from .design import Design, in_words
from .files import PatternFile, read_pattern_file
from .pattern import Pattern

_H, _V, _BACK, _SIZE = _SHAPE = (
    "h_beamwidth_deg",
    "v_beamwidth_deg",
    "front_to_back_db",
    "diameter_m",
)
_SAME_TILT_DEG = 0.25
_APERTURES = ("uniform", "cos", "cos2", "cos3", "cos4")
# Each with the columns that shape it.
BUILT_IN: dict[str, tuple[Callable[[Design, float], Pattern], tuple[str, ...]]] = {
    "isotropic": (lambda design, freq_mhz: built_in.ISOTROPIC, ()),
    "dipole": (built_in.dipole, ()),
    "sector": (built_in.sector, (_H, _V, _BACK)),
    "f699": (built_in.f699, (_H, _SIZE)),
    "f1336-omni": (built_in.f1336_omni, (_V,)),
    "f1336-sector": (built_in.f1336_sector, (_H, _V)),
    **{
        f"m1851-{name}": (partial(built_in.m1851, n=n), _SHAPE) for n, name in enumerate(_APERTURES)
    },
}
_ALIASES = {"half-wave-dipole": "dipole", "dish": "f699", "cosine": "sector"}


def built_in_name(text: str) -> str | None:
    """Returns the built-in pattern that a text names, or None."""
    name = text.strip().lower().replace(".", "").replace(" ", "-").replace("_", "-")
    name = _ALIASES.get(name, name)
    return name if name in BUILT_IN else None


def file_path(text: str, folder: Path) -> Path:
    """Finds a pattern file from a folder. A table made on Windows may use backslashes."""
    path = folder / Path(text).expanduser()
    return path if path.exists() else folder / text.replace("\\", "/")


class Catalogue:
    """Reads each file once, and makes one antenna for all sites of one design."""

    def __init__(self) -> None:
        self._read = lru_cache(maxsize=None)(read_pattern_file)
        self._antennas: dict[Design, tuple[Antenna, list[str]]] = {}

    def antenna(self, design: Design, freq_mhz: float | None) -> tuple[Antenna, list[str]]:
        """Returns the antenna of a design, and warnings about it. A receiver has no frequency."""
        if design not in self._antennas:
            self._antennas[design] = self._made(design)
        antenna, warnings = self._antennas[design]
        pattern = antenna.pattern(freq_mhz or _any_frequency_mhz(design))
        if design.gain_dbi is None and pattern.gain_dbi is None:
            warnings = [
                *warnings,
                tr(
                    "the pattern {name} states no gain, which is taken as 0 dBi",
                    name=antenna.design.name,
                ),
            ]
        return antenna, warnings

    def has_own_gain(self, design: Design, freq_mhz: float | None) -> bool:
        """Tells whether a design without a gain describes an antenna whose gain is known."""
        try:
            antenna = self.antenna(design, freq_mhz)[0]
        except InputError:  # it may be a pattern that is drawn from the gain
            return False
        pattern = antenna.pattern(freq_mhz or _any_frequency_mhz(design))
        is_blank = not design.name and pattern is built_in.ISOTROPIC
        return pattern.gain_dbi is not None and not is_blank

    def _made(self, design: Design) -> tuple[Antenna, list[str]]:
        name = built_in_name(design.name)
        if not design.name:
            has_beam = design.h_beamwidth_deg or design.v_beamwidth_deg
            name = "f699" if design.diameter_m else "sector" if has_beam else "isotropic"
        make: Callable[[Design, float], Pattern]
        warnings: list[str] = []
        turn_deg = 0.0
        if name:
            design = replace(design, name=name)
            make, used = BUILT_IN[name]
        else:
            file = self._file(design)
            if file.has_several_tilts:
                file, design = _at_its_tilt(file, design, warnings)
            warnings += file.warnings(design.name)
            make, used = file.pattern, ()
            if design.azimuth_deg is None:
                design = replace(design, azimuth_deg=file.azimuth_deg)
            if design.downtilt_deg is None:
                design, turn_deg = (
                    replace(design, downtilt_deg=file.downtilt_deg),
                    file.tilt_turn_deg,
                )
        mounted = (
            ("azimuth_deg", "downtilt_deg", "electrical_tilt_deg") if name == "isotropic" else ()
        )
        ignored = [
            column
            for column in (*_SHAPE, *mounted)
            if getattr(design, column) and column not in used
        ]
        if ignored:
            warnings.append(
                tr(
                    "the pattern {name} has no use for {items}",
                    name=design.name,
                    items=either(map(in_words, ignored)),
                )
            )
        return Antenna(design, lru_cache(maxsize=None)(partial(make, design)), turn_deg), warnings

    def _file(self, design: Design) -> PatternFile:
        path = file_path(design.name, design.folder)
        if not path.is_file():
            raise InputError(
                tr(
                    "{name!r} is neither a file ({path}) nor a built-in pattern. Check the path, "
                    "or choose one of {items}.",
                    name=design.name,
                    path=path,
                    items=", ".join(BUILT_IN),
                )
            )
        return self._read(path)


def _at_its_tilt(
    file: PatternFile, design: Design, warnings: list[str]
) -> tuple[PatternFile, Design]:
    """Lets the electrical tilt choose among a file's patterns, which already hold it."""
    wanted_deg = design.electrical_tilt_deg
    file = file.at_tilt(wanted_deg or 0.0)
    tilts_deg = sorted({variant.tilt_deg for variant in file.variants})
    if wanted_deg is None or any(abs(each - wanted_deg) > _SAME_TILT_DEG for each in tilts_deg):
        warnings.append(
            tr(
                "the pattern {name} is used at an electrical tilt of {tilts}. Set {what} to one "
                "of the tilts that it holds",
                what=in_words("electrical_tilt_deg"),
                name=design.name,
                tilts=either(f"{each:g}°" for each in tilts_deg),
            )
        )
    # An antenna that was given a tilt does not tilt to the other end of a link.
    downtilt_deg = (design.downtilt_deg or 0.0) if wanted_deg else design.downtilt_deg
    return file, replace(design, electrical_tilt_deg=None, downtilt_deg=downtilt_deg)


def _any_frequency_mhz(design: Design) -> float:
    """Returns a frequency at which a sound design works, to check it before it is linked."""
    return min(max(6000 / (design.diameter_m or 1), 100), 86_000)
