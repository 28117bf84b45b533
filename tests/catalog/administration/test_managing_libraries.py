import pytest

from catalog.models import Library
from catalog.models.administration import Act
from catalog.storage import saving
from tests.factories import make_entry, make_library

LIBRARIES = "/administration/libraries/"
SCHOOL = {"name": "Escuela", "code": "15-9", "manual": "bibes"}


def test_a_library_is_made_changed_and_removed_and_each_is_logged(admin, client_of):
    client = client_of(admin)
    client.post(f"{LIBRARIES}new/", SCHOOL)
    own = f"{LIBRARIES}{Library.objects.get(code='15-9', manual='bibes', reviews=False).pk}/"
    client.post(own, SCHOOL | {"reviews": "on"})
    assert Library.objects.get(code="15-9").reviews
    client.post(f"{own}remove/")
    assert Library.objects.get().code == "BC"
    assert [act.text.split()[0] for act in Act.objects.order_by("pk")] == ["Creó", "Cambió", "Eliminó"]


def test_two_libraries_cannot_differ_only_in_the_case_of_their_code(admin, client_of):
    page = client_of(admin).post(f"{LIBRARIES}new/", SCHOOL | {"code": "bc"})
    assert list(page.context["form"].errors) == ["code"]


def test_a_library_with_a_record_in_the_bin_is_not_removed(admin, library, client_of):
    saving.move_to_bin(admin, make_entry(actor=admin).number)
    page = client_of(admin).post(f"{LIBRARIES}{library.pk}/remove/")
    assert (page.status_code, "papelera" in page.text, Library.objects.count()) == (400, True, 1)


def test_a_supervisor_turns_review_off_only_in_her_own_library(supervisor, library, client_of):
    for each in (library, make_library("B2")):
        client_of(supervisor).post(f"{LIBRARIES}{each.pk}/reviews/", {"reviews": "0"})
    assert dict(Library.objects.values_list("code", "reviews")) == {"BC": False, "B2": True}
    assert Act.objects.get().actor == supervisor


@pytest.mark.parametrize(("code", "warned"), [("BMI", False), ("XX", True)])
def test_a_code_that_the_manual_does_not_list_is_saved_with_a_warning(admin, client_of, code, warned):
    page = client_of(admin).post(f"{LIBRARIES}new/", {"name": "Sede", "code": code, "manual": "unsaac"}, follow=True)
    assert ("UB, BMI, BE-AD" in page.text, Library.objects.filter(code=code).count()) == (warned, 1)


def test_the_libraries_that_a_manual_lists_are_added_at_once_and_only_once(admin, client_of):
    make_library("UB", "unsaac", name="Central")
    client = client_of(admin)
    assert "29 bibliotecas más" in client.get(LIBRARIES).text
    for _ in range(2):
        page = client.post(f"{LIBRARIES}of/unsaac/", follow=True)
    names = dict(Library.objects.filter(manual="unsaac").values_list("code", "name"))
    assert (len(names), names["UB"], names["BMI"], page.context["missing"]) == (30, "Central", "Museo Inka", [])
