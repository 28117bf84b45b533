"""What holds for both manuals, whatever the record."""

from itertools import islice

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.shared import corpus
from tests.worksheets.manuals.fcc.examples import FCC, PART
from tests.worksheets.manuals.marc21.records import read
from tests.worksheets.manuals.marc_bn.examples import BN
from worksheets.checks.running import check, fix_all
from worksheets.copies import Copy
from worksheets.display.describing import describe
from worksheets.manuals.marc21.punctuation import bare
from worksheets.record import Field, Record

both = pytest.mark.parametrize("typed", [BN, FCC], ids=["marc-bn", "fcc"])
WORDS = ["", " ", "1984", "c", "19840000", "?", "-", " - ", "[", "]", "(", ")", ".", ", ", " : ", " = ", "/", "²", "ñ"]
WORDS += ["AM", "AS", "S", "Lima", "es", "q", "marzo", "00000nab", "00000nas", "9581100334"]
VALUES = st.lists(st.sampled_from(WORDS), max_size=4).map("".join)
MARC_TAGS = (
    "LDR 001 007 008 020 035 041 043 082 100 110 111 130 240 245 246 260 264 300 490 502 505 600 700 711 773 830 952"
)


def persons(marc):
    return {bare(field.get("a")).partition(",")[0] for field in marc.all("100", "700")}


def odd_records(tags, codes):
    subfields = st.lists(st.tuples(st.sampled_from(["", *codes]), VALUES), max_size=4).map(tuple)
    fields = st.builds(Field, st.sampled_from(tags), st.sampled_from(["", "1 ", " 4"]), subfields)
    return st.lists(fields, max_size=12).map(Record)


@both
@settings(max_examples=150)
@given(data=st.data())
def test_no_odd_record_raises_and_the_assists_finish_in_one_go(typed, data):
    manual = typed.manual
    record = data.draw(odd_records(list(manual.fields), "abcdeh" if typed is BN else "ABCH1245"))
    context = manual.context(record)
    fix_all(record, context, {rule.id for rule in manual.rules})
    describe(record, context)
    assert typed.to_marc(record).record.value("008")[38:] == " d"
    assert typed.assisted(typed.assisted(record)) == typed.assisted(record)


@both
@settings(max_examples=150)
@given(marc=odd_records(MARC_TAGS.split(), "abcdtvg72"))
def test_any_marc_21_record_converts_to_fields_of_the_manual(typed, marc):
    record = typed.manual.from_marc21(marc).record
    found = {finding.rule for finding in check(record, typed.manual.context(record))}
    assert not found & {"unknown-field", "unknown-subfield", "repeated-field", "forbidden-field"}
    assert all(field.subfields for field in typed.manual.host_fields(marc))


@both
def test_every_field_has_help_and_a_well_formed_example(typed):
    for tag, definition in typed.manual.fields.items():
        record = typed.read(f"{tag} {definition.example}")
        faults = [rule for own, rule, severity in typed.findings(record) if own == tag and severity == "error"]
        assert (tag, bool(definition.help), set(faults) - {"forbidden-field"}) == (tag, True, set())


@both
def test_copies_are_kept_and_go_to_and_from_952(typed):
    copies = [
        Copy("BNP", "004512", "345.5/M57", "v. 1", "Donación", "2020-01-31"),
        Copy("BNP", "004513", withdrawn=True, withdrawn_on="2021-05-02", withdrawal_reason="extravío"),
    ]
    record = typed.manual.with_copies(typed.varied(), copies)
    assert (typed.manual.copies(record), typed.findings(record)) == (copies, [])
    there = typed.to_marc(record)
    assert (there.record.values("952", "p"), there.losses) == (["004512", "004513"], ())
    assert typed.manual.from_marc21(there.record).record == record
    assert typed.manual.with_copies(record, []) == typed.varied()


def test_copies_stand_before_the_fields_of_the_host():
    record = FCC.manual.with_copies(FCC.read(PART), [Copy("DB-ICFES", "1")])
    assert [field.tag for field in record][11:14] == ["620", "952", "AAB"]


@both
@pytest.mark.parametrize("name", ["books.xml", "audiovisual.xml"])
def test_real_records_convert_and_lack_only_what_they_never_had(typed, name):
    for marc in islice(read(corpus(f"marc21/{name}")), 40):
        record = typed.manual.from_marc21(marc).record
        assert {rule for _, rule, severity in typed.findings(record) if severity == "error"} <= {"missing-field"}
        back = typed.to_marc(record)
        assert (back.losses, persons(back.record)) == ((), persons(marc))
