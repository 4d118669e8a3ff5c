"""A map of the strongest signal."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

import numpy as np

from ..analysis.coverage_report import CoverageReport
from ..analysis.served import ServedAreas, effective_threshold
from ..analysis.uncertainty import Uncertainty, UncertaintyOptions
from ..area.area import TaskValues, plan_area
from ..area.cells import CellCalculation, ReceiverHeight
from ..area.long_runs import LongRunOptions, as_long_run, with_stored_method
from ..area.maps import MapWriter
from ..area.options import PICTURE, AreaOptions
from ..area.signals import QUANTITY, Signal
from ..feedback import first_few
from ..i18n import tr
from ..job.presets import PRESET
from ..job.study import Job, Products, Study
from ..options.groups import group, option
from ..options.kinds import FileOutput, FolderOutput, Number, RasterOutput, TableSource, Text
from ..outputs.qml import draft_style
from ..outputs.quantities import QUANTITIES, Quantity, level_legend
from ..rasters.adapter import adapter
from ..scene.kept import KeptTerrain
from ..scene.placing import usable
from ..scene.propagation import ModelOptions
from ..scene.scene import Scene, read_scene
from ..scene.terrain import TerrainOptions
from ..sites.checks import lacks_power, warn_of_unaimed
from ..sites.options import AIMED, MARGINS, NUMBERS, RX_TABLE, SiteOptions
from ..sites.points import TRANSMITTERS_UNLESS_POINT, PointOptions
from ..sites.site import Site


@dataclass(frozen=True)
class Settings:
    """The options of `coverage`."""

    transmitters: TableSource | None = option(TRANSMITTERS_UNLESS_POINT)
    terrain: TerrainOptions = group(TerrainOptions)
    point: PointOptions = group(PointOptions)
    preset: str | None = option(PRESET)
    quantity: str = option(QUANTITY)
    # Neither changes a cell, so a stored run holds for any threshold.
    threshold: str | None = option(
        Text(
            "Threshold",
            "The least useful level, in the unit of the quantity, as in 54 or -95 dBm; for path "
            "loss, the greatest. The colours start at it, and weaker cells are transparent.",
            affects_result=False,
        )
    )
    rx_sensitivity_dbm: float | None = option(
        Number(
            "Receiver sensitivity (dBm)",
            "It gives the threshold, in any quantity, unless THRESHOLD is set.",
            advanced=True,
            affects_result=False,
            min=NUMBERS["sensitivity"].min,
            max=NUMBERS["sensitivity"].max,
        )
    )
    model: ModelOptions = group(ModelOptions)
    area: AreaOptions = group(AreaOptions)
    sites: SiteOptions = group(SiteOptions, without=(*RX_TABLE, *MARGINS), changed=AIMED)
    long_run: LongRunOptions = group(LongRunOptions)
    output: str = option(RasterOutput("Coverage", "A GeoTIFF of the quantity.", required=True))
    output_picture: str | None = option(PICTURE)
    output_report: str | None = option(
        FileOutput(
            "Report",
            "A page to send: the map, the area served, the sites, equipment and assumptions.",
            extensions=(".html", ".htm"),
        )
    )
    output_kmz: str | None = option(
        FileOutput(
            "Google Earth overlay", "The map, its legend and its sites.", extensions=(".kmz",)
        )
    )
    uncertainty: UncertaintyOptions = group(UncertaintyOptions)
    output_folder: str | None = option(
        FolderOutput(
            "Raster for each transmitter", "A folder of GeoTIFFs, named by number and site."
        )
    )


def read(
    settings: Settings, job: Job, kept: KeptTerrain | None = None
) -> tuple[Scene, ReceiverHeight, Signal, float | None]:
    """Returns what a map is computed from, and its threshold. The coverage planner uses it too."""
    is_level = settings.quantity != "path-loss"
    checks = [lacks_power] if is_level else []
    table = settings.point.or_table(settings.transmitters, job.feedback)
    scene = read_scene(
        table,
        settings.terrain,
        settings.model,
        settings.sites,
        job,
        *checks,
        radius_km=settings.area.radius_km,
        kept=kept,
    )
    receivers = ReceiverHeight.of(settings.sites.rx, settings.area.rx_amsl_m)
    receivers.check(scene.propagation)
    transmitters = usable(scene.transmitters)
    if is_level:
        warn_of_unaimed(transmitters, job.feedback)
    signal = Signal.of(scene.propagation, settings.quantity, settings.sites)
    threshold = effective_threshold(
        settings.threshold, settings.rx_sensitivity_dbm, signal, transmitters, job.feedback
    )
    return scene, receivers, signal, threshold


def coverage(settings: Settings, job: Job) -> Products:
    """Maps the strongest signal, or the least loss, over all the transmitters."""
    quantity, is_level = QUANTITIES[settings.quantity], settings.quantity != "path-loss"

    # Read.
    scene, receivers, signal, threshold = read(settings, job)
    transmitters = usable(scene.transmitters)

    # Compute. The tiles are worked out as they are drawn from `tiles`.
    uncertainty = Uncertainty(settings.uncertainty, signal, threshold, job.feedback)
    calculation = uncertainty.calculation(CellCalculation(scene.propagation, receivers, signal))
    cells = with_stored_method(settings.area, scene, settings.long_run, job)
    area = plan_area(scene.terrain, transmitters, calculation, cells, job.feedback)
    area = uncertainty.watching(as_long_run(area, signal, settings.long_run, job))
    writer, results = MapWriter(job, area), None
    legend = level_legend(settings.quantity, threshold)
    if settings.output_folder:
        paths = _own_paths(settings.output_folder, scene.transmitters)
        _reserve_own_files(settings.output_folder, paths, job)
        for path in paths:
            draft_style(path, legend, job.staging, job.feedback)
        results = _through_own_files(writer, paths, quantity)
    tiles = area.best([np.fmax if is_level else np.fmin], results)

    # Write.
    served = ServedAreas(settings.quantity, threshold, by_level=bool(settings.output_report))
    with writer.open(settings.output, [quantity.title], quantity.unit) as file:
        for tile, [best] in tiles:
            file.put(tile, best)
            served.add(best, area.layout.grid, tile)
    products = Products(legends={"output": legend, **uncertainty.write(writer)}, sites=transmitters)
    if threshold is not None:
        products.numbers.update(served_km2=served.km2[threshold], threshold_used=threshold)
        job.feedback.info(served.sentence())
    label = tr(scene.propagation.model.label)
    caption = tr("{label}; receivers {receivers}", label=label, receivers=receivers)
    writer.picture(settings.output_picture, file.preview, legend, caption)
    sensitivity_dbm = settings.rx_sensitivity_dbm if settings.threshold is None else None
    report = CoverageReport(
        writer, file, legend, signal, served, settings.area.radius_km, sensitivity_dbm
    )
    if settings.output_kmz:
        report.write_kmz(settings.output_kmz)
    if settings.output_report:
        report.write_html(settings.output_report)
    return products


def _own_paths(folder: str, transmitters: Sequence[Site]) -> list[str]:
    """Names a file for each usable transmitter, by its number among all that were given."""
    numbered = [(n, site) for n, site in enumerate(transmitters, 1) if not site.problem]
    digits = len(str(numbered[-1][0]))
    names = [(n, re.sub(r"[^\w-]+", "_", site.name)[:60]) for n, site in numbered]
    return [os.path.join(folder, f"{n:0{digits}}_{name}.tif") for n, name in names]


def _reserve_own_files(folder: str, paths: Sequence[str], job: Job) -> None:
    """Reserves the transmitters' files, and warns of others that could pass for this run's."""
    staging = job.staging
    for path in paths:
        staging.reserve(path)
    alike = (f for f in Path(folder).glob("*.tif") if re.fullmatch(r"\d+_[\w-]*", f.stem))
    if left := sorted(f.name for f in alike if not (staging.is_output(f) or staging.is_input(f))):
        job.feedback.warn(
            tr(
                "Rasters of an earlier run remain in {folder}: {names}. Delete them, or choose "
                "an empty OUTPUT_FOLDER.",
                folder=folder,
                names=first_few(left),
            )
        )


def _through_own_files(
    writer: MapWriter, paths: Sequence[str], quantity: Quantity
) -> Iterator[TaskValues]:
    """Writes a raster for each transmitter, and reads them back in the order of the tiles."""
    job, area, reaches = writer.job, writer.area, writer.area.layout.reaches
    by_site = sorted(area.tasks, key=lambda task: task.number)
    for n, results in groupby(area.results(by_site), lambda pair: pair[0].number):
        with writer.open(paths[n], [quantity.title], quantity.unit, extent=reaches[n]) as file:
            for task, [values] in results:
                file.put(task.part, values)
    for task in area.tasks:
        job.feedback.check_cancelled()
        draft, reach = job.staging.draft(paths[task.number]), reaches[task.number]
        yield task, adapter().read(draft, task.part.moved(-reach.col, -reach.row))[None]


STUDY = Study(
    "coverage",
    "Coverage",
    "Maps field strength, received power, path loss or power density around transmitters. Each "
    "cell holds the strongest over all transmitters, for a receiver at its centre.",
    Settings,
    coverage,
    numbers=(("served_km2", "Area served (km²)"), ("threshold_used", "Threshold used")),
)
