from urllib.parse import urlencode

import pytest
from django.core.exceptions import PermissionDenied

from catalog.headings import browsing, merging, references
from catalog.models import Batch, Entry, Job, Revision, Status
from tests.catalog.search.shelf import book, found
from tests.factories import make_entry, make_library, retype

OLD, NEW = "Vargas, Mario", "Vargas Llosa, Mario"
ADDRESS = "/headings/rename/?" + urlencode({"kind": "name", "heading": OLD, "to": NEW})


@pytest.fixture
def entries(library):
    return [
        book("Los jefes", f"100 1# $a{OLD},$d1936-"),
        make_entry(f"15 {OLD}\n18 Los cachorros", "bibes"),
        book("La casa verde", f"100 1# $a{NEW}."),
    ]


@pytest.fixture
def client(supervisor, client_of):
    return client_of(supervisor)


@pytest.fixture
def post(client, django_capture_on_commit_callbacks):
    def posted(address, **data):
        with django_capture_on_commit_callbacks(execute=True):
            return client.post(address, data)

    return posted


def names():
    return {row.text: row.records for row in browsing.starting_at("name", "")[0]}


def test_variants_are_shown_side_by_side_until_they_are_said_to_differ(entries, client):
    [(pair, sides)] = client.get("/headings/variants/").context["pairs"]
    assert [(own.text, own.records) for own in (pair.first, pair.second)] == [(OLD, 2), (NEW, 1)]
    assert [list(side["examples"]) for side in sides] == [entries[:2], entries[2:]]
    client.post("/headings/variants/keep-apart/", {"kind": "name", "heading": [NEW, OLD]})
    assert client.get("/headings/variants/").context["pairs"] == []


def test_the_preview_shows_each_change_and_makes_none(entries, client):
    preview = client.get(ADDRESS).context["preview"]
    assert [(entry, len(edits)) for entry, edits in preview.changes] == [(entries[0], 1), (entries[1], 1)]
    assert (names(), Revision.objects.count()) == ({OLD: 2, NEW: 1}, 3)


def test_a_merge_is_a_revision_of_each_record_and_leaves_approved_ones_approved(entries, post, supervisor):
    Entry.objects.update(status=Status.APPROVED, approved_version=1)
    post(ADDRESS)
    assert names() == {NEW: 3}
    revisions = Batch.objects.get().revisions.order_by("entry").values_list("entry", "version", "author", "reason")
    assert list(revisions) == [(n, 2, supervisor.pk, f"Encabezamiento: {OLD} → {NEW}") for n in (1, 2)]
    assert list(Entry.objects.order_by("pk").values_list("status", "approved_version")) == [
        (Status.APPROVED, version) for version in (2, 2, 1)
    ]


def test_undoing_a_merge_keeps_later_edits_and_withdraws_its_reference(entries, post):
    post(ADDRESS, refer="on")
    assert references.see_references() == [("name", OLD, NEW)]
    retype(entries[0], "Los jefes", "Los jefes y otros")
    post(f"/mending/batches/{Batch.objects.get().pk}/undo/")
    assert (names(), references.see_references()) == ({OLD: 2, NEW: 1}, [])
    assert found(f'autor:"{OLD}"') == {"Los jefes y otros", "Los cachorros"}


def test_references_to_the_old_form_move_with_it_and_come_back(entries, post):
    references.add_reference(None, "name", "Varguitas", OLD)
    post(ADDRESS)
    assert references.see_references() == [("name", "Varguitas", NEW)]
    post(f"/mending/batches/{Batch.objects.get().pk}/undo/")
    assert references.see_references() == [("name", "Varguitas", OLD)]


def test_unticked_records_and_other_libraries_keep_their_form(entries, client, post):
    book("Ajeno", f"100 1# $a{OLD}.", library=make_library("N"))
    assert client.get(ADDRESS).context["preview"].foreign == 1
    post(ADDRESS, shown=[1, 2], change=[2], refer="on")
    assert (names(), references.see_references()) == ({OLD: 2, NEW: 2}, [])
    assert list(Batch.objects.get().revisions.values_list("entry", flat=True)) == [2]


def test_a_record_with_both_headings_ends_with_one(library, post):
    entry = book("Uno", "650 #4 $aCuento.", "650 #4 $aCuentos.")
    post("/headings/rename/?kind=subject&heading=Cuento&to=Cuentos")
    entry.refresh_from_db()
    assert [field.get("a") for field in entry.record.all("650")] == ["Cuentos."]


@pytest.mark.parametrize(("target", "message"), [(OLD, "forma distinta"), ("...", "letras"), ("x" * 301, "300")])
def test_a_form_that_will_not_do_is_refused_with_the_reason(entries, post, target, message):
    response = post("/headings/rename/?" + urlencode({"heading": OLD, "to": target}))
    assert message in str(response.context["error"])
    assert Job.objects.count() == 0


def test_only_a_supervisor_changes_headings(entries, cataloguer, client_of):
    addresses = (ADDRESS, "/headings/references/", "/headings/references/1/delete/", "/headings/variants/keep-apart/")
    assert [client_of(cataloguer).post(address).status_code for address in addresses] == [403] * 4
    with pytest.raises(PermissionDenied):
        merging.start_renaming(cataloguer, merging.renaming("name", [OLD], NEW))
