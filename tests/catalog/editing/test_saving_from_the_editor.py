import pytest

from catalog.models import Draft, Entry
from catalog.review import workflow
from tests.catalog.editing.page_forms import EditorPage
from tests.factories import BOOK, make_entry, make_library, make_user, read
from worksheets import manuals
from worksheets.record import Field

ODD = BOOK + "365 ## $b12.50$cARS\n500 9x $a{ }two{U+000A}lines{ }$b$a\nFMT ## BK\n020 ## $a9789500301428\n650 #7\n"


@pytest.fixture
def client(client_of, cataloguer):
    return client_of(cataloguer)


def editing(client, entry):
    return EditorPage(client, f"/records/{entry.number}/edit/")


def test_a_field_outside_the_worksheet_is_shown_apart_and_survives_an_edit(client):
    entry = make_entry(ODD)
    page = editing(client, entry)
    assert 'data-tag="365"' in page.html[page.html.index('id="other-fields"') :]
    page.type("245", "a", "Cuentos de amor /")
    page.save()
    before, after = entry.record.without("005"), Entry.objects.get().record.without("005")
    assert after == before.replaced(before.first("245"), before.first("245").with_value("a", "Cuentos de amor /"))


@pytest.mark.parametrize("by_way_of_text", [False, True])
def test_saving_without_typing_makes_no_revision(client, by_way_of_text):
    page = editing(client, make_entry(ODD))
    if by_way_of_text:
        page.rearrange(to_mode="text")
        page.rearrange(to_mode="form")
    assert page.save()["HX-Redirect"] == "/records/1/"
    assert Entry.objects.get().version == 1


def every_worksheet():
    return [(manual.id, key) for manual in manuals.every() for key in manual.worksheets]


@pytest.mark.parametrize(("manual", "worksheet"), every_worksheet())
def test_a_saved_worksheet_opens_and_saves_again_unchanged(client, manual, worksheet):
    page = EditorPage(client, f"/new/{manual}/{worksheet}/?title=La+prueba")
    assert page.save()["HX-Redirect"] == "/records/1/"
    editing(client, Entry.objects.get()).save()
    assert Entry.objects.get().version == 1


def test_an_invalid_field_does_not_keep_the_rest_from_being_saved(client):
    page = EditorPage(client, "/new/marc21/book/")
    page.type("500", "a", "nota " * 3000)
    page.type("020", "a", "123")
    page.save()
    entry = Entry.objects.get()
    assert entry.record.value("500", "a").rstrip(".") == ("nota " * 3000).strip()
    assert entry.record.value("020", "a") == "123"
    assert entry.errors > 0


def test_two_tabs_that_edit_different_fields_both_keep_their_edit(client):
    entry = make_entry()
    first, second = editing(client, entry), editing(client, entry)
    first.type("245", "a", "Anaconda /")
    second.type("650", "a", "Selva.")
    first.save()
    second.save()
    record = Entry.objects.get().record
    assert (record.value("245", "a"), record.value("650", "a")) == ("Anaconda /", "Selva.")


@pytest.mark.parametrize(("side", "title"), [("mine", "El desierto /"), ("theirs", "Anaconda /")])
def test_two_tabs_that_edit_one_field_are_shown_both_values_and_asked(client, side, title):
    entry = make_entry()
    first, second = editing(client, entry), editing(client, entry)
    first.type("245", "a", "Anaconda /")
    second.type("245", "a", "El desierto /")
    second.type("650", "a", "Selva.")
    first.save()
    question = second.save().content.decode()
    assert "Anaconda" in question and "El desierto" in question
    assert Entry.objects.get().version == 2
    second.save(**{"clash_version": "2", "keep.245": side})
    record = Entry.objects.get().record
    assert (record.value("245", "a"), record.value("650", "a")) == (title, "Selva.")


def test_saving_twice_makes_one_record(client):
    page = EditorPage(client, "/new/marc21/book/")
    page.type("245", "a", "Una vez")
    assert [page.save()["HX-Redirect"] for _ in range(2)] == ["/records/1/", "/records/1/"]
    assert Entry.objects.get().version == 1


def test_typing_on_after_an_unacknowledged_save_edits_that_record(client):
    page = EditorPage(client, "/new/marc21/book/")
    page.type("245", "a", "Una vez")
    page.save()
    page.type("500", "a", "Y una nota.")
    page.save()
    record = Entry.objects.get().record
    assert (record.value("001"), record.value("500", "a")) == ("1", "Y una nota.")


