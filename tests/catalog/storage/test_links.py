import pytest

from catalog.models import Entry
from catalog.storage import saving
from tests.factories import make_entry, retype
from worksheets.errors import InputError

pytestmark = pytest.mark.django_db


def book(title, more=""):
    return make_entry(f"1 BC\n18 {title}\n{more}", "bibes")


def linked(number, tag):
    return Entry.objects.get(pk=number).record.values(tag)


def test_naming_a_mother_lists_the_child_in_her_record():
    book("Madre")
    book("Hijo", "66 1")
    assert linked(1, "67") == ["2"]


def test_changing_the_mother_moves_the_child():
    book("Una"), book("Otra")
    retype(book("Hijo", "66 1"), "66 1", "66 2")
    assert (linked(1, "67"), linked(2, "67")) == ([], ["3"])


def test_claiming_a_child_takes_it_from_its_former_mother():
    book("Una")
    book("Hijo", "66 1")
    book("Otra", "67 2")
    assert (linked(1, "67"), linked(2, "66"), linked(3, "67")) == ([], ["3"], ["2"])


@pytest.mark.parametrize(("binned", "other", "tag"), [(2, 1, "67"), (1, 2, "66")])
def test_the_bin_unlinks_and_recovering_links_again(binned, other, tag):
    book("Madre")
    book("Hijo", "66 1")
    saving.move_to_bin(None, binned)
    assert linked(other, tag) == []
    saving.recover(None, binned)
    assert (linked(1, "67"), linked(2, "66")) == (["2"], ["1"])


@pytest.mark.parametrize("link", ["66 3", "66 1", "67 1"])
def test_a_circle_is_refused(link):
    grandmother = book("Abuela")
    book("Madre", "66 1")
    book("Hijo", "66 2")
    with pytest.raises(InputError, match="círculo"):
        retype(grandmother, "18 Abuela", f"18 Abuela\n{link}")
