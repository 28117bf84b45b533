import pytest

from catalog.models import Role
from catalog.storage import saving
from catalog.storage.contexts import desk_of
from tests.factories import make_library, make_user
from worksheets import manuals, templates
from worksheets.manual import Context


@pytest.fixture
def chief(db):
    return make_user("sara", Role.SUPERVISOR, make_library("pelibn", "bnp-especiales"))


def new_flyer(actor):
    """The prefix and number that a flyer gets."""
    manual = manuals.get("bnp-especiales")
    record = templates.presets(Context(manual, manual.worksheets["volante"]), desk_of(actor, actor.library))
    [taken] = manual.running_numbers(saving.create(actor, actor.library, manual, record, "volante").record)
    return taken


def test_a_supervisor_sets_where_a_series_goes_on_and_may_take_a_slip_back(client_of, chief):
    prefix, _ = new_flyer(chief)
    for number in (50000, 500):
        client_of(chief).post("/running-numbers/", {"series": prefix, "number": number})
    assert new_flyer(chief) == (prefix, 500)


def test_a_series_cannot_go_back_over_numbers_in_use(client_of, chief):
    new_flyer(chief)
    prefix, _ = new_flyer(chief)
    response = client_of(chief).post("/running-numbers/", {"series": prefix, "number": 2})
    assert "no puede ser menor que 3" in response.text
    assert new_flyer(chief) == (prefix, 3)
