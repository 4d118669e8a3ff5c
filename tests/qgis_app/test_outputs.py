"""Processing's outputs spare the layers that a run reads, and old files when it fails."""

import shutil
import sqlite3
import zipfile
from contextlib import closing

import pytest

from support import RX, TX, contents, file_size_limit, read_csv, scattered, write_csv
from toolbox import TEMPORARY, loaded, rows_of

gdal = pytest.importorskip("osgeo.gdal")


def save(folder, name, sites, table="sites"):
    source, path = write_csv(folder / "source.csv", sites), folder / name
    where = ["X_POSSIBLE_NAMES=lon", "Y_POSSIBLE_NAMES=lat", "KEEP_GEOM_COLUMNS=NO"]
    gdal.VectorTranslate(
        str(path),
        gdal.OpenEx(source, open_options=where),
        options=["-a_srs", "EPSG:4326", "-nln", table, *["-update"] * path.exists()],
    )
    (folder / "source.csv").unlink()
    return str(path)


def spread(count, seed):
    return [{name: float(value) for name, value in each.items()} for each in scattered(count, seed)]


def in_table(path, table):
    return f"ogr:dbname='{path}' table=\"{table}\" (geom)"


def dump(path):
    with closing(sqlite3.connect(path)) as database:
        return list(database.iterdump())


@pytest.fixture
def links(processing, layer_of, hills):
    def run(**given):
        usual = {"TRANSMITTERS": layer_of([TX]), "RECEIVERS": layer_of([RX]), "DEM": hills}
        return processing.run("radiopath:links", {**usual, **given})

    return run


@pytest.mark.parametrize("form", ["path", "layer", "id", "selection", "joined", "virtual"])
@pytest.mark.parametrize(
    ("name", "output"),
    [
        ("a.geojson", "{}/a.geojson"),
        ("a.shp", "{}/a.dbf"),
        ("a.gpkg", "{}/a.gpkg"),
        ("a.gpkg", "{}/a"),
        ("a.gpkg", in_table("{}/a.gpkg", "Sites")),
    ],
)
def test_no_output_replaces_a_layer(core, links, layer_of, tmp_path, form, name, output):
    path = save(tmp_path, name, [TX])
    layer = core.QgsProject.instance().addMapLayer(core.QgsVectorLayer(path, "masts"))
    given = {"path": path, "layer": layer, "id": layer.id()}.get(form)
    if form == "selection":
        layer.selectAll()
        given = core.QgsProcessingFeatureSourceDefinition(layer.id(), True)
    elif form == "joined":
        given, join = layer_of([TX]), core.QgsVectorLayerJoinInfo()
        join.setJoinLayer(layer)
        join.setJoinFieldName("name")
        join.setTargetFieldName("name")
        assert given.addJoin(join)
    elif form == "virtual":
        given = core.QgsVectorLayer("?query=select * from masts", "query", "virtual")
    with pytest.raises(core.QgsProcessingException, match="also an input"):
        links(TRANSMITTERS=given, OUTPUT=output.format(tmp_path))
    assert [row["name"] for row in rows_of(core.QgsVectorLayer(path))] == ["Mast"]


def test_no_output_replaces_a_text_layer_or_the_crs_of_a_grid(core, links, hills, tmp_path):
    path = write_csv(tmp_path / "tx.csv", [TX])
    uri = f"file://{path}?xField=lon&yField=lat&crs=EPSG:4326"
    gdal.Translate(str(tmp_path / "dem.asc"), hills)
    for given in (
        {"TRANSMITTERS": core.QgsVectorLayer(uri, "tx", "delimitedtext"), "OUTPUT": path},
        {"DEM": str(tmp_path / "dem.asc"), "OUTPUT": str(tmp_path / "dem.shp")},
    ):
        with pytest.raises(core.QgsProcessingException, match="also an input"):
            links(**given)


def test_the_source_of_a_virtual_raster_counts_as_read(core, hills, tmp_path):
    from radiopath.processing.layer_sources import Reads

    path = str(shutil.copy(hills, tmp_path / "höhe 1.tif"))
    dem, data = core.QgsRasterLayer(path, "a"), core.QgsRasterDataProvider.VirtualRasterParameters()
    source = core.QgsRasterDataProvider.VirtualRasterInputLayers()
    source.name, source.uri, source.provider = "a", path, "gdal"
    data.crs, data.extent, data.width, data.height = dem.crs(), dem.extent(), 240, 240
    data.formula, data.rInputLayers = '"a@1" + 1', [source]
    uri = core.QgsRasterDataProvider.encodeVirtualRasterProviderUri(data)
    layer = core.QgsRasterLayer(uri, "sum", "virtualraster")
    definition = core.QgsProcessingParameterRasterLayer("DEM")
    assert path in Reads.of([definition], {"DEM": layer}, core.QgsProcessingContext()).names


