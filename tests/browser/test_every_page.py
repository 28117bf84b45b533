"""What every page owes its readers, with a catalogue and without one. The console is watched by `new_page`."""

from tests.browser.pages import accessibility_faults
from tests.furnished import furnish, plain_addresses, route_names

TABLET = {"width": 768, "height": 1024}
_OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
# A table with no rows, or a list with no items, where a sentence should say what will come there.
_BARE = "main :is(table:not(:has(tbody tr)), ul:not(.typeahead, :has(li))):visible"


def whole_pages(client, addresses):
    """Those of the addresses that answer with a page, and not with a file, a fragment or a refusal."""
    answers = {address: client.get(address) for address in addresses}
    return [
        address
        for address, answer in answers.items()
        if answer.status_code == 200 and not answer.streaming and answer.content.startswith(b"<!doctype html>")
    ]


def faults_of(page, address):
    page.goto(address)
    faults = accessibility_faults(page)
    if page.locator("h1").count() != 1:
        faults.append("not one main heading")
    if page.locator(_BARE).count():
        faults.append("an empty table or list")
    desktop = page.viewport_size
    for size in (TABLET, desktop):
        page.set_viewport_size(size)
        if page.evaluate(_OVERFLOW) > 0:
            faults.append(f"wider than {size['width']}")
    return faults


def test_every_page_of_a_catalogue_is_accessible_and_fits(new_page, client_of, settings, tmp_path):
    catalogue = furnish(settings, tmp_path)
    left, found = {catalogue.address(route) for route in route_names()}, {}
    for user in (catalogue.people["cataloguer"], catalogue.people["admin"]):
        page = new_page(user)
        found |= {address: faults_of(page, address) for address in whole_pages(client_of(user), left - set(found))}
    assert len(found) > 70
    assert {address: faults for address, faults in found.items() if faults} == {}


def test_no_page_of_an_empty_catalogue_is_bare(new_page, client_of, admin):
    page = new_page(admin)
    addresses = whole_pages(client_of(admin), plain_addresses())
    bare = [address for address in addresses if page.goto(address) and page.locator(_BARE).count()]
    assert len(addresses) > 35
    assert bare == []
