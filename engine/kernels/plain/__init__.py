"""The kernels in numpy. Their docstrings also define the numba twins."""

from .ladders import integrals, ladder_peaks, ladder_tops, pyramids, running_sums
from .sampling import (
    BEYOND,
    BILINEAR,
    NEAREST,
    NEGLIGIBLE_WEIGHT,
    OWN_CELL,
    lookup,
    sample,
    sample_each,
)
from .scans import decile_ranges, moments, peaks, sums_between, tops_between

NAME = "numpy"
BATCH_POINTS = 60_000  # a batch and its temporaries should stay in the processor's cache


def can_trace(*given: object) -> bool:
    return False
