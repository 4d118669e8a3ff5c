"""Too many rows are refused before a file is parsed, and too many links before one is computed."""

import json
import sys

import pytest

from radiopath import InputError, interference, links, network, siting
from radiopath.engine.links import pairing
from radiopath.engine.links.results import LinkComputer
from radiopath.engine.sites.table import SiteTable
from radiopath.engine.tables import counts, files
from site_files import folder, placemark, write_kml, write_xlsx, write_zip
from support import RX, TX

ROWS = 1001
PLACES = [(f"P{n}", RX["lon"] - n / 1e5, RX["lat"]) for n in range(ROWS)]
# A title, blank rows and remarks are no sites.
SHEET = [["Sites"], ["name", "lon", "lat"], *PLACES[:-1], [], [""], ["# gone", 1, 2], PLACES[-1]]
CHANNEL = {"bandwidth_mhz": 8, "rx_noise_figure_db": 7}


def xlsx(path):
    return write_xlsx(path / "a.xlsx", notes=[["a note"]] * 2000, sites=SHEET)


def ods(path):
    def sheet(name, rows):
        cell = "<table:table-cell><text:p>{}</text:p></table:table-cell>"
        lines = [f"<table:table-row>{''.join(map(cell.format, r))}</table:table-row>" for r in rows]
        return f'<table:table table:name="{name}">{"".join(lines)}</table:table>'

    sheets = sheet("notes", [["a note"]] * 2000) + sheet("sites", SHEET)
    return write_zip(path / "a.ods", {"content.xml": f"<office:body>{sheets}</office:body>"})


def kml(path, name="a.kml", more=""):
    points = [placemark(name, f"{lon},{lat}") for name, lon, lat in PLACES]
    line = "<Placemark><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark>"
    return write_kml(path / name, folder("A", more, *points, line, f"<!-- {points[0]} -->"))


def kmz_folder(path):
    return kml(path, "a.kmz", folder("B", placemark("other", "1,2"))) + "|layername=A"


def gpx(path):
    points = "".join(f'<wpt lon="{lon}" lat="{lat}"/>' for _, lon, lat in PLACES)
    (path / "a.gpx").write_text(f'<gpx>{points}<trk><trkpt lon="1" lat="2"/></trk></gpx>')
    return path / "a.gpx"


def geojson(path):
    shapes = [{"type": "Point", "coordinates": place[1:]} for place in PLACES]
    features = [{"type": "Feature", "geometry": shape} for shape in shapes]
    (path / "a.json").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return path / "a.json"


@pytest.mark.parametrize("write", [xlsx, ods, kml, kmz_folder, gpx, geojson])
def test_rows_are_counted_before_they_are_parsed(hills, tmp_path, monkeypatch, write):
    path = write(tmp_path)
    monkeypatch.setattr(counts, "_QUICK_BYTES", 0)
    with monkeypatch.context() as patch:
        patch.setattr(pairing, "MAX_LINKS", ROWS)
        assert len(links([TX], path, hills, model="free-space").rows) == ROWS
    monkeypatch.setattr(files, "_from_file", lambda *_: pytest.fail("It was parsed."))
    with pytest.raises(InputError, match="1,001,000 links"):
        links([TX] * 1000, path, hills)
    for study in (siting, interference):
        with pytest.raises(InputError, match="100,100,000 pairs"):
            study([TX] * 100_000, path, hills)
    monkeypatch.setattr(sys.modules["radiopath.engine.studies.network"], "MAX_TRANSMITTERS", 1000)
    with pytest.raises(InputError, match="1,001 transmitters"):
        network(path, hills, output_server=tmp_path / "a.tif")


def test_interference_counts_its_receivers(hills, monkeypatch):
    monkeypatch.setattr(SiteTable, "places", lambda *_: pytest.fail("A row was worked."))
    with pytest.raises(InputError, match="1,000,001 links"):
        interference([TX], [RX] * 1_000_001, hills)


def test_interference_counts_the_links_in_reach_and_in_the_channel(hills, monkeypatch):
    monkeypatch.setattr(sys.modules["radiopath.engine.studies.interference"], "MAX_LINKS", 5)
    same = [{**TX, "name": name} for name in "ABC"]
    apart = [{**site, "freq_mhz": 500 + 20 * n} for n, site in enumerate(same)]
    for sites, more in ((apart, {}), (same, {"interference_radius_km": 0.01})):
        assert len(interference(sites, [RX, RX], hills, wanted="A", **CHANNEL, **more).rows) == 2
    monkeypatch.setattr(LinkComputer, "links", lambda *_: pytest.fail("It began to compute."))
    for sites, wanted in ((same, "A"), (apart, None)):
        with pytest.raises(InputError, match="6 links or more; the limit is 5"):
            interference(sites, [RX, RX], hills, wanted=wanted, **CHANNEL)
