"""Reads Excel's workbooks (ECMA-376) and those of OpenDocument, cell by cell.

GDAL gives a column one type, and finds a header only in the first row, above numbers.
"""

from __future__ import annotations

import posixpath
import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any, Callable, NamedTuple

from .layers import chosen_layer
from .markup import Archive, Element, parse_xml, reading
from .sheets import MAX_TITLE_ROWS, IsKnown, table_of_sheet
from .table import Table

WORKBOOKS = (".xlsx", ".xlsm", ".ods")
_MAX_ROWS, _MAX_COLUMNS = 1_048_576, 16_384  # of a sheet, in either program
# The built-in formats of dates and of times, by ECMA-376 part 1, 18.8.30.
_BUILT_IN = {
    **dict.fromkeys(("14", "15", "16", "17", "22"), "d"),
    **dict.fromkeys(("18", "19", "20", "21", "45", "46", "47"), "h"),
}
_HEAD_ROWS = 10 * MAX_TITLE_ROWS  # Some of them may be empty.
_SHARED_TEXT = re.compile(rb"(?s)<(?:\w+:)?si\b(?:\s*/>|.*?</(?:\w+:)?si>)")
_FIRST_VALUE = re.compile(rb"<(?:v|t|text:p)\b[^<>/]*>\s*([^<\s][^<]*)")

Cells = dict[int, dict[int, Any]]  # by row, which counts from 1, and by column, from 0


class _Sheet(NamedTuple):
    name: str
    cells: Cells
    is_hidden: bool = False
    unparsed: int = 0  # the filled rows that follow `cells`


def read_workbook(path: Path, layer: str, is_known: IsKnown) -> Table:
    """Reads the sheet that is named, or else the only one that has known headings."""
    return _chosen(path, layer, is_known, whole=True)[0]


def count_workbook(path: Path, layer: str, is_known: IsKnown) -> int:
    """Counts the rows that `read_workbook` would give, and parses only the first of them."""
    table, unparsed = _chosen(path, layer, is_known, whole=False)
    return len(table.rows) + unparsed


def _chosen(path: Path, layer: str, is_known: IsKnown, whole: bool) -> tuple[Table, int]:
    with reading(path):
        archive = Archive(path)
        sheets = (_opendocument if "content.xml" in archive.names else _excel)(archive, whole)
    tables = {sheet.name: _table(str(path), sheet.cells, is_known) for sheet in sheets}
    filled = [sheet.name for sheet in sheets if tables[sheet.name].rows and not sheet.is_hidden]
    known = [name for name in filled if sum(map(is_known, tables[name].columns)) > 1]
    name = chosen_layer(path, list(tables), layer, known or filled)
    return tables[name], next(sheet.unparsed for sheet in sheets if sheet.name == name)


def _abridged(sheet: bytes, row_end: bytes) -> tuple[bytes, list[bytes]]:
    """Returns a sheet's XML with only its first rows, and the rows that were taken out."""
    *rows, rest = sheet.split(row_end)
    return row_end.join([*rows[:_HEAD_ROWS], rest]), rows[_HEAD_ROWS:]


def _table(name: str, cells: Cells, is_known: IsKnown) -> Table:
    records = [
        (line, tuple(map(row.get, range(max(row) + 1))))
        for line, row in sorted(cells.items())
        if row
    ]
    return table_of_sheet(name, records, is_known)


def _number(text: str) -> float:
    number = float(text)
    return int(number) if number.is_integer() else number


def _excel(archive: Archive, whole: bool) -> list[_Sheet]:
    def part(name: str) -> Element:
        return parse_xml(archive.read(name)) if name in archive.names else Element("")

    book, styles = parse_xml(archive.read("xl/workbook.xml")), part("xl/styles.xml")
    targets = {
        each.attributes["Id"]: posixpath.join("/xl", each.attributes["Target"])[1:]
        for each in part("xl/_rels/workbook.xml.rels").children
    }
    shared = "xl/sharedStrings.xml"
    texts = list(map(_rich_text, part(shared).children)) if whole else []
    raw = (
        _SHARED_TEXT.findall(archive.read(shared)) if not whole and shared in archive.names else []
    )

    def text_at(index: int) -> str:
        return texts[index] if whole else _rich_text(parse_xml(raw[index]))

    codes = {
        each.attributes["numFmtId"]: each.attributes["formatCode"] for each in styles.all("numFmt")
    }
    formats = [
        # Quoted text, escaped letters, colours and locales say nothing of the kind of number.
        re.sub(r'"[^"]*"|[\\_*].|\[(?!h+])[^]]*]', "", {**_BUILT_IN, **codes}.get(key, "").lower())
        for group in styles.all("cellXfs")
        for key in (each.attributes.get("numFmtId", "") for each in group.children)
    ]
    is_1904 = any(e.attributes.get("date1904") in ("1", "true") for e in book.all("workbookPr"))
    epoch = datetime(1904, 1, 1) if is_1904 else datetime(1899, 12, 30)
    sheets = []
    for sheet in book.all("sheet"):
        data, unparsed = archive.read(targets[sheet.attributes["id"]]), 0
        if not whole:
            data, rows = _abridged(data, b"</row>")
            unparsed = _count_filled(rows, raw)
        is_hidden = sheet.attributes.get("state", "visible") != "visible"
        cells = _excel_cells(data, text_at, formats, epoch)
        sheets.append(_Sheet(sheet.attributes["name"], cells, is_hidden, unparsed))
    return sheets


