"""Writes the files of a planned map, by running the study `coverage`."""

from __future__ import annotations

import os
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Callable

from ..feedback import Feedback
from ..job.study import Products
from ..outputs.layers import write_geojson
from ..outputs.staging import Staging
from ..studies.coverage import STUDY
from .request import Request


def sites_beside(path: str) -> str:
    """Names the file that holds the sites of a kept map."""
    return f"{os.path.splitext(path)[0]}-sites.geojson"


def keep(request: Request, path: str, feedback: Feedback) -> Products:
    """Writes the map and its sites, or neither."""
    with Staging() as staging:
        job, sites = (
            STUDY.job({**request.options(), "output": path}, feedback, staging),
            sites_beside(path),
        )
        staging.reserve(sites)
        products = STUDY.compute(job)
        with job.drafting(sites) as draft, open(draft, "w", encoding="utf-8") as file:
            write_geojson(request.layer(), file)
        staging.commit()
    return products


def save_report(
    request: Request, path: str, convert: Callable[[str], bytes], feedback: Feedback
) -> None:
    """`convert` turns the page into the content of the file."""
    with TemporaryDirectory() as folder, Staging() as staging:
        page = os.path.join(folder, "report.html")
        outputs = {"output": os.path.join(folder, "map.tif"), "output_report": page}
        job = STUDY.job({**request.options(), **outputs}, feedback, staging)
        staging.reserve(path)
        STUDY.compute(job)
        with job.drafting(path) as draft:
            Path(draft).write_bytes(convert(Path(staging.draft(page)).read_text(encoding="utf-8")))
        staging.commit()
