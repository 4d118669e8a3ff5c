"""Replaces tables on PostGIS servers: QGIS fills a draft, and one transaction swaps it in."""

from __future__ import annotations

import json
import re
import uuid
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsException,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsTransaction,
    QgsVectorLayer,
)

from ..engine.errors import InputError
from ..engine.i18n import tr
from ..engine.outputs.disk import refusal

# The statements are constants. They get names in hexadecimal, and the server quotes them.
_DATABASE = """
SELECT concat_ws(' ', extract(epoch FROM pg_postmaster_start_time()), current_database())
"""
_DESCRIBE = """
SELECT concat_ws(' ', extract(epoch FROM pg_postmaster_start_time()), current_database()),
    wanted.schema::text, wanted.name::text,
    (coalesce(has_schema_privilege(n.oid, 'CREATE'), false)
        AND current_setting('transaction_read_only') = 'off')::text,
    coalesce(c.relkind::text, 'r'),
    coalesce(pg_has_role(c.relowner, 'USAGE') OR has_table_privilege(c.oid, 'TRUNCATE'), true)::text
FROM (
    SELECT coalesce(nullif(current_setting('radiopath.schema'), ''), current_schema())::name,
        current_setting('radiopath.name')::name
) AS wanted (schema, name)
LEFT JOIN pg_namespace n ON n.nspname = wanted.schema
LEFT JOIN pg_class c ON c.relnamespace = n.oid AND c.relname = wanted.name
"""
# OGR names a layer "table", "schema.table" or "table(geometry column)", without any quotes.
_NAMED_BY_OGR = """
SELECT n.nspname::text AS schema, c.relname::text AS name, c.oid::regclass::text AS quoted
FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
WHERE c.relkind IN ('r', 'v', 'm', 'f', 'p') AND (
    starts_with({layer} || '(', n.nspname || '.' || c.relname || '(')
    OR starts_with({layer} || '(', c.relname || '(') AND pg_table_is_visible(c.oid))
"""
_EXPLAIN = "EXPLAIN (VERBOSE, FORMAT YAML) "
_DROP_DRAFT = """
DO $$ BEGIN
    EXECUTE format('DROP TABLE IF EXISTS %I.%I',
        current_setting('radiopath.schema'), current_setting('radiopath.draft'));
END $$
"""
# A table with the same columns is refilled, so it keeps its views, indexes and privileges.
# Unlike DELETE, neither TRUNCATE nor DROP passes on to the rows of other tables.
_SWAP = """
SET LOCAL lock_timeout = '20s';
SET CONSTRAINTS ALL IMMEDIATE;
DO $$
DECLARE
    schema_name text := current_setting('radiopath.schema');
    table_name text := current_setting('radiopath.name');
    draft_name text := current_setting('radiopath.draft');
    target regclass := to_regclass(format('%I.%I', schema_name, table_name));
    draft regclass := format('%I.%I', schema_name, draft_name);
    filled text;
    serial text;
    part record;
BEGIN
    IF target IS NOT NULL AND NOT EXISTS (
        SELECT FROM pg_attribute
        WHERE attrelid IN (target, draft) AND attnum > 0 AND NOT attisdropped
        GROUP BY attname, atttypid, atttypmod, atthasdef HAVING count(*) = 1
    ) THEN
        SELECT string_agg(quote_ident(attname), ', ') FILTER (WHERE NOT atthasdef),
            coalesce(min(quote_ident(attname)) FILTER (WHERE atthasdef), 'ctid')
        INTO filled, serial
        FROM pg_attribute WHERE attrelid = draft AND attnum > 0 AND NOT attisdropped;
        EXECUTE format('TRUNCATE ONLY %s RESTART IDENTITY', target);
        EXECUTE format('INSERT INTO %s (%s) SELECT %2$s FROM %s ORDER BY %s',
            target, filled, draft, serial);
        EXECUTE format('DROP TABLE %s', draft);
        RETURN;
    END IF;
    EXECUTE format('DROP TABLE IF EXISTS %I.%I', schema_name, table_name);
    EXECUTE format('ALTER TABLE %s RENAME TO %I', draft, table_name);
    FOR part IN
        SELECT oid::regclass AS id, replace(relname, draft_name, table_name) AS name
        FROM pg_class WHERE relkind IN ('i', 'S') AND strpos(relname, draft_name) > 0
    LOOP
        BEGIN
            EXECUTE format('ALTER TABLE %s RENAME TO %I', part.id, part.name);
        EXCEPTION WHEN duplicate_table THEN
            NULL;  -- An index or a sequence works under any name.
        END;
    END LOOP;
END $$
"""
_HAS_DRAFT = """
SELECT count(*)::text FROM pg_class WHERE relname = current_setting('radiopath.draft')
"""


