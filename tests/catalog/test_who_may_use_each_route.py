"""Every route, asked for by every role. A new route fails here until it is given its place."""

import pytest
from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext

from tests.furnished import furnish, route_names, routes_to_walk

NOBODY = set()
ADMIN = {"admin"}
OWNER = {"cataloguer"}
ITS_SUPERVISORS = {"supervisor", "admin"}
SUPERVISORS = {"outsider", "supervisor", "admin"}
ITS_LIBRARY = {"cataloguer", "supervisor", "admin"}
STAFF = {"cataloguer", "outsider", "supervisor", "admin"}
ANYONE = STAFF | {"visitor"}

# Who may get, who may post, and the routes of each task.
ACCESS = [
    (ANYONE, ANYONE, {"accounts": "language set-up sign-in", "backups": "restore", "sharing": "oai sru"}),
    (ANYONE, NOBODY, {"administration": "health", "sharing": "marcxml record search"}),
    (STAFF, NOBODY, {
        "copying": "search",
        "duplicates": "ask",
        "editing": "bin gallery history home new new-from next record subfield "
                   "suggest-codes suggest-fields suggest-records suggest-subfields",
        "exchange": "download-table new-line report set-aside",
        "guide": "home",
        "headings": "list suggest",
        "jobs": "list",
        "mending": "batch",
        "printing": "blank blanks calibration card proof queue",
        "search": "dictionary results saved",
    }),
    (STAFF, STAFF, {
        "accounts": "profile",
        "exchange": "export home",
        "holdings": "add-copy",
        "printing": "bibliography home labels listings",
    }),
    (NOBODY, STAFF, {
        "accounts": "sign-out",
        "copying": "take",
        "editing": "pickers preview rearrange row",
        "exchange": "take-table",
        "printing": "dismiss put-back",
        "review": "submit-drafts",
        "search": "fill-basket forget save toggle-basket",
    }),
    (STAFF, ITS_LIBRARY, {"converting": "preview", "exchange": "table"}),
    (ITS_LIBRARY, NOBODY, {"editing": "edit"}),
    (ITS_LIBRARY, ITS_LIBRARY, {"holdings": "edit-copy withdraw"}),
    (NOBODY, ITS_LIBRARY, {
        "accounts": "switch-library",
        "editing": "delete recover restore undo",
        "exchange": "delete-table undo",
        "holdings": "reinstate remove",
        "mending": "undo",
        "review": "submit",
    }),
    (OWNER, NOBODY, {"editing": "draft", "exchange": "exported losses"}),
    (OWNER, OWNER, {"exchange": "import import-table"}),
    (NOBODY, OWNER, {"editing": "discard-draft keep-draft save", "exchange": "discard"}),
    (OWNER | ADMIN, NOBODY, {"jobs": "download job"}),
    (NOBODY, OWNER | ADMIN, {"jobs": "resume"}),
    (SUPERVISORS, NOBODY, {
        "adapting": "download",
        "administration": "home libraries",
        "duplicates": "list",
        "headings": "variants",
        "mending": "batches codes",
        "quality": "dashboard records report sample spreadsheet",
        "review": "queue record",
    }),
    (SUPERVISORS, SUPERVISORS, {
        "adapting": "code-list field line list naming new-field new-section section worksheet",
        "headings": "references rename",
        "holdings": "counters",
        "mending": "change fix",
        "printing": "settings",
        "quality": "rules",
    }),
    (NOBODY, SUPERVISORS, {
        "adapting": "retire",
        "duplicates": "catch-up",
        "headings": "keep-apart remove-reference",
        "review": "approve-all approve-ticked",
    }),
    (SUPERVISORS, ITS_SUPERVISORS, {"duplicates": "merge"}),
    (NOBODY, ITS_SUPERVISORS, {
        "administration": "set-reviews",
        "duplicates": "dismiss reopen",
        "review": "approve comment correct resolve return waive withdraw-waiver",
    }),
    (ADMIN, NOBODY, {"administration": "accounts log", "backups": "download", "copying": "targets"}),
    (ADMIN, ADMIN, {
        "administration": "account library new-account new-library",
        "backups": "home",
        "copying": "new-target target",
        "sharing": "settings",
    }),
    (NOBODY, ADMIN, {
        "administration": "add-prescribed remove-library reset-password",
        "backups": "make remove restore-here",
        "copying": "delete-target",
        "sharing": "turn-off",
    }),
]  # fmt: skip
EXPECTED = {
    f"{task}:{name}": {"get": getters, "post": posters}
    for getters, posters, tasks in ACCESS
    for task, names in tasks.items()
    for name in names.split()
}


def is_admitted(client, method, address, data):
    """Whoever is turned away must have changed nothing. What others change is rolled back."""
    with transaction.atomic(), CaptureQueriesContext(connection) as queries:
        response = getattr(client, method)(address, data)
        writes = [query["sql"] for query in queries if query["sql"].startswith(("INSERT", "UPDATE", "DELETE"))]
        transaction.set_rollback(True)
    if response.status_code in (403, 404, 405) or response.get("Location", "").startswith("/sign-in/?next="):
        assert writes == [], address
        return False
    return True


def test_no_route_is_unknown():
    assert route_names() == sorted(EXPECTED)


@pytest.mark.parametrize("method", ["get", "post"])
def test_each_route_admits_just_those_whom_it_is_for(db, settings, tmp_path, client_of, method):
    catalogue = furnish(settings, tmp_path)
    clients = {"visitor": Client(), **{role: client_of(user) for role, user in catalogue.people.items()}}
    data = {}
    if method == "post":
        for name, value in catalogue.editor_form:
            data.setdefault(name, []).append(value)
        data |= {"text": "Una nota", "reason": "Un motivo", "version": 2, "withdrawn_on": "2020-01-01"}

    admitted = {
        route: {role for role, client in clients.items() if is_admitted(client, method, catalogue.address(route), data)}
        for route in routes_to_walk()
    }

    assert {route: roles for route, roles in admitted.items() if roles != EXPECTED[route][method]} == {}
