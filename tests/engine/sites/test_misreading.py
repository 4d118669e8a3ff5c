"""No place, row or column of a table is misread or dropped in silence."""

import pytest

from radiopath import InputError, coverage, importsites, links, network, siting
from radiopath.engine.sites.table import SiteTable
from support import RX, SAMPLE, TX

HEAD = "name,lon,lat,height_m,freq_mhz,power_w,gain_dbi,notes\n"
BARE_RX = {"lon": RX["lon"], "lat": RX["lat"]}


@pytest.fixture
def table(tmp_path):
    def write(text, name="sites.csv"):
        (tmp_path / name).write_text(text, "utf-8")
        return tmp_path / name

    return write


@pytest.mark.parametrize(
    "text",
    [
        "Latitude,N/S,Longitude,E/W\n33.51,S,70.26,W",
        "NS,Lat,EW,Lon\nsouth,33.51,West,70.26",
        "lat,lon,lat_dir,lon_dir\n-33.51,-70.26,S,W",
        "lat,a,lon,b\n33.51,S,70.26,W",
        "lat,lon,name,Hemisphere\n33.51,-70.26,A,S",
        "lat_dms,lat_ref,lon_dms,lon_ref\n333036,S,701536,W",
        "Latitude Degrees,Latitude Minutes,Latitude Seconds,Latitude Direction,Longitude Degrees,"
        "Longitude Minutes,Longitude Seconds,Longitude Direction\n33,30,36,S,70,15,36,W",
        "LAT_D,LAT_M,LAT_S,LON_D,LON_M,LON_S\n-33,30,36,-70,-15,-36",
        "lat_deg;lat_min;lon_deg;lon_min\nS33;30,6;W70;15,6",
        "Lat,Min,Sec,Dir,Lon,Min,Sec,Dir\n33°,30',36,S,70°,15',36,W",
        "Latitude,,,,Longitude,,,,name\n33,30,36,S,70,15,36,W,A",
        "lat,lat_deg,lat_min,lon,lon_deg,lon_min\n-33.51,-33,30.6,-70.26,-70,15.6",
        "lat_d,lat_m,lon_d,lon_m\n-3.3E+01,3.06E+01,-7.0E+01,1.56E+01",
        "lat,lon,Direction,Ns\n-33.51,-70.26,E,301",
        "lat,lon,a,b\n33.51,70.26,S,W",
        "lat,lon,Hemisphere\n33.51,70.26,SW",
        "lat,latitude sign,lon\n33.51,Southern,-70.26",
        "lat,lon,min_lat,min_lon,sec_lat,sec_lon\n-33,-70,30,15,36,36",
        "lat°,lat',lat″,lon°,lon',lon″\n-33,30,36,-70,15,36",
        "LAT1,LAT2,LAT3,LAT4,LON1,LON2,LON3,LON4\n33,30,36,S,70,15,36,W",
        "Long_1,Long_2,Long_3,Lat_1,Lat_2,Lat_3\n-70,15,36,-33,30,36",
        "Latitude,,,Longitude,,,name\ndeg,min,sec,deg,min,sec,\n-33,30,36,-70,15,36,A",
        "lat,lon\nN,W\n-33.51,70.26",
        "lat,lon\ndd.dd,ddd.dd\n-33.51,-70.26",
        "lat,lon\n°N,°W\n-33.51,70.26",
        "lat,lat_min,lat_sec,lon,lon_min,lon_sec\n-33.51,,,-70,15.6,",
        "name,latlng\nA,-33.51-070.26/",
        "lat,lat_min,lat_max,lon\n-33.51,-34,-33,-70.26",
        'name,Lat/Lon\nA,"-33.51, -70.26"',
        "name,lonlat\nA,-70.26 -33.51",
        "name;Position (lat, lon)\nA;-33,51 -70,26",
        "name\tCoordinates\nA\t33°30'36\"S 70°15'36\"W",
        "name,Where\nA,W 70 15.6 S 33 30.6",
        "name,Location\nA,333036S0701536W",
        "name,Location\nA,POINT (-70.26 -33.51)",
    ],
)
def test_coordinates_in_parts_or_in_one_cell(table, text):
    result = importsites(table(text))
    assert (result.rows[0]["lon"], result.rows[0]["lat"]) == pytest.approx((-70.26, -33.51))
    assert not result.warnings


def test_whole_degrees_take_no_other_column_for_minutes(table):
    for text in ("lat,lon,m\n45,10,30", "lat,lat_min,lat_max,lon\n45,44,46,10"):
        [row] = importsites(table(text)).rows
        assert (row["lon"], row["lat"]) == (10, 45)


