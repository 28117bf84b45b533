"""Whatever is put in an address or a form, the answer is a page that says so and never a server's fault."""

import re
from functools import cache
from pathlib import Path

import pytest
from django.db import transaction

from tests.furnished import furnish, routes_to_walk

ROOT = Path(__file__).parent.parent.parent
NONSENSE = ["\0", "9" * 30, "-1", "²", "<b>%s{0}'\\"]


@cache
def names_read_by(task):
    """The parameters that a task's views ask for and that its pages send."""
    files = [*(ROOT / "catalog" / task).rglob("*.py"), *(ROOT / "templates" / task).glob("*.html")]
    pattern = r'(?:GET|POST|params|sent)\.get(?:list)?\("(\w+)"|name="(\w+)"|^    (\w+) = \w*\.?\w+Field\('
    return {"".join(groups) for file in files for groups in re.findall(pattern, file.read_text("utf-8"), re.M)}


@pytest.mark.parametrize("nonsense", NONSENSE, ids=["null", "huge", "negative", "superscript", "markup"])
def test_no_route_fails_on_nonsense(db, settings, tmp_path, client_of, nonsense):
    catalogue = furnish(settings, tmp_path)
    client = client_of(catalogue.people["admin"])
    client.raise_request_exception = False
    failed = []
    for route in routes_to_walk():
        data = dict.fromkeys(names_read_by(route.partition(":")[0]) | {"page", "q"}, nonsense)
        for method in (client.get, client.post):
            with transaction.atomic():
                if method(catalogue.address(route), data).status_code >= 500:
                    failed.append((route, method.__name__))
                transaction.set_rollback(True)
    assert failed == []
