"""Gathers readings into places, so that many packets from one spot count once."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array, runs
from ...geodesy import Plane

PLACE_M = 25.0  # the radius, which takes in the wander of a GPS fix
# Kriging takes time with the cube of a mast's places, and the file grows with all of them.
_MAX_OF_A_MAST, _MAX_PLACES = 2500, 10_000
_BLOCK_M, _MIN_BLOCKS, _FOLDS = 300.0, 5, 10


@dataclass(frozen=True)
class Readings:
    """Measurements, as basic transmission losses. Each field has a value for each reading."""

    mast: Array  # numbered from 0
    east_m: Array  # of its mast
    north_m: Array
    rx_height_m: Array
    free_space_db: Array
    model_db: Array
    measured_db: Array
    is_bound: Array  # whether it is at the noise floor, so that the loss is at least that
    land_class: Array  # NaN where there is none

    @property
    def distance_m(self) -> Array:
        return np.hypot(self.east_m, self.north_m)

    @property
    def excess_db(self) -> Array:
        """The model's loss beyond free space."""
        return self.model_db - self.free_space_db


@dataclass(frozen=True)
class Places:
    """Groups of readings of one mast, in the order of the masts."""

    readings: Readings
    of_reading: Array
    radius_m: float

    @cached_property
    def counts(self) -> Array:
        return np.bincount(self.of_reading)

    def __len__(self) -> int:
        return len(self.counts)

    def mean(self, values: Array) -> Array:
        """Averages a value of the readings over each place."""
        return np.bincount(self.of_reading, values) / self.counts

    @cached_property
    def mast(self) -> Array:
        return np.rint(self.mean(self.readings.mast)).astype(int)

    @cached_property
    def by_mast(self) -> list[slice]:
        return list(runs(self.mast))

    @cached_property
    def offsets_m(self) -> Array:
        """A row for each place: how far east and north of its mast it is, in whole metres."""
        return np.rint([self.mean(self.readings.east_m), self.mean(self.readings.north_m)]).T

    def folds(self, planes: list[Plane]) -> tuple[Array, Array]:
        """Cuts the ground into square blocks, and returns each place's block and its fold.

        Neighbours along a drive share their errors, so folds drawn at random would flatter a fit.
        """
        common_m = np.concatenate(
            [
                np.transpose(planes[0].from_lonlat(*plane.to_lonlat(*self.offsets_m[own].T)))
                for plane, own in zip(planes, self.by_mast)
            ]
        )
        side_m = max(_BLOCK_M, 3 * self.radius_m)
        while True:
            block = _numbered(np.floor(common_m / side_m))
            if block.max() + 1 >= _MIN_BLOCKS:
                break
            if side_m < self.radius_m:  # The places of several masts lie on top of each other.
                block = np.arange(len(self))
                break
            side_m /= 2
        # The legacy generator gives the same numbers in every release of numpy.
        return block, np.random.RandomState(0).permutation(block.max() + 1)[block] % _FOLDS


def _numbered(rows: Array) -> Array:
    return np.unique(rows, axis=0, return_inverse=True)[1].ravel()


def gather(readings: Readings) -> Places:
    """Makes the places as small as their number allows. The order of the readings is no matter."""
    points = np.column_stack([readings.mast * 1e8, readings.east_m, readings.north_m])
    spots, of_reading = np.unique(np.round(points, 1), axis=0, return_inverse=True)
    tree, radius_m = cKDTree(spots), PLACE_M
    while True:
        place = np.full(len(spots), -1)
        leaders: list[int] = []
        for spot in range(len(spots)):
            if place[spot] < 0:
                near = np.array(tree.query_ball_point(spots[spot], radius_m))
                place[near[place[near] < 0]] = len(leaders)
                leaders.append(spot)
        most = np.unique(spots[leaders, 0], return_counts=True)[1].max()
        surplus = max(most / _MAX_OF_A_MAST, len(leaders) / _MAX_PLACES)
        if surplus <= 1:
            return Places(readings, place[of_reading.ravel()], radius_m)
        radius_m *= max(np.sqrt(surplus), 1.1)
