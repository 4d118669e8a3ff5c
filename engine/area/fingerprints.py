"""Digests of all that decides a stored result.

They come from values and not from files or classes, so they hold when files move and when the code
changes. Changing what goes into them makes every stored result look stale.
"""

from __future__ import annotations

import hashlib
import json
from dataclasses import asdict

import numpy as np

from ..geodesy import Plane
from ..job.study import Job
from ..options.kinds import Choice, Flag, Number
from ..propagation.calibration.file import as_record
from ..propagation.conditions import Conditions
from ..scene.propagation import Propagation
from ..sites.site import Site
from .tiles import TileComputer

_SITE_NUMBERS = "lon lat height_m freq_mhz loss_db eirp_dbw sensitivity_dbm".split()
_STRIP_CELLS = 4_000_000
_ROUND_DEG, _UP_DEG = np.arange(3600) / 10, np.arange(-900, 901) / 10


def digest(value: object) -> str:
    """Returns a short hash of anything that JSON can hold."""
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:32]


def of_settings(
    job: Job, propagation: Propagation, method: str, step_m: float
) -> dict[str, object]:
    """Returns the options that are set. Defaults are left out, so that options can be added."""
    values, conditions = job.values, propagation.conditions
    found = {
        option.name: values.by_name[option.name]
        for option in values.changed()
        if isinstance(option, (Number, Choice, Flag)) and option.affects_result
    }
    defaults = asdict(Conditions())
    found |= {name: value for name, value in asdict(conditions).items() if value != defaults[name]}
    # A preset counts by the values that it set, and the ITU's data may lie anywhere.
    found = {name: value for name, value in found.items() if name not in ("preset", "itu_data")}
    found.update(study=job.study, method=method, step_m=step_m)
    if values.by_name.get("output_sinr"):
        found["output_sinr"] = True
    if propagation.calibration:  # It counts by what it holds, wherever its file lies.
        found["calibration"] = digest(as_record(propagation.calibration))
    if values.by_name.get("output_standard_error") or values.by_name.get("output_probability"):
        found["output_standard_error"] = True
    return {name.upper(): value for name, value in found.items()}


def of_site(site: Site, is_cross_polar: bool) -> str:
    """Returns a digest of a transmitter and of its antenna's gains, however those were given."""
    antenna, azimuth_deg = site.antenna, site.antenna.design.azimuth_deg or 0.0
    directions = np.hstack(
        [
            [_ROUND_DEG, 0 * _ROUND_DEG],
            *([0 * _UP_DEG + turn, _UP_DEG] for turn in range(0, 360, 45)),
        ]
    )
    gains_db = antenna.gain_dbi(site.freq_mhz) + antenna.relative_db(
        site.freq_mhz, azimuth_deg + directions[0], directions[1]
    )
    if is_cross_polar and antenna.pattern(site.freq_mhz).cross_polar_db:
        toward = azimuth_deg + directions[0], directions[1]
        gains_db = np.append(gains_db, antenna.cross_polar_db(site.freq_mhz, *toward))
    numbers = [
        f"{value:.10g}" for value in (azimuth_deg, *(getattr(site, n) for n in _SITE_NUMBERS))
    ]
    return digest([numbers, site.polarization, np.rint(np.ravel(gains_db) * 1000).tolist()])


def of_terrain(computer: TileComputer, site: Site) -> str:
    """Returns a digest of the heights, clutter and water that the inputs give within reach."""
    terrain, found, plane = computer.terrain, hashlib.sha256(), Plane(site.lon, site.lat)
    mosaics = [terrain.given_dem, terrain.cover.clutter, terrain.cover.water]
    if surface := terrain.surface:
        # Beside a surface, it also matters which of the clutter is measured.
        mosaics += [surface.dsm, terrain.cover.measured_heights]
        if surface.footprints:
            corners = surface.footprints.within(plane, computer.reach_m)
            found.update(np.rint(np.nan_to_num(corners) * 1000).astype("<i8").tobytes())
    if computer.calculation.propagation.uses_land_classes:
        mosaics.append(terrain.cover.classes)
    for kind, mosaic in enumerate(mosaics):
        for tile_set in mosaic.tile_sets if mosaic else ():
            window = tile_set.under_disc(plane, computer.reach_m)
            if not window:
                continue
            window = window.grown(2)
            corners = np.round(tile_set.grid.to_lonlat(*window.lattice(2)), 7)
            found.update(json.dumps([kind, window.width, corners.tolist()]).encode())
            for strip in window.blocks(window.width, max(_STRIP_CELLS // window.width, 1)):
                found.update(tile_set.read(strip, computer.feedback.check_cancelled).data)
    return found.hexdigest()[:32]
