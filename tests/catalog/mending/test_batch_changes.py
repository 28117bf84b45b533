from datetime import timedelta
from urllib.parse import urlencode

import pytest
from django.db import connection
from django.utils import timezone

from catalog.jobs.running import resume_abandoned, run_job
from catalog.models import Batch, Entry, Job, Revision, Role
from catalog.search.keeping import add_to_basket
from catalog.search.selection import Selection
from catalog.storage import saving
from tests.catalog.quality.catalogues import load
from tests.factories import BOOK, make_entry, make_library, make_user, read, retype

OTHER = BOOK.replace("Cuentos de la selva", "Anaconda")
REPLACE = {"kind": "replace", "tag": "650", "code": "a", "old": "uruguayos", "new": "rioplatenses", "how": "words"}
REPLACED = BOOK.replace("uruguayos", "rioplatenses")


def address(change=REPLACE, **more):
    return "/mending/change/?" + urlencode({**change, **more, "preview": 1})


def records():
    return [entry.record for entry in Entry.objects.order_by("pk")]


def changed():
    return sorted(Revision.objects.exclude(batch=None).values_list("entry", flat=True))


def undo(client):
    return client.post(f"/mending/batches/{Batch.objects.earliest('pk').pk}/undo/", follow=True)


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (REPLACE, REPLACED),
        ({"kind": "add", "line": "500 ## $aDonación."}, BOOK.replace("650 #4", "500 ## $aDonación.\n650 #4")),
        ({"kind": "move", "tag": "650", "to": "655"}, BOOK.replace("650 #4", "655 #4")),
        ({"kind": "remove", "tag": "082"}, BOOK.replace("082 04 $a863$bQUI$223\n", "")),
        ({"kind": "position", "place": "008/35-37/008-books", "value": "por"}, BOOK.replace("#spa#", "#por#")),
    ],
    ids=["replace", "add", "move", "remove", "position"],
)
def test_each_change_is_previewed_made_on_a_search_and_undone(sara, supervisor, library, change, expected):
    load(library, [read(BOOK), read(OTHER)])
    preview = sara.get(address(change, q="selva")).context["preview"]
    assert ([example.entry.number for example in preview.examples], changed()) == ([1], [])
    sara.post(address(change, q="selva"))
    assert records() == [read(expected), read(OTHER)]
    revision = Revision.objects.get(version=2)
    assert (revision.author, revision.entry.status, revision.entry.approved_version) == (supervisor, "approved", 2)
    assert sara.get(Job.objects.get().next_url).context["changes"][0].edits == preview.examples[0].edits
    undo(sara)
    assert records() == [read(BOOK), read(OTHER)]


def test_a_change_can_be_made_on_the_basket(sara, supervisor, library):
    load(library, [read(BOOK)] * 3)
    add_to_basket(supervisor, Selection("numbers=2"))
    sara.post(address(choose="basket"))
    assert changed() == [2]


def test_records_of_other_libraries_or_manuals_or_in_the_bin_are_left(sara, library):
    load(library, [read(BOOK)] * 2)
    saving.move_to_bin(None, 2)
    load(make_library("OTRA"), [read(BOOK)])
    make_entry("650 ^aCuentos uruguayos", "marc-bn")
    sara.post(address())
    assert changed() == [1]
    assert "no trabaja en su biblioteca" in Job.objects.get().message
    assert "otro manual" in Job.objects.get().message


def test_the_preview_tells_of_an_error_that_the_change_would_cause(sara, library):
    load(library, [read(BOOK)])
    (example,) = sara.get(address({"kind": "remove", "tag": "245"})).context["preview"].examples
    assert [(finding.rule, finding.tag) for finding in example.new_errors] == [("missing-field", "245")]


def test_the_preview_goes_on_from_the_last_record_shown(sara, library):
    load(library, [read(REPLACED), read(BOOK)] * 21)
    preview = sara.get(address()).context["preview"]
    assert (preview.tried, preview.changing, preview.examples[-1].entry.number) == (42, 21, 40)
    assert [own.entry.number for own in sara.get(address(skip=preview.resume_at)).context["preview"].examples] == [42]


