"""The figures of links, from their profiles and their radios."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import levels
from ..arrays import Array
from ..i18n import tr
from ..propagation.conditions import Conditions
from ..propagation.design import Rules, design_figures
from ..propagation.free_space import free_space_db
from ..propagation.geometry import LOS_NAMES, los_class
from ..propagation.model import MECHANISMS, Model, gas_db
from ..sites.polarization import mismatch_db
from ..sites.site import Site, column_of
from ..terrain.paths import Paths
from ..terrain.profiles import Profiles

_TEXTS = ("los", "warnings", "mechanism", "polarization", "model", "p530_rules")
_NAMES = """
    distance_m azimuth_deg los clearance_f1 clearance_m free_space_db loss_db field_dbuvm
    rx_power_dbm void_m tx_height_needed_m rx_height_needed_m warnings
    mechanism diffraction_db troposcatter_db ducting_db variability_db clutter_db building_db gas_db
    back_azimuth_deg tx_elevation_deg rx_elevation_deg
    model freq_mhz polarization tx_height_m rx_height_m
    tx_gain_dbi rx_gain_dbi tx_loss_db rx_loss_db eirp_dbw polarization_loss_db
    raise_both_m low_k low_k_clearance_f1 p530_rules p530_raise_m
    noise_dbm snr_db rx_sensitivity_dbm fade_margin_db
    rain_db rain_outage_percent multipath_outage_percent availability_percent outage_min_year
    mean_ground_m tx_effective_m rx_effective_m tx_horizon_m rx_horizon_m reflection_m
"""
FIGURE_FIELDS: dict[str, type] = {name: str if name in _TEXTS else float for name in _NAMES.split()}


@dataclass(frozen=True)
class Figures:
    """An array for each field, and for each caution the links that it applies to."""

    columns: dict[str, Array]
    cautions: dict[str, Array]

    def rows(self) -> Iterator[tuple[dict[str, Any], list[str]]]:
        """Each link's fields, with None for what is unknown, and its cautions."""
        cells = []
        for name, values in self.columns.items():
            if FIGURE_FIELDS[name] is float:
                rounded = np.round(values, 8 if name.endswith("percent") else 4) + 0.0
                values = np.where(np.isfinite(values), rounded.astype(object), np.array(None))
            cells.append(values.tolist())
        raised = [
            (text, applies.tolist()) for text, applies in self.cautions.items() if applies.any()
        ]
        for link, row in enumerate(zip(*cells)):
            cautions = [text for text, applies in raised if applies[link]]
            yield (
                {
                    **dict.fromkeys(FIGURE_FIELDS),
                    **dict(zip(self.columns, row)),
                    "warnings": "; ".join(cautions),
                },
                cautions,
            )


def path_figures(
    model: Model, paths: Paths, batches: Sequence[Profiles], conditions: Conditions, rules: Rules
) -> Figures:
    """All that follows from the paths alone, whatever the radios."""
    geometry, loss = model.predict(paths, batches, conditions)
    clearance_f1 = geometry.obstruction.clearance_f1(paths)
    elevation_deg = geometry.obstruction.elevations_deg(paths, conditions.radius_m)
    columns = {
        "distance_m": paths.distance_m,
        "los": np.take(LOS_NAMES, los_class(clearance_f1, rules.fresnel_fraction)),
        "clearance_f1": clearance_f1,
        "clearance_m": geometry.obstruction.clearance_m(),
        "free_space_db": free_space_db(paths),
        "loss_db": loss.total_db,
        "void_m": geometry.void_m,
        "mechanism": np.take(MECHANISMS, np.broadcast_to(loss.mechanism, len(paths))),
        "gas_db": gas_db(paths, conditions),
        "tx_elevation_deg": elevation_deg[0],
        "rx_elevation_deg": elevation_deg[1],
        "model": np.full(len(paths), model.name),
        **{
            name: paths.each(getattr(paths, name))
            for name in ("freq_mhz", "tx_height_m", "rx_height_m")
        },
        **loss.parts_db,
        **design_figures(paths, batches, conditions.k_factor, conditions.radius_m, rules),
    }
    columns["reflection_m"] = np.where(clearance_f1 < 0, np.nan, columns["reflection_m"])
    return Figures(columns, {**geometry.cautions, **loss.cautions})


def gains_dbi(
    sites: Sequence[Site], freq_mhz: Array, bearing_deg: Array, elevation_deg: Array
) -> Array:
    """The peak gains and those toward the other end. Links that share an antenna go together."""
    groups: dict[tuple[int, float], list[int]] = {}
    for n, (site, each_mhz) in enumerate(zip(sites, freq_mhz.tolist())):
        groups.setdefault((id(site.antenna), each_mhz), []).append(n)
    gains = np.empty((2, len(sites)))
    for (_, each_mhz), links in groups.items():
        antenna = sites[links[0]].antenna
        gains[:, links] = antenna.gain_dbi(each_mhz)
        gains[1, links] += antenna.relative_db(
            each_mhz, bearing_deg[links], elevation_deg[links], aim=True
        )
    return gains


def _far_field_m(sites: Sequence[Site], peak_dbi: Array, wavelength_m: Array) -> Array:
    """2D²/λ, with D from the gain as for a dish if it is not given; 3λ for a small antenna."""
    given_m = np.array([site.antenna.design.diameter_m or np.nan for site in sites])
    size_m = np.where(np.isnan(given_m), wavelength_m * 10 ** ((peak_dbi - 7.7) / 20), given_m)
    return np.maximum(2 * size_m**2 / wavelength_m, 3 * wavelength_m)


def add_levels(
    figures: Figures, paths: Paths, tx: Sequence[Site], rx: Sequence[Site], cross_polar_db: float
) -> None:
    columns, peak_dbi = figures.columns, {}
    columns["azimuth_deg"] = paths.azimuth_deg
    columns["back_azimuth_deg"] = paths.points(np.ones(1))[2][:, 0] % 360
    for end, sites, bearing in (("tx", tx, "azimuth_deg"), ("rx", rx, "back_azimuth_deg")):
        peak_dbi[end], columns[f"{end}_gain_dbi"] = gains_dbi(
            sites, paths.freq_mhz, columns[bearing], columns[f"{end}_elevation_deg"]
        )
        columns[f"{end}_loss_db"] = column_of(sites, "loss_db")
        caution = (
            tr(
                "the path is shorter than the far-field distance of the transmitter's antenna, "
                "whose gain does not yet hold"
            )
            if sites[0].role == "transmitter"
            else tr(
                "the path is shorter than the far-field distance of the receiver's antenna, whose "
                "gain does not yet hold"
            )
        )
        figures.cautions[caution] = paths.slant_range_m < _far_field_m(
            sites, peak_dbi[end], paths.wavelength_m
        )
    eirp_dbw = columns["eirp_dbw"] = (
        columns["tx_gain_dbi"] - peak_dbi["tx"] + column_of(tx, "eirp_dbw")
    )
    columns["polarization"] = column_of(tx, "polarization")
    columns["polarization_loss_db"] = np.array(
        [mismatch_db(a.polarization, b.polarization, cross_polar_db) for a, b in zip(tx, rx)]
    )
    net_db = columns["rx_gain_dbi"] - columns["polarization_loss_db"] - columns["rx_loss_db"]
    columns["field_dbuvm"] = levels.field_strength_dbuvm(
        eirp_dbw, columns["loss_db"], paths.freq_mhz
    )
    columns["rx_power_dbm"] = levels.rx_power_dbm(eirp_dbw, columns["loss_db"], net_db)
