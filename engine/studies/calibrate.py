"""Holds models against measurements."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..analysis import calibrating, residuals
from ..errors import InputError
from ..feedback import Feedback, first_few
from ..geodesy import Plane
from ..i18n import tr
from ..job.idle import warn_of_idle_receiver
from ..job.study import Job, Products, Study
from ..job.threads import THREADS
from ..links.fields import Row
from ..links.pairing import Directory, Pairs
from ..links.results import Link, LinkComputer
from ..options.groups import group, option
from ..options.kinds import Choices, Features, FileOutput, LayerOutput, Number, TableSource
from ..outputs.error_chart import draw_errors
from ..outputs.format_limits import check_rows
from ..outputs.layers import Layer, number
from ..outputs.legends import error_legend
from ..propagation.calibration.file import write_calibration
from ..propagation.models import MODELS
from ..scene.placing import SiteCheck, as_points, place_sites, usable
from ..scene.propagation import MODEL, ModelOptions, choose_propagation
from ..scene.scene import Scene, places_in, read_scene
from ..scene.terrain import TerrainOptions
from ..sites.checks import lacks_power, warn_of_unaimed
from ..sites.options import MARGINS, RX_FIELDS, TRANSMITTERS, SiteOptions
from ..sites.reader import open_sites, read_sites
from ..sites.site import Site, column_of

FIELDS: dict[str, type] = {
    **dict.fromkeys(("name", "tx_name", "model", "unit"), str),
    **dict.fromkeys(("distance_m", "measured", "predicted", "error_db"), float),
    "fold": int,
    "warnings": str,
    "calibrated_error_db": float,
}
STATISTICS = {**residuals.FIELDS, **calibrating.FIELDS}
_PART = 10_000  # links
_KEPT = """
    distance_m free_space_db loss_db field_dbuvm rx_power_dbm warnings rx_height_m calibration_db
    standard_error_db
