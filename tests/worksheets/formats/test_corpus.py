import csv

import pytest

from tests.shared import corpus
from worksheets import manuals
from worksheets.formats.items import Entry
from worksheets.formats.reading import open_source


def read(name):
    return list(open_source(corpus(name), manuals.get(name.partition("/")[0])))


def test_every_file_yields_the_count_of_its_manifest():
    rows = csv.DictReader(corpus("MANIFEST.tsv").read_text(encoding="utf-8").splitlines(), delimiter="\t")
    expected = {row["file"]: [Entry] * int(row["records"]) for row in rows if row["records"]}
    assert {name: list(map(type, read(name))) for name in expected} == expected


@pytest.mark.parametrize(
    "names",
    [
        ["marc21/same.mrc", "marc21/same.xml", "marc21/same.json"],
        ["marc21/charset-utf8.mrc", "marc21/charset-marc8.mrc", "marc21/charset.mrk"],
        ["isis/cds.iso", "isis/cds.mst", "isis/cds.id"],
        ["isis/cepal.iso", "isis/cepal.mst"],
    ],
    ids=lambda names: names[0],
)
def test_files_with_the_same_records_yield_the_same(names):
    first, *others = ([item.record for item in read(name)] for name in names)
    assert others == [first] * len(others)
