"""Radio paths as their two ends define them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.polynomial import chebyshev

from ..arrays import Array, Flags, Floats
from ..geodesy import EARTH_RADIUS_M, travel, wrapped
from ..levels import free_space_loss_db, wavelength_m

SHORTEST_PATH_M = 1.0
_KNOTS = chebyshev.chebpts2(9)
_TO_SERIES = np.linalg.inv(chebyshev.chebvander(_KNOTS, len(_KNOTS) - 1))
_NEGLIGIBLE_DEG = 1e-9  # a tenth of a millimetre; the last terms of a series bound its error


@dataclass(frozen=True)
class Paths:
    """A set of radio paths. After the first two fields, one value may stand for all paths."""

    distance_m: Array
    azimuth_deg: Array
    tx_lon: Floats
    tx_lat: Floats
    tx_ground_m: Floats
    rx_ground_m: Floats
    tx_height_m: Floats
    rx_height_m: Floats
    freq_mhz: Floats
    vertical: Flags  # polarization; otherwise horizontal
    east_m: Array | None = None  # where the cells of a raster lie in the transmitter's plane
    north_m: Array | None = None
    tx_land_class: Floats = np.nan  # read only for a calibration that has a loss for each class
    rx_land_class: Floats = np.nan

    def __len__(self) -> int:
        return len(self.distance_m)

    @property
    def end_in_cells(self) -> bool:
        """Whether the receivers are the cells of a raster."""
        return self.east_m is not None

    @property
    def tx_altitude_m(self) -> Floats:
        """The height of the transmitting antenna above sea level."""
        return self.tx_ground_m + self.tx_height_m

    @property
    def rx_altitude_m(self) -> Floats:
        """The height of the receiving antenna above sea level."""
        return self.rx_ground_m + self.rx_height_m

    @property
    def altitudes_m(self) -> tuple[Array, Array]:
        """The heights of both antennas above sea level, with a value for each path."""
        return self.each(self.tx_altitude_m), self.each(self.rx_altitude_m)

    @property
    def slant_range_m(self) -> Array:
        """The distance between the antennas, with their difference in altitude."""
        return np.sqrt(self.distance_m**2 + (self.tx_altitude_m - self.rx_altitude_m) ** 2)

    @property
    def wavelength_m(self) -> Floats:
        """The wavelength in free space."""
        return wavelength_m(self.freq_mhz)

    @property
    def free_space_db(self) -> Array:
        """The free-space loss over the slant range."""
        return free_space_loss_db(self.slant_range_m, self.freq_mhz)

    @property
    def offsets_m(self) -> tuple[Array, Array]:
        """How far each receiver lies east and north of its transmitter."""
        if self.east_m is not None and self.north_m is not None:
            return self.east_m, self.north_m
        azimuth = np.radians(self.azimuth_deg)
        return self.distance_m * np.sin(azimuth), self.distance_m * np.cos(azimuth)

    @property
    def mid_lat_deg(self) -> Array:
        """The latitude of the path's middle, on a sphere."""
        lat, half = np.radians(self.tx_lat), self.distance_m / (2 * EARTH_RADIUS_M)
        north = self.offsets_m[1] / self.distance_m
        away = np.sin(half)
        sine = np.sin(lat) * np.sqrt(1 - away * away) + np.cos(lat) * away * north
        return np.degrees(np.arcsin(np.clip(sine, -1, 1)))

    def on_sphere_deg(self, from_tx_m: Array) -> tuple[Array, Array]:
        """Gives the longitude and latitude of a point of each path, for reading a coarse map."""
        lat, angle = np.radians(self.tx_lat), from_tx_m / EARTH_RADIUS_M
        (east_m, north_m), away, up = self.offsets_m, np.sin(angle) / self.distance_m, np.cos(angle)
        sine = np.sin(lat) * up + np.cos(lat) * away * north_m
        east = np.arctan2(away * east_m, np.cos(lat) * up - np.sin(lat) * away * north_m)
        return self.tx_lon + np.degrees(east), np.degrees(np.arcsin(np.clip(sine, -1, 1)))

    def reversed(self) -> Paths:
        """Swaps the transmitter and the receiver of each path."""
        lon, lat, back_deg = travel(self.tx_lon, self.tx_lat, self.azimuth_deg, self.distance_m)
        ends = self.rx_ground_m, self.tx_ground_m, self.rx_height_m, self.tx_height_m
        paths = Paths(self.distance_m, back_deg, lon, lat, *ends, self.freq_mhz, self.vertical)
        return replace(paths, tx_land_class=self.rx_land_class, rx_land_class=self.tx_land_class)

    def each(self, value: Floats) -> Array:
        """Makes a new array with a value for each path, from one that may stand for all."""
        values = np.empty_like(self.distance_m, np.promote_types(self.distance_m.dtype, "f4"))
        values[:] = value
        return values

    def intervals(self, step_m: float) -> Array:
        """Counts the equal steps, no longer than `step_m`, in each path. There are at least 4."""
        return np.maximum(4, np.ceil(self.distance_m / step_m)).astype(np.intp)

    def points(self, fraction: Array) -> tuple[Array, ...]:
        """Gives exact longitudes, latitudes and back azimuths in degrees, with a row per path."""
        return travel(
            np.reshape(self.tx_lon, (-1, 1)),
            np.reshape(self.tx_lat, (-1, 1)),
            self.azimuth_deg[:, None],
            self.distance_m[:, None] * fraction,
        )

    def close_points(self, fraction: Array) -> tuple[Array, ...]:
        """Gives longitudes and latitudes, from a polynomial where that is as good as `points`."""
        if fraction.ndim == 1 and len(fraction) > 3 * len(_KNOTS):
            lon, lat, _ = self.points((_KNOTS + 1) / 2)
            knots = np.array([wrapped(lon, lon[:, :1]), lat])
            series = np.einsum("apn,kn->apk", knots, _TO_SERIES)
            if np.abs(series[..., -2:]).max() < _NEGLIGIBLE_DEG:
                terms = chebyshev.chebvander(2 * fraction - 1, len(_KNOTS) - 1)
                return tuple(np.einsum("apk,ki->api", series, terms.T.copy()))
        return self.points(fraction)[:2]
