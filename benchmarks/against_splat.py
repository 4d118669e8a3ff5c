"""RadioPath beside SPLAT! on 3-second terrain, with every option left alone."""

from measure import Command, print_ratios, print_table, take_turns
from scene import INLAND, NUMPY, SHARED, SPLAT, made_up_p2001_maps, ours, scene_folder, tool

from radiopath.engine.propagation.models import MODELS

CELLS = 460_000
NEEDS = {
    "p1546": {"itu_data": SHARED / "reference" / "p1546"},
    "p368": {"freq_mhz": 1},
    "p2001": {"itu_data": "itu"},
}


def main(folder):
    tool(folder, "srtm2sdf", INLAND.tile)
    splat = Command("SPLAT!", ["splat", *SPLAT])
    cold = ours("default model, first run (compiles)", folder)
    cold.run(folder)
    default = ours("default model", folder)
    plain = ours("default model, without numba", folder, environment=NUMPY)
    exact = ours("default model, exact", folder, method="exact")
    models = {m: ours(f"`{m}`", folder, model=m, **NEEDS.get(m, {})) for m in MODELS}
    # Deep fades are its slowest case, as every cell then sums over the heights of the rain.
    fades = {**NEEDS["p2001"], "model": "p2001", "freq_mhz": 11_000, "time_percent": 99.99}
    models["fades"] = ours("`p2001`, 11 GHz, 99.99 %", folder, **fades)
    made_up_p2001_maps(folder / "itu")
    take_turns([splat, default, plain, exact], folder, rounds=5)
    take_turns(models.values(), folder, rounds=3)
    print_ratios(splat, [plain, default, cold, exact])
    print_table(
        ["model", "cells a second", "times as long as `p1812`"],
        (
            [
                c.label,
                f"{round(CELLS / c.median_s, -3):,.0f}",
                f"{c.median_s / models['p1812'].median_s:.2f}",
            ]
            for c in models.values()
        ),
    )


if __name__ == "__main__":
    with scene_folder() as scene:
        main(scene)