def test_a_model_spares_the_input_of_an_earlier_step(core, processing, layer_of, hills, tmp_path):
    path = save(tmp_path, "a.geojson", [TX])
    before = contents(tmp_path)
    parameters = {"TRANSMITTERS": path, "RECEIVERS": layer_of([RX]), "DEM": [hills]}
    outputs = {"links:OUTPUT": TEMPORARY, "passing:OUTPUT": path, "report:OUTPUT_REPORT": TEMPORARY}
    with pytest.raises(core.QgsProcessingException, match="also an input"):
        processing.run("radiopath:passinglinks", {**parameters, **outputs})
    assert contents(tmp_path) == before


@pytest.mark.parametrize("file", ["a.gpkg", "new.gpkg"])
def test_tables_go_into_a_geopackage_beside_the_inputs(core, layer_of, hills, tmp_path, file):
    sites = core.QgsVectorLayer(f"{save(tmp_path, 'a.gpkg', [TX])}|layername=sites")
    path = tmp_path / file
    for count in (3, 2):
        inputs = {"TRANSMITTERS": sites, "RECEIVERS": layer_of(spread(count, 1)), "DEM": hills}
        tables = {"OUTPUT": in_table(path, "my links"), "OUTPUT_OBSTACLES": in_table(path, "tops")}
        layers = loaded(core, "links", {**inputs, **tables})
        assert layers["OUTPUT"].source() == f"{path}|layername=my links"
        assert len(rows_of(layers["OUTPUT"])) == layers["OUTPUT"].featureCount() == count
        assert len(list(layers["OUTPUT"].getFeatures(layers["OUTPUT"].extent()))) == count
    assert "radiopath_draft" not in "".join(dump(path))
    assert len(rows_of(sites)) == 1


@pytest.mark.parametrize(
    "extension",
    ["gpkg", "geojson", "shp", "csv", "kml", "gml", "fgb", "xlsx", "ods", "sqlite", "tab"],
)
def test_a_full_disk_keeps_the_old_file(core, links, tmp_path, extension):
    path = str(tmp_path / f"a.{extension}")
    assert links(OUTPUT=path)["OUTPUT"] == path
    dataset = gdal.OpenEx(path)
    assert dataset.GetLayer(0).GetFeatureCount() == 1
    del dataset
    before = contents(tmp_path)
    limit = file_size_limit(max(map(len, before.values())) - 20)
    with pytest.raises(core.QgsProcessingException, match="File too large"), limit:
        links(OUTPUT=path)
    assert contents(tmp_path) == before


def test_a_full_disk_keeps_the_old_table_and_the_other_outputs(core, links, layer_of, tmp_path):
    path, other = tmp_path / "a.gpkg", tmp_path / "b.csv"
    outputs = {"OUTPUT": in_table(path, "links"), "OUTPUT_OBSTACLES": str(other)}
    links(**outputs)
    before = dump(path), other.read_bytes()
    limit = file_size_limit(path.stat().st_size + 50_000)
    with pytest.raises(core.QgsProcessingException, match=r"a\.gpkg cannot be written"), limit:
        links(RECEIVERS=layer_of(spread(200, 1)), **outputs)
    assert (dump(path), other.read_bytes()) == before


def test_a_table_is_not_begun_without_room(core, links, tmp_path, monkeypatch):
    path, usage = tmp_path / "a.gpkg", shutil.disk_usage(tmp_path)
    links(OUTPUT=in_table(path, "links"))
    before = dump(path)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: usage._replace(free=100_000))
    with pytest.raises(core.QgsProcessingException, match="the disk is full"):
        links(OUTPUT=in_table(path, "links"))
    assert dump(path) == before


def test_tables_in_two_geopackages_are_replaced_together(core, links, layer_of, tmp_path):
    paths = tmp_path / "a.gpkg", tmp_path / "b.gpkg"
    outputs = {
        "OUTPUT": in_table(paths[0], "links"),
        "OUTPUT_OBSTACLES": in_table(paths[1], "tops"),
    }
    links(**outputs)
    with closing(sqlite3.connect(paths[1])) as database:
        database.execute(
            "CREATE TRIGGER keep BEFORE DELETE ON gpkg_contents WHEN old.table_name = 'tops' "
            "BEGIN SELECT RAISE(ABORT, 'kept'); END"
        )
    with pytest.raises(core.QgsProcessingException, match=r"b\.gpkg cannot be written"):
        links(RECEIVERS=layer_of(spread(5, 1)), **outputs)
    for path, table in zip(paths, ("links", "tops")):
        with closing(sqlite3.connect(path)) as database:
            assert database.execute(f"SELECT count(*) FROM {table}").fetchone() == (1,)


