"""Times the coverage planner in real QGIS, without numba, and how long its window waits."""

import os
import statistics
import tempfile
import time

from measure import print_table
from scene import COAST, NUMPY, made_up_land_cover, resample, scene_folder


def timings(folder):
    """Yields a row for each radius, over the coast with its land cover."""
    os.environ.update(NUMPY, QT_QPA_PLATFORM="offscreen")
    from qgis.core import QgsApplication, QgsProject, QgsRasterLayer
    from qgis.gui import QgsMapCanvas

    from radiopath.plugin.coverage_dock import CoverageDock
    from radiopath.plugin.terrain_bar import ProjectTerrain
    from radiopath.processing.project_terrain import TerrainSetting

    application = QgsApplication([], True, tempfile.mkdtemp())
    application.initQgis()
    resample(folder, COAST)
    made_up_land_cover(folder)
    project = QgsProject.instance()
    layer, cover = (
        project.addMapLayer(QgsRasterLayer(str(folder / name)))
        for name in ("fine.tif", "cover.tif")
    )
    layers = {"dem": [layer.id()], "land_cover": [cover.id()]}
    TerrainSetting(layers, {"land_cover_table": "worldcover"}).store(project)
    canvas = QgsMapCanvas()
    canvas.setDestinationCrs(layer.crs())
    canvas.resize(1000, 700)
    canvas.show()
    desktop = type("Desktop", (), {"mapCanvas": lambda _: canvas})()
    dock = CoverageDock(desktop, ProjectTerrain(desktop), print)
    dock.open()
    waits_s = []

    def until(condition):
        start = last = time.perf_counter()
        while not condition():
            time.sleep(0.002)
            application.processEvents()
            waits_s.append(time.perf_counter() - last)
            last = time.perf_counter()
        return last - start

    def moved(step):
        start = time.perf_counter()
        dock.form.take({"tx_point": (COAST.lon + step / 1000, COAST.lat)})
        until(lambda: not dock.work.is_busy)
        return time.perf_counter() - start

    for radius_km in (15, 30):
        dock.form.take({"radius_km": radius_km})
        waits_s.clear()
        drag_s = statistics.median(moved(step) for step in range(20))
        full_s = until(lambda: not dock.map.is_rough)
        yield radius_km, f"{1000 * drag_s:.0f}", f"{full_s:.1f}", f"{1000 * max(waits_s):.0f}"


if __name__ == "__main__":
    header = ["radius, km", "rough map, ms", "full map, s", "longest wait of the window, ms"]
    with scene_folder(COAST) as folder:
        print_table(header, list(timings(folder)))
    os._exit(0)  # QGIS's objects need not be taken down in order
