"""Turns a table of sites as people have it into a clean point layer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..antennas.catalogue import built_in_name, file_path
from ..errors import InputError
from ..feedback import Feedback, first_few
from ..i18n import tr
from ..job.study import Job, Products, Study
from ..options.groups import group, option
from ..options.kinds import Features, LayerOutput, TableSource
from ..outputs.layers import Layer
from ..sites.columns import BadRow, parse_mapping
from ..sites.licence_words import DIRECTIONAL
from ..sites.options import ColumnPairs, TableOptions, columns_option
from ..sites.table import SiteTable
from ..sites.unused import warn_of_unused_columns
from ..sites.vocabulary import MEANINGS, PLACE, PLACE_FORMS, POWERS, TEXTS, heading
from ..tables.table import Row

_MAX_LOGGED_ROWS = 50


@dataclass(frozen=True)
class Settings:
    """The options of `importsites`."""

    input: TableSource = option(
        Features(
            "Site table",
            "A file of sites, or a folder of SPLAT! files.",
            required=True,
            is_file=True,
        )
    )
    columns: ColumnPairs = option(columns_option(""))
    tables: TableOptions = group(TableOptions)
    output: str | None = option(
        LayerOutput("Sites", "A point for each site.", geometry="Point", usual=True)
    )


def importsites(settings: Settings, job: Job) -> Products:
    """Gives a point for each site, with its values under the usual columns and in their units."""
    from shapely.geometry import Point

    mapping = parse_mapping(settings.columns, "COLUMNS")
    source = SiteTable(settings.input, "INPUT", settings.tables, job.feedback, mapping=mapping)
    others, rows = _other_columns(source), []
    fields: dict[str, type] = {"name": str, "lon": float, "lat": float}
    for name, meaning in MEANINGS.items():
        if name in source.columns.of and name not in PLACE:
            fields[meaning.column] = str if name in TEXTS else float
    if source.altitude_mode:
        fields.update(height_m=float, amsl_m=float)
    fields.update(dict.fromkeys([*others.values(), "warnings"], str))
    for number, row in enumerate(source.table.rows, 1):
        job.feedback.check_cancelled()
        kept = {
            new: str(row.cells[old])
            for old, new in others.items()
            if row.cells.get(old) is not None
        }
        rows += [
            {**dict.fromkeys(fields), **kept, **cells} for cells in _sites(source, number, row)
        ]
    _log_outcome(source, [str(row["warnings"]) for row in rows], job.feedback)
    points = [None if row["warnings"] else Point(row["lon"], row["lat"]) for row in rows]
    return Products({"output": Layer(fields, rows, points)})


def _other_columns(source: SiteTable) -> dict[str, str]:
    """Names the columns that come along as text, anew where a study would take them as its own."""
    spare_names, others = [each.name for each in source.columns.of.get("name", [])[1:]], {}
    for column in source.table.columns:
        if column not in source.columns.used or column in spare_names:
            name = str(column).strip()
            found = heading(name, "tx") or heading(name, "rx")
            is_taken = (found and found.meaning not in PLACE_FORMS) or name == "warnings"
            others[column] = f"source_{name}" if is_taken else name
    return others


def _sites(source: SiteTable, number: int, row: Row) -> list[dict[str, object]]:
    """Returns the cells of each point in a row, or of one without a place that holds the cause."""
    name = source.name(row, number)
    try:
        places, cells = source.places(row), _clean_cells(source, row)
        has_height = "height_m" in cells or "amsl_m" in cells
        altitudes = [None if has_height else source.altitude(row, n) for n in range(len(places))]
    except BadRow as problem:
        # Without a point it cannot pass for a site whose blanks the options may fill.
        cause = tr(
            'Site "{name}" ({table}, {label}) {problem}',
            name=name,
            table=source.table,
            label=row.label,
            problem=problem,
        )
        return [{"name": name, "warnings": cause}]
    return [
        {
            **cells,
            **({MEANINGS[altitude[0]].column: altitude[1]} if altitude else {}),
            "name": f"{name} #{n}" if len(places) > 1 else name,
            "lon": lon,
            "lat": lat,
            "warnings": "",
        }
        for n, ((lon, lat), altitude) in enumerate(zip(places, altitudes), 1)
    ]


def _clean_cells(source: SiteTable, row: Row) -> dict[str, object]:
    cells: dict[str, object] = {}
    for name, meaning in MEANINGS.items():
        if name in PLACE or not (found := source.value(row, name)):
            continue
        value = found[0]
        if name == "antenna" and value != DIRECTIONAL:
            value = built_in_name(value) or str(file_path(value, source.table.folder).resolve())
        elif name not in TEXTS:
            value = float(f"{10 ** (value / 10) if name in POWERS else value:.10g}")
        cells[meaning.column] = value
    return cells


def _log_outcome(source: SiteTable, warnings: Sequence[str], feedback: Feedback) -> None:
    """Logs the bad rows and where each column is from, and refuses if all rows are bad."""
    causes = list(filter(None, warnings))
    if len(causes) == len(warnings):
        raise InputError(first_few(causes, separator="\n"))
    for cause in causes[:_MAX_LOGGED_ROWS]:
        feedback.warn(tr("{complaint} Its row has no point.", complaint=cause))
    for name, columns in source.columns.of.items():
        items = ", ".join(repr(column.name) for column in columns)
        feedback.info(tr("{column} is from {items}.", column=MEANINGS[name].column, items=items))
    warn_of_unused_columns(source, set(MEANINGS), {}, feedback)
    count, total = len(warnings) - len(causes), len(warnings)
    feedback.info(
        tr(
            "{count:,} of {total:,} {total:row|rows} {count:has|have} a point.",
            count=count,
            total=total,
        )
    )


STUDY = Study(
    "importsites",
    "Import sites",
    "Turns a table of sites into a clean point layer. It reads CSV, workbooks, KML, GPX, GIS "
    "formats, and the files of SPLAT! and Radio Mobile, and converts their units. A bad row is "
    "kept without a point, with the cause in the field warnings.",
    Settings,
    importsites,
)
