"""A newcomer opens the sample project, and runs every algorithm from its dialog."""

import csv
import os
import time

import qgis.utils
from hands import OUT, SAMPLE, action, settle, shoot
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QTextBrowser, QTextEdit
from qgis.utils import iface

import processing
import radiopath

window, project = iface.mainWindow(), QgsProject.instance()
window.resize(1280, 860)
for panel in window.findChildren(QDockWidget):
    panel.setVisible(panel.objectName() == "Layers")
iface.messageBar().clearWidgets()

action("About RadioPath").trigger()
about = QApplication.activeModalWidget()
shoot("about", about)
text = " ".join(about.findChild(QTextBrowser).toPlainText().split())
assert "numba not found" in text and "numpy not found" not in text, text
assert all(way in text for way in ("OSGeo4W", "QGIS.app", "apt install python3-numba")), text
about.close()

action("Open the sample project").trigger()
settle(300)
shoot("sample")
sample = set(project.mapLayers())
assert len(sample) == 8 and all(layer.isValid() for layer in project.mapLayers().values())
assert project.crs().authid() == "EPSG:32616" and not project.isDirty()
iface.messageBar().clearWidgets()


def layer(name):
    [found] = project.mapLayersByName(name)
    return found


def run(dialog, name):
    """Clicks Run, and gives the layers that appear."""
    iface.messageBar().clearWidgets()
    before = set(project.mapLayers())
    dialog.resize(900, 800)
    shoot(f"{name}-dialog", dialog)
    start = time.monotonic()
    dialog.runButton().click()
    while not dialog.runButton().isEnabled():
        settle(30)
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    (OUT / f"{name}.log").write_text(f"{log}\n{time.monotonic() - start:.1f} s with loading")
    assert dialog.wasExecuted() and dialog.results() and "Traceback" not in log, f"{name}: {log}"
    files = [each for each in dialog.results().values() if str(each).endswith((".png", ".html"))]
    assert all(map(os.path.getsize, files)) and (files or "passinglinks" not in name), log
    dialog.close()
    return {each.name(): each for key, each in project.mapLayers().items() if key not in before}


def show(name, layers):
    """Each result alone, over the sample; then it is put away."""
    nodes = {title: project.layerTreeRoot().findLayer(each) for title, each in layers.items()}
    for title, each in layers.items():
        assert each.isValid(), title
        for other, node in nodes.items():
            node.setItemVisibilityChecked(other == title)
            node.setExpanded(other == title)
        if each.isSpatial():
            shoot(f"{name}-{title}")
    project.removeMapLayers([each.id() for each in layers.values()])
    iface.setActiveLayer(layer("Terrain"))


# The first map takes no typing. The fields that a preset would fill stay empty.
def first_map():
    [dialog] = [
        each
        for each in QApplication.topLevelWidgets()
        if hasattr(each, "runButton") and each.isVisible()
    ]
    try:
        presets = dialog.mainWidget().wrappers["PRESET"].wrappedWidget()
        dialog.setParameters({"TX_HEIGHT_M": 45})
        presets.setCurrentIndex(presets.findText("FM broadcast"))
        values = dialog.createProcessingParameters()
        found = [values[key] for key in ("PRESET", "TX_HEIGHT_M", "RX_HEIGHT_M", "MODEL", "GASES")]
        assert found == [0, 45, None, None, None], found
        dialog.resize(900, 800)
        shoot("preset", dialog)
        presets.setCurrentIndex(0)
        dialog.setParameters({"TX_HEIGHT_M": None})
        made.update(run(dialog, "coverage"))
    finally:
        dialog.close()


made = {}
QTimer.singleShot(0, first_map)
action("Coverage").trigger()
[(title, made["Coverage"])] = made.items()
assert title == "South Summit + North Ridge, 450 MHz, 30–40 m: Field strength", title
shoot("coverage-Coverage")
project.layerTreeRoot().findLayer(made["Coverage"]).setItemVisibilityChecked(False)
project.layerTreeRoot().findLayer(made["Coverage"]).setExpanded(False)


def also(*keys):
    return {
        key: qgis.core.QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
        for key in keys
    }


