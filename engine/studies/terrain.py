"""Saves the terrain and land cover that DOWNLOAD would use."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..arrays import Array
from ..download.open_data import OpenData
from ..download.region import Box, Region
from ..download.worldcover import CLASSES
from ..errors import InputError
from ..feedback import Feedback, first_few
from ..i18n import tr
from ..job.study import Job, Products, Study
from ..options.groups import group, option
from ..options.kinds import Extent, Features, Number, RasterOutput, TableSource
from ..outputs.geotiff import NODATA, GeoTiff
from ..outputs.legends import Entry, Legend
from ..rasters.credits import WORLDCOVER, as_tags
from ..rasters.dataset import RasterSpec
from ..rasters.grid import Grid
from ..rasters.mosaic import Mosaic, Tile, into_tile_sets
from ..rasters.window import Window, around, union
from ..scene.download import Reach
from ..sites.columns import BadRow, parse_mapping
from ..sites.options import ColumnPairs, TableOptions, columns_option
from ..sites.table import SiteTable
from ..terrain.samplers import ExactSampler

_MAX_CELLS = 4_000_000_000  # of a file, with the nodata between distant sites
_BLOCK = 1024
_DOWNLOAD_SHARE = 0.7  # of the progress


@dataclass(frozen=True)
class Settings:
    """The options of `terrain`."""

    sites: TableSource | None = option(
        Features("Sites", "The terrain within RADIUS_KM of each is saved.")
    )
    extent: Box | None = option(
        Extent(
            "Extent",
            "In place of SITES. In QGIS, draw it on the map. Elsewhere, give its west, south, east "
            "and north in degrees, as in -84.4,36.4,-84.0,36.7.",
        )
    )
    radius_km: float = option(
        Number(
            "Radius (km)", "How far the terrain reaches from each site.", 30, min=0.001, max=3000
        )
    )
    columns: ColumnPairs = option(replace(columns_option(""), advanced=True))
    tables: TableOptions = group(TableOptions)
    output: str = option(
        RasterOutput("Terrain", "A GeoTIFF of heights in metres above sea level.", required=True)
    )
    output_land_cover: str | None = option(
        RasterOutput("Land cover", "A GeoTIFF of the classes of ESA WorldCover.")
    )


def terrain(settings: Settings, job: Job) -> Products:
    """Downloads the tiles' cells, and writes them as they are."""
    feedback, boxes = job.feedback, _boxes(settings, job)
    data = OpenData(bool(settings.output_land_cover), feedback)
    grids = data.grids_for(boxes)
    ground = Mosaic(data.ground(grids))
    rasters = [_Raster.over(ground, boxes)]
    for file in data.land_cover(grids):
        cover = Mosaic(into_tile_sets([Tile(file.grid, file.extent, file.read)]))
        rasters.append(_Raster.over(cover, boxes))
    for sentence in data.credits:
        feedback.info(sentence)
    region = Region.of_boxes(boxes, feedback.check_cancelled)
    if not any(map(data.copernicus.product_at, region.by_degree)):
        feedback.warn(
            tr(
                "All of this area is open sea. If that is wrong, check the signs and the order of "
                "longitude and latitude."
            )
        )
    data.fetch(region, region, grids, _DOWNLOAD_SHARE)

    total, done = sum(len(each.blocks) for each in rasters), 0

    def advance() -> None:
        nonlocal done
        done += 1
        feedback.progress(data.progress + (0.97 - data.progress) * done / total)

    # The files lack the tag of results, so a search of their folder takes them as terrain.
    heights, *classes = rasters
    spec = heights.spec("float32", NODATA["float32"], "Height", "m", data.dem_credits)
    heights.write(settings.output, spec, job, advance)
    if not settings.output_land_cover:
        return Products()
    legend = Legend(tr("Land cover"), tuple(Entry(n, rgb, tr(name)) for n, rgb, name in CLASSES))
    spec = classes[0].spec("uint8", 0, "Land cover", "", WORLDCOVER)
    classes[0].write(
        settings.output_land_cover, replace(spec, palette=legend.palette), job, advance
    )
    return Products(legends={"output_land_cover": legend})


