"""The coverage planner's dock: a map that follows the mouse and the fields."""

from __future__ import annotations

import html
from dataclasses import replace
from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.core import QgsProject, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QCursor
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QToolTip, QVBoxLayout, QWidget

from ..engine.errors import InputError
from ..engine.geodesy import between, travel
from ..engine.i18n import tr
from ..engine.job.study import Products
from ..engine.links.planner import Planner
from ..engine.outputs.names import layer_name
from ..engine.planning import keeping
from ..engine.planning.coverage import CoveragePlanner, Map
from ..engine.planning.request import OPTIONS, Request
from ..engine.propagation.models import MODELS
from ..processing.layer_tree import maps_of
from ..processing.results import add_map
from .coverage_form import CoverageForm, has_azimuth
from .fields import Values
from .form import forgetting_antenna, pattern_gain_dbi, scrolling
from .in_processing import open_in_processing
from .map_tool import Place, Places
from .overlay import LegendBar, Overlay
from .planner_dock import NEUTRAL, PlannerDock
from .saving import REPORTS, ask_for_file, converter_for
from .terrain_bar import ProjectTerrain

_PAUSE_MS = 250  # after the last change, until the full map begins
_HANDLE_PX = 60  # from a site to the handle of its azimuth
_AZIMUTH = "azimuth"  # the key of that handle; those of the sites are their numbers
_DONE, _CHOSEN = "#0072b2", "#d55e00"
_MIN_SHARE_OF_VIEW = 0.2  # A new site's map is zoomed to if it would be smaller.


