import io
import zipfile
from datetime import date

from tests.worksheets.formats.files import encoded, items, records, source_of, texts, written
from worksheets import manuals
from worksheets.formats.reading import open_source
from worksheets.formats.writing import Target

RECORDS = ["NIB @1M\n001 7\n020 @ADB-UNC/M\n200 @ACirugía@BIván", "NIB @1AS\n001 8\n200 @AAño"]
BODY = b"\xd7M  001 7\xdb020ADB-UNC/M\xdb200ACirug\xa1a\xdcBIv\xa0n\xd7AS 001 8\xdb200AA\xa4o"
HEADER = b"DB-UNC/MUNC880315"


def test_the_file_has_the_header_and_separators_of_the_manual():
    assert written(records(RECORDS, "fcc"), "fcc", "fcc") == (
        f"DB-UNC/MUNC{date.today():%y%m%d}S010002Tejuelo".encode() + BODY + b"\x1a"
    )


def test_a_file_made_by_the_manual_is_read(tmp_path):
    source = source_of(tmp_path, HEADER + b"S010002Consulta de prueba" + BODY + b"\x1a", "fcc")
    assert (texts(source, "fcc"), source.faults) == (RECORDS, [])


def test_a_file_saved_again_as_unicode_is_read():
    assert texts(items((HEADER + b"S010002" + BODY).decode("cp437").encode(), "fcc"), "fcc") == RECORDS


def test_an_unfinished_recording_is_reported_and_its_last_record_set_aside(tmp_path):
    source = source_of(tmp_path, HEADER + b"N010002" + BODY, "fcc")
    assert [fault.en for fault in source.faults] == [
        "Volume 1 is incomplete: its header says that the recording did not finish (N)."
    ]
    assert texts(source, "fcc") == [RECORDS[0], "It is the last record of an incomplete volume, and may be cut short."]


def test_a_wrong_count_is_reported(tmp_path):
    source = source_of(tmp_path, HEADER + b"S010003" + BODY + b"\x1a", "fcc")
    assert [fault.en for fault in source.faults] == [
        "Volume 1 is incomplete: its header announces 3 records and it has 2."
    ]


def test_a_missing_volume_is_reported(tmp_path):
    for number in (3, 1):
        (tmp_path / str(number)).write_bytes(HEADER + b"S%02d0002" % number + BODY)
    source = open_source([tmp_path / "3", tmp_path / "1"], manuals.get("fcc"))
    assert [fault.en for fault in source.faults] == ["The volumes received are 1, 3: one is missing or repeated."]


def test_what_the_code_page_lacks_is_replaced_and_reported():
    result = encoded(records(["NIB @1M\n200 @AÁfrica █"], "fcc")[0], "fcc", "fcc")
    assert result.data == b"\xd7M  200AAfrica ?"
    assert [(loss.tag, loss.reason.en) for loss in result.losses] == [
        ("200", "code page 437 forces the change of Á → A, █ → ?")
    ]


def test_ten_thousand_records_take_two_volumes(tmp_path):
    one, stream = encoded(records(RECORDS, "fcc")[1], "fcc", "fcc"), io.BytesIO()
    with Target("fcc", "fcc").writer(stream) as writer:
        for _ in range(10_000):
            writer.add(one)
    archive = zipfile.ZipFile(stream)
    assert writer.extension == "zip"
    assert [archive.read(name)[17:24] for name in archive.namelist()] == [b"S019999", b"S020001"]
    source = source_of(tmp_path, stream.getvalue(), "fcc")
    assert (sum(1 for _ in source.pieces()), source.faults) == (10_000, [])
