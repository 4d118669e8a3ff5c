"""Which transmitter is linked to which receiver."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..feedback import Feedback, all_of
from ..geodesy import between
from ..i18n import tr
from ..options.groups import option
from ..options.kinds import Choice, Features, Number, TableSource
from ..sites.site import Site, column_of
from ..tables.counts import Unread
from ..tables.table import Row, Table

MAX_LINKS = 1_000_000
MAX_CANDIDATES = 100_000_000  # pairs that are measured against a distance limit
_PAIR_HEADINGS = (("tx_name", "tx", "transmitter", "from"), ("rx_name", "rx", "receiver", "to"))

Pairs = list[tuple[Site, Site]]


@dataclass(frozen=True)
class PairingOptions:
    """Says which sites are linked, or gives lines in their place."""

    pairing: str = option(
        Choice(
            "Pairing",
            "Which transmitters are linked to which receivers.",
            "all",
            choices=(
                ("all", "All transmitters to all receivers"),
                ("nearest", "Each receiver to its nearest transmitter"),
                ("by-row", "By row: first to first, second to second"),
                ("mesh", "Mesh: the transmitters among themselves, each pair once"),
            ),
        )
    )
    max_distance_km: float | None = option(
        Number(
            "Longest link (km)", "Longer pairs are left out.", advanced=True, min=0.001, max=20_000
        )
    )
    pairs: TableSource | None = option(
        Features(
            "Named pairs",
            "A table with the columns tx_name and rx_name. Without RECEIVERS, both name "
            "transmitters.",
            advanced=True,
            geometry="",
        )
    )
    lines: TableSource | None = option(
        Features(
            "Lines, in place of sites",
            "Each line's ends are a link. Columns such as tx_height_m and rx_height_m describe "
            "the ends.",
            advanced=True,
            geometry="LineString",
        )
    )

    @property
    def limit_m(self) -> float:
        return (self.max_distance_km or np.inf) * 1000

    def check(self, has_transmitters: bool, has_receivers: bool) -> None:
        """Refuses inputs that do not go together."""
        has_lines, has_pairs, is_mesh = (
            self.lines is not None,
            self.pairs is not None,
            self.pairing == "mesh",
        )
        if (has_lines or has_pairs) and self.pairing != "all":
            raise InputError(
                tr("LINES and PAIRS say themselves what is linked. Leave PAIRING as it is.")
            )
        inputs = {"TRANSMITTERS": has_transmitters, "RECEIVERS": has_receivers, "PAIRS": has_pairs}
        if has_lines and (given := [key for key in inputs if inputs[key]]):
            raise InputError(
                tr("LINES stands in place of {given}. Give one or the other.", given=all_of(given))
            )
        if not (has_lines or has_transmitters):
            raise InputError(tr("TRANSMITTERS is missing. Give sites, or LINES."))
        if is_mesh and has_receivers:
            raise InputError(
                tr("PAIRING mesh links the transmitters among themselves. Leave RECEIVERS empty.")
            )
        if not (has_lines or has_receivers or is_mesh or has_pairs):
            raise InputError(tr("RECEIVERS is missing. Give them, or set PAIRING to mesh."))


def _refuse_past(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise InputError(
            tr(
                "That makes {count:,} {what}; the limit is {limit:,}. Use fewer sites, or set "
                "MAX_DISTANCE_KM or another PAIRING.",
                count=count,
                what=what,
                limit=limit,
            )
        )


def check_all_pairs(transmitters: int, receivers: int, limit_m: float, once: bool = False) -> None:
    """Refuses counts of sites that make too many links, or too many pairs to measure."""
    count = transmitters * (receivers - once) // (1 + once)
    if limit_m == np.inf:
        _refuse_past(count, MAX_LINKS, tr("links"))
    _refuse_past(count, MAX_CANDIDATES, tr("pairs to measure"))


def check_counts(
    options: PairingOptions, transmitters: int, receivers: int, lines: int, pairs: int
) -> None:
    """Refuses too many links from the counts of rows, before any row is worked."""
    if options.pairs is not None or options.lines is not None:
        _refuse_past(lines + pairs, MAX_LINKS, tr("links"))
    elif options.pairing in ("nearest", "by-row"):
        _refuse_past(receivers, MAX_LINKS, tr("links"))
    elif options.pairing == "mesh":
        check_all_pairs(transmitters, transmitters, options.limit_m, once=True)
    else:
        check_all_pairs(transmitters, receivers, options.limit_m)


def pair_up(
    transmitters: Sequence[Site],
    receivers: Sequence[Site],
    options: PairingOptions,
    encoding: str | None,
    feedback: Feedback,
) -> Pairs:
    """Returns the pairs to link. `encoding` is that of a table of named pairs."""
    if options.pairs is not None:
        table = unread_pairs(options.pairs, encoding).load()
        pairs = _named(table, transmitters, receivers, feedback)
    elif options.pairing == "nearest":
        pairs = _nearest(transmitters, receivers, feedback)
    elif options.pairing == "by-row" or options.lines is not None:
        pairs = _by_row(transmitters, receivers)
    else:
        is_mesh = options.pairing == "mesh"
        pairs = all_within(transmitters, receivers, options.limit_m, feedback, is_mesh)
    _refuse_past(len(pairs), MAX_LINKS, "links")
    if pairs and options.max_distance_km:
        ends = np.transpose([(tx.lon, tx.lat, rx.lon, rx.lat) for tx, rx in pairs])
        too_far = between(*ends)[2] > options.limit_m
        pairs = [pair for pair, is_too_far in zip(pairs, too_far) if not is_too_far]
    if not pairs:
        raise InputError(
            tr("No pair of sites is left to link. Add sites, or raise MAX_DISTANCE_KM.")
        )
    return pairs


def _by_row(transmitters: Sequence[Site], receivers: Sequence[Site]) -> Pairs:
    if len(transmitters) != len(receivers):
        raise InputError(
            tr(
                "PAIRING by-row needs as many transmitters as receivers, not {count:,} and "
                "{count2:,}. Choose another pairing.",
                count=len(transmitters),
                count2=len(receivers),
            )
        )
    return list(zip(transmitters, receivers))


def all_within(
    transmitters: Sequence[Site],
    receivers: Sequence[Site],
    limit_m: float,
    feedback: Feedback,
    once: bool = False,
) -> Pairs:
    """Returns the pairs that are no farther apart than a limit.

    With `once`, the two lists are the same sites, and each pair is taken one way.
    """
    check_all_pairs(len(transmitters), len(receivers), limit_m, once)
    lon, lat = column_of(receivers, "lon"), column_of(receivers, "lat")
    pairs: Pairs = []
    for number, tx in enumerate(transmitters):
        feedback.check_cancelled()
        first = number + 1 if once else 0
        if first < len(receivers):
            too_far = between(tx.lon, tx.lat, lon[first:], lat[first:])[2] > limit_m
            pairs += [(tx, receivers[first + int(n)]) for n in np.flatnonzero(~too_far)]
        _refuse_past(len(pairs), MAX_LINKS, tr("links or more"))
    return pairs


def _nearest(transmitters: Sequence[Site], receivers: Sequence[Site], feedback: Feedback) -> Pairs:
    usable = [tx for tx in transmitters if not tx.problem]
    lon, lat = column_of(usable, "lon"), column_of(usable, "lat")
    pairs = []
    for rx in receivers:
        feedback.check_cancelled()
        if np.isnan(rx.lon):
            pairs.append((replace(usable[0], name=""), rx))  # nothing is nearest to nowhere
        else:
            pairs.append((usable[between(lon, lat, rx.lon, rx.lat)[2].argmin()], rx))
    return pairs


class Directory:
    """Finds sites by name. A name that fits none, or several, gives a site with a problem."""

    def __init__(self, sites: Sequence[Site]) -> None:
        self._role = sites[0].role
        self._named: dict[str, list[Site]] = {}
        for site in sites:
            self._named.setdefault(site.name.casefold(), []).append(site)

    def site(self, cell: object, origin: str) -> Site:
        """Returns the site that a cell names. `origin` is where the cell stands, for messages."""
        name = (
            f"{cell:.0f}"
            if isinstance(cell, float) and cell.is_integer()
            else str(cell or "").strip()
        )
        found = self._named.get(name.casefold(), [])
        if len(found) == 1:
            return found[0]
        problem = (
            tr("is the name of {count} sites. Make them differ.", count=len(found))
            if found
            else tr("is the name of no site. Check its spelling.")
        )
        return Site(self._role, name, origin, problem=problem)


def _plain(heading: object) -> str:
    return str(heading).strip().lower().replace(" ", "_")


def unread_pairs(source: TableSource, encoding: str | None) -> Unread:
    """Says how to load a table of named pairs."""
    return Unread(
        source, "PAIRS", lambda text: any(_plain(text) in each for each in _PAIR_HEADINGS), encoding
    )


def _named(
    table: Table, transmitters: Sequence[Site], receivers: Sequence[Site], feedback: Feedback
) -> Pairs:
    columns = [
        next((c for word in words for c in table.columns if _plain(c) == word), "")
        for words in _PAIR_HEADINGS
    ]
    if not all(columns):
        raise InputError(
            tr("{table} needs the columns tx_name and rx_name. Rename them.", table=table)
        )
    for note in table.notes:
        feedback.warn(note)
    senders, hearers = Directory(transmitters), Directory(receivers)

    def ends(row: Row) -> tuple[Site, Site]:
        origin = f"{table}, {row.label}"
        tx = senders.site(row.cells.get(columns[0]), origin)
        if row.problem:
            tx = Site(tx.role, tx.name, origin, problem=row.problem)
        return tx, hearers.site(row.cells.get(columns[1]), origin)

    return list(map(ends, table.rows))
