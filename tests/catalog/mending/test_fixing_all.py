from catalog.models import Batch, Entry
from catalog.quality.severities import set_severities
from tests.catalog.quality.catalogues import NO_FULL_STOP, SHOUTED_LANGUAGE, WRONG_ISBN, load
from tests.factories import BOOK, make_library, read

BOTH = NO_FULL_STOP.replace("#spa#", "#SPA#")


def records():
    return [entry.record for entry in Entry.objects.order_by("pk")]


def test_fixing_a_rule_shows_before_and_after_and_touches_nothing_else(sara, library):
    load(library, [read(BOTH), read(SHOUTED_LANGUAGE), read(NO_FULL_STOP)])
    load(make_library("OTRA"), [read(BOTH)])
    page = sara.get("/mending/fix/?rule=invalid-position")
    assert "Corregir las 2" in page.text
    edits = [edit for example in page.context["preview"].examples for edit in example.edits]
    assert [(old.text[35:38], new.text[35:38]) for old, new in edits] == [("SPA", "spa")] * 2
    sara.post("/mending/fix/?rule=invalid-position")
    assert records() == [read(NO_FULL_STOP), read(BOOK), read(NO_FULL_STOP), read(BOTH)]


def test_fixing_everything_leaves_what_is_uncertain_and_the_rules_that_are_off(sara, supervisor, library):
    load(library, [read(BOTH), read(WRONG_ISBN)])
    set_severities(supervisor, library, {"final-full-stop": "off"})
    sara.post("/mending/fix/")
    assert records() == [read(NO_FULL_STOP), read(WRONG_ISBN)]


def test_with_nothing_to_fix_no_batch_is_made(sara, library):
    load(library, [read(WRONG_ISBN)])
    assert "No hay ningún registro" in sara.post("/mending/fix/", follow=True).text
    assert not Batch.objects.exists()
