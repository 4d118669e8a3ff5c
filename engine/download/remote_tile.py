"""A tiled GeoTIFF on a server, whose blocks are downloaded when they are first needed."""

from __future__ import annotations

import hashlib
import json
import threading
from dataclasses import asdict
from functools import cache, partial
from itertools import product
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import Cancelled
from ..feedback import Feedback
from ..i18n import tr
from ..rasters.window import Window
from . import tiff
from .cache import Cache
from .memo import Memo
from .web import BadReply, DownloadError, Reply, fetch

_PAGE_BYTES = 1 << 15  # A header is read in such pages, and mostly fits into the first.


class TileShape(NamedTuple):
    """The size and the north-west corner that a tile must have."""

    width: int
    height: int
    west: int
    north: int
    side_deg: int


class Session:
    """What the tiles of one terrain share: the cache on disk, and what is kept in memory."""

    def __init__(self, store: Cache, feedback: Feedback) -> None:
        self.cache, self.feedback = store, feedback
        self.thread = threading.local()  # One that fetches ahead has an Event `abandoned`.
        self._unannounced_mb = 0.0
        self.lists = Memo(8, self.check)
        self.tiles = Memo(2000, self.check)
        self.blocks = Memo(40, self.check)  # of 4 MB
        self.files = Memo(2, self.check)  # from servers that ignore ranges

    @property
    def is_ahead(self) -> bool:
        """Whether this thread fetches ahead, as a part of a download that has been announced."""
        return hasattr(self.thread, "abandoned")

    def announce(self, size_mb: float) -> None:
        self.feedback.info(
            tr(
                "Downloading {size_mb:,.1f} MB into the cache {folder}.",
                size_mb=max(size_mb, 0.1),
                folder=self.cache.folder,
            )
        )

    def note_unforeseen(self, size_mb: float) -> None:
        """Announces blocks that were not fetched ahead, but not each small one."""
        self._unannounced_mb += size_mb
        if self._unannounced_mb >= 1:
            size_mb, self._unannounced_mb = self._unannounced_mb, 0.0
            self.announce(size_mb)

    def check(self) -> None:
        """Raises Cancelled after a cancel, or once nothing waits for this thread's download."""
        self.feedback.check_cancelled()
        if self.is_ahead and self.thread.abandoned.is_set():
            raise Cancelled


