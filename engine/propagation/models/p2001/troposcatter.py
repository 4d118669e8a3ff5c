"""Sub-model 3, troposcatter with its gases and rain: §3.9, §4.3 and Attachment E."""

from __future__ import annotations

import numpy as np

from ....arrays import Array, Floats
from ...fast_math import log10
from ...itu_data.grids import Places
from . import gases
from .fading import fade_db
from .path import Path
from .precipitation import precipitation

_SEA = 0
# Table E.1, for the sea and then for the zones 1 to 6.
_M_DB = np.array([116.00, 129.60, 119.73, 109.30, 128.50, 119.73, 123.20])
_GAMMA_PER_KM = np.array([0.27, 0.33, 0.27, 0.32, 0.27, 0.27, 0.27])
# Y90 of eq. (E.8) to (E.10): below 100 km, as a cubic up to a distance in km, and beyond it.
_Y90_DB = {
    1: (-8.2, (1.006e-8, -2.569e-5, 0.02242, -10.2), 1000, -3.4),
    3: (-10.845, (-4.5e-7, 4.45e-4, -0.122, -2.645), 465, -8.4),
    4: (-11.5, (-8.519e-8, 7.444e-5, -4.18e-4, -12.1), 550, -4.0),
}


def _zone(path: Path, volume: Places, terminals: tuple[Places, Places]) -> Array:
    """Gives the climatic zone of §E.2. Over the sea, it is that of a terminal on land."""
    zone = path.maps.at("TropoClim", volume)
    tx, rx = (path.maps.at("TropoClim", terminal) for terminal in terminals)
    ashore = np.where((tx == _SEA) | (rx == _SEA), np.maximum(tx, rx), np.minimum(tx, rx))
    return np.where(zone == _SEA, ashore, zone)


def _y90_db(zone: Array, f_ghz: Floats, height_km: Array, scatter_km: Array) -> Array:
    decay = np.exp(-0.137 * height_km)
    on_land_db = -2.2 - (8.1 - 0.23 * np.minimum(f_ghz, 4)) * decay  # eq. (E.6)
    y90_db = np.where(zone == _SEA, -9.5 - 3 * decay, on_land_db)  # eq. (E.7)
    for each, (near_db, cubic, end_km, far_db) in _Y90_DB.items():
        km = scatter_km[zone == each]
        between_db = np.where(km < end_km, np.polyval(cubic, km), far_db)
        y90_db[zone == each] = np.where(km < 100, near_db, between_db)
    return y90_db


def _clear_air_db(path: Path, zone: Array, gains_dbi: float) -> Array:
    """Gives Lbs of eq. (E.16)."""
    d_km, f_ghz, gamma = path.distance_km, path.f_ghz, _GAMMA_PER_KM.take(zone)
    angle_mrad = np.maximum(path.angular_mrad, 1e-6)  # eq. (E.1)
    height_km = 0.125e-6 * angle_mrad**2 * path.radius_km  # eq. (E.4)
    # eq. (E.2), (E.3)
    volume_db = 20 * log10(5 + gamma * 0.25e-3 * angle_mrad * d_km) + 4.34 * gamma * height_km
    y90_db = _y90_db(zone, f_ghz, height_km, 0.001 * angle_mrad * path.radius_km)  # eq. (E.5)
    spread = np.sign(path.p - 50) * 1.26 * np.log10(50 / min(path.p, path.q)) ** 0.63  # eq. (E.11)
    log_d = log10(d_km)
    distance_db = np.maximum(
        10 * log_d + 30 * log10(angle_mrad) + volume_db, 20 * log_d + 0.573 * angle_mrad + 20
    )  # eq. (E.13)
    frequency_db = 25 * log10(f_ghz) - 2.5 * log10(0.5 * f_ghz) ** 2  # eq. (E.14)
    coupling_db = 0.07 * np.exp(0.055 * gains_dbi)  # eq. (E.15)
    return _M_DB.take(zone) + frequency_db + distance_db + coupling_db - spread * y90_db


def troposcatter_db(path: Path, free_space_db: Array, gains_dbi: float) -> Array:
    """Gives Lbm3 of eq. (56)."""
    paths, d_km, (tx_m, rx_m) = path.paths, path.distance_km, path.altitude_m
    # eq. (26). The equations take slopes for angles, which fails only before a sheer cliff.
    up_rad = [np.clip(mrad / 1000, 0, 1.5) for mrad in path.horizon_mrad]
    tx_slope, rx_slope = (np.tan(np.minimum(up + d_km / path.radius_km / 2, 1.57)) for up in up_rad)
    tx_km = np.clip((d_km * rx_slope - (tx_m - rx_m) / 1000) / (tx_slope + rx_slope), 0, d_km)  # 38
    volume_m = tx_m + 1000 * tx_km * (np.tan(up_rad[0]) + tx_km / path.radius_km / 2)  # eq. (39)
    terminals = Places(paths.tx_lon, paths.tx_lat), path.place(d_km)
    zone = _zone(path, path.place(tx_km), terminals)
    loss_db = np.maximum(_clear_air_db(path, zone, gains_dbi), free_space_db)  # eq. (E.17)

    legs_km, middles_km = (tx_km, d_km - tx_km), (tx_km / 2, (d_km + tx_km) / 2)
    grounds_m = paths.tx_ground_m, paths.rx_ground_m
    absorptions = [gases.on_leg(path, *leg) for leg in zip(terminals, grounds_m, up_rad, legs_km)]
    in_rain_db = absorptions[0].added_in_rain_db + absorptions[1].added_in_rain_db
    for end, leg_km in enumerate(legs_km):
        rain = precipitation(
            path, path.place(middles_km[end]), path.altitude_m[end], volume_m, leg_km
        )
        loss_db += fade_db(rain, None, path.q) * (1 + 0.018 * leg_km) / (1 + 0.018 * d_km)  # (54)
        loss_db += rain.vapour_db(in_rain_db / 2, path.q) + absorptions[end].total_db
    return loss_db
