"""Judges a link by its clearance and its fade margin together."""

from __future__ import annotations

from ..i18n import later, tr
from ..outputs.legends import Entry, Legend
from .fields import Row

GOOD_MARGIN_DB = 10.0
_DIFFRACTION_SERVES_BELOW_MHZ = 1000.0  # Above this, links are not planned to rely on it.

FAIL, MARGINAL, PASS = (
    Entry(0, (213, 94, 0), later("Fail"), "fail"),
    Entry(1, (240, 228, 66), later("Marginal"), "marginal"),
    Entry(2, (0, 114, 178), later("Pass"), "pass"),
)
GRADES = Legend(later("Verdict"), (FAIL, MARGINAL, PASS), field="grade")


def grade(row: Row) -> Entry:
    """Returns the grade of a link that has a result. Without a margin, the clearance decides."""
    margin_db = row["fade_margin_db"]
    is_ample = margin_db is not None and margin_db >= GOOD_MARGIN_DB
    if margin_db is not None and margin_db < 0:
        return FAIL
    if row["los"] == "blocked":
        return MARGINAL if is_ample and row["freq_mhz"] < _DIFFRACTION_SERVES_BELOW_MHZ else FAIL
    return PASS if row["los"] == "clear" and (is_ample or margin_db is None) else MARGINAL


def grade_in_words(row: Row) -> str:
    """Names the grade, and says if the signal had no part in it."""
    label = tr(grade(row).label)
    if row["fade_margin_db"] is None:
        return tr("{grade}, by clearance alone.", grade=label)
    return f"{label}."