HF_DATA = SAMPLE.parents[1] / "shared" / "reference" / "hf-coefficients"
# What is typed into each dialog, and how many layers that gives.
STEPS = [
    ("serviceareas", {"INPUT": made["Coverage"], "THRESHOLDS": "30 50"}, 2),
    ("compare", {"BEFORE": made["Coverage"], "AFTER": made["Coverage"], "THRESHOLD": "40"}, 3),
    ("lineofsight", also("OUTPUT_VISIBLE_HEIGHT", "OUTPUT_CLEAR_HEIGHT"), 4),
    ("links", {}, 1),
    (
        "profile",
        {
            "TX_POINT": "-84.2308,36.485 [EPSG:4326]",
            "RX_POINT": "-84.14,36.56 [EPSG:4326]",
            "PRESET": 5,
        },
        1,
    ),
    (
        "network",
        {
            "PRESET": 2,
            "MODEL": 0,
            "THRESHOLD": "-100",
            **also("OUTPUT_SINR", "OUTPUT_COUNT", "OUTPUT_UPLINK"),
        },
        5,
    ),
    ("interference", {"THRESHOLD_DB": 12}, 1),
    ("radar", {"TARGET_HEIGHTS_M": "100 500", "RADIUS_KM": 18}, 1),
    ("siting", {"CELL_M": 300}, 1),
    (
        "siting",
        {"TRANSMITTERS": None, "RECEIVERS": layer("Receivers"), "FREQ_MHZ": 5800, "CELL_M": 200},
        1,
    ),
    ("calibrate", {"COMPARE_MODELS": [4, 5]}, 2),
    ("antenna", {"ANTENNA": "dipole"}, 0),
    ("curves", {"FREQ_MHZ": "150 450"}, 1),
    ("importsites", {"INPUT": str(SAMPLE / "candidates.csv")}, 1),
    (
        "skywave",
        {
            "TX_POINT": "-84.2308,36.485 [EPSG:4326]",
            "RX_POINT": "-74,40.7 [EPSG:4326]",
            **{"FREQ_MHZ": "14.1 7.1", "MONTH": 1, "R12": 70, "POWER_W": 100, "HOUR_UTC": 18},
            "ITU_DATA": str(HF_DATA),
        },
        2,
    ),
    ("terrain", {"SITES": layer("Radars"), "RADIUS_KM": 2}, 1),
    ("zonecoverage", {"THRESHOLDS": "40", "RADIUS_KM": 15}, 3),
    ("passinglinks", {}, 2),
]
provider = QgsApplication.processingRegistry().providerById("radiopath")
assert {each.name() for each in provider.algorithms()} == {"coverage", *(step[0] for step in STEPS)}
for number, (name, typed, count) in enumerate(STEPS):
    if name == "skywave" and not HF_DATA.is_dir():  # It is not part of the repository.
        continue
    dialog = processing.createAlgorithmDialog(f"radiopath:{name}", typed)
    dialog.show()
    layers = run(dialog, f"{name}{number}")
    assert len(layers) == count and not any("OUTPUT" in title for title in layers), (name, layers)
    notices = " ".join(item.text() for item in iface.messageBar().items())
    has_picture = name in ("profile", "calibrate", "antenna", "curves", "skywave")
    assert (".png" in notices) == has_picture, notices
    show(f"{name}{number}", layers)

# The designer and the batch table take an algorithm that has presets.
registry, model = QgsApplication.processingRegistry(), qgis.core.QgsProcessingModelAlgorithm()
Source = qgis.core.QgsProcessingModelChildParameterSource
files = [SAMPLE / name for name in ("transmitters.csv", "receivers.csv", "jacksboro.tif")]
designer = ModelerParametersDialog(registry.createAlgorithmById("radiopath:links"), model)
designer.show()
designer.widget.widget.wrappers["PRESET"].setWidgetValue(Source.fromStaticValue(6))
shoot("designer", designer)
step = designer.createAlgorithm()
designer.close()
for key, path in zip(("TRANSMITTERS", "RECEIVERS", "DEM", "OUTPUT"), (*files, OUT / "step.csv")):
    step.addParameterSources(key, [Source.fromStaticValue(str(path))])
model.addChildAlgorithm(step)
assert model.toFile(str(OUT / "own.model3")) and model.fromFile(str(OUT / "own.model3"))
assert model.validate()[0], model.validate()
processing.run(model, {})


def margins(name):
    with open(OUT / f"{name}.csv", encoding="utf-8") as file:
        return [float(row["fade_margin_db"]) for row in csv.DictReader(file)]


def margins_with(preset):
    return [row["fade_margin_db"] for row in radiopath.links(*files, preset=preset).rows]


assert margins("step") == margins_with("microwave")

# A step of 0.1.0, where GASES was a check box, keeps its values when it is edited.
assert model.fromFile(str(SAMPLE.parent / "tests/qgis_app/released/microwave-0.1.0.model3"))
for gases in (False, True):
    model.childAlgorithm("links").addParameterSources("GASES", [Source.fromStaticValue(gases)])
    designer = ModelerParametersDialog(model.childAlgorithm("links").algorithm(), model, "links")
    sources = designer.createAlgorithm().parameterSources()
    found = [sources[key][0].staticValue() for key in ("GASES", "RX_HEIGHT_M", "MODEL", "PRESET")]
    assert found == [gases, 2, 0, 6], found

batch = BatchAlgorithmDialog(registry.createAlgorithmById("radiopath:links"), parent=window)
batch.show()
table = batch.mainWidget()
table.addRow()
for row, preset in enumerate(("wifi-bridge", "microwave")):
    cells = {each.parameterDefinition().name(): each for each in table.wrappers[row] if each}
    typed = {key: layer(key.capitalize()).id() for key in ("TRANSMITTERS", "RECEIVERS")}
    for key, value in {**typed, "DEM": [layer("Terrain").id()], "PRESET": 5 + row}.items():
        cells[key].setParameterValue(value, processing.tools.dataobjects.createContext())
    output = table.tblParameters.cellWidget(row + 1, table.parameter_to_column["OUTPUT"])
    output.setValue(str(OUT / f"{preset}.csv"))
shoot("batch", batch)
batch.runButton().click()
while batch.cancelButton().isEnabled():
    settle(30)
for preset in ("wifi-bridge", "microwave"):
    assert margins(preset) == margins_with(preset), preset