def test_the_sign_of_zero_degrees(table):
    [row] = importsites(table("lat_d,lat_m,lon_d,lon_m\n51,30,-0,6")).rows
    assert (row["lon"], row["lat"]) == pytest.approx((-0.1, 51.5))


@pytest.mark.parametrize(
    ("text", "match"),
    [
        ("lat,N/S,lon,E/W\n-33.5,N,70.25,W", "'N/S' has 'N' for it"),
        ("lat,N/S,lon,E/W\n33.5,S,70.25,O", "'E/W' has 'O' for it"),
        ("lat_d,lat_m,lon_d,lon_m\n33,75,70,15", "out of range"),
        ("lat_d,lat_m,lon_d,lon_m\n51,30,0,-6", "have a sign"),
        ("name,latlon\nA,1.5 2.5 3.5", "Give both coordinates"),
        ("name,locator\nA,ZZ99", "Give a Maidenhead locator"),
        ('name,size\nA,"17,5"', "no columns lon and lat"),
    ],
)
def test_doubtful_coordinates_are_refused(table, text, match):
    with pytest.raises(InputError, match=match):
        importsites(table(text))


def test_the_order_in_a_shared_cell():
    def read(cell, **options):
        result = importsites([{"GPS": cell}], **options)
        return result.rows[0]["lon"], result.rows[0]["lat"], len(result.warnings)

    assert read("45.5, 10.25") == (10.25, 45.5, 1)
    assert read("45.5, 10.25", columns="lon_lat=GPS") == (45.5, 10.25, 0)
    assert read("45.5, -110.25") == read("[-110.25, 45.5]") == (-110.25, 45.5, 0)


@pytest.mark.parametrize(
    ("cells", "lon", "lat", "warns"),
    [
        # JN58 starts at 10° E, 48° N. Its parts are 5' by 2.5', then 30" by 15", then 1/24 of it.
        ({"Grid": "JN58"}, 11, 48.5, True),
        ({"Anything": "jn58td"}, 10 + 19.5 * 5 / 60, 48 + 3.5 * 2.5 / 60, True),
        ({"Locator": "JN58AA25"}, 10 + 2.5 * 30 / 3600, 48 + 5.5 * 15 / 3600, False),
        ({"QTH": "AA00aa00bc"}, -180 + 1.5 * 1.25 / 3600, -90 + 2.5 * 0.625 / 3600, False),
        ({"lon": "", "lat": "", "locator": "JN58"}, 11, 48.5, True),
        ({"lon": 1, "lat": 2, "locator": "JN58"}, 1, 2, False),
    ],
)
def test_locators(cells, lon, lat, warns):
    result = importsites([cells])
    assert (result.rows[0]["lon"], result.rows[0]["lat"]) == pytest.approx((lon, lat), abs=1e-9)
    assert bool(result.warnings) == warns


@pytest.mark.parametrize("count", [1, 3])
def test_a_stray_comma_before_an_empty_cell(table, count):
    with pytest.raises(InputError, match=r"row 2\) has 9 cells under 8 headings"):
        importsites(table(HEAD + "A,10,45,30,48,5800,2,12,\n" * count))


def test_rows_that_all_end_in_a_delimiter(table):
    text = HEAD + "A,10,45,30,5800,2,12,new,\n" * 2
    with_commas = importsites(table(text))
    assert "every row has 9 cells under 8 headings" in with_commas.warnings[0]
    with_semicolons = importsites(table(text.replace(",", ";")))
    assert (with_semicolons.rows, with_semicolons.warnings) == (with_commas.rows, [])
    assert with_commas.rows[1]["gain_dbi"] == 12


def test_a_short_row(table):
    result = importsites(table(HEAD + "A,10,45,30,5800,2,12,\nB,10,45,5800,2,12,\n"))
    assert "row 3 has too few cells for the 8 headings" in result.warnings[0]


def test_stray_commas_in_other_tables(table, hills):
    classes = table("class,height_m\n10,17,5\n", "classes.csv")
    with pytest.raises(InputError, match="row 2 has 3 cells under 2 headings"):
        links([TX], [RX], hills, land_cover=hills, land_cover_classes=classes)
    with pytest.raises(InputError, match="has 3 cells under 2 headings"):
        links([TX], [RX], hills, pairs=table("tx_name,rx_name\nMast,Farm, North\n"))