def _count_filled(rows: Sequence[bytes], shared_texts: Sequence[bytes] = ()) -> int:
    """Counts the rows of XML that hold a value, but not those that may be commented out."""
    count = 0
    for row in rows:
        first = _FIRST_VALUE.search(row)
        if first and b't="s"' in row[row.rfind(b"<c", 0, first.start()) : first.start()]:
            first = _FIRST_VALUE.search(shared_texts[int(first[1])])
        count += bool(first and not first[1].startswith((b"#", b"//")))
    return count


def _rich_text(element: Element) -> str:
    runs = (run for run in element.all("t", "rPh") if run.tag == "t")  # rPh is a pronunciation
    return "".join(run.text for run in runs).replace("_x000D_", "").strip()


def _address(text: str) -> tuple[int, int]:
    """Returns the row and the column of an address such as B7."""
    letters, column = text.rstrip("0123456789"), 0
    for letter in letters:
        column = 26 * column + ord(letter) - ord("A") + 1
    return min(int(text[len(letters) :]), _MAX_ROWS), min(column, _MAX_COLUMNS) - 1


def _excel_cells(
    data: bytes, text_at: Callable[[int], str], formats: Sequence[str], epoch: datetime
) -> Cells:
    cells: Cells = {}

    def value(cell: Element) -> object:
        kind, text = cell.attributes.get("t", "n"), cell.text_of("v")
        if kind == "inlineStr":
            return _rich_text(cell)
        if not text:
            # A formula that was never worked out must not pass for a blank.
            return f"={cell.text_of('f')}" if kind == "n" and any(cell.all("f")) else ""
        if kind not in ("n", "b"):
            return text_at(int(text)) if kind == "s" else text
        style = int(cell.attributes.get("s", 0))
        return _shown(_number(text), formats[style] if style < len(formats) else "", epoch)

    def take(row: Element) -> None:
        line, column = int(row.attributes.get("r") or next(reversed(cells), 0) + 1), -1
        cells[line] = {}
        for cell in row.all("c"):
            column = _address(cell.attributes["r"])[1] if "r" in cell.attributes else column + 1
            if (found := value(cell)) != "":
                cells[line][column] = found

    for merged in parse_xml(data, "row", take).all("mergeCell"):
        corners = merged.attributes["ref"].split(":")
        (top, column), (bottom, _) = _address(corners[0]), _address(corners[-1])
        _fill_down(cells, top, column, bottom - top + 1)
    return cells


def _shown(number: float, code: str, epoch: datetime) -> object:
    """Returns a date or a time as text. A spreadsheet takes 45:30:10 for a time, in days."""
    if re.search("[dy]", code) and 0 <= number < 2_000_000:
        moment = epoch + timedelta(seconds=round(number * 86_400))
        return moment.isoformat().removesuffix("T00:00:00")
    if re.search("[hs]", code):
        minutes, seconds = divmod(round(abs(number) * 86_400, 4), 60)
        return f"{'-' * (number < 0)}{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:02g}"
    return number


def _fill_down(cells: Cells, top: int, column: int, count: int) -> None:
    """Gives a merged cell's value to each filled row that it spans, as for a mast's sectors."""
    for line in range(top + 1, min(top + count, _MAX_ROWS)):
        if cells.get(line) and column in cells.get(top, ()):
            cells[line].setdefault(column, cells[top][column])


def _opendocument(archive: Archive, whole: bool) -> list[_Sheet]:
    sheets, data, unparsed = [], archive.read("content.xml"), {}
    if not whole:
        parts = [_abridged(each, b"</table:table-row>") for each in data.split(b"</table:table>")]
        data = b"</table:table>".join(head for head, _ in parts)
        unparsed = {number: _count_filled(rows) for number, (_, rows) in enumerate(parts)}
    for number, table in enumerate(parse_xml(data).all("table")):
        cells: Cells = {}
        line, spans = 1, []
        for row in table.all("table-row"):
            found, column = {}, 0
            for cell in row.all("table-cell", "covered-table-cell"):
                count = int(cell.attributes.get("number-columns-repeated", 1))
                if (value := _opendocument_value(cell)) != "":
                    found.update(dict.fromkeys(range(column, column + count)[:_MAX_COLUMNS], value))
                if "number-rows-spanned" in cell.attributes:
                    spans.append((line, column, int(cell.attributes["number-rows-spanned"])))
                column = min(column + count, _MAX_COLUMNS)
            count = int(row.attributes.get("number-rows-repeated", 1))
            if found:
                cells.update(dict.fromkeys(range(line, min(line + count, _MAX_ROWS + 1)), found))
            line += count
        for span in spans:
            _fill_down(cells, *span)
        sheets.append(
            _Sheet(table.attributes.get("name", ""), cells, False, unparsed.get(number, 0))
        )
    return sheets


def _opendocument_value(cell: Element) -> object:
    stated = cell.attributes
    if "value" in stated:
        return _number(stated["value"])
    if "boolean-value" in stated:
        return int(stated["boolean-value"] == "true")
    text = "\n".join(child.text for child in cell.children if child.tag == "p").strip()
    return stated.get("date-value") or text or stated.get("string-value", "")
