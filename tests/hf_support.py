"""The reference data for sky wave."""

import functools

import numpy as np

from support import SHARED, read_csv

HF = SHARED / "reference" / "hf-coefficients"
DECILES_NAME = "P1239-3 Decile Factors.txt"


def columns(path):
    """A table as arrays, with NaN for the empty cells of a column of numbers."""
    rows, found = read_csv(path), {}
    for name in rows[0]:
        try:
            found[name] = np.array([float(row[name] or "nan") for row in rows])
        except ValueError:
            found[name] = np.array([row[name] for row in rows])
    return found


@functools.cache
def deciles_file():
    """The deciles in the ITU's layout, whose degree signs are not UTF-8 despite the mark."""
    lines = ["ITU-R P.1239-2", "TABLE 2 and TABLE 3"]
    for decile, season, r12, lat, *factors in (
        row.values() for row in read_csv(HF / "deciles.csv")
    ):
        if lat == "90":
            lines += [f"a) foF2 variability: {decile} decile, {season}, R12 {r12}", "Lat."]
            lines.append("      ".join(f"{hour:02}" for hour in range(24)))
        lines.append(f"{lat}°    " + "    ".join(f"{float(each):.2f}" for each in factors))
    return b"\xef\xbb\xbf" + "\n".join(lines).encode("latin-1")