def in_spatialite(path, table):
    return f"spatialite://dbname='{path}' table=\"{table}\" (geom)"


def test_a_spatialite_file_is_spared_and_restored(core, links, layer_of, tmp_path):
    path = tmp_path / "a.sqlite"
    gdal.GetDriverByName("SQLite").Create(str(path), 0, 0, 0, options=["SPATIALITE=YES"])
    links(OUTPUT=in_spatialite(path, "links"), OUTPUT_OBSTACLES=in_spatialite(path, "tops"))
    tops = core.QgsVectorLayer(in_spatialite(path, "tops").split("//", 1)[1], "tops", "spatialite")
    with pytest.raises(core.QgsProcessingException, match="it is also an input"):
        links(RECEIVERS=tops, OUTPUT=in_spatialite(path, "tops"))
    nowhere = in_spatialite(tmp_path / "missing" / "b.sqlite", "tops")
    with pytest.raises(core.QgsProcessingException, match=r"b\.sqlite"):
        outputs = {"OUTPUT": in_spatialite(path, "links"), "OUTPUT_OBSTACLES": nowhere}
        links(RECEIVERS=layer_of(spread(5, 1)), **outputs)
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT count(*) FROM links").fetchone() == (1,)
    assert not list(tmp_path.glob(".radiopath*"))


def test_an_old_index_hides_no_links(core, links, layer_of, tmp_path):
    path = str(tmp_path / "a.shp")
    links(RECEIVERS=layer_of(spread(3, 1)), OUTPUT=path)
    assert core.QgsVectorLayer(path).dataProvider().createSpatialIndex()
    links(RECEIVERS=layer_of(spread(10, 2)), OUTPUT=path)
    layer = core.QgsVectorLayer(path)
    assert len(list(layer.getFeatures(core.QgsRectangle(10, 49.8, 10.102, 50)))) == 10


def test_texts_are_no_formulas(core, processing, tmp_path):
    sites = write_csv(tmp_path / "in.csv", [{**TX, "=2+2": "of:=1+1"}])
    for name in ("a.csv", "a.ods"):
        processing.run("radiopath:importsites", {"INPUT": sites, "OUTPUT": str(tmp_path / name)})
    assert "'=2+2" in read_csv(tmp_path / "a.csv")[0]
    with zipfile.ZipFile(tmp_path / "a.ods") as archive:
        assert b"table:formula" not in archive.read("content.xml")


def test_a_table_in_what_is_no_geopackage_is_refused_before_computing(core, links, tmp_path):
    (tmp_path / "a.gpkg").write_text("precious")
    with pytest.raises(core.QgsProcessingException, match=r"a\.gpkg cannot be written"):
        links(OUTPUT=in_table(tmp_path / "a.gpkg", "links"), TX_ANTENNA="found missing later")
    assert contents(tmp_path) == {"a.gpkg": b"precious"}


def test_what_a_shapefile_cuts_is_said(core, processing, layer_of, hills, tmp_path):
    feedback, path = core.QgsProcessingFeedback(), str(tmp_path / "a.shp")
    sites = {"TRANSMITTERS": layer_of([TX]), "RECEIVERS": layer_of([{**RX, "name": "é" * 200}])}
    processing.run("radiopath:links", {**sites, "DEM": hills, "OUTPUT": path}, feedback=feedback)
    assert "clearance_m → clearanc_1" in feedback.textLog()
    assert "1 of the texts in rx_name" in feedback.textLog()
    [row] = rows_of(core.QgsVectorLayer(path))
    assert row["rx_name"] == "é" * 127
    # These are the names that GDAL gives, which models of earlier releases use.
    whole = str(tmp_path / "a.gpkg")
    processing.run("radiopath:links", {**sites, "DEM": hills, "OUTPUT": whole})
    gdal.VectorTranslate(str(tmp_path / "b.shp"), whole)
    names = (core.QgsVectorLayer(str(tmp_path / n)).fields().names() for n in ("a.shp", "b.shp"))
    assert next(names) == next(names)
