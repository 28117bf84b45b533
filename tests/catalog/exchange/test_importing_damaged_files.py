import io
import zipfile

from catalog.models import Entry
from catalog.search.selection import Selection
from tests.catalog.exchange.steps import book, counts, downloaded, import_file, marc, notes, titles
from tests.worksheets.formats.files import iso2709
from worksheets.formats import limits

CUT = marc(book("maría"))[:80] + b"\x1d"


def test_what_is_read_is_stored_skipped_or_set_aside_with_its_position_cause_and_bytes(staff):
    wrong_length = b"99999" + marc(book("kifki"))[5:]
    run = import_file(staff, marc(book("selva")) + CUT + wrong_length + marc(book("selva")), on_duplicate="skip")
    assert (counts(run), titles()) == ((4, 2, 1, 1), {1: "Cuentos de la selva", 2: "Dailan Kifki"})
    assert [own[:2] for own in notes(run, "repaired")] == [(3, 2)]

    archive = zipfile.ZipFile(io.BytesIO(downloaded(staff.get(f"{run.get_absolute_url()}set-aside/"))))
    assert archive.read("000002.mrc") == CUT
    assert archive.read("causas.csv").decode().splitlines()[1].startswith("2,,Apartados,Está cortado o dañado")
    report = downloaded(staff.get(f"{run.get_absolute_url()}report/")).decode()
    assert [line.split(",")[:2] for line in report.splitlines()[1:]] == [["2", ""], ["3", "2"], ["4", "1"]]


def test_a_record_past_the_size_limit_is_set_aside_and_reading_goes_on(staff):
    huge = book("maría", "500 ## $a" + "x" * (limits.RECORD_BYTES + limits.MEGABYTE))
    run = import_file(staff, "\n\n".join([book("selva"), huge, book("kifki")]))
    assert counts(run) == (3, 2, 0, 1)
    assert "más de 4 MB" in notes(run, "rejected")[0][2]


def test_null_characters_are_removed_and_reported(staff):
    run = import_file(staff, iso2709(("245", b"00\x1faUn\0o")))
    assert (titles(), [own[0] for own in notes(run, "repaired")]) == ({1: "Uno"}, [1])


def test_a_combining_accent_is_stored_composed_and_found(staff):
    import_file(staff, iso2709(("100", "1 \x1faVa\u0301squez, Ana".encode()), ("245", b"10\x1faUno")))
    assert Entry.objects.get().record.value("100", "a") == "Vásquez, Ana"
    assert [Selection.of_words(word).entries(None).count() for word in ("Vásquez", "VASQUEZ")] == [1, 1]


def test_a_record_that_trips_an_indexer_is_set_aside_alone(staff, monkeypatch):
    def tripping(analysis):
        if "Kifki" in analysis.description.title.text:
            raise RuntimeError("tropiezo")
        return []

    monkeypatch.setattr("catalog.holdings.index.extract", tripping)
    run = import_file(staff, marc(book("selva"), book("kifki"), book("ríos")))
    assert (counts(run), list(titles().values())) == ((3, 2, 0, 1), ["Cuentos de la selva", "Ríos profundos"])