""".split()
# By what was measured: the link's field, its unit, and 1 for a signal or −1 for a loss.
_KINDS = {
    "field": ("field_dbuvm", "dB(µV/m)", 1),
    "rx_power": ("rx_power_dbm", "dBm", 1),
    "path_loss": ("loss_db", "dB", -1),
}


@dataclass(frozen=True)
class Settings:
    """The options of `calibrate`."""

    transmitters: TableSource = option(TRANSMITTERS)
    measurements: TableSource = option(
        Features(
            "Measurements",
            "Points with field_dbuvm, rx_power_dbm or path_loss_db, "
            "and with tx_name if there are several transmitters.",
            required=True,
        )
    )
    terrain: TerrainOptions = group(TerrainOptions)
    model: ModelOptions = group(ModelOptions)
    compare_models: Sequence[str] | None = option(
        Choices("Models to compare with it", "Each gets rows of its own.", choices=MODEL.choices)
    )
    noise_floor: float | None = option(
        Number(
            "Noise floor (in the unit of the measurements)",
            "The weakest level that the receiver can read, or for path loss the greatest. To the "
            "calibration, a reading at it or past it says only that the signal is no stronger.",
            min=-300,
            max=400,
        )
    )
    sites: SiteOptions = group(SiteOptions, without=(*RX_FIELDS, *MARGINS))
    threads: int | None = option(THREADS)
    output: str | None = option(
        LayerOutput("Errors", "Each measurement under each model.", geometry="Point", usual=True)
    )
    output_statistics: str | None = option(
        LayerOutput("Statistics", "A row for each model.", usual=True)
    )
    output_plot: str | None = option(
        FileOutput("Plot", "Error against distance.", extensions=(".png", ".svg"), usual=True)
    )
    output_calibration: str | None = option(
        FileOutput(
            "Calibration",
            "The fit of MODEL, for CALIBRATION in other studies.",
            extensions=(".json",),
        )
    )
    output_forms: str | None = option(
        LayerOutput("Forms", "The held-out error of each form of calibration that was tried.")
    )


def calibrate(settings: Settings, job: Job) -> Products:
    """Gives each measurement's error under each model, and the correction that fits best."""
    feedback, first = job.feedback, settings.model.model
    places = places_in(settings.measurements, "rx", settings.sites, "MEASUREMENTS")
    scene = read_scene(
        settings.transmitters, settings.terrain, settings.model, settings.sites, job, places=places
    )
    pairs = _read_pairs(scene, settings, job)
    points, conditions = [point for _, point in pairs], scene.propagation.conditions

    calibrating.check_noise_floor(points, settings.noise_floor)
    models = dict.fromkeys([first, *(settings.compare_models or ())])
    check_rows(settings.output, len(pairs) * len(models))

    folds, rows, summary, errors = _folds(points), [], [], {}
    uncalibrated = replace(job.values, by_name={**job.values.by_name, "calibration": None})
    for name in models:
        propagation = scene.propagation
        if name != first:
            propagation = choose_propagation(name, conditions, uncalibrated, feedback)
        computer = LinkComputer(
            scene.terrain, propagation, settings.sites, feedback, settings.threads
        )
        links = _links(computer, pairs)
        found = [_row(link, name, fold) for link, fold in zip(links, folds)]
        _log_warnings(name, links, found, feedback)
        loss_db, distance_m, error_db, fold = np.transpose(
            [
                (link.row["loss_db"], row["distance_m"], row["error_db"], row["fold"])
                for link, row in zip(links, found)
                if row["error_db"] is not None
            ]
        )
        figures = {
            "model": name,
            **residuals.statistics(distance_m, loss_db, loss_db + error_db, fold),
        }
        errors[name] = distance_m, error_db, figures
        # The fit is stated as the options must be set, with the correction that this run had.
        fit = {
            "offset_db": number(figures["offset_db"] + conditions.offset_db),
            "slope_db": number(figures["slope_db"] + conditions.slope_db),
        }
        feedback.info(
            tr(
                "{name}: mean error {mean_db:.1f} dB, RMS {rms_db:.1f} dB. To apply the fit, set "
                "OFFSET_DB to {offset_db:.2f} and SLOPE_DB to {slope_db:.2f}.",
                name=name,
                mean_db=figures["mean_db"],
                rms_db=figures["rms_db"],
                offset_db=fit["offset_db"],
                slope_db=fit["slope_db"],
            )
        )
        summary.append({**dict.fromkeys(calibrating.FIELDS), **figures, **fit})
        rows += found
        if name == first:
            survey = calibrating.Survey(links, found, scene, settings.noise_floor)
            summary[0].update(survey.checked(feedback))
            forms = _fit_forms(survey, summary[0], settings, job)

    if settings.output_plot:
        with job.drafting(settings.output_plot) as draft:
            draw_errors(draft, errors)
    layers = {
        "output": Layer(FIELDS, rows, as_points(points) * len(summary)),
        "output_statistics": Layer(STATISTICS, summary, [None] * len(summary)),
        "output_forms": Layer(calibrating.FORM_FIELDS, forms, [None] * len(forms)),
    }
    # The rows of the other models lie on the same points, and would hide those of the first.
    legend = error_legend(tr("Error"), f"dB ({first})", f"if(model = '{first}', error_db, NULL)")
    numbers = {key: summary[0][key] for key in ("offset_db", "slope_db")}
    return Products(layers, {"output": legend}, numbers, main="output_statistics")


def _fit_forms(survey: calibrating.Survey, figures: Row, settings: Settings, job: Job) -> list[Row]:
    """Fits a calibration, adds its figures, drafts its file, and returns a row for each form."""
    is_wanted = settings.output_calibration or settings.output_forms
    if settings.model.calibration and not is_wanted:
        return []
    try:
        fitted = survey.fit(job)
    except calibrating.CannotFit as cause:
        if is_wanted:
            raise InputError(str(cause)) from None
        job.feedback.info(str(cause))
        return []
    figures.update(fitted.figures)
    for row, error_db in zip(survey.heard_rows, fitted.held_out_db):
        row["calibrated_error_db"] = number(error_db)
    if settings.output_calibration:
        with job.drafting(settings.output_calibration) as draft:
            write_calibration(draft, fitted.calibration)
    else:
        job.feedback.info(tr("To save this calibration, set OUTPUT_CALIBRATION."))
    return fitted.forms


class _Part(Feedback):
    """Reports the progress of one of several equal parts of a run."""

    def __init__(self, whole: Feedback, number: int, count: int) -> None:
        super().__init__()
        self._whole, self._number, self._count = whole, number, count

    def progress(self, share: float) -> None:
        self._whole.progress((0.9 * self._number + share) / self._count)

    def check_cancelled(self) -> None:
        self._whole.check_cancelled()


def _links(computer: LinkComputer, pairs: Pairs) -> list[Link]:
    """Computes the links in parts, and keeps only the fields that are used, to save memory."""
    check, starts, links = computer.propagation.site_problem, range(0, len(pairs), _PART), []
    for n, start in enumerate(starts):
        some = [(_checked(tx, check), _checked(rx, check)) for tx, rx in pairs[start:][:_PART]]
        for link in replace(computer, feedback=_Part(computer.feedback, n, len(starts))).links(
            some
        ):
            links.append(replace(link, row={name: link.row[name] for name in _KEPT}, geodesic=None))
    return links


