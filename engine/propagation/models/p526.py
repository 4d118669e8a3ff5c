"""ITU-R P.526-16 §4.5: free space and delta-Bullington diffraction."""

from __future__ import annotations

from dataclasses import replace

from ...i18n import portable
from ...terrain.paths import Paths
from ..conditions import CLUTTER, WATER, Conditions
from ..geometry import Geometry
from ..loss import Loss, diffracted
from ..mechanisms.excess_losses import FAR_OFF_DB, GroundScan, excess_losses, scan_ground
from ..model import Model, Range, Validity


def _loss(paths: Paths, geometry: Geometry, scan: GroundScan, conditions: Conditions) -> Loss:
    excess = excess_losses(paths, geometry, scan, conditions)
    warning = portable(
        "the loss is overstated by over {far_off_db:g} dB, as P.526 leaves out troposcatter; the "
        "model p530-p526 has it",
        far_off_db=FAR_OFF_DB,
    )
    return replace(
        diffracted(excess.free_space_db, excess.p526_db),
        warnings={warning: excess.p526_db > excess.troposcatter_db + FAR_OFF_DB},
    )


MODEL = Model(
    "p526",
    "ITU-R P.526 delta-Bullington diffraction",
    _loss,
    scan_ground,
    CLUTTER | WATER | {"k_factor", "polarization"},
    Validity(freq_mhz=Range(10)),
    bears_float32=True,
    advice="For the diffraction loss alone, without troposcatter.",
)
