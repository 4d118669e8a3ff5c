"""What the coverage planner asks for, as options of the study `coverage`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..links import planner
from ..options.groups import options_of
from ..options.kinds import Number
from ..outputs.layers import Layer
from ..propagation.models import MODELS
from ..scene.propagation import GASES_MATTER_MHZ
from ..sites.options import POWERS, RadioOptions
from ..studies.coverage import STUDY

Values = Mapping[str, Any]

OPTIONS = {option.name: option for option in STUDY.options}
# A transmitter has its own value of each of these options, and shares all the others.
OF_A_SITE = (
    *("tx_name", "tx_point", "tx_height_m", "tx_height_above", "freq_mhz", "polarization"),
    *(option.name for option in POWERS),
    "tx_antenna",
    *(option.name for option in options_of(RadioOptions, "tx") if isinstance(option, Number)),
)
_USUAL_MODEL, _ANY_PATH_MODEL = "p1812", "p530-p526"


@dataclass(frozen=True)
class Request:
    """Holds the values of options by their names. Those that are unset are left out."""

    sites: Sequence[Values]
    shared: Values

    @property
    def model(self) -> str:
        """The user's choice, or else P.1812 if it takes all the frequencies and heights."""
        validity, rx = MODELS[_USUAL_MODEL].validity, self._value(self.shared, "rx_height_m")
        is_valid = validity.height_m.holds(rx) and all(
            validity.freq_mhz.holds(site.get("freq_mhz", 0))
            and validity.height_m.holds(self._value(site, "tx_height_m"))
            for site in self.sites
        )
        return str(self.shared.get("model") or (_USUAL_MODEL if is_valid else _ANY_PATH_MODEL))

    @staticmethod
    def _value(values: Values, name: str) -> Any:
        return values.get(name, OPTIONS[name].default)

    def options(self) -> dict[str, Any]:
        """Returns what the study takes. Several sites become its table of transmitters."""
        has_gases = any(site.get("freq_mhz", 0) > GASES_MATTER_MHZ for site in self.sites)
        gases = {"gases": True} if has_gases and not MODELS[self.model].has_gases else {}
        own = self.sites[0] if len(self.sites) == 1 else {"transmitters": self.rows()}
        return {**self.shared, **gases, **own, "model": self.model}

    def rows(self) -> list[dict[str, Any]]:
        """Returns the sites with the usual names of columns."""
        return [
            {
                "name": site["tx_name"],
                **dict(zip(("lon", "lat"), site["tx_point"])),
                **{
                    name.removeprefix("tx_"): site.get(name)
                    for name in OF_A_SITE[2:]
                    if any(name in each for each in self.sites)
                },
            }
            for site in self.sites
        ]

    def layer(self) -> Layer:
        """Returns the sites as points that any study, and the planners, can read again."""
        from shapely.geometry import Point

        rows = self.rows()
        points = [Point(row.pop("lon"), row.pop("lat")) for row in rows]
        fields = {
            column: str if any(isinstance(row[column], str) for row in rows) else float
            for column in rows[0]
        }
        return Layer(fields, rows, points)

    def link(self, number: int, place: tuple[float, float]) -> dict[str, Any]:
        """Returns the options of the path from one of the sites to a receiver of the map."""
        values = {**self.options(), **self.sites[number], "rx_point": place}
        return {name: value for name, value in values.items() if name in planner.OPTIONS}
