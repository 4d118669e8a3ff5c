"""A link over a profile that the user brings."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, take
from ..errors import InputError
from ..feedback import Feedback
from ..geodesy import travel_on_sphere
from ..i18n import later, tr
from ..kernels import plain
from ..options.groups import build, group, option, options_of
from ..options.kinds import Number
from ..options.values import OptionValues
from ..propagation.clearance import Rules
from ..propagation.unmapped_sea import sea_warnings
from ..scene.propagation import ModelOptions, assumed_place, choose_propagation
from ..sites.options import FREQ, POLARIZATION, height_option
from ..terrain.paths import SHORTEST_PATH_M, Paths
from ..terrain.profiles import Profiles
from ..terrain.sea import FAR_BELOW_M
from .fields import Row
from .figures import path_figures

ZONES = ("sea", "coastal", "inland")
ENDS = ("freq_mhz", "tx_height_m", "rx_height_m")  # These may differ within a batch of paths.
_POINTS_AT_ONCE = 100_000


@dataclass(frozen=True)
class OwnProfileOptions:
    """The options of `path_loss`."""

    model: ModelOptions = group(ModelOptions, without=["calibration"])  # The path has no place.
    freq_mhz: float = option(replace(FREQ, required=True, help=later("Give the frequency in MHz.")))
    tx_height_m: float = option(height_option("tx"))
    rx_height_m: float = option(height_option("rx"))
    polarization: str = option(POLARIZATION)
    latitude_deg: float = option(
        Number(
            "Latitude",
            later("Of the middle of the path, for ducting and the ITU's maps."),
            45,
            min=-90,
            max=90,
        )
    )
    longitude_deg: float | None = option(
        Number("Longitude", later("Likewise, for the ITU's maps."), min=-180, max=360)
    )
    azimuth_deg: float = option(
        Number("Azimuth", later("Of the path at its middle, for p2001."), 0, min=-360, max=360)
    )
    rules: Rules = group(Rules)


OPTIONS = tuple(options_of(OwnProfileOptions))


def _series(name: str, values: ArrayLike, count: int | None = None) -> Array:
    try:
        series = np.array(values, float)
    except (TypeError, ValueError):
        series = np.array(np.nan)
    if (
        series.ndim != 1
        or len(series) != (count or max(len(series), 3))
        or not np.isfinite(series).all()
    ):
        raise InputError(
            tr(
                "{name} needs a finite number for each point, and there must be 3 or more points.",
                name=name,
            )
        )
    return series


def _with_sea_surface(ground_m: Array, sea: Array) -> Array:
    """Raises the sea bed to 0 m, or to the shore where all the shores lie below that."""
    shore_m = ground_m[~sea & (np.convolve(sea, [1, 1, 1], "same") > 0)]
    level_m = shore_m.min() if len(shore_m) and shore_m.max() < FAR_BELOW_M else 0.0
    is_lake = level_m < 0 and np.ptp(ground_m[sea]) < 1  # its surface is given already
    return np.where(sea & (not is_lake), np.maximum(ground_m, level_m), ground_m)


def profiles_of(
    distance_m: ArrayLike,
    ground: ArrayLike,
    clutter: ArrayLike | None,
    zones: Sequence[str] | None,
    settings: OwnProfileOptions,
) -> Profiles:
    """Checks a profile, whose heights are in metres, and makes a batch of one from it."""
    along_m = _series("distance_m", distance_m)
    along_m -= along_m[0]
    if (np.diff(along_m) <= 0).any() or along_m[-1] < SHORTEST_PATH_M:
        raise InputError(
            tr(
                "distance_m must rise from point to point, over at least {shortest_path_m:g} m.",
                shortest_path_m=SHORTEST_PATH_M,
            )
        )
    ground_m = _series("ground_m", ground, len(along_m))
    clutter_m = None
    if clutter is not None:
        clutter_m = _series("clutter_m", clutter, len(along_m))[None]
        if (clutter_m < 0).any():
            raise InputError(tr("clutter_m is negative. Give heights above the ground."))
    sea = coastal = None
    if zones is not None:
        if len(zones) != len(along_m) or not set(zones) <= set(ZONES):
            raise InputError(
                tr("zones needs one of {items} for each point.", items=", ".join(ZONES))
            )
        sea, coastal = (np.array([zones]) == zone for zone in ZONES[:2])
        ground_m = _with_sea_surface(ground_m, sea[0])
    middle_deg = settings.longitude_deg or 0.0, settings.latitude_deg
    lon, lat, azimuth_deg = travel_on_sphere(
        *middle_deg, settings.azimuth_deg + 180, along_m[-1] / 2
    )
    paths = Paths(
        along_m[-1:],
        np.full(1, azimuth_deg % 360),
        float(lon),
        float(lat),
        ground_m[0],
        ground_m[-1],
        settings.tx_height_m,
        settings.rx_height_m,
        settings.freq_mhz,
        settings.polarization == "vertical",
    )
    fraction = along_m / along_m[-1]
    is_even = np.ptp(np.diff(fraction)) < 1e-6 / len(fraction)
    return Profiles(
        paths,
        fraction,
        ground_m[None],
        np.zeros(1),
        plain,
        clutter_m,
        sea,
        coastal,
        is_even=is_even,
    )


def _evened(profiles: Profiles) -> Profiles:
    """Resamples a profile at even steps."""
    even = np.linspace(0, 1, len(profiles.fraction))
    ground_m, clutter_m = (
        None if values is None else np.interp(even, profiles.fraction, values[0])[None]
        for values in (profiles.ground_m, profiles.clutter_m)
    )
    return replace(
        profiles,
        fraction=even,
        ground_m=np.asarray(ground_m),
        clutter_m=clutter_m,
        sea=None,
        is_even=True,
    )


def _repeated(one: Profiles, ends: Mapping[str, Array]) -> Profiles:
    """Makes a batch of the same profile, with a path for each frequency and pair of heights."""
    copies = np.zeros(len(ends["freq_mhz"]), int)
    matrices: dict[str, Any] = {
        name: getattr(one, name)[copies]
        for name in ("ground_m", "void_m", "clutter_m", "sea", "coastal")
        if getattr(one, name) is not None
    }
    return replace(one, paths=replace(take(one.paths, copies), **ends), **matrices)


def over_own_profile(
    distance_m: ArrayLike,
    ground_m: ArrayLike,
    clutter_m: ArrayLike | None,
    zones: Sequence[str] | None,
    given: Mapping[str, object],
    feedback: Feedback,
    ends: Mapping[str, Array] | None = None,
) -> Iterator[Row]:
    """Yields the link fields of one path, or of one for each of the checked values in `ends`.

    Those are arrays of one length, by the names in ENDS. They stand in for the options.
    """
    values = OptionValues.checked(OPTIONS, given)
    settings = build(OwnProfileOptions, values.by_name)
    conditions = settings.model.conditions
    propagation = choose_propagation(settings.model.model, conditions, values, feedback)
    model = propagation.model
    if conditions.itu_maps and None in (given.get("latitude_deg"), settings.longitude_deg):
        raise InputError(
            tr("ITU_MAPS needs the path's middle. Set latitude_deg and longitude_deg.")
        )
    if model.maps_climate and None in (given.get("latitude_deg"), settings.longitude_deg):
        feedback.warn(assumed_place(model.name, settings.latitude_deg, settings.longitude_deg))
    each_end = np.broadcast_arrays(*((ends or {}).get(n, [getattr(settings, n)]) for n in ENDS))
    for extreme in (np.min, np.max):
        propagation.require_ends(*(float(extreme(each)) for each in each_end))
    one = profiles_of(distance_m, ground_m, clutter_m, zones, settings)
    for name, value, used in (
        ("clutter_m", clutter_m, "clutter_heights"),
        ("zones", zones, "sea"),
    ):
        if value is not None and used not in model.uses:
            feedback.warn(
                tr("The model {name} ignores {key} in its loss.", name=model.name, key=name)
            )
    if model.needs_even_steps and not one.is_even:
        feedback.warn(
            tr("The model {name} needs even steps, so the profile was resampled.", name=model.name)
        )
        one = _evened(one)
    at_once = max(_POINTS_AT_ONCE // len(one.fraction), 1)
    for first in range(0, len(each_end[0]), at_once):
        part = {name: each[first : first + at_once].copy() for name, each in zip(ENDS, each_end)}
        profiles = _repeated(one, part) if ends else one
        figures = path_figures(propagation, profiles.paths, [profiles], settings.rules)
        if zones is None:
            figures.warnings.update(
                sea_warnings(model, profiles, conditions, lambda lon, lat: np.ones(lon.shape, bool))
            )
        for row, _ in figures.rows():
            row["warnings"] = "; ".join(filter(None, [*feedback.warnings, row["warnings"]]))
            yield row