class ServerTable(NamedTuple):
    """A table as its server knows it, which is the same by any host name, service or user."""

    database: str
    schema: str
    name: str

    def __str__(self) -> str:
        return f"{self.schema}.{self.name}"


class _Draft(NamedTuple):
    source: str  # the destination's URI
    table: ServerTable
    name: str

    @property
    def uri(self) -> str:
        uri = QgsDataSourceUri(self.source)
        uri.setDataSource(self.table.schema, self.name, uri.geometryColumn(), "", uri.keyColumn())
        return uri.uri(False)

    def statement(self, sql: str) -> str:
        return _with_settings(sql, schema=self.table.schema, name=self.table.name, draft=self.name)


class ServerDrafts:
    """A context manager for tables under temporary names. It removes those not committed."""

    def __init__(self) -> None:
        self._drafts: list[_Draft] = []

    def __enter__(self) -> ServerDrafts:
        return self

    def __exit__(self, *_: object) -> None:
        for draft in self._drafts:
            with suppress(InputError):  # The first failure is the cause.
                _rows(draft.source, draft.statement(_DROP_DRAFT))

    def add(self, source: str, fill: Callable[[str], object]) -> None:
        """Has `fill` write, to the destination that it is given, a draft of the table `source`."""
        draft = _Draft(source, writable_table(source), f"radiopath_draft_{uuid.uuid4().hex[:12]}")
        self._drafts.append(draft)
        fill(f"postgres://{draft.uri}")

    @contextmanager
    def committing(self) -> Iterator[None]:
        """Swaps all drafts in, and commits that only if the block succeeds."""
        databases: dict[str, list[_Draft]] = {}
        for draft in self._drafts:
            connection = QgsDataSourceUri(draft.uri).connectionInfo(False)
            databases.setdefault(connection, []).append(draft)
        with ExitStack() as transactions:
            for drafts in databases.values():
                transactions.enter_context(_swapped(drafts))
            yield
        self._drafts = []


@contextmanager
def _swapped(drafts: list[_Draft]) -> Iterator[None]:
    """Holds open the transaction in which the drafts of one database take their places."""
    first = drafts[0]

    def need(outcome: tuple[bool, str], draft: _Draft = first) -> None:
        if not outcome[0]:
            raise refusal(draft.table, without_secrets(outcome[1]))

    layer = QgsVectorLayer(first.uri, "", "postgres")  # Python gets a transaction only by a layer.
    transaction = QgsTransaction.create([layer]) if layer.isValid() else None
    if transaction is None:
        raise refusal(first.table, tr("QGIS cannot open what it has written"))
    need(transaction.begin(0))
    try:
        for draft in drafts:
            need(transaction.executeSql(draft.statement(_SWAP)), draft)
        yield
        need(transaction.commit())
    except BaseException:
        transaction.rollback()
        raise
    finally:
        transaction = None  # It must go before its layer.
    # QGIS renews a broken connection in silence, and then commits nothing.
    if _rows(first.source, first.statement(_HAS_DRAFT)) != [["0"]]:
        raise refusal(first.table, tr("the connection was lost"))


def writable_table(source: str) -> ServerTable:
    """Returns the table that a URI names, or refuses one that could not be replaced."""
    table, (may_create, kind, may_replace) = _described(source)
    if may_create != "true":
        raise refusal(table, tr("its schema does not exist, or you may not create tables in it"))
    if kind != "r":
        raise refusal(table, tr("it is a view, or otherwise not a plain table"))
    if may_replace != "true":
        raise refusal(table, tr("it belongs to another user"))
    return table


