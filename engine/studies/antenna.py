"""Draws a pattern's two cuts, as the other studies will use them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..antennas.antenna import Antenna
from ..antennas.catalogue import Catalogue, built_in_name
from ..antennas.design import Design
from ..antennas.files.plain_csv import RECTANGULAR
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..job.study import Job, Products, Study
from ..options.groups import group, option
from ..options.kinds import FileOutput, LayerOutput
from ..outputs.layers import Layer, number
from ..outputs.pattern_chart import draw_cuts
from ..sites.options import FREQ, POLARIZATION, RadioOptions
from ..sites.vocabulary import MEANINGS

_ANGLES_DEG = np.arange(-1800, 1800) / 10
_FIELDS = {"angle_deg": float, "horizontal_dbi": float, "vertical_dbi": float}


@dataclass(frozen=True)
class Settings:
    """The options of `antenna`."""

    radio: RadioOptions = group(
        RadioOptions, without=("loss_db", "vswr", "azimuth_deg", "gain_field", "loss_field")
    )
    freq_mhz: float | None = option(replace(FREQ, help="For patterns that depend on it."))
    polarization: str = option(
        replace(POLARIZATION, help="For a dipole, and for files with a pattern for each.")
    )
    output: str = option(
        FileOutput("Chart", "The two cuts.", required=True, extensions=(".png", ".svg"))
    )
    output_table: str | None = option(
        LayerOutput("Cuts", "The gains every 0.1°. As a CSV, it is a pattern file too.")
    )


def _read(settings: Settings, feedback: Feedback) -> Antenna:
    """Returns the antenna, which points north."""
    radio = settings.radio
    name = built_in_name(radio.antenna or "")
    if not settings.freq_mhz and (name in ("f699", "f1336-omni") or radio.diameter_m):
        raise InputError(
            tr("The pattern {name} depends on the frequency. Set FREQ_MHZ.", name=name)
        )
    if not settings.freq_mhz and name == "f1336-sector":
        feedback.info(
            tr("This is the pattern up to 6 GHz. Set FREQ_MHZ for the pattern above 6 GHz.")
        )
    shape = {MEANINGS[meaning].column: value for meaning, value in radio.shape.items()}
    design = Design(radio.antenna or "", Path(), settings.polarization, radio.gain_dbi, **shape)
    found, warnings = Catalogue().antenna(design, settings.freq_mhz)
    for warning in warnings:
        feedback.warn(f"{warning[0].upper()}{warning[1:]}.")
    return replace(found, design=replace(found.design, azimuth_deg=0.0))


def antenna_cuts(settings: Settings, job: Job) -> Products:
    """Draws the horizontal and the vertical cut, and gives their gains as a table."""
    antenna, freq_mhz = _read(settings, job.feedback), settings.freq_mhz or 0.0
    gain_dbi, pattern = antenna.gain_dbi(freq_mhz), antenna.pattern(freq_mhz)
    peak_azimuth_deg, peak_elevation_deg = pattern.peak_deg

    # One cut runs all round at the beam's elevation, and the other over the top.
    design = antenna.design
    level_deg = peak_elevation_deg - (design.electrical_tilt_deg or 0) - (design.downtilt_deg or 0)
    behind = np.abs(_ANGLES_DEG) > 90
    elevation_deg = np.where(behind, np.sign(_ANGLES_DEG) * 180 - _ANGLES_DEG, _ANGLES_DEG)
    around = _ANGLES_DEG, np.full_like(_ANGLES_DEG, level_deg)
    over = pattern.cut_azimuth_deg + 180 * behind, elevation_deg
    horizontal_dbi = np.full_like(_ANGLES_DEG, gain_dbi) + antenna.relative_db(freq_mhz, *around)
    vertical_dbi = np.full_like(_ANGLES_DEG, gain_dbi) + antenna.relative_db(freq_mhz, *over)

    title = tr(
        "{name}: peak gain {gain_dbi:.2f} dBi", name=Path(design.name).name, gain_dbi=gain_dbi
    )
    job.feedback.info(
        tr(
            "{title}, {peak_azimuth_deg:g}° clockwise of its azimuth and {level_deg:g}° above the "
            "horizon.",
            title=title,
            peak_azimuth_deg=peak_azimuth_deg,
            level_deg=level_deg,
        )
    )
    captions = (
        tr("Horizontal, from above, at {level_deg:g}° elevation", level_deg=level_deg + 0),
        tr(
            "Vertical, from the side, at {peak_azimuth_deg:g}° azimuth",
            peak_azimuth_deg=pattern.cut_azimuth_deg,
        ),
    )
    with job.drafting(settings.output) as draft:
        cuts = dict(zip(captions, (horizontal_dbi, vertical_dbi)))
        draw_cuts(draft, title, _ANGLES_DEG, cuts, gain_dbi, job.feedback)
    marks = {RECTANGULAR: 1} if pattern.is_rectangular else {}
    rows = [
        {**dict(zip(_FIELDS, map(number, cells))), **marks}
        for cells in zip(_ANGLES_DEG, horizontal_dbi, vertical_dbi)
    ]
    fields: dict[str, type] = {**_FIELDS, **dict.fromkeys(marks, int)}
    return Products(layers={"output_table": Layer(fields, rows, [None] * len(rows))})


STUDY = Study(
    "antenna",
    "Antenna pattern",
    "Draws the horizontal and vertical cuts of an antenna pattern, "
    "as the other studies will use it.",
    Settings,
    antenna_cuts,
)
