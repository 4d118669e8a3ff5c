"""A map of how well a radar detects a target."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from .. import levels
from ..area.area import plan_area
from ..area.cells import CellCalculation, ReceiverHeight
from ..area.maps import MapWriter
from ..area.options import PICTURE, AreaOptions
from ..errors import InputError
from ..i18n import tr
from ..job.study import Job, Products, Study
from ..links.budget import sensitivity_dbm
from ..options.groups import group, option
from ..options.kinds import Choice, Number, Numbers, RasterOutput, TableSource
from ..outputs.legends import legend_with_bounds
from ..scene.placing import usable
from ..scene.propagation import ModelOptions, PathValues, Propagation
from ..scene.scene import read_scene
from ..scene.terrain import TerrainOptions
from ..sites.checks import lacks_power
from ..sites.options import RX_RADIO, RX_TABLE, TRANSMITTERS, SiteOptions
from ..sites.site import Site
from ..terrain.batch import ProfileBatch
from ..terrain.paths import Paths

MAX_HEIGHTS = 50
_BANDS = ("Detection margin at {:g} m above ground", "Detection margin at {:g} m above sea level")


@dataclass(frozen=True)
class Settings:
    """The options of `radar`."""

    transmitters: TableSource = option(replace(TRANSMITTERS, label="Radars"))
    terrain: TerrainOptions = group(TerrainOptions)
    cross_section_m2: float = option(
        Number(
            "Radar cross-section (m²)",
            "How large the target looks to the radar.",
            1,
            min=1e-6,
            max=1e7,
        )
    )
    target_heights_m: Sequence[float] = option(
        Numbers(
            "Target heights (m)",
            "One or more, with spaces between them.",
            "100 500 1000",
            min=0,
            max=100_000,
        )
    )
    target_reference: str = option(
        Choice(
            "Target heights are above",
            "What the heights count from.",
            "ground",
            advanced=True,
            choices=(("ground", "The ground"), ("sea", "Sea level")),
        )
    )
    model: ModelOptions = group(ModelOptions)
    area: AreaOptions = group(AreaOptions, without=["rx_amsl_m"])
    sites: SiteOptions = group(
        SiteOptions,
        without=("rx_height_m", "rx_height_above", *RX_RADIO, *RX_TABLE),
        changed={"rx_sensitivity_dbm": {"advanced": False}},
    )
    output: str = option(
        RasterOutput("Detection margin", "In dB, the best over all radars.", required=True)
    )
    output_picture: str | None = option(
        replace(PICTURE, help="The first band over shaded relief, with its legend.")
    )


@dataclass(frozen=True)
class _Margin:
    """Gives the echo of a target at the end of each path, less the radar's threshold, in dB."""

    propagation: Propagation
    cross_section_m2: float
    required_snr_db: float | None

    def __call__(self, site: Site, paths: Paths, batches: Iterable[ProfileBatch]) -> PathValues:
        geometry, loss = self.propagation.predict(paths, batches)
        # An antenna without an azimuth sweeps the horizon, at the tilt that it has.
        design = replace(site.antenna.design, downtilt_deg=site.antenna.design.downtilt_deg or 0.0)
        antenna, radius_m = (
            replace(site.antenna, design=design),
            self.propagation.conditions.radius_m,
        )
        elevation_deg = geometry.obstruction.elevations_deg(paths, radius_m)[0]
        pattern_db = antenna.relative_db(site.freq_mhz, paths.azimuth_deg, elevation_deg, aim=True)
        one_way_db = loss.total_db - paths.free_space_db - pattern_db
        two_way_db = levels.radar_loss_db(
            paths.slant_range_m, site.freq_mhz, self.cross_section_m2, one_way_db
        )
        net_gain_db = antenna.gain_dbi(site.freq_mhz) - site.loss_db
        echo_dbm = levels.rx_power_dbm(site.eirp_dbw, two_way_db, net_gain_db)
        margin_db = echo_dbm - _threshold_dbm(site, self.required_snr_db)
        return PathValues(margin_db, geometry, loss.warnings)


def _threshold_dbm(site: Site, required_snr_db: float | None) -> float:
    noise_dbm = levels.noise_dbm(site.bandwidth_mhz * 1e6, site.noise_figure_db)
    return float(sensitivity_dbm(site.sensitivity_dbm, noise_dbm, required_snr_db))


def radar(settings: Settings, job: Job) -> Products:
    """Maps the best detection margin over all the radars, with a band for each target height."""
    above_sea, snr_db = settings.target_reference == "sea", settings.sites.required_snr_db
    targets = [ReceiverHeight(height_m, above_sea) for height_m in settings.target_heights_m]
    if len(targets) > MAX_HEIGHTS:
        raise InputError(
            tr(
                "TARGET_HEIGHTS_M has {count} heights; the limit is {max_heights}.",
                count=len(targets),
                max_heights=MAX_HEIGHTS,
            )
        )

    def lacks_threshold(site: Site) -> str:
        if np.isnan(_threshold_dbm(site, snr_db)):
            return tr(
                "has no sensitivity. Set RX_SENSITIVITY_DBM, or else BANDWIDTH_MHZ, "
                "RX_NOISE_FIGURE_DB and REQUIRED_SNR_DB."
            )
        return ""

    scene = read_scene(
        settings.transmitters,
        settings.terrain,
        settings.model,
        settings.sites,
        job,
        lacks_threshold,
        lacks_power,
        radius_km=settings.area.radius_km,
    )
    for target in targets:
        target.check(scene.propagation, "TARGET_HEIGHTS_M")

    margin = _Margin(scene.propagation, settings.cross_section_m2, snr_db)
    calculation = CellCalculation(scene.propagation, targets[0], margin)
    area = plan_area(
        scene.terrain, usable(scene.transmitters), calculation, settings.area, job.feedback
    )

    writer, shares = MapWriter(job, area), np.linspace(*area.progress, len(targets) + 1)
    titles = [_BANDS[above_sea].format(target.height_m) for target in targets]
    with writer.open(settings.output, titles, "dB") as file:
        for band, target in enumerate(targets, 1):
            for tile, [best] in area.at_height(target, (shares[band - 1], shares[band])).best(
                [np.fmax]
            ):
                file.put(tile, best, band)
    legend = legend_with_bounds(tr("Detection margin"), "dB", [-20, -10, 0, 10, 20, 30])
    caption = tr(
        "{cross_section_m2:g} m² at {targets}",
        cross_section_m2=settings.cross_section_m2,
        targets=targets[0],
    )
    writer.picture(settings.output_picture, file.preview, legend, caption)
    return Products(legends={"output": legend}, sites=area.transmitters)


STUDY = Study(
    "radar",
    "Radar",
    "Maps the margin by which the echo of a target exceeds a radar's threshold, "
    "by the two-way radar equation. Each target height is a band of the output.",
    Settings,
    radar,
)
