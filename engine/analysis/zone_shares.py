"""How much of each zone, and of its people or addresses, a result covers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any, Callable

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback, first_few
from ..geodesy import Crs
from ..i18n import tr
from ..options.groups import group, option
from ..options.kinds import Column, Features, Rasters, TableSource
from ..outputs.layers import Layer, number
from ..rasters.areas import moved, polygons_in, true_area_km2
from ..rasters.files import Source, open_files, scaled
from ..rasters.mosaic import Tile, TileSet, into_tile_sets
from ..rasters.polygons import contains, polygon_mask
from ..rasters.window import Window, around
from ..sites.columns import BadRow
from ..sites.options import TableOptions
from ..sites.table import SiteTable
from ..tables.files import load_table
from ..tables.shapes import read_polygons

if TYPE_CHECKING:
    from shapely.geometry import MultiPolygon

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
    "computed_km2": float,
}
NOT_COMPUTED = -1  # in place of a number of thresholds, on nodata and beyond the raster
_SLIVER_SHARE = 0.01  # of a zone, which may lack a result without a warning
_MAX_SPLITS = 10  # of a population cell's side, where it is coarser than the result


@dataclass(frozen=True)
class ZoneOptions:
    """Names the zones to report on, and the people and addresses to count in them."""

    zones: TableSource | None = option(
        Features(
            "Zones",
            "Polygons to report on. Without them, the zone is all the cells that have a value.",
            geometry="Polygon",
        )
    )
    zone_name_field: str | None = option(
        Column("Field of the zone's name", "Unless set, it is name.", advanced=True, parent="zones")
    )
    population: Sequence[Source] | None = option(
        Rasters(
            "Population", "A raster of people in each cell, not of their density.", several=False
        )
    )
    addresses: TableSource | None = option(Features("Addresses", "Points to count."))
    tables: TableOptions = group(TableOptions)

    @property
    def is_given(self) -> bool:
        return any(each is not None for each in (self.zones, self.population, self.addresses))


@dataclass(frozen=True)
class Coverage:
    """A result raster at its thresholds, the loosest first."""

    tile_set: TileSet
    unit: str
    thresholds: Sequence[float]
    areas: Sequence[MultiPolygon]  # in the raster's CRS
    computed: MultiPolygon  # the cells that have a value
    met_at: Callable[[Array, Array], Array]  # how many thresholds each longitude and latitude meets

    def outline(self) -> Any:
        from shapely.geometry import Polygon

        return Polygon(
            np.transpose(self.tile_set.grid.to_map(*self.tile_set.extent.lattice(2)))[[0, 1, 3, 2]]
        )


@dataclass(frozen=True)
class _Tally:
    """The people or addresses of a zone, by the number of thresholds that they meet."""

    counts: Array  # the first is of those without a result

    @classmethod
    def of(cls, met: Array, weights: Array | None, coverage: Coverage) -> _Tally:
        return cls(np.bincount(met - NOT_COMPUTED, weights, len(coverage.thresholds) + 2))

    def computed_only(self) -> _Tally:
        return _Tally(np.append(0, self.counts[1:]))

    @property
    def uncomputed_share(self) -> float:
        return self.counts[0] / self.counts.sum() if self.counts.any() else 0.0

    def fields(self, name: str, index: int) -> dict[str, float | None]:
        """Gives the total, and how much of it meets the threshold with that index."""
        total, covered = self.counts.sum().item(), self.counts[index + 2 :].sum().item()
        return {
            name: round(total, 4),
            f"covered_{name}": round(covered, 4),
            f"{name}_percent": number(100 * covered / total) if total else None,
        }


class _Patches:
    """The polygons of an area, of which a zone needs to meet only those near it."""

    def __init__(self, area: MultiPolygon, crs: Crs, check: Callable[[], None]) -> None:
        self._parts, self._crs, self._check = list(polygons_in(area)), crs, check
        self._boxes = np.reshape([part.bounds for part in self._parts], (-1, 4))

    def km2_within(self, zone: MultiPolygon | None) -> float:
        """Takes a zone in the CRS of the area, or None for one that has no place there."""
        if not zone:
            return 0.0
        box, km2 = np.array(zone.bounds), 0.0
        near = (self._boxes[:, :2] <= box[2:]) & (self._boxes[:, 2:] >= box[:2])
        for n in np.flatnonzero(near.all(axis=1)):
            self._check()
            km2 += true_area_km2(self._parts[n].intersection(zone), self._crs)
        return km2


def _on_map(tile_set: TileSet) -> Callable[[Array, Array], Any]:
    return lambda lon, lat: tile_set.grid.to_map(
        *tile_set.grid.from_lonlat(lon, lat, tile_set.middle_col)
    )


def _zones(options: ZoneOptions, coverage: Coverage) -> tuple[list[str], list[Any], Crs]:
    """Returns the names of the zones, their polygons, and the CRS of those."""
    if options.zones is None:
        return ["Whole raster"], [coverage.outline()], coverage.tile_set.grid.crs
    table = load_table(options.zones, "ZONES", code_page=options.tables.encoding)
    wanted = (options.zone_name_field or "name").lower()
    column = next((name for name in table.columns if str(name).lower() == wanted), "")
    if options.zone_name_field and not column:
        raise InputError(
            tr(
                "{table} has no column {zone_name_field!r}. Choose one of {items}.",
                table=table,
                zone_name_field=options.zone_name_field,
                items=", ".join(table.columns),
            )
        )
    names = [str(row.cells.get(column) or f"Zone {n}") for n, row in enumerate(table.rows, 1)]
    return names, *read_polygons(table, options.tables.sites_crs)


def _population(sources: Sequence[Source], coverage: Coverage, feedback: Feedback) -> list[TileSet]:
    files = open_files(sources, tr("The population raster"), feedback)
    tile_sets = into_tile_sets([Tile(f.grid, f.extent, partial(scaled, f)) for f in files])
    result = coverage.tile_set
    if len(tile_sets) > 1:
        raise InputError(
            tr(
                "The tiles of POPULATION lie on different grids, and could count people twice. "
                "Merge them first."
            )
        )
    if tile_sets and not tile_sets[0].covered(
        tile_sets[0].grid.window_over(result.grid, result.extent, tile_sets[0].middle_col)
    ):
        raise InputError(
            tr("POPULATION does not overlap INPUT. Check the CRS of each, or choose another tile.")
        )
    return tile_sets


def _people(
    feedback: Feedback, tile_set: TileSet, zone: MultiPolygon | None, coverage: Coverage
) -> _Tally:
    """Counts the people of a zone. Those of a cell are spread evenly over it."""
    found, check = np.zeros(len(coverage.thresholds) + 2), feedback.check_cancelled
    if not zone:
        return _Tally(found)
    x, y = np.meshgrid(zone.bounds[::2], zone.bounds[1::2])
    window = tile_set.covered(around(*tile_set.grid.from_map(x, y, tile_set.middle_col)))
    if not window:
        return _Tally(found)
    cells_m = (
        min(s.grid.cell_m(w.col, w.row))
        for s, w in ((tile_set, window), (coverage.tile_set, coverage.tile_set.extent))
    )
    splits = min(max(math.ceil(next(cells_m) / next(cells_m) - 0.01), 1), _MAX_SPLITS)
    fine = tile_set.grid.coarser(1 / splits)
    in_zone = polygon_mask([zone], fine, check)
    for block in window.blocks(512 // splits, 512 // splits):
        people = (
            np.kron(np.fmax(tile_set.read(block, check), 0, dtype=float), np.ones((splits, splits)))
            / splits**2
        )
        parts = Window(*(side * splits for side in block))
        inside = (people > 0) & in_zone(parts)
        if inside.any():
            lon, lat = fine.to_lonlat(*(axis[inside] for axis in parts.centres()))
            found += _Tally.of(coverage.met_at(lon, lat), people[inside], coverage).counts
    return _Tally(found)


def _addresses(
    given: TableSource, tables: TableOptions, feedback: Feedback
) -> Iterator[tuple[float, float]]:
    source, unplaced = SiteTable(given, "ADDRESSES", tables, feedback), 0
    for row in source.table.rows:
        feedback.check_cancelled()
        try:
            yield from source.places(row)
        except BadRow:
            unplaced += 1
    if unplaced:
        feedback.warn(
            tr(
                "{unplaced:,} {unplaced:row|rows} of {table} {unplaced:has|have} no position, and "
                "{unplaced:is|are} not counted.",
                unplaced=unplaced,
                table=source.table,
            )
        )


def _warn_of_addresses_left_out(feedback: Feedback, met: Array) -> None:
    if (met == NOT_COMPUTED).any():
        feedback.warn(
            tr(
                "{count:,} of {total:,} {total:address|addresses} {count:lies|lie} where INPUT has "
                "no value, and {count:is|are} not counted.",
                count=(met == NOT_COMPUTED).sum(),
                total=len(met),
            )
        )


def _warn_of_gaps(feedback: Feedback, uncomputed_shares: Sequence[tuple[str, float]]) -> None:
    """Names the zones that lack the most first."""
    zones = [
        f"{name} ({100 * share:.0f} %)"
        for name, share in sorted(uncomputed_shares, key=lambda pair: -pair[1])
        if share > _SLIVER_SHARE
    ]
    if zones:
        feedback.warn(
            tr(
                "INPUT has no value for part of the area, people or addresses of these zones: "
                "{zones}. That part counts as not covered. To judge it, compute a larger raster.",
                zones=first_few(zones),
            )
        )


def zone_shares(coverage: Coverage, options: ZoneOptions, feedback: Feedback) -> Layer:
    """Gives a row for each zone at each threshold.

    A user's zone counts whole, and what was not computed of it is not covered. Without zones, only
    the computed cells count.
    """
    from shapely.geometry import MultiPolygon

    has_zones = options.zones is not None
    if not has_zones and coverage.computed.is_empty:
        raise InputError(tr("INPUT has no cell with a value. Choose another raster or band."))
    names, zones, crs = _zones(options, coverage)
    result, population = (
        coverage.tile_set,
        _population(options.population or (), coverage, feedback),
    )
    on_result, outline = [moved(zone, crs, _on_map(result)) for zone in zones], coverage.outline()
    if not any(zone is not None and zone.intersects(outline) for zone in on_result):
        raise InputError(tr("ZONES do not overlap INPUT. Check the CRS of each."))
    if options.addresses is not None:
        lon, lat = np.reshape(
            list(_addresses(options.addresses, options.tables, feedback)), (-1, 2)
        ).T
        met, (x, y) = coverage.met_at(lon, lat), crs.from_lonlat(lon, lat)
        if not contains(outline, *_on_map(result)(lon, lat)).any():
            raise InputError(tr("No point of ADDRESSES lies on INPUT. Check the CRS of each."))
        if not has_zones:
            _warn_of_addresses_left_out(feedback, met)
    computed, *areas = (
        _Patches(area, result.grid.crs, feedback.check_cancelled)
        for area in (coverage.computed, *coverage.areas)
    )
    rows, shapes, uncomputed_shares = [], [], []
    for done, (name, zone, placed) in enumerate(zip(names, zones, on_result)):
        tallies = {}
        for tile_set in population:
            tallies["people"] = _people(
                feedback, tile_set, moved(zone, crs, _on_map(tile_set)), coverage
            )
        if options.addresses is not None:
            west, south, east, north = zone.bounds
            near = np.flatnonzero((x >= west) & (x <= east) & (y >= south) & (y <= north))
            inside = near[contains(zone, x[near], y[near])]
            tallies["addresses"] = _Tally.of(met[inside], None, coverage)
        if has_zones:
            shape, area_km2 = MultiPolygon(list(polygons_in(zone))), true_area_km2(zone, crs)
            computed_km2 = min(computed.km2_within(placed), area_km2)
            shares = (tally.uncomputed_share for tally in tallies.values())
            uncomputed_shares.append((name, max([1 - computed_km2 / area_km2, *shares])))
        else:
            shape, tallies = coverage.computed, {k: v.computed_only() for k, v in tallies.items()}
            area_km2 = computed_km2 = true_area_km2(shape, crs)
        for index, (threshold, area) in enumerate(zip(coverage.thresholds, areas)):
            covered_km2 = area.km2_within(placed)
            row: dict[str, str | float | None] = {
                **dict.fromkeys(FIELDS),
                "zone": name,
                "threshold": threshold,
                "unit": coverage.unit,
                "area_km2": number(area_km2),
                "covered_km2": number(covered_km2),
                "area_percent": number(min(100 * covered_km2 / area_km2, 100)),
                "computed_km2": number(computed_km2),
            }
            for what, tally in tallies.items():
                row.update(tally.fields(what, index))
            rows.append(row)
            shapes.append(shape)
        feedback.progress(0.6 + 0.35 * done / len(zones))
    _warn_of_gaps(feedback, uncomputed_shares)
    return Layer(FIELDS, rows, shapes, crs)
