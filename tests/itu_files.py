"""Made-up maps in the layout of the ITU's, whose own may not be passed on."""

import zipfile

import numpy as np

TEMPERATE = {
    "DN_Median.txt": 40,
    "DN_SupSlope.txt": 13,
    "DN_SubSlope.txt": 6,
    "dndz_01.txt": -230,
    "Esarain_Pr6_v5.txt": 35,
    "Esarain_Mt_v5.txt": 800,
    "Esarain_Beta_v5.txt": 0.2,
    "h0.txt": 2.2,
    "surfwv_50_fixed.txt": 7,
    "FoEs50.txt": 2.6,
    "FoEs10.txt": 4.6,
    "FoEs01.txt": 8,
    "FoEs0.1.txt": 11.5,
    "TropoClim.txt": 5,
}


def write_maps(folder, maps, delimiter=" ", newline="\n"):
    """Writes each grid under its name. A single number stands for the whole Earth."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, grid in maps.items():
        if np.ndim(grid) == 0:
            grid = np.full((2, 4) if name.lower() == "tropoclim.txt" else (3, 5), grid)
        np.savetxt(folder / name, grid, "%.10g", delimiter, newline)
    return folder


def zipped(path, files, inside=""):
    """Moves files into a ZIP."""
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in files:
            archive.write(file, inside + file.name)
            file.unlink()
    return path
