"""The difference between two maps, and the area that is gained and lost."""

from __future__ import annotations

import json
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace

from ..analysis.changes import (
    GAINED,
    KEPT,
    LOST,
    UNSERVED,
    MapPair,
    Totals,
    change_classes,
    no_overlap,
)
from ..analysis.result_band import BAND, PATH_LOSS, ResultBand, read_band
from ..analysis.served import given_threshold
from ..analysis.thresholds import threshold_in
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import later, tr
from ..job.study import Job, Products, Study
from ..options.groups import option
from ..options.kinds import LayerOutput, RasterOutput, Rasters, Text
from ..outputs.geotiff import NODATA, GeoTiff
from ..outputs.layers import Layer, number
from ..outputs.legends import Entry, Legend, difference_legend
from ..rasters.credits import as_tags
from ..rasters.dataset import RESULT_TAG, RasterSpec
from ..rasters.files import Source
from ..version import VERSION

_AREAS = {"gained_km2": GAINED, "lost_km2": LOST, "kept_km2": KEPT}
FIELDS: dict[str, type] = {
    "threshold": float,
    "unit": str,
    **dict.fromkeys((*_AREAS, "before_km2", "after_km2", "one_sided_km2"), float),
    **dict.fromkeys(("compared_km2", "mean_db", "min_db", "max_db"), float),
}
_DIFFERENCE = later("Difference")
_CHANGE = Legend(
    later("Change"),
    (
        Entry(UNSERVED, (255, 255, 255), later("Served by neither"), transparent=True),
        Entry(GAINED, (0, 114, 178), later("Gained")),
        Entry(LOST, (213, 94, 0), later("Lost")),
        Entry(KEPT, (240, 228, 66), later("Kept")),
    ),
)
_RIM_SHARE = 0.02  # of the area served, which two grids of one disc may leave to one map


@dataclass(frozen=True)
class Settings:
    """The options of `compare`."""

    before: Sequence[Source] = option(
        Rasters("Map before", "A raster of levels, as from coverage.", required=True, several=False)
    )
    after: Sequence[Source] = option(
        Rasters(
            "Map after",
            "A raster of the same quantity. It may have another CRS, extent and cell size.",
            required=True,
            several=False,
        )
    )
    threshold: str | None = option(
        Text(
            "Threshold",
            "The least useful level, in the unit of the maps, as in 54 or -95 dBm; for path loss, "
            "the greatest. It decides what is gained and lost.",
        )
    )
    band: int = option(replace(BAND, help="The band to read from both maps."))
    output: str | None = option(
        RasterOutput(
            "Difference", "AFTER minus BEFORE, in dB, where both have a value.", usual=True
        )
    )
    output_change: str | None = option(
        RasterOutput(
            "Gained and lost",
            "0 served by neither, 1 gained, 2 lost, 3 kept. It needs THRESHOLD.",
            usual=True,
        )
    )
    output_statistics: str | None = option(
        LayerOutput("Statistics", "The areas gained, lost and kept, and the mean.", usual=True)
    )


def compare(settings: Settings, job: Job) -> Products:
    """Maps after minus before, and classes each cell by a threshold."""
    feedback = job.feedback

    # Read.
    if settings.output_change and settings.threshold is None:
        raise InputError(tr("OUTPUT_CHANGE needs THRESHOLD. Set it, or skip that output."))
    before = read_band(settings.before, "BEFORE", settings.band, feedback)
    after = read_band(settings.after, "AFTER", settings.band, feedback)
    kind = _common_kind(before, after, feedback)
    threshold = None if settings.threshold is None else _threshold(settings.threshold, kind)
    pair = MapPair.of(before.cells, after.cells)

    # Compute and write, block by block.
    totals = Totals(pair.grid)
    tags = {RESULT_TAG: VERSION, "STUDY": job.study}
    tags.update(BEFORE=str(settings.before[0]), AFTER=str(settings.after[0]))
    tags.update(as_tags(list(dict.fromkeys(before.credits + after.credits))))
    with ExitStack() as stack:
        differences, changes = (
            stack.enter_context(
                GeoTiff(job.staging.draft(path), path, spec, feedback.check_cancelled)
            )
            if path
            else None
            for path, spec in zip(
                (settings.output, settings.output_change), _specs(pair, tags, threshold)
            )
        )
        for block, old, new in pair.blocks(feedback):
            classes = None if threshold is None else change_classes(old, new, threshold, kind.sign)
            totals.add(block, new - old, classes)
            if differences:
                differences.put(block, new - old)
            if changes and classes is not None:
                changes.put(block, classes)
    if not totals.compared_km2:
        raise no_overlap()
    _log_outcome(totals, threshold is not None, feedback)
    row = _statistics(totals, threshold, kind.unit)
    legends = {
        "output": difference_legend(tr(_DIFFERENCE), high_is_good=kind.sign > 0),
        "output_change": _CHANGE.translated(),
    }
    numbers = {} if threshold is None else {name: totals.km2[n] for name, n in _AREAS.items()}
    layers = {"output_statistics": Layer(FIELDS, [row], [None])}
    return Products(layers, legends, numbers, main="output_statistics")


