import io
import random
import zipfile

import pytest

from tests.worksheets.formats.files import BASE, BOOKS, iso2709, items, records, repairs, texts, written
from worksheets.errors import InputError
from worksheets.formats import limits
from worksheets.formats.items import Entry, Rejection

BY_SEPARATORS = "The declared lengths do not match the content; the fields were read by their separators."


def marc_records():
    return [written([record], "marc") for record in records(BOOKS)]


def kinds(read):
    return [type(item) for item in read]


def test_a_wrong_length_in_the_leader_is_repaired_and_reported():
    (item,) = items(b"00099" + marc_records()[0][5:])
    assert texts([item]) == BOOKS[:1]
    assert repairs(item) == ["The leader misstates the length or where the data starts; both were worked out again."]


def test_a_file_re_encoded_after_export_is_read_by_its_separators():
    read = items(written(records(BOOKS), "marc").decode().encode("cp1252"))
    assert texts(read) == BOOKS
    assert repairs(read[0]) == [BY_SEPARATORS]


def test_text_encoded_twice_is_restored_when_the_length_proves_it():
    (item,) = items(marc_records()[0].decode("latin-1").encode())
    assert texts([item]) == BOOKS[:1]
    assert repairs(item) == ["The text was encoded twice as UTF-8; it was undone."]


def test_a_record_cut_short_is_set_aside_with_its_bytes_and_the_next_is_read():
    first, second, third = marc_records()
    read = items(first + second[:-20] + third)
    assert texts(read) == [
        BOOKS[0],
        "It is cut short or damaged: the directory lists 3 fields and there are 2.",
        BOOKS[2],
    ]
    assert (read[1].position, read[1].data) == (2, second[:-20] + b"\x1d")


def test_line_ends_between_records_are_no_damage():
    read = items(b"\r\n".join(marc_records()) + b"\r\n\x1a")
    assert texts(read) == BOOKS
    assert [item.repairs for item in read] == [(), (), ()]


def test_a_missing_indicator_is_supplied():
    (item,) = items(iso2709(("651", b"0\x1faLima")))
    assert item.record.all("651") == [("651", "0 ", (("a", "Lima"),))]
    assert repairs(item) == ["Field 651 lacks indicators; blanks were supplied."]


@pytest.mark.parametrize(
    ("format_id", "old", "new"),
    [("marcxml", b"Norma,</subfield>", b"Norma,"), ("json", b'"Norma,"', b"Norma"), ("text", b"260 ##", b"?? ##")],
)
def test_one_malformed_record_spoils_no_other(format_id, old, new):
    read = items(written(records(BOOKS), format_id).replace(old, new))
    assert kinds(read) == [Entry, Rejection, Entry]
    assert texts(read[::2]) == BOOKS[::2]


def test_a_bare_ampersand_in_xml_is_repaired():
    read = items(written(records(BOOKS), "marcxml").replace(b"Norma", b"Plaza & Jan&eacute;s"))
    assert read[1].record.value("260", "b") == "Plaza & Janés,"
    assert len(read[1].repairs) == 1


def test_records_inside_an_oai_response_are_found():
    inner = written(records(BOOKS[:1]), "marcxml").partition(b"\n")[2]
    data = b'<OAI-PMH><record><header status="deleted"/></record><record><metadata>%s</metadata></record></OAI-PMH>'
    assert texts(items(data % inner)) == BOOKS[:1]


@pytest.mark.parametrize(("old", "new"), [("cp850", "utf-8"), ("utf-8", "cp1252")])
def test_an_isis_export_re_encoded_afterwards_is_read_although_its_data_has_the_separator(old, new):
    read = items(written(records(BASE, "isis"), "isis", "isis", encoding=old).decode(old).encode(new), "isis")
    assert texts(read, "isis") == BASE
    assert repairs(read[1]) == [BY_SEPARATORS]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "is empty"),
        (b"%PDF-1.4", "is a PDF"),
        (b"<html><p>Hola</p></html>", "holds no MARCXML"),
        (b'{"a": 1}', "holds no MARC-in-JSON"),
        (bytes(range(256)), "is in no known format"),
        (b"Estimada colega:\nle escribo ayer.", "is in no known format"),
        (b"PK\x03\x04 and no more", "is damaged"),
        (b'<!DOCTYPE c [<!ENTITY a "b">]><record><leader>&a;</leader></record>', "declares its own entities"),
    ],
)
def test_an_unusable_file_is_refused_with_its_cause(data, cause):
    with pytest.raises(InputError) as error:
        items(data)
    assert cause in error.value.message.en


def test_a_record_past_the_size_limit_is_set_aside_and_reading_goes_on():
    read = items(b"18 Antes\n\n18 " + b"x" * (limits.RECORD_BYTES + 200_000) + b"\n\n18 Luego", "isis")
    assert texts(read, "isis") == ["18 Antes", limits.RECORD_TOO_LARGE.en, "18 Luego"]


@pytest.mark.parametrize(
    "data", [b"<record><leader>" + b"<a>" * 50_000, b'{"fields":' + b"[" * 50_000], ids=["xml", "json"]
)
def test_deep_nesting_is_refused(data):
    assert texts(items(data)) == [limits.TOO_NESTED.en]


def test_a_zip_that_unpacks_out_of_all_proportion_is_refused():
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("big.txt", bytes(20 * limits.MEGABYTE))
    with pytest.raises(InputError, match="supera lo admitido al descomprimir"):
        items(stream.getvalue())


@pytest.mark.parametrize("format_id", ["marc", "marcxml", "mrk", "json", "text", "csv", "xlsx", "isis", "fcc"])
def test_a_mutated_file_gives_numbered_items_or_a_clear_error(format_id):
    clean, chance = written(records(BOOKS), format_id), random.Random(5)
    for _ in range(40):
        data = bytearray(clean)
        for _ in range(chance.randint(1, 4)):
            at = chance.randrange(len(data))
            data[at : at + chance.choice([0, 1, 1, 30])] = chance.randbytes(chance.choice([0, 1, 1, 3]))
        try:
            read = items(bytes(data))
        except InputError as error:
            assert "\n" not in error.message.es
        else:
            assert [item.position for item in read] == list(range(1, len(read) + 1))
