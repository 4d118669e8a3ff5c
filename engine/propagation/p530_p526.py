"""P.530 as far as its figure goes, and P.526, to which it refers, in deeper shadow."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..terrain.paths import Paths
from . import p526, p530
from .conditions import Conditions
from .delta_bullington import SmoothSurface
from .free_space import free_space_db
from .geometry import Geometry
from .model import Loss, diffracted


def _loss(paths: Paths, geometry: Geometry, scan: SmoothSurface, conditions: Conditions) -> Loss:
    deep_db = np.maximum(
        p530.FIGURE_ENDS_DB, p526.diffraction_db(paths, geometry, scan, conditions)
    )
    return diffracted(
        free_space_db(paths), np.minimum(p530.diffraction_db(paths, geometry), deep_db)
    )


MODEL = replace(
    p526.MODEL, name="p530-p526", label="ITU-R P.530, with P.526 in deep shadow", loss=_loss
)
