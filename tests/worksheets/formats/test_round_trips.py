import shutil
import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.worksheets.formats.files import BASE, BOOKS, LEADER_LINE, items, records, texts, written
from worksheets.record import Field, Record, nfc

TRICKY = st.text(" $^@#%{}\\\"'<>&=+-;,!|U0añÁ€ł中\t\n", max_size=10)
VALUES = st.one_of(TRICKY, st.text(st.characters(exclude_categories=["Cs", "Cc", "Cn"]), max_size=8)).map(nfc)
SUBFIELDS = st.lists(st.tuples(st.sampled_from("abz09"), VALUES), min_size=1, max_size=3).map(tuple)
DATA_FIELDS = st.builds(
    Field, st.sampled_from(["020", "245", "650", "999"]), st.text(" 01", min_size=2, max_size=2), SUBFIELDS
)
CONTROL_FIELDS = st.builds(Field.plain, st.sampled_from(["001", "008"]), VALUES.filter(bool))
MARC_RECORDS = st.builds(
    lambda control, data: Record([*records([LEADER_LINE])[0], *control, *data]),
    st.lists(CONTROL_FIELDS, max_size=2),
    st.lists(DATA_FIELDS, min_size=1, max_size=4),
)
ISIS_FIELDS = st.builds(
    lambda tag, text, subfields: Field(str(tag), "", (("", text), *subfields)),
    st.integers(1, 999),
    VALUES.filter(bool),
    SUBFIELDS,
)
FCC_VALUES = st.text(" $^@#%{}<>=añéÑ¿", max_size=10)
FCC_FIELDS = st.builds(
    Field,
    st.sampled_from(["200", "AAD"]),
    st.just(""),
    st.lists(st.tuples(st.sampled_from("AB1"), FCC_VALUES), min_size=1, max_size=3).map(tuple),
)


@pytest.mark.parametrize("format_id", ["marc", "marcxml", "mrk", "json", "text", "csv", "xlsx"])
@settings(max_examples=25)
@given(own=st.lists(MARC_RECORDS, min_size=1, max_size=3))
def test_marc_records_come_back_from_each_format(format_id, own):
    assert [item.record for item in items(written(own, format_id))] == own


@pytest.mark.parametrize("encoding", ["cp850", "cp1252", "utf-8"])
@settings(max_examples=25)
@given(own=st.lists(st.lists(ISIS_FIELDS, min_size=1, max_size=4).map(Record), min_size=1, max_size=3))
def test_a_base_comes_back_from_an_isis_export_in_any_encoding(encoding, own):
    data = written(own, "isis", "isis", encoding=encoding)
    assert [item.record for item in items(data, "isis", encoding=encoding)] == own


@settings(max_examples=25)
@given(fields=st.lists(FCC_FIELDS, max_size=4))
def test_fcc_records_come_back_from_a_transport_file(fields):
    own = [Record([Field.of("NIB", "", ("1", "AM")), Field.plain("001", "A-7"), *fields])] * 2
    assert [item.record for item in items(written(own, "fcc", "fcc"), "fcc")] == own


@pytest.mark.parametrize("format_id", ["marc", "marcxml", "mrk", "json", "text", "csv", "xlsx", "isis"])
def test_markup_formulas_and_delimiters_in_a_title_stay_text(format_id):
    (record,) = records([LEADER_LINE])
    record = record.added(Field.of("245", "00", ("a", "<b>=1+1</b> & $5 ^a 100% @x")))
    assert [item.record for item in items(written([record], format_id))] == [record]


@pytest.mark.parametrize("format_id", ["text", "csv", "xlsx", "isis"])
def test_a_base_keeps_its_own_tags_in_the_formats_that_can_hold_them(format_id):
    assert texts(items(written(records(BASE, "isis"), format_id, "isis"), "isis"), "isis") == BASE


@pytest.mark.skipif(not shutil.which("yaz-marcdump"), reason="needs yaz-marcdump")
@pytest.mark.parametrize("format_id", ["marc", "marcxml"])
def test_yaz_reads_what_we_write_and_we_read_what_it_prints(tmp_path, format_id):
    (tmp_path / "out").write_bytes(written(records(BOOKS), format_id))
    dump = subprocess.run(["yaz-marcdump", "-i", format_id, tmp_path / "out"], capture_output=True, check=True)
    assert dump.stderr == b""
    assert b"(" not in dump.stdout
    assert texts(items(dump.stdout)) == BOOKS
