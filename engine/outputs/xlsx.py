"""Writes a layer as a workbook (ECMA-376), in which a text can never be a formula."""

from __future__ import annotations

import io
import math
import re
import zipfile
from collections.abc import Iterable
from html import escape
from typing import Any

from ..feedback import Feedback
from ..i18n import tr
from .format_limits import LIMITS
from .layers import Layer

_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f"{_SCHEMAS}/spreadsheetml/2006/main"
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-"
_SHEET = "worksheets/sheet1.xml"
_LARGE_CELLS = 5_000_000  # With more, a sheet may pass the 2 GB of a plain ZIP.


def _relations(**targets: str) -> str:
    links = (
        f'<Relationship Id="{kind}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for kind, target in targets.items()
    )
    start = f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">'
    return f"{start}{''.join(links)}</Relationships>"


def _part(name: str, kind: str) -> str:
    kind = f"{_TYPE}officedocument.spreadsheetml.{kind}+xml"
    return f'<Override PartName="/xl/{name}" ContentType="{kind}"/>'


_PARTS = {
    "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
    f'<Default Extension="rels" ContentType="{_TYPE}package.relationships+xml"/>'
    '<Default Extension="xml" ContentType="application/xml"/>'
    f"{_part('workbook.xml', 'sheet.main')}{_part(_SHEET, 'worksheet')}"
    f"{_part('styles.xml', 'styles')}</Types>",
    "_rels/.rels": _relations(officeDocument="xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels": _relations(worksheet=_SHEET, styles="styles.xml"),
    # The second style is Text, so that a cell stays a text when it is edited.
    "xl/styles.xml": f'<styleSheet xmlns="{_MAIN}">'
    '<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill></fills>'
    '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>'
    '<cellXfs count="2"><xf numFmtId="0"/><xf numFmtId="49" applyNumberFormat="1"/></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>'
    "</styleSheet>",
}


def write_xlsx(layer: Layer, draft: str, name: str, path: str, feedback: Feedback) -> None:
    """Writes one sheet called `name`, with any geometries as WKT in a last column."""
    from shapely import wkt

    has_shapes = any(shape is not None for shape in layer.geometries)
    headings = [*layer.fields, *["wkt"] * has_shapes]
    letters, too_long = [_letters(n) for n in range(len(headings))], 0
    is_large = len(headings) * len(layer.rows) > _LARGE_CELLS
    with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        book = (
            f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATIONS}"><sheets>'
            f'<sheet name="{name[:31]}" sheetId="1" r:id="worksheet"/></sheets></workbook>'
        )
        for part, xml in {**_PARTS, "xl/workbook.xml": book}.items():
            archive.writestr(part, _XML + xml)
        stream = archive.open(f"xl/{_SHEET}", "w", force_zip64=is_large)
        with io.TextIOWrapper(stream, "utf-8", newline="") as sheet:
            sheet.write(_start(headings) + _row(1, letters, headings))
            for number, (row, shape) in enumerate(layer.in_lonlat(), 2):
                feedback.check_cancelled()
                text = None if shape is None else wkt.dumps(shape, rounding_precision=8)
                if text and 2 * len(text) > LIMITS[".xlsx"].text_bytes:
                    text, too_long = None, too_long + 1
                sheet.write(_row(number, letters, [*map(row.get, layer.fields), text]))
            sheet.write("</sheetData></worksheet>")
    if too_long:
        feedback.warn(
            tr(
                "{path} lacks {n:,} of the shapes, which {n:is|are} too long for a cell. A "
                "GeoPackage keeps {n:it|them}.",
                path=path,
                n=too_long,
            )
        )


def _start(headings: Iterable[str]) -> str:
    """Starts a sheet whose headings fit their columns and stay in view."""
    columns = "".join(
        f'<col min="{n}" max="{n}" width="{min(max(len(text) + 2, 14), 60)}" customWidth="1"/>'
        for n, text in enumerate(headings, 1)
    )
    return (
        f'{_XML}<worksheet xmlns="{_MAIN}"><sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
        f"</sheetView></sheetViews><cols>{columns}</cols><sheetData>"
    )


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _row(number: int, letters: Iterable[str], values: Iterable[Any]) -> str:
    cells = []
    for letter, value in zip(letters, values):
        if isinstance(value, str) and value:
            # Excel would read _x0041_ as the letter A.
            text = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", escape(value, quote=False))
            text = '<t xml:space="preserve">' + text.replace("\r", "&#13;") + "</t>"
            cells.append(f'<c r="{letter}{number}" s="1" t="inlineStr"><is>{text}</is></c>')
        elif value not in (None, "") and math.isfinite(value):
            cells.append(f'<c r="{letter}{number}"><v>{value + 0}</v></c>')
    return f'<row r="{number}">{"".join(cells)}</row>'