@pytest.mark.parametrize(
    ("text", "names", "warns"),
    [
        ("name,lon,lat\nA,1,2\n#Old,1,2\n  # Older,1,2\n//Oldest,1,2\n", ["A"], False),
        ('name,lon,lat\n# a 5" dish, "never closed\nA,1,2\n# 2 more, later\n', ["A"], False),
        ("# name, lon, lat, notes\n" + "# licence\n" * 40 + "name,lon,lat\nA,1,2", ["A"], False),
        ("# name,lon,lat\nA,1,2\n", ["A"], False),
        ("lon,lat,name\n1.5,2,A\n#1.5,2,B\n#-1,2,C\n#1,2,D\n", ["A"], False),
        ('name,lon,lat\nA,1,2\n"#B",1,2\n', ["A", "#B"], False),
        ("name,lon,lat\n#1,1,2\n#2,1,2\n##3,1,2\n", ["#1", "#2"], False),
        ("name,lon,lat\n#1 Hill,1,2\nA,1,2\n", ["#1 Hill", "A"], True),
    ],
)
def test_rows_that_are_commented_out(table, text, names, warns):
    result = importsites(table(text))
    assert ([row["name"] for row in result.rows], bool(result.warnings)) == (names, warns)


@pytest.mark.parametrize(
    ("cells", "options", "named"),
    [
        ({"height_m": None, "TX_ANT_HT": 92}, {}, "height_m"),
        ({"height_m": None, "Korkeus": "92,5"}, {}, "height_m"),
        ({"height_m": None, "Z9": 92}, {"preset": "lora", "model": "p526"}, "height_m"),
        ({"height_m": None, "Z9": "300 ft"}, {"tx_height_m": 20}, "height_m"),
        ({"power_w": None, "Teho": 500}, {"erp_w": 1}, "power_w"),
        ({"G": 12, "loss_db": 1}, {}, "gain_dbi"),
        ({"Kaapeli (dB)": 2.5, "gain_dbi": 9}, {}, "loss_db"),
        ({"height_m": None, "Z9": 92}, {"tx_height_m": 30}, ""),
        ({"height_m": None, "Z9": 92}, {"tx_columns": "height="}, ""),
        ({"height_m": None, "fid": 7, "Year built": 1998, "Owner": "Ann", "R (km)": 5}, {}, ""),
        ({"power_w": None, "erp_w": 10, "G": 12}, {}, ""),
        ({"antenna": "dipole", "loss_db": 1, "G": 12}, {}, ""),
    ],
)
def test_a_column_that_could_hold_what_a_default_gives(hills, cells, options, named):
    warnings = links([{**TX, **cells}], [RX], hills, **options).warnings
    assert len(warnings) == bool(named)
    assert all(f"not used, but could hold the missing {named}." in each for each in warnings)


def test_unused_columns_of_receivers_lines_and_maps(hills, tmp_path):
    assert "'Pole' is not understood" in links([TX], [{**BARE_RX, "Pole": 8}], hills).warnings[0]
    line = {"wkt": f"LINESTRING ({TX['lon']} {TX['lat']}, {RX['lon']} {RX['lat']})", "Pole": 80}
    warnings = links(lines=[line], dem=hills, freq_mhz=600, erp_w=1).warnings
    assert "'Pole' is not understood" in warnings[0]
    site = {"lon": TX["lon"], "lat": TX["lat"], "TX_ANT_HT": 92}
    options = {"freq_mhz": 868, "erp_w": 1, "radius_km": 0.3, "output": tmp_path / "a.tif"}
    assert "'TX_ANT_HT' is not understood" in coverage([site], hills, **options).warnings[0]


@pytest.mark.parametrize("name", ["receivers", "addresses", "candidates", "measurements"])
def test_the_sample_tables_give_no_warning(table, name):
    rows = (SAMPLE / f"{name}.csv").read_text("utf-8").splitlines(keepends=True)[:5]
    result = links(SAMPLE / "transmitters.csv", table("".join(rows)), SAMPLE / "jacksboro.tif")
    assert not [each for each in result.warnings if "sites.csv" in each or "transmitters" in each]


