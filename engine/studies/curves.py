"""Loss and field strength against distance, over level ground or the sea."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

import numpy as np

from .. import levels
from ..arrays import Array
from ..errors import InputError
from ..feedback import first_few
from ..i18n import later, tr
from ..job.study import Job, Products, Study
from ..kernels import plain
from ..links.fields import Row
from ..links.figures import Figures, path_figures
from ..options.groups import group, option
from ..options.kinds import Choice, Choices, FileOutput, LayerOutput, Number, Numbers
from ..options.subjects import Subject
from ..outputs.curve_chart import MAX_CURVES, draw_curves
from ..outputs.layers import Layer, number
from ..propagation.clearance import Rules
from ..propagation.conditions import Conditions
from ..scene.propagation import MODEL, Propagation, assumed_place, choose_propagation
from ..sites.options import FREQ, POLARIZATION, height_option
from ..terrain.paths import Paths
from ..terrain.profiles import Profiles

_MAX_POINTS = 2000
_MIN_KM, _MAX_KM = 0.001, 10_000
_FRACTION = np.linspace(0, 1, 1001)
_FIELDS = {
    "model": str,
    **dict.fromkeys(("freq_mhz", "tx_height_m", "rx_height_m", "distance_km"), float),
    **dict.fromkeys(("loss_db", "free_space_db", "field_dbuvm", "free_space_dbuvm"), float),
    "mechanism": str,
    "warnings": str,
}


def _several(one: Number, default: str | None = None) -> Numbers:
    text = later("One or more, with spaces between them.")
    several = Numbers(one.label, text, default, required=not default, min=one.min, max=one.max)
    return replace(several, subject=Subject.INPUTS)


@dataclass(frozen=True)
class Settings:
    """The options of `curves`."""

    freq_mhz: Sequence[float] = option(_several(FREQ))
    model: Sequence[str] = option(
        Choices(
            "Propagation models",
            "Each model gets its own curves.",
            "smooth-earth",
            choices=MODEL.choices,
        )
    )
    tx_height_m: Sequence[float] = option(_several(height_option("tx"), "30"))
    rx_height_m: Sequence[float] = option(_several(height_option("rx"), "2"))
    surface: str = option(
        Choice(
            "Surface",
            "What the whole path runs over. GROUND says what kind of land.",
            "land",
            choices=(("land", "Level land"), ("sea", "Sea")),
        )
    )
    quantity: str = option(
        Choice(
            "Quantity",
            "What the chart shows. The table holds both.",
            "path-loss",
            choices=(
                ("path-loss", "Path loss, dB"),
                ("field-strength", "Field strength, dB(µV/m)"),
            ),
        )
    )
    erp_kw: float = option(Number("E.r.p. (kW)", "For the field strength.", 1, min=1e-15, max=1e9))
    from_km: float = option(
        Number("Shortest distance (km)", "Where the curves start.", 1, min=_MIN_KM, max=_MAX_KM)
    )
    to_km: float = option(
        Number("Longest distance (km)", "Where the curves end.", 100, min=_MIN_KM, max=_MAX_KM)
    )
    points: int = option(
        Number(
            "Points of a curve",
            "They are evenly spaced on a logarithmic scale.",
            101,
            advanced=True,
            min=2,
            max=_MAX_POINTS,
            whole=True,
        )
    )
    distances_km: Sequence[float] | None = option(
        Numbers(
            "Distances (km)",
            "Just these, with spaces between them, in place of FROM_KM to TO_KM.",
            advanced=True,
            min=_MIN_KM,
            max=_MAX_KM,
        )
    )
    polarization: str = option(replace(POLARIZATION, help="Of both antennas."))
    latitude_deg: float = option(
        Number(
            "Latitude (degrees)",
            "Where the paths start, eastward. It bears on the ducting of p1812 and p452, and on "
            "the climate of p2001.",
            45,
            advanced=True,
            min=-90,
            max=90,
        )
    )
    conditions: Conditions = group(Conditions, without=["itu_maps"])
    output: str | None = option(
        LayerOutput("Table", "A row for each point of each curve.", usual=True)
    )
    output_chart: str | None = option(
        FileOutput(
            "Chart", "The curves, beside free space.", extensions=(".png", ".svg"), usual=True
        )
    )

    longitude_deg: float | None = option(
        Number(
            "Longitude (degrees)",
            "Where the paths start, for the climate of p2001.",
            advanced=True,
            min=-180,
            max=360,
        )
    )

    @property
    def eirp_dbw(self) -> float:
        return 10 * np.log10(1000 * self.erp_kw) + levels.DIPOLE_GAIN_DBI


class Curve(NamedTuple):
    """A model at one frequency and one pair of heights."""

    propagation: Propagation
    freq_mhz: float
    tx_height_m: float
    rx_height_m: float

    def __str__(self) -> str:
        return tr(
            "{name}, {freq_mhz:g} MHz, {tx_height_m:g} m to {rx_height_m:g} m",
            name=self.propagation.model.name,
            freq_mhz=self.freq_mhz,
            tx_height_m=self.tx_height_m,
            rx_height_m=self.rx_height_m,
        )

    @property
    def problem(self) -> str:
        """Says why the model cannot draw it. It is empty if it can."""
        try:
            self.propagation.require_ends(self.freq_mhz, self.tx_height_m, self.rx_height_m)
        except InputError as error:
            return str(error)
        return ""


def curves(settings: Settings, job: Job) -> Products:
    """Tabulates each curve, and draws them all."""
    feedback, distance_km = job.feedback, _distances_km(settings)
    _warn_of_ignored(settings, job)
    chosen, rows, losses_db = _chosen_curves(settings, job), [], []
    for curve in chosen:
        feedback.check_cancelled()
        figures = _figures(curve, distance_km, settings)
        losses_db.append(figures.columns["loss_db"])
        rows += _rows(curve, distance_km, figures, settings.eirp_dbw)
        for warning, applies in figures.warnings.items():
            if applies.any():
                feedback.warn(
                    tr(
                        "For {sum:,} {sum:point|points} of {curve}, {warning}.",
                        sum=applies.sum(),
                        curve=curve,
                        warning=warning,
                    )
                )
        feedback.progress(0.9 * len(losses_db) / len(chosen))
    if settings.output_chart:
        with job.drafting(settings.output_chart) as draft:
            _draw(draft, distance_km, chosen, losses_db, settings)
    return Products({"output": Layer(_FIELDS, rows, [None] * len(rows))})


def _warn_of_ignored(settings: Settings, job: Job) -> None:
    for changed in job.values.changed():
        if settings.distances_km and changed.name in ("from_km", "to_km", "points"):
            job.feedback.warn(tr("{key} is ignored beside DISTANCES_KM.", key=changed.key))
        if settings.surface == "sea" and changed.name in (
            "ground",
            "permittivity",
            "conductivity_s_m",
        ):
            job.feedback.warn(tr("{key} is ignored while SURFACE is sea.", key=changed.key))


def _distances_km(settings: Settings) -> Array:
    if settings.distances_km:
        if len(settings.distances_km) > _MAX_POINTS:
            raise InputError(
                tr(
                    "DISTANCES_KM is over the limit of {max_points:,}. Give fewer.",
                    max_points=_MAX_POINTS,
                )
            )
        return np.sort(settings.distances_km)
    if settings.from_km >= settings.to_km:
        raise InputError(
            tr(
                "FROM_KM is {from_km:g}. Give less than TO_KM, {to_km:g}.",
                from_km=settings.from_km,
                to_km=settings.to_km,
            )
        )
    return np.geomspace(settings.from_km, settings.to_km, settings.points)


def _chosen_curves(settings: Settings, job: Job) -> list[Curve]:
    """Returns the curves that their models can draw, and warns of the others."""
    lists = settings.freq_mhz, settings.tx_height_m, settings.rx_height_m
    count = len(settings.model) * np.prod([len(values) for values in lists])
    if count > MAX_CURVES:
        raise InputError(
            tr(
                "The models, frequencies and heights make {count:,} curves; the limit is "
                "{max_curves}. Give fewer.",
                count=count,
                max_curves=MAX_CURVES,
            )
        )
    models = [
        choose_propagation(name, settings.conditions, job.values, job.feedback)
        for name in settings.model
    ]
    asked = [Curve(*choice) for choice in product(models, *lists)]
    problems = list(dict.fromkeys(curve.problem for curve in asked))
    if all(problems):
        raise InputError(first_few(problems, separator="\n"))
    for problem in filter(None, problems):
        job.feedback.warn(tr("A curve is left out. {objection}", objection=problem))
    for model in (each.model for each in models):
        if settings.surface == "sea" and not model.uses & {"sea", "ground"}:
            job.feedback.warn(tr("The model {name} ignores SURFACE in its loss.", name=model.name))
        if model.maps_climate and (
            settings.longitude_deg is None or "latitude_deg" in job.values.unset
        ):
            place_deg = settings.latitude_deg, settings.longitude_deg
            job.feedback.warn(assumed_place(model.name, *place_deg))
    if settings.longitude_deg is not None and not any(each.model.maps_climate for each in models):
        job.feedback.warn(tr("Only the model p2001 uses LONGITUDE_DEG."))
    return [curve for curve in asked if not curve.problem]


def _figures(curve: Curve, distance_km: Array, settings: Settings) -> Figures:
    conditions, level = settings.conditions, np.zeros((len(distance_km), len(_FRACTION)))
    paths = Paths(
        distance_m=1000 * distance_km,
        azimuth_deg=np.full(len(distance_km), 90.0),
        tx_lon=settings.longitude_deg or 0.0,
        tx_lat=settings.latitude_deg,
        tx_ground_m=0.0,
        rx_ground_m=0.0,
        tx_height_m=curve.tx_height_m,
        rx_height_m=curve.rx_height_m,
        freq_mhz=curve.freq_mhz,
        vertical=settings.polarization == "vertical",
    )
    profiles = Profiles(paths, _FRACTION, level, paths.each(0), plain)
    if settings.surface == "sea":
        profiles = replace(profiles, sea=level == 0)
        conditions = replace(
            conditions, ground="sea-water", permittivity=None, conductivity_s_m=None
        )
    propagation = replace(curve.propagation, conditions=conditions)
    return path_figures(propagation, paths, [profiles], Rules())


def _rows(curve: Curve, distance_km: Array, figures: Figures, eirp_dbw: float) -> list[Row]:
    field_dbuvm, free_dbuvm = (
        levels.field_strength_dbuvm(eirp_dbw, figures.columns[name], curve.freq_mhz)
        for name in ("loss_db", "free_space_db")
    )
    rows = []
    for km, field, free, (row, _) in zip(distance_km, field_dbuvm, free_dbuvm, figures.rows()):
        row.update(curve._asdict(), model=curve.propagation.model.name, distance_km=number(km, 6))
        row.update(field_dbuvm=number(field), free_space_dbuvm=number(free))
        rows.append({name: row[name] for name in _FIELDS})
    return rows


def _draw(
    path: str,
    distance_km: Array,
    chosen: Sequence[Curve],
    losses_db: Sequence[Array],
    settings: Settings,
) -> None:
    is_loss = settings.quantity == "path-loss"

    def shown(loss_db: Array, freq_mhz: float) -> Array:
        return (
            loss_db
            if is_loss
            else levels.field_strength_dbuvm(settings.eirp_dbw, loss_db, freq_mhz)
        )

    references = {}
    for f_mhz in (curve.freq_mhz for curve in chosen):
        label = tr("free space, {f_mhz:g} MHz", f_mhz=f_mhz) if is_loss else tr("free space")
        references[label] = shown(levels.free_space_loss_db(1000 * distance_km, f_mhz), f_mhz)
    field = tr("Field strength for {erp_kw:g} kW e.r.p., dB(µV/m)", erp_kw=settings.erp_kw)
    draw_curves(
        path,
        tr("Over the sea") if settings.surface == "sea" else tr("Over level land"),
        tr("Basic transmission loss (dB)") if is_loss else field,
        distance_km,
        {str(curve): shown(loss_db, curve.freq_mhz) for curve, loss_db in zip(chosen, losses_db)},
        references,
    )


STUDY = Study(
    "curves",
    "Loss against distance",
    "Tabulates and draws loss or field strength against distance, without a DEM. There is a curve "
    "for each model, frequency and pair of heights.",
    Settings,
    curves,
)
