"""An ordinary file gives the same result as a clean one; an ambiguous one names the cause."""

import subprocess

import oracle
import pytest

from radiopath import InputError, importsites, links
from support import RX, TX, flags, lacking, read_csv, run_program, write_csv

CLEAN = {
    "name": "Höhe",
    "lon": 10.1025,
    "lat": 49.9025,
    "height_m": 30.48,
    "freq_mhz": 1500.0,
    "erp_w": 2500.0,
}
HEAD = "name,lon,lat,height_m,freq_mhz,erp_w\n"
ROW = "Höhe,10.1025,49.9025,30.48,1500,2500\n"


@pytest.fixture
def table(tmp_path):
    def write(text, encoding="utf-8", name="sites.csv"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return write


def imported(path, **options):
    [row] = importsites(path, **options).rows
    return {name: row.get(name) for name in CLEAN}


@pytest.mark.parametrize(
    "text",
    [
        "Site Name,Longitude,LATITUDE,Height (ft),Frequency (Hz),ERP "
        "(kW)\nHöhe,10.1025,49.9025,100,1.5e9,2.5",
        "site,lng,lat,AntennaHeight_ft,FreqGHz,E.R.P. [dBW]\nHöhe,10.1025,49.9025,100,1.5,33.9794",
        "name,x,y,height,frequency,erp\nHöhe,10.1025,49.9025,100 ft,1.5 GHz,2.5kW",
        "name,lon,lat,Height (m AGL),freq_mhz,erp_w\nHöhe,10.1025,49.9025,100',1500000 "
        "kHz,63.9794 dBm",
        "name;lon;lat;height_m;freq_mhz;erp_w\nHöhe;10,1025;49,9025;30,48;1.500,0;2.500",
        "name\tlon\tlat\theight_m\tfreq_mhz\terp_w\r\nHöhe\t10,1025\t49,9025\t30,48\t1 "
        "500\t2\u00a0500\r\n",
        "sep=|\n" + (HEAD + ROW).replace(",", "|"),
        "Our sites, May\n\n,,,\n" + HEAD + "\n,,,,,\n# a remark\n" + ROW + "\n\n",
        HEAD + 'Höhe,10.1025,49.9025,"30.48","1,500","2,500"',
        HEAD.strip() + ",gain_dbi,notes,,\n" + ROW.strip() + ',NULL,"two\nlines",,',
        HEAD + """Höhe,"10°06'09""E",49 54 9 N,30.48,1500,2500""",
        HEAD + "Höhe,E 10 6.15,495409N,30.48,1500,2500",
        HEAD + "Höhe,10d06m09s,49:54:09,30.48,1500,2500",
        "name,WKT,height_m,Height (ft),freq_mhz,erp_w\nHöhe,POINT (10.1025 "
        "49.9025),30.48,100,1500,2500",
    ],
)
def test_spellings_units_and_layouts(table, text):
    assert imported(table(text)) == pytest.approx(CLEAN)


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32", "cp1252"]
)
def test_encodings(table, hills, encoding):
    result = links(table(HEAD + ROW, encoding), [RX], hills)
    assert result.rows == links([CLEAN], [RX], hills).rows
    assert any("set ENCODING" in warning for warning in result.warnings) == (encoding == "cp1252")


def test_another_code_page(table):
    path = table(HEAD + ROW.replace("Höhe", "Łódź"), "cp1250")
    assert imported(path, encoding="cp1250")["name"] == "Łódź"


@pytest.mark.parametrize(
    ("cell", "degrees"),
    [
        ("71°30′12″W", -71.50333),
        ("−71 30 12", -71.50333),
        ("-0 30", -0.5),
        ("0713012W", -71.50333),
        ("71,5 west", -71.5),
        ("288.5", -71.5),
        ("1e-05", 0.00001),
    ],
)
def test_longitudes(cell, degrees):
    assert importsites([{"lon": cell, "lat": "4s"}]).rows[0] == pytest.approx(
        {"name": "Site 1", "lon": degrees, "lat": -4, "warnings": ""}, abs=1e-5
    )


@pytest.mark.parametrize(
    ("cells", "match"),
    [
        ({"Power": "25"}, "'Power'. It has no unit.*TX_COLUMNS to power_w=Power"),
        ({"height_m": None, "Height": 30}, "'Height'. It has no unit"),
        ({"Gain (dB)": 9}, "It has no unit. Put one of dbi, dbd"),
        ({"POWER_MW": 9}, "'MW or mW' is unclear"),
        ({"height_m": None, "Height (yd)": 30}, "'yd' is unclear"),
        ({"height_m": "30 dBm"}, "'dbm' is unclear"),
        ({"freq_mhz": "1,800"}, "decimals or thousands. Set DECIMAL_MARK"),
        ({"freq_mhz": "1.800", "height_m": "30,5"}, "decimals or thousands"),
        ({"height_m": "30-40"}, "Give a number"),
        ({"height_m": "1,23.4"}, "Give a number"),
        ({"Height (ft)": 30}, "columns that disagree"),
        ({"erp_w": 1000}, "powers that disagree"),
        ({"lat": "49 54 E"}, "belongs to the other coordinate"),
        ({"lat": "-49 54 S"}, "both a minus sign and a letter"),
        ({"lat": "49 74 10"}, "out of range"),
        ({"lat": "495409"}, "packed as DDMMSS"),
        ({"polarization": 1}, "polarization_splat="),
    ],
)
def test_an_ambiguous_cell(hills, cells, match):
    sites = [{**TX, "power_w": None if "Power" in cells else 10, **cells}]
    with pytest.raises(InputError, match=rf'"Mast" \(TRANSMITTERS, row 1\).*{match}'):
        links(sites, [RX], hills)


