import pytest
from django.utils import translation

from codelists import layouts
from codelists.codes import CodeList
from codelists.text import NO_TEXT, Text, fold

ROLES = CodeList.parse(
    {
        "#": "Ninguna | None",
        "cot": "Cotraductor | Co-translator",
        "trl": {"name": "Traductor | Translator", "synonyms": ["intérprete"]},
        "tra": "Tramoyista | Stagehand",
        "voc": "Vocalista | Vocalist (obsolete)",
    }
)
EVERY_LAYOUT = [
    "leader",
    *(f"{tag}-{kind}" for tag in ("006", "008") for kind in layouts.MATERIALS),
    *(f"007-{category}" for category in layouts.CATEGORIES),
]


def test_a_text_is_read_in_both_languages_or_in_one_for_both():
    assert [Text.parse("Año | Year"), Text.parse("ISBN")] == [Text("Año", "Year"), Text("ISBN", "ISBN")]
    assert not NO_TEXT


def test_a_text_inside_a_text_follows_the_readers_language():
    text = Text("Falta {name} en {tag}", "{tag} lacks {name}").format(name=Text("año", "year"), tag="{260}")
    assert str(text) == "Falta año en {260}"
    with translation.override("en"):
        assert str(text) == "{260} lacks year"


@pytest.mark.parametrize(
    ("text", "folded"), [("VÁSQUEZ", "vasquez"), ("Va\u0301squez", "vasquez"), ("Łódź", "lodz"), ("Straße", "strasse")]
)
def test_folding_drops_case_and_accents(text, folded):
    assert fold(text) == folded


def test_an_obsolete_code_is_recognised_and_never_offered():
    assert [code.code for code in ROLES] == [" ", "cot", "trl", "tra"]
    assert (ROLES.get("voc").obsolete, ROLES.get("voc").name.en, ROLES.search("voc")) == (True, "Vocalist", [])


@pytest.mark.parametrize("wording", ["TRL", " traductor ", "Translator", "interprete"])
def test_a_code_is_found_by_any_of_its_wordings(wording):
    assert ROLES.find(wording).code == "trl"


def test_a_search_puts_exact_matches_first_then_beginnings():
    assert [code.code for code in ROLES.search("tra")] == ["tra", "trl", "cot"]
    assert [code.code for code in ROLES.search("tra", limit=1)] == ["tra"]


def test_writing_a_position_completes_a_short_value():
    layout = layouts.layout("008-books")
    language = next(position for position in layout.positions if position.span == "35-37")
    value = layout.write("080419", language, "spanish")
    assert (len(value), value[:6], language.read(value), value[39]) == (40, "080419", "spa", "d")


@pytest.mark.parametrize("layout_id", EVERY_LAYOUT)
def test_the_positions_of_a_layout_fit_it_and_do_not_overlap(layout_id):
    layout = layouts.layout(layout_id)
    taken = [at for position in layout.positions for at in range(position.start, position.end)]
    assert len(layout.blank) == layout.length > max(taken)
    assert len(taken) == len(set(taken))


@pytest.mark.parametrize(
    ("tag", "value", "leader", "layout_id"),
    [
        ("008", "", "00000nam", "008-books"),
        ("008", "", "00000nas", "008-continuing"),
        ("008", "", "00000nes", "008-maps"),
        ("008", "", "", "008-books"),
        ("006", "j", "00000nam", "006-music"),
        ("007", "vd", "", "007-v"),
        ("007", "?", "", "007"),
    ],
)
def test_the_kind_of_material_chooses_the_layout(tag, value, leader, layout_id):
    assert layouts.layout_for(tag, value, leader).id == layout_id
