"""What the columns of a site table can mean, in which words and in which units."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Callable, NamedTuple

from ..geodesy import FOOT_M
from ..i18n import tr
from ..levels import DBW_TO_DBM, DIPOLE_GAIN_DBI
from ..tables.numbers import BadValue

Units = Mapping[str, Callable[[float], float]]


def _times(**factors: float) -> Units:
    return {unit: factor.__mul__ for unit, factor in factors.items()}


def _plus(**offsets: float) -> Units:
    return {unit: offset.__add__ for unit, offset in offsets.items()}


def _from_watts(factor: float) -> Callable[[float], float]:
    def level_dbw(value: float) -> float:
        if value <= 0:
            raise BadValue(tr("Give a power above 0."))
        return 10 * math.log10(value * factor)

    return level_dbw


def _us_channel_mhz(channel: float) -> float:
    """Returns the centre frequency of a North American television channel."""
    for first, last, middle_mhz in ((2, 4, 57), (5, 6, 79), (7, 13, 177), (14, 69, 473)):
        if channel in range(first, last + 1):
            return middle_mhz + 6 * (channel - first)
    raise BadValue(tr("Give a channel from 2 to 69."))


_LENGTH = _times(m=1.0, ft=FOOT_M, km=1000.0, cm=0.01, mm=0.001)
_HERTZ = _times(mhz=1.0, hz=1e-6, khz=1e-3, ghz=1e3)
_DEGREES, _DECIBELS = _times(deg=1.0), _times(db=1.0)
_POWER = {
    **{
        unit: _from_watts(factor)
        for unit, factor in {"w": 1, "kw": 1e3, "mw": 1e-3, "megawatt": 1e6}.items()
    },
    **_plus(dbw=0.0, dbm=-DBW_TO_DBM, dbk=30.0),
}
_UNIT_WORDS = {
    **dict.fromkeys(("meter", "meters", "metre", "metres"), "m"),
    **{
        f"{prefix}{word}": f"{prefix[0]}m"
        for prefix in ("centi", "milli")
        for word in ("meter", "meters", "metre", "metres")
    },
    **dict.fromkeys(("feet", "foot", "'", "′"), "ft"),
    **dict.fromkeys(("watt", "watts"), "w"),
    **dict.fromkeys(("kilowatt", "kilowatts"), "kw"),
    **dict.fromkeys(("degree", "degrees", "°", "º", "dd"), "deg"),
    "dbkw": "dbk",
    "ddmmss": "dms",
}


@dataclass(frozen=True)
class Meaning:
    """A quantity that a column can hold. `column` is its heading in a clean table.

    Values are converted to the first unit, and powers to dBW.
    """

    column: str
    words: str  # spellings without their spaces, the best first
    units: Units = field(default_factory=dict)
    needs_unit: bool = False
    loose_words: str = ""  # spellings that count only if the heading has a unit too

    @property
    def spellings(self) -> list[str]:
        return f"{self.words} {self.loose_words}".split()


_GREATEST = "max maximum peak total licensed"


def _joined(firsts: str, seconds: str) -> str:
    return " ".join(first + second for first in firsts.split() for second in seconds.split())


def _greatest(word: str) -> str:
    return " ".join([_joined(_GREATEST, word), _joined(word, _GREATEST)])


_SAME = _times(deg=1.0, dms=1.0)
_LAT, _LON = "lat latitude", "lon long lng longitude"
_MINUTES, _SECONDS = "min mins minute minutes m mm", "sec secs second seconds s ss"
_SIDE = "dir direction hem hemi hemisphere ref"
MEANINGS = {
    "name": Meaning(
        "name", "name sitename site stationname station unitname callsign call label siteid id"
    ),
    "lon": Meaning(
        "lon",
        "lon long lng longitude lond longd longituded",
        {**_SAME, **_times(west=1.0, dmswest=1.0)},
    ),
    "lat": Meaning("lat", "lat latitude latd latituded", _SAME),
    "lon_min": Meaning("lon_min", _joined(_LON, _MINUTES)),
    "lon_sec": Meaning("lon_sec", _joined(_LON, _SECONDS)),
    "lon_dir": Meaning("lon_dir", f"{_joined(_LON, f'{_SIDE} ew')} ew we eorw eastwest"),
    "lat_min": Meaning("lat_min", _joined(_LAT, _MINUTES)),
    "lat_sec": Meaning("lat_sec", _joined(_LAT, _SECONDS)),
    "lat_dir": Meaning("lat_dir", f"{_joined(_LAT, f'{_SIDE} ns')} ns nors northsouth"),
    "lat_lon": Meaning("lat_lon", _joined(_LAT, _LON), _times(deg=1.0)),
    "lon_lat": Meaning("lon_lat", _joined(_LON, _LAT), _times(deg=1.0)),
    "locator": Meaning(
        "locator",
        "locator maidenhead maidenheadlocator maidenheadgrid qthlocator qralocator gridlocator "
        "gridsquare wwl",
    ),
    "x": Meaning("x", "x easting xcoord pointx", _times(m=1.0)),
    "y": Meaning("y", "y northing ycoord pointy", _times(m=1.0)),
    "height": Meaning(
        "height_m",
        "height agl heightagl antennaheight antheight antennaheightagl mastheight rcagl hagl "
        "heightaboveground",
        _LENGTH,
        True,
        "ht antht antennaht anthgt aerialheight heightabovegroundlevel antennaheightaboveground",
    ),
    "height_above": Meaning("height_above", "heightabove"),
    "amsl": Meaning(
        "amsl_m",
        "amsl heightamsl heightasl antennaheightamsl antennaheightasl antennaamsl "
        "antennaaltitude rcamsl heightabovesealevel",
        _LENGTH,
        True,
    ),
    "freq": Meaning(
        "freq_mhz",
        "freq frequency f centrefrequency centerfrequency",
        {**_HERTZ, "uschannel": _us_channel_mhz},
        True,
        "assignedfrequency frequencyassigned carrierfrequency transmitfrequency",
    ),
    "polarization": Meaning(
        "polarization",
        "polarization polarisation pol polarity antennapolarization antennapolarisation",
        _times(splat=1.0),
    ),
    "power": Meaning(
        "power_w", "power transmitpower transmitterpower outputpower tpo pwr", _POWER, True
    ),
    "erp": Meaning(
        "erp_w",
        "erp powererp erppower maxerp effectiveradiatedpower",
        _POWER,
        True,
        _greatest("erp"),
    ),
    "eirp": Meaning("eirp_w", "eirp powereirp eirppower maxeirp", _POWER, True, _greatest("eirp")),
    "gain": Meaning(
        "gain_dbi", "gain antennagain antgain", _plus(dbi=0.0, dbd=DIPOLE_GAIN_DBI), True
    ),
    "loss": Meaning("loss_db", "loss feederloss cableloss lineloss feedlineloss losses", _DECIBELS),
    "vswr": Meaning("vswr", "vswr swr", _times(ratio=1.0)),
    "antenna": Meaning("antenna", "antenna pattern antennapattern antennafile patternfile"),
    "azimuth": Meaning("azimuth_deg", "azimuth az azi bearing heading antennaazimuth", _DEGREES),
    "downtilt": Meaning(
        "downtilt_deg", "downtilt mechanicaldowntilt mechanicaltilt mechtilt mtilt tilt", _DEGREES
    ),
    "electrical_tilt": Meaning(
        "electrical_tilt_deg", "electricaltilt electricaldowntilt electilt etilt", _DEGREES
    ),
    "h_beamwidth": Meaning(
        "h_beamwidth_deg", "hbeamwidth horizontalbeamwidth beamwidth azimuthbeamwidth hbw", _DEGREES
    ),
    "v_beamwidth": Meaning(
        "v_beamwidth_deg", "vbeamwidth verticalbeamwidth elevationbeamwidth vbw", _DEGREES
    ),
    "front_to_back": Meaning(
        "front_to_back_db", "fronttoback fronttobackratio fb fbratio", _DECIBELS
    ),
    "diameter": Meaning("diameter_m", "diameter dishdiameter antennadiameter", _LENGTH, True),
    "bandwidth": Meaning("bandwidth_mhz", "bandwidth bw channelwidth", _HERTZ, True),
    "noise_figure": Meaning("noise_figure_db", "noisefigure nf", _DECIBELS),
    "sensitivity": Meaning("sensitivity_dbm", "sensitivity", _plus(dbm=0.0, dbw=DBW_TO_DBM), True),
    "wanted": Meaning("wanted", "wanted txname transmitter server"),
    "field": Meaning("field_dbuvm", "field fieldstrength", _times(dbuvm=1.0), True),
    "rx_power": Meaning(
        "rx_power_dbm",
        "rxpower receivedpower rssi rxlev rxlevel",
        _plus(dbm=0.0, dbw=DBW_TO_DBM),
        True,
    ),
    "path_loss": Meaning("path_loss_db", "pathloss pl", _DECIBELS),
}
TEXTS = ("antenna", "polarization", "wanted", "height_above")
MEASURED = ("field", "rx_power", "path_loss")
# Other ways to give the longitude and the latitude. Their columns count only if the cells agree.
PLACE_FORMS = tuple(name for name in MEANINGS if name[:4] in ("lon_", "lat_") or name == "locator")
PLACE = ("name", "lon", "lat", "x", "y", *PLACE_FORMS)
POWERS = ("power", "erp", "eirp")

_BY_WORD = {word: name for name, meaning in MEANINGS.items() for word in meaning.spellings}
_MICROVOLTS = r"(?i)db\s*\(?[uµμ]v/m\)?"
_SHAPEFILE_LETTERS = 10


class Heading(NamedTuple):
    """The meaning and the unit that a column's heading states."""

    meaning: str
    unit: str = ""  # empty if it states none; it may be one that the meaning lacks
    rank: int = 0  # of its spelling


