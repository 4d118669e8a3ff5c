"""The kernels in numba, eight points of a path at a time; see `plain` for what each does.

numba's cache watches only a kernel's own file: touch them all after a change to `lanes` or `tools`.
"""

from .ladders import integrals, ladder_peaks, ladder_tops, pyramids, running_sums
from .sampling import sample, sample_each, tracks_of
from .scans import decile_ranges, moments, peaks, sums_between, tops_between
from .traces import can_trace, find_peaks, find_tops

NAME = "numba"
BATCH_POINTS = 1_200_000  # enough to hide the cost of Python
