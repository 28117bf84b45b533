"""Tejuelo, installed outside the checkout, serves its first visit."""

import json
import os
import re
import shutil
import socket
import subprocess
import sys
import sysconfig
from http.cookiejar import CookieJar
from pathlib import Path
from urllib.parse import urlencode, urljoin
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest

from tests.factories import PASSWORD
from tests.faults.installation import until

CHECKOUT = Path(__file__).parent.parent


def run(*command, cwd=None):
    subprocess.run([str(part) for part in command], cwd=cwd, check=True, capture_output=True)


def as_wheel(folder):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder, CHECKOUT)
    return next(folder.glob("*.whl"))


def as_git_url(folder):
    if not shutil.which("git") or not (CHECKOUT / ".git").exists():
        pytest.skip("needs git and a clone")
    return f"git+{CHECKOUT.as_uri()}"


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@pytest.fixture(params=[as_wheel, as_git_url])
def first_address(request, tmp_path):
    target = tmp_path / "installed"
    source = request.param(tmp_path)
    run(sys.executable, "-m", "pip", "install", "--no-deps", "--no-build-isolation", "--target", target, source)
    # With -S, the libraries are found but the editable install, which would lead back to the checkout, is not.
    environment = {name: value for name, value in os.environ.items() if not re.match("DJANGO|DATABASE", name)} | {
        "PYTHONPATH": os.pathsep.join([str(target), sysconfig.get_path("purelib")]),
        "TEJUELO_HOME": str(tmp_path / "home"),
    }
    command = [sys.executable, "-S", target / "bin" / "tejuelo", "serve", "--port", str(free_port())]
    with subprocess.Popen(command, cwd=tmp_path, env=environment, stdout=subprocess.PIPE, text=True) as server:
        yield next(match[0] for line in server.stdout if (match := re.search(r"http://\S+", line)))
        server.terminate()


@pytest.mark.skipif(sys.platform == "win32", reason="starts the command's POSIX script")
def test_the_installed_command_serves_the_first_run_and_a_card(first_address):
    browser = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))

    def visit(address, data=None):
        with browser.open(urljoin(first_address, address), data and urlencode(data).encode(), timeout=60) as response:
            return response.read()

    token = re.search(r'csrfmiddlewaretoken" value="(\w+)', visit(first_address).decode())[1]
    account = {"username": "ana", "password1": PASSWORD, "password2": PASSWORD, "csrfmiddlewaretoken": token}
    library = {"library-name": "Escuela", "library-code": "15-9", "library-manual": "bibes", "library-samples": "on"}
    home = visit(first_address, account | library).decode()
    assert "Sus últimos registros" in home and "Cuentos de la selva" in home
    for asset in re.findall(r'"(/static/[^"]+)"', visit("/records/1/edit/").decode()):
        assert visit(asset)
    card = re.search(r'href="([^"]+)">Imprimir la ficha', visit("/records/1/").decode())[1]
    assert visit(card).startswith(b"%PDF")
    until(lambda: json.loads(visit("/health/"))["worker"])
