"""A map around one point, in place of a table of transmitters."""

import numpy as np
import pytest

import radiopath
from radiopath.engine.errors import InputError
from support import RX, TX, read_raster

POINT = TX["lon"], TX["lat"]
STUDIES = pytest.mark.parametrize("study", [radiopath.coverage, radiopath.lineofsight])


def run(study, hills, path, **options):
    power = {"power_w": 5} if study is radiopath.coverage else {}
    return study(dem=hills, freq_mhz=450, radius_km=1, output=path, **power, **options)


@STUDIES
def test_a_point_gives_the_map_of_a_table_and_wins_over_one(study, hills, tmp_path):
    paths = [tmp_path / f"{name}.tif" for name in "abc"]
    table = run(study, hills, paths[0], transmitters=[{"lon": POINT[0], "lat": POINT[1]}])
    point = run(study, hills, paths[1], tx_point=POINT, tx_name="Hill")
    both = run(study, hills, paths[2], tx_point=POINT, transmitters=[RX])
    for path in paths[1:]:
        np.testing.assert_array_equal(read_raster(path).values, read_raster(paths[0]).values)
    assert b"Hill" in paths[1].read_bytes()
    assert point.warnings == table.warnings
    assert "TRANSMITTERS is not used, because TX_POINT is set" in both.warnings[0]


@STUDIES
def test_one_of_them_is_needed(study, hills, tmp_path):
    with pytest.raises(InputError, match=r"TRANSMITTERS is missing.*TX_POINT"):
        run(study, hills, tmp_path / "map.tif")