@pytest.mark.parametrize(("mark", "freq_mhz"), [("point", 1800), ("comma", 1.8)])
def test_the_decimal_mark_settles_it(mark, freq_mhz):
    assert imported([{**CLEAN, "freq_mhz": "1,800"}], decimal_mark=mark)["freq_mhz"] == freq_mhz


@pytest.mark.parametrize(
    ("text", "match"),
    [
        (
            HEAD + "A,10,1025,49,9025,30,1500,2500",
            r"sites.csv, row 2\) has 8 cells under 6 headings",
        ),
        (HEAD + '"A,10.1,49.9,30,1500,2500\n' + ROW, "sites.csv, row 2 has a quotation mark"),
        (HEAD.strip() + ",height_m\n" + ROW.strip() + ",50", "columns that disagree"),
        (ROW + ROW, "no columns lon and lat|has no sites"),
    ],
)
def test_a_broken_table(table, text, match):
    with pytest.raises(InputError, match=match):
        importsites(table(text))


def test_an_explicit_mapping(table, hills):
    path = table("Wer;Ost;Nord;H;QRG;P;Power\nHöhe;100609;495409;100;1,5;2,5;7")
    mapping = "name=Wer; lon_dms=Ost; lat_dms=Nord; height_ft=H; freq_ghz=QRG; erp_kw=P"
    assert imported(path, columns=mapping) == pytest.approx(CLEAN)
    assert links(path, [RX], hills, tx_columns=mapping).rows == links([CLEAN], [RX], hills).rows
    odd = {"name": "Farm", "lon": RX["lon"], "lat": RX["lat"], "Mast": 1000, "gain": "high"}
    assert (
        links([TX], [odd], hills, rx_columns={"height_cm": "Mast", "gain": ""}).rows
        == links([TX], [RX], hills).rows
    )
    with pytest.raises(InputError, match="COLUMNS has 'colour'"):
        importsites(path, columns="colour=H")


def test_a_column_that_looks_useful_is_named(hills):
    result = links([TX], [{**RX, "Tower height": 40}], hills, rx_columns="")
    assert not result.warnings  # it has height_m
    result = links([TX], [{"lon": RX["lon"], "lat": RX["lat"], "Tower height": 40}], hills)
    assert "'Tower height' is not understood" in result.warnings[0]


def test_heights_above_sea_level(hills):
    ground_m = oracle.ground_profile(hills, TX, RX, 1e5)[1][0]
    site = {**TX, "height_m": None}
    assert (
        links([{**site, "Height AMSL (m)": ground_m + 30}], [RX], hills).rows
        == links([TX], [RX], hills).rows
    )
    with pytest.raises(InputError, match="is 30 m above sea level, but the DEM has the ground at"):
        links([{**site, "amsl_m": 30}], [RX], hills)


@pytest.mark.parametrize(
    ("place", "hint"),
    [
        ({"lon": TX["lat"], "lat": TX["lon"]}, "swapped"),
        ({"lon": -TX["lon"]}, "west is positive"),
        ({"lat": -TX["lat"]}, "sign of its latitude"),
    ],
)
def test_slips_are_named(hills, place, hint):
    with pytest.raises(InputError, match=f"outside the DEM.*would lie on the DEM with .*{hint}"):
        links([{**TX, **place}], [RX], hills)


def test_the_log_gives_each_eirp(hills, caplog):
    with caplog.at_level("INFO", "radiopath"):
        links([CLEAN], [RX], hills)
    assert "Höhe: e.i.r.p. 36.13 dBW (4,101.47 W) at 1500 MHz" in caplog.text


@pytest.mark.parametrize(
    ("antenna", "words"),
    [({}, "isotropic"), ({"gain_dbi": 30}, "30 dBi"), ({"antenna": "dipole"}, "dipole")],
)
def test_the_log_calls_no_antenna_with_gain_isotropic(hills, caplog, antenna, words):
    with caplog.at_level("INFO", "radiopath"):
        links([{**TX, **antenna}], [RX], hills)
    assert f"above ground, antenna {words}." in caplog.text


