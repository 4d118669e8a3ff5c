"""What studies may need of a transmitter. Each check gives an empty text if all is well."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..feedback import Feedback, first_few
from ..i18n import tr
from .site import Site


def lacks_power(site: Site) -> str:
    """Asks for a power, if the site has none."""
    if math.isnan(site.eirp_dbw):
        return tr(
            "has no power. Fill in a column such as power_w or erp_kw, or set an option such as "
            "POWER_W."
        )
    return ""


def warn_of_unaimed(transmitters: Sequence[Site], feedback: Feedback) -> None:
    """Warns of directional antennas that have no azimuth."""
    names = [site.name for site in transmitters if site.antenna.lacks_azimuth(site.freq_mhz)]
    if names:
        feedback.warn(
            tr(
                "The {count:antenna|antennas} of {names} {count:is|are} directional but "
                "{count:has|have} no azimuth, so {count:it points|they point} north. Fill in the "
                "column azimuth_deg, or set TX_AZIMUTH_DEG.",
                names=first_few(names),
                count=len(names),
            )
        )


def lacks_channel(site: Site) -> str:
    """Asks for a bandwidth and a power, if the site lacks either."""
    if math.isnan(site.bandwidth_mhz):
        return tr(
            "has no bandwidth, so its channel is unknown. Fill in the column bandwidth_mhz, or "
            "set BANDWIDTH_MHZ."
        )
    return lacks_power(site)
