import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from catalog.models import Entry, Job, Status
from catalog.storage import saving
from tests.catalog.quality.catalogues import WRONG_ISBN, load
from tests.catalog.review.desk import statuses, submitted, told
from tests.factories import BOOK, make_entry, make_library, make_user, read, retype


@pytest.fixture
def waiting(cataloguer, library):
    """1 and 2 are Ana's, 2 with an error; 3 is imported; 4 is a draft, 5 another library's and 6 in the bin."""
    submitted(cataloguer)
    submitted(cataloguer, WRONG_ISBN)
    load(library, [read(BOOK)], Status.SUBMITTED)
    make_entry(actor=cataloguer)
    submitted(make_user("lejana", library=make_library("OTRA")))
    saving.move_to_bin(cataloguer, submitted(cataloguer).number)


def listed(client, query=""):
    return [entry.number for entry in client.get(f"/review/?{query}").context["entries"]]


def test_the_queue_holds_what_waits_in_the_supervisors_libraries(waiting, sara, client_of, admin, cataloguer):
    assert listed(sara) == [1, 2, 3]
    assert listed(sara, f"cataloguer={cataloguer.pk}") == [1, 2]
    assert listed(sara, "cataloguer=0") == [3]
    assert listed(sara, "status=draft") == [4]
    assert listed(sara, f"library={make_library('OTRA').pk}") == []
    assert listed(sara, f"status=x&library=²&cataloguer={10**30}&page=-1") == [1, 2, 3]
    assert listed(client_of(admin)) == [1, 2, 3, 5]


def test_each_decision_brings_the_next_record_then_those_passed_over_then_the_list(waiting, sara):
    assert sara.post("/review/2/return/", {"version": 1, "text": "ISBN"}).url == "/review/3/"
    assert sara.post("/review/3/approve/", {"version": 1}).url == "/review/1/"
    assert sara.post("/review/1/approve/?cataloguer=0", {"version": 1}).url == "/review/?cataloguer=0"


def test_ticked_records_are_approved_unless_changed_faulty_or_foreign(waiting, sara):
    retype(Entry.objects.get(pk=3), "uruguayos", "rioplatenses")
    response = sara.post("/review/approve-ticked/", {"seen": ["1:1", "2:1", "3:1", "5:1"]})
    assert told(response).startswith("Se aprobó 1 registro.")
    assert statuses()[:5] == ["approved", "submitted", "submitted", "draft", "submitted"]


def test_approving_all_leaves_errors_and_whatever_changed_after_the_queue_was_seen(waiting, sara):
    seen_at = sara.get("/review/").context["seen_at"]
    retype(Entry.objects.get(pk=1), "uruguayos", "rioplatenses")
    sara.post("/review/approve-all/", {"seen_at": seen_at})
    assert Job.objects.get().message == "Se aprobó 1 registro."
    assert statuses() == ["submitted", "submitted", "approved", "draft", "submitted", "submitted"]


def test_a_longer_queue_takes_no_more_queries(waiting, sara, library, django_assert_num_queries):
    with CaptureQueriesContext(connection) as few:
        sara.get("/review/")
    queries = len(few)
    load(library, [read(BOOK)] * 60, Status.SUBMITTED)
    with django_assert_num_queries(queries):
        assert len(listed(sara)) == 50
