"""Acting on a record through its pages."""

from django.contrib.messages import get_messages

from catalog.models import Entry
from catalog.review import waivers, workflow
from tests.factories import BOOK, make_entry


def submitted(cataloguer, text=BOOK, manual="marc21"):
    return workflow.submit(cataloguer, make_entry(text, manual, cataloguer).number)


def act(client, entry, action, **data):
    """Post with the version that `entry` has in memory, read it again, and return what the user was told."""
    response = client.post(f"/review/{entry.number}/{action}/", {"version": entry.version, **data}, follow=True)
    assert response.status_code == 200
    entry.refresh_from_db()
    return told(response)


def told(response):
    return " ".join(map(str, get_messages(response.wsgi_request)))


def first_finding(entry):
    return waivers.judge(entry)[0].key


def statuses():
    return list(Entry.objects.order_by("pk").values_list("status", flat=True))
