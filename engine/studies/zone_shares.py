"""How much of each zone, and of its people or addresses, a result covers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..geodesy import Crs
from ..i18n import tr
from ..outputs.layers import Layer, number
from ..rasters.areas import moved, polygons_in, true_area_km2
from ..rasters.files import open_files, scaled
from ..rasters.mosaic import Sheet, Tile, into_sheets
from ..rasters.polygons import Stencil, contains
from ..rasters.window import Window, around
from ..sites.columns import BadRow
from ..sites.source import SiteSource
from ..tables.files import load_table
from ..tables.shapes import read_polygons
from .study import Job

FIELDS: dict[str, type] = {
    "zone": str,
    "threshold": float,
    "unit": str,
    **dict.fromkeys(
        ("area_km2", "covered_km2", "area_percent", "people", "covered_people", "people_percent"),
        float,
    ),
    **dict.fromkeys(("addresses", "covered_addresses"), int),
    "addresses_percent": float,
}
_MOST_SPLITS = 10  # of a population cell's side, where it is coarser than the result


@dataclass(frozen=True)
class Coverage:
    """A result raster at its thresholds, the loosest first."""

    sheet: Sheet
    unit: str
    thresholds: Sequence[float]
    areas: Sequence[Any]  # in the raster's CRS
    met_at: Callable[[Array, Array], Array]  # how many thresholds each longitude and latitude meets

    def outline(self) -> Any:
        from shapely.geometry import Polygon

        return Polygon(
            np.transpose(self.sheet.grid.to_map(*self.sheet.extent.lattice(2)))[[0, 1, 3, 2]]
        )


def _on_map(sheet: Sheet) -> Callable[[Array, Array], Any]:
    return lambda lon, lat: sheet.grid.to_map(*sheet.grid.from_lonlat(lon, lat, sheet.middle_col))


def _zones(job: Job, coverage: Coverage) -> tuple[list[str], list[Any], Crs]:
    settings = job.settings
    if settings.zones is None:
        return ["Whole raster"], [coverage.outline()], coverage.sheet.grid.crs
    table = load_table(settings.zones, "ZONES", code_page=settings.encoding)
    wanted = (settings.zone_name_field or "name").lower()
    column = next((name for name in table.columns if str(name).lower() == wanted), "")
    if settings.zone_name_field and not column:
        raise InputError(
            tr(
                "{table} has no column {zone_name_field!r}. Choose one of {items}.",
                table=table,
                zone_name_field=settings.zone_name_field,
                items=", ".join(table.columns),
            )
        )
    names = [str(row.cells.get(column) or f"Zone {n}") for n, row in enumerate(table.rows, 1)]
    return names, *read_polygons(table, settings.sites_crs)


def _population(job: Job, coverage: Coverage) -> list[Sheet]:
    files = open_files(
        job.settings.population or (), tr("The population raster"), job.feedback.check_cancelled
    )
    sheets = into_sheets([Tile(f.grid, f.extent, partial(scaled, f)) for f in files])
    result = coverage.sheet
    if len(sheets) > 1:
        raise InputError(
            tr(
                "The tiles of POPULATION lie on different grids, and could count people twice. "
                "Merge them first."
            )
        )
    if sheets and not sheets[0].covered(
        sheets[0].grid.window_over(result.grid, result.extent, sheets[0].middle_col)
    ):
        raise InputError(
            tr("POPULATION does not overlap INPUT. Check the CRS of each, or choose another tile.")
        )
    return sheets


def _people(job: Job, sheet: Sheet, zone: Any, coverage: Coverage) -> Array:
    """How many people meet each number of thresholds. A cell's people are spread evenly over it."""
    found, check = np.zeros(len(coverage.thresholds) + 1), job.feedback.check_cancelled
    x, y = np.meshgrid(zone.bounds[::2], zone.bounds[1::2])
    window = sheet.covered(around(*sheet.grid.from_map(x, y, sheet.middle_col)))
    if not window:
        return found
    cells_m = (
        min(s.grid.cell_m(w.col, w.row))
        for s, w in ((sheet, window), (coverage.sheet, coverage.sheet.extent))
    )
    splits = min(max(math.ceil(next(cells_m) / next(cells_m) - 0.01), 1), _MOST_SPLITS)
    fine = sheet.grid.coarser(1 / splits)
    stencil = Stencil([zone], fine, check)
    for piece in window.pieces(512 // splits, 512 // splits):
        people = (
            np.kron(np.fmax(sheet.read(piece, check), 0, dtype=float), np.ones((splits, splits)))
            / splits**2
        )
        parts = Window(*(side * splits for side in piece))
        inside = (people > 0) & stencil.read(parts)
        if inside.any():
            lon, lat = fine.to_lonlat(*(axis[inside] for axis in parts.centres()))
            found += np.bincount(coverage.met_at(lon, lat), people[inside], len(found))
    return found


def _addresses(job: Job) -> Iterator[tuple[float, float]]:
    source, unplaced = SiteSource("addresses", "", job.settings, job.feedback), 0
    for row in source.table.rows:
        job.feedback.check_cancelled()
        try:
            yield from source.places(row)
        except BadRow:
            unplaced += 1
    if unplaced:
        job.feedback.warn(
            tr(
                "{unplaced:,} rows of {table} have no position, and are not counted.",
                unplaced=unplaced,
                table=source.table,
            )
        )


def _shares(name: str, counts: Array, index: int) -> dict[str, Any]:
    total, covered = counts.sum().item(), counts[index + 1 :].sum().item()
    return {
        name: round(total, 4),
        f"covered_{name}": round(covered, 4),
        f"{name}_percent": number(100 * covered / total) if total else None,
    }


def zone_shares(job: Job, coverage: Coverage) -> Layer:
    """A row for each zone at each threshold."""
    from shapely.geometry import MultiPolygon

    names, zones, crs = _zones(job, coverage)
    result, population = coverage.sheet, _population(job, coverage)
    on_result, outline = [moved(zone, crs, _on_map(result)) for zone in zones], coverage.outline()
    if not any(zone is not None and zone.intersects(outline) for zone in on_result):
        raise InputError(tr("ZONES do not overlap INPUT. Check the CRS of each."))
    if job.settings.addresses is not None:
        lon, lat = np.reshape(list(_addresses(job)), (-1, 2)).T
        met, (x, y) = coverage.met_at(lon, lat), crs.from_lonlat(lon, lat)
        if not contains(outline, *_on_map(result)(lon, lat)).any():
            raise InputError(tr("No point of ADDRESSES lies on INPUT. Check the CRS of each."))
    parts = [list(polygons_in(area)) for area in coverage.areas]
    boxes = [np.reshape([part.bounds for part in each], (-1, 4)) for each in parts]
    rows, shapes = [], []
    for done, (name, zone, placed) in enumerate(zip(names, zones, on_result)):
        counts = {}
        for sheet in population:
            there = moved(zone, crs, _on_map(sheet))
            counts["people"] = _people(job, sheet, there, coverage) if there else np.zeros(1)
        if job.settings.addresses is not None:
            west, south, east, north = zone.bounds
            near = np.flatnonzero((x >= west) & (x <= east) & (y >= south) & (y <= north))
            counts["addresses"] = np.bincount(
                met[near[contains(zone, x[near], y[near])]], minlength=1
            )
        area_km2 = true_area_km2(zone, crs)
        for index, threshold in enumerate(coverage.thresholds):
            covered_km2, box = 0.0, np.array(placed.bounds if placed else [np.nan] * 4)
            for n in np.flatnonzero(
                ((boxes[index][:, :2] <= box[2:]) & (boxes[index][:, 2:] >= box[:2])).all(axis=1)
            ):
                job.feedback.check_cancelled()
                covered_km2 += true_area_km2(parts[index][n].intersection(placed), result.grid.crs)
            row = {
                **dict.fromkeys(FIELDS),
                "zone": name,
                "threshold": threshold,
                "unit": coverage.unit,
            }
            row.update(
                area_km2=number(area_km2),
                covered_km2=number(covered_km2),
                area_percent=number(min(100 * covered_km2 / area_km2, 100)),
            )
            for what, each in counts.items():
                row.update(_shares(what, each, index))
            rows.append(row)
            shapes.append(MultiPolygon(list(polygons_in(zone))))
        job.feedback.progress(0.6 + 0.35 * done / len(zones))
    return Layer(FIELDS, rows, shapes, crs)
