"""Sites that an option gives as a point, in place of a table."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..options.groups import option
from ..options.kinds import Place, TableSource, Text
from ..options.subjects import Subject
from ..tables.table import Row, Table
from .options import TRANSMITTERS

TRANSMITTERS_UNLESS_POINT = replace(TRANSMITTERS, required=False)


def point_table(end: str, point: tuple[float, float], name: str) -> Table:
    """Returns a table of one site at a longitude and latitude. `end` is tx or rx."""
    row = Row(tr("as given"), {"name": name}, {"type": "Point", "coordinates": point})
    return Table(tr("the point {key}", key=f"{end}_point".upper()), ["name"], [row])


@dataclass(frozen=True)
class PointOptions:
    """Gives the one transmitter of a map that has no table of them."""

    subject = Subject.INPUTS

    tx_point: tuple[float, float] | None = option(
        Place(
            "One transmitter at a point",
            "In place of TRANSMITTERS. Click it on the map, or give its longitude and latitude, "
            "as in -84.23,36.49.",
        )
    )
    tx_name: str | None = option(
        Text("Transmitter name", "The name of the transmitter at TX_POINT.", advanced=True)
    )

    def or_table(self, transmitters: TableSource | None, feedback: Feedback) -> TableSource:
        """A point wins over a table, because a dialog may have chosen the layer by itself."""
        if self.tx_point is not None:
            if transmitters is not None:
                feedback.warn(
                    tr("TRANSMITTERS is not used, because TX_POINT is set. Clear one of them.")
                )
            return point_table("tx", self.tx_point, self.tx_name or tr("Transmitter"))
        if transmitters is None:
            raise InputError(tr("TRANSMITTERS is missing. Give the sites, or set TX_POINT."))
        if self.tx_name:
            feedback.warn(tr("TX_NAME is not used without TX_POINT."))
        return transmitters
