"""One HTTP request, within a time and a size, to one host."""

import socket
import ssl
import threading
import time
from collections.abc import Mapping
from contextlib import ExitStack, suppress
from functools import partial
from http.client import HTTPConnection, HTTPException, HTTPResponse, HTTPSConnection
from typing import Any
from urllib import request
from urllib.error import URLError
from urllib.parse import urljoin, urlsplit

from catalog.copying import faults
from catalog.copying.queries import MOST_BYTES
from codelists.text import Text
from worksheets.errors import InputError

_REDIRECTS = (301, 302, 303, 307, 308)
_MOST_REDIRECTS = 3
_THIS_MACHINE = ("localhost", "127.0.0.1", "::1")

_NOT_HTTP = Text(
    "La dirección debe empezar por http:// o https://.", "The address must start with http:// or https://."
)
_STATUS = Text("Respondió con el error HTTP {status}.", "It answered with HTTP error {status}.")
_ELSEWHERE = Text(
    "Remite a otra dirección, que no se siguió: {address}",
    "It redirects to an address that was not followed: {address}",
)
_CERTIFICATE = Text("Su certificado de seguridad no es válido.", "Its security certificate is not valid.")


class _Handler(request.AbstractHTTPHandler):
    """Cuts its connections at the deadline. A socket's own timeout would start again with every byte."""

    http_request = https_request = request.AbstractHTTPHandler.do_request_

    def __init__(self, deadline: float, cleanup: ExitStack) -> None:
        super().__init__()
        self.deadline, self.cleanup = deadline, cleanup

    def http_open(self, sent: request.Request) -> HTTPResponse:
        return self.do_open(partial(self._connection, HTTPConnection), sent)

    def https_open(self, sent: request.Request) -> HTTPResponse:
        return self.do_open(partial(self._connection, HTTPSConnection), sent)

    def _connection(self, kind: type[HTTPConnection], host: str, **options: Any) -> HTTPConnection:
        watch = self._watch

        class Watched(kind):  # type: ignore[misc,valid-type]
            def connect(self) -> None:
                super().connect()
                watch(self.sock)

        return Watched(host, **options)

    def _watch(self, connected: socket.socket) -> None:
        twin = self.cleanup.enter_context(socket.fromfd(connected.fileno(), connected.family, connected.type))
        timer = threading.Timer(self.deadline - time.monotonic(), _cut, [twin])
        self.cleanup.callback(timer.cancel)
        timer.start()


def _cut(connection: socket.socket) -> None:
    with suppress(OSError):
        connection.shutdown(socket.SHUT_RDWR)


def fetch(url: str, headers: Mapping[str, str], deadline: float) -> bytes:
    """`deadline` is a time of `time.monotonic`. Raises InputError."""
    if urlsplit(url).scheme not in ("http", "https"):
        raise InputError(_NOT_HTTP)
    try:
        with ExitStack() as cleanup:
            body = _follow(url, headers, _Handler(deadline, cleanup))
    except (OSError, HTTPException, ValueError) as error:
        if time.monotonic() >= deadline:
            raise InputError(faults.TOO_SLOW) from error
        if isinstance(error, InputError):
            raise
        raise InputError(_cause(error)) from error
    if time.monotonic() >= deadline:
        raise InputError(faults.TOO_SLOW)
    return body


def _follow(url: str, headers: Mapping[str, str], handler: _Handler) -> bytes:
    opener = request.OpenerDirector()
    opener.add_handler(handler)
    if urlsplit(url).hostname not in _THIS_MACHINE:
        opener.add_handler(request.ProxyHandler())
    for _ in range(_MOST_REDIRECTS + 1):
        seconds = max(handler.deadline - time.monotonic(), 0.01)
        with opener.open(request.Request(url, headers=dict(headers)), timeout=seconds) as response:
            if response.status not in _REDIRECTS:
                return _body(response)
            url, former = urljoin(url, response.headers.get("Location", "")), url
        if not _same_server(former, url):
            break
    raise InputError(_ELSEWHERE.format(address=url.partition("?")[0][:200]))


def _same_server(former: str, url: str) -> bool:
    """The one change allowed is from plain HTTP to HTTPS on the usual port."""
    old, new = urlsplit(former), urlsplit(url)
    secured = (old.scheme, new.scheme) == ("http", "https") and new.port in (None, 443)
    return old.hostname == new.hostname and (secured or (old.scheme, old.port) == (new.scheme, new.port))


def _body(response: HTTPResponse) -> bytes:
    if (response.length or 0) > MOST_BYTES or len(body := response.read(MOST_BYTES + 1)) > MOST_BYTES:
        raise InputError(faults.TOO_LARGE)
    # Some servers send their diagnostic with an error status.
    if response.status != 200 and b"info:srw/diagnostic" not in body:
        raise InputError(_STATUS.format(status=response.status))
    return body


def _cause(error: Exception) -> Text:
    if not isinstance(error, URLError):
        return faults.BROKEN
    if isinstance(error.reason, ssl.SSLCertVerificationError):
        return _CERTIFICATE
    return faults.BROKEN if isinstance(error.reason, ssl.SSLError) else faults.UNREACHABLE
