"""Finds the blocks in a tiled TIFF or BigTIFF file, and has GDAL decode one of them alone.

GDAL could read the files over HTTP itself, but it keeps nothing on disk and cannot be cancelled.
"""

from __future__ import annotations

import struct
import zlib
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Array
from ..i18n import tr
from ..rasters.adapter import adapter
from ..rasters.dataset import RasterError
from .web import BadReply

# Tags, from TIFF 6.0 and GeoTIFF 1.1.
_KIND, _WIDTH, _HEIGHT, _BITS, _COMPRESSION, _PHOTOMETRIC = 254, 256, 257, 258, 259, 262
_PREDICTOR, _BLOCK_WIDTH, _BLOCK_HEIGHT, _OFFSETS, _SIZES = 317, 322, 323, 324, 325
_FORMAT, _SCALE, _TIE_POINT, _NODATA = 339, 33550, 33922, 42113
_CODING = {_BITS: 1, _COMPRESSION: 1, _PREDICTOR: 1, _FORMAT: 1}  # with their defaults
_READ = {_KIND, _WIDTH, _HEIGHT, _BLOCK_WIDTH, _BLOCK_HEIGHT, _OFFSETS, _SIZES, _TIE_POINT, _NODATA}
_TYPES = {2: "B", 3: "H", 4: "I", 12: "d", 16: "Q"}
_DEFLATE = (8, 32946)
_IS_MASK = 4
_MAX_IMAGES = 32


@dataclass(frozen=True)
class Image:
    """The full image of a file, or an overview. It holds only what JSON can."""

    width: int
    height: int
    block_width: int
    block_height: int
    offsets: list[int]  # of the blocks, row by row
    sizes: list[int]
    order: str  # of bytes, as struct writes it
    coding: list[int]  # the values of _CODING
    corner: list[float]  # x and y, in the full image alone
    has_nodata: bool

    @property
    def blocks_across(self) -> int:
        return -(-self.width // self.block_width)

    def check(self, block: bytes) -> None:
        """Raises BadReply for a damaged block. GDAL does not always test DEFLATE's checksum."""
        try:
            if self.coding[1] in _DEFLATE:
                zlib.decompress(block)
            else:
                self.decoded(block)
        except (zlib.error, RasterError):
            raise BadReply(tr("its data is damaged")) from None

    def decoded(self, block: bytes) -> Array:
        """Returns the cells of a block as float32."""
        size = self.block_width, self.block_height
        numbers = {
            **dict(zip(_CODING, self.coding)),
            **dict(zip((_WIDTH, _HEIGHT, _BLOCK_WIDTH, _BLOCK_HEIGHT), size * 2)),
            _PHOTOMETRIC: 1,
            _OFFSETS: 80,
            _SIZES: len(block),
        }
        entries = [(tag, 4, 1, value) for tag, value in sorted(numbers.items())]
        # Any position will do, and spares rasterio's warning that there is none.
        entries += [(_SCALE, 12, 3, 8), (_TIE_POINT, 12, 6, 32)]
        padding = len(block) % 2
        start = struct.pack(
            f"{self.order}2sHI9d",
            *(b"II" if self.order == "<" else b"MM", 42, 80 + len(block) + padding),
            *(2, 2, 0, 0, 0, 0, 1, 1, 0),
        )
        directory = [struct.pack(f"{self.order}HHII", *entry) for entry in entries]
        count = struct.pack(f"{self.order}H", len(entries))
        return adapter().decode(
            b"".join([start, block, bytes(padding), count, *directory, bytes(4)])
        )


def images(read: Callable[[int, int], bytes], factor: int = 1) -> list[Image]:
    """Returns the full image, and then the overview that is `factor` times as coarse, if any.

    `read` gives a number of bytes from an offset. BadReply says that this is no tiled TIFF.
    """
    try:
        found = _images(read, factor)
    except (struct.error, KeyError, IndexError, ZeroDivisionError):
        found = []
    if not found:
        raise BadReply(tr("it is not a tiled GeoTIFF"))
    return found


def _images(read: Callable[[int, int], bytes], factor: int) -> list[Image]:
    order = {b"II": "<", b"MM": ">"}[read(0, 2)]

    def numbers(form: str, offset: int) -> tuple[int, ...]:
        return struct.unpack(order + form, read(offset, struct.calcsize(order + form)))

    count_form, word, word_bytes = {42: ("H", "I", 4), 43: ("Q", "Q", 8)}[numbers("H", 2)[0]]
    [offset], entry_bytes = numbers(word, word_bytes), 4 + 2 * word_bytes
    found: list[Image] = []
    for _ in range(_MAX_IMAGES):
        first = offset + struct.calcsize(count_form)
        end, tags = first + numbers(count_form, offset)[0] * entry_bytes, {}
        for at in range(first, end, entry_bytes):
            tag, kind, count, pointer = numbers(f"HH2{word}", at)
            if tag in _READ or tag in _CODING:
                form = f"{count}{_TYPES[kind]}"
                is_inline = struct.calcsize(order + form) <= word_bytes
                tags[tag] = list(numbers(form, at + 4 + word_bytes if is_inline else pointer))
        is_overview = found and tags[_WIDTH][0] * factor == found[0].width
        if not found or (is_overview and not tags.get(_KIND, [0])[0] & _IS_MASK):
            found.append(_image(tags, order))
        if factor == 1 or len(found) == 2 or not (offset := numbers(word, end)[0]):
            break
    return found


def _image(tags: dict[int, list[int]], order: str) -> Image:
    width, height, *block = (tags[t][0] for t in (_WIDTH, _HEIGHT, _BLOCK_WIDTH, _BLOCK_HEIGHT))
    count = int(np.ceil(width / block[0]) * np.ceil(height / block[1]))
    if not len(tags[_OFFSETS]) == len(tags[_SIZES]) == count:
        raise IndexError
    return Image(
        width,
        height,
        block[0],
        block[1],
        tags[_OFFSETS],
        tags[_SIZES],
        order,
        [tags.get(tag, [default])[0] for tag, default in _CODING.items()],
        [float(value) for value in tags.get(_TIE_POINT, [])[3:5]],
        _NODATA in tags,
    )
