"""Which transmitter is linked to which receiver."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..geodesy import between
from ..options import Choice
from ..sites.site import Site

MOST_LINKS = 1_000_000

PAIRING = Choice(
    "pairing",
    "Pairing",
    "Which transmitters are linked to which receivers.",
    "all",
    choices=(
        ("all", "All transmitters to all receivers"),
        ("nearest", "Each receiver to its nearest transmitter"),
        ("by-row", "By row: first to first, second to second"),
    ),
)


def pair_up(
    pairing: str, transmitters: Sequence[Site], receivers: Sequence[Site], feedback: Feedback
) -> list[tuple[Site, Site]]:
    count = len(receivers) * (len(transmitters) if pairing == "all" else 1)
    if count > MOST_LINKS:
        raise InputError(
            f"That makes {count:,} links; the limit is {MOST_LINKS:,}. "
            "Use fewer sites, or set PAIRING to nearest."
        )
    if pairing == "all":
        return [(tx, rx) for tx in transmitters for rx in receivers]
    if pairing == "by-row":
        if len(transmitters) != len(receivers):
            raise InputError(
                f"PAIRING by-row needs as many transmitters as receivers, not "
                f"{len(transmitters):,} and {len(receivers):,}. Choose another pairing."
            )
        return list(zip(transmitters, receivers))
    usable = [tx for tx in transmitters if not tx.problem]
    lon, lat = np.array([(tx.lon, tx.lat) for tx in usable]).T
    pairs = []
    for rx in receivers:
        feedback.check_cancelled()
        if np.isnan(rx.lon):
            pairs.append((replace(usable[0], name=""), rx))  # nothing is nearest to nowhere
        else:
            pairs.append((usable[between(lon, lat, rx.lon, rx.lat)[2].argmin()], rx))
    return pairs
