"""The default model: P.530's diffraction, held close to P.526's, and limited by troposcatter."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...terrain.paths import Paths
from ..conditions import Conditions
from ..geometry import Geometry
from ..loss import BY_P526, BY_P530, BY_TROPOSCATTER, DIFFRACTION, LINE_OF_SIGHT, TROPOSCATTER, Loss
from ..mechanisms.excess_losses import GroundScan, excess_losses
from . import p526

_WITHIN_DB = 3.0


def _loss(paths: Paths, geometry: Geometry, scan: GroundScan, conditions: Conditions) -> Loss:
    excess = excess_losses(paths, geometry, scan, conditions)
    diffraction_db = np.clip(
        excess.p530_db, excess.p526_db - _WITHIN_DB, excess.p526_db + _WITHIN_DB
    )
    is_scatter = excess.troposcatter_db < diffraction_db
    return Loss(
        excess.free_space_db + np.minimum(diffraction_db, excess.troposcatter_db),
        np.select([is_scatter, diffraction_db > 0], [TROPOSCATTER, DIFFRACTION], LINE_OF_SIGHT),
        {"diffraction_db": diffraction_db, "troposcatter_db": excess.troposcatter_db},
        decided_by=np.select(
            [is_scatter, diffraction_db == excess.p530_db], [BY_TROPOSCATTER, BY_P530], BY_P526
        ),
    )


MODEL = replace(
    p526.MODEL,
    name="p530-p526",
    label="ITU-R P.530 and P.526, with troposcatter",
    loss=_loss,
    uses=p526.MODEL.uses | {"n0"},
    advice="For links and a first map, at any frequency from 10 MHz.",
)
