"""An object gives the same result as a file with the same content."""

from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pyproj
import pytest
import rasterio
from rasterio.vrt import WarpedVRT
from shapely.geometry import Point, box, mapping

import radiopath
from radiopath import InputError
from support import RX, TX, away, column, hilly, need_module, write_dem

pd, gpd, xr, rioxarray = map(need_module, ("pandas", "geopandas", "xarray", "rioxarray"))
RECEIVERS = [RX, away(TX, 300, 4000, name="Mill", height_m=4)]


@pytest.fixture(autouse=True)
def _no_compiling(monkeypatch):
    monkeypatch.setenv("RADIOPATH_NO_NUMBA", "1")


def figures(dem, receivers=RECEIVERS, **options):
    rows = radiopath.links([TX], receivers, dem, step_m=90, **options).rows
    return np.array([column(rows, name) for name in ("distance_m", "loss_db", "void_m")])


def in_crs(sites, crs):
    frame = pd.DataFrame(sites)
    x, y = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(frame.lon, frame.lat)
    points = gpd.points_from_xy(x, y)
    return gpd.GeoDataFrame(frame.drop(columns=["lon", "lat"]), geometry=points, crs=crs)


def features(sites):
    return [
        {
            "type": "Feature",
            "properties": {"name": site["name"], "height_m": site["height_m"]},
            "geometry": mapping(Point(site["lon"], site["lat"])),
        }
        for site in sites
    ]


SITES = {
    "frame": pd.DataFrame,
    "names in the index": lambda sites: pd.DataFrame(sites).set_index("name"),
    "nullable types": lambda sites: pd.DataFrame(sites).convert_dtypes().assign(gain_dbi=pd.NA),
    "UTM": lambda sites: in_crs(sites, 32632),
    "northing first": lambda sites: in_crs(sites, 31467).rename_geometry("place"),
    "degrees": lambda sites: in_crs(sites, 4326),
    "no CRS": lambda sites: pd.DataFrame(in_crs(sites, 4326)),
    "features": features,
    "generator": lambda sites: (site for site in sites),
    "a column called type": lambda sites: [{**site, "type": "Point"} for site in sites],
    "interface": lambda sites: SimpleNamespace(
        __geo_interface__={"type": "FeatureCollection", "features": features(sites)}
    ),
}


@pytest.mark.parametrize("form", SITES)
def test_sites(hills, form):
    rows = radiopath.links([TX], SITES[form](RECEIVERS), hills).rows
    expected = radiopath.links([TX], RECEIVERS, hills).rows
    assert [row["rx_name"] for row in rows] == ["Farm", "Mill"]
    for name in ("distance_m", "loss_db", "rx_height_m"):
        assert column(rows, name) == pytest.approx(column(expected, name), abs=0.01)


def test_bare_points_and_one_row(hills):
    expected = figures(hills, [RX])
    series, row = in_crs([RX], 32632).geometry, pd.DataFrame([RX]).iloc[0]
    for receivers in (Point(RX["lon"], RX["lat"]), series, row):
        assert figures(hills, receivers, rx_height_m=10) == pytest.approx(expected, abs=0.01)
    [link] = radiopath.profile(Point(TX["lon"], TX["lat"]), series, hills, freq_mhz=450).rows
    assert link["distance_m"] == pytest.approx(expected[0, 0], abs=0.01)


def test_a_bad_row_is_named_by_its_index(hills):
    sites = in_crs(RECEIVERS, 32632).set_axis([7, 9])
    sites.loc[9, "geometry"] = None
    good, bad = radiopath.links([TX], sites, hills).rows
    assert good["loss_db"] and bad["loss_db"] is None
    assert "index 9" in bad["warnings"]


@pytest.mark.parametrize(
    ("sites", "message"),
    [
        (pd.DataFrame([[1, 2, 3]], columns=["lon", "lat", "lat"]), "'lat' twice"),
        (pd.DataFrame(columns=["lon", "lat"]), "has no receivers"),
        (np.zeros((2, 2)), "a DataFrame"),
        (Point(580_000, 5_520_000), "SITES_CRS"),
    ],
)
def test_bad_sites(hills, sites, message):
    with pytest.raises(InputError, match=message):
        radiopath.links([TX], sites, hills)


@pytest.fixture(scope="module")
def holed(tmp_path_factory):
    """Heights in feet and tenths, with a void across a path whose code could be a height."""
    values = np.round(hilly() / 0.03048)
    values[:, 160:163] = 7777
    path = write_dem(tmp_path_factory.mktemp("holed") / "dem.tif", values, nodata=7777)
    with rasterio.open(path, "r+") as file:
        file.scales, file.units = [0.1], ["ft"]
    return path


def plain_array(array):
    coords = {"latitude": array.y.values, "longitude": array.x.values}
    return xr.DataArray(array.values[0], coords, attrs={"crs": "EPSG:4326", "units": "ft"})


