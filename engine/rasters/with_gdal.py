"""The raster adapter for osgeo.gdal.

It leaves GDAL's process-wide error mode alone, which belongs to QGIS and its other plugins, and
it does without gdal_array, which breaks when numpy is upgraded.
"""

from __future__ import annotations

import uuid
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import TYPE_CHECKING, Callable

import numpy as np
from osgeo import gdal, ogr

from ..arrays import Array, T
from ..errors import Cancelled
from ..i18n import tr
from .dataset import CONFIG, CREDITS_TAG, RESULT_TAG, Header, Put, RasterError, RasterSpec
from .grid import Grid
from .window import Window

if TYPE_CHECKING:
    from shapely.geometry import Polygon
    from shapely.geometry.base import BaseGeometry


@contextmanager
def _quietly() -> Iterator[None]:
    """Turns GDAL's exceptions into RasterError, and keeps its messages off the console."""
    with ExitStack() as stack:
        for module in (gdal, ogr):
            if hasattr(module, "ExceptionMgr"):  # from GDAL 3.7, for this thread alone
                stack.enter_context(module.ExceptionMgr(useExceptions=False))
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        stack.callback(gdal.PopErrorHandler)
        for name, value in CONFIG.items():
            gdal.SetThreadLocalConfigOption(name, value)
            stack.callback(gdal.SetThreadLocalConfigOption, name, None)
        gdal.ErrorReset()
        try:
            yield
        except RuntimeError as error:
            raise RasterError(str(error)) from None


def _checked(result: T | None) -> T:
    """Returns the result of a GDAL call, or raises RasterError if the call failed."""
    if result is None or (isinstance(result, int) and result != gdal.CE_None):
        raise RasterError(gdal.GetLastErrorMsg() or tr("GDAL gave no reason"))
    return result


def header(path: str) -> Header:
    """Reads the description of a file."""
    with _quietly():
        file = _checked(gdal.Open(path))
        bands = [file.GetRasterBand(number + 1) for number in range(file.RasterCount)]
        colours = (gdal.GetColorInterpretationName(band.GetColorInterpretation()) for band in bands)
        kind = gdal.GetDataTypeName(bands[0].DataType) if bands else ""
        return Header(
            driver=file.GetDriver().ShortName,
            width=file.RasterXSize,
            height=file.RasterYSize,
            transform=file.GetGeoTransform(can_return_null=True),
            crs_wkt=file.GetProjection(),
            colours=tuple(colour.lower() for colour in colours),
            titles=tuple(band.GetDescription() for band in bands),
            scale=(bands and bands[0].GetScale()) or 1.0,
            offset=(bands and bands[0].GetOffset()) or 0.0,
            unit=(bands and bands[0].GetUnitType()) or "",
            dtype=kind.lower().replace("byte", "uint8"),
            nodata=bands[0].GetNoDataValue() if bands else None,
            is_result=bool(file.GetMetadataItem(RESULT_TAG)),
            envi=file.GetMetadata("ENVI") or {},
            credits=file.GetMetadataItem(CREDITS_TAG) or "",
        )


def read(path: str, window: Window, band: int = 1) -> Array:
    """Reads a window of a band as float32, with NaN for nodata and masked cells."""
    with _quietly():
        file = _checked(gdal.Open(path))
        layer = file.GetRasterBand(band)
        values = np.frombuffer(_checked(layer.ReadRaster(*window, buf_type=gdal.GDT_Float32)), "f4")
        mask = _checked(layer.GetMaskBand().ReadRaster(*window, buf_type=gdal.GDT_Byte))
        values = np.where(np.frombuffer(mask, "u1") == 0, np.float32(np.nan), values)
        return values.reshape(window.height, window.width)


def decode(file: bytes) -> Array:
    """Reads the first band of a file in memory as float32, with NaN for nodata."""
    path = f"/vsimem/radiopath-{uuid.uuid4().hex}"
    gdal.FileFromMemBuffer(path, file)
    try:
        found = header(path)
        return read(path, Window(0, 0, found.width, found.height))
    finally:
        gdal.Unlink(path)


