"""Asks a web server for a file or a part of one, with retries, a proxy and a cancel."""

from __future__ import annotations

import base64
import re
import ssl
import threading
import time
import urllib.error
import urllib.request
from concurrent.futures import Future, wait
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from http.client import HTTPException, HTTPResponse
from typing import Callable
from urllib.parse import unquote, urlsplit

from ..arrays import T
from ..errors import InputError
from ..i18n import tr
from ..version import VERSION

TIMEOUT_S = 15.0  # of silence
PAUSES_S = (0.5, 1.0, 2.0)  # before each further try
POLL_S = 0.1
_MAX_BYTES = 500_000_000

Check = Callable[[], None]  # It raises Cancelled after a cancel.


class DownloadError(InputError):
    """A download failed for good. `status` is that of HTTP, or 0 if the fault was another."""

    def __init__(self, message: str, status: int = 0) -> None:
        super().__init__(message)
        self.status = status


class BadReply(Exception):
    """A reply is not what was asked for, so it is asked for again. The message is a clause."""


@dataclass(frozen=True)
class Reply:
    """The bytes of a file from `start` on. A server that ignores ranges sends all of them."""

    body: bytes
    start: int
    file_size: int

    @property
    def is_whole(self) -> bool:
        return len(self.body) == self.file_size


@dataclass(frozen=True)
class Network:
    """The settings of the program that RadioPath runs in. Any thread may call them."""

    # The URL of the proxy for an address, "" for none, or None to leave it to the environment.
    proxy_for: Callable[[str], str | None] = lambda url: None
    certificates: Callable[[], str] = str  # further trusted authorities, as PEM


_network = Network()


def use_network(network: Network | None = None) -> None:
    """Takes the proxy and the certificates from QGIS, or again from the environment alone."""
    global _network
    _network = network or Network()


def fetch(
    url: str,
    accept: Callable[[Reply], T],
    check: Check,
    span: range | None = None,
    pauses_s: tuple[float, ...] | None = None,
) -> T:
    """Returns what `accept` makes of a file, or of the bytes in `span`.

    `accept` raises BadReply for content that is wrong. Every fault is tried again after each
    pause, and the last one is raised as a DownloadError.
    """
    if not url.lower().startswith(("http://", "https://")):
        raise DownloadError(tr("{url} is not an address that starts with http or https.", url=url))
    for pause_s in (0.0, *(PAUSES_S if pauses_s is None else pauses_s)):
        resume_at = time.monotonic() + pause_s
        check()
        while (left_s := resume_at - time.monotonic()) > 0:
            time.sleep(min(left_s, POLL_S))
            check()
        try:
            return accept(_unless_cancelled(url, span, check))
        except urllib.error.HTTPError as error:
            error.close()
            status = error.code
            cause = tr("the answer was HTTP {status} {text}", status=status, text=error.reason)
        except (OSError, HTTPException, BadReply) as error:
            status, cause = 0, _cause(getattr(error, "reason", None) or error)
    proxy = _proxy_for(url)
    if proxy:
        host = urlsplit(proxy).netloc.rpartition("@")[2]  # without its password
        cause = tr("{cause}, through the proxy {host}", cause=cause, host=host)
    message = tr(
        "{url} cannot be downloaded: {cause}. Check the connection and the proxy, and run again; "
        "what has arrived is kept.",
        url=url,
        cause=cause,
    )
    raise DownloadError(message, status)


def _cause(error: object) -> str:
    if isinstance(error, HTTPException):
        return tr("the connection was cut")
    if "timed out" in str(error).lower():
        return tr("it timed out after {seconds:g} s without an answer", seconds=TIMEOUT_S)
    return str(error)


def _unless_cancelled(url: str, span: range | None, check: Check) -> Reply:
    """Waits for a thread of its own, as nothing interrupts a look-up or a silent socket."""
    headers = {"User-Agent": f"RadioPath/{VERSION}"}
    if span:
        headers["Range"] = f"bytes={span.start}-{span.stop - 1}"
    request = urllib.request.Request(url, headers=headers)  # noqa: S310 (the opener has only HTTP)
    opener, abandoned = _opener(), threading.Event()
    future: Future[Reply] = Future()

    def ask() -> None:
        try:
            with opener.open(request, timeout=TIMEOUT_S) as response:
                future.set_result(_read(response, span, abandoned))
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=ask, daemon=True).start()
    try:
        while wait([future], POLL_S).not_done:
            check()
    finally:
        abandoned.set()
    return future.result()


