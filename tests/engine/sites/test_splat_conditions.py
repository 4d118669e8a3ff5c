"""A SPLAT! .lrp file fills in what the user leaves unset, and nothing else."""

import pytest

from radiopath import links, siting
from site_files import LRP, write_splat
from support import RX, TX

SITE = {"lon": TX["lon"], "lat": TX["lat"], "height_m": 30, "freq_mhz": 600}


def loss_db(transmitters, dem, **options):
    return links(transmitters, [RX], dem, model="itm", **options).rows[0]["loss_db"]


@pytest.mark.parametrize(
    "typed",
    [
        {"time_percent": 50},
        {"situation_percent": 50},
        {"n0": 315},
        {"climate": "continental-temperate"},
        {"ground": "average-land"},
    ],
    ids=str,
)
def test_a_typed_default_wins(hills, tmp_path, typed):
    path = write_splat(tmp_path, SITE)
    expected = loss_db([SITE], hills, **{**LRP, **typed})
    assert loss_db(path, hills, **typed) == expected != loss_db(path, hills)


def test_siting_takes_the_conditions(hills, tmp_path):
    path = write_splat(tmp_path, SITE)
    usual_db, stated_db = loss_db([SITE], hills), loss_db([SITE], hills, **LRP)
    assert stated_db > usual_db + 1
    options = {"model": "itm", "criterion": "loss", "max_loss_db": (usual_db + stated_db) / 2}
    points = [RX, {**RX, "lon": TX["lon"] + 0.001, "lat": TX["lat"]}]
    served = [siting(tx, points, hills, **options).rows[0]["alone"] for tx in ([SITE], path)]
    assert served == [2, 1]
