"""Many transmitters as one network: best server, overlap, SINR and uplink."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import dataclass, replace

import numpy as np

from ..analysis.thresholds import threshold_in
from ..area.area import Area, plan_area
from ..area.cells import CellCalculation, ReceiverHeight
from ..area.long_runs import LongRunOptions, as_long_run, with_stored_method
from ..area.maps import MapWriter
from ..area.options import PICTURE, AreaOptions
from ..area.servers import BANDS, NetworkSignal, best_servers
from ..area.signals import QUANTITIES, QUANTITY, Signal
from ..errors import InputError
from ..i18n import later, tr
from ..job.presets import PRESET
from ..job.study import Job, Products, Study
from ..links.channels import NOISE_NEEDED, InterferenceOptions
from ..options.groups import group, option
from ..options.kinds import Number, RasterOutput, TableSource, Text
from ..outputs.legends import count_legend, legend_with_bounds, named_legend
from ..outputs.quantities import level_legend
from ..scene.placing import usable
from ..scene.propagation import ModelOptions
from ..scene.scene import Scene, read_scene
from ..scene.terrain import TerrainOptions
from ..sites.checks import lacks_channel, lacks_power, warn_of_unaimed
from ..sites.options import AIMED, RX_TABLE, TRANSMITTERS, SiteOptions
from ..sites.reader import unread_end
from ..sites.site import Site
from ..tables.counts import load_checked

MAX_TRANSMITTERS = 65_000
_MARGINS_DB = (-10, 0, 10, 20, 30)  # These are fixed, so that the legend always parts at 0 dB.
_SERVERS = later("Servers at {threshold:g} {unit} or more")
_SITES_RECEIVE = {
    "label": "Sensitivity of the transmitter sites (dBm)",
    "help": "For OUTPUT_UPLINK, at sites with no value in the column sensitivity_dbm.",
}


@dataclass(frozen=True)
class Settings:
    """The options of `network`."""

    transmitters: TableSource = option(TRANSMITTERS)
    terrain: TerrainOptions = group(TerrainOptions)
    preset: str | None = option(PRESET)
    quantity: str = option(
        replace(
            QUANTITY,
            help="What servers are ranked by, and the unit of THRESHOLD.",
            advanced=True,
            choices=tuple(each for each in QUANTITY.choices if each[0] != "path-loss"),
        )
    )
    threshold: str | None = option(
        Text("Threshold", "The least level of a server, for OUTPUT_COUNT, as in 54 or -95 dBm.")
    )
    mobile_power_dbm: float | None = option(
        Number(
            "Power of the mobile (dBm)",
            "For OUTPUT_UPLINK. The mobile has the receiver's antenna.",
            advanced=True,
            min=-50,
            max=90,
        )
    )
    interference: InterferenceOptions = group(InterferenceOptions)
    model: ModelOptions = group(ModelOptions)
    area: AreaOptions = group(AreaOptions)
    sites: SiteOptions = group(
        SiteOptions,
        without=(*RX_TABLE, "required_snr_db"),
        changed={**AIMED, **NOISE_NEEDED, "rx_sensitivity_dbm": _SITES_RECEIVE},
    )
    long_run: LongRunOptions = group(LongRunOptions)
    output_server: str | None = option(
        RasterOutput("Best server", "The number of the strongest transmitter, from 1.", usual=True)
    )
    output_level: str | None = option(
        RasterOutput("Level of the best server", "In the unit of QUANTITY.", usual=True)
    )
    output_sinr: str | None = option(
        RasterOutput("SINR", "The best server over noise and all others in its channel, in dB.")
    )
    output_count: str | None = option(
        RasterOutput("Number of servers", "How many reach THRESHOLD.")
    )
    output_uplink: str | None = option(
        RasterOutput("Uplink margin", "From the mobile to its best server, in dB.")
    )
    output_picture: str | None = option(
        replace(PICTURE, help="The first of the rasters over shaded relief, with its legend.")
    )


def network(settings: Settings, job: Job) -> Products:
    """Maps what each cell gets from its best server."""
    quantity, threshold = QUANTITIES[settings.quantity], np.inf
    if settings.threshold is not None:
        threshold = threshold_in(quantity.unit, settings.threshold, "THRESHOLD")
    rasters = {  # Each has its path, its title in English for the file, and its unit.
        "output_server": (settings.output_server, later("Best server"), "number"),
        "output_level": (settings.output_level, quantity.title, quantity.unit),
        "output_count": (
            settings.output_count,
            _SERVERS.format(threshold=threshold, unit=quantity.unit),
            "count",
        ),
        "output_sinr": (settings.output_sinr, "SINR", "dB"),
        "output_uplink": (settings.output_uplink, later("Uplink margin"), "dB"),
    }
    if not any(path for path, _, _ in rasters.values()):
        raise InputError(tr("No output is asked for. Set OUTPUT_SERVER."))
    scene = _read(settings, job)
    area = _plan(scene, settings, job)

    # Servers go by their numbers among all the transmitters, the bad ones too.
    names = {n: site.name for n, site in enumerate(scene.transmitters, 1) if not site.problem}
    legends = {
        "output_server": named_legend(tr("Best server"), names),
        "output_count": count_legend(
            tr(_SERVERS, threshold=threshold, unit=quantity.unit), len(names)
        ),
    }
    noise = settings.sites.noise
    figure_db = noise.rx_noise_figure_db if noise and settings.output_sinr else None
    writer = MapWriter(job, area)
    with ExitStack() as stack:
        files = {
            name: stack.enter_context(writer.open(path, [title], unit, legends.get(name)))
            for name, (path, title, unit) in rasters.items()
            if path
        }
        for tile, results in area.tiles():
            best = best_servers(
                area.transmitters, tile, results, threshold, figure_db, job.feedback
            )
            numbers = np.array([*names, np.nan])[best.server]
            bands = numbers, best.level, best.reaching, best.sinr_db, best.uplink_db
            for name, values in zip(rasters, bands):
                if name in files:
                    files[name].put(tile, values)
    for name in files:
        _, title, unit = rasters[name]
        if name == "output_level":
            legends[name] = level_legend(
                settings.quantity, threshold if threshold < np.inf else None
            )
        elif unit == "dB":
            legends[name] = legend_with_bounds(tr(title), unit, _MARGINS_DB)
    shown, caption = next(iter(files)), tr(scene.propagation.model.label)
    writer.picture(settings.output_picture, files[shown].preview, legends[shown], caption)
    return Products(legends=legends, sites=area.transmitters)


def _read(settings: Settings, job: Job) -> Scene:
    """Reads the scene, and checks that it has what the outputs need."""
    for path, output, value, key in (
        (settings.output_count, "OUTPUT_COUNT", settings.threshold, "THRESHOLD"),
        (settings.output_uplink, "OUTPUT_UPLINK", settings.mobile_power_dbm, "MOBILE_POWER_DBM"),
    ):
        if path and value is None:
            raise InputError(tr("{output} needs {option}. Set it.", output=output, option=key))
    checks = [_lacks_sensitivity] if settings.output_uplink else []
    checks.append(lacks_channel if settings.output_sinr else lacks_power)
    unread = unread_end(settings.transmitters, "tx", settings.sites)
    [table] = load_checked([unread], lambda rows: _check_count(rows[0]))
    reach_km = settings.interference.reach_m / 1000 if settings.output_sinr else 0.0
    scene = read_scene(
        table,
        settings.terrain,
        settings.model,
        settings.sites,
        job,
        *checks,
        radius_km=max(settings.area.radius_km, reach_km),
    )
    _check_count(len(scene.transmitters))  # A multipoint is several.
    warn_of_unaimed(usable(scene.transmitters), job.feedback)
    return scene


def _check_count(transmitters: int) -> None:
    if transmitters > MAX_TRANSMITTERS:
        raise InputError(
            tr(
                "There are {count:,} transmitters; the limit is {max_transmitters:,}. Split them.",
                count=transmitters,
                max_transmitters=MAX_TRANSMITTERS,
            )
        )


def _lacks_sensitivity(site: Site) -> str:
    if np.isnan(site.sensitivity_dbm):
        return tr(
            "has no sensitivity, which OUTPUT_UPLINK needs. Fill in the column sensitivity_dbm, "
            "or set RX_SENSITIVITY_DBM."
        )
    return ""


def _plan(scene: Scene, settings: Settings, job: Job) -> Area:
    receivers = ReceiverHeight.of(settings.sites.rx, settings.area.rx_amsl_m)
    receivers.check(scene.propagation)
    interferers, reach_m = scene.propagation, 0.0
    if settings.output_sinr:
        interferers = settings.interference.propagation(scene.propagation, job.feedback)
        reach_m = settings.interference.reach_m
    signal = Signal.of(scene.propagation, settings.quantity, settings.sites)
    radius_m, mobile_dbm = settings.area.radius_km * 1000, settings.mobile_power_dbm or 0
    evaluate = NetworkSignal(signal, interferers, radius_m, mobile_dbm)
    calculation = CellCalculation(scene.propagation, receivers, evaluate, BANDS, interferers)
    cells = with_stored_method(settings.area, scene, settings.long_run, job)
    area = plan_area(
        scene.terrain, usable(scene.transmitters), calculation, cells, job.feedback, reach_m
    )
    return as_long_run(area, signal, settings.long_run, job)


STUDY = Study(
    "network",
    "Network",
    "Maps the best server of many transmitters, its level, how many serve each cell, "
    "the SINR and the uplink margin.",
    Settings,
    network,
)
