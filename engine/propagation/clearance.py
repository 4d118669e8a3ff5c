"""What a planner asks of a profile beyond its loss: mast heights, clearance rules, reflection."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, concatenate
from ..options.groups import option
from ..options.kinds import Number
from ..terrain.paths import Paths
from ..terrain.profiles import Profiles
from .foreground import effective_heights_m
from .geometry import bulge_m, fresnel_radius_m
from .mechanisms.spherical_earth import min_clearance_at

_FIGURE_STARTS_KM = 20.0  # P.530-19 Fig. 2 has nothing for shorter paths
FRESNEL_FRACTION = Number(
    "Clearance needed (share of the first Fresnel radius)",
    "A path is clear if at least this share of the first Fresnel radius is free everywhere.",
    0.6,
    advanced=True,
    min=0,
    max=10,
)


@dataclass(frozen=True)
class Rules:
    """The clearance that a path needs, at the median k and at a low one."""

    fresnel_fraction: float = option(FRESNEL_FRACTION)
    low_k: float | None = option(
        Number(
            "Low k for the clearance rules",
            "Unless set, it is that of ITU-R P.530 for the path's length.",
            advanced=True,
            min=0.1,
            max=10,
        )
    )
    low_k_fraction: float = option(
        Number(
            "Clearance needed at the low k (share of the first Fresnel radius)",
            "ITU-R P.530 asks 0 over a single obstacle, 0.3 over an extended one, "
            "and 0.6 on tropical paths over about 30 km.",
            0.3,
            advanced=True,
            min=0,
            max=10,
        )
    )


@dataclass(frozen=True)
class _Scan:
    """How far each path falls short of clearance, and the line fitted to its ground."""

    tx_lack_m: Array  # how far the transmitter alone must rise
    rx_lack_m: Array
    lack_m: Array  # how far both must rise together
    low_k_f1: Array  # the clearance at the low k, in radii of the first Fresnel zone
    rules_lack_m: Array  # how far both must rise to meet P.530-19 §2.2.2.1
    mean_m: Array
    climb_m: Array  # from the transmitter to the receiver


def low_k_factor(distance_m: Array, rules: Rules) -> Array:
    """Gives the k exceeded for 99.9 % of the worst month, by ITU-R P.530-19 eq. (4)."""
    return 0 * distance_m + (
        rules.low_k or 157 / (144 + 2670 / np.maximum(distance_m / 1000, _FIGURE_STARTS_KM))
    )


def _scan(profiles: Profiles, k_factor: float, radius_m: float, rules: Rules) -> _Scan:
    paths, whole, (t, surface_m) = profiles.paths, profiles.fraction, profiles.inner_points()
    tx_m, rx_m, distance_m, wavelength_m = (
        paths.each(value)[:, None]
        for value in (
            paths.tx_altitude_m,
            paths.rx_altitude_m,
            paths.distance_m,
            paths.wavelength_m,
        )
    )
    flat_m = tx_m + (rx_m - tx_m) * t - surface_m
    bulged_m = bulge_m(distance_m, radius_m) * t * (1 - t)
    fresnel_m = fresnel_radius_m(wavelength_m, distance_m, t)
    median_m = flat_m - bulged_m
    low_m = flat_m - bulged_m * (k_factor / low_k_factor(distance_m, rules))
    lack_m = rules.fresnel_fraction * fresnel_m - median_m
    weight = np.convolve(np.diff(whole), [0.5, 0.5])
    rules_lack_m = np.maximum(fresnel_m - median_m, rules.low_k_fraction * fresnel_m - low_m)
    moment_m = (profiles.ground_m * (weight * (whole - 0.5))).sum(axis=1)
    return _Scan(
        tx_lack_m=(lack_m / (1 - t)).max(axis=1),
        rx_lack_m=(lack_m / t).max(axis=1),
        lack_m=lack_m.max(axis=1),
        low_k_f1=(low_m / fresnel_m).min(axis=1),
        rules_lack_m=rules_lack_m.max(axis=1),
        mean_m=(profiles.ground_m * weight).sum(axis=1),
        climb_m=moment_m / (weight * (whole - 0.5) ** 2).sum(),
    )


def _rounded_up(height_m: Array) -> Array:
    """Rounds up, so that a mast of the height shown does clear the path."""
    return np.ceil(np.maximum(height_m, 0) * 1e4) / 1e4


def design_figures(
    paths: Paths, batches: Sequence[Profiles], k_factor: float, radius_m: float, rules: Rules
) -> dict[str, Array]:
    """Gives the mast heights, horizons and clearance of each link, keyed by output field."""
    scan = concatenate([_scan(batch, k_factor, radius_m, rules) for batch in batches])
    mean_m, climb_m = scan.mean_m, scan.climb_m
    tx_effective_m, rx_effective_m = effective_heights_m(paths, mean_m, mean_m)
    over_m = np.array(
        [paths.tx_altitude_m - mean_m + climb_m / 2, paths.rx_altitude_m - mean_m - climb_m / 2]
    )
    tx_over_m, rx_over_m = np.where(over_m > 0, over_m, np.nan)  # above a line fitted to the ground
    return {
        "tx_height_needed_m": _rounded_up(paths.tx_height_m + scan.tx_lack_m),
        "rx_height_needed_m": _rounded_up(paths.rx_height_m + scan.rx_lack_m),
        "raise_both_m": _rounded_up(scan.lack_m),
        "low_k": low_k_factor(paths.distance_m, rules),
        "low_k_clearance_f1": scan.low_k_f1,
        "p530_rules": np.where(scan.rules_lack_m > 0, "fail", "pass"),
        "p530_raise_m": _rounded_up(scan.rules_lack_m),
        "mean_ground_m": mean_m,
        "tx_effective_m": tx_effective_m,
        "rx_effective_m": rx_effective_m,
        "tx_horizon_m": np.sqrt(2 * radius_m * tx_effective_m),
        "rx_horizon_m": np.sqrt(2 * radius_m * rx_effective_m),
        "reflection_m": paths.distance_m
        * min_clearance_at(paths.distance_m, tx_over_m, rx_over_m, radius_m),
    }