def _read(response: HTTPResponse, span: range | None, abandoned: threading.Event) -> Reply:
    chunks, size, stated = [], 0, response.length
    while not abandoned.is_set() and (chunk := response.read1(1 << 16)):
        chunks.append(chunk)
        size += len(chunk)
        if size > _MAX_BYTES:
            raise BadReply(tr("it is larger than {size_mb:.0f} MB", size_mb=_MAX_BYTES / 1e6))
    body = b"".join(chunks)
    if re.match(rb"(?i)(\xef\xbb\xbf)?\s*<(!doctype html|html|head|body)", body):
        raise BadReply(tr("an HTML page came in its place, such as a network's login page"))
    if stated is not None and size != stated:
        raise BadReply(tr("the connection was cut"))
    if response.status == 200:
        return Reply(body, 0, size)
    found = re.fullmatch(r"bytes (\d+)-\d+/(\d+)", response.headers.get("Content-Range", ""))
    if not (span and found and int(found[1]) == span.start):
        raise BadReply(tr("another part of the file came than was asked for"))
    if span.start + size < min(span.stop, int(found[2])):
        raise BadReply(tr("the connection was cut"))
    return Reply(body, span.start, int(found[2]))


def _proxy_for(url: str) -> str:
    proxy, parts = _network.proxy_for(url), urlsplit(url)
    if proxy is None:
        proxies = urllib.request.getproxies()
        proxy = proxies.get(parts.scheme) or proxies.get("all", "")
        if proxy and urllib.request.proxy_bypass(parts.netloc):
            return ""
    return f"http://{proxy}" if proxy and "://" not in proxy else proxy


class _Proxy(urllib.request.BaseHandler):
    """Chooses the proxy of each request, also after a redirection.

    urllib's own handler would let the environment's exclusions overrule the proxy of QGIS.
    """

    handler_order = 900  # after the handler that sets Host, which must name the server

    def http_request(self, request: urllib.request.Request) -> urllib.request.Request:
        proxy = urlsplit(_proxy_for(request.full_url))
        if not proxy.netloc:
            return request
        host = proxy.netloc.rpartition("@")[2]
        if proxy.scheme not in ("http", "https"):
            raise DownloadError(
                tr(
                    "The proxy {host} is of the kind {kind}, but downloads need an HTTP proxy. "
                    "Set one, or give a DEM.",
                    host=host,
                    kind=proxy.scheme,
                )
            )
        if proxy.username:
            pair = f"{unquote(proxy.username)}:{unquote(proxy.password or '')}".encode()
            request.add_unredirected_header(
                "Proxy-Authorization", f"Basic {base64.b64encode(pair).decode()}"
            )
        request.set_proxy(host, "http")
        return request

    https_request = http_request


def _opener() -> urllib.request.OpenerDirector:
    opener = urllib.request.OpenerDirector()
    for handler in (
        _Proxy(),
        urllib.request.HTTPHandler(),
        urllib.request.HTTPSHandler(context=_tls(_network.certificates())),
        urllib.request.HTTPRedirectHandler(),
        urllib.request.HTTPDefaultErrorHandler(),
        urllib.request.HTTPErrorProcessor(),
        urllib.request.UnknownHandler(),
    ):
        opener.add_handler(handler)
    return opener


@lru_cache(maxsize=1)
def _tls(certificates: str) -> ssl.SSLContext:
    """Trusts the system's authorities, certifi's and those given.

    The Python of QGIS on macOS knows none of its own, and Windows loads some only on demand.
    """
    context = ssl.create_default_context()
    with suppress(ImportError, OSError):
        import certifi  # pyproj needs it

        context.load_verify_locations(certifi.where())
    for each in re.findall(r"(?s)-----BEGIN CERT.*?-----END CERTIFICATE-----", certificates):
        with suppress(ssl.SSLError):  # One that OpenSSL cannot read must not hide the others.
            context.load_verify_locations(cadata=each)
    return context
