"""The figures of links, from their profiles."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import levels
from ..arrays import Array, concatenate
from ..outputs.layers import number
from ..propagation.conditions import Conditions
from ..propagation.free_space import free_space_db
from ..propagation.geometry import LOS_NAMES, heights_needed_m, los_class
from ..propagation.model import MECHANISMS, Model
from ..sites.polarization import mismatch_db
from ..sites.site import Site
from ..terrain.paths import Paths
from ..terrain.profiles import Profiles

FIGURE_FIELDS = {
    "distance_m": float,
    "azimuth_deg": float,
    "los": str,
    "clearance_f1": float,
    "clearance_m": float,
    "free_space_db": float,
    "loss_db": float,
    "field_dbuvm": float,
    "rx_power_dbm": float,
    "void_m": float,
    "tx_height_needed_m": float,
    "rx_height_needed_m": float,
    "warnings": str,
    "mechanism": str,
    "diffraction_db": float,
    "troposcatter_db": float,
    "ducting_db": float,
    "variability_db": float,
    "back_azimuth_deg": float,
    "tx_elevation_deg": float,
    "rx_elevation_deg": float,
    "tx_gain_dbi": float,
    "rx_gain_dbi": float,
    "eirp_dbw": float,
    "polarization_loss_db": float,
    "clutter_db": float,
    "building_db": float,
}


@dataclass(frozen=True)
class Figures:
    """An array for each field, and for each caution the links that it applies to."""

    columns: dict[str, Array]
    cautions: dict[str, Array]

    def cautions_of(self, link: int) -> list[str]:
        return [caution for caution, applies in self.cautions.items() if applies[link]]

    def row(self, link: int) -> dict[str, Any]:
        row: dict[str, Any] = dict.fromkeys(FIGURE_FIELDS)
        for name, values in self.columns.items():
            row[name] = str(values[link]) if FIGURE_FIELDS[name] is str else number(values[link])
        return {**row, "warnings": "; ".join(self.cautions_of(link))}


def path_figures(
    model: Model,
    paths: Paths,
    batches: Sequence[Profiles],
    conditions: Conditions,
    fresnel_fraction: float,
) -> Figures:
    """All that follows from the paths alone, whatever the radios."""
    geometry, loss = model.predict(paths, batches, conditions)
    needed_m = concatenate(
        [heights_needed_m(b, conditions.radius_m, fresnel_fraction) for b in batches]
    )
    clearance_f1 = geometry.obstruction.clearance_f1(paths)
    elevation_deg = geometry.obstruction.elevations_deg(paths, conditions.radius_m)
    columns = {
        "distance_m": paths.distance_m,
        "los": np.take(LOS_NAMES, los_class(clearance_f1, fresnel_fraction)),
        "clearance_f1": clearance_f1,
        "clearance_m": geometry.obstruction.clearance_m(),
        "free_space_db": free_space_db(paths),
        "loss_db": loss.total_db,
        "void_m": geometry.void_m,
        # Rounded up, so that a mast of the height shown does clear the path.
        "tx_height_needed_m": np.ceil(needed_m[0] * 1e4) / 1e4,
        "rx_height_needed_m": np.ceil(needed_m[1] * 1e4) / 1e4,
        "mechanism": np.take(MECHANISMS, np.broadcast_to(loss.mechanism, len(paths))),
        "tx_elevation_deg": elevation_deg[0],
        "rx_elevation_deg": elevation_deg[1],
        **loss.parts_db,
    }
    return Figures(columns, {**geometry.cautions, **loss.cautions})


def _gains_dbi(
    sites: Sequence[Site], freq_mhz: Array, bearing_deg: Array, elevation_deg: Array
) -> Array:
    """The peak gains and those toward the other end. Links that share an antenna go together."""
    groups: dict[tuple[int, float], list[int]] = {}
    for n, (site, each_mhz) in enumerate(zip(sites, freq_mhz.tolist())):
        groups.setdefault((id(site.antenna), each_mhz), []).append(n)
    gains_dbi = np.empty((2, len(sites)))
    for (_, each_mhz), links in groups.items():
        antenna = sites[links[0]].antenna
        gains_dbi[:, links] = antenna.gain_dbi(each_mhz)
        gains_dbi[1, links] += antenna.relative_db(
            each_mhz, bearing_deg[links], elevation_deg[links], aim=True
        )
    return gains_dbi


def add_levels(
    figures: Figures, paths: Paths, tx: Sequence[Site], rx: Sequence[Site], cross_polar_db: float
) -> None:
    columns = figures.columns
    columns["azimuth_deg"] = paths.azimuth_deg
    columns["back_azimuth_deg"] = paths.points(np.ones(1))[2][:, 0] % 360
    peak_dbi, columns["tx_gain_dbi"] = _gains_dbi(
        tx, paths.freq_mhz, paths.azimuth_deg, columns["tx_elevation_deg"]
    )
    _, columns["rx_gain_dbi"] = _gains_dbi(
        rx, paths.freq_mhz, columns["back_azimuth_deg"], columns["rx_elevation_deg"]
    )
    eirp_dbw = columns["eirp_dbw"] = (
        columns["tx_gain_dbi"] - peak_dbi + [site.eirp_dbw for site in tx]
    )
    columns["polarization_loss_db"] = np.array(
        [mismatch_db(a.polarization, b.polarization, cross_polar_db) for a, b in zip(tx, rx)]
    )
    net_db = (
        columns["rx_gain_dbi"] - columns["polarization_loss_db"] - [site.loss_db for site in rx]
    )
    columns["field_dbuvm"] = levels.field_strength_dbuvm(
        eirp_dbw, columns["loss_db"], paths.freq_mhz
    )
    columns["rx_power_dbm"] = levels.rx_power_dbm(eirp_dbw, columns["loss_db"], net_db)