@pytest.mark.parametrize(
    "head",
    [
        "lat,lat_min,lat_sec,lon,lon_min,lon_sec",
        "Lat,Min,Sec,Lon,Min,Sec",
        "Latitude,,,Longitude,,,name",
        "LAT1,LAT2,LAT3,LON1,LON2,LON3",
    ],
)
@pytest.mark.parametrize("others", ["", "\n1,2,3,4,5,6"])
@pytest.mark.parametrize(("cells", "lat"), [("33,,36", 33.01), ("33,30,", 33.5), ("33,,", 33)])
def test_blank_minutes_or_seconds_give_a_warning(table, head, others, cells, lat):
    result = importsites(table(f"{head}\n{cells},70,15,36{others}"))
    assert (result.rows[0]["lon"], result.rows[0]["lat"]) == pytest.approx((70.26, lat))
    assert any("row 2 has no minutes or seconds" in each for each in result.warnings)


@pytest.mark.parametrize(
    "text",
    [
        "lat1,lon1,lat2,lon2\n33,70,34,50",
        "lat1,lat2,lat3,lon1,lon2,lon3\n33.1,33.2,33.3,10.1,10.2,10.3",
    ],
)
def test_several_places_in_a_row_are_not_one(table, text):
    with pytest.raises(InputError, match="no columns lon and lat"):
        importsites(table(text))


@pytest.mark.parametrize(
    ("head", "units", "columns"),
    [
        ("Height,Frequency,ERP,Gain", ",deg,deg,ft,GHz,kW,dBd", None),
        ("Ant Ht,freq_ghz,ERP,gain_dbd", "-,[°E],[°N],[feet],[GHz],[kW],[dB]", None),
        ("H,Frequency,ERP,Gain", "text,WGS84,WGS84,(ft a.g.l.),(GHz),(kW),(dBd)", "height=H"),
        ("Height,Frequency,ERP,Gain", ",,,m,GHz,kW,dBd", "height_ft=Height"),
    ],
)
def test_a_row_of_units(table, head, units, columns):
    result = importsites(
        table(f"name,lon,lat,{head}\n{units}\nA,10,45,100,1.5,2,3"), columns=columns
    )
    [row] = result.rows
    values = [row[name] for name in ("lon", "lat", "height_m", "freq_mhz", "erp_w", "gain_dbi")]
    assert values == pytest.approx([10, 45, 30.48, 1500, 2000, 5.15])
    assert not result.warnings


@pytest.mark.parametrize(
    ("column", "units"),
    [("height_m", ",,ft"), ("azimuth", "deg,deg,rad"), ("POWER", "DEG,DEG,MW"), ("h", "°E,°S,m")],
)
def test_a_row_of_units_that_is_unclear_is_refused(table, column, units):
    with pytest.raises(InputError, match="Its unit"):
        importsites(table(f"lon,lat,{column}\n{units}\n10,45,3"))


def test_bad_seconds_are_shown(table):
    with pytest.raises(InputError, match="it is '33 30 x'"):
        importsites(table("lat,lat_min,lat_sec,lon\n33,30,x,70.26"))


@pytest.mark.parametrize("dashes", ["-,-,-", "---,–,", "[-],(-),—"])
def test_a_row_of_only_dashes_is_no_site(table, dashes):
    result = importsites(table(f"name,lon,lat\n{dashes}\nA,10,45"))
    assert ([row["name"] for row in result.rows], result.warnings) == (["A"], [])


def test_a_site_without_a_place_is_no_row_of_units(table):
    result = importsites(table("name,lon,lat,pol\nW,,,M\nA,10,45,V"))
    assert "has no position" in result.warnings[0]


def test_limits_are_checked_before_any_row_is_worked(hills, tmp_path, monkeypatch):
    monkeypatch.setattr(SiteTable, "places", lambda *_: pytest.fail("A row was worked."))
    many, output = [RX] * 1_000_001, tmp_path / "a.tif"
    for match, options in (
        ("2,000,002 links", {"transmitters": [TX, TX], "receivers": many}),
        ("1,000,001 links", {"transmitters": [TX], "receivers": many, "pairing": "nearest"}),
        ("1,124,250 links", {"transmitters": [TX] * 1500, "pairing": "mesh"}),
        ("1,000,001 links", {"transmitters": [TX], "pairs": [{"tx": "A", "rx": "B"}] * len(many)}),
        ("1,000,001 links", {"lines": [{"wkt": "LINESTRING (1 2, 3 4)"}] * len(many)}),
        ("to measure", {"transmitters": [TX] * 100, "receivers": many, "max_distance_km": 1}),
    ):
        with pytest.raises(InputError, match=match):
            links(dem=hills, **options)
    with pytest.raises(InputError, match="65,001 transmitters"):
        network([TX] * 65_001, hills, output_server=output)
    with pytest.raises(InputError, match="pairs to measure"):
        siting([TX] * 100, many, hills)
