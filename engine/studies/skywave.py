"""HF sky wave by the method of ITU-R P.533: a circuit through the day, and a map for one hour."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..area.skywave_map import QUANTITIES, Cells, SkywaveMapOptions
from ..arrays import Array, Floats, take
from ..errors import InputError
from ..i18n import tr
from ..job.study import Job, Products, Study
from ..options.groups import group, option
from ..options.kinds import (
    Choice,
    FileOutput,
    Flag,
    LayerOutput,
    Number,
    Numbers,
    Place,
    RasterOutput,
)
from ..options.subjects import Subject
from ..outputs.layers import Layer, number
from ..outputs.skywave_pictures import Area, Day, draw_area, draw_day
from ..propagation.skywave.circuits import Circuits
from ..propagation.skywave.ionosphere import MAX_MAPPED_R12, Ionosphere
from ..propagation.skywave.prediction import Prediction, Service, predict
from ..propagation.skywave.sphere import RADIUS_KM, Routes
from ..scene.hf_data import HfDataOptions, open_coefficients, warn_without_deciles
from ..scene.hf_stations import Stations, as_points, read_station, station_options
from ..sites.options import SiteOptions

_MAX_FREQUENCIES = 200
_CHART_MHZ = np.arange(2, 30.1, 0.25)
_GROUND_WAVE_KM = 100
_NEAR_ANTIPODE_KM = 500  # Within it, no route is over 5 % longer than the shortest.
FIELDS: dict[str, type] = {
    "hour_utc": int,
    **dict.fromkeys(("freq_mhz", "muf_mhz", "muf90_mhz", "operational_muf_mhz", "owf_mhz"), float),
    "mode": str,
    **dict.fromkeys(("elevation_deg", "field_dbuvm", "rx_power_dbm", "noise_factor_db"), float),
    **dict.fromkeys(("snr_db", "reliability_percent"), float),
}


@dataclass(frozen=True)
class Settings:
    """The options of `skywave`."""

    tx_point: tuple[float, float] = option(
        Place("Transmitter", "Longitude and latitude, as in -84.23,36.49.", required=True)
    )
    rx_point: tuple[float, float] | None = option(
        Place("Receiver", "Longitude and latitude. The table and the chart need it.")
    )
    freq_mhz: Sequence[float] = option(
        Numbers(
            "Frequencies (MHz)",
            "One or more from 2 to 30, with spaces between them.",
            required=True,
            min=2,
            max=30,
        )
    )
    month: int = option(
        Number("Month (1 to 12)", "January is 1.", required=True, min=1, max=12, whole=True)
    )
    r12: float = option(
        Number(
            "Sunspot number R12 (old scale)",
            "The smoothed number on the scale that was used until 2015. Multiply the smoothed "
            "number that SILSO and NOAA publish today by 0.7.",
            required=True,
            min=0,
            max=250,
        )
    )
    sites: SiteOptions = station_options()
    noise: str = option(
        Choice(
            "Man-made noise",
            "The surroundings of the receiver, as ITU-R P.372 classes them.",
            "residential",
            choices=(
                ("city", "City"),
                ("residential", "Residential"),
                ("rural", "Rural"),
                ("quiet-rural", "Quiet rural"),
            ),
            subject=Subject.RECEIVER,
        )
    )
    bandwidth_hz: float = option(
        Number(
            "Bandwidth (Hz)",
            "The signal-to-noise ratio is stated in it.",
            3000,
            min=1,
            max=100_000,
            subject=Subject.RECEIVER,
        )
    )
    required_snr_db: float = option(
        Number(
            "Signal-to-noise ratio needed (dB)",
            "The reliability says how often it is reached.",
            10,
            min=-60,
            max=100,
            subject=Subject.RECEIVER,
        )
    )
    area: SkywaveMapOptions = group(SkywaveMapOptions)
    long_path: bool = option(
        Flag(
            "Take the long way round",
            "Follows the longer arc of the great circle.",
            False,
            advanced=True,
            subject=Subject.PROPAGATION,
        )
    )
    data: HfDataOptions = group(HfDataOptions)
    output: str | None = option(
        LayerOutput("Table", "A row for each hour and frequency. It needs RX_POINT.", usual=True)
    )
    output_chart: str | None = option(
        FileOutput(
            "Chart",
            "The MUF and the reliability, by frequency and hour. It needs RX_POINT.",
            extensions=(".png", ".svg"),
            usual=True,
        )
    )
    output_map: str | None = option(
        RasterOutput("Map", "A GeoTIFF of QUANTITY. It needs HOUR_UTC.", usual=True)
    )
    output_picture: str | None = option(
        FileOutput(
            "Picture of the map",
            "The map, with its skip zone hatched. It needs HOUR_UTC.",
            extensions=(".png",),
            usual=True,
        )
    )

    @property
    def has_map(self) -> bool:
        return bool(self.output_map or self.output_picture)


@dataclass(frozen=True)
class _Run:
    """What the circuit and the map share."""

    settings: Settings
    ionosphere: Ionosphere
    stations: Stations

    def predict(self, routes: Routes, hour_utc: Floats, freq_mhz: Floats) -> Prediction:
        settings = self.settings
        circuits = Circuits(*np.broadcast_arrays(*vars(routes).values(), hour_utc, freq_mhz))
        service = Service(settings.noise, settings.bandwidth_hz, settings.required_snr_db)
        return predict(self.ionosphere, circuits, self.stations.antennas, service)

    def all_day(self, route: Routes, freq_mhz: Sequence[float] | Array) -> Prediction:
        """Predicts one route for all frequencies at the first hour, then at the next, and so on."""
        return self.predict(route, np.repeat(np.arange(24), len(freq_mhz)), np.tile(freq_mhz, 24))

    @property
    def caption(self) -> str:
        settings = self.settings
        return tr(
            "Month {month}, R12 {r12:g}, e.i.r.p. {eirp_dbw:.1f} dBW; {snr_db:g} dB needed in "
            "{bandwidth_hz:,g} Hz",
            month=settings.month,
            r12=settings.r12,
            eirp_dbw=self.stations.tx.eirp_dbw,
            snr_db=settings.required_snr_db,
            bandwidth_hz=settings.bandwidth_hz,
        )


def skywave(settings: Settings, job: Job) -> Products:
    """Tabulates and draws the circuit, and maps the area."""
    feedback = job.feedback
    _check_outputs(settings, job)
    points = {"tx": settings.tx_point, "rx": settings.rx_point or settings.tx_point}
    tx, rx = (
        read_station(end, point, settings.sites, settings.freq_mhz[0], feedback)
        for end, point in points.items()
    )
    cells = Cells.around(tx, settings.area) if settings.has_map else None
    if settings.r12 > MAX_MAPPED_R12:
        feedback.warn(
            tr(
                "R12 is over {most:g}, which few solar cycles reach, and the F2 layer is held at "
                "that value. If it is on today's scale, multiply it by 0.7.",
                most=MAX_MAPPED_R12,
            )
        )
    coefficients = open_coefficients(settings.data, settings.month, feedback)
    run = _Run(settings, Ionosphere(coefficients, settings.r12), Stations(tx, rx, settings.sites))
    products = Products(sites=[replace(tx, name=_place(tx.lon, tx.lat), freq_mhz=np.nan)])
    if settings.rx_point:
        warn_without_deciles(coefficients, feedback)
        products.layers["output"] = _circuit(run, job)
    if cells:
        _map(run, cells, job)
        legend = QUANTITIES[settings.area.quantity].legend
        title = f"{legend.title}, {tx.freq_mhz:g} MHz, {settings.area.hour_utc:02}:00 UTC"
        products.legends["output_map"] = replace(legend, title=title)
    return products


def _check_outputs(settings: Settings, job: Job) -> None:
    if len(settings.freq_mhz) > _MAX_FREQUENCIES:
        raise InputError(
            tr("FREQ_MHZ is over the limit of {most} values. Give fewer.", most=_MAX_FREQUENCIES)
        )
    if not settings.rx_point and (settings.output or settings.output_chart or not settings.has_map):
        raise InputError(
            tr(
                "RX_POINT is missing, which the table and the chart need. For a map alone, set "
                "HOUR_UTC and OUTPUT_MAP."
            )
        )
    if settings.has_map and settings.area.hour_utc is None:
        raise InputError(tr("HOUR_UTC is missing. A map is for one hour, from 0 to 23."))
    idle = [each.key for each in job.values.changed() if each.name in vars(settings.area)]
    if idle and not settings.has_map:
        reason = tr("They count only in a map, which needs HOUR_UTC and OUTPUT_MAP.")
        job.feedback.warn(tr("Not used: {keys}. {reason}", keys=", ".join(idle), reason=reason))


def _place(lon: float, lat: float) -> str:
    north, east = "S" if lat < 0 else "N", "W" if lon < 0 else "E"
    return f"{abs(lat):.2f}° {north} {abs(lon):.2f}° {east}"


def _circuit(run: _Run, job: Job) -> Layer:
    """Returns the table of the circuit, and draws its chart."""
    settings, tx, rx = run.settings, run.stations.tx, run.stations.rx
    route = Routes.between(as_points(tx.lon, tx.lat), as_points(rx.lon, rx.lat), settings.long_path)
    title = tr(
        "From {tx} to {rx}: {km:,.0f} km, setting out at {azimuth_deg:.0f}°",
        tx=_place(tx.lon, tx.lat),
        rx=_place(rx.lon, rx.lat),
        km=route.distance_km[0],
        azimuth_deg=route.bearings_deg[0][0],
    )
    job.feedback.info(f"{title}. {run.caption}.")
    if route.distance_km[0] < _GROUND_WAVE_KM:
        job.feedback.warn(
            tr(
                "On so short a path the ground wave, which is not counted, may be the stronger. "
                "The model p368 gives it."
            )
        )
    if abs(route.distance_km[0] - np.pi * RADIUS_KM) < _NEAR_ANTIPODE_KM:
        job.feedback.warn(
            tr(
                "The ends are almost antipodes, so signals arrive from all directions. Only one "
                "route is computed, and another may be much stronger."
            )
        )
    if settings.output_chart:
        with job.drafting(settings.output_chart) as draft:
            _draw_chart(draft, f"{title}\n{run.caption}", run, route)
    rows = _rows(run.all_day(route, settings.freq_mhz), settings.freq_mhz)
    return Layer(FIELDS, rows, [None] * len(rows))


def _rows(found: Prediction, freq_mhz: Sequence[float]) -> list[dict[str, object]]:
    columns = {**vars(found), "elevation_deg": np.degrees(found.elevation)}
    rows = []
    for n, (hops, is_e) in enumerate(zip(found.hops, found.is_e_mode)):
        hour_utc, index = divmod(n, len(freq_mhz))
        row: dict[str, object] = {k: number(columns[k][n], 2) for k in FIELDS if k in columns}
        mode = f"{hops}{'E' if is_e else 'F2'}" if hops else "composite"
        row.update(hour_utc=hour_utc, freq_mhz=freq_mhz[index], mode=mode)
        rows.append({name: row[name] for name in FIELDS})
    return rows


def _draw_chart(path: str, title: str, run: _Run, route: Routes) -> None:
    found = run.all_day(route, _CHART_MHZ)
    hourly = take(found, slice(None, None, len(_CHART_MHZ)))
    lines_mhz = {
        tr("Operational MUF"): hourly.operational_muf_mhz,
        tr("Basic MUF"): hourly.muf_mhz,
        tr("Optimum working frequency"): hourly.owf_mhz,
    }
    day = Day(_CHART_MHZ, found.reliability_percent.reshape(24, -1), lines_mhz)
    draw_day(path, title, day, QUANTITIES["reliability"].legend, run.settings.freq_mhz)


def _map(run: _Run, cells: Cells, job: Job) -> None:
    """Drafts the map and its picture."""
    settings, tx = run.settings, run.stations.tx
    hour_utc, quantity = settings.area.hour_utc or 0, QUANTITIES[settings.area.quantity]
    if tx.antenna.lacks_azimuth(tx.freq_mhz):
        job.feedback.warn(
            tr(
                "The transmitter's antenna has no azimuth, so on the map it points north. Set "
                "TX_AZIMUTH_DEG."
            )
        )
    run = replace(run, stations=replace(run.stations, tx=replace(tx, antenna=tx.antenna.fixed())))
    values, muf_mhz = cells.compute(
        lambda routes: run.predict(routes, hour_utc, tx.freq_mhz),
        quantity.field,
        settings.long_path,
        job.feedback,
    )
    title = tr(
        "{freq_mhz:g} MHz at {hour:02}:00 UTC from {tx}",
        freq_mhz=tx.freq_mhz,
        hour=hour_utc,
        tx=_place(tx.lon, tx.lat),
    )
    title = tr("{title}, the long way round", title=title) if settings.long_path else title
    job.feedback.info(tr("The map is for {title}.", title=title))
    if settings.output_map:
        cells.write(settings.output_map, values, quantity, job)
    if settings.output_picture:
        centres_deg, cell_deg = cells.centres_deg, cells.grid.transform[1]
        cos_zenith = run.ionosphere.sun.cos_zenith(as_points(*centres_deg), hour_utc)
        area = Area(*centres_deg, cell_deg, values, tx.freq_mhz / muf_mhz, cos_zenith)
        with job.drafting(settings.output_picture) as draft:
            draw_area(draft, f"{title}\n{run.caption}", area, quantity.legend, tx)


STUDY = Study(
    "skywave",
    "HF sky wave",
    "Predicts HF sky wave from 2 to 30 MHz by the method of ITU-R P.533, without a DEM. With a "
    "receiver, it gives the MUF, the signal and the reliability for every hour. With an hour, it "
    "maps the area around the transmitter.",
    Settings,
    skywave,
    needs=(
        ("output", "rx_point"),
        ("output_chart", "rx_point"),
        ("output_map", "hour_utc"),
        ("output_picture", "hour_utc"),
    ),
)
