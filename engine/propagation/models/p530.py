"""ITU-R P.530-19 §2.2.1: diffraction over average terrain, from the least clearance."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...i18n import portable
from ...terrain.paths import Paths
from ..conditions import CLUTTER, Conditions
from ..geometry import Geometry
from ..loss import Loss, diffracted
from ..mechanisms.excess_losses import FAR_OFF_DB, GroundScan, excess_losses, scan_ground
from ..model import Model, Range, Validity

_FIGURE_ENDS_DB = 40.0  # Fig. 1


def _loss(paths: Paths, geometry: Geometry, scan: GroundScan, conditions: Conditions) -> Loss:
    excess = excess_losses(paths, geometry, scan, conditions)
    is_deep = excess.p530_db > _FIGURE_ENDS_DB
    apart_db = np.abs(excess.p530_db - np.minimum(excess.p526_db, excess.troposcatter_db))
    deep = portable(
        "P.530 diffraction loss is past {figure_ends_db:g} dB, where the Recommendation's figure "
        "ends, and is unreliable; the model p530-p526 handles deep shadow",
        figure_ends_db=_FIGURE_ENDS_DB,
    )
    unlike = portable(
        "P.530's formula for average terrain is over {far_off_db:g} dB off the loss of the actual "
        "terrain; the model p530-p526 follows the terrain",
        far_off_db=FAR_OFF_DB,
    )
    return replace(
        diffracted(excess.free_space_db, excess.p530_db),
        warnings={deep: is_deep, unlike: ~is_deep & (apart_db > FAR_OFF_DB)},
    )


MODEL = Model(
    "p530",
    "ITU-R P.530 diffraction",
    _loss,
    scan_ground,
    CLUTTER | {"k_factor"},
    Validity(freq_mhz=Range(10)),
    needs_fine_radials=True,
    advice="For microwave links that are clear or nearly clear.",
)
