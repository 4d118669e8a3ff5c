"""Free space over the slant range."""

from __future__ import annotations

from ...terrain.paths import Paths
from ..conditions import Conditions
from ..geometry import Geometry
from ..loss import Loss
from ..model import Model, no_scan


def _loss(paths: Paths, geometry: Geometry, scan: None, conditions: Conditions) -> Loss:
    return Loss(paths.free_space_db)


MODEL = Model(
    "free-space",
    "Free space",
    _loss,
    no_scan,
    advice="For an upper bound on the signal. It ignores obstacles.",
)