def _checked(site: Site, check: SiteCheck) -> Site:
    problem = "" if site.problem else check(site)
    return replace(site, problem=problem) if problem else site


def _lacks_measurement(point: Site) -> str:
    if point.measured:
        return ""
    return tr("has no measurement. Fill in field_dbuvm, rx_power_dbm or path_loss_db.")


def _read_pairs(scene: Scene, settings: Settings, job: Job) -> Pairs:
    """Reads the measurements, and pairs each with its transmitter."""
    feedback = job.feedback
    warn_of_unaimed(usable(scene.transmitters), feedback)
    # In a drive test no antenna follows the receiver.
    transmitters = [
        tx if tx.problem else replace(tx, antenna=tx.antenna.fixed()) for tx in scene.transmitters
    ]
    table = open_sites(settings.measurements, "MEASUREMENTS", "rx", settings.sites, feedback)
    points = read_sites(table, settings.sites, feedback, measured=True)
    checks = scene.propagation.site_problem, _lacks_measurement
    directory, pairs = Directory(transmitters), []
    for point in place_sites(points, scene.terrain, feedback, *checks):
        if not point.wanted and len(transmitters) > 1 and not point.problem:
            problem = tr("does not say which transmitter it is of. Fill in the column tx_name.")
            point = replace(point, problem=problem)
        tx = directory.site(point.wanted, point.origin) if point.wanted else transmitters[0]
        needs_power = point.measured and point.measured[0] != "path_loss"
        pairs.append((_checked(tx, lacks_power) if needs_power else tx, point))
    if not any(point.measured and point.measured[0] == "rx_power" for _, point in pairs):
        warn_of_idle_receiver(job.values, tr("No measurement is a received power."), feedback)
    return pairs


def _row(link: Link, model: str, fold: int) -> Row:
    row: Row = {**dict.fromkeys(FIELDS), "name": link.rx.name, "tx_name": link.tx.name}
    row.update(model=model, warnings=link.row["warnings"])
    if link.rx.measured and not link.failed:
        (field, unit, sign), measured = _KINDS[link.rx.measured[0]], link.rx.measured[1]
        row.update(distance_m=link.row["distance_m"], measured=measured, predicted=link.row[field])
        row.update(unit=unit, fold=fold + 1, error_db=number(sign * (link.row[field] - measured)))
    return row


def _folds(points: Sequence[Site]) -> list[int]:
    """Returns the fold that holds each point out of the fit."""
    good, folds = np.array([not point.problem for point in points]), np.zeros(len(points), int)
    lon, lat = column_of(points, "lon")[good], column_of(points, "lat")[good]
    if good.any():
        folds[good] = residuals.spatial_folds(*Plane(lon[0], lat[0]).from_lonlat(lon, lat))
    return list(map(int, folds))


def _log_warnings(
    name: str, links: Sequence[Link], rows: Sequence[Row], feedback: Feedback
) -> None:
    """Logs a model's failures and warnings, and refuses if it predicts nothing."""
    failures = [row["warnings"] for row in rows if row["error_db"] is None]
    if len(failures) == len(rows):
        raise InputError(first_few(list(dict.fromkeys(failures)), separator="\n"))
    if failures:
        feedback.warn(
            tr(
                "With {name}, {count:,} {count:measurement has|measurements have} no prediction. "
                "{failures}",
                name=name,
                count=len(failures),
                failures=failures[0],
            )
        )
    for warning, count in Counter(warning for link in links for warning in link.warnings).items():
        is_usual = MODELS[name].is_usual(warning, count / len(links))
        tell = feedback.info if is_usual else feedback.warn
        tell(
            tr(
                "With {name}, for {count:,} {count:measurement|measurements}, {warning}.",
                name=name,
                count=count,
                warning=warning,
            )
        )


STUDY = Study(
    "calibrate",
    "Calibrate",
    "Compares models with measured field strengths, received powers or losses. "
    "It fits a calibration that other studies can apply, and also a plain offset and distance "
    "slope. It tests both on points held out of the fit.",
    Settings,
    calibrate,
    numbers=(
        ("offset_db", "Fitted correction at 1 km (dB)"),
        ("slope_db", "Fitted correction for each tenfold distance (dB)"),
    ),
)
