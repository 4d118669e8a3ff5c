"""ITU-R P.526-16 §4.5: free space and delta-Bullington diffraction."""

from __future__ import annotations

from ..arrays import Array
from ..terrain.paths import Paths
from ..terrain.profiles import Profiles
from .conditions import CLUTTER, WATER, Conditions
from .delta_bullington import SmoothSurface, delta_bullington, scan_smooth_surface
from .free_space import free_space_db
from .geometry import Geometry
from .model import Loss, Model, Span, Validity, diffracted


def diffraction_db(
    paths: Paths, geometry: Geometry, surface: SmoothSurface, conditions: Conditions
) -> Array:
    return delta_bullington(
        paths, geometry, geometry.obstruction, surface, conditions.radius_m
    ).total_db


def _scan(profiles: Profiles, geometry: Geometry, conditions: Conditions) -> SmoothSurface:
    return scan_smooth_surface(profiles)


def _loss(paths: Paths, geometry: Geometry, scan: SmoothSurface, conditions: Conditions) -> Loss:
    return diffracted(free_space_db(paths), diffraction_db(paths, geometry, scan, conditions))


MODEL = Model(
    "p526",
    "ITU-R P.526 delta-Bullington diffraction",
    _loss,
    _scan,
    CLUTTER | WATER | {"k_factor", "polarization"},
    Validity(freq_mhz=Span(10)),
)
