"""Signal, noise and interference at receivers."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..feedback import Feedback, first_few, tally
from ..geodesy import between
from ..i18n import later, tr
from ..job.presets import PRESET
from ..job.study import Job, Products, Study
from ..job.threads import THREADS
from ..levels import noise_dbm
from ..links.channels import NOISE_NEEDED, InterferenceOptions, share_in_channel
from ..links.fields import Row
from ..links.pairing import MAX_CANDIDATES, MAX_LINKS, Directory, Pairs, all_within
from ..links.results import Link, LinkComputer
from ..options.groups import group, option
from ..options.kinds import Choice, LayerOutput, Number, TableSource, Text
from ..outputs.layers import Layer, number
from ..outputs.legends import PASS_OR_FAIL
from ..scene.placing import as_points, usable
from ..scene.propagation import ModelOptions
from ..scene.scene import places_in, read_placed, read_scene
from ..scene.terrain import TerrainOptions
from ..sites.checks import lacks_channel
from ..sites.options import RECEIVERS, TRANSMITTERS, SiteOptions
from ..sites.reader import unread_end
from ..sites.site import Site, column_of
from ..tables.counts import load_checked

_NUMBERS = ("s_dbm", "n_dbm", "i_dbm", "s_n_db", "i_n_db", "s_i_db", "sinr_db")
FIELDS: dict[str, type] = {
    **dict.fromkeys(("rx_name", "tx_name"), str),
    **dict.fromkeys(_NUMBERS, float),
    "interferers": int,
    "worst_name": str,
    "worst_dbm": float,
    **dict.fromkeys(("verdict", "warnings"), str),
}


@dataclass(frozen=True)
class Settings:
    """The options of `interference`."""

    transmitters: TableSource = option(TRANSMITTERS)
    receivers: TableSource = option(RECEIVERS)
    terrain: TerrainOptions = group(TerrainOptions)
    preset: str | None = option(PRESET)
    wanted: str | None = option(
        Text(
            "Wanted transmitter",
            "Its name, for receivers with none in the column wanted. Unless set, "
            "it is the strongest.",
            advanced=True,
        )
    )
    criterion: str = option(
        Choice(
            "Ratio to test",
            "S/I and SINR pass at the threshold or above it, I/N at it or below.",
            "s-i",
            choices=(("s-i", "S/I"), ("sinr", "S/(I + N)"), ("i-n", "I/N")),
        )
    )
    threshold_db: float | None = option(
        Number("Threshold (dB)", "Without it there is no verdict.", min=-200, max=200)
    )
    noise_dbm: float | None = option(
        Number(
            "Receiver noise (dBm)",
            "Unless set, it follows from the bandwidth and the noise figure.",
            advanced=True,
            min=-250,
            max=0,
        )
    )
    interference: InterferenceOptions = group(InterferenceOptions)
    model: ModelOptions = group(ModelOptions)
    sites: SiteOptions = group(SiteOptions, without=["sensitivity"], changed=NOISE_NEEDED)
    threads: int | None = option(THREADS)
    output: str | None = option(
        LayerOutput("Interference", "A point for each receiver.", geometry="Point", usual=True)
    )


def interference(settings: Settings, job: Job) -> Products:
    """Gives a point for each receiver, with its signal, noise, interference and verdict."""
    feedback, reach_m = job.feedback, settings.interference.reach_m
    tx, rx = load_checked(
        [
            unread_end(settings.transmitters, "tx", settings.sites),
            unread_end(settings.receivers, "rx", settings.sites),
        ],
        lambda rows: _check_counts(*rows),
    )
    places = places_in(rx, "rx", settings.sites)
    scene = read_scene(
        tx, settings.terrain, settings.model, settings.sites, job, lacks_channel, places=places
    )
    receivers = read_placed(
        rx or settings.receivers, "rx", settings.sites, scene.terrain, scene.propagation, feedback
    )
    _check_links(scene.transmitters, usable(receivers), settings.wanted, reach_m, feedback)

    computer = LinkComputer(
        scene.terrain, scene.propagation, settings.sites, feedback, settings.threads
    )
    candidates = _candidates(scene.transmitters, receivers, settings.wanted, reach_m, feedback)
    wanted = _strongest(computer.links(candidates))
    computer = replace(
        computer, propagation=settings.interference.propagation(scene.propagation, feedback)
    )
    unwanted = _unwanted(wanted, usable(scene.transmitters), reach_m, computer)

    rows = [_row(link, others, settings) for link, others in zip(wanted, unwanted)]
    _log_outcome(rows, feedback)
    layer = Layer(FIELDS, rows, as_points([link.rx for link in wanted]))
    return Products({"output": layer}, {"output": PASS_OR_FAIL.translated()})


def _check_counts(transmitters: int, receivers: int) -> None:
    """Refuses from the counts of rows. Each receiver has a link, and may hear any transmitter."""
    _refuse_past(receivers, MAX_LINKS, tr("links or more"))
    _refuse_past(transmitters * receivers, MAX_CANDIDATES, tr("pairs to measure"))


def _check_links(
    transmitters: Sequence[Site],
    receivers: Sequence[Site],
    wanted: str | None,
    reach_m: float,
    feedback: Feedback,
) -> None:
    """Refuses too many links within reach, before any of them is computed."""
    if len(transmitters) * len(receivers) <= MAX_LINKS:
        return
    directory, count = Directory(transmitters), 0
    named = [directory.site(rx.wanted or wanted, rx.origin) for rx in receivers]
    is_open = np.array([not (rx.wanted or wanted) for rx in receivers])
    channels_mhz = column_of(named, "freq_mhz"), column_of(named, "bandwidth_mhz")
    lon, lat = column_of(receivers, "lon"), column_of(receivers, "lat")
    for tx in usable(transmitters):
        feedback.check_cancelled()
        with np.errstate(invalid="ignore"):  # A receiver that names no site has no channel.
            hears = is_open | (share_in_channel(tx, *channels_mhz) > 0)
        count += int(
            np.count_nonzero(between(tx.lon, tx.lat, lon[hears], lat[hears])[2] <= reach_m)
        )
        _refuse_past(count, MAX_LINKS, tr("links or more"))


def _refuse_past(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise InputError(
            tr(
                "That makes {count:,} {what}; the limit is {limit:,}. Split the receivers.",
                count=count,
                what=what,
                limit=limit,
            )
        )


def _candidates(
    transmitters: Sequence[Site],
    receivers: Sequence[Site],
    wanted: str | None,
    reach_m: float,
    feedback: Feedback,
) -> Pairs:
    """Pairs each receiver with the transmitter that it names, or else with all in its reach."""
    directory, sending, pairs = Directory(transmitters), usable(transmitters), []
    for rx in receivers:
        if name := rx.wanted or wanted:
            pairs.append((directory.site(name, rx.origin), rx))
        elif rx.problem:
            pairs.append((replace(sending[0], name=""), rx))
        elif near := all_within(sending, [rx], reach_m, feedback):
            pairs += near
        else:
            problem = tr(
                "is unknown, as none is within INTERFERENCE_RADIUS_KM. Name one in the column "
                "wanted."
            )
            pairs.append((Site("transmitter", "", rx.origin, problem=problem), rx))
    return pairs


def _strongest(links: Sequence[Link]) -> list[Link]:
    """Keeps the strongest link of each receiver."""
    best: dict[int, Link] = {}
    for link in links:
        rival = best.get(id(link.rx))
        if (
            not rival
            or rival.failed
            or (not link.failed and link.row["rx_power_dbm"] > rival.row["rx_power_dbm"])
        ):
            best[id(link.rx)] = link
    return list(best.values())


def _unwanted(
    wanted: Sequence[Link], transmitters: Sequence[Site], reach_m: float, computer: LinkComputer
) -> list[list[Link]]:
    """Returns, for each wanted link, the links from the other transmitters in its channel."""
    pairs, owners = [], []
    for index, link in enumerate(wanted):
        if not link.failed:
            # The antenna stays on the wanted transmitter, and hears the others off its axis.
            aim_deg = link.row["back_azimuth_deg"], link.row["rx_elevation_deg"]
            rx = replace(link.rx, antenna=link.rx.antenna.aimed(link.tx.freq_mhz, *aim_deg))
            channel_mhz = link.tx.freq_mhz, link.tx.bandwidth_mhz
            others = [
                tx
                for tx in transmitters
                if tx is not link.tx and share_in_channel(tx, *channel_mhz)
            ]
            near = all_within(others, [rx], reach_m, computer.feedback)
            pairs += near
            owners += [index] * len(near)
    unwanted: list[list[Link]] = [[] for _ in wanted]
    for index, link in zip(owners, computer.links(pairs)):
        unwanted[index].append(link)
    return unwanted


def _row(wanted: Link, unwanted: Sequence[Link], settings: Settings) -> Row:
    tx, rx = wanted.tx, wanted.rx
    row: Row = {**dict.fromkeys(FIELDS), "rx_name": rx.name, "tx_name": tx.name}
    # An interferer without a result could be the worst, so no verdict is given without it.
    if broken := next((link for link in (wanted, *unwanted) if link.failed), None):
        return {**row, "warnings": broken.row["warnings"]}
    heard = []
    for link in unwanted:
        share = share_in_channel(link.tx, tx.freq_mhz, tx.bandwidth_mhz)
        heard.append((link.row["rx_power_dbm"] + 10 * math.log10(share), link.tx.name))
    s_dbm, i_mw = wanted.row["rx_power_dbm"], sum(10 ** (dbm / 10) for dbm, _ in heard)
    n_dbm = settings.noise_dbm
    if n_dbm is None:
        n_dbm = float(noise_dbm(tx.bandwidth_mhz * 1e6, rx.noise_figure_db))
    i_dbm = 10 * math.log10(i_mw) if i_mw else -math.inf
    ratios_db = {
        "i-n": i_dbm - n_dbm,
        "s-i": s_dbm - i_dbm,
        "sinr": s_dbm - 10 * math.log10(i_mw + 10 ** (n_dbm / 10)),
    }
    row.update(
        zip(_NUMBERS, map(number, (s_dbm, n_dbm, i_dbm, s_dbm - n_dbm, *ratios_db.values())))
    )
    worst_dbm, worst_name = max(heard, default=(math.nan, None))
    row.update(interferers=len(heard), worst_name=worst_name, worst_dbm=number(worst_dbm))
    if settings.threshold_db is not None:
        excess_db = ratios_db[settings.criterion] - settings.threshold_db
        passes = excess_db <= 0 if settings.criterion == "i-n" else excess_db >= 0
        row["verdict"] = "pass" if passes else "fail"
    warnings = dict.fromkeys(warning for link in (wanted, *unwanted) for warning in link.warnings)
    return {**row, "warnings": "; ".join(warnings)}


def _log_outcome(rows: Sequence[Row], feedback: Feedback) -> None:
    """Logs the failures and verdicts, and refuses if no receiver has a result."""
    failures = [row["warnings"] for row in rows if row["s_dbm"] is None]
    if len(failures) == len(rows):
        raise InputError(first_few(failures, separator="\n"))
    if failures:
        feedback.warn(
            tr(
                "{count:,} {count:receiver has|receivers have} no result. {names}",
                count=len(failures),
                names=first_few(failures, 3, " "),
            )
        )
    verdicts = Counter(row["verdict"] or later("without a verdict") for row in rows)
    feedback.info(tr("Receivers: {verdicts}.", verdicts=tally(verdicts)))


STUDY = Study(
    "interference",
    "Interference",
    "Works out the wanted signal, the noise and the interference at receivers, "
    "names the worst interferer, and tests a ratio against a threshold.",
    Settings,
    interference,
)
