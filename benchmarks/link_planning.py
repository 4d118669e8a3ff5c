"""Times many links as a whole process, and the dock's redraw in real QGIS. Prints a table."""

import os
import statistics
import tempfile
import time
from pathlib import Path

import numpy as np
from measure import PROGRAM, Command, print_table, take_turns
from pyproj import Geod
from scene import INLAND


def many_links_s(count=10_000):
    rng = np.random.default_rng(0)
    lon, lat = rng.uniform((-71.9, 44.1), (-71.1, 44.9), (count, 2)).T
    geod = Geod(ellps="WGS84")
    inward_deg = geod.inv(lon, lat, 0 * lon - 71.5, 0 * lat + 44.5)[0]
    far = geod.fwd(lon, lat, inward_deg, rng.uniform(1000, 50_000, count))[:2]
    with tempfile.TemporaryDirectory() as folder:
        for name, places in (("tx.csv", (lon, lat)), ("rx.csv", far)):
            np.savetxt(
                Path(folder, name), np.transpose(places), "%.6f", ",", header="lon,lat", comments=""
            )
        sites = ["--transmitters", "tx.csv", "--receivers", "rx.csv", "--pairing", "by-row"]
        radio = ["--freq-mhz", 5800, "--power-w", 1]
        command = Command(
            "links",
            [PROGRAM, "links", *sites, *radio, "--dem", INLAND.tile, "--output", "links.csv"],
        )
        take_turns([command], folder, rounds=3)
    return command.median_s


def redraw_ms():
    """From a moved end to the painted dock, as the median of a drag of 40 steps."""
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    from qgis.core import QgsApplication, QgsProject, QgsRasterLayer
    from qgis.gui import QgsMapCanvas

    from radiopath.plugin.link_dock import LinkDock
    from radiopath.plugin.terrain_bar import ProjectTerrain

    application = QgsApplication([], True, tempfile.mkdtemp())
    application.initQgis()
    QgsProject.instance().addMapLayer(QgsRasterLayer(str(INLAND.tile), "DEM"))
    canvas = QgsMapCanvas()
    desktop = type("Desktop", (), {"mapCanvas": lambda _: canvas})()
    dock = LinkDock(desktop, ProjectTerrain(desktop))
    dock.resize(1500, 400)
    dock.open()
    dock.tool.dragged.emit("tx", (-71.85, 44.3), None)
    seconds = []
    for step in range(40):
        start = time.perf_counter()
        dock.tool.dragged.emit("rx", (-71.33 + step / 2000, 44.55), None)
        while dock.work.is_busy:
            time.sleep(0.001)
            application.processEvents()
        dock.repaint()
        application.processEvents()
        seconds.append(time.perf_counter() - start)
    return 1000 * statistics.median(seconds), dock.plan.link.row["distance_m"] / 1000


if __name__ == "__main__":
    links_s, (drag_ms, length_km) = many_links_s(), redraw_ms()
    print_table(
        ["run", "time"],
        [
            ["10,000 links of 1 to 50 km, to a CSV file", f"{links_s:.1f} s"],
            [f"the dock's redraw while an end is dragged, {length_km:.0f} km", f"{drag_ms:.0f} ms"],
        ],
    )
    os._exit(0)  # QGIS's objects need not be taken down in order