def _common_kind(before: ResultBand, after: ResultBand, feedback: Feedback) -> ResultBand:
    """Returns the map that says what both hold, or refuses maps that cannot be compared."""
    for key, band in (("BEFORE", before), ("AFTER", after)):
        if not band.unit:
            feedback.warn(
                tr("{key} states no unit, so it is taken to be like the other map.", key=key)
            )
        elif not band.unit.lower().startswith("db"):
            raise InputError(
                tr(
                    "{key} holds “{title}”, which is not in decibels. Give a map of levels, as "
                    "from coverage.",
                    key=key,
                    title=tr(band.title),
                )
            )
    if before.unit and after.unit and (before.unit, before.sign) != (after.unit, after.sign):
        first, second = (f"{tr(band.title)}, {band.unit}" for band in (before, after))
        raise InputError(
            tr(
                "BEFORE holds “{first}”, but AFTER holds “{second}”. Map the same quantity twice.",
                first=first,
                second=second,
            )
        )
    return before if before.unit else after


def _threshold(text: str, kind: ResultBand) -> float:
    if kind.title == PATH_LOSS:
        return given_threshold("path-loss", text)
    return threshold_in(kind.unit, text, "THRESHOLD")


def _specs(
    pair: MapPair, tags: dict[str, str], threshold: float | None
) -> tuple[RasterSpec, RasterSpec]:
    """Describes the raster of differences, and that of classes."""
    cells = pair.grid, pair.extent
    names = json.dumps({int(entry.value): entry.label for entry in _CHANGE.entries})
    more = {"UNIT": "class", "THRESHOLD": str(threshold), "CLASSES": names}
    levels = RasterSpec(
        *cells, "float32", NODATA["float32"], [_DIFFERENCE], "dB", {**tags, "UNIT": "dB"}
    )
    classes = RasterSpec(
        *cells, "uint8", NODATA["uint8"], [_CHANGE.title], "class", {**tags, **more}
    )
    return levels, replace(classes, palette=_CHANGE.palette)


def _statistics(totals: Totals, threshold: float | None, unit: str) -> dict[str, object]:
    figures = {
        name: getattr(totals, name) for name in ("compared_km2", "mean_db", "min_db", "max_db")
    }
    if threshold is not None:
        km2 = totals.km2
        figures.update({name: km2[n] for name, n in _AREAS.items()})
        figures.update(before_km2=km2[KEPT] + km2[LOST], after_km2=km2[KEPT] + km2[GAINED])
        figures.update(one_sided_km2=totals.one_sided_km2)
    rounded = {name: number(value, 6 if "km2" in name else 4) for name, value in figures.items()}
    return {**dict.fromkeys(FIELDS), "threshold": threshold, "unit": unit, **rounded}


def _log_outcome(totals: Totals, has_threshold: bool, feedback: Feedback) -> None:
    feedback.info(
        tr(
            "After minus before is {mean_db:+.1f} dB on average, over {km2:,.2f} km².",
            mean_db=totals.mean_db,
            km2=totals.compared_km2,
        )
    )
    if has_threshold:
        feedback.info(
            tr(
                "{gained_km2:,.2f} km² are gained, {lost_km2:,.2f} km² lost and {kept_km2:,.2f} "
                "km² kept.",
                gained_km2=totals.km2[GAINED],
                lost_km2=totals.km2[LOST],
                kept_km2=totals.km2[KEPT],
            )
        )
    if totals.one_sided_km2 > _RIM_SHARE * sum(totals.km2.values()):
        feedback.warn(
            tr(
                "{km2:,.2f} km² count as gained or lost only because the other map has no value "
                "there. To judge them, compute both maps over the same area.",
                km2=totals.one_sided_km2,
            )
        )


STUDY = Study(
    "compare",
    "Compare two maps",
    "Maps the difference between two maps of levels, and the area that is gained, lost and kept "
    "at a threshold. The maps may lie on different grids.",
    Settings,
    compare,
    numbers=(
        ("gained_km2", "Area gained (km²)"),
        ("lost_km2", "Area lost (km²)"),
        ("kept_km2", "Area kept (km²)"),
    ),
    needs=(("output_change", "threshold"),),
)
