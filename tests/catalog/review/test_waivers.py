import pytest

from catalog.quality.severities import set_severities
from tests.catalog.quality.catalogues import NO_FULL_STOP, WRONG_ISBN
from tests.catalog.review.desk import act, first_finding, submitted
from tests.factories import retype

BLOCKED = "Hay errores que impiden aprobar (020). Corríjalos, o admita cada uno con un motivo."


@pytest.fixture
def entry(cataloguer):
    return submitted(cataloguer, WRONG_ISBN)


def waive(client, entry, text="Así figura en el libro"):
    return act(client, entry, "waive", finding=first_finding(entry), text=text)


def test_an_error_blocks_approval_until_it_is_waived_and_the_reason_stays(ana, sara, entry):
    assert act(sara, entry, "approve") == BLOCKED
    waive(sara, entry)
    act(sara, entry, "approve")
    assert entry.status == "approved"
    assert "Así figura en el libro" in ana.get("/records/1/").text


def test_a_waiver_needs_a_reason(sara, entry):
    assert waive(sara, entry, " ") == "Diga por qué se admite este error."
    assert not entry.waivers.exists()


def test_a_waiver_covers_one_finding(sara, entry):
    retype(entry, "040 ##", "020 ## $a9789500301009\n040 ##")
    waive(sara, entry)
    assert act(sara, entry, "approve") == BLOCKED


def test_a_waiver_outlives_other_edits_but_not_one_of_its_field(sara, entry):
    waive(sara, entry)
    retype(entry, "020 ##", "020 ## $a9780306406157\n020 ##")
    act(sara, entry, "approve")
    assert entry.approved_version == 2
    retype(entry, "9789500301007", "9789500301009")
    assert act(sara, entry, "approve") == BLOCKED


def test_a_withdrawn_waiver_blocks_again_and_stays_in_the_history(sara, entry):
    waive(sara, entry)
    act(sara, entry, "withdraw-waiver", finding=first_finding(entry))
    assert act(sara, entry, "approve") == BLOCKED
    assert entry.waivers.get().withdrawn_at is not None


def test_what_blocks_is_what_the_library_calls_an_error(sara, entry, cataloguer, supervisor, library):
    unstopped = submitted(cataloguer, NO_FULL_STOP)
    set_severities(supervisor, library, {"isbn-check-digit": "warning", "final-full-stop": "error"})
    act(sara, entry, "approve")
    act(sara, unstopped, "approve")
    assert (entry.status, unstopped.status) == ("approved", "submitted")
