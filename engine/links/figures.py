"""The figures of links, from their profiles."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..propagation.clearance import Rules, design_figures
from ..propagation.geometry import LOS_NAMES, los_class
from ..propagation.loss import DECIDERS, MECHANISMS
from ..propagation.mechanisms.air import gas_db
from ..scene.propagation import Propagation
from ..terrain.paths import Paths
from ..terrain.profiles import Profiles
from .fields import FIGURE_FIELDS, Row


@dataclass(frozen=True)
class Figures:
    """An array for each field, and for each warning the links that it applies to."""

    columns: dict[str, Array]
    warnings: dict[str, Array]

    def rows(self) -> Iterator[tuple[Row, list[str]]]:
        """Yields each link's fields, with None for what is unknown, and its warnings."""
        cells = []
        for name, values in self.columns.items():
            if FIGURE_FIELDS[name] is float:
                rounded = np.round(values, 8 if name.endswith("percent") else 4) + 0.0
                values = np.where(np.isfinite(values), rounded.astype(object), np.array(None))
            cells.append(values.tolist())
        raised = [
            (text, applies.tolist()) for text, applies in self.warnings.items() if applies.any()
        ]
        for link, row in enumerate(zip(*cells)):
            warnings = [text for text, applies in raised if applies[link]]
            yield (
                {
                    **dict.fromkeys(FIGURE_FIELDS),
                    **dict(zip(self.columns, row)),
                    "warnings": "; ".join(warnings),
                },
                warnings,
            )


def path_figures(
    propagation: Propagation, paths: Paths, batches: Sequence[Profiles], rules: Rules
) -> Figures:
    """Returns all that follows from the paths alone, whatever the radios."""
    model, conditions = propagation.model, propagation.conditions
    geometry, loss = propagation.predict(paths, batches)
    clearance_f1 = geometry.obstruction.clearance_f1(paths)
    elevation_deg = geometry.obstruction.elevations_deg(paths, conditions.radius_m)
    columns = {
        "distance_m": paths.distance_m,
        "los": np.take(LOS_NAMES, los_class(clearance_f1, rules.fresnel_fraction)),
        "clearance_f1": clearance_f1,
        "clearance_m": geometry.obstruction.clearance_m(),
        "free_space_db": paths.free_space_db,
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
    if loss.decided_by is not None:
        columns["decided_by"] = np.take(DECIDERS, loss.decided_by)
    columns["reflection_m"] = np.where(clearance_f1 < 0, np.nan, columns["reflection_m"])
    return Figures(columns, {**geometry.warnings, **loss.warnings})
