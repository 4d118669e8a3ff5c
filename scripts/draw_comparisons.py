"""Draws the comparisons in docs/images from the terrain in ../shared."""

import tempfile
from pathlib import Path

import numpy as np
import rasterio
from matplotlib.cm import ScalarMappable
from matplotlib.colors import BoundaryNorm
from matplotlib.figure import Figure

import radiopath

ROOT = Path(__file__).resolve().parent.parent
TERRAIN = ROOT.parent / "shared" / "terrain"
MODELS = ["free-space", "p530", "p526", "p530-p526", "p1812", "itm"]


def draw(name, site, dem, runs, columns):
    rows = -(-len(runs) // columns)
    figure = Figure(figsize=(3.6 * columns + 1, 3.8 * rows), layout="constrained")
    bands = BoundaryNorm(np.arange(10, 100, 10), 256, extend="both")
    with tempfile.TemporaryDirectory() as folder:
        for number, (title, options) in enumerate(runs.items(), 1):
            path = Path(folder, "map.tif")
            radiopath.coverage([site], dem, output=path, freq_mhz=600, erp_kw=1, **options)
            axes = figure.add_subplot(rows, columns, number, title=title, frame_on=False)
            with rasterio.open(path) as file:
                axes.imshow(file.read(1, masked=True), norm=bands, extent=(0, 1, 0, 1))
            axes.set(xticks=[], yticks=[])
    label = "Field strength, dB(µV/m)"
    figure.colorbar(ScalarMappable(bands), ax=figure.axes, label=label, shrink=0.8, aspect=30)
    figure.savefig(ROOT / "docs" / "images" / name, dpi=80)


draw(
    "models.png",
    {"lon": -71.5033333, "lat": 44.4808333},
    TERRAIN / "srtm" / "N44W072.hgt",
    {model: {"model": model} for model in MODELS},
    3,
)
NLCD = {"land_cover": TERRAIN / "landcover" / "zion_nlcd2011.tif", "land_cover_table": "nlcd"}
ZION = {"model": "p1812", "radius_km": 12}
draw(
    "clutter.png",
    {"lon": -113.04, "lat": 37.33},
    TERRAIN / "geotiff" / "zion_srtm.tif",
    {"bare ground": ZION, "with NLCD land cover": ZION | NLCD},
    2,
)
