"""ITU-R P.368: the ground wave, with Millington's method where land and sea alternate."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np

from ....arrays import Array, Floats
from ....i18n import portable
from ....levels import free_space_loss_db
from ....terrain.batch import ProfileBatch
from ....terrain.paths import Paths
from ...conditions import GROUNDS, WATER, Conditions
from ...geometry import Geometry
from ...loss import GROUND_WAVE, Loss
from ...model import Model, Range, Validity
from .attenuation import Wave, special_functions

_LOG_DISTANCES_M = np.linspace(np.log(0.01), np.log(2.1e7), 8000)


@dataclass(frozen=True)
class MixedPath:
    """What the coasts on each path add to its loss, and which of its ends are at sea."""

    crossings_db: Array  # what they add, as the mean of the two directions
    tx_at_sea: Array
    rx_at_sea: Array


def _groups(count: int, *values: Floats) -> Iterator[tuple[Iterable[Any], Array]]:
    """Yields each combination of the values that occurs, with the indices where it does."""
    if not any(map(np.ndim, values)):
        yield values, np.arange(count)
        return
    table = np.column_stack([np.broadcast_to(value, count) for value in values])
    combinations, each = np.unique(table, axis=0, return_inverse=True)
    for number, combination in enumerate(combinations):
        yield combination, np.flatnonzero(each.ravel() == number)


def _waves(freq_mhz: float, vertical: bool, conditions: Conditions) -> tuple[Wave, Wave]:
    """Gives the ground wave over land and that over sea."""
    radius_m = 6_370_000 / (1 - 0.04665 * np.exp(0.005577 * conditions.n0))
    land = Wave(float(freq_mhz), bool(vertical), radius_m, conditions.ground_constants)
    return land, replace(land, ground=GROUNDS["sea-water"])


@lru_cache(maxsize=64)
def _land_less_sea_db(land: Wave, sea: Wave) -> Array:
    """Tabulates the loss over land minus that over sea, as a map may have millions of coasts."""
    distance_m = np.exp(_LOG_DISTANCES_M)
    return land.attenuation_db(distance_m) - sea.attenuation_db(distance_m)


def _scan(profiles: ProfileBatch, geometry: Geometry, conditions: Conditions) -> MixedPath:
    """Sums the coasts by Millington's method: at each, the wave changes to the other curve."""
    paths, zones, (path, at, to_sea) = profiles.paths, profiles.zones, profiles.coasts()
    crossings_db, sign = paths.each(0), np.where(to_sea, 0.5, -0.5)
    radio = (np.take(v, path) if np.ndim(v) else v for v in (paths.freq_mhz, paths.vertical))
    for (freq_mhz, vertical), own in _groups(len(path), *radio) if len(path) else ():
        table_db = _land_less_sea_db(*_waves(freq_mhz, vertical, conditions))
        forward_db, backward_db = (
            np.interp(np.log(share * paths.distance_m[path[own]]), _LOG_DISTANCES_M, table_db)
            for share in (at[own], 1 - at[own])
        )
        crossings_db += np.bincount(path[own], sign[own] * (forward_db - backward_db), len(paths))
    return MixedPath(crossings_db, zones.tx_to_sea == 0, zones.rx_to_sea == 0)


def _ends_db(distance_m: Array, tx: Wave, rx: Wave, tx_m: float, rx_m: float) -> Array:
    """Averages the curves of the two ends. Each antenna has the height gain of its own ground."""
    if tx == rx:
        return tx.attenuation_db(distance_m, tx_m, rx_m)
    level_db = (tx.attenuation_db(distance_m) + rx.attenuation_db(distance_m)) / 2
    return tx.attenuation_db(distance_m, tx_m) + rx.attenuation_db(distance_m, rx_m) - level_db


def _loss(paths: Paths, geometry: Geometry, mixed: MixedPath, conditions: Conditions) -> Loss:
    total_db = free_space_loss_db(paths.distance_m, paths.freq_mhz) + mixed.crossings_db
    radio = paths.freq_mhz, paths.vertical, paths.tx_height_m, paths.rx_height_m
    ends = 2 * mixed.tx_at_sea + mixed.rx_at_sea
    for (freq_mhz, vertical, *heights_m), group in _groups(len(paths), *radio):
        waves = _waves(freq_mhz, vertical, conditions)
        for kind in np.flatnonzero(np.bincount(ends[group])):
            own, tx, rx = group[ends[group] == kind], waves[kind // 2], waves[kind % 2]
            total_db[own] += _ends_db(paths.distance_m[own], tx, rx, *heights_m)
    warning = portable("the receiver is within a wavelength, and P.368 leaves out the near field")
    return Loss(total_db, GROUND_WAVE, warnings={warning: paths.distance_m < paths.wavelength_m})


def _open_library(conditions: Conditions) -> str:
    special_functions()
    return ""


MODEL = Model(
    "p368",
    "ITU-R P.368 ground wave",
    _loss,
    _scan,
    WATER | {"polarization", "n0", "ground", "permittivity", "conductivity_s_m"},
    Validity(
        freq_mhz=Range(0.01, 30),
        height_m=Range(0, 50),
        distance_km=Range(0, 10_000),
        n0=Range(250, 400),
    ),
    open_data=_open_library,
    advice="For the ground wave, from 10 kHz to 30 MHz.",
)
