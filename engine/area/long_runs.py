"""Runs of `coverage` and `network` that outlast one machine, or one sitting."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from ..job.study import Job
from ..options.groups import option
from ..options.kinds import Address, Folder
from ..options.subjects import Subject
from ..scene.scene import Scene
from .area import TILES, Area
from .fingerprints import of_settings
from .options import AreaOptions
from .signals import Signal
from .store import Store, last_record


@dataclass(frozen=True)
class LongRunOptions:
    """Names a cluster to compute on, and a folder that keeps what is finished."""

    subject = Subject.COMPUTING

    scheduler: Any = option(
        Address(
            "Dask scheduler",
            "The address of a dask.distributed scheduler, as in tcp://host:8786. Its workers "
            "compute the cells, and must see the rasters under the same paths.",
            advanced=True,
            affects_result=False,
        )
    )
    resume_folder: str | None = option(
        Folder(
            "Folder for resuming",
            "Finished pieces are kept here. A later run with this folder computes only those that "
            "are missing, or whose inputs have changed.",
            advanced=True,
            affects_result=False,
        )
    )


def with_stored_method(
    area: AreaOptions, scene: Scene, options: LongRunOptions, job: Job
) -> AreaOptions:
    """Settles the method `auto` as it was settled for the stored run that this one resumes."""
    if not options.resume_folder or area.method != "auto":
        return area
    stored = last_record(Path(options.resume_folder)).get("settings")
    for method in TILES:
        if stored == of_settings(job, scene.propagation, method, scene.terrain.step_m):
            return replace(area, method=method)
    return area


def as_long_run(area: Area, signal: Signal, options: LongRunOptions, job: Job) -> Area:
    """Returns the area with its results from the cluster and the folder, where those are named."""
    source = area.computer.results
    if options.scheduler is not None:
        from .cluster import results_from_cluster

        area = replace(area, source=partial(results_from_cluster, options.scheduler, area.computer))
    if options.resume_folder:
        store = Store(
            Path(options.resume_folder), job, area.computer, signal, area.source or source
        )
        area = replace(area, source=store.results)
    return area
