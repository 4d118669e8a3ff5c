"""Fits a layer to what a format can hold, and warns of all that this changes."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import count

from ..feedback import Feedback
from ..i18n import tr
from .disk import refusal
from .layers import Layer

_NOT_IN_C = r"[\x00\ud800-\udfff]"
_NOT_IN_XML = r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]"
_ENDLESS = 1 << 62


@dataclass(frozen=True)
class Limits:
    """What a format can hold. Lengths are in bytes of `encoding`."""

    forbidden: str  # a pattern of characters
    rows: int = _ENDLESS
    fields: int = _ENDLESS
    name_bytes: int = _ENDLESS
    text_bytes: int = _ENDLESS
    encoding: str = "utf-8"
    ignores_case: bool = False  # in the names of fields

    def cut(self, text: str, size: int) -> str:
        """Cuts a text between two characters."""
        return text.encode(self.encoding)[:size].decode(self.encoding, "ignore")

    def text(self, text: str) -> str:
        """Returns as much of a text as a cell holds."""
        text = re.sub(self.forbidden, "\ufffd", text)
        return text if 4 * len(text) <= self.text_bytes else self.cut(text, self.text_bytes)


LIMITS = {
    ".gpkg": Limits(_NOT_IN_C, fields=1998, ignores_case=True),
    ".shp": Limits(_NOT_IN_C, fields=255, name_bytes=10, text_bytes=254, ignores_case=True),
    ".kml": Limits(_NOT_IN_XML),
    # Excel's sheet also holds the headings and a column of shapes. It counts units of UTF-16.
    ".xlsx": Limits(_NOT_IN_XML, 1_048_575, 16_383, text_bytes=2 * 32_767, encoding="utf-16-le"),
}


def check_rows(path: str | None, rows: int) -> None:
    """Refuses more rows than an output's format holds. A study calls it as soon as it knows."""
    limits = LIMITS.get(os.path.splitext(path or "")[1].lower())
    if limits and rows > limits.rows:
        cause = tr("its format holds {most:,} rows, not {n:,}", most=limits.rows, n=rows)
        raise refusal(path, cause + tr(", while a CSV holds any number"))


def fitted(layer: Layer, path: str, feedback: Feedback) -> Layer:
    """Returns the layer as the format of `path` can hold it, or refuses one that is too large."""
    limits = LIMITS.get(os.path.splitext(path)[1].lower())
    if not limits:
        return layer
    check_rows(path, len(layer.rows))
    if (n := len(layer.fields)) > limits.fields:
        cause = tr("its format holds {most:,} fields, not {n:,}", most=limits.fields, n=n)
        raise refusal(path, cause + tr(", while a CSV holds any number"))
    names = _names(layer.fields, limits)
    renamed = [f"{old} → {new}" for old, new in names.items() if old != new]
    if renamed:
        feedback.warn(
            tr(
                "{path} cannot hold the names of some fields, so they are changed: {items}.",
                path=path,
                items=", ".join(renamed),
            )
        )
    texts = [name for name, kind in layer.fields.items() if kind is str]
    rows, changed = [], Counter[str]()
    for row in layer.rows:
        feedback.check_cancelled()
        for name in texts:
            if (text := row.get(name)) and (held := limits.text(str(text))) != str(text):
                row = {**row, name: held}
                changed[name] += 1
        rows.append({new: row.get(old) for old, new in names.items()} if renamed else row)
    if changed:
        feedback.warn(
            tr(
                "{path} cannot hold {n:,} of the texts in {items}. Texts that are too long are "
                "cut, and control characters are replaced. GeoJSON keeps them whole.",
                path=path,
                n=sum(changed.values()),
                items=", ".join(changed),
            )
        )
    return replace(layer, fields=dict(zip(names.values(), layer.fields.values())), rows=rows)


def _names(fields: Iterable[str], limits: Limits) -> dict[str, str]:
    """Gives each field a name of its own. Those in a shapefile are GDAL's, and so QGIS's."""

    def spellings(name: str) -> Iterator[str]:
        yield limits.cut(name, limits.name_bytes)
        for number in count(1):
            ending = f"_{number}" if number < 10 else str(number)
            yield limits.cut(name, limits.name_bytes - len(ending)) + ending

    fold = str.lower if limits.ignores_case else str
    names, taken = {}, set()
    for name in fields:
        names[name] = next(s for s in spellings(limits.text(name)) if fold(s) not in taken)
        taken.add(fold(names[name]))
    return names
