"""Makes the invented candidates, addresses, zones and measurements of the sample."""

import csv
import json
from pathlib import Path

import numpy as np
import rasterio

import radiopath

SAMPLE = Path(__file__).parent.parent / "sample"
DEM = SAMPLE / "jacksboro.tif"
VILLAGES = {
    "Eastfield": (-84.14, 36.57),
    "Lakeside": (-84.125, 36.66),
    "Westhollow": (-84.36, 36.59),
    "Northgap": (-84.22, 36.69),
}
random = np.random.default_rng(1)


def write(name, rows):
    with open(SAMPLE / name, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def place(lon, lat):
    return {"lon": round(float(lon), 5), "lat": round(float(lat), 5)}


def hilltops():
    """The highest cell in each ninth of the DEM, away from its edges."""
    with rasterio.open(DEM) as file:
        heights_m = file.read(1)
        for rows in np.array_split(np.arange(file.height), 3):
            for cols in np.array_split(np.arange(file.width), 3):
                block = heights_m[np.ix_(rows[15:-15], cols[15:-15])]
                row, col = np.unravel_index(block.argmax(), block.shape)
                yield file.xy(rows[15 + row], cols[15 + col])


def zone(name, lon, lat):
    turns = np.linspace(0, 2 * np.pi, 7)
    ring = np.round([lon + 0.042 * np.cos(turns), lat + 0.034 * np.sin(turns)], 4).T.tolist()
    return {
        "type": "Feature",
        "properties": {"name": name},
        "geometry": {"type": "Polygon", "coordinates": [ring]},
    }


def drive():
    """P.1812 with 6 dB more loss and 4 dB of noise, along a spiral around the first transmitter."""
    turns = np.linspace(0, 1, 80)
    lon = -84.23 + (0.03 + 0.11 * turns) * np.cos(np.pi * np.abs(1 - 3 * turns % 2))
    lat = 36.485 + (0.02 + 0.16 * turns) * np.sin(np.pi * np.abs(1 - 3 * turns % 2))
    points = [{**place(*each), "height_m": 2} for each in zip(lon, lat)]
    rows = radiopath.links(SAMPLE / "transmitters.csv", points, DEM, model="p1812").rows
    for point, row in zip(points, rows):
        yield {
            **point,
            "tx_name": row["tx_name"],
            "field_dbuvm": round(row["field_dbuvm"] - random.normal(6, 4), 1),
        }


write(
    "candidates.csv",
    [
        {"name": f"Hill {n}", **place(*top), "height_m": 20, "freq_mhz": 450}
        for n, top in enumerate(hilltops(), 1)
    ],
)
write(
    "addresses.csv",
    [
        place(*each)
        for centre in VILLAGES.values()
        for each in random.normal(centre, 0.011, (30, 2))
    ],
)
write("measurements.csv", list(drive()))
zones = ",\n".join(json.dumps(zone(name, *centre)) for name, centre in VILLAGES.items())
(SAMPLE / "zones.geojson").write_text(
    f'{{"type": "FeatureCollection", "features": [\n{zones}\n]}}\n'
)