def unit_named(text: str) -> str:
    """Returns the standard spelling of a unit. Only "MW" in capitals means megawatts."""
    text = re.sub(_MICROVOLTS, "dbuvm", text.strip(" ."))
    return "megawatt" if text == "MW" else _UNIT_WORDS.get(text.lower(), text.lower())


@lru_cache(maxsize=4096)
def heading(text: str, end: str = "") -> Heading | None:
    """Returns what a heading means, or None. It may start with `end`, which is tx or rx."""
    text = unicodedata.normalize("NFKC", text).strip()
    if mark := re.fullmatch(r"(?i)(.*\b(?:lat|lon)\w*)[ (\[]*(['′\"]+)[)\]]?", text):
        text = mark[1] + (" min" if mark[2] in ("'", "′") else " sec")
    spaced = re.sub(
        r"(?<=[a-z]{3})(?=[A-Z])", " ", re.sub(_MICROVOLTS, "dbuvm", text).replace(".", "")
    )
    words = re.findall(r"[^\W_]+|°", spaced)
    words = [word for word in words if word.lower() not in ("wgs84", "wgs", "84", "decimal", "in")]
    first, second = (*(word.lower() for word in words), "", "")[:2]
    if (
        second
        and not _spelled(words)
        and (first == end or (first == "site" and second[:3] in ("lat", "lon")))
    ) or (first, second) == (end, "name"):
        words = words[1:]
    found = _spelled(words)
    if found and found.unit == "megawatt" and text.isupper():
        return found._replace(unit="MW or mW")
    bracketed = re.fullmatch(r"(.+?)\s*[(\[](.+)[)\]]", text)
    if (
        not found
        and bracketed
        and (bare := heading(bracketed[1], end))
        and MEANINGS[bare.meaning].units
    ):
        return bare._replace(unit=bracketed[2])
    return found or _truncated(text.lower())


