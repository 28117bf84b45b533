import os
import shutil
import threading
from urllib.request import urlopen

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.pages import sign_in

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def browser():
    path = os.environ.get("TEJUELO_CHROMIUM") or next(filter(None, map(shutil.which, BROWSERS)), None)
    if not path:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs Chromium on PATH, or TEJUELO_CHROMIUM")
    # Playwright runs an event loop in this thread, which Django would take for asynchronous code.
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        chromium = playwright.chromium.launch(executable_path=path, args=QUIET)
        yield chromium
        chromium.close()


@pytest.fixture
def console_errors():
    """A test that provokes a failed request clears this."""
    errors = []
    yield errors
    assert errors == []


@pytest.fixture
def new_page(browser, live_server, transactional_db, console_errors):
    """Opens a browser of its own at 1366x768 in Spanish, signed in as `user`."""
    contexts = []

    def open_page(user=None, **options):
        options = {"viewport": {"width": 1366, "height": 768}, "locale": "es-AR", "base_url": live_server.url} | options
        contexts.append(browser.new_context(**options))
        contexts[-1].on("console", lambda message: message.type == "error" and console_errors.append(message.text))
        contexts[-1].on("weberror", lambda error: console_errors.append(str(error.error)))
        page = contexts[-1].new_page()
        if user:
            sign_in(page, user)
        return page

    yield open_page
    for context in contexts:
        context.close()
    let_requests_end(live_server)


def let_requests_end(server):
    """A closing editor sends its draft, which must not meet the database being emptied for the next test."""
    urlopen(f"{server.url}/health/").close()  # connections are taken in order, so each earlier one now has its thread
    for thread in threading.enumerate():
        if "process_request_thread" in thread.name:
            thread.join(timeout=10)
