"""ITU-R P.530-19 §2.2.1: diffraction over average terrain, from the least clearance."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..i18n import portable
from ..terrain.paths import Paths
from .conditions import CLUTTER, Conditions
from .free_space import free_space_db
from .geometry import Geometry
from .model import Loss, Model, Span, Validity, diffracted

FIGURE_ENDS_DB = 40.0  # Fig. 1


def diffraction_db(paths: Paths, geometry: Geometry) -> Array:
    return np.maximum(0.0, 10 - 20 * geometry.obstruction.clearance_f1(paths))  # eq. (2)


def _loss(paths: Paths, geometry: Geometry, scan: None, conditions: Conditions) -> Loss:
    excess_db = diffraction_db(paths, geometry)
    caution = portable(
        "P.530 diffraction loss is past {figure_ends_db:g} dB, where the Recommendation's figure "
        "ends, and is overstated; the model p530-p526 handles deep shadow",
        figure_ends_db=FIGURE_ENDS_DB,
    )
    loss = diffracted(free_space_db(paths), excess_db)
    return replace(loss, cautions={caution: excess_db > FIGURE_ENDS_DB})


MODEL = Model(
    "p530",
    "ITU-R P.530 diffraction",
    _loss,
    uses=CLUTTER | {"k_factor"},
    validity=Validity(freq_mhz=Span(10)),
)
