"""The terrain and land cover that DOWNLOAD gives, for any place on Earth."""

from __future__ import annotations

import os
import threading
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array, T
from ..feedback import Feedback
from ..geodesy import LONLAT, Crs
from ..i18n import tr
from ..rasters.credits import WORLDCOVER
from ..rasters.files import RasterFile, Source
from ..rasters.grid import Grid
from ..rasters.mosaic import TileSet
from .cache import Cache, cache_folder
from .copernicus import COARSE, FINE, Copernicus, Degree, Spacing
from .region import Box, Region
from .remote_tile import RemoteTile, Session
from .worldcover import CELLS_PER_DEG, WorldCover

_ROOTS = {
    "RADIOPATH_GLO30_URL": "https://copernicus-dem-30m.s3.amazonaws.com",
    "RADIOPATH_GLO90_URL": "https://copernicus-dem-90m.s3.amazonaws.com",
    "RADIOPATH_WORLDCOVER_URL": "https://esa-worldcover.s3.eu-central-1.amazonaws.com",
}
_CONNECTIONS = 4
_MAX_COVER_CELLS = 200_000_000  # in one box; past that, an overview is read
_REPORT_S = 3.0


@dataclass(frozen=True)
class Origin:
    """Where a run's downloads come from. A cluster's workers are told, so that theirs agree."""

    urls: tuple[str, ...]
    cache: Path

    @classmethod
    def here(cls) -> Origin:
        urls = (os.environ.get(name, "").strip() or url for name, url in _ROOTS.items())
        return cls(tuple(url.rstrip("/") for url in urls), cache_folder())


class Grids(NamedTuple):
    """Which of the tiles' grids a study takes."""

    home: Degree = Degree(0, 0)  # the tile whose corner is the origin
    spacing: Spacing = Spacing(FINE.rows, FINE.rows)
    cover_factor: int = 1


class OpenData:
    """Copernicus and WorldCover. Nothing is asked of a server until a cell or a region is."""

    def __init__(self, has_cover: bool, feedback: Feedback, origin: Origin | None = None) -> None:
        self.has_cover, self.origin = has_cover, origin or Origin.here()
        self.progress = 0.0  # the share of the run that downloads have taken
        self._feedback, self._crs = feedback, Crs(LONLAT)
        self._session = Session(Cache(origin.cache if origin else None), feedback)
        self.copernicus = Copernicus(self.origin.urls[0], self.origin.urls[1], self._session)

    @property
    def dem_credits(self) -> tuple[str, ...]:
        """The notices of the products that have been read so far."""
        used = [dem for dem in (FINE, COARSE) if dem in self.copernicus.used] or [FINE]
        return tuple(sentence for dem in used for sentence in dem.credits)

    @property
    def credits(self) -> tuple[str, ...]:
        return self.dem_credits + (WORLDCOVER if self.has_cover else ())

    def begin_again(self) -> None:
        """Forgets the progress and the credits of the computation before."""
        self.progress = 0.0
        self.copernicus.used.clear()

    def grids_for(self, boxes: Sequence[Box], has_dem: bool = False) -> Grids:
        """Chooses the finest tiles in some boxes, and cover of a size that each box can hold.

        Too large an area is refused before anything is downloaded. A user's DEM has its own grid.
        """
        copernicus, region = self.copernicus, Region.of_boxes(boxes, self._session.check)
        area_deg2 = max(((e - w) * (n - s) for w, s, e, n in boxes), default=0) * self.has_cover
        cells = area_deg2 * CELLS_PER_DEG**2
        factor = next((n for n in (1, 2, 4) if cells / n**2 <= _MAX_COVER_CELLS), 8)
        if has_dem or not boxes:
            return Grids(cover_factor=factor)
        land = {each: dem for each in region.by_degree if (dem := copernicus.product_at(each))}
        copernicus.used.update(land.values())
        degrees = sorted(land or region.by_degree, key=lambda degree: degree.name)
        home = max(degrees, key=lambda degree: copernicus.spacing_at(degree)[::-1])
        return Grids(home, copernicus.spacing_at(home), factor)

    def ground(self, grids: Grids) -> list[TileSet]:
        """Returns the tile sets of heights in metres, in their order of precedence."""
        return self.copernicus.tile_sets(self._crs, grids.home, grids.spacing)

    def land_cover(self, grids: Grids) -> list[RasterFile]:
        """Returns the classes of WorldCover, if they were asked for."""
        if not self.has_cover:
            return []
        cells = self._worldcover(grids)
        grid = Grid(self._crs, cells.header.transform or ())
        source = Source("ESA WorldCover", cells=cells)
        return [RasterFile(source, tr("The land cover"), cells, grid)]

    def _worldcover(self, grids: Grids) -> WorldCover:
        return WorldCover(self.origin.urls[2], self.copernicus, self._session, grids.cover_factor)

    def fetch(
        self, ground: Region | None, cover: Region | None, grids: Grids, until: float
    ) -> None:
        """Fills the cache for some regions, with the size in the log and progress up to `until`."""
        wanted = [
            (partial(find, degree), points)
            for region, find in (
                (ground, self.copernicus.tile),
                (cover if self.has_cover else None, self._worldcover(grids).tile),
            )
            for degree, points in (region.by_degree.items() if region else ())
        ]
        credits = self.credits
        sizes: dict[tuple[RemoteTile, int], int] = {}
        with self._at_once([find for find, _ in wanted]) as tiles:
            for n, tile in tiles:
                for number in tile.blocks_at(*wanted[n][1]) if tile else ():
                    if tile and (size := tile.missing_bytes(number)):
                        sizes[tile, number] = size
        for sentence in self.credits:
            if sentence not in credits:
                self._feedback.info(sentence)
        if sizes:
            self._fetch_blocks(list(sizes), np.array(list(sizes.values())) / 1e6, until)

    def _fetch_blocks(
        self, blocks: Sequence[tuple[RemoteTile, int]], sizes_mb: Array, until: float
    ) -> None:
        feedback, start, total_mb, done_mb = self._feedback, self.progress, sizes_mb.sum(), 0.0
        self._session.announce(total_mb)
        report_at = time.monotonic() + _REPORT_S
        with self._at_once([partial(_cached, *block) for block in blocks]) as arrivals:
            for n, _ in arrivals:
                done_mb += sizes_mb[n]
                self.progress = float(start + max(until - start, 0) * done_mb / total_mb)
                feedback.progress(self.progress)
                if time.monotonic() > report_at:
                    report_at = time.monotonic() + _REPORT_S
                    feedback.info(
                        tr(
                            "{done:,.1f} of {total:,.1f} MB have arrived.",
                            done=done_mb,
                            total=total_mb,
                        )
                    )

    @contextmanager
    def _at_once(self, tasks: Sequence[Callable[[], T]]) -> Iterator[Iterator[tuple[int, T]]]:
        """Gives the number and result of each task as it ends. A failure ends the others."""
        abandoned = threading.Event()
        mark = partial(setattr, self._session.thread, "abandoned", abandoned)
        pool = ThreadPoolExecutor(_CONNECTIONS, initializer=mark)
        try:
            numbers = {pool.submit(task): n for n, task in enumerate(tasks)}
            yield ((numbers[future], future.result()) for future in as_completed(numbers))
        finally:
            abandoned.set()
            pool.shutdown(cancel_futures=True)


def _cached(tile: RemoteTile, number: int) -> None:
    tile.block(number)
