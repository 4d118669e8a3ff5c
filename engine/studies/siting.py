"""Where to put a mast: a map of the points served from each cell, or a choice among candidates."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from ..analysis.site_choice import AreaServed, PointsServed, choose_greedily
from ..area.area import plan_area
from ..area.cells import CellCalculation, ReceiverHeight
from ..area.maps import MapWriter
from ..area.options import PICTURE, AreaOptions
from ..arrays import concatenate
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import later, tr
from ..job.presets import PRESET
from ..job.study import Job, Products, Study
from ..links.pairing import all_within, check_all_pairs
from ..links.results import LinkComputer
from ..options.groups import group, option
from ..options.kinds import Choice, LayerOutput, Number, RasterOutput, TableSource
from ..outputs.layers import Layer, number
from ..outputs.legends import Legend, count_legend, named_legend
from ..propagation.clearance import FRESNEL_FRACTION
from ..propagation.geometry import scan_geometry
from ..scene.placing import as_points, usable
from ..scene.propagation import MODEL, ModelOptions, PathValues, Propagation, with_lrp_conditions
from ..scene.scene import places_in, read_placed, read_scene
from ..scene.terrain import Terrain, TerrainOptions
from ..sites.options import RADIOS, RECEIVERS, TRANSMITTERS, SiteOptions
from ..sites.reader import unread_end
from ..sites.site import Site
from ..tables.counts import load_checked
from ..tables.table import Table
from ..terrain.batch import ProfileBatch
from ..terrain.paths import Paths

FIELDS: dict[str, type] = {
    "rank": int,
    "name": str,
    "unit": str,
    **dict.fromkeys(("alone", "adds", "total", "total_percent"), float),
}
_MAST = {
    "label": "Mast height (m)",
    "help": "In the cells of the map, and for candidates with no value in the column height_m.",
}
_ALTITUDE = {"help": "In place of RX_HEIGHT_M, for a choice by area. Higher ground does not count."}


@dataclass(frozen=True)
class Settings:
    """The options of `siting`."""

    transmitters: TableSource | None = option(
        replace(
            TRANSMITTERS, required=False, label="Candidate sites", help="Points to choose among."
        )
    )
    receivers: TableSource | None = option(
        replace(
            RECEIVERS,
            required=False,
            label="Points to serve",
            help="Without them, candidates are chosen by area.",
        )
    )
    terrain: TerrainOptions = group(TerrainOptions)
    preset: str | None = option(PRESET)
    count: int = option(
        Number(
            "Number of sites to choose", "Among the candidates.", 3, min=1, max=10_000, whole=True
        )
    )
    criterion: str = option(
        Choice(
            "A point is served if",
            "What a path must have.",
            "clear",
            choices=(
                ("clear", "Its path is clear"),
                ("visible", "It is visible"),
                ("loss", "Its path loss is low enough"),
            ),
        )
    )
    max_loss_db: float | None = option(
        Number("Greatest path loss (dB)", "For CRITERION loss.", advanced=True, min=1, max=400)
    )
    model: ModelOptions = group(ModelOptions, changed={"model": {"advanced": True}})
    area: AreaOptions = group(AreaOptions, changed={"rx_amsl_m": _ALTITUDE})
    sites: SiteOptions = group(SiteOptions, without=RADIOS, changed={"tx_height_m": _MAST})
    fresnel_fraction: float = option(FRESNEL_FRACTION)
    output: str | None = option(
        RasterOutput(
            "Points served", "How many points a mast in each cell would serve.", usual=True
        )
    )
    output_sites: str | None = option(
        LayerOutput("Chosen sites", "In order, with what each adds.", geometry="Point", usual=True)
    )
    output_picture: str | None = option(PICTURE)


@dataclass(frozen=True)
class _Criterion:
    """Tells which paths serve their points: by their loss if it has a limit, or by clearance."""

    propagation: Propagation
    max_loss_db: float | None
    fresnel_fraction: float

    def served(self, paths: Paths, batches: Iterable[ProfileBatch]) -> PathValues:
        """Takes paths from the mast to the points."""
        if self.max_loss_db is not None:
            geometry, loss = self.propagation.predict(paths, batches)
            return PathValues(loss.total_db <= self.max_loss_db, geometry, loss.warnings)
        radius_m = self.propagation.conditions.radius_m
        geometry = concatenate([scan_geometry(batch, radius_m) for batch in batches])
        return PathValues(
            geometry.obstruction.clearance_f1(paths) >= self.fresnel_fraction, geometry
        )

    def from_mast(self, mast: Site, paths: Paths, batches: Iterable[ProfileBatch]) -> PathValues:
        return self.served(paths, batches)

    def from_point(self, point: Site, paths: Paths, batches: Iterable[ProfileBatch]) -> PathValues:
        if self.max_loss_db is None:
            return self.served(paths, batches)
        # The profiles fan out from the point, but not every model is the same both ways.
        return self.served(paths.reversed(), (batch.outline.reversed() for batch in batches))


def siting(settings: Settings, job: Job) -> Products:
    """Maps the points that a mast in each cell would serve, and chooses among the candidates."""
    feedback = job.feedback
    _check(settings, feedback)
    tx, rx = load_checked(
        [
            unread_end(settings.transmitters, "tx", settings.sites),
            unread_end(settings.receivers, "rx", settings.sites),
        ],
        lambda rows: check_all_pairs(rows[0], rows[1], settings.area.radius_km * 1000),
    )
    places = chain(places_in(rx, "rx", settings.sites), places_in(tx, "tx", settings.sites))
    map_km = settings.area.radius_km if settings.output or rx is None else 0.0
    scene = read_scene(
        None, settings.terrain, settings.model, settings.sites, job, radius_km=map_km, places=places
    )
    terrain, propagation = scene.terrain, scene.propagation
    if isinstance(tx, Table):
        propagation = with_lrp_conditions(propagation, tx, job.values, feedback)
    points, candidates = (
        []
        if source is None
        else usable(read_placed(source, end, settings.sites, terrain, propagation, feedback))
        for source, end in ((rx, "rx"), (tx, "tx"))
    )
    if settings.criterion != "loss":  # Nothing is to warn of a loss that is not used.
        propagation = Propagation.without_loss(propagation.conditions)
    fraction = settings.fresnel_fraction if settings.criterion == "clear" else 0
    criterion, products = _Criterion(propagation, settings.max_loss_db, fraction), Products()

    if settings.output:
        products.legends["output"] = _map(
            settings.output, terrain, points, criterion, settings, job
        )
    if candidates:
        served = _served(terrain, candidates, points, criterion, settings, feedback)
        layer, legend = _choice(candidates, served, settings.count, feedback)
        products.layers["output_sites"], products.legends["output_sites"] = layer, legend
        products.main = "output_sites"
    return products


def _check(settings: Settings, feedback: Feedback) -> None:
    """Refuses options that do not go together."""
    for is_wrong, message in (
        (
            settings.receivers is None and settings.transmitters is None,
            tr("Give RECEIVERS to serve, TRANSMITTERS to choose from, or both."),
        ),
        (
            settings.output and (settings.receivers is None or not settings.sites.freq_mhz),
            tr("OUTPUT, the map, needs RECEIVERS and FREQ_MHZ. Set them, or skip it."),
        ),
        (
            settings.output_sites and settings.transmitters is None,
            tr("OUTPUT_SITES needs TRANSMITTERS to choose from. Set them, or skip it."),
        ),
        (
            settings.transmitters is None and not settings.output,
            tr("OUTPUT is missing. Without TRANSMITTERS, the result is that map."),
        ),
        (
            settings.output_picture and not settings.output,
            tr("OUTPUT_PICTURE shows the map. Set OUTPUT too."),
        ),
        (
            settings.area.rx_amsl_m is not None and settings.receivers is not None,
            tr("RX_AMSL_M is for a choice by area. Give RECEIVERS a column amsl_m instead."),
        ),
        (
            (settings.criterion == "loss") != (settings.max_loss_db is not None),
            tr("MAX_LOSS_DB goes with CRITERION loss. Set both, or neither."),
        ),
    ):
        if is_wrong:
            raise InputError(message)
    if (
        settings.criterion != "loss"
        and settings.model.model != MODEL.default
        and not settings.preset
    ):
        feedback.warn(tr("MODEL is ignored unless CRITERION is loss."))


def _map(
    path: str,
    terrain: Terrain,
    points: Sequence[Site],
    criterion: _Criterion,
    settings: Settings,
    job: Job,
) -> Legend:
    """Writes how many points a mast in each cell would serve."""
    options, mast_m, freq_mhz = (
        settings.area,
        settings.sites.tx.height_m,
        settings.sites.freq_mhz or 0.0,
    )
    criterion.propagation.require("FREQ_MHZ", "freq_mhz", freq_mhz)
    criterion.propagation.require("TX_HEIGHT_M", "height_m", mast_m)
    if settings.criterion == "loss":
        if options.method == "radial":
            raise InputError(
                tr("A map by CRITERION loss cannot share radials. Set METHOD to exact.")
            )
        options = replace(options, method="exact")
    sources = [replace(point, freq_mhz=freq_mhz) for point in points]
    calculation = CellCalculation(
        criterion.propagation, ReceiverHeight.of(settings.sites.tx, None), criterion.from_point
    )
    area = plan_area(terrain, sources, calculation, options, job.feedback)

    writer, title = MapWriter(job, area), later("Points served")
    legend = count_legend(tr(title), len(points))
    with writer.open(path, [title], "count", legend) as file:
        for tile, results in area.tiles():
            count = np.full((tile.height, tile.width), np.nan)
            for task, [served] in results:
                so_far = count[task.place]
                count[task.place] = np.where(
                    np.isnan(served), so_far, np.nan_to_num(so_far) + served
                )
            file.put(tile, count)
    caption = tr("A mast of {tx_height_m:g} m", tx_height_m=mast_m)
    writer.picture(settings.output_picture, file.preview, legend, caption)
    return legend


def _served(
    terrain: Terrain,
    candidates: Sequence[Site],
    points: Sequence[Site],
    criterion: _Criterion,
    settings: Settings,
    feedback: Feedback,
) -> PointsServed | AreaServed:
    """Works out which points each candidate serves, or else which cells."""
    propagation = criterion.propagation
    if not points:
        receivers = ReceiverHeight.of(settings.sites.rx, settings.area.rx_amsl_m)
        receivers.check(propagation)
        calculation = CellCalculation(propagation, receivers, criterion.from_mast)
        return AreaServed(plan_area(terrain, candidates, calculation, settings.area, feedback))
    pairs = all_within(candidates, points, settings.area.radius_km * 1000, feedback)
    computer = LinkComputer(terrain, propagation, settings.sites, feedback, settings.area.threads)
    serves: dict[int, set[int]] = {id(site): set() for site in candidates}
    for (site, point), is_served in zip(pairs, computer.values(pairs, criterion.served)):
        if is_served != 0:  # It is NaN for a point at the mast's own foot.
            serves[id(site)].add(id(point))
    return PointsServed(list(serves.values()), len(points))


def _choice(
    candidates: Sequence[Site], served: PointsServed | AreaServed, count: int, feedback: Feedback
) -> tuple[Layer, Legend]:
    picks = choose_greedily(served, count, feedback)
    total, rows, labels = 0.0, [], {}
    for rank, (candidate, alone, adds) in enumerate(picks, 1):
        name, total = candidates[candidate].name, total + adds
        figures = map(number, (alone, adds, total, 100 * total / served.whole))
        rows.append(dict(zip(FIELDS, (rank, name, served.unit, *figures))))
        is_points = isinstance(served, PointsServed)
        unit = tr("{count:point|points}", count=adds) if is_points else served.unit
        labels[rank] = f"{rank}. {name}: +{round(adds, 1):g} {unit}"
        feedback.info(
            tr(
                "{rank}. {name} adds {adds:,.6g} {unit}.",
                rank=rank,
                name=name,
                adds=adds,
                unit=unit,
            )
        )
    if len(picks) < count:
        feedback.warn(
            tr(
                "No other candidate adds anything to the {rank} {rank:site|sites} chosen.",
                rank=len(picks),
            )
        )
    layer = Layer(FIELDS, rows, as_points([candidates[pick.candidate] for pick in picks]))
    return layer, named_legend(tr("Chosen sites"), labels, "rank")


STUDY = Study(
    "siting",
    "Siting",
    "Finds where to put masts. Given points to serve, it maps how many of them a mast in each "
    "cell would reach. Given candidates, it chooses the few that cover the most points or area.",
    Settings,
    siting,
    needs=(("output", "receivers"), ("output_sites", "transmitters")),
)
