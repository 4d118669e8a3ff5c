"""Writes and reads calibration files. Users keep them, so a change of format needs a migration."""

from __future__ import annotations

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...options.groups import options_of
from ...tables.text import read_text
from ..conditions import Conditions
from .calibration import Calibration, Mast, Spread
from .local import Variogram
from .trend import Trend

KIND, VERSION = "radiopath-calibration", 1
_MAX_DB = 1000.0
_MAX_M = 2.1e7


def as_record(calibration: Calibration) -> dict[str, Any]:
    """Returns all that decides a calibration's results, as JSON can hold it."""
    trend = asdict(calibration.trend)
    trend["classes_db"] = {str(code): db for code, db in trend["classes_db"].items()}
    return {
        "format": KIND,
        "version": VERSION,
        "model": calibration.model,
        "conditions": dict(calibration.conditions),
        "cover": dict(calibration.cover),
        "form": calibration.form,
        "trend": _rounded(trend),
        "variogram": _rounded(asdict(calibration.variogram), 6),
        "standard_error": _rounded(calibration.spread._asdict()),
        "masts": [
            {
                "lon": mast.lon,
                "lat": mast.lat,
                "freq_mhz": mast.freq_mhz,
                "reach_m": round(mast.reach_m),
                "offset_db": _rounded(mast.offset_db),
                "places": [[round(x), round(y), round(float(db), 3)] for x, y, db in mast.places],
            }
            for mast in calibration.masts
        ],
    }


def _rounded(value: Any, digits: int = 4) -> Any:
    if isinstance(value, dict):
        return {key: _rounded(each, digits) for key, each in value.items()}
    if isinstance(value, tuple):
        return [_rounded(each, digits) for each in value]
    return round(float(value), digits) + 0.0


def write_calibration(path: str, calibration: Calibration) -> None:
    """Saves it with a line for each key, so that a person can read all but the places."""
    lines = (
        f" {json.dumps(key)}: {json.dumps(value, separators=(',', ':'), allow_nan=False)}"
        for key, value in as_record(calibration).items()
    )
    Path(path).write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


def read_calibration(path: str) -> Calibration:
    """Returns what a file holds, or refuses with the cause."""
    text, _ = read_text(Path(path))
    try:
        record = json.loads(text)
        version = record["version"] if record["format"] == KIND else None
        if version == VERSION:
            return _from_record(record)
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError):
        version = None
    if isinstance(version, int) and version > VERSION:
        raise InputError(
            tr("{path} is a calibration from a newer RadioPath. Upgrade to use it.", path=path)
        )
    raise InputError(
        tr(
            "{path} is not a calibration, or it is damaged. Give a file that calibrate wrote as "
            "OUTPUT_CALIBRATION.",
            path=path,
        )
    )


def _number(value: Any, least: float = -_MAX_DB, most: float = _MAX_DB) -> float:
    if isinstance(value, (str, bool)) or not least <= value <= most:
        raise ValueError(value)
    return float(value)


def _range(pair: Any, least: float, most: float) -> tuple[float, float]:
    low, high = pair
    return _number(low, least, most), _number(high, low, most)


def _mast(record: Any) -> Mast:
    places = np.array(record["places"], float).reshape(len(record["places"]), 3)
    _number(np.abs(places).max(initial=0), 0, _MAX_M)
    return Mast(
        _number(record["lon"], -360, 360),
        _number(record["lat"], -90, 90),
        _number(record["freq_mhz"], 1e-6, 1e9),
        _number(record["reach_m"], 0, _MAX_M),
        _number(record["offset_db"]),
        places,
    )


def _variogram(record: Any) -> Variogram:
    ranges_m = tuple(_number(each, 1, 100_000) for each in record["ranges_m"])
    shares = tuple(_number(each, 0, 1) for each in record["shares"])
    _number(len(shares), len(ranges_m), len(ranges_m))
    _number(sum(shares), 1e-6, 1)
    return Variogram(ranges_m, shares)


def _from_record(record: Any) -> Calibration:
    trend = record["trend"]
    options = {option.name: option for option in options_of(Conditions)}
    masts = [_mast(each) for each in record["masts"]]
    _number(len(masts), 1, np.inf)
    return Calibration(
        str(record["model"]),
        {name: options[name].checked(value) for name, value in record["conditions"].items()},
        {name: str(kind) for name, kind in record["cover"].items()},
        str(record["form"]),
        Trend(
            _number(trend["offset_db"]),
            _number(trend["slope_db"]),
            _number(trend["floor_db"], 0),
            _number(trend["share"], 0, 10),
            _number(trend["height_db"]),
            {int(code): _number(db) for code, db in trend["classes_db"].items()},
            _range(trend["distance_m"], 0.1, _MAX_M),
            _range(trend["excess_db"], -1e6, 1e6),
            _range(trend["rx_height_m"], 0, _MAX_M),
        ),
        _variogram(record["variogram"]),
        masts,
        Spread(*(_number(record["standard_error"][name], 0) for name in Spread._fields)),
    )
