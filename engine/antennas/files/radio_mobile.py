"""Radio Mobile's .ant files."""

from __future__ import annotations

from pathlib import Path

from ...errors import InputError
from ...i18n import tr
from .parts import Line, PatternFile, Variant, relative_cut


def read_radio_mobile(path: Path, lines: list[Line]) -> PatternFile:
    """Reads 360 gains clockwise, and then any from the zenith down the front and up the back."""
    gain_db = [line.numbers(1)[0] for line in lines]
    if len(gain_db) in (361, 542, 722):  # each full turn ends with its start again
        gain_db = gain_db[:360] + gain_db[361:721]
    if len(gain_db) not in (360, 540, 541, 720):
        raise InputError(
            tr(
                "{path} has {count} {count:value|values}. A Radio Mobile pattern has 360, 361, "
                "540, 541, 542, 720 or 722.",
                path=path,
                count=len(gain_db),
            )
        )
    cuts = {"H": relative_cut(path, list(enumerate(gain_db[:360])))}
    if gain_db[360:]:
        cuts["V"] = relative_cut(path, [(90 - n, value) for n, value in enumerate(gain_db[360:])])
    return PatternFile([Variant(cuts=cuts)])