class CoverageDock(PlannerDock):
    def __init__(
        self, iface: Any, terrain: ProjectTerrain, show_link: Callable[[Values], None]
    ) -> None:
        super().__init__(tr("RadioPath coverage planner"), iface, terrain, OPTIONS.values())
        self.setObjectName("RadioPathCoveragePlanner")
        self._planner, self._show_link = CoveragePlanner(), show_link
        self._asked: Request | None = None
        self._kept: Request | None = None  # whose layer stands in for the overlay
        self._kept_id = ""
        self._unticked: set[str] = set()  # the ids of earlier maps
        self.map: Map | None = None
        self.form, self.overlay = CoverageForm(), Overlay(self._canvas)
        self.legend, self.reading, self.notes = LegendBar(), QLabel(), QLabel()
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._start_full_map)
        self._lay_out()
        self.tool.clicked.connect(self._click)
        self.tool.grabbed.connect(self._grab)
        self.tool.dragged.connect(self._drag)
        self.form.changed.connect(self._follow)
        self._connections += [
            (self._canvas.xyCoordinates, self._hover),
            (self._canvas.scaleChanged, self._redraw),
            (QgsProject.instance().layersRemoved, self._redraw),
        ]
        self._connect()

    def _lay_out(self) -> None:
        pick = self._pick_button(tr("Place and drag sites on the map."))
        self.form.site_row.addWidget(pick)
        self.form.add.clicked.connect(self.start_picking)
        row = QHBoxLayout()
        for button in (
            ("keep", tr("Keep…"), tr("Saves the map and its sites, as layers."), self._keep),
            ("report", tr("Report…"), tr("Writes a PDF or a web page."), self._save_report),
            (
                "processing",
                tr("Processing…"),
                tr("Opens the same run in Processing, which has all the options."),
                self._open_in_processing,
            ),
        ):
            row.addWidget(self._button(*button))
        for label in (self.reading, self.notes):
            label.setTextFormat(Qt.TextFormat.PlainText)
        self.reading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.notes.setWordWrap(True)
        notes = QVBoxLayout()
        notes.setContentsMargins(0, 0, 0, 0)
        notes.addWidget(self.notes)
        self._notes_area = scrolling(notes)
        self._notes_area.setFixedHeight(4 * self.fontMetrics().lineSpacing())
        page = QWidget()
        column = QVBoxLayout(page)
        column.setContentsMargins(4, 0, 4, 2)
        column.setSpacing(3)
        column.addWidget(self.terrain_bar)
        column.addWidget(self.form.page, 1)
        for part in (self._notes_area, self.work_bar, self.errand_bar, self.status, self.legend):
            column.addWidget(part)
        column.addWidget(self.reading)
        column.addLayout(row)
        self.setWidget(page)

    def _follow(self, changes: Values) -> None:
        if isinstance(changes.get("tx_point"), tuple) and not self.tool.is_dragging:
            self._bring_into_view(changes["tx_point"])
        self.refresh()

    def refresh(self) -> None:
        self._redraw()
        if not self._is_open:
            self._asked = None
            return
        with self._telling_refusals():
            terrain, request = self._terrain.options(), self.form.request()
            if not request.sites:
                raise InputError(tr("Click the map to place a site, or type its position."))
            request = replace(request, shared={**terrain, **request.shared})
            if request != self._asked:
                self._asked = request
                self._pause.stop()
                self._say_that_it_is_old()
                self.work.submit(partial(self._planner.rough, request), self._show, is_brief=True)
            elif self.map and not self.work.is_busy:
                self._show(self.map)

    def _say_that_it_is_old(self) -> None:
        for name in ("keep", "report", "processing"):
            self.buttons[name].setEnabled(False)
        if not (self.map and self.map.is_rough):
            self._say(tr("Computing…"), NEUTRAL)

    def _start_full_map(self) -> None:
        if self._asked and not self.work.is_busy:
            self.work.submit(partial(self._planner.full, self._asked), self._show)

    def _refuse(self, message: str) -> None:
        self._asked = None
        self._pause.stop()
        self._show(None)
        super()._refuse(message)

    def _show(self, planned: Map | None) -> None:
        self.map = planned
        is_final = bool(planned and not planned.is_rough)
        if planned:
            label = tr(MODELS[planned.request.model].label)
            model = (
                tr("The model is {model}, calibrated.", model=label)
                if "calibration" in planned.request.shared
                else tr("The model is {model}.", model=label)
            )
            is_waiting = len(self.form.placed) < len(self.form.sites)
            text = tr("Click the map to place the new site.") if is_waiting else planned.summary
            self._say(f"{text} {model}" if is_final else text, _DONE if is_final else NEUTRAL)
            if planned.is_rough:
                self._pause.start(_PAUSE_MS)
        if not (planned and planned.is_rough):  # The fields must not jump during a drag.
            warnings = planned.warnings if planned else ()
            self.notes.setText("\n".join(f"⚠ {self._labelled(each)}" for each in warnings))
            self._notes_area.setVisible(bool(warnings))
        self.legend.show_legend(planned.legend if planned else None)
        self.reading.setText(
            tr("Point at the map for a level, and click for its path.") if planned else ""
        )
        for name in ("keep", "report", "processing"):
            self.buttons[name].setEnabled(is_final)
        self._show_used(planned)
        self._redraw()
        if planned and not self._kept:
            self._untick(maps_of(QgsProject.instance(), planned.sites))

    def _untick(self, nodes: list[Any]) -> None:
        """An earlier map would show through where nothing is served. The user may tick it again."""
        for node in nodes:
            if node.layerId() not in self._unticked:
                self._unticked.add(node.layerId())
                node.setItemVisibilityChecked(False)

    def _show_used(self, planned: Map | None) -> None:
        """Shows what the map has used for the fields that are left empty."""
        site = dict(zip(self.form.placed, planned.sites if planned else ())).get(self.form.current)
        self.form.boxes["tx_gain_dbi"].show_used(site and pattern_gain_dbi(site, site.freq_mhz))
        is_final = planned and not planned.is_rough
        cell_m = planned.request.shared.get("cell_m") if planned and is_final else None
        self.form.boxes["cell_m"].show_used(cell_m)

    def _redraw(self, *_: Any) -> None:
        super()._redraw()
        node = QgsProject.instance().layerTreeRoot().findLayer(self._kept_id)
        if node is None or node.layer() is None:
            self._kept = None
        elif self._kept and self.map and self.map.request != self._kept:
            self._kept = None
            self._untick([node])
        self.overlay.show(self.map if self._is_open and not self._kept else None)

    def _draw(self) -> None:
        places = {n: site["tx_point"] for n, site in self.form.placed.items()}
        here = places.get(self.form.current)
        self._sketch.marks("others", [p for p in places.values() if p is not here], "white")
        self._sketch.marks("current", [here] if here else [], _CHOSEN, 14)
        aim = [self._handle_of(here)] if here and has_azimuth(self.form.values) else []
        self._sketch.line("aim", [here, *aim] if here and aim else [], _CHOSEN, 2)
        self._sketch.marks("handle", aim, "white", 10)
        self.tool.handles = {**places, **dict(zip([_AZIMUTH], aim))}

    def _handle_of(self, site: Place) -> Place:
        """Returns where the antenna points, at a fixed distance on the screen."""
        places, azimuth_deg = Places(self._canvas), self.form.values["tx_azimuth_deg"]

        def away(distance_m: float) -> Place:
            lon, lat, _ = travel(*site, azimuth_deg, distance_m)
            return float(lon), float(lat)

        start, end = places.pixel(site), places.pixel(away(100))
        per_m = 0 if None in (start, end) else np.hypot((end - start).x(), (end - start).y()) / 100
        return away(min(_HANDLE_PX / max(per_m, 1e-9), 1e6))

    def _bring_into_view(self, site: Place) -> None:
        places, view = Places(self._canvas), self._canvas.extent()
        lon, lat, _ = travel(
            *site, np.arange(4) * 90.0, np.full(4, 1100 * self.form.values["radius_km"])
        )
        points = [places.point(each) for each in (site, *zip(lon, lat))]
        if any(point is None for point in points):
            return
        box = QgsRectangle(points[0], points[0])
        for point in points:
            box.combineExtentWith(point)
        is_small = box.height() < _MIN_SHARE_OF_VIEW * view.height() and len(self.form.sites) == 1
        if is_small or not view.contains(points[0]):
            self._canvas.setExtent(box)
            self._canvas.refresh()

    def _clear(self) -> None:
        self._unticked.clear()
        self.form.clear()

    def _click(self, place: Place, point: Any) -> None:
        """A click on the map opens its path. Any other places the site that is shown."""
        values = self.map.link_to(*place) if self.map else None
        if values and self.form.current in self.form.placed:
            self._show_link({**values, "units": self.form.values["units"]})
        else:
            self._drag(self.form.current, place, point)

    def _grab(self, key: Any) -> None:
        if key != _AZIMUTH and key != self.form.current:
            self.form.select(key)

    def _drag(self, key: Any, place: Place, point: Any) -> None:
        if key == _AZIMUTH:
            lon, lat = self.form.values["tx_point"]
            azimuth_deg = between(lon, lat, *place)[0]
            change = self.form.take if point is None else self.form.edit
            change({"tx_azimuth_deg": float(round(float(azimuth_deg)))})
            return
        self.form.take({"tx_point": place})
        if point is not None and (site := self.tool.site_at(point)):
            with self._telling_refusals():
                find = partial(Planner().stated_by_site, self._terrain.options(), "tx", site)
                self._queue(find, partial(self._take_site, place))

    def _take_site(self, place: Place, stated: Values) -> None:
        if self.form.values["tx_point"] == place:  # The user has not moved on meanwhile.
            self.form.take({**forgetting_antenna(self.form, "tx", stated), **stated})

    def _hover(self, point: Any) -> None:
        if self.map and self._is_open:
            place = Places(self._canvas).of_point(point)
            text = self.map.reading(*place) if place else ""
            self.reading.setText(text)
            if self._canvas.mapTool() is self.tool and not self.tool.is_dragging:
                tip = f"<nobr>{html.escape(text)}</nobr>" if text else ""
                QToolTip.showText(QCursor.pos(), tip, self._canvas)

    def _ask_for_file(self, title: str, formats: dict[str, str]) -> str:
        name = layer_name(self.map.sites) if self.map else ""
        return ask_for_file(self, title, name, formats)

    def _keep(self) -> None:
        request = self.map and self.map.request
        if request and (path := self._ask_for_file(tr("Keep the map"), {"tif": "GeoTIFF"})):
            self._queue(partial(keeping.keep, request, path), partial(self._load, request, path))

    def _load(self, request: Request, path: str, products: Products) -> None:
        project, file = QgsProject.instance(), keeping.sites_beside(path)
        earlier = [each for each in project.mapLayers().values() if each.source() in (path, file)]
        project.removeMapLayers([each.id() for each in earlier])  # Their files are replaced.
        sites = QgsVectorLayer(file, layer_name(products.sites, tr("Sites")), "ogr")
        layer = add_map(project, path, products.legends["output"], products.sites, sites)
        self._kept, self._kept_id = request, layer.id()
        self._redraw()

    def _save_report(self) -> None:
        request = self.map and self.map.request
        if request and (path := self._ask_for_file(tr("Save report"), REPORTS)):
            write = partial(keeping.save_report, request, path, converter_for(path))
            self._queue(write, self._tell_of_report)

    def _open_in_processing(self) -> None:
        if self.map:
            open_in_processing(self._iface, self.map.request)

    def remove(self) -> None:
        self._pause.stop()
        super().remove()
        self.overlay.remove()