@pytest.mark.parametrize(
    ("is_decoded", "change"),
    [
        (False, lambda array: array),
        (True, lambda array: array),
        (True, lambda array: array.squeeze().T),
        (True, lambda array: array.sortby("y")),
        (True, lambda array: array[:, 20:, 10:]),
        (True, plain_array),
    ],
)
def test_a_data_array(holed, is_decoded, change):
    expected = figures(holed)
    assert expected[2, 0] > 0
    with rioxarray.open_rasterio(holed, mask_and_scale=is_decoded) as array:
        assert figures(change(array)) == pytest.approx(expected, abs=0.002)


def test_the_attributes_of_a_packed_array(hills):
    with rioxarray.open_rasterio(hills) as array:
        packed = plain_array((array - 100) * 10)
    packed.attrs = {"crs": 4326, "scales": (0.1,), "offsets": (100.0,), "scale_factor": None}
    assert figures(packed) == pytest.approx(figures(hills), abs=0.002)
    with pytest.raises(InputError, match=r"DEM.attrs\['nodata'\] is 'none'"):
        figures(packed.assign_attrs(nodata="none"))


@pytest.mark.parametrize("cell", [None, Point(RX["lon"], RX["lat"]).wkb_hex])
def test_a_column_geom_that_is_no_text_geometry_leaves_lon_and_lat(hills, cell):
    frame = pd.DataFrame([{**RX, "geom": cell}])
    assert figures(hills, frame) == pytest.approx(figures(hills, [RX]))


def test_a_dataset(holed):
    expected = figures(holed)
    with rasterio.open(holed) as file:
        assert figures([file]) == pytest.approx(expected)
    with pytest.raises(InputError, match="not open"):
        figures(file)
    with rasterio.MemoryFile(Path(holed).read_bytes()) as memory, memory.open() as file:
        assert figures(file) == pytest.approx(expected)


def test_a_dataset_is_read_as_it_was_opened(tmp_path):
    path = write_dem(tmp_path / "dem.tif", np.full((240, 240), 100.0), nodata=None)
    with rasterio.open(path, "r+") as file:
        file.write(hilly().astype("float32"), 1)
        unsaved = figures(file)
    assert unsaved == pytest.approx(figures(path))
    beyond = {"name": "Beyond", "lon": 10.21, "lat": 49.81}
    with rasterio.open(path) as file, WarpedVRT(file, crs="EPSG:3413") as turned:
        inside, outside = radiopath.links([TX], [RX, beyond], turned).rows
    assert inside["loss_db"] and outside["loss_db"] is None


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda array: array.drop_vars("spatial_ref"), "has no CRS.*DEM_CRS"),
        (lambda array: array.isel(x=[0, 1, 5]), "evenly spaced"),
        (lambda array: array.drop_vars("x"), "needs the dimensions"),
        (lambda array: array.expand_dims(time=2), "Select one layer"),
        (lambda array: array.values, "DataArray with a CRS"),
        (lambda array: array.to_dataset(name="z"), "DataArray with a CRS"),
    ],
)
def test_bad_rasters(hills, change, message):
    with rioxarray.open_rasterio(hills) as array, pytest.raises(InputError, match=message):
        figures(change(array))


def test_no_output_replaces_the_file_behind_an_array(holed):
    with rioxarray.open_rasterio(holed) as array, pytest.raises(InputError, match="also an input"):
        radiopath.coverage([TX], array, output=holed)


def test_polygons():
    """The western half of the raster meets the threshold."""
    coords = {"y": 5_500_950.0 - 100 * np.arange(10), "x": 500_050.0 + 100 * np.arange(10)}
    values = np.tile(np.repeat([70.0, 30.0], 5), (10, 1))
    field = xr.DataArray(values, coords, attrs={"crs": 32632})
    zone = box(500_200, 5_500_200, 500_600, 5_500_800)
    frame = gpd.GeoDataFrame({"name": ["Town"]}, geometry=[zone], crs=32632)
    in_degrees = frame.to_crs(4326).geometry[0]
    for zones in (frame, frame.to_crs(3857).geometry, in_degrees, [in_degrees]):
        [row] = radiopath.serviceareas(field, np.array([50]), zones=zones).rows
        assert row["area_percent"] == pytest.approx(75, abs=0.1)
    with pytest.raises(InputError, match=r"no CRS.*SITES_CRS"):
        radiopath.serviceareas(field, 50, zones=zone)


def test_classes_of_land_cover(hills, tmp_path):
    cover = write_dem(tmp_path / "cover.tif", np.full((240, 240), 3))
    frame = pd.DataFrame({"height_m": [25], "class": [3]})
    given, expected, bare = (
        figures(hills, land_cover=cover, land_cover_classes=classes)
        for classes in (frame, [[3, 25, ""]], [[3, 0, ""]])
    )
    assert given == pytest.approx(expected)
    assert given != pytest.approx(bare)
