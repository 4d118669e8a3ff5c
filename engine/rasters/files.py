"""Opens the raster files that a user names."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal, Protocol

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback, first_few
from ..geodesy import Crs
from ..i18n import later, tr
from ..reads import note_read
from .adapter import adapter
from .archives import unzipped
from .bands import Bands
from .credits import credits_of
from .dataset import Header, RasterError
from .grid import Grid
from .mosaic import Tile
from .overlaps import covered
from .search import TILE_FORMATS, is_companion, is_searched, rasters_in
from .window import Window

Content = Literal["terrain", "data", "result"]  # which decides what a search leaves out

_MAX_NAMED = 50  # files in one line of the log
_PICTURE = later(
    "{name} is a colour image or a web map, whose cells are not data. Download the data as a "
    "raster."
)


class Cells(Protocol):
    """A raster that can be read, from a file or through a front end."""

    @property
    def header(self) -> Header:
        """Describes the raster."""

    def read(self, window: Window, band: int = 1) -> Array:
        """Reads a window as float32, with NaN for voids, or raises RasterError. Any thread may."""


@dataclass(frozen=True)
class Source:
    """A raster as the user gave it. A QGIS layer can add a CRS and ranges of nodata."""

    path: str  # only a name, if there are `cells`
    crs_wkt: str = ""
    nodata: tuple[tuple[float, float], ...] = ()  # after scale and offset, as QGIS shows values
    cells: Cells | None = None  # of a layer that GDAL cannot open

    def __str__(self) -> str:
        return self.path if self.cells else os.path.basename(self.path)


@dataclass(frozen=True)
class RasterFile:
    """A raster file whose header has been read and whose CRS is known."""

    source: Source
    role: str  # for messages: "The DEM", translated
    cells: Cells
    grid: Grid

    @property
    def header(self) -> Header:
        """Returns what the file says of itself."""
        return self.cells.header

    @property
    def extent(self) -> Window:
        """Returns the window of the whole file."""
        return Window(0, 0, self.header.width, self.header.height)

    @property
    def credits(self) -> tuple[str, ...]:
        """Returns the sentences that the file's source asks for."""
        return credits_of(str(self.source), self.header.credits)

    def __str__(self) -> str:
        return f"{self.role} {self.source.path}"

    def read(self, window: Window, band: int = 1) -> Array:
        """Reads a window of a band as stored, with NaN for nodata."""
        try:
            values = self.cells.read(window, band)
        except RasterError as error:
            raise InputError(
                tr(
                    "{subject} cannot be read to its end; it is truncated or damaged. Download or "
                    "export it again. GDAL says: {error}",
                    subject=self,
                    error=error,
                )
            ) from None
        scale, offset = self.header.scale, self.header.offset
        for low, high in self.source.nodata:
            shown = values.astype(float) * scale + offset
            slack = 2e-7 * (np.abs(shown) + abs(offset))  # QGIS rounds to float32
            with np.errstate(invalid="ignore"):
                values[(shown + slack >= low) & (shown - slack <= high)] = np.nan
        return values


def open_files(
    sources: Sequence[Source],
    role: str,
    feedback: Feedback,
    content: Content = "data",
    fallback_crs: Crs | None = None,
) -> list[RasterFile]:
    """Opens files, folders and archives of rasters. `role` names them in messages.

    `fallback_crs` is for files that state none.
    """
    opener, files = _Opener(role, feedback, content, fallback_crs), []
    for source in sources:
        feedback.check_cancelled()
        if not source.cells and is_searched(Path(source.path)):
            files += opener.search(source)
        else:
            files.append(opener.placed(source, opener.cells(source)))
    return files


