"""Writes shapefiles and the tables of GeoPackages through pyogrio."""

from __future__ import annotations

import os
import sys
import warnings
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..geodesy import LONLAT
from ..i18n import tr
from .disk import check_room
from .layers import Layer


def check_pyogrio(path: str) -> None:
    """Refuses an output for which the library is not at hand."""
    if "qgis" in sys.modules and os.environ.get("RADIOPATH_RASTERS") != "rasterio":
        # pyogrio's own GDAL could crash QGIS.
        raise InputError(tr("Inside QGIS, write {path} with the Processing algorithm.", path=path))
    try:
        import pyogrio  # noqa: F401
    except ImportError:
        raise InputError(
            tr(
                "{path} can be written only with pyogrio. Run pip install pyogrio, or write "
                "GeoJSON.",
                path=path,
            )
        ) from None


def failure(cause: object) -> OSError:
    """Words a failed write. SQLite frees its room again, and GDAL names only what followed."""
    return OSError(tr("the disk may be full ({error})", error=cause))


def write_shapefile(layer: Layer, draft: str, geometry: str) -> None:
    """Writes the files of a shapefile in UTF-8. Past 2 GB, most programs could not read them."""
    written = os.path.splitext(draft)[0] + ".shp"  # GDAL does not keep an extension in capitals.
    options = {"2GB_LIMIT": "YES", "RESIZE": "YES"}
    _write(layer, written, geometry, None, driver="ESRI Shapefile", layer_options=options)
    os.replace(written, draft)


def write_table(layer: Layer, draft: str, geometry: str, table: str) -> None:
    """Adds a table to a GeoPackage, or replaces the one of that name."""
    taken = {name.lower() for name in layer.fields}
    options = {}
    for option, name in {"FID": "fid", "GEOMETRY_NAME": "geom"}.items():
        while name in taken:  # A user's own column stays as it is.
            name += "_"
        options[option] = name
    # Later versions add nothing that we use, and make QGIS 3.22 warn.
    version = {} if os.path.exists(draft) else {"VERSION": "1.2"}
    _write(
        layer, draft, geometry, table, driver="GPKG", layer_options=options, dataset_options=version
    )


def _write(layer: Layer, draft: str, geometry: str, table: str | None, **how: Any) -> None:
    """Writes a layer and reads it back, because GDAL does not report every failed write."""
    import pyogrio
    from pyogrio.errors import DataLayerError, DataSourceError

    columns, blanks = zip(*(_column(layer, name, kind) for name, kind in layer.fields.items()))
    shapes = np.array([None if each is None else each.wkb for each in layer.geometries], object)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # The comparison below finds what matters.
            pyogrio.raw.write(
                draft,
                shapes if geometry else None,
                list(columns),
                list(layer.fields),
                field_mask=list(blanks),
                layer=table,
                geometry_type=geometry or None,
                crs=(layer.crs.wkt if layer.crs else LONLAT) if geometry else None,
                promote_to_multi=geometry.startswith("Multi"),
                encoding="UTF-8",
                **how,
            )
            _, _, found_shapes, found = pyogrio.raw.read(draft, layer=table)
        has_shape = [each is not None and not each.is_empty for each in layer.geometries]
        is_whole = len(found) == len(columns) and all(map(_is_same, found, columns, blanks))
        if not is_whole or (geometry and not all(found_shapes[np.array(has_shape, bool)])):
            raise OSError(tr("part of it was lost, most likely on a full disk"))
    except (DataSourceError, DataLayerError) as error:
        raise failure(str(error).replace(draft, Path(draft).name)) from None
    finally:
        for file in Path(draft).parent.iterdir():
            check_room(str(file))


def _column(layer: Layer, name: str, kind: type) -> tuple[Any, Any]:
    """Returns the values of a field, and a mask of those that are blank."""
    values = [row.get(name) for row in layer.rows]
    blank = np.array([value is None for value in values], bool)
    if kind is str:
        return np.array([None if value is None else str(value) for value in values], object), blank
    return np.array([0 if value is None else value for value in values], kind), blank


def _is_same(found: Any, written: Any, blank: Any) -> bool:
    if len(found) != len(written):
        return False
    pairs = found[~blank], written[~blank]
    if written.dtype == object:  # A shapefile pads its texts with spaces.
        return all((new or "").strip() == old.strip() for new, old in zip(*pairs))
    return bool(np.allclose(*pairs, rtol=1e-12, atol=1e-14, equal_nan=True))
