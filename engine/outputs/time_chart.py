"""Draws a link's loss against the percentage of the year."""

from __future__ import annotations

import io
from collections.abc import Mapping
from statistics import NormalDist

from ..arrays import Array
from ..i18n import tr

_TICKS_PERCENT = (0.00001, 0.001, 0.01, 0.1, 1, 10, 50, 90, 99, 99.9, 99.99, 99.999, 99.99999)
_LEVEL_STYLES = (("0.35", ":"), ("#d55e00", "--"))


def _deviate(percent: float) -> float:
    """Places a percentage on a normal probability scale, which opens up both tails."""
    return NormalDist().inv_cdf(percent / 100)


def time_chart_png(
    percent: Array, loss_db: Array, chosen_percent: float, levels_db: Mapping[str, float]
) -> bytes:
    """Draws the curve, with a dot at the run's own percentage and up to two level lines."""
    from matplotlib.figure import Figure

    figure, x = Figure(figsize=(9, 3.8)), [_deviate(each) for each in percent]
    axes = figure.add_subplot(
        xlabel=tr("Share of the year in which the loss is not exceeded (%)"),
        ylabel=tr("Path loss (dB)"),
    )
    axes.plot(x, loss_db, color="#0072b2", label=tr("Path loss"))
    chosen = abs(percent - chosen_percent).argmin()
    axes.plot(x[chosen], loss_db[chosen], "o", color="#0072b2", clip_on=False, label=tr("Budget"))
    for (label, level_db), (colour, dashes) in zip(levels_db.items(), _LEVEL_STYLES):
        axes.axhline(level_db, color=colour, linestyle=dashes, label=label)
    ticks = [each for each in _TICKS_PERCENT if percent[0] - 1e-9 <= each <= percent[-1] + 1e-9]
    if percent[0] < 0.001 or percent[-1] > 99.999:  # or the labels would touch
        ticks = [each for each in ticks if each not in (0.01, 99.99)]
    axes.set_xticks([_deviate(each) for each in ticks])
    axes.set_xticklabels([f"{each:.5f}".rstrip("0").rstrip(".") for each in ticks], fontsize=9)
    axes.set_xlim(x[0], x[-1])
    axes.grid(color="0.88")
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncol=4, fontsize=9, frameon=False)
    png = io.BytesIO()
    figure.savefig(png, format="png", dpi=110, bbox_inches="tight")
    return png.getvalue()
