"""Tables on a PostGIS server, which the tests start on a socket in a folder of their own."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

from support import RX, TX, lacking
from toolbox import loaded, rows_of

THREE = [{**RX, "name": name, "lon": RX["lon"] - n / 100} for n, name in enumerate("ABC")]
RELATIONS = "SELECT relname FROM pg_class WHERE relnamespace = 'work'::regnamespace ORDER BY 1"


class Server:
    def __init__(self, programs, folder):
        self.programs, self.folder = programs, folder

    def run(self, program, *arguments):
        user = "nobody" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root.
        command, env = [self.programs / program, *arguments], {"LC_ALL": "C.UTF-8"}
        done = subprocess.run(
            command, user=user, cwd=self.folder, env=env, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    def sql(self, text, database="postgres"):
        return self.run("psql", "-XAtq", "-h", self.folder, "-c", text, database, "boss").split()

    def uri(self, table, database="postgres", user="boss", schema='"work".', host=""):
        login = f"dbname='{database}' host={self.folder}{host} port=5432 user='{user}'"
        return f"{login} password='hush' sslmode=disable table={schema}\"{table}\" (geom)"

    def to(self, *table, **more):
        return f"postgres://{self.uri(*table, **more)}"


@pytest.fixture(scope="module")
def started():
    found = sorted(Path("/usr/lib/postgresql").glob("*/lib/postgis-3.so"))
    if not found:
        lacking("PostGIS")
    # Another user could not enter pytest's folder, and a socket's path must be short.
    folder = tempfile.mkdtemp(dir="/tmp")
    if os.geteuid() == 0:
        shutil.chown(folder, "nobody")
    server = Server(found[-1].parents[1] / "bin", folder)
    try:
        server.run("initdb", "-D", "data", "-U", "boss", "-A", "trust", "--no-sync")
        options = f"-c listen_addresses= -c fsync=off -c jit=off -p 5432 -k {folder}"
        server.run("pg_ctl", "start", "-D", "data", "-l", "log", "-o", options)
        try:
            server.sql("CREATE EXTENSION postgis; CREATE USER guest")
            server.sql("CREATE DATABASE other TEMPLATE postgres")
            yield server
        finally:
            server.run("pg_ctl", "stop", "-D", "data", "-m", "immediate")
    finally:
        shutil.rmtree(folder)


@pytest.fixture
def server(started):
    for database in ("postgres", "other"):
        started.sql("DROP SCHEMA IF EXISTS work CASCADE; CREATE SCHEMA work", database)
    return started


@pytest.fixture
def links(processing, layer_of, hills):
    def run(receivers=(RX,), **given):
        usual = {"TRANSMITTERS": layer_of([TX]), "RECEIVERS": layer_of(receivers), "DEM": hills}
        return processing.run("radiopath:links", {**usual, **given})

    return run


def test_a_table_is_refilled_and_keeps_its_views_and_indexes(core, server, links, layer_of, hills):
    links(OUTPUT=server.to("links"))
    assert server.sql(RELATIONS) == ["links", "links_id_seq", "links_pkey"]
    server.sql(
        "CREATE VIEW work.names AS SELECT id, rx_name FROM work.links; "
        "CREATE INDEX mine ON work.links (loss_db)"
    )
    inputs = {"TRANSMITTERS": layer_of([TX]), "RECEIVERS": layer_of(THREE), "DEM": hills}
    layer = loaded(core, "links", {**inputs, "OUTPUT": server.to("links")})["OUTPUT"]
    assert sorted(row["rx_name"] for row in rows_of(layer)) == ["A", "B", "C"]
    server.sql("INSERT INTO work.links (rx_name) VALUES ('D')")
    assert server.sql("TABLE work.names ORDER BY id") == ["1|A", "2|B", "3|C", "4|D"]
    assert server.sql(RELATIONS) == ["links", "links_id_seq", "links_pkey", "mine", "names"]


@pytest.mark.parametrize("name", ["Höhe $$ 100%; it's", "n" * 70])
def test_a_table_with_other_columns_is_replaced(server, links, name):
    server.sql(f'CREATE TABLE work."{name}" (id serial PRIMARY KEY, old text)')
    links(THREE, OUTPUT=server.to(name))
    assert server.sql(f'SELECT rx_name FROM work."{name}" ORDER BY id') == ["A", "B", "C"]
    assert server.sql("SELECT count(*) FROM pg_tables WHERE schemaname = 'work'") == ["1"]


@pytest.mark.parametrize("database", ["postgres", "other"])
@pytest.mark.parametrize(
    ("obstacle", "cause"),
    [
        ("ALTER TABLE work.tops ADD CHECK (rx_name <> 'C')", "violates check constraint"),
        (
            "ALTER TABLE work.tops ADD note text; CREATE VIEW work.v AS TABLE work.tops",
            "view work.v depends on",
        ),
        ("CREATE TABLE work.notes (id int REFERENCES work.tops ON DELETE CASCADE)", "foreign key"),
    ],
)
def test_a_failure_keeps_all_old_outputs(core, server, links, tmp_path, database, obstacle, cause):
    path, package = tmp_path / "a.csv", tmp_path / "a.gpkg"
    outputs = {
        "OUTPUT": server.to("links"),
        "OUTPUT_STRETCHES": str(path),
        "OUTPUT_FRESNEL": f"ogr:dbname='{package}' table=\"zones\" (geom)",
        "OUTPUT_OBSTACLES": server.to("tops", database),
    }
    links(**outputs)
    server.sql(obstacle, database)

    def state():
        tables = server.sql("TABLE work.links"), server.sql("TABLE work.tops", database)
        zones = rows_of(core.QgsVectorLayer(str(package)))
        return (
            tables,
            server.sql(RELATIONS),
            server.sql(RELATIONS, "other"),
            path.read_text(),
            zones,
        )

    before = state()
    with pytest.raises(core.QgsProcessingException, match=rf"work\.tops cannot be .*{cause}"):
        links(THREE, **outputs)
    assert state() == before


def test_a_failure_of_another_output_keeps_the_table(core, server, links, tmp_path):
    links(OUTPUT=server.to("links"))
    nowhere = f"spatialite://dbname='{tmp_path}/missing/b.sqlite' table=\"tops\" (geom)"
    with pytest.raises(core.QgsProcessingException, match=r"b\.sqlite"):
        links(THREE, OUTPUT=server.to("links"), OUTPUT_OBSTACLES=nowhere)
    assert server.sql("SELECT rx_name FROM work.links") == ["Farm"]
    assert server.sql(RELATIONS) == ["links", "links_id_seq", "links_pkey"]


@pytest.mark.parametrize("read", ["sites", "seen", "(SELECT * FROM work.seen)"])
def test_no_output_replaces_a_table_that_is_read(core, server, links, read):
    server.sql(
        "CREATE TABLE work.sites (id serial PRIMARY KEY, geom geometry(Point, 4326)); "
        "INSERT INTO work.sites (geom) VALUES ('SRID=4326;POINT(10.16 49.85)'); "
        "CREATE VIEW work.seen AS TABLE work.sites"
    )
    # The same server goes by another address.
    uri = server.uri(read, schema="" if "(" in read else '"work".', host="/.")
    layer = core.QgsVectorLayer(f"key='id' {uri}", "sites", "postgres")
    with pytest.raises(core.QgsProcessingException, match="it is also an input"):
        links(RECEIVERS=layer, OUTPUT=server.to("sites"))
    links(RECEIVERS=layer, OUTPUT=server.to("sites", "other"))
    assert server.sql("SELECT count(*) FROM work.sites JOIN work.seen USING (geom)") == ["1"]


@pytest.mark.parametrize(
    "read",
    [
        "|layername=work.sites",
        "|layername=work.seen",
        " active_schema=work|layername=sites",
        " schemas=work|layerid=0",
        " tables=work.sites",
        "|layername=work.spare|subset=SELECT * FROM work.seen",
    ],
)
def test_no_output_replaces_a_table_that_is_read_through_ogr(core, server, links, read):
    server.sql(
        "CREATE TABLE work.sites (id serial PRIMARY KEY, geom geometry(Point, 4326)); "
        "INSERT INTO work.sites (geom) VALUES ('SRID=4326;POINT(10.16 49.85)'); "
        "CREATE VIEW work.seen AS TABLE work.sites; CREATE TABLE work.spare AS TABLE work.sites"
    )
    source = f"PG:dbname=postgres host={server.folder} port=5432 user=boss{read}"
    layer = core.QgsVectorLayer(source, "sites", "ogr")
    with pytest.raises(core.QgsProcessingException, match="it is also an input"):
        links(RECEIVERS=layer, OUTPUT=server.to("sites"))
    links(RECEIVERS=layer, OUTPUT=server.to("sites", "other"), OUTPUT_FRESNEL=server.to("site"))
    assert server.sql("SELECT count(*) FROM work.sites JOIN work.seen USING (geom)") == ["1"]


def test_no_output_replaces_a_raster_that_is_read_through_gdal(core, server, links):
    server.sql(
        "CREATE EXTENSION IF NOT EXISTS postgis_raster; "
        "CREATE TABLE work.dem AS SELECT 1 AS rid, ST_AddBand("
        "ST_MakeEmptyRaster(10, 10, 10, 50, 0.1, -0.1, 0, 0, 4326), '32BF'::text, 100) AS rast"
    )
    login = f"dbname=postgres host={server.folder} port=5432 user=boss"
    layer = core.QgsRasterLayer(f"PG:{login} schema=work table=dem column=rast mode=2", "", "gdal")
    assert layer.isValid()
    with pytest.raises(core.QgsProcessingException, match="it is also an input"):
        links(DEM=layer, OUTPUT=server.to("dem"))


def test_what_cannot_be_replaced_is_refused_before_computing(core, server, links):
    server.sql("CREATE VIEW work.v AS SELECT 1; CREATE TABLE work.t ()")
    server.sql("GRANT ALL ON SCHEMA work TO guest")
    for cause, outputs in (
        ("it is a view", {"OUTPUT": server.to("v")}),
        ("another user", {"OUTPUT": server.to("t", user="guest")}),
        ("schema does not exist", {"OUTPUT": server.to("t", schema='"none".')}),
        ("output t cannot be written", {"OUTPUT": server.to("t", "none")}),
        ("another output", {"OUTPUT": server.to("a"), "OUTPUT_FRESNEL": server.to("a", host="/.")}),
    ):
        with pytest.raises(core.QgsProcessingException, match=cause) as refused:
            links(TX_ANTENNA="found missing later", **outputs)
        assert "hush" not in str(refused.value)


def test_features_that_are_appended_leave_the_old_ones(core, server, links, tmp_path):
    for destination in (server.to("links"), str(tmp_path / "a.gpkg")):
        links(OUTPUT=destination)
        output = core.QgsProcessingOutputLayerDefinition(destination)
        fields = core.QgsRemappingSinkDefinition()
        fields.addMappedField("rx_name", core.QgsProperty.fromValue("new"))
        output.setRemappingDefinition(fields)
        links(THREE, OUTPUT=output)
    assert server.sql("SELECT rx_name FROM work.links ORDER BY id") == ["Farm", *["new"] * 3]
    assert len(rows_of(core.QgsVectorLayer(destination))) == 4
