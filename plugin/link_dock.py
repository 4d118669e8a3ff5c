"""The link planner's dock. It gathers inputs and shows results; the engine does all the sums."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QMenu,
    QSplitter,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ..engine.errors import InputError
from ..engine.feedback import Feedback
from ..engine.i18n import tr
from ..engine.links.fields import LINK_FIELDS
from ..engine.links.grade import GRADES, grade
from ..engine.links.planner import OPTIONS, Plan, Planner
from ..engine.outputs.layers import Layer
from ..processing import compat
from ..processing.layer_tree import add_result
from ..processing.scratch import scratch_layer
from ..processing.sinks import qgis_features
from ..processing.styles import style_features
from .background import Progress
from .chart_view import ChartView
from .fields import AIM, SHAPE, Values
from .form import forgetting_antenna, given, pattern_gain_dbi
from .link_form import ENDS, LinkForm
from .map_tool import Place, table_of
from .planner_dock import NEUTRAL, NOTICEABLE_S, PlannerDock
from .saving import REPORTS, ask_for_file, converter_for
from .terrain_bar import ProjectTerrain

_MARK = "radiopath/planned_links"  # the custom property of the layer that links are added to
_FORM_PX, _FIGURES_PX = 500, 330
_NARROW_PX = 1280  # Below this width, the figures become a tab of the form.
_OF_AN_ANTENNA = ("antenna", "vswr", *AIM, *SHAPE)
Finder = Callable[[Feedback], Values]


class LinkDock(PlannerDock):
    def __init__(self, iface: Any, terrain: ProjectTerrain) -> None:
        super().__init__(tr("RadioPath link planner"), iface, terrain, OPTIONS.values())
        self.setObjectName("RadioPathLinkPlanner")
        self._planner = Planner()
        self._stated: dict[str, Any] = {}  # the values that came from sites, and not the user
        self.plan: Plan | None = None
        self.form, self.figures, self.chart = LinkForm(), QTextBrowser(), ChartView(self.status)
        self._lay_out()
        self.tool.clicked.connect(self._click)
        self.tool.dragged.connect(self._drag)
        self.form.changed.connect(lambda _: self.refresh())
        self.work.progressed.connect(self._take_old_result_away)
        self.chart.hovered.connect(self._hover)
        self._connections.append((self._canvas.selectionChanged, self._take_selected_line))
        self._connect()

    def _lay_out(self) -> None:
        tops = QMenu(self)
        for end, text in zip(ENDS, (tr("Transmitter"), tr("Receiver"))):
            self.buttons[f"{end}_top"] = tops.addAction(text, partial(self._climb, end))
        row = QHBoxLayout()
        row.addWidget(
            self._pick_button(tr("Click two points or sites on the map, or drag an end."))
        )
        for button in (
            ("top", tr("To high ground"), tr("Moves an end to the highest ground nearby."), list),
            ("add", tr("Add to layer"), tr("Adds the link to the layer Planned links."), self._add),
            ("report", tr("Save report…"), tr("Writes a PDF or a web page."), self._save_report),
        ):
            row.addWidget(self._button(*button))
        self.buttons["top"].setMenu(tops)
        row.addStretch()
        middle, left = QWidget(), QWidget()
        column = QVBoxLayout(middle)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(row)
        for part in (self.status, self.work_bar, self.errand_bar):
            column.addWidget(part)
        column.addWidget(self.chart, 1)
        column = QVBoxLayout(left)
        column.setContentsMargins(4, 0, 0, 0)
        column.setSpacing(2)
        column.addWidget(self.terrain_bar)
        column.addWidget(self.form.tabs)
        self._splitter = QSplitter()
        self._splitter.setChildrenCollapsible(False)
        for part in (left, middle, self.figures):
            self._splitter.addWidget(part)
        self._splitter.setStretchFactor(1, 1)
        self.setWidget(self._splitter)
        self._is_narrow: bool | None = None

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        was_narrow, self._is_narrow = self._is_narrow, self.width() < _NARROW_PX
        if self._is_narrow == was_narrow:
            return
        if self._is_narrow:
            self.form.tabs.addTab(self.figures, "")
            self._name_figures()
            self._splitter.setSizes([_FORM_PX, max(self.width() - _FORM_PX, 1)])
        else:
            self._splitter.addWidget(self.figures)
            self.figures.show()
            self._splitter.setSizes([_FORM_PX, self.width() - _FORM_PX - _FIGURES_PX, _FIGURES_PX])

    def _name_figures(self) -> None:
        """The warnings head the figures, where a tab would hide them."""
        tabs, mark = self.form.tabs, "⚠ " if self.figures.toPlainText().startswith("⚠") else ""
        tabs.setTabText(tabs.indexOf(self.figures), mark + tr("Figures"))

    @property
    def ends(self) -> dict[str, Place]:
        places = {end: self.form.values[f"{end}_point"] for end in ENDS}
        return {end: place for end, place in places.items() if isinstance(place, tuple)}

    def _values(self) -> dict[str, Any]:
        return {**self._terrain.options(), **given(self.form.values)}

    def refresh(self) -> None:
        self._redraw()
        if not self._is_open:
            return
        with self._telling_refusals():
            values = self._values()
            if len(self.ends) < len(ENDS):
                raise InputError(
                    tr("Click the receiver on the map, or type its position.")
                    if "tx" in self.ends
                    else tr(
                        "Click the transmitter on the map, type its position, or select a line "
                        "that Links wrote."
                    )
                )
            self.work.submit(partial(self._planner.plan, values), self._show, is_brief=True)

    def _take_old_result_away(self, progress: Progress | None) -> None:
        """While terrain is downloaded, the last verdict must not pass for that of the new link."""
        if progress and progress.elapsed_s > NOTICEABLE_S and self.work.is_awaited:
            self._refuse(tr("Computing…"))

    def _refuse(self, message: str) -> None:
        self._show(None)
        super()._refuse(message)

    def _show(self, plan: Plan | None) -> None:
        self.plan = plan
        if plan:
            self._say(plan.verdict, self._colour)
        scrolled = self.figures.verticalScrollBar().value()
        self.figures.setHtml(plan.figures_html(self._labelled) if plan else "")
        self.figures.verticalScrollBar().setValue(scrolled)
        self._name_figures()
        self.chart.show_plan(plan)
        for name in ("add", "report"):
            self.buttons[name].setEnabled(plan is not None)
        for end in ENDS:
            self.buttons[f"{end}_top"].setEnabled(end in self.ends)
            gain_dbi = plan and pattern_gain_dbi(getattr(plan.link, end), plan.link.tx.freq_mhz)
            self.form.boxes[f"{end}_gain_dbi"].show_used(gain_dbi)
        self._redraw()

    @property
    def _colour(self) -> str:
        return (
            "#{:02x}{:02x}{:02x}".format(*grade(self.plan.link.row).colour)
            if self.plan
            else NEUTRAL
        )

    def _draw(self) -> None:
        ends = self.tool.handles = self.ends
        line = list(self.plan.geodesic.line().coords) if self.plan else list(ends.values())
        self._sketch.line("link", line if len(line) > 1 else [], self._colour, 4)
        for end, colour in zip(ENDS, ("black", "white")):
            self._sketch.marks(end, [ends[end]] if end in ends else [], colour)

    def _clear(self) -> None:
        self.form.take({**self._unstated(ENDS), "tx_point": None, "rx_point": None})

    def show_link(self, values: Values) -> None:
        """Opens the planner with a path that was planned elsewhere. Nothing of the last stays."""
        kept = ("units", "search_radius_m")
        fresh = self.form.defaults(name for name in self.form.options if name not in kept)
        self._stated = dict(values)
        self.form.take({**fresh, "tx_name": None, "rx_name": None, **values})
        self.open()

    def _unstated(self, ends: tuple[str, ...], parts: tuple[str, ...] = _OF_AN_ANTENNA) -> Values:
        """Returns the changes that take away the name and antenna that an earlier site gave."""
        names = [f"{end}_{part}" for end in ends for part in ("name", *parts)]
        given_by_site = [n for n in names if self._stated.pop(n, ...) == self.form.values[n]]
        return {
            name: None if name.endswith("_name") else default
            for name, default in self.form.defaults(given_by_site).items()
        }

    def _click(self, place: Place, point: Any) -> None:
        end = "rx" if list(self.ends) == ["tx"] else "tx"
        anew = {"rx_point": None} if len(self.ends) == len(ENDS) else {}
        self.form.take({**self._unstated((end,)), **anew, f"{end}_point": place})
        self._snap(end, point)

    def _drag(self, end: str, place: Place, point: Any) -> None:
        self.form.take({**self._unstated((end,), ()), f"{end}_point": place})
        if point is not None:
            self._snap(end, point)

    def _snap(self, end: str, point: Any) -> None:
        if site := self.tool.site_at(point):
            self._ask(lambda values: partial(Planner().stated_by_site, values, end, site), (end,))

    def _take_selected_line(self, layer: Any) -> None:
        is_ours = (
            isinstance(layer, QgsVectorLayer)
            and layer.geometryType() == compat.geometry_kind("Line")
            and layer.fields().indexOf("rx_name") >= 0
        )
        if is_ours and layer.selectedFeatureCount() == 1 and self._is_open:
            line = table_of(layer, layer.selectedFeatures()[0])
            self._ask(lambda values: partial(Planner().stated_by_line, values, line), ENDS)

    def _climb(self, end: str) -> None:
        def highest(values: Values, feedback: Feedback) -> Values:
            place = Planner().highest_near(values, end, values["search_radius_m"], feedback)
            return {f"{end}_point": place}

        self._ask(lambda values: partial(highest, values), ())

    def _ask(self, finder: Callable[[Values], Finder], ends: tuple[str, ...]) -> None:
        """Fills in what is found in the background. `ends` are those that a site takes over."""
        before = self.ends

        def take(stated: Values) -> None:
            if all(self.ends.get(end) == before.get(end) for end in ends):
                changes = dict(self._unstated(ends))
                for end in ends:
                    changes.update(forgetting_antenna(self.form, end, stated))
                self._stated.update(stated)
                self.form.take({**changes, **stated})

        with self._telling_refusals():
            self._queue(finder(self._values()), take)

    def _hover(self, share: float | None) -> None:
        place, text = self.plan.probe(share) if self.plan and share is not None else (None, "")
        if self._is_open:
            self._sketch.marks("probe", [place] if place else [], "yellow", 9)
        self.chart.show_note(text)

    def _add(self) -> None:
        self.work.afterwards(lambda: _add_to_layer(self.plan) if self.plan else None)

    def _save_report(self) -> None:
        link = self.plan and self.plan.link
        if link and (
            path := ask_for_file(self, tr("Save report"), f"{link.tx.name}-{link.rx.name}", REPORTS)
        ):
            with self._telling_refusals():
                values = self._values()

                def write(feedback: Feedback) -> None:
                    Planner().plan(values, feedback).save_report(path, converter_for(path))

                self._queue(write, self._tell_of_report)


def _add_to_layer(plan: Plan) -> None:
    project, row = QgsProject.instance(), {**plan.link.row, "grade": grade(plan.link.row).key}
    fields, features = qgis_features(
        Layer({**LINK_FIELDS, "grade": str}, [row], [plan.geodesic.line()]), lambda: None
    )
    ours = (
        each
        for each in project.mapLayers().values()
        if each.customProperty(_MARK) and each.fields().names() == fields.names()
    )
    layer = next(ours, None)
    if layer is None:
        layer = scratch_layer(tr("Planned links"), "LineString", fields)
        layer.setCustomProperty(_MARK, True)
        style_features(layer, GRADES.translated(), "LineString")
        add_result(project, layer)
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    layer.triggerRepaint()
