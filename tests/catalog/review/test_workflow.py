import pytest
from django.core.exceptions import PermissionDenied

from catalog.models import Role
from catalog.review import workflow
from catalog.review.queue import returned_to
from catalog.storage import saving
from tests.catalog.editing.page_forms import EditorPage
from tests.catalog.quality.catalogues import NO_FULL_STOP, SHOUTED_LANGUAGE, WRONG_ISBN, load
from tests.catalog.review.desk import act, first_finding, statuses, submitted
from tests.factories import BOOK, make_entry, make_library, make_user, read, retype


def test_a_record_goes_from_draft_through_a_return_to_approval(ana, sara, cataloguer):
    entry = make_entry(actor=cataloguer)
    assert (entry.status, entry.approved_version) == ("draft", None)
    act(ana, entry, "submit", note="Dudo de la materia")
    act(sara, entry, "return", text="Es rioplatense")
    retype(entry, "uruguayos", "rioplatenses", cataloguer)
    assert (entry.status, entry.approved_version) == ("returned", None)
    act(ana, entry, "submit")
    assert act(sara, entry, "approve") == "Se aprobó el registro 1."
    assert (entry.status, entry.approved_version) == ("approved", 2)
    assert list(entry.steps.order_by("pk").values_list("action", "version", "author__username", "note")) == [
        ("submitted", 1, "ana", "Dudo de la materia"),
        ("returned", 1, "sara", "Es rioplatense"),
        ("submitted", 2, "ana", ""),
        ("approved", 2, "sara", ""),
    ]


def test_a_double_click_makes_one_step(ana, sara, cataloguer):
    entry = make_entry(actor=cataloguer)
    for client, action in [(ana, "submit"), (sara, "return"), (sara, "approve")]:
        act(client, entry, action, text="Revise")
        act(client, entry, action, text="Revise")
    assert entry.steps.count() == 3


def test_a_version_that_the_supervisor_has_not_seen_is_not_judged_and_her_text_is_kept(sara, cataloguer):
    entry = submitted(cataloguer)
    retype(entry, "uruguayos", "rioplatenses", cataloguer)
    assert "cambió mientras usted lo miraba" in sara.post("/review/1/approve/", {"version": 1}).text
    assert "Una nota larga" in sara.post("/review/1/return/", {"version": 1, "text": "Una nota larga"}).text
    assert statuses() == ["submitted"]


@pytest.mark.parametrize(("text", "cause"), [(" ", "comente algún campo"), ("x" * 2001, "pasa de 2000 caracteres")])
def test_a_return_needs_a_comment_or_a_note_of_a_sensible_length(sara, cataloguer, text, cause):
    assert cause in act(sara, submitted(cataloguer), "return", text=text)
    assert statuses() == ["submitted"]


def test_a_record_in_the_bin_is_not_approved(sara, cataloguer):
    entry = submitted(cataloguer)
    saving.move_to_bin(cataloguer, entry.number)
    entry.refresh_from_db()
    assert "papelera" in act(sara, entry, "approve")
    assert entry.approved_version is None


def test_an_edit_to_an_approved_record_waits_while_the_approved_version_stays_the_public_one(ana, sara, cataloguer):
    entry = submitted(cataloguer)
    act(sara, entry, "approve")
    retype(entry, "uruguayos", "rioplatenses", cataloguer)
    assert (entry.status, entry.version, entry.approved_version) == ("submitted", 2, 1)
    assert "el público ve la versión 1" in ana.get("/records/1/").text
    act(sara, entry, "return", text="No")
    assert (entry.status, entry.approved_version) == ("returned", 1)
    act(sara, entry, "approve")
    assert entry.approved_version == 2


def test_the_supervisor_sees_only_what_changed_since_she_last_judged(sara, cataloguer):
    entry = submitted(cataloguer)
    assert sara.get("/review/1/").context["earlier"] is None
    retype(entry, "126 páginas", "128 páginas", cataloguer)
    act(sara, entry, "return", text="La materia")
    retype(entry, "uruguayos", "rioplatenses", cataloguer)
    changes = sara.get("/review/1/").context["changes"]
    assert [edit.tag for edit in changes if edit.tag != "005"] == ["650"]


