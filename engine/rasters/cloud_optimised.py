"""Puts the parts of a tiled BigTIFF in the order of a cloud-optimised GeoTIFF (OGC 21-026).

The directories come first, and then the tiles, from the smallest overview to the full image. GDAL
does this only by compressing every tile again, whereas here they are copied as they are.
"""

from __future__ import annotations

import os
import struct
from typing import BinaryIO, Callable

from ..i18n import tr
from .dataset import RasterError

_OFFSETS, _SIZES = 324, 325  # the tags TileOffsets and TileByteCounts
_LONG8 = 16
_FORMATS = {3: "H", 4: "I", _LONG8: "Q"}
_BYTES = {1: 1, 2: 1, 3: 2, 4: 4, 5: 8, 6: 1, 7: 1, 8: 2, 9: 4, 10: 8, 11: 4, 12: 8, 16: 8, 17: 8}
_HEAD_BYTES, _ENTRY_BYTES = 16, 20

Directory = dict[int, tuple[int, int, bytes]]  # the type, the count and the data of each tag


def rearrange(path: str, check: Callable[[], None]) -> None:
    """Rewrites a file that GDAL wrote with overviews, by way of a copy beside it."""
    copy = f"{path}.part"
    with open(path, "rb") as old, open(copy, "wb") as new:
        head = _read(old, 0, _HEAD_BYTES)
        order = "<" if head.startswith(b"II") else ">"
        images = _directories(old, order, struct.unpack(f"{order}8xQ", head)[0])
        tiles = [
            list(zip(_numbers(each, _OFFSETS, order), _numbers(each, _SIZES, order)))
            for each in images
        ]
        for image, found in zip(images, tiles):
            image[_OFFSETS] = _LONG8, len(found), bytes(8 * len(found))
        new.seek(_HEAD_BYTES + len(_packed(images, order)))
        for image, found in reversed(list(zip(images, tiles))):
            offsets = []
            for offset, size in found:
                check()
                offsets.append(new.tell() if size else 0)
                new.write(_read(old, offset, size))
            image[_OFFSETS] = _LONG8, len(found), struct.pack(f"{order}{len(found)}Q", *offsets)
        new.seek(0)
        new.write(head[:8] + struct.pack(f"{order}Q", _HEAD_BYTES) + _packed(images, order))
    os.replace(copy, path)


def _read(file: BinaryIO, offset: int, size: int) -> bytes:
    if offset + size > os.fstat(file.fileno()).st_size:
        raise RasterError(tr("part of it was lost, most likely on a full disk"))
    file.seek(offset)
    return file.read(size)


def _directories(file: BinaryIO, order: str, offset: int) -> list[Directory]:
    images = []
    while offset:
        (length,) = struct.unpack(f"{order}Q", _read(file, offset, 8))
        entries = _read(file, offset + 8, length * _ENTRY_BYTES + 8)
        image: Directory = {}
        for tag, kind, count, data in struct.iter_unpack(f"{order}HHQ8s", entries[:-8]):
            size = count * _BYTES[kind]
            if size > 8:
                data = _read(file, struct.unpack(f"{order}Q", data)[0], size)
            image[tag] = kind, count, data[:size]
        images.append(image)
        (offset,) = struct.unpack(f"{order}Q", entries[-8:])
    return images


def _numbers(image: Directory, tag: int, order: str) -> tuple[int, ...]:
    kind, count, data = image[tag]
    return struct.unpack(f"{order}{count}{_FORMATS[kind]}", data)


def _packed(images: list[Directory], order: str) -> bytes:
    """Returns all the directories, followed by the values that are too long to stand in them."""
    start = _HEAD_BYTES + sum(16 + _ENTRY_BYTES * len(image) for image in images)
    directories, values = bytearray(), bytearray()
    for image in images:
        directories += struct.pack(f"{order}Q", len(image))
        for tag, (kind, count, data) in sorted(image.items()):
            if len(data) > 8:
                place = struct.pack(f"{order}Q", start + len(values))
                values += data + bytes(len(data) % 2)
                data = place
            directories += struct.pack(f"{order}HHQ8s", tag, kind, count, data)
        following = 0 if image is images[-1] else _HEAD_BYTES + len(directories) + 8
        directories += struct.pack(f"{order}Q", following)
    return bytes(directories + values)
