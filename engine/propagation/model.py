"""What a propagation model is: a scan of the profiles, then formulas over the scan's numbers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Callable, Generic, NamedTuple, TypeVar

import numpy as np

from ..arrays import Array, Floats, concatenate, single
from ..i18n import portable, tr
from ..terrain.batch import ProfileBatch
from ..terrain.paths import Paths
from .conditions import Conditions
from .geometry import Geometry, scan_geometry
from .loss import Loss
from .mechanisms import air, terminals

Scan = TypeVar("Scan")  # what a model takes from the profiles
_USUAL_NEAR_SHARE = 0.05  # of a run's paths, that are too short for the model


class Range(NamedTuple):
    """An interval that includes both of its ends."""

    min: float = 0.0
    max: float = math.inf

    def holds(self, value: Floats) -> Array:
        """Tells whether each value lies in the range."""
        return np.logical_and(value >= self.min, value <= self.max)

    def __str__(self) -> str:
        if self.max == math.inf:
            return tr("{least:,g} or more", least=self.min)
        return tr("{least:,g} to {most:,g}", least=self.min, most=self.max)


WHOLE_YEAR = Range(0, 100)


@dataclass(frozen=True)
class Validity:
    """A model's ranges. A setting outside one is refused, but a distance only gets a warning."""

    freq_mhz: Range = field(default_factory=Range)
    height_m: Range = field(default_factory=Range)
    distance_km: Range = field(default_factory=Range)
    time_percent: Range = field(default_factory=lambda: Range(0.001, 99.999))
    location_percent: Range = field(default_factory=Range)
    n0: Range = field(default_factory=Range)


def correction_db(distance_m: Array, conditions: Conditions) -> Array:
    """Gives the user's correction: an offset at 1 km, and a slope for each decade of distance."""
    return conditions.offset_db + conditions.slope_db * np.log10(distance_m / 1000)


def no_scan(profiles: ProfileBatch, geometry: Geometry, conditions: Conditions) -> None:
    """Is the scan of a model that needs no more of the profiles than their `Geometry`."""
    return None


@dataclass(frozen=True)
class Model(Generic[Scan]):
    """A propagation model. `scan` reduces profiles to a few numbers, and `loss` works on those."""

    name: str
    label: str
    loss: Callable[[Paths, Geometry, Scan, Conditions], Loss]
    scan: Callable[[ProfileBatch, Geometry, Conditions], Scan]
    uses: frozenset[str] = frozenset()  # the model-specific options that it reads
    validity: Validity = field(default_factory=Validity)
    advice: str = ""  # one line that says when to choose it
    needs_even_steps: bool = False
    needs_fine_radials: bool = False  # whether a small shift of a horizon matters
    bears_float32: bool = False  # whether its formulas may work in float32 for a raster
    has_gases: bool = False  # whether its loss holds absorption by gases
    maps_climate: bool = False  # whether it reads the air and the rain at each path's place
    has_clutter: bool = False  # whether it holds clutter even where no raster gives any
    # Options that it uses, but not under these conditions, each with the reason.
    ignored_options: Callable[[Conditions], Mapping[str, str]] = lambda conditions: {}
    # Warnings that most of its paths over hills have, and that no setting mends.
    usual_warnings: tuple[str, ...] = ()
    # Loads what it needs, so that a lack is refused before the run. Gives a line for the log.
    open_data: Callable[[Conditions], str] = lambda conditions: ""

    @property
    def too_near(self) -> str:
        """The warning for the places around a mast, which nearly every map has."""
        return portable(
            "the path is shorter than the {km:g} km that {name} is made for, and its loss is "
            "extrapolated",
            km=self.validity.distance_km.min,
            name=self.name,
        )

    def is_usual(self, warning: str, share: float) -> bool:
        """Tells whether ordinary runs have a warning on such a share of their paths.

        The log then gives it as a note, so that its warnings stay rare enough to be read.
        """
        if warning in (self.too_near, *terminals.too_near_warnings()):
            return share < _USUAL_NEAR_SHARE
        return warning in map(tr, self.usual_warnings)

    def predict(
        self, paths: Paths, batches: Iterable[ProfileBatch], conditions: Conditions
    ) -> tuple[Geometry, Loss]:
        """Gives each path's geometry and loss, with terminal losses, gases and the correction."""
        scans, has_clutter = [], self.has_clutter
        for profiles in batches:
            has_clutter |= profiles.rx_clutter_m is not None and "clutter_heights" in self.uses
            geometry = scan_geometry(profiles, conditions.radius_m)
            ends = (
                profiles.paths
                if has_clutter
                else terminals.above_clutter(profiles.paths, conditions)
            )
            raised = None
            if ends is not profiles.paths:
                profiles = profiles.with_paths(ends)
                raised = scan_geometry(profiles, conditions.radius_m)
            scans.append((geometry, raised, self.scan(profiles, raised or geometry, conditions)))
        geometry, raised, scan = concatenate(scans)
        ends = terminals.above_clutter(paths, conditions) if raised else paths
        raised = raised or geometry
        if self.bears_float32 and paths.end_in_cells:
            ends, raised, scan = single((ends, raised, scan))
        loss = self.loss(ends, raised, scan, conditions)
        loss = terminals.added_to(loss, paths, geometry, conditions, has_clutter)
        span = self.validity.distance_km
        outside = portable(
            "the path is outside the range of {name}, {span} km, and its loss is extrapolated",
            name=self.name,
            span=span,
        )
        warnings = {outside: ~span.holds(paths.distance_m / 1000), **loss.warnings}
        if span.min:
            warnings[self.too_near] = paths.distance_m / 1000 < span.min
            warnings[outside] &= ~warnings[self.too_near]
        total_db = loss.total_db
        if (conditions.gases or self.has_gases) and not self.maps_climate:
            warnings.update(air.altitude_warnings(paths, conditions, self.has_gases))
        if conditions.gases and not self.has_gases:
            total_db = total_db + air.gas_db(paths, conditions)
        if conditions.offset_db or conditions.slope_db:
            total_db = total_db + correction_db(paths.distance_m, conditions)
        return geometry, replace(loss, total_db=total_db, warnings=warnings)