def _unless_cancelled(check: Callable[[], None], run: Callable[..., int]) -> None:
    """Calls `run` with a GDAL progress callback that stops it on a cancel."""

    def go_on(*_: object) -> bool:
        try:
            check()
        except Cancelled:
            return False
        return True

    try:
        _checked(run(callback=go_on))
    finally:
        check()


@contextmanager
def writer(path: str, spec: RasterSpec, check: Callable[[], None]) -> Iterator[Put]:
    """Creates a GeoTIFF, and yields the function that writes its cells."""
    kind = {"float32": gdal.GDT_Float32, "uint8": gdal.GDT_Byte, "uint16": gdal.GDT_UInt16}[
        spec.dtype
    ]
    options = [f"{name}={value}" for name, value in spec.options.items()]
    size = spec.extent.width, spec.extent.height, len(spec.bands)
    with _quietly():
        held = [_checked(gdal.GetDriverByName("GTiff").Create(path, *size, kind, options))]

    def put(window: Window, values: Array, band: int) -> None:
        with _quietly():
            _checked(held[0].GetRasterBand(band).WriteRaster(*window, values.tobytes()))
            held[0].FlushCache()  # or the blocks would pile up in the cache that QGIS shares

    try:
        with _quietly():
            _describe(held[0], spec)
        yield put
        if spec.overviews:
            with _quietly():
                _unless_cancelled(
                    check,
                    lambda callback: held[0].BuildOverviews("NEAREST", spec.overviews, callback),
                )
    finally:
        with _quietly():
            held.clear()  # closes the file, even while a traceback holds this frame


def _describe(file: gdal.Dataset, spec: RasterSpec) -> None:
    file.SetGeoTransform(spec.transform)
    file.SetProjection(spec.grid.crs.wkt)
    file.SetMetadata(dict(spec.tags))
    for number, title in enumerate(spec.bands, 1):
        band = file.GetRasterBand(number)
        band.SetNoDataValue(spec.nodata)
        band.SetDescription(title)
        band.SetUnitType(spec.unit)
    if spec.palette:
        table = gdal.ColorTable()
        for value, rgb in spec.palette.items():
            table.SetColorEntry(value, (*rgb, 255))
        band.SetColorTable(table)


def _vector_dataset() -> gdal.Dataset:
    """Creates an empty vector dataset in memory."""
    # GDAL 3.11 merged the Memory driver into MEM.
    driver = "MEM" if int(gdal.VersionInfo()) >= 3_110_000 else "Memory"
    return gdal.GetDriverByName(driver).Create("", 0, 0, 0, gdal.GDT_Unknown)


def polygons(path: str, check: Callable[[], None]) -> Iterator[tuple[int, Polygon]]:
    """Yields the value and the polygon of each region of equal cells that have data."""
    from shapely import wkb

    with _quietly():
        file = _checked(gdal.Open(path))
        band = file.GetRasterBand(1)
        store = _vector_dataset()
        layer = store.CreateLayer("regions")
        layer.CreateField(ogr.FieldDefn("value", ogr.OFTInteger))
        _unless_cancelled(check, partial(gdal.Polygonize, band, band.GetMaskBand(), layer, 0))
    for feature in layer:
        check()
        yield feature.GetField(0), wkb.loads(bytes(feature.GetGeometryRef().ExportToWkb()))


def rasterize(
    shapes: Sequence[BaseGeometry], grid: Grid, window: Window, all_touched: bool = False
) -> Array:
    """Returns a mask of the cells that GDAL burns for shapes in the grid's CRS."""
    with _quietly():
        store = _vector_dataset()
        layer = store.CreateLayer("shapes")
        for shape in shapes:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometryDirectly(_checked(ogr.CreateGeometryFromWkb(shape.wkb)))
            _checked(layer.CreateFeature(feature))
        burnt = _checked(gdal.GetDriverByName("MEM").Create("", window.width, window.height))
        burnt.SetGeoTransform(grid.starting_at(window.col, window.row).transform)
        options = ["ALL_TOUCHED=TRUE"] if all_touched else []
        _checked(gdal.RasterizeLayer(burnt, [1], layer, burn_values=[1], options=options))
        cells = np.frombuffer(_checked(burnt.ReadRaster()), np.uint8)
    return cells.reshape(window.height, window.width) > 0