def tables_behind(sources: Iterable[str]) -> set[ServerTable]:
    """Returns the tables that layers are read from, through any views and queries."""
    found = set()
    for source in sources:
        uri = QgsDataSourceUri(source)
        query = uri.table() if uri.table().startswith("(") else f"TABLE {uri.quotedTablename()}"
        with suppress(InputError):  # The run refuses such a layer when it comes to read it.
            found.add(table := _described(source)[0])
            found.update(_in_plan(table.database, _rows(source, _EXPLAIN + query)[0][0]))
    return found


def tables_behind_ogr(sources: Iterable[str]) -> set[ServerTable]:
    """Does the same for the "PG:" sources of OGR, which only GDAL can resolve."""
    found = set()
    for source in sources:
        parts = QgsProviderRegistry.instance().decodeUri("ogr", source)
        with suppress(RuntimeError):  # The run refuses such a layer when it comes to read it.
            dataset = gdal.OpenEx(source.partition("|")[0], gdal.OF_VECTOR)
            if dataset is None:
                continue
            [[database]] = _ogr_rows(dataset, _DATABASE.strip())
            subset = (parts.get("subset") or "").strip()
            queries = [subset] if subset.lower().startswith(("select", "with")) else []
            layer = dataset.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
            if layer is not None:
                sql = _NAMED_BY_OGR.format(layer=_literal(layer.GetName()))
                for schema, name, quoted in _ogr_rows(dataset, sql):
                    found.add(ServerTable(database, schema, name))
                    queries.append(f"TABLE {quoted}")
            for query in queries:
                for [plan] in _ogr_rows(dataset, _EXPLAIN + query):
                    found.update(_in_plan(database, plan))
    return found


def _in_plan(database: str, plan: str) -> Iterator[ServerTable]:
    for name, schema in re.findall(r'Relation Name: (".*")\s+Schema: (".*")', plan):
        yield ServerTable(database, json.loads(schema), json.loads(name))


def _ogr_rows(dataset: Any, sql: str) -> list[list[Any]]:
    result = dataset.ExecuteSQL(sql.strip())
    if result is None:
        return []
    try:
        return [list(feature.items().values()) for feature in result]
    finally:
        dataset.ReleaseResultSet(result)


def without_secrets(message: object) -> str:
    """Returns the server's or QGIS's own words on one line, without a statement or a password."""
    text = re.sub(r"password=('(\\.|[^'\\])*'|\S+) ?", "", str(message))
    cause = re.search(r"(?s)(?:ERROR|FATAL): +(.*?)(?:\n(?:HINT|CONTEXT|LINE \d+):|$)", text)
    return " ".join((cause[1] if cause else text).split()).rstrip(".")


def _described(source: str) -> tuple[ServerTable, list[str]]:
    uri = QgsDataSourceUri(source)
    [row] = _rows(source, _with_settings(_DESCRIBE, schema=uri.schema(), name=uri.table()))
    return ServerTable(*row[:3]), row[3:]


def _with_settings(sql: str, **settings: str) -> str:
    """Puts settings for one transaction before a statement."""
    lines = [
        f"SELECT set_config('radiopath.{name}', {_literal(text)}, true);"
        for name, text in settings.items()
    ]
    return "\n".join([*lines, sql])


def _literal(text: str) -> str:
    """Any text is safe in hexadecimal."""
    return f"convert_from(decode('{text.encode().hex()}', 'hex'), 'UTF8')"


def _rows(source: str, sql: str) -> list[list[Any]]:
    uri, provider = QgsDataSourceUri(source), QgsProviderRegistry.instance()
    try:
        connection = provider.providerMetadata("postgres").createConnection(source, {})
        return connection.executeSql(sql)
    except (QgsProviderConnectionException, QgsException) as error:
        raise refusal(uri.table(), without_secrets(error)) from None
