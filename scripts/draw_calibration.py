"""Draws the map of errors in docs/calibration.md, from the sample."""

import json
import tempfile
from pathlib import Path

import numpy as np
import rasterio
from matplotlib.colors import BoundaryNorm, LightSource
from matplotlib.figure import Figure

import radiopath

ROOT = Path(__file__).resolve().parent.parent
SITES, DRIVE, DEM = (
    ROOT / "sample" / name for name in ("transmitters.csv", "measurements.csv", "jacksboro.tif")
)

with tempfile.TemporaryDirectory() as folder:
    path = Path(folder, "errors.geojson")
    radiopath.calibrate(SITES, DRIVE, DEM, model="p1812", output=path)
    points = json.loads(path.read_text(encoding="utf-8"))["features"]
with rasterio.open(DEM) as file:
    relief = LightSource().hillshade(file.read(1).astype(float), dx=75, dy=93)
    west, south, east, north = file.bounds

lon, lat = np.transpose([point["geometry"]["coordinates"][:2] for point in points])
figure = Figure(figsize=(10, 4), layout="constrained")
bands = BoundaryNorm([-15, -9, -3, 3, 9, 15], 256, extend="both")
fields = {"error_db": "P.1812", "calibrated_error_db": "Calibrated, held out"}
for axes, (field, title) in zip(figure.subplots(1, 2), fields.items()):
    error_db = np.array([point["properties"][field] for point in points])
    axes.imshow(relief, cmap="gray", vmin=-0.6, vmax=1.1, extent=(west, east, south, north))
    dots = axes.scatter(lon, lat, 45, error_db, cmap="RdBu_r", norm=bands, edgecolors="0.15")
    axes.plot(-84.230833, 36.485, "k^", markersize=10)
    axes.set(xticks=[], yticks=[], xlim=(lon.min() - 0.02, east))
    axes.set(ylim=(36.465, lat.max() + 0.02), aspect=1 / np.cos(np.radians(lat.mean())))
    axes.set_title(f"{title}: RMS {np.sqrt(np.mean(error_db**2)):.1f} dB")
figure.colorbar(dots, ax=figure.axes, label="Predicted less measured signal (dB)")
figure.savefig(ROOT / "docs" / "images" / "calibration.jpg", dpi=80)
