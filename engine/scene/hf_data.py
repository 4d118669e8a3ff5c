"""Gets the coefficients for sky wave from the folder of ITU data, or downloads them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

from ..arrays import T
from ..download.cache import Cache
from ..download.itu_hf import hf_url
from ..download.web import BadReply
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import later, tr
from ..options.groups import option
from ..options.kinds import Choice, Folder
from ..options.subjects import Subject
from ..propagation.itu_data import hf_coefficients as hf
from ..propagation.itu_data.files import find_if_set
from ..propagation.itu_data.folder import locate, refusal
from ..propagation.skywave.ionosphere import USUAL_LOWER_DECILE
from ..reads import note_read

_REMEDY = later(
    "Sky wave needs the ITU's HF coefficients. Set DOWNLOAD to fetch them, or save COEFF01W.txt "
    "to COEFF12W.txt and P1239-3 Decile Factors.txt from P533/Data at "
    "https://github.com/ITU-R-Study-Group-3/ITU-R-HF in a folder."
)


@dataclass(frozen=True)
class HfDataOptions:
    """Says where the coefficients come from."""

    subject = Subject.PROPAGATION

    download: str = option(
        Choice(
            "Download",
            "Takes the ITU's coefficients for the month (0.3 MB) from the internet, unless the "
            "folder of ITU data has them. They are kept for later runs.",
            "none",
            choices=(("none", "Nothing"), ("coefficients", "The ITU's HF coefficients")),
        )
    )
    itu_data: str | None = option(
        Folder(
            "Folder of ITU data",
            "Holds your download of the ITU's HF coefficients. Unless set, it is the provider's "
            "setting in QGIS, or else the environment variable RADIOPATH_ITU_DATA.",
            advanced=True,
        )
    )


def open_coefficients(options: HfDataOptions, month: int, feedback: Feedback) -> hf.Coefficients:
    """Returns a month's coefficients. The download fills what the folder lacks."""
    name, may_download = hf.MONTH_NAMES[month - 1], options.download != "none"
    files = find_if_set(options.itu_data, [name, hf.DECILES_NAME]).files
    if options.itu_data or not may_download:
        folder = locate(options.itu_data, _REMEDY)
        if name not in files and not may_download:
            raise refusal(tr("{folder} has no file {name}.", folder=folder, name=name), _REMEDY)

    def parsed(name: str, parse: Callable[[bytes, str], T]) -> T:
        if name not in files:
            return _downloaded(name, parse, feedback)
        note_read(files[name].path)
        feedback.info(tr("Coefficients are read from {path}.", path=files[name]))
        return parse(files[name].read(hf.MAX_BYTES), str(files[name]))

    coefficients = parsed(name, partial(hf.parse_month, month=month))
    if may_download or hf.DECILES_NAME in files:
        return replace(coefficients, lower_deciles=parsed(hf.DECILES_NAME, hf.parse_deciles))
    return coefficients


def warn_without_deciles(coefficients: hf.Coefficients, feedback: Feedback) -> None:
    """Warns if the optimum working frequency is only the rule of thumb."""
    if coefficients.lower_deciles is None:
        feedback.warn(
            tr(
                "The ITU data lacks {name}, so the optimum working frequency and muf90_mhz are "
                "rough: the F2 layer's MUF times {share:g}. Add that file, or set DOWNLOAD.",
                name=hf.DECILES_NAME,
                share=USUAL_LOWER_DECILE,
            )
        )


def _downloaded(name: str, parse: Callable[[bytes, str], T], feedback: Feedback) -> T:
    def checked(content: bytes) -> T:
        try:
            return parse(content, name)
        except InputError:
            raise BadReply(tr("another file came in its place, or a damaged one")) from None

    feedback.info(tr("Coefficients are taken from {url}.", url=hf_url(name)))
    return Cache().file(hf_url(name), checked, feedback.check_cancelled)
