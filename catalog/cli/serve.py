"""`tejuelo serve`"""

import argparse
import errno
import ipaddress
import os
import signal
import socket
import sys
import threading
import webbrowser
from contextlib import nullcontext, suppress
from typing import Any

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.urls import reverse
from waitress.server import create_server

from catalog.accounts import first_run
from catalog.exchange import staging
from catalog.jobs.supervising import worker_beside
from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats import limits

_SERVER = {
    "threads": 8,
    "connection_limit": 450,  # a browser keeps up to six open, and select() on Windows takes 512
    "channel_timeout": 60,
    # Room for the largest import and no more: a body is stored before anyone is asked to sign in.
    "max_request_body_size": (staging.MOST_MEGABYTES + 100) * limits.MEGABYTE,
    "ident": "Tejuelo",
}
_BEHIND_A_PROXY = {"trusted_proxy": "*", "trusted_proxy_headers": "x-forwarded-for x-forwarded-proto"}

_HOST = Text(
    "0.0.0.0 atiende a toda la red; por omisión, solo a este equipo",
    "0.0.0.0 serves the whole network; by default, this computer alone",
)
_PORT = Text("por omisión, 8000", "default: 8000")
_NO_WORKER = Text("no inicia el servidor de tareas", "do not start the task worker")
_BAD_PORT = Text("El puerto debe estar entre 0 y 65535.", "The port must be from 0 to 65535.")
_BUSY = Text(
    "El puerto {port} está ocupado, quizá por otro Tejuelo. Ciérrelo o elija otro con --port.",
    "Port {port} is in use, perhaps by another Tejuelo. Close it, or choose another with --port.",
)
_CANNOT_LISTEN = Text("No se puede atender en {host}:{port}: {cause}", "Cannot listen on {host}:{port}: {cause}")
_RUNNING = Text("Tejuelo está en marcha. Abra {address}", "Tejuelo is running. Open {address}")
_FROM_ELSEWHERE = Text("Desde otros equipos de la red: {address}", "From other computers on the network: {address}")
_FOR_THE_PROXY = Text("El proxy HTTPS debe reenviar a {address}", "The HTTPS proxy should forward to {address}")
_DATA = Text("Los datos están en {folder}. Ctrl+C lo detiene.", "The data is in {folder}. Ctrl+C stops it.")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help=str(_HOST))
    parser.add_argument("--port", type=int, default=8000, help=str(_PORT))
    parser.add_argument("--no-worker", action="store_true", help=str(_NO_WORKER))


def run(options: argparse.Namespace) -> int:
    listener = _listen(options.host, options.port)
    host, port = listener.getsockname()[:2]
    bound = ipaddress.ip_address(host)
    if not bound.is_loopback and not settings.TEJUELO_HOSTS:
        # Nobody knows by which names and addresses a school's computers will call this one.
        settings.ALLOWED_HOSTS.append("*")
    elif not bound.is_unspecified:
        settings.ALLOWED_HOSTS.append(_in_address(host))
    adjustments: dict[str, Any] = _SERVER | (_BEHIND_A_PROXY if settings.TEJUELO_HTTPS else {})
    server = create_server(get_wsgi_application(), sockets=[listener], **adjustments)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt), nullcontext() if options.no_worker else worker_beside():
        _announce("localhost" if bound.is_unspecified else _in_address(host), port, bound.is_unspecified)
        server.run()  # returns on Ctrl-C, once the requests in hand are answered
    return 0


def _listen(host: str, port: int) -> socket.socket:
    if not 0 <= port < 2**16:
        raise InputError(_BAD_PORT)
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise InputError(_BUSY.format(port=port)) from error
        cause = str(error.strerror).partition(" (while")[0]
        raise InputError(_CANNOT_LISTEN.format(host=host, port=port, cause=cause)) from error


def _in_address(host: str) -> str:
    return f"[{host}]" if ":" in host else host


def _announce(host: str, port: int, to_network: bool) -> None:
    address = f"http://{host}:{port}"
    if settings.TEJUELO_HTTPS and settings.TEJUELO_HOSTS:
        print(_FOR_THE_PROXY.format(address=f"{address}/"))
        address, to_network = f"https://{settings.TEJUELO_HOSTS[0].lstrip('.')}", False
    address += f"{reverse('accounts:set-up')}?key={first_run.claim_key()}" if first_run.is_unclaimed() else "/"
    print(_RUNNING.format(address=address))
    if to_network:
        addresses = (f"http://{name.lstrip('.')}:{port}/" for name in settings.TEJUELO_HOSTS or _own_names())
        print(_FROM_ELSEWHERE.format(address="  ".join(addresses)))
    print(_DATA.format(folder=settings.TEJUELO_HOME), flush=True)
    if sys.stdout.isatty() and _has_desktop():
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()


def _own_names() -> list[str]:
    """Addresses too, because few schools' networks know their computers by name."""
    name = socket.gethostname()
    try:
        return [name, *(address for address in socket.gethostbyname_ex(name)[2] if not address.startswith("127."))]
    except (OSError, UnicodeError):
        return [name]


def _has_desktop() -> bool:
    """Without one, Python would open a text browser over the server's own console."""
    return sys.platform in ("win32", "darwin") or bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))
