"""MSI Planet pattern files."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...i18n import tr
from .parts import GAIN_OVER, Line, PatternFile, Variant, relative_cut


def read_msi(path: Path, lines: list[Line]) -> PatternFile:
    """Reads an MSI file, which lists losses below the peak.

    Its vertical cut turns downward, and a gain without a unit is in dBd.
    """
    variant, gain_dbi = Variant(), None
    for at, line in enumerate(lines):
        key, value = (*line.text.upper().split(None, 1), "")[:2]
        if key == "GAIN":
            stated = re.fullmatch(r"([-+\d.,]+)\s*\(?(DBI|DBD)?\)?", value)
            number = Line(line.where, stated[1] if stated else line.text).numbers(1)[0]
            gain_dbi = number + GAIN_OVER[((stated and stated[2]) or "dbd").lower()]
        elif key in ("HORIZONTAL", "VERTICAL"):
            count = int(Line(line.where, value or "360").numbers(1)[0])
            end = next(
                (n for n in range(at + 1, len(lines)) if lines[n].text[0].isalpha()), len(lines)
            )
            if end - at - 1 < count or count < 2:
                raise InputError(
                    tr(
                        "{where} promises {count} {count:point|points}, but {end} "
                        "{end:follows|follow}. The file is cut short.",
                        where=line.where,
                        count=count,
                        end=end - at - 1,
                    )
                )
            angle_deg, loss_db = np.transpose([each.numbers(2) for each in lines[at + 1 : end]])
            sign = 1 if loss_db.max() <= 0 else -1  # some makers write the minus signs
            variant.cuts[key[0]] = relative_cut(
                path, np.column_stack([angle_deg, sign * loss_db]), 1 if key[0] == "H" else -1
            )
    if len(variant.cuts) < 2:
        raise InputError(
            tr("{path} lacks its HORIZONTAL or VERTICAL cut. The file is cut short.", path=path)
        )
    return PatternFile([variant], gain_dbi)