def _boxes(settings: Settings, job: Job) -> list[Box]:
    """An extent wins over sites, because a dialog may have chosen the layer by itself."""
    if settings.extent:
        unused = [o.key for o in job.values.changed() if o.name in ("sites", "radius_km")]
        if unused:
            job.feedback.warn(tr("EXTENT is used in place of {keys}.", keys=", ".join(unused)))
        return [settings.extent]
    if settings.sites is None:
        raise InputError(tr("SITES is missing. Give the sites, or set EXTENT."))
    mapping = parse_mapping(settings.columns, "COLUMNS")
    table = SiteTable(settings.sites, "SITES", settings.tables, job.feedback, mapping=mapping)
    return Reach(_places(table, job.feedback), settings.radius_km * 1000).boxes()


def _places(table: SiteTable, feedback: Feedback) -> list[tuple[float, float]]:
    """Returns the points of a table. It reports the bad rows, and refuses if all are."""
    places, causes = [], []
    for number, row in enumerate(table.table.rows, 1):
        feedback.check_cancelled()
        try:
            places += table.places(row)
        except BadRow as problem:
            causes.append(
                tr(
                    'Site "{name}" ({table}, {label}) {problem}',
                    name=table.name(row, number),
                    table=table.table,
                    label=row.label,
                    problem=problem,
                )
            )
    if causes:
        message = first_few(causes, separator="\n")
        if not places:
            raise InputError(message)
        feedback.warn(tr("No terrain is saved for these sites: {causes}", causes=message))
    return places


@dataclass(frozen=True)
class _Raster:
    """The cells of a mosaic's first grid that hold some boxes."""

    mosaic: Mosaic
    extent: Window
    blocks: dict[Window, Window]  # those of the file that a box meets, each with the part to fill

    @classmethod
    def over(cls, mosaic: Mosaic, boxes: Sequence[Box]) -> _Raster:
        grid = mosaic.tile_sets[0].grid
        windows = list(_windows(grid, boxes))
        extent = union(windows) or windows[0]
        if extent.cells > _MAX_CELLS:
            raise InputError(
                tr(
                    "The output would have {cells:,} cells; the limit is {most:,}. Save distant "
                    "sites apart.",
                    cells=extent.cells,
                    most=_MAX_CELLS,
                )
            )
        blocks = {
            block: part
            for block in extent.blocks(_BLOCK, _BLOCK)
            if any(parts := [block.overlap(window) for window in windows])
            and (part := union(parts))
        }
        return cls(mosaic, extent, blocks)

    def spec(
        self, dtype: str, nodata: float, title: str, unit: str, credits: Sequence[str]
    ) -> RasterSpec:
        grid = self.mosaic.tile_sets[0].grid
        return RasterSpec(grid, self.extent, dtype, nodata, [title], unit, as_tags(credits))

    def write(self, path: str, spec: RasterSpec, job: Job, advance: Callable[[], None]) -> None:
        check, is_resampled = job.feedback.check_cancelled, False
        others = ExactSampler(self.mosaic, job.feedback)
        with GeoTiff(job.staging.draft(path), path, spec, check) as file:
            for part in self.blocks.values():
                values = self.mosaic.read(0, part, check)
                if len(self.mosaic.tile_sets) > 1 and (gaps := np.isnan(values)).any():
                    values[gaps] = others.at(*_centres_deg(spec.grid, part, gaps))
                    is_resampled = True
                file.put(part, values)
                advance()
        if is_resampled:
            job.feedback.info(
                tr("The tiles have cells of several sizes, and the coarser ones are interpolated.")
            )


def _centres_deg(grid: Grid, window: Window, chosen: Array) -> tuple[Array, Array]:
    col, row = window.centres()
    return grid.to_map(col[chosen], row[chosen])


def _windows(grid: Grid, boxes: Sequence[Box]) -> Iterable[Window]:
    """Yields the cells under each box. Longitudes stay near the first, even past 180°."""
    x0, x_col, _, y0, _, y_row = grid.transform
    for west, south, east, north in boxes:
        x = np.array([west, east]) - 360 * round((west - boxes[0][0]) / 360)
        if window := around((x - x0) / x_col, (np.array([south, north]) - y0) / y_row):
            yield window


STUDY = Study(
    "terrain",
    "Download terrain",
    "Saves Copernicus terrain, and if asked ESA WorldCover land cover, around sites or within an "
    "extent. The files hold what the other studies download, for work without a network.",
    Settings,
    terrain,
)
