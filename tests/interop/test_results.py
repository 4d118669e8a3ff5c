"""Results as objects, without files."""

import dataclasses
import io
import json
import pickle
import shutil
import sys
import tempfile

import numpy as np
import pytest
import rasterio
from matplotlib.image import imread

import radiopath
from radiopath import InputError
from radiopath.engine.feedback import Feedback
from radiopath.engine.studies import STUDIES
from support import RX, SAMPLE, TX, away, need_module, read_raster, write_dem

pd, gpd, xr, rioxarray = map(need_module, ("pandas", "geopandas", "xarray", "rioxarray"))
NEAR = {"radius_km": 1.5}


@pytest.fixture(autouse=True)
def _no_compiling(monkeypatch):
    monkeypatch.setenv("RADIOPATH_NO_NUMBA", "1")


def test_a_map_without_a_path_leaves_no_file(hills, tmp_path, monkeypatch, each_adapter):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    result = radiopath.coverage([TX], hills, **NEAR)
    array = result.to_xarray()
    with pytest.raises(InputError):
        radiopath.coverage([TX], "missing.tif")
    assert result.outputs == {}
    assert list(tmp_path.iterdir()) == []

    radiopath.coverage([TX], hills, **NEAR, output="map.tif")
    with rioxarray.open_rasterio("map.tif", masked=True) as file:
        np.testing.assert_array_equal(array, file[0])
        np.testing.assert_allclose(array.x, file.x, atol=1e-10, rtol=0)
        np.testing.assert_allclose(array.y, file.y, atol=1e-10, rtol=0)
        assert array.rio.crs == file.rio.crs
    assert array.attrs["units"] == "dB(µV/m)"


def test_a_raster_as_rows_and_a_table_as_arrays(hills, tmp_path):
    result = radiopath.coverage([TX], hills, **NEAR, output=tmp_path / "map.tif")
    raster, points = read_raster(tmp_path / "map.tif"), result.to_geodataframe()
    assert len(points) == len(result.to_dataframe()) == np.isfinite(raster.values).sum()
    for point, value in zip(points.geometry[::97], points["value"][::97]):
        assert raster.at(point.x, point.y) == value
    links = radiopath.links([TX], [RX], hills)
    assert links.to_xarray()["loss_db"].values.tolist() == [links.rows[0]["loss_db"]]


def test_a_rotated_grid_has_a_place_for_each_cell(tmp_path):
    path = write_dem(tmp_path / "dem.tif", np.zeros((240, 240)))
    with rasterio.open(path, "r+") as file:
        file.transform *= rasterio.Affine.rotation(10)
    array = radiopath.coverage([TX], path, **NEAR, model="free-space").to_xarray()
    middle = array.notnull()
    assert float(array.xc.where(middle).mean()) == pytest.approx(TX["lon"], abs=2e-4)
    assert float(array.yc.where(middle).mean()) == pytest.approx(TX["lat"], abs=2e-4)


def test_bands(hills):
    radars = [{**TX, "freq_mhz": 3000, "sensitivity_dbm": -100}]
    array = radiopath.radar(radars, hills, **NEAR, target_heights_m=[30, 300]).to_xarray()
    assert array.dims == ("band", "y", "x")
    assert "300" in str(array.title.values[1])


@pytest.mark.parametrize("output", ["output", "output_obstacles", "output_fresnel"])
def test_each_table_equals_its_file(hills, tmp_path, output):
    receivers = [RX, away(TX, 0, 90_000, name="Off the map")]
    frame = radiopath.links([TX], receivers, hills).to_geodataframe(output)
    radiopath.links([TX], receivers, hills, **{output: tmp_path / "a.geojson"})
    written = json.loads((tmp_path / "a.geojson").read_text())["features"]
    given = json.loads(frame.to_json())["features"]
    assert [each["properties"] for each in given] == [each["properties"] for each in written]
    assert frame.geometry[0].equals(gpd.GeoDataFrame.from_features(written).geometry[0])
    assert frame.crs.to_epsg() == 4326


def test_an_empty_column_still_holds_numbers(hills):
    powerless = {name: value for name, value in TX.items() if "power" not in name}
    frame = radiopath.links([{**powerless, "erp_w": None}], [RX], hills).to_dataframe()
    assert frame["rx_power_dbm"].dtype == float
    assert frame["rx_power_dbm"].isna().all()


def test_a_later_output_has_the_inputs_of_the_call(hills, tmp_path):
    sites, path = pd.DataFrame([TX]), tmp_path / "classes.tif"
    result = radiopath.lineofsight(sites, hills, **NEAR, output=path)
    at_once = radiopath.lineofsight(sites, hills, **NEAR, output_clear_height=True)
    written, sites["lat"] = path.stat().st_mtime_ns, 49.85
    xr.testing.assert_identical(*(r.to_xarray("output_clear_height") for r in (result, at_once)))
    assert path.stat().st_mtime_ns == written
    assert list(result.outputs) == ["output"]
    radiopath.lineofsight(sites, hills, **NEAR, output=path)
    with pytest.raises(InputError, match="has changed"):
        result.to_xarray()


