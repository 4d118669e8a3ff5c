"""What a propagation model is: a scan of the profiles, then formulas over the scan's numbers."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Callable

from ..arrays import Array, concatenate
from ..geodesy import EARTH_RADIUS_M
from ..terrain.paths import Paths
from ..terrain.profiles import Profiles
from .geometry import Geometry, scan_geometry


@dataclass(frozen=True)
class Conditions:
    """What holds for all paths of a run. Each field is the option of that name."""

    k_factor: float

    @property
    def radius_m(self) -> float:
        return self.k_factor * EARTH_RADIUS_M


@dataclass(frozen=True)
class Loss:
    """Basic transmission loss, and for each caution the paths that it applies to."""

    total_db: Array
    cautions: Mapping[str, Array] = field(default_factory=dict)


def _nothing_more(profiles: Profiles, geometry: Geometry, conditions: Conditions) -> None:
    return None


@dataclass(frozen=True)
class Model:
    name: str
    label: str
    loss: Callable[[Paths, Geometry, Any, Conditions], Loss]
    scan: Callable[[Profiles, Geometry, Conditions], Any] = _nothing_more

    def predict(
        self, paths: Paths, batches: Iterable[Profiles], conditions: Conditions
    ) -> tuple[Geometry, Loss]:
        scans = []
        for profiles in batches:
            geometry = scan_geometry(profiles, conditions.radius_m)
            scans.append((geometry, self.scan(profiles, geometry, conditions)))
        geometry, scan = concatenate(scans)
        return geometry, self.loss(paths, geometry, scan, conditions)