def test_a_late_autosave_does_not_bring_a_saved_draft_back(client):
    page = EditorPage(client, "/new/marc21/book/")
    page.type("245", "a", "Una vez")
    page.save()
    assert page.post("keep").json() == {"url": None}
    assert not Draft.objects.get().pending


def test_a_draft_reopens_with_what_was_typed_and_only_for_its_owner(client, client_of):
    page = EditorPage(client, "/new/marc21/book/")
    page.type("245", "a", "A medio escribir")
    url = page.post("keep").json()["url"]
    assert EditorPage(client, url).value("245", "a") == "A medio escribir"
    assert client_of(make_user("otra")).get(url).status_code == 404


def test_text_that_cannot_be_read_is_named_and_kept_as_a_draft(client):
    page = EditorPage(client, "/new/marc21/book/")
    page.rearrange(to_mode="text")
    page.set("text", "245 00 $aUno\nsigue aquí")
    assert "La línea 2" in page.save().content.decode()
    assert EditorPage(client, Draft.objects.get().get_absolute_url()).get("text") == "245 00 $aUno\nsigue aquí"


def test_changing_another_cataloguers_record_asks_why(client):
    page = editing(client, make_entry(actor=make_user("berta")))
    page.type("650", "a", "Selva.")
    assert "¿Por qué lo cambia?" in page.save().content.decode()
    page.save(reason="Materia más precisa")
    assert Entry.objects.get().revisions.get(version=2).reason == "Materia más precisa"


def test_another_librarys_record_cannot_be_edited(client, client_of, admin):
    entry = make_entry(library=make_library("OTRA"))
    assert client.get(f"/records/{entry.number}/edit/").status_code == 403
    page = editing(client_of(admin), entry)
    page.client = client
    page.type("650", "a", "Selva.")
    assert "no trabaja" in page.save().content.decode()
    assert Entry.objects.get().version == 1


def test_markup_and_delimiters_in_a_title_stay_text(client):
    title = "<b>=1+1</b> & $5 ^a 100% @x"
    for manual, worksheet, tag, code in [("marc21", "book", "245", "a"), ("bibes", "bibes", "18", "")]:
        page = EditorPage(client, f"/new/{manual}/{worksheet}/")
        page.type(tag, code, title)
        page.set("assists", "")
        shown = client.get(page.save()["HX-Redirect"]).content.decode()
        assert Entry.objects.latest("pk").record.value(tag, code) == title
        assert "<b>=1+1" not in shown


def test_isis_delimiters_typed_into_an_input_are_understood(client):
    page = EditorPage(client, "/new/bibes/semi/")
    page.type("16", "", "Soldi, Raúl^fil%Sabor, Josefa^fdir")
    page.save()
    assert list(Entry.objects.get().record.all("16")) == list(read("16 Soldi, Raúl^fil%Sabor, Josefa^fdir", "bibes"))


def test_an_indicator_set_by_hand_overrules_its_assist(client):
    page = EditorPage(client, "/new/marc21/book/")
    page.type("245", "a", "El Misti y sus laderas")
    assert page.post("preview").context["analysis"].record.first("245").indicators == "03"
    page.set("touched", f"{page.keys('245')[0]}:indicator:1:2")
    page.save()
    assert Entry.objects.get().record.first("245") == Field("245", "00", (("a", "El Misti y sus laderas."),))


def test_a_fix_is_applied_with_one_request(client):
    page = editing(client, make_entry(BOOK.replace("$aCuentos de la selva", "$aLos desterrados")))
    (item,) = [item for item in page.post("preview").context["findings"] if item.finding.tag == "245"]
    page.rearrange(fix=item.key)
    page.save()
    assert Entry.objects.get().record.first("245").indicators == "14"


def test_a_supervisor_who_corrects_a_submitted_record_returns_to_its_review(client_of, cataloguer, supervisor):
    workflow.submit(cataloguer, make_entry(actor=cataloguer).number)
    page = EditorPage(client_of(supervisor), "/records/1/edit/")
    page.type("264", "b", "Emecé,")
    assert page.save()["HX-Redirect"] == "/review/1/"