def _spelled(words: list[str]) -> Heading | None:
    """Looks up a heading's words. The unit may be any one, the last two, or a suffix."""
    lower = [word.lower() for word in words]
    whole = "".join(lower)
    splits = [(whole, "")]
    splits += [
        ("".join(lower[:n] + lower[n + 1 :]), unit_named(word)) for n, word in enumerate(words)
    ]
    splits += [("".join(lower[:-2]), "".join(map(unit_named, words[-2:])))]
    splits += [(whole[:-n], unit_named(whole[-n:])) for n in (3, 2, 1) if len(whole) - n >= 3]
    for word, unit in splits:
        name = _BY_WORD.get(word)
        if name == "lon" and unit == "w":
            unit = "west"
        if name and not unit and word not in MEANINGS[name].words.split():
            continue
        if name and (not unit or unit in MEANINGS[name].units or (name, unit) == ("gain", "db")):
            return Heading(
                name,
                "" if unit == "db" and name == "gain" else unit,
                MEANINGS[name].spellings.index(word),
            )
    return None


def _truncated(text: str) -> Heading | None:
    """Looks up a heading that a shapefile cut to ten letters. Only clean ones keep a unit."""
    if len(text) != _SHAPEFILE_LETTERS:
        return None
    for meaning in MEANINGS.values():
        if len(meaning.column) > _SHAPEFILE_LETTERS and meaning.column.startswith(text):
            return heading(meaning.column)
    start = re.sub(r"[\W_]", "", text)
    names = {
        name
        for name, meaning in MEANINGS.items()
        if len(start) > 7 and name not in PLACE_FORMS and f" {start}" in f" {meaning.words}"
    }
    names -= {"amsl", "height_above"} if "height" in names else set()
    return Heading(names.pop(), rank=99) if len(names) == 1 else None
