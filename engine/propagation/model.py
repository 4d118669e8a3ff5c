"""What a propagation model is: a scan of the profiles, then formulas over the scan's numbers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Callable, NamedTuple

import numpy as np

from ..arrays import Array, concatenate, single
from ..i18n import portable, tr
from ..terrain.paths import Paths
from ..terrain.scannable import Scannable
from ..terrain.traced import CellProfiles
from . import terminals
from .conditions import Conditions
from .gases import ZERO_CELSIUS_K, specific_db_km
from .geometry import Geometry, scan_geometry

LINE_OF_SIGHT, DIFFRACTION, TROPOSCATTER, DUCTING, GROUND_WAVE, EMPIRICAL = range(6)
MECHANISMS = ("line-of-sight", "diffraction", "troposcatter", "ducting", "ground-wave", "empirical")


@dataclass(frozen=True)
class Loss:
    """Basic transmission loss. Cautions map a text to the paths that it applies to."""

    total_db: Array
    mechanism: Any = LINE_OF_SIGHT
    parts_db: Mapping[str, Array] = field(default_factory=dict)  # by the name of the link field
    cautions: Mapping[str, Array] = field(default_factory=dict)


class Span(NamedTuple):
    least: float = 0.0
    most: float = math.inf

    def holds(self, value: Any) -> Any:
        return (value >= self.least) & (value <= self.most)

    def __str__(self) -> str:
        if self.most == math.inf:
            return tr("{least:,g} or more", least=self.least)
        return tr("{least:,g} to {most:,g}", least=self.least, most=self.most)


@dataclass(frozen=True)
class Validity:
    """A setting outside its span is refused; a path outside `distance_km` gets a caution."""

    freq_mhz: Span = field(default_factory=Span)
    height_m: Span = field(default_factory=Span)
    distance_km: Span = field(default_factory=Span)
    time_percent: Span = field(default_factory=Span)
    location_percent: Span = field(default_factory=Span)
    n0: Span = field(default_factory=Span)


def gas_db(paths: Paths, conditions: Conditions) -> Array:
    """ITU-R P.676-13 eq. (10), over the slant range."""
    freq_mhz, each = np.unique(paths.freq_mhz, return_inverse=True)
    air = conditions.pressure_hpa, conditions.temperature_c + ZERO_CELSIUS_K, conditions.vapour_g_m3
    per_km_db = np.sum(specific_db_km(freq_mhz / 1000, *air), axis=0)[each]
    return per_km_db * paths.slant_range_m / 1000


def correction_db(distance_m: Array, conditions: Conditions) -> Array:
    return conditions.offset_db + conditions.slope_db * np.log10(distance_m / 1000)


def diffracted(free_space_db: Array, diffraction_db: Array) -> Loss:
    mechanism = np.where(diffraction_db > 0, DIFFRACTION, LINE_OF_SIGHT)
    return Loss(free_space_db + diffraction_db, mechanism, {"diffraction_db": diffraction_db})


def _with_terminals(
    loss: Loss, paths: Paths, geometry: Geometry, conditions: Conditions, has_clutter: bool
) -> Loss:
    added: dict[str, tuple[Array, Mapping[str, Array]]] = {}
    if conditions.terminal_clutter != "none" and has_clutter:
        twice = portable("TERMINAL_CLUTTER is left out, as the model's loss already holds clutter")
        added["clutter_db"] = paths.each(0), {twice: np.ones(len(paths), bool)}
    elif conditions.terminal_clutter != "none":
        added["clutter_db"] = terminals.clutter_db(paths, conditions)
    if conditions.building != "none":
        added["building_db"] = terminals.building_db(paths, geometry, conditions)
    for name, (part_db, cautions) in added.items():
        parts_db, cautions = {**loss.parts_db, name: part_db}, {**loss.cautions, **cautions}
        loss = Loss(loss.total_db + part_db, loss.mechanism, parts_db, cautions)
    return loss


def _nothing_more(profiles: Scannable, geometry: Geometry, conditions: Conditions) -> None:
    return None


@dataclass(frozen=True)
class Model:
    name: str
    label: str
    loss: Callable[[Paths, Geometry, Any, Conditions], Loss]
    scan: Callable[[Scannable, Geometry, Conditions], Any] = _nothing_more
    uses: frozenset[str] = frozenset()  # those options that not every model heeds
    validity: Validity = field(default_factory=Validity)
    needs_even_steps: bool = False
    needs_only_peaks: bool = False  # and tops and the line fit, where there is no sea
    bears_float32: bool = False  # whether its formulas may work in that for cells
    has_gases: bool = False  # whether its loss holds absorption by gases
    has_clutter: bool = False  # whether it holds clutter even where no raster gives any
    # Options that it uses, but not under these conditions, each with the reason.
    unheeded: Callable[[Conditions], Mapping[str, str]] = lambda conditions: {}
    # Loads what it needs, so that a lack is refused before the run. Gives a line for the log.
    open_data: Callable[[Conditions], str] = lambda conditions: ""

    def predict(
        self, paths: Paths, batches: Iterable[Scannable], conditions: Conditions
    ) -> tuple[Geometry, Loss]:
        only_peaks = self.needs_only_peaks or self.scan is _nothing_more
        if only_peaks and isinstance(batches, CellProfiles):
            batches = batches.for_peaks()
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
        loss = _with_terminals(loss, paths, geometry, conditions, has_clutter)
        span = self.validity.distance_km
        outside = portable(
            "the path is outside the range of {name}, {span} km, and its loss is extrapolated",
            name=self.name,
            span=span,
        )
        cautions = {outside: ~span.holds(paths.distance_m / 1000), **loss.cautions}
        total_db = loss.total_db
        if conditions.gases and not self.has_gases:
            total_db = total_db + gas_db(paths, conditions)
        if conditions.offset_db or conditions.slope_db:
            total_db = total_db + correction_db(paths.distance_m, conditions)
        return geometry, Loss(total_db, loss.mechanism, loss.parts_db, cautions)
