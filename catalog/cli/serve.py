"""`tejuelo serve`"""

import argparse
import subprocess
import sys
import webbrowser

from django.core.wsgi import get_wsgi_application
from django.urls import reverse
from django.utils.translation import gettext as _
from waitress import create_server

from catalog.accounts import first_run


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1")
    parser.add_argument("--port", type=int, default=8000)


def run(options: argparse.Namespace) -> int:
    server = create_server(get_wsgi_application(), host=options.host, port=options.port, threads=8)
    address = f"http://{options.host}:{options.port}"
    if first_run.is_unclaimed():
        address += f"{reverse('accounts:set-up')}?key={first_run.claim_key()}"
    print(_("Tejuelo is running. Open %s") % address, flush=True)
    if sys.stdout.isatty():
        webbrowser.open(address)
    worker = subprocess.Popen([sys.executable, "-m", "catalog.cli", "worker"])
    try:
        server.run()
    finally:
        worker.terminate()
    return 0
