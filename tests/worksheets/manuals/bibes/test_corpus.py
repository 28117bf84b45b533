import re
from itertools import islice

import pytest

from tests.shared import corpus
from tests.worksheets.manuals.bibes.records import BIBES, findings, marc_faults, to_marc
from worksheets import manuals
from worksheets.formats.reading import open_source

FILES = ["koha-books-1.mrc", "koha-theses.mrc", "serials.mrc", "university-marc8.mrc", "music-marc8.mrc", "books.xml"]
# Leader, 008, languages, roles, ISBN, dates and withdrawal flags change their form on the way.
RECODED = {"LDR", "008", "020", "040", "041", "952"}


def conversions(name):
    for item in islice(open_source(corpus(f"marc21/{name}"), manuals.get("marc21")), 60):
        yield item.record, BIBES.from_marc21(item.record)


def words(*texts):
    return set(re.findall(r"[^\W_]+", re.sub(r"[<>]|\$.", " ", " ".join(texts)).upper()))


@pytest.mark.parametrize("name", FILES)
def test_every_word_of_a_real_record_is_carried_or_reported(name):
    for marc, (own, losses) in conversions(name):
        kept = words(*(value for field in own for _, value in field.subfields), *(loss.value for loss in losses))
        for field in marc:
            values = [value for code, value in field.subfields if code not in ("e", "4") and field.tag not in RECODED]
            missing = {word for word in words(*values) - kept if not any(word in other for other in kept)}
            assert missing == set(), field


@pytest.mark.parametrize("name", FILES)
def test_a_real_record_that_is_valid_in_bibes_goes_back_to_valid_marc_21(name):
    clean = 0
    for _, (own, _) in conversions(name):
        faults = [
            found for found in findings(own) if found.severity != "hint" and found.tag not in ("1", "2", "3", "34")
        ]
        if not faults:
            clean += 1
            assert marc_faults(to_marc(own).record) == []
    assert clean >= 40
