"""The raster adapter for osgeo.gdal.

It leaves GDAL's process-wide error mode alone, which belongs to QGIS and its other plugins, and
it does without gdal_array, which breaks when numpy is upgraded.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, Callable

import numpy as np
from osgeo import gdal, ogr

from ..arrays import Array
from ..errors import Cancelled
from .adapter import Blueprint, Header, RasterError
from .window import Window


@contextmanager
def _quietly() -> Iterator[None]:
    with ExitStack() as stack:
        for module in (gdal, ogr):
            if hasattr(module, "ExceptionMgr"):  # from GDAL 3.7, for this thread alone
                stack.enter_context(module.ExceptionMgr(useExceptions=False))
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        stack.callback(gdal.PopErrorHandler)
        gdal.SetThreadLocalConfigOption("GTIFF_REPORT_COMPD_CS", "YES")
        stack.callback(gdal.SetThreadLocalConfigOption, "GTIFF_REPORT_COMPD_CS", None)
        gdal.ErrorReset()
        try:
            yield
        except RuntimeError as error:
            raise RasterError(str(error)) from None


def _checked(result: Any) -> Any:
    if result is None or (isinstance(result, int) and result != gdal.CE_None):
        raise RasterError(gdal.GetLastErrorMsg() or "GDAL gave no reason")
    return result


def header(path: str) -> Header:
    with _quietly():
        file = _checked(gdal.Open(path))
        bands = [file.GetRasterBand(number + 1) for number in range(file.RasterCount)]
        colours = (gdal.GetColorInterpretationName(band.GetColorInterpretation()) for band in bands)
        return Header(
            driver=file.GetDriver().ShortName,
            width=file.RasterXSize,
            height=file.RasterYSize,
            transform=file.GetGeoTransform(can_return_null=True),
            crs_wkt=file.GetProjection(),
            colours=tuple(colour.lower() for colour in colours),
            scale=(bands and bands[0].GetScale()) or 1.0,
            offset=(bands and bands[0].GetOffset()) or 0.0,
            unit=(bands and bands[0].GetUnitType()) or "",
        )


def read(path: str, window: Window) -> Array:
    with _quietly():
        file = _checked(gdal.Open(path))
        band = file.GetRasterBand(1)
        values = np.frombuffer(_checked(band.ReadRaster(*window, buf_type=gdal.GDT_Float32)), "f4")
        mask = _checked(band.GetMaskBand().ReadRaster(*window, buf_type=gdal.GDT_Byte))
        values = np.where(np.frombuffer(mask, "u1") == 0, np.float32(np.nan), values)
        return values.reshape(window.height, window.width)


def write(path: str, blueprint: Blueprint, pieces: Iterable[tuple[Window, Array]]) -> None:
    kind = {"float32": gdal.GDT_Float32, "uint8": gdal.GDT_Byte}[blueprint.dtype]
    options = [f"{name}={value}" for name, value in blueprint.options.items()]
    _, _, width, height = blueprint.extent
    with _quietly():
        file = _checked(gdal.GetDriverByName("GTiff").Create(path, width, height, 1, kind, options))
    try:
        with _quietly():
            _describe(file, blueprint)
        for window, values in pieces:
            with _quietly():
                _checked(file.WriteRaster(*window, values.tobytes()))
    finally:
        with _quietly():
            file = None  # closes it, even while a traceback holds this frame


def _describe(file: Any, blueprint: Blueprint) -> None:
    file.SetGeoTransform(blueprint.transform)
    file.SetProjection(blueprint.grid.crs.wkt)
    file.SetMetadata(dict(blueprint.tags))
    band = file.GetRasterBand(1)
    band.SetNoDataValue(blueprint.nodata)
    band.SetDescription(blueprint.description)
    band.SetUnitType(blueprint.unit)
    if blueprint.palette:
        table = gdal.ColorTable()
        for value, rgb in blueprint.palette.items():
            table.SetColorEntry(value, (*rgb, 255))
        band.SetColorTable(table)


def polygons(path: str, check: Callable[[], None]) -> Iterator[tuple[int, Any]]:
    from shapely import wkb

    def go_on(*_: Any) -> bool:
        try:
            check()
        except Cancelled:
            return False
        return True

    with _quietly():
        file = _checked(gdal.Open(path))
        band = file.GetRasterBand(1)
        # GDAL 3.11 merged the Memory driver into MEM.
        driver = "MEM" if int(gdal.VersionInfo()) >= 3_110_000 else "Memory"
        store = gdal.GetDriverByName(driver).Create("", 0, 0, 0, gdal.GDT_Unknown)
        layer = store.CreateLayer("regions")
        layer.CreateField(ogr.FieldDefn("value", ogr.OFTInteger))
        try:
            _checked(gdal.Polygonize(band, band.GetMaskBand(), layer, 0, callback=go_on))
        finally:
            check()
    for feature in layer:
        check()
        yield feature.GetField(0), wkb.loads(bytes(feature.GetGeometryRef().ExportToWkb()))
