"""ITU-R P.526-16 §4.5: free space and delta-Bullington diffraction."""

from __future__ import annotations

from ..arrays import Array
from ..terrain.paths import Paths
from ..terrain.scannable import Scannable
from .conditions import CLUTTER, WATER, Conditions
from .delta_bullington import SmoothSurface, delta_bullington, scan_smooth_surface
from .free_space import free_space_db
from .geometry import Geometry, scan_obstruction
from .model import Loss, Model, Span, Validity, diffracted


def diffraction_db(
    paths: Paths, geometry: Geometry, surface: SmoothSurface, conditions: Conditions
) -> Array:
    return delta_bullington(
        paths, geometry, geometry.obstruction, surface, conditions.radius_m
    ).total_db


def _scan(profiles: Scannable, geometry: Geometry, conditions: Conditions) -> SmoothSurface:
    bare = geometry.obstruction
    if profiles.rx_clutter_m is not None:
        bare = scan_obstruction(profiles, conditions.radius_m, bare=True)
    return scan_smooth_surface(profiles, bare)


def _loss(paths: Paths, geometry: Geometry, scan: SmoothSurface, conditions: Conditions) -> Loss:
    return diffracted(free_space_db(paths), diffraction_db(paths, geometry, scan, conditions))


MODEL = Model(
    "p526",
    "ITU-R P.526 delta-Bullington diffraction",
    _loss,
    _scan,
    CLUTTER | WATER | {"k_factor", "polarization"},
    Validity(freq_mhz=Span(10)),
    needs_only_peaks=True,
    bears_float32=True,
)
