"""Reads the footprints of buildings, and reports those that cannot be used."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback, first_few
from ..i18n import tr
from ..sites.options import ColumnPairs
from ..tables.shapes import crs_of
from ..tables.table import Row, Table
from ..terrain.footprints import Outlines
from .building_heights import LEVEL_M, Building, HeightReader

MAX_FOOTPRINTS = 1_000_000
_MAX_NAMED = 10
_LEVEL_IN_FEET = 2.5  # times the usual height of a level


def _polygons(row: Row) -> list[list[Array]]:
    """Gives the closed rings of each polygon in a row. Rings need not be valid."""
    waiting, polygons = [row.geometry or {}], []
    try:
        for geometry in waiting:
            waiting += geometry.get("geometries", ())
            points = geometry.get("coordinates")
            parts = {"Polygon": [points], "MultiPolygon": points}.get(geometry.get("type", ""))
            for part in filter(None, parts or ()):
                rings = [np.array([*ring, ring[0]], float)[:, :2] for ring in part if len(ring) > 2]
                if rings and all(np.isfinite(ring).all() for ring in rings):
                    polygons.append(rings)
    except (TypeError, ValueError, LookupError, AttributeError):
        return []
    return polygons


def read_footprints(
    table: Table,
    columns: ColumnPairs,
    usual_height_m: float | None,
    fallback_crs: str | None,
    feedback: Feedback,
) -> Outlines:
    """Gives the polygons that have a height. `usual_height_m` is for those that state none."""
    if len(table.rows) > MAX_FOOTPRINTS:
        raise InputError(
            tr(
                "{table} has {count:,} footprints; the limit is {most:,}. Clip it to the area of "
                "the study.",
                table=table,
                count=len(table.rows),
                most=MAX_FOOTPRINTS,
            )
        )
    for note in table.notes:
        feedback.warn(note)
    reader, found, shapeless = HeightReader(table, columns), [], []
    for row in table.rows:
        feedback.check_cancelled()
        if not row.problem and (polygons := _polygons(row)):
            found.append((reader.building(row), polygons))
        else:
            shapeless.append(row.label)
    if not found:
        raise InputError(
            tr("{table} has no polygons. Add one, or choose another layer.", table=table)
        )
    if shapeless:
        feedback.warn(
            tr(
                "In {table}, {count:,} {count:row is not a readable polygon|rows are not readable "
                "polygons}, and {count:is|are} left out: {names}.",
                table=table,
                count=len(shapeless),
                names=first_few(shapeless),
            )
        )
    # An export of OpenStreetMap's polygons also holds parks, lakes and districts.
    if any(building.is_tagged for building, _ in found):
        count = len(found)
        found = [(b, shape) for b, shape in found if b.is_tagged or b.height_m or b.by_levels_m]
        if count > len(found):
            feedback.info(
                tr(
                    "{count:,} {count:polygon is|polygons are} not tagged as {count:a "
                    "building|buildings}.",
                    count=count - len(found),
                )
            )
    buildings = [building for building, _ in found]
    _report_heights(table, buildings, reader, usual_height_m, feedback)
    kept = [
        (height_m, rings)
        for building, polygons in found
        if (height_m := building.height_m or building.by_levels_m or usual_height_m)
        for rings in polygons
    ]
    all_rings = [ring for _, rings in kept for ring in rings]
    lon, lat = _in_degrees(table, np.concatenate(all_rings), reader, fallback_crs, feedback)
    return Outlines(
        lon,
        lat,
        np.array([len(ring) for ring in all_rings]),
        np.array([len(rings) for _, rings in kept]),
        np.array([height_m for height_m, _ in kept]),
    )


def _in_degrees(
    table: Table, points: Array, reader: HeightReader, fallback_crs: str | None, feedback: Feedback
) -> tuple[Array, ...]:
    crs = crs_of(table, fallback_crs)
    if crs.is_geographic and (np.abs(points).max(axis=0) > (360, 90)).any():
        # GeoJSON is in degrees, but some programs write other coordinates without saying so.
        crs = crs_of(Table(table.name, (), ()), fallback_crs)
        if crs.is_geographic:
            raise InputError(
                tr(
                    "The coordinates of {table} are not longitudes and latitudes. Give the file "
                    "its CRS, or set SITES_CRS.",
                    table=table,
                )
            )
    if reader.has_assumed_metres and not crs.is_geographic and crs.unit_m != 1:
        feedback.warn(
            tr(
                "{doubtful} has a CRS in feet and no unit of height. Its heights are read as "
                "metres; if they are feet, set {key}.",
                doubtful=table,
                key="FOOTPRINT_COLUMNS",
            )
        )
    return crs.to_lonlat(*points.T)


def _report_heights(
    table: Table,
    buildings: list[Building],
    reader: HeightReader,
    usual_height_m: float | None,
    feedback: Feedback,
) -> None:
    """Logs where the heights come from, and which are lacking. It refuses if all are."""
    for column, count in reader.used.items():
        feedback.info(
            tr(
                "{count:,} {count:footprint has its|footprints have their} height from {column!r}.",
                count=count,
                column=column,
            )
        )
    if any(building.by_levels_m and not building.height_m for building in buildings):
        feedback.info(tr("A level of a building counts as {level_m:g} m.", level_m=LEVEL_M))
    if reader.has_assumed_metres:
        feedback.info(tr("Heights of footprints that state no unit are metres."))
        ratios = [b.height_m / b.by_levels_m for b in buildings if b.height_m and b.by_levels_m]
        if len(ratios) > 2 and np.median(ratios) > _LEVEL_IN_FEET:
            feedback.warn(
                tr(
                    "The heights in {table} are read as metres, but against its levels they look "
                    "like feet. If they are, say so in FOOTPRINT_COLUMNS, as in height_ft=height.",
                    table=table,
                )
            )
    if unreadable := [f"{b.name} ({b.unreadable!r})" for b in buildings if b.unreadable]:
        feedback.warn(
            tr(
                "In {table}, {count:,} {count:footprint has|footprints have} a height or levels "
                "that cannot be read: {names}.",
                table=table,
                count=len(unreadable),
                names=first_few(unreadable),
            )
        )
    lacking = [b.name for b in buildings if not (b.height_m or b.by_levels_m)]
    if len(lacking) == len(buildings) and not usual_height_m:
        raise InputError(
            tr(
                "No footprint in {table} has a height. Its columns are {names}. Name one with its "
                "unit in FOOTPRINT_COLUMNS, as in height_ft=HGT, or set FOOTPRINT_HEIGHT_M.",
                table=table,
                names=first_few([repr(name) for name in table.columns], 20) or "-",
            )
        )
    if lacking:
        fact = tr(
            "In {table}, {count:,} of {total:,} {total:footprint|footprints} {count:has|have} no "
            "height: {names}.",
            table=table,
            count=len(lacking),
            total=len(buildings),
            names=first_few(lacking, _MAX_NAMED),
        )
        if usual_height_m:
            feedback.info(f"{fact} {tr('FOOTPRINT_HEIGHT_M is used instead.')}")
        else:
            feedback.warn(f"{fact} {tr('They are left out, unless you set FOOTPRINT_HEIGHT_M.')}")
