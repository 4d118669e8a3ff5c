"""ITU-R P.2001 against its published cases, and against those of its reference program."""

import csv
import gzip
from collections import defaultdict
from dataclasses import replace

import numpy as np
import pytest

from radiopath.engine.kernels import plain
from radiopath.engine.propagation.conditions import Conditions
from radiopath.engine.propagation.geometry import scan_geometry
from radiopath.engine.propagation.models import p2001
from radiopath.engine.terrain.paths import Paths
from radiopath.engine.terrain.profiles import Profiles
from support import column, read_csv

STEPS = {"l_b": "Lb", "l_d": "Ld", "a_gsur": "Agsur"} | {f"l_bm{n}": f"Lbm{n}" for n in range(1, 5)}


class KnownValues:
    """Stands in for the maps with the reference's values, if they are read at its own points."""

    def __init__(self, rows):
        self.points = defaultdict(list)
        for row in rows:
            self.points[row["map"].lower()].append([float(row[k]) for k in ("lon", "lat", "value")])

    def at(self, name, places):
        lon, lat, value = np.transpose(self.points[name.lower()])
        east = (places.lon_deg[..., None] - lon + 180) % 360 - 180
        apart_deg = np.hypot(east, places.lat_deg[..., None] - lat)
        assert apart_deg.min(axis=-1).max() < 0.005, name
        return value.astype(int if name == "TropoClim" else float)[apart_deg.argmin(axis=-1)]


def profiles_of(case, table, count):
    km, ground_m, zone = table
    lon1, lat1, lon2, lat2 = (
        np.radians(float(case[name])) for name in ("Phite", "Phitn", "Phire", "Phirn")
    )
    north = np.cos(lat1) * np.sin(lat2) - np.sin(lat1) * np.cos(lat2) * np.cos(lon2 - lon1)
    azimuth_deg = np.degrees(np.arctan2(np.cos(lat2) * np.sin(lon2 - lon1), north))
    paths = Paths(
        np.full(count, 1000 * km[-1]),
        np.full(count, azimuth_deg),
        *np.degrees([lon1, lat1]),
        *ground_m[[0, -1]],
        *(float(case[name]) for name in ("Htg", "Hrg")),
        None,
        None,
    )
    ground_m, zone = (np.tile(each, (count, 1)) for each in (ground_m, zone))
    zones = {"sea": zone == 1, "coastal": zone == 3}
    return Profiles(paths, km / km[-1], ground_m, np.zeros(count), plain, **zones, is_even=False)


def errors_db(folder, cases):
    """Gives the worst error of each step."""
    climate = read_csv(folder / "climate.csv")
    maps = {
        path: KnownValues(row for row in climate if row["Path"] == path)
        for path in {case["Path"] for case in cases}
    }
    tables = {
        name: np.loadtxt(folder / "profiles" / f"{name}.csv", delimiter=",", skiprows=1).T
        for name in {case["Profile"] for case in cases}
    }
    batches, errors = defaultdict(list), defaultdict(list)
    for case in cases:
        batches[case["Path"], float(case["Tpc"]), float(case["Gtx"]) + float(case["Grx"])] += [case]
    for (path, percent, gains_dbi), batch in batches.items():
        profiles = profiles_of(batch[0], tables[batch[0]["Profile"]], len(batch))
        radios = {"freq_mhz": 1000 * column(batch, "GHz"), "vertical": column(batch, "FlagVp") == 1}
        profiles = profiles.with_paths(replace(profiles.paths, **radios))
        conditions = Conditions(time_percent=percent, scatter_gains_dbi=gains_dbi)
        vars(conditions)["p2001_maps"] = maps[path]
        geometry = scan_geometry(profiles, conditions.radius_m)
        scan = p2001.MODEL.scan(profiles, geometry, conditions)
        steps = p2001.steps(profiles.paths, geometry, scan, conditions)
        for ours, theirs in STEPS.items():
            errors[theirs] += list(getattr(steps, ours) - column(batch, theirs))
    assert len(errors["Lb"]) == len(cases)
    return {name: np.abs(values).max() for name, values in errors.items()}


@pytest.mark.parametrize(("name", "count"), [("published.csv.gz", 4430), ("extra.csv", 910)])
def test_every_case_and_each_sub_model(shared, name, count):
    folder = shared / "reference" / "p2001"
    with (gzip.open if name.endswith(".gz") else open)(folder / name, "rt") as stream:
        cases = list(csv.DictReader(stream))
    assert len(cases) == count
    worst_db = errors_db(folder, cases)
    print(f"largest deviation {max(worst_db.values()):.4f} dB")
    assert all(error_db <= 0.02 for error_db in worst_db.values()), worst_db