def test_no_output_is_made_of_inputs_that_have_changed(hills, tmp_path):
    path = shutil.copy(hills, tmp_path / "dem.tif")
    with rioxarray.open_rasterio(hills) as opened:
        array = opened.load()
    results = [radiopath.links([TX], [RX], dem, output_fresnel=True) for dem in (path, array)]
    assert len(results[1].to_dataframe("output_stretches"))
    write_dem(path, np.zeros((240, 240)))
    array += 1
    for result in results:
        assert len(result.to_dataframe("output_fresnel")) == 1
        with pytest.raises(InputError, match="output_obstacles=True"):
            result.to_dataframe("output_obstacles")


def test_a_result_is_still_a_plain_record(hills):
    result = radiopath.coverage([TX], hills, **NEAR, progress=lambda share: None)
    assert dataclasses.asdict(result) == {"outputs": {}, "rows": [], "warnings": result.warnings}
    xr.testing.assert_identical(pickle.loads(pickle.dumps(result)).to_xarray(), result.to_xarray())
    with pytest.raises(InputError, match="Choose one of output"):
        result.to_xarray("output_report")


def test_a_path_loss_stays_one_in_a_later_study(hills):
    loss = radiopath.coverage([TX], hills, **NEAR, quantity="path-loss").to_xarray()
    assert radiopath.serviceareas(loss, 100).rows[0]["label"] == "≤ 100 dB"


@pytest.mark.parametrize(
    ("library", "method"),
    [("pandas", "to_dataframe"), ("geopandas", "to_geodataframe"), ("xarray", "to_xarray")],
)
def test_a_missing_library_is_named(hills, monkeypatch, library, method):
    monkeypatch.setitem(sys.modules, library, None)
    result = radiopath.links([TX], [RX], hills)
    with pytest.raises(ImportError, match=f"pip install {library}"):
        getattr(result, method)()


def share_of(colour, png):
    pixels = np.rint(imread(io.BytesIO(png))[..., :3] * 255)
    return (pixels == colour).all(axis=-1).mean()


def test_a_notebook_shows_the_map(plain, hills):
    clear = (0, 114, 178)
    result = radiopath.lineofsight([TX], plain, radius_km=3, rx_height_m=100)
    assert share_of(clear, result._repr_png_()) > 0.3
    result = radiopath.links([TX], [{**RX, "name": "<b>$a$", "height_m": 900}], hills)
    assert share_of(clear, result._repr_png_()) > 0.002
    html = result._repr_html_()
    assert "data:image/png" in html and "&lt;b&gt;$a$" in html and "<b>" not in html


def test_a_notebook_shows_the_chart(tmp_path):
    ends = (-84.23, 36.49), (-84.14, 36.56), SAMPLE / "jacksboro.tif"
    radiopath.profile(*ends, freq_mhz=450, output=tmp_path / "chart.png")
    shown = radiopath.profile(*ends, freq_mhz=450)._repr_png_()
    assert shown == (tmp_path / "chart.png").read_bytes()


def test_progress(hills, capsys):
    shares = []
    radiopath.coverage([TX], hills, **NEAR, progress=shares.append)
    assert shares == sorted(set(shares)) and len(shares) > 2
    assert (shares[0], shares[-1]) == (0, 1)
    assert "%" not in capsys.readouterr().err
    radiopath.coverage([TX], hills, **NEAR, progress=True)
    assert "100%" in capsys.readouterr().err
    with pytest.raises(InputError, match="Give True"):
        radiopath.coverage([TX], hills, progress="bar")


def test_network_makes_its_usual_maps_unasked_only_in_python(hills):
    assert radiopath.network([TX], hills, **NEAR).to_xarray().name == "output_server"
    with pytest.raises(InputError, match="No output is asked for"):
        STUDIES["network"].run_to_files({"transmitters": [TX], "dem": hills}, Feedback())


def test_settings_hold_no_temporary_path_and_their_outputs_are_written(hills, tmp_path):
    saved, path = tmp_path / "run.json", tmp_path / "map.tif"
    first = radiopath.lineofsight([TX], hills, **NEAR, output_settings=saved)
    stored = json.loads(saved.read_text())
    assert "output" not in stored
    saved.write_text(json.dumps({**stored, "output": "map.tif"}))
    again = radiopath.lineofsight(settings=saved)
    written = path.stat().st_mtime_ns
    xr.testing.assert_identical(again.to_xarray(), first.to_xarray())
    assert len(again.to_dataframe("output_areas"))
    assert path.stat().st_mtime_ns == written
