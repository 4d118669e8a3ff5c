"""A world map of sky wave, beside one circuit. The coefficients are those in ../shared."""

import tempfile
from pathlib import Path

from measure import PROGRAM, Command, print_table, take_turns

DATA = Path(__file__).resolve().parents[2] / "shared" / "reference" / "hf-coefficients"
STUDY = [PROGRAM, "skywave", "--itu-data", DATA, "--tx-point", "10,50", "--freq-mhz", 14.1]
STUDY += ["--month", 1, "--r12", 70, "--power-w", 1000]
MAP = [*STUDY, "--hour-utc", 12, "--output-map", "map.tif"]


def main():
    commands = [
        Command("one circuit, 24 hours", [*STUDY, "--rx-point", "24,38", "--output", "day.csv"]),
        Command("the world at 2°, 16,200 cells", MAP),
        Command("the same, with its picture", [*MAP, "--output-picture", "map.png"]),
        Command("the world at 0.5°, 259,200 cells", [*MAP, "--cell-deg", 0.5]),
    ]
    with tempfile.TemporaryDirectory() as folder:
        take_turns(commands, folder, 3)
    print_table(
        ["run", "seconds", "CPU seconds", "times the circuit's", "peak MB"],
        (
            [
                each.label,
                *(f"{s:.1f}" for s in (each.median_s, each.median_cpu_s)),
                f"{each.median_cpu_s / commands[0].median_cpu_s:.1f}",
                f"{each.peak_mb:.0f}",
            ]
            for each in commands
        ),
    )


if __name__ == "__main__":
    main()
