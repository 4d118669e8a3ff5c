"""Real QGIS: its libraries in this process, and qgis_process with the plugin's ZIP."""

import gc
import json
import os
import shutil
import subprocess
import sys
import zipfile

import pytest

import support


@pytest.fixture(autouse=True)
def _own_choice_of_adapter(_plain_environment, monkeypatch):
    monkeypatch.delenv("RADIOPATH_RASTERS")


@pytest.fixture(scope="session")
def application(tmp_path_factory):
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    core = support.need_module("qgis.core")
    application = core.QgsApplication([], True, str(tmp_path_factory.mktemp("profile")))
    application.initQgis()
    sys.path.append(os.path.join(application.pkgDataPath(), "python", "plugins"))
    from processing.core.Processing import Processing
    from qgis.PyQt import sip

    import radiopath

    Processing.initialize()
    plugin = radiopath.classFactory(None)
    plugin.initProcessing()
    yield application
    core.QgsProject.instance().clear()
    plugin.unload()
    # A raster layer that a failed run's traceback still holds would crash if freed after QGIS.
    for kind in (core.QgsProcessingContext, core.QgsRasterLayer):
        for leftover in [each for each in gc.get_objects() if type(each) is kind]:
            if not sip.isdeleted(leftover):
                sip.delete(leftover)
    application.exitQgis()


@pytest.fixture
def core(application):
    import qgis.core

    yield qgis.core
    qgis.core.QgsProject.instance().clear()


@pytest.fixture
def processing(core):
    import processing

    return processing


@pytest.fixture
def layer_of(core):
    """Makes a point layer in memory from sites, in any CRS."""

    def make(sites, crs="EPSG:4326", kind="Point"):
        names = [name for name in (sites or [{}])[0] if name not in ("lon", "lat", "wkt")]
        types = {name: "string" if isinstance(sites[0][name], str) else "double" for name in names}
        fields = "".join(f"&field={name}:{kind}" for name, kind in types.items())
        layer = core.QgsVectorLayer(f"{kind}?crs={crs}{fields}", "sites", "memory")
        for site in sites:
            feature = core.QgsFeature(layer.fields())
            feature.setAttributes([site.get(name) for name in names])
            wkt = site["wkt"] if "wkt" in site else f"POINT ({site['lon']!r} {site['lat']!r})"
            feature.setGeometry(core.QgsGeometry.fromWkt(wkt))
            layer.dataProvider().addFeature(feature)
        return layer

    return make


@pytest.fixture(scope="session")
def plugin_zip(tmp_path_factory):
    command = [
        sys.executable,
        support.ROOT / "scripts" / "build_zip.py",
        tmp_path_factory.mktemp("dist"),
    ]
    return subprocess.check_output(command, text=True).strip()


@pytest.fixture(scope="session")
def stock_environment(tmp_path_factory):
    """For a QGIS with an empty profile that can import neither rasterio nor numba."""
    home = tmp_path_factory.mktemp("home")
    (home / "absent").mkdir()
    for name in ("rasterio", "numba"):
        (home / "absent" / f"{name}.py").write_text("raise ImportError('not in a stock QGIS')")
    return {
        "HOME": str(home),
        "LANG": "C.UTF-8",
        "PATH": "/usr/bin:/bin",
        "PYTHONPATH": str(home / "absent"),
        "QT_QPA_PLATFORM": "offscreen",
        **support.offline(home / "downloads"),
    }


@pytest.fixture(scope="session")
def qgis_process(plugin_zip, stock_environment):
    # Debian 12's wrapper passes a flag that the program rejects.
    program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
    if not program:
        support.lacking("qgis_process")
    home = stock_environment["HOME"]
    with zipfile.ZipFile(plugin_zip) as archive:
        archive.extractall(f"{home}/.local/share/QGIS/QGIS3/profiles/default/python/plugins")

    def call(*arguments):
        return subprocess.run(
            [program, *arguments], env=stock_environment, cwd=home, capture_output=True, text=True
        )

    def run(algorithm, **parameters):
        pairs = [
            f"{name}={item}"
            for name, value in parameters.items()
            for item in (value if isinstance(value, list) else [value])
        ]
        done = call("--json", "run", str(algorithm), "--", *pairs)
        done.results = json.loads(done.stdout)["results"] if done.returncode == 0 else None
        return done

    assert call("plugins", "enable", "radiopath").returncode == 0
    return run
