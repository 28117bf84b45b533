from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from catalog.models import Status
from catalog.storage import loading, numbers
from tests.factories import as_imported, make_entry, make_library, read
from worksheets import manuals

FLYER = "LDR 00000nkm#a2200000#i#4500\n084 ## $aME-TeV{number}\n245 00 $aVolante.\n"


def flyer(library):
    return make_entry(FLYER.format(number=""), "bnp-especiales", library=library, worksheet="volante")


@pytest.mark.django_db(transaction=True)
def test_simultaneous_saves_never_get_the_same_number():
    library = make_library()

    def save(_):
        try:
            return flyer(library)
        finally:
            connection.close()

    with ThreadPoolExecutor(6) as pool:
        entries = list(pool.map(save, range(12)))
    assert sorted(entry.number for entry in entries) == list(range(1, 13))
    assert {entry.record.value("084", "a") for entry in entries} == {f"ME-TeV {n}" for n in range(1, 13)}


def test_running_numbers_continue_after_imported_ones(library):
    manual = manuals.get("bnp-especiales")
    record = read(FLYER.format(number=" 1622"), manual.id)
    prepared = as_imported(record, manual.id)
    loading.load(None, library, {numbers.take(*numbers.RECORDS): prepared}, Status.APPROVED)
    assert flyer(library).record.value("084", "a") == "ME-TeV 1623"
