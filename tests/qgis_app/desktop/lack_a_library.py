"""The plugin in a QGIS without pyproj."""

import qgis.utils
from hands import action, shoot
from qgis.PyQt.QtWidgets import QApplication, QTextBrowser
from qgis.utils import iface

assert "radiopath" in qgis.utils.active_plugins
shoot("complaint")
assert any("apt install python3-pyproj" in item.text() for item in iface.messageBar().items())
action("About RadioPath").trigger()
about = QApplication.activeModalWidget()
assert "How to install pyproj" in about.findChild(QTextBrowser).toPlainText()
about.close()
assert qgis.utils.unloadPlugin("radiopath")
