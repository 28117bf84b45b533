"""The small files only: tests/worksheets/formats reads them all."""

import pytest

from catalog.models import Entry
from tests.catalog.exchange.steps import counts, downloaded, import_file
from tests.shared import corpus
from tests.worksheets.formats.files import items


def files(*names):
    return {path.name: path.read_bytes() for path in map(corpus, names)}


@pytest.mark.parametrize(
    ("names", "table", "count", "sample"),
    [
        (["isis/cepal.iso"], "cepal", 100, ("Instituto de Economía Energética -IDEE-", "Diagnóstico energético")),
        (["isis/biblo.mst", "isis/biblo.xrf", "isis/biblo.fdt"], "cepal", 224, ("Brenske, Helmut", "Iconos")),
    ],
)
def test_a_real_base_arrives_whole_with_its_table_chosen(staff, names, table, count, sample):
    run = import_file(staff, files(*names))
    assert (run.mapping.name, counts(run)) == (table, (count, count, 0, 0))
    assert sample in Entry.objects.values_list("author", "title")


def test_real_marc_records_go_out_as_they_came(staff):
    import_file(staff, files("marc21/same.json"))
    exported = downloaded(staff.post("/exchange/export/", {"format": "marc"}))
    assert [own.record for own in items(exported)] == [
        own.record for own in items(corpus("marc21/same.mrc").read_bytes())
    ]
