"""Calibrations of the drive tests in ../shared on many splits, and one of 100,000 measurements."""

import csv
import logging
import os
import tempfile
from pathlib import Path

import numpy as np
from measure import PROGRAM, Command, print_table
from scipy.linalg import cho_factor, cho_solve
from scipy.spatial.distance import cdist

import radiopath
from radiopath.engine.analysis.fitting.choice import fit_forms
from radiopath.engine.analysis.fitting.places import Readings, gather
from radiopath.engine.geodesy import Plane
from radiopath.engine.propagation.calibration.local import kriged

ROOT = Path(__file__).resolve().parent.parent
SETS = {
    "Scar Hill": "ofcom",
    "Bekaa": "lebanon-868/bekaa",
    "Beirut": "lebanon-868/beirut",
    **{f"POWDER, {name}": f"powder-462/{name}" for name in ("honors", "ustar", "guesthouse")},
}
# The side and the count. POWDER has far more places, and gets a fifth as many splits.
SPLITS = {"300 m blocks": (300, 100), "1 km blocks": (1000, 50), "random": (0, 10)}


def read(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def column(rows, name):
    return np.array([float(row[name]) for row in rows])


def rms(error_db):
    return np.sqrt(np.mean(error_db**2))


def squares(xy_m, side_m):
    return np.unique(xy_m // side_m, axis=0, return_inverse=True)[1].ravel()


def held_out(xy_m, side_m, seed):
    """30 % of the rows, in whole blocks."""
    rng = np.random.default_rng(seed)
    block = squares(xy_m + rng.random(2) * side_m, side_m) if side_m else np.arange(len(xy_m))
    order = rng.permutation(block.max() + 1)
    last = np.abs(np.cumsum(np.bincount(block)[order]) - 0.3 * len(block)).argmin()
    return np.isin(block, order[: last + 1])


def floor_and_kriging_db(xy_m, beyond_db, excess_db, held, by_place=False):
    """The errors of a clutter floor with simple kriging. It shares no code with the product."""
    errors_db = beyond_db - np.hypot(np.maximum(excess_db, 0), np.arange(0, 70, 0.25)[:, None])
    place = squares(xy_m[~held], 30)
    weight = 1 / np.bincount(place)[place] if by_place else np.ones(len(place))
    error_db = errors_db[np.argmin(errors_db[:, ~held] ** 2 @ weight)]
    x, y, mean_db = (np.bincount(place, v[~held]) / np.bincount(place) for v in (*xy_m.T, error_db))
    places_m, fits = np.column_stack([x, y]), []
    for range_m in (50, 150, 400, 1000):
        shared = np.exp(-cdist(places_m, places_m) / range_m)
        for share in (0.25, 0.5, 0.8):
            factor = cho_factor(share * shared + (1 - share) * np.eye(len(x)))
            weights = cho_solve(factor, mean_db)
            misfit = len(x) * np.log(mean_db @ weights) + 2 * np.log(np.diag(factor[0])).sum()
            fits.append((misfit, range_m, share * weights))
    _, range_m, weights = min(fits, key=lambda fit: fit[0])
    return error_db[held] - np.exp(-cdist(xy_m[held], places_m) / range_m) @ weights


def calibrated(readings, held):
    """The RMS and the % within the 90 % interval, without computing the paths again."""
    given, rest = (Readings(*(v[own] for v in vars(readings).values())) for own in (~held, held))
    places = gather(given)
    fit = fit_forms(places, [Plane(0, 0)], lambda: None)
    knots = np.column_stack([places.offsets_m, fit.weights_db])
    local_db, nearest_m = kriged(fit.variogram, knots, rest.east_m, rest.north_m)
    trend_db = fit.trend.correction_db(rest.distance_m, rest.excess_db, rest.rx_height_m, np.nan)
    error_db = rest.measured_db - rest.model_db - trend_db - local_db
    near_db, far_db, _ = fit.spread
    variance_db2 = far_db**2 - (far_db**2 - near_db**2) * fit.variogram.known_share(nearest_m)
    variance_db2 += fit.trend.extrapolation_db2(rest.distance_m, rest.excess_db)
    return rms(error_db), 100 * np.mean(error_db**2 <= 1.6449**2 * variance_db2)


def scores(folder, scratch):
    """Yields the name of a kind of split, and a row of figures for each such split."""
    sites, options = folder / "transmitters.csv", {"dem": folder / "dem.tif", "model": "p1812"}
    given = read(folder / "measurements.csv")
    points, path = np.array(given + read(folder / "held.csv")), scratch / "fit.json"
    rows = radiopath.links(sites, list(points), **options).rows
    distance_m, azimuth = column(rows, "distance_m"), np.radians(column(rows, "azimuth_deg"))
    xy_m = (distance_m * [np.sin(azimuth), np.cos(azimuth)]).T
    beyond_db = column(points, "path_loss_db") - column(rows, "free_space_db")
    excess_db = column(rows, "loss_db") - column(rows, "free_space_db")
    error_db, decades = beyond_db - excess_db, np.log10(distance_m)

    zeros = np.zeros(len(rows), int)
    modelled = (column(rows, name) for name in ("rx_height_m", "free_space_db", "loss_db"))
    measured_db = column(points, "path_loss_db")
    readings = Readings(zeros, *xy_m.T, *modelled, measured_db, zeros > 0, zeros * np.nan)

    def score(held):
        line_db = np.polyval(np.polyfit(decades[~held], error_db[~held], 1), decades[held])
        floors_db = (floor_and_kriging_db(xy_m, beyond_db, excess_db, held, by) for by in (0, 1))
        others_db = error_db[held], error_db[held] - line_db, *floors_db
        return *map(rms, others_db), *calibrated(readings, held)

    found = score(np.arange(len(points)) >= len(given))
    # The short cut must give what a user gets.
    radiopath.calibrate(sites, given, output_calibration=path, **options)
    [row] = radiopath.calibrate(sites, folder / "held.csv", calibration=path, **options).rows
    assert np.allclose(found[-2:], (row["rms_db"], row["within_90_percent"]), rtol=0.005)
    yield "held.csv", [found]
    for name, (side_m, count) in SPLITS.items():
        seeds = range(9000, 9000 + count // (5 if "powder" in folder.parent.name else 1))
        yield name, [score(held_out(xy_m, side_m, seed)) for seed in seeds]


def accuracy(scratch):
    table = []
    for name, folder in SETS.items():
        for split, found in scores(ROOT.parent / "shared" / "measurements" / folder, scratch):
            found = np.array(found)
            misses = (found[:, 1:3].min(axis=1) + 0.5 < found[:, 1:5].T).sum(axis=1)
            *means_db, percent = found.mean(axis=0)
            figures = *(f"{db:.1f}" for db in means_db), f"{percent:.0f}"
            table.append([name, split, str(len(found)), *figures, ", ".join(map(str, misses))])
    fits = ["slope", "floor and kriging", "the same by place", "calibrated"]
    missed = "splits where each is 0.5 dB above the better of the first two"
    print_table(["set", "split", "splits", "untuned", *fits, "% in 90 % interval", missed], table)


def scale(scratch):
    """Points all over the sample's terrain, so that no two share a place."""
    rng, sample = np.random.default_rng(0), ROOT / "sample"
    points = rng.uniform((-84.33, 36.46, 100), (-84.13, 36.62, 150), (100_000, 3))
    header = "lon,lat,path_loss_db,tx_name"
    form = "%.6f,%.6f,%.1f,South Summit"
    np.savetxt(scratch / "drive.csv", points, form, header=header, comments="")
    inputs = "--transmitters", sample / "transmitters.csv", "--dem", sample / "jacksboro.tif"
    options = "--measurements=drive.csv --model=p1812 --output-calibration=large.json"
    run, before = Command("100,000", [PROGRAM, "calibrate", *inputs, *options.split()]), os.times()
    run.run(scratch)
    cpu_s = sum(os.times()[2:4]) - sum(before[2:4])
    figures = run.median_s, cpu_s, run.peak_mb, (scratch / "large.json").stat().st_size / 1000
    print_table(
        ["measurements", "seconds", "CPU seconds", "peak MB", "file in kB"],
        [[run.label, *(f"{each:.0f}" for each in figures)]],
    )


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    with tempfile.TemporaryDirectory() as name:
        scale(Path(name))
        accuracy(Path(name))