@dataclass
class _Opener:
    """Opens the rasters of one option."""

    role: str
    feedback: Feedback
    content: Content
    fallback_crs: Crs | None
    systems: dict[str, Crs] = field(default_factory=dict)  # tiles share theirs, as it is slow

    def search(self, source: Source) -> list[RasterFile]:
        """Opens the tiles in a folder or an archive, and logs which those are."""
        path, is_terrain = Path(source.path), self.content == "terrain"
        found, used = rasters_in(path, self.role, self.feedback.check_cancelled), {}
        for name, whole in found:
            self.feedback.check_cancelled()
            if not is_companion(name, is_terrain):
                member = replace(source, path=whole)
                cells = self.cells(member)
                if self._is_data(cells.header):
                    used[name] = self.placed(member, cells)
        for name in _shadings(used) if is_terrain else ():
            del used[name]
        note = ""
        if others := [name for name, _ in found if name not in used]:
            note = " " + tr(
                "Left out as hillshades, previews, masks or results: {names}. To use one of "
                "them, name the file itself.",
                names=first_few(others, _MAX_NAMED),
            )
        if not used:
            cause = tr(
                "{role} {path} holds no raster tiles ({tile_formats}). Check the path.",
                role=self.role,
                path=path,
                tile_formats=", ".join(TILE_FORMATS),
            )
            raise InputError(cause + note)
        names = first_few(list(used), _MAX_NAMED)
        self.feedback.info(
            tr("{role} {path} is read from {names}.", role=self.role, path=path, names=names) + note
        )
        return list(used.values())

    def _is_data(self, header: Header) -> bool:
        if header.is_picture or (header.is_result and self.content != "result"):
            return False
        is_drawing = header.colours[0] == "palette" or (header.is_8_bit and not header.transform)
        return not (is_drawing and self.content == "terrain")

    def cells(self, source: Source) -> Cells:
        """Reads a source's header."""
        if source.cells:
            return source.cells
        path, name = source.path, f"{self.role} {source.path}"
        if re.search(r"\{z\}|%7Bz%7D|service=wmt?s|^wmt?s:|<GDAL_WMT?S", path, re.IGNORECASE):
            raise InputError(tr(_PICTURE, name=name))
        try:
            header = adapter().header(unzipped(path))
        except RasterError as error:
            if not os.path.exists(path) and not path.startswith("/vsi"):
                raise InputError(tr("{name} does not exist. Check the path.", name=name)) from None
            raise InputError(
                tr(
                    "{name} cannot be opened; it is truncated, damaged or not a raster. Download "
                    "or export it again. GDAL says: {error}",
                    name=name,
                    error=error,
                )
            ) from None
        if not header.colours:
            raise InputError(
                tr("{name} holds several rasters or none. Name one of its subdatasets.", name=name)
            )
        return Bands(unzipped(path), header)

    def placed(self, source: Source, cells: Cells) -> RasterFile:
        """Puts a raster on the Earth."""
        header, name = cells.header, f"{self.role} {source.path}"
        if header.is_picture:
            raise InputError(tr(_PICTURE, name=name))
        if not header.transform:
            raise InputError(
                tr(
                    "{name} has no CRS and no position on the Earth. Put its world file beside "
                    "it, or export it again.",
                    name=name,
                )
            )
        crs = self._crs(source.crs_wkt or header.crs_wkt, name)
        note_read(source.path)
        return RasterFile(source, self.role, cells, Grid(crs, tuple(header.transform)))

    def _crs(self, wkt: str, name: str) -> Crs:
        # GDAL makes up a local CRS for some files that state none.
        if self.fallback_crs and (not wkt or wkt.startswith(("LOCAL_CS", "ENGCRS"))):
            return self.fallback_crs
        if not wkt:
            remedy = (
                tr("Set DEM_CRS, or assign its CRS in the layer's properties in QGIS.")
                if self.content == "terrain"
                else tr(
                    "Assign its CRS in the layer's properties in QGIS, or copy it with "
                    "gdal_translate -a_srs."
                )
            )
            raise InputError(f"{tr('{name} has no CRS.', name=name)} {remedy}")
        try:
            self.systems[wkt] = self.systems.get(wkt) or Crs(wkt)
        except InputError as error:
            raise InputError(
                tr("{name} is of no use: {error}. Assign its true CRS.", name=name, error=error)
            ) from None
        return self.systems[wkt]


def _shadings(files: dict[str, RasterFile]) -> list[str]:
    """Returns the 8-bit rasters that lie on deeper ones, as their hillshades and masks do."""
    names = sorted(files, key=lambda name: files[name].header.is_8_bit)
    deep = sum(not file.header.is_8_bit for file in files.values())
    tiles = [Tile(file.grid, file.extent, file.read) for file in map(files.__getitem__, names)]
    return [names[n] for n, above in covered(tiles, max(deep, 1)) if above[0] < deep]


def scaled(file: RasterFile, window: Window, band: int = 1) -> Array:
    """Reads a window of a band, and applies the file's scale and offset."""
    return file.read(window, band) * np.float32(file.header.scale) + np.float32(file.header.offset)
