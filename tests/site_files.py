"""Writes small KML files and workbooks without the code under test."""

import zipfile
from html import escape


def placemark(name, coordinates, mode="", more=""):
    mode = f"<altitudeMode>{mode}</altitudeMode>" if mode else ""
    point = f"<Point>{mode}<coordinates>{coordinates}</coordinates></Point>"
    return f"<Placemark><name>{name}</name>{more}{point}</Placemark>"


def folder(name, *parts):
    return f"<Folder><name>{name}</name>{''.join(parts)}</Folder>"


def write_kml(path, *parts, encoding="utf-8"):
    text = (
        f'<?xml version="1.0" encoding="{encoding}"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">'
        f"<Document>{''.join(parts)}</Document></kml>"
    )
    if path.suffix == ".kmz":
        return write_zip(path, {"doc.kml": text})
    path.write_text(text, encoding)
    return str(path)


def write_zip(path, parts):
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return str(path)


def write_xlsx(path, merged="", **sheets):
    """A tuple is a cell's attributes and content. Style 1 is a date, and style 2 a duration."""
    texts, parts = [], {}
    schemas = "http://schemas.openxmlformats.org"
    main, relations = f'xmlns="{schemas}/spreadsheetml/2006/main"', f"{schemas}/officeDocument/2006"

    def cell(address, value):
        if isinstance(value, str):
            texts.append(f"<si><t>{escape(value)}</t></si>")
            value = 't="s"', f"<v>{len(texts) - 1}</v>"
        attributes, content = value if isinstance(value, tuple) else ("", f"<v>{value}</v>")
        return f'<c r="{address}" {attributes}>{content}</c>'

    for number, rows in enumerate(sheets.values(), 1):
        data = "".join(
            f'<row r="{line}">'
            + "".join(cell(f"{chr(65 + n)}{line}", v) for n, v in enumerate(row) if v is not None)
            + "</row>"
            for line, row in enumerate(rows, 1)
        )
        merges = f'<mergeCells><mergeCell ref="{merged}"/></mergeCells>' if merged else ""
        parts[f"xl/worksheets/sheet{number}.xml"] = (
            f"<worksheet {main}><sheetData>{data}</sheetData>{merges}</worksheet>"
        )
    numbered = list(enumerate(sheets, 1))
    listed = "".join(f'<sheet name="{name}" sheetId="{n}" r:id="r{n}"/>' for n, name in numbered)
    links = "".join(
        f'<Relationship Id="r{n}" Type="{relations}/relationships/worksheet" '
        f'Target="worksheets/sheet{n}.xml"/>'
        for n, _ in numbered
    )
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    return write_zip(
        path,
        {
            "[Content_Types].xml": f'<Types><Override ContentType="{kind}"/></Types>',
            "xl/workbook.xml": f'<workbook {main} xmlns:r="{relations}/relationships">'
            f"<sheets>{listed}</sheets></workbook>",
            "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
            "xl/sharedStrings.xml": f"<sst {main}>{''.join(texts)}</sst>",
            "xl/styles.xml": f'<styleSheet {main}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/>'
            '<xf numFmtId="46"/></cellXfs></styleSheet>',
            **parts,
        },
    )


LRP = {"ground": "poor-land", "n0": 280, "climate": 4, "situation_percent": 80, "time_percent": 90}


def write_splat(folder, site):
    """Writes a .qth file, and an .lrp with the conditions of LRP."""
    (folder / "a.qth").write_text(f"A\n{site['lat']}\n{-site['lon']}\n{site['height_m']} m\n")
    (folder / "a.lrp").write_text(f"4\n0.001\n280\n{site['freq_mhz']}\n4\n1\n0.8\n0.9\n")
    return str(folder / "a.qth")
