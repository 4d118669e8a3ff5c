"""The climate of links: as the options give it, or else from maps at the middle of each path."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..i18n import tr
from ..propagation.availability import rain
from ..propagation.itu_data.climate_maps import BY_OPTION, RAIN, ClimateMap, open_climate_map
from ..propagation.itu_data.files import find_if_set
from ..propagation.itu_data.grids import Places
from ..terrain.paths import Paths
from .options import ClimateOptions


@dataclass(frozen=True)
class Climate:
    """The figures that are known, by the name that their option and their link field share."""

    given: Mapping[str, float] = field(default_factory=dict)
    maps: Mapping[str, ClimateMap] = field(default_factory=dict)

    @property
    def sources(self) -> dict[str, str]:
        """Says where each figure that was not given comes from."""
        return {name: each.source for name, each in self.maps.items()}

    def of(self, paths: Paths) -> dict[str, Array]:
        """Gives each figure for each path, which is NaN where it is unknown or not needed."""
        figures = {name: paths.each(self.given.get(name, np.nan)) for name in BY_OPTION}
        middles = Places(*paths.on_sphere_deg(paths.distance_m / 2))
        for name, each in self.maps.items():
            figures[name] = each.at(middles)
            if BY_OPTION[name] == RAIN:
                figures[name][paths.each(paths.freq_mhz) / 1000 < rain.LOWEST_GHZ] = np.nan
        return figures


def open_climate(
    options: ClimateOptions, itu_data: str | None, freqs_mhz: Iterable[float], feedback: Feedback
) -> Climate:
    """Opens the maps that there are for the figures that the options leave out."""
    given = {name: value for name, value in vars(options).items() if value is not None}
    has_rain = any(freq_mhz / 1000 >= rain.LOWEST_GHZ for freq_mhz in freqs_mhz)
    wanted = {
        name: kind
        for name, kind in BY_OPTION.items()
        if name not in given and (has_rain or kind != RAIN)
    }
    for file in find_if_set(itu_data, (kind.name for kind in wanted.values())).damaged:
        feedback.warn(tr("{path} is damaged, or is not a ZIP.", path=file))
    maps = {}
    for name, kind in wanted.items():
        if found := open_climate_map(itu_data, kind):
            maps[name] = found
            feedback.info(
                tr(
                    "{key} is read at the middle of each path: {source}.",
                    key=name.upper(),
                    source=found.source,
                )
            )
    return Climate(given, maps)
