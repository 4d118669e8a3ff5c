"""The heights and outlines of buildings."""

import numpy as np
import pytest
import town
from town import building, raster, site

import radiopath
from support import column

TOWER = site(20, 300, height_m=30, freq_mhz=5800, power_w=1)
BOX = 290, 290, 310, 310


@pytest.fixture
def roofs(tmp_path):
    """Gives the heights of the roofs at some places, and the warnings."""

    def roofs(buildings, places=((300, 300),), ground=lambda *_: 50, **options):
        result = radiopath.links(
            [TOWER],
            [site(*place) for place in places],
            raster(tmp_path / "dem.tif", ground, 10),
            footprints=town.footprints(tmp_path / "town.geojson", *buildings),
            rx_height_above="surface",
            **options,
        )
        roofs.rows = result.rows
        return column(result.rows, "rx_surface_m"), " ".join(result.warnings)

    return roofs


@pytest.mark.parametrize(
    ("cells", "height_m"),
    [
        ({"height": 12.5}, 12.5),
        ({"height": "12.5 m"}, 12.5),
        ({"height": "12,5"}, 12.5),
        ({"height": "40 ft"}, 12.192),
        ({"height": "40'"}, 12.192),
        ({"height": "40'6\""}, 12.3444),
        ({"height_ft": 40}, 12.192),
        ({"Height (feet)": 40}, 12.192),
        ({"building:levels": "4"}, 12),
        ({"building:levels": "3;4"}, 12),
        ({"building_l": 4, "roof:levels": 1}, 15),
        ({"num_floors": 4, "height": None}, 12),
        ({"height": 10, "building:levels": 4}, 10),
        ({"building": "yes", "other_tags": '"building:levels"=>"2","height"=>"7 m"'}, 7),
        ({"tags": {"building": "house", "building:levels": "2"}}, 6),
    ],
)
def test_heights_as_exports_have_them(roofs, cells, height_m):
    assert roofs([building(*BOX, **cells)]) == (pytest.approx([height_m], abs=1e-3), "")


def test_a_column_of_another_name_needs_its_unit(roofs):
    buildings = [building(*BOX, HGT=40)]
    for columns, cause in ((None, "No footprint .* has a height"), ("height=HGT", "height_ft=HGT")):
        with pytest.raises(radiopath.InputError, match=cause):
            roofs(buildings, footprint_columns=columns)
    assert roofs(buildings, footprint_columns="height_ft=HGT")[0] == pytest.approx(12.192)


def test_footprints_without_a_height_are_reported(roofs):
    buildings = [
        building(*BOX, building="yes", name="Barn"),
        building(0, 0, 10, 10, building="yes", height="tall", name="Mill"),
        building(20, 0, 30, 10, building="yes", height=5),
        building(100, 100, 500, 500, leisure="park"),
    ]
    found, warnings = roofs(buildings)
    assert found == 0
    assert "2 of 3 footprints have no height: Barn, Mill" in warnings
    assert "Mill ('tall')" in warnings
    assert list(roofs(buildings, [(300, 300), (200, 200)], footprint_height_m=8)[0]) == [8, 0]


def test_courtyards_overlaps_and_walls(roofs):
    buildings = [
        building(295, 350, 305, 360, height=30),
        building(260, 260, 340, 370, holes=[BOX], height=10),
    ]
    places = (300, 300), (270, 300), (300, 355), (340, 300), (340.2, 300)
    assert list(roofs(buildings, places)[0]) == [0, 10, 30, 10, 0]


def test_a_roof_is_level_on_a_slope(roofs):
    found, _ = roofs([building(*BOX, height=10)], [(292, 300), (308, 300)], lambda x, y: x / 4)
    assert found == pytest.approx([12, 8], abs=1e-3)


def test_a_building_narrower_than_a_step_obstructs(roofs):
    places = [(east_m, 300) for east_m in np.linspace(400, 410, 23)]
    roofs([building(300.1, 100, 300.5, 500, height=40)], places)
    assert {row["los"] for row in roofs.rows} == {"blocked"}


def test_footprints_replace_the_built_up_class_but_not_the_forest(roofs, tmp_path):
    houses = [building(east_m, 320, east_m + 10, 330, height=6) for east_m in range(0, 600, 40)]
    for code, buildings, verdict in (
        (50, houses, "clear"),
        (10, houses, "blocked"),
        (50, [building(0, 0, 10, 10, height=6)], "blocked"),  # The path is beyond what is mapped.
    ):
        cover = raster(tmp_path / "cover.tif", lambda *_, code=code: code, 10, dtype="uint8")
        roofs(buildings, [(500, 300)], land_cover=cover, land_cover_table="worldcover")
        assert roofs.rows[0]["los"] == verdict


def test_footprints_of_another_place_are_refused(roofs):
    with pytest.raises(radiopath.InputError, match="wholly outside the DEM"):
        roofs([building(9000, 0, 9010, 10, height=6)])
