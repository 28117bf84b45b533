import shutil

import pytest

from tests.shared import corpus
from tests.worksheets.manuals.marc21.peers import compare
from tests.worksheets.manuals.marc21.records import findings, read


def test_at_most_one_in_twenty_records_of_the_library_of_congress_has_an_error():
    records = read(corpus("marc21/books.xml"))
    faulty = [record for record in records if any(finding.severity == "error" for finding in findings(record))]
    assert len(records) > 90
    assert len(faulty) <= len(records) / 20


@pytest.mark.skipif(not (shutil.which("marclint") and shutil.which("marcvalidate")), reason="needs both peers")
def test_the_faults_that_marclint_finds_in_the_theses_are_found_too():
    comparison = compare(read(corpus("marc21/koha-theses.mrc")))
    for kind in ("indicator", "245 $c initials"):
        reported, missed = comparison["marclint", kind]
        assert reported
        assert missed == set()
