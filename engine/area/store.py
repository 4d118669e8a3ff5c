"""Keeps finished pieces in a folder, so that a run can go on after an interruption."""

from __future__ import annotations

import json
import os
import uuid
import zipfile
from collections import Counter
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import chain
from pathlib import Path
from typing import IO, Any, Callable

import numpy as np

from ..errors import InputError
from ..feedback import first_few
from ..i18n import tr
from ..job.study import Job
from ..outputs.disk import writing
from ..version import VERSION
from . import corrections, fingerprints
from .signals import Signal
from .tiles import TileComputer, TileResult, TileSource, TileTask

FORMAT = 1
_RECORD = "radiopath-run.json"
_DAMAGE = (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile)


class Store:
    """A piece's name is a digest of its inputs, so a stale one is never found, and none is lost."""

    def __init__(
        self, folder: Path, job: Job, computer: TileComputer, signal: Signal, source: TileSource
    ) -> None:
        """Compares the run with the stored one, logs what has changed, and records this one."""
        self._folder, self._computer, self._signal, self._source = folder, computer, signal, source
        self._has_preset = bool(job.values.by_name["preset"])
        self._feedback = job.feedback
        with writing(str(self._folder)):
            self._folder.mkdir(exist_ok=True)
        before = last_record(folder)
        self._settings = fingerprints.of_settings(
            job, signal.propagation, computer.method, computer.terrain.step_m
        )
        self._sites = [
            {
                "name": site.name,
                "site": fingerprints.of_site(
                    site, corrections.is_cross_polar(computer, signal, site)
                ),
                "terrain": fingerprints.of_terrain(computer, site),
            }
            for site in computer.transmitters
        ]
        if before:
            self._tell_changes(before)
        record = {
            "format": FORMAT,
            "version": VERSION,
            "revision": corrections.REVISION,
            "settings": self._settings,
            "transmitters": self._sites,
        }
        with _whole(self._folder / _RECORD) as file:
            file.write(json.dumps(record, indent=1).encode())

    def results(
        self, tasks: Sequence[TileTask], advance: Callable[[float], None]
    ) -> Generator[TileResult, None, None]:
        """Is a `TileSource`, which takes what it can from the folder, and stores the rest."""
        missing = dict.fromkeys(task for task in tasks if not self._path(task).exists())
        outdated = self._outdated([task for task in tasks if task not in missing])
        missing = dict.fromkeys(task for task in tasks if task in missing or task in outdated)
        self._feedback.info(
            tr(
                "{done:,} of {count:,} {count:piece|pieces} {done:is|are} taken from {folder}.",
                done=len(tasks) - len(missing),
                count=len(tasks),
                folder=self._folder,
            )
        )
        with closing(self._source(list(missing), advance)) as fresh:
            for task in tasks:
                self._feedback.check_cancelled()
                result = None if task in missing else self._load(task)
                if result is None:
                    result = next(fresh) if task in missing else self._computer.result(task)
                    with _whole(self._path(task)) as file:
                        np.savez(
                            file,
                            values=result.values,
                            cautions=json.dumps(result.warnings),
                            revision=corrections.REVISION,
                        )
                yield result

    def _outdated(self, stored: Sequence[TileTask]) -> set[TileTask]:
        """Returns the stored tasks whose results a correction has changed, and logs why."""
        older = [task for task in stored if self._revision(task) < corrections.REVISION]
        causes = {
            number: list(
                corrections.since_revision_0(
                    self._computer, self._signal, self._computer.transmitters[number]
                )
            )
            for number in sorted({task.number for task in older})
        }
        outdated = {task for task in older if causes[task.number]}
        if outdated:
            self._feedback.warn(
                tr(
                    "{count:,} stored {count:piece is|pieces are} computed again, because this "
                    "release has corrected {causes}.",
                    count=len(outdated),
                    causes="; ".join(dict.fromkeys(chain.from_iterable(causes.values()))),
                )
            )
        if len(older) > len(outdated):
            self._feedback.info(
                tr(
                    "{count:,} {count:piece|pieces} of an earlier release {count:is|are} still "
                    "right. {count:It brings|They bring} only the warnings of that release.",
                    count=len(older) - len(outdated),
                )
            )
        return outdated

    def _revision(self, task: TileTask) -> int:
        self._feedback.check_cancelled()
        try:
            with open(self._path(task), "rb") as file, np.load(file) as stored:
                return int(stored["revision"]) if "revision" in stored.files else 0
        except _DAMAGE:
            return corrections.REVISION  # `_load` reports it

    def _path(self, task: TileTask) -> Path:
        site = self._sites[task.number]
        corners = np.round(self._computer.grid.to_lonlat(*task.part.lattice(2)), 7).tolist()
        inputs = (
            self._settings,
            site["site"],
            site["terrain"],
            corners,
            task.part.width,
            task.part.height,
        )
        return self._folder / f"{fingerprints.digest(inputs)}.npz"

    def _load(self, task: TileTask) -> TileResult | None:
        try:
            with open(self._path(task), "rb") as file, np.load(file) as stored:
                return TileResult(stored["values"], Counter(json.loads(str(stored["cautions"]))))
        except _DAMAGE:
            self._feedback.warn(
                tr("{path} is damaged, and is computed again.", path=self._path(task))
            )
            return None

    def _tell_changes(self, before: dict[str, Any]) -> None:
        old, new, warn = before["settings"], self._settings, self._feedback.warn
        if keys := sorted(key for key in {*old, *new} if old.get(key) != new.get(key)):
            warn(
                tr(
                    "Since the stored run, {keys} changed. Its pieces do not apply.",
                    keys=first_few(keys),
                )
            )
        names = {site["name"] for site in before["transmitters"]}
        changed = {}
        for what in ("site", "terrain"):
            known = {(site["name"], site[what]) for site in before["transmitters"]}
            changed[what] = [
                s["name"]
                for s in self._sites
                if s["name"] in names and (s["name"], s[what]) not in known
            ]
        if changed["site"]:
            warn(
                tr(
                    "Since the stored run, these transmitters changed: {names}.",
                    names=first_few(changed["site"]),
                )
            )
        corrected = [
            site.name
            for site in self._computer.transmitters
            if site.name in changed["site"]
            and (corrections.has_corrected_gains(site) or self._has_preset)
        ]
        if corrected and "revision" not in before:
            warn(
                tr(
                    "This release has corrected how patterns are read, and the gains of presets, "
                    "which may be what changed {names}.",
                    names=first_few(corrected),
                )
            )
        if around := [
            name for name in changed["terrain"] if name not in changed["site"] and not keys
        ]:
            warn(
                tr(
                    "Since the stored run, the terrain changed around {names}.",
                    names=first_few(around),
                )
            )


def last_record(folder: Path) -> dict[str, Any]:
    """Returns what a folder says of the run that used it last. It is empty for a new folder."""
    path = folder / _RECORD
    try:
        record = json.loads(path.read_bytes()) if path.exists() else {}
        if not record or (
            record["format"] == FORMAT and {"version", "settings", "transmitters"} <= set(record)
        ):
            return record
    except (OSError, ValueError, KeyError, TypeError):
        pass
    raise InputError(
        tr(
            "{path} is damaged, or from a newer RadioPath. Upgrade, or choose another "
            "RESUME_FOLDER.",
            path=path,
        )
    )


@contextmanager
def _whole(path: Path) -> Iterator[IO[bytes]]:
    """The file appears only once it is complete."""
    draft = path.with_name(f".{uuid.uuid4().hex}.part")
    with writing(str(path)):
        try:
            with open(draft, "wb") as file:
                yield file
            os.replace(draft, path)
        finally:
            draft.unlink(missing_ok=True)
