"""Whole jobs, each on installations of its own that `tejuelo serve` runs, with nothing prepared in the database."""

import re

import pytest

from tests.browser.jobs.librarian import Librarian
from tests.faults.conftest import new_installation, on_linux  # noqa: F401
from tests.faults.installation import until
from tests.other_catalogues import zebra  # noqa: F401

DESKTOP = {"width": 1366, "height": 768}


@pytest.fixture
def new_server(new_installation):  # noqa: F811
    """Starts one, and gives the address that it prints for the first visit."""

    def start():
        server = new_installation().serve()
        return until(lambda: server.port and re.search(r"http://\S+key=\w+", server.output))[0]

    return start


@pytest.fixture
def new_librarian(browser, console_errors):
    contexts = []

    def arrive(address, language="es", viewport=DESKTOP):
        contexts.append(browser.new_context(locale=language, viewport=viewport, base_url=address))
        contexts[-1].on("console", lambda message: message.type == "error" and console_errors.append(message.text))
        contexts[-1].on("weberror", lambda error: console_errors.append(str(error.error)))
        page = contexts[-1].new_page()
        page.goto(address)
        return Librarian(page, language)

    yield arrive
    for context in contexts:
        context.close()