def test_the_supervisor_applies_a_fix_without_leaving_the_review(sara, cataloguer, supervisor):
    entry = submitted(cataloguer, SHOUTED_LANGUAGE)
    act(sara, entry, "correct", finding=first_finding(entry))
    assert (entry.record.value("008")[35:38], entry.errors, entry.status) == ("spa", 0, "submitted")
    assert entry.revisions.get(version=2).author == supervisor


def test_the_supervisor_applies_all_of_a_records_fixes_as_one_revision(sara, cataloguer):
    entry = submitted(cataloguer, NO_FULL_STOP.replace("#spa#", "#SPA#"))
    assert "Corregir las 2" in sara.get("/review/1/").text
    act(sara, entry, "correct")
    assert (entry.record.without("001", "005"), entry.version) == (read(BOOK), 2)


def test_the_review_page_has_the_checklist_of_the_records_manual(sara, cataloguer):
    entry = submitted(cataloguer, manual="unsaac")
    page = sara.get("/review/1/").text
    assert len(entry.manual.checklist) == 7
    assert [item for item in entry.manual.checklist if item.es not in page] == []


def test_without_review_a_save_publishes_and_an_older_draft_is_published_by_its_cataloguer(ana, cataloguer, library):
    draft = make_entry(actor=cataloguer)
    library.reviews = False
    library.save()
    entry = make_entry(WRONG_ISBN, actor=cataloguer, library=library)
    retype(entry, "uruguayos", "rioplatenses", cataloguer)
    assert (entry.status, entry.approved_version) == ("approved", 2)
    act(ana, draft, "submit")
    assert (draft.status, draft.approved_version) == ("approved", 1)


def test_a_return_goes_to_whoever_sent_the_record_and_an_imported_one_to_the_library(supervisor, cataloguer, library):
    berta = make_user("berta")
    workflow.submit(berta, make_entry(actor=cataloguer).number)
    edited = submitted(cataloguer)
    workflow.approve(supervisor, 2, 1)
    retype(edited, "uruguayos", "rioplatenses", berta)
    load(library, [read(BOOK)])
    for number, version in [(1, 1), (2, 2), (3, 1)]:
        workflow.send_back(supervisor, number, version, "Revise")
    assert [entry.number for entry in returned_to(berta)] == [1, 2, 3]
    assert [entry.number for entry in returned_to(cataloguer)] == [3]
    assert list(returned_to(make_user("lejana", library=make_library("OTRA")))) == []


def test_a_cataloguer_sends_all_her_drafts_and_nobody_elses(ana, cataloguer):
    for author in (cataloguer, make_user("berta"), cataloguer):
        make_entry(actor=author)
    ana.post("/review/submit-drafts/")
    assert statuses() == ["submitted", "draft", "submitted"]


@pytest.mark.parametrize(("sent", "version"), [(False, 1), (True, 2)])
def test_a_supervisor_is_asked_for_a_reason_too_except_in_review(sara, cataloguer, sent, version):
    entry = submitted(cataloguer) if sent else make_entry(actor=cataloguer)
    page = EditorPage(sara, "/records/1/edit/")
    page.type("650", "a", "Cuentos rioplatenses.")
    page.save()
    entry.refresh_from_db()
    assert entry.version == version


def test_the_reason_for_editing_anothers_record_reaches_the_supervisor(client_of, sara, cataloguer):
    act(sara, submitted(cataloguer), "approve")
    page = EditorPage(client_of(make_user("berta")), "/records/1/edit/")
    page.type("650", "a", "Cuentos rioplatenses.")
    page.save(reason="Materia más precisa")
    assert "Materia más precisa" in sara.get("/review/1/").text


@pytest.mark.parametrize("action", ["submit", "approve", "return", "comment", "resolve", "waive", "correct"])
def test_nobody_acts_on_a_record_of_another_library(client_of, cataloguer, action):
    entry = make_entry(SHOUTED_LANGUAGE, actor=cataloguer)
    stranger = client_of(make_user("lejana", Role.SUPERVISOR, make_library("OTRA")))
    data = {"version": 1, "text": "x", "field": "0:245", "finding": first_finding(entry)}
    assert stranger.post(f"/review/1/{action}/", data).status_code == 403
    assert statuses() == ["draft"]


def test_a_cataloguer_cannot_approve(cataloguer):
    with pytest.raises(PermissionDenied):
        workflow.approve(cataloguer, submitted(cataloguer).number, 1)