class RemoteTile:
    """Reads a tile, or every `factor`th cell of it, from an overview if there is one."""

    def __init__(
        self,
        url: str,
        shape: TileShape,
        session: Session,
        factor: int = 1,
        pauses_s: tuple[float, ...] | None = None,
    ) -> None:
        """Gets the header. `pauses_s` are for its first request, as `fetch` takes them."""
        self._url, self._shape, self._session, self._factor = url, shape, session, factor
        self._header_key = f"{url} header {factor}"
        header = session.cache.get(self._header_key) or self._download_header(pauses_s)
        self._file_size, fields = json.loads(header)
        self._image = tiff.Image(**fields)
        self._stride = self._image.width * factor // shape.width
        # Blocks go by their header, so that those of another edition of the file never mix.
        self._edition = hashlib.sha256(header).hexdigest()

    def _download_header(self, pauses_s: tuple[float, ...] | None) -> bytes:
        session = self._session

        def accept(first: Reply) -> bytes:
            @cache
            def page(number: int) -> bytes:
                span = range(number * _PAGE_BYTES, (number + 1) * _PAGE_BYTES)
                reply = first
                if number and not first.is_whole:
                    reply = fetch(self._url, lambda reply: reply, session.check, span)
                return _part(reply, span)

            def read(offset: int, size: int) -> bytes:
                stop = min(offset + size, first.file_size)
                pages = range(offset // _PAGE_BYTES, -(-stop // _PAGE_BYTES))
                return b"".join(map(page, pages))[offset % _PAGE_BYTES :][:size]

            full, *overview = tiff.images(read, self._factor)
            image, (width, height, *corner, _) = (overview or [full])[0], self._shape
            is_placed = full.corner and np.allclose(full.corner, corner, rtol=0, atol=1 / width)
            if (full.width, full.height) != (width, height) or not is_placed:
                raise BadReply(tr("it has another size or place than the published tile"))
            if max(np.add(image.offsets, image.sizes)) > first.file_size:
                raise BadReply(tr("it is truncated"))
            header = json.dumps([first.file_size, asdict(image)]).encode()
            if first.is_whole:
                session.cache.put(self._url, first.body)
            session.cache.put(self._header_key, header)
            return header

        return fetch(self._url, accept, session.check, range(_PAGE_BYTES), pauses_s)

    def blocks_at(self, lon: Array, lat: Array) -> list[int]:
        """Returns the numbers of the blocks that hold some points."""
        image, (_, _, west, north, side_deg) = self._image, self._shape
        col = np.clip((lon - west) / side_deg * image.width, 0, image.width - 1)
        row = np.clip((north - lat) / side_deg * image.height, 0, image.height - 1)
        numbers = row // image.block_height * image.blocks_across + col // image.block_width
        return list(map(int, np.unique(numbers)))

    def missing_bytes(self, number: int) -> int:
        """Returns the size of a block, or 0 if the cache has it."""
        is_kept = any(map(self._session.cache.has, (self._key(number), self._url)))
        return 0 if is_kept else self._image.sizes[number]

    def _key(self, number: int) -> str:
        return f"{self._url} {self._edition} block {number}"

    def block(self, number: int) -> bytes:
        """Returns a block as it is stored, from the cache or else from the server."""
        session, image = self._session, self._image
        span = range(image.offsets[number], image.offsets[number] + image.sizes[number])

        def accept(reply: Reply) -> bytes:
            if reply.file_size != self._file_size:
                raise _Changed
            block = _part(reply, span)
            image.check(block)
            if reply.is_whole and not session.cache.has(self._url):
                session.cache.put(self._url, reply.body)
            session.cache.put(self._key(number), block)
            return block

        if kept := session.cache.get(self._key(number)):
            return kept
        if session.cache.has(self._url):
            whole = session.files.get(self._url, partial(session.cache.get, self._url)) or b""
            try:
                return accept(Reply(whole, 0, len(whole)))
            except (BadReply, _Changed):
                session.cache.drop(self._url)
                session.files.clear()
        if not session.is_ahead:
            session.note_unforeseen(len(span) / 1e6)
        try:
            return fetch(self._url, accept, session.check, span)
        except (_Changed, DownloadError) as error:
            if isinstance(error, DownloadError) and error.status != 416:  # past the file's end
                raise
        session.cache.drop(self._header_key)
        session.tiles.clear()
        raise DownloadError(
            tr("{url} has changed since a part of it was downloaded. Run again.", url=self._url)
        )

    def _cells(self, number: int) -> Array:
        image = self._image
        if image.sizes[number]:
            return image.decoded(self.block(number))
        empty = np.float32(np.nan if image.has_nodata else 0)  # as GDAL reads a sparse file
        return np.broadcast_to(empty, (image.block_height, image.block_width))

    def read(self, window: Window) -> Array:
        """Reads a window as float32."""
        image, stride = self._image, self._stride
        values = np.empty((window.height, window.width), np.float32)
        down = _cuts(window.row, window.height, stride, image.block_height)
        across = _cuts(window.col, window.width, stride, image.block_width)
        for (row, rows, own_rows), (col, cols, own_cols) in product(down, across):
            self._session.check()
            number = row * image.blocks_across + col
            cells = self._session.blocks.get(self._key(number), partial(self._cells, number))
            values[rows, cols] = cells[own_rows, own_cols]
        return values


class _Changed(Exception):
    """The file on the server is no longer the one whose header is in the cache."""


def _part(reply: Reply, span: range) -> bytes:
    return reply.body[span.start - reply.start : span.stop - reply.start]


def _cuts(start: int, count: int, stride: int, side: int) -> list[tuple[int, slice, slice]]:
    """Cuts one axis of a window at the blocks.

    Gives each block's index, its cells in the window, and the same cells in the block.
    """
    cuts, done = [], 0
    while done < count:
        block, first = divmod((start + done) * stride + stride // 2, side)
        size = min(count - done, -(-(side - first) // stride))
        cuts.append((block, slice(done, done + size), slice(first, first + size * stride, stride)))
        done += size
    return cuts