@pytest.mark.parametrize("extension", ["shp", "gpkg", "kml"])
def test_gis_formats(hills, tmp_path, extension):
    tx = {
        **TX,
        "polarization": "H",
        "antenna": "sector",
        "azimuth_deg": 100,
        "downtilt_deg": 4,
        "h_beamwidth_deg": 90,
        "v_beamwidth_deg": 9,
        "electrical_tilt_deg": 1,
        "gain_dbi": 15,
    }
    importsites([tx], output=tmp_path / "tx.geojson")
    more = {"kml": ["-f", "LIBKML"], "shp": ["-t_srs", "EPSG:32632"]}.get(extension, [])
    try:
        subprocess.run(
            ["ogr2ogr", *more, tmp_path / f"tx.{extension}", tmp_path / "tx.geojson"], check=True
        )
    except FileNotFoundError:
        lacking("ogr2ogr")
    # In a process of its own, so that pyogrio's GDAL does not meet that of QGIS.
    inputs = flags(
        transmitters=tmp_path / f"tx.{extension}",
        receivers=write_csv(tmp_path / "rx.csv", [RX]),
        dem=hills,
    )
    run = run_program("links", *inputs, "--output", tmp_path / "links.csv")
    assert run.returncode == 0, run.stderr
    assert (
        float(read_csv(tmp_path / "links.csv")[0]["rx_power_dbm"])
        == links([tx], [RX], hills).rows[0]["rx_power_dbm"]
    )


def test_a_clean_layer_gives_the_same_links_and_keeps_bad_rows_bad(hills, tmp_path):
    sites = [{**TX, "name": "=A", "Owner": "Ann"}, {**TX, "name": "B", "height_m": "tall"}]
    for name in ("clean.csv", "clean.geojson"):
        result = importsites(sites, output=tmp_path / name)
        assert result.rows[0]["Owner"] == "Ann"
        assert "'tall'" in result.rows[1]["warnings"]
        good, bad = links(tmp_path / name, [RX], hills).rows
        assert good == links(sites[:1], [RX], hills).rows[0]
        assert bad["loss_db"] is None


def test_splat_files_set_the_site_and_longley_rice(table, hills):
    path = table("Höhe\n49 54 9\n349.8975\n100\n", name="a.qth")
    table("4 ; e\n0.001 ; s\n301\n1500\n6\n0\n0.5\n0.9\n2500 ; ERP\n\nA remark.", name="a.lrp")
    assert imported(path) == imported(path.parent) == pytest.approx(CLEAN)
    options = {"model": "itm", "ground": "poor-land", "n0": 301, "climate": 6, "time_percent": 90}
    expected = links([{**CLEAN, "polarization": "H"}], [RX], hills, **options).rows
    assert links(path, [RX], hills, model="itm").rows == expected
    assert links(path, [RX], hills, model="itm", time_percent=10).rows != expected


@pytest.mark.parametrize(
    ("name", "refusal", "columns", "first"),
    [
        (
            "fcc_tv_post_auction_parameters.csv",
            "DDMMSS",
            "name=Call; lat_dms=Lat; lon_dms_west=Lon; amsl_m=RCAMSL; erp_kw=ERP; "
            "freq_us_channel=Ch",
            {
                "name": "KYES-TV",
                "lat": 61.335833,
                "lon": -149.515278,
                "amsl_m": 614.5,
                "erp_w": 15_000,
                "freq_mhz": 79,
            },
        ),
        (
            "uk_broadcast_extract.csv",
            "'Power'. It has no unit",
            "erp_kw=Power",
            {"lon": -0.074944, "freq_mhz": 0.72, "erp_w": 240},
        ),
        (
            "nz_wavetrace_transmitters.csv",
            "no unit",
            "height_m=antenna_height; freq_mhz=frequency; eirp_w=power_eirp; "
            "polarization_splat=polarization",
            {
                "name": "4",
                "lat": -35.712247,
                "height_m": 10,
                "eirp_w": 4,
                "polarization": "horizontal",
                "azimuth_deg": 0,
            },
        ),
        (
            "wnju-dt.qth",
            None,
            "",
            {
                "name": "WNJU-DT",
                "lon": -74.246389,
                "height_m": 98.5,
                "freq_mhz": 605,
                "erp_w": 650_000,
            },
        ),
        ("wnju-dt.lrp", None, "", {"lat": 40.802222, "polarization": "horizontal"}),
    ],
)
def test_published_lists(shared, name, refusal, columns, first):
    if refusal:
        with pytest.raises(InputError, match=refusal):
            importsites(shared / "sites" / name)
    rows = importsites(shared / "sites" / name, columns=columns).rows
    assert {key: rows[0][key] for key in first} == pytest.approx(first, abs=1e-6)
    print(name, len(rows), [row["warnings"] for row in rows if row["warnings"]][:3])
    assert sum(bool(row["warnings"]) for row in rows) <= len(rows) // 20
