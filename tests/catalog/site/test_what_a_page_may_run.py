import re

import pytest
from django.conf import settings
from django.utils.html import escape

from tests.factories import BOOK, make_entry

POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
INLINE = re.compile(r"<style\b|<script(?![^>]*(src=|type=\"application/(ld\+)?json))|\s(style|on[a-z]+|hx-on\S*)=\"")
SAFE = ["https://a.example/?a=1&b=2", "HTTP://a.example/libro", "ftp://a.example/libro.pdf"]
UNSAFE = ["javascript:alert(1)", " JaVaScRiPt://a%0Aalert(1)", "data:text/html,a", "file:///c:/a.pdf", "//a.example"]


@pytest.mark.parametrize("address", ["/", "/sign-in/", "/no-existe/", "/administration/", "/static/site/icon.svg"])
def test_every_kind_of_answer_carries_the_policy(cataloguer, client_of, address):
    answer = client_of(cataloguer).get(address)
    assert (answer["Content-Security-Policy"], answer["X-Content-Type-Options"]) == (POLICY, "nosniff")


def test_no_template_has_a_script_or_style_that_the_policy_would_block():
    templates = list(settings.TEMPLATES[0]["DIRS"][0].rglob("*.html"))
    inline = [path.name for path in templates if INLINE.search(path.read_text(encoding="utf-8"))]
    assert inline == ["listing.html"]  # a file to download, not a page


def test_an_856_is_a_link_only_for_a_safe_scheme_and_otherwise_text(cataloguer, client_of):
    entry = make_entry(BOOK + "".join(f"856 40 $u{address}\n" for address in SAFE + UNSAFE), actor=cataloguer)
    page = client_of(cataloguer).get(entry.get_absolute_url()).text
    assert re.findall(r'href="(?!/\w|/"|#|\?)([^"]*)"', page) == list(map(escape, SAFE))
    assert [address for address in UNSAFE if escape(address.strip()) not in page] == []