@pytest.mark.parametrize(
    ("fault", "cause"),
    [({"tag": "6500"}, "no es una etiqueta"), ({"choose": "q"}, "Falta indicar qué registros"), ({"q": "(a"}, "")],
)
def test_a_faulty_change_or_selection_starts_nothing(sara, library, fault, cause):
    load(library, [read(BOOK)])
    (error,) = sara.post(address(**fault)).context["form"].non_field_errors()
    assert cause in error
    assert not Batch.objects.exists()


def test_no_change_leaves_a_record_without_fields(sara, library):
    load(library, [read("245 00 $aUno")])
    sara.post(address({"kind": "remove", "tag": "XXX"}))
    assert (Job.objects.get().state, changed()) == ("done", [])


def test_a_double_click_starts_one_batch(sara, library):
    load(library, [read(BOOK)])
    token = sara.get(address()).context["token"]
    assert sara.post(address(), {"token": token}).url == sara.post(address(), {"token": token}).url
    assert Batch.objects.count() == 1


def test_undoing_keeps_later_edits_and_names_the_record_where_one_is_in_the_way(sara, library):
    load(library, [read(BOOK)] * 3)
    sara.post(address())
    retype(Entry.objects.get(pk=2), "126 páginas", "128 páginas")
    retype(Entry.objects.get(pk=3), "rioplatenses", "americanos")
    undo(sara)
    expected = [BOOK, BOOK.replace("126", "128"), BOOK.replace("uruguayos", "americanos")]
    assert [record.without("005") for record in records()] == [read(text) for text in expected]
    assert Job.objects.first().message.endswith(": 3.")


def test_one_records_change_is_undone_alone(sara, library):
    load(library, [read(BOOK)] * 2)
    sara.post(address())
    sara.post("/records/1/history/2/undo/")
    assert [record.without("005") for record in records()] == [read(BOOK), read(REPLACED)]


def test_a_batch_is_undone_once_and_not_while_it_runs(sara, library):
    load(library, [read(BOOK)])
    sara.post(address())
    Job.objects.update(state=Job.State.RUNNING)
    assert "Espere a que termine" in undo(sara).text
    Job.objects.update(state=Job.State.DONE)
    undo(sara)
    assert "ya se deshizo" in undo(sara).text
    assert Entry.objects.get().version == 3


def test_a_batch_is_not_undone_by_a_cataloguer_or_another_librarys_supervisor(client_of, sara, cataloguer, library):
    load(library, [read(BOOK)])
    sara.post(address())
    for user in (cataloguer, make_user("lejana", Role.SUPERVISOR, make_library("OTRA"))):
        assert undo(client_of(user)).status_code == 403
    undo(client_of(make_user("sofia", Role.SUPERVISOR)))
    assert records() == [read(BOOK)]


class Killed(BaseException):
    """Like the end of a process, it passes every `except Exception`."""


def test_a_batch_killed_in_mid_step_goes_on_and_changes_each_record_once(sara, library, settings):
    def die_at_record_53(execute, sql, params, *rest):
        if sql.startswith('UPDATE "catalog_entry"') and params[-1] == 53:
            raise Killed
        return execute(sql, params, *rest)

    load(library, [read(BOOK)] * 55)
    settings.TASKS = {"default": {"BACKEND": "django_tasks.backends.dummy.DummyBackend"}}
    sara.post(address(new="uruguayos y más"))
    job = Job.objects.get()
    with pytest.raises(Killed), connection.execute_wrapper(die_at_record_53):
        run_job.call(job.pk)
    job.refresh_from_db()
    assert (job.state, job.done, job.total, len(changed())) == ("running", 50, 55, 50)

    Job.objects.update(alive_at=timezone.now() - timedelta(minutes=1))
    resume_abandoned()
    run_job.call(job.pk)
    assert set(records()) == {read(BOOK.replace("uruguayos", "uruguayos y más"))}
    assert changed() == list(range(1, 56))
    assert Job.objects.get().message == "Se modificaron 55 registros."
