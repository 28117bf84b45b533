import pytest

from catalog.review.comments import open_comments
from tests.catalog.review.desk import act, submitted
from tests.factories import BOOK, retype


@pytest.fixture
def entry(cataloguer):
    return submitted(cataloguer, BOOK + "650 #4 $aAnimalez.\n")


def places(entry):
    return [(placed.comment.tag, placed.occurrence, placed.changed) for placed in open_comments(entry)]


def test_a_comment_follows_its_field_and_tells_when_it_has_changed(sara, entry):
    act(sara, entry, "comment", field="1:650", text="Con ese")
    assert places(entry) == [("650", 1, False)]
    retype(entry, "650 #4 $aCuentos uruguayos.\n", "")
    assert places(entry) == [("650", 0, False)]
    retype(entry, "Animalez", "Animales")
    assert places(entry) == [("650", 0, True)]
    retype(entry, "650 #4", "653 ##")
    assert places(entry) == [("650", None, True)]


def test_a_missing_field_can_be_commented_on(sara, entry):
    act(sara, entry, "comment", field="0:020", text="Falta el ISBN")
    assert places(entry) == [("020", None, False)]
    retype(entry, "040 ##", "020 ## $a9780306406157\n040 ##")
    assert places(entry) == [("020", 0, True)]


@pytest.mark.parametrize(("field", "text"), [("2:650", "x"), ("0:zzz", "x"), ("", "x"), ("0:650", " ")])
def test_a_comment_needs_a_field_and_a_text(sara, entry, field, text):
    assert act(sara, entry, "comment", field=field, text=text)
    assert places(entry) == []


def test_the_cataloguer_finds_the_returned_record_at_home_and_its_comment_as_text_in_the_editor(ana, sara, entry):
    act(sara, entry, "comment", field="1:650", text="<b>Con ese</b>")
    assert "Devueltos para corregir" not in ana.get("/").text
    act(sara, entry, "return")
    home = ana.get("/").text
    assert "Devueltos para corregir" in home
    assert "1 comentario" in home
    assert "&lt;b&gt;Con ese&lt;/b&gt;" in ana.get("/records/1/edit/").text


def test_a_comment_is_closed_by_the_supervisor_or_by_approval_and_stays_in_the_history(sara, entry):
    act(sara, entry, "comment", field="0:245", text="Uno")
    act(sara, entry, "comment", field="0:300", text="Dos")
    act(sara, entry, "resolve", comment=entry.comments.first().pk)
    assert places(entry) == [("300", 0, False)]
    act(sara, entry, "approve")
    assert (places(entry), entry.comments.count()) == ([], 2)
