"""A coverage map as a customer gets it: a page, and an overlay for Google Earth."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from ..area.maps import MapWriter
from ..area.signals import Signal
from ..i18n import fill, tr
from ..levels import mismatch_loss_db
from ..outputs import equipment, page
from ..outputs.geotiff import GeoTiff
from ..outputs.kmz import Overlay
from ..outputs.legends import Legend
from ..outputs.names import site_names
from ..outputs.quantities import QUANTITIES
from ..outputs.units import UNITS
from ..rasters.adapter import adapter
from ..rasters.mosaic import Mosaic, Tile, into_tile_sets
from ..rasters.window import Window
from ..scene.assumptions import assumptions, closing, for_readers
from ..sites.site import Site
from ..terrain.samplers import ExactSampler
from .served import ServedAreas

_MAX_SIDE_BY_SIDE = 3  # sites that get a column each; more get a row each
_METRES = UNITS["metres"]


@dataclass(frozen=True)
class CoverageReport:
    """A finished map, with what it was made from."""

    writer: MapWriter
    file: GeoTiff
    legend: Legend
    signal: Signal
    served: ServedAreas
    radius_km: float
    sensitivity_dbm: float | None

    @property
    def _sites(self) -> Sequence[Site]:
        return self.writer.area.transmitters

    @property
    def _title(self) -> str:
        return tr("Coverage of {sites}", sites=site_names(self._sites))

    def write_html(self, path: str) -> None:
        """Drafts the page."""
        job, terrain = self.writer.job, self.writer.area.computer.terrain
        png = self.writer.png(self.file.preview, self.legend)
        parts = [
            page.lead(self._outcome()),
            page.picture(png, tr("Map")),
            page.beside(
                page.element("h2", tr("Receiver")) + page.table(self._receiver().items()),
                page.element("h2", tr("Area by level")) + self._areas(),
            ),
            *self._transmitters(),
            *closing(terrain, self.signal.propagation, job, self._assumptions()),
        ]
        with job.drafting(path) as draft:
            Path(draft).write_text(page.page(self._title, parts), encoding="utf-8")

    def write_kmz(self, path: str) -> None:
        """Drafts the overlay. Its colours come from the raster itself, not from the preview."""
        job, area = self.writer.job, self.writer.area
        (col, row, width, height), terrain = area.layout.extent, area.computer.terrain
        grid, extent = area.layout.grid.starting_at(col, row), Window(0, 0, width, height)
        cells = into_tile_sets([Tile(grid, extent, partial(adapter().read, self.file.draft))])
        value_at = ExactSampler(Mosaic(cells, nearest=True), job.feedback).at
        notes = [
            self.served.sentence(),
            tr("Receivers {receivers}", receivers=area.computer.calculation.receivers),
            *assumptions(terrain, self.signal.propagation),
            *self._assumptions(),
            *for_readers(job.feedback.warnings, job),
        ]
        about = self._title, terrain.credits, list(filter(None, notes)), self._sites
        with job.drafting(path) as draft:
            Overlay(grid, extent, value_at, self.legend, *about).write(draft, job.feedback)

    def _outcome(self) -> str:
        mapped = tr(
            "The map covers {km2:,.2f} km², up to {radius_km:g} km from a site.",
            km2=self.served.computed_km2,
            radius_km=self.radius_km,
        )
        return f"{self.served.sentence()} {mapped}".strip()

    def _areas(self) -> str:
        served, quantity = self.served, QUANTITIES[self.signal.quantity]
        rows = [
            (
                quantity.criterion(level),
                fill("{km2:,.2f}", km2=km2),
                f"{100 * km2 / served.computed_km2:.1f} %",
            )
            for n, (level, km2) in enumerate(served.km2.items())
            if km2 or not n
        ]
        return page.table(rows, (tr(quantity.title), "km²", tr("Share of the map")))

    def _receiver(self) -> dict[str, str]:
        """Gives only what bears on the cells, or on the threshold."""
        rows = {tr("Height"): str(self.writer.area.computer.calculation.receivers)}
        radio, sensitivity_dbm = self.signal.rx_radio, self.sensitivity_dbm
        if self.signal.quantity == "rx-power" or sensitivity_dbm is not None:
            loss_db = radio.loss_db + float(mismatch_loss_db(radio.vswr))
            rows[tr("Gain")] = equipment.level(radio.gain_dbi or 0.0, "dBi")
            rows[tr("Feeder loss")] = equipment.level(loss_db) if loss_db else ""
            rows[tr("Polarization")] = self.signal.rx_polarization and tr(
                self.signal.rx_polarization
            )
        if sensitivity_dbm is not None:
            rows[tr("Receiver sensitivity")] = equipment.level(sensitivity_dbm, "dBm")
        return rows

    def _transmitters(self) -> Iterator[str]:
        places = [equipment.position(site, _METRES) for site in self._sites]
        radios = [equipment.transmitter(site) for site in self._sites]
        if len(places) <= _MAX_SIDE_BY_SIDE:
            yield page.element("h2", tr("Sites and equipment"))
            yield _in_columns([{**place, **radio} for place, radio in zip(places, radios)])
            return
        yield page.on_new_page(tr("Sites")) + page.records(places)
        # One table of all the equipment would be too wide for a page.
        antennas = [equipment.antenna(site, site.freq_mhz) for site in self._sites]
        sent = [{k: v for k, v in radio.items() if k not in antennas[0]} for radio in radios]
        for title, rows in ((tr("Transmitters"), sent), (tr("Antennas"), antennas)):
            if any(any(row.values()) for row in rows):
                named = [{tr("Site"): site.name, **row} for site, row in zip(self._sites, rows)]
                yield page.element("h2", title) + page.records(named)

    def _assumptions(self) -> Iterator[str]:
        if self.signal.quantity == "path-loss":
            yield tr("The path loss holds no gain of any antenna.")
        elif not all(equipment.has_pattern(site, site.freq_mhz) for site in self._sites):
            yield tr("An antenna without a pattern is taken to have its gain in every direction.")
        if self.signal.quantity == "rx-power":
            yield tr("The receiver's antenna faces the transmitter.")
        if len(self._sites) > 1:
            yield tr("Each place takes the best of the transmitters.")
        yield tr("Interference from other transmitters is left out.")


def _in_columns(items: Sequence[Mapping[str, str]]) -> str:
    head, *rows = ([label, *(item[label] for item in items)] for label in items[0])
    return page.table(rows, head)
