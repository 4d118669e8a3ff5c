"""The fade that is exceeded for a share of the year, in clear air and rain: Attachment I."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ....arrays import Array, single, take
from ...fast_math import log10
from . import multipath
from .precipitation import BATCH_PATHS, Precipitation, share_exceeded

_FIRST_STEP_DB, _MAX_WIDENINGS = 10.0, 10
_ACCURACY_DB = 0.005


def _search(is_exceeded: Callable[[Array], Array], count: int) -> Array:
    """Brackets each fade, and then halves the bracket. `is_exceeded` tells if Qiter(A) ≥ q."""
    step_db = np.full(count, _FIRST_STEP_DB)
    low_db, high_db = -step_db / 2, step_db / 2  # eq. (I.1), (I.2)
    up = is_exceeded(high_db)
    down = ~up & ~is_exceeded(low_db)
    for _ in range(_MAX_WIDENINGS):
        if not (up | down).any():
            break
        step_db *= 1 + (up | down)
        low_db = np.where(up, high_db, low_db - down * step_db)
        high_db = low_db + step_db
        beyond = is_exceeded(np.where(up, high_db, low_db))
        up, down = up & beyond, down & ~beyond
    while (is_wide := step_db > _ACCURACY_DB).any():
        step_db /= 1 + is_wide
        low_db += step_db * (is_wide & is_exceeded(low_db + step_db))
    return low_db + step_db / 2


def _batch_db(rain: Precipitation, log_zero_fade: Array | None, q: float) -> Array:
    dry_share, min_factor = 1 - rain.rain_percent / 100, rain.min_rate_factor()
    by_height: list[Array] = []

    def factors_of(some: Array) -> tuple[Array, ...]:
        """Works out the rain heights of all paths once, unless only a few need them."""
        if not by_height and 4 * len(some) < len(dry_share):
            return take(rain, some).rate_factors()
        by_height[:] = by_height or rain.rate_factors()
        return tuple(each.take(some, axis=1) for each in by_height)

    def is_exceeded(trial_db: Array) -> Array:
        """Sums over the rain heights only for the paths that a bound leaves undecided."""
        if log_zero_fade is None:
            clear_percent = 100.0 * (trial_db < 0)  # eq. (B.11)
        else:
            clear_percent = multipath.percent_exceeded(trial_db, log_zero_fade)
        lacking = q - clear_percent * dry_share  # which rain must make up: eq. (46), (53)
        exceeded = lacking <= rain.rain_percent * (trial_db < 0)  # eq. (C.14a)
        unsure = ~exceeded & (lacking <= rain.rain_percent)
        if unsure.any():
            rate_mm_h = rain.rate_mm_h(trial_db)
            unsure &= lacking <= rain.rain_percent * share_exceeded(rate_mm_h * min_factor, rain.b)
        if unsure.any():
            some = np.flatnonzero(unsure)
            factor, probability = factors_of(some)
            rate_mm_h, b = single((rate_mm_h[some], rain.b[some]))
            share = share_exceeded(factor * rate_mm_h, b) * probability
            exceeded[some] = lacking[some] <= rain.rain_percent[some] * share.sum(axis=0)
        return exceeded

    return _search(is_exceeded, len(dry_share))


def fade_db(rain: Precipitation, zero_fade_percent: Array | None, q: float) -> Array:
    """Gives Aiter(q), which is negative for an enhancement.

    A leg of a troposcatter path has no `zero_fade_percent`, and fades only while it rains.
    """
    found_db = np.zeros(len(rain.b))
    fading = np.flatnonzero((rain.rain_percent >= q) | (zero_fade_percent is not None))
    for first in range(0, len(fading), BATCH_PATHS):
        some = fading[first : first + BATCH_PATHS]
        log_zero_fade = None if zero_fade_percent is None else log10(zero_fade_percent[some])
        found_db[some] = _batch_db(take(rain, some), log_zero_fade, q)
    return found_db
