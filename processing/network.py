"""The proxy and the certificates that the user has set in QGIS, for downloads."""

from __future__ import annotations

from functools import partial
from typing import Any
from urllib.parse import quote

from qgis.core import QgsApplication, QgsNetworkAccessManager, QgsSettings
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkProxy, QNetworkProxyFactory, QNetworkProxyQuery

from ..engine.download.web import Network


def qgis_network() -> Network:
    """Call this on the main thread. Changed settings hold from the next request on."""
    return Network(partial(_proxy_for, QgsNetworkAccessManager.instance()), _certificates)


def _proxy_for(manager: Any, url: str) -> str | None:
    """Reads the settings, because a network manager belongs to one thread of Qt's."""
    settings = QgsSettings()

    def text(name: str) -> str:
        return str(settings.value(f"proxy/{name}", "") or "")

    def is_listed(name: str) -> bool:
        starts = settings.value(f"proxy/{name}", []) or []
        starts = starts.split("|") if isinstance(starts, str) else starts
        return any(start.strip() and url.startswith(start.strip()) for start in starts)

    if not settings.value("proxy/proxyEnabled", False, bool):
        return None
    if is_listed("noProxyUrls"):
        return ""
    kind = text("proxyType")
    if kind == "DefaultProxy" or is_listed("proxyExcludedUrls") or not text("proxyHost"):
        return _system_proxy(url)
    login = text("proxyUser"), text("proxyPassword")
    if text("authcfg"):  # QGIS has taken the login from its encrypted store.
        login = manager.fallbackProxy().user(), manager.fallbackProxy().password()
    return _address(kind == "Socks5Proxy", text("proxyHost"), text("proxyPort"), *login)


def _system_proxy(url: str) -> str | None:
    """Qt also follows the configuration scripts of Windows and macOS, which Python does not."""
    for proxy in QNetworkProxyFactory.systemProxyForQuery(QNetworkProxyQuery(QUrl(url)))[:1]:
        if proxy.hostName():
            is_socks = proxy.type() == QNetworkProxy.ProxyType.Socks5Proxy
            return _address(
                is_socks, proxy.hostName(), proxy.port(), proxy.user(), proxy.password()
            )
    return None


def _address(is_socks: bool, host: str, port: int | str, user: str, password: str) -> str:
    login = f"{quote(user, safe='')}:{quote(password, safe='')}@" if user else ""
    host = host.strip().rpartition("://")[2].rstrip("/")
    return f"{'socks5' if is_socks else 'http'}://{login}{host}{f':{port}' if port else ''}"


def _certificates() -> str:
    """The authorities that QGIS trusts, such as that of a firm's proxy."""
    return bytes(QgsApplication.authManager().trustedCaCertsPemText()).decode("ascii", "ignore")
