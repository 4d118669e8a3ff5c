"""Keeps a terrain open from one computation to the next, for the planners."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..feedback import Feedback, QuietFeedback
from ..options.groups import build, options_of
from ..options.values import OptionValues
from .download import Reach
from .terrain import Terrain, TerrainOptions, open_terrain


class _Forwarding(Feedback):
    """Stands in a terrain for the feedback of whichever computation is using it."""

    def __init__(self) -> None:
        super().__init__()
        self.to: Feedback = QuietFeedback()

    def show(self, message: str, warning: bool) -> None:
        (self.to.warn if warning else self.to.info)(message)

    def progress(self, share: float) -> None:
        self.to.progress(share)

    def check_cancelled(self) -> None:
        self.to.check_cancelled()


class KeptTerrain:
    """Opens the terrain again only when its options change, or a download moves to other tiles.

    It serves one computation at a time.
    """

    def __init__(self) -> None:
        self._feedback = _Forwarding()
        self._terrain: Terrain | None = None
        self._first_warnings: list[str] = []

    def open(
        self, values: Mapping[str, Any], feedback: Feedback, reach: Reach | None = None
    ) -> Terrain:
        """Returns the terrain that the values name, which now reports to `feedback`.

        A download lies on the tiles within `reach`, or else under the values' two points.
        """
        checked = OptionValues.checked(tuple(options_of(TerrainOptions)), values)
        options = build(TerrainOptions, checked.by_name)
        reach = reach or Reach(filter(None, map(values.get, ("tx_point", "rx_point"))))
        reach = Reach([(lon, lat) for lon, lat in reach.places], reach.radius_m)
        self._feedback.to, self._feedback.warnings = feedback, []
        kept = self._terrain if self._terrain and self._terrain.options == options else None
        data = None
        if kept and kept.download:
            data = kept.download.data
            data.begin_again()
            if data.grids_for(reach.boxes(), bool(options.dem)) != kept.download.grids:
                kept = None
        if kept:
            for warning in self._first_warnings:
                self._feedback.warn(warning)
            return kept
        self._terrain = open_terrain(options, None, self._feedback, reach, data)
        self._first_warnings = list(self._feedback.warnings)
        return self._terrain
