"""A made-up town in UTM metres, east and north of its south-west corner."""

import json

import numpy as np
import pyproj

from support import write_dem

CRS, WEST, SOUTH, SIDE_M = "EPSG:32632", 500_000, 5_500_000, 600
_TO_LONLAT = pyproj.Transformer.from_crs(CRS, 4326, always_xy=True)


def lonlat(east_m, north_m):
    return _TO_LONLAT.transform(WEST + east_m, SOUTH + north_m)


def site(east_m, north_m, **more):
    lon, lat = lonlat(east_m, north_m)
    return {"lon": lon, "lat": lat, **more}


def raster(path, value_at, cell_m, **more):
    """Writes a function of the cells' centres."""
    centres_m = np.arange(cell_m / 2, SIDE_M, cell_m)
    east_m, north_m = np.meshgrid(centres_m, centres_m[::-1])
    values = value_at(east_m, north_m) + 0 * east_m
    return write_dem(path, values, WEST, SOUTH + SIDE_M, cell_m, CRS, **more)


def ring(west, south, east, north):
    corners = (west, south), (east, south), (east, north), (west, north), (west, south)
    return [lonlat(*corner) for corner in corners]


def building(*box, holes=(), **properties):
    geometry = {"type": "Polygon", "coordinates": [ring(*box), *(ring(*hole) for hole in holes)]}
    return {"type": "Feature", "properties": properties, "geometry": geometry}


def footprints(path, *buildings):
    path.write_text(json.dumps({"type": "FeatureCollection", "features": buildings}))
    return str(path)


def within(east_m, north_m, west, south, east, north):
    return (east_m > west) & (east_m < east) & (north_m > south) & (north_m < north)
