import pytest

from tests.worksheets.formats.files import (
    BASE,
    BOOKS,
    iso2709,
    items,
    records,
    repairs,
    source_of,
    texts,
    written,
)
from worksheets.errors import InputError


def titles(data, **options):
    return [item.record.value("245", "a") for item in items(data, **options)]


def titled(title):
    return iso2709(("245", b"00\x1fa" + title))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "cp850", "mac-roman"])
@pytest.mark.parametrize("format_id", ["text", "mrk", "marcxml", "json", "csv"])
def test_a_text_format_saved_in_another_encoding_gives_the_same_records(format_id, encoding):
    text = written(records(BOOKS), format_id).decode("utf-8-sig")
    assert texts(items(text.encode(encoding))) == BOOKS


@pytest.mark.parametrize("line_end", ["\r\n", "\r", "\r\r\n"])
def test_any_line_end_will_do(line_end):
    assert texts(items("\n\n".join(BOOKS).replace("\n", line_end).encode())) == BOOKS


@pytest.mark.parametrize(
    ("data", "title"),
    [
        (b"Canci\xe2on del \xe4nand\xe2u", "Canción del ñandú"),
        (b"\xe2Africa", "África"),
        (b"Vi\xf2\xe3et", "Việt"),
        (b"\x1b(NwOJNA\x1b(B I", "Война I"),
        (b"H\x1bb2\x1bsO", "H₂O"),
        (b"\x1b$1!0!\x1b(B", "一"),
        (b"\xebt\xecsar &#x20AC; \xe2e", "t͡sar € é"),
    ],
)
def test_marc_8_is_read_with_its_diacritics_and_other_scripts(data, title):
    assert titles(titled(data)) == [title]


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "cp850"])
def test_the_bytes_decide_the_encoding_whatever_the_leader_claims(encoding):
    assert titles(titled("Educación básica".encode(encoding))) == ["Educación básica"]


def test_combining_accents_are_composed():
    assert titles(titled("Va\u0301squez".encode())) == ["Vásquez"]


def test_a_field_in_another_code_page_than_its_base_is_read_and_reported():
    data = "\n\n".join(BASE).encode("cp850") + "\n20 280 páginas".encode("cp1252")
    last = items(data, "isis")[-1]
    assert texts([last], "isis") == ["18 ¿Qué pasó ayer?\n20 280 páginas"]
    assert repairs(last) == [
        "It has text in Windows (1252), not in DOS (850) like the rest of the file; it was read as Windows (1252)."
    ]


def test_a_doubtful_encoding_is_offered_as_a_choice_between_samples(tmp_path):
    source = source_of(tmp_path, b"18 S\x9bren", "isis")
    assert (source.choices[0].encoding, source.choices[0].samples) == ("cp850", ("18 Søren",))
    assert len(source.choices) > 1


def test_a_clear_encoding_offers_no_choice(tmp_path):
    source = source_of(tmp_path, "\n\n".join(BASE).encode("cp850"), "isis")
    assert (source.encoding, source.choices) == ("cp850", [])


def test_a_chosen_encoding_is_obeyed():
    assert texts(items(b"18 Canci\xf3n", "isis", encoding="850"), "isis") == ["18 Canci¾n"]


def test_a_record_that_the_chosen_encoding_cannot_read_is_set_aside():
    assert texts(items(b"18 Canci\xf3n", "isis", encoding="utf8"), "isis") == [
        "The record is not in UTF-8: “18 Canci\ufffdn”. Choose another encoding."
    ]


@pytest.mark.parametrize("name", ["klingon", "base64"])
def test_an_unknown_encoding_is_refused(name):
    with pytest.raises(InputError, match=f"No se conoce la codificación «{name}»"):
        items(b"18 Casa", "isis", encoding=name)
