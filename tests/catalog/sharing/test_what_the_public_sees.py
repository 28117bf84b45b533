import pytest

from catalog.holdings.copies import add_copies
from catalog.models import Entry
from catalog.review import workflow
from catalog.storage import indexing, saving
from tests.catalog.sharing.outside import (
    all_that_is_shown,
    found,
    found_by_readers,
    found_by_sru,
    oai,
    publish,
    texts,
    titled,
)
from tests.factories import BOOK, make_entry, retype
from worksheets import manuals
from worksheets.copies import Copy
from worksheets.crosswalk import convert
from worksheets.record import Field

pytestmark = pytest.mark.usefixtures("sharing")
MOTHER = "1 BC\n2 00001\n3 863 QUI\n15 Quiroga, Horacio\n18 Anaconda\n97 20200101"


def shown(word, number=1):
    return [word in text for text in all_that_is_shown(number)]


def approve(supervisor, entry):
    workflow.approve(supervisor, entry.number, Entry.objects.get(pk=entry.pk).version)


def test_a_trainees_record_is_absent_until_it_is_approved(client, cataloguer, supervisor):
    entry = make_entry(actor=cataloguer)
    for step in (
        lambda: None,
        lambda: workflow.submit(cataloguer, 1),
        lambda: workflow.send_back(supervisor, 1, 1, "No"),
    ):
        step()
        assert (found("selva"), any(shown("selva")), client.get("/public/1/").status_code) == ([], False, 404)
        assert oai("GetRecord", identifier="oai:sur.example.org:1", metadataPrefix="oai_dc")[2].get("code") == (
            "idDoesNotExist"
        )

    approve(supervisor, entry)

    assert (found("selva"), all(shown("selva"))) == ([1], True)


def test_an_edit_awaiting_review_is_neither_shown_nor_found_and_the_approved_version_is(cataloguer, supervisor):
    entry, other = publish(), publish(titled("Cuentos de amor"))
    retype(entry, "selva", "pampa", cataloguer)
    retype(entry, "$c1985", "$c1999", cataloguer)

    assert (found("selva"), found("pampa"), found("cuentos"), found("selv*")) == ([1], [], [1, 2], [1])
    assert (found('"de la selva"'), found_by_readers('"selva de"')) == ([1], [])
    assert found("cuentos not selva") == [other.number]
    assert (sorted(found_by_sru("dc.date=1985")), found_by_sru("dc.date>1990"), found_by_sru("rec.id=1")) == (
        [1, 2],
        [],
        [1],
    )
    assert (all(shown("selva")), any(shown("pampa"))) == (True, False)

    approve(supervisor, entry)

    assert (found("selva"), found("pampa"), any(shown("selva")), all(shown("pampa"))) == ([], [1], False, True)


def test_reindexing_keeps_the_approved_version_findable(cataloguer):
    retype(publish(), "selva", "pampa", cataloguer)

    indexing.reindex([1])

    assert (found("selva"), found("pampa")) == ([1], [])


def test_a_record_in_the_bin_is_gone_until_it_is_recovered(cataloguer):
    retype(publish(), "Losada", "Emecé", cataloguer)

    saving.move_to_bin(None, 1)
    assert (found("selva"), any(shown("selva"))) == ([], False)

    saving.recover(None, 1)
    assert (found("losada"), found("emece")) == ([1], [])


@pytest.mark.parametrize("edited", [False, True])
def test_prices_and_staff_notes_are_neither_shown_nor_found(cataloguer, edited):
    private = [
        "020 ## $a9500301091$c{}",
        "037 ## $bLosada$c{}",
        "039 ## $a{}",
        "365 ## $b{}",
        "541 ## $a{}",
        "541 1# $aDonación de la escuela$h{}",
        "561 0# $a{}",
        "583 1# $aRestaurado$x{}",
        "590 ## $a{}",
        "852 ## $aBC$x{}",
        "856 40 $uhttps://example.org/selva$x{}",
        "880 ## $6590-01$a{}",
        "945 ## $a{}",
        "952 ## $aBC$o863 QUI$x{}",
        "952 ## $aBC$o863 QUI$g{}",
        "952 ## $aBC$o863 QUI$p{}",
        "952 ## $aBC$o863 QUI$e{}",
    ]
    entry = publish(BOOK + "\n".join(line.format(f"reservado{at}x") for at, line in enumerate(private)))
    if edited:
        retype(entry, "Losada", "Emecé", cataloguer)

    assert not any(shown("reservado"))
    assert [line for at, line in enumerate(private) if found(f"reservado{at}x")] == []
    assert (found("donacion"), found("restaurado"), found("9500301091")) == ([1], [1], [1])


@pytest.mark.parametrize("manual_id", [own for own in manuals.ids() if own != "isis"])
def test_no_field_that_a_manual_calls_internal_is_shown_or_found(manual_id):
    manual, marc21 = manuals.get(manual_id), manuals.get("marc21")
    book = marc21.notation.read(BOOK)
    record = convert(book, marc21.context(book), manual).record
    for tag, definition in manual.fields.items():
        if definition.internal and tag not in manual.copy_tags:
            indicators = "  " if definition.indicators else ""
            record = record.added(Field(tag, indicators, ((next(iter(definition.subfields)), "reservado"),)))
    publish(manual.notation.write(record), manual_id)
    add_copies(None, 1, [Copy("BC", "73519", "863 QUI", source="reservado")])

    assert (found("selva"), all(shown("selva"))) == ([1], True)
    assert (found("reservado"), found("73519"), any(shown("reservado") + shown("73519"))) == ([], [], False)


def test_the_operator_and_remarks_of_a_school_library_stay_inside():
    publish(MOTHER.replace("1 BC", "1 BC^nzzq") + "\n99 Lo perdió un alumno", "bibes")

    assert (found("anaconda"), found("alumno"), found("zzq")) == ([1], [], [])
    assert not any(shown("alumno") + shown("zzq"))


def test_a_part_tells_nothing_of_its_hosts_unapproved_edit(cataloguer, supervisor):
    host = publish(MOTHER, "bibes")
    part = make_entry("1 BC\n6 am\n18 El simún\n66 1\n97 20200101", "bibes", cataloguer)
    approve(supervisor, part)
    assert found("anaconda") == [1, 2]

    retype(host, "Anaconda", "Yararacusú", cataloguer)
    assert (found("anaconda"), found("yararacusu"), any(shown("Yararacusú", 2))) == ([1, 2], [], False)

    approve(supervisor, host)
    assert (found("anaconda"), found("yararacusu")) == ([], [1, 2])


def test_a_host_tells_nothing_of_a_draft_that_links_to_it(cataloguer):
    publish(MOTHER, "bibes")
    make_entry("1 BC\n2 00002\n3 863 QUI\n66 1\n100 Montevideo : Arca, 1967\n97 20200101", "bibes", cataloguer)

    assert (found("anaconda"), found("montevideo"), any(shown("Montevideo"))) == ([1], [], False)


def test_a_record_that_koha_hid_stays_hidden_until_lifting_that_is_approved(cataloguer, supervisor):
    entry = publish(BOOK + "942 ## $cBK$n1")
    assert (found("selva"), any(shown("selva"))) == ([], False)
    assert texts(oai("ListIdentifiers", metadataPrefix="oai_dc"), "oai:header[@status='deleted']/oai:identifier") == [
        "oai:sur.example.org:1"
    ]

    retype(entry, "$n1", "$n0", cataloguer)
    assert (found("selva"), any(shown("selva"))) == ([], False)

    approve(supervisor, entry)
    assert found("selva") == [1]
