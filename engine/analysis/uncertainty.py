"""How far a calibrated map can be trusted: its standard error, and the probability of service."""

from __future__ import annotations

import math
import tempfile
from collections.abc import Generator, Iterable, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..area.area import Area
from ..area.cells import CellCalculation
from ..area.maps import MapWriter
from ..area.signals import Signal
from ..area.tiles import TileResult, TileTask
from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..options.groups import option
from ..options.kinds import RasterOutput
from ..outputs.disk import using_temporary_files
from ..outputs.legends import Legend, legend_with_bounds
from ..outputs.quantities import QUANTITIES
from ..rasters.window import Window
from ..scene.propagation import PathValues
from ..sites.site import Site
from ..terrain.batch import ProfileBatch
from ..terrain.paths import Paths

# The normal distribution as a table, because numpy has no error function.
_Z = np.linspace(-6, 6, 1201)
_PERCENT = np.array([50 * math.erfc(-z / math.sqrt(2)) for z in _Z])


@dataclass(frozen=True)
class UncertaintyOptions:
    """The rasters that a calibration adds to a map."""

    output_standard_error: str | None = option(
        RasterOutput(
            "Standard error",
            "A GeoTIFF of the error in dB to expect of one reading in each cell. It needs "
            "CALIBRATION.",
        )
    )
    output_probability: str | None = option(
        RasterOutput(
            "Probability of service",
            "A GeoTIFF of the probability in % that a reading in each cell reaches THRESHOLD. It "
            "needs CALIBRATION.",
        )
    )


@dataclass(frozen=True)
class _SignalAndError:
    """Gives a signal's quantity and its standard error. It is an `Evaluate`."""

    signal: Signal

    def __call__(self, site: Site, paths: Paths, batches: Iterable[ProfileBatch]) -> PathValues:
        geometry, loss = self.signal.propagation.predict(paths, batches)
        level = self.signal.level(site, paths, geometry, loss.total_db)
        return PathValues([level, loss.parts_db["standard_error_db"]], geometry, loss.warnings)


class Uncertainty:
    """Takes the standard errors out of a map's results, and writes those of the best signals.

    The tiles wait on disk, because the transmitters may come in any order.
    """

    def __init__(
        self,
        options: UncertaintyOptions,
        signal: Signal,
        threshold: float | None,
        feedback: Feedback,
    ) -> None:
        """Refuses outputs that the run cannot give."""
        self._options, self._signal, self._threshold = options, signal, threshold
        self._is_wanted = bool(options.output_standard_error or options.output_probability)
        self._sign = QUANTITIES[signal.quantity].sign
        self._starts: dict[Window, int] = {}
        if not self._is_wanted:
            return
        if not (calibration := signal.propagation.calibration):
            raise InputError(
                tr(
                    "OUTPUT_STANDARD_ERROR and OUTPUT_PROBABILITY come from measurements. Set "
                    "CALIBRATION to a file that calibrate wrote."
                )
            )
        if options.output_probability and threshold is None:
            raise InputError(tr("OUTPUT_PROBABILITY needs a level to reach. Set THRESHOLD."))
        conditions = signal.propagation.conditions
        fitted = calibration.as_measured(conditions)
        spreads = "location_percent", "situation_percent", "clutter_percent", "building"
        if keys := [n.upper() for n in spreads if getattr(conditions, n) != getattr(fitted, n)]:
            feedback.warn(
                tr(
                    "The standard error is that of the places as they were measured, so it and the "
                    "probability do not hold with {keys}.",
                    keys=", ".join(keys),
                )
            )

    def calculation(self, calculation: CellCalculation) -> CellCalculation:
        """Adds the standard error to what is computed for each cell, if an output needs it."""
        if not self._is_wanted:
            return calculation
        return replace(calculation, evaluate=_SignalAndError(self._signal), bands=2)

    def watching(self, area: Area) -> Area:
        """Returns the area with results of the level alone."""
        if not self._is_wanted:
            return area
        source = area.source or area.computer.results
        with using_temporary_files():
            self._spool = tempfile.TemporaryFile()  # noqa: SIM115  (`write` closes it)

        def results(
            tasks: Sequence[TileTask], advance: Callable[[float], None]
        ) -> Generator[TileResult, None, None]:
            with closing(source(tasks, advance)) as found:
                for task, result in zip(tasks, found):
                    self._keep(task, result.values)
                    yield TileResult(result.values[:1], result.warnings)

        return replace(area, source=results)

    def _best(self, tile: Window) -> Array:
        """Returns a tile's best levels so far, and their standard errors."""
        best = np.full((2, tile.height, tile.width), np.nan, np.float32)
        if tile in self._starts:
            self._spool.seek(self._starts[tile])
            best.ravel()[:] = np.frombuffer(self._spool.read(best.nbytes), np.float32)
        return best

    def _keep(self, task: TileTask, values: Array) -> None:
        with using_temporary_files():
            best = self._best(task.tile)
            so_far = best[(slice(None), *task.place)]
            wins = (self._sign * (values[0] - so_far[0]) > 0) | np.isnan(so_far[0])
            np.copyto(so_far, values, where=wins & ~np.isnan(values[0]))
            self._spool.seek(self._starts.setdefault(task.tile, self._spool.seek(0, 2)))
            self._spool.write(best.tobytes())

    def write(self, writer: MapWriter) -> dict[str, Legend]:
        """Drafts the rasters once all results have been drawn, and returns their legends."""
        if not self._is_wanted:
            return {}
        options, legends, files = self._options, {}, {}
        outputs = (
            ("output_standard_error", tr("Standard error"), "dB", range(3, 13), False),
            (
                "output_probability",
                tr("Probability of service"),
                "%",
                (10, 50, 70, 90, 95, 99),
                True,
            ),
        )
        with self._spool, ExitStack() as stack:
            for name, title, unit, bounds, high_is_good in outputs:
                if path := getattr(options, name):
                    legends[name] = legend_with_bounds(title, unit, bounds, high_is_good)
                    files[name] = stack.enter_context(writer.open(path, [title], unit))
            for tile in dict.fromkeys(task.tile for task in writer.area.tasks):
                level, error_db = self._best(tile)
                if options.output_standard_error:
                    files["output_standard_error"].put(tile, error_db)
                if options.output_probability and self._threshold is not None:
                    z = self._sign * (level - self._threshold) / np.maximum(error_db, 1e-6)
                    files["output_probability"].put(tile, np.interp(z, _Z, _PERCENT).astype("f4"))
        return legends
