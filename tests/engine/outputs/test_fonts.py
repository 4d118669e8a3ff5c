import warnings

import pytest
import rasterio
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

import radiopath
from radiopath.engine.outputs import fonts
from radiopath.engine.rasters.credits import as_tags
from support import RX, TX, hilly, write_dem


def write_font(path, letters):
    """Each letter is a triangle."""
    pen, builder = TTGlyphPen(None), FontBuilder(1000)
    pen.moveTo((100, 0))
    pen.lineTo((500, 800))
    pen.lineTo((900, 0))
    pen.closePath()
    builder.setupGlyphOrder([".notdef", "shape"])
    builder.setupCharacterMap(dict.fromkeys(map(ord, letters), "shape"))
    builder.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "shape": pen.glyph()})
    builder.setupHorizontalMetrics({".notdef": (1000, 0), "shape": (1000, 100)})
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "Trial", "styleName": "Regular"})
    builder.setupOS2()
    builder.setupPost()
    builder.save(path)
    return str(path)


@pytest.mark.parametrize("is_installed", [True, False])
def test_names_in_another_script(hills, tmp_path, monkeypatch, is_installed):
    (tmp_path / "damaged.ttf").write_text("no font")
    font = write_font(tmp_path / "trial.ttf", "東京大阪lp" if is_installed else "a")
    monkeypatch.setattr(fonts, "_installed", lambda: [str(tmp_path / "damaged.ttf"), font])
    fonts._best_font.cache_clear()
    tx, rx = {**TX, "name": "東京"}, {**RX, "name": "大阪"}
    picture = {"output": tmp_path / "a.tif", "output_picture": tmp_path / "a.png", "radius_km": 1}
    credited, ends = write_dem(tmp_path / "dem.tif", hilly()), [(10.1, 49.9), (10.15, 49.9)]
    with rasterio.open(credited, "r+") as file:
        file.update_tags(**as_tags(["東京"]))
    with warnings.catch_warnings():
        warnings.filterwarnings("error", "Glyph")  # how matplotlib tells of a missing letter
        results = [
            radiopath.coverage([tx], hills, **picture),
            radiopath.links([tx], [rx, RX], hills, output_report=tmp_path / "a.html"),
            radiopath.profile(*ends, credited, freq_mhz=600, output=tmp_path / "b.png"),
        ]
    fonts._best_font.cache_clear()
    for result in results:
        assert sum("No installed font" in each for each in result.warnings) == (not is_installed)
