"""Steps that browser tests share."""

import re

from axe_playwright_python.sync_playwright import Axe

from catalog.models import Entry
from tests.factories import PASSWORD


def sign_in(page, user):
    page.goto("/sign-in/")
    page.fill("[name=username]", user.username)
    page.fill("[name=password]", PASSWORD)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def accessibility_faults(page):
    """What axe finds serious or critical, as (rule, first offending element)."""
    violations = Axe().run(page).response["violations"]
    return [(v["id"], v["nodes"][0]["html"]) for v in violations if v["impact"] in ("serious", "critical")]


def row(page, tag, occurrence=0):
    return page.locator(f'.row[data-tag="{tag}"]').nth(occurrence)


def box(page, tag, code="", occurrence=0):
    """The editor's input for a subfield."""
    subfield = row(page, tag, occurrence).locator(f'.subfield[data-code="{code}"]').first
    return subfield.locator("input:not([type=hidden]), select, textarea").first


def save(page):
    """Save from the keyboard, and return the entry."""
    page.keyboard.press("Control+s")
    page.wait_for_url(re.compile(r"/records/\d+/$"))
    return Entry.objects.get(pk=page.url.split("/")[-2])
